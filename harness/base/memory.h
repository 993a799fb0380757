/* Allocation for the program. When memory runs out it says so and exits; that loses nothing, since
 * every finished run is already on disk. */
#ifndef BASE_MEMORY_H
#define BASE_MEMORY_H

#include "base/failure.h"

#include <stdio.h>
#include <stdlib.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define NEVER_NULL __attribute__((returns_nonnull))

void exit_out_of_memory(void) __attribute__((noreturn));
/* Passes on the result of another allocator, or exits if it is NULL. */
void *allocated(void *pointer) NEVER_NULL;
/* Zeroed. */
void *allocate(size_t count, size_t size) NEVER_NULL;
/* Makes room for element `count` of an array that only ever grows by one, and zeroes it. */
void *grow(void *array, size_t count, size_t size) NEVER_NULL;

char *copy_text(const char *text) NEVER_NULL;
char *copy_or_null(const char *text);
/* At most `length` bytes of it. */
char *copy_start(const char *text, size_t length) NEVER_NULL;
char *format_text(const char *format, ...) PRINTF_LIKE(1) NEVER_NULL;

/* A stream that collects text in memory. */
typedef struct {
    FILE *stream;
    char *text;
    size_t size;
} text_buffer;

FILE *open_buffer(text_buffer *buffer) NEVER_NULL;
/* The text, which the caller frees. */
char *close_buffer(text_buffer *buffer) NEVER_NULL;

#endif
