/* libzip, loaded when the first archive is opened. It brings libcrypto with it, so linking to it
 * would double the time that every command takes to start. */
#ifndef INPUT_CELLS_WORKBOOK_LIBZIP_H
#define INPUT_CELLS_WORKBOOK_LIBZIP_H

#include <zip.h>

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

typedef struct {
#define POINTER_TO(function) __typeof__(function) *(function);
    LIBZIP_FUNCTIONS(POINTER_TO)
#undef POINTER_TO
} libzip_functions;

extern libzip_functions libzip;

/* Fills `libzip`, or says what to install and exits: the file that needs it is not at fault, and
 * must not be graded as unreadable. Any thread may call it, any number of times. */
void load_libzip(void);

#endif
