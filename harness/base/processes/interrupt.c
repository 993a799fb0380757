#include "base/processes/interrupt.h"

#include "base/clock.h"
#include "base/memory.h"

#include <signal.h>
#include <stdatomic.h>

/* `timeout` and its like signal both the program and its group: that is one request, not two. */
enum {
    ECHO_US = 200000
};

static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};

static atomic_int pauses;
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

static void note_pause(int number) {
    (void)number;
    atomic_fetch_add(&pauses, 1);
}

void catch_interrupts(void) {
    sigaction(SIGCONT, &(struct sigaction){.sa_handler = note_pause, .sa_flags = SA_RESTART}, NULL);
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

void release_interrupts(void) {
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        struct sigaction now;
        if (sigaction(numbers[i], NULL, &now) == 0 && now.sa_handler == note_signal)
            signal(numbers[i], SIG_DFL);
    }
    if (interrupt_signal()) {
        fflush(NULL);
        raise(interrupt_signal());
    }
}

int pause_count(void) {
    return atomic_load(&pauses);
}
