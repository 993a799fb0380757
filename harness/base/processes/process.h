/* Runs another program, without a shell, within limits, and leaves none of its processes behind.
 * The POSIX path promises less: see docs/install.md. */
#ifndef BASE_PROCESSES_PROCESS_H
#define BASE_PROCESSES_PROCESS_H

#include "base/files.h"

#include <stdint.h>

/* POSIX leaves it to the program to declare this. */
extern char **environ; /* NOLINT(readability-redundant-declaration) */

/* Takes standard output as it comes, with the time since the start. False means: that is too much.
 */
typedef bool (*output_taker)(void *context, const char *bytes, size_t size, int64_t elapsed_us);

typedef struct {
    const char *program; /* a path, from find_program */
    char *const *argv;
    /* NULL to inherit cdd's. */
    char *const *environment;
    const char *folder;  /* to run in */
    const char *input;   /* the absolute path of standard input; NULL for an empty one */
    double time_limit_s; /* on the wall clock, until SIGTERM */
    double grace_s;      /* from then until SIGKILL */
    size_t memory_limit; /* bytes of address space for each process; 0 for none */
    output_taker take_output;
    void *context;
    bool interruptible; /* by Ctrl-C, and by a pause */
} process_request;

typedef enum {
    PROCESS_EXITED,    /* `code` is its exit status */
    PROCESS_SIGNALLED, /* `code` is the signal */
    PROCESS_TIMED_OUT, /* however it ended after SIGTERM */
    PROCESS_FLOODED,   /* wrote more than was taken */
    PROCESS_INTERRUPTED,
    PROCESS_PAUSED,      /* we were, and did not see it end within its limit */
    PROCESS_NOT_STARTED, /* `code` is errno */
} process_end;

enum {
    ERROR_TAIL_SIZE = 2000
};

typedef struct {
    process_end end;
    int code;
    int64_t cpu_time_us; /* with all its descendants */
    int64_t wall_time_us;
    char error_tail[ERROR_TAIL_SIZE + 1]; /* the end of standard error, made printable */
} process_result;

/* The absolute path of what a shell in `folder` would run for `name`, or NULL. */
char *find_program(const char *folder, const char *name);

/* If the machine is short of processes or descriptors, it waits while others that we run hold them.
 */
void run_process(const process_request *request, process_result *result);

#endif
