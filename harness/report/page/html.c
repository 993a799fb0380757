#include "report/page/html.h"

#include "report/charts/palette.h"

#include <inttypes.h>
#include <string.h>

enum {
    MOST_ROWS_IN_VIEW = 25
};

void write_html_text(FILE *out, const char *text) {
    static const char *const entities[] = {
        ['<'] = "&lt;", ['>'] = "&gt;", ['&'] = "&amp;", ['"'] = "&quot;", ['\''] = "&#39;"};
    for (; *text; text++) {
        const uint8_t byte = (uint8_t)*text;
        if (byte < COUNT_OF(entities) && entities[byte])
            fputs(entities[byte], out);
        else
            fputc(byte, out);
    }
}

void write_html_label(FILE *out, const sweep_analysis *analysis, size_t series) {
    fprintf(out, "<span class=\"method\" style=\"--colour:#%06" PRIx32 "\">",
            colour_of(analysis, series));
    write_html_text(out, label_of(analysis, series));
    fputs("</span>", out);
}

/* Any text that is a series' label gets its dot. */
static void write_name(FILE *out, const sweep_analysis *analysis, const char *text) {
    const sweep_entrant *entrant = find_label(analysis->experiment, text);
    const size_t first =
        entrant ? (size_t)(entrant - analysis->experiment->entrants) : analysis->entrant_count;
    for (size_t s = first; s < analysis->series_count; s++) {
        if (strcmp(label_of(analysis, s), text) == 0) {
            write_html_label(out, analysis, s);
            return;
        }
    }
    write_html_text(out, text);
}

/* Opens a cell's tag, and leaves its class open. */
static void open_cell(FILE *out, const char *tag, const table *grid, size_t c) {
    fprintf(out, "<%s class=\"%s%s", tag, grid->columns[c].is_text ? "text" : "number",
            starts_group(grid, c) ? " first" : "");
}

static void write_head(FILE *out, const sweep_analysis *analysis, const table *grid) {
    fputs("<thead>", out);
    if (has_groups(grid)) {
        fputs("<tr>", out);
        for (size_t c = 0; c < grid->column_count; c += group_span(grid, c)) {
            fprintf(out, "<th class=\"%s\" colspan=\"%zu\">",
                    grid->columns[c].group ? "group first" : "", group_span(grid, c));
            write_name(out, analysis, grid->columns[c].group ? grid->columns[c].group : "");
            fputs("</th>", out);
        }
        fputs("</tr>", out);
    }
    fputs("<tr>", out);
    for (size_t c = 0; c < grid->column_count; c++) {
        open_cell(out, "th scope=\"col\"", grid, c);
        fputs("\">", out);
        write_html_text(out, grid->columns[c].name);
        fputs("</th>", out);
    }
    fputs("</tr></thead>\n", out);
}

static void write_cell(FILE *out, const sweep_analysis *analysis, const table *grid, size_t row,
                       size_t c) {
    const cell *entry = table_cell(grid, row, c);
    open_cell(out, "td", grid, c);
    if (entry->shade != 0)
        fprintf(out, " %s%d", entry->shade < 0 ? "good" : "bad", abs(entry->shade));
    fputs(entry->best ? " best\">" : "\">", out);
    if (entry->kind == CELL_NUMBER) {
        for (const char *digit = entry->text; *digit; digit++)
            write_html_text(out, *digit == '-' ? "\u2212" : (char[]){*digit, '\0'});
    } else {
        write_name(out, analysis, entry->text);
    }
    fprintf(out, "%s</td>", signs_of(entry->marks).text);
}

void open_html_table(FILE *out, const report_table *shown) {
    fprintf(out, "<figure id=\"%s-table\"><figcaption>", shown->name);
    if (shown->number)
        fprintf(out, "<b>%s.</b> ", shown->number);
    write_html_text(out, shown->caption);
    if (shown->digest_caption)
        fprintf(out, " %s", shown->digest_caption);
    fputs("</figcaption>\n", out);
}

void finish_html_table(FILE *out, const sweep_analysis *analysis, const report_table *shown) {
    static const char *const row_classes[] = {
        [ROW_PLAIN] = "", [ROW_OPENING] = " class=\"opening\"", [ROW_ASIDE] = " class=\"aside\""};
    for (size_t i = 0; i < shown->panel_count; i++) {
        const table *grid = &shown->panels[i];
        if (grid->row_count == 0)
            continue;
        fprintf(out, "<div class=\"scroll%s\" tabindex=\"0\"><table%s>",
                is_crowded(analysis) && grid->row_count > MOST_ROWS_IN_VIEW ? " long" : "",
                has_groups(grid) ? " class=\"by-size\"" : "");
        write_head(out, analysis, grid);
        for (size_t row = 0; row < grid->row_count; row++) {
            fprintf(out, "<tr%s>", row_classes[grid->styles[row]]);
            for (size_t c = 0; c < grid->column_count; c++)
                write_cell(out, analysis, grid, row, c);
            fputs("</tr>\n", out);
        }
        fputs("</table></div>\n", out);
    }
    if (shown->note) {
        fputs("<p class=\"note\">", out);
        write_html_text(out, shown->note);
        fputs("</p>", out);
    }
    fputs("</figure>\n", out);
}

void write_html_table(FILE *out, const sweep_analysis *analysis, const report_table *shown) {
    open_html_table(out, shown);
    finish_html_table(out, analysis, shown);
}

void write_html_picture(FILE *out, const char *svg, size_t size, const char *caption) {
    static const char alphabet[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    const char *box = strstr(svg, "viewBox=\"0 0 ");
    fprintf(
        out,
        "<figure class=\"chart\"><figcaption>%s</figcaption><div class=\"scroll\" tabindex=\"0\">"
        "<img alt=\"%s\" width=\"%ld\" src=\"data:image/svg+xml;base64,",
        caption, caption, box ? strtol(box + strlen("viewBox=\"0 0 "), NULL, 10) : 720);
    for (size_t i = 0; i < size; i += 3) {
        uint32_t bits = 0;
        for (size_t j = i; j < i + 3; j++)
            bits = bits << 8 | (j < size ? (uint8_t)svg[j] : 0U);
        for (size_t j = 0; j < 4; j++)
            fputc(i + j <= size ? alphabet[bits >> (18 - 6 * j) & 63] : '=', out);
    }
    fputs("\"></div></figure>\n", out);
}
