/* Gathering the rows of a table into instances. */
#ifndef INPUT_JOBS_BUILDER_H
#define INPUT_JOBS_BUILDER_H

#include "input/jobs/instance_file.h"
#include "input/tables/table.h"

/* A value that all jobs must share, as the first to give it has it. */
typedef struct {
    const char *text; /* NULL while none has */
    size_t job;       /* from 1 */
} shared_value;

/* Starts zeroed but for the first three; free it in any event. */
typedef struct {
    const input_table *jobs_table;
    instance_choice wanted;
    instance_file *found;
    number_marks marks;
    bool marks_are_settled;

    /* The instance being read. */
    cdd_job *jobs;
    char **names;
    size_t n;
    units scale;
    shared_value due_date, release;
} instance_builder;

bool add_job(instance_builder *builder, size_t row, failure *why);
/* Needs at least one job. Fails without a place. */
bool finish_instance(instance_builder *builder, failure *why);
void free_builder(instance_builder *builder);

#endif
