#include "plan/fingerprint/mentioned_files.h"

#include "base/files.h"
#include "base/processes/process.h"
#include "base/text.h"

#include <string.h>
#include <unistd.h>

enum {
    LONGEST_SCRIPT = 1 << 20
};

static const char separators[] = " \t\r\n;&|<>()'\"`=,@";

typedef struct {
    const char *folder;
    json_t *found;
} search;

static void add_file(const search *work, const char *path);

static void add_module(const search *work, const char *folder, const char *module) {
    char *name = copy_text(module + strspn(module, "."));
    name[strcspn(name, ".")] = '\0';
    char *package = join_path(folder, name), *file = format_text("%s.py", package);
    if (name[0] && path_exists(file))
        add_file(work, file);
    else if (name[0] && is_folder(package))
        json_object_set_new_nocheck(work->found, package, json_true());
    free(name);
    free(package);
    free(file);
}

static void add_imports(const search *work, const char *folder, const char *code) {
    char *copy = copy_text(code);
    for (char *lines = copy; lines;) {
        char *rest = cut_field(&lines, "\n;");
        rest += strspn(rest, " \t");
        rest[strcspn(rest, "#\r")] = '\0';
        const char *keyword = cut_field(&rest, " ");
        if (strcmp(keyword, "from") == 0 && rest)
            add_module(work, folder, cut_field(&rest, " "));
        while (strcmp(keyword, "import") == 0 && rest) {
            char *item = cut_field(&rest, ",");
            item += strspn(item, " ");
            add_module(work, folder, cut_field(&item, " "));
        }
    }
    free(copy);
}

/* Whether the line redirects to the word, or gives it to tee or to an option such as --out. */
static bool is_written(const char *line, const char *word) {
    static const char *const signs[] = {">", "tee", "tee -a", " -o", "out", "output", "log"};
    for (const char *use = strstr(line, word); use; use = strstr(use + 1, word)) {
        const char *end = use;
        while (end > line && strchr(" ='\"", end[-1]))
            end--;
        for (size_t i = 0; i < COUNT_OF(signs); i++)
            if ((size_t)(end - line) >= strlen(signs[i]) &&
                strncmp(end - strlen(signs[i]), signs[i], strlen(signs[i])) == 0)
                return true;
    }
    return ends_with(word, ".log");
}

/* An update of sed, or of cdd, is no new solver. */
static bool is_system_tool(const char *path) {
    return matches_any(path, TEXTS("/usr/bin/*", "/proc/*", "/bin/*", "*/sbin/*", "cdd", "*/cdd"));
}

static void add_program(const search *work, const char *word) {
    char *program = find_program(work->folder, word);
    if (program && !is_system_tool(program))
        add_file(work, program);
    free(program);
}

static bool is_code(const char *word) {
    return matches_any(word, TEXTS("*.py", "*.sh", "*.jar", "*.R", "*.jl", "*.rb", "*.pl", "*.js",
                                   "*.m", "*.lua", "*.awk", "*.mzn", "*.mod", "*.java"));
}

/* `command` is NULL in a script, whose data cannot be told from its logs. */
static void add_word(const search *work, const char *folder, const char *command,
                     const char *word) {
    /* As in "$HERE/solver" and "$(dirname "$0")/solver". */
    const char *slash = strchr(word, '/');
    const bool has_variable = slash && (word[0] == '$' || (slash == word && !path_exists(word)));
    char *path = join_path(folder, has_variable ? slash + 1 : word);
    char *class_file = format_text("%s.class", path);
    const bool is_data =
        command && !has_variable && strchr(base_name(word), '.') && !is_written(command, word);
    const bool is_program = slash && access(path, X_OK) == 0;
    if ((is_code(word) || is_data || is_program) && !is_system_tool(path))
        add_file(work, path);
    if (!slash)
        add_program(work, word);
    add_file(work, class_file);
    free(class_file);
    free(path);
}

static void add_line(const search *work, const char *folder, const char *line, bool is_command) {
    char *copy = copy_text(line);
    const char *previous = "";
    for (char *rest = copy; rest;) {
        const char *word = cut_field(&rest, separators);
        if (!word[0])
            continue;
        if (strcmp(previous, "-m") == 0)
            add_module(work, folder, word);
        else
            add_word(work, folder, is_command ? line : NULL, word);
        previous = word;
    }
    free(copy);
}

static void add_shell_script(const search *work, const char *folder, char *code) {
    for (char *comment = strchr(code, '#'); comment; comment = strchr(comment + 1, '#'))
        if (comment == code || strchr(" \n", comment[-1]))
            memset(comment, ' ', strcspn(comment, "\n"));
    add_line(work, work->folder, code, false);
    if (!is_same_file(folder, work->folder))
        add_line(work, folder, code, false);
}

static void read_script(const search *work, const char *path) {
    blob code;
    failure ignored;
    if (!read_file(path, &code, &ignored))
        return;
    char *folder = folder_of(path);
    char *first =
        copy_start(code.bytes, strncmp(code.bytes, "#!", 2) == 0 ? strcspn(code.bytes, "\r\n") : 0);
    if (ends_with(path, ".py") || strstr(first, "python"))
        add_imports(work, folder, code.bytes);
    else if (ends_with(path, ".sh") || ends_with(first, "sh") || strstr(first, "sh "))
        add_shell_script(work, folder, code.bytes);
    free(first);
    free(folder);
    free(code.bytes);
}

static void add_file(const search *work, const char *path) {
    const int64_t size = regular_file_size(path);
    if (size < 0 || access(path, R_OK) != 0)
        return;
    const char *known;
    json_t *unused;
    json_object_foreach(work->found, known, unused) {
        if (is_same_file(known, path))
            return;
    }
    json_object_set_new_nocheck(work->found, path, json_true());
    /* A shim, such as pyenv's, leads only to its own manager. */
    if (size <= LONGEST_SCRIPT && !strstr(path, "/shims/"))
        read_script(work, path);
}

json_t *find_mentioned_files(const char *folder, const json_t *words) {
    const search work = {folder, allocated(json_object())};
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    for (size_t i = 0; i < json_array_size(words); i++) {
        const char *word = json_string_value(json_array_get(words, i));
        add_imports(&work, folder, word);
        fprintf(out, "%s ", word);
    }
    char *line = close_buffer(&buffer);
    add_line(&work, folder, line, true);
    free(line);
    return work.found;
}
