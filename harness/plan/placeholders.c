#include "plan/placeholders.h"

#include "base/files.h"
#include "base/spelling.h"
#include "plan/inline_code.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

static const char *const names[PLACEHOLDER_COUNT + 1] = {
    "{instance}", "{due_date}", "{seed}", "{time_limit_s}", "{n}",      "{k}",
    "{k0}",       "{h}",        "{h10}",  "{orlib}",        "{output}", "{dir}"};

const char *placeholder_name(placeholder which) {
    return names[which];
}

static placeholder placeholder_at(const char *text) {
    placeholder found = PLACEHOLDER_INSTANCE;
    while (found < PLACEHOLDER_COUNT && strncmp(text, names[found], strlen(names[found])) != 0)
        found++;
    return found;
}

/* The first release had none of these, so to its configs they are plain text. */
static bool is_later_placeholder(const char *brace) {
    return placeholder_at(brace) >= PLACEHOLDER_N && placeholder_at(brace) < PLACEHOLDER_COUNT;
}

static bool belongs_to_a_program(const char *text, const char *brace) {
    return (placeholder_at(brace) >= PLACEHOLDER_N && is_interpolated(text, brace)) ||
           (is_later_placeholder(brace) && is_filled_by_program(text, brace));
}

static const char *next_brace(const char *text, const char *from) {
    const char *brace = strchr(from, '{');
    while (brace && belongs_to_a_program(text, brace))
        brace = strchr(brace + 1, '{');
    return brace;
}

static const json_t *parameter_at(const json_t *params, const char *brace) {
    const size_t length = strcspn(brace + 1, "}");
    char *name = allocated(strndup(brace + 1, length));
    const json_t *value = brace[1 + length] ? json_object_get(params, name) : NULL;
    free(name);
    return value;
}

static bool is_near_miss(const char *typed) {
    for (placeholder known = PLACEHOLDER_INSTANCE; known < PLACEHOLDER_N; known++)
        if (edit_distance(typed, names[known]) <= 2)
            return true;
    return edit_distance(typed, names[PLACEHOLDER_ORLIB]) <= 1 ||
           edit_distance(typed, names[PLACEHOLDER_OUTPUT]) <= 1;
}

bool check_placeholders(const char *text, const json_t *params, failure *why) {
    bool ok = true;
    for (const char *brace = next_brace(text, text); ok && brace;
         brace = next_brace(text, brace + 1)) {
        const size_t length = strcspn(brace, "} ;$") + 1;
        if (brace[length - 1] != '}' || placeholder_at(brace) != PLACEHOLDER_COUNT ||
            parameter_at(params, brace) || is_filled_by_program(text, brace))
            continue;
        char *typed = allocated(strndup(brace, length));
        const bool whole_text = strcmp(typed, text) == 0 && length > 2 && !strchr(typed, '"');
        ok = !whole_text && !is_near_miss(typed);
        if (!ok)
            describe_unknown(why, "placeholder", typed, names);
        free(typed);
    }
    return ok;
}

bool fills_own_braces(const char *text) {
    for (const char *brace = text ? strchr(text, '{') : NULL; brace; brace = strchr(brace + 1, '{'))
        if (belongs_to_a_program(text, brace) && !is_interpolated(text, brace))
            return true;
    return false;
}

const char *doubtful_placeholder(const json_t *command) {
    const char *doubtful = NULL;
    for (size_t i = 0; i < json_array_size(command); i++) {
        const char *text = json_string_value(json_array_get(command, i));
        for (const char *brace = next_brace(text, text); brace;
             brace = next_brace(text, brace + 1)) {
            if (!is_later_placeholder(brace))
                continue;
            if (strcmp(text, names[placeholder_at(brace)]) == 0) /* the first release refused it */
                return NULL;
            if (!doubtful && may_be_code(text, brace))
                doubtful = names[placeholder_at(brace)];
        }
    }
    return doubtful;
}

bool holds_placeholder(const char *text, const char *name) {
    for (const char *brace = text ? next_brace(text, text) : NULL; brace;
         brace = next_brace(text, brace + 1))
        if (strncmp(brace, name, strlen(name)) == 0)
            return true;
    return false;
}

bool uses_placeholder(const external_solver *solver, const char *name) {
    bool used = holds_placeholder(solver->input, name) ||
                holds_placeholder(solver->input_text, name) ||
                holds_placeholder(solver->answer, name);
    for (size_t i = 0; i < json_array_size(solver->command); i++)
        used |= holds_placeholder(json_string_value(json_array_get(solver->command, i)), name);
    const char *path;
    json_t *origin;
    json_object_foreach(solver->files, path, origin) {
        used |= holds_placeholder(path, name) || holds_placeholder(json_string_value(origin), name);
    }
    return used;
}

bool check_fillable(const external_solver *solver, const sweep_case *the_case, failure *why) {
    const char *point = strchr(the_case->h, '.');
    if (the_case->h[0] && (!point || strlen(point) <= 2))
        return true;
    const bool lacks_h = !the_case->h[0] && uses_placeholder(solver, names[PLACEHOLDER_H]);
    if (!lacks_h && !uses_placeholder(solver, names[PLACEHOLDER_H10]))
        return true;
    char *name = describe_case(the_case);
    describe_failure(
        why, "%s has no value for %s, %s", names[lacks_h ? PLACEHOLDER_H : PLACEHOLDER_H10], name,
        the_case->h[0]
            ? "whose h is not a whole number of tenths; use {h}, or leave that h out"
            : "which has a due date of its own; use {due_date}, or give the instance an h");
    free(name);
    return false;
}

char *parameter_text(const json_t *value) {
    if (json_is_string(value))
        return copy_text(json_string_value(value));
    if (!json_is_real(value))
        return allocated(json_dumps(value, JSON_ENCODE_ANY));
    const double real = json_real_value(value);
    return real == 0 || fabs(real) >= 1e-4 ? shortest_decimal(real) : format_text("%.15g", real);
}

static char *run_value(placeholder which, const placeholder_values *values) {
    const sweep_case *the_case = values->run->the_case;
    const int64_t integers[PLACEHOLDER_COUNT] = {[PLACEHOLDER_DUE_DATE] = the_case->terms.due_date,
                                                 [PLACEHOLDER_SEED] = values->run->seed,
                                                 [PLACEHOLDER_N] = the_case->instance->n,
                                                 [PLACEHOLDER_K] = the_case->instance->k,
                                                 [PLACEHOLDER_K0] = the_case->instance->k - 1,
                                                 [PLACEHOLDER_H10] =
                                                     llround(10 * strtod(the_case->h, NULL))};
    const char *const texts[PLACEHOLDER_COUNT] = {[PLACEHOLDER_INSTANCE] = values->instance_path,
                                                  [PLACEHOLDER_H] = the_case->h,
                                                  [PLACEHOLDER_ORLIB] = values->orlib_path,
                                                  [PLACEHOLDER_OUTPUT] = values->output_path};
    if (which == PLACEHOLDER_TIME_LIMIT)
        return format_text("%.15g", time_limit_of(values->run->entrant, the_case->instance->n));
    return texts[which] ? copy_text(texts[which]) : format_text("%" PRId64, integers[which]);
}

/* NULL if the braces are to stay as they are. */
static char *value_at(const char *brace, const placeholder_values *values) {
    const placeholder found = placeholder_at(brace);
    if (found == PLACEHOLDER_DIR) {
        char *resolved = realpath(values->config_folder, NULL);
        return resolved ? resolved : absolute_path(values->config_folder);
    }
    if (found != PLACEHOLDER_COUNT)
        return values->run ? run_value(found, values) : NULL;
    const json_t *parameter = parameter_at(values->params, brace);
    return parameter ? parameter_text(parameter) : NULL;
}

char *fill_placeholders(const char *text, const placeholder_values *values) {
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    const char *rest = text;
    for (const char *brace; (brace = next_brace(text, rest));) {
        char *value = value_at(brace, values);
        fprintf(out, "%.*s%s", (int)(brace - rest), rest, value ? value : "{");
        rest = (value ? strchr(brace, '}') : brace) + 1;
        free(value);
    }
    fputs(rest, out);
    return close_buffer(&buffer);
}
