/* A workbook while it is read: the formats name its sheets and place its cells. */
#ifndef INPUT_CELLS_WORKBOOK_SHEET_BUILDER_H
#define INPUT_CELLS_WORKBOOK_SHEET_BUILDER_H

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
    input_sheet *sheet; /* NULL until the sheet has a cell */
    size_t width;       /* of the open row; 0 until it has a cell */
    uint64_t kept, kept_before_row;
} sheet_builder;

/* Counts bytes against the limit, before they are taken. */
bool keep_bytes(sheet_builder *builder, uint64_t count, uint64_t size);
bool begin_sheet(sheet_builder *builder, const char *title, bool *is_wanted);
/* Puts the text in `count` cells of a row, to the right of its others. Both count from 1. */
bool put_cells(sheet_builder *builder, uint64_t row, uint64_t column, uint64_t count,
               const char *text);
/* The row stands `count` times. */
bool finish_row(sheet_builder *builder, uint64_t count);

bool read_xlsx(sheet_builder *builder);
bool read_ods(sheet_builder *builder);

#endif
