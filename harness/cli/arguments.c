/* Options are never abbreviated, so that a new one cannot break a script. */
#include "cli/command.h"

#include "base/spelling.h"
#include "base/text.h"

#include <inttypes.h>
#include <string.h>

static const option *find_option(const command *chosen, const char *word, failure *why) {
    char *spelled[MAX_OPTIONS + 1] = {0};
    char *typed = allocated(strndup(word, strcspn(word, "=")));
    const option *found = NULL;
    for (size_t i = 0; chosen->options[i].name; i++) {
        spelled[i] = format_text("--%s", chosen->options[i].name);
        if (strcmp(spelled[i], typed) == 0)
            found = &chosen->options[i];
    }
    if (!found)
        describe_unknown(why, "option", typed, (const char *const *)spelled);
    for (size_t i = 0; spelled[i]; i++)
        free(spelled[i]);
    free(typed);
    return found;
}

/* Takes one option, and its value from the same word or the next. */
static bool take_option(const command *chosen, char *const **word, arguments *given, failure *why) {
    const option *known = find_option(chosen, **word, why);
    if (!known)
        return false;
    const char *equals = strchr(**word, '=');
    if (equals && !known->value)
        return FAIL(why, "--%s takes no value", known->name);
    const char *value = !known->value ? "" : equals ? equals + 1 : *++*word;
    if (known->value && (!value || !value[0] || (!equals && strncmp(value, "--", 2) == 0)))
        return FAIL(why, "--%s needs a value: --%s %s", known->name, known->name, known->value);
    if (!known->repeats && option_text(given, known->name))
        return FAIL(why, "--%s is given twice", known->name);
    given->settings = grow(given->settings, given->setting_count, sizeof *given->settings);
    given->settings[given->setting_count++] = (setting){known->name, value};
    return true;
}

bool parse_arguments(const command *chosen, char *const *words, arguments *given, failure *why) {
    *given = (arguments){0};
    bool options_ended = false;
    for (char *const *word = words; *word; word++) {
        if (!options_ended && strcmp(*word, "--") == 0) {
            options_ended = true;
        } else if (!options_ended && (*word)[0] == '-' && (*word)[1]) {
            if (!take_option(chosen, &word, given, why))
                return false;
        } else if (given->operand_count == chosen->max_operands) {
            return FAIL(why, "\"%s\" is one argument too many", *word);
        } else {
            given->operands = grow(given->operands, given->operand_count, sizeof *given->operands);
            given->operands[given->operand_count++] = *word;
        }
    }
    return given->operand_count >= chosen->min_operands || FAIL(why, "an argument is missing");
}

void free_arguments(arguments *given) {
    free(given->operands);
    free(given->settings);
}

const char *option_text(const arguments *given, const char *name) {
    for (size_t i = 0; i < given->setting_count; i++)
        if (strcmp(given->settings[i].name, name) == 0)
            return given->settings[i].value;
    return NULL;
}

bool option_integer(const arguments *given, const char *name, int64_t minimum, int64_t maximum,
                    int64_t *value, failure *why) {
    const char *text = option_text(given, name);
    return !text || (parse_integer(text, value) && *value >= minimum && *value <= maximum) ||
           FAIL(why, "--%s must be a whole number from %" PRId64 " to %" PRId64 ", not \"%s\"",
                name, minimum, maximum, text);
}

bool option_number(const arguments *given, const char *name, double minimum, double maximum,
                   double *value, failure *why) {
    const char *text = option_text(given, name);
    return !text || (parse_real(text, value) && *value >= minimum && *value <= maximum) ||
           FAIL(why, "--%s must be a number from %g to %g, not \"%s\"", name, minimum, maximum,
                text);
}

bool require_option(const arguments *given, const char *name, failure *why) {
    return option_text(given, name) || FAIL(why, "--%s is required; --help has an example", name);
}

char *split_assignment(const setting *given, double *value, failure *why) {
    const char *equals = strrchr(given->value, '=');
    if (equals && parse_real(equals + 1, value))
        return allocated(strndup(given->value, (size_t)(equals - given->value)));
    describe_failure(why, "--%s must be NAME=NUMBER, not \"%s\"", given->name, given->value);
    return NULL;
}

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
