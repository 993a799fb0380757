/* Grading a class: 100 folders of 280 solution files each. */
#include "bench/bench.h"

#include "base/files.h"
#include "input/published.h"

enum {
    CLASS_SIZE = 100
};

/* The optimal order with some neighbours exchanged, more of them for a later student. */
static void write_answer(const benchmark_case *problem, const int32_t *optimal, int32_t student,
                         cdd_random *random) {
    int32_t *order = allocate((size_t)problem->n, sizeof *order);
    for (int32_t i = 0; i < problem->n; i++) {
        const int32_t place =
            i > 0 && cdd_random_below(random, 2 * CLASS_SIZE) < student ? i - 1 : i;
        order[i] = order[place];
        order[place] = optimal[i];
    }
    char *folder = format_text("%s/class/student-%03d", getenv("T"), student);
    char *name = format_text("n%dk%dh%s.txt", problem->n, problem->k, problem->h);
    draft file;
    failure why;
    if (!make_folder(folder, &why) || !open_draft(&file, folder, name, &why))
        abort();
    for (int32_t i = 0; i < problem->n; i++)
        fprintf(file.stream, "%d ", order[i]);
    if (!publish_draft(&file, &why))
        abort();
    free(folder);
    free(name);
    free(order);
}

void bench_grade(void) {
    const benchmark known = load_benchmark(false);
    cdd_random random = {17};
    for (const benchmark_case *problem = known.cases; problem < known.cases + known.count;
         problem++) {
        cdd_instance *instance;
        cdd_instance_generate(problem->n, problem->k, &instance);
        cdd_result *best = solve_with("exact", instance, problem->due_date, 1);
        for (int32_t student = 1; student <= CLASS_SIZE; student++)
            write_answer(problem, cdd_result_sequence(best), student, &random);
        cdd_result_free(best);
        cdd_instance_free(instance);
    }
    free(known.cases);
    const usage ten = measure_command("\"$CDD\" grade $T/class/student-0?1 --out $T/ten");
    const usage all = measure_command("\"$CDD\" grade $T/class/* --out $T/all");
    at_most("100 folders of 280 files, with charts and page (s)", all.wall_s, 30);
    at_most("peak memory (MB)", all.peak_mb, 200);
    at_most("time of 100 folders / time of 10", all.wall_s / ten.wall_s, 10);
}
