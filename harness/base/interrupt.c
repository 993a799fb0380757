#include "base/interrupt.h"

#include "base/clock.h"
#include "base/memory.h"

#include <signal.h>
#include <stdatomic.h>

/* `timeout` and its like signal both the program and its group: that is one request, not two. */
enum {
    ECHO_US = 200000
};

static atomic_int received;
static atomic_llong received_at_us;

static void note_signal(int number) {
    if (!atomic_load(&received)) {
        atomic_store(&received_at_us, wall_time_us());
        atomic_store(&received, number);
    } else if (wall_time_us() - atomic_load(&received_at_us) > ECHO_US) {
        signal(number, SIG_DFL);
        raise(number);
    }
}

void catch_interrupts(void) {
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    const struct sigaction action = {.sa_handler = note_signal, .sa_flags = SA_RESTART};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        struct sigaction before;
        sigaction(numbers[i], &action, &before);
        if (numbers[i] == SIGHUP && before.sa_handler == SIG_IGN) /* under nohup */
            sigaction(numbers[i], &before, NULL);
    }
}

int interrupt_signal(void) {
    return atomic_load(&received);
}
