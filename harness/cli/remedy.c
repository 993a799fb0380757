#include "cli/remedy.h"

#include <ctype.h>
#include <string.h>

enum {
    MANY_ANSWERS = 4 /* as for the values of h */
};

static bool mentions(const char *text, const char *const *phrases) {
    for (; *phrases; phrases++)
        if (strstr(text, *phrases))
            return true;
    return false;
}

/* An argument that is a file beside the config, and so is not in a private folder. */
static const char *find_lacking_file(const external_run *attempt) {
    const run_folder *folder = &attempt->folder;
    for (char **word = attempt->argv + 1; folder->private_folder && *word; word++) {
        char *beside = join_path(folder->values.config_folder, *word),
             *inside = join_path(folder->private_folder, *word);
        const bool is_lacking = (*word)[0] && path_exists(beside) && !path_exists(inside);
        free(beside);
        free(inside);
        if (is_lacking)
            return *word;
    }
    return NULL;
}

bool gets_the_case(const external_solver *solver) {
    static const placeholder ways[] = {PLACEHOLDER_INSTANCE, PLACEHOLDER_ORLIB, PLACEHOLDER_N};
    for (size_t i = 0; i < COUNT_OF(ways); i++)
        if (uses_placeholder(solver, placeholder_name(ways[i])))
            return true;
    return false;
}

static const char *remedy_for_crash(const external_run *attempt) {
    static const char *const modules[] = {"ModuleNotFound",
                                          "ImportError",
                                          "no package called",
                                          "NoClassDefFound",
                                          "find or load main class",
                                          "shared libraries",
                                          ": not found",
                                          "command not found",
                                          NULL};
    static const char *const files[] = {
        "No such file", "FileNotFound",  "cannot open", "can't open",
        "Cannot open",  "ould not open", NULL};
    static const char *const input[] = {"EOFError", "NoSuchElement", NULL};
    const sweep_entrant *entrant = attempt->folder.run.entrant;
    const char *errors = attempt->process.error_tail;
    if (attempt->process.end == PROCESS_NOT_STARTED)
        return "start the script with #! and its interpreter's path, or put the interpreter first "
               "in \"command\"";
    if (mentions(errors, modules))
        return "install what it lacks, or name the environment's own interpreter in \"command\"";
    if (mentions(errors, files))
        return "if it reads a fixed path, supply that: \"files\": {\"input/sch{n}.txt\": "
               "\"{orlib}\"}; if it writes to one, name it in \"answer\"";
    if (mentions(errors, input))
        return "it reads standard input: add \"stdin\": \"{instance}\", or \"stdin_text\"";
    if (entrant->memory_limit_mb > 0)
        return "raise or remove \"memory_limit_mb\": some runtimes reserve far more than they use";
    if (attempt->printed.solution_count > 0)
        return "it printed a solution, but an answer counts only after exit status 0";
    return "check its arguments against its usage: {instance}, {orlib}, {n}, {k}, {k0}, {h}, {h10} "
           "and {due_date} are there to use";
}

static const char *remedy_for_answer(const external_run *attempt) {
    const solver_output *answer = attempt->answer;
    if (!answer)
        return attempt->process.end == PROCESS_FLOODED
                   ? "send its log to standard error, or turn it off"
               : attempt->folder.run.entrant->external.answer
                   ? "make \"answer\" match exactly one of the files that it writes"
                   : "put {output} where it expects the path to write to, or leave that out and "
                     "let it print";
    if (answer->best_reading.quality == ANSWER_FALSE)
        return "check that it solves this very case: {k} counts from 1 and {k0} from 0, {h} is 0.6 "
               "and {h10} is 6, and the due date is rounded down";
    if (answer->best_reading.quality == ANSWER_NO_SCHEDULE)
        return "print each job's number once, all on one line, after at most the cost, h and the "
               "start";
    if (answer->size == 0)
        return "if it writes its answer to a file, name that in \"answer\", or pass it {output}";
    return "no line holds the job numbers alone; name the file that does in \"answer\", or strip "
           "the words with sh -c '... | sed ...'";
}

char *suggest_remedy(const external_run *attempt, const run_record *record) {
    if (record->fault == BLAME_PAUSES)
        return copy_text("try again without pausing cdd");
    if (record->fault == BLAME_MACHINE)
        return copy_text("this is the machine's fault: raise the limit (see ulimit -a), or free "
                         "memory or disk space");
    if (attempt->crlf_script) {
        char *script = shell_word(attempt->crlf_script);
        char *remedy = format_text("save it with Unix (LF) line ends, or run: dos2unix %s", script);
        free(script);
        return remedy;
    }
    if (attempt->is_cut_short)
        return copy_text("never leave the file unfinished: append and flush a line for each better "
                         "schedule, or rename a finished file to it; or raise \"time_limit_s\"");
    const char *lacking = find_lacking_file(attempt);
    if (lacking)
        return format_text("it runs in a private folder, which lacks %s; write {dir}/%s", lacking,
                           lacking);
    if (record->summary.status == RUN_TIMEOUT)
        return copy_text("raise \"time_limit_s\", or have it print and flush each better schedule, "
                         "or its best one at SIGTERM");
    return copy_text(record->summary.status == RUN_CRASHED ? remedy_for_crash(attempt)
                                                           : remedy_for_answer(attempt));
}

/* Lines with several numbers, as a table of results has. */
static size_t count_rows(const solver_output *output) {
    size_t rows = 0, numbers = 0;
    for (size_t i = 0; i < output->size && i < output->longest; i++) {
        const char *at = output->head + i;
        numbers = *at == '\n' ? 0 : numbers;
        if (isdigit((unsigned char)*at) &&
            (i == 0 || (!isdigit((unsigned char)at[-1]) && at[-1] != '.')))
            rows += ++numbers == 2;
    }
    return rows;
}

static bool holds_many_answers(const solver_output *output, bool failed) {
    return failed ? count_rows(output) >= MANY_ANSWERS
                  : output->place == FOUND_LINES && output->stray_count + 1 >= MANY_ANSWERS;
}

bool answers_many_cases(const external_run *attempt, const run_record *record,
                        size_t files_changed) {
    const bool failed = !has_cost(record->summary.status);
    file_listing written = {0};
    failure ignored;
    if (attempt->folder.private_folder)
        (void)list_new_files(&attempt->folder, &written, &ignored);
    const size_t file_count = files_changed + written.count;
    free_listing(&written);
    return holds_many_answers(&attempt->printed, failed) ||
           holds_many_answers(&attempt->written, failed) || (failed && file_count >= MANY_ANSWERS);
}
