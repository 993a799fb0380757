/* Checked access to a JSON document. A field knows its way from the root, so that an error can name
 * the file, the line and the key. */
#ifndef INPUT_TEXT_FIELD_H
#define INPUT_TEXT_FIELD_H

#include "input/text/decode.h"

#include <jansson.h>
#include <stdint.h>

typedef struct field {
    json_t *value; /* NULL if the key is absent */
    const source *file;
    const struct field *parent;
    const char *key; /* NULL for an array's element */
    size_t index;
} field;

/* The caller releases root->value with json_decref. */
bool parse_json(const source *file, field *root, failure *why);

/* In a document's text: past the next `wanted` character outside all strings and brackets. */
const char *skip_past(const char *text, char wanted);

field member(const field *object, const char *key);
field element(const field *array, size_t index);

/* A number as the document has it, since a double keeps only 15 digits. The caller frees it. */
char *number_as_written(const field *place);

/* Puts the field's place in front of the failure's text. */
void locate_field(const field *place, failure *why);
#define FAIL_IN(place, why) (locate_field(place, why), false)
#define FAIL_FIELD(place, why, ...) (describe_failure(why, __VA_ARGS__), FAIL_IN(place, why))

/* Each fails if the field is absent or holds anything else. `keys` ends with NULL. */
bool expect_object(const field *place, const char *const *keys, failure *why);
/* An object of one of several kinds, each with its own keys, the first of which tells the kind. */
bool expect_one_of(const field *place, const char *const *const *keys, size_t kind_count,
                   size_t *kind, failure *why);
bool expect_list(const field *place, failure *why); /* not empty */
bool expect_integer(const field *place, int64_t minimum, int64_t maximum, int64_t *value,
                    failure *why);
bool expect_number(const field *place, double minimum, double maximum, double *value, failure *why);
bool expect_boolean(const field *place, bool *value, failure *why);
bool expect_text(const field *place, const char **text, failure *why);
/* Text that can head a column: one line, neither empty nor very long. */
bool is_valid_name(const char *text);
bool expect_name(const field *place, const char **name, failure *why);
/* A list of distinct integers, sorted into a new array that the caller frees in any event. */
bool expect_integer_set(const field *place, int64_t minimum, int64_t maximum, int64_t **values,
                        size_t *count, failure *why);

/* As a cell would hold it: a list becomes its values with spaces between. The caller frees it. */
char *json_text(const json_t *value);
/* Whatever its bytes, which need not be UTF-8. */
json_t *pack_text(const char *text);
json_t *pack_integers(const int64_t *values, size_t count);
/* Numbers keys from 0 as they first come, in an object that starts empty. */
size_t number_key(json_t *numbers, const char *key);

#endif
