#include "report/charts/charts.h"

#include "base/files.h"
#include "base/processes/parallel.h"
#include "report/charts/data.h"
#include "report/charts/gnuplot.h"

#include <stdatomic.h>
#include <string.h>

static const chart charts[] = {
    {"profile", "The share of cases that each method brings within a given gap. Higher is better.",
     write_profile_data},
    {"tradeoff", "Quality against time, over each method\u2019s cases. The lower left is best.",
     write_tradeoff_data},
    {"boxes", "The gap by n: median, quartiles and range over the cases.", write_box_data},
    {"gap", "Mean gap by n, one panel for each h.", write_gap_data},
    {"by-family", "Mean gap by family, over all n and h. Further left is better.",
     write_family_data},
    {"deviation", "Mean deviation by n, one panel for each h.", write_deviation_data},
    {"time", "Mean CPU time of a run, by n.", write_time_data},
    {"convergence",
     "The best gap so far on the largest instances: median and range over the seeds. "
     "Each method counts its own kind of step.",
     write_convergence_data},
    {"anytime",
     "The mean gap of the best schedule so far on the largest instances, by wall-clock time. A "
     "line begins once every run has a schedule.",
     write_anytime_data},
    {"fidelity",
     "Our cells of Table 1 against the paper\u2019s. On the dashed line, they are equal.",
     write_fidelity_data},
};
_Static_assert(COUNT_OF(charts) <= MAX_CHARTS, "the list must hold every chart");

/* With a thousand, two gnuplots take more memory than all else. */
enum {
    MOST_ENTRANTS_DRAWN_IN_PARALLEL = 500
};

static const char *const formats[] = {"png", "pdf", "svg"};

typedef struct {
    char *folder;
    char *gnuplot;
    chart_list wanted;
    atomic_bool failed;
    failure *why;
} chart_work;

static void remove_chart_file(const char *folder, const char *name, const char *extension) {
    char *file = format_text("%s.%s", name, extension);
    remove_file(folder, file);
    free(file);
}

/* Writes the chart's script and data, and removes what would be left over from another sweep. */
static bool prepare_chart(chart_work *work, const chart *subject, const sweep_analysis *analysis) {
    text_buffer buffer;
    const bool applies = subject->write_data(open_buffer(&buffer), analysis) > 0;
    char *data = close_buffer(&buffer);
    char *data_name = format_text("%s.dat", subject->name);
    bool ok = true;
    if (applies) {
        work->wanted.charts[work->wanted.count++] = subject;
        ok = write_file(work->folder, data_name, data, strlen(data), work->why) &&
             place_script(work->folder, subject->name, work->why);
    } else {
        remove_file(work->folder, data_name);
        remove_chart_file(work->folder, subject->name, "gp");
    }
    for (size_t i = 0; i < COUNT_OF(formats) && (!applies || !work->gnuplot); i++)
        remove_chart_file(work->folder, subject->name, formats[i]);
    free(data_name);
    free(data);
    return ok;
}

static bool prepare_folder(chart_work *work, const sweep_analysis *analysis) {
    static const char *const shared_scripts[] = {"canvas",    "style",    "legend",
                                                 "size-axis", "gap-axis", "panels"};
    draft file;
    if (!make_folder(work->folder, work->why) ||
        !open_draft(&file, work->folder, "sweep.gp", work->why))
        return false;
    write_sweep_script(file.stream, analysis);
    bool ok = publish_draft(&file, work->why);
    for (size_t i = 0; ok && i < COUNT_OF(shared_scripts); i++)
        ok = place_script(work->folder, shared_scripts[i], work->why);
    for (size_t i = 0; ok && i < COUNT_OF(charts); i++)
        ok = prepare_chart(work, &charts[i], analysis);
    return ok;
}

static bool render_one(void *context, size_t index) {
    chart_work *work = context;
    const char *name = work->wanted.charts[index]->name;
    char *paths[COUNT_OF(formats)];
    picture_file files[COUNT_OF(formats)];
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        paths[i] = format_text("%s/%s.%s", work->folder, name, formats[i]);
        files[i] = (picture_file){formats[i], paths[i]};
    }
    failure cause;
    const bool ok = render_chart(work->gnuplot, work->folder, name, files, COUNT_OF(files), &cause);
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        free(paths[i]);
    if (!ok && !atomic_exchange(&work->failed, true))
        *work->why = cause;
    return ok;
}

bool draw_charts(const sweep_analysis *analysis, bool with_pictures, size_t threads,
                 chart_list *drawn, failure *why) {
    failure absence;
    chart_work work = {.folder = join_path(analysis->results->folder, "plots"),
                       .gnuplot = with_pictures ? find_gnuplot(&absence) : NULL,
                       .why = why};
    bool ok = prepare_folder(&work, analysis);
    if (ok && work.gnuplot) {
        const size_t gnuplots =
            analysis->entrant_count > MOST_ENTRANTS_DRAWN_IN_PARALLEL ? 1 : threads;
        parallel_for(work.wanted.count, gnuplots, render_one, &work);
        /* Under a limit on processes, one gnuplot at a time may still do. */
        if (gnuplots > 1 && atomic_exchange(&work.failed, false))
            parallel_for(work.wanted.count, 1, render_one, &work);
        ok = !work.failed;
    } else if (ok && with_pictures) {
        tell_user("no charts: %s, then run `cdd report` on the folder", absence.text);
    }
    *drawn = ok && work.gnuplot ? work.wanted : (chart_list){0};
    free(work.folder);
    free(work.gnuplot);
    return ok;
}
