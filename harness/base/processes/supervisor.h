/* The process between cdd and a program that it runs.
 *
 * cdd cannot clean up after `kill -9`, so a supervisor does. It holds one end of a control socket;
 * when the program ends, or cdd shuts its end or dies, the supervisor kills whatever the program
 * has started. A byte along the control socket asks for SIGTERM first: the program then has until
 * cdd shuts its end. */
#ifndef BASE_PROCESSES_SUPERVISOR_H
#define BASE_PROCESSES_SUPERVISOR_H

#include "base/processes/process.h"

typedef enum {
    CHANNEL_OUTPUT,
    CHANNEL_ERRORS,
    CHANNEL_CONTROL,
    CHANNEL_COUNT
} channel;

/* The one message that the supervisor sends back along the control socket. */
typedef struct {
    int status;      /* as from waitpid */
    int start_error; /* errno, if the program never ran */
    int64_t cpu_time_us;
    int64_t ended_at_us; /* on the wall clock, if the program ended by itself; else 0 */
} program_outcome;

/* For the child of a fork; it calls nothing that needs a lock. */
_Noreturn void become_supervisor(const process_request *request, const int channels[CHANNEL_COUNT]);

#endif
