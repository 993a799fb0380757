/* A heading is read as words, whatever its letter case and accents and whatever parts them, so that
 * "Tardiness penalty (EUR)" and "tardinessCost" match while "latest start" does not. */
#include "input/words/vocabulary.h"

#include "base/memory.h"
#include "base/text.h"

#include <ctype.h>
#include <string.h>

enum {
    LONGEST_HEADING = 80
};

typedef struct {
    column_role role;
    match_strength strength;
    const char *words;
    const char *with; /* for a phrase */
    bool any_word;
    bool is_fallback;
} entry;

/* clang-format off */
#define WHOLE(role, strength, words) {role, strength, words, NULL, false, false}
#define PHRASE(role, strength, words, with) {role, strength, words, with, false, false}
#define ANY(role, strength, words) {role, strength, words, NULL, true, false}
#define FALLBACK_WHOLE(role, strength, words) {role, strength, words, NULL, false, true}
#define FALLBACK_PHRASE(role, strength, words, with) {role, strength, words, with, false, true}
#define FALLBACK_ANY(role, strength, words) {role, strength, words, NULL, true, true}
/* clang-format on */
static const entry vocabulary[] = {
#include "input/words/vocabulary.def"
};

static const struct {
    const char *name, *title;
} roles[ROLE_COUNT] = {
    [ROLE_NONE] = {"unknown", ""},
    [ROLE_P] = {"p", "the processing time"},
    [ROLE_A] = {"a", "the earliness penalty"},
    [ROLE_B] = {"b", "the tardiness penalty"},
    [ROLE_NAME] = {"name", "the job's name"},
    [ROLE_DUE_DATE] = {"due_date", "the due date"},
    [ROLE_RELEASE] = {"release", "the release time"},
    [ROLE_INSTANCE] = {"instance", "the instance"},
    [ROLE_N] = {"n", "n"},
    [ROLE_K] = {"k", "k"},
    [ROLE_H] = {"h", "h"},
    [ROLE_COST] = {"cost", "the cost"},
    [ROLE_SEQUENCE] = {"sequence", "the sequence"},
    [ROLE_START] = {"start", "the start"},
    [ROLE_END] = {"end", "the end"},
    [ROLE_SEED] = {"seed", "the seed"},
    [ROLE_TIME] = {"time", "the time"},
    [ROLE_DEVIATION] = {"deviation", "the deviation"},
    [ROLE_METHOD] = {"method", "the method"},
    [ROLE_OTHER] = {"not needed", ""},
    [ROLE_SUMMARY] = {"a summary", ""},
};

const char *role_name(column_role role) {
    return roles[role].name;
}

const char *role_title(column_role role) {
    return roles[role].title;
}

/* A heading in lower case and without accents. All three are empty for one that is too long. */
typedef struct {
    char words[2 * LONGEST_HEADING + 2]; /* each followed by a space */
    char full[LONGEST_HEADING + 1];      /* run together */
    char bare[LONGEST_HEADING + 1];      /* likewise, but only those outside brackets */
} normal_form;

/* The plain letter for a Polish or Portuguese one, or 0. The last few are what Polish letters
 * become when Windows-1250 is read as Windows-1252. */
static char without_accent(const char *text) {
    static const char accented[] = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻáàâãçéêíôõúÁÀÂÃÇÉÊÍÔÕÚ¹æ³ñœŸ¿Œ";
    static const char plain[] = "acelnoszzacelnoszzaaaaceeioouaaaaceeioouaclnszzs";
    for (size_t i = 0; plain[i]; i++)
        if (text[0] == accented[2 * i] && text[1] == accented[2 * i + 1])
            return plain[i];
    return '\0';
}

static normal_form normalise(const char *heading) {
    normal_form form = {0};
    char *words = form.words, *full = form.full, *bare = form.bare;
    int32_t depth = 0;
    for (const char *at = strlen(heading) > LONGEST_HEADING ? "" : heading; *at; at++) {
        const uint8_t byte = (uint8_t)*at;
        const char plain = (char)(byte < 0x80 ? 0 : without_accent(at));
        const bool no_break_space = strncmp(at, "\u00a0", 2) == 0;
        const bool in_word = !no_break_space && (byte >= 0x80 || isalnum(byte));
        if ((!in_word || (at > heading && isupper(byte) && islower((uint8_t)at[-1]))) &&
            words > form.words && words[-1] != ' ')
            *words++ = ' ';
        depth += (byte == '(' || byte == '[') - (byte == ')' || byte == ']');
        if (in_word)
            *words++ = *full++ = (char)(plain ? plain : tolower(byte));
        if (in_word && depth <= 0)
            *bare++ = full[-1];
        at += plain || no_break_space;
    }
    if (words > form.words && words[-1] != ' ')
        *words = ' ';
    return form;
}

static const char *next_word(const char *list) {
    return strchr(list, ' ') + 1;
}

/* The word's place in the list, from 1; 0 if it is not there. It ends at a space or a NUL. */
static uint8_t rank_in(const char *list, const char *word) {
    const size_t length = strcspn(word, " ");
    for (uint8_t rank = 1; *list; list = next_word(list), rank++)
        if (list[0] == word[0] && strncmp(list, word, length) == 0 && list[length] == ' ')
            return rank;
    return 0;
}

static bool shares_word(const char *words, const char *list) {
    while (*words && !rank_in(list, words))
        words = next_word(words);
    return *words != '\0';
}

static bool is_phrase(const char *text, const entry *known) {
    enum {
        REACHED = 1,
        KEYED = 2
    };
    uint8_t reached[LONGEST_HEADING + 1] = {REACHED};
    const size_t length = strlen(text);
    for (size_t at = 0; at < length; at++)
        for (int32_t keys = 0; reached[at] && keys < 2; keys++)
            for (const char *word = keys ? known->words : known->with; *word;
                 word = next_word(word))
                if (word[0] == text[at] && strncmp(text + at, word, strcspn(word, " ")) == 0)
                    reached[at + strcspn(word, " ")] |= keys ? KEYED : reached[at];
    return reached[length] & KEYED;
}

static uint8_t match(const normal_form *form, const entry *known) {
    if (known->any_word)
        return shares_word(form->words, known->words);
    if (known->with)
        return is_phrase(form->bare, known) || is_phrase(form->full, known);
    return rank_in(known->words, form->bare);
}

meaning look_up(const char *heading, role_set wanted) {
    const normal_form form = normalise(heading);
    meaning found = {0};
    for (size_t i = 0; form.full[0] && !found.role && i < COUNT_OF(vocabulary); i++) {
        const entry *known = &vocabulary[i];
        const uint8_t rank = wanted & ROLE_BIT(known->role) ? match(&form, known) : 0;
        if (rank)
            found = (meaning){known->role, known->strength, known->is_fallback, rank};
    }
    const bool in_percent = strchr(heading, '%') && !strpbrk(heading, DIGITS);
    if (in_percent && wanted & ROLE_BIT(ROLE_DEVIATION) && (!found.role || found.role == ROLE_COST))
        return (meaning){.role = ROLE_DEVIATION, .strength = STRENGTH_LONGER};
    return found;
}

bool is_same_heading(const char *heading, const char *other) {
    const normal_form x = normalise(heading), y = normalise(other);
    return x.full[0] ? strcmp(x.full, y.full) == 0 : strcmp(heading, other) == 0;
}

bool has_word(const char *heading, const char *words) {
    const normal_form form = normalise(heading);
    return shares_word(form.words, words);
}

unit unit_in(const char *heading, bool of_time) {
    static const struct {
        unit named;
        const char *words;
    } known[] = {
        {{"nanoseconds", 1e-3}, "ns nanoseconds "},
        {{"microseconds", 1}, "us \u00b5s \u03bcs usec micros microseconds "},
        {{"milliseconds", 1e3}, "ms msec msecs millis milliseconds timems "},
        {{"seconds", 1e6}, "s sec secs second seconds sek segundos "},
        {{"minutes", 6e7}, "min mins minute minutes minuty minutos "},
        {{"hours", 3.6e9}, "h hr hrs hour hours hourly godz godziny hora horas "},
        {{"days", 8.64e10}, "day days daily dzien dni dia dias "},
        {{"weeks", 6.048e11}, "week weeks weekly "},
        {{"euros", 0}, "eur euro euros \u20ac "},
        {{"dollars", 0}, "usd dollar dollars "},
        {{"pounds", 0}, "gbp \u00a3 "},
        {{"zloty", 0}, "pln zl "},
        {{"reais", 0}, "brl reais "},
        {{"cents", 0}, "cent cents "},
    };
    const normal_form form = normalise(heading);
    for (size_t i = 0; i < COUNT_OF(known); i++)
        if ((known[i].named.us > 0) == of_time && shares_word(form.words, known[i].words))
            return known[i].named;
    return (unit){0};
}
