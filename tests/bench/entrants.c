/* How a report grows with its entrants, up to the most that a sweep may have. */
#include "bench/bench.h"

#include "base/memory.h"

#include <sys/stat.h>

/* Each entrant has a folder of random orders for 20 cases of ten jobs. Those are too few instances
 * for the bootstrap, which would add minutes but no memory. */
static void write_class(void) {
    measure_command("cd $T && mkdir $(seq -f entrant%03g 0 999) && awk 'BEGIN { "
                    "for (e = 0; e < 1000; e++) for (c = 0; c < 20; c++) { "
                    "file = sprintf(\"entrant%03d/n10k%dh0.%d.txt\", e, c / 4 + 1, c % 4 * 2 + 2); "
                    "for (j = 1; j <= 10; j++) { i = int(rand() * j) + 1; o[j] = o[i]; o[i] = j } "
                    "for (j = 1; j <= 10; j++) print o[j] > file; close(file) } }'");
}

static double size_of(const char *name) {
    char *path = format_text("%s/%s", getenv("T"), name);
    struct stat status;
    if (stat(path, &status) != 0)
        abort();
    free(path);
    return (double)status.st_size;
}

void bench_entrants(void) {
    write_class();
    const usage hundred =
        measure_command("cd $T && \"$CDD\" grade entrant0?? --out 100 --no-pairs");
    const usage alone =
        measure_command("cd $T && \"$CDD\" grade entrant??? --out alone --no-pairs");
    const usage paired = measure_command("cd $T && \"$CDD\" grade entrant??? --out paired");
    at_most("--no-pairs: CPU time of 1,000 entrants / that of 100", alone.cpu_s / hundred.cpu_s,
            10);
    at_most("1,000 entrants, with pairs and charts: peak memory (MB)", paired.peak_mb, 200);
    at_most("that peak / the one with --no-pairs", paired.peak_mb / alone.peak_mb, 2.5);
    at_most("size of pairwise.tex / that of ranking.tex",
            size_of("paired/pairwise.tex") / size_of("paired/ranking.tex"), 2);
}
