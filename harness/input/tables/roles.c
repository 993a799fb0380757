/* Giving the columns their roles. */
#include "input/tables/finding.h"

#include "input/words/values.h"

#include <string.h>
#include <strings.h>

enum {
    CELLS_SAMPLED = 1000
};

/* A column keeps its first role; but the names of an instance's jobs may be a schedule's sequence.
 */
static void give_role(input_table *found, input_column *chosen, size_t option) {
    const column_role role = found->kind->options->columns[option].role;
    if (chosen->named.strength == STRENGTH_NAMED && chosen->named.role != role &&
        found->kind->use != FOR_SCHEDULES)
        return;
    chosen->named = (meaning){.role = role, .strength = STRENGTH_NAMED};
    chosen->is_grid = false;
    found->options_used |= (option_set)1 << option;
}

void apply_options(input_table *found) {
    const table_kind *kind = found->kind;
    for (size_t i = 0; i < found->width; i++)
        if (found->columns[i].named.strength == STRENGTH_NAMED)
            found->columns[i].named = look_up(found->columns[i].heading, kind->roles);
    for (size_t o = 0; o < kind->options->column_count; o++) {
        const column_option *option = &kind->options->columns[o];
        /* A number that counts the instance's columns does not count a solution's. */
        const role_set roles =
            kind->roles &
            (option->number && kind->use == FOR_SCHEDULES ? ~JOB_ROLES : ~(role_set)0);
        if (!(roles & ROLE_BIT(option->role)))
            continue;
        bool is_exact = false;
        for (size_t i = 0; i < found->width; i++)
            is_exact |= strcmp(found->columns[i].heading, option->text) == 0;
        for (EACH_COLUMN(head, found))
            if (option->number ? head->cell + 1 == option->number
                : is_exact     ? strcmp(head->heading, option->text) == 0
                               : is_same_heading(head->heading, option->text))
                give_role(found, head, o);
    }
}

void use_column(input_table *found, input_column *chosen, column_role role) {
    found->of[role] = chosen;
    chosen->named.role = role;
    chosen->is_used = true;
}

static bool is_rival(const input_column *best, const input_column *other) {
    if (best->named.role == ROLE_NAME && best->named.strength != STRENGTH_NAMED)
        return false;
    /* Beside "earliness penalty", "earliness" may well be how early a schedule has the job. */
    const char *word = best->heading + strcspn(best->heading, " _-");
    return other->named.strength == best->named.strength ||
           (best->named.strength == STRENGTH_EXACT && (!*word || strchr("([", word[1])) &&
            has_word(best->heading, "early earliness tardy tardiness late lateness ") &&
            has_word(other->heading, "pen penalty penalties weight weights rate per unit "));
}

bool choose_column(input_table *found, column_role role, failure *why) {
    input_column *best = NULL, *end = found->columns + found->width;
    for (input_column *head = found->columns; head < end; head++)
        if (head->named.role == role && !head->is_grid &&
            (!best || head->named.strength > best->named.strength ||
             (head->named.strength == best->named.strength && head->named.rank < best->named.rank)))
            best = head;
    for (const input_column *other = found->columns; best && other < end; other++) {
        if (other == best || other->named.role != role || other->is_grid || !is_rival(best, other))
            continue;
        const input_column *first = other < best ? other : best,
                           *second = other < best ? best : other;
        char *one = option_for(found, first, role), *two = option_for(found, second, role);
        describe_failure(why, "both \"%.80s\" and \"%.80s\" could be %s; say which, with %s or %s",
                         first->heading, second->heading, role_title(role), one, two);
        free(one);
        free(two);
        show_table(found, why);
        return false;
    }
    if (best)
        use_column(found, best, role);
    return true;
}

match_strength summary_strength(const char *label) {
    return strpbrk(label, "0123456789") ? STRENGTH_NONE
                                        : look_up(label, ROLE_BIT(ROLE_SUMMARY)).strength;
}

/* A word such as "Mean" stands where the case should. */
bool is_summary_row(const input_table *found, size_t row) {
    bool is_first = true;
    for (EACH_COLUMN(head, found)) {
        const char *text = cell_in(found, row, head);
        const bool names_case = !head->is_grid && ROLE_BIT(head->named.role) & CASE_ROLES;
        const bool leads =
            is_first &&
            (!head->heading[0] || head->is_grid || found->heading_row == NO_ROW ||
             strchr(head->heading, '=') || !cell_at(found->page, row, head->cell + 1)[0]);
        const bool is_plainly_total =
            is_first && summary_strength(text) == STRENGTH_EXACT && head->named.role == ROLE_METHOD;
        if (is_plainly_total || (text[0] && (names_case || leads) && summary_strength(text)))
            return true;
        is_first &= !text[0];
    }
    return false;
}

bool holds_values(const input_table *found, size_t row) {
    const size_t first = found->first_cell, count = found->page->rows[row].count;
    size_t i = first;
    while (i < count && i < found->end_cell && !cell_at(found->page, row, i)[0])
        i++;
    return found->page->rows[row].kind == ROW_ORDINARY && i < count && i < found->end_cell &&
           !is_summary_row(found, row);
}

bool counts_rows(const input_table *found, const input_column *candidate, int64_t first,
                 int64_t period) {
    int64_t position = 0, number;
    for (size_t row = found->first_row; row < found->end_row; row++) {
        if (!holds_values(found, row))
            continue;
        if (!read_count(cell_in(found, row, candidate), 'k', &number) ||
            (number != first + position && (!period || number != first + position % period)))
            return false;
        position++;
    }
    return position > 0;
}

bool is_unexplained(const input_table *found, const input_column *candidate) {
    const bool numbers_rows =
        candidate == found->columns && candidate->heading[strspn(candidate->heading, "#")] == '\0';
    if (candidate->named.role || (numbers_rows && (counts_rows(found, candidate, 0, 0) ||
                                                   counts_rows(found, candidate, 1, 0))))
        return false;
    size_t numbers = 0, others = 0;
    for (size_t row = found->first_row; row < found->end_row && numbers + others < CELLS_SAMPLED;
         row++) {
        const char *text = cell_in(found, row, candidate);
        if (!is_not_entered(text) && holds_values(found, row))
            ++*(is_value(text) ? &numbers : &others);
    }
    return numbers > 0 && numbers >= others;
}

number_marks number_marks_of(const input_table *found, role_set roles, bool are_whole) {
    mark_evidence seen = {0};
    for (EACH_COLUMN(head, found))
        for (size_t row = found->first_row;
             head->is_used && (head->is_grid || roles & ROLE_BIT(head->named.role)) &&
             row < found->end_row;
             row++)
            if (found->page->rows[row].kind == ROW_ORDINARY && !is_summary_row(found, row))
                observe_marks(&seen, cell_in(found, row, head));
    return settle_marks(&seen, found->page->separator, are_whole);
}
