#include "input/text/field.h"

#include "base/sorting.h"
#include "base/spelling.h"
#include "base/text.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum {
    LONGEST_NAME = 250,
    MOST_KINDS = 3
};

bool parse_json(const source *file, field *root, failure *why) {
    json_error_t error;
    *root = (field){.file = file};
    root->value =
        json_loadb(file->text, file->size, JSON_REJECT_DUPLICATES | JSON_DECODE_ANY, &error);
    if (!root->value)
        return FAIL(why,
                    "%s:%d:%d: not valid JSON: %s; look there for a stray or missing comma, "
                    "quote or bracket (JSON has no comments)",
                    file->name, error.line, error.column, error.text);
    return true;
}

field member(const field *object, const char *key) {
    return (field){json_object_get(object->value, key), object->file, object, key, 0};
}

field element(const field *array, size_t index) {
    return (field){json_array_get(array->value, index), array->file, array, NULL, index};
}

const char *skip_past(const char *text, char wanted) {
    bool quoted = false;
    for (int32_t depth = 0; *text && (quoted || depth > 0 || *text != wanted); text++) {
        if (quoted && *text == '\\')
            text++;
        else if (*text == '"')
            quoted = !quoted;
        else if (!quoted)
            depth += (*text == '{' || *text == '[') - (*text == '}' || *text == ']');
    }
    return *text ? text + 1 : text;
}

/* jansson keeps no positions, but it keeps an object's keys in the order of the text. */
static size_t rank_in_parent(const field *place) {
    if (!place->key)
        return place->index;
    json_t *object = place->parent->value;
    size_t rank = 0;
    for (void *entry = json_object_iter(object);
         entry && strcmp(json_object_iter_key(entry), place->key) != 0;
         entry = json_object_iter_next(object, entry))
        rank++;
    return rank;
}

/* Writes the path of keys, and returns where the value begins; for an absent one, its parent. */
static const char *trace(const field *place, FILE *path) {
    const char *text = place->parent ? trace(place->parent, path) : place->file->text;
    if (place->key)
        fprintf(path, "%s%.80s", ftell(path) > 0 ? "." : "", place->key);
    else if (place->parent)
        fprintf(path, "[%zu]", place->index);
    if (place->parent && place->value) {
        text++;
        for (size_t rank = rank_in_parent(place); rank > 0; rank--)
            text = skip_past(text, ',');
        if (place->key)
            text = skip_past(text, ':');
    }
    return text + strspn(text, " \t\n");
}

char *number_as_written(const field *place) {
    text_buffer path;
    const char *text = trace(place, open_buffer(&path));
    free(close_buffer(&path));
    return copy_start(text, strspn(text, "0123456789+-.eE"));
}

void locate_field(const field *place, failure *why) {
    text_buffer buffer;
    const char *position = trace(place, open_buffer(&buffer));
    char *path = close_buffer(&buffer);
    locate_failure(why, "%s:%zu%s%s", place->file->name, line_at(place->file, position),
                   path[0] ? ": " : "", path);
    free(path);
}

/* Completes a failure that so far says what was expected. */
static bool reject(const field *place, failure *why) {
    const failure expected = *why;
    if (!place->value)
        return FAIL_FIELD(place, why, "missing; add it, as %s", expected.text);
    char *found = allocated(json_dumps(place->value, JSON_ENCODE_ANY | JSON_REAL_PRECISION(15)));
    describe_failure(why, "expected %s, but found %.60s", expected.text, found);
    free(found);
    return FAIL_IN(place, why);
}

#define REJECT(place, why, ...) (describe_failure(why, __VA_ARGS__), reject(place, why), false)

bool expect_object(const field *place, const char *const *keys, failure *why) {
    if (!json_is_object(place->value))
        return REJECT(place, why, "an object in { }");
    const char *key;
    json_t *value;
    json_object_foreach(place->value, key, value) {
        size_t i = 0;
        while (keys && keys[i] && strcmp(keys[i], key) != 0)
            i++;
        if (keys && !keys[i]) {
            const field unknown = member(place, key);
            describe_unknown(why, "key", key, keys);
            return FAIL_IN(&unknown, why);
        }
    }
    return true;
}

bool expect_one_of(const field *place, const char *const *const *keys, size_t kind_count,
                   size_t *kind, failure *why) {
    const char *telling[MOST_KINDS + 1] = {0};
    size_t present = 0;
    for (size_t i = 0; i < kind_count && i < MOST_KINDS; i++) {
        telling[i] = keys[i][0];
        if (json_object_get(place->value, telling[i])) {
            *kind = i;
            present++;
        }
    }
    if (present == 1)
        return expect_object(place, keys[*kind], why);
    /* Perhaps the telling key is misspelt. */
    const char *key;
    json_t *value;
    json_object_foreach(place->value, key, value) {
        for (size_t i = 0; present == 0 && telling[i]; i++) {
            if (edit_distance(key, telling[i]) <= 2) {
                const field unknown = member(place, key);
                describe_unknown(why, "key", key, telling);
                return FAIL_IN(&unknown, why);
            }
        }
    }
    return REJECT(place, why, "an object with either \"%s\" or \"%s%s%s\"", telling[0], telling[1],
                  telling[2] ? "\" or \"" : "", telling[2] ? telling[2] : "");
}

bool expect_list(const field *place, failure *why) {
    return json_array_size(place->value) > 0 || REJECT(place, why, "a list in [ ] of one or more");
}

bool expect_integer(const field *place, int64_t minimum, int64_t maximum, int64_t *value,
                    failure *why) {
    const double real = json_real_value(place->value);
    const bool whole_real =
        json_is_real(place->value) && real == floor(real) && fabs(real) < 0x1p53;
    *value = whole_real ? (int64_t)real : json_integer_value(place->value);
    if ((whole_real || json_is_integer(place->value)) && *value >= minimum && *value <= maximum)
        return true;
    return REJECT(place, why, "a whole number from %" PRId64 " to %" PRId64, minimum, maximum);
}

bool expect_number(const field *place, double minimum, double maximum, double *value,
                   failure *why) {
    *value = json_number_value(place->value);
    if (json_is_number(place->value) && *value >= minimum && *value <= maximum)
        return true;
    if (isinf(maximum))
        return REJECT(place, why, "a number");
    return REJECT(place, why, "a number from %g to %g", minimum, maximum);
}

bool expect_boolean(const field *place, bool *value, failure *why) {
    *value = json_is_true(place->value);
    return json_is_boolean(place->value) || REJECT(place, why, "true or false");
}

bool expect_text(const field *place, const char **text, failure *why) {
    *text = json_string_value(place->value);
    return *text || REJECT(place, why, "text in double quotes");
}

bool is_valid_name(const char *text) {
    char *printable = printable_copy(text);
    const bool one_line = strcmp(printable, text) == 0;
    free(printable);
    return one_line && text[strspn(text, " ")] && count_characters(text) <= LONGEST_NAME;
}

bool expect_name(const field *place, const char **name, failure *why) {
    return expect_text(place, name, why) &&
           (is_valid_name(*name) ||
            REJECT(place, why, "one line of 1 to %d printable characters", LONGEST_NAME));
}

bool expect_integer_set(const field *place, int64_t minimum, int64_t maximum, int64_t **values,
                        size_t *count, failure *why) {
    *count = json_array_size(place->value);
    *values = allocate(*count, sizeof **values);
    if (!expect_list(place, why))
        return false;
    for (size_t i = 0; i < *count; i++) {
        const field entry = element(place, i);
        if (!expect_integer(&entry, minimum, maximum, &(*values)[i], why))
            return false;
    }
    qsort(*values, *count, sizeof **values, compare_integers);
    for (size_t i = 1; i < *count; i++)
        if ((*values)[i] == (*values)[i - 1])
            return FAIL_FIELD(place, why, "%" PRId64 " is listed twice; remove one", (*values)[i]);
    return true;
}

static void write_value(FILE *out, const json_t *value) {
    const double real = json_real_value(value);
    for (size_t i = 0; i < json_array_size(value); i++) {
        fputs(i > 0 ? " " : "", out);
        write_value(out, json_array_get(value, i));
    }
    if (json_is_string(value))
        fputs(json_string_value(value), out);
    else if (json_is_real(value)) /* fifteen digits drop the error of binary fractions */
        fprintf(out, real == floor(real) && fabs(real) < 1e18 ? "%.1f" : "%.15g", real);
    else if (value && !json_is_null(value) && !json_is_array(value))
        json_dumpf(value, out, JSON_ENCODE_ANY);
}

char *json_text(const json_t *value) {
    if (json_is_string(value))
        return copy_text(json_string_value(value));
    text_buffer buffer;
    write_value(open_buffer(&buffer), value);
    return close_buffer(&buffer);
}

json_t *pack_integers(const int64_t *values, size_t count) {
    json_t *list = json_array();
    for (size_t i = 0; i < count; i++)
        json_array_append_new(list, json_integer(values[i]));
    return list;
}

json_t *pack_text(const char *text) {
    char *printable = printable_copy(text);
    json_t *packed = json_string(printable);
    free(printable);
    return packed;
}

size_t number_key(json_t *numbers, const char *key) {
    if (!json_object_get(numbers, key))
        json_object_set_new_nocheck(numbers, key,
                                    json_integer((json_int_t)json_object_size(numbers)));
    return (size_t)json_integer_value(json_object_get(numbers, key));
}
