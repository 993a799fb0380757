#include "sweep/script.h"

#include "base/text.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

typedef struct {
    char text[1024];
} first_line;

/* Empty unless the path is a file that can be read. */
static first_line read_first_line(const char *path) {
    first_line line = {0};
    struct stat status;
    FILE *file = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "re") : NULL;
    if (!file)
        return line;
    if (!fgets(line.text, sizeof line.text, file))
        line.text[0] = '\0';
    fclose(file);
    return line;
}

static bool names_interpreter(const first_line *line) {
    return strncmp(line->text, "#!", 2) == 0;
}

char *explain_failed_start(const char *program, int error_number) {
    const first_line line = read_first_line(program);
    if (error_number == ENOENT && names_interpreter(&line))
        return format_text("could not start: its first line, %.*s%s, names no program",
                           (int)strcspn(line.text, "\r\n"), line.text,
                           ends_with(line.text, "\r\n") ? "\\r" : "");
    const char *hint = error_number != ENOEXEC ? ""
                       : strncmp(line.text, "\xef\xbb\xbf#!", 5) == 0
                           ? " (a byte-order mark stands before its #! line)"
                           : " (a script needs a #! line)";
    return format_text("could not start: %s%s", strerror(error_number), hint);
}

static bool is_shell(const char *program) {
    static const char *const shells[] = {"sh", "bash", "dash", "ksh", "zsh"};
    for (size_t i = 0; i < COUNT_OF(shells); i++)
        if (strcmp(base_name(program), shells[i]) == 0)
            return true;
    return false;
}

/* A shell's first operand is a script, or a line that may start with one. */
static char *locate_shell_script(const process_request *request) {
    char *const *word = request->argv + 1;
    while (*word && (*word)[0] == '-')
        word++;
    char *name = copy_text(*word ? *word : ""), *path = join_path(request->folder, name);
    if (!path_exists(path)) {
        free(path);
        name[strcspn(name, " \t;|")] = '\0';
        path = join_path(request->folder, name);
    }
    free(name);
    return path;
}

char *find_crlf_script(const process_request *request) {
    const bool by_shell = is_shell(request->program);
    char *path = by_shell ? locate_shell_script(request) : copy_text(request->program);
    const first_line line = read_first_line(path);
    if (ends_with(line.text, "\r\n") && (by_shell || names_interpreter(&line)))
        return path;
    free(path);
    return NULL;
}
