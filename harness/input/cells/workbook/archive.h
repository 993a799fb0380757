/* The XML parts of a ZIP archive, read as a stream within bounded memory. */
#ifndef INPUT_CELLS_WORKBOOK_ARCHIVE_H
#define INPUT_CELLS_WORKBOOK_ARCHIVE_H

#include "base/files.h"

#include <string.h>
#include <zip.h>

enum {
    /* A million named jobs take some 600 MB in an .ods. */
    MOST_UNPACKED_MB = 1024,
    MOST_TEXT_SIZE = 1 << 20
};

typedef struct {
    zip_t *zip;
    failure *why;
    bool *was_read; /* for each part; none is read twice, so their stated sizes bound the work */
    /* A handler sets this on an element's start, to hear no more of it, not even its end. */
    bool skips_element;
    /* While a handler has this set, character data is added to the text. */
    bool collects_text;
    char *text; /* with room for a NUL after it */
    size_t text_size;
} archive;

/* Names come without their namespace prefixes. A handler that returns false has described why. */
typedef bool start_handler(void *reader, const char *element, const char **attributes);
typedef bool end_handler(void *reader, const char *element);

/* Borrows the bytes. Close it in any event. No failure here names the file. */
bool open_archive(archive *parts, const blob *raw, failure *why);
void close_archive(archive *parts);
bool has_part(const archive *parts, const char *path);
/* `end` may be NULL. */
bool read_part(archive *parts, const char *path, start_handler *start, end_handler *end,
               void *reader);

/* By its name without a prefix; "" if there is none. */
const char *attribute(const char **attributes, const char *name);
/* It may come from the collected text itself. */
bool append_text(archive *parts, const char *text, size_t size);
/* The text, with a NUL after it. */
char *collected_text(archive *parts);

static inline bool is_named(const char *name, const char *wanted) {
    return name[0] == wanted[0] && strcmp(name, wanted) == 0;
}

#define FAIL_DAMAGED(parts, format, ...)                                                           \
    FAIL((parts)->why, "the workbook is damaged (" format "); save it again, or as CSV",           \
         __VA_ARGS__)
#define FAIL_ENCRYPTED(parts)                                                                      \
    FAIL((parts)->why, "this file is encrypted; save it without a password")
#define FAIL_NO_WORKBOOK(parts)                                                                    \
    FAIL((parts)->why, "this is a ZIP archive or a document, but no .xlsx or .ods workbook; "      \
                       "unpack it, or save the table as .xlsx or CSV")

#endif
