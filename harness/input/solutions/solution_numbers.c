/* A solution's numbers, and a solution that is numbers alone, whose count tells the layout. */
#include "input/solutions/layouts.h"

#include "base/sorting.h"
#include "base/text.h"
#include "input/words/values.h"

#include <inttypes.h>
#include <string.h>

enum {
    MOST_CLAIMS = 4,
    LONGEST_NUMBER = 64
};

/* What may stand before the jobs, by the count of numbers that are left over. */
static const struct {
    const char *before_order, *before_values;
    column_role claims[MOST_CLAIMS];
} layouts[MOST_CLAIMS + 1] = {
    {"the order alone", "p a b of each job", {0}},
    {"cost, order", "cost or n, p a b of each job", {ROLE_COST}},
    {"cost, start, order", "cost, start, p a b of each job", {ROLE_COST, ROLE_START}},
    {"cost, h, start, order", "cost, h, start, p a b of each job", {ROLE_COST, ROLE_H, ROLE_START}},
    {NULL, "h, cost, n, start, p a b of each job", {ROLE_H, ROLE_COST, ROLE_N, ROLE_START}}};

/* Brackets count as blanks, so that any language's printed list is read. */
static const bool ends_word[UINT8_MAX + 1] = {
    ['\0'] = true, [' '] = true, ['\t'] = true, ['\n'] = true, [','] = true,
    [';'] = true,  ['['] = true, [']'] = true,  ['('] = true,  [')'] = true,
    ['{'] = true,  ['}'] = true, ['"'] = true,  ['#'] = true};

typedef struct {
    const char *text; /* NULL past the last */
    size_t length;
    char copy[LONGEST_NUMBER];
} word;

bool read_scaled(const char *text, number_marks marks, column_role role, units scale,
                 int64_t *value, failure *why) {
    const int32_t places = role == ROLE_COST                  ? cost_places(scale)
                           : role == ROLE_A || role == ROLE_B ? scale.weight_places
                                                              : scale.time_places;
    decimal number;
    const number_kind kind = read_decimal(text, marks, &number);
    if (kind <= NUMBER_FRACTION && scale_decimal(number, places, value))
        return true;
    if (kind == NUMBER_NONE)
        return FAIL(why, "%s is \"%.40s\", %s", role_title(role), text, explain_non_number(text));
    return FAIL(why, "%s is \"%.40s\"; write a plain number, with %s", role_title(role), text,
                places > 0 ? "no more decimal places than the jobs need" : "no fraction");
}

typedef struct {
    cdd_job values;
    int64_t number;
} numbered_job;

static int compare_jobs(const void *one, const void *other) {
    const numbered_job *x = one, *y = other;
    const int64_t left[] = {x->values.p, x->values.a, x->values.b, x->number};
    const int64_t right[] = {y->values.p, y->values.a, y->values.b, y->number};
    size_t i = 0;
    while (i + 1 < COUNT_OF(left) && left[i] == right[i])
        i++;
    return COMPARE(left[i], right[i]);
}

void list_jobs_by_values(const cdd_instance *instance, const cdd_job *written, size_t count,
                         solution *stated) {
    const size_t n = (size_t)cdd_instance_size(instance);
    numbered_job *sorted = allocate(n, sizeof *sorted);
    size_t *taken = allocate(n, sizeof *taken); /* at the first of the jobs that are alike */
    for (size_t j = 0; j < n; j++)
        sorted[j] = (numbered_job){cdd_instance_jobs(instance)[j], (int64_t)j + 1};
    qsort(sorted, n, sizeof *sorted, compare_jobs);
    for (size_t i = 0; i < count; i++) {
        size_t low = 0;
        for (size_t high = n; low < high;) {
            const size_t middle = (low + high) / 2;
            const bool is_before =
                compare_jobs(&sorted[middle], &(numbered_job){written[i], 0}) < 0;
            *(is_before ? &low : &high) = middle + is_before;
        }
        const bool is_known =
            low < n && memcmp(&sorted[low].values, &written[i], sizeof(cdd_job)) == 0;
        const size_t next = is_known ? low + taken[low]++ : n;
        const bool is_left =
            next < n && memcmp(&sorted[next].values, &written[i], sizeof(cdd_job)) == 0;
        if (is_known)
            stated->jobs[i].job = sorted[is_left ? next : low].number;
        else if (!stated->foreign_row)
            stated->foreign_row = i + 1;
    }
    stated->repeats_instance =
        count == n && memcmp(written, cdd_instance_jobs(instance), n * sizeof(cdd_job)) == 0;
    free(sorted);
    free(taken);
}

/* A comma in "0,4" is a decimal mark if blanks, and no commas, part the word from its neighbours.
 */
static bool has_decimal_comma(const char *text, const char *start) {
    const size_t decimals = text[0] == '0' && text[1] == ',' ? strspn(text + 2, DIGITS) : 0;
    return decimals > 0 && strchr(" \t\n;", text[2 + decimals]) && text[2 + decimals] &&
           (text == start || strchr(" \t\n;", text[-1]));
}

static bool next_word(const char *start, word *at) {
    const char *text = at->text ? at->text + at->length : start;
    while (*text && ends_word[(uint8_t)*text])
        text += *text == '#' ? strcspn(text, "\n") : 1;
    size_t length = has_decimal_comma(text, start) ? 2 : 0;
    while (!ends_word[(uint8_t)text[length]])
        length++;
    at->text = text;
    at->length = length;
    /* One that is too long ends in a mark, and so is no number. */
    const size_t kept = length < LONGEST_NUMBER ? length : LONGEST_NUMBER - 1;
    memcpy(at->copy, text, kept);
    at->copy[kept] = '\0';
    if (kept < length)
        at->copy[kept - 1] = '~';
    return length > 0;
}

static bool take_claim(const char *text, column_role role, bool by_values,
                       const solution_context *about, solution *stated, failure *why) {
    const int64_t n = cdd_instance_size(about->instance);
    int64_t count;
    double h;
    if (role == ROLE_N)
        return (read_whole(text, &count) && count == n) ||
               FAIL(why, "n is \"%.40s\", but there are %" PRId64 " jobs", text, n);
    if (role == ROLE_H) {
        if (!is_number(text))
            return FAIL(why, "\"%.40s\" stands where h should, but is not a number", text);
        /* These files give h as their names do, so that 4 is 0.4. */
        stated->h = by_values && read_h(text, &h) ? format_h(h) : copy_text(text);
        char *comma = strchr(stated->h, ',');
        if (comma)
            *comma = '.';
        return true;
    }
    claim *claimed = role == ROLE_COST ? &stated->cost : &stated->start;
    claimed->given = true;
    return read_scaled(text, DECIMAL_POINT, role, about->scale, &claimed->value, why);
}

static bool take_job(const char *text, solution *stated, failure *why) {
    list_job(stated, (listed_job){0});
    return read_whole(text, &stated->jobs[stated->count - 1].job) ||
           FAIL(why, "\"%.40s\" stands where a job should, but is not a whole number", text);
}

bool parse_solution_numbers(const source *file, const solution_context *about, solution *stated,
                            failure *why) {
    const size_t n = (size_t)cdd_instance_size(about->instance);
    size_t total = 0;
    for (word at = {0}; next_word(file->text, &at);)
        total++;
    if (total == 0)
        return FAIL(why, "%s:1: empty; a solution is the job numbers in order", file->name);
    const bool by_values =
        total >= n + MOST_CLAIMS && total >= 3 * n && total <= 3 * n + MOST_CLAIMS;
    const size_t extra = by_values                              ? total - 3 * n
                         : total > n && total < n + MOST_CLAIMS ? total - n
                                                                : 0;
    stated->layout = by_values ? layouts[extra].before_values : layouts[extra].before_order;
    cdd_job *written = by_values ? allocate(n, sizeof *written) : NULL;
    word at = {0};
    bool ok = true;
    for (size_t i = 0; ok && next_word(file->text, &at); i++) {
        const size_t place = i - extra;
        if (i < extra) {
            ok = take_claim(at.copy, layouts[extra].claims[i], by_values, about, stated, why);
        } else if (by_values) {
            const column_role role = (column_role)(ROLE_P + place % 3);
            ok = read_scaled(at.copy, DECIMAL_POINT, role, about->scale,
                             value_in(&written[place / 3], role), why);
            if (place % 3 == 0)
                list_job(stated, (listed_job){0});
        } else {
            ok = i + 1 < n + MOST_CLAIMS
                     ? take_job(at.copy, stated, why)
                     : FAIL(why, "%zu numbers are too many for %zu jobs", total, n);
        }
    }
    /* As in an instance file. */
    stated->cost.given &= !(by_values && extra == 1 && stated->cost.value == (int64_t)n);
    if (ok && by_values)
        list_jobs_by_values(about->instance, written, n, stated);
    free(written);
    if (ok)
        return true;
    extend_failure(why, "; a solution is each job's number, or its p a b, in running order, "
                        "after at most the cost, h and the start; comments start with #");
    return FAIL_AT(why, "%s:%zu", file->name, line_at(file, at.text));
}

bool parse_order(const char *text, solution *stated, failure *why) {
    stated->layout = layouts[0].before_order;
    char *plain = copy_text(text);
    for (char *c = plain; *c; c++)
        if (strchr("|>',", *c) ||
            (*c == '-' && c > plain && (c[-1] != ' ' || c[1] == ' ' || c[1] == '>')))
            *c = ' ';
    bool ok = true;
    for (word at = {0}; ok && next_word(plain, &at);)
        ok = take_job(at.copy, stated, why) ||
             FAIL(why,
                  "the sequence holds \"%.40s\", which is no job number; write the numbers alone",
                  at.copy);
    free(plain);
    return ok;
}
