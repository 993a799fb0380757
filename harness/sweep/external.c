#include "sweep/external.h"

#include "base/processes/interrupt.h"
#include "base/processes/shortage.h"
#include "base/text.h"
#include "model/timeline.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>

enum {
    MOST_PAUSED_TRIES = 3,
    DISK_BLOCK_SIZE = 512
};

typedef struct {
    char text[1024];
} first_line;

/* Empty unless the path is a file that can be read. */
static first_line read_first_line(const char *path) {
    first_line line = {0};
    struct stat status;
    FILE *file = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "re") : NULL;
    if (!file)
        return line;
    if (!fgets(line.text, sizeof line.text, file))
        line.text[0] = '\0';
    fclose(file);
    return line;
}

static bool names_interpreter(const first_line *line) {
    return strncmp(line->text, "#!", 2) == 0;
}

/* For a program that execve refused with this errno. The caller frees it. */
static char *explain_failed_start(const char *program, int error_number) {
    const first_line line = read_first_line(program);
    if (error_number == ENOENT && names_interpreter(&line))
        return format_text("could not start: its first line, %.*s%s, names no program",
                           (int)strcspn(line.text, "\r\n"), line.text,
                           ends_with(line.text, "\r\n") ? "\\r" : "");
    const char *hint = error_number != ENOEXEC ? ""
                       : strncmp(line.text, "\xef\xbb\xbf#!", 5) == 0
                           ? " (a byte-order mark stands before its #! line)"
                           : " (a script needs a #! line)";
    return format_text("could not start: %s%s", strerror(error_number), hint);
}

static bool is_shell(const char *program) {
    static const char *const shells[] = {"sh", "bash", "dash", "ksh", "zsh"};
    for (size_t i = 0; i < COUNT_OF(shells); i++)
        if (strcmp(base_name(program), shells[i]) == 0)
            return true;
    return false;
}

/* A shell's first operand is a script, or a line that may start with one. */
static char *locate_shell_script(const process_request *request) {
    char *const *word = request->argv + 1;
    while (*word && (*word)[0] == '-')
        word++;
    char *name = copy_text(*word ? *word : ""), *path = join_path(request->folder, name);
    if (!path_exists(path)) {
        free(path);
        name[strcspn(name, " \t;|")] = '\0';
        path = join_path(request->folder, name);
    }
    free(name);
    return path;
}

/* The path of the program, or of the script that it runs as a shell, if Windows line ends spoil
 * that; else NULL. Other interpreters read such scripts well. The caller frees it. */
static char *find_crlf_script(const process_request *request) {
    const bool by_shell = is_shell(request->program);
    char *path = by_shell ? locate_shell_script(request) : copy_text(request->program);
    const first_line line = read_first_line(path);
    if (ends_with(line.text, "\r\n") && (by_shell || names_interpreter(&line)))
        return path;
    free(path);
    return NULL;
}

static void describe_crash(const char *program, const process_result *result,
                           run_summary *summary) {
    if (result->end == PROCESS_PAUSED)
        fail_run(
            summary, RUN_TIMEOUT,
            format_text("cdd was paused in each of %d tries, and none ended within the time limit",
                        MOST_PAUSED_TRIES));
    else if (result->end == PROCESS_FLOODED)
        fail_run(
            summary, RUN_INVALID,
            format_text("printed over %d MB without a solution; send its log to standard error",
                        MOST_LOG_MB));
    else if (result->end == PROCESS_NOT_STARTED)
        fail_run(summary, RUN_CRASHED, explain_failed_start(program, result->code));
    else if (result->end == PROCESS_EXITED)
        fail_run(summary, RUN_CRASHED, format_text("exit status %d", result->code));
    else
        fail_run(summary, RUN_CRASHED,
                 format_text("killed by signal %d (%s)", result->code, strsignal(result->code)));
}

/* A shell passes on the signal that ended its last command as 128 more. */
static bool was_ended_from_outside(const process_result *result) {
    const int number = result->end == PROCESS_SIGNALLED ? result->code
                       : result->end == PROCESS_EXITED  ? result->code - EXIT_SIGNAL_BASE
                                                        : 0;
    return number == SIGKILL || number == SIGTERM || number == SIGINT || number == SIGHUP;
}

static blame assign_blame(const sweep_entrant *entrant, const process_result *result) {
    const shortage reported = shortage_in(result->error_tail);
    if (result->end == PROCESS_PAUSED)
        return BLAME_PAUSES;
    if (reported == SHORTAGE_OTHER ||
        (result->end == PROCESS_SIGNALLED && result->code == SIGXFSZ) ||
        (result->end == PROCESS_NOT_STARTED && is_shortage(result->code) &&
         !(result->code == ENOMEM && entrant->memory_limit_mb)))
        return BLAME_MACHINE;
    if (reported == SHORTAGE_OF_MEMORY && entrant->memory_limit_mb == 0)
        return has_memory_ceiling() ? BLAME_MACHINE : BLAME_UNCLEAR;
    return was_ended_from_outside(result) ? BLAME_UNCLEAR : BLAME_ENTRANT;
}

static bool read_answer_file(external_run *attempt, failure *why) {
    char *name;
    char *path = find_answer_file(&attempt->folder, &name, why);
    blob content = {0};
    const bool found = path && read_file(path, &content, why);
    if (found) {
        attempt->answer_name = name;
        open_output(&attempt->written, attempt->folder.run.the_case, name);
        take_output(&attempt->written, content.bytes, content.size, attempt->process.wall_time_us);
        conclude_output(&attempt->written, attempt->process.end == PROCESS_TIMED_OUT);
    } else {
        free(name);
    }
    free(content.bytes);
    free(path);
    return found;
}

static bool is_valid(const solver_output *output) {
    return output->best_reading.quality == ANSWER_VALID;
}

/* Keeps the better of what was printed and what was written, and the times and false claims of
 * both. */
static void keep_best(external_run *attempt, run_record *record) {
    solver_output *const outputs[] = {&attempt->printed, &attempt->written};
    for (size_t i = 0; i < COUNT_OF(outputs); i++) {
        run_record *best = &outputs[i]->best;
        if (outputs[i]->false_count > 0 && !record->summary.false_claim)
            record->summary.false_claim = copy_text(outputs[i]->first_false);
        record->summary.false_claim_count += outputs[i]->false_count;
        if (!is_valid(outputs[i]) ||
            (record->sequence && best->summary.cost >= record->summary.cost))
            continue;
        for (uint32_t point = 0; point < best->summary.timeline_size; point++)
            note_cost(&record->summary, best->summary.timeline[point].time_us,
                      best->summary.timeline[point].cost, TIMELINE_FINE);
        adopt_schedule(record, best);
        attempt->answer = outputs[i];
    }
}

static void describe_timeout(external_run *attempt, double time_limit_s, run_summary *summary) {
    const solver_output *file = &attempt->written;
    const bool is_wrong_line = file->best_reading.quality == ANSWER_NO_SCHEDULE &&
                               !file->ends_in_mid_line &&
                               (file->line_count == 1 || file->place == FOUND_LINES);
    attempt->is_cut_short = attempt->answer_name && !is_wrong_line;
    fail_run(summary, RUN_TIMEOUT,
             attempt->is_cut_short
                 ? format_text("no answer within %g s: it was stopped while writing or rewriting "
                               "%s, which is %s; "
                               "append each answer as a line, or write another file and rename it",
                               time_limit_s, file->name, file->size ? "cut short" : "empty")
                 : format_text("no answer within %g s%s%s", time_limit_s, is_wrong_line ? ": " : "",
                               is_wrong_line ? file->best.summary.error : ""));
}

/* At the time limit a solver may be cut off in mid-answer, so there only a whole schedule is held
 * to its claims. */
static void judge_outputs(external_run *attempt, double time_limit_s, run_record *record) {
    const bool stopped = attempt->process.end == PROCESS_TIMED_OUT;
    const bool by_file = has_answer_file(&attempt->folder.run.entrant->external);
    failure absence;
    conclude_output(&attempt->printed, stopped);
    errno = 0;
    const solver_output *own = !by_file                              ? &attempt->printed
                               : read_answer_file(attempt, &absence) ? &attempt->written
                                                                     : NULL;
    attempt->answer = own;
    if (!own && is_shortage(errno))
        record->fault = BLAME_MACHINE;
    if (stopped)
        record->summary.stopped_by = STOP_TIME;
    if ((own && is_valid(own)) || (stopped && is_valid(&attempt->printed)))
        keep_best(attempt, record);
    else if (stopped && (!own || own->best_reading.quality != ANSWER_FALSE))
        describe_timeout(attempt, time_limit_s, &record->summary);
    else
        fail_run(&record->summary, RUN_INVALID,
                 copy_text(own ? own->best.summary.error : absence.text));
}

static void add_cause(run_summary *summary, const char *cause) {
    char *effect = summary->error;
    fail_run(summary, summary->status, format_text("%s (%s)", cause, effect));
    free(effect);
}

/* Few solvers check their writes. A file of several answers may have lost its best ones. */
static void check_disk(const external_run *attempt, run_record *record) {
    const solver_output *file = attempt->answer_name ? &attempt->written : NULL;
    const bool failed = !has_schedule(record->summary.status);
    if (!failed && (!file || (is_valid(file) && file->place == FOUND_WHOLE)))
        return;
    if (is_out_of_space(attempt->folder.path)) {
        if (!failed)
            fail_run(&record->summary, RUN_INVALID, format_text("%s may be cut short", file->name));
        add_cause(&record->summary, "no space is left for its files");
        record->fault = BLAME_MACHINE;
    } else if (file && record->summary.status == RUN_INVALID && file->size % DISK_BLOCK_SIZE == 0) {
        record->fault = BLAME_UNCLEAR; /* another run may have filled the disk, and then freed it */
    }
}

static void check_line_ends(external_run *attempt, const process_request *request,
                            run_summary *summary) {
    if (attempt->answer && attempt->answer->best_reading.quality == ANSWER_FALSE)
        return;
    attempt->crlf_script = find_crlf_script(request);
    if (!attempt->crlf_script)
        return;
    char *cause = format_text("%s has Windows (CRLF) line ends", base_name(attempt->crlf_script));
    add_cause(summary, cause);
    free(cause);
}

static bool run_once(external_run *attempt, const sweep_experiment *experiment, sweep_run run,
                     const char *path, run_record *record, failure *why) {
    const external_solver *solver = &run.entrant->external;
    const size_t count = json_array_size(solver->command);
    *attempt = (external_run){.argv = allocate(count + 1, sizeof *attempt->argv)};
    if (!prepare_run_folder(&attempt->folder, experiment, run, path, why))
        return false;
    for (size_t i = 0; i < count; i++)
        attempt->argv[i] = fill_placeholders(json_string_value(json_array_get(solver->command, i)),
                                             &attempt->folder.values);
    open_output(&attempt->printed, run.the_case, "output");
    const process_request request = {
        .program = solver->program,
        .argv = attempt->argv,
        .folder =
            attempt->folder.private_folder ? attempt->folder.private_folder : experiment->folder,
        .input = attempt->folder.input_path,
        .time_limit_s = time_limit_of(run.entrant, run.the_case->instance->n),
        .grace_s = solver->grace_s,
        .memory_limit = (size_t)run.entrant->memory_limit_mb << 20,
        .take_output = take_output,
        .context = &attempt->printed,
        .interruptible = true};
    const process_result *result = &attempt->process;
    run_process(&request, &attempt->process);
    record->summary.time_us = result->cpu_time_us;
    if (result->end == PROCESS_TIMED_OUT || (result->end == PROCESS_EXITED && result->code == 0))
        judge_outputs(attempt, request.time_limit_s, record);
    else
        describe_crash(solver->program, result, &record->summary);
    record->wall_time_us = result->wall_time_us;
    check_disk(attempt, record);
    if (has_schedule(record->summary.status))
        return true;
    check_line_ends(attempt, &request, &record->summary);
    record->error_tail = copy_text(result->error_tail);
    const blame by_its_end = assign_blame(run.entrant, result);
    record->fault = by_its_end > record->fault ? by_its_end : record->fault;
    note_last_error_line(&record->summary, record->error_tail);
    return true;
}

/* A pause may have taken some of a solver's time, or given it more. If it met its limit, only a new
 * run is fair. */
bool run_external(external_run *attempt, const sweep_experiment *experiment, sweep_run run,
                  const char *path, run_record *record, failure *why) {
    for (int32_t tries = 1; run_once(attempt, experiment, run, path, record, why); tries++) {
        if (attempt->process.end != PROCESS_PAUSED || tries == MOST_PAUSED_TRIES ||
            interrupt_signal())
            return true;
        char *name = describe_run(run);
        tell_user("%s met its time limit after cdd was paused, and starts again (try %d of %d)",
                  name, tries + 1, MOST_PAUSED_TRIES);
        free(name);
        close_external(attempt);
        free_record(record);
        *record = (run_record){.summary.lower_bound = CDD_NO_BOUND};
    }
    return false;
}

void close_external(external_run *attempt) {
    for (char **word = attempt->argv; *word; word++)
        free(*word);
    free(attempt->argv);
    free(attempt->answer_name);
    free(attempt->crlf_script);
    close_output(&attempt->printed);
    close_output(&attempt->written);
    remove_run_folder(&attempt->folder);
}
