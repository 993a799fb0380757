#include "plan/inline_code.h"

#include "base/memory.h"

#include <ctype.h>
#include <string.h>

static bool is_word_character(char c) {
    return isalnum((unsigned char)c) || c == '_';
}

/* Of the word that ends before `end`, which may be empty. */
static const char *word_start(const char *text, const char *end) {
    while (end > text && is_word_character(end[-1]))
        end--;
    return end;
}

static const char *skip_back(const char *text, const char *end, const char *characters) {
    while (end > text && strchr(characters, end[-1]))
        end--;
    return end;
}

bool is_interpolated(const char *text, const char *brace) {
    char quote = '\0';
    for (const char *c = text; c < brace; c++) {
        if (*c == quote)
            quote = '\0';
        else if (!quote && c > text && (*c == '"' || *c == '\'') && c[-1] == 'f' &&
                 word_start(text, c) == c - 1)
            quote = *c;
    }
    return quote != '\0' || (brace > text && strchr("$#", brace[-1]));
}

/* The next use, from `from` on, of the name in the braces as a word outside braces; or NULL. */
static const char *find_variable(const char *text, const char *from, const char *brace) {
    const size_t length = strcspn(brace + 1, "}");
    for (const char *c = from; *c; c++)
        if (strncmp(c, brace + 1, length) == 0 && !is_word_character(c[length]) &&
            (c == text || (!is_word_character(c[-1]) && !strchr("{\\", c[-1]))))
            return c;
    return NULL;
}

/* Whether `call` is a call of Python's format that supplies the name. */
static bool formats_name(const char *text, const char *call, const char *brace) {
    if (strncmp(call, ".format_map(", strlen(".format_map(")) == 0)
        return find_variable(text, text, brace);
    if (strncmp(call, ".format(", strlen(".format(")) != 0)
        return false;
    size_t depth = 0;
    for (const char *c = strchr(call, '('); *c; c++) {
        depth = depth + (*c == '(') - (*c == ')');
        if (depth == 0)
            break;
        if (depth > 1 || !strchr("(,", *c))
            continue;
        const char *argument = c + 1 + strspn(c + 1, " \n");
        if (strncmp(argument, "**", 2) == 0)
            return find_variable(text, text, brace);
        const char *after = argument + strcspn(argument, " =,)");
        after += strspn(after, " ");
        if (find_variable(text, argument, brace) == argument && after[0] == '=' && after[1] != '=')
            return true;
    }
    return false;
}

/* As in row = "{k}"; row.format(k=1). */
static bool is_formatted_later(const char *text, const char *opening, const char *brace) {
    const char *equals = skip_back(text, opening, " ");
    if (equals == text || equals[-1] != '=')
        return false;
    const char *end = skip_back(text, equals - 1, " "), *start = word_start(text, end);
    const size_t length = (size_t)(end - start);
    for (const char *call = strstr(brace, ".format"); call; call = strstr(call + 1, ".format")) {
        const char *receiver = word_start(text, call);
        if (length > 0 && receiver + length == call && strncmp(receiver, start, length) == 0 &&
            formats_name(text, call, brace))
            return true;
    }
    return false;
}

/* Looks only at the nearest quotes, since a shell line may wrap the program in others. */
static bool is_in_template(const char *text, const char *brace, const char *quote) {
    const char *closing = strstr(brace, quote), *inside = brace;
    while (inside > text && inside[-1] != quote[0])
        inside--;
    if (!closing || inside == text)
        return false;
    const char *quotes = skip_back(text, inside, quote), *opening = skip_back(text, quotes, "\\");
    const char *prefix = word_start(text, opening);
    const size_t length = (size_t)(opening - prefix);
    const bool is_f_string =
        length > 0 && strspn(prefix, "fFrR") == length && strcspn(prefix, "fF") < length;
    const char *after = closing + (inside - quotes == 3 ? strspn(closing, quote) : 1);
    return (is_f_string && find_variable(text, text, brace)) ||
           formats_name(text, after + strspn(after, " )"), brace) ||
           is_formatted_later(text, opening, brace);
}

/* The name of the variable in $name{k}, or NULL. */
static const char *subscripted_name(const char *text, const char *brace) {
    const char *name = word_start(text, brace);
    return name > text && name < brace && name[-1] == '$' ? name : NULL;
}

/* A shell could mean $name and then a placeholder, but would neither declare it nor assign to it.
 */
static bool is_perl_key(const char *text, const char *brace) {
    const char *name = subscripted_name(text, brace);
    if (!name)
        return brace - text > 2 && strncmp(brace - 2, "->", 2) == 0 &&
               subscripted_name(text, brace - 2);
    char *declared = format_text("%%%.*s", (int)(brace - name), name);
    char *element = format_text("$%.*s", (int)(strchr(brace, '}') + 1 - name), name);
    bool found = strstr(text, declared);
    for (const char *use = text; !found && (use = strstr(use, element));) {
        use += strlen(element);
        found = use[strspn(use, " ")] == '=';
    }
    free(declared);
    free(element);
    return found;
}

bool is_filled_by_program(const char *text, const char *brace) {
    return is_in_template(text, brace, "\"") || is_in_template(text, brace, "'") ||
           is_perl_key(text, brace);
}

bool may_be_code(const char *text, const char *brace) {
    return strchr(text, '(') || subscripted_name(text, brace) ||
           (strpbrk(text, " ;") && find_variable(text, text, brace));
}
