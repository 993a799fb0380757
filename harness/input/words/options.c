#include "input/words/options.h"

#include "base/memory.h"
#include "base/spelling.h"
#include "base/text.h"
#include "input/words/values.h"

#include <string.h>

bool set_column(reading_options *options, const char *role, const char *column, failure *why) {
    const char *names[ROLE_OTHER] = {0};
    column_option added = {0};
    for (column_role known = ROLE_P; known < ROLE_OTHER; known++) {
        names[known - ROLE_P] = role_name(known);
        added.role = strcmp(role, role_name(known)) == 0 ? known : added.role;
    }
    if (!added.role) {
        describe_unknown(why, "role", role, names);
        return false;
    }
    int64_t number = 0;
    if (!column[0] || (parse_integer(column, &number) && number < 1))
        return FAIL(why, "%s needs a heading, or a column's number from 1", role);
    if (options->column_count == MOST_COLUMN_OPTIONS)
        return FAIL(why, "more than %d columns are named; split the table", MOST_COLUMN_OPTIONS);
    added.number = parse_integer(column, &number) ? (size_t)number : 0;
    added.text = copy_text(column);
    options->columns = grow(options->columns, options->column_count, sizeof *options->columns);
    options->columns[options->column_count++] = added;
    return true;
}

bool set_given(reading_options *options, const char *name, const char *value, failure *why) {
    static const char *const names[] = {"n", "k", "h", NULL};
    const bool is_h = strcmp(name, "h") == 0;
    claim *count = strcmp(name, "n") == 0 ? &options->n : &options->k;
    if (!is_h && count == &options->k && strcmp(name, "k") != 0) {
        describe_unknown(why, "name", name, names);
        return false;
    }
    if (is_h ? options->h != NULL : count->given)
        return FAIL(why, "%s is given twice; remove one", name);
    double h;
    if (is_h && (!parse_real(value, &h) || !(h >= 0 && h < 10)))
        return FAIL(why, "h must be a decimal such as 0.4, not \"%.40s\"", value);
    if (is_h)
        options->h = format_h(h);
    else
        count->given = parse_integer(value, &count->value) && count->value >= 1;
    return is_h || count->given ||
           FAIL(why, "%s must be a whole number from 1, not \"%.40s\"", name, value);
}

bool set_values(reading_options *options, const char *values, failure *why) {
    static const char *const names[] = {"costs", "deviations", NULL};
    options->values = strcmp(values, names[0]) == 0   ? ROLE_COST
                      : strcmp(values, names[1]) == 0 ? ROLE_DEVIATION
                                                      : ROLE_NONE;
    if (!options->values)
        describe_unknown(why, "kind of values", values, names);
    return options->values != ROLE_NONE;
}

void free_options(reading_options *options) {
    for (size_t i = 0; i < options->column_count; i++)
        free(options->columns[i].text);
    free(options->columns);
    free(options->h);
    free(options->sheet);
    *options = (reading_options){0};
}

bool check_options_used(const reading_options *options, role_set roles, option_set used,
                        failure *why) {
    for (size_t i = 0; i < options->column_count; i++) {
        const column_option *option = &options->columns[i];
        if (roles & ROLE_BIT(option->role) && !(used >> i & 1))
            return FAIL(
                why, "there is no column \"%.80s\" left to be %s; correct --column %s=%.80s",
                option->text, role_title(option->role), role_name(option->role), option->text);
    }
    return true;
}

#define JOB_COLUMN_ROLES (ROLE_BIT(ROLE_NAME) | ROLE_BIT(ROLE_SEQUENCE))

table_kind kind_for(table_use use, const reading_options *options) {
    static const reading_options none = {0};
    static const role_set roles[][2] = {
        [FOR_JOBS] = {JOB_ROLES, VALUE_ROLES},
        [FOR_SCHEDULES] = {SCHEDULE_ROLES, JOB_COLUMN_ROLES | VALUE_ROLES},
        [FOR_RESULTS] = {RESULT_ROLES, OUTCOME_ROLES}};
    return (table_kind){use, roles[use][0], roles[use][1], options ? options : &none};
}

bool names_table(const table_kind *kind, role_set roles) {
    if (kind->use == FOR_RESULTS)
        return roles & OUTCOME_ROLES && roles & CASE_ROLES & ~ROLE_BIT(ROLE_N);
    return (roles & VALUE_ROLES) == VALUE_ROLES ||
           (kind->use == FOR_SCHEDULES && roles & JOB_COLUMN_ROLES);
}

meaning meaning_of(const table_kind *kind, const char *heading) {
    for (size_t i = 0; i < kind->options->column_count; i++) {
        const column_option *option = &kind->options->columns[i];
        if (kind->roles & ROLE_BIT(option->role) && !option->number &&
            is_same_heading(option->text, heading))
            return (meaning){.role = option->role, .strength = STRENGTH_NAMED};
    }
    return look_up(heading, kind->roles);
}
