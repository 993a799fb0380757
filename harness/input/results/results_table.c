/* Going through a file's tables, with what its name and their titles say of them. */
#include "input/results/layout.h"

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
    table_defaults defaults;
    bool is_alone;         /* its one table is the file's only one */
    table_defaults *parts; /* of each of the tables that stand side by side */
    size_t part_count;
    size_t rows_above; /* of the last table, if k was a position in it */
    char *description; /* of the last table that was read */
    text_buffer notice;
    size_t skipped, first_skipped;
} sheet_reader;

static void skip_rows(sheet_reader *reader, const input_sheet *sheet, size_t first, size_t end) {
    for (size_t row = first; row < end; row++)
        if (sheet->rows[row].kind != ROW_COMMENT)
            reader->first_skipped = reader->skipped++ ? reader->first_skipped : row;
}

/* What only the tables around it can show to be wrong. */
static bool check_in_context(const sheet_reader *reader, const result_layout *layout,
                             bool is_restated, failure *why) {
    const input_table *table = layout->table;
    /* Where k is a position, whatever interrupts a short table would shift the rows after it. */
    for (size_t row = table->title_row;
         layout->k_is_position && layout->rows_above && row < table->first_row; row++)
        if (table->sheet->rows[row].kind != ROW_COMMENT)
            return FAIL_ROW(table->sheet, row, why,
                            "this line may start another table, or be a note within one; add a "
                            "column k, or start a note with #");
    if (table->columns[0].cell < table->first_cell && !reader->parts[table->part].title &&
        !is_restated)
        return REFUSE_TABLE(
            table, why,
            "from column %zu on, the headings come again; put each method's name above its columns",
            table->first_cell + 1);
    return layout->row_count * layout->value_columns + reader->file->found.result_count <=
               MAX_RUNS ||
           REFUSE_TABLE(table, why, "more than %d results, which is the limit; grade them in parts",
                        MAX_RUNS);
}

/* A cost whose schedule stands unread beside it is only claimed, and may be false. */
static void offer_sequence(FILE *out, const input_table *table, const input_column *column) {
    const char *text = cell_in(table, table->first_row, column);
    if (is_value(text) || strlen(text) < sizeof "2030-01-31" ||
        text[strspn(text, "0123456789 ,;->[](){}")])
        return;
    char *option = option_for(table, column, ROLE_SEQUENCE);
    fprintf(out, "; if column %zu holds the schedules, have them checked with %s", column->cell + 1,
            option);
    free(option);
}

/* The layout and the columns, in words. */
static char *describe_layout(const result_layout *layout) {
    const input_table *table = layout->table;
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    if (layout->across)
        fprintf(out, "a grid of %s with a column for each %s%s",
                layout->holds_means ? "mean deviations" : "costs", role_name(layout->across),
                table->heading_row == NO_ROW ? ", taken as 0.2, 0.4, 0.6 and 0.8" : "");
    else
        fputs(layout->holds_means ? "rows of mean deviations" : "rows of results", out);
    fputs(layout->n_is_position ? "; n rising every ten rows" : "", out);
    fputs(layout->k_is_position ? "; k from the order of the rows" : "", out);
    for (EACH_COLUMN(column, table)) {
        if (column->is_used && !column->is_grid && meaning_of(table->kind, column->heading).role &&
            meaning_of(table->kind, column->heading).role != layout->across)
            fprintf(out, "; %s from \"%.40s\"", role_title(column->named.role), column->heading);
        else if (column->is_used && !column->is_grid)
            fprintf(out, "; %s from column %zu", role_title(column->named.role), column->cell + 1);
    }
    char *ignored = list_ignored(table);
    fprintf(out, "%s%s", ignored[0] ? "; ignored: " : "", ignored);
    free(ignored);
    for (EACH_COLUMN(column, table))
        if (!column->is_used && !table->of[ROLE_SEQUENCE] && layout->value_columns == 1)
            offer_sequence(out, table, column);
    return close_buffer(&buffer);
}

/* What the defaults added. */
static char *describe_defaults(const result_layout *layout) {
    const title_facts *stated = &layout->defaults.stated;
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    if (!(layout->told & ROLE_BIT(ROLE_N)))
        fprintf(out, "; n=%" PRId64 " from %s", stated->n.value, layout->defaults.n_origin);
    if (!(layout->told & ROLE_BIT(ROLE_K)) && !layout->holds_means)
        fprintf(out, "; k=%" PRId64, stated->k.value);
    if (!(layout->told & ROLE_BIT(ROLE_H)))
        fprintf(out, "; h=%g", stated->h);
    return close_buffer(&buffer);
}

static void note_table(sheet_reader *reader, const result_layout *layout) {
    const input_table *table = layout->table;
    char *description = describe_layout(layout);
    FILE *out = reader->notice.stream;
    if (!reader->description || strcmp(description, reader->description) != 0)
        fprintf(out, "%s%s", reader->description ? "; then " : "", description);
    free(reader->description);
    reader->description = description;
    char *added = describe_defaults(layout);
    if (fflush(out) == 0 && reader->notice.size < LONGEST_NOTICE &&
        !ends_with(reader->notice.text, added))
        fputs(added, out);
    free(added);
    for (size_t row = table->first_row; table->part == 0 && row < table->end_row; row++)
        if (is_summary_row(table, row))
            skip_rows(reader, table->sheet, row, row + 1);
}

static table_outcome read_table(sheet_reader *reader, input_table *table, failure *why) {
    for (; reader->part_count <= table->part; reader->part_count++)
        reader->parts = grow(reader->parts, reader->part_count, sizeof *reader->parts);
    const bool is_restated = take_titles(&reader->parts[table->part], table);
    const bool has_own_headings =
        table->heading_row != NO_ROW && table->heading_row >= table->title_row;
    const bool goes_on = table->title_row > 0 && !is_restated && !has_own_headings;
    result_layout layout = {
        .table = table,
        .defaults = combine_defaults(&reader->defaults, reader->parts, table->part + 1),
        .seed = reader->file->seed,
        .rows_above = goes_on && reader->rows_above % BENCHMARK_MAX_K ? reader->rows_above : 0};
    /* Among several tables, --values does not make costs of one that is titled "Time". */
    if (reader->is_alone && table->kind->options->values)
        layout.defaults.stated.subject = table->kind->options->values;
    table_outcome outcome = choose_layout(&layout, why);
    if (outcome == TABLE_READ && !check_in_context(reader, &layout, is_restated, why))
        outcome = TABLE_REFUSED;
    if (table->part == 0 && (goes_on || outcome == TABLE_UNRELATED))
        skip_rows(reader, table->sheet, goes_on ? table->title_row : table->first_row,
                  outcome == TABLE_UNRELATED ? table->end_row : table->first_row);
    if (outcome == TABLE_READ) {
        enter_table(&layout, &reader->file->found);
        note_table(reader, &layout);
    } else if (outcome == TABLE_UNUSABLE) {
        add_notice(&reader->file->found,
                   format_text("skipped %.*s", (int)strcspn(why->text, "\n"), why->text));
    }
    if (table->end_cell == SIZE_MAX)
        reader->rows_above = outcome == TABLE_READ && layout.k_is_position
                                 ? layout.rows_above + layout.row_count
                                 : 0;
    free(layout.defaults.title);
    return outcome;
}

static void read_sheet(file_reader *file, input_sheet *sheet, table_defaults of_file,
                       bool has_others) {
    table_list tables = {0};
    turn_upright(sheet, file->kind);
    find_tables(sheet, file->kind, &tables);
    sheet_reader reader = {.file = file,
                           .defaults = defaults_of_sheet(sheet, file->kind, of_file, has_others),
                           .is_alone = tables.count == 1 && !has_others};
    const size_t notices_before = file->found.notice_count;
    FILE *out = open_buffer(&reader.notice);
    fprintf(out, "%s: read as ", sheet->name);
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
        skip_rows(&reader, sheet, tables.tables[tables.count - 1].end_row, sheet->row_count);
    fputs(total_entries(&file->found) + file->found.fault_count == before ? "; no value is entered"
                                                                          : "",
          out);
    if (reader.skipped > 0)
        fprintf(out, "; skipped %zu line%s, from line %zu", reader.skipped, plural(reader.skipped),
                line_of(sheet, reader.first_skipped, 0));
    char *notice = close_buffer(&reader.notice);
    if (reader.description)
        add_notice(&file->found, copy_text(notice));
    else if (sheet->is_workbook && file->found.notice_count == notices_before)
        add_notice(&file->found,
                   format_text("%s: skipped, as it holds no table of results", sheet->name));
    free(notice);
    while (reader.part_count > 0)
        free(reader.parts[--reader.part_count].title);
    free(reader.parts);
    free(reader.description);
    free(reader.defaults.title);
    free_input_tables(&tables);
}

static table_outcome read_sheets(const char *name, sheet_list *list, const table_kind *kind,
                                 name_facts named, submission *entered, failure *why) {
    file_reader file = {
        .kind = kind, .seed = named.seed, .found.file_count = entered->file_count, .why = why};
    describe_failure(why,
                     "%s: no table of results found; give rows under headings such as n,k,h,cost, "
                     "a grid of costs with a row for each k and a column for each h, or cell means "
                     "as n,h,deviation_pct; or name the columns with --column",
                     name);
    for (size_t i = 0; i < list->count; i++)
        read_sheet(&file, &list->sheets[i], defaults_of_file(name, kind->options, named.n),
                   list->count > 1);
    const result_origin *first = total_entries(&file.found) ? origin_at(&file.found, 0) : NULL;
    if (list->guessed_encoding && first && (first->method || first->title))
        add_notice(&file.found, format_text("%s: " GUESSED_ENCODING, name));
    if (file.outcome == TABLE_READ)
        move_submission(&file.found, entered);
    free_submission(&file.found);
    free_sheets(list);
    return file.outcome;
}

static table_outcome read_text(const source *file, const table_kind *kind, name_facts named,
                               submission *entered, failure *why) {
    sheet_list list = {0};
    if (split_source(file, kind, &list, why))
        return read_sheets(file->name, &list, kind, named, entered, why);
    free_sheets(&list);
    return TABLE_UNRELATED;
}

/* Judges a long text by its start, and by the number of its lines. */
static table_outcome try_start(const source *file, const table_kind *kind, name_facts named,
                               failure *why) {
    if (file->size <= BYTES_TRIED)
        return TABLE_READ;
    source start = *file;
    start.size = BYTES_TRIED;
    start.text = copy_start(file->text, start.size);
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
        sheet_list list = {0};
        if (parse_sheets(name, raw, &kind, &list, why))
            return read_sheets(name, &list, &kind, named, entered, why);
        free_sheets(&list);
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
