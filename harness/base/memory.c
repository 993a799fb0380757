#include "base/memory.h"

#include <stdarg.h>
#include <stdint.h>
#include <string.h>
#include <unistd.h>

void exit_out_of_memory(void) {
    fputs("cdd: out of memory; raise the limit, or use smaller input or fewer --jobs\n", stderr);
    _exit(EXIT_BAD_INPUT);
}

void *allocated(void *pointer) {
    if (!pointer)
        exit_out_of_memory();
    return pointer;
}

void *allocate(size_t count, size_t size) {
    return allocated(calloc(count ? count : 1, size));
}

void *grow(void *array, size_t count, size_t size) {
    /* The capacity is the next power of two, so the array is full when its count is one. */
    if (!array || (count & (count - 1)) == 0) {
        if (count > SIZE_MAX / 2 / size)
            exit_out_of_memory();
        array = allocated(realloc(array, (count ? 2 * count : 1) * size));
    }
    memset((char *)array + count * size, 0, size);
    return array;
}

char *copy_text(const char *text) {
    return allocated(strdup(text));
}

char *copy_or_null(const char *text) {
    return text ? copy_text(text) : NULL;
}

char *copy_start(const char *text, size_t length) {
    return allocated(strndup(text, length));
}

char *format_text(const char *format, ...) {
    char start[256]; /* most texts fit, and are formatted only once */
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(start, sizeof start, format, arguments);
    va_end(arguments);
    const size_t size = (size_t)length + 1;
    char *text = allocated(length < 0 ? NULL : malloc(size));
    if (size <= sizeof start)
        return memcpy(text, start, size);
    va_start(arguments, format);
    vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}

FILE *open_buffer(text_buffer *buffer) {
    *buffer = (text_buffer){0};
    buffer->stream = allocated(open_memstream(&buffer->text, &buffer->size));
    return buffer->stream;
}

char *close_buffer(text_buffer *buffer) {
    const bool complete = !ferror(buffer->stream);
    return allocated(fclose(buffer->stream) == 0 && complete ? buffer->text : NULL);
}
