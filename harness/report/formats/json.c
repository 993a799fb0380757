/* A list of objects with the CSV's columns. Numbers are copied as text, since jansson's way of
 * printing them differs between its versions. */
#include "report/formats/writers.h"

#include <jansson.h>

void write_json_text(FILE *out, const char *text) {
    json_t *value = allocated(json_string(text));
    json_dumpf(value, out, JSON_ENCODE_ANY);
    json_decref(value);
}

void write_json_terms(FILE *out, shared_terms terms) {
    json_t *members = store_terms(json_object(), terms, ALL_TERMS);
    fputs(", ", out);
    json_dumpf(members, out, JSON_EMBED);
    json_decref(members);
}

static void write_object(FILE *out, const table *heading, const cell *cells, size_t index) {
    fputs(index ? ",\n  {" : "\n  {", out);
    for (size_t c = 0; c < heading->column_count; c++) {
        fprintf(out, "%s\"%s\": ", c ? ", " : "", heading->columns[c].name);
        if (cells[c].kind == CELL_TEXT)
            write_json_text(out, cells[c].text);
        else
            fputs(cells[c].kind == CELL_NUMBER ? cells[c].text : "null", out);
    }
    fputc('}', out);
}

void write_json(FILE *out, const report_table *shown) {
    fputc('[', out);
    write_records(out, shown, write_object);
    fputs("\n]\n", out);
}
