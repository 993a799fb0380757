/* The flags that `solve`, `verify` and `grade` share. */
#ifndef CLI_SHARED_FLAGS_H
#define CLI_SHARED_FLAGS_H

#include "cli/command.h"
#include "input/words/options.h"
#include "model/terms.h"

/* Those that say what a file does not: --column, --given, --values and --sheet. Free the options in
 * any event. */
bool read_option_flags(const arguments *given, reading_options *options, failure *why);

/* clang-format off */
#define TERM_OPTIONS {"no-idle", NULL, "the first job starts at time 0", false}
/* clang-format on */

shared_terms read_term_flags(const arguments *given);
/* Appends to a list of words the flags that give these terms. */
void append_term_flags(json_t *words, shared_terms terms);

#endif
