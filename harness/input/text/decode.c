#include "input/text/decode.h"

#include "base/text.h"

#include <iconv.h>
#include <string.h>

typedef struct {
    const char *bytes;
    size_t size;
    const char *meaning;
} signature;

static const signature byte_order_marks[] = {
    {"\xff\xfe\0\0", 4, "UTF-32LE"},
    {"\0\0\xfe\xff", 4, "UTF-32BE"},
    {"\xff\xfe", 2, "UTF-16LE"},
    {"\xfe\xff", 2, "UTF-16BE"},
};

static const signature other_formats[] = {
    {"PK\3\4", 4, "a workbook or a ZIP archive, where text is needed"},
    {"\xd0\xcf\x11\xe0", 4,
     "an old Excel workbook (.xls), or one with a password; save it as a plain .xlsx, or the sheet "
     "as CSV"},
    {"<?xml", 5, "an XML document or workbook; save the sheet as CSV"},
    {"\x1f\x8b", 2, "a compressed file; unpack it with gunzip"},
    {"%PDF-", 5, "a PDF document; export the data as CSV"},
};

static const char *identify(const blob *raw, const signature *known, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (raw->size >= known[i].size && memcmp(raw->bytes, known[i].bytes, known[i].size) == 0)
            return known[i].meaning;
    return NULL;
}

/* Without a mark, UTF-16 shows in its first two characters: Latin ones have a zero byte each. */
static const char *wide_encoding(const blob *raw) {
    const char *marked = identify(raw, byte_order_marks, COUNT_OF(byte_order_marks));
    const char *b = raw->bytes;
    if (marked || raw->size < 4)
        return marked;
    if (b[0] && !b[1] && b[2] && !b[3])
        return "UTF-16LE";
    return !b[0] && b[1] && !b[2] && b[3] ? "UTF-16BE" : NULL;
}

/* On failure, leaves the text up to the bad character. */
static bool convert(source *file, const char *encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    text_buffer converted;
    FILE *out = open_buffer(&converted);
    char *next = file->text;
    size_t left = file->size;
    const bool opened = (intptr_t)converter != -1;
    for (size_t before = 0; opened && left > 0 && left != before;) {
        char chunk[BUFSIZ];
        char *end = chunk;
        size_t room = sizeof chunk;
        before = left;
        iconv(converter, &next, &left, &end, &room);
        fwrite(chunk, 1, sizeof chunk - room, out);
    }
    if (opened)
        iconv_close(converter);
    free(file->text);
    file->text = close_buffer(&converted);
    file->size = converted.size;
    return left == 0;
}

/* Drops byte-order marks and the DOS end-of-file mark, and turns CR LF and CR into LF. */
static void normalise(source *file) {
    const char *from = file->text;
    const char *end = file->text + file->size;
    if (end > from && end[-1] == '\x1a')
        end--;
    char *to = file->text;
    while (from < end) {
        if (*from == '\xef' && strncmp(from, "\xef\xbb\xbf", 3) == 0) {
            from += 3;
        } else if (*from == '\r') {
            *to++ = '\n';
            from += strncmp(from, "\r\r\n", 3) == 0 ? 3 : from[1] == '\n' ? 2 : 1;
        } else {
            *to++ = *from++;
        }
    }
    *to = '\0';
    file->size = (size_t)(to - file->text);
}

static bool decode(const blob *raw, source *file, failure *why) {
    const char *format = identify(raw, other_formats, COUNT_OF(other_formats));
    if (format)
        return FAIL(why, "%s: this is %s", file->name, format);
    const char *encoding = wide_encoding(raw);
    if (!encoding && memchr(raw->bytes, '\0', raw->size))
        return FAIL(why, "%s: this is a binary file; save it as text or CSV", file->name);
    if (!encoding && !is_utf8(raw->bytes, raw->size)) {
        const bool marked = strncmp(raw->bytes, "\xef\xbb\xbf", 3) == 0;
        encoding = marked ? "UTF-8" : "Windows-1252";
        file->guessed_encoding = !marked;
    }
    const bool converted = !encoding || convert(file, encoding);
    normalise(file);
    if (!converted || strlen(file->text) != file->size)
        return FAIL(why, "%s:%zu: this is not valid %s text; save the file as UTF-8", file->name,
                    line_at(file, file->text + strlen(file->text)), encoding ? encoding : "UTF-8");
    return true;
}

bool decode_source(const char *name, blob raw, source *decoded, failure *why) {
    *decoded = (source){.name = name, .text = raw.bytes, .size = raw.size};
    if (decode(&raw, decoded, why))
        return true;
    free(decoded->text);
    decoded->text = NULL;
    return false;
}

bool read_source(const char *path, source *decoded, failure *why) {
    blob raw;
    return read_file(path, &raw, why) && decode_source(shown_path(path), raw, decoded, why);
}

size_t line_at(const source *file, const char *position) {
    size_t line = 1;
    for (const char *c = file->text; c < position; c++)
        line += *c == '\n';
    return line;
}
