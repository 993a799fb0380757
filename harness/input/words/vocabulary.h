/* What a heading, a row's label or a JSON key says about its values. */
#ifndef INPUT_WORDS_VOCABULARY_H
#define INPUT_WORDS_VOCABULARY_H

#include "input/words/role.h"

#include <stdbool.h>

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
