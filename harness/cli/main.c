/* The program's entry: picks the command, and turns its outcome into an exit status. */
#include "cli/command.h"

#include "base/assets.h"
#include "base/processes/interrupt.h"
#include "base/spelling.h"
#include "cdd.h"

#include <errno.h>
#include <fcntl.h>
#include <jansson.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

static const command *const commands[] = {
    &solve_command, &verify_command, &grade_command,   &try_command,      &run_command,
    &merge_command, &report_command, &compare_command, &generate_command, &methods_command};

static void print_overview(FILE *out) {
    fputs("Usage: cdd COMMAND [ARGUMENT]...\n\n"
          "Schedule jobs on one machine against a common due date, and compare methods for it.\n\n"
          "Commands:\n",
          out);
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        fprintf(out, "  %-9s %s\n", commands[i]->name, commands[i]->summary);
    fprintf(out,
            "\n`cdd COMMAND --help` explains a command, and `cdd --version` names the build.\n\n"
            "Example:\n  %s\n",
            run_command.example);
}

static const command *find_command(const char *name, failure *why) {
    const char *known[COUNT_OF(commands) + 1] = {0};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (strcmp(commands[i]->name, name) == 0)
            return commands[i];
        known[i] = commands[i]->name;
    }
    describe_unknown(why, "command", name, known);
    return NULL;
}

static bool asks_for_help(char *const *words) {
    for (; *words && strcmp(*words, "--") != 0; words++)
        if (strcmp(*words, "--help") == 0 || (strcmp(*words, "-h") == 0 && !words[1]))
            return true;
    return false;
}

static exit_status dispatch(char *const *words, failure *why) {
    if (strcmp(words[0], "--version") == 0) {
        printf("cdd %s (commit %s, %s)\n", CDD_VERSION, build_commit, build_compiler);
        return EXIT_DONE;
    }
    const bool help_first =
        strcmp(words[0], "help") == 0 || asks_for_help((char *[]){words[0], NULL});
    if (help_first && !words[1]) {
        print_overview(stdout);
        return EXIT_DONE;
    }
    const command *chosen = find_command(words[help_first], why);
    if (!chosen)
        return EXIT_BAD_INPUT;
    if (help_first || asks_for_help(words + 1)) {
        print_help(stdout, chosen);
        return EXIT_DONE;
    }
    arguments given;
    exit_status status = EXIT_BAD_INPUT;
    if (parse_arguments(chosen, words + 1, &given, why)) {
        status = chosen->run(&given, why);
    } else {
        const failure cause = *why;
        describe_failure(why, "%s\nUsage: cdd %s %s", cause.text, chosen->name, chosen->usage);
    }
    free_arguments(&given);
    return status;
}

static void *allocate_for_json(size_t size) {
    return allocated(malloc(size));
}

/* Undoes what an unusual parent may have left us. */
static void prepare_process(void) {
    /* With a standard stream closed, the next file opened would receive what is meant for it. */
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0 && open("/dev/null", O_RDONLY) < 0)
            _exit(EXIT_BAD_INPUT);
    signal(SIGCHLD, SIG_DFL);
    signal(SIGXFSZ, SIG_IGN); /* so that a file size limit is a write error like any other */
}

int main(int argc, char **argv) {
    prepare_process();
    json_set_alloc_funcs(allocate_for_json, free);
    if (argc < 2) {
        print_overview(stderr);
        return EXIT_BAD_INPUT;
    }
    failure why = {""};
    exit_status status = dispatch(argv + 1, &why);
    if (status != EXIT_BAD_INPUT && (fflush(stdout) != 0 || ferror(stdout))) {
        describe_failure(&why, "cannot write to standard output: %s", strerror(errno));
        status = EXIT_BAD_INPUT;
    }
    release_interrupts();
    if (interrupt_signal()) /* it is blocked */
        return EXIT_SIGNAL_BASE + interrupt_signal();
    if (status == EXIT_BAD_INPUT)
        tell_user("%s", why.text);
    return (int)status;
}
