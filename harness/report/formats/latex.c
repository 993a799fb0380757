/* booktabs tables for \input, one float per page of a panel, in the frame of table.tex. */
#include "report/formats/writers.h"

#include <string.h>

/* A float cannot break across pages. These fit a page of the standard classes, up to 12 pt. */
enum {
    HALF_LINES_PER_PART = 64,
    MOST_FIGURES_UNSPLIT = 15,
    FIGURES_PER_PART = 10,
    PARTS_PER_FLUSH = 12 /* LaTeX stops when too many floats are waiting */
};

/* The piece of a panel in one float. Each repeats the panel's first `keys` columns. */
typedef struct {
    const table *grid;
    size_t keys;
    size_t first_column, end_column;
    size_t first_row, end_row;
} table_part;

static void write_cell(FILE *out, const cell *entry) {
    fputs(entry->best ? "\\textbf{" : "", out);
    if (entry->kind == CELL_NUMBER) {
        for (const char *digit = entry->text; *digit; digit++)
            write_latex_text(out, *digit == '-' ? "\u2212" : (char[]){*digit, '\0'});
    } else {
        write_latex_text(out, entry->text);
    }
    fputs(entry->best ? "}" : "", out);
    if (entry->marks)
        fprintf(out, "\\textsuperscript{%s%s%s%s}", entry->marks & MARK_CLAIMED ? CLAIMED_SIGN : "",
                entry->marks & MARK_FAILED ? "\\dag" : "",
                entry->marks & MARK_PARTIAL ? "\\ddag" : "",
                entry->marks & MARK_IMPOSSIBLE ? IMPOSSIBLE_SIGN : "");
}

static size_t width_of(const table_part *part) {
    return part->keys + part->end_column - part->first_column;
}

/* The panel's column at this place in the part. */
static size_t column_at(const table_part *part, size_t place) {
    return place < part->keys ? place : part->first_column + place - part->keys;
}

static size_t span_at(const table_part *part, size_t place) {
    const size_t span = group_span(part->grid, column_at(part, place));
    return span < width_of(part) - place ? span : width_of(part) - place;
}

static void write_groups(FILE *out, const table_part *part) {
    for (size_t c = 0; c < width_of(part); c += span_at(part, c)) {
        const char *group = part->grid->columns[column_at(part, c)].group;
        fputs(c ? " & " : "", out);
        if (group) {
            fprintf(out, "\\multicolumn{%zu}{c}{", span_at(part, c));
            write_latex_text(out, group);
            fputc('}', out);
        }
    }
    fputs(" \\\\\n", out);
    for (size_t c = 0; c < width_of(part); c += span_at(part, c))
        if (part->grid->columns[column_at(part, c)].group)
            fprintf(out, "\\cmidrule(lr){%zu-%zu}", c + 1, c + span_at(part, c));
    fputc('\n', out);
}

static void write_rows(FILE *out, const table_part *part) {
    const table *grid = part->grid;
    if (has_groups(grid))
        write_groups(out, part);
    for (size_t c = 0; c < width_of(part); c++) {
        fputs(c ? " & " : "", out);
        write_latex_text(out, grid->columns[column_at(part, c)].name);
    }
    fputs(" \\\\\n\\midrule", out);
    for (size_t row = part->first_row; row < part->end_row; row++) {
        fputs(row > part->first_row && grid->styles[row] == ROW_OPENING ? "\n\\addlinespace\n"
                                                                        : "\n",
              out);
        for (size_t c = 0; c < width_of(part); c++) {
            fputs(c ? " & " : "", out);
            write_cell(out, table_cell(grid, row, column_at(part, c)));
        }
        fputs(" \\\\", out);
    }
}

/* Secondary figures stay with the row above them. */
static size_t end_of_page(const table *grid, size_t first_row) {
    size_t end = first_row;
    for (size_t half_lines = 0; end < grid->row_count; end++) {
        if (half_lines >= HALF_LINES_PER_PART && grid->styles[end] != ROW_ASIDE)
            break;
        half_lines += grid->styles[end] == ROW_OPENING ? 3 : 2;
    }
    return end;
}

/* Only columns under headings grow with the sweep; those before them name the row. */
static size_t count_keys(const table *grid) {
    size_t keys = 0;
    while (keys < grid->column_count && !grid->columns[keys].group)
        keys++;
    return keys;
}

typedef struct {
    const report_table *shown;
    table_part *parts;
    size_t part_count;
    size_t current;
} floating_table;

static void split_panel(floating_table *floats, const table *grid) {
    const size_t keys = count_keys(grid), figures = grid->column_count - keys;
    const size_t strips =
        figures <= MOST_FIGURES_UNSPLIT ? 1 : (figures + FIGURES_PER_PART - 1) / FIGURES_PER_PART;
    for (size_t strip = 0; strip < strips; strip++) {
        table_part part = {.grid = grid,
                           .keys = keys,
                           .first_column = keys + strip * figures / strips,
                           .end_column = keys + (strip + 1) * figures / strips};
        do {
            part.first_row = part.end_row;
            part.end_row = end_of_page(grid, part.first_row);
            floats->parts = grow(floats->parts, floats->part_count, sizeof *floats->parts);
            floats->parts[floats->part_count++] = part;
        } while (part.end_row < grid->row_count);
    }
}

static void fill_slot(FILE *out, const char *slot, const void *context) {
    const floating_table *floats = context;
    const report_table *shown = floats->shown;
    const table_part *part = &floats->parts[floats->current];
    if (strcmp(slot, "caption") == 0) {
        write_latex_text(out, shown->caption);
        if (floats->part_count > 1)
            fprintf(out, " (Part %zu of %zu.)", floats->current + 1, floats->part_count);
    } else if (strcmp(slot, "label") == 0) {
        fputs(shown->name, out);
        if (floats->current > 0)
            fprintf(out, "-%zu", floats->current + 1);
    } else if (strcmp(slot, "columns") == 0) {
        for (size_t c = 0; c < width_of(part); c++)
            fputc(part->grid->columns[column_at(part, c)].is_text ? 'l' : 'r', out);
    } else if (strcmp(slot, "rows") == 0) {
        write_rows(out, part);
    } else if (shown->note) {
        write_latex_text(out, shown->note);
    }
}

void write_latex(FILE *out, const report_table *shown) {
    if (shown->panel_count == 0)
        fputs("% This sweep has no such table.\n", out);
    floating_table floats = {.shown = shown};
    for (size_t panel = 0; panel < shown->panel_count; panel++)
        split_panel(&floats, &shown->panels[panel]);
    for (; floats.current < floats.part_count; floats.current++) {
        fill_template(out, "harness/report/templates/table.tex", fill_slot, &floats);
        if ((floats.current + 1) % PARTS_PER_FLUSH == 0)
            fputs("\\clearpage\n", out);
    }
    free(floats.parts);
}
