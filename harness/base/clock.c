/* A pause shows as a long time between two readings in which the thread used no CPU. That holds for
 * Ctrl-Z and for a scheduler that freezes the job without any signal. */
#include "base/clock.h"

/* The CPU clock is slow to read, so it is checked this seldom. */
enum {
    CHECK_US = 20000
};

stopwatch start_stopwatch(void) {
    const int64_t now = wall_time_us();
    return (stopwatch){now, now, now, cpu_time_us()};
}

int64_t read_stopwatch_us(stopwatch *watch) {
    const int64_t now = wall_time_us(), since_reading = now - watch->read_at_us;
    if (now - watch->checked_at_us >= CHECK_US) {
        const int64_t cpu_us = cpu_time_us();
        const int64_t idle_us = now - watch->checked_at_us - (cpu_us - watch->cpu_at_check_us);
        if (since_reading >= CHECK_US && idle_us >= CHECK_US)
            watch->started_at_us += idle_us < since_reading ? idle_us : since_reading;
        watch->checked_at_us = now;
        watch->cpu_at_check_us = cpu_us;
    }
    watch->read_at_us = now;
    return now - watch->started_at_us;
}
