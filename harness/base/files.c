#include "base/files.h"

#include "base/text.h"

#include <errno.h>
#include <ftw.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

blob copy_bytes(const void *bytes, size_t size) {
    const blob copy = {allocate(size + 1, 1), size};
    memcpy(copy.bytes, bytes, size);
    return copy;
}

const char *shown_path(const char *path) {
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

static bool refuse_size(failure *why) {
    return FAIL(why, "the file is larger than the limit of 256 MB; split it, or drop columns");
}

bool check_file_size(const char *path, failure *why) {
    struct stat status;
    return stat(path, &status) != 0 || (uint64_t)status.st_size <= MAX_FILE_SIZE ||
           refuse_size(why) || FAIL_AT(why, "%s", path);
}

static bool read_stream(FILE *stream, blob *content, failure *why) {
    struct stat status;
    const bool sized = fstat(fileno(stream), &status) == 0 && S_ISREG(status.st_mode);
    /* One byte beyond the expected size shows whether more follows. */
    size_t capacity = (sized ? (size_t)status.st_size : BUFSIZ) + 1;
    while (content->size <= MAX_FILE_SIZE && capacity <= MAX_FILE_SIZE + 1) {
        content->bytes = allocated(realloc(content->bytes, capacity));
        content->size += fread(content->bytes + content->size, 1, capacity - content->size, stream);
        if (ferror(stream))
            return FAIL(why, "cannot read: %s", strerror(errno));
        if (content->size < capacity) {
            content->bytes[content->size] = '\0';
            return true;
        }
        capacity = capacity > MAX_FILE_SIZE / 2 ? MAX_FILE_SIZE + 1 : 2 * capacity;
    }
    return refuse_size(why);
}

bool read_file(const char *path, blob *content, failure *why) {
    *content = (blob){0};
    FILE *stream = strcmp(path, "-") == 0 ? stdin : fopen(path, "rbe");
    if (!stream)
        return FAIL(why, "%s: cannot open: %s", path, strerror(errno));
    const bool ok = read_stream(stream, content, why);
    if (stream != stdin)
        fclose(stream);
    if (ok)
        return true;
    free(content->bytes);
    *content = (blob){0};
    return FAIL_AT(why, "%s", shown_path(path));
}

bool make_folder(const char *path, failure *why) {
    if (mkdir(path, 0777) == 0)
        return true;
    char *parents = copy_text(path);
    for (char *slash = strchr(parents, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(parents, 0777); /* a parent that cannot be made shows in the last step */
        *slash = '/';
    }
    free(parents);
    if (mkdir(path, 0777) != 0 && errno != EEXIST)
        return FAIL(why, "%s: cannot create the folder: %s; choose another place", path,
                    strerror(errno));
    if (!is_folder(path))
        return FAIL(why, "%s: not a folder; choose another name", path);
    return true;
}

char *make_temporary_folder(const char *prefix, failure *why) {
    const char *place = getenv("TMPDIR");
    char *relative = format_text("%s/%s-XXXXXX", place && place[0] ? place : "/tmp", prefix);
    char *folder = absolute_path(relative);
    free(relative);
    if (mkdtemp(folder))
        return folder;
    describe_failure(why, "%s: cannot create the folder: %s; set TMPDIR to another", folder,
                     strerror(errno));
    free(folder);
    return NULL;
}

void remove_file(const char *folder, const char *name) {
    char *path = join_path(folder, name), *listed = name_in_other_case(path);
    if (!listed)
        unlink(path);
    free(listed);
    free(path);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status;
    (void)kind;
    (void)place;
    remove(path);
    return 0;
}

static int unprotect(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)place;
    if (kind == FTW_D || kind == FTW_DNR)
        chmod(path, status->st_mode | S_IRWXU);
    return 0;
}

void remove_folder(const char *path) {
    nftw(path, remove_entry, 1, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
    if (!path_exists(path))
        return;
    nftw(path, unprotect, 1, FTW_PHYS | FTW_MOUNT);
    nftw(path, remove_entry, 1, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
}

static void free_draft(draft *file) {
    free(file->path);
    free(file->temporary_path);
}

bool open_draft(draft *file, const char *folder, const char *name, failure *why) {
    *file = (draft){.path = join_path(folder, name)};
    file->temporary_path = format_text("%s" DRAFT_SUFFIX, file->path);
    if (check_letter_case(file->path, why) && check_letter_case(file->temporary_path, why)) {
        unlink(file->temporary_path); /* were it a link, the file behind it would be written */
        file->stream = fopen(file->temporary_path, "wxe");
        if (file->stream)
            return true;
        describe_failure(why, "%s: cannot write: %s", file->path, strerror(errno));
    }
    free_draft(file);
    return false;
}

bool publish_draft(draft *file, failure *why) {
    const bool written = fflush(file->stream) == 0 && !ferror(file->stream);
    const bool closed = fclose(file->stream) == 0;
    const bool ok = (written && closed && rename(file->temporary_path, file->path) == 0) ||
                    FAIL(why, "%s: cannot write: %s", file->path, strerror(errno));
    if (!ok)
        unlink(file->temporary_path);
    free_draft(file);
    return ok;
}

bool check_draft_names(const char *path, failure *why) {
    char *temporary_path = format_text("%s" DRAFT_SUFFIX, path);
    const bool ok =
        !is_taken(temporary_path) ||
        FAIL(why, "%s: would be lost, as %s is first written under that name; rename it",
             temporary_path, path);
    free(temporary_path);
    return ok && check_letter_case(path, why);
}

bool write_file(const char *folder, const char *name, const void *bytes, size_t size,
                failure *why) {
    draft file;
    if (!open_draft(&file, folder, name, why))
        return false;
    fwrite(bytes, 1, size, file.stream);
    return publish_draft(&file, why);
}

bool hash_file(uint64_t *hash, const char *path, failure *why) {
    FILE *stream = fopen(path, "rbe");
    char chunk[BUFSIZ];
    while (stream && !feof(stream) && !ferror(stream))
        *hash = hash_bytes(*hash, chunk, fread(chunk, 1, sizeof chunk, stream));
    const bool ok =
        (stream && !ferror(stream)) || FAIL(why, "%s: cannot read: %s", path, strerror(errno));
    if (stream)
        fclose(stream);
    return ok;
}

bool copy_file(const char *from, const char *to, failure *why) {
    FILE *origin = fopen(from, "rbe");
    struct stat status;
    draft copy;
    bool ok = ((origin && fstat(fileno(origin), &status) == 0) ||
               FAIL(why, "%s: cannot open: %s", from, strerror(errno))) &&
              check_draft_names(to, why) && open_draft(&copy, ".", to, why);
    if (ok) {
        char chunk[BUFSIZ];
        for (size_t size; (size = fread(chunk, 1, sizeof chunk, origin)) > 0;)
            fwrite(chunk, 1, size, copy.stream);
        fchmod(fileno(copy.stream), (status.st_mode & S_IXUSR) | S_IRUSR | S_IWUSR);
        ok =
            publish_draft(&copy, why) && (!ferror(origin) || FAIL(why, "%s: cannot read it", from));
    }
    if (origin)
        fclose(origin);
    return ok;
}
