#include "base/process.h"

#include "base/clock.h"
#include "base/interrupt.h"
#include "base/text.h"
#include "base/warden.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    POLL_MS = 20,
    CHUNK_SIZE = 1 << 16
};

typedef struct {
    const process_request *request;
    process_result *result;
    struct pollfd channels[CHANNEL_COUNT];
    text_buffer output;
    size_t output_size;
    size_t tail_size;
    warden_verdict verdict;
    bool stopped; /* by us, for the reason in result->end */
} watch;

/* Takes `path`. */
static char *if_runnable(char *path) {
    struct stat status;
    const bool runnable =
        stat(path, &status) == 0 && S_ISREG(status.st_mode) && access(path, X_OK) == 0;
    char *absolute = runnable ? absolute_path(path) : NULL;
    free(path);
    return absolute;
}

char *find_program(const char *folder, const char *name) {
    if (strchr(name, '/'))
        return if_runnable(join_path(folder, name));
    const char *search_path = getenv("PATH");
    char *places = copy_text(search_path ? search_path : "/usr/bin:/bin");
    char *found = NULL;
    for (char *rest = places; rest && !found;) {
        char *place = join_path(folder, strsep(&rest, ":"));
        found = if_runnable(join_path(place[0] ? place : ".", name));
        free(place);
    }
    free(places);
    return found;
}

static void stop(watch *state, process_end reason) {
    if (state->stopped || state->channels[CHANNEL_LIFELINE].fd < 0)
        return;
    state->stopped = true;
    state->result->end = reason;
    shutdown(state->channels[CHANNEL_LIFELINE].fd, SHUT_WR);
}

static void keep_tail(watch *state, const char *bytes, size_t size) {
    char *tail = state->result->error_tail;
    const size_t added = size < ERROR_TAIL_SIZE ? size : ERROR_TAIL_SIZE;
    const size_t room = ERROR_TAIL_SIZE - added;
    const size_t kept = state->tail_size < room ? state->tail_size : room;
    memmove(tail, tail + state->tail_size - kept, kept);
    memcpy(tail + kept, bytes + size - added, added);
    state->tail_size = kept + added;
}

static void read_channel(watch *state, channel which) {
    char chunk[CHUNK_SIZE];
    const ssize_t size = read(state->channels[which].fd, chunk, sizeof chunk);
    if (size <= 0) {
        close(state->channels[which].fd);
        state->channels[which].fd = -1;
    } else if (which == CHANNEL_ERRORS) {
        keep_tail(state, chunk, (size_t)size);
    } else if (which == CHANNEL_LIFELINE) {
        memcpy(&state->verdict, chunk, sizeof state->verdict);
    } else if ((state->output_size += (size_t)size) > state->request->output_limit) {
        stop(state, PROCESS_FLOODED);
    } else {
        fwrite(chunk, 1, (size_t)size, state->output.stream);
    }
}

/* Reads until the warden has gone and the pipes hold no more. */
static void follow(watch *state) {
    const int64_t started = wall_time_us();
    for (bool more = true; more;) {
        const bool running = state->channels[CHANNEL_LIFELINE].fd >= 0;
        const int ready = poll(state->channels, CHANNEL_COUNT, running ? POLL_MS : 0);
        for (channel which = 0; ready > 0 && which < CHANNEL_COUNT; which++)
            if (state->channels[which].revents)
                read_channel(state, which);
        const bool late = in_seconds(wall_time_us() - started) > state->request->time_limit_s;
        if (state->request->interruptible && interrupt_signal())
            stop(state, PROCESS_INTERRUPTED);
        if (late)
            stop(state, PROCESS_TIMED_OUT);
        more = running || (ready != 0 && !late);
    }
}

static void conclude(const watch *state) {
    process_result *result = state->result;
    const int status = state->verdict.status;
    result->cpu_time_us = state->verdict.cpu_time_us;
    make_printable(result->error_tail, state->tail_size, true);
    if (state->stopped)
        return;
    if (state->output_size > state->request->output_limit) {
        result->end = PROCESS_FLOODED;
    } else if (state->verdict.start_error) {
        result->end = PROCESS_NOT_STARTED;
        result->code = state->verdict.start_error;
    } else {
        result->end = WIFEXITED(status) ? PROCESS_EXITED : PROCESS_SIGNALLED;
        result->code = WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status);
    }
}

/* Forks the warden, and keeps our end of each channel. */
static pid_t start_warden(watch *state) {
    int theirs[CHANNEL_COUNT];
    bool connected = true;
    for (channel which = 0; which < CHANNEL_COUNT; which++) {
        int ends[2] = {-1, -1};
        connected &= 0 == (which == CHANNEL_LIFELINE
                               ? socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends)
                               : pipe2(ends, O_CLOEXEC));
        state->channels[which] = (struct pollfd){.fd = ends[0], .events = POLLIN};
        theirs[which] = ends[1];
    }
    const pid_t warden = connected ? fork() : -1;
    if (warden == 0)
        become_warden(state->request, theirs);
    if (warden < 0)
        state->verdict.start_error = errno;
    for (channel which = 0; which < CHANNEL_COUNT; which++)
        if (theirs[which] >= 0)
            close(theirs[which]);
    return warden;
}

void run_process(const process_request *request, process_result *result) {
    *result = (process_result){0};
    /* Without a verdict, the warden itself was killed, and the program with it. */
    watch state = {.request = request, .result = result, .verdict.status = W_EXITCODE(0, SIGKILL)};
    open_buffer(&state.output);
    const pid_t warden = start_warden(&state);
    if (warden > 0) {
        follow(&state);
        waitpid(warden, NULL, 0);
    }
    for (channel which = 0; which < CHANNEL_COUNT; which++)
        if (state.channels[which].fd >= 0)
            close(state.channels[which].fd);
    result->output.bytes = close_buffer(&state.output);
    result->output.size = state.output.size;
    conclude(&state);
}
