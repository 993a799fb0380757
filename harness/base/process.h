/* Runs another program, without a shell, within limits, and leaves none of its processes behind. */
#ifndef BASE_PROCESS_H
#define BASE_PROCESS_H

#include "base/files.h"

#include <stdint.h>

typedef struct {
    const char *program; /* a path, from find_program */
    char *const *argv;
    const char *folder;  /* to run in */
    double time_limit_s; /* on the wall clock */
    size_t memory_limit; /* bytes of address space for each process; 0 for none */
    size_t output_limit; /* bytes of standard output */
    bool interruptible;  /* by Ctrl-C */
} process_request;

typedef enum {
    PROCESS_EXITED,    /* `code` is its exit status */
    PROCESS_SIGNALLED, /* `code` is the signal */
    PROCESS_TIMED_OUT,
    PROCESS_FLOODED, /* wrote more than the output limit */
    PROCESS_INTERRUPTED,
    PROCESS_NOT_STARTED, /* `code` is errno */
} process_end;

enum {
    ERROR_TAIL_SIZE = 2000
};

typedef struct {
    process_end end;
    int code;
    int64_t cpu_time_us;                  /* with all its descendants */
    blob output;                          /* the caller frees the bytes */
    char error_tail[ERROR_TAIL_SIZE + 1]; /* the end of standard error, made printable */
} process_result;

/* The absolute path of what a shell in `folder` would run for `name`, or NULL. */
char *find_program(const char *folder, const char *name);

void run_process(const process_request *request, process_result *result);

#endif
