#include "report/charts/gnuplot.h"

#include "base/assets.h"
#include "base/processes/process.h"
#include "base/text.h"

#include <ctype.h>
#include <string.h>
#include <unistd.h>

enum {
    TIME_LIMIT_S = 300,
    LONGEST_TEXT = 80
};

#define PICTURE_END "cdd: the picture ends here"

char *find_gnuplot(failure *why) {
    char *program = find_program(".", "gnuplot");
    if (!program)
        describe_failure(why, "gnuplot was not found; install it (apt install gnuplot-nox)");
    return program;
}

bool place_script(const char *folder, const char *name, failure *why) {
    char *asset_path = format_text("plots/%s.gp", name);
    const char *script = find_asset(asset_path);
    const bool ok = write_file(folder, strchr(asset_path, '/') + 1, script, strlen(script), why);
    free(asset_path);
    return ok;
}

static bool keep_picture(void *stream, const char *bytes, size_t size, int64_t elapsed_us) {
    (void)elapsed_us;
    fwrite(bytes, 1, size, stream);
    return ftell(stream) <= (long)MAX_FILE_SIZE;
}

/* What gnuplot or its font libraries would obey. The rest stays, as the program may need it to
 * start. */
static bool affects_charts(const char *variable) {
    static const char *const prefixes[] = {"GNUTERM=",  "GNUPLOT_",   "GNUCOLORS=", "LANG=",
                                           "LANGUAGE=", "LC_",        "FC_",        "PANGO",
                                           "G_DEBUG=",  "G_MESSAGES_"};
    for (size_t i = 0; i < COUNT_OF(prefixes); i++)
        if (strncmp(variable, prefixes[i], strlen(prefixes[i])) == 0)
            return true;
    return false;
}

/* The caller frees the list, but not its texts. */
static char **neutral_environment(void) {
    size_t count = 0;
    while (environ[count])
        count++;
    char **kept = allocate(count + 1, sizeof *kept);
    for (size_t i = 0, next = 0; i < count; i++)
        if (!affects_charts(environ[i]))
            kept[next++] = environ[i];
    return kept;
}

/* What gnuplot wrote; NULL if it failed. The pictures come back through a pipe, since gnuplot does
 * not notice a full disk. */
static char *run_gnuplot(const char *gnuplot, const char *folder, char *const *argv,
                         const char *path, size_t *size, failure *why) {
    char **environment = neutral_environment();
    text_buffer output;
    const process_request request = {.program = gnuplot,
                                     .argv = argv,
                                     .environment = environment,
                                     .folder = folder,
                                     .time_limit_s = TIME_LIMIT_S,
                                     .take_output = keep_picture,
                                     .context = open_buffer(&output)};
    process_result result;
    run_process(&request, &result);
    char *bytes = close_buffer(&output);
    *size = output.size;
    free(environment);
    if (result.end == PROCESS_EXITED && result.code == 0)
        return bytes;
    describe_failure(why, "%s: gnuplot could not draw it: %s", path,
                     result.end == PROCESS_NOT_STARTED ? strerror(result.code) : result.error_tail);
    free(bytes);
    return NULL;
}

/* Leaving a terminal finishes its picture. `reset session` must end its argument, as what follows
 * it there is not reliably run. The caller frees the list and its texts. */
static char **drawing_arguments(const char *name, const picture_file *files, size_t count) {
    char **argv = allocate(5 * count + 1, sizeof *argv);
    char **next = argv;
    *next++ = copy_text("gnuplot");
    *next++ = copy_text("-d");
    for (size_t i = 0; i < count; i++) {
        if (i > 0) {
            *next++ = copy_text("-e");
            *next++ = copy_text("set terminal unknown; set print '-'; print '" PICTURE_END
                                "'; set print; reset session");
        }
        *next++ = copy_text("-e");
        *next++ = format_text("format = '%s'; piped = 1", files[i].format);
        *next++ = format_text("%s.gp", name);
    }
    return argv;
}

/* The bytes before the next separator, or all of them. */
static size_t picture_size(const char *bytes, size_t size) {
    const size_t length = strlen(PICTURE_END "\n");
    for (size_t i = 0; i + length <= size; i++)
        if (memcmp(bytes + i, PICTURE_END "\n", length) == 0)
            return i;
    return size;
}

bool render_chart(const char *gnuplot, const char *folder, const char *name,
                  const picture_file *files, size_t count, failure *why) {
    char **argv = drawing_arguments(name, files, count);
    size_t total;
    char *bytes = run_gnuplot(gnuplot, folder, argv, files[0].path, &total, why);
    bool ok = bytes != NULL;
    for (size_t i = 0, start = 0; ok && i < count; i++) {
        const size_t left = start < total ? total - start : 0;
        const size_t size = left > 0 && i + 1 < count ? picture_size(bytes + start, left) : left;
        ok = size > 0 ? write_file(".", files[i].path, bytes + start, size, why)
                      : FAIL(why, "%s: gnuplot could not draw it: it wrote nothing", files[i].path);
        start += size + strlen(PICTURE_END "\n");
    }
    free(bytes);
    for (char **word = argv; *word; word++)
        free(*word);
    free(argv);
    return ok;
}

/* gnuplot runs backquotes and expands macros before it reads escapes, so an octal escape is inert.
 * Before 6.1 it reads a fourth digit after a leading zero, so a digit begins a new literal. */
void write_gnuplot_text(FILE *out, const char *text) {
    const bool too_long = count_characters(text) > LONGEST_TEXT;
    fputc('"', out);
    for (size_t shown = 0; *text; text++) {
        const uint8_t byte = (uint8_t)*text;
        shown += (byte & 0xc0) != 0x80;
        if (too_long && shown == LONGEST_TEXT)
            break;
        if (byte >= 0x80 || isalnum(byte) || strchr(" .,-=()", byte))
            fputc(byte, out);
        else
            fprintf(out, "\\%03o%s", byte, isdigit((uint8_t)text[1]) ? "\".\"" : "");
        /* gnuplot would still read "&#x41;" and "\U+0041" as codes: a word joiner parts them. */
        if (strncmp(text, "&#", 2) == 0 || strncmp(text, "\\U+", 3) == 0)
            fputs("\u2060", out);
    }
    fputs(too_long ? "\u2026\"" : "\"", out);
}
