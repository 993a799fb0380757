/* The "params" of a method. Those that are lists span a grid, with an entrant at each point. */
#ifndef PLAN_CONFIG_PARAMS_H
#define PLAN_CONFIG_PARAMS_H

#include "input/text/field.h"
#include "model/entrant.h"

/* Whether the entrant takes a parameter of this name and value. */
typedef bool (*parameter_check)(const field *value, const char *name, const sweep_entrant *entrant,
                                failure *why);
bool check_for_builtin(const field *value, const char *name, const sweep_entrant *entrant,
                       failure *why);
bool check_for_external(const field *value, const char *name, const sweep_entrant *entrant,
                        failure *why);

/* The number of points, which is 1 without any list. */
bool count_grid_points(const field *entry, size_t *count, failure *why);
/* Gives the entrant the values of one point. The last list varies fastest. `check` may be NULL. */
bool read_params(const field *entry, size_t point, parameter_check check, sweep_entrant *entrant,
                 failure *why);
/* The label with each listed value in the place of its {NAME}, or else added as " NAME=VALUE". The
 * caller frees it. */
char *label_grid_point(const field *entry, const char *label, const sweep_entrant *entrant);

#endif
