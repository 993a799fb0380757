/* Storing runs as several threads finish them. */
#ifndef SWEEP_RECORDER_H
#define SWEEP_RECORDER_H

#include "store/results.h"
#include "sweep/progress.h"

#include <pthread.h>

typedef struct {
    sweep_results *results;
    progress *meter;      /* or NULL */
    pthread_mutex_t lock; /* over all of it, and the journal */
    bool failed;
    failure *why;
} recorder;

recorder start_recorder(sweep_results *results, progress *meter, failure *why);
/* Takes the record's summary. False once anything has failed, and then nothing more is stored. */
bool record_run(recorder *log, size_t number, run_record *record);
bool has_failed(recorder *log);
/* Keeps the first cause. Returns false. */
bool stop_recording(recorder *log, const failure *cause);

#endif
