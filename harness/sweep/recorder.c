#include "sweep/recorder.h"

#include <stdlib.h>
#include <string.h>

recorder start_recorder(sweep_results *results, progress *meter, failure *why) {
    return (recorder){
        .results = results, .meter = meter, .lock = PTHREAD_MUTEX_INITIALIZER, .why = why};
}

bool record_run(recorder *log, size_t number, run_record *record) {
    char *line = encode_record(run_at(&log->results->experiment, number), record);
    pthread_mutex_lock(&log->lock);
    const bool stored =
        !log->failed && append_line(&log->results->log, line, strlen(line), log->why);
    log->failed = !stored;
    if (stored) {
        free_summary(&log->results->runs[number]);
        log->results->runs[number] = record->summary;
        record->summary = (run_summary){0};
        if (log->meter)
            advance_progress(log->meter);
    }
    pthread_mutex_unlock(&log->lock);
    free(line);
    return stored;
}

bool has_failed(recorder *log) {
    pthread_mutex_lock(&log->lock);
    const bool failed = log->failed;
    pthread_mutex_unlock(&log->lock);
    return failed;
}

bool stop_recording(recorder *log, const failure *cause) {
    pthread_mutex_lock(&log->lock);
    if (!log->failed)
        *log->why = *cause;
    log->failed = true;
    pthread_mutex_unlock(&log->lock);
    return false;
}
