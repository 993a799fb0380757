/* Users' instance files, in every layout of docs/files.md. */
#ifndef INPUT_JOBS_INSTANCE_FILE_H
#define INPUT_JOBS_INSTANCE_FILE_H

#include "base/decimal.h"
#include "base/files.h"
#include "cdd.h"
#include "input/words/options.h"
#include "model/units.h"

typedef struct {
    int32_t k; /* its place in the file, from 1 */
    cdd_instance *data;
    units scale;  /* the fewest places that make its times and penalties whole */
    char **names; /* of its jobs, or NULL */
    int32_t n;
    bool has_due_date;
    decimal due_date;        /* in the user's units */
    char *unusable_due_date; /* one that is no time, such as a calendar date; or NULL */
} filed_instance;

/* Starts zeroed; free it in any event. */
typedef struct {
    filed_instance *kept;
    size_t kept_count;
    size_t total;     /* in the file */
    bool by_position; /* nothing names its values, so they were read as p, a, b */
} instance_file;

typedef struct {
    /* The values of k to keep, rising; with none, all. Every instance is checked, kept or not. */
    const int64_t *ks;
    size_t count;
    const reading_options *options; /* or NULL */
    bool is_quiet;                  /* about the columns that are ignored */
} instance_choice;

/* Takes the bytes, whether or not it succeeds. */
bool parse_instances(const char *name, blob raw, instance_choice wanted, instance_file *found,
                     failure *why);
bool read_instance_file(const char *path, instance_choice wanted, instance_file *found,
                        failure *why);
void free_instance_file(instance_file *found);

#endif
