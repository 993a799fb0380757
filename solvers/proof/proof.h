/* Writes a proof that a schedule is optimal, in the format of docs/proofs.md. The search shares
 * only the relaxation with `exact`, so it is a second opinion too. It is part of the program, not
 * of the libraries. */
#ifndef CDD_PROOF_PROOF_H
#define CDD_PROOF_PROOF_H

#include "cdd.h"

#include <stdio.h>

/* The limits of the format. */
enum {
    PROOF_MAX_JOBS = 10000,
    PROOF_MAX_WORDS = 4000000,
    PROOF_MAX_WORK = 500000000, /* keywords times jobs */
    PROOF_MAX_OPEN = 1000,
};

typedef struct {
    const cdd_instance *instance;
    int64_t due_date;
    bool no_idle;
    const int32_t *sequence;
    int64_t start;
    int64_t cost; /* of that schedule */
    /* Asked before each step, unless NULL; false stops the search. */
    bool (*go_on)(void *context);
    void *context;
} optimality_claim;

typedef enum {
    PROOF_WRITTEN,
    PROOF_REFUTED, /* there is a cheaper schedule */
    PROOF_TOO_LARGE,
    PROOF_STOPPED,
    PROOF_OUT_OF_MEMORY,
    PROOF_INTERNAL_ERROR, /* the evaluator contradicts the search */
} proof_outcome;

/* What `out` gets is of use only with PROOF_WRITTEN. With PROOF_REFUTED, `cheaper` is what the
 * evaluator gives for the schedule found. */
proof_outcome cdd_write_proof(const optimality_claim *claim, FILE *out, int64_t *cheaper);

#endif
