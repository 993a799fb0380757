#include "plan/submissions/file_name.h"

#include "base/files.h"
#include "input/words/titles.h"
#include "plan/submissions/matching.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* What a number of a name may stand for. */
static const char parts[] = "nkh";
enum {
    PART_COUNT = 3
};

typedef struct {
    const char *text[PART_COUNT];
    size_t length[PART_COUNT];
    size_t count;
} last_numbers;

/* The length of the digits at `text`, with the decimals of an h such as 0.6 or 0,6. */
static size_t number_length(const char *text) {
    const size_t whole = strspn(text, DIGITS);
    if (whole != 1 || text[0] != '0' || (text[1] != '.' && text[1] != ','))
        return whole;
    const size_t decimals = strspn(text + 2, DIGITS);
    return decimals > 0 ? 2 + decimals : whole;
}

char *h_in_name(const char *text, size_t length) {
    const size_t whole = strspn(text, DIGITS);
    const bool tenths = length == 1 || text[0] == '0';
    char *plain = whole < length ? format_text("%.*s.%.*s", (int)whole, text,
                                               (int)(length - whole - 1), text + whole + 1)
                                 : format_text("%.*se-%zu", (int)length, text,
                                               tenths ? (length > 1 ? length - 1 : 1) : 2);
    char *h = shortest_decimal(strtod(plain, NULL));
    free(plain);
    return h;
}

bool may_be_case(const sweep_experiment *experiment, stated_case stated) {
    stated.k.value += stated.k.value == 0;
    return match_case(experiment, &stated).count > 0;
}

static last_numbers find_numbers(const char *name) {
    last_numbers found = {0};
    for (name += strcspn(name, DIGITS); *name; name += strcspn(name, DIGITS)) {
        if (found.count == PART_COUNT) {
            found = (last_numbers){
                {found.text[1], found.text[2]}, {found.length[1], found.length[2]}, 2};
        }
        found.text[found.count] = name;
        name += found.length[found.count++] = number_length(name);
    }
    return found;
}

/* `order` says what each number is, such as "nkh". The caller frees h. */
static stated_case assign_numbers(const last_numbers *found, const char *order) {
    stated_case stated = {0};
    for (size_t i = 0; i < found->count; i++) {
        if (order[i] == 'h')
            stated.h = h_in_name(found->text[i], found->length[i]);
        else
            *(order[i] == 'n' ? &stated.n : &stated.k) =
                (claim){true, strtoll(found->text[i], NULL, 10)};
    }
    return stated;
}

static bool fits_order(const sweep_experiment *experiment, const char *name, const char *order) {
    const last_numbers found = find_numbers(name);
    const stated_case stated = assign_numbers(&found, order);
    const bool fits = found.count == PART_COUNT && may_be_case(experiment, stated);
    free(stated.h);
    return fits;
}

/* The last numbers, one for each letter of `order`. */
static last_numbers keep_last(last_numbers found, const char *order) {
    while (found.count > strlen(order))
        found = (last_numbers){
            {found.text[1], found.text[2]}, {found.length[1], found.length[2]}, found.count - 1};
    return found;
}

static char *write_pattern(const char *name, const char *order) {
    const last_numbers found = keep_last(find_numbers(name), order);
    text_buffer buffer;
    FILE *out = open_buffer(&buffer);
    const char *rest = name;
    for (size_t i = 0; i < found.count; i++) {
        fprintf(out, "%.*s{%c}", (int)(found.text[i] - rest), rest, order[i]);
        rest = found.text[i] + found.length[i];
    }
    fputs(rest, out);
    return close_buffer(&buffer);
}

char *pattern_of_name(const char *name, const stated_case *stated) {
    const last_numbers found = find_numbers(name);
    const stated_case read = assign_numbers(&found, parts);
    const bool fits = !stated->instance && found.count == PART_COUNT &&
                      read.n.value == stated->n.value && is_same_text(read.h, stated->h);
    free(read.h);
    return fits ? write_pattern(name, parts) : NULL;
}

static bool suggest_pattern(const char *name, const char *usual, const char *order, failure *why) {
    char *pattern = write_pattern(name, order), *other = write_pattern(name, usual);
    char *word = shell_word(pattern);
    describe_failure(why,
                     "the name %s can be read two ways: as %s or as %s; say which with --pattern, "
                     "such as %s",
                     name, other, pattern, word);
    free(word);
    free(other);
    free(pattern);
    return false;
}

bool check_number_order(const sweep_experiment *experiment, char *const *names, size_t count,
                        failure *why) {
    static const char *const orders[] = {"nkh", "nhk", "hnk", "knh", "khn", "hkn"};
    size_t most = 0, best = 0, example = 0;
    for (size_t o = 0; o < COUNT_OF(orders) && most < count; o++) {
        size_t fitting = 0, only_so = 0;
        for (size_t i = count; i-- > 0;) {
            const bool fits = fits_order(experiment, names[i], orders[o]);
            fitting += fits;
            only_so = fits && o > 0 && !fits_order(experiment, names[i], orders[0]) ? i : only_so;
        }
        if (fitting > most) {
            most = fitting;
            best = o;
            example = only_so;
        }
    }
    return best == 0 || suggest_pattern(names[example], parts, orders[best], why);
}

/* The letter n, k or h that stands alone before a number, as in "h6" and "h=0.6"; or 0. */
static char letter_before(const char *name, const char *number) {
    const char *letter = number - (number > name && strchr("=_-", number[-1]));
    if (letter == name || (letter - 1 > name && isalpha((unsigned char)letter[-2])))
        return 0;
    const char *part = strchr(parts, tolower((unsigned char)letter[-1]));
    if (!part)
        return '\0';
    return *part;
}

bool has_lettered_numbers(const char *name) {
    const last_numbers found = find_numbers(name);
    bool lettered = found.count == PART_COUNT;
    for (size_t i = 0; lettered && i < PART_COUNT; i++)
        lettered = letter_before(name, found.text[i]) == parts[i];
    return lettered;
}

/* What the letters in the name say that its numbers are. Those without one take the rest in turn.
 */
static void order_by_letters(const char *name, const last_numbers *found,
                             char order[PART_COUNT + 1]) {
    for (size_t i = 0; i < PART_COUNT; i++) {
        const char letter = letter_before(name, found->text[i]);
        if (letter && !memchr(order, letter, PART_COUNT))
            order[i] = letter;
    }
    for (size_t i = 0, next = 0; i < PART_COUNT; i++)
        for (; !order[i]; next++)
            if (!memchr(order, parts[next], PART_COUNT))
                order[i] = parts[next];
}

/* Such as orders.sol, orders_0.4.txt or plant-2-0.4.txt: after the name come h, or k and h. */
static bool read_own_name(const sweep_experiment *experiment, const char *file,
                          stated_case *stated) {
    size_t longest = 0;
    for (size_t i = 0; i < experiment->instance_count; i++) {
        const sweep_instance *instance = &experiment->instances[i];
        const size_t length = instance->generated ? 0 : name_length_in(instance, file);
        if (length > longest && !isalnum((unsigned char)file[length]))
            longest = length;
    }
    const last_numbers found = find_numbers(file + longest);
    /* With nothing after the name, it may be the instance's own file. */
    const bool is_instance = !file[longest] && stem_length(file) < longest;
    if (longest == 0 || is_instance)
        return false;
    *stated = assign_numbers(&found, parts + PART_COUNT - found.count);
    stated->instance = copy_start(file, longest);
    if (found.count == 1 && !may_be_case(experiment, *stated)) {
        free(stated->h);
        stated->h = NULL;
        stated->due_date = (claim){true, strtoll(found.text[0], NULL, 10)};
    }
    return true;
}

name_outcome read_plain_name(const sweep_experiment *experiment, const char *name,
                             submitted_result *result, failure *why) {
    if (read_own_name(experiment, base_name(name), &result->the_case))
        return NAME_READ;
    const last_numbers found = find_numbers(name);
    if (found.count < PART_COUNT)
        return NAME_UNRELATED;
    char order[PART_COUNT + 1] = {0};
    order_by_letters(name, &found, order);
    if (strcmp(order, parts) != 0 && fits_order(experiment, name, order) &&
        !suggest_pattern(name, parts, order, why))
        return NAME_AMBIGUOUS;
    result->the_case = assign_numbers(&found, parts);
    result->the_case.names_benchmark = mentions_benchmark(name, result->the_case.n);
    return NAME_READ;
}

void complete_case(const reading_options *given, submitted_result *result) {
    stated_case *stated = &result->the_case;
    if (!stated->n.given && !stated->instance)
        stated->n = given->n;
    if (!stated->k.given && given->k.given) {
        stated->k = given->k;
        result->k_from_one = true;
    }
    if (!stated->h && !stated->due_date.given && given->h)
        stated->h = copy_text(given->h);
}

/* A number before those may be a student's, unless it could be an n that --given would override. */
static bool may_be_left_out(const sweep_experiment *experiment, const char *name,
                            const char *number, const char *order) {
    const stated_case size = {.n = {true, strtoll(number, NULL, 10)}};
    return order[0] == 'n' && !letter_before(name, number) && !may_be_case(experiment, size);
}

static bool read_in_order(const sweep_experiment *experiment, const char *name,
                          const reading_options *given, const char *order,
                          submitted_result *result) {
    const last_numbers all = find_numbers(name), found = keep_last(all, order);
    if (found.count < strlen(order))
        return false;
    for (size_t i = 0; i < all.count - found.count; i++)
        if (!may_be_left_out(experiment, name, all.text[i], order))
            return false;
    for (size_t i = 0; i < found.count; i++) {
        const char letter = letter_before(name, found.text[i]);
        const bool is_size = found.text[i] - name >= 3 && !strncasecmp(found.text[i] - 3, "sch", 3);
        if ((letter && letter != order[i]) || (is_size && order[i] != 'n'))
            return false;
    }
    stated_case *stated = &result->the_case;
    *stated = assign_numbers(&found, order);
    stated->names_benchmark = mentions_benchmark(name, stated->n);
    complete_case(given, result);
    return stated->n.given && stated->k.given && stated->h && may_be_case(experiment, *stated);
}

name_outcome read_short_name(const sweep_experiment *experiment, const char *name,
                             const reading_options *given, submitted_result *result, failure *why) {
    static const char *const orders[] = {"nk", "nh", "kh", "n", "k", "h", ""};
    const char *chosen = NULL;
    for (size_t o = 0; o < COUNT_OF(orders); o++) {
        submitted_result reading = {0};
        if (!read_in_order(experiment, name, given, orders[o], &reading)) {
            free_result(&reading);
        } else if (chosen) {
            free_result(&reading);
            (void)suggest_pattern(name, chosen, orders[o], why);
            return NAME_AMBIGUOUS;
        } else {
            chosen = orders[o];
            *result = reading;
        }
    }
    return chosen ? NAME_READ : NAME_UNRELATED;
}
