#include "support/shell.h"

#include "base/files.h"
#include "base/text.h"
#include "platform/platform.h"

#include <jansson.h>
#include <stdarg.h>
#include <sys/wait.h>
#include <unistd.h>

const char *out = "";
const char *err = "";

static char *scratch;
static char **texts;
static size_t text_count;

/* A sanitizer's finding must not pass for the product's own exit status 1. */
static void set_exit_status_in(const char *variable) {
    const char *given = getenv(variable);
    char *options = format_text("%s:exitcode=99", given ? given : "");
    setenv(variable, options, true);
    free(options);
}

void enter_scratch(void) {
    char *source = allocated(getcwd(NULL, 0));
    const char *program = getenv("CDD");
    char *programs = program ? folder_of(program) : join_path(source, "build");
    char *path = format_text("%s:%s", programs, getenv("PATH"));
    setenv("SOURCE", source, true);
    setenv("PATH", path, true);
    set_exit_status_in("ASAN_OPTIONS");
    set_exit_status_in("UBSAN_OPTIONS");
    scratch = join_path(getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp", "cdd-test-XXXXXX");
    if (!mkdtemp(scratch) || chdir(scratch) != 0)
        abort();
    free(source);
    free(programs);
    free(path);
}

void leave_scratch(void) {
    char *word = shell_word(scratch);
    char *command = format_text("rm -rf %s", word);
    free(word);
    if (chdir(allocated(getenv("SOURCE"))) != 0 || system(command) != 0)
        abort();
    free(command);
    free(scratch);
    while (text_count > 0)
        free(texts[--text_count]);
}

const char *get(const char *path) {
    blob content;
    failure why;
    REQUIRE(read_file(path, &content, &why), "%s", why.text);
    texts = grow(texts, text_count, sizeof *texts);
    return texts[text_count++] = content.bytes;
}

int shell(const char *format, ...) {
    text_buffer buffer;
    FILE *script = open_buffer(&buffer);
    fputs("exec < /dev/null > .out 2> .err; ", script);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(script, format, arguments);
    va_end(arguments);
    char *command = close_buffer(&buffer);
    const int status = system(command);
    free(command);
    out = get(".out");
    err = get(".err");
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

void put(const char *path, const char *text) {
    failure why;
    REQUIRE(write_file(".", path, text, strlen(text), &why), "%s", why.text);
}

void put_json(const char *path, const char *text) {
    char *json = copy_text(text);
    for (char *quote = json; (quote = strchr(quote, '\''));)
        *quote = '"';
    put(path, json);
    free(json);
}

int64_t json_out(const char *key) {
    json_t *object = json_loads(out, JSON_REJECT_DUPLICATES, NULL);
    REQUIRE(json_is_integer(json_object_get(object, key)), "no integer %s in: %.1000s", key, out);
    const int64_t value = json_integer_value(json_object_get(object, key));
    json_decref(object);
    return value;
}

bool is_posix_path(void) {
#ifdef CDD_POSIX
    return true;
#else
    return getenv("CDD_POSIX") != NULL;     /* from `make posix` */
#endif
}

bool can_cap_memory(void) {
#ifdef __SANITIZE_ADDRESS__
    return false;
#else
    return getenv("CDD_SANITIZED") == NULL; /* from `make sanitized` */
#endif
}

void put_hard_instance(void) {
    EXPECT(0, "awk 'BEGIN { for (j = 1; j <= 300; j++) { p = (j * j * j * 7919 + j) %% 999983 + 1; "
              "print p, p + 100000, p + 100000 } }' > hard.txt");
}

bool same_runs(const char *folder, const char *other) {
    return shell("sed 's/,[^,]*$//' %s/runs.csv > .a && sed 's/,[^,]*$//' %s/runs.csv > .b && "
                 "cmp .a .b",
                 folder, other) == 0;
}
