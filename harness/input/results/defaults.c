#include "input/results/defaults.h"

#include "base/files.h"

#include <string.h>

static void take_facts(scope *held, title_facts facts, const char *origin) {
    title_facts *stated = &held->stated;
    if (facts.n.given) {
        stated->n = facts.n;
        stated->names_benchmark = facts.names_benchmark;
        held->n_origin = origin;
    }
    stated->k = facts.k.given ? facts.k : stated->k;
    stated->h = facts.has_h ? facts.h : stated->h;
    stated->has_h |= facts.has_h;
    stated->subject = facts.subject ? facts.subject : stated->subject;
}

/* The weakest source comes first. A number alone in a name is weaker than the user's word. */
scope scope_of_file(const char *path, const reading_options *options, claim pattern_n) {
    char *folder = folder_of(path);
    const title_facts name = read_title(base_name(path));
    const title_facts above = read_title(strchr(path, '/') ? base_name(folder) : "");
    const title_facts given = {.n = options->n,
                               .k = options->k,
                               .has_h = options->h,
                               .h = options->h ? strtod(options->h, NULL) : 0};
    scope held = {0};
    take_facts(&held, (title_facts){.n = above.n, .names_benchmark = above.names_benchmark},
               "the folder's name");
    take_facts(&held, (title_facts){.n = name.bare_size}, "the file's name");
    take_facts(&held, given, "--given");
    take_facts(&held, name, "the file's name");
    take_facts(&held,
               (title_facts){.n = pattern_n,
                             .names_benchmark = name.names_benchmark,
                             .subject = options->values},
               "the pattern");
    free(folder);
    return held;
}

static void append_title(char **title, const char *rest) {
    char *before = *title;
    *title = format_text("%s%s%s", before ? before : "", before ? " " : "", rest);
    free(before);
}

/* Returns whether the text states n, k or h. A number alone is a size. What else it says is added
 * to `title`, unless it only names a role, as the "k" below a pivot table's corner does. */
static bool take_line(scope *held, const char *text, const char *origin, char **title) {
    title_facts facts = read_title(text);
    const bool is_size = !text[strspn(text, "0123456789")];
    facts.n = is_size ? facts.bare_size : facts.n;
    take_facts(held, facts, origin);
    char *rest = rest_of_title(text);
    if (title && rest[0] && !is_size && !(ROLE_BIT(look_up(rest, RESULT_ROLES).role) & CASE_ROLES))
        append_title(title, rest);
    free(rest);
    return facts.n.given || facts.k.given || facts.has_h;
}

scope scope_of_sheet(const sheet *page, const table_kind *kind, scope held, bool has_others) {
    if (page->title)
        take_line(&held, page->title, page->is_workbook ? "the sheet's name" : "a key",
                  has_others ? &held.title : NULL);
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    for (size_t i = 0; i < page->fact_count; i++) {
        const sheet_fact *fact = &page->facts[i];
        const column_role role = meaning_of(kind, fact->key).role;
        const bool is_k = role == ROLE_INSTANCE && is_number(fact->text);
        if (ROLE_BIT(role) & CASE_ROLES)
            fprintf(out, "%s=%s ", role_name(is_k ? ROLE_K : role), fact->text);
        held.method = role == ROLE_METHOD && !held.method ? fact->text : held.method;
    }
    char *facts = close_buffer(&buffer);
    take_line(&held, facts, "a key", NULL);
    free(facts);
    return held;
}

/* Lines that cling to the table above, and not to this one, are a note on that. */
static size_t end_of_note(const input_table *cells) {
    size_t row = cells->title_row;
    while (row > 0 && row <= cells->first_row && !cells->page->rows[row].after_gap)
        row++;
    return row > cells->first_row ? cells->title_row : row;
}

/* The title is the last group of lines, between empty ones, that says more than n, k or h. */
bool take_titles(scope *held, const input_table *cells) {
    const sheet *page = cells->page;
    const input_column *corner = cells->columns;
    const size_t note_end = end_of_note(cells);
    char *group = NULL;
    bool states = false;
    for (size_t row = cells->title_row; row <= cells->first_row; row++) {
        const sheet_row *line = &page->rows[row];
        if (group && (line->after_gap || row == cells->first_row)) {
            free(held->title);
            held->title = group;
            group = NULL;
        }
        /* A row that was commented out says nothing. */
        if (row == cells->first_row || line->kind == ROW_BROKEN ||
            (line->kind == ROW_COMMENT && row != cells->heading_row &&
             shape_of(page, row).values > 2))
            continue;
        char *text = join_row(page, row, cells->first_cell, cells->end_cell);
        if (row != cells->heading_row)
            states |= take_line(held, text, "the title", row >= note_end ? &group : NULL);
        /* A grid's corner, such as "n=20" or "Time (s)". */
        else if (cells->width > 1 &&
                 (!corner->is_grid || corner->named.role != corner[1].named.role))
            states |= take_line(held, corner->heading, "the heading", NULL);
        free(text);
    }
    return states;
}

scope combine_scopes(const scope *of_sheet, const scope *parts, size_t count) {
    scope held = *of_sheet;
    const char *nearest = NULL;
    for (size_t i = 0; i < count; i++) {
        take_facts(&held, parts[i].stated, parts[i].n_origin);
        nearest = parts[i].title ? parts[i].title : nearest;
    }
    held.title = held.title ? copy_text(held.title) : NULL;
    if (nearest)
        append_title(&held.title, nearest);
    return held;
}
