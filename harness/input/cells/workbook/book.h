/* A workbook while it is read: the formats name its sheets and place its cells. */
#ifndef INPUT_CELLS_WORKBOOK_BOOK_H
#define INPUT_CELLS_WORKBOOK_BOOK_H

#include "input/cells/sheet.h"
#include "input/cells/workbook/archive.h"

enum {
    MOST_SHEETS = 4096,
    /* For all that is kept: cells, shared strings, styles and names. */
    MOST_KEPT_MB = 256
};

typedef struct {
    archive parts;
    const char *name, *chosen;
    sheet_list *found;
    char **titles; /* of all sheets so far */
    size_t title_count;
    sheet *page;  /* NULL until the sheet has a cell */
    size_t width; /* of the open row; 0 until it has a cell */
    uint64_t kept, kept_before_row;
} workbook;

/* Counts bytes against the limit, before they are taken. */
bool keep_bytes(workbook *book, uint64_t count, uint64_t size);
bool begin_sheet(workbook *book, const char *title, bool *is_wanted);
/* Puts the text in `count` cells of a row, to the right of its others. Both count from 1. */
bool put_cells(workbook *book, uint64_t row, uint64_t column, uint64_t count, const char *text);
/* The row stands `count` times. */
bool finish_row(workbook *book, uint64_t count);

bool read_xlsx(workbook *book);
bool read_ods(workbook *book);

#endif
