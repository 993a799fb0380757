/* Going through a file's tables, with what its name and their titles say of them. */
#include "input/results/layout.h"

#include "base/scan.h"
#include "base/text.h"
#include "input/cells/cells.h"
#include "input/cells/workbook/workbook.h"
#include "input/words/values.h"
#include "model/benchmark.h"
#include "model/experiment.h"

#include <inttypes.h>
#include <string.h>

enum {
    /* A table starts within so many bytes, so that a long log is not read whole. */
    BYTES_TRIED = 1 << 18
};

/* What holds for the tables below a title, until another says otherwise. */
typedef struct {
    title_facts stated;
    const char *n_origin;
    bool subject_is_titled;
    char *title;
} scope;

typedef struct {
    const table_kind *kind;
    claim seed;
    submission found;
    table_outcome outcome;
    failure *why;

    /* Of the sheet being read. */
    scope *parts; /* for each of the tables that stand side by side */
    size_t part_count;
    size_t rows_above;
    char *description; /* of the last table */
    text_buffer notice;
} results_reader;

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
static scope scope_of_file(const char *path, const reading_options *options, claim pattern_n) {
    scope held = {0};
    char *folder = folder_of(path),
         *stem = allocated(strndup(base_name(path), stem_length(base_name(path))));
    const title_facts of_name =
        read_title(strtod(base_name(path) + strlen(stem), NULL) > 0 ? base_name(path) : stem);
    const title_facts of_folder = read_title(strchr(path, '/') ? base_name(folder) : "");
    take_facts(&held, (title_facts){.n = of_folder.n, .names_benchmark = of_folder.names_benchmark},
               "the folder's name");
    take_facts(&held, (title_facts){.n = of_name.bare_size}, "the file's name");
    take_facts(&held,
               (title_facts){.n = options->n,
                             .k = options->k,
                             .has_h = options->h,
                             .h = options->h ? strtod(options->h, NULL) : 0},
               "--given");
    take_facts(&held, of_name, "the file's name");
    take_facts(&held, (title_facts){.n = pattern_n, .names_benchmark = of_name.names_benchmark},
               "the pattern");
    free(folder);
    free(stem);
    return held;
}

static void append_title(char **title, const char *text) {
    char *rest = rest_of_title(text), *before = *title;
    if (rest[0]) {
        *title = format_text("%s%s%s", before ? before : "", before ? " " : "", rest);
        free(before);
    }
    free(rest);
}

/* A number alone above a table is its size. */
static title_facts read_line_above(const char *text) {
    title_facts facts = read_title(text);
    facts.n = text[strspn(text, "0123456789")] ? facts.n : facts.bare_size;
    return facts;
}

/* The title is the last group of lines that says more than n, k or h. A group that clings to the
 * table above and not to this one is a note on that. Returns whether a line states n, k or h. */
static bool take_titles(scope *held, const input_table *cells) {
    const sheet *page = cells->page;
    char *title = NULL, *group = NULL;
    bool states = false, is_note = cells->title_row > 0;
    for (size_t row = cells->title_row; row <= cells->first_row; row++) {
        if (page->rows[row].after_gap || row == cells->first_row) {
            const bool counts = group && !(is_note && page->rows[row].after_gap);
            free(counts ? title : group);
            title = counts ? group : title;
            group = NULL;
            is_note = false;
        }
        if (row == cells->first_row)
            break;
        const bool is_heading = row == cells->heading_row;
        char *text =
            is_heading
                ? copy_text(cells->columns[0].is_grid && cells->width > 1 &&
                                    cells->columns[1].is_grid &&
                                    cells->columns[0].named.role == cells->columns[1].named.role
                                ? ""
                                : cells->columns[0].heading)
                : join_row(page, row, cells->first_cell, cells->end_cell);
        title_facts facts = read_line_above(text);
        /* A row that was commented out says nothing, nor does the label below a pivot's corner. */
        const bool is_prose =
            page->rows[row].kind != ROW_BROKEN && (page->rows[row].kind == ROW_ORDINARY ||
                                                   shape_of(page, row).values < 3 || facts.n.given);
        facts.subject =
            is_heading && !cells->columns[cells->width - 1].is_grid ? ROLE_NONE : facts.subject;
        if (is_prose)
            take_facts(held, facts, is_heading ? "the heading" : "the title");
        held->subject_is_titled |= is_prose && facts.subject;
        states |= is_prose && (facts.n.given || facts.k.given || facts.has_h);
        if (is_prose && !is_heading && text[strspn(text, "0123456789")] &&
            !(ROLE_BIT(look_up(text, RESULT_ROLES).role) & CASE_ROLES))
            append_title(&group, text);
        free(text);
    }
    free(title ? held->title : NULL);
    held->title = title ? title : held->title;
    return states;
}

static void describe_layout(FILE *out, const result_layout *layout) {
    const input_table *cells = layout->cells;
    if (layout->across)
        fprintf(out, "a grid of %s with a column for each %s",
                layout->holds_means ? "mean deviations" : "costs", role_name(layout->across));
    else
        fputs(layout->holds_means ? "rows of mean deviations" : "rows of results", out);
    fputs(layout->across && cells->heading_row == NO_ROW ? ", taken as 0.2, 0.4, 0.6 and 0.8" : "",
          out);
    if (layout->k_is_position || layout->n_is_position)
        fprintf(out, "; %s from the order of the rows",
                !layout->n_is_position  ? "k"
                : layout->k_is_position ? "n and k"
                                        : "n");
    for (const input_column *head = cells->columns; head < cells->columns + cells->width; head++) {
        if (!head->is_used || head->is_grid)
            continue;
        if (!head->heading[0] || strchr(head->heading, '='))
            fprintf(out, "; %s from column %zu", role_title(head->named.role), head->cell + 1);
        else
            fprintf(out, "; %s from \"%.40s\"", role_title(head->named.role), head->heading);
    }
    char *ignored = list_ignored(cells);
    fprintf(out, "%s%s", ignored[0] ? "; ignored: " : "", ignored);
    free(ignored);
}

/* A cost whose schedule stands unread beside it is only claimed, and may be false. */
static void offer_sequence(FILE *out, const result_layout *layout) {
    const input_table *cells = layout->cells;
    for (const input_column *head = cells->columns;
         !cells->of[ROLE_SEQUENCE] && head < cells->columns + cells->width; head++) {
        const char *text = cell_in(cells, cells->first_row, head);
        if (head->is_used || is_value(text) || strlen(text) < 5 ||
            text[strspn(text, "0123456789 ,;->[](){}")] || layout->value_columns > 1)
            continue;
        char *option = option_for(cells, head, ROLE_SEQUENCE);
        fprintf(out, "; if column %zu holds the schedules, have them checked with %s",
                head->cell + 1, option);
        free(option);
    }
}

static void note_table(results_reader *reader, const result_layout *layout) {
    const input_table *cells = layout->cells;
    FILE *out = reader->notice.stream;
    text_buffer buffer;
    describe_layout(open_buffer(&buffer), layout);
    offer_sequence(buffer.stream, layout);
    char *description = close_buffer(&buffer);
    if (!reader->description || strcmp(description, reader->description) != 0)
        fprintf(out, "%s%s", reader->description ? "; then " : "", description);
    free(reader->description);
    reader->description = description;
    if (ftell(out) > 1000)
        return;
    if (!cells->of[ROLE_N] && layout->across != ROLE_N && !cells->of[ROLE_INSTANCE] &&
        !layout->n_is_position)
        fprintf(out, "; n=%" PRId64 " from %s", layout->stated.n.value, layout->n_origin);
    if (!cells->of[ROLE_H] && layout->across != ROLE_H && layout->stated.has_h)
        fprintf(out, "; h=%g", layout->stated.h);
}

/* Where k is a position, whatever interrupts a short table must not shift the rows after it. */
static bool continues_table(const results_reader *reader, const input_table *cells,
                            bool is_restated, failure *why, bool *is_clear) {
    const bool has_own_headings =
        cells->heading_row != NO_ROW && cells->heading_row >= cells->title_row;
    const bool follows =
        reader->rows_above % BENCHMARK_MAX_K > 0 && !is_restated && !has_own_headings;
    *is_clear = true;
    for (size_t row = cells->title_row; follows && *is_clear && row < cells->first_row; row++)
        *is_clear = cells->page->rows[row].kind == ROW_COMMENT ||
                    FAIL_ROW(cells->page, row, why,
                             "this line may start another table, or be a note within one; add a "
                             "column k, or start a note with #");
    return follows;
}

static table_outcome read_table(results_reader *reader, input_table *cells, const scope *of_sheet,
                                bool is_alone, failure *why) {
    for (; reader->part_count <= cells->part; reader->part_count++)
        reader->parts = grow(reader->parts, reader->part_count, sizeof *reader->parts);
    const bool is_restated = take_titles(&reader->parts[cells->part], cells);
    scope held = *of_sheet;
    for (size_t part = 0; part <= cells->part; part++) {
        take_facts(&held, reader->parts[part].stated, reader->parts[part].n_origin);
        held.subject_is_titled |= reader->parts[part].subject_is_titled;
    }
    const column_role told = reader->kind->options->values;
    held.stated.subject =
        told && (is_alone || !held.subject_is_titled) ? told : held.stated.subject;
    char *title = of_sheet->title ? copy_text(of_sheet->title) : NULL;
    size_t part = cells->part;
    while (part > 0 && !reader->parts[part].title)
        part--;
    append_title(&title, reader->parts[part].title ? reader->parts[part].title : "");
    result_layout layout = {.cells = cells,
                            .stated = held.stated,
                            .n_origin = held.n_origin,
                            .title = title,
                            .seed = reader->seed};
    for (size_t i = cells->page->fact_count; i-- > 0;)
        if (meaning_of(reader->kind, cells->page->facts[i].key).role == ROLE_METHOD)
            layout.method = cells->page->facts[i].text;
    bool is_clear;
    layout.rows_above =
        continues_table(reader, cells, is_restated, why, &is_clear) ? reader->rows_above : 0;
    failure cause;
    table_outcome outcome = choose_layout(&layout, &cause);
    const bool is_untitled_twin = cells->columns[0].cell < cells->first_cell &&
                                  !reader->parts[cells->part].title && !is_restated;
    if (outcome == TABLE_READ && layout.k_is_position && !is_clear)
        outcome = TABLE_REFUSED;
    else if (outcome == TABLE_READ && is_untitled_twin)
        outcome = TURN_AWAY(
            TABLE_REFUSED, cells, why,
            "from column %zu on, the headings come again; put each method's name above its columns",
            cells->first_cell + 1);
    else if (outcome == TABLE_READ &&
             layout.row_count * layout.value_columns + reader->found.result_count > MAX_RUNS)
        outcome =
            TURN_AWAY(TABLE_REFUSED, cells, why,
                      "more than %d results, which is the limit; grade them in parts", MAX_RUNS);
    else if (outcome != TABLE_READ && outcome != TABLE_UNRELATED)
        *why = cause;
    if (outcome == TABLE_READ) {
        enter_table(&layout, &reader->found);
        note_table(reader, &layout);
        reader->found.options_used |= cells->options_used;
    }
    if (cells->end_cell == SIZE_MAX)
        reader->rows_above = outcome == TABLE_READ && layout.k_is_position
                                 ? layout.rows_above + layout.row_count
                                 : 0;
    free(title);
    return outcome;
}

static scope scope_of_sheet(const sheet *page, const table_kind *kind, scope held,
                            bool has_others) {
    if (page->title) {
        take_facts(&held, read_line_above(page->title),
                   page->is_workbook ? "the sheet's name" : "the key");
        held.subject_is_titled = has_others && read_title(page->title).subject;
    }
    if (page->title && has_others && page->title[strspn(page->title, "0123456789")])
        append_title(&held.title, page->title);
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    for (const sheet_fact *fact = page->facts; fact < page->facts + page->fact_count; fact++) {
        const column_role role = meaning_of(kind, fact->key).role;
        if (ROLE_BIT(role) & CASE_ROLES)
            fprintf(out, "%s=%s ",
                    role == ROLE_INSTANCE && is_number(fact->text) ? "k" : role_name(role),
                    fact->text);
    }
    char *facts = close_buffer(&buffer);
    take_facts(&held, read_title(facts), "a key");
    free(facts);
    return held;
}

static void read_sheet(results_reader *reader, sheet *page, const scope *of_file, bool has_others) {
    table_list tables = {0};
    turn_upright(page, reader->kind);
    find_tables(page, reader->kind, &tables);
    const scope of_sheet = scope_of_sheet(page, reader->kind, *of_file, has_others);
    fprintf(open_buffer(&reader->notice), "%s: read as ", page->name);
    const size_t before = reader->found.result_count + reader->found.mean_count;
    size_t skipped = 0, first_skipped = 0, next = 0;
    for (input_table *cells = tables.tables;
         cells < tables.tables + tables.count && reader->outcome != TABLE_REFUSED; cells++) {
        failure cause;
        const table_outcome outcome =
            read_table(reader, cells, &of_sheet, tables.count == 1 && !has_others, &cause);
        if (outcome == TABLE_UNUSABLE)
            add_notice(&reader->found,
                       format_text("skipped %.*s", (int)strcspn(cause.text, "\n"), cause.text));
        if (outcome > reader->outcome && outcome != TABLE_READ)
            *reader->why = cause;
        reader->outcome = outcome > reader->outcome ? outcome : reader->outcome;
        for (size_t row = cells->first_row;
             cells->part == 0 && outcome != TABLE_UNUSABLE && row < cells->end_row; row++)
            if (outcome == TABLE_UNRELATED ||
                (page->rows[row].kind == ROW_ORDINARY && is_summary_row(cells, row)))
                first_skipped = skipped++ ? first_skipped : row;
        next = cells->end_row;
    }
    for (; next < page->row_count; next++)
        if (page->rows[next].kind != ROW_COMMENT)
            first_skipped = skipped++ ? first_skipped : next;
    if (reader->found.result_count + reader->found.mean_count == before)
        fputs("; no value is entered", reader->notice.stream);
    if (skipped > 0)
        fprintf(reader->notice.stream, "; skipped %zu line%s, from line %zu", skipped,
                plural(skipped), line_of(page, first_skipped, 0));
    char *notice = close_buffer(&reader->notice);
    if (reader->description)
        add_notice(&reader->found, notice);
    else
        free(notice);
    while (reader->part_count > 0)
        free(reader->parts[--reader->part_count].title);
    free(reader->parts);
    free(reader->description);
    free(of_sheet.title);
    free_input_tables(&tables);
    *reader = (results_reader){reader->kind, reader->seed, reader->found, reader->outcome,
                               .why = reader->why};
}

static table_outcome read_book(const char *name, sheet_list *book, const table_kind *kind,
                               name_facts named, submission *entered, failure *why) {
    results_reader reader = {
        .kind = kind, .seed = named.seed, .found.file_count = entered->file_count, .why = why};
    const scope of_file = scope_of_file(name, kind->options, named.n);
    describe_failure(why,
                     "%s: no table of results found; give rows under headings such as n,k,h,cost, "
                     "a grid of costs "
                     "with a row for each k and a column for each h, or cell means as "
                     "n,h,deviation_pct; or name "
                     "the columns with --column",
                     name);
    for (size_t i = 0; i < book->count; i++)
        read_sheet(&reader, &book->sheets[i], &of_file, book->count > 1);
    if (reader.outcome == TABLE_READ)
        move_submission(&reader.found, entered);
    free_submission(&reader.found);
    free_sheets(book);
    return reader.outcome;
}

static table_outcome read_text(const source *file, const table_kind *kind, name_facts named,
                               submission *entered, failure *why) {
    sheet_list book = {0};
    if (split_source(file, kind, &book, why))
        return read_book(file->name, &book, kind, named, entered, why);
    free_sheets(&book);
    return TABLE_UNRELATED;
}

/* Judges a long text by its start, and by the number of its lines. */
static table_outcome try_start(const source *file, const table_kind *kind, name_facts named,
                               failure *why) {
    if (file->size <= BYTES_TRIED)
        return TABLE_READ;
    source start = *file;
    start.size = BYTES_TRIED;
    start.text = allocated(strndup(file->text, start.size));
    submission trial = {0};
    const bool is_unrelated = !strchr("[{", file->text[strspn(file->text, " \t\n")]) &&
                              read_text(&start, kind, named, &trial, why) == TABLE_UNRELATED;
    free_submission(&trial);
    free(start.text);
    if (is_unrelated || line_at(file, file->text + file->size - 1) <= MAX_RUNS + 1)
        return is_unrelated ? TABLE_UNRELATED : TABLE_READ;
    describe_failure(why, "%s: more than %d rows, which is the limit on runs; grade them in parts",
                     file->name, MAX_RUNS);
    return TABLE_REFUSED;
}

table_outcome parse_results(const char *name, blob raw, const reading_options *options,
                            name_facts named, submission *entered, failure *why) {
    const table_kind kind = kind_for(FOR_RESULTS, options);
    /* Other archives, such as a report in .docx, are not meant as results. */
    const table_outcome unread =
        contains_ignoring_case(name, ".xls") || contains_ignoring_case(name, ".ods")
            ? TABLE_UNUSABLE
            : TABLE_UNRELATED;
    if (is_workbook(&raw)) {
        sheet_list book = {0};
        if (parse_sheets(name, raw, &kind, &book, why))
            return read_book(name, &book, &kind, named, entered, why);
        free_sheets(&book);
        return unread;
    }
    source file;
    if (!decode_source(name, raw, &file, why))
        return unread;
    table_outcome outcome = try_start(&file, &kind, named, why);
    if (outcome == TABLE_READ)
        outcome = read_text(&file, &kind, named, entered, why);
    free(file.text);
    return outcome;
}
