#include "plan/submissions/parts.h"

#include "base/memory.h"
#include "model/experiment.h"

#include <string.h>

typedef struct {
    const submission *entered;
    entrant_parts *found;
    size_t *part_of;               /* by entry */
    bool is_divided[MAX_ENTRANTS]; /* by part: whether the next step divides it */
} partition;

typedef const char *origin_text(const result_origin *origin);

static const char *entrant_in(const result_origin *origin) {
    return origin->entrant;
}

static const char *method_in(const result_origin *origin) {
    return origin->method;
}

static const char *title_in(const result_origin *origin) {
    return origin->title;
}

/* Takes the name. */
static size_t find_part(entrant_parts *found, json_t *numbers, char *name) {
    const json_t *number = json_object_get(numbers, name);
    if (number) {
        free(name);
        return (size_t)json_integer_value(number);
    }
    json_object_set_new_nocheck(numbers, name, json_integer((json_int_t)found->count));
    found->parts = grow(found->parts, found->count, sizeof *found->parts);
    found->parts[found->count].name = name;
    return found->count++;
}

/* Adds the text to the name of each entry's part, in the parts that are to be divided. */
static bool divide(partition *work, origin_text *text_in, failure *why) {
    entrant_parts finer = {0};
    json_t *numbers = json_object();
    const char *last_text = NULL;
    size_t last_part = SIZE_MAX, number = 0;
    for (size_t i = 0; i < total_entries(work->entered) && finer.count <= MAX_ENTRANTS; i++) {
        const size_t part = work->part_of[i];
        const char *name = work->found->parts[part].name;
        const char *text = work->is_divided[part] ? text_in(origin_at(work->entered, i)) : NULL;
        if (part != last_part || !is_same_text(text, last_text))
            number = find_part(
                &finer, numbers,
                format_text("%s%s%s", name, name[0] && text ? " " : "", text ? text : ""));
        work->part_of[i] = number;
        last_part = part;
        last_text = text;
    }
    json_decref(numbers);
    free_parts(work->found);
    *work->found = finer;
    memset(work->is_divided, 0, sizeof work->is_divided);
    return finer.count <= MAX_ENTRANTS ||
           FAIL(why, "more than %d entrants; grade them in groups", MAX_ENTRANTS);
}

static void mark_several_methods(partition *work) {
    const char *first[MAX_ENTRANTS] = {0};
    for (size_t i = 0; i < total_entries(work->entered); i++) {
        const size_t part = work->part_of[i];
        const char *method = origin_at(work->entered, i)->method;
        first[part] = first[part] ? first[part] : method;
        work->is_divided[part] |= method && strcmp(method, first[part]) != 0;
    }
}

typedef struct {
    uint64_t key;
    size_t entry;
} keyed_entry;

static int compare_keys(const void *left, const void *right) {
    const keyed_entry *x = left, *y = right;
    return (x->key > y->key) - (x->key < y->key);
}

/* Marks the parts in which tables with different titles hold one case: within a file, or else under
 * one seed. Files that their seeds tell apart are runs, whatever their titles. */
static void mark_rival_titles(partition *work, bool within_file) {
    const submission *entered = work->entered;
    keyed_entry *keyed = allocate(total_entries(entered), sizeof *keyed);
    size_t count = 0;
    for (size_t i = 0; i < total_entries(entered); i++) {
        const submitted_result *result = result_at(entered, i);
        if (result && result->is_file)
            continue;
        const claim scope = within_file ? (claim){true, (int64_t)origin_at(entered, i)->file}
                            : result    ? result->seed
                                        : (claim){0};
        const uint64_t key = hash_claim(hash_case_at(entered, i), scope);
        keyed[count++] = (keyed_entry){hash_bytes(key, &work->part_of[i], sizeof(size_t)), i};
    }
    qsort(keyed, count, sizeof *keyed, compare_keys);
    for (size_t i = 1; i < count; i++)
        work->is_divided[work->part_of[keyed[i].entry]] |=
            keyed[i].key == keyed[i - 1].key &&
            !is_same_text(origin_at(entered, keyed[i].entry)->title,
                          origin_at(entered, keyed[i - 1].entry)->title);
    free(keyed);
}

static bool has_several_titles(const submission *entered) {
    for (size_t i = 1; i < total_entries(entered); i++)
        if (!is_same_text(origin_at(entered, i)->title, origin_at(entered, 0)->title))
            return true;
    return false;
}

static bool find_parts(partition *work, failure *why) {
    work->is_divided[0] = true;
    if (!divide(work, entrant_in, why))
        return false;
    mark_several_methods(work);
    if (!divide(work, method_in, why))
        return false;
    if (!has_several_titles(work->entered))
        return true;
    mark_rival_titles(work, true);
    mark_rival_titles(work, false);
    return divide(work, title_in, why);
}

bool split_submission(submission *entered, entrant_parts *found, failure *why) {
    *found = (entrant_parts){grow(NULL, 0, sizeof *found->parts), 1};
    found->parts[0].name = copy_text("");
    partition work = {.entered = entered,
                      .found = found,
                      .part_of = allocate(total_entries(entered), sizeof *work.part_of)};
    const bool ok = total_entries(entered) == 0 || find_parts(&work, why);
    if (ok) {
        for (size_t i = 0; i < entered->result_count; i++)
            *add_result(&found->parts[work.part_of[i]].entered) = entered->results[i];
        for (size_t i = 0; i < entered->mean_count; i++)
            *add_mean(&found->parts[work.part_of[entered->result_count + i]].entered) =
                entered->means[i];
        entered->result_count = entered->mean_count = 0;
    }
    free(work.part_of);
    return ok;
}

void free_parts(entrant_parts *found) {
    for (size_t i = 0; i < found->count; i++) {
        free(found->parts[i].name);
        free_submission(&found->parts[i].entered);
    }
    free(found->parts);
    *found = (entrant_parts){0};
}
