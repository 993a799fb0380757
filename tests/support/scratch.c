#include "support/scratch.h"

#include "base/files.h"

#include <glob.h>
#include <sys/stat.h>
#include <unistd.h>

/* It holds the test's folder, and beside that what the test must not see. */
static char *root;
static void **blocks;
static size_t block_count;

static void *kept_block(void *block) {
    blocks = grow(blocks, block_count, sizeof *blocks);
    return blocks[block_count++] = block;
}

const char *kept(char *text) {
    return kept_block(text);
}

/* A report goes to a file, which no pipe, script or sweep can swallow. So does a crash. */
static void direct_sanitizer(const char *variable) {
    const char *given = getenv(variable);
    setenv(variable,
           formatted("%s:exitcode=99:handle_abort=1:log_path='%s/sanitizer'", given ? given : "",
                     root),
           true);
}

void require_no_sanitizer_report(const char *command) {
    const char *reports = formatted("%s/sanitizer.*", root);
    glob_t found;
    REQUIRE(glob(reports, 0, NULL, &found) == GLOB_NOMATCH,
            "a sanitizer reports on: %.1500s\n%.6000s", command, get(found.gl_pathv[0]));
    globfree(&found);
}

void enter_scratch(void) {
    const char *source = kept(allocated(getcwd(NULL, 0)));
    setenv("SOURCE", source, true);
    setenv("CDD", formatted("%s/build/cdd", source), false);
    setenv("PATH", formatted("%s:%s", kept(folder_of(allocated(getenv("CDD")))), getenv("PATH")),
           true);
    root = join_path(getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp", "cdd-test-XXXXXX");
    if (!mkdtemp(root) || chdir(root) != 0 || mkdir("work", S_IRWXU) != 0 || chdir("work") != 0)
        abort();
    setenv("STATUSES", formatted("%s/statuses", root), true);
    direct_sanitizer("ASAN_OPTIONS");
    direct_sanitizer("UBSAN_OPTIONS");
}

void leave_scratch(void) {
    require_no_sanitizer_report("a process that outlasted its command");
    if (chdir(allocated(getenv("SOURCE"))) != 0)
        abort();
    remove_folder(root);
    free(root);
    while (block_count > 0)
        free(blocks[--block_count]);
}

const char *get(const char *path) {
    blob content;
    failure why;
    REQUIRE(read_file(path, &content, &why), "%s", why.text);
    return kept(content.bytes);
}

void put(const char *path, const char *text) {
    failure why;
    REQUIRE(make_folder(kept(folder_of(path)), &why) &&
                write_file(".", path, text, strlen(text), &why),
            "%s", why.text);
}

void put_json(const char *path, const char *text) {
    char *json = copy_text(text);
    for (char *quote = json; (quote = strchr(quote, '\''));)
        *quote = '"';
    put(path, kept(json));
}

void put_executable(const char *path, const char *text) {
    put(path, text);
    REQUIRE(chmod(path, S_IRWXU) == 0, "%s cannot be made executable", path);
}

void discard(const char *path) {
    remove_folder(path);
    REQUIRE(!is_taken(path), "%s cannot be removed", path);
}

size_t line_count(const char *path) {
    blob content;
    if (!read_file(path, &content, &(failure){""}))
        return 0;
    size_t count = 0;
    for (size_t i = 0; i < content.size; i++)
        count += content.bytes[i] == '\n';
    free(content.bytes);
    return count;
}

const char *const *matching(const char *patterns) {
    glob_t found = {0};
    char *rest = kept_block(copy_text(patterns));
    for (const char *pattern; (pattern = strtok_r(rest, " ", &rest));)
        REQUIRE(glob(pattern, found.gl_pathc ? GLOB_APPEND : 0, NULL, &found) == 0,
                "there is no %s", pattern);
    const char **paths = kept_block(allocate(found.gl_pathc + 1, sizeof *paths));
    for (size_t i = 0; i < found.gl_pathc; i++)
        paths[i] = kept(copy_text(found.gl_pathv[i]));
    globfree(&found);
    return paths;
}

bool has_match(const char *pattern) {
    glob_t found;
    const bool matches = glob(pattern, 0, NULL, &found) == 0;
    globfree(&found);
    return matches;
}
