#include "plan/submissions/files.h"

#include "base/listing.h"
#include "input/cells/workbook/workbook.h"
#include "input/results/results_table.h"
#include "model/folder_names.h"
#include "plan/submissions/fault_series.h"
#include "plan/submissions/name_pattern.h"
#include "plan/submissions/table_groups.h"

#include <errno.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

enum {
    MOST_FILES = 1000000,
    FILES_NAMED = 3
};

/* Files that are passed over for one reason. */
typedef struct {
    const char *names[FILES_NAMED];
    size_t count;
} skipped_files;

/* A file that was not read, though it may be meant as a table. */
typedef struct {
    char *refusal;
    bool is_surely_table;
    bool is_export;
} unread_file;

typedef struct {
    const sweep_experiment *experiment;
    const char *path; /* of the entrant */
    const char *pattern;
    const reading_options *options;
    submission *entered;
    size_t solution_count;
    table_file *tables; /* the submission's `file_count` of them */
    unread_file *unread;
    size_t unread_count;
    skipped_files unrelated;
    skipped_files no_case;
    fault_series linked; /* files that links give to `link_owner` */
    char *link_owner;
    fault_series ambiguous; /* names */
} folder_reader;

bool is_results_folder(const char *path) {
    return folder_has(path, MANIFEST_NAME) && folder_has(path, RECORD_NAME);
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
    const char *file = base_name(name);
    return is_any_of(extension_of(file),
                     TEXTS(".png", ".jpg", ".jpeg", ".gif", ".svg", ".pdf", ".eps", ".html", ".zip",
                           ".gz", ".py", ".sh", ".pyc", ".o", ".exe", ".class")) ||
           file[0] == '.' || ends_with(file, "~") ||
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

static void add_unreached(const folder_reader *reader, const char *path, const char *cause) {
    add_unplaced_fault(reader->entered, format_text("%s: skipped: %s", path, cause));
}

static void end_linked(folder_reader *reader) {
    end_series(&reader->linked, reader->link_owner, "skipped for the same reason");
    reader->linked.count = 0;
    free(reader->link_owner);
    reader->link_owner = NULL;
}

/* One link to a folder brings all its files, so each entrant has a series of its own. */
static void add_linked(folder_reader *reader, const char *path, const char *owner) {
    if (!is_same_text(owner, reader->link_owner)) {
        end_linked(reader);
        reader->link_owner = copy_text(owner);
    }
    add_to_series(&reader->linked,
                  format_text("%s: skipped: a link leads out of the entrant's own files", path));
}

/* `why` then lists the sheets that it has. */
static bool lacks_sheet(const char *path, const blob *raw, const char *title, failure *why) {
    sheet_list sheets = {0};
    bool lacks = !split_workbook(path, raw, title, &sheets, why);
    free_sheets(&sheets);
    sheets = (sheet_list){0};
    lacks = lacks && split_workbook(path, raw, NULL, &sheets, &(failure){""});
    for (size_t i = 0; i < sheets.count; i++)
        lacks &= strcasecmp(sheets.sheets[i].title, title) != 0;
    free_sheets(&sheets);
    return lacks;
}

/* Takes the bytes. --sheet may be meant for another workbook, so one without it is read whole. */
static table_outcome read_table(const folder_reader *reader, const char *path, blob raw,
                                name_facts named, failure *why) {
    submission *entered = reader->entered;
    reading_options options = *reader->options;
    if (options.sheet && is_workbook(&raw) && lacks_sheet(path, &raw, options.sheet, why)) {
        add_notice(entered, format_text("%s: has no sheet \"%s\", so every sheet is read", path,
                                        options.sheet));
        entered->sheet_lacked =
            entered->sheet_lacked ? entered->sheet_lacked : copy_text(why->text);
        options.sheet = NULL;
    }
    const bool has_sheet = options.sheet && is_workbook(&raw);
    const table_outcome outcome =
        parse_results(shown_path(path), raw, &options, named, entered, why);
    entered->has_sheet |= has_sheet && outcome != TABLE_UNRELATED;
    return outcome;
}

static void add_unread(folder_reader *reader, const char *path, const failure *cause,
                       bool is_surely_table) {
    reader->unread = grow(reader->unread, reader->unread_count, sizeof *reader->unread);
    reader->unread[reader->unread_count++] =
        (unread_file){copy_text(cause->text), is_surely_table, is_export(path)};
}

/* Returns false if the file is no table at all. */
static bool take_table(folder_reader *reader, const char *path, const submitted_result *named) {
    submission *entered = reader->entered;
    const size_t results = entered->result_count, means = entered->mean_count;
    const size_t faults = entered->fault_count, file = entered->file_count;
    const name_facts facts = {reader->pattern ? named->the_case.n : (claim){0}, named->seed};
    failure cause;
    blob raw;
    if (access(path, R_OK) != 0) {
        describe_failure(&cause, "cannot open: %s", strerror(errno));
        add_unreached(reader, path, cause.text);
        return true;
    }
    if (!read_file(path, &raw, &cause)) {
        add_unread(reader, path, &cause, ends_with(path, ".csv") || ends_with(path, ".tsv"));
        return true;
    }
    const table_outcome outcome = read_table(reader, path, raw, facts, &cause);
    if (outcome == TABLE_REFUSED || outcome == TABLE_UNUSABLE)
        add_unread(reader, path, &cause, outcome == TABLE_REFUSED);
    if (outcome != TABLE_READ)
        return outcome != TABLE_UNRELATED;
    reader->tables = grow(reader->tables, file, sizeof *reader->tables);
    reader->tables[file] = (table_file){copy_text(path), faults, entered->fault_count};
    for (size_t i = results; i < entered->result_count; i++) {
        entered->results[i].origin.entrant = copy_or_null(named->origin.entrant);
        entered->results[i].origin.path_length = strlen(path);
    }
    for (size_t i = means; i < entered->mean_count; i++)
        entered->means[i].origin.entrant = copy_or_null(named->origin.entrant);
    return true;
}

static void add_solution_file(submission *entered, submitted_result *named, const char *path) {
    named->is_file = true;
    named->place = copy_text(path);
    *add_result(entered) = *named;
    *named = (submitted_result){0};
}

typedef enum {
    NAMES_NOTHING,
    NAMES_OTHER_CASE,
    NAMES_CASE,
    NAMES_CASE_WITH_GIVEN, /* as the name of a table may too */
    NAMES_TABLE,           /* by the pattern */
    NAMES_TWO_CASES,
} name_kind;

static name_kind read_name(const folder_reader *reader, const char *name, submitted_result *named,
                           failure *why) {
    const sweep_experiment *experiment = reader->experiment;
    const reading_options *given = reader->options;
    const name_outcome outcome =
        reader->pattern ? read_name_by_pattern(experiment, reader->pattern, name, named, why)
                        : read_plain_name(experiment, name, named, why);
    if (outcome == NAME_AMBIGUOUS)
        return NAMES_TWO_CASES;
    if (outcome == NAME_READ && reader->pattern && !pattern_names_cases(reader->pattern))
        return given->k.given && given->h ? NAMES_CASE_WITH_GIVEN : NAMES_TABLE;
    if (outcome == NAME_READ)
        complete_case(given, named);
    if (outcome == NAME_READ && may_be_case(experiment, named->the_case))
        return NAMES_CASE;
    if (!reader->pattern && (given->n.given || given->k.given || given->h)) {
        free_result(named);
        *named = (submitted_result){0};
        const name_outcome completed = read_short_name(experiment, name, given, named, why);
        if (completed != NAME_UNRELATED)
            return completed == NAME_READ ? NAMES_CASE_WITH_GIVEN : NAMES_TWO_CASES;
    }
    return outcome == NAME_READ ? NAMES_OTHER_CASE : NAMES_NOTHING;
}

/* The length of the name up to the slash after {entrant}, or 0 if that is in the file's own. */
static size_t owners_folder_length(const char *pattern, const char *name) {
    const char *end = strchr(strstr(pattern, "{entrant}"), '/');
    size_t length = 0;
    for (const char *at = pattern; end && at <= end; at++)
        if (*at == '/' && strchr(name + length, '/'))
            length += strcspn(name + length, "/") + 1;
    return length;
}

/* For a file whose name holds `owner` as the pattern's {entrant}: false if links lead to a file
 * that is neither in the owner's folder nor named as the owner's. */
static bool is_own_file(const sweep_experiment *experiment, const char *folder, const char *pattern,
                        const char *name, const char *owner) {
    char *path = join_path(folder, name);
    char *top = realpath(folder, NULL), *real = realpath(path, NULL);
    const char *target = top && real ? path_below(top, real) : NULL;
    const size_t length = owners_folder_length(pattern, name);
    submitted_result named = {0};
    const bool is_own =
        target &&
        (strcmp(target, name) == 0 || (length > 0 && strncmp(target, name, length) == 0) ||
         (read_name_by_pattern(experiment, pattern, target, &named, &(failure){""}) == NAME_READ &&
          is_same_text(named.origin.entrant, owner)));
    free_result(&named);
    free(real);
    free(top);
    free(path);
    return is_own;
}

static void take_file(folder_reader *reader, const char *name) {
    submitted_result named = {0};
    failure cause;
    const name_kind kind = read_name(reader, name, &named, &cause);
    char *path = join_path(reader->path, name);
    const bool may_be_table = kind == NAMES_TABLE || kind == NAMES_CASE_WITH_GIVEN ||
                              (!reader->pattern && kind != NAMES_CASE);
    if (named.origin.entrant && !is_own_file(reader->experiment, reader->path, reader->pattern,
                                             name, named.origin.entrant)) {
        add_linked(reader, path, named.origin.entrant);
    } else if (!may_be_table || !take_table(reader, path, &named)) {
        if (kind == NAMES_CASE || kind == NAMES_CASE_WITH_GIVEN) {
            complete_case(reader->options, &named);
            add_solution_file(reader->entered, &named, path);
            reader->solution_count++;
        } else if (kind == NAMES_TWO_CASES) {
            add_to_series(&reader->ambiguous, format_text("%s: %s", reader->path, cause.text));
        } else {
            skip(kind == NAMES_OTHER_CASE ? &reader->no_case : &reader->unrelated, name);
        }
    }
    free_result(&named);
    free(path);
}

static bool is_worth_a_look(folder_reader *reader, const char *name) {
    const bool is_unrelated = reader->pattern ? base_name(name)[0] == '.' : is_never_a_result(name);
    if (is_unrelated)
        skip(&reader->unrelated, name);
    return !is_unrelated;
}

/* Lists the files that are worth a look, and returns their number. */
static size_t list_candidates(folder_reader *reader, const file_listing *files, char **candidates) {
    size_t count = 0;
    for (size_t i = 0; i < files->count; i++)
        if (is_worth_a_look(reader, files->names[i]))
            candidates[count++] = files->names[i];
    for (size_t i = 0; i < files->omitted_count; i++) {
        char *path = join_path(reader->path, files->omitted[i].name);
        if (is_worth_a_look(reader, files->omitted[i].name))
            add_unreached(reader, path, files->omitted[i].cause);
        free(path);
    }
    return count;
}

/* If the order of the numbers is in doubt, only names that spell it out still count. */
static void settle_number_order(const folder_reader *reader, char *const *names, size_t count) {
    submission *entered = reader->entered;
    failure cause;
    if (reader->pattern || check_number_order(reader->experiment, names, count, &cause))
        return;
    bool *is_doubtful = allocate(total_entries(entered), sizeof *is_doubtful);
    const size_t before = entered->result_count;
    for (size_t i = 0; i < before; i++)
        is_doubtful[i] = entered->results[i].is_file && !entered->results[i].the_case.instance &&
                         !has_lettered_numbers(entered->results[i].place);
    remove_entries(entered, is_doubtful);
    free(is_doubtful);
    if (entered->result_count < before || reader->ambiguous.count == 0)
        add_unplaced_fault(entered, format_text("%s: %s; until then, such names are not graded",
                                                reader->path, cause.text));
}

/* Beside solution files, a table is only someone's summary of them, as an export is of a table. */
static void tell_unread(const folder_reader *reader, const unread_file *file) {
    submission *entered = reader->entered;
    if (total_entries(entered) == 0 ||
        (file->is_surely_table && !file->is_export && reader->solution_count == 0)) {
        add_unplaced_fault(entered, copy_text(file->refusal));
        entered->options_used = ~(option_set)0; /* its refusal shows which columns it has */
    } else {
        const size_t length =
            file->is_surely_table ? strlen(file->refusal) : strcspn(file->refusal, "\n");
        add_notice(entered, format_text("skipped %.*s", (int)length, file->refusal));
    }
}

static void settle_folder(const folder_reader *reader, published_costs *known) {
    if (reader->entered->file_count > 0) {
        table_groups all = group_tables(reader->entered, reader->tables);
        skip_bounds(&all, reader->experiment, reader->options, known);
        skip_copies(&all);
        remove_skipped(&all);
    }
    end_series(&reader->ambiguous, reader->path, "not graded, as the names can be read two ways");
    tell_skipped(reader, &reader->unrelated, "unrelated");
    tell_skipped(reader, &reader->no_case, "numbered");
    for (size_t i = 0; i < reader->unread_count; i++)
        tell_unread(reader, &reader->unread[i]);
}

static bool read_folder(folder_reader *reader, published_costs *known, failure *why) {
    if (is_results_folder(reader->path))
        return FAIL(why, "%s: this is a results folder; `cdd report` reads it as it is",
                    reader->path);
    file_listing files = {0};
    bool ok = list_files_inside(reader->path, is_foreign_folder, NULL, MOST_FILES, &files, why);
    char **candidates = allocate(files.count, sizeof *candidates);
    const size_t count = ok ? list_candidates(reader, &files, candidates) : 0;
    for (size_t i = 0; ok && i < count; i++) {
        take_file(reader, candidates[i]);
        ok = reader->entered->result_count <= MAX_RUNS ||
             FAIL(why, "%s: more than %d results, which is the limit on runs; grade them in parts",
                  reader->path, MAX_RUNS);
    }
    end_linked(reader);
    if (ok) {
        settle_number_order(reader, candidates, count);
        settle_folder(reader, known);
    }
    free(candidates);
    free_listing(&files);
    for (size_t i = 0; reader->tables && i < reader->entered->file_count; i++)
        free(reader->tables[i].path);
    for (size_t i = 0; i < reader->unread_count; i++)
        free(reader->unread[i].refusal);
    free(reader->tables);
    free(reader->unread);
    return ok;
}

/* A file that is named as an entrant must be a table, or else one solution. */
static bool read_single_file(const folder_reader *reader, failure *why) {
    const char *path = reader->path;
    blob raw;
    if (!read_file(path, &raw, why))
        return false;
    const table_outcome outcome = read_table(reader, path, raw, (name_facts){0}, why);
    if (outcome == TABLE_REFUSED)
        reader->entered->options_used = ~(option_set)0; /* its refusal shows its columns */
    if (outcome != TABLE_UNRELATED)
        return outcome == TABLE_READ;
    submitted_result named = {0};
    const name_kind kind = read_name(reader, base_name(path), &named, &(failure){""});
    const bool is_solution = kind == NAMES_CASE || kind == NAMES_CASE_WITH_GIVEN;
    if (is_solution)
        add_solution_file(reader->entered, &named, path);
    free_result(&named);
    return is_solution;
}

bool read_entrant_files(const sweep_experiment *experiment, imported_results *imported,
                        const reading_options *options, published_costs *known, failure *why) {
    const bool has_files = is_folder(imported->source);
    folder_reader reader = {.experiment = experiment,
                            .path = imported->source,
                            .pattern = has_files ? imported->pattern : NULL,
                            .options = options,
                            .entered = &imported->entered,
                            .linked.entered = &imported->entered,
                            .ambiguous.entered = &imported->entered};
    return has_files ? read_folder(&reader, known, why) : read_single_file(&reader, why);
}

void refuse_path(sweep_entrant *entrant, const failure *cause) {
    submission *entered = &entrant->imported.entered;
    bool *is_removed = allocate(total_entries(entered), sizeof *is_removed);
    for (size_t i = 0; i < total_entries(entered); i++)
        is_removed[i] = true;
    remove_entries(entered, is_removed);
    free(is_removed);
    add_unplaced_fault(entered, copy_text(cause->text));
}
