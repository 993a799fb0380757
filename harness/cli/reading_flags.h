/* The flags that say what a file does not: --column, --given, --values and --sheet. */
#ifndef CLI_READING_FLAGS_H
#define CLI_READING_FLAGS_H

#include "cli/command.h"
#include "input/words/options.h"

/* Reads those that were given. Free the options in any event. */
bool read_option_flags(const arguments *given, reading_options *options, failure *why);

#endif
