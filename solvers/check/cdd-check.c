/* Checks a proof that a schedule against a common due date is optimal. docs/proofs.md gives the
 * format and the mathematics, in the same symbols. To build it: cc -O2 cdd-check.c -o cdd-check
 *
 * Nothing can overflow, as input beyond these limits is refused: T = sum(p) < 2^44, T W < 2^64 for
 * W = sum(a + b), 0 <= y <= S <= 2^28, and every number read is below 2^63 in size. So the squares
 * in find_prices stay below 2^120, and all else below 2^112. */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

__extension__ typedef __int128 wide;

enum {
    MAX_JOBS = 10000,
    MAX_VALUE = 1000000000,
    MAX_SCALE = 1 << 28,
    MAX_BYTES = 100000000,
    MAX_WORDS = 4000000,
    MAX_WORK = 500000000, /* keywords times jobs */
    MAX_OPEN = 1000,
};
typedef enum {
    DOES_NOT_HOLD = 1,
    UNREADABLE = 2
} refusal;
typedef enum {
    EARLY,
    TARDY,
    FREE,
    STRADDLING
} side;

/* Reading */

static const char *const keywords[] = {"cdd-proof", "jobs",   "due",   "idle",  "cost",
                                       "start",     "order",  "scale", "case",  "point",
                                       "place",     "branch", "split", "close", "end"};
static struct {
    const char *keyword; /* NULL for a number */
    int64_t value;
} words[MAX_WORDS];
static int32_t lines[MAX_WORDS], line, word_count, keyword_count, next_word;
static const char *path;

static void require(bool condition, refusal status, const char *complaint) {
    if (condition)
        return;
    fprintf(stderr, "cdd-check: %s:%" PRId32 ": %s: %s\n", path, line,
            status == UNREADABLE ? "cannot be read" : "the proof does not hold", complaint);
    exit((int)status);
}

static int64_t parse_number(const char *text) {
    const char *digit = text + (*text == '-');
    int64_t value = 0;
    do {
        require(*digit >= '0' && *digit <= '9', UNREADABLE, "neither a keyword nor an integer");
        require(value <= (INT64_MAX - (*digit - '0')) / 10, UNREADABLE, "a number overflows");
        value = value * 10 + (*digit - '0');
    } while (*++digit);
    return *text == '-' ? -value : value;
}

static void add_word(const char *text) {
    require(word_count < MAX_WORDS, UNREADABLE, "more than 4,000,000 words");
    const char *keyword = NULL;
    for (size_t k = 0; *text >= 'a' && k < sizeof keywords / sizeof *keywords; k++)
        keyword = strcmp(text, keywords[k]) == 0 ? keywords[k] : keyword;
    keyword_count += keyword != NULL;
    words[word_count].keyword = keyword;
    words[word_count].value = keyword ? 0 : parse_number(text);
    lines[word_count++] = line;
}

static void read_words(const char *name) {
    path = name;
    line = 1;
    word_count = keyword_count = next_word = 0;
    FILE *file = fopen(path, "rb");
    require(file != NULL, UNREADABLE, "the file cannot be opened");
    char text[21] = "";
    bool in_comment = false;
    for (int32_t c = 0, length = 0, bytes = 0; c != EOF; line += c == '\n') {
        c = getc(file);
        require(c == EOF || ++bytes <= MAX_BYTES, UNREADABLE, "more than 100,000,000 bytes");
        in_comment = c == '#' || (in_comment && c != '\n');
        if (!in_comment && c != EOF && c != ' ' && c != '\t' && c != '\r' && c != '\n') {
            require(c != 0 && length < 20, UNREADABLE, "a null byte, or an overlong word");
            text[length++] = (char)c;
        } else if (length > 0) {
            text[length] = '\0';
            length = 0;
            add_word(text);
        }
    }
    require(!ferror(file), UNREADABLE, "the system refuses to read it");
    fclose(file);
}

/* Passes the keyword, if it is next. With "", it only makes sure that a word is left. */
static bool take(const char *keyword) {
    require(next_word < word_count, UNREADABLE, "the file ends too soon");
    line = lines[next_word];
    const bool found = words[next_word].keyword && strcmp(words[next_word].keyword, keyword) == 0;
    next_word += found;
    return found;
}

/* The next number, which follows the keyword unless that is empty. */
static int64_t number(const char *keyword, int64_t least, int64_t most) {
    char complaint[100];
    const bool found = (!*keyword || take(keyword)) && !take("") && !words[next_word].keyword;
    if (found && words[next_word].value >= least && words[next_word].value <= most)
        return words[next_word++].value;
    snprintf(complaint, sizeof complaint, "expected %s%sa number from %" PRId64 " to %" PRId64,
             keyword, *keyword ? " and " : "", least, most);
    require(false, UNREADABLE, complaint);
    return 0;
}

/* The case. Jobs count from 1; job 0 has no length and no weight, and stands for no straddler. */

static int64_t n, d, total_time, scale, p[MAX_JOBS + 1], weight[2][MAX_JOBS + 1], y[MAX_JOBS + 1];
static int64_t by_ratio[2][MAX_JOBS]; /* outwards from the due date */
static bool may_idle;
static wide claim; /* U: no schedule is to cost less */

static int compare_ratios(side on, int64_t i, int64_t j) {
    const int64_t difference = weight[on][j] * p[i] - weight[on][i] * p[j];
    return (difference > 0) - (difference < 0);
}

static int by_early_ratio(const void *i, const void *j) {
    return compare_ratios(EARLY, *(const int64_t *)i, *(const int64_t *)j);
}

static int by_tardy_ratio(const void *i, const void *j) {
    return compare_ratios(TARDY, *(const int64_t *)i, *(const int64_t *)j);
}

static void read_jobs(void) {
    n = number("jobs", 1, MAX_JOBS);
    require(n * keyword_count <= MAX_WORK, UNREADABLE, "keywords times jobs exceed 500,000,000");
    wide total_weight = total_time = 0;
    for (int64_t j = 1; j <= n; j++) {
        total_time += p[j] = number("", 1, MAX_VALUE);
        total_weight += weight[EARLY][j] = number("", 0, MAX_VALUE);
        total_weight += weight[TARDY][j] = number("", 0, MAX_VALUE);
        by_ratio[EARLY][j - 1] = by_ratio[TARDY][j - 1] = j;
        y[j] = 0;
    }
    require(total_time * total_weight <= UINT64_MAX, UNREADABLE, "costs could overflow");
    qsort(by_ratio[EARLY], (size_t)n, sizeof(int64_t), by_early_ratio);
    qsort(by_ratio[TARDY], (size_t)n, sizeof(int64_t), by_tardy_ratio);
}

static void check_schedule(void) {
    bool seen[MAX_JOBS + 1] = {false};
    wide time = number("start", 0, INT64_MAX), cost = 0;
    require(may_idle || time == 0, DOES_NOT_HOLD, "without idle time, the start must be 0");
    for (int64_t position = 0; position < n; position++) {
        const int64_t j = number(position == 0 ? "order" : "", 1, n);
        require(!seen[j], DOES_NOT_HOLD, "a job runs twice");
        seen[j] = true;
        time += p[j];
        cost += time < d ? weight[EARLY][j] * (d - time) : weight[TARDY][j] * (time - d);
    }
    require(cost == claim, DOES_NOT_HOLD, "the schedule does not cost what is claimed");
}

/* The rules */

typedef struct {
    int64_t straddler, low, high; /* it has from `low` to `high` units before the due date */
    uint8_t sides[MAX_JOBS + 1];
} subproblem;

/* In units of 1/2S. The first index is the end of the range: 0 for low, 1 for high. */
static wide price[2][MAX_JOBS + 1][2], margin[2];

static bool has_idle_time(const subproblem *at) {
    return may_idle && at->straddler == 0;
}

/* Keeps the offsets at which the early jobs can fill the room; false if there are none. */
static bool narrow(subproblem *at) {
    int64_t most = d, least = d;
    for (int64_t j = 1; j <= n; j++) {
        most -= at->sides[j] == EARLY ? p[j] : 0;
        least -= at->sides[j] == EARLY || at->sides[j] == FREE ? p[j] : 0;
    }
    at->high = most < at->high ? most : at->high;
    at->low = least > at->low && !has_idle_time(at) ? least : at->low;
    return at->low <= at->high;
}

/* The tangent's prices on one side. Returns the square y'Ay, or z'Bz. */
static wide find_prices(const subproblem *at, side on, int64_t multiplier) {
    static int64_t share[MAX_JOBS + 1];
    const int64_t *w = weight[on], s = at->straddler;
    const int64_t delay[2] = {on == EARLY ? at->low : p[s] - at->low,
                              on == EARLY ? at->high : p[s] - at->high};
    const wide per_unit = on == EARLY ? 2 * (wide)multiplier : 0;
    wide inner_time = 0, outer_weight = 0, square = 0;
    for (int64_t j = 1; j <= n; j++) {
        const int64_t if_free = on == EARLY ? y[j] : scale - y[j];
        share[j] = at->sides[j] == FREE ? if_free : at->sides[j] == on ? scale : 0;
        outer_weight += (wide)(w[j] * share[j]);
    }
    for (int64_t rank = 0; rank < n; rank++) {
        const int64_t j = by_ratio[on][rank];
        inner_time += (wide)(p[j] * share[j]);
        outer_weight -= (wide)(w[j] * share[j]);
        const wide slope = w[j] * inner_time + p[j] * outer_weight;
        const wide base = 2 * slope + per_unit * p[j];
        square += slope * share[j];
        for (int32_t end = 0; end < 2; end++)
            price[end][j][on] =
                base + (wide)(scale * w[j]) * (2 * delay[end] + (on == EARLY ? -p[j] : p[j]));
    }
    return square;
}

static wide least_price(const subproblem *at, int32_t end, int64_t j) {
    const wide *of = price[end][j];
    if (at->sides[j] == FREE)
        return of[EARLY] < of[TARDY] ? of[EARLY] : of[TARDY];
    return at->sides[j] == STRADDLING ? 0 : of[at->sides[j]];
}

/* Reads a multiplier and sets the margins, which are positive just if the bound exceeds U - 1.
 * False, and no margins, if the subproblem is empty. */
static bool find_margins(subproblem *at) {
    const int64_t multiplier = number("", -INT64_MAX, INT64_MAX), s = at->straddler;
    require(multiplier >= 0 || !has_idle_time(at), DOES_NOT_HOLD, "a negative multiplier");
    if (!narrow(at))
        return false;
    const wide squares = find_prices(at, EARLY, multiplier) + find_prices(at, TARDY, multiplier);
    for (int32_t end = 0; end < 2; end++) {
        const int64_t e = end == 0 ? at->low : at->high;
        margin[end] = ((wide)weight[TARDY][s] * (p[s] - e) - (claim - 1)) * 2 * scale;
        margin[end] -= 2 * (wide)multiplier * (d - e) + squares / scale;
        for (int64_t j = 1; j <= n; j++)
            margin[end] += least_price(at, end, j);
    }
    return true;
}

static bool is_ruled_out(const subproblem *at, int64_t j, side on) {
    return margin[0] + price[0][j][on] - least_price(at, 0, j) > 0 &&
           margin[1] + price[1][j][on] - least_price(at, 1, j) > 0;
}

static void place(subproblem *at) {
    const bool has_margins = find_margins(at);
    for (int64_t j = 1; has_margins && j <= n; j++)
        if (at->sides[j] == FREE)
            at->sides[j] = is_ruled_out(at, j, EARLY)   ? TARDY
                           : is_ruled_out(at, j, TARDY) ? EARLY
                                                        : FREE;
}

/* Follows the steps until all schedules with the straddler s are dealt with. */
static void check_straddler(int64_t s) {
    static subproblem stack[MAX_OPEN + 1];
    stack[0] = (subproblem){.straddler = s, .low = s > 0, .high = s > 0 ? p[s] - 1 : 0};
    memset(stack[0].sides, FREE, (size_t)n + 1);
    stack[0].sides[s] = STRADDLING;
    for (int32_t open = 1; open > 0;) {
        require(open <= MAX_OPEN, UNREADABLE, "more than 1000 subproblems are open at once");
        subproblem *at = &stack[open - 1];
        if (take("point")) {
            while (!take("") && !words[next_word].keyword) {
                const int64_t j = number("", 1, n);
                y[j] = number("", 0, scale);
            }
        } else if (take("place")) {
            place(at);
        } else if (take("branch")) {
            const int64_t j = number("", 1, n);
            require(at->sides[j] == FREE, DOES_NOT_HOLD, "the job is not free");
            stack[open] = *at;
            stack[open++].sides[j] = EARLY;
            at->sides[j] = TARDY;
        } else if (take("split")) {
            const int64_t last = number("", 0, MAX_VALUE);
            require(at->low <= last && last < at->high, DOES_NOT_HOLD, "a split out of range");
            stack[open] = *at;
            stack[open++].high = last;
            at->low = last + 1;
        } else {
            require(take("close"), DOES_NOT_HOLD, "a subproblem is left open");
            require(!find_margins(at) || (margin[0] > 0 && margin[1] > 0), DOES_NOT_HOLD,
                    "the bound does not close the subproblem");
            open--;
        }
    }
}

static void check_lower_bound(void) {
    for (int64_t j = 1; d > total_time && !may_idle && j <= n; j++)
        claim -= (wide)weight[EARLY][j] * (d - total_time);
    d = d > total_time ? total_time : d;
    scale = number("scale", 1, MAX_SCALE);
    for (int64_t s = 0; s <= n; s++) {
        require(take("case") && number("", 0, n) == s, DOES_NOT_HOLD, "the next case is missing");
        check_straddler(s);
    }
    require(take("end") && next_word == word_count, DOES_NOT_HOLD, "steps follow the last case");
}

static void check_instance(const char *name, int64_t k) {
    read_words(name);
    number("", k, INT64_MAX); /* how many instances the file has */
    for (; k > 1; k--)
        for (int64_t left = 3 * number("", 1, MAX_WORDS); left > 0; left--)
            number("", 0, INT64_MAX);
    bool same = number("", 1, MAX_WORDS) == n;
    for (int64_t j = 1; same && j <= n; j++)
        same = number("", 0, INT64_MAX) == p[j] && number("", 0, INT64_MAX) == weight[EARLY][j] &&
               number("", 0, INT64_MAX) == weight[TARDY][j];
    require(same, DOES_NOT_HOLD, "it is about other jobs than these");
}

int main(int argc, char **argv) {
    char *rest = NULL;
    const int64_t k = argc == 4 ? strtoll(argv[3], &rest, 10) : 0;
    if ((argc != 2 && (k < 1 || *rest)) || argv[1][0] == '-') {
        fputs("Usage: cdd-check PROOF [ORLIB_FILE K]\nChecks a proof from `cdd solve --proof`, and "
              "that it is about instance K (from 1) of the file.\nExits with 0 if it holds, 1 if "
              "not, and 2 if it cannot be read.\n",
              stderr);
        return UNREADABLE;
    }
    read_words(argv[1]);
    const char *last = word_count > 0 ? words[word_count - 1].keyword : NULL;
    require(last && strcmp(last, "end") == 0, UNREADABLE, "no proof, or one that is cut short");
    number("cdd-proof", 1, 1);
    read_jobs();
    const int64_t due_date = d = number("due", 0, INT64_MAX);
    may_idle = number("idle", 0, 1) == 1;
    const int64_t optimum = number("cost", 0, INT64_MAX);
    claim = optimum;
    check_schedule();
    check_lower_bound();
    if (argc == 4)
        check_instance(argv[2], k);
    printf("optimum %" PRId64 " (n = %" PRId64 ", due date %" PRId64 ", %s)\n", optimum, n,
           due_date, may_idle ? "idle time allowed" : "no idle time");
    return 0;
}
