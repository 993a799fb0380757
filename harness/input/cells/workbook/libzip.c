#include "input/cells/workbook/libzip.h"

#include "base/memory.h"

#include <dlfcn.h>
#include <pthread.h>
#include <string.h>
#include <unistd.h>

libzip_functions libzip;

/* Debian 12 numbers it 4, and the others 5. macOS searches neither Homebrew nor MacPorts. */
static const char *const file_names[] = {
#ifdef __APPLE__
    "libzip.5.dylib", "/opt/homebrew/lib/libzip.5.dylib", "/usr/local/lib/libzip.5.dylib",
    "/opt/local/lib/libzip.5.dylib"
#else
    "libzip.so.5", "libzip.so.4", "libzip.so"
#endif
};

static void exit_unless_loaded(const void *address) {
    if (address)
        return;
    tell_user("workbooks and ZIP archives need libzip (%s); install it, or save the table as CSV",
              dlerror());
    _exit(EXIT_BAD_INPUT);
}

/* ISO C has no cast from dlsym's answer to a function. */
static void look_up(void *library, const char *name, void *function_pointer) {
    const void *address = dlsym(library, name);
    exit_unless_loaded(address);
    memcpy(function_pointer, &address, sizeof address);
}

static void load_once(void) {
    void *library = NULL;
    for (size_t i = 0; !library && i < COUNT_OF(file_names); i++)
        library = dlopen(file_names[i], RTLD_LAZY);
    exit_unless_loaded(library);
#define LOOK_UP(function) look_up(library, #function, &libzip.function);
    LIBZIP_FUNCTIONS(LOOK_UP)
}

void load_libzip(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load_once);
}
