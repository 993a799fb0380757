#include "report/terminal.h"

#include "report/fidelity.h"
#include "report/formats/writers.h"

#include <string.h>

/* For a whole class, one row each is all that a terminal can take. Cell means have no other place
 * than Table 1. */
static bool is_worth_printing(const analysis *study, const report_table *shown) {
    enum {
        MOST_FOR_ALL_TABLES = 30
    };
    return study->experiment->entrant_count <= MOST_FOR_ALL_TABLES ||
           strcmp(shown->name, "ranking") == 0 ||
           (study->has_cell_means && strcmp(shown->name, "table1") == 0);
}

static void print_tables(const page *content, const char *const *names, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const report_table *shown = table_named(content, names[i]);
        if (shown->panel_count > 0 && is_worth_printing(content->study, shown)) {
            write_plain(stdout, shown);
            fputc('\n', stdout);
        }
    }
}

static void print_files(const page *content) {
    printf("The results are in %s\n"
           "  report.html                      all of it on one page\n"
           "  table1, 2, 3, %-17s  as .csv, .json, .md and .tex\n",
           content->study->all->folder,
           content->order->has_pairs ? "ranking, pairwise" : "ranking");
    static const char *const occasional[] = {"fidelity", "by-family"};
    for (size_t i = 0; i < COUNT_OF(occasional); i++)
        if (table_named(content, occasional[i])->records.column_count > 0)
            printf("  %-31s  in the same formats\n", occasional[i]);
    printf("  runs.csv, runs.jsonl             every run, and its schedule\n"
           "  plots/                           %s\n",
           content->drawn->count ? "the charts as SVG, PNG and PDF"
                                 : "the charts' data and scripts");
}

static void print_cell_means(const analysis *study, const report_series *series,
                             const char *label) {
    size_t impossible = 0;
    for (size_t i = 0; i < series->mean_count; i++)
        impossible += is_below_optima(study, &series->means[i]);
    printf("%s has %zu claimed mean%s in the page\u2019s Table 1, and no runs to rank.", label,
           series->mean_count, plural(series->mean_count));
    if (impossible > 0)
        printf(" %zu %s below what the optima allow.", impossible, impossible == 1 ? "is" : "are");
    fputs("\n\n", stdout);
}

/* It is short, so that the faults that follow it stand out. */
static void print_grades(const page *content) {
    const analysis *study = content->study;
    const bool has_only_means = study->experiment->run_count == 0;
    print_tables(content, (const char *const[]){has_only_means ? "table1" : "ranking"}, 1);
    for (size_t m = 0; !has_only_means && m < study->experiment->entrant_count; m++)
        if (study->series[m].mean_count > 0)
            print_cell_means(study, &study->series[m], label_of(study, m));
    printf("The results are in %s; report.html there has every table and chart.\n\n",
           study->all->folder);
}

void print_summary(const page *content) {
    static const char *const for_reproduction[] = {"fidelity", "stale-cost", "table1", "table2",
                                                   "ranking"};
    static const char *const for_others[] = {"table1", "table2", "table3", "by-family", "ranking"};
    if (json_object_get(content->study->all->manifest, "command")) { /* only grade stores one */
        print_grades(content);
        return;
    }
    if (is_reproduction(content->study)) {
        print_tables(content, for_reproduction, COUNT_OF(for_reproduction));
        puts("For the gaps to the optimum by n and h, see the page\u2019s Table 3.");
    } else {
        print_tables(content, for_others, COUNT_OF(for_others));
    }
    const sweep_experiment *experiment = content->study->experiment;
    char *scaling = describe_scaling(experiment->instances, experiment->instance_count);
    if (scaling)
        printf("%s\n\n", scaling);
    free(scaling);
    print_files(content);
}
