#include "plan/submissions/duplicates.h"

#include "base/files.h"
#include "plan/submissions/name_pattern.h"

#include <ctype.h>
#include <string.h>

static const char digits[] = "0123456789";

/* The path below the entrant's folder, with a solution file's case as placeholders; or NULL. */
static char *pattern_of(const imported_results *imported, const submitted_result *result) {
    char *folder = join_path(imported->source, "");
    char *name = copy_text(result->place + strlen(folder));
    free(folder);
    if (!result->is_file) {
        *strrchr(name, ':') = '\0';
        char *sheet = strrchr(name, '[');
        if (sheet && ends_with(name, "]"))
            *sheet = '\0';
    }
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
        const size_t number = *stars_left > 0 ? strspn(text, digits) : 0;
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
    return allocated(strndup(name + same.head, strlen(name) - same.head - same.tail));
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
        if (takes_seed && !of_x[strspn(of_x, digits)] && !of_y[strspn(of_y, digits)]) {
            fputs(", or each a run", out);
            offer(out, x, same, "{seed}", is_table);
        }
    }
    free(of_x);
    free(of_y);
}

char *remedy_for_twins(const imported_results *imported, const submitted_result *x,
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
