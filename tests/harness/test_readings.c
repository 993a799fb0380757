/* Each file in tests/fixtures/readings/ holds inputs beside what they must be read as:
 *
 *     === NAME, and after a tab each, options such as --column cost=res
 *     the input, in which \xHH stands for a byte
 *     --- the reading, on one line
 *
 * With CDD_READINGS=FOLDER, the files are also written there with the readings that came out. */
#include "input/jobs/instance_file.h"
#include "input/results/results_table.h"
#include "input/solutions/solution_file.h"
#include "support/suite.h"

#include <ctype.h>
#include <inttypes.h>

typedef void (*reader)(FILE *out, const char *name, blob raw, const reading_options *options);

static void print_refusal(FILE *out, const char *outcome, const failure *why) {
    fprintf(out, "%s %.*s", outcome, (int)strcspn(why->text, "\n"), why->text);
}

static void print_scaled(FILE *out, const char *label, int64_t digits, int32_t places) {
    fprintf(out, places ? "%s%" PRId64 "e-%d" : "%s%" PRId64, label, digits, places);
}

static void print_claim(FILE *out, const char *label, claim stated, int32_t places) {
    if (stated.given)
        print_scaled(out, label, stated.value, places);
}

static void print_text(FILE *out, const char *label, const char *text) {
    if (text)
        fprintf(out, "%s%s", label, text);
}

/* Each instance as "[d=DUE_DATE] p,a,b,NAME; ...". */
static void read_jobs(FILE *out, const char *name, blob raw, const reading_options *options) {
    instance_file found = {0};
    failure why;
    const bool ok = parse_instances(
        name, raw, (instance_choice){.options = options, .is_quiet = true}, &found, &why);
    if (!ok)
        print_refusal(out, "REFUSED", &why);
    for (const filed_instance *one = found.kept; ok && one < found.kept + found.kept_count; one++) {
        fputs(one > found.kept ? " [" : "[", out);
        print_claim(out, "d=", (claim){one->has_due_date, one->due_date.digits},
                    one->due_date.places);
        print_text(out, "d=?", one->unusable_due_date);
        fputs("]", out);
        for (int32_t j = 0; j < one->n; j++) {
            const cdd_job job = cdd_instance_jobs(one->data)[j];
            print_scaled(out, j ? "; " : " ", job.p, one->scale.time_places);
            print_scaled(out, ",", job.a, one->scale.weight_places);
            print_scaled(out, ",", job.b, one->scale.weight_places);
            print_text(out, ",", one->names ? one->names[j] : NULL);
        }
    }
    free_instance_file(&found);
}

/* "[CLAIMS] JOB@START..END ...", for the benchmark's first instance; or for four jobs, if the name
 * starts with named4 or ids4. */
static void read_schedule(FILE *out, const char *name, blob raw, const reading_options *options) {
    static char *const named[] = {"Gear", "Shaft", "Axle", "Cam"}, *const ids[] = {"101", "B",
                                                                                   "103", "2"};
    static const cdd_job four[] = {{7, 2, 5}, {3, 4, 1}, {5, 1, 6}, {4, 3, 3}};
    char *const *names = strncmp(name, "named4", 6) == 0 ? named
                         : strncmp(name, "ids4", 4) == 0 ? ids
                                                         : NULL;
    cdd_instance *instance;
    ck_assert(!(names ? cdd_instance_create(four, 4, &instance)
                      : cdd_instance_generate(10, 1, &instance)));
    source file;
    solution stated = {0};
    failure why;
    if (decode_source(name, raw, &file, &why) &&
        parse_solution(
            &file, &(solution_context){.instance = instance, .names = names, .options = options},
            &stated, &why)) {
        fputs("[", out);
        print_claim(out, " cost=", stated.cost, 0);
        print_claim(out, " start=", stated.start, 0);
        print_claim(out, " d=", stated.due_date, 0);
        print_text(out, " h=", stated.h);
        print_claim(out, " foreign=", (claim){stated.foreign_row > 0, (int64_t)stated.foreign_row},
                    0);
        fputs(stated.claims_optimal ? " optimal ]" : " ]", out);
        for (size_t i = 0; i < stated.count; i++) {
            fprintf(out, " %" PRId64, stated.jobs[i].job);
            print_claim(out, "@", stated.jobs[i].start, 0);
            print_claim(out, "..", stated.jobs[i].end, 0);
        }
    } else {
        print_refusal(out, "REFUSED", &why);
    }
    free(file.text);
    free_solution(&stated);
    cdd_instance_free(instance);
}

static void print_origin(FILE *out, const result_origin *origin, text_buffer *last) {
    char *now = format_text("{%s|%s%s} ", origin->method ? origin->method : "",
                            origin->title ? origin->title : "", origin->is_bound ? "|bound" : "");
    fputs(strcmp(now, last->text ? last->text : "{|} ") != 0 ? now : "", out);
    free(last->text);
    last->text = now;
}

/* Results as "N/K/H=COST", with # before a k that is a position; means as "N/H~MEAN"; faults after
 * "!"; and "{METHOD|TITLE}" where that changes. */
static void read_results(FILE *out, const char *name, blob raw, const reading_options *options) {
    static const char *const outcomes[] = {[TABLE_UNRELATED] = "UNRELATED",
                                           [TABLE_UNUSABLE] = "UNUSABLE",
                                           [TABLE_REFUSED] = "REFUSED"};
    submission entered = {0};
    failure why;
    text_buffer last = {0};
    const table_outcome outcome =
        parse_results(name, raw, options, (name_facts){0}, &entered, &why);
    if (outcome == TABLE_UNRELATED)
        fputs(outcomes[outcome], out);
    else if (outcome != TABLE_READ)
        print_refusal(out, outcomes[outcome], &why);
    for (const submitted_result *one = entered.results;
         one < entered.results + entered.result_count; one++) {
        print_origin(out, &one->origin, &last);
        print_text(out, "", one->the_case.instance);
        print_claim(out, "", one->the_case.n, 0);
        print_claim(out, one->k_from_one ? "/#" : "/", one->the_case.k, 0);
        print_text(out, "/", one->the_case.h);
        print_claim(out, " d", one->the_case.due_date, one->the_case.due_date_places);
        print_claim(out, "=", one->cost, one->cost_places);
        print_claim(out, " seed", one->seed, 0);
        print_claim(out, " start", one->start, one->start_places);
        print_claim(out, " us", one->time_us, 0);
        print_text(out, " in order ", one->sequence);
        print_text(out, " ! ", one->fault);
        fputs("; ", out);
    }
    for (const cell_mean *mean = entered.means; mean < entered.means + entered.mean_count; mean++) {
        print_origin(out, &mean->origin, &last);
        fprintf(out, "%" PRId64 "/%s~%.*f; ", mean->n, mean->h, mean->decimals,
                mean->deviation_pct);
    }
    for (size_t i = 0; i < entered.fault_count; i++)
        fprintf(out, "! %s; ", entered.faults[i]);
    free(last.text);
    free_submission(&entered);
}

/* Leaves the name alone in the line. */
static reading_options take_options(char *line) {
    reading_options options = {0};
    failure why = {"no such option"};
    for (char *option; (option = strrchr(line, '\t'));) {
        *option++ = '\0';
        char *name = strchr(option, ' ') + 1, *value = name + strcspn(name, "=");
        *value = '\0';
        REQUIRE(
            (strncmp(option, "--column ", 9) == 0 && set_column(&options, name, value + 1, &why)) ||
                (strncmp(option, "--given ", 8) == 0 &&
                 set_given(&options, name, value + 1, &why)) ||
                (strncmp(option, "--values ", 9) == 0 && set_values(&options, name, &why)),
            "%s: %s", line, why.text);
    }
    return options;
}

static blob decode_bytes(const char *text, const char *end) {
    blob raw = {allocate((size_t)(end - text) + 1, 1), 0};
    for (; text < end; text++) {
        const bool is_escape = strncmp(text, "\\x", 2) == 0 && isxdigit((unsigned char)text[2]) &&
                               isxdigit((unsigned char)text[3]);
        raw.bytes[raw.size++] =
            (char)(is_escape ? strtol((char[]){text[2], text[3], '\0'}, NULL, 16) : *text);
        text += is_escape ? 3 : 0;
    }
    return raw;
}

static void check_file(const char *name, reader read) {
    char *path = format_text("%s/tests/fixtures/readings/%s", getenv("SOURCE"), name);
    blob cases;
    failure why;
    ck_assert_msg(read_file(path, &cases, &why), "%s", why.text);
    text_buffer rewritten, differences;
    open_buffer(&rewritten);
    open_buffer(&differences);
    size_t count = 0;
    for (const char *start = cases.bytes; *start; count++) {
        const char *input = strchr(start, '\n'), *mark = strstr(input, "\n--- ");
        REQUIRE(strncmp(start, "=== ", 4) == 0 && mark, "%s: malformed at %.60s", path, start);
        char *line = format_text("%.*s", (int)(input - start - 4), start + 4);
        reading_options options = take_options(line);
        text_buffer reading;
        read(open_buffer(&reading), line, decode_bytes(input + 1, mark + 1), &options);
        char *found = close_buffer(&reading);
        const char *expected = mark + 5;
        const int length = (int)strcspn(expected, "\n"),
                  found_length =
                      (int)(reading.size - (reading.size > 0 && found[reading.size - 1] == ' '));
        if (length != found_length || strncmp(expected, found, (size_t)length) != 0)
            fprintf(differences.stream, "\n%s\n  read %.300s\n  not  %.*s", line, found,
                    length < 300 ? length : 300, expected);
        fprintf(rewritten.stream, "%.*s%.*s\n", (int)(expected - start), start, found_length,
                found);
        start = expected + length + 1;
        free(found);
        free(line);
        free_options(&options);
    }
    char *text = close_buffer(&rewritten), *different = close_buffer(&differences);
    ck_assert(!getenv("CDD_READINGS") ||
              write_file(getenv("CDD_READINGS"), name, text, rewritten.size, &why));
    ck_assert_msg(count > 0 && !different[0], "%s:%.3000s", path, different);
    free(text);
    free(different);
    free(cases.bytes);
    free(path);
}

START_TEST(jobs_are_read_as_expected) {
    check_file("jobs.txt", read_jobs);
}

START_TEST(solutions_are_read_as_expected) {
    check_file("solutions.txt", read_schedule);
}

START_TEST(results_are_read_as_expected) {
    check_file("results.txt", read_results);
}

SUITE(jobs_are_read_as_expected, solutions_are_read_as_expected, results_are_read_as_expected)
