/* The picture of one schedule. */
#ifndef CLI_GANTT_H
#define CLI_GANTT_H

#include "base/failure.h"
#include "cli/schedule.h"

/* Fails at once on what would fail later: the path's ending or folder, or a missing gnuplot. */
bool can_draw_gantt(const char *path, failure *why);
/* As SVG, PNG or PDF, by the path's ending. */
bool draw_gantt(const solved_case *solved, const char *path, failure *why);

#endif
