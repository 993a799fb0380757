/* ZIP archives made in memory. */
#ifndef SUPPORT_ZIPPING_H
#define SUPPORT_ZIPPING_H

#include "base/files.h"

typedef struct {
    const char *path, *text;
} zipped_part;

/* The list ends with a NULL path. The caller frees the bytes. */
blob zip_parts(const zipped_part *parts, bool deflates, const char *password);
/* Each text is the inside of a part's root element; `main` stands before the list of sheets. The
 * one sheet is named S. */
blob zip_xlsx(const char *main, const char *styles, const char *strings, const char *rows);
/* From the inside of its spreadsheet element. */
blob zip_ods(const char *tables);

#endif
