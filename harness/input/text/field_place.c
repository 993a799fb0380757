/* Parsing a document and finding a field in its text, since jansson keeps no positions. */
#include "input/text/field.h"

#include <string.h>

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

/* jansson keeps an object's keys in the order of the text. */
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
    return allocated(strndup(text, strspn(text, "0123456789+-.eE")));
}

void locate_field(const field *place, failure *why) {
    text_buffer buffer;
    const char *position = trace(place, open_buffer(&buffer));
    char *path = close_buffer(&buffer);
    locate_failure(why, "%s:%zu%s%s", place->file->name, line_at(place->file, position),
                   path[0] ? ": " : "", path);
    free(path);
}
