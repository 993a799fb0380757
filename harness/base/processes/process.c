#include "base/processes/process.h"

#include "base/clock.h"
#include "base/processes/interrupt.h"
#include "base/processes/shortage.h"
#include "base/processes/supervisor.h"
#include "base/text.h"
#include "platform/platform.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    POLL_MS = 20,
    FROZEN_US = 2000000, /* a poll that takes this long was frozen without a signal */
    MOST_TRIES_ALONE = 3,
    MOST_LAST_READS = 256,
    CHUNK_SIZE = 1 << 16
};

typedef struct {
    const process_request *request;
    process_result *result;
    struct pollfd channels[CHANNEL_COUNT];
    int64_t started_at_us;
    int pauses_before;
    size_t tail_size;
    program_outcome outcome;
    bool has_outcome;
    bool stopped; /* by us, for the reason in result->end */
    bool killed;
    bool flooded;
} running_program;

/* Takes `path`. */
static char *if_runnable(char *path) {
    const bool runnable = regular_file_size(path) >= 0 && access(path, X_OK) == 0;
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
        char *place = join_path(folder, cut_field(&rest, ":"));
        found = if_runnable(join_path(place[0] ? place : ".", name));
        free(place);
    }
    free(places);
    return found;
}

static bool is_running(const running_program *state) {
    return state->channels[CHANNEL_CONTROL].fd >= 0;
}

static void kill_program(running_program *state, process_end reason) {
    if (state->killed || !is_running(state))
        return;
    state->stopped = state->killed = true;
    state->result->end = reason;
    shutdown(state->channels[CHANNEL_CONTROL].fd, SHUT_WR);
}

static void ask_to_end(running_program *state) {
    if (state->stopped || !is_running(state))
        return;
    state->stopped = true;
    state->result->end = PROCESS_TIMED_OUT;
    send(state->channels[CHANNEL_CONTROL].fd, "", 1, MSG_NOSIGNAL);
}

static int64_t elapsed_us(const running_program *state) {
    return wall_time_us() - state->started_at_us;
}

static bool was_paused(const running_program *state) {
    return state->request->interruptible && pause_count() != state->pauses_before;
}

static void keep_tail(running_program *state, const char *bytes, size_t size) {
    char *tail = state->result->error_tail;
    const size_t added = size < ERROR_TAIL_SIZE ? size : ERROR_TAIL_SIZE;
    const size_t room = ERROR_TAIL_SIZE - added;
    const size_t kept = state->tail_size < room ? state->tail_size : room;
    memmove(tail, tail + state->tail_size - kept, kept);
    memcpy(tail + kept, bytes + size - added, added);
    state->tail_size = kept + added;
}

static void read_channel(running_program *state, channel which) {
    char chunk[CHUNK_SIZE];
    const ssize_t size = read(state->channels[which].fd, chunk, sizeof chunk);
    if (size <= 0) {
        if (size < 0 && errno == EINTR)
            return;
        close(state->channels[which].fd);
        state->channels[which].fd = -1;
    } else if (which == CHANNEL_ERRORS) {
        keep_tail(state, chunk, (size_t)size);
    } else if (which == CHANNEL_CONTROL) {
        memcpy(&state->outcome, chunk, sizeof state->outcome);
        state->has_outcome = true;
    } else if (!state->flooded && !state->request->take_output(state->request->context, chunk,
                                                               (size_t)size, elapsed_us(state))) {
        state->flooded = true;
        kill_program(state, PROCESS_FLOODED);
    }
}

/* Until the next deadline, but often enough to notice an interrupt. */
static int wait_ms(const running_program *state) {
    const double deadline_s =
        state->request->time_limit_s + (state->stopped ? state->request->grace_s : 0);
    const double left_ms = 1e3 * (deadline_s - in_seconds(elapsed_us(state)));
    return state->killed || left_ms >= POLL_MS ? POLL_MS : left_ms > 0 ? (int)left_ms + 1 : 0;
}

/* Reads until the supervisor has gone and the pipes hold no more. */
static void read_until_end(running_program *state) {
    const process_request *request = state->request;
    /* A process that has escaped the supervisor could fill the pipes for ever. */
    for (int32_t last_reads = MOST_LAST_READS; last_reads > 0;) {
        const bool running = is_running(state);
        const int64_t polled_at_us = wall_time_us();
        const int ready = poll(state->channels, CHANNEL_COUNT, running ? wait_ms(state) : 0);
        if (request->interruptible && wall_time_us() - polled_at_us > FROZEN_US)
            state->pauses_before = -1;
        for (channel which = 0; ready > 0 && which < CHANNEL_COUNT; which++)
            if (state->channels[which].revents)
                read_channel(state, which);
        const double late_s = in_seconds(elapsed_us(state)) - request->time_limit_s;
        if (request->interruptible && interrupt_signal())
            kill_program(state, PROCESS_INTERRUPTED);
        if (late_s >= 0 && was_paused(state))
            kill_program(state, PROCESS_PAUSED);
        if (late_s >= 0)
            ask_to_end(state);
        if (late_s >= request->grace_s)
            kill_program(state, PROCESS_TIMED_OUT);
        if (!running)
            last_reads = ready == 0 ? 0 : last_reads - 1;
    }
}

static void conclude(const running_program *state) {
    process_result *result = state->result;
    const int status = state->outcome.status;
    result->cpu_time_us = state->outcome.cpu_time_us;
    make_printable(result->error_tail, state->tail_size, true);
    /* The supervisor saw the program end, even if cdd slept through that and through the limit. */
    const bool ended_in_pause = was_paused(state) && state->outcome.ended_at_us > 0;
    result->wall_time_us =
        ended_in_pause ? state->outcome.ended_at_us - state->started_at_us : elapsed_us(state);
    const bool is_unfair =
        was_paused(state) && in_seconds(result->wall_time_us) >= state->request->time_limit_s;
    if (state->stopped && !is_unfair && result->end != PROCESS_PAUSED)
        return;
    if (is_unfair) {
        result->end = PROCESS_PAUSED;
    } else if (state->flooded) {
        result->end = PROCESS_FLOODED;
    } else if (state->outcome.start_error) {
        result->end = PROCESS_NOT_STARTED;
        result->code = state->outcome.start_error;
    } else if (!state->has_outcome) { /* the supervisor itself was killed */
        result->end = PROCESS_SIGNALLED;
        result->code = SIGKILL;
    } else {
        result->end = WIFEXITED(status) ? PROCESS_EXITED : PROCESS_SIGNALLED;
        result->code = WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status);
    }
}

/* Forks the supervisor, and keeps our end of each channel. */
static pid_t start_supervisor(running_program *state) {
    int theirs[CHANNEL_COUNT];
    bool connected = true;
    for (channel which = 0; which < CHANNEL_COUNT; which++) {
        int ends[2] = {-1, -1};
        connected &= which == CHANNEL_CONTROL ? open_socket_pair(ends) : open_pipe(ends);
        state->channels[which] = (struct pollfd){.fd = ends[0], .events = POLLIN};
        theirs[which] = ends[1];
        if (!connected && !state->outcome.start_error)
            state->outcome.start_error = errno;
    }
    const pid_t supervisor = connected ? fork() : -1;
    if (supervisor == 0)
        become_supervisor(state->request, theirs);
    if (connected && supervisor < 0)
        state->outcome.start_error = errno;
    for (channel which = 0; which < CHANNEL_COUNT; which++)
        if (theirs[which] >= 0)
            close(theirs[which]);
    return supervisor;
}

static void run_once(const process_request *request, process_result *result) {
    *result = (process_result){0};
    running_program state = {.request = request, .result = result};
    state.started_at_us = wall_time_us();
    state.pauses_before = pause_count();
    const pid_t supervisor = start_supervisor(&state);
    if (supervisor > 0) {
        read_until_end(&state);
        waitpid(supervisor, NULL, 0);
    }
    for (channel which = 0; which < CHANNEL_COUNT; which++)
        if (state.channels[which].fd >= 0)
            close(state.channels[which].fd);
    conclude(&state);
}

void run_process(const process_request *request, process_result *result) {
    static atomic_int running;
    for (int32_t tries_alone = 0;;) {
        running++;
        run_once(request, result);
        const bool alone = --running == 0;
        tries_alone += alone;
        if (result->end != PROCESS_NOT_STARTED || !is_shortage(result->code) ||
            tries_alone == MOST_TRIES_ALONE || interrupt_signal())
            return;
        poll(NULL, 0, POLL_MS);
    }
}
