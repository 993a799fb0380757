/* The series ranked, and compared pair by pair.
 *
 * The seeds of a case are averaged first. The cases of one instance share its jobs and are not
 * independent, so they are averaged next, and the instance is what is resampled and tested. */
#ifndef REPORT_STATISTICS_STANDINGS_H
#define REPORT_STATISTICS_STANDINGS_H

#include "report/analysis.h"
#include "report/statistics/inference.h"

#define NO_RANK 0

typedef struct {
    size_t series;
    /* Only means over the same cases are ranked against each other. */
    size_t case_count;
    size_t case_set; /* from 1, the widest first; series that entered the same cases share one */
    size_t set_size; /* how many do */
    size_t rank;     /* within the set, from 1; equal gaps share one; or NO_RANK */
    estimate gap_pct;
    bool incomplete; /* some of its runs failed, which puts it behind all complete series */
} standing;

typedef enum {
    FINDING_FIRST_BETTER,
    FINDING_SECOND_BETTER,
    FINDING_UNCLEAR,
    FINDING_IDENTICAL,
    FINDING_TOO_FEW,
    FINDING_NONE_SHARED,
} finding;

/* Over the cases that both series entered, and in which both finished every run. It is kept
 * small, as a thousand series make half a million. */
typedef struct {
    uint16_t first, second;      /* series, in the config's order */
    uint32_t shared;             /* cases that both entered */
    uint32_t wins, ties, losses; /* of the first */
    uint32_t instance_count;
    finding outcome;
    bool first_claimed, second_claimed; /* in a case that was compared */
    bool first_ahead;                   /* by the signed ranks */
    estimate difference;                /* the first's gap less the second's, in points */
    double smaller_rank_sum, p, p_holm;
} series_pair;

typedef struct {
    standing *ranking;   /* by case set, and there the best first */
    size_t ranked_count; /* cell means have no place in it */
    size_t set_count;
    bool has_pairs; /* they are asked for, even if there is none */
    series_pair *pairs;
    size_t pair_count;
    size_t instance_count;
} standings;

standings rank_series(const sweep_analysis *analysis);
void compare_pairs(const sweep_analysis *analysis, size_t threads, standings *order);
/* The finding from one series' side: FINDING_FIRST_BETTER if it is the better. */
finding finding_for(const series_pair *pair, size_t series);
void free_standings(standings *order);

#endif
