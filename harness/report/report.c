#include "report/report.h"

#include "base/files.h"
#include "report/charts/charts.h"
#include "report/fidelity.h"
#include "report/formats/writers.h"
#include "report/page/page.h"
#include "report/scoring.h"
#include "report/tables/tables.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

static bool write_table_files(const char *folder, table_id id, const report_table *shown,
                              failure *why) {
    static void (*const writers[FORMAT_COUNT])(FILE *, const report_table *) = {
        [FORMAT_CSV] = write_csv,
        [FORMAT_JSON] = write_json,
        [FORMAT_MARKDOWN] = write_markdown,
        [FORMAT_LATEX] = write_latex};
    bool ok = true;
    for (table_format format = 0; ok && format < FORMAT_COUNT; format++) {
        char *name = table_file_name(id, format);
        draft file;
        /* An earlier sweep in this folder may have had the table. */
        if (shown->records.column_count == 0) {
            remove_file(folder, name);
        } else if ((ok = open_draft(&file, folder, name, why))) {
            writers[format](file.stream, shown);
            ok = publish_draft(&file, why);
        }
        free(name);
    }
    return ok;
}

static bool publish_runs(const sweep_analysis *analysis, failure *why) {
    draft file;
    if (!open_draft(&file, analysis->results->folder, "runs.csv", why))
        return false;
    write_runs_csv(file.stream, analysis);
    return publish_draft(&file, why);
}

static bool publish_page(const page *content, failure *why) {
    draft file;
    if (!open_draft(&file, content->analysis->results->folder, "report.html", why))
        return false;
    write_page(file.stream, content);
    return publish_draft(&file, why);
}

static void state_terms(report_table *shown, shared_terms terms) {
    char *caption = format_text("%s %s", shown->caption, describe_terms(terms)->sentence);
    free(shown->caption);
    shown->caption = caption;
}

/* glibc keeps what is freed in the middle of its heap, unless it is asked. */
static void return_free_memory(void) {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

/* A large class's tables are too much to hold together, so each is written once it is built. */
static bool publish_table(const table_source *from, table_id id, report_table *shown,
                          failure *why) {
    static table_builder *const builders[TABLE_COUNT] = {
#define TABLE(tag, name, build, traits) [tag] = (build),
#include "model/tables.def"
#undef TABLE
    };
    const shared_terms terms = from->analysis->experiment->terms;
    *shown = builders[id](from);
    shown->name = table_name(id);
    if (!are_benchmark_terms(terms) && shown->caption)
        state_terms(shown, terms);
    const bool ok = !has_trait(id, HAS_FILES) ||
                    write_table_files(from->analysis->results->folder, id, shown, why);
    reduce_to_summary(shown);
    return ok;
}

/* For a whole class, one row each is all that a terminal can take. Cell means have no other place
 * than Table 1. */
static void print_table(const page *content, table_id id) {
    enum {
        MOST_FOR_ALL_TABLES = 30
    };
    const sweep_analysis *analysis = content->analysis;
    const bool is_worth_printing = analysis->entrant_count <= MOST_FOR_ALL_TABLES ||
                                   id == TABLE_RANKING ||
                                   (analysis->has_cell_means && id == TABLE_1);
    if (content->tables[id].panel_count > 0 && is_worth_printing) {
        write_plain(stdout, &content->tables[id]);
        fputc('\n', stdout);
    }
}

static void print_files(const page *content) {
    printf("The results are in %s\n"
           "  report.html                      all of it on one page\n"
           "  table1, 2, 3, %-17s  as .csv, .json, .md and .tex\n",
           content->analysis->results->folder,
           content->order->has_pairs ? "ranking, pairwise" : "ranking");
    for (table_id id = 0; id < TABLE_COUNT; id++)
        if (has_trait(id, IS_OCCASIONAL) && content->tables[id].records.column_count > 0)
            printf("  %-31s  in the same formats\n", table_name(id));
    printf("  runs.csv, runs.jsonl             every run, and its schedule\n"
           "  plots/                           %s\n",
           content->drawn->count ? "the charts as SVG, PNG and PDF"
                                 : "the charts' data and scripts");
}

static void print_cell_means(const sweep_analysis *analysis, const report_series *series) {
    const size_t impossible = count_below_optima(analysis, series);
    printf("%s has %zu claimed mean%s in the page\u2019s Table 1, and no runs to rank.",
           series->label, series->mean_count, plural(series->mean_count));
    if (impossible > 0)
        printf(" %zu %s below what the optima allow.", impossible, impossible == 1 ? "is" : "are");
    fputs("\n\n", stdout);
}

/* It is short, so that the faults that follow it stand out. */
static void print_grades(const page *content) {
    const sweep_analysis *analysis = content->analysis;
    const bool has_only_means = analysis->experiment->run_count == 0;
    print_table(content, has_only_means ? TABLE_1 : TABLE_RANKING);
    for (size_t s = 0; !has_only_means && s < analysis->entrant_count; s++)
        if (analysis->series[s].mean_count > 0)
            print_cell_means(analysis, &analysis->series[s]);
    printf("The results are in %s; report.html there has every table and chart.\n\n",
           analysis->results->folder);
}

static void print_summary(const page *content) {
    /* Only grade stores one. */
    if (json_object_get(content->analysis->results->manifest, "command")) {
        print_grades(content);
        return;
    }
    const bool is_paper = is_reproduction(content->analysis);
    for (table_id id = 0; id < TABLE_COUNT; id++)
        if (has_trait(id, is_paper ? PRINTED_FOR_PAPER : PRINTED_FOR_OTHERS))
            print_table(content, id);
    if (is_paper)
        puts("For the gaps to the optimum by n and h, see the page\u2019s Table 3.");
    const sweep_experiment *experiment = content->analysis->experiment;
    char *scaling = describe_scaling(experiment->instances, experiment->instance_count);
    if (scaling)
        printf("%s\n\n", scaling);
    free(scaling);
    print_files(content);
}

bool write_report(const sweep_results *results, report_options options, failure *why) {
    return_free_memory();
    sweep_analysis analysis;
    analyse(results, &analysis);
    standings order = rank_series(&analysis);
    order.has_pairs = options.pairs;
    const table_source from = {&analysis, &order, follows_our_reading(&analysis)};
    report_table tables[TABLE_COUNT] = {0};
    bool ok = publish_runs(&analysis, why);
    for (table_id id = 0; ok && id < TABLE_PAIRWISE; id++)
        ok = publish_table(&from, id, &tables[id], why);

    return_free_memory(); /* before gnuplot needs it */
    chart_list drawn = {0};
    /* If gnuplot fails, the page must still not be left from an earlier sweep. */
    const bool charted = ok && draw_charts(&analysis, options.charts, options.threads, &drawn, why);
    /* The pairs come after gnuplot has ended, as each takes much memory for a large class. */
    if (ok && options.pairs)
        compare_pairs(&analysis, options.threads, &order);
    ok = ok && publish_table(&from, TABLE_PAIRWISE, &tables[TABLE_PAIRWISE], why);
    const page content = {&analysis, &order, tables, &drawn};
    ok = ok && publish_page(&content, why);
    if (ok)
        print_summary(&content);

    for (table_id id = 0; id < TABLE_COUNT; id++)
        free_report_table(&tables[id]);
    free_standings(&order);
    free_analysis(&analysis);
    return ok && charted;
}
