/* Reading an experiment from its JSON config. docs/experiments.md lists the keys. */
#ifndef PLAN_CONFIG_CONFIG_H
#define PLAN_CONFIG_CONFIG_H

#include "input/text/field.h"
#include "model/experiment.h"

/* `path` may also name a bundled config, such as "paper". The results folder may be NULL. Free the
 * experiment in any event. */
bool load_config(const char *path, const char *results_folder, sweep_experiment *experiment,
                 failure *why);

/* Everything but the instances, and without looking at any other file: a manifest repeats its
 * config, and must open after the instance files and the solvers have gone. */
bool read_settings(const field *config, sweep_experiment *experiment, failure *why);

/* The config for a manifest: every default filled in, and an entry for each entrant. */
json_t *pack_config(const sweep_experiment *experiment);
/* The chosen values of h, or all if `chosen` is NULL. */
json_t *pack_hs(const sweep_experiment *experiment, const bool *chosen);

/* The parts of a config. Each keeps its resolved form, for pack_config. */
bool read_entrants(const field *list, sweep_experiment *experiment, failure *why);
bool read_instances(const field *list, sweep_experiment *experiment, failure *why);
/* An instance of a family, or of the benchmark if that is NULL. */
sweep_instance *add_generated(sweep_experiment *experiment, const job_family *family, int64_t max_p,
                              int32_t n, int32_t k);
bool read_family(const field *name, const job_family **family, failure *why);
/* Those of the config's h that an instance takes. */
bool read_chosen_hs(const field *list, const sweep_experiment *experiment, sweep_instance *instance,
                    failure *why);
/* Finds the external solvers, and gives every entrant its fingerprint. */
bool fingerprint_entrants(const field *list, sweep_experiment *experiment, failure *why);

#endif
