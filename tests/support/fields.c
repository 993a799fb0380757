#include "support/fields.h"

#include "base/text.h"

#include <csv.h>
#include <jansson.h>

typedef struct {
    const char *path;
    json_t *names; /* the keys of an object */
    json_t *rows;  /* objects */
} table;

static void add_cell(void *text, size_t size, void *lines) {
    json_array_append_new(json_array_get(lines, json_array_size(lines) - 1),
                          json_stringn_nocheck(text, size));
}

static void add_line(int terminator, void *lines) {
    (void)terminator;
    json_array_append_new(lines, json_array());
}

static void read_csv(table *file, const char *text) {
    json_t *lines = json_pack("[[]]");
    struct csv_parser parser;
    csv_init(&parser, CSV_STRICT | CSV_STRICT_FINI | CSV_APPEND_NULL);
    REQUIRE(csv_parse(&parser, text, strlen(text), add_cell, add_line, lines) == strlen(text) &&
                csv_fini(&parser, add_cell, add_line, lines) == 0,
            "%s:%zu: not valid CSV", file->path, json_array_size(lines));
    csv_free(&parser);
    const json_t *headings = json_array_get(lines, 0);
    for (size_t i = 0; i + 1 < json_array_size(lines); i++) {
        const json_t *cells = json_array_get(lines, i);
        json_t *row = i == 0 ? file->names : json_object();
        for (size_t c = 0; c < json_array_size(cells); c++)
            json_object_set(row, json_string_value(json_array_get(headings, c)),
                            json_array_get(cells, c));
        REQUIRE(json_array_size(cells) == json_array_size(headings) &&
                    json_object_size(row) == json_array_size(headings),
                "%s:%zu: not one field for each heading", file->path, i + 1);
        if (i > 0)
            json_array_append_new(file->rows, row);
    }
    json_decref(lines);
}

/* Puts the numbers of valid JSON in quotes, since a double would lose digits. */
static const char *quote_numbers(const char *json, size_t size) {
    text_buffer buffer;
    FILE *quoted = open_buffer(&buffer);
    bool is_in_string = false;
    for (size_t at = 0, length; at < size; at += length) {
        const bool is_number = !is_in_string && strchr("-0123456789", json[at]);
        is_in_string ^= json[at] == '"';
        length = is_number ? strspn(json + at, "-+.eE0123456789") : 1 + (size_t)(json[at] == '\\');
        if (is_number)
            fprintf(quoted, "\"%.*s\"", (int)length, json + at);
        else
            fwrite(json + at, 1, length, quoted);
    }
    return kept(close_buffer(&buffer));
}

static void read_json(table *file, const char *text) {
    for (json_error_t error; *text; text += strspn(text, "\n")) {
        json_t *value = json_loads(text, JSON_REJECT_DUPLICATES | JSON_DISABLE_EOF_CHECK, &error);
        REQUIRE(value, "%s: %s, in: %.1000s", file->path, error.text, text);
        json_decref(value);
        value = json_loads(quote_numbers(text, (size_t)error.position), 0, NULL);
        (json_is_array(value) ? json_array_extend : json_array_append)(file->rows, value);
        json_decref(value);
        text += error.position;
    }
    for (size_t i = 0; i < json_array_size(file->rows); i++)
        json_object_update(file->names, json_array_get(file->rows, i));
}

static table read_table(const char *path) {
    table file = {path, json_object(), json_array()};
    const char *text = get(path);
    (*text == '{' || *text == '[' ? read_json : read_csv)(&file, text);
    return file;
}

static void free_table(table *file) {
    json_decref(file->names);
    json_decref(file->rows);
}

static const char *text_of(const json_t *value) {
    if (!value || json_is_string(value))
        return value ? json_string_value(value) : "";
    if (!json_is_array(value))
        return kept(allocated(json_dumps(value, JSON_ENCODE_ANY)));
    text_buffer buffer;
    FILE *items = open_buffer(&buffer);
    for (size_t i = 0; i < json_array_size(value); i++)
        fprintf(items, "%s%s", i ? " " : "", text_of(json_array_get(value, i)));
    return kept(close_buffer(&buffer));
}

static const char *field(const table *file, size_t row, const char *name, size_t length) {
    REQUIRE(json_object_getn(file->names, name, length), "%s has no field \"%.*s\", only %s",
            file->path, (int)length, name, field_names(file->path));
    return text_of(json_object_getn(json_array_get(file->rows, row), name, length));
}

static bool meets(const table *file, size_t row, const char *conditions) {
    bool meets_all = true;
    while (*conditions) {
        const size_t name_length = strcspn(conditions, "!=");
        const bool is_negated = conditions[name_length] == '!';
        REQUIRE(conditions[name_length + is_negated] == '=', "\"%s\" is no condition", conditions);
        const char *wanted = conditions + name_length + is_negated + 1;
        const char *next = strstr(wanted, ", ");
        const size_t length = next ? (size_t)(next - wanted) : strlen(wanted);
        const char *actual = field(file, row, conditions, name_length);
        meets_all &=
            (strlen(actual) == length && memcmp(actual, wanted, length) == 0) != is_negated;
        conditions = next ? next + 2 : "";
    }
    return meets_all;
}

const char *fields(const char *path, const char *where, const char *names) {
    table file = read_table(path);
    text_buffer buffer;
    FILE *list = open_buffer(&buffer);
    const char *separator = "";
    for (size_t row = 0; row < json_array_size(file.rows); row++) {
        if (!meets(&file, row, where))
            continue;
        for (const char *name = names; *name; name += *name == ',') {
            const size_t length = strcspn(name, ",");
            fprintf(list, "%s%s", name == names ? separator : ",", field(&file, row, name, length));
            name += length;
        }
        separator = " ";
    }
    free_table(&file);
    return kept(close_buffer(&buffer));
}

size_t row_count(const char *path, const char *where) {
    table file = read_table(path);
    size_t count = 0;
    for (size_t row = 0; row < json_array_size(file.rows); row++)
        count += meets(&file, row, where);
    free_table(&file);
    return count;
}

const char *field_names(const char *path) {
    table file = read_table(path);
    const char *list = "";
    for (void *at = json_object_iter(file.names); at; at = json_object_iter_next(file.names, at))
        list = formatted("%s%s%s", list, *list ? "," : "", json_object_iter_key(at));
    free_table(&file);
    return list;
}

bool has_field(const char *path, const char *name) {
    return strstr(formatted(",%s,", field_names(path)), formatted(",%s,", name)) != NULL;
}

void read_numbers(const char *path, const char *where, const char *name, double *values,
                  size_t count) {
    const char *list = fields(path, where, name), *rest = list;
    size_t found = 0;
    for (char *end; found < count; found++, rest = end) {
        values[found] = strtod(rest, &end);
        if (end == rest)
            break;
    }
    REQUIRE(found == count && !*rest, "%s, where %s: %s is \"%.1000s\", not %zu number%s", path,
            where, name, list, count, plural(count));
}

double number(const char *path, const char *where, const char *name) {
    double value = 0;
    read_numbers(path, where, name, &value, 1);
    return value;
}

double mean_deviation_pct(const char *path, const char *where) {
    const size_t count = row_count(path, where);
    double *costs = allocate(2 * count, sizeof *costs), *references = costs + count, sum = 0;
    read_numbers(path, where, "cost", costs, count);
    read_numbers(path, where, "reference", references, count);
    for (size_t i = 0; i < count; i++)
        sum += 100 * (costs[i] - references[i]) / references[i];
    free(costs);
    return sum / (double)count;
}

int64_t json_out(const char *key) {
    json_t *object = json_loads(get(PRINTED), JSON_REJECT_DUPLICATES, NULL);
    REQUIRE(json_is_integer(json_object_get(object, key)), "no integer %s in: %.1000s", key,
            get(PRINTED));
    const int64_t value = json_integer_value(json_object_get(object, key));
    json_decref(object);
    return value;
}

const char *row_mismatch(const char *path, const char *where, const char *values) {
    table file = read_table(path);
    const char *mismatch = formatted("%s has no row with %s:\n%.1500s", path, where, get(path));
    for (size_t row = 0; row < json_array_size(file.rows); row++) {
        if (!meets(&file, row, where))
            continue;
        mismatch = meets(&file, row, values)
                       ? NULL
                       : formatted("%s: row %zu should have %s, but is %.1500s", path, row + 1,
                                   values, text_of(json_array_get(file.rows, row)));
        if (mismatch)
            break;
    }
    free_table(&file);
    return mismatch;
}

static table untimed_runs(const char *folder) {
    table runs = read_table(formatted("%s/runs.csv", folder));
    REQUIRE(json_array_size(runs.rows) > 0, "%s has no run", runs.path);
    for (size_t row = 0; row < json_array_size(runs.rows); row++)
        json_object_del(json_array_get(runs.rows, row), "time_s");
    return runs;
}

bool same_runs(const char *folder, const char *other) {
    table ours = untimed_runs(folder), theirs = untimed_runs(other);
    const bool are_same = json_equal(ours.rows, theirs.rows);
    free_table(&ours);
    free_table(&theirs);
    return are_same;
}
