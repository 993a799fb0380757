#include "input/words/titles.h"

#include "base/memory.h"
#include "base/text.h"
#include "input/words/values.h"
#include "model/benchmark.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum {
    LONGEST_WORD = 40
};

static const char marks[] = " \t=:_-,;\"$*#";

/* A number, with the word that says what it is. */
typedef struct {
    const char *first, *end;
    char number[LONGEST_WORD];
    column_role role;
    bool names_benchmark;
} statement;

static bool is_letter(char c) {
    return isalpha((unsigned char)c) || c & 0x80;
}

static meaning meaning_of_word(const char *first, const char *end) {
    char word[LONGEST_WORD];
    snprintf(word, sizeof word, "%.*s", (int)(end - first), first);
    return look_up(word, RESULT_ROLES);
}

static const char *end_of_word(const char *text) {
    while (is_letter(*text))
        text++;
    return text;
}

static statement read_statement(const char *title, const char *number) {
    const char *word_end = number;
    while (word_end > title && strchr(marks, word_end[-1]))
        word_end--;
    statement said = {.first = word_end};
    while (said.first > title && is_letter(said.first[-1]))
        said.first--;
    said.names_benchmark = word_end - said.first == 3 && strncasecmp(said.first, "sch", 3) == 0;
    said.role = said.names_benchmark ? ROLE_N : meaning_of_word(said.first, word_end).role;

    /* As in "population size 50". */
    const char *from = word_end - title < LONGEST_WORD ? title : word_end - LONGEST_WORD;
    char *lead = copy_start(from, (size_t)(word_end - from));
    if (strncasecmp(said.first, "size", 4) == 0 &&
        has_word(lead, "population pop tabu list batch swarm sample "))
        said.role = ROLE_OTHER;
    free(lead);

    size_t length = strspn(number, DIGITS);
    const bool has_more_digits = (number[length] == '.' || number[length] == ',') &&
                                 isdigit((unsigned char)number[length + 1]);
    if (has_more_digits &&
        (number[0] == '0' || said.role == ROLE_H || strncmp(number + length + 1, "000", 3) == 0))
        length += 1 + strspn(number + length + 1, DIGITS);
    length += number[length] == '%';
    snprintf(said.number, sizeof said.number, "%.*s", (int)length, number);
    said.end = number + length;

    const char *next = said.end + strspn(said.end, " _-");
    const meaning after = meaning_of_word(next, end_of_word(next));
    const bool counts_jobs = (after.role == ROLE_N && after.strength == STRENGTH_PLAIN &&
                              !isdigit((unsigned char)*end_of_word(next))) ||
                             strncasecmp(next, "job", 3) == 0;
    if (counts_jobs && said.role != ROLE_H && said.role != ROLE_K) {
        said.first = said.role == ROLE_N ? said.first : number;
        said.end = end_of_word(next);
        said.role = ROLE_N;
    }
    return said;
}

/* False at the title's end. `said` starts zeroed. */
static bool next_statement(const char *title, statement *said) {
    const char *number = strpbrk(said->end ? said->end : title, DIGITS);
    if (number)
        *said = read_statement(title, number);
    return number != NULL;
}

/* Counts the different values that are stated. */
static void state(claim *kept, size_t *count, int64_t value) {
    *count += !kept->given || kept->value != value;
    *kept = (claim){true, value};
}

static column_role find_subject(const char *title) {
    /* With a number, as in "500 iterations", these are settings. */
    if (has_word(title, "std stdev variance ") || contains_ignoring_case(title, "standard dev") ||
        (has_word(title, "iterations evaluations generations memory nodes ") &&
         !strpbrk(title, DIGITS)))
        return ROLE_OTHER;
    role_set named = 0;
    for (const char *at = title; *at; at = is_letter(*at) ? end_of_word(at) : at + 1) {
        const meaning word = meaning_of_word(at, end_of_word(at));
        /* In "time 60 s" and "time=60", it is a setting. */
        const char *next = end_of_word(at) + strspn(end_of_word(at), " :_");
        const char *unit_word = next + strspn(next, "0123456789. ");
        const bool is_setting =
            *next == '=' || (isdigit((unsigned char)*next) && unit_in(unit_word, true).name &&
                             end_of_word(unit_word) > unit_word && !strchr("hH", *unit_word));
        if (!word.is_fallback && !is_setting &&
            (word.strength != STRENGTH_PLAIN || word.role == ROLE_OTHER))
            named |= ROLE_BIT(word.role);
    }
    if (named & ROLE_BIT(ROLE_DEVIATION) && !(named & ROLE_BIT(ROLE_COST)))
        return ROLE_DEVIATION;
    if (named & ROLE_BIT(ROLE_COST))
        return named & ROLE_BIT(ROLE_DEVIATION) ? ROLE_NONE : ROLE_COST;
    return named & ROLE_BIT(ROLE_TIME) && !has_word(title, "limit budget ") ? ROLE_TIME : ROLE_NONE;
}

title_facts read_title(const char *title) {
    title_facts facts = {.subject = find_subject(title)};
    size_t ns = 0, ks = 0, hs = 0, bare_sizes = 0;
    for (statement said = {0}; next_statement(title, &said);) {
        int64_t count;
        const bool is_count = read_count(said.number, 'n', &count);
        const bool is_setting = said.role && said.role != ROLE_COST && said.role != ROLE_INSTANCE &&
                                said.role != ROLE_METHOD && said.role != ROLE_DEVIATION;
        /* In a file's name, such as instance_10.csv, the number may be a size. */
        const bool is_instance = is_count && said.role == ROLE_INSTANCE &&
                                 count <= BENCHMARK_MAX_K && !strpbrk(title, "_.");
        if (said.role == ROLE_H)
            hs += read_h(said.number, &facts.h);
        else if (is_count && said.role == ROLE_N)
            state(&facts.n, &ns, count);
        else if (is_count && (said.role == ROLE_K || is_instance))
            state(&facts.k, &ks, count);
        else if (is_count && !is_setting && is_benchmark_size(count) && said.number[0] != '0')
            state(&facts.bare_size, &bare_sizes, count);
        /* As in "k=1..10". */
        ks += said.role == ROLE_K && strspn(said.end, ".-") > 0 &&
              isdigit((unsigned char)said.end[strspn(said.end, ".-")]);
        facts.names_benchmark |= said.names_benchmark;
    }
    facts.n.given = ns == 1;
    facts.k.given = ks == 1;
    facts.has_h = hs == 1;
    facts.bare_size.given = bare_sizes == 1 && ns == 0;
    return facts;
}

bool mentions_benchmark(const char *text, claim n) {
    if (!n.given || !contains_ignoring_case(text, "sch"))
        return false;
    for (statement said = {0}; next_statement(text, &said);)
        if (said.names_benchmark && strtoll(said.number, NULL, 10) == n.value)
            return true;
    return false;
}

char *rest_of_title(const char *title) {
    char *rest = allocate(strlen(title) + 1, 1), *out = rest;
    const char *from = title + (strncmp(title, "\\caption{", 9) == 0 ? 9 : 0);
    for (statement said = {0}; next_statement(title, &said);) {
        /* "H2" may be a heuristic's name. */
        const bool may_be_name = isupper((unsigned char)*said.first) && said.end == said.first + 2;
        if (said.first < from || may_be_name ||
            !(ROLE_BIT(said.role) & (CASE_ROLES | ROLE_BIT(ROLE_SEED))))
            continue;
        out += sprintf(out, "%.*s", (int)(said.first - from), from);
        from = said.end + strspn(said.end, " ,;");
        from += said.names_benchmark && strncmp(from, ".txt", 4) == 0 ? 4 : 0;
    }
    out += sprintf(out, "%s", from);
    while (out > rest && (strchr(" \t=:_-,;*#($}", out[-1]) ||
                          (out[-1] == ')' && out > rest + 1 && out[-2] == '(')))
        *--out = '\0';
    const size_t lead = strspn(rest, " \t=:_-,;*#%/");
    return memmove(rest, rest + lead, strlen(rest + lead) + 1);
}
