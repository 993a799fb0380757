/* An experiment: its cases, its entrants and their runs. An entrant that is run here gets every
 * case, and every seed if it takes one. An imported entrant has the runs that it brought. */
#ifndef MODEL_EXPERIMENT_H
#define MODEL_EXPERIMENT_H

#include "base/failure.h"
#include "model/case.h"
#include "model/entrant.h"

#include <jansson.h>

enum {
    MAX_RUNS = 10000000,
    MAX_ENTRANTS = 1000
};

typedef struct {
    json_t *settings; /* its config without the methods, with every default filled in */
    char *folder;     /* that the config's paths start from */
    char *config_path;
    char *results_folder; /* where its runs go, or NULL */
    /* It comes from a manifest, so it was checked when it ran, perhaps by another release. */
    bool is_stored;
    sweep_instance *instances;
    size_t instance_count;
    char **hs; /* rising */
    size_t h_count;
    int64_t *seeds; /* rising */
    size_t seed_count;
    shared_terms terms;
    sweep_entrant *entrants;
    size_t entrant_count;

    /* Filled by number_cases and number_runs. */
    sweep_case *cases;
    size_t case_count;
    json_t *case_numbers;
    json_t *entrant_numbers; /* by label, once the runs are numbered */
    size_t run_count;
} sweep_experiment;

/* Runs are numbered by entrant, then case, then seed. */
typedef struct {
    const sweep_entrant *entrant;
    const sweep_case *the_case;
    int64_t seed; /* NO_SEED if the run has none */
} sweep_run;

typedef struct {
    size_t first;
    size_t count;
} run_range;

sweep_instance *add_instance(sweep_experiment *experiment, const char *name, int32_t n, int32_t k);
/* Zeroed but for its kind. It may move the others. */
sweep_entrant *add_entrant(sweep_experiment *experiment, entrant_kind kind);
/* Fails if this many cases would make more than MAX_RUNS runs. */
bool check_run_count(const sweep_experiment *experiment, size_t case_count, failure *why);
/* Generates the instances and numbers the cases. */
bool number_cases(sweep_experiment *experiment, failure *why);
/* Numbers the runs, once the imported entrants have theirs. */
bool number_runs(sweep_experiment *experiment, failure *why);
void free_experiment(sweep_experiment *experiment);

sweep_run run_at(const sweep_experiment *experiment, size_t number);
/* As an index into the cases. */
size_t case_of_run(const sweep_experiment *experiment, size_t number);
/* An entrant's runs on one case, by rising seed. There are none if it has not entered the case. */
run_range runs_on(const sweep_experiment *experiment, const sweep_entrant *entrant,
                  size_t case_index);
/* Each gives NULL or false for what is not part of the experiment. */
const sweep_entrant *find_label(const sweep_experiment *experiment, const char *label);
const sweep_case *find_case(const sweep_experiment *experiment, const char *instance, int64_t k,
                            const char *h, int64_t due_date);
bool find_run(const sweep_experiment *experiment, sweep_run run, size_t *number);

/* Such as "annealing on sch10 k=1 h=0.2 seed=3". The caller frees it. */
char *describe_run(sweep_run run);

/* For dividing a sweep among machines: part `index` of `count`, from 0. */
typedef struct {
    size_t index;
    size_t count;
} shard;

#define WHOLE_SWEEP ((shard){0, 1})

/* It depends on the run's label, case and seed alone, so that adding to a config moves no run. */
bool in_shard(shard part, sweep_run run);

#endif
