#include "base/processes/supervisor.h"

#include "base/clock.h"
#include "platform/platform.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    CONTROL_FD = 3,
    OVERDUE_S = 3,
    IDLE_NS = 999000000,
    GRACE_POLL_NS = 10000000
};

/* Closes all else: other runs' control sockets and the results folder's lock must not be held open.
 */
static void keep_only(const int channels[CHANNEL_COUNT]) {
    dup2(channels[CHANNEL_OUTPUT], STDOUT_FILENO);
    dup2(channels[CHANNEL_ERRORS], STDERR_FILENO);
    dup2(channels[CHANNEL_CONTROL], CONTROL_FD);
    close_descriptors_from(CONTROL_FD + 1);
    close(STDIN_FILENO);
    open("/dev/null", O_RDONLY); /* takes its place */
    fcntl(CONTROL_FD, F_SETFD, FD_CLOEXEC);
}

typedef struct {
    const process_request *request;
    int error_pipe; /* takes errno if the program cannot start */
} program_start;

static void become_program(const void *context) {
    const program_start *start = context;
    const process_request *request = start->request;
    setpgid(0, 0);
    die_with_parent();
    signal(SIGXFSZ, SIG_DFL);
    signal(SIGTERM, SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    if (request->memory_limit)
        setrlimit(RLIMIT_AS, &(struct rlimit){request->memory_limit, request->memory_limit});
    const int input = request->input ? open(request->input, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
    if (input >= 0 && dup2(input, STDIN_FILENO) >= 0 && chdir(request->folder) == 0)
        execve(request->program, request->argv,
               request->environment ? request->environment : environ);
    const int cause = errno;
    _exit(write(start->error_pipe, &cause, sizeof cause) > 0 ? 127 : 126);
}

static void wake(int number) {
    (void)number;
}

/* Sleeps until a child ends or the time is up, which gives false, or until cdd speaks. */
static bool has_message(int64_t nanoseconds) {
    sigset_t others;
    sigfillset(&others);
    sigdelset(&others, SIGCHLD);
    fd_set control;
    FD_ZERO(&control);
    FD_SET(CONTROL_FD, &control);
    return pselect(CONTROL_FD + 1, &control, NULL, NULL, &(struct timespec){0, nanoseconds},
                   &others) > 0;
}

/* Leaves the program unreaped, so that its process group's number cannot pass to a stranger.
 * Returns whether cdd asks for SIGTERM. If cdd is paused and cannot, the program is still not left
 * to run for ever. */
static bool await_end(pid_t program, const process_request *request, program_outcome *outcome) {
    const int64_t started_at_us = wall_time_us();
    while (in_seconds(wall_time_us() - started_at_us) <
           request->time_limit_s + request->grace_s + OVERDUE_S) {
        siginfo_t ended = {0};
        waitid(P_PID, (id_t)program, &ended, WEXITED | WNOHANG | WNOWAIT);
        /* macOS also reports a child that has only stopped. */
        if (ended.si_pid && (ended.si_code == CLD_EXITED || ended.si_code == CLD_KILLED ||
                             ended.si_code == CLD_DUMPED)) {
            outcome->ended_at_us = wall_time_us();
            return false;
        }
        char byte;
        if (has_message(IDLE_NS))
            return read(CONTROL_FD, &byte, 1) == 1;
    }
    return false;
}

/* A shell that wraps the solver dies at once, so it is the whole group that gets the time to end.
 * Its number stays its own while it has a member. Returns whether any is left. */
static bool await_group(pid_t program, bool *reaped, program_outcome *outcome) {
    kill(-program, SIGTERM);
    do {
        int status;
        for (pid_t child; (child = waitpid(-1, &status, WNOHANG)) > 0;) {
            outcome->status = child == program ? status : outcome->status;
            *reaped |= child == program;
        }
        if (*reaped && kill(-program, 0) != 0)
            return false;
    } while (!has_message(GRACE_POLL_NS));
    return true;
}

static void kill_all(pid_t program, bool gently, program_outcome *outcome) {
    bool reaped = false;
    if (!gently || await_group(program, &reaped, outcome))
        kill(-program, SIGKILL);
    if (!reaped) {
        kill(program, SIGKILL);
        waitpid(program, &outcome->status, 0);
    }
    while (waitpid(-program, NULL, 0) > 0)
        continue;
    /* On Linux, orphans fall to the supervisor, even those that left the group. */
    while (kill_children())
        wait(NULL);
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    outcome->cpu_time_us = (int64_t)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) * 1000000 +
                           usage.ru_utime.tv_usec + usage.ru_stime.tv_usec;
}

void become_supervisor(const process_request *request, const int channels[CHANNEL_COUNT]) {
    /* Signals meant for cdd, by its group or its name, must leave the supervisor to do its work. */
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, NULL);
    setpgid(0, 0);
    name_process("run-supervisor");
    adopt_orphans();
    keep_only(channels);
    sigaction(SIGCHLD, &(struct sigaction){.sa_handler = wake}, NULL);

    program_outcome outcome = {0};
    int error_pipe[2];
    const pid_t program =
        open_pipe(error_pipe)
            ? start_child(become_program, &(program_start){request, error_pipe[1]})
            : -1;
    if (program < 0) {
        outcome.start_error = errno;
    } else {
        close(error_pipe[1]);
        const bool started =
            read(error_pipe[0], &outcome.start_error, sizeof outcome.start_error) <= 0;
        kill_all(program, started && await_end(program, request, &outcome), &outcome);
    }
    send(CONTROL_FD, &outcome, sizeof outcome, MSG_NOSIGNAL);
    _exit(0);
}
