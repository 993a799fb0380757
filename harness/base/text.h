/* Small operations on UTF-8 text. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define DIGITS "0123456789"
/* A list of texts that ends with NULL. */
#define TEXTS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* The whole text must be the number. */
bool parse_integer(const char *text, int64_t *value);
bool parse_real(const char *text, double *value);
/* The shortest plain decimal that reads back as the number, which is what a user typed. The caller
 * frees it. */
char *shortest_decimal(double value);

/* The length in bytes of the valid UTF-8 character at `text`, or 0. */
size_t character_size(const char *text, size_t available);
bool is_utf8(const char *text, size_t size);
size_t count_characters(const char *text);
/* Turns control characters into spaces and invalid bytes into '?', in place. */
void make_printable(char *text, size_t size, bool keep_line_ends);
/* A copy on one line, made printable. The caller frees it. */
char *printable_copy(const char *text);
/* As one word of a shell command, in quotes if it needs them. The caller frees it. */
char *shell_word(const char *text);

/* Either may be NULL. */
bool is_same_text(const char *x, const char *y);

static inline const char *or_empty(const char *text) {
    return text ? text : "";
}

/* The next '\n', or the final NUL. Like strchr, it serves both constant and writable text. */
static inline char *end_of_line(const char *text) {
    return (char *)text + strcspn(text, "\n");
}

/* Among the first `size` bytes; NULL if there is none. */
const char *find_last_byte(const char *bytes, char wanted, size_t size);
/* Ends the field at `*rest`, which may be empty, and returns it. `*rest` moves on to the next
 * field, or becomes NULL after the last. */
char *cut_field(char **rest, const char *separators);
bool contains_ignoring_case(const char *text, const char *part);
bool ends_with(const char *text, const char *suffix);
/* Both lists end with NULL. The first ignores letter case; the second has patterns of the shell, in
 * which a star also takes slashes. */
bool is_any_of(const char *text, const char *const *list);
bool matches_any(const char *text, const char *const *patterns);
/* "s" unless the count is 1. */
const char *plural(size_t count);

#define HASH_START UINT64_C(0xcbf29ce484222325)
/* FNV-1a. It notices changes; it is no defence against forgery. */
uint64_t hash_bytes(uint64_t hash, const void *bytes, size_t size);
/* With its NUL, so that neighbouring texts cannot run together. */
uint64_t hash_text(uint64_t hash, const char *text);
enum {
    HASH_TEXT_SIZE = 17
};
void format_hash(uint64_t hash, char text[HASH_TEXT_SIZE]);

#endif
