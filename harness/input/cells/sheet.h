/* Rows of cells, which is all that the later steps see of a file, whatever its format. */
#ifndef INPUT_CELLS_SHEET_H
#define INPUT_CELLS_SHEET_H

#include "base/memory.h"

#include <stdint.h>

enum {
    /* They bound a sheet's memory, at four bytes a cell and sixteen a row beside its text. */
    MOST_CELLS = 1 << 27,
    MOST_ROWS = 1 << 25
};

typedef enum {
    ROW_ORDINARY,
    ROW_COMMENT,
    ROW_BROKEN /* its one cell says why it could not be split, and the remedy */
} sheet_row_kind;

typedef struct {
    uint32_t first_cell;
    uint32_t count; /* with any empty cells at its end */
    uint32_t line;  /* or its number in a workbook; from 1 */
    uint8_t kind;
    bool by_blanks; /* it was split at blanks, which may also part the words of one heading */
    bool after_gap; /* an empty row stood above it */
} sheet_row;

/* A value beside the rows, such as "d": 15 in the JSON object around them. */
typedef struct {
    char *key, *text;
    bool is_own; /* it is not shared with other tables */
} sheet_fact;

typedef struct {
    char *name;     /* for messages: "jobs.csv", or "jobs.xlsx[Week 3]" */
    char *title;    /* a workbook's name for it, or the JSON key that holds it; or NULL */
    char separator; /* ' ' for any run of blanks; 0 where the format itself parts the cells */
    bool is_workbook;
    sheet_row *rows; /* none is empty */
    size_t row_count;
    sheet_fact *facts;
    size_t fact_count;
    /* If it lay on its side and was turned: the line of each column; and a row's `line` is then the
     * column that it came from. Else NULL. */
    uint32_t *column_lines;

    /* Each cell is an offset into the texts, which follow each other with a NUL between. */
    uint32_t *cells;
    size_t cell_count, cell_capacity;
    char *texts;
    size_t text_size, text_capacity;
    size_t last_line; /* that was not empty */
} input_sheet;

/* Starts zeroed; free it in any event. */
typedef struct {
    input_sheet *sheets;
    size_t count;
    bool guessed_encoding; /* Windows-1252 was assumed */
} sheet_list;

/* Takes the name. The pointer lasts until the next sheet is added. */
input_sheet *add_sheet(sheet_list *list, char *name);
void free_sheet(input_sheet *sheet);
void free_sheets(sheet_list *list);

void begin_row(input_sheet *sheet, size_t line);
/* To the last row, without the blanks around the text. */
void add_cell(input_sheet *sheet, const char *text, size_t length);
/* Drops the row if all its cells are empty. Fails, without a place, past the limits above. */
bool end_row(input_sheet *sheet, failure *why);
void drop_last_row(input_sheet *sheet);
/* Makes one cell of this one and the next, with a space between. */
void join_cells(input_sheet *sheet, size_t row, size_t column);
void add_fact(input_sheet *sheet, const char *key, const char *text, bool is_own);

/* "" beyond the row's end. */
static inline const char *cell_at(const input_sheet *sheet, size_t row, size_t column) {
    const sheet_row *cells = &sheet->rows[row];
    return column < cells->count ? sheet->texts + sheet->cells[cells->first_cell + column] : "";
}

/* The first cell that is not empty, and one past the last. */
size_t first_filled(const input_sheet *sheet, size_t row);
size_t filled_width(const input_sheet *sheet, size_t row);
/* The cells from `first` to before `end` that are not empty, with spaces between. The caller frees
 * the text. */
char *join_row(const input_sheet *sheet, size_t row, size_t first, size_t end);

/* Of a cell, as the file has it. */
size_t line_of(const input_sheet *sheet, size_t row, size_t column);
/* Such as "column 2", or "cell B7" in a workbook. The caller frees it. */
char *name_cell(const input_sheet *sheet, size_t row, size_t column);

#define FAIL_ROW(sheet, row, why, ...)                                                             \
    (describe_failure(why, __VA_ARGS__),                                                           \
     FAIL_AT(why, "%s:%zu", (sheet)->name, line_of(sheet, row, 0)))

#endif
