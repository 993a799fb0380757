#include "plan/submissions/runs.h"

#include "base/files.h"
#include "base/sorting.h"
#include "model/benchmark.h"
#include "plan/submissions/fault_series.h"
#include "plan/submissions/matching.h"
#include "plan/submissions/name_pattern.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

static void remove_counted(submission *entered) {
    bool *is_counted = allocate(total_entries(entered), sizeof *is_counted);
    for (size_t i = 0; i < entered->result_count; i++)
        is_counted[i] = entered->results[i].the_case.k.given && !entered->results[i].k_from_one;
    remove_entries(entered, is_counted);
    free(is_counted);
}

/* Counts k from 1 throughout. */
static void settle_counting(sweep_entrant *entrant) {
    submission *entered = &entrant->imported.entered;
    const submitted_result *zero = NULL, *ten = NULL;
    for (const submitted_result *result = entered->results;
         result < entered->results + entered->result_count; result++) {
        const claim k = result->the_case.k;
        if (k.given && !result->k_from_one && k.value == 0 && !zero)
            zero = result;
        if (k.given && !result->k_from_one && k.value == BENCHMARK_MAX_K &&
            !result->the_case.instance)
            ten = result;
    }
    if (zero && ten) {
        add_unplaced_fault(
            entered,
            format_text("k can be read two ways: %s counts it from 0, and %s from 1; correct "
                        "one%s; until then, results that state a k are not graded",
                        zero->place, ten->place,
                        in_one_file(zero, ten) ? "" : ", or choose the files with --pattern"));
        remove_counted(entered);
        return;
    }
    if (zero)
        add_notice(entered, format_text("%s: k counts from 0, since %s has a k of 0",
                                        entrant->imported.shown, zero->place));
    for (submitted_result *result = entered->results;
         result < entered->results + entered->result_count; result++) {
        result->the_case.k.value += zero && !result->k_from_one;
        result->k_from_one = true;
    }
}

static char *describe_two_cases(const submitted_result *result, case_match match) {
    char *first = describe_case(match.first), *second = describe_case(match.second);
    char *text = format_text(
        "%s can be read two ways: as %s or as %s; %s", result->place, first, second,
        result->is_file ? "say which part of the name tells them apart with --pattern, using "
                          "{instance}, {n}, {k}, {h} or {due_date}; or give what all files share, "
                          "as in --given h=0.4"
                        : "add a column that tells them apart: instance, n, k, h or due_date");
    free(first);
    free(second);
    return text;
}

static void match_results(const sweep_experiment *experiment, sweep_entrant *entrant) {
    submission *entered = &entrant->imported.entered;
    const submitted_result *unmatched = NULL;
    fault_series unclear = {.entered = entered};
    entrant->imported.runs = allocate(entered->result_count, sizeof *entrant->imported.runs);
    for (size_t i = 0; i < entered->result_count; i++) {
        const submitted_result *result = &entered->results[i];
        const case_match match = match_case(experiment, &result->the_case);
        if (match.count > 1) {
            add_to_series(&unclear, describe_two_cases(result, match));
        } else if (result->seed.given && result->seed.value < 0) {
            add_to_series(&unclear,
                          format_text("%s: the seed is negative; number the runs from 0 or 1",
                                      result->place));
        } else if (match.count == 1) {
            entrant->imported.runs[entrant->run_count++] =
                (imported_run){(size_t)(match.first - experiment->cases),
                               result->seed.given ? result->seed.value : NO_SEED, i};
        } else if (!unmatched) {
            unmatched = result;
        }
    }
    end_series(&unclear, entrant->imported.shown, "not graded, as the case or the seed is unclear");
    const size_t skipped = entered->result_count - entrant->run_count - unclear.count;
    if (unmatched)
        add_notice(entered,
                   format_text("%s: skipped %zu result%s for no case to grade, first at %s",
                               entrant->imported.shown, skipped, plural(skipped),
                               unmatched->place));
}

static int compare_runs(const void *left, const void *right) {
    const imported_run *x = left, *y = right;
    if (x->case_index != y->case_index)
        return COMPARE(x->case_index, y->case_index);
    if (x->seed != y->seed)
        return COMPARE(x->seed, y->seed);
    return COMPARE(x->result, y->result);
}

/* A folder often holds a table that sums up its solution files. The schedules say more. */
static void prefer_solution_files(const sweep_experiment *experiment, sweep_entrant *entrant) {
    const submitted_result *results = entrant->imported.entered.results;
    bool *has_file = allocate(experiment->case_count, sizeof *has_file);
    for (size_t i = 0; i < entrant->run_count; i++)
        has_file[entrant->imported.runs[i].case_index] |=
            results[entrant->imported.runs[i].result].is_file;
    size_t kept = 0;
    for (size_t i = 0; i < entrant->run_count; i++)
        if (results[entrant->imported.runs[i].result].is_file ||
            !has_file[entrant->imported.runs[i].case_index])
            entrant->imported.runs[kept++] = entrant->imported.runs[i];
    const size_t dropped = entrant->run_count - kept;
    if (dropped > 0)
        add_notice(
            &entrant->imported.entered,
            format_text("%s: skipped %zu cost%s in tables, for cases that have a solution file",
                        entrant->imported.shown, dropped, plural(dropped)));
    entrant->run_count = kept;
    free(has_file);
}

/* The path below the entrant's folder, with a solution file's case as placeholders; or NULL. */
static char *pattern_of(const imported_results *imported, const submitted_result *result) {
    char *folder = join_path(imported->source, "");
    const size_t end = result->is_file ? strlen(result->place) : result->origin.path_length;
    char *name = copy_start(result->place + strlen(folder), end - strlen(folder));
    free(folder);
    char *pattern = strpbrk(name, "{*") ? NULL
                    : result->is_file   ? pattern_of_name(name, &result->the_case)
                                        : copy_text(name);
    free(name);
    return pattern;
}

static bool is_one_word(char before, char after) {
    return (isdigit((unsigned char)before) && isdigit((unsigned char)after)) ||
           ((isalpha((unsigned char)before) || before & 0x80) &&
            (isalpha((unsigned char)after) || after & 0x80));
}

static bool is_inside_word(const char *text, size_t at) {
    return at > 0 && is_one_word(text[at - 1], text[at]);
}

/* The lengths of the whole words that two names share at their start and at their end. */
typedef struct {
    size_t head, tail;
} shared_ends;

static shared_ends find_shared_ends(const char *x, const char *y) {
    const size_t x_end = strlen(x), y_end = strlen(y), most = x_end < y_end ? x_end : y_end;
    shared_ends same = {0};
    while (same.head < most && x[same.head] == y[same.head])
        same.head++;
    while (is_inside_word(x, same.head) || is_inside_word(y, same.head))
        same.head--;
    while (same.head + same.tail < most && x[x_end - same.tail - 1] == y[y_end - same.tail - 1])
        same.tail++;
    while (is_inside_word(x, x_end - same.tail) || is_inside_word(y, y_end - same.tail))
        same.tail--;
    return same;
}

/* A table's other numbers become stars, so that the tables for other sizes match too. */
static void write_literal(FILE *out, const char *text, size_t length, size_t *stars_left) {
    for (const char *end = text + length; text < end;) {
        const size_t number = *stars_left > 0 ? strspn(text, DIGITS) : 0;
        fputc(number ? '*' : *text, out);
        *stars_left -= number > 0;
        text += number ? number : 1;
    }
}

static void offer(FILE *out, const char *name, shared_ends same, const char *middle,
                  bool is_table) {
    size_t stars_left = is_table ? MOST_STARS : 0;
    text_buffer buffer;
    write_literal(open_buffer(&buffer), name, same.head, &stars_left);
    fputs(middle, buffer.stream);
    write_literal(buffer.stream, name + strlen(name) - same.tail, same.tail, &stars_left);
    char *pattern = close_buffer(&buffer), *word = shell_word(pattern);
    fprintf(out, " with --pattern %s", word);
    free(word);
    free(pattern);
}

static char *middle_of(const char *name, shared_ends same) {
    return copy_start(name + same.head, strlen(name) - same.head - same.tail);
}

static void offer_patterns(FILE *out, const char *x, const char *y, bool is_table,
                           bool takes_seed) {
    const shared_ends same = find_shared_ends(x, y);
    char *of_x = middle_of(x, same), *of_y = middle_of(y, same);
    if (of_x[0] || of_y[0]) {
        fputs(", or choose the first", out);
        offer(out, x, same, of_x, is_table);
    }
    if (of_x[0] && of_y[0] && !strpbrk(of_x, "/{}") && !strpbrk(of_y, "/{}")) {
        fputs(", or make each an entrant", out);
        offer(out, x, same, "{entrant}", is_table);
        if (takes_seed && !of_x[strspn(of_x, DIGITS)] && !of_y[strspn(of_y, DIGITS)]) {
            fputs(", or each a run", out);
            offer(out, x, same, "{seed}", is_table);
        }
    }
    free(of_x);
    free(of_y);
}

/* What to do about two results for the same case and seed. The caller frees it. */
static char *remedy_for_duplicates(const imported_results *imported, const submitted_result *x,
                                   const submitted_result *y) {
    if (in_one_file(x, y))
        return copy_text("remove one, or give each its own seed");
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    fputs("remove one", out);
    const char *pattern = imported->pattern;
    const bool takes_seed = !x->seed.given && !y->seed.given;
    char *of_x = pattern ? NULL : pattern_of(imported, x);
    char *of_y = pattern ? NULL : pattern_of(imported, y);
    if (of_x && of_y) {
        offer_patterns(out, of_x, of_y, !x->is_file, takes_seed);
    } else if (!pattern || strchr(pattern, '*')) {
        fputs(", or let --pattern spell out the part of the name that tells them apart", out);
        if (!pattern || !strstr(pattern, "{entrant}"))
            fputs("; {entrant} there makes each an entrant", out);
        if (takes_seed)
            fputs("; {seed} for a number makes each a run", out);
    }
    free(of_x);
    free(of_y);
    return close_buffer(&buffer);
}

/* Neighbours among the runs of a case, which nothing tells apart. */
static bool are_duplicates(const submitted_result *x, const submitted_result *y) {
    if (x->seed.given && x->seed.value != y->seed.value)
        return false;
    return !in_one_file(x, y) || (y->seed.given && !(x->seed_is_shared && y->seed_is_shared));
}

static bool is_copy(const submitted_result *x, const submitted_result *y) {
    blob of_x = {0}, of_y = {0};
    const bool same = x->is_file && y->is_file && read_file(x->place, &of_x, &(failure){""}) &&
                      read_file(y->place, &of_y, &(failure){""}) && of_x.size == of_y.size &&
                      memcmp(of_x.bytes, of_y.bytes, of_x.size) == 0;
    free(of_x.bytes);
    free(of_y.bytes);
    return same;
}

static void report_duplicates(const sweep_entrant *entrant, const sweep_case *the_case,
                              const submitted_result *x, const submitted_result *y, bool is_copied,
                              fault_series *duplicates) {
    char *name = describe_case(the_case), *remedy = remedy_for_duplicates(&entrant->imported, x, y);
    char *text = format_text(
        "%s and %s are both for %s, %s; %s", x->place, y->place, name,
        is_copied ? "and count once as they are the same" : "so neither is graded", remedy);
    add_to_series(duplicates, text);
    free(name);
    free(remedy);
}

/* The end of the runs that share the first one's case, and its seed if it has one. */
static size_t end_of_same_seed(const sweep_entrant *entrant, size_t first) {
    const imported_run *runs = entrant->imported.runs;
    size_t end = first + 1;
    while (end < entrant->run_count && runs[end].case_index == runs[first].case_index &&
           (runs[first].seed == NO_SEED || runs[end].seed == runs[first].seed))
        end++;
    return end;
}

/* Of copies the last stays, as "x - Copy.txt" sorts before "x.txt". Duplicates that differ all go.
 */
static void remove_duplicates(const sweep_experiment *experiment, sweep_entrant *entrant) {
    const submitted_result *results = entrant->imported.entered.results;
    imported_run *runs = entrant->imported.runs;
    fault_series duplicates = {.entered = &entrant->imported.entered};
    size_t kept = 0;
    for (size_t first = 0, end; first < entrant->run_count; first = end) {
        end = end_of_same_seed(entrant, first);
        size_t duplicate = 0;
        bool is_copied = true;
        for (size_t i = first + 1; is_copied && i < end; i++) {
            const submitted_result *x = &results[runs[i - 1].result], *y = &results[runs[i].result];
            if (are_duplicates(x, y))
                duplicate = i;
            if (duplicate > 0)
                is_copied = is_copy(x, y);
        }
        if (duplicate > 0)
            report_duplicates(entrant, &experiment->cases[runs[duplicate].case_index],
                              &results[runs[duplicate - 1].result],
                              &results[runs[duplicate].result], is_copied, &duplicates);
        for (size_t i = duplicate > 0 ? end - is_copied : first; i < end; i++)
            runs[kept++] = runs[i];
    }
    entrant->run_count = kept;
    end_series(&duplicates, entrant->imported.shown, "with several results for one case");
}

/* Rows of one file that repeat a case without a seed of their own are runs of a random method. The
 * case's runs are then numbered from 1. */
static void number_repeated_runs(sweep_entrant *entrant) {
    imported_run *const end = entrant->imported.runs + entrant->run_count;
    size_t repeated = 0;
    for (imported_run *first = entrant->imported.runs, *run; first < end; first = run) {
        bool repeats = false;
        for (run = first + 1; run < end && run->case_index == first->case_index; run++)
            repeats |= run[-1].seed == run->seed;
        repeated += repeats;
        for (imported_run *numbered = first; repeats && numbered < run; numbered++)
            numbered->seed = numbered - first + 1;
    }
    if (repeated > 0)
        add_notice(&entrant->imported.entered,
                   format_text("%s: several rows for one case count as repeated runs, numbered "
                               "from 1, in %zu case%s",
                               entrant->imported.shown, repeated, plural(repeated)));
    for (size_t i = 0; i < entrant->run_count; i++)
        entrant->seeded |= entrant->imported.runs[i].seed != NO_SEED;
}

static bool has_whole_cell(const sweep_experiment *experiment, const cell_mean *mean) {
    for (int64_t k = 1; k <= BENCHMARK_MAX_K; k++) {
        const stated_case member = {
            .n = {true, mean->n}, .k = {true, k}, .h = mean->h, .names_benchmark = true};
        if (match_case(experiment, &member).count != 1)
            return false;
    }
    return true;
}

static void keep_whole_means(const sweep_experiment *experiment, sweep_entrant *entrant) {
    submission *entered = &entrant->imported.entered;
    size_t kept = 0;
    for (size_t i = 0; i < entered->mean_count; i++) {
        cell_mean *mean = &entered->means[i];
        if (entrant->run_count == 0 && has_whole_cell(experiment, mean)) {
            entered->means[kept++] = *mean;
            continue;
        }
        add_notice(entered, format_text("%s: skipped the mean for n=%" PRId64 " h=%s, since %s",
                                        mean->place, mean->n, mean->h,
                                        entrant->run_count > 0
                                            ? "the entrant has runs"
                                            : "its ten cases are not all among those to grade"));
        free_mean(mean);
    }
    entered->mean_count = kept;
}

static void remove_duplicate_means(sweep_entrant *entrant) {
    submission *entered = &entrant->imported.entered;
    fault_series duplicates = {.entered = entered};
    bool *is_duplicate = allocate(total_entries(entered), sizeof *is_duplicate);
    for (size_t i = 0; i < entered->mean_count; i++) {
        const cell_mean *mean = &entered->means[i];
        size_t first = 0;
        while (entered->means[first].n != mean->n || strcmp(entered->means[first].h, mean->h) != 0)
            first++;
        if (first == i)
            continue;
        add_to_series(
            &duplicates,
            format_text(
                "%s and %s are both the mean for n=%" PRId64
                " h=%s, so neither is shown; remove one, or put each method's name above its table",
                entered->means[first].place, mean->place, mean->n, mean->h));
        is_duplicate[entered->result_count + first] = is_duplicate[entered->result_count + i] =
            true;
    }
    remove_entries(entered, is_duplicate);
    free(is_duplicate);
    end_series(&duplicates, entrant->imported.shown, "with several means for one cell");
}

void assign_runs(const sweep_experiment *experiment, sweep_entrant *entrant) {
    settle_counting(entrant);
    match_results(experiment, entrant);
    prefer_solution_files(experiment, entrant);
    qsort(entrant->imported.runs, entrant->run_count, sizeof *entrant->imported.runs, compare_runs);
    remove_duplicates(experiment, entrant);
    number_repeated_runs(entrant);
    keep_whole_means(experiment, entrant);
    remove_duplicate_means(entrant);
}
