/* A sweep's progress on standard error: a bar on a terminal, and a line per quarter elsewhere. */
#ifndef SWEEP_PROGRESS_H
#define SWEEP_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    size_t done;
    size_t total;
    int64_t started_at_us;
    int64_t drawn_at_us;
    bool on_terminal;
} progress;

/* Back to the start of the line, and erase it. */
#define ERASE_LINE "\r\x1b[K"

/* Whether standard error can show a line that is redrawn in place. */
bool can_redraw(void);

void start_progress(progress *meter, size_t total);
void advance_progress(progress *meter);
void end_progress(const progress *meter);

#endif
