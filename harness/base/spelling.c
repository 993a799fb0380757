#include "base/spelling.h"

#include <ctype.h>
#include <string.h>

enum {
    LONGEST_COMPARED = 64
};

static size_t smaller(size_t x, size_t y) {
    return x < y ? x : y;
}

size_t edit_distance(const char *typed, const char *known) {
    const size_t length = strnlen(known, LONGEST_COMPARED);
    size_t row[LONGEST_COMPARED + 1];
    for (size_t j = 0; j <= length; j++)
        row[j] = j;
    for (size_t i = 0; i < LONGEST_COMPARED && typed[i]; i++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            const bool differ =
                tolower((unsigned char)typed[i]) != tolower((unsigned char)known[j - 1]);
            const size_t best = smaller(diagonal + differ, smaller(row[j], row[j - 1]) + 1);
            diagonal = row[j];
            row[j] = best;
        }
    }
    return row[length];
}

/* A name that the user cut short is as near as a slip of one letter. */
static size_t typing_distance(const char *typed, const char *known) {
    return strlen(typed) >= 3 && strstr(known, typed) ? 1 : edit_distance(typed, known);
}

void describe_unknown(failure *why, const char *kind, const char *typed, const char *const *known) {
    if (!known[0]) {
        describe_failure(why, "unknown %s \"%.80s\"; there are none to set", kind, typed);
        return;
    }
    const char *nearest = known[0];
    for (size_t i = 1; known[i]; i++)
        if (typing_distance(typed, known[i]) < typing_distance(typed, nearest))
            nearest = known[i];
    describe_failure(why, "unknown %s \"%.80s\"; did you mean \"%s\"? (known: ", kind, typed,
                     nearest);
    for (size_t i = 0; known[i]; i++)
        extend_failure(why, "%s%s", known[i], known[i + 1] ? ", " : ")");
}
