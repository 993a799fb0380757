#include "plan/option_keys.h"

#include "base/memory.h"

#include <string.h>

static bool read_column(const field *column, const char *role, reading_options *options,
                        failure *why) {
    if (!json_is_string(column->value) && !json_is_integer(column->value))
        return FAIL_FIELD(column, why,
                          "expected a heading in double quotes, or a column's number from 1");
    char *text = json_text(column->value);
    const bool ok = set_column(options, role, text, why) || FAIL_IN(column, why);
    free(text);
    return ok;
}

static bool read_columns(const field *columns, reading_options *options, failure *why) {
    bool ok = expect_object(columns, NULL, why);
    const char *role;
    json_t *value;
    json_object_foreach(columns->value, role, value) {
        const field named = member(columns, role);
        ok = ok && (json_is_array(value) ? expect_list(&named, why)
                                         : read_column(&named, role, options, why));
        for (size_t i = 0; ok && i < json_array_size(value); i++) {
            const field one = element(&named, i);
            ok = read_column(&one, role, options, why);
        }
    }
    return ok;
}

static bool read_given(const field *given, reading_options *options, failure *why) {
    bool ok = expect_object(given, NULL, why);
    const char *name;
    json_t *value;
    json_object_foreach(given->value, name, value) {
        const field stated = member(given, name);
        char *text = json_text(value);
        ok = ok && (set_given(options, name, text, why) || FAIL_IN(&stated, why));
        free(text);
    }
    return ok;
}

bool read_option_keys(const field *entry, reading_options *options, failure *why) {
    const field columns = member(entry, "columns"), given = member(entry, "given");
    const field values = member(entry, "values"), sheet = member(entry, "sheet");
    const char *values_text = NULL, *sheet_text = NULL;
    if ((columns.value && !read_columns(&columns, options, why)) ||
        (given.value && !read_given(&given, options, why)) ||
        (values.value && !expect_text(&values, &values_text, why)) ||
        (sheet.value && !expect_name(&sheet, &sheet_text, why)))
        return false;
    if (sheet_text)
        options->sheet = copy_text(sheet_text);
    return !values_text || set_values(options, values_text, why) || FAIL_IN(&values, why);
}

/* A role with one column has no list. */
static void add_column(json_t *columns, const column_option *option) {
    const char *role = role_name(option->role);
    json_t *added =
        option->number ? json_integer((json_int_t)option->number) : pack_text(option->text);
    json_t *earlier = json_object_get(columns, role);
    if (json_is_array(earlier))
        json_array_append_new(earlier, added);
    else
        json_object_set_new(columns, role, earlier ? json_pack("[Oo]", earlier, added) : added);
}

static void set_unless_empty(json_t *entry, const char *key, json_t *object) {
    if (json_object_size(object) > 0)
        json_object_set(entry, key, object);
    json_decref(object);
}

void write_option_keys(const reading_options *options, json_t *entry) {
    json_t *columns = json_object(), *given = json_object();
    for (size_t i = 0; i < options->column_count; i++)
        add_column(columns, &options->columns[i]);
    if (options->n.given)
        json_object_set_new(given, "n", json_integer(options->n.value));
    if (options->k.given)
        json_object_set_new(given, "k", json_integer(options->k.value));
    if (options->h)
        json_object_set_new(given, "h", json_real(strtod(options->h, NULL)));
    set_unless_empty(entry, "columns", columns);
    set_unless_empty(entry, "given", given);
    if (options->values)
        json_object_set_new(entry, "values",
                            json_string(options->values == ROLE_COST ? "costs" : "deviations"));
    if (options->sheet)
        json_object_set_new(entry, "sheet", pack_text(options->sheet));
}

bool check_option_roles(const reading_options *options, role_set roles, failure *why) {
    for (size_t i = 0; i < options->column_count; i++) {
        if (roles & ROLE_BIT(options->columns[i].role))
            continue;
        describe_failure(why, "the role \"%s\" has no use here; the roles are",
                         role_name(options->columns[i].role));
        for (column_role role = ROLE_P; role < ROLE_OTHER; role++)
            if (roles & ROLE_BIT(role))
                extend_failure(why, " %s", role_name(role));
        return false;
    }
    return true;
}

void explain_option_keys(failure *why) {
    static const char *const keys[][3] = {
        {"--column", "ROLE=HEADING", "\"columns\": {\"ROLE\": \"HEADING\"}"},
        {"--given", "NAME=VALUE", "\"given\": {\"NAME\": VALUE}"},
        {"--values", "KIND", "\"values\": \"KIND\""},
        {"--sheet", "NAME", "\"sheet\": \"NAME\""}};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (strstr(why->text, keys[i][0]))
            extend_failure(why, "\nIn a config, %s %s is the entry's key %s.", keys[i][0],
                           keys[i][1], keys[i][2]);
}

bool read_entrant_options(const sweep_entrant *entrant, reading_options *options, failure *why) {
    char name[] = "the options", nothing[] = "";
    const source file = {.name = name, .text = nothing};
    return read_option_keys(&(field){.value = entrant->entry, .file = &file}, options, why);
}

reading_options options_of(const sweep_entrant *entrant) {
    reading_options options = {0};
    (void)read_entrant_options(entrant, &options, &(failure){""});
    return options;
}

json_t *pack_options(const sweep_entrant *entrant) {
    reading_options options = options_of(entrant);
    json_t *keys = json_object();
    write_option_keys(&options, keys);
    free_options(&options);
    return keys;
}
