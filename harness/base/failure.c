#include "base/failure.h"

#include "base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void describe_failure(failure *why, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(why->text, sizeof why->text, format, arguments);
    va_end(arguments);
}

void extend_failure(failure *why, const char *format, ...) {
    const size_t length = strlen(why->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(why->text + length, sizeof why->text - length, format, arguments);
    va_end(arguments);
}

void locate_failure(failure *why, const char *format, ...) {
    const failure cause = *why;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(why->text, sizeof why->text, format, arguments);
    va_end(arguments);
    extend_failure(why, ": %s", cause.text);
}

void tell_user(const char *format, ...) {
    char message[4096];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    /* Messages quote users' files, which must not be able to steer the terminal. */
    make_printable(message, strlen(message), true);
    fprintf(stderr, "cdd: %s\n", message);
}
