#include "sweep/progress.h"

#include "base/clock.h"
#include "base/failure.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    BAR_WIDTH = 30,
    REDRAW_US = 100000,
    QUARTERS = 4
};

bool can_redraw(void) {
    const char *terminal = getenv("TERM");
    return isatty(STDERR_FILENO) && !(terminal && strcmp(terminal, "dumb") == 0);
}

void start_progress(progress *meter, size_t total) {
    *meter =
        (progress){.total = total, .started_at_us = wall_time_us(), .on_terminal = can_redraw()};
}

static void draw_bar(const progress *meter, double elapsed_s) {
    char bar[BAR_WIDTH + 1] = {0};
    memset(bar, '-', BAR_WIDTH);
    memset(bar, '#', BAR_WIDTH * meter->done / meter->total);
    const int64_t left_s =
        (int64_t)ceil(elapsed_s * (double)(meter->total - meter->done) / (double)meter->done);
    fprintf(stderr, ERASE_LINE "[%s] %3zu%%  %zu/%zu  %" PRId64 ":%02" PRId64 " left", bar,
            100 * meter->done / meter->total, meter->done, meter->total, left_s / 60, left_s % 60);
}

void advance_progress(progress *meter) {
    meter->done++;
    const int64_t now = wall_time_us();
    const double elapsed_s = in_seconds(now - meter->started_at_us);
    const bool new_quarter =
        QUARTERS * meter->done / meter->total != QUARTERS * (meter->done - 1) / meter->total;
    if (meter->done == meter->total || (new_quarter && !meter->on_terminal)) {
        end_progress(meter);
        tell_user("%zu/%zu done in %.1f s", meter->done, meter->total, elapsed_s);
    } else if (meter->on_terminal && now - meter->drawn_at_us >= REDRAW_US) {
        meter->drawn_at_us = now;
        draw_bar(meter, elapsed_s);
    }
}

void end_progress(const progress *meter) {
    if (meter->on_terminal)
        fputs(ERASE_LINE, stderr);
}
