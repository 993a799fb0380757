#include "cli/gantt.h"

#include "base/files.h"
#include "base/text.h"
#include "report/charts/gnuplot.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

/* Up to MOST_ROWS jobs get a labelled row each. Beyond MOST_BARS, neighbours share a bar. */
enum {
    MOST_ROWS = 50,
    MOST_BARS = 2000
};
typedef enum {
    ROLE_EARLY = 1,
    ROLE_STRADDLING,
    ROLE_TARDY
} job_role;

static const char *format_of(const char *path) {
    static const char *const formats[] = {"svg", "png", "pdf"};
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot && i < COUNT_OF(formats); i++)
        if (strcasecmp(dot + 1, formats[i]) == 0)
            return formats[i];
    return NULL;
}

bool can_draw_gantt(const char *path, failure *why) {
    if (!format_of(path))
        return FAIL(why, "--gantt: %s must end in .svg, .png or .pdf", path);
    if (!check_draft_names(path, why) || !check_writable_folder(path, why))
        return false;
    char *gnuplot = find_gnuplot(why);
    const bool found = gnuplot != NULL;
    free(gnuplot);
    return found;
}

static job_role role_of(const timed_job *timed) {
    const int64_t tardiness = timed->outcome.tardiness;
    return tardiness == 0                          ? ROLE_EARLY
           : tardiness < timed->end - timed->start ? ROLE_STRADDLING
                                                   : ROLE_TARDY;
}

/* Times are counted from here, since a double could not tell them apart beside a huge due date. */
static int64_t origin_of(const solved_case *solved) {
    const int64_t start = cdd_result_start(solved->result);
    return start < INT64_C(1) << 40 ? 0 : start;
}

static void write_bars(FILE *out, const solved_case *solved) {
    const int32_t n = cdd_instance_size(solved->instance);
    const int32_t jobs_per_bar = (n + MOST_BARS - 1) / MOST_BARS;
    fputs("# role bar start end penalty\n", out);
    int32_t bar = 0;
    for (timed_job first = {0}; next_job(solved, &first);) {
        const job_role role = role_of(&first);
        timed_job last = first;
        int64_t penalty = first.outcome.penalty;
        for (timed_job next = first;
             next_job(solved, &next) && next.position < first.position + jobs_per_bar &&
             role_of(&next) == role;
             last = next)
            penalty += next.outcome.penalty;
        fprintf(out, "%d %" PRId32 " %s %s %s\n", (int)role, ++bar,
                format_time(solved->scale, first.start - origin_of(solved)).text,
                format_time(solved->scale, last.end - origin_of(solved)).text,
                format_cost(solved->scale, penalty / (last.position - first.position + 1)).text);
        first = last;
    }
}

static void write_facts(FILE *out, const solved_case *solved) {
    const int32_t n = cdd_instance_size(solved->instance);
    const units scale = solved->scale;
    /* The exponent makes it a real number, whatever its digits. */
    fprintf(out, "jobs = %" PRId32 "\nin_rows = %d\npooled = %d\ndue_date = %se0\n", n,
            n <= MOST_ROWS, n > MOST_BARS,
            format_time(scale, solved->terms.due_date - origin_of(solved)).text);
    fprintf(out, "heading = '%s: cost %s%s, %" PRId32 " job%s, due date %s", solved->method,
            format_cost(scale, cdd_result_cost(solved->result)).text,
            is_optimal(solved->result) ? " (optimal)" : "", n, plural((size_t)n),
            format_time(scale, solved->terms.due_date).text);
    if (!are_benchmark_terms(solved->terms.shared))
        fprintf(out, ", %s", describe_terms(solved->terms.shared)->brief);
    fputs("'\n", out);
    fprintf(out, origin_of(solved) ? "time_label = 'Time after %s'\n" : "time_label = 'Time'\n",
            format_time(scale, origin_of(solved)).text);
    if (n > MOST_ROWS)
        return;
    fputs("array names[jobs]\narray penalties[jobs]\n", out);
    for (timed_job timed = {0}; next_job(solved, &timed);) {
        char *number = format_text("job %" PRId32, timed.job + 1);
        fprintf(out, "penalties[%" PRId32 "] = '%s'; names[%" PRId32 "] = ", timed.position,
                format_cost(scale, timed.outcome.penalty).text, timed.position);
        write_gnuplot_text(
            out, solved->names && solved->names[timed.job][0] ? solved->names[timed.job] : number);
        fputc('\n', out);
        free(number);
    }
}

static bool write_part(const char *folder, const char *name,
                       void (*write)(FILE *, const solved_case *), const solved_case *solved,
                       failure *why) {
    draft file;
    if (!open_draft(&file, folder, name, why))
        return false;
    write(file.stream, solved);
    return publish_draft(&file, why);
}

bool draw_gantt(const solved_case *solved, const char *path, failure *why) {
    char *folder = make_temporary_folder("cdd-gantt", why);
    if (!folder)
        return false;
    char *gnuplot = find_gnuplot(why);
    const bool ok =
        gnuplot && write_part(folder, "gantt.dat", write_bars, solved, why) &&
        write_part(folder, "schedule.gp", write_facts, solved, why) &&
        place_script(folder, "canvas", why) && place_script(folder, "gantt", why) &&
        render_chart(gnuplot, folder, "gantt", &(picture_file){format_of(path), path}, 1, why);
    remove_folder(folder);
    free(gnuplot);
    free(folder);
    return ok;
}
