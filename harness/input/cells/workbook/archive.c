#include "input/cells/workbook/archive.h"

#include <dlfcn.h>
#include <expat.h>
#include <pthread.h>
#include <unistd.h>

enum {
    CHUNK_SIZE = 1 << 18,
    MOST_PARSER_BYTES = 1 << 23
};

/* libzip is loaded when the first archive is opened. It brings libcrypto with it, so linking to it
 * would double the time that every command takes to start. */
#define LIBZIP_FUNCTIONS(X)                                                                        \
    X(zip_discard)                                                                                 \
    X(zip_error_code_zip)                                                                          \
    X(zip_error_fini)                                                                              \
    X(zip_error_init)                                                                              \
    X(zip_error_strerror)                                                                          \
    X(zip_fclose)                                                                                  \
    X(zip_file_get_error)                                                                          \
    X(zip_fopen_index)                                                                             \
    X(zip_fread)                                                                                   \
    X(zip_get_error)                                                                               \
    X(zip_get_num_entries)                                                                         \
    X(zip_name_locate)                                                                             \
    X(zip_open_from_source)                                                                        \
    X(zip_source_buffer_create)                                                                    \
    X(zip_source_free)                                                                             \
    X(zip_stat_index)

static struct {
#define POINTER_TO(function) __typeof__(function) *(function);
    LIBZIP_FUNCTIONS(POINTER_TO)
#undef POINTER_TO
} libzip;

/* Debian 12 numbers it 4, and the others 5. macOS searches neither Homebrew nor MacPorts. */
static const char *const file_names[] = {
#ifdef __APPLE__
    "libzip.5.dylib", "/opt/homebrew/lib/libzip.5.dylib", "/usr/local/lib/libzip.5.dylib",
    "/opt/local/lib/libzip.5.dylib"
#else
    "libzip.so.5", "libzip.so.4", "libzip.so"
#endif
};

/* The file that needs libzip is not at fault, and must not be graded as unreadable. */
static void exit_unless_loaded(const void *address) {
    if (address)
        return;
    tell_user("workbooks and ZIP archives need libzip (%s); install it, or save the table as CSV",
              dlerror());
    _exit(EXIT_BAD_INPUT);
}

/* ISO C has no cast from dlsym's answer to a function. */
static void load_function(void *library, const char *name, void *function_pointer) {
    const void *address = dlsym(library, name);
    exit_unless_loaded(address);
    memcpy(function_pointer, &address, sizeof address);
}

static void load_libzip(void) {
    void *library = NULL;
    for (size_t i = 0; !library && i < COUNT_OF(file_names); i++)
        library = dlopen(file_names[i], RTLD_LAZY);
    exit_unless_loaded(library);
#define LOAD(function) load_function(library, #function, &libzip.function);
    LIBZIP_FUNCTIONS(LOAD)
}

static bool refuse_zip(const archive *parts, zip_error_t *error) {
    const int code = libzip.zip_error_code_zip(error);
    return code == ZIP_ER_NOPASSWD || code == ZIP_ER_ENCRNOTSUPP
               ? FAIL_ENCRYPTED(parts)
               : FAIL_DAMAGED(parts, "%s", libzip.zip_error_strerror(error));
}

static uint64_t stated_size(const archive *parts, int64_t index) {
    zip_stat_t facts;
    return libzip.zip_stat_index(parts->zip, (uint64_t)index, 0, &facts) == 0 ? facts.size : 0;
}

bool open_archive(archive *parts, const blob *raw, failure *why) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load_libzip);
    *parts = (archive){.why = why, .text = allocated(malloc(MOST_TEXT_SIZE + 1))};
    zip_error_t error;
    libzip.zip_error_init(&error);
    zip_source_t *bytes =
        allocated(libzip.zip_source_buffer_create(raw->bytes, raw->size, 0, &error));
    parts->zip = libzip.zip_open_from_source(bytes, ZIP_RDONLY, &error);
    if (!parts->zip) {
        libzip.zip_source_free(bytes);
        refuse_zip(parts, &error);
    }
    libzip.zip_error_fini(&error);
    if (!parts->zip)
        return false;
    const int64_t count = libzip.zip_get_num_entries(parts->zip, 0);
    parts->was_read = allocate((size_t)count, sizeof *parts->was_read);
    uint64_t room = (uint64_t)MOST_UNPACKED_MB << 20;
    for (int64_t i = 0; i < count; i++)
        if (__builtin_sub_overflow(room, stated_size(parts, i), &room))
            return FAIL(why,
                        "it unpacks to more than %d MB, which is the limit; save the sheet as CSV",
                        MOST_UNPACKED_MB);
    return true;
}

void close_archive(archive *parts) {
    if (parts->zip)
        libzip.zip_discard(parts->zip);
    free(parts->was_read);
    free(parts->text);
}

static int64_t find_part(const archive *parts, const char *path) {
    const int64_t index = libzip.zip_name_locate(parts->zip, path, 0);
    return index >= 0 ? index : libzip.zip_name_locate(parts->zip, path, ZIP_FL_NOCASE);
}

bool has_part(const archive *parts, const char *path) {
    return find_part(parts, path) >= 0;
}

static const char *without_prefix(const char *name) {
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

const char *attribute(const char **attributes, const char *name) {
    for (; *attributes; attributes += 2)
        if (is_named(without_prefix(*attributes), name) && strncmp(*attributes, "xmlns", 5) != 0)
            return attributes[1];
    return "";
}

bool append_text(archive *parts, const char *text, size_t size) {
    if (size > MOST_TEXT_SIZE - parts->text_size)
        return FAIL(parts->why, "a cell holds more than 1 MB, which is the limit; shorten it");
    memmove(parts->text + parts->text_size, text, size);
    parts->text_size += size;
    return true;
}

char *collected_text(archive *parts) {
    parts->text[parts->text_size] = '\0';
    return parts->text;
}

/* Expat keeps a whole tag, each open element and each name that it has met, so its memory needs a
 * bound of its own. It reuses its blocks, and its allocator takes no context. */
static _Thread_local size_t parser_room;

static void *reallocate_for_parser(void *block, size_t size) {
    if (size > parser_room)
        return NULL;
    parser_room -= size;
    return allocated(realloc(block, size));
}

static void *allocate_for_parser(size_t size) {
    return reallocate_for_parser(NULL, size);
}

typedef struct {
    archive *parts;
    XML_Parser parser;
    start_handler *start;
    end_handler *end;
    void *reader;
    size_t skipped_depth;
    bool has_failed; /* expat may call again after it was stopped */
} part_reading;

static void stop_unless(part_reading *part, bool ok) {
    if (!ok) {
        part->has_failed = true;
        XML_StopParser(part->parser, XML_FALSE);
    }
}

static void on_start(void *context, const char *element, const char **attributes) {
    part_reading *part = context;
    if (part->skipped_depth > 0 || part->has_failed) {
        part->skipped_depth++;
        return;
    }
    part->parts->skips_element = false;
    stop_unless(part, part->start(part->reader, without_prefix(element), attributes));
    part->skipped_depth = part->parts->skips_element;
}

static void on_end(void *context, const char *element) {
    part_reading *part = context;
    if (part->skipped_depth > 0)
        part->skipped_depth--;
    else if (part->end && !part->has_failed)
        stop_unless(part, part->end(part->reader, without_prefix(element)));
}

static void on_text(void *context, const char *text, int size) {
    part_reading *part = context;
    if (part->parts->collects_text && part->skipped_depth == 0 && !part->has_failed)
        stop_unless(part, append_text(part->parts, text, (size_t)size));
}

/* Entities can be declared nowhere else. */
static void on_doctype(void *context, const char *name, const char *system, const char *public,
                       int has_subset) {
    (void)name, (void)system, (void)public, (void)has_subset;
    part_reading *part = context;
    stop_unless(part, FAIL_DAMAGED(part->parts, "%s",
                                   "it declares a DOCTYPE, which no spreadsheet writes"));
}

static bool refuse_xml(const part_reading *part, const char *path) {
    const enum XML_Error code = XML_GetErrorCode(part->parser);
    return !part->has_failed && FAIL_DAMAGED(part->parts, "%s: %s", path,
                                             code == XML_ERROR_NO_MEMORY
                                                 ? "its tags are too long, too deep or too varied"
                                                 : XML_ErrorString(code));
}

static bool parse_part(part_reading *part, const char *path, zip_file_t *file, uint64_t stated) {
    archive *parts = part->parts;
    for (uint64_t total = 0;;) {
        void *chunk = XML_GetBuffer(part->parser, CHUNK_SIZE);
        if (!chunk)
            return refuse_xml(part, path);
        const int64_t size = libzip.zip_fread(file, chunk, CHUNK_SIZE);
        if (size < 0)
            return refuse_zip(parts, libzip.zip_file_get_error(file));
        total += (uint64_t)size;
        if (total > stated)
            return FAIL_DAMAGED(parts, "%s unpacks to more than its stated size", path);
        if (XML_ParseBuffer(part->parser, (int)size, size == 0) != XML_STATUS_OK)
            return refuse_xml(part, path);
        if (size == 0)
            return true;
    }
}

bool read_part(archive *parts, const char *path, start_handler *start, end_handler *end,
               void *reader) {
    static const XML_Memory_Handling_Suite memory = {allocate_for_parser, reallocate_for_parser,
                                                     free};
    const int64_t index = find_part(parts, path);
    if (index < 0 || parts->was_read[index])
        return FAIL_DAMAGED(parts, "%s is %s", path, index < 0 ? "missing" : "used twice");
    parts->was_read[index] = true;
    zip_file_t *file = libzip.zip_fopen_index(parts->zip, (uint64_t)index, 0);
    if (!file)
        return refuse_zip(parts, libzip.zip_get_error(parts->zip));
    parser_room = MOST_PARSER_BYTES;
    part_reading part = {.parts = parts,
                         .parser = allocated(XML_ParserCreate_MM(NULL, &memory, NULL)),
                         .start = start,
                         .end = end,
                         .reader = reader};
    XML_SetUserData(part.parser, &part);
    XML_SetElementHandler(part.parser, on_start, on_end);
    XML_SetCharacterDataHandler(part.parser, on_text);
    XML_SetStartDoctypeDeclHandler(part.parser, on_doctype);
    const bool ok = parse_part(&part, path, file, stated_size(parts, index));
    XML_ParserFree(part.parser);
    libzip.zip_fclose(file);
    return ok;
}
