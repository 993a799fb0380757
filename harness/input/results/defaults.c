#include "input/results/defaults.h"

#include "base/files.h"
#include "base/text.h"

#include <string.h>

static void take_facts(table_defaults *defaults, title_facts facts, const char *origin) {
    title_facts *stated = &defaults->stated;
    if (facts.n.given) {
        stated->n = facts.n;
        stated->names_benchmark = facts.names_benchmark;
        defaults->n_origin = origin;
    }
    stated->k = facts.k.given ? facts.k : stated->k;
    stated->h = facts.has_h ? facts.h : stated->h;
    stated->has_h |= facts.has_h;
    stated->subject = facts.subject ? facts.subject : stated->subject;
}

/* The weakest source comes first. A number alone in a name is weaker than the user's word. */
table_defaults defaults_of_file(const char *path, const reading_options *options, claim pattern_n) {
    char *folder = folder_of(path);
    const title_facts name = read_title(base_name(path));
    const title_facts above = read_title(strchr(path, '/') ? base_name(folder) : "");
    const title_facts given = {.n = options->n,
                               .k = options->k,
                               .has_h = options->h,
                               .h = options->h ? strtod(options->h, NULL) : 0};
    table_defaults defaults = {0};
    take_facts(&defaults, (title_facts){.n = above.n, .names_benchmark = above.names_benchmark},
               "the folder's name");
    take_facts(&defaults, (title_facts){.n = name.bare_size}, "the file's name");
    take_facts(&defaults, given, "--given");
    take_facts(&defaults, name, "the file's name");
    take_facts(&defaults,
               (title_facts){.n = pattern_n,
                             .names_benchmark = name.names_benchmark,
                             .subject = options->values},
               "the pattern");
    free(folder);
    return defaults;
}

static void append_title(char **title, const char *rest) {
    char *before = *title;
    *title = format_text("%s%s%s", or_empty(before), before ? " " : "", rest);
    free(before);
}

/* Returns whether the text states n, k or h. A number alone is a size. What else it says is added
 * to `title`, unless it only names a role, as the "k" below a pivot table's corner does. */
static bool take_line(table_defaults *defaults, const char *text, const char *origin,
                      char **title) {
    title_facts facts = read_title(text);
    const bool is_size = !text[strspn(text, DIGITS)];
    facts.n = is_size ? facts.bare_size : facts.n;
    take_facts(defaults, facts, origin);
    char *rest = rest_of_title(text);
    if (title && rest[0] && !is_size && !(ROLE_BIT(look_up(rest, RESULT_ROLES).role) & CASE_ROLES))
        append_title(title, rest);
    free(rest);
    return facts.n.given || facts.k.given || facts.has_h;
}

table_defaults defaults_of_sheet(const input_sheet *sheet, const table_kind *kind,
                                 table_defaults defaults, bool has_others) {
    if (sheet->title)
        take_line(&defaults, sheet->title, sheet->is_workbook ? "the sheet's name" : "a key",
                  has_others ? &defaults.title : NULL);
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    for (size_t i = 0; i < sheet->fact_count; i++) {
        const sheet_fact *fact = &sheet->facts[i];
        const column_role role = meaning_of(kind, fact->key).role;
        const bool is_k = role == ROLE_INSTANCE && is_number(fact->text);
        if (ROLE_BIT(role) & CASE_ROLES)
            fprintf(out, "%s=%s ", role_name(is_k ? ROLE_K : role), fact->text);
        defaults.method = role == ROLE_METHOD && !defaults.method ? fact->text : defaults.method;
    }
    char *facts = close_buffer(&buffer);
    take_line(&defaults, facts, "a key", NULL);
    free(facts);
    return defaults;
}

/* Lines that cling to the table above, and not to this one, are a note on that. */
static size_t end_of_note(const input_table *table) {
    size_t row = table->title_row;
    while (row > 0 && row <= table->first_row && !table->sheet->rows[row].after_gap)
        row++;
    return row > table->first_row ? table->title_row : row;
}

/* The title is the last group of lines, between empty ones, that says more than n, k or h. */
bool take_titles(table_defaults *defaults, const input_table *table) {
    const input_sheet *sheet = table->sheet;
    const input_column *corner = table->columns;
    const size_t note_end = end_of_note(table);
    char *group = NULL;
    bool states = false;
    for (size_t row = table->title_row; row <= table->first_row; row++) {
        const sheet_row *line = &sheet->rows[row];
        if (group && (line->after_gap || row == table->first_row)) {
            free(defaults->title);
            defaults->title = group;
            group = NULL;
        }
        /* A row that was commented out says nothing. */
        if (row == table->first_row || line->kind == ROW_BROKEN ||
            (line->kind == ROW_COMMENT && row != table->heading_row &&
             shape_of(sheet, row).values > 2))
            continue;
        char *text = join_row(sheet, row, table->first_cell, table->end_cell);
        if (row != table->heading_row)
            states |= take_line(defaults, text, "the title", row >= note_end ? &group : NULL);
        /* A grid's corner, such as "n=20" or "Time (s)". */
        else if (table->width > 1 &&
                 (!corner->is_grid || corner->named.role != corner[1].named.role))
            states |= take_line(defaults, corner->heading, "the heading", NULL);
        free(text);
    }
    return states;
}

table_defaults combine_defaults(const table_defaults *of_sheet, const table_defaults *parts,
                                size_t count) {
    table_defaults defaults = *of_sheet;
    const char *nearest = NULL;
    for (size_t i = 0; i < count; i++) {
        take_facts(&defaults, parts[i].stated, parts[i].n_origin);
        nearest = parts[i].title ? parts[i].title : nearest;
    }
    defaults.title = copy_or_null(defaults.title);
    if (nearest)
        append_title(&defaults.title, nearest);
    return defaults;
}
