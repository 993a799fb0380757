/* The tables in a JSON document: lists of records or of lists, and objects with a list for each
 * column. They may stand at its top, under keys, or several in a list. */
#include "input/cells/cells.h"

#include "base/text.h"
#include "input/text/field.h"

#include <inttypes.h>
#include <string.h>

/* A value, and where it begins, since jansson keeps no positions. */
typedef struct entry {
    json_t *value; /* NULL past the last */
    const char *key;
    text_position at;
    const struct entry *parent;
    void *iterator;
    size_t index;
} entry;

typedef struct {
    const source *file;
    const table_kind *kind;
    sheet_list *found;
} json_reader;

static bool is_container(const json_t *value) {
    return json_is_array(value) || json_is_object(value);
}

static void arrive(entry *item, const char *text) {
    item->key = item->iterator ? json_object_iter_key(item->iterator) : NULL;
    item->value = item->iterator ? json_object_iter_value(item->iterator)
                                 : json_array_get(item->parent->value, item->index);
    text = item->key ? skip_past(text, ':') : text;
    advance(&item->at, text + strspn(text, " \t\n"));
}

static entry first_entry(const entry *parent) {
    entry item = {.at = parent->at, .parent = parent, .iterator = json_object_iter(parent->value)};
    arrive(&item, parent->at.text + 1);
    return item;
}

static void next_entry(entry *item) {
    json_t *container = item->parent->value;
    item->iterator = item->iterator ? json_object_iter_next(container, item->iterator) : NULL;
    if (++item->index < json_array_size(container) + json_object_size(container))
        arrive(item, skip_past(item->at.text, ','));
    else
        item->value = NULL;
}

static void add_text(input_sheet *sheet, const char *text) {
    add_cell(sheet, text, strlen(text));
}

static void add_value(input_sheet *sheet, const json_t *value) {
    char digits[24];
    /* A document may hold millions of integers. */
    if (json_is_integer(value)) {
        add_cell(sheet, digits,
                 (size_t)sprintf(digits, "%" PRId64, (int64_t)json_integer_value(value)));
        return;
    }
    char *text = json_text(value);
    add_text(sheet, text);
    free(text);
}

/* What an object holds. */
typedef struct {
    size_t core_values, core_lists; /* under keys that name a core role */
    size_t lists, nested;           /* containers of plain values, and of containers */
} contents;

static bool is_nested(json_t *value) {
    return is_container(json_is_object(value) ? json_object_iter_value(json_object_iter(value))
                                              : json_array_get(value, 0));
}

static contents survey(const table_kind *kind, json_t *object) {
    contents seen = {0};
    const char *key;
    json_t *value;
    json_object_foreach(object, key, value) {
        const column_role role = meaning_of(kind, key).role;
        const bool is_core = kind->core & ROLE_BIT(role);
        const contents inside = json_is_object(value) ? survey(kind, value) : (contents){0};
        if (is_nested(value) || inside.core_values + inside.core_lists + inside.nested > 0)
            seen.nested++;
        else if (!is_container(value) || role == ROLE_SEQUENCE)
            seen.core_values += is_core;
        else
            *(is_core ? &seen.core_lists : &seen.lists) += 1;
    }
    return seen;
}

static bool has_columns(contents seen) {
    return seen.core_lists > 1 ||
           (seen.core_values + seen.nested == 0 && seen.core_lists + seen.lists > 1);
}

static bool is_row(const table_kind *kind, json_t *value) {
    if (!json_is_object(value))
        return !is_nested(value);
    const contents seen = survey(kind, value);
    return !has_columns(seen) && (seen.core_values > 0 || seen.nested == 0);
}

/* The nearest object's values come first. A list gives a fact for each of its elements. */
static input_sheet *begin_sheet(const json_reader *reader, const entry *table,
                                const entry *around) {
    input_sheet *sheet = add_sheet(reader->found, copy_text(reader->file->name));
    text_buffer title;
    FILE *out = open_buffer(&title);
    for (const entry *step = table; step; step = step->parent)
        fprintf(out, "%s%s", step->key && ftell(out) > 0 ? " " : "", or_empty(step->key));
    sheet->title = close_buffer(&title);
    for (; around; around = around->parent) {
        const char *key;
        json_t *value;
        json_object_foreach(around->value, key, value) {
            if (json_is_object(value) || is_nested(value) ||
                (around == table && json_is_array(value)))
                continue;
            for (size_t i = 0; i < (json_is_array(value) ? json_array_size(value) : 1); i++) {
                char *text = json_text(json_is_array(value) ? json_array_get(value, i) : value);
                add_fact(sheet, key, text,
                         around == table || (table->key && around == table->parent));
                free(text);
            }
        }
    }
    return sheet;
}

static void begin_entry(input_sheet *sheet, const entry *item) {
    sheet->last_line = item->at.line;
    begin_row(sheet, item->at.line);
}

/* A row of empty cells stays, so that no record is lost. */
static bool end_entry(input_sheet *sheet, failure *why) {
    const size_t row = sheet->row_count - 1;
    if (filled_width(sheet, row) == 0)
        add_text(sheet, "-");
    return end_row(sheet, why) || FAIL_AT(why, "%s:%" PRIu32, sheet->name, sheet->rows[row].line);
}

/* The column of each key. Keys for one of a job's values share one, unless a record has both. */
static void collect_keys(const table_kind *kind, json_t *record, json_t *columns,
                         input_sheet *sheet) {
    const char *key;
    json_t *value;
    json_object_foreach(record, key, value) {
        if (json_object_get(columns, key))
            continue;
        const column_role role = meaning_of(kind, key).role;
        uint32_t column = ROLE_BIT(role) & VALUE_ROLES ? 0 : sheet->rows[0].count;
        while (column < sheet->rows[0].count &&
               (meaning_of(kind, cell_at(sheet, 0, column)).role != role ||
                json_object_get(record, cell_at(sheet, 0, column))))
            column++;
        json_object_set_new(columns, key, json_integer(column));
        if (column == sheet->rows[0].count)
            add_text(sheet, key);
    }
}

/* `cells` has room for each column, and is left empty. */
static void add_record(input_sheet *sheet, json_t *record, const json_t *columns, json_t **cells) {
    const char *key;
    json_t *value;
    json_object_foreach(record, key, value) {
        cells[json_integer_value(json_object_get(columns, key))] = value;
    }
    for (size_t i = sheet->rows[sheet->row_count - 1].count; i < sheet->rows[0].count; i++) {
        add_value(sheet, cells[i]);
        cells[i] = NULL;
    }
}

/* Records under a row of their keys, or lists under those of a "columns" beside them. `row` is the
 * first; if that is the table itself, it is the only one. */
static bool take_rows(const json_reader *reader, const entry *table, entry row, failure *why) {
    input_sheet *sheet = begin_sheet(reader, table, table->parent);
    const json_t *names = table->parent ? json_object_get(table->parent->value, "columns") : NULL;
    const bool is_single = row.value == table->value, has_records = json_is_object(row.value);
    const bool is_keyed = !is_single && row.key;
    json_t *columns = json_object(), *record;
    const char *key;
    begin_entry(sheet, table);
    if (is_keyed && has_records)
        add_text(sheet, reader->kind->roles & ROLE_BIT(ROLE_NAME) ? "label" : "");
    for (size_t i = 0; has_records && i <= json_array_size(table->value); i++)
        collect_keys(reader->kind, i ? json_array_get(table->value, i - 1) : row.value, columns,
                     sheet);
    json_object_foreach(is_keyed && has_records ? table->value : NULL, key, record) {
        collect_keys(reader->kind, record, columns, sheet);
    }
    for (size_t i = 0; !has_records && i < json_array_size(names); i++)
        add_value(sheet, json_array_get(names, i));
    json_t **cells = allocate(sheet->rows[0].count, sizeof(json_t *));
    bool ok = end_row(sheet, why);
    while (ok && row.value) {
        begin_entry(sheet, &row);
        if (is_keyed && row.key)
            add_text(sheet, row.key);
        if (has_records && sheet->row_count > 1)
            add_record(sheet, row.value, columns, cells);
        for (size_t i = 0; i < json_array_size(row.value); i++)
            add_value(sheet, json_array_get(row.value, i));
        ok = ((is_container(row.value) && json_is_object(row.value) == has_records) ||
              FAIL(why, "%s:%zu: entry %zu is not %s, as the first is; correct it", sheet->name,
                   row.at.line, row.index + 1,
                   has_records ? "an object in { }" : "a list in [ ]")) &&
             end_entry(sheet, why);
        if (is_single)
            break;
        next_entry(&row);
    }
    free(cells);
    json_decref(columns);
    return ok;
}

/* Each list is a row under its key, so the table lies on its side. A map from the job, as pandas
 * writes, follows the order of the first. */
static bool take_lists(const json_reader *reader, const entry *table, failure *why) {
    input_sheet *sheet = begin_sheet(reader, table, table);
    json_t *first_map = NULL, *value;
    bool ok = true;
    for (entry list = first_entry(table); ok && list.value; next_entry(&list)) {
        const bool is_known = meaning_of(reader->kind, list.key).role != ROLE_NONE;
        if (!list.key || !is_container(list.value) ||
            (!is_known && (is_nested(list.value) || (json_is_object(list.value) && !first_map))))
            continue;
        begin_entry(sheet, &list);
        add_text(sheet, list.key);
        for (size_t i = 0; i < json_array_size(list.value); i++)
            add_value(sheet, json_array_get(list.value, i));
        first_map = first_map || !json_is_object(list.value) ? first_map : list.value;
        const char *key;
        json_object_foreach(json_is_object(list.value) ? first_map : NULL, key, value) {
            add_value(sheet, json_object_get(list.value, key));
        }
        if (is_known && json_object_size(list.value) > json_object_size(first_map))
            add_text(sheet, "-");
        ok = end_entry(sheet, why);
    }
    return ok;
}

static bool is_usual_holder(const entry *item) {
    return item->key &&
           is_any_of(item->key,
                     TEXTS("jobs", "tasks", "instances", "instance", "data", "results")) &&
           (json_is_object(item->value) || is_nested(item->value));
}

static bool take_value(const json_reader *reader, const entry *place, failure *why) {
    const table_kind *kind = reader->kind;
    const entry first = first_entry(place);
    const contents seen = survey(kind, place->value);
    if (has_columns(seen))
        return take_lists(reader, place, why);
    const bool holds_records = seen.nested == json_object_size(place->value) &&
                               json_is_object(first.value) && is_row(kind, first.value) &&
                               survey(kind, first.value).core_values > 0;
    if (json_is_array(place->value) ? is_container(first.value) && is_row(kind, first.value)
                                    : holds_records)
        return take_rows(reader, place, first, why);
    if (first.key && is_row(kind, place->value))
        return take_rows(reader, place, *place, why);
    bool has_holder = false, ok = true;
    for (entry item = first; item.value; next_entry(&item))
        has_holder |= is_usual_holder(&item);
    for (entry item = first; ok && item.value; next_entry(&item)) {
        /* In a list, every entry counts, since to pass over one would renumber the rest. */
        const bool is_listed = !item.key && is_container(first.value);
        const size_t before = reader->found->count;
        const bool is_table =
            is_container(item.value) &&
            (!is_row(kind, item.value) || survey(kind, item.value).core_values > 0);
        if (has_holder ? is_usual_holder(&item) : is_table)
            ok = take_value(reader, &item, why);
        if (ok && is_listed && reader->found->count == before)
            ok = FAIL(why, "%s:%zu: entry %zu holds no table, as the first does; correct it",
                      reader->file->name, item.at.line, item.index + 1);
        if (has_holder && reader->found->count > before)
            break;
    }
    return ok;
}

/* Lines of comment, and the fences of pasted code, become blanks. Records on a line each (JSON
 * Lines) become a list. Every line keeps its number. */
static source as_one_document(const source *file) {
    const bool has_lines = strncmp(file->text, "{\"", 2) == 0 && strstr(file->text, "}\n{");
    char *text = allocate((1 + has_lines) * (file->size + 1), 1), *out = text;
    for (const char *line = file->text, *end; *line; line = end + (*end == '\n')) {
        const char *first = line + strspn(line, " \t");
        end = end_of_line(line);
        if (has_lines && *line == '{')
            *out++ = line == file->text ? '[' : ',';
        if (!strchr("#%`", *first) && strncmp(first, "//", 2) != 0)
            out = (char *)memcpy(out, line, (size_t)(end - line)) + (end - line);
        if ((*end && end[1]) || has_lines)
            *out++ = *end && end[1] ? '\n' : ']';
    }
    return (source){.name = file->name, .text = text, .size = (size_t)(out - text)};
}

bool split_json(const source *file, const table_kind *kind, sheet_list *found, bool *is_json,
                failure *why) {
    *is_json = false;
    if (!strpbrk(file->text, "{["))
        return true;
    const source plain = as_one_document(file);
    entry top = {.at = {plain.text, 1}};
    advance(&top.at, plain.text + strspn(plain.text, " \t\n"));
    const char *first = top.at.text, *inside = first + strspn(first, "[{ \t\n");
    field root = {0};
    *is_json = inside > first && parse_json(&plain, &root, why);
    top.value = root.value;
    /* Without a key, it may be a title in brackets, or a list in another language. */
    const bool has_key =
        (*inside == '"' || *inside == '\'') && memchr(first, '{', (size_t)(inside - first));
    const bool ok = *is_json ? take_value(&(json_reader){file, kind, found}, &top, why) : !has_key;
    json_decref(root.value);
    free(plain.text);
    return ok;
}
