#include "report/report.h"

#include "base/files.h"
#include "report/charts/charts.h"
#include "report/formats/writers.h"
#include "report/tables/tables.h"

static bool write_exhibit(const char *folder, const exhibit *shown, failure *why) {
    static const struct {
        const char *extension;
        void (*write)(FILE *out, const exhibit *shown);
    } formats[] = {
        {"csv", write_csv}, {"json", write_json}, {"md", write_markdown}, {"tex", write_latex}};
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(formats); i++) {
        char *name = format_text("%s.%s", shown->name, formats[i].extension);
        draft file;
        ok = open_draft(&file, folder, name, why);
        if (ok) {
            formats[i].write(file.stream, shown);
            ok = publish_draft(&file, why);
        }
        free(name);
    }
    return ok;
}

static bool write_runs(const analysis *study, failure *why) {
    draft file;
    if (!open_draft(&file, study->all->folder, "runs.csv", why))
        return false;
    write_runs_csv(file.stream, study);
    return publish_draft(&file, why);
}

bool write_report(const results *all, report_options options, failure *why) {
    analysis study;
    analyse(all, &study);
    exhibit tables[] = {build_table1(&study), build_table2(&study), build_table3(&study)};
    gallery charts = {0};

    bool ok = write_runs(&study, why);
    for (size_t i = 0; ok && i < COUNT_OF(tables); i++)
        ok = write_exhibit(all->folder, &tables[i], why);
    ok = ok && draw_charts(&study, options, &charts, why);

    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        if (ok && tables[i].panel_count > 0) {
            write_plain(stdout, &tables[i]);
            fputc('\n', stdout);
        }
        free_exhibit(&tables[i]);
    }
    if (ok)
        printf("Results are in %s: the tables as CSV, JSON, Markdown and LaTeX, every run in "
               "runs.csv%s.\n",
               all->folder, charts.count ? ", and the charts in plots/" : "");
    free_analysis(&study);
    return ok;
}
