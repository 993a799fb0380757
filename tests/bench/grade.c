/* Reading users' files: a class of 100 folders of 280 solution files each, and a million jobs. Each
 * target against the plain reader is the ratio of release 377ac93, plus a seventh for noise. */
#include "bench/bench.h"

#include "base/clock.h"
#include "base/files.h"
#include "base/listing.h"
#include "input/published.h"

#include <math.h>
#include <string.h>

enum {
    CLASS_SIZE = 100,
    MANY_JOBS = 1000000,
    REPEATS = 3
};

static bool leaves_out_nothing(const void *context, const char *path) {
    (void)context;
    (void)path;
    return false;
}

/* Converts every number of every file below $T/FOLDER, and returns the least CPU time. */
static double time_plain_reader(const char *name) {
    char *folder = join_path(allocated(getenv("T")), name);
    double least = INFINITY;
    for (int32_t run = 0; run < REPEATS; run++) {
        const int64_t started = cpu_time_us();
        file_listing files = {0};
        failure why;
        int64_t sum = 0;
        if (!list_files(folder, leaves_out_nothing, NULL, SIZE_MAX, &files, &why))
            abort();
        for (size_t i = 0; i < files.count; i++) {
            char *path = join_path(folder, files.names[i]);
            blob text;
            if (!read_file(path, &text, &why))
                abort();
            for (char *next = text.bytes; (next = strpbrk(next, "0123456789"));)
                sum += strtoll(next, &next, 10);
            free(text.bytes);
            free(path);
        }
        free_listing(&files);
        if (sum == 0)
            abort();
        least = fmin(least, in_seconds(cpu_time_us() - started));
    }
    free(folder);
    return least;
}

/* The optimal order with some neighbours exchanged, more of them for a later student. */
static void write_answer(const benchmark_case *the_case, const int32_t *optimal, int32_t student,
                         cdd_random *random) {
    int32_t *order = allocate((size_t)the_case->n, sizeof *order);
    for (int32_t i = 0; i < the_case->n; i++) {
        const int32_t place =
            i > 0 && cdd_random_below(random, 2 * CLASS_SIZE) < student ? i - 1 : i;
        order[i] = order[place];
        order[place] = optimal[i];
    }
    char *folder = format_text("%s/class/student-%03d", getenv("T"), student);
    char *name = format_text("n%dk%dh%s.txt", the_case->n, the_case->k, the_case->h);
    draft file;
    failure why;
    if (!make_folder(folder, &why) || !open_draft(&file, folder, name, &why))
        abort();
    for (int32_t i = 0; i < the_case->n; i++)
        fprintf(file.stream, "%d ", order[i]);
    if (!publish_draft(&file, &why))
        abort();
    free(folder);
    free(name);
    free(order);
}

void bench_grade(void) {
    const benchmark known = load_benchmark(BENCHMARK_TERMS);
    cdd_random random = {17};
    for (const benchmark_case *the_case = known.cases; the_case < known.cases + known.count;
         the_case++) {
        cdd_instance *instance;
        cdd_instance_generate(the_case->n, the_case->k, &instance);
        cdd_result *best = solve_with("exact", instance, the_case->due_date, 1);
        for (int32_t student = 1; student <= CLASS_SIZE; student++)
            write_answer(the_case, cdd_result_sequence(best), student, &random);
        cdd_result_free(best);
        cdd_instance_free(instance);
    }
    free(known.cases);
    const usage ten = measure_command("\"$CDD\" grade $T/class/student-0?1 --out $T/ten");
    const usage all = measure_command("\"$CDD\" grade $T/class/* --out $T/all");
    at_most("100 folders of 280 files, with charts and page (s)", all.wall_s, 30);
    at_most("peak memory (MB)", all.peak_mb, 200);
    at_most("time of 100 folders / time of 10", all.wall_s / ten.wall_s, 10);
    at_most("CPU time / that of a plain reader of the files",
            all.cpu_s / time_plain_reader("class"), 23);
}

void bench_reading(void) {
    static const char *const layouts[][3] = {
        {"plain", "1\\n1000000", "p \" \" a \" \" b"},
        {"headed", "job,p,a,b", "\"J\" j \",\" p \",\" a \",\" b"}};
    static const double targets[] = {14, 12};
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        char *command = format_text(
            "mkdir $T/%1$s && cd $T/%1$s && awk 'BEGIN { print \"%3$s\"; "
            "for (j = 1; j <= %2$d; j++) { p = j %% 19 + 1; a = j %% 7 + 1; b = j %% 13 + 1; "
            "print %4$s } }' > jobs",
            layouts[i][0], MANY_JOBS, layouts[i][1], layouts[i][2]);
        measure_command(command);
        free(command);
        /* It reads the jobs, and then stops for want of a solution. */
        command = format_text(
            "\"$CDD\" verify $T/%s/jobs absent --h 0.4 2>&1 | grep 'absent: cannot open'",
            layouts[i][0]);
        double least = INFINITY;
        for (int32_t run = 0; run < REPEATS; run++)
            least = fmin(least, measure_command(command).cpu_s);
        char *what = format_text("a million jobs, %s: CPU time / a plain reader's", layouts[i][0]);
        at_most(what, least / time_plain_reader(layouts[i][0]), targets[i]);
        free(what);
        free(command);
    }
}
