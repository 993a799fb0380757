/* OpenDocument spreadsheets: every sheet is in content.xml. */
#include "base/text.h"
#include "input/cells/workbook/sheet_builder.h"
#include "input/cells/workbook/values.h"

typedef struct {
    sheet_builder *builder;
    bool is_spreadsheet, in_table, in_row, in_cell;
    uint64_t row, row_repeats, column, cell_repeats;
    /* Of the open cell. */
    size_t paragraphs, inner_depth;
    bool has_value, is_error, has_formula;
    char *text; /* from its attributes: its value, or failing that its formula; or NULL */
} ods_reader;

static bool read_count(ods_reader *ods, const char **attributes, const char *name,
                       uint64_t *count) {
    const char *text = attribute(attributes, name);
    int64_t value = 1;
    if (text[0] && (!parse_integer(text, &value) || value < 0 || (value == 0 && !ods->in_cell)))
        return FAIL_DAMAGED(&ods->builder->parts, "%s is \"%.40s\"", name, text);
    /* That many are past every limit, unless they are empty. */
    *count = value > INT32_MAX ? INT32_MAX : (uint64_t)value;
    return true;
}

/* NULL if the cell's paragraphs are its value. */
static const char *stored_value(const char *type, const char **attributes, value_text *shown) {
    const bool is_percent = is_named(type, "percentage");
    const char *value;
    if (is_percent || is_named(type, "float") || is_named(type, "currency"))
        return *(value = attribute(attributes, "value"))
                   ? show_number(value, is_percent ? STYLE_PERCENT : STYLE_PLAIN, shown)
                   : NULL;
    if (is_named(type, "date") || is_named(type, "time"))
        return show_iso_time(attribute(attributes, type[0] == 'd' ? "date-value" : "time-value"),
                             shown);
    if (is_named(type, "boolean"))
        return show_boolean(attribute(attributes, "boolean-value"));
    return *(value = attribute(attributes, "string-value")) ? value : NULL;
}

static void start_cell(ods_reader *ods, const char **attributes) {
    /* LibreOffice adds a second value-type, which alone tells an error from a text. */
    ods->is_error = false;
    for (const char **pair = attributes; *pair; pair += 2)
        ods->is_error |= is_named(pair[1], "error") && ends_with(pair[0], ":value-type");
    value_text shown;
    const char *value = stored_value(attribute(attributes, "value-type"), attributes, &shown);
    const char *formula = strchr(attribute(attributes, "formula"), '=');
    ods->has_value = value != NULL;
    ods->has_formula = formula != NULL;
    free(ods->text);
    ods->text = value || formula ? copy_text(value ? value : formula) : NULL;
    ods->paragraphs = ods->builder->parts.text_size = 0;
    ods->in_cell = true;
}

static bool start_in_cell(ods_reader *ods, const char *element, const char **attributes) {
    archive *parts = &ods->builder->parts;
    uint64_t spaces = 0;
    if (ods->inner_depth == 0 && (is_named(element, "p") || is_named(element, "h")))
        spaces = ods->paragraphs++ > 0;
    else if (ods->inner_depth == 0 || is_named(element, "annotation") ||
             is_named(element, "frame") || is_named(element, "ruby-text"))
        return parts->skips_element = true;
    else if (is_named(element, "tab") || is_named(element, "line-break"))
        spaces = 1;
    else if (is_named(element, "s") &&
             !(read_count(ods, attributes, "c", &spaces) && keep_bytes(ods->builder, spaces, 1)))
        return false;
    ods->inner_depth++;
    parts->collects_text = true;
    for (; spaces > 0; spaces--)
        if (!append_text(parts, " ", 1))
            return false;
    return true;
}

static bool end_cell(ods_reader *ods) {
    archive *parts = &ods->builder->parts;
    const char *text = collected_text(parts);
    /* LibreOffice stores the booleans of an .xlsx that it converts as numbers. */
    const bool is_boolean = is_named(text, "TRUE") || is_named(text, "FALSE");
    /* Other programs store 0 for an error, and show its name. */
    if (ods->is_error ||
        (ods->has_formula && (strncmp(text, "Err:", 4) == 0 || show_error(text) == text)))
        text = show_error(text);
    else if (ods->text && (ods->has_value || ods->paragraphs == 0) && !is_boolean)
        text = ods->text;
    ods->in_cell = false;
    ods->column += ods->cell_repeats;
    return put_cells(ods->builder, ods->row, ods->column - ods->cell_repeats, ods->cell_repeats,
                     text);
}

static bool start_in_row(ods_reader *ods, const char *element, const char **attributes) {
    if (!read_count(ods, attributes, "number-columns-repeated", &ods->cell_repeats))
        return false;
    if (is_named(element, "table-cell"))
        start_cell(ods, attributes);
    /* What a merged cell covers, the user does not see. */
    else if (is_named(element, "covered-table-cell"))
        ods->column += ods->cell_repeats;
    ods->builder->parts.skips_element = !ods->in_cell;
    return true;
}

static bool start_table(ods_reader *ods, const char *title) {
    /* A name such as 'file:///other.ods'#Sheet1 marks the cache of a link to another file. */
    const bool is_cache = title[0] == '\'' && strstr(title, "'#");
    ods->row = 1;
    if (!is_cache && !begin_sheet(ods->builder, title, &ods->in_table))
        return false;
    ods->builder->parts.skips_element = !ods->in_table;
    return true;
}

static bool start_element(void *reader, const char *element, const char **attributes) {
    ods_reader *ods = reader;
    if (ods->in_cell)
        return start_in_cell(ods, element, attributes);
    if (ods->in_row)
        return start_in_row(ods, element, attributes);
    if (ods->in_table && is_named(element, "table-row")) {
        ods->in_row = true;
        ods->column = 1;
        return read_count(ods, attributes, "number-rows-repeated", &ods->row_repeats);
    }
    if (ods->is_spreadsheet && !ods->in_table && is_named(element, "table"))
        return start_table(ods, attribute(attributes, "name"));
    ods->is_spreadsheet |= is_named(element, "spreadsheet");
    ods->builder->parts.skips_element =
        is_named(element, "table") || is_named(element, "shapes") || is_named(element, "dde-links");
    return true;
}

static bool end_element(void *reader, const char *element) {
    ods_reader *ods = reader;
    if (ods->inner_depth > 0) {
        ods->builder->parts.collects_text = --ods->inner_depth > 0;
    } else if (ods->in_cell) {
        return end_cell(ods);
    } else if (ods->in_row) {
        ods->in_row = false;
        ods->row += ods->row_repeats;
        return finish_row(ods->builder, ods->row_repeats);
    } else if (is_named(element, "table")) {
        ods->in_table = false;
    }
    return true;
}

static bool start_in_manifest(void *reader, const char *element, const char **attributes) {
    (void)attributes;
    return !is_named(element, "encryption-data") || FAIL_ENCRYPTED((archive *)reader);
}

bool read_ods(sheet_builder *builder) {
    static const char manifest[] = "META-INF/manifest.xml";
    archive *parts = &builder->parts;
    ods_reader ods = {.builder = builder};
    const bool ok = (!has_part(parts, manifest) ||
                     read_part(parts, manifest, start_in_manifest, NULL, parts)) &&
                    read_part(parts, "content.xml", start_element, end_element, &ods);
    free(ods.text);
    return ok && (ods.is_spreadsheet || FAIL_NO_WORKBOOK(parts));
}
