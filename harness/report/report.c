#include "report/report.h"

#include "base/files.h"
#include "report/fidelity.h"
#include "report/formats/writers.h"
#include "report/page/page.h"
#include "report/tables/tables.h"
#include "report/terminal.h"

/* These come first among the tables; the others are for the page alone. */
enum {
    TABLES_WITH_FILES = 7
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

static bool write_tables(const page *content, failure *why) {
    const char *folder = content->study->all->folder;
    draft file;
    if (!open_draft(&file, folder, "runs.csv", why))
        return false;
    write_runs_csv(file.stream, content->study);
    bool ok = publish_draft(&file, why);
    for (size_t i = 0; ok && i < TABLES_WITH_FILES; i++)
        ok = write_table_files(folder, &content->tables[i], why);
    return ok;
}

static bool publish_page(const page *content, failure *why) {
    draft file;
    if (!open_draft(&file, content->study->all->folder, "report.html", why))
        return false;
    write_page(file.stream, content);
    return publish_draft(&file, why);
}

static void state_rule(report_table *shown) {
    char *caption = format_text("%s " NO_IDLE_SENTENCE, shown->caption);
    free(shown->caption);
    shown->caption = caption;
}

bool write_report(const results *all, report_options options, failure *why) {
    analysis study;
    analyse(all, &study);
    standings order = rank_methods(&study, options.threads);
    const bool our_reading = follows_our_reading(&study);
    report_table tables[] = {build_fidelity_table(&study, our_reading),
                             build_table1(&study),
                             build_table2(&study),
                             build_table3(&study),
                             build_family_table(&study),
                             build_ranking(&study, &order),
                             build_pairwise(&study, &order),
                             build_worst_cases(&study),
                             build_failures(&study),
                             build_stale_cost_table(&study, our_reading)};
    for (size_t i = 0; all->plan.no_idle && i < COUNT_OF(tables); i++)
        if (tables[i].caption)
            state_rule(&tables[i]);
    chart_list drawn = {0};
    const page content = {&study, &order, tables, COUNT_OF(tables), &drawn};

    bool ok = write_tables(&content, why);
    /* If gnuplot fails, the page must still not be left from an earlier sweep. */
    const bool charted = ok && draw_charts(&study, options, &drawn, why);
    ok = ok && publish_page(&content, why);
    if (ok)
        print_summary(&content);

    for (size_t i = 0; i < COUNT_OF(tables); i++)
        free_report_table(&tables[i]);
    free_standings(&order);
    free_analysis(&study);
    return ok && charted;
}
