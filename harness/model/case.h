/* A case: an instance, and the terms on which it is scheduled. */
#ifndef MODEL_CASE_H
#define MODEL_CASE_H

#include "base/failure.h"
#include "families/families.h"
#include "model/terms.h"
#include "model/units.h"

#define NO_DUE_DATE (-1)

typedef struct {
    char *name;
    int32_t n;
    int32_t k;
    int64_t due_date; /* its own, or NO_DUE_DATE for one case per h */
    bool *takes_h;    /* by the experiment's h; NULL for all of them */
    size_t first_case, case_count;
    bool generated;           /* by the benchmark's generator */
    const job_family *family; /* or NULL */
    int64_t max_p;            /* of a family */
    units scale;              /* of a file with decimals; all else here is in the library's units */
    uint64_t hash;            /* of its jobs */
    cdd_instance *data;       /* NULL if it has a generator and is not kept: see borrow_jobs */
} sweep_instance;

typedef struct {
    const sweep_instance *instance;
    const char *h; /* "" if the instance has its own due date */
    case_terms terms;
} sweep_case;

/* It is the benchmark's or a family's, and so need be neither kept nor stored. */
bool has_generator(const sweep_instance *instance);
/* The caller frees the jobs. */
bool generate_jobs(const sweep_instance *instance, cdd_instance **jobs, failure *why);
/* As find_family, with a suggestion if the name is unknown. */
bool choose_family(const char *name, const job_family **family, failure *why);

/* The jobs, generated again if they are not kept. Give them back when done. */
const cdd_instance *borrow_jobs(const sweep_instance *instance);
void return_jobs(const sweep_instance *instance, const cdd_instance *jobs);

/* Such as "sch10 k=1 h=0.2". The caller frees it. */
char *describe_case(const sweep_case *the_case);
/* A sentence on those of the instances that are scaled, or NULL if none is. The caller frees it. */
char *describe_scaling(const sweep_instance *instances, size_t count);

#endif
