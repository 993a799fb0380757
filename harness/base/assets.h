/* What the build puts into the program: data, configs and templates, and facts about itself. */
#ifndef BASE_ASSETS_H
#define BASE_ASSETS_H

#include <stddef.h>

typedef struct {
    const char *path; /* from the top of the source tree */
    const unsigned char *bytes;
} asset;

/* Ends with a NULL path. */
extern const asset assets[];

/* The text of an embedded file, or NULL. */
const char *find_asset(const char *path);

extern const char build_commit[];
extern const char build_compiler[];
extern const char build_flags[];
/* A digest of the sources, the compiler and the flags. */
extern const char build_id[];

#endif
