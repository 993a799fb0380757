#include "cli/shared_flags.h"

#include <string.h>

typedef bool option_setter(reading_options *options, const char *name, const char *value,
                           failure *why);

/* Splits at the first "=", since a heading may hold another. */
static bool assign(const setting *flag, const char *form, option_setter *set,
                   reading_options *options, failure *why) {
    const char *equals = strchr(flag->value, '=');
    if (!equals)
        return FAIL(why, "--%s must be %s, not \"%s\"", flag->name, form, flag->value);
    char *name = allocated(strndup(flag->value, (size_t)(equals - flag->value)));
    const bool ok = set(options, name, equals + 1, why) || FAIL_AT(why, "--%s", flag->name);
    free(name);
    return ok;
}

bool read_option_flags(const arguments *given, reading_options *options, failure *why) {
    bool ok = true;
    for (size_t i = 0; ok && i < given->setting_count; i++) {
        const setting *flag = &given->settings[i];
        if (strcmp(flag->name, "column") == 0)
            ok = assign(flag, "ROLE=HEADING or ROLE=NUMBER", set_column, options, why);
        else if (strcmp(flag->name, "given") == 0)
            ok = assign(flag, "NAME=VALUE, such as h=0.4", set_given, options, why);
        else if (strcmp(flag->name, "values") == 0)
            ok = set_values(options, flag->value, why) || FAIL_AT(why, "--values");
        else if (strcmp(flag->name, "sheet") == 0)
            options->sheet = copy_text(flag->value);
    }
    return ok;
}

shared_terms read_term_flags(const arguments *given) {
    return (shared_terms){.no_idle = option_text(given, "no-idle") != NULL};
}

void append_term_flags(json_t *words, shared_terms terms) {
    if (terms.no_idle)
        json_array_append_new(words, json_string("--no-idle"));
}
