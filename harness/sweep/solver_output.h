/* What a solver prints or writes, read as it comes and in bounded memory. If it is no solution as
 * a whole, every line that is one counts, and the rest is log. */
#ifndef SWEEP_SOLVER_OUTPUT_H
#define SWEEP_SOLVER_OUTPUT_H

#include "sweep/answer.h"

typedef enum {
    FOUND_WHOLE,
    FOUND_LINES,
    FOUND_LAST_NUMBERS, /* the last run of lines that hold only numbers */
} answer_place;

typedef struct {
    const sweep_case *the_case;
    const char *name; /* for messages */
    size_t longest;   /* that a solution can be, in bytes */

    char *head; /* the first `longest` bytes */
    size_t size;
    char *line; /* the one that is coming */
    size_t line_size;
    size_t line_count;
    size_t log_size; /* since the last solution */
    int64_t last_time_us;

    run_record best;  /* of the lines, with the timeline of all */
    run_record fault; /* of the line that came nearest to a solution */
    answer_reading best_reading, fault_reading;
    size_t solution_count;
    size_t stray_count;    /* of the long lines of numbers that are no solution, or a worse one */
    uint32_t false_count;  /* of the schedules with a false claim */
    char *first_false;     /* what is wrong with the first of those */
    bool ends_in_false;    /* the last line that starts with a number is one */
    bool numbers_follow;   /* the last solution */
    answer_place place;    /* once concluded */
    bool ends_in_mid_line; /* likewise */
} solver_output;

enum {
    MOST_LOG_MB = 64
};

void open_output(solver_output *output, const sweep_case *the_case, const char *name);
/* An output_taker. False once MOST_LOG_MB have come without a solution. */
bool take_output(void *output, const char *bytes, size_t size, int64_t elapsed_us);
/* Leaves the answer in `best`, feasible or invalid, and how it was read in `best_reading`.
 * `stopped` says that the solver was, so that its last line may be cut short. */
void conclude_output(solver_output *output, bool stopped);
void close_output(solver_output *output);

#endif
