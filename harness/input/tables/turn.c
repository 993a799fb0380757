/* A table as papers print it, with a column for each job or case and a label for each row. */
#include "input/tables/finding.h"

#include "input/words/values.h"

#include <string.h>

enum {
    MOST_LABELS = 64
};

typedef struct {
    size_t row;
    char *label;
    meaning named;
    size_t first, count; /* of the cells after the label */
    size_t values;
} labelled_row;

typedef struct {
    const input_sheet *sheet;
    const table_kind *kind;
    labelled_row rows[MOST_LABELS];
    size_t count;
    bool has_headings; /* a row of them, so that the table stands upright */
} side_view;

/* Between blanks, a label is the words before the first value; or before the names, if there is
 * none. */
static labelled_row read_label(const input_sheet *sheet, size_t row, const table_kind *kind) {
    const row_shape shape = shape_of(sheet, row);
    size_t end = shape.first + !is_value(cell_at(sheet, row, shape.first));
    while (sheet->rows[row].by_blanks && end > shape.first && end < shape.width &&
           (shape.values > 0 ? !is_value(cell_at(sheet, row, end))
                             : end == 1 && has_word(cell_at(sheet, row, end), "name id date ")))
        end++;
    labelled_row read = {.row = row,
                         .label = join_row(sheet, row, shape.first, end),
                         .first = end,
                         .count = shape.width - end,
                         .values = shape.values};
    read.named = meaning_of(kind, read.label);
    return read;
}

/* False if the sheet has too many rows to lie on its side. */
static bool view_from_side(side_view *view) {
    const input_sheet *sheet = view->sheet;
    for (size_t row = 0; row < sheet->row_count; row++) {
        if (sheet->rows[row].kind != ROW_ORDINARY)
            continue;
        if (view->count == MOST_LABELS)
            return false;
        view->rows[view->count++] = read_label(sheet, row, view->kind);
        if (view->rows[view->count - 1].count > (size_t)4 * MOST_LABELS)
            continue;
        const heading_row upright = read_headings(sheet, row, view->kind, 0);
        /* The names of jobs may run from A to P. */
        view->has_headings |= upright.is_complete &&
                              (upright.unknown < 2 * upright.known || upright.grid_columns > 0);
        free_columns(upright.columns, upright.width);
    }
    return true;
}

/* Such as "job,1,2,3" or ",1,2,3". */
static bool numbers_columns(const input_sheet *sheet, const labelled_row *row) {
    int64_t number;
    bool counts = row->first > 0 && (!row->label[0] || row->named.role == ROLE_NAME);
    for (size_t i = 0; counts && i < row->count; i++)
        counts = read_whole(cell_at(sheet, row->row, row->first + i), &number) &&
                 number == (int64_t)i + 1;
    return counts;
}

static bool lies_on_its_side(const side_view *view) {
    role_set roles = 0;
    size_t known = 0, unknown = 0, jobs = 0, words = 0;
    bool is_numbered = false;
    for (const labelled_row *row = view->rows; row < view->rows + view->count; row++) {
        if (row->values == 0 || (!row->label[0] && row->count == 1))
            continue;
        is_numbered =
            known + unknown == 0 ? numbers_columns(view->sheet, row) : is_numbered && row->label[0];
        roles |= ROLE_BIT(row->named.role);
        ++*(row->named.role || !row->label[0] ? &known : &unknown);
        /* A word such as "duration" tells by itself, and a weak one such as "time" beside another.
         */
        if (row->named.role && row->named.role != ROLE_NAME && strlen(row->label) > 2)
            words += 1U + (ROLE_BIT(row->named.role) & VALUE_ROLES &&
                           row->named.strength > STRENGTH_WEAK);
        jobs = row->named.role == ROLE_P ? row->count : jobs;
    }
    if (view->has_headings || known + unknown < 2)
        return false;
    if (view->kind->use == FOR_RESULTS)
        return names_table(view->kind, roles) && known >= unknown;
    /* Three numbers after a letter may be a job named A, B or P. */
    const bool has_letters =
        roles & ROLE_BIT(ROLE_P) && roles & (ROLE_BIT(ROLE_A) | ROLE_BIT(ROLE_B));
    return words > 1 || is_numbered || (has_letters && (known >= unknown || jobs != 3));
}

/* A column that has only its name or number counts too, so that none is lost in silence. */
static size_t count_entries(const side_view *view) {
    size_t most = 0, most_known = 0;
    for (const labelled_row *row = view->rows; row < view->rows + view->count; row++) {
        const bool names = (row->named.role == ROLE_NAME &&
                            (row->values > 1 || !view->sheet->rows[row->row].by_blanks)) ||
                           (!row->label[0] && row->first > 0);
        if ((names || ROLE_BIT(row->named.role) & view->kind->core) && row->count > most_known)
            most_known = row->count;
        most = row->values > 0 && row->count > most ? row->count : most;
    }
    return most_known > 1 ? most_known : most;
}

/* Whether the row becomes a column. Names may also stand under an empty corner. */
static bool settle_row(const side_view *view, labelled_row *row, size_t entries) {
    const size_t first = first_filled(view->sheet, row->row);
    if (first > 0 && !row->named.role && row->values < entries &&
        row->first + row->count == first + entries) {
        free(row->label);
        *row = (labelled_row){
            .row = row->row, .label = copy_text("name"), .first = first, .count = entries};
        return true;
    }
    /* A row such as "name,my plan" is a title. */
    if (row->named.role == ROLE_NAME)
        return 2 * row->count > entries;
    return row->count > 0 &&
           (row->values > 0 || (row->named.role && !view->sheet->rows[row->row].by_blanks));
}

static input_sheet turned(side_view *view) {
    const input_sheet *sheet = view->sheet;
    const size_t entries = count_entries(view);
    input_sheet upright = {.separator = sheet->separator,
                           .is_workbook = sheet->is_workbook,
                           .column_lines = allocate(view->count + 1, sizeof(uint32_t))};
    const labelled_row *kept[MOST_LABELS];
    size_t width = 0;
    for (labelled_row *row = view->rows; row < view->rows + view->count; row++) {
        /* A lone number above the table counts its columns. */
        if (!row->label[0] && row->count == 1 && entries > 1)
            add_fact(&upright, "n", cell_at(sheet, row->row, row->first), true);
        else if (settle_row(view, row, entries))
            kept[width++] = row;
    }
    const size_t label_column = width > 0 ? kept[width - 1]->first : 1;
    for (size_t entry = 0; width > 0 && entry <= entries; entry++) {
        begin_row(&upright, label_column + entry);
        upright.rows[entry].by_blanks = false;
        for (size_t i = 0; i < width; i++) {
            const char *text = entry == 0
                                   ? kept[i]->label
                                   : cell_at(sheet, kept[i]->row, kept[i]->first + entry - 1);
            add_cell(&upright, text, strlen(text));
            upright.column_lines[i] = sheet->rows[kept[i]->row].line;
        }
    }
    return upright;
}

void turn_upright(input_sheet *sheet, const table_kind *kind) {
    side_view view = {.sheet = sheet, .kind = kind};
    if (view_from_side(&view) && lies_on_its_side(&view)) {
        input_sheet upright = turned(&view);
        upright.name = copy_text(sheet->name);
        upright.title = copy_or_null(sheet->title);
        for (size_t i = 0; i < sheet->fact_count; i++)
            add_fact(&upright, sheet->facts[i].key, sheet->facts[i].text, sheet->facts[i].is_own);
        free_sheet(sheet);
        *sheet = upright;
    }
    for (size_t i = 0; i < view.count; i++)
        free(view.rows[i].label);
}
