#include "plan/placeholders.h"

#include "base/files.h"
#include "base/memory.h"
#include "base/spelling.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>

/* First, the braces that belong to a program written inside a command, though they look like a
 * placeholder. `brace` points into `text`, at a name in braces. */

static bool is_word_character(char c) {
    return isalnum((unsigned char)c) || c == '_';
}

/* Of the word that ends before `end`, which may be empty. */
static const char *word_start(const char *text, const char *end) {
    while (end > text && is_word_character(end[-1]))
        end--;
    return end;
}

static const char *skip_back(const char *text, const char *end, const char *characters) {
    while (end > text && strchr(characters, end[-1]))
        end--;
    return end;
}

/* By its form alone: the shell's ${n}, Ruby's #{n} and Python's f"{n}". */
static bool is_interpolated(const char *text, const char *brace) {
    char quote = '\0';
    for (const char *c = text; c < brace; c++) {
        if (*c == quote)
            quote = '\0';
        else if (!quote && c > text && (*c == '"' || *c == '\'') && c[-1] == 'f' &&
                 word_start(text, c) == c - 1)
            quote = *c;
    }
    return quote != '\0' || (brace > text && strchr("$#", brace[-1]));
}

/* The next use, from `from` on, of the name in the braces as a word outside braces; or NULL. */
static const char *find_variable(const char *text, const char *from, const char *brace) {
    const size_t length = strcspn(brace + 1, "}");
    for (const char *c = from; *c; c++)
        if (strncmp(c, brace + 1, length) == 0 && !is_word_character(c[length]) &&
            (c == text || (!is_word_character(c[-1]) && !strchr("{\\", c[-1]))))
            return c;
    return NULL;
}

/* Whether `call` is a call of Python's format that supplies the name. */
static bool formats_name(const char *text, const char *call, const char *brace) {
    if (strncmp(call, ".format_map(", strlen(".format_map(")) == 0)
        return find_variable(text, text, brace);
    if (strncmp(call, ".format(", strlen(".format(")) != 0)
        return false;
    size_t depth = 0;
    for (const char *c = strchr(call, '('); *c; c++) {
        depth = depth + (*c == '(') - (*c == ')');
        if (depth == 0)
            break;
        if (depth > 1 || !strchr("(,", *c))
            continue;
        const char *argument = c + 1 + strspn(c + 1, " \n");
        if (strncmp(argument, "**", 2) == 0)
            return find_variable(text, text, brace);
        const char *after = argument + strcspn(argument, " =,)");
        after += strspn(after, " ");
        if (find_variable(text, argument, brace) == argument && after[0] == '=' && after[1] != '=')
            return true;
    }
    return false;
}

/* As in row = "{k}"; row.format(k=1). */
static bool is_formatted_later(const char *text, const char *opening, const char *brace) {
    const char *equals = skip_back(text, opening, " ");
    if (equals == text || equals[-1] != '=')
        return false;
    const char *end = skip_back(text, equals - 1, " "), *start = word_start(text, end);
    const size_t length = (size_t)(end - start);
    for (const char *call = strstr(brace, ".format"); call; call = strstr(call + 1, ".format")) {
        const char *receiver = word_start(text, call);
        if (length > 0 && receiver + length == call && strncmp(receiver, start, length) == 0 &&
            formats_name(text, call, brace))
            return true;
    }
    return false;
}

/* Looks only at the nearest quotes, since a shell line may wrap the program in others. */
static bool is_in_template(const char *text, const char *brace, const char *quote) {
    const char *closing = strstr(brace, quote), *inside = brace;
    while (inside > text && inside[-1] != quote[0])
        inside--;
    if (!closing || inside == text)
        return false;
    const char *quotes = skip_back(text, inside, quote), *opening = skip_back(text, quotes, "\\");
    const char *prefix = word_start(text, opening);
    const size_t length = (size_t)(opening - prefix);
    const bool is_f_string =
        length > 0 && strspn(prefix, "fFrR") == length && strcspn(prefix, "fF") < length;
    const char *after = closing + (inside - quotes == 3 ? strspn(closing, quote) : 1);
    return (is_f_string && find_variable(text, text, brace)) ||
           formats_name(text, after + strspn(after, " )"), brace) ||
           is_formatted_later(text, opening, brace);
}

/* The name of the variable in $name{k}, or NULL. */
static const char *subscripted_name(const char *text, const char *brace) {
    const char *name = word_start(text, brace);
    return name > text && name < brace && name[-1] == '$' ? name : NULL;
}

/* A shell could mean $name and then a placeholder, but would neither declare it nor assign to it.
 */
static bool is_perl_key(const char *text, const char *brace) {
    const char *name = subscripted_name(text, brace);
    if (!name)
        return brace - text > 2 && strncmp(brace - 2, "->", 2) == 0 &&
               subscripted_name(text, brace - 2);
    char *declared = format_text("%%%.*s", (int)(brace - name), name);
    char *element = format_text("$%.*s", (int)(strchr(brace, '}') + 1 - name), name);
    bool found = strstr(text, declared);
    for (const char *use = text; !found && (use = strstr(use, element));) {
        use += strlen(element);
        found = use[strspn(use, " ")] == '=';
    }
    free(declared);
    free(element);
    return found;
}

/* The program gives the name a value itself, as in "{k}".format(k=k) and Perl's $best->{k}. */
static bool is_filled_by_program(const char *text, const char *brace) {
    return is_in_template(text, brace, "\"") || is_in_template(text, brace, "'") ||
           is_perl_key(text, brace);
}

/* Whether the text is code in which the braces could have a meaning that is not known here. */
static bool may_be_code(const char *text, const char *brace) {
    return strchr(text, '(') || subscripted_name(text, brace) ||
           (strpbrk(text, " ;") && find_variable(text, text, brace));
}

/* The placeholders themselves. */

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
    char *name = copy_start(brace + 1, length);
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
        char *typed = copy_start(brace, length);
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

char *fill_without_run(const char *text, const sweep_experiment *experiment,
                       const sweep_entrant *entrant) {
    return fill_placeholders(text, &(placeholder_values){.config_folder = experiment->folder,
                                                         .params = entrant->params});
}
