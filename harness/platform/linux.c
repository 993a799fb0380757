#include "platform/platform.h"

#ifndef CDD_POSIX

#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

size_t available_cores(void) {
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? (size_t)CPU_COUNT(&cores) : 1;
}

void read_cpu_name(char *name, size_t size) {
    FILE *info = fopen("/proc/cpuinfo", "re");
    if (!info)
        return;
    for (char line[512], model[256]; fgets(line, sizeof line, info);) {
        if (sscanf(line, "model name : %255[^\n]", model) == 1) {
            snprintf(name, size, "%s", model);
            break;
        }
    }
    fclose(info);
}

struct timespec modification_time(const struct stat *status) {
    return status->st_mtim;
}

int sync_content(int descriptor) {
    return fdatasync(descriptor);
}

bool open_pipe(int ends[2]) {
    return pipe2(ends, O_CLOEXEC) == 0;
}

bool open_socket_pair(int ends[2]) {
    return socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) == 0;
}

void close_descriptors_from(int first) {
#if defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 34)
    closefrom(first);
#else
#ifdef SYS_close_range
    if (syscall(SYS_close_range, first, ~0U, 0) == 0)
        return;
#endif
    for (long descriptor = sysconf(_SC_OPEN_MAX) - 1; descriptor >= first; descriptor--)
        close((int)descriptor);
#endif
}

/* vfork spares a copy of our address space. */
pid_t start_child(void (*body)(const void *context), const void *context) {
    /* NOLINTBEGIN(clang-analyzer-security.insecureAPI.vfork, clang-analyzer-unix.Vfork) */
    const pid_t child = vfork();
    if (child == 0)
        body(context);
    /* NOLINTEND(clang-analyzer-security.insecureAPI.vfork, clang-analyzer-unix.Vfork) */
    return child;
}

/* ASan wraps prctl, and there takes a lock that another thread may have held at the fork. */
void name_process(const char *name) {
    syscall(SYS_prctl, PR_SET_NAME, name);
}

void die_with_parent(void) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
}

void adopt_orphans(void) {
    prctl(PR_SET_CHILD_SUBREAPER, 1);
}

bool kill_children(void) {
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

#endif
