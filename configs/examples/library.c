/* Solves a benchmark case with libcdd.
 *     cc library.c $(pkg-config --cflags --libs cdd) */
#include <cdd.h>

#include <inttypes.h>
#include <stdio.h>

int main(void) {
    cdd_instance *instance = NULL;
    cdd_solver *solver = NULL;
    cdd_result *result = NULL;
    int64_t due_date = 0;

    cdd_error error = cdd_instance_generate(10, 1, &instance);
    if (!error)
        error = cdd_due_date(instance, "0.8", &due_date);
    if (!error)
        error = cdd_solver_create(cdd_method_find("exact"), &solver);
    if (!error)
        error = cdd_solve(solver, instance, due_date, &result);

    if (error) {
        fprintf(stderr, "%s\n", cdd_error_text(error));
    } else {
        printf("cost %" PRId64 " from start %" PRId64 ":", cdd_result_cost(result),
               cdd_result_start(result));
        for (int32_t i = 0; i < cdd_instance_size(instance); i++)
            printf(" %" PRId32, cdd_result_sequence(result)[i] + 1);
        printf("\n");
    }
    cdd_result_free(result);
    cdd_solver_free(solver);
    cdd_instance_free(instance);
    return error ? 1 : 0;
}
