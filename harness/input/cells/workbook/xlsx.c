/* Office Open XML workbooks, transitional or strict: relationships lead from the archive's root to
 * the list of sheets, and from there to the styles, the shared strings and each sheet. */
#include "base/text.h"
#include "input/cells/workbook/sheet_builder.h"
#include "input/cells/workbook/values.h"

#include <ctype.h>
#include <inttypes.h>

enum {
    MOST_COLUMNS = 16384,
    FORMAT_IDS = 1 << 16,
    LONGEST_PATH = 512
};

typedef struct {
    char *id, *type, *path;
} relationship;

typedef struct {
    char *title, *id;
} listed_sheet;

typedef struct {
    sheet_builder *builder;
    archive *parts;
    char *main_path; /* of the part that lists the sheets */
    relationship *links;
    listed_sheet *sheets;
    size_t link_count, sheet_count;
    bool is_workbook, counts_from_1904, awaits_calculation;

    uint8_t format_styles[FORMAT_IDS], *cell_styles; /* each a number_style */
    size_t style_count;
    input_sheet strings; /* the shared ones, as the cells of one row */

    /* The last cell that was begun. */
    int64_t row, column;
    char type[16];
    number_style style;
    bool in_row, in_cell, has_value;
    char *formula;
} xlsx_reader;

static char *resolve_target(const char *source, const char *target) {
    char *path = target[0] == '/'
                     ? copy_text(target + 1)
                     : format_text("%.*s%s", (int)(base_name(source) - source), source, target);
    char *out = path;
    for (const char *rest = path; *rest;) {
        const bool starts_name = out == path || out[-1] == '/';
        if (starts_name && strncmp(rest, "./", 2) == 0) {
            rest += 2;
        } else if (starts_name && strncmp(rest, "../", 3) == 0) {
            rest += 3;
            for (out -= out > path; out > path && out[-1] != '/';)
                out--;
        } else {
            *out++ = *rest++;
        }
    }
    *out = '\0';
    return path;
}

static bool start_in_root(void *reader, const char *element, const char **attributes) {
    xlsx_reader *xlsx = reader;
    if (is_named(element, "Relationship") &&
        ends_with(attribute(attributes, "Type"), "/officeDocument")) {
        free(xlsx->main_path);
        xlsx->main_path = resolve_target("", attribute(attributes, "Target"));
    }
    return true;
}

static bool start_in_links(void *reader, const char *element, const char **attributes) {
    xlsx_reader *xlsx = reader;
    if (!is_named(element, "Relationship"))
        return true;
    const char *id = attribute(attributes, "Id"), *type = base_name(attribute(attributes, "Type")),
               *target = attribute(attributes, "Target");
    if (xlsx->link_count == 2 * (size_t)MOST_SHEETS ||
        strlen(id) + strlen(type) + strlen(target) + strlen(xlsx->main_path) > LONGEST_PATH)
        return FAIL_DAMAGED(xlsx->parts, "%s", "its relationships are too many or too long");
    xlsx->links = grow(xlsx->links, xlsx->link_count, sizeof *xlsx->links);
    xlsx->links[xlsx->link_count++] =
        (relationship){copy_text(id), copy_text(type), resolve_target(xlsx->main_path, target)};
    return true;
}

/* Turns each _xHHHH_, a unit of UTF-16, into UTF-8, in place. */
static char *unescape(char *text) {
    char *out = text;
    uint32_t high = 0;
    for (const char *rest = text; *rest;) {
        if (rest[0] != '_' || rest[1] != 'x' || strspn(rest + 2, "0123456789abcdefABCDEF") != 4 ||
            rest[6] != '_') {
            *out++ = *rest++;
            high = 0;
            continue;
        }
        uint32_t code = (uint32_t)strtoul(rest + 2, NULL, 16);
        rest += 7;
        if (high && code >> 10 == 0xdc00 >> 10) {
            out--;
            code = 0x10000 + ((high & 0x3ff) << 10) + (code & 0x3ff);
        }
        high = code >> 10 == 0xd800 >> 10 ? code : 0;
        code = code >> 11 == 0xd800 >> 11 ? '?' : code ? code : ' ';
        static const uint8_t lead[] = {0, 0xc0, 0xe0, 0xf0};
        int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
        *out++ = (char)(lead[more] | code >> 6 * more);
        while (more-- > 0)
            *out++ = (char)(0x80 | (code >> 6 * more & 0x3f));
    }
    *out = '\0';
    return text;
}

static bool start_in_main(void *reader, const char *element, const char **attributes) {
    xlsx_reader *xlsx = reader;
    xlsx->is_workbook |= is_named(element, "workbook");
    if (!xlsx->is_workbook)
        return FAIL_NO_WORKBOOK(xlsx->parts);
    xlsx->counts_from_1904 |= is_true(attribute(attributes, "date1904"));
    xlsx->awaits_calculation |= is_true(attribute(attributes, "fullCalcOnLoad"));
    /* One past the limit is enough for begin_sheet to refuse. */
    if (!is_named(element, "sheet") || xlsx->sheet_count > MOST_SHEETS)
        return true;
    const char *title = attribute(attributes, "name"), *id = attribute(attributes, "id");
    if (!keep_bytes(xlsx->builder, strlen(title) + strlen(id), 1))
        return false;
    xlsx->sheets = grow(xlsx->sheets, xlsx->sheet_count, sizeof *xlsx->sheets);
    xlsx->sheets[xlsx->sheet_count++] = (listed_sheet){unescape(copy_text(title)), copy_text(id)};
    return true;
}

/* Of a format such as 0.0% or [h]:mm, in which quoted, escaped and bracketed text does not count.
 */
static number_style style_of_code(const char *code) {
    bool has[128] = {false};
    for (; *code; code++) {
        if (*code == '[' && code[1 + strspn(code + 1, "hmsHMS")] == ']')
            return STYLE_TIME;
        const char *end = *code == '"'   ? strchr(code + 1, '"')
                          : *code == '[' ? code + strcspn(code, "]")
                                         : NULL;
        if (end)
            code = end - !*end;
        else if (strchr("\\_*", *code))
            code += code[1] != '\0';
        else if ((unsigned char)*code < sizeof has)
            has[tolower(*code)] = true;
    }
    const bool has_clock = has['h'] || has['s'];
    if (has['y'] || has['d'] || (has['m'] && !has_clock))
        return STYLE_DATE;
    return has_clock ? STYLE_TIME : has['%'] ? STYLE_PERCENT : STYLE_PLAIN;
}

static void set_built_in_formats(xlsx_reader *xlsx) {
    /* Those from 27 to 36, and from 50 on, are East Asian or Thai. */
    static const struct {
        uint8_t first, last, style;
    } ranges[] = {{9, 10, STYLE_PERCENT},  {14, 17, STYLE_DATE}, {18, 21, STYLE_TIME},
                  {22, 22, STYLE_DATE},    {27, 31, STYLE_DATE}, {32, 33, STYLE_TIME},
                  {34, 36, STYLE_DATE},    {45, 47, STYLE_TIME}, {50, 58, STYLE_DATE},
                  {67, 68, STYLE_PERCENT}, {71, 74, STYLE_DATE}, {75, 76, STYLE_TIME},
                  {77, 77, STYLE_DATE},    {78, 80, STYLE_TIME}, {81, 81, STYLE_DATE}};
    for (size_t i = 0; i < COUNT_OF(ranges); i++)
        memset(xlsx->format_styles + ranges[i].first, ranges[i].style,
               ranges[i].last - ranges[i].first + 1U);
}

/* An empty text leaves the value as it is. */
static bool read_index(xlsx_reader *xlsx, const char *what, const char *text, size_t count,
                       int64_t *value) {
    return !text[0] || (parse_integer(text, value) && *value >= 0 && (uint64_t)*value < count) ||
           FAIL_DAMAGED(xlsx->parts, "there is no %s \"%.40s\"", what, text);
}

static bool start_in_styles(void *reader, const char *element, const char **attributes) {
    xlsx_reader *xlsx = reader;
    const bool is_format = is_named(element, "numFmt");
    if (!is_format && !is_named(element, "xf")) {
        xlsx->parts->skips_element = !is_named(element, "styleSheet") &&
                                     !is_named(element, "numFmts") && !is_named(element, "cellXfs");
        return true;
    }
    int64_t id = 0;
    if (!read_index(xlsx, "number format", attribute(attributes, "numFmtId"), FORMAT_IDS, &id))
        return false;
    if (is_format) {
        xlsx->format_styles[id] = (uint8_t)style_of_code(attribute(attributes, "formatCode"));
        return true;
    }
    const bool is_1904 = xlsx->format_styles[id] == STYLE_DATE && xlsx->counts_from_1904;
    xlsx->cell_styles = grow(xlsx->cell_styles, xlsx->style_count, 1);
    xlsx->cell_styles[xlsx->style_count++] = is_1904 ? STYLE_DATE_1904 : xlsx->format_styles[id];
    return keep_bytes(xlsx->builder, 1, 1);
}

/* A string's text is in its t elements, but for those of phonetic runs. */
static bool start_in_string(void *reader, const char *element, const char **attributes) {
    (void)attributes;
    archive *parts = ((xlsx_reader *)reader)->parts;
    parts->collects_text = is_named(element, "t");
    parts->skips_element = is_named(element, "rPh");
    return true;
}

static bool end_in_strings(void *reader, const char *element) {
    xlsx_reader *xlsx = reader;
    xlsx->parts->collects_text = false;
    if (!is_named(element, "si"))
        return true;
    const char *text = unescape(collected_text(xlsx->parts));
    const size_t length = strlen(text);
    xlsx->parts->text_size = 0;
    if (!keep_bytes(xlsx->builder, 1, length + 1 + sizeof(uint32_t)))
        return false;
    add_cell(&xlsx->strings, text, length);
    return true;
}

static bool start_row(xlsx_reader *xlsx, const char *number) {
    const int64_t last = xlsx->row++;
    xlsx->column = 0;
    xlsx->in_row = true;
    return read_index(xlsx, "row", number, INT32_MAX, &xlsx->row) &&
           (xlsx->row > last ||
            FAIL_DAMAGED(xlsx->parts, "row %" PRId64 " is out of order", xlsx->row));
}

static bool place_cell(xlsx_reader *xlsx, const char *reference) {
    int64_t column = reference[0] ? 0 : xlsx->column + 1, row = xlsx->row;
    const char *rest = reference;
    for (; isalpha((unsigned char)*rest) && column <= MOST_COLUMNS; rest++)
        column = column * 26 + toupper(*rest) - 'A' + 1;
    /* A row without a number of its own takes that of its first cell. */
    if (column <= xlsx->column || column > MOST_COLUMNS || (*rest && !parse_integer(rest, &row)) ||
        row < xlsx->row || row > (xlsx->column == 0 ? INT32_MAX : xlsx->row))
        return FAIL_DAMAGED(xlsx->parts, "cell \"%.40s\" is out of place in row %" PRId64,
                            reference, xlsx->row);
    xlsx->row = row;
    xlsx->column = column;
    return true;
}

static bool start_cell(xlsx_reader *xlsx, const char **attributes) {
    int64_t style = 0;
    if (!read_index(xlsx, "style", attribute(attributes, "s"),
                    xlsx->style_count + !xlsx->style_count, &style))
        return false;
    xlsx->style = xlsx->style_count ? xlsx->cell_styles[style] : STYLE_PLAIN;
    strncpy(xlsx->type, attribute(attributes, "t"), sizeof xlsx->type - 1);
    free(xlsx->formula);
    xlsx->formula = NULL;
    xlsx->has_value = false;
    xlsx->in_cell = true;
    xlsx->parts->text_size = 0;
    return place_cell(xlsx, attribute(attributes, "r"));
}

static bool start_in_sheet(void *reader, const char *element, const char **attributes) {
    xlsx_reader *xlsx = reader;
    archive *parts = xlsx->parts;
    if (xlsx->in_cell) {
        const bool is_value = is_named(element, "v") || is_named(element, "is"),
                   is_formula = is_named(element, "f");
        parts->skips_element = is_named(element, "rPh") || is_named(element, "extLst") ||
                               (is_formula && xlsx->has_value);
        parts->collects_text = !parts->skips_element &&
                               (is_formula || is_named(element, "v") || is_named(element, "t"));
        parts->text_size = is_value ? 0 : parts->text_size;
        xlsx->has_value |= is_value;
        return true;
    }
    if (is_named(element, xlsx->in_row ? "c" : "row"))
        return xlsx->in_row ? start_cell(xlsx, attributes)
                            : start_row(xlsx, attribute(attributes, "r"));
    parts->skips_element =
        xlsx->in_row || !(is_named(element, "worksheet") || is_named(element, "sheetData"));
    return true;
}

static bool end_cell(xlsx_reader *xlsx) {
    char *stored = collected_text(xlsx->parts);
    const char *type = xlsx->type, *text = "";
    const bool is_text = is_named(type, "str") || is_named(type, "inlineStr");
    value_text shown;
    int64_t index = 0;
    /* Libraries that cannot calculate store nothing, or else 0 and a request to calculate. */
    if (xlsx->formula && (!xlsx->has_value || (!is_text && !stored[0]) ||
                          (xlsx->awaits_calculation && is_named(stored, "0"))))
        text = xlsx->formula;
    else if (is_text || !stored[0])
        text = unescape(stored);
    else if (!type[0] || is_named(type, "n"))
        text = show_number(stored, xlsx->style, &shown);
    else if (is_named(type, "b"))
        text = show_boolean(stored);
    else if (is_named(type, "d"))
        text = show_iso_time(stored, &shown);
    else if (!is_named(type, "s"))
        text = show_error(stored);
    else if (read_index(xlsx, "shared string", stored, xlsx->strings.cell_count, &index))
        text = cell_at(&xlsx->strings, 0, (size_t)index);
    else
        return false;
    xlsx->in_cell = false;
    return put_cells(xlsx->builder, (uint64_t)xlsx->row, (uint64_t)xlsx->column, 1, text);
}

static bool end_in_sheet(void *reader, const char *element) {
    xlsx_reader *xlsx = reader;
    xlsx->parts->collects_text = false;
    if (!xlsx->in_cell) {
        xlsx->in_row = false;
        return finish_row(xlsx->builder, 1);
    }
    if (is_named(element, "f") && !xlsx->formula)
        xlsx->formula = format_text("=%s", collected_text(xlsx->parts));
    return !is_named(element, "c") || end_cell(xlsx);
}

static bool read_sheet(xlsx_reader *xlsx, const listed_sheet *listed) {
    bool is_wanted;
    if (!begin_sheet(xlsx->builder, listed->title, &is_wanted))
        return false;
    xlsx->row = 0;
    for (size_t i = 0; i < xlsx->link_count; i++)
        if (is_named(xlsx->links[i].id, listed->id))
            return !is_wanted || !is_named(xlsx->links[i].type, "worksheet") ||
                   read_part(xlsx->parts, xlsx->links[i].path, start_in_sheet, end_in_sheet, xlsx);
    /* Excel lists old macro modules as sheets that lead nowhere. */
    return !listed->id[0] ||
           FAIL_DAMAGED(xlsx->parts, "the sheet \"%s\" is missing", listed->title);
}

/* Some writers link to a part that they leave out. A cell that needs it is then refused. */
static bool read_linked(xlsx_reader *xlsx, const char *type, start_handler *start,
                        end_handler *end) {
    for (size_t i = 0; i < xlsx->link_count; i++)
        if (is_named(xlsx->links[i].type, type))
            return !has_part(xlsx->parts, xlsx->links[i].path) ||
                   read_part(xlsx->parts, xlsx->links[i].path, start, end, xlsx);
    return true;
}

static bool read_parts(xlsx_reader *xlsx) {
    archive *parts = xlsx->parts;
    if (has_part(parts, "_rels/.rels") &&
        !read_part(parts, "_rels/.rels", start_in_root, NULL, xlsx))
        return false;
    const char *path = xlsx->main_path, *name = base_name(path);
    if (ends_with(path, ".bin"))
        return FAIL(parts->why, "this is a binary workbook (.xlsb); save it as .xlsx or CSV");
    if (!has_part(parts, path))
        return FAIL_NO_WORKBOOK(parts);
    char *links_path = format_text("%.*s_rels/%s.rels", (int)(name - path), path, name);
    bool ok = read_part(parts, path, start_in_main, NULL, xlsx) &&
              read_part(parts, links_path, start_in_links, NULL, xlsx) &&
              read_linked(xlsx, "styles", start_in_styles, NULL) &&
              read_linked(xlsx, "sharedStrings", start_in_string, end_in_strings);
    free(links_path);
    for (size_t i = 0; ok && i < xlsx->sheet_count; i++)
        ok = read_sheet(xlsx, &xlsx->sheets[i]);
    return ok;
}

bool read_xlsx(sheet_builder *builder) {
    xlsx_reader *xlsx = allocate(1, sizeof *xlsx);
    xlsx->builder = builder;
    xlsx->parts = &builder->parts;
    xlsx->main_path = copy_text("xl/workbook.xml");
    set_built_in_formats(xlsx);
    begin_row(&xlsx->strings, 1);
    const bool ok = read_parts(xlsx);
    for (size_t i = 0; i < xlsx->link_count; i++) {
        free(xlsx->links[i].id);
        free(xlsx->links[i].type);
        free(xlsx->links[i].path);
    }
    for (size_t i = 0; i < xlsx->sheet_count; i++) {
        free(xlsx->sheets[i].title);
        free(xlsx->sheets[i].id);
    }
    free(xlsx->main_path);
    free(xlsx->links);
    free(xlsx->sheets);
    free(xlsx->cell_styles);
    free(xlsx->formula);
    free_sheet(&xlsx->strings);
    free(xlsx);
    return ok;
}
