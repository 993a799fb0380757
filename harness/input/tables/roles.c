/* Giving the columns their roles. */
#include "input/tables/finding.h"

#include "base/text.h"
#include "input/words/values.h"

#include <string.h>

enum {
    CELLS_SAMPLED = 1000,
    MOST_OFFERS = 3
};

/* A column keeps its first role; but the names of an instance's jobs may be a schedule's sequence.
 */
static void give_role(input_table *table, input_column *chosen, size_t option) {
    const column_role role = table->kind->options->columns[option].role;
    if (chosen->named.strength == STRENGTH_NAMED && chosen->named.role != role &&
        table->kind->use != FOR_SCHEDULES)
        return;
    chosen->named = (meaning){.role = role, .strength = STRENGTH_NAMED};
    chosen->is_grid = false;
    table->options_used |= (option_set)1 << option;
}

void apply_options(input_table *table) {
    const table_kind *kind = table->kind;
    for (size_t i = 0; i < table->width; i++)
        if (table->columns[i].named.strength == STRENGTH_NAMED)
            table->columns[i].named = look_up(table->columns[i].heading, kind->roles);
    for (size_t o = 0; o < kind->options->column_count; o++) {
        const column_option *option = &kind->options->columns[o];
        /* A number that counts the instance's columns does not count a solution's. */
        const role_set roles =
            kind->roles &
            (option->number && kind->use == FOR_SCHEDULES ? ~JOB_ROLES : ~(role_set)0);
        if (!(roles & ROLE_BIT(option->role)))
            continue;
        bool is_exact = false;
        for (size_t i = 0; i < table->width; i++)
            is_exact |= strcmp(table->columns[i].heading, option->text) == 0;
        for (EACH_COLUMN(column, table))
            if (option->number ? column->cell + 1 == option->number
                : is_exact     ? strcmp(column->heading, option->text) == 0
                               : is_same_heading(column->heading, option->text))
                give_role(table, column, o);
    }
}

void use_column(input_table *table, input_column *chosen, column_role role) {
    table->of[role] = chosen;
    chosen->named.role = role;
    chosen->is_used = true;
}

static bool is_as_likely(const input_column *best, const input_column *other) {
    if (best->named.role == ROLE_NAME && best->named.strength != STRENGTH_NAMED)
        return false;
    /* Beside "earliness penalty", "earliness" may well be how early a schedule has the job. */
    const char *word = best->heading + strcspn(best->heading, " _-");
    return other->named.strength == best->named.strength ||
           (best->named.strength == STRENGTH_EXACT && (!*word || strchr("([", word[1])) &&
            has_word(best->heading, "early earliness tardy tardiness late lateness ") &&
            has_word(other->heading, "pen penalty penalties weight weights rate per unit "));
}

bool choose_column(input_table *table, column_role role, failure *why) {
    input_column *best = NULL, *end = table->columns + table->width;
    for (input_column *column = table->columns; column < end; column++)
        if (column->named.role == role && !column->is_grid &&
            (!best || column->named.strength > best->named.strength ||
             (column->named.strength == best->named.strength &&
              column->named.rank < best->named.rank)))
            best = column;
    for (const input_column *other = table->columns; best && other < end; other++) {
        if (other == best || other->named.role != role || other->is_grid ||
            !is_as_likely(best, other))
            continue;
        const input_column *first = other < best ? other : best,
                           *second = other < best ? best : other;
        char *one = option_for(table, first, role), *two = option_for(table, second, role);
        describe_failure(why, "both \"%.80s\" and \"%.80s\" could be %s; say which, with %s or %s",
                         first->heading, second->heading, role_title(role), one, two);
        free(one);
        free(two);
        show_table(table, why);
        return false;
    }
    if (best)
        use_column(table, best, role);
    return true;
}

match_strength summary_strength(const char *label) {
    return strpbrk(label, DIGITS) ? STRENGTH_NONE : look_up(label, ROLE_BIT(ROLE_SUMMARY)).strength;
}

/* A word such as "Mean" stands where the case should. */
bool is_summary_row(const input_table *table, size_t row) {
    bool is_first = true;
    for (EACH_COLUMN(column, table)) {
        const char *text = cell_in(table, row, column);
        const bool names_case = !column->is_grid && ROLE_BIT(column->named.role) & CASE_ROLES;
        const bool leads =
            is_first &&
            (!column->heading[0] || column->is_grid || table->heading_row == NO_ROW ||
             strchr(column->heading, '=') || !cell_at(table->sheet, row, column->cell + 1)[0]);
        const bool is_plainly_total = is_first && summary_strength(text) == STRENGTH_EXACT &&
                                      column->named.role == ROLE_METHOD;
        if (is_plainly_total || (text[0] && (names_case || leads) && summary_strength(text)))
            return true;
        is_first &= !text[0];
    }
    return false;
}

bool holds_values(const input_table *table, size_t row) {
    const size_t first = table->first_cell, count = table->sheet->rows[row].count;
    size_t i = first;
    while (i < count && i < table->end_cell && !cell_at(table->sheet, row, i)[0])
        i++;
    return table->sheet->rows[row].kind == ROW_ORDINARY && i < count && i < table->end_cell &&
           !is_summary_row(table, row);
}

bool counts_rows(const input_table *table, const input_column *candidate, int64_t first,
                 int64_t period) {
    int64_t position = 0, number;
    for (size_t row = table->first_row; row < table->end_row; row++) {
        if (!holds_values(table, row))
            continue;
        if (!read_count(cell_in(table, row, candidate), 'k', &number) ||
            (number != first + position && (!period || number != first + position % period)))
            return false;
        position++;
    }
    return position > 0;
}

bool is_unexplained(const input_table *table, const input_column *candidate) {
    const bool numbers_rows =
        candidate == table->columns && candidate->heading[strspn(candidate->heading, "#")] == '\0';
    if (candidate->named.role || (numbers_rows && (counts_rows(table, candidate, 0, 0) ||
                                                   counts_rows(table, candidate, 1, 0))))
        return false;
    size_t numbers = 0, others = 0;
    for (size_t row = table->first_row; row < table->end_row && numbers + others < CELLS_SAMPLED;
         row++) {
        const char *text = cell_in(table, row, candidate);
        if (!is_not_entered(text) && holds_values(table, row))
            ++*(is_value(text) ? &numbers : &others);
    }
    return numbers > 0 && numbers >= others;
}

/* With as many free columns as missing roles, they are paired in order. For one role, each is an
 * alternative. */
void offer_columns(const input_table *table, role_set missing, failure *why) {
    const bool is_choice = __builtin_popcount(missing) == 1;
    const input_column *end = table->columns + table->width;
    extend_failure(why, "; name %s, as in ", is_choice ? "the column" : "the columns");
    size_t offers = 0;
    for (const input_column *column = table->columns;
         column < end && missing && offers < MOST_OFFERS; column++) {
        if (!is_unexplained(table, column))
            continue;
        char *option = option_for(table, column, (column_role)__builtin_ctz(missing));
        extend_failure(why, "%s%s", offers++ == 0 ? "" : is_choice ? " or " : " ", option);
        free(option);
        missing &= is_choice ? missing : missing - 1;
    }
    for (missing = is_choice && offers > 0 ? 0 : missing; missing; missing &= missing - 1)
        extend_failure(why, "%s--column %s=HEADING", offers++ ? " " : "",
                       role_name((column_role)__builtin_ctz(missing)));
}

number_marks number_marks_of(const input_table *table, role_set roles, bool are_whole) {
    mark_evidence seen = {0};
    for (EACH_COLUMN(column, table))
        for (size_t row = table->first_row;
             column->is_used && (column->is_grid || roles & ROLE_BIT(column->named.role)) &&
             row < table->end_row;
             row++)
            if (table->sheet->rows[row].kind == ROW_ORDINARY && !is_summary_row(table, row))
                observe_marks(&seen, cell_in(table, row, column));
    return settle_marks(&seen, table->sheet->separator, are_whole);
}
