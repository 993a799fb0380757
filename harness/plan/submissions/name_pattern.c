#include "plan/submissions/name_pattern.h"

#include "base/memory.h"
#include "base/spelling.h"
#include "input/words/titles.h"

#include <ctype.h>
#include <string.h>

typedef enum {
    PART_N,
    PART_K,
    PART_K0,
    PART_H,
    PART_H10,
    PART_DUE_DATE,
    PART_INSTANCE,
    PART_SEED,
    PART_ENTRANT,
    PART_COUNT
} name_part;
static const char *const part_names[PART_COUNT + 1] = {
    "{n}", "{k}", "{k0}", "{h}", "{h10}", "{due_date}", "{instance}", "{seed}", "{entrant}"};

enum {
    MOST_DIGITS = 18
};

typedef struct {
    const char *text[PART_COUNT]; /* NULL if the pattern lacks it */
    size_t length[PART_COUNT];
} name_parts;

typedef struct {
    const sweep_experiment *experiment;
    const char *name;
    name_parts current;
    name_parts kept;
    bool matched;
    bool is_case;   /* the kept reading is */
    bool ambiguous; /* and so is another */
} pattern_match;

static name_part part_at(const char *pattern) {
    name_part part = PART_N;
    while (part < PART_COUNT && strncmp(pattern, part_names[part], strlen(part_names[part])) != 0)
        part++;
    return part;
}

bool check_pattern(const char *pattern, failure *why) {
    size_t stars = 0;
    for (const char *c = pattern; *c; c++) {
        stars += *c == '*';
        if (*c == '{' && part_at(c) == PART_COUNT) {
            char *typed = copy_start(c, strcspn(c, "}") + 1);
            describe_unknown(why, "placeholder", typed, part_names);
            free(typed);
            return false;
        }
    }
    return stars <= MOST_STARS ||
           FAIL(why, "more than %d stars; spell out part of the name", MOST_STARS);
}

bool pattern_names_cases(const char *pattern) {
    for (name_part part = PART_K; part <= PART_INSTANCE; part++)
        if (strstr(pattern, part_names[part]))
            return true;
    return false;
}

static claim integer_part(const name_parts *found, name_part part) {
    claim number = {.given = found->text[part] != NULL};
    for (size_t i = 0; number.given && i < found->length[part]; i++)
        number.value = 10 * number.value + (found->text[part][i] - '0');
    return number;
}

static submitted_result interpret(const char *name, const name_parts *found) {
    submitted_result result = {.the_case = {.n = integer_part(found, PART_N),
                                            .k = integer_part(found, PART_K),
                                            .due_date = integer_part(found, PART_DUE_DATE)},
                               .seed = integer_part(found, PART_SEED)};
    if (found->text[PART_K0]) {
        result.the_case.k = (claim){true, integer_part(found, PART_K0).value + 1};
        result.k_from_one = true;
    }
    if (found->text[PART_H10]) {
        result.the_case.h = shortest_decimal((double)integer_part(found, PART_H10).value / 10);
    } else if (found->text[PART_H]) {
        char *number = copy_start(found->text[PART_H], found->length[PART_H]);
        result.the_case.h = h_in_name(number, strlen(number));
        free(number);
    }
    if (found->text[PART_ENTRANT]) {
        result.origin.entrant = copy_start(found->text[PART_ENTRANT], found->length[PART_ENTRANT]);
        make_printable(result.origin.entrant, found->length[PART_ENTRANT], false);
    }
    if (found->text[PART_INSTANCE])
        result.the_case.instance =
            copy_start(found->text[PART_INSTANCE], found->length[PART_INSTANCE]);
    else
        result.the_case.names_benchmark = mentions_benchmark(name, result.the_case.n);
    return result;
}

static bool has_part(const name_parts *found, name_part part, const char *text, size_t length) {
    return found->length[part] == length && strncmp(found->text[part], text, length) == 0;
}

static void note_reading(pattern_match *match) {
    submitted_result reading = interpret(match->name, &match->current);
    const bool is_case = may_be_case(match->experiment, reading.the_case);
    free_result(&reading);
    for (name_part part = PART_N; is_case && match->is_case && part < PART_COUNT; part++)
        match->ambiguous |=
            match->kept.text[part] &&
            !has_part(&match->kept, part, match->current.text[part], match->current.length[part]);
    if (!match->matched || (is_case && !match->is_case))
        match->kept = match->current;
    match->matched = true;
    match->is_case |= is_case;
}

/* The most characters that a part can take here. */
static size_t reach_of(name_part part, const char *text) {
    if (part == PART_INSTANCE || part == PART_ENTRANT)
        return strcspn(text, "/");
    size_t length = strspn(text, DIGITS);
    if (part == PART_H && length > 0 && (text[length] == '.' || text[length] == ','))
        length += 1 + strspn(text + length + 1, DIGITS);
    return length < MOST_DIGITS ? length : MOST_DIGITS;
}

/* A star or an entrant does not end or begin inside a number. */
static bool splits_number(const pattern_match *match, const char *text) {
    return text > match->name && isdigit((unsigned char)text[-1]) &&
           isdigit((unsigned char)text[0]);
}

static void match_rest(pattern_match *match, const char *pattern, const char *text) {
    while (*pattern && *pattern != '*' && *pattern != '{' && *pattern == *text) {
        pattern++;
        text++;
    }
    const name_part part = part_at(pattern);
    if (!*pattern && !*text) {
        note_reading(match);
    } else if (*pattern == '*' && !splits_number(match, text)) {
        for (size_t length = 0, most = strcspn(text, "/"); length <= most; length++)
            if (!splits_number(match, text + length))
                match_rest(match, pattern + 1, text + length);
    } else if (part != PART_COUNT) {
        const name_parts before = match->current;
        for (size_t length = reach_of(part, text); length > 0; length--) {
            const bool whole =
                part == PART_ENTRANT
                    ? !splits_number(match, text) && !splits_number(match, text + length)
                    : part == PART_INSTANCE || isdigit((unsigned char)text[length - 1]);
            if (!whole || (before.text[part] && !has_part(&before, part, text, length)))
                continue;
            match->current.text[part] = text;
            match->current.length[part] = length;
            match_rest(match, pattern + strlen(part_names[part]), text + length);
        }
        match->current = before;
    }
}

name_outcome read_name_by_pattern(const sweep_experiment *experiment, const char *pattern,
                                  const char *name, submitted_result *result, failure *why) {
    pattern_match match = {.experiment = experiment, .name = name};
    match_rest(&match, pattern, name);
    if (match.ambiguous && (pattern_names_cases(pattern) || match.kept.text[PART_ENTRANT])) {
        describe_failure(why,
                         "the name %s can be read two ways under the pattern %s; spell out more of "
                         "the name in --pattern",
                         name, pattern);
        return NAME_AMBIGUOUS;
    }
    if (match.matched)
        *result = interpret(name, &match.kept);
    return match.matched ? NAME_READ : NAME_UNRELATED;
}
