/* The one place where users' bytes become text: UTF-8 without a byte-order mark, with \n line ends
 * and no NUL. It reads UTF-8, UTF-16 and UTF-32, and takes anything else as Windows-1252. */
#ifndef INPUT_TEXT_DECODE_H
#define INPUT_TEXT_DECODE_H

#include "base/files.h"

#define GUESSED_ENCODING "not UTF-8, so read as Windows-1252; if names look wrong, save it as UTF-8"

typedef struct {
    const char *name; /* for messages; not owned */
    char *text;
    size_t size;
    bool guessed_encoding; /* Windows-1252 was assumed */
} source;

/* Takes the bytes, whether or not it succeeds. */
bool decode_source(const char *name, blob raw, source *decoded, failure *why);
bool read_source(const char *path, source *decoded, failure *why);

/* The number of the line that holds `position`. Linear: meant for messages. */
size_t line_at(const source *file, const char *position);

#endif
