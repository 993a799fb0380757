/* What a heading, a row's label or a JSON key says about its values. */
#ifndef INPUT_WORDS_VOCABULARY_H
#define INPUT_WORDS_VOCABULARY_H

#include "cdd.h"

#include <stdbool.h>
#include <stdint.h>

/* What a column can be for. */
typedef enum {
    ROLE_NONE,
    ROLE_P,
    ROLE_A,
    ROLE_B,
    ROLE_NAME,
    ROLE_DUE_DATE,
    ROLE_RELEASE,
    ROLE_INSTANCE, /* a name; or a number, which is then n or k */
    ROLE_N,
    ROLE_K,
    ROLE_H,
    ROLE_COST,
    ROLE_SEQUENCE,
    ROLE_START,
    ROLE_END,
    ROLE_SEED,
    ROLE_TIME,
    ROLE_DEVIATION,
    ROLE_METHOD,
    /* The user cannot give these two. */
    ROLE_OTHER,   /* known to be none of the above, such as a count of iterations */
    ROLE_SUMMARY, /* labels a row of totals or means */
    ROLE_COUNT
} column_role;

typedef uint32_t role_set;
#define ROLE_BIT(role) ((role_set)1 << (role))

#define VALUE_ROLES (ROLE_BIT(ROLE_P) | ROLE_BIT(ROLE_A) | ROLE_BIT(ROLE_B))
#define JOB_ROLES                                                                                  \
    (VALUE_ROLES | ROLE_BIT(ROLE_NAME) | ROLE_BIT(ROLE_DUE_DATE) | ROLE_BIT(ROLE_RELEASE))
#define SCHEDULE_ROLES                                                                             \
    (VALUE_ROLES | ROLE_BIT(ROLE_NAME) | ROLE_BIT(ROLE_SEQUENCE) | ROLE_BIT(ROLE_START) |          \
     ROLE_BIT(ROLE_END) | ROLE_BIT(ROLE_COST))
#define CASE_ROLES                                                                                 \
    (ROLE_BIT(ROLE_INSTANCE) | ROLE_BIT(ROLE_N) | ROLE_BIT(ROLE_K) | ROLE_BIT(ROLE_H))
#define OUTCOME_ROLES (ROLE_BIT(ROLE_COST) | ROLE_BIT(ROLE_SEQUENCE) | ROLE_BIT(ROLE_DEVIATION))
#define RESULT_ROLES                                                                               \
    (CASE_ROLES | OUTCOME_ROLES | ROLE_BIT(ROLE_DUE_DATE) | ROLE_BIT(ROLE_START) |                 \
     ROLE_BIT(ROLE_SEED) | ROLE_BIT(ROLE_TIME) | ROLE_BIT(ROLE_METHOD) | ROLE_BIT(ROLE_OTHER))

static inline int64_t *value_in(cdd_job *job, column_role role) {
    return role == ROLE_P ? &job->p : role == ROLE_A ? &job->a : &job->b;
}

/* As --column spells it, such as "p"; and in a sentence, such as "the processing time". */
const char *role_name(column_role role);
const char *role_title(column_role role);

/* Of two headings for one role, the stronger wins. */
typedef enum {
    STRENGTH_NONE,
    STRENGTH_LOWER_BOUND,
    STRENGTH_WEAK,
    STRENGTH_LONGER,
    STRENGTH_PLAIN,
    STRENGTH_EXACT,
    STRENGTH_NAMED /* by the user */
} match_strength;

typedef struct {
    column_role role;
    match_strength strength;
    /* It may be something else, so it serves only where no other column could. */
    bool is_fallback;
    uint8_t rank; /* the word's place in its list */
} meaning;

/* The first entry of vocabulary.def that matches, among those for these roles. */
meaning look_up(const char *heading, role_set wanted);
/* Whether they differ only in letter case, accents and punctuation. */
bool is_same_heading(const char *heading, const char *other);
/* Whether any word of the heading is in the list, which has a space after each. */
bool has_word(const char *heading, const char *words);

typedef struct {
    const char *name; /* NULL for none */
    double us;        /* in a unit of time; 0 for a currency */
} unit;

/* The unit of time, or else the currency, that a word of the heading names. */
unit unit_in(const char *heading, bool of_time);

#endif
