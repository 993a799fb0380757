/* Linked into the sanitized cdd, ahead of its own objects and after the sanitizers' libraries.
 *
 * The leak check looks for pointers in all static data. Most of that is the sanitizers' own zeroed
 * tables, and paging them in would take a fifth of a short command. So it is given the rest alone.
 * Fewer roots can only make it report more. */
#include <link.h>
#include <stdint.h>
#include <stdlib.h>

/* NOLINTBEGIN: the sanitizers chose these names, and clang's header is in another package. */
void __lsan_register_root_region(const void *start, size_t size);
const char *__lsan_default_options(void);

const char *__lsan_default_options(void) {
    return "use_globals=0";
}
/* NOLINTEND */

static char first_zeroed_variable;

static void add_roots(uintptr_t start, uintptr_t end) {
    __lsan_register_root_region((void *)start, end - start); /* NOLINT(performance-no-int-to-ptr) */
}

static int add_module(struct dl_phdr_info *module, size_t size, void *context) {
    (void)size, (void)context;
    const uintptr_t ours = (uintptr_t)&first_zeroed_variable;
    for (size_t i = 0; i < module->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = &module->dlpi_phdr[i];
        if (segment->p_type != PT_LOAD || !(segment->p_flags & PF_W))
            continue;
        const uintptr_t start = module->dlpi_addr + segment->p_vaddr;
        const uintptr_t end = start + segment->p_memsz;
        if (start <= ours && ours < end) {
            add_roots(start, start + segment->p_filesz);
            add_roots(ours, end);
        } else {
            add_roots(start, end);
        }
    }
    return 0;
}

static void add_modules(void) {
    dl_iterate_phdr(add_module, NULL);
}

/* At exit, so that libzip is among them. The leak check was registered earlier, and runs later. */
__attribute__((constructor)) static void add_modules_at_exit(void) {
    atexit(add_modules);
}
