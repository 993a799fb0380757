/* cdd-check within the test's own process, for thousands of proofs a second. */
#ifndef SUPPORT_PROOF_CHECKER_H
#define SUPPORT_PROOF_CHECKER_H

#include <stddef.h>

/* The exit status of cdd-check on a proof of at least one byte. */
int check_proof_bytes(const char *bytes, size_t size);
/* What it last said about one that it refused. */
extern char checker_complaint[256];

#endif
