#include "sweep/answer.h"

#include "input/solutions/solution_file.h"
#include "model/verdict.h"

answer_reading judge_answer(const sweep_case *the_case, units scale, const solution *stated,
                            run_record *record) {
    const cdd_instance *jobs = borrow_jobs(the_case->instance);
    verdict found = judge_solution(jobs, the_case->terms, scale, stated);
    return_jobs(the_case->instance, jobs);
    const answer_reading reading = {found.fault_count == 0 ? ANSWER_VALID
                                    : found.has_every_job  ? ANSWER_FALSE
                                                           : ANSWER_NO_SCHEDULE,
                                    stated->layout, found.first_number};
    if (found.fault_count > 0) {
        fail_run(&record->summary, RUN_INVALID,
                 format_text("%s%s%s", found.faults[0], found.fault_count > 1 ? "; " : "",
                             found.fault_count > 1 ? found.faults[1] : ""));
    } else {
        record->summary.status = RUN_FEASIBLE;
        record->summary.cost = found.cost;
        record->start = found.start;
        record->sequence = found.sequence;
        found.sequence = NULL;
    }
    free_verdict(&found);
    return reading;
}

answer_reading judge_text(const sweep_case *the_case, const source *file, run_record *record) {
    solution stated = {0};
    failure why;
    answer_reading reading = {ANSWER_UNREADABLE, NULL, 0};
    const cdd_instance *jobs = borrow_jobs(the_case->instance);
    /* A solver may well print its input before it fails. */
    const bool is_answer =
        parse_solution(file, &(solution_context){.instance = jobs}, &stated, &why) &&
        (!stated.repeats_instance || stated.cost.given ||
         FAIL(
             &why,
             "%s: this only repeats the instance; print the cost before the jobs, or their numbers",
             file->name));
    return_jobs(the_case->instance, jobs);
    if (is_answer)
        reading = judge_answer(the_case, (units){0}, &stated, record);
    else
        fail_run(&record->summary, RUN_INVALID, copy_text(why.text));
    free_solution(&stated);
    return reading;
}
