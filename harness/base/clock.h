/* Clocks, in microseconds. */
#ifndef BASE_CLOCK_H
#define BASE_CLOCK_H

#include <stdint.h>
#include <time.h>

static inline int64_t read_clock_us(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return (int64_t)now.tv_sec * 1000000 + now.tv_nsec / 1000;
}

static inline int64_t wall_time_us(void) {
    return read_clock_us(CLOCK_MONOTONIC);
}

/* Of the calling thread alone, so that a run's time does not depend on its neighbours. */
static inline int64_t cpu_time_us(void) {
    return read_clock_us(CLOCK_THREAD_CPUTIME_ID);
}

static inline double in_seconds(int64_t microseconds) {
    return (double)microseconds / 1e6;
}

/* The wall clock of one thread's work, which stands still while the program is paused. */
typedef struct {
    int64_t started_at_us; /* moved on by each pause */
    int64_t read_at_us;
    int64_t checked_at_us;
    int64_t cpu_at_check_us;
} stopwatch;

stopwatch start_stopwatch(void);
/* On the thread that started it, which must not wait for anything in between. */
int64_t read_stopwatch_us(stopwatch *watch);

#endif
