/* Reading whole files, and writing them so that a reader never sees half of one. */
#ifndef BASE_FILES_H
#define BASE_FILES_H

#include "base/paths.h"

#include <stdint.h>

#define MAX_FILE_SIZE ((size_t)256 << 20)

/* Bytes with a NUL after them. */
typedef struct {
    char *bytes;
    size_t size;
} blob;

blob copy_bytes(const void *bytes, size_t size);

/* The path "-" is standard input. Refuses a file over MAX_FILE_SIZE. */
bool read_file(const char *path, blob *content, failure *why);
/* Fails only for a file that is there and over MAX_FILE_SIZE, of which it reads nothing. */
bool check_file_size(const char *path, failure *why);
/* The path as messages show it. */
const char *shown_path(const char *path);
/* Folds the contents, of any size, into a hash. */
bool hash_file(uint64_t *hash, const char *path, failure *why);

/* Creates the folder and its parents. */
bool make_folder(const char *path, failure *why);
/* A new folder under TMPDIR, whose name starts with the prefix; NULL on failure. */
char *make_temporary_folder(const char *prefix, failure *why);
/* Spares a file whose name differs in letter case. */
void remove_file(const char *folder, const char *name);
/* With all that is in it. Only for folders of our own making. */
void remove_folder(const char *path);

#define DRAFT_SUFFIX ".part"

/* A file that is written under a temporary name and takes its own when it is complete. */
typedef struct {
    FILE *stream;
    char *path;
    char *temporary_path;
} draft;

/* Outside a results folder, a file under the temporary name is the user's: this fails on one, and
 * on what open_draft would refuse. */
bool check_draft_names(const char *path, failure *why);
/* Replaces an older draft, but no file whose name differs in letter case. */
bool open_draft(draft *file, const char *folder, const char *name, failure *why);
/* Closes the draft; if any write failed, the older file stays as it was. */
bool publish_draft(draft *file, failure *why);
bool write_file(const char *folder, const char *name, const void *bytes, size_t size, failure *why);
/* A copy of a program is executable too. */
bool copy_file(const char *from, const char *to, failure *why);

#endif
