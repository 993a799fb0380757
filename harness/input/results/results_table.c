/* Going through a file's tables, with what its name and their titles say of them. */
#include "input/results/layout.h"

#include "base/text.h"
#include "input/cells/cells.h"
#include "input/cells/workbook/workbook.h"
#include "model/benchmark.h"
#include "model/experiment.h"

#include <string.h>

enum {
    /* A table starts within so many bytes, so that a long log is not read whole. */
    BYTES_TRIED = 1 << 18,
    LONGEST_NOTICE = 1000
};

typedef struct {
    const table_kind *kind;
    claim seed;
    submission found;
    table_outcome outcome;
    failure *why;
} file_reader;

typedef struct {
    file_reader *file;
    scope held;
    bool is_alone; /* its one table is the file's only one */
    scope *parts;  /* of each of the tables that stand side by side */
    size_t part_count;
    size_t rows_above; /* of the last table, if k was a position in it */
    char *description; /* of the last table that was read */
    text_buffer notice;
    size_t skipped, first_skipped;
} sheet_reader;

static void skip_rows(sheet_reader *reader, const sheet *page, size_t first, size_t end) {
    for (size_t row = first; row < end; row++)
        if (page->rows[row].kind != ROW_COMMENT)
            reader->first_skipped = reader->skipped++ ? reader->first_skipped : row;
}

/* What only the tables around it can show to be wrong. */
static bool check_in_context(const sheet_reader *reader, const result_layout *layout,
                             bool is_restated, failure *why) {
    const input_table *cells = layout->cells;
    /* Where k is a position, whatever interrupts a short table would shift the rows after it. */
    for (size_t row = cells->title_row;
         layout->k_is_position && layout->rows_above && row < cells->first_row; row++)
        if (cells->page->rows[row].kind != ROW_COMMENT)
            return FAIL_ROW(cells->page, row, why,
                            "this line may start another table, or be a note within one; add a "
                            "column k, or start a note with #");
    if (cells->columns[0].cell < cells->first_cell && !reader->parts[cells->part].title &&
        !is_restated)
        return REFUSE_TABLE(
            cells, why,
            "from column %zu on, the headings come again; put each method's name above its columns",
            cells->first_cell + 1);
    return layout->row_count * layout->value_columns + reader->file->found.result_count <=
               MAX_RUNS ||
           REFUSE_TABLE(cells, why, "more than %d results, which is the limit; grade them in parts",
                        MAX_RUNS);
}

static void note_table(sheet_reader *reader, const result_layout *layout) {
    const input_table *cells = layout->cells;
    char *description = describe_layout(layout);
    FILE *out = reader->notice.stream;
    if (!reader->description || strcmp(description, reader->description) != 0)
        fprintf(out, "%s%s", reader->description ? "; then " : "", description);
    free(reader->description);
    reader->description = description;
    char *added = describe_scope(layout);
    if (fflush(out) == 0 && reader->notice.size < LONGEST_NOTICE &&
        !ends_with(reader->notice.text, added))
        fputs(added, out);
    free(added);
    for (size_t row = cells->first_row; cells->part == 0 && row < cells->end_row; row++)
        if (is_summary_row(cells, row))
            skip_rows(reader, cells->page, row, row + 1);
}

static table_outcome read_table(sheet_reader *reader, input_table *cells, failure *why) {
    for (; reader->part_count <= cells->part; reader->part_count++)
        reader->parts = grow(reader->parts, reader->part_count, sizeof *reader->parts);
    const bool is_restated = take_titles(&reader->parts[cells->part], cells);
    const bool has_own_headings =
        cells->heading_row != NO_ROW && cells->heading_row >= cells->title_row;
    const bool goes_on = cells->title_row > 0 && !is_restated && !has_own_headings;
    result_layout layout = {
        .cells = cells,
        .held = combine_scopes(&reader->held, reader->parts, cells->part + 1),
        .seed = reader->file->seed,
        .rows_above = goes_on && reader->rows_above % BENCHMARK_MAX_K ? reader->rows_above : 0};
    /* Among several tables, --values does not make costs of one that is titled "Time". */
    if (reader->is_alone && cells->kind->options->values)
        layout.held.stated.subject = cells->kind->options->values;
    table_outcome outcome = choose_layout(&layout, why);
    if (outcome == TABLE_READ && !check_in_context(reader, &layout, is_restated, why))
        outcome = TABLE_REFUSED;
    if (cells->part == 0 && (goes_on || outcome == TABLE_UNRELATED))
        skip_rows(reader, cells->page, goes_on ? cells->title_row : cells->first_row,
                  outcome == TABLE_UNRELATED ? cells->end_row : cells->first_row);
    if (outcome == TABLE_READ) {
        enter_table(&layout, &reader->file->found);
        note_table(reader, &layout);
    } else if (outcome == TABLE_UNUSABLE) {
        add_notice(&reader->file->found,
                   format_text("skipped %.*s", (int)strcspn(why->text, "\n"), why->text));
    }
    if (cells->end_cell == SIZE_MAX)
        reader->rows_above = outcome == TABLE_READ && layout.k_is_position
                                 ? layout.rows_above + layout.row_count
                                 : 0;
    free(layout.held.title);
    return outcome;
}

static void read_sheet(file_reader *file, sheet *page, scope of_file, bool has_others) {
    table_list tables = {0};
    turn_upright(page, file->kind);
    find_tables(page, file->kind, &tables);
    sheet_reader reader = {.file = file,
                           .held = scope_of_sheet(page, file->kind, of_file, has_others),
                           .is_alone = tables.count == 1 && !has_others};
    const size_t notices_before = file->found.notice_count;
    FILE *out = open_buffer(&reader.notice);
    fprintf(out, "%s: read as ", page->name);
    const size_t before = total_entries(&file->found) + file->found.fault_count;
    for (size_t i = 0; i < tables.count && file->outcome != TABLE_REFUSED; i++) {
        failure cause = *file->why;
        const table_outcome outcome = read_table(&reader, &tables.tables[i], &cause);
        if (outcome > file->outcome) {
            file->outcome = outcome;
            *file->why = cause;
        }
    }
    if (tables.count > 0)
        skip_rows(&reader, page, tables.tables[tables.count - 1].end_row, page->row_count);
    fputs(total_entries(&file->found) + file->found.fault_count == before ? "; no value is entered"
                                                                          : "",
          out);
    if (reader.skipped > 0)
        fprintf(out, "; skipped %zu line%s, from line %zu", reader.skipped, plural(reader.skipped),
                line_of(page, reader.first_skipped, 0));
    char *notice = close_buffer(&reader.notice);
    if (reader.description)
        add_notice(&file->found, copy_text(notice));
    else if (page->is_workbook && file->found.notice_count == notices_before)
        add_notice(&file->found,
                   format_text("%s: skipped, as it holds no table of results", page->name));
    free(notice);
    while (reader.part_count > 0)
        free(reader.parts[--reader.part_count].title);
    free(reader.parts);
    free(reader.description);
    free(reader.held.title);
    free_input_tables(&tables);
}

static table_outcome read_book(const char *name, sheet_list *book, const table_kind *kind,
                               name_facts named, submission *entered, failure *why) {
    file_reader file = {
        .kind = kind, .seed = named.seed, .found.file_count = entered->file_count, .why = why};
    describe_failure(why,
                     "%s: no table of results found; give rows under headings such as n,k,h,cost, "
                     "a grid of costs with a row for each k and a column for each h, or cell means "
                     "as n,h,deviation_pct; or name the columns with --column",
                     name);
    for (size_t i = 0; i < book->count; i++)
        read_sheet(&file, &book->sheets[i], scope_of_file(name, kind->options, named.n),
                   book->count > 1);
    const result_origin *first = total_entries(&file.found) ? origin_at(&file.found, 0) : NULL;
    if (book->guessed_encoding && first && (first->method || first->title))
        add_notice(&file.found, format_text("%s: " GUESSED_ENCODING, name));
    if (file.outcome == TABLE_READ)
        move_submission(&file.found, entered);
    free_submission(&file.found);
    free_sheets(book);
    return file.outcome;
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
