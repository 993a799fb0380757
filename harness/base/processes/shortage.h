/* Telling the machine's faults from a program's. */
#ifndef BASE_PROCESSES_SHORTAGE_H
#define BASE_PROCESSES_SHORTAGE_H

#include <stdbool.h>
#include <stddef.h>

/* Whether errno says that processes, descriptors, memory or disk space ran out. */
bool is_shortage(int error_number);

typedef enum {
    SHORTAGE_NONE,
    SHORTAGE_OF_MEMORY, /* which may be the program's own greed */
    SHORTAGE_OTHER,
} shortage;

/* What another program's standard error complains of. */
shortage shortage_in(const char *errors);
/* Whether a small file cannot be written in this folder of ours, for want of space, of inodes or
 * of quota, or under `ulimit -f`. */
bool is_out_of_space(const char *folder);
/* Whether this process and its children are under `ulimit -v` or `ulimit -d`. */
bool has_memory_ceiling(void);

/* As many of these threads as the limit on open files leaves room for; at least 1. */
size_t affordable_threads(size_t wanted);

#endif
