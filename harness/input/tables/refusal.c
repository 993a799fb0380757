/* Saying how a table was seen, and which option would settle it. */
#include "input/tables/table.h"

#include "base/text.h"

#include <string.h>

enum {
    MOST_SHOWN = 20,
    SHOWN_LENGTH = 24,
    MOST_OFFERS = 3
};

char *option_for(const input_table *found, const input_column *candidate, column_role role) {
    bool by_number = !candidate->heading[0] || parse_integer(candidate->heading, &(int64_t){0}) ||
                     strpbrk(candidate->heading, "\n\t") || strlen(candidate->heading) > 60;
    for (EACH_COLUMN(other, found))
        by_number |= other != candidate && strcmp(other->heading, candidate->heading) == 0;
    char *word =
        by_number ? format_text("%zu", candidate->cell + 1) : shell_word(candidate->heading);
    char *option = format_text("--column %s=%s", role_name(role), word);
    free(word);
    return option;
}

/* With as many free columns as missing roles, they are paired in order. For one role, each is an
 * alternative. */
void offer_columns(const input_table *found, role_set missing, failure *why) {
    const bool is_choice = __builtin_popcount(missing) == 1;
    const input_column *end = found->columns + found->width;
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    size_t offers = 0;
    for (const input_column *head = found->columns; head < end && missing && offers < MOST_OFFERS;
         head++) {
        if (!is_unexplained(found, head))
            continue;
        char *option = option_for(found, head, (column_role)__builtin_ctz(missing));
        fprintf(out, "%s%s", offers++ == 0 ? "" : is_choice ? " or " : " ", option);
        free(option);
        missing &= is_choice ? missing : missing - 1;
    }
    for (missing = is_choice && offers > 0 ? 0 : missing; missing; missing &= missing - 1)
        fprintf(out, "%s--column %s=HEADING", offers++ ? " " : "",
                role_name((column_role)__builtin_ctz(missing)));
    char *offered = close_buffer(&buffer);
    const failure cause = *why;
    describe_failure(why, "%s; name %s, as in %s", cause.text,
                     is_choice ? "the column" : "the columns", offered);
    free(offered);
}

/* Padded to a number of characters, and not of bytes. */
static void write_shown(FILE *out, const char *text, size_t width) {
    char *line = printable_copy(text);
    size_t size = 0, length = 0;
    for (; line[size] && length < SHOWN_LENGTH; length++)
        size += character_size(line + size, strlen(line + size));
    fprintf(out, "%.*s%*s", (int)size, line, (int)(width + 2 - length), "");
    free(line);
}

static size_t widen(size_t width, const char *text) {
    const size_t length = count_characters(text);
    return length > SHOWN_LENGTH ? SHOWN_LENGTH : length > width ? length : width;
}

static void write_columns(FILE *out, const input_table *found, size_t row) {
    static const char *const titles[] = {"heading", "first row"};
    const size_t shown = found->width < MOST_SHOWN ? found->width : MOST_SHOWN;
    size_t widths[] = {strlen(titles[0]), strlen(titles[1])};
    for (size_t i = 0; i < shown; i++) {
        widths[0] = widen(widths[0], found->columns[i].heading);
        widths[1] =
            widen(widths[1], row < found->end_row ? cell_in(found, row, &found->columns[i]) : "");
    }
    fprintf(out, "\n  %-6s  %-*s  %-*s  taken for", found->page->column_lines ? "row" : "column",
            (int)widths[0], titles[0], (int)widths[1], titles[1]);
    for (const input_column *head = found->columns; head < found->columns + shown; head++) {
        fprintf(out, "\n  %6zu  ", head->cell + 1);
        write_shown(out, head->heading, widths[0]);
        write_shown(out, row < found->end_row ? cell_in(found, row, head) : "", widths[1]);
        if (head->is_grid)
            fprintf(out, "the values at %s=%g", role_name(head->named.role), head->grid_value);
        else
            fputs(head->named.is_fallback && head->named.role == ROLE_COST
                      ? "a bound or a best cost"
                      : role_name(head->named.role),
                  out);
    }
    if (shown < found->width)
        fprintf(out, "\n  and %zu more", found->width - shown);
}

void show_table(const input_table *found, failure *why) {
    const sheet *page = found->page;
    const size_t top = found->heading_row != NO_ROW ? found->heading_row : found->first_row;
    size_t row = found->first_row;
    if (row == found->end_row && top + 1 < row)
        row = top + 1;
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    fprintf(out, "%s:%zu: %s", page->name, top < page->row_count ? line_of(page, top, 0) : 1,
            why->text);
    if (found->width > 0)
        write_columns(out, found, row);
    char *text = close_buffer(&buffer);
    describe_failure(why, "%s", text);
    free(text);
}

void describe_cell(const input_table *found, size_t row, const input_column *wrong, failure *why) {
    const failure cause = *why;
    char *place = name_cell(found->page, row, wrong->cell);
    describe_failure(why, wrong->heading[0] ? "%s (%s, \"%.80s\")" : "%s (%s)", cause.text, place,
                     wrong->heading);
    free(place);
}

void locate_cell(const input_table *found, size_t row, const input_column *wrong, failure *why) {
    describe_cell(found, row, wrong, why);
    locate_failure(why, "%s:%zu", found->page->name, line_of(found->page, row, wrong->cell));
}

char *list_ignored(const input_table *found) {
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    size_t count = 0;
    for (EACH_COLUMN(head, found))
        if (!head->is_used && head->heading[0] && !strchr(head->heading, '=') &&
            count++ <= MOST_SHOWN)
            fprintf(out, count > MOST_SHOWN ? ", ..." : "%s\"%.40s\"", count > 1 ? ", " : "",
                    head->heading);
    return close_buffer(&buffer);
}
