#include "plan/config/external.h"

#include "base/processes/process.h"
#include "plan/method_choice.h"
#include "plan/placeholders.h"

#include <string.h>

/* Text that may hold placeholders. */
static bool read_template(const field *place, const field *entry,
                          const sweep_experiment *experiment, const char **text, failure *why) {
    return expect_text(place, text, why) &&
           (experiment->is_stored ||
            check_placeholders(*text, member(entry, "params").value, why) || FAIL_IN(place, why));
}

static bool read_optional(const field *entry, const char *key, const sweep_experiment *experiment,
                          const char **text, failure *why) {
    const field place = member(entry, key);
    return !place.value || read_template(&place, entry, experiment, text, why);
}

static bool read_words(const field *entry, const char *key, const sweep_experiment *experiment,
                       json_t **words, failure *why) {
    const field list = member(entry, key);
    *words = list.value;
    bool ok = !list.value || expect_list(&list, why);
    for (size_t i = 0; ok && i < json_array_size(list.value); i++) {
        const field word = element(&list, i);
        const char *text;
        ok = read_template(&word, entry, experiment, &text, why);
    }
    return ok;
}

static bool read_files(const field *entry, const sweep_experiment *experiment,
                       external_solver *solver, failure *why) {
    const field files = member(entry, "files");
    solver->files = files.value;
    bool ok = !files.value || expect_object(&files, NULL, why);
    const char *path, *text;
    json_t *value;
    json_object_foreach(files.value, path, value) {
        const field origin = member(&files, path);
        ok =
            ok && read_template(&origin, entry, experiment, &text, why) &&
            (experiment->is_stored ||
             check_placeholders(path, member(entry, "params").value, why) || FAIL_IN(&origin, why));
    }
    return ok;
}

static bool read_seeded(const field *entry, sweep_entrant *entrant, failure *why) {
    const field seeded = member(entry, "seeded");
    const bool takes_seed =
        uses_placeholder(&entrant->external, placeholder_name(PLACEHOLDER_SEED));
    entrant->seeded = takes_seed;
    return !seeded.value ||
           (expect_boolean(&seeded, &entrant->seeded, why) &&
            (entrant->seeded || !takes_seed ||
             FAIL_FIELD(&seeded, why, "it is false, so {seed} has no value; remove either")));
}

bool read_external(const field *entry, const sweep_experiment *experiment, sweep_entrant *entrant,
                   failure *why) {
    external_solver *solver = &entrant->external;
    const field grace = member(entry, "grace_s");
    solver->grace_s = DEFAULT_GRACE_S;
    if (!read_words(entry, "command", experiment, &solver->command, why) ||
        !read_words(entry, "depends", experiment, &solver->depends, why) ||
        !read_words(entry, "unwatched", experiment, &solver->unwatched, why) ||
        !read_optional(entry, "stdin", experiment, &solver->input, why) ||
        !read_optional(entry, "stdin_text", experiment, &solver->input_text, why) ||
        !read_optional(entry, "answer", experiment, &solver->answer, why) ||
        !read_files(entry, experiment, solver, why) || !read_seeded(entry, entrant, why))
        return false;
    if (solver->input && solver->input_text)
        return FAIL_FIELD(entry, why, "give \"stdin\" or \"stdin_text\", not both");
    if (solver->answer && uses_placeholder(solver, placeholder_name(PLACEHOLDER_OUTPUT)))
        return FAIL_FIELD(entry, why, "give \"answer\" or {output}, not both");
    return !grace.value || expect_number(&grace, 0, MAX_TIME_LIMIT_S, &solver->grace_s, why);
}

bool check_for_external(const field *value, const char *name, const sweep_entrant *entrant,
                        failure *why) {
    if (!json_is_number(value->value) && !json_is_string(value->value) &&
        !json_is_boolean(value->value))
        return FAIL_FIELD(value, why, "expected a number, text, true or false, or a list of those");
    char *braced = format_text("{%s}", name);
    bool taken = false;
    for (placeholder known = PLACEHOLDER_INSTANCE; known < PLACEHOLDER_COUNT; known++)
        taken |= strcmp(braced, placeholder_name(known)) == 0;
    const bool used = uses_placeholder(&entrant->external, braced);
    free(braced);
    if (taken || strpbrk(name, "{}"))
        return FAIL_FIELD(value, why,
                          "{%s} cannot be a parameter's placeholder; choose another name", name);
    return used ||
           FAIL_FIELD(value, why, "the solver would never see it; put {%s} in the command", name);
}

static bool leaves_folder(const char *path) {
    return matches_any(path, TEXTS("", "/*", "..", "../*", "*/..", "*/../*"));
}

static bool check_private_path(const field *place, const char *text,
                               const placeholder_values *values, failure *why) {
    char *path = fill_placeholders(text, values);
    const bool ok = (!leaves_folder(path) && !strstr(path, values->instance_path)) ||
                    FAIL_FIELD(place, why,
                               "\"%s\" must lie inside the run's private folder; give a relative "
                               "path without .., {dir}, {instance}, {orlib} or {output}",
                               text);
    free(path);
    return ok;
}

/* What is to be copied or read must be there, unless the run itself makes it. */
static bool check_origin(const field *place, const placeholder_values *values, bool may_be_folder,
                         failure *why) {
    if (!place->value)
        return true;
    char *name = fill_placeholders(json_string_value(place->value), values);
    char *path = join_path(values->config_folder, name);
    const bool ok =
        strcmp(name, values->instance_path) == 0 || (may_be_folder && !name[0]) ||
        (path_exists(path) && (may_be_folder || !is_folder(path))) ||
        FAIL_FIELD(place, why,
                   "%s is no file; give {instance}, {orlib}, or a path from the config's folder",
                   path);
    free(name);
    free(path);
    return ok;
}

static bool check_run(const field *entry, const sweep_experiment *experiment, sweep_run run,
                      failure *why) {
    const external_solver *solver = &run.entrant->external;
    const placeholder_values values = {experiment->folder, run.entrant->params, &run, "/{instance}",
                                       "/{instance}",      "/{instance}/output"};
    const field input = member(entry, "stdin"), files = member(entry, "files"),
                answer = member(entry, "answer");
    bool ok = (check_fillable(solver, run.the_case, why) || FAIL_IN(entry, why)) &&
              check_origin(&input, &values, false, why) &&
              (!solver->answer || check_private_path(&answer, solver->answer, &values, why));
    const char *path;
    json_t *value;
    json_object_foreach(solver->files, path, value) {
        const field origin = member(&files, path);
        ok = ok && check_private_path(&origin, path, &values, why) &&
             check_origin(&origin, &values, true, why);
    }
    return ok;
}

static void warn_of_doubt(const sweep_entrant *entrant) {
    const external_solver *solver = &entrant->external;
    const char *name = doubtful_placeholder(solver->command);
    if (name && !solver->input && !solver->input_text && !has_private_folder(solver) &&
        json_object_size(entrant->params) == 0)
        tell_user(
            "%s: cdd replaces %s inside the command's code. If the braces are the code's own, "
            "write {brace}%s and add \"params\": {\"brace\": \"{\"}; if not, passing %s as an "
            "argument of its own ends this message",
            entrant->label, name, name + 1, name);
}

bool prepare_external(const field *entry, const sweep_experiment *experiment,
                      sweep_entrant *entrant, failure *why) {
    const field command = member(entry, "command");
    char *name =
        fill_without_run(json_string_value(json_array_get(command.value, 0)), experiment, entrant);
    entrant->external.program = find_program(experiment->folder, name);
    bool ok = entrant->external.program ||
              FAIL_FIELD(&command, why,
                         "\"%s\" is not found or not executable; write ./NAME for a program "
                         "beside the config, and run chmod +x on it",
                         name);
    free(name);
    warn_of_doubt(entrant);
    entrant->external.watched = allocated(json_pack("{s{} s{}}", "files", "streams"));
    for (size_t c = 0; ok && c < experiment->case_count; c++)
        ok = check_run(entry, experiment,
                       (sweep_run){entrant, &experiment->cases[c], experiment->seeds[0]}, why);
    return ok;
}
