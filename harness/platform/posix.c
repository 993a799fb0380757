#include "platform/platform.h"

#ifdef CDD_POSIX

#include <fcntl.h>
#include <stdatomic.h>
#include <stdio.h>
#include <sys/socket.h>
#include <sys/utsname.h>
#include <unistd.h>

/* For files, and for the ends that other threads have opened but not yet noted. */
enum {
    DESCRIPTOR_MARGIN = 1024
};

static atomic_int highest_end;

size_t available_cores(void) {
#ifdef _SC_NPROCESSORS_ONLN
    const long cores = sysconf(_SC_NPROCESSORS_ONLN);
    if (cores > 0)
        return (size_t)cores;
#endif
    return 1;
}

void read_cpu_name(char *name, size_t size) {
    struct utsname system;
    if (uname(&system) >= 0)
        snprintf(name, size, "%s", system.machine);
}

struct timespec modification_time(const struct stat *status) {
#ifdef __APPLE__
    return status->st_mtimespec;
#else
    return status->st_mtim;
#endif
}

/* macOS does not declare fdatasync. */
int sync_content(int descriptor) {
    return fsync(descriptor);
}

/* A fork by another thread may come first. That is harmless: it makes a supervisor, which closes
 * what is not its own. */
static bool prepare_ends(const int ends[2]) {
    for (size_t i = 0; i < 2; i++) {
        fcntl(ends[i], F_SETFD, FD_CLOEXEC);
        int highest = atomic_load(&highest_end);
        while (highest < ends[i] && !atomic_compare_exchange_weak(&highest_end, &highest, ends[i]))
            continue;
    }
    return true;
}

bool open_pipe(int ends[2]) {
    return pipe(ends) == 0 && prepare_ends(ends);
}

/* macOS has no SOCK_SEQPACKET. Each side sends one message of a few bytes, so a stream will do. */
bool open_socket_pair(int ends[2]) {
    return socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0 && prepare_ends(ends);
}

/* Open descriptors cannot be listed, and the limit on them may be a billion. But each new one takes
 * the lowest free number, so ours lie close together. */
void close_descriptors_from(int first) {
    const int last = atomic_load(&highest_end) + DESCRIPTOR_MARGIN;
    for (int descriptor = first; descriptor <= last; descriptor++)
        close(descriptor);
}

pid_t start_child(void (*body)(const void *context), const void *context) {
    const pid_t child = fork();
    if (child == 0)
        body(context);
    return child;
}

void name_process(const char *name) {
    (void)name;
}

void die_with_parent(void) {
}

void adopt_orphans(void) {
}

bool kill_children(void) {
    return false;
}

#endif
