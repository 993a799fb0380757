#include "base/processes/shortage.h"

#include "base/memory.h"
#include "base/text.h"
#include "platform/platform.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

/* Descriptors: a run's three channels have two ends each. */
enum {
    RESERVED_FILES = 10,
    FILES_PER_THREAD = 7
};

bool is_shortage(int error_number) {
    return error_number == EMFILE || error_number == ENFILE || error_number == EAGAIN ||
           error_number == ENOMEM || error_number == ENOSPC || error_number == EDQUOT;
}

shortage shortage_in(const char *errors) {
    if (matches_any(errors,
                    TEXTS("*Cannot fork*", "*can't fork*", "*Resource temporarily unavailable*",
                          "*unable to create native thread*", "*can't start new thread*",
                          "*pthread_create failed*", "*Too many open files*",
                          "*No space left on device*", "*Disk quota exceeded*", "*File too large*",
                          "*File size limit exceeded*")))
        return SHORTAGE_OTHER;
    return matches_any(errors,
                       TEXTS("*Cannot allocate memory*", "*MemoryError*", "*bad_alloc*",
                             "*ut of memory*", "*emory exhausted*", "*failed to map segment*"))
               ? SHORTAGE_OF_MEMORY
               : SHORTAGE_NONE;
}

/* The count of free blocks knows nothing of quotas, so this writes. Some network disks refuse only
 * when the file is closed. */
bool is_out_of_space(const char *folder) {
    static const char block[4096];
    enum {
        BLOCKS = 4
    };
    char *path = format_text("%s/.cdd-space", folder);
    const int file = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
    int cause = file < 0 ? errno : 0;
    for (int32_t i = 0; !cause && i < BLOCKS; i++)
        cause = write(file, block, sizeof block) < 0 ? errno : 0;
    if (file >= 0) {
        cause = close(file) != 0 ? errno : cause;
        unlink(path);
    }
    free(path);
    return cause == ENOSPC || cause == EDQUOT || cause == EFBIG;
}

static rlim_t limit_of(int resource) {
    struct rlimit limit;
    return getrlimit(resource, &limit) == 0 ? limit.rlim_cur : RLIM_INFINITY;
}

bool has_memory_ceiling(void) {
    return limit_of(RLIMIT_AS) != RLIM_INFINITY || limit_of(RLIMIT_DATA) != RLIM_INFINITY;
}

size_t affordable_threads(size_t wanted) {
    const rlim_t files = limit_of(RLIMIT_NOFILE);
    const rlim_t most =
        files > RESERVED_FILES + FILES_PER_THREAD ? (files - RESERVED_FILES) / FILES_PER_THREAD : 1;
    return most < wanted ? (size_t)most : wanted;
}
