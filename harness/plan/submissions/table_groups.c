#include "plan/submissions/table_groups.h"

#include "base/paths.h"
#include "base/sorting.h"
#include "base/text.h"
#include "input/text/field.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static bool is_same_origin(const result_origin *x, const result_origin *y) {
    return x->file == y->file && is_same_text(x->method, y->method) &&
           is_same_text(x->title, y->title);
}

static table_group *find_group(table_groups *all, json_t *numbers, size_t entry) {
    const submission *entered = all->entered;
    const result_origin *origin = origin_at(entered, entry);
    char *key =
        format_text("%zu\n%s\n%s", origin->file, or_empty(origin->method), or_empty(origin->title));
    const size_t number = number_key(numbers, key);
    free(key);
    if (number == all->count) {
        all->groups = grow(all->groups, all->count, sizeof *all->groups);
        all->groups[all->count++] = (table_group){.origin = origin,
                                                  .path = all->files[origin->file].path,
                                                  .place = place_at(entered, entry)};
    }
    return &all->groups[number];
}

table_groups group_tables(submission *entered, const table_file *files) {
    table_groups all = {.entered = entered, .files = files};
    json_t *numbers = json_object();
    table_group *group = NULL;
    for (size_t entry = 0; entry < total_entries(entered); entry++) {
        const submitted_result *result = result_at(entered, entry);
        if (result && result->is_file)
            continue;
        if (!group || !is_same_origin(group->origin, origin_at(entered, entry)))
            group = find_group(&all, numbers, entry);
        group->entries = grow(group->entries, group->entry_count, sizeof *group->entries);
        group->entries[group->entry_count++] = entry;
        group->has_sequences |= result && result->sequence;
    }
    json_decref(numbers);
    return all;
}

void skip_group(const table_groups *all, table_group *group, const char *reason) {
    const char *method = group->origin->method;
    group->is_skipped = true;
    add_notice(all->entered, format_text("%s: skipped %zu result%s%s%s, %s", group->place,
                                         group->entry_count, plural(group->entry_count),
                                         method ? " of " : "", or_empty(method), reason));
}

static void remove_faults(const table_groups *all) {
    submission *entered = all->entered;
    bool *is_dropped = allocate(entered->file_count, sizeof *is_dropped);
    for (const table_group *group = all->groups; group < all->groups + all->count; group++)
        is_dropped[group->origin->file] = true;
    for (const table_group *group = all->groups; group < all->groups + all->count; group++)
        is_dropped[group->origin->file] &= group->is_skipped;
    size_t kept = 0;
    for (size_t file = 0; file < entered->file_count; file++) {
        for (size_t i = all->files[file].first_fault; i < all->files[file].end_fault; i++) {
            if (is_dropped[file])
                free(entered->faults[i]);
            else
                entered->faults[kept++] = entered->faults[i];
        }
    }
    entered->fault_count = kept;
    free(is_dropped);
}

void remove_skipped(table_groups *all) {
    remove_faults(all);
    bool *is_removed = allocate(total_entries(all->entered), sizeof *is_removed);
    for (table_group *group = all->groups; group < all->groups + all->count; group++) {
        for (size_t i = 0; i < group->entry_count; i++)
            is_removed[group->entries[i]] = group->is_skipped;
        free(group->entries);
    }
    remove_entries(all->entered, is_removed);
    free(is_removed);
    free(all->groups);
}

bool differ_only_in_digits(const char *x, const char *y) {
    for (;; x++, y++) {
        while (isdigit((unsigned char)*x))
            x++;
        while (isdigit((unsigned char)*y))
            y++;
        if (*x != *y || !*x)
            return *x == *y;
    }
}

/* An entry, among those with the same case and value. */
typedef struct {
    uint64_t key;
    size_t entry;
    const table_group *group;
    const table_group *taken_by; /* the last group for one of whose entries it stood */
    size_t next;                 /* in the first with its key: where the search goes on */
} indexed_entry;

typedef struct {
    const submission *entered;
    indexed_entry *entries; /* by key */
    size_t count;
} entry_index;

bool is_export(const char *path) {
    return is_any_of(extension_of(path), TEXTS(".xlsx", ".xlsm", ".ods", ".json", ".jsonl"));
}

/* Of the jobs alone, whatever stands between them. */
static uint64_t hash_sequence(uint64_t hash, const char *text) {
    static const char marks[] = " ,;->[](){}\"'";
    for (text += strspn(text, marks); *text; text += strspn(text, marks)) {
        const size_t length = strcspn(text, marks);
        hash = hash_text(hash_bytes(hash, text, length), "");
        text += length;
    }
    return hash;
}

static uint64_t key_of(const submission *entered, size_t entry) {
    const submitted_result *result = result_at(entered, entry);
    const char *entrant = origin_at(entered, entry)->entrant;
    const uint64_t hash = hash_text(hash_case_at(entered, entry), or_empty(entrant));
    if (!result)
        return hash_bytes(hash, &entered->means[entry - entered->result_count].deviation_pct,
                          sizeof(double));
    if (result->cost.given)
        return hash_bytes(hash_claim(hash, result->cost), &result->cost_places,
                          sizeof result->cost_places);
    return hash_sequence(hash, or_empty(result->sequence));
}

static bool claims_agree(claim x, claim y) {
    return !x.given || !y.given || x.value == y.value;
}

static bool texts_agree(const char *x, const char *y) {
    return !x || !y || strcmp(x, y) == 0;
}

/* Two methods, or two numbered runs, may well reach the same costs. But another format words a
 * title in its own way. */
static bool may_be_copies(const table_group *x, const table_group *y) {
    return !differ_only_in_digits(x->path, y->path) &&
           texts_agree(x->origin->method, y->origin->method) &&
           (texts_agree(x->origin->title, y->origin->title) ||
            strcasecmp(extension_of(x->path), extension_of(y->path)) != 0);
}

/* Beyond their keys. Both are NULL for means. */
static bool results_agree(const submitted_result *x, const submitted_result *y) {
    return !x || !y ||
           (claims_agree(x->seed, y->seed) && claims_agree(x->start, y->start) &&
            (!x->sequence || !y->sequence ||
             hash_sequence(HASH_START, x->sequence) == hash_sequence(HASH_START, y->sequence)));
}

static size_t count_keys_below(const entry_index *index, uint64_t key, bool or_equal) {
    size_t low = 0;
    for (size_t high = index->count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (index->entries[middle].key < key || (or_equal && index->entries[middle].key == key))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Each entry stands for at most one of a group's. Returns the group that has it, or NULL. */
static const table_group *take_original(const entry_index *index, const table_group *copy,
                                        size_t entry) {
    const uint64_t key = key_of(index->entered, entry);
    const size_t below = count_keys_below(index, key, false);
    const size_t count = count_keys_below(index, key, true) - below;
    indexed_entry *alike = &index->entries[below];
    for (size_t tried = 0; tried < count; tried++) {
        indexed_entry *other = &alike[alike->next++ % count];
        if (!other->group->is_skipped && other->taken_by != copy &&
            may_be_copies(copy, other->group) &&
            results_agree(result_at(index->entered, entry),
                          result_at(index->entered, other->entry))) {
            other->taken_by = copy;
            return other->group;
        }
    }
    return NULL;
}

static void skip_if_copy(const table_groups *all, const entry_index *index, table_group *group) {
    const table_group *original = NULL;
    const bool has_results = result_at(all->entered, group->entries[0]);
    /* Means beside results only sum them up. */
    for (size_t i = 0;
         i < group->entry_count && (!has_results || result_at(all->entered, group->entries[i]));
         i++) {
        original = take_original(index, group, group->entries[i]);
        if (!original)
            return;
    }
    char *reason = format_text("as a copy of %s", original ? original->path : "");
    skip_group(all, group, reason);
    free(reason);
}

static int compare_keys(const void *left, const void *right) {
    const indexed_entry *x = left, *y = right;
    if (x->key != y->key)
        return COMPARE(x->key, y->key);
    return COMPARE(x->entry, y->entry);
}

enum {
    PREFERENCES = 4
};

/* Of two copies, the one with schedules stays, and else the plain table. */
static int32_t preference_for(const table_group *group) {
    return 2 * group->has_sequences + !is_export(group->path);
}

void skip_copies(table_groups *all) {
    if (all->entered->file_count < 2)
        return;
    entry_index index = {all->entered, allocate(total_entries(all->entered), sizeof *index.entries),
                         0};
    for (const table_group *group = all->groups; group < all->groups + all->count; group++)
        for (size_t i = 0; i < group->entry_count; i++)
            index.entries[index.count++] =
                (indexed_entry){.key = key_of(all->entered, group->entries[i]),
                                .entry = group->entries[i],
                                .group = group};
    qsort(index.entries, index.count, sizeof *index.entries, compare_keys);
    for (int32_t preference = 0; preference < PREFERENCES; preference++)
        for (size_t g = all->count; g-- > 0;)
            if (!all->groups[g].is_skipped && preference_for(&all->groups[g]) == preference)
                skip_if_copy(all, &index, &all->groups[g]);
    free(index.entries);
}
