#include "store/journal.h"

#include "base/clock.h"
#include "base/files.h"
#include "base/text.h"
#include "model/folder_names.h"
#include "platform/platform.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

/* How much finished work a power cut may cost. A killed process loses none. */
enum {
    SYNC_INTERVAL_US = 5000000
};
enum {
    READ_SIZE = 1 << 16
};

static bool cannot_write(const journal *log, failure *why) {
    return FAIL(why,
                "%s: cannot write: %s; the finished runs are kept, so fix that and "
                "repeat the command",
                log->path, strerror(errno));
}

bool open_journal(journal *log, const char *folder, failure *why) {
    *log = (journal){0};
    if (!make_folder(folder, why))
        return false;
    log->path = join_path(folder, RECORD_NAME);
    log->descriptor = open(log->path, O_RDWR | O_APPEND | O_CREAT | O_CLOEXEC, 0666);
    log->synced_at_us = wall_time_us();
    if (log->descriptor < 0)
        return FAIL(why, "%s: cannot write: %s; choose another folder", log->path, strerror(errno));
    if (flock(log->descriptor, LOCK_EX | LOCK_NB) == 0)
        return true;
    if (errno == EWOULDBLOCK)
        return FAIL(why, "%s: locked, as another cdd is writing here; wait, or use another folder",
                    folder);
    /* Some cluster file systems are mounted without locks, and sweeps must still run there. */
    tell_user("%s: cannot be locked (%s); do not start a second sweep in it", folder,
              strerror(errno));
    return true;
}

bool trim_journal(const journal *log, bool everything, failure *why) {
    const off_t size = lseek(log->descriptor, 0, SEEK_END);
    off_t kept = everything ? 0 : size;
    for (const char *line_end = NULL; kept > 0 && !line_end;) {
        char chunk[BUFSIZ];
        const off_t first = kept > BUFSIZ ? kept - BUFSIZ : 0;
        if (pread(log->descriptor, chunk, (size_t)(kept - first), first) != kept - first)
            return FAIL(why, "%s: cannot read: %s", log->path, strerror(errno));
        line_end = find_last_byte(chunk, '\n', (size_t)(kept - first));
        kept = line_end ? first + (line_end - chunk) + 1 : first;
    }
    return kept == size || ftruncate(log->descriptor, kept) == 0 || cannot_write(log, why);
}

bool append_line(journal *log, const char *line, size_t size, failure *why) {
    for (size_t left = size; left > 0;) {
        const ssize_t written = write(log->descriptor, line, left);
        if (written < 0)
            return cannot_write(log, why);
        line += written;
        left -= (size_t)written;
    }
    return wall_time_us() - log->synced_at_us < SYNC_INTERVAL_US || sync_journal(log, why);
}

bool sync_journal(journal *log, failure *why) {
    log->synced_at_us = wall_time_us();
    return sync_content(log->descriptor) == 0 || errno == EINVAL || cannot_write(log, why);
}

void close_journal(journal *log) {
    if (log->path && log->descriptor >= 0)
        close(log->descriptor);
    free(log->path);
    log->path = NULL;
}

void warn_of_damage(const journal_line *line, const failure *why) {
    tell_user("%s:%zu: passing over a damaged line: %s", line->path, line->number, why->text);
}

typedef struct {
    char *bytes;
    size_t size;
    size_t capacity;
} unread_bytes;

/* Visits the complete lines, and keeps what follows them. */
static bool visit_lines(unread_bytes *held, size_t searched, journal_line *line, line_visitor visit,
                        void *context, failure *why) {
    char *first = held->bytes, *end = held->bytes + held->size;
    for (char *line_end;
         (line_end = memchr(first + searched, '\n', (size_t)(end - first) - searched));
         searched = 0) {
        *line = (journal_line){line->path, line->number + 1, first, (size_t)(line_end + 1 - first)};
        if (line->size > 1 && !visit(context, line, why))
            return false;
        first = line_end + 1;
    }
    held->size = (size_t)(end - first);
    memmove(held->bytes, first, held->size);
    return true;
}

bool reread_journal(const journal *log, line_visitor visit, void *context, failure *why) {
    unread_bytes held = {0};
    journal_line line = {.path = log->path};
    bool ok = true;
    off_t offset = 0;
    for (ssize_t size = 1; ok && size > 0; offset += size) {
        if (held.size == held.capacity) {
            held.capacity = held.capacity ? 2 * held.capacity : READ_SIZE;
            held.bytes = allocated(realloc(held.bytes, held.capacity));
        }
        const size_t before = held.size;
        size = pread(log->descriptor, held.bytes + before, held.capacity - before, offset);
        held.size += size > 0 ? (size_t)size : 0;
        ok = (size >= 0 ||
              FAIL(why, "%s:%zu: cannot read: %s", log->path, line.number + 1, strerror(errno))) &&
             visit_lines(&held, before, &line, visit, context, why);
    }
    free(held.bytes);
    return ok;
}

bool read_journal(const char *folder, line_visitor visit, void *context, failure *why) {
    journal log = {.path = join_path(folder, RECORD_NAME)};
    log.descriptor = open(log.path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    const bool ok =
        (log.descriptor >= 0 || FAIL(why, "%s: cannot open: %s", log.path, strerror(errno))) &&
        reread_journal(&log, visit, context, why);
    close_journal(&log);
    return ok;
}
