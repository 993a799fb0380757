/* What Linux does in its own way, in linux.c, beside the nearest that POSIX.1-2008 offers, in
 * posix.c. docs/install.md says what the difference means to a user. */
#ifndef PLATFORM_PLATFORM_H
#define PLATFORM_PLATFORM_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/types.h>
#include <time.h>

#if !defined(__linux__) && !defined(CDD_POSIX)
#define CDD_POSIX
#endif

/* OpenBSD limits only the data of a process. */
#ifndef RLIMIT_AS
#define RLIMIT_AS RLIMIT_DATA
#endif

/* On Linux, those that this process may use; otherwise all that are online. */
size_t available_cores(void);
/* Leaves `name` alone if the system does not say. */
void read_cpu_name(char *name, size_t size);

struct timespec modification_time(const struct stat *status);
/* Puts a file's content on the disk. Returns as fsync does. */
int sync_content(int descriptor);

/* The ends close on exec. A failure sets errno. */
bool open_pipe(int ends[2]);
bool open_socket_pair(int ends[2]);

/* The rest make system calls only, so the child of a fork may use them. */

void close_descriptors_from(int first);
/* Returns as fork does, in the parent only. The child may borrow the parent's memory, so `body`
 * must make system calls only, and end in exec or _exit. */
pid_t start_child(void (*body)(const void *context), const void *context);

/* These do nothing on the POSIX path. */

void name_process(const char *name);
void die_with_parent(void);
/* From now on, a descendant whose parent ends becomes the caller's child. */
void adopt_orphans(void);
/* Sends SIGKILL to each child, adopted or not. Says whether there was any. */
bool kill_children(void);

#endif
