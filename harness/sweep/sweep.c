#include "sweep/sweep.h"

#include "base/clock.h"
#include "base/files.h"
#include "base/memory.h"
#include "base/processes/interrupt.h"
#include "base/processes/parallel.h"
#include "base/text.h"
#include "model/folder_names.h"
#include "store/proofs.h"
#include "store/solver_versions.h"
#include "sweep/imported.h"
#include "sweep/recorder.h"
#include "sweep/sharing.h"

#include <poll.h>
#include <stdatomic.h>

/* A scheduler ends a job by signalling each of its processes, and a solver may get the signal
 * before cdd does. What it then does is no result. So a run is stored only after a delay, by which
 * cdd's own signal would have come. One that is over at once costs more to delay than it risks. */
enum {
    FAILURE_DELAY_US = 500000,
    RESULT_DELAY_US = 150000,
    SHORTEST_DELAYED_US = 30000,
    TICK_MS = 10
};

typedef struct delayed_run {
    struct delayed_run *next;
    int64_t due_at_us;
    size_t number;
    run_record record;
} delayed_run;

typedef struct {
    recorder *log;
    pthread_mutex_t lock;
    delayed_run *first; /* by when they are due */
    bool closing;
    bool has_thread;
    pthread_t thread;
} delay_queue;

/* Returns whether there is more to wait for. */
static bool store_due(delay_queue *queue) {
    pthread_mutex_lock(&queue->lock);
    while (queue->first && (interrupt_signal() || queue->first->due_at_us <= wall_time_us())) {
        delayed_run *due = queue->first;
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

/* Takes the record. Returns false once storing has failed. */
static bool store_after(delay_queue *queue, size_t number, run_record *record, int64_t delay_us) {
    delayed_run *delayed = allocate(1, sizeof *delayed);
    *delayed =
        (delayed_run){.due_at_us = wall_time_us() + delay_us, .number = number, .record = *record};
    *record = (run_record){0};
    pthread_mutex_lock(&queue->lock);
    delayed_run **place = &queue->first;
    while (*place && (*place)->due_at_us <= delayed->due_at_us)
        place = &(*place)->next;
    delayed->next = *place;
    *place = delayed;
    /* If the system refuses the thread, the runs that follow do its work. */
    if (!queue->has_thread)
        queue->has_thread = pthread_create(&queue->thread, NULL, store_until_closed, queue) == 0;
    pthread_mutex_unlock(&queue->lock);
    (void)store_due(queue);
    return !has_failed(queue->log);
}

/* Waits for the runs that are still in it. After an interrupt they are dropped. */
static void close_queue(delay_queue *queue) {
    pthread_mutex_lock(&queue->lock);
    queue->closing = true;
    pthread_mutex_unlock(&queue->lock);
    store_until_closed(queue);
    if (queue->has_thread)
        pthread_join(queue->thread, NULL);
}

typedef struct {
    sweep_results *results;
    char *scratch;     /* an absolute folder for external runs' files; NULL if there are none */
    uint32_t *pending; /* run numbers */
    recorder log;
    delay_queue queue;
    /* A run that the machine may have spoilt is set aside, to be done when nothing else runs. */
    bool *set_aside; /* by its place in `pending` */
    bool alone;
    size_t left_undone; /* for a limit of the machine */
    atomic_size_t left_paused;
} sweep;

/* Mixes long and short runs, so that the share done so far predicts the time left. */
static void shuffle(uint32_t *numbers, size_t count) {
    for (size_t i = count; i > 1; i--) {
        const size_t j = (hash_bytes(HASH_START, &i, sizeof i) >> 16) % i;
        const uint32_t moved = numbers[j];
        numbers[j] = numbers[i - 1];
        numbers[i - 1] = moved;
    }
}

static bool store(sweep *work, size_t number, run_record *record) {
    const bool failed = !has_schedule(record->summary.status);
    if (!traits_of(run_at(&work->results->experiment, number).entrant)->starts_process ||
        (!failed && record->wall_time_us < SHORTEST_DELAYED_US))
        return record_run(&work->log, number, record);
    return store_after(&work->queue, number, record, failed ? FAILURE_DELAY_US : RESULT_DELAY_US);
}

static void leave_undone(sweep *work, size_t number, const run_record *record) {
    if (work->left_undone++ > 0)
        return;
    const char *said = record->summary.last_error_line;
    char *name = describe_run(run_at(&work->results->experiment, number));
    tell_user("%s: %s%s%s", name, record->summary.error, said ? ": " : "", said ? said : "");
    free(name);
}

static bool carry_out(void *context, size_t index) {
    sweep *work = context;
    const size_t number = work->pending[index];
    if (work->alone && !work->set_aside[index])
        return true;
    run_record record = {.summary.lower_bound = CDD_NO_BOUND};
    failure cause;
    const bool performed = perform_run(
        &(run_context){.experiment = &work->results->experiment, .scratch = work->scratch}, number,
        &record, &cause);
    bool go_on = true;
    if (interrupt_signal()) /* a run that it may have cut short is not a result */
        go_on = false;
    else if (record.fault == BLAME_PAUSES)
        work->left_paused++;
    else if (!work->alone && (!performed || record.fault != BLAME_ENTRANT))
        work->set_aside[index] = true;
    else if (!performed)
        go_on = stop_recording(&work->log, &cause);
    else if (record.fault == BLAME_MACHINE)
        leave_undone(work, number, &record);
    else
        go_on = store(work, number, &record);
    free_record(&record);
    return go_on;
}

/* Takes one run of each solver that failed beside others. One that always crashes has a plainer
 * fault. */
static void look_for_shared_files(const sweep *work, size_t count) {
    const sweep_experiment *experiment = &work->results->experiment;
    for (const sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++) {
        size_t suspect = SIZE_MAX;
        bool gave_answers = false;
        for (size_t i = 0; external_of(entrant) && i < count; i++) {
            const size_t number = work->pending[i];
            if (work->set_aside[i] || run_at(experiment, number).entrant != entrant)
                continue;
            const run_status status = work->results->runs[number].status;
            gave_answers |= status == RUN_INVALID || has_schedule(status);
            if ((status == RUN_INVALID || status == RUN_CRASHED) && number < suspect)
                suspect = number;
        }
        if (suspect != SIZE_MAX && gave_answers && !interrupt_signal())
            check_alone(&(run_context){.experiment = experiment, .scratch = work->scratch},
                        suspect);
    }
}

static void carry_out_all(sweep *work, size_t count, size_t threads) {
    work->set_aside = allocate(count, sizeof *work->set_aside);
    for (int32_t round = 0; round < 2 && !work->log.failed && !interrupt_signal(); round++) {
        work->alone = round > 0;
        work->queue = (delay_queue){.log = &work->log, .lock = PTHREAD_MUTEX_INITIALIZER};
        parallel_for(count, work->alone ? 1 : threads, carry_out, work);
        close_queue(&work->queue);
    }
    end_progress(work->log.meter);
    if (threads > 1 && count > 1 && !work->log.failed)
        look_for_shared_files(work, count);
    free(work->set_aside);
}

static bool is_to_do(const sweep_results *results, size_t number, bool retry_failed) {
    const run_status status = results->runs[number].status;
    return !is_from_files(run_at(&results->experiment, number).entrant) &&
           (status == RUN_MISSING || (retry_failed && !has_cost(status)));
}

static bool prepare_scratch(sweep *work, failure *why) {
    for (size_t e = 0; e < work->results->experiment.entrant_count; e++) {
        if (traits_of(&work->results->experiment.entrants[e])->starts_process) {
            char *folder = absolute_path(work->results->folder);
            work->scratch = join_path(folder, SCRATCH_NAME);
            free(folder);
            remove_folder(work->scratch); /* a sweep that was killed may have left an answer */
            return make_folder(work->scratch, why);
        }
    }
    return true;
}

static bool run_entrants(sweep_results *results, sweep_options options, failure *why) {
    progress meter;
    sweep work = {.results = results, .log = start_recorder(results, &meter, why)};
    if (!prepare_scratch(&work, why)) {
        free(work.scratch);
        return false;
    }
    work.pending = allocate(results->experiment.run_count, sizeof *work.pending);
    size_t total = 0;
    size_t count = 0;
    for (size_t number = 0; number < results->experiment.run_count; number++) {
        const bool ours = in_shard(options.part, run_at(&results->experiment, number));
        total += ours;
        if (ours && is_to_do(results, number, options.retry_failed))
            work.pending[count++] = (uint32_t)number;
    }
    shuffle(work.pending, count);

    tell_user("%zu run%s: %zu stored, %zu to do on %zu thread%s", total, plural(total),
              total - count, count, options.threads, plural(options.threads));
    if (results->outdated_count > 0 && count > 0)
        tell_user(
            "%zu stored run%s from another build, setting, solver or instance: kept, not used",
            results->outdated_count, plural(results->outdated_count));
    start_progress(&meter, count);
    carry_out_all(&work, count, options.threads);
    if (work.left_paused > 0)
        tell_user("%zu run%s met the time limit on every try while cdd was being paused, and "
                  "nothing was stored for that; "
                  "repeat the command without pauses (nice and --jobs also spare the machine)",
                  (size_t)work.left_paused, plural(work.left_paused));
    if (work.left_undone > 0)
        tell_user(
            "%zu run%s met a limit of the machine, even alone, and nothing was stored for that; "
            "raise the limit (see ulimit -a) or free memory or disk space, then repeat the command",
            work.left_undone, plural(work.left_undone));
    warn_of_changed_solvers(results);
    if (work.scratch)
        remove_folder(work.scratch);
    free(work.scratch);
    free(work.pending);
    return !work.log.failed;
}

bool run_sweep(sweep_results *results, sweep_options options, failure *why) {
    bool any_to_run = false;
    for (size_t e = 0; e < results->experiment.entrant_count; e++)
        any_to_run |= !is_from_files(&results->experiment.entrants[e]);
    const bool ok = import_runs(results, options.part, options.threads, why) &&
                    (!any_to_run || interrupt_signal() || run_entrants(results, options, why));
    review_proofs(results);
    return ok && sync_journal(&results->log, why);
}
