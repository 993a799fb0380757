/* Disks that ignore letter case, where table1.tex leads to a file that is listed as Table1.tex. */
#ifndef BASE_LETTER_CASE_H
#define BASE_LETTER_CASE_H

#include "base/failure.h"

/* The name under which the path's folder lists it, if that differs in case; otherwise NULL. */
char *other_spelling(const char *path);
/* Fails if writing to the path would replace a file whose name differs in case. */
bool check_spelling(const char *path, failure *why);
/* Whether two paths that exist are the same but for letter case that the disk ignores. */
bool are_spellings_of_one_path(const char *path, const char *other);

#endif
