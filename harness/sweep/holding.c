#include "sweep/holding.h"

#include "base/clock.h"
#include "base/memory.h"
#include "base/processes/interrupt.h"

#include <poll.h>

enum {
    TICK_MS = 10
};

struct held_run {
    held_run *next;
    int64_t due_at_us;
    size_t number;
    run_record record;
};

void open_holding(holding *queue, recorder *log) {
    *queue = (holding){.log = log, .lock = PTHREAD_MUTEX_INITIALIZER};
}

/* Returns whether there is more to wait for. */
static bool store_due(holding *queue) {
    pthread_mutex_lock(&queue->lock);
    while (queue->first && (interrupt_signal() || queue->first->due_at_us <= wall_time_us())) {
        held_run *due = queue->first;
        queue->first = due->next;
        if (!interrupt_signal())
            (void)record_run(queue->log, due->number, &due->record);
        free_record(&due->record);
        free(due);
    }
    const bool more = queue->first || !queue->closing;
    pthread_mutex_unlock(&queue->lock);
    return more;
}

static void *store_until_closed(void *queue) {
    while (store_due(queue))
        poll(NULL, 0, TICK_MS);
    return NULL;
}

bool store_after(holding *queue, size_t number, run_record *record, int64_t delay_us) {
    held_run *held = allocate(1, sizeof *held);
    *held = (held_run){.due_at_us = wall_time_us() + delay_us, .number = number, .record = *record};
    *record = (run_record){0};
    pthread_mutex_lock(&queue->lock);
    held_run **place = &queue->first;
    while (*place && (*place)->due_at_us <= held->due_at_us)
        place = &(*place)->next;
    held->next = *place;
    *place = held;
    /* If the system refuses the thread, the runs that follow do its work. */
    if (!queue->has_thread)
        queue->has_thread = pthread_create(&queue->thread, NULL, store_until_closed, queue) == 0;
    pthread_mutex_unlock(&queue->lock);
    (void)store_due(queue);
    return !has_failed(queue->log);
}

void close_holding(holding *queue) {
    pthread_mutex_lock(&queue->lock);
    queue->closing = true;
    pthread_mutex_unlock(&queue->lock);
    store_until_closed(queue);
    if (queue->has_thread)
        pthread_join(queue->thread, NULL);
}
