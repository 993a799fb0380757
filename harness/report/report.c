#include "report/report.h"

#include "base/files.h"
#include "report/fidelity.h"
#include "report/formats/writers.h"
#include "report/page/page.h"
#include "report/tables/tables.h"
#include "report/terminal.h"

#include <assert.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

enum {
    MOST_TABLES = 10
};

static bool write_table_files(const char *folder, const report_table *shown, failure *why) {
    static const struct {
        const char *extension;
        void (*write)(FILE *out, const report_table *shown);
    } formats[] = {
        {"csv", write_csv}, {"json", write_json}, {"md", write_markdown}, {"tex", write_latex}};
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(formats); i++) {
        char *name = format_text("%s.%s", shown->name, formats[i].extension);
        draft file;
        /* An earlier sweep in this folder may have had the table. */
        if (shown->records.column_count == 0) {
            remove_file(folder, name);
        } else if ((ok = open_draft(&file, folder, name, why))) {
            formats[i].write(file.stream, shown);
            ok = publish_draft(&file, why);
        }
        free(name);
    }
    return ok;
}

static bool publish_runs(const analysis *study, failure *why) {
    draft file;
    if (!open_draft(&file, study->all->folder, "runs.csv", why))
        return false;
    write_runs_csv(file.stream, study);
    return publish_draft(&file, why);
}

static bool publish_page(const page *content, failure *why) {
    draft file;
    if (!open_draft(&file, content->study->all->folder, "report.html", why))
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

typedef struct {
    const analysis *study;
    report_table tables[MOST_TABLES];
    size_t count;
} table_list;

static report_table *add_to_page(table_list *list, report_table built) {
    assert(list->count < MOST_TABLES);
    if (!are_benchmark_terms(list->study->experiment->terms) && built.caption)
        state_terms(&built, list->study->experiment->terms);
    list->tables[list->count] = built;
    return &list->tables[list->count++];
}

/* A large class's tables are too much to hold together, so each is written as soon as it is built.
 */
static bool publish_table(table_list *list, report_table built, failure *why) {
    report_table *shown = add_to_page(list, built);
    const bool ok = write_table_files(list->study->all->folder, shown, why);
    reduce_to_summary(shown);
    return ok;
}

static bool write_tables(table_list *list, const standings *order, failure *why) {
    const analysis *study = list->study;
    const bool our_reading = follows_our_reading(study);
    add_to_page(list, build_worst_cases(study));
    add_to_page(list, build_failures(study));
    add_to_page(list, build_stale_cost_table(study, our_reading));
    return publish_runs(study, why) &&
           publish_table(list, build_fidelity_table(study, our_reading), why) &&
           publish_table(list, build_table1(study), why) &&
           publish_table(list, build_table2(study), why) &&
           publish_table(list, build_table3(study), why) &&
           publish_table(list, build_family_table(study), why) &&
           publish_table(list, build_ranking(study, order), why);
}

bool write_report(const results *all, report_options options, failure *why) {
    return_free_memory();
    analysis study;
    analyse(all, &study);
    standings order = rank_methods(&study);
    order.has_pairs = options.pairs;
    table_list list = {.study = &study};
    bool ok = write_tables(&list, &order, why);

    return_free_memory(); /* before gnuplot needs it */
    chart_list drawn = {0};
    /* If gnuplot fails, the page must still not be left from an earlier sweep. */
    const bool charted = ok && draw_charts(&study, options, &drawn, why);
    /* The pairs come after gnuplot has ended, as each takes much memory for a large class. */
    if (ok && options.pairs)
        compare_pairs(&study, options.threads, &order);
    ok = ok && publish_table(&list, build_pairwise(&study, &order), why);
    const page content = {&study, &order, list.tables, list.count, &drawn};
    ok = ok && publish_page(&content, why);
    if (ok)
        print_summary(&content);

    for (size_t i = 0; i < list.count; i++)
        free_report_table(&list.tables[i]);
    free_standings(&order);
    free_analysis(&study);
    return ok && charted;
}
