#include "base/warden.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    LIFELINE_FD = 3
};

/* Closes all else: other runs' lifelines and the results folder's lock must not be held open. */
static void keep_only(const int channels[CHANNEL_COUNT]) {
    dup2(channels[CHANNEL_OUTPUT], STDOUT_FILENO);
    dup2(channels[CHANNEL_ERRORS], STDERR_FILENO);
    dup2(channels[CHANNEL_LIFELINE], LIFELINE_FD);
    dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
    closefrom(LIFELINE_FD + 1);
    fcntl(LIFELINE_FD, F_SETFD, FD_CLOEXEC);
}

static _Noreturn void become_program(const process_request *request, int error_pipe) {
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    signal(SIGXFSZ, SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    if (request->memory_limit)
        setrlimit(RLIMIT_AS, &(struct rlimit){request->memory_limit, request->memory_limit});
    if (chdir(request->folder) == 0)
        execv(request->program, request->argv);
    const int cause = errno;
    _exit(write(error_pipe, &cause, sizeof cause) > 0 ? 127 : 126);
}

/* Leaves the program unreaped, so that its process group's number cannot pass to a stranger. */
static void await_end(pid_t program) {
    sigset_t child_ended;
    sigemptyset(&child_ended);
    sigaddset(&child_ended, SIGCHLD);
    struct pollfd events[] = {{.fd = LIFELINE_FD, .events = POLLIN},
                              {.fd = signalfd(-1, &child_ended, SFD_NONBLOCK), .events = POLLIN}};
    for (;;) {
        siginfo_t ended = {0};
        waitid(P_PID, (id_t)program, &ended, WEXITED | WNOHANG | WNOWAIT);
        if (ended.si_pid || (poll(events, 2, 1000) > 0 && events[0].revents))
            return;
        struct signalfd_siginfo drained;
        while (read(events[1].fd, &drained, sizeof drained) > 0)
            continue;
    }
}

/* Orphans fall to the warden, even those that left the group. Says whether any was killed. */
static bool kill_adopted(void) {
    const int list = open("/proc/thread-self/children", O_RDONLY);
    bool killed = false;
    pid_t child = 0;
    for (char digit; read(list, &digit, 1) == 1;) {
        if (digit != ' ') {
            child = 10 * child + (digit - '0');
        } else if (child > 0) {
            killed |= kill(child, SIGKILL) == 0;
            child = 0;
        }
    }
    close(list);
    return killed;
}

static void kill_all(pid_t program, warden_verdict *verdict) {
    kill(-program, SIGKILL);
    kill(program, SIGKILL);
    waitpid(program, &verdict->status, 0);
    while (waitpid(-program, NULL, 0) > 0)
        continue;
    while (kill_adopted())
        wait(NULL);
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    verdict->cpu_time_us = (int64_t)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) * 1000000 +
                           usage.ru_utime.tv_usec + usage.ru_stime.tv_usec;
}

void become_warden(const process_request *request, const int channels[CHANNEL_COUNT]) {
    /* Signals meant for cdd, by its group or its name, must leave the warden to do its work. */
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, NULL);
    setpgid(0, 0);
    prctl(PR_SET_NAME, "warden");
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    keep_only(channels);

    warden_verdict verdict = {0};
    int error_pipe[2];
    const pid_t program = pipe2(error_pipe, O_CLOEXEC) == 0 ? fork() : -1;
    if (program == 0)
        become_program(request, error_pipe[1]);
    if (program < 0) {
        verdict.start_error = errno;
    } else {
        close(error_pipe[1]);
        if (read(error_pipe[0], &verdict.start_error, sizeof verdict.start_error) <= 0)
            await_end(program);
        kill_all(program, &verdict);
    }
    send(LIFELINE_FD, &verdict, sizeof verdict, MSG_NOSIGNAL);
    _exit(0);
}
