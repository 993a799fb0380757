/* Braces that belong to a program written inside a command, though they look like a placeholder. */
#ifndef PLAN_INLINE_CODE_H
#define PLAN_INLINE_CODE_H

#include <stdbool.h>

/* `brace` points into `text`, at a name in braces. */

/* By its form alone: the shell's ${n}, Ruby's #{n} and Python's f"{n}". */
bool is_interpolated(const char *text, const char *brace);
/* The program gives the name a value itself, as in "{k}".format(k=k) and Perl's $best->{k}. */
bool is_filled_by_program(const char *text, const char *brace);
/* Whether the text is code in which the braces could have a meaning that is not known here. */
bool may_be_code(const char *text, const char *brace);

#endif
