/* Paths as text, and what they lead to. */
#ifndef BASE_PATHS_H
#define BASE_PATHS_H

#include "base/memory.h"

#include <stdint.h>

bool path_exists(const char *path);
bool folder_has(const char *folder, const char *name);
/* Also by a link that leads nowhere. */
bool is_taken(const char *path);
bool is_folder(const char *path);
bool is_same_file(const char *path, const char *other);
/* -1 for anything else, such as a folder or a pipe. */
int64_t regular_file_size(const char *path);
/* When its contents last changed; 0 if it is not there. */
int64_t change_time_ns(const char *path);

/* What follows the last slash. */
const char *base_name(const char *path);
/* The length of a file's name without its extension. */
size_t stem_length(const char *name);
/* With its dot; or "". */
const char *extension_of(const char *path);
/* `name` as seen from `folder`; an absolute name stays as it is. */
char *join_path(const char *folder, const char *name) NEVER_NULL;
/* Links are not followed, since a program may look at the name that it runs under. */
char *absolute_path(const char *path) NEVER_NULL;
char *folder_of(const char *path) NEVER_NULL;
/* What follows the folder in the path: "" if they are equal, NULL if the path is outside it. Both
 * are as realpath gives them. */
const char *path_below(const char *folder, const char *path);

/* On a disk that ignores letter case, table1.tex leads to a file that is listed as Table1.tex. */

/* The name under which the path's folder lists it, if that differs in case; otherwise NULL. */
char *name_in_other_case(const char *path);
/* Fails if writing to the path would replace a file whose name differs in case. */
bool check_letter_case(const char *path, failure *why);

#endif
