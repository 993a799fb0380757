/* For `make proofs`: writes a proof of each schedule of a table of optima, read from standard
 * input, into the current folder. One process for all takes half the time of `cdd solve` for each.
 */
#include "proof/proof.h"

#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_ROW = 1 << 16
};

static const char *next_field(void) {
    const char *field = strtok(NULL, ", \n");
    return field ? field : "";
}

static int64_t next_number(void) {
    return strtoll(next_field(), NULL, 10);
}

/* A row is n,k,h,due_date,optimum,start,sequence. Whatever is wrong with it, cdd-check will see. */
static bool write_row(char *row, bool no_idle) {
    static int32_t sequence[PROOF_MAX_JOBS];
    const int32_t n = (int32_t)strtol(strtok(row, ","), NULL, 10), k = (int32_t)next_number();
    char name[100];
    snprintf(name, sizeof name, "n%d-k%d-h%s.proof", n, k, next_field());
    cdd_instance *instance = NULL;
    if (n > PROOF_MAX_JOBS || cdd_instance_generate(n, k, &instance) != CDD_OK)
        return false;
    optimality_claim claim = {.instance = instance, .no_idle = no_idle, .sequence = sequence};
    claim.due_date = next_number();
    claim.cost = next_number();
    claim.start = next_number();
    for (int32_t position = 0; position < n; position++)
        sequence[position] = (int32_t)next_number() - 1;
    int64_t cheaper;
    FILE *out = fopen(name, "w");
    const bool written = out && cdd_write_proof(&claim, out, &cheaper) == PROOF_WRITTEN;
    cdd_instance_free(instance);
    return out && fclose(out) == 0 && written;
}

int main(int argc, char **argv) {
    static char row[LONGEST_ROW];
    const bool no_idle = argc > 1 && strcmp(argv[1], "--no-idle") == 0;
    for (int line = 1; fgets(row, sizeof row, stdin); line++) {
        if (line > 1 && !write_row(row, no_idle)) {
            fprintf(stderr, "No proof of the optimum in line %d\n", line);
            return EXIT_FAILURE;
        }
    }
    return EXIT_SUCCESS;
}
