/* An entrant: one labelled source of results. Configs and tables call it a method. */
#ifndef MODEL_ENTRANT_H
#define MODEL_ENTRANT_H

#include "base/text.h"
#include "cdd.h"
#include "model/submission.h"

#include <jansson.h>

typedef enum {
#define KIND(tag, traits, config, fingerprint, perform) tag,
#include "model/entrant_kinds.def"
#undef KIND
} entrant_kind;

/* Strips the brackets from a column of that table. */
#define MEMBERS(...) __VA_ARGS__

#define NO_SEED (-1)

/* One of an imported entrant's runs. */
typedef struct {
    size_t case_index;
    int64_t seed;  /* or NO_SEED */
    size_t result; /* its index in the submission, while the files are at hand */
} imported_run;

/* Results that were obtained elsewhere, on any of the cases. If the files hold only cell means
 * there are no runs, and a report shows the means as a reference series. */
typedef struct {
    char *source;       /* the file or folder, as seen from here */
    char *shown;        /* for messages: that, and its name if the source holds several entrants */
    char *pattern;      /* of its files' names, or NULL */
    submission entered; /* a stored sweep keeps only its `means` */
    imported_run *runs; /* `run_count` of them, by case and then seed */
} imported_results;

typedef struct {
    const char *name;         /* it belongs to the entry */
    const cdd_method *method; /* NULL in a stored sweep, if this build lacks it */
} builtin_method;

/* How to run a user's program. The texts still hold their placeholders, and belong to the entry. */
typedef struct {
    json_t *command;
    char *program;          /* the command's executable */
    const char *input;      /* the file for standard input, or NULL */
    const char *input_text; /* or what it holds, or NULL */
    json_t *files; /* for a private folder: each path there, and what is copied to it; or NULL */
    const char *answer; /* a pattern for the file in that folder that holds it, or NULL */
    json_t *depends;    /* further files and folders that the command reads, or NULL */
    json_t *unwatched;  /* those that it names but that do not decide its results, or NULL */
    json_t *watched;    /* its "files" and cdd's "streams" among them, unless it is a stored one */
    double grace_s;
} external_solver;

#define DEFAULT_GRACE_S 1.0
#define EXTERNAL_TIME_LIMIT_S 60.0

typedef struct {
    char *label;
    json_t *entry; /* for the "methods" of the manifest's config, which adds the label */
    bool seeded;
    bool gap_only; /* left out of Tables 1 and 2 */
    /* Changes with anything that could change its results. */
    char fingerprint[HASH_TEXT_SIZE];
    /* Others under which the same solver's runs are stored, with spaces between; or NULL. */
    char *former_fingerprints;
    size_t config_index; /* of its entry in "methods", which a grid of parameters shares */
    size_t first_run;
    size_t run_count;

    /* Zero unless it is run here. */
    double time_limit_s;         /* 0 for none */
    double time_limit_per_job_s; /* adds to it */
    int64_t memory_limit_mb;     /* 0 for the default */
    json_t *params;

    entrant_kind kind;
    union {
        imported_results imported;
        builtin_method builtin;
        external_solver external;
    };
} sweep_entrant;

typedef struct {
    bool is_part_of_cdd; /* else it is the user's own, which the page describes first */
    bool starts_process; /* so it needs a scratch folder, and its files may change in mid-sweep */
    bool is_from_files;  /* so it brings its runs, and there is nothing to run */
    void (*release)(sweep_entrant *entrant); /* frees its member of the union; or NULL */
} kind_traits;

const kind_traits *traits_of(const sweep_entrant *entrant);
bool is_from_files(const sweep_entrant *entrant);
/* Each gives NULL for another kind, and for NULL. */
const builtin_method *builtin_of(const sweep_entrant *entrant);
const external_solver *external_of(const sweep_entrant *entrant);
/* Empty unless its results come from files. */
const submission *submission_of(const sweep_entrant *entrant);
/* On a case of n jobs; 0 for none. */
double time_limit_of(const sweep_entrant *entrant, int32_t n);
bool has_private_folder(const external_solver *solver);
/* Its own, or a former one. */
bool has_fingerprint(const sweep_entrant *entrant, const char *fingerprint);
void free_entrant(sweep_entrant *entrant);

#endif
