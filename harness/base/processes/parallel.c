#include "base/processes/parallel.h"

#include "base/memory.h"

#include <pthread.h>
#include <stdatomic.h>
#include <sys/resource.h>

/* It holds `exact` at its depth limit, in a build without optimisation too. */
enum {
    STACK_BYTES = 8 << 20,
    LEAST_STACK_BYTES = 6 << 20 /* of the main thread; macOS may give it just under 8 MB */
};

typedef struct {
    atomic_size_t next;
    size_t count;
    loop_body body;
    void *context;
} loop;

static void *take_turns(void *shared) {
    loop *work = shared;
    for (size_t index; (index = atomic_fetch_add(&work->next, 1)) < work->count;)
        if (!work->body(work->context, index))
            atomic_store(&work->next, work->count);
    return NULL;
}

static bool is_main_stack_short(void) {
    struct rlimit limit;
    return getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < LEAST_STACK_BYTES;
}

void parallel_for(size_t count, size_t threads, loop_body body, void *context) {
    loop work = {.count = count, .body = body, .context = context};
    pthread_t *helpers = allocate(threads, sizeof *helpers);
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        exit_out_of_memory();
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    const size_t own_share = is_main_stack_short() ? 0 : 1;
    size_t started = 0;
    /* If the system refuses a thread, those that did start do its share. */
    while (started + own_share < threads && started + own_share < count &&
           pthread_create(&helpers[started], &attributes, take_turns, &work) == 0)
        started++;
    pthread_attr_destroy(&attributes);
    if (own_share > 0 || started == 0)
        take_turns(&work);
    for (size_t i = 0; i < started; i++)
        pthread_join(helpers[i], NULL);
    free(helpers);
}
