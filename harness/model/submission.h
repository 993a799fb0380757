/* Results that someone already has, as their files state them and before any is judged. */
#ifndef MODEL_SUBMISSION_H
#define MODEL_SUBMISSION_H

#include "model/solution.h"

/* Which case a result says that it is for. A part that it does not state matches any case. */
typedef struct {
    char *instance; /* a name other than "schN", or NULL */
    claim n;
    claim k; /* as written, so perhaps from 0 */
    char *h; /* the shortest decimal, such as "0.2"; or NULL */
    claim due_date;
    int32_t due_date_places;
    bool names_benchmark; /* n was written as "schN" */
} stated_case;

/* Whose a table, or a file's name, says that a result is. */
typedef struct {
    size_t file;        /* among the entrant's tables, from 0 */
    size_t path_length; /* of that table's path, with which `place` starts; in a folder only */
    char *entrant;      /* what {entrant} stands for in the file's name, or NULL */
    char *method;  /* by a column of methods, or the heading of one of several costs; or NULL */
    char *title;   /* what the table's titles say beyond n, k and h; or NULL */
    bool is_bound; /* its heading calls it a bound, an optimum or a reference */
} result_origin;

typedef struct {
    stated_case the_case;
    result_origin origin;
    bool k_from_one; /* k is a position, so the entrant's own way of counting does not apply */
    claim seed;
    bool seed_is_shared; /* it is the file's, and so that of all its rows */
    char *place;         /* for messages: a file, or "FILE:LINE" */
    char *fault;         /* why the cells below could not be read, without the place; or NULL */

    bool is_file;   /* `place` is a solution file, which is read when it is judged */
    char *sequence; /* else the text of a row's order, or NULL if it has only a cost */
    claim cost;
    claim start;
    int32_t cost_places, start_places; /* the decimal places among the digits of those two */
    claim time_us;
} submitted_result;

/* A mean deviation over the ten instances of a size, as papers print it. */
typedef struct {
    int64_t n;
    char *h; /* as in stated_case */
    double deviation_pct;
    int32_t decimals; /* as printed, which says how much rounding may hide */
    char *place;
    result_origin origin;
} cell_mean;

/* Starts zeroed; free it in any event. */
typedef struct {
    submitted_result *results;
    size_t result_count;
    cell_mean *means;
    size_t mean_count;
    char **notices; /* for the terminal: how the files were read, and what was passed over */
    size_t notice_count;
    char **faults; /* rows that name no case, each with its place, cause and remedy */
    size_t fault_count;
    size_t file_count; /* of tables */
    option_set options_used;
    bool has_sheet;     /* a workbook has the one that --sheet names */
    char *sheet_lacked; /* the refusal of the first that has not; or NULL */
} submission;

/* Each returns a zeroed entry, whose texts the submission will free. */
submitted_result *add_result(submission *entered);
cell_mean *add_mean(submission *entered);
/* Each takes the text. */
void add_notice(submission *entered, char *text);
void add_unplaced_fault(submission *entered, char *text);

/* Appends all that one file's submission holds, and leaves it empty. */
void move_submission(submission *from, submission *to);

/* The entries are the results, and then the means. */
size_t total_entries(const submission *entered);
/* NULL for a mean. */
const submitted_result *result_at(const submission *entered, size_t entry);
result_origin *origin_at(const submission *entered, size_t entry);
const char *place_at(const submission *entered, size_t entry);
/* Of the case as it is stated, or of the mean's n and h. */
uint64_t hash_case_at(const submission *entered, size_t entry);
void remove_entries(submission *entered, const bool *is_removed);

/* Whether both are rows of one file of tables. */
bool in_one_file(const submitted_result *x, const submitted_result *y);
uint64_t hash_claim(uint64_t hash, claim stated);
void free_mean(cell_mean *mean);
void free_result(submitted_result *result);
void free_submission(submission *entered);

#endif
