/* Saying how a table of results was read. */
#include "input/results/layout.h"

#include "input/words/values.h"

#include <inttypes.h>
#include <string.h>

/* A cost whose schedule stands unread beside it is only claimed, and may be false. */
static void offer_sequence(FILE *out, const input_table *cells, const input_column *head) {
    const char *text = cell_in(cells, cells->first_row, head);
    if (is_value(text) || strlen(text) < sizeof "2030-01-31" ||
        text[strspn(text, "0123456789 ,;->[](){}")])
        return;
    char *option = option_for(cells, head, ROLE_SEQUENCE);
    fprintf(out, "; if column %zu holds the schedules, have them checked with %s", head->cell + 1,
            option);
    free(option);
}

char *describe_layout(const result_layout *layout) {
    const input_table *cells = layout->cells;
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    if (layout->across)
        fprintf(out, "a grid of %s with a column for each %s%s",
                layout->holds_means ? "mean deviations" : "costs", role_name(layout->across),
                cells->heading_row == NO_ROW ? ", taken as 0.2, 0.4, 0.6 and 0.8" : "");
    else
        fputs(layout->holds_means ? "rows of mean deviations" : "rows of results", out);
    fputs(layout->n_is_position ? "; n rising every ten rows" : "", out);
    fputs(layout->k_is_position ? "; k from the order of the rows" : "", out);
    for (EACH_COLUMN(head, cells)) {
        if (head->is_used && !head->is_grid && meaning_of(cells->kind, head->heading).role &&
            meaning_of(cells->kind, head->heading).role != layout->across)
            fprintf(out, "; %s from \"%.40s\"", role_title(head->named.role), head->heading);
        else if (head->is_used && !head->is_grid)
            fprintf(out, "; %s from column %zu", role_title(head->named.role), head->cell + 1);
    }
    char *ignored = list_ignored(cells);
    fprintf(out, "%s%s", ignored[0] ? "; ignored: " : "", ignored);
    free(ignored);
    for (EACH_COLUMN(head, cells))
        if (!head->is_used && !cells->of[ROLE_SEQUENCE] && layout->value_columns == 1)
            offer_sequence(out, cells, head);
    return close_buffer(&buffer);
}

char *describe_scope(const result_layout *layout) {
    const title_facts *stated = &layout->held.stated;
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    if (!(layout->told & ROLE_BIT(ROLE_N)))
        fprintf(out, "; n=%" PRId64 " from %s", stated->n.value, layout->held.n_origin);
    if (!(layout->told & ROLE_BIT(ROLE_K)) && !layout->holds_means)
        fprintf(out, "; k=%" PRId64, stated->k.value);
    if (!(layout->told & ROLE_BIT(ROLE_H)))
        fprintf(out, "; h=%g", stated->h);
    return close_buffer(&buffer);
}
