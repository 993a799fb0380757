/* A loop whose turns are spread over threads. */
#ifndef BASE_PROCESSES_PARALLEL_H
#define BASE_PROCESSES_PARALLEL_H

#include <stdbool.h>
#include <stddef.h>

/* Returning false keeps later turns from starting. */
typedef bool (*loop_body)(void *context, size_t index);

/* Calls `body` for each index below `count`, on up to `threads` threads, the caller's included.
 * Each has the stack that a solve needs, whatever the system's default. */
void parallel_for(size_t count, size_t threads, loop_body body, void *context);

#endif
