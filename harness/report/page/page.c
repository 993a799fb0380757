/* Fills the slots of templates/report.html. */
#include "report/page/page.h"

#include "base/assets.h"
#include "base/files.h"
#include "base/text.h"
#include "report/fidelity.h"
#include "report/formats/writers.h"
#include "report/page/html.h"
#include "store/manifest.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

static const char *text_of(const json_t *object, const char *key) {
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "unknown";
}

/* The config's name, unless that says nothing: it is the default, or that of configs/paper.json. */
static void write_title(FILE *out, const page *content) {
    const sweep_experiment *experiment = content->analysis->experiment;
    const char *name = text_of(experiment->settings, "name");
    if (strcmp(name, "sweep") != 0 && strcmp(name, "paper") != 0) {
        write_html_text(out, name);
    } else if (is_reproduction(content->analysis)) {
        fputs("Reproducing Abensur\u2019s common due date heuristics", out);
    } else if (experiment->entrant_count > 1) {
        fprintf(out, "A comparison of %zu scheduling methods", experiment->entrant_count);
    } else {
        fputs("Results of ", out);
        write_html_text(out, label_of(content->analysis, 0));
    }
}

static void write_style(FILE *out, const page *content) {
    (void)content;
    fputs(find_asset("harness/report/templates/report.css"), out);
}

static void write_extent(FILE *out, const page *content) {
    const sweep_experiment *experiment = content->analysis->experiment;
    fprintf(out, "%zu method%s on %zu case%s from %zu instance%s, in %zu run%s",
            experiment->entrant_count, plural(experiment->entrant_count), experiment->case_count,
            plural(experiment->case_count), content->order->instance_count,
            plural(content->order->instance_count), experiment->run_count,
            plural(experiment->run_count));
}

static void write_terms(FILE *out, const page *content) {
    const shared_terms terms = content->analysis->experiment->terms;
    fprintf(out, are_benchmark_terms(terms) ? "%s" : "<b>%s</b>", describe_terms(terms)->sentence);
}

static void write_scaling(FILE *out, const page *content) {
    const sweep_experiment *experiment = content->analysis->experiment;
    char *scaling = describe_scaling(experiment->instances, experiment->instance_count);
    if (scaling) {
        fputs(" <b>", out);
        write_html_text(out, scaling);
        fputs("</b>", out);
    }
    free(scaling);
}

static void write_assurance(FILE *out, const page *content) {
    const sweep_analysis *analysis = content->analysis;
    bool claimed = false;
    for (size_t s = 0; s < analysis->entrant_count; s++)
        claimed |= overall(analysis, s)->claimed > 0;
    fputs(claimed
              ? "Figures marked " CLAIMED_SIGN " are claimed: they came without a schedule, and "
                "could only be compared with the known optima and bounds. Any other cost in these "
                "tables was recomputed from its schedule."
              : "Every cost in these tables was recomputed from its schedule.",
          out);
}

enum {
    MOST_LISTED = MOST_SHOWN_IN_FULL - 1,
    MOST_LISTED_IN_A_CROWD = 4,
    MOST_DESCRIBED = 3
};

static void write_opponent(FILE *out, const sweep_analysis *analysis, const series_pair *pair,
                           size_t series) {
    const bool first = pair->first == series;
    const bool claimed = first ? pair->second_claimed : pair->first_claimed;
    write_html_label(out, analysis, first ? pair->second : pair->first);
    if (pair->shared > 0 && pair->shared < analysis->case_count)
        fprintf(out, " (%son %" PRIu32 " shared case%s)", claimed ? "claimed, " : "", pair->shared,
                plural(pair->shared));
    else if (claimed)
        fputs(" (claimed)", out);
}

static void list_opponents(FILE *out, const sweep_analysis *analysis, const standings *order,
                           size_t series, finding outcome) {
    static const char *const openings[] = {[FINDING_FIRST_BETTER] = "Better than",
                                           [FINDING_SECOND_BETTER] = "Worse than",
                                           [FINDING_UNCLEAR] = "Not clearly different from",
                                           [FINDING_IDENTICAL] = "The same costs as",
                                           [FINDING_TOO_FEW] = "Too few instances to tell it from",
                                           [FINDING_NONE_SHARED] = "No case in common with"};
    const size_t most = is_crowded(analysis) ? MOST_LISTED_IN_A_CROWD : MOST_LISTED;
    size_t listed = 0;
    for (size_t i = 0; i < order->pair_count; i++) {
        const series_pair *pair = &order->pairs[i];
        if ((pair->first != series && pair->second != series) ||
            finding_for(pair, series) != outcome)
            continue;
        if (++listed > most)
            continue;
        if (listed == 1)
            fprintf(out, "<li>%s ", openings[outcome]);
        else
            fputs(", ", out);
        write_opponent(out, analysis, pair, series);
    }
    if (listed > most)
        fprintf(out, " and %zu more", listed - most);
    fputs(listed > 0 ? ".</li>" : "", out);
}

static void describe_standing(FILE *out, const sweep_analysis *analysis, const standings *order,
                              const standing *entry) {
    const score *total = overall(analysis, entry->series);
    fputs("<div class=\"answer\"><p><b>", out);
    write_html_label(out, analysis, entry->series);
    fputs("</b>", out);
    if (entry->set_size > 1)
        fprintf(out, " ranks %zu of %zu%s and", entry->rank, entry->set_size,
                order->set_count > 1 ? " with the same cases" : "");
    if (isnan(entry->gap_pct.mean))
        fputs(" has no result to measure", out);
    else
        fprintf(out, " is%s on average <b>%.3f&nbsp;%%</b> %s %s",
                total->claimed > 0 ? ", as claimed," : "", fabs(entry->gap_pct.mean),
                entry->gap_pct.mean < 0 ? "below" : "above", best_known_name(analysis));
    if (is_partial(total))
        fprintf(out, ", on the %" PRIu32 " of %" PRIu32 " cases that it entered", total->entered,
                total->cases);
    fputs(".</p><ul>", out);
    if (total->claimed > 0)
        fprintf(out,
                "<li><b>%" PRIu32 " of its %" PRIu32
                " costs are claimed</b>, without a schedule to check.</li>",
                total->claimed, total->runs);
    if (total->failed > 0)
        fprintf(out,
                "<li><b>%" PRIu32 " of its %" PRIu32
                " runs failed or are missing</b>, and are left out.</li>",
                total->failed, total->failed + total->runs);
    for (finding outcome = FINDING_FIRST_BETTER; outcome <= FINDING_NONE_SHARED; outcome++)
        list_opponents(out, analysis, order, entry->series, outcome);
    fputs("</ul></div>\n", out);
}

static void describe_cell_means(FILE *out, const sweep_analysis *analysis, size_t series) {
    const report_series *stating = &analysis->series[series];
    const size_t impossible = count_below_optima(analysis, stating);
    fputs("<div class=\"answer\"><p><b>", out);
    write_html_label(out, analysis, series);
    fprintf(out, "</b> has %zu claimed mean%s in Table 1, and no runs to rank.",
            stating->mean_count, plural(stating->mean_count));
    if (impossible > 0)
        fprintf(out, " <b>%zu %s below what the optima allow.</b>", impossible,
                impossible == 1 ? "is" : "are");
    fputs("</p></div>\n", out);
}

/* How the entrants fare: the first few of the user's own, which are what the reader came for, and
 * else the leader. */
static void write_answer(FILE *out, const page *content) {
    const sweep_analysis *analysis = content->analysis;
    const standings *order = content->order;
    const standing *leader = NULL;
    size_t described = 0;
    for (const standing *entry = order->ranking; entry < order->ranking + order->ranked_count;
         entry++) {
        const sweep_entrant *entrant = analysis->series[entry->series].entrant;
        if (!leader && !entrant->gap_only)
            leader = entry;
        if (!traits_of(entrant)->is_part_of_cdd && described++ < MOST_DESCRIBED)
            describe_standing(out, analysis, order, entry);
    }
    if (described == 0 && order->ranked_count > 0)
        describe_standing(out, analysis, order, leader ? leader : order->ranking);
    for (size_t s = 0, listed = 0; s < analysis->series_count && listed < MOST_DESCRIBED; s++) {
        if (analysis->series[s].mean_count > 0) {
            describe_cell_means(out, analysis, s);
            listed++;
        }
    }
}

static void write_texts(FILE *out, const json_t *texts) {
    fputs("<ul class=\"messages\">\n", out);
    for (size_t i = 0; i < json_array_size(texts); i++) {
        const char *text = json_string_value(json_array_get(texts, i));
        fputs("<li>", out);
        write_html_text(out, text ? text : "");
        fputs("</li>\n", out);
    }
    fputs("</ul>\n", out);
}

static void write_faults(FILE *out, const page *content) {
    const json_t *faults = json_object_get(content->analysis->results->manifest, "faults");
    if (json_array_size(faults) == 0)
        return;
    fprintf(out, "<section id=\"faults\">\n<h2>%zu problem%s with the entrants\u2019 files</h2>\n",
            json_array_size(faults), plural(json_array_size(faults)));
    write_texts(out, faults);
    fputs("</section>", out);
}

static void write_notices(FILE *out, const page *content) {
    const json_t *notices = json_object_get(content->analysis->results->manifest, "notices");
    if (json_array_size(notices) == 0)
        return;
    fputs("<details>\n<summary>How the entrants\u2019 files were read</summary>\n", out);
    write_texts(out, notices);
    fputs("</details>", out);
}

static void write_lead_link(FILE *out, const page *content) {
    if (is_reproduction(content->analysis))
        fputs("<a href=\"#reproduction\">Reproduction</a>", out);
}

static void write_chart(FILE *out, const page *content, const chart *subject) {
    char *path = format_text("%s/plots/%s.svg", content->analysis->results->folder, subject->name);
    blob svg;
    failure why;
    if (read_file(path, &svg, &why))
        write_html_picture(out, svg.bytes, svg.size, subject->caption);
    else
        tell_user("%s", why.text);
    free(svg.bytes);
    free(path);
}

static bool is_lead_chart(const page *content, const chart *subject) {
    return strcmp(subject->name, "fidelity") == 0 && is_reproduction(content->analysis);
}

static void write_fidelity(FILE *out, const page *content) {
    const report_table *measured = &content->tables[TABLE_FIDELITY];
    const report_table *supposed = &content->tables[TABLE_STALE_COST];
    if (measured->panel_count == 0)
        return;
    open_html_table(out, measured);
    for (size_t i = 0; i < content->drawn->count; i++)
        if (is_lead_chart(content, content->drawn->charts[i]))
            write_chart(out, content, content->drawn->charts[i]);
    finish_html_table(out, content->analysis, measured);
    if (supposed->panel_count > 0)
        write_html_table(out, content->analysis, supposed);
}

static void write_lead(FILE *out, const page *content) {
    if (!is_reproduction(content->analysis))
        return;
    fputs("<section id=\"reproduction\">\n<h2>How well the paper is reproduced</h2>\n", out);
    write_fidelity(out, content);
    fputs("</section>", out);
}

static void write_fidelity_unless_lead(FILE *out, const page *content) {
    if (!is_reproduction(content->analysis))
        write_fidelity(out, content);
}

static void write_charts(FILE *out, const page *content) {
    for (size_t i = 0; i < content->drawn->count; i++)
        if (!is_lead_chart(content, content->drawn->charts[i]))
            write_chart(out, content, content->drawn->charts[i]);
    if (content->drawn->count == 0)
        fputs("<p>No charts were drawn. With gnuplot installed, <code>cdd report</code> adds "
              "them.</p>",
              out);
}

/* Quoted for a shell, so that the command can be pasted whatever it holds. */
static void write_word(FILE *out, const char *word) {
    char *quoted = shell_word(word);
    const size_t quote = quoted[0] == '\''; /* the outer ones are the page's own text */
    quoted[strlen(quoted) - quote] = '\0';
    fputs(quote ? "'" : "", out);
    write_html_text(out, quoted + quote);
    fputs(quote ? "' " : " ", out);
    free(quoted);
}

static void write_command(FILE *out, const page *content) {
    const json_t *manifest = content->analysis->results->manifest;
    const json_t *words = json_object_get(manifest, "command");
    const char *options =
        content->order->has_pairs ? "--out repeated" : "--no-pairs --out repeated";
    /* The words may hold "--", after which nothing is an option. */
    bool out_given = false;
    for (size_t i = 0; i < json_array_size(words); i++) {
        const char *word = json_string_value(json_array_get(words, i));
        if (word && !out_given && strcmp(word, "--") == 0) {
            fprintf(out, "%s ", options);
            out_given = true;
        }
        write_word(out, word ? word : "");
    }
    if (json_array_size(words) == 0) {
        const char *path = text_of(manifest, "config_path");
        char *operand = format_text("%s%s", path[0] == '-' && path[1] ? "./" : "", path);
        fputs("cdd run ", out);
        write_word(out, operand);
        free(operand);
    }
    fputs(out_given ? "" : options, out);
}

static void write_config(FILE *out, const page *content) {
    char *text = dump_json(json_object_get(content->analysis->results->manifest, "config"));
    write_html_text(out, text);
    free(text);
}

static void fill_slot(FILE *out, const char *slot, const void *context) {
    static const struct {
        const char *slot;
        void (*write)(FILE *out, const page *content);
    } writers[] = {
        {"title", write_title},         {"style", write_style},
        {"extent", write_extent},       {"answer", write_answer},
        {"charts", write_charts},       {"command", write_command},
        {"config", write_config},       {"terms", write_terms},
        {"assurance", write_assurance}, {"lead", write_lead},
        {"lead_link", write_lead_link}, {"fidelity_unless_lead", write_fidelity_unless_lead},
        {"scaling", write_scaling},     {"faults", write_faults},
        {"notices", write_notices}};
    const page *content = context;
    for (size_t i = 0; i < COUNT_OF(writers); i++)
        if (strcmp(writers[i].slot, slot) == 0)
            writers[i].write(out, content);
    for (const report_table *shown = content->tables; shown < content->tables + TABLE_COUNT;
         shown++)
        if (strcmp(shown->name, slot) == 0 &&
            (shown->note || (shown->panel_count > 0 && shown->panels[0].row_count > 0)))
            write_html_table(out, content->analysis, shown);
    if (strncmp(slot, "manifest_", strlen("manifest_")) == 0)
        write_html_text(out, text_of(content->analysis->results->manifest, strchr(slot, '_') + 1));
}

void write_page(FILE *out, const page *content) {
    fill_template(out, "harness/report/templates/report.html", fill_slot, content);
}
