#include "plan/entrant_files.h"

#include "base/listing.h"
#include "input/results/results_table.h"
#include "model/folder_names.h"
#include "plan/name_pattern.h"

#include <string.h>
#include <strings.h>

enum {
    MOST_FILES = 1000000,
    FILES_NAMED = 3
};

/* Files that are passed over for one reason. */
typedef struct {
    const char *names[FILES_NAMED];
    size_t count;
} skipped_files;

typedef struct {
    const experiment *plan;
    const char *path; /* of the entrant */
    const char *pattern;
    submission *entered;
    size_t solution_count;
    skipped_files unrelated;
    skipped_files no_case;
    submission refusals; /* only its faults: the tables that could not be read */
} folder_reader;

static bool is_results_folder(const char *path) {
    char *manifest = join_path(path, MANIFEST_NAME), *record = join_path(path, RECORD_NAME);
    const bool found = path_exists(manifest) && path_exists(record);
    free(manifest);
    free(record);
    return found;
}

/* Such as .git, and the results of an earlier grading. */
static bool is_foreign_folder(const void *context, const char *path) {
    (void)context;
    const char *name = base_name(path);
    return is_folder(path) &&
           (name[0] == '.' || strcmp(name, "__MACOSX") == 0 || is_results_folder(path));
}

/* Hidden files, editors' backups, a README with its sample results, and pictures or programs that
 * are named after a case. */
static bool is_never_a_result(const char *name) {
    static const char *const extensions[] = {".png", ".jpg",  ".jpeg", ".gif",  ".svg", ".pdf",
                                             ".eps", ".html", ".zip",  ".gz",   ".py",  ".sh",
                                             ".pyc", ".o",    ".exe",  ".class"};
    const char *file = base_name(name);
    for (size_t i = 0; i < COUNT_OF(extensions); i++)
        if (strcasecmp(file + stem_length(file), extensions[i]) == 0)
            return true;
    return file[0] == '.' || ends_with(file, "~") ||
           strncasecmp(file, "readme", strlen("readme")) == 0;
}

static void skip(skipped_files *files, const char *name) {
    if (files->count < FILES_NAMED)
        files->names[files->count] = name;
    files->count++;
}

static void tell_skipped(const folder_reader *reader, const skipped_files *files,
                         const char *reason) {
    if (files->count == 0)
        return;
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    fprintf(out, "%s: skipped %zu %s file%s:", reader->path, files->count, reason,
            plural(files->count));
    for (size_t i = 0; i < files->count && i < FILES_NAMED; i++)
        fprintf(out, "%s %s", i ? "," : "", files->names[i]);
    fputs(files->count > FILES_NAMED ? ", ..." : "", out);
    if (files == &reader->no_case)
        fputs("; their numbers give no case to grade, so if they were misread, use --pattern", out);
    add_notice(reader->entered, close_buffer(&buffer));
}

static table_outcome read_table_file(const char *path, name_facts named, submission *entered,
                                     failure *why) {
    blob raw;
    return read_file(path, &raw, why)
               ? parse_results(shown_path(path), raw, NULL, named, entered, why)
               : TABLE_UNRELATED;
}

static void add_solution_file(submission *entered, submitted_result *named, const char *path) {
    named->is_file = true;
    named->place = copy_text(path);
    *add_result(entered) = *named;
    *named = (submitted_result){0};
}

static bool take_file(folder_reader *reader, const char *name, failure *why) {
    submitted_result named = {0};
    const name_outcome outcome =
        reader->pattern ? read_name_by_pattern(reader->plan, reader->pattern, name, &named, why)
                        : read_plain_name(reader->plan, name, &named, why);
    if (outcome == NAME_AMBIGUOUS)
        return FAIL_AT(why, "%s", reader->path);
    const bool names_case =
        outcome == NAME_READ && (!reader->pattern || pattern_names_cases(reader->pattern));
    const bool may_be_table = !reader->pattern || (outcome == NAME_READ && !names_case);
    char *path = join_path(reader->path, name);
    if (names_case && may_be_case(reader->plan, named.problem)) {
        add_solution_file(reader->entered, &named, path);
        reader->solution_count++;
    } else {
        failure cause;
        const table_outcome read =
            may_be_table
                ? read_table_file(
                      path,
                      (name_facts){reader->pattern ? named.problem.n : (claim){0}, named.seed},
                      reader->entered, &cause)
                : TABLE_UNRELATED;
        if (read == TABLE_REFUSED)
            add_unplaced_fault(&reader->refusals, copy_text(cause.text));
        else if (read == TABLE_UNUSABLE)
            add_notice(reader->entered,
                       format_text("skipped %.*s", (int)strcspn(cause.text, "\n"), cause.text));
        else if (read == TABLE_UNRELATED)
            skip(names_case ? &reader->no_case : &reader->unrelated, name);
    }
    free_result(&named);
    free(path);
    return true;
}

/* Lists the files that are worth a look, and returns their number. */
static size_t sift_files(folder_reader *reader, const file_listing *files, char **candidates) {
    size_t count = 0;
    for (size_t i = 0; i < files->count; i++) {
        if (reader->pattern ? base_name(files->names[i])[0] == '.'
                            : is_never_a_result(files->names[i]))
            skip(&reader->unrelated, files->names[i]);
        else
            candidates[count++] = files->names[i];
    }
    return count;
}

static void tell_outcome(const folder_reader *reader) {
    tell_skipped(reader, &reader->unrelated, "unrelated");
    tell_skipped(reader, &reader->no_case, "numbered");
    /* Beside solution files, a table is only someone's summary of them. */
    for (size_t i = 0; i < reader->refusals.fault_count; i++) {
        if (reader->solution_count > 0)
            add_notice(reader->entered, format_text("skipped %s", reader->refusals.faults[i]));
        else
            add_unplaced_fault(reader->entered, copy_text(reader->refusals.faults[i]));
    }
}

static bool read_folder(folder_reader *reader, failure *why) {
    if (is_results_folder(reader->path))
        return FAIL(why, "%s: this is a results folder; `cdd report` reads it as it is",
                    reader->path);
    file_listing files = {0};
    bool ok = list_files(reader->path, is_foreign_folder, NULL, MOST_FILES, &files, why);
    char **candidates = allocate(files.count, sizeof *candidates);
    const size_t count = sift_files(reader, &files, candidates);
    for (size_t i = 0; ok && i < count; i++)
        ok = take_file(reader, candidates[i], why);
    ok = ok && (reader->pattern || check_number_order(reader->plan, candidates, count, why) ||
                FAIL_AT(why, "%s", reader->path));
    if (ok)
        tell_outcome(reader);
    free(candidates);
    free_listing(&files);
    free_submission(&reader->refusals);
    return ok;
}

/* A file that is named as an entrant must be a table, or else one solution. */
static bool read_single_file(const folder_reader *reader, failure *why) {
    const char *path = reader->path;
    const table_outcome outcome = read_table_file(path, (name_facts){0}, reader->entered, why);
    if (outcome != TABLE_UNRELATED || !path_exists(path))
        return outcome == TABLE_READ;
    submitted_result named = {0};
    failure ignored;
    const bool is_solution =
        read_plain_name(reader->plan, base_name(path), &named, &ignored) == NAME_READ &&
        may_be_case(reader->plan, named.problem);
    if (is_solution)
        add_solution_file(reader->entered, &named, path);
    free_result(&named);
    return is_solution;
}

bool read_entrant_files(const experiment *plan, const char *path, const char *pattern,
                        submission *entered, failure *why) {
    folder_reader reader = {.plan = plan, .path = path, .pattern = pattern, .entered = entered};
    return is_folder(path) ? read_folder(&reader, why) : read_single_file(&reader, why);
}
