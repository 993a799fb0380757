#include "support/shell.h"

#include "platform/platform.h"

#include <spawn.h>
#include <stdarg.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define ERRORS ".err"
#define JOB_OUTPUT ".job-out"

/* Not every sh has pipefail, and none has its like for `$(...)`, `&` or `||`. These are built-in
 * commands, so they start no process. */
static const char prologue[] =
    "checked() { echo started >> \"$STATUSES\"; ended=0; \"$@\" || ended=$?; "
    "echo \"ended $ended.\" >> \"$STATUSES\"; return $ended; }\n"
    "alias cdd='checked cdd' cdd-check='checked cdd-check'\n"
    "set -e; exec < /dev/null > " PRINTED " 2> " ERRORS "\n";

extern char **environ; /* NOLINT(readability-redundant-declaration) */

const char *out = "";
const char *err = "";

static pid_t job;

static int conclude(const char *command, int wait_status) {
    out = get(PRINTED);
    err = get(ERRORS);
    require_no_sanitizer_report(command);
    return WIFEXITED(wait_status) ? WEXITSTATUS(wait_status) : -WTERMSIG(wait_status);
}

/* Either all succeeded, or one failed and gave the command its status. */
static bool accounts_for(const char *statuses, int status, const char *command) {
    const size_t started = occurrences(statuses, "started");
    const size_t succeeded = occurrences(statuses, "ended 0.");
    if (status == 0)
        return succeeded == started;
    if (started == 0)
        return !strstr(formatted(" %s", command), " cdd ");
    return succeeded == started - 1 && strstr(statuses, formatted("ended %d.", status));
}

int shell(const char *format, ...) {
    text_buffer buffer;
    va_list arguments;
    va_start(arguments, format);
    vfprintf(open_buffer(&buffer), format, arguments);
    va_end(arguments);
    const char *command = kept(close_buffer(&buffer));
    const char *notes = allocated(getenv("STATUSES"));
    fclose(allocated(fopen(notes, "w")));
    const int status = conclude(command, system(formatted("%s%s", prologue, command)));
    const char *statuses = get(notes);
    REQUIRE(accounts_for(statuses, status, command),
            "exit %d is not cdd's own in: %.1500s\n%.500s%.1500s", status, command, statuses, err);
    return status;
}

pid_t start_job(const char *command) {
    REQUIRE(job == 0, "the last job was not finished");
    const char *script = formatted("exec %s < /dev/null > " JOB_OUTPUT " 2> " JOB_ERRORS, command);
    put(JOB_OUTPUT, "");
    put(JOB_ERRORS, "");
    /* After a fork, an early signal would meet Check's handler, which ends the test. */
    char *const words[] = {"sh", "-c", (char *)script, NULL};
    REQUIRE(posix_spawnp(&job, "sh", NULL, NULL, words, environ) == 0, "cannot start %s", command);
    return job;
}

bool is_job_running(void) {
    siginfo_t end = {0};
    return waitid(P_PID, (id_t)job, &end, WEXITED | WNOHANG | WNOWAIT) == 0 && end.si_pid == 0;
}

bool is_job_unfinished(void) {
    return job != 0;
}

int finish_job(void) {
    int wait_status = 0;
    REQUIRE(job > 0 && waitpid(job, &wait_status, 0) == job && rename(JOB_OUTPUT, PRINTED) == 0 &&
                rename(JOB_ERRORS, ERRORS) == 0,
            "there is no job to finish");
    job = 0;
    return conclude("the background job", wait_status);
}

void pause_ms(int32_t milliseconds) {
    nanosleep(&(struct timespec){milliseconds / 1000, milliseconds % 1000 * 1000000L}, NULL);
}

const char *drawn_chart(const char *name) {
    const char *path = formatted("r/plots/%s.svg", name);
    if (!has_match(path))
        EXPECT(0, "cd r/plots; gnuplot -d %s.gp", name);
    return get(path);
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
