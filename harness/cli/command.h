/* A command: its options, its help and its work, declared in one place. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "base/memory.h"
#include "input/words/options.h"
#include "model/terms.h"

#include <stdint.h>

typedef struct {
    const char *name;  /* without the dashes */
    const char *value; /* its name in the help; NULL for a switch */
    const char *help;
    bool repeats;
} option;

typedef struct {
    const char *name;
    const char *value; /* "" for a switch */
} setting;

typedef struct {
    const char **operands;
    size_t operand_count;
    setting *settings;
    size_t setting_count;
} arguments;

enum {
    MAX_OPTIONS = 16
};

typedef struct {
    const char *name;
    const char *usage; /* what follows the name */
    const char *summary;
    const char *example;
    size_t min_operands;
    size_t max_operands;
    option options[MAX_OPTIONS + 1];
    bool lists_methods, lists_families; /* in its help */
    /* Fills `why` when it returns EXIT_BAD_INPUT. */
    exit_status (*run)(const arguments *given, failure *why);
} command;

extern const command solve_command, verify_command, grade_command, try_command, run_command,
    merge_command, report_command, compare_command, generate_command, methods_command;

/* `words` follow the command's name, and end with NULL. Free the result in any event. */
bool parse_arguments(const command *chosen, char *const *words, arguments *given, failure *why);
void free_arguments(arguments *given);

/* NULL if the option was not given. */
const char *option_text(const arguments *given, const char *name);
/* These leave `value` as it is if the option was not given. */
bool option_integer(const arguments *given, const char *name, int64_t minimum, int64_t maximum,
                    int64_t *value, failure *why);
bool option_number(const arguments *given, const char *name, double minimum, double maximum,
                   double *value, failure *why);
bool require_option(const arguments *given, const char *name, failure *why);
/* Splits a setting's NAME=NUMBER at the last "=". The caller frees the name; NULL on failure. */
char *split_assignment(const setting *given, double *value, failure *why);

void print_help(FILE *out, const command *chosen);

/* The flags that say what a file does not: --column, --given, --values and --sheet. Free the
 * options in any event. */
bool read_option_flags(const arguments *given, reading_options *options, failure *why);

/* clang-format off */
#define TERM_OPTIONS {"no-idle", NULL, "the first job starts at time 0", false}
/* clang-format on */

shared_terms read_term_flags(const arguments *given);
/* Appends to a list of words the flags that give these terms. */
void append_term_flags(json_t *words, shared_terms terms);

#endif
