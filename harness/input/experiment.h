/* An experiment: every case by every method, and by every seed where the method takes one. */
#ifndef INPUT_EXPERIMENT_H
#define INPUT_EXPERIMENT_H

#include "base/failure.h"
#include "cdd.h"

#include <jansson.h>

#define NO_DUE_DATE (-1)
enum {
    MAX_RUNS = 10000000,
    MAX_METHODS = 100,
    HASH_TEXT_SIZE = 17
};

typedef struct {
    char *name;
    int32_t n;
    int32_t k;
    int64_t due_date; /* its own, or NO_DUE_DATE for one case per h */
    bool generated;
    cdd_instance *data; /* a generated one's is made by plan_experiment */
} sweep_instance;

typedef struct {
    const sweep_instance *instance;
    const char *h; /* "" if the instance has its own due date */
    int64_t due_date;
} sweep_case;

typedef struct {
    char *label;
    const cdd_method *builtin; /* NULL for an external solver */
    json_t *params;
    json_t *command;
    json_t *depends;         /* further files that the command reads */
    char *program;           /* the command's executable */
    double time_limit_s;     /* 0 for none */
    int64_t memory_limit_mb; /* 0 for the default */
    bool seeded;
    bool gap_only; /* left out of Tables 1 and 2 */
    /* Changes with anything that could change the method's results. */
    char fingerprint[HASH_TEXT_SIZE];
    size_t first_run;
    size_t runs_per_case;
} sweep_method;

typedef struct {
    json_t *config; /* with every default filled in */
    char *folder;   /* that the config's paths start from */
    sweep_instance *instances;
    size_t instance_count;
    char **hs; /* rising */
    size_t h_count;
    int64_t *seeds; /* rising */
    size_t seed_count;
    sweep_method *methods;
    size_t method_count;

    /* Filled by plan_experiment. */
    sweep_case *cases;
    size_t case_count;
    json_t *case_numbers;
    size_t run_count;
} experiment;

/* Runs are numbered by method, then case, then seed. */
typedef struct {
    const sweep_method *method;
    const sweep_case *problem;
    int64_t seed; /* meaningless unless the method is seeded */
} sweep_run;

sweep_instance *add_instance(experiment *plan, const char *name, int32_t n, int32_t k);
/* Fails if this many cases would make more than MAX_RUNS runs. */
bool check_run_count(const experiment *plan, size_t case_count, failure *why);
/* Generates the instances, and numbers the cases and the runs. */
bool plan_experiment(experiment *plan, failure *why);
void free_experiment(experiment *plan);

sweep_run run_at(const experiment *plan, size_t number);
/* Each gives NULL or false for what is not part of the experiment. */
const sweep_method *find_label(const experiment *plan, const char *label);
const sweep_case *find_case(const experiment *plan, const char *instance, int64_t k, const char *h,
                            int64_t due_date);
bool find_run(const experiment *plan, sweep_run run, size_t *number);

/* Such as "sch10 k=1 h=0.2" and "annealing on sch10 k=1 h=0.2 seed=3". The caller frees them. */
char *describe_case(const sweep_case *problem);
char *describe_run(sweep_run run);
void format_hash(uint64_t hash, char text[HASH_TEXT_SIZE]);

#endif
