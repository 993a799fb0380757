#include "base/text.h"

#include "base/memory.h"

#include <errno.h>
#include <fnmatch.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

bool parse_integer(const char *text, int64_t *value) {
    char *end;
    errno = 0;
    *value = strtoll(text, &end, 10);
    return errno == 0 && end != text && *end == '\0';
}

bool parse_real(const char *text, double *value) {
    char *end;
    *value = strtod(text, &end);
    return end != text && *end == '\0' && isfinite(*value);
}

char *shortest_decimal(double value) {
    enum {
        MOST_DECIMALS = 20
    };
    for (int decimals = 0;; decimals++) {
        char *text = format_text("%.*f", decimals, value + 0.0);
        if (strtod(text, NULL) == value || decimals == MOST_DECIMALS)
            return text;
        free(text);
    }
}

size_t character_size(const char *text, size_t available) {
    static const uint32_t lowest[] = {0, 0, 0x80, 0x800, 0x10000};
    const uint8_t *bytes = (const uint8_t *)text;
    if (bytes[0] < 0x80)
        return 1;
    const size_t size = bytes[0] < 0xe0 ? 2 : bytes[0] < 0xf0 ? 3 : 4;
    if (bytes[0] < 0xc0 || bytes[0] > 0xf4 || size > available)
        return 0;
    uint32_t code = bytes[0] & (0x7fU >> size);
    for (size_t i = 1; i < size; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (bytes[i] & 0x3fU);
    }
    const bool surrogate = code >= 0xd800 && code <= 0xdfff;
    return code >= lowest[size] && code <= 0x10ffff && !surrogate ? size : 0;
}

bool is_utf8(const char *text, size_t size) {
    for (size_t i = 0, step; i < size; i += step) {
        step = character_size(text + i, size - i);
        if (step == 0)
            return false;
    }
    return true;
}

size_t count_characters(const char *text) {
    size_t count = 0;
    for (; *text; text++)
        count += ((uint8_t)*text & 0xc0) != 0x80;
    return count;
}

void make_printable(char *text, size_t size, bool keep_line_ends) {
    for (size_t i = 0; i < size;) {
        const size_t step = character_size(text + i, size - i);
        const uint8_t byte = (uint8_t)text[i];
        const bool c0_control = (byte < ' ' && !(keep_line_ends && byte == '\n')) || byte == 0x7f;
        const bool c1_control = step == 2 && byte == 0xc2 && (uint8_t)text[i + 1] < 0xa0;
        if (step == 0)
            text[i] = '?';
        else if (c0_control || c1_control)
            memset(text + i, ' ', step);
        i += step ? step : 1;
    }
}

char *printable_copy(const char *text) {
    char *copy = copy_text(text);
    make_printable(copy, strlen(copy), false);
    return copy;
}

char *shell_word(const char *text) {
    if (text[0] &&
        !text[strspn(text, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_./-")])
        return copy_text(text);
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    fputc('\'', out);
    for (; *text; text++)
        fputs(*text == '\'' ? "'\\''" : (char[]){*text, '\0'}, out);
    fputc('\'', out);
    return close_buffer(&buffer);
}

const char *find_last_byte(const char *bytes, char wanted, size_t size) {
    while (size > 0)
        if (bytes[--size] == wanted)
            return bytes + size;
    return NULL;
}

bool contains_ignoring_case(const char *text, const char *part) {
    const size_t length = strlen(part);
    for (; strncasecmp(text, part, length) != 0; text++)
        if (!*text)
            return false;
    return true;
}

char *cut_field(char **rest, const char *separators) {
    char *first = *rest;
    char *end = first + strcspn(first, separators);
    *rest = *end ? end + 1 : NULL;
    *end = '\0';
    return first;
}

bool ends_with(const char *text, const char *suffix) {
    const size_t length = strlen(text);
    return length >= strlen(suffix) && strcmp(text + length - strlen(suffix), suffix) == 0;
}

bool is_any_of(const char *text, const char *const *list) {
    while (*list && strcasecmp(text, *list) != 0)
        list++;
    return *list != NULL;
}

bool matches_any(const char *text, const char *const *patterns) {
    while (*patterns && fnmatch(*patterns, text, 0) != 0)
        patterns++;
    return *patterns != NULL;
}

const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

uint64_t hash_bytes(uint64_t hash, const void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ ((const uint8_t *)bytes)[i]) * UINT64_C(0x100000001b3);
    return hash;
}

void format_hash(uint64_t hash, char text[HASH_TEXT_SIZE]) {
    snprintf(text, HASH_TEXT_SIZE, "%016" PRIx64, hash);
}

uint64_t hash_text(uint64_t hash, const char *text) {
    return hash_bytes(hash, text, strlen(text) + 1);
}

bool is_same_text(const char *x, const char *y) {
    return x && y ? strcmp(x, y) == 0 : x == y;
}
