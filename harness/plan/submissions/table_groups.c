#include "plan/submissions/table_groups.h"

#include "base/files.h"
#include "base/text.h"

#include <ctype.h>
#include <jansson.h>

static bool is_same_origin(const result_origin *x, const result_origin *y) {
    return x->file == y->file && is_same_text(x->method, y->method) &&
           is_same_text(x->title, y->title);
}

static table_group *find_group(table_groups *all, json_t *numbers, size_t entry) {
    const submission *entered = all->entered;
    const result_origin *origin = origin_at(entered, entry);
    char *key = format_text("%zu\n%s\n%s", origin->file, origin->method ? origin->method : "",
                            origin->title ? origin->title : "");
    if (!json_object_get(numbers, key)) {
        json_object_set_new_nocheck(numbers, key, json_integer((json_int_t)all->count));
        all->groups = grow(all->groups, all->count, sizeof *all->groups);
        all->groups[all->count++] = (table_group){.origin = origin,
                                                  .path = all->files[origin->file].path,
                                                  .place = place_at(entered, entry)};
    }
    table_group *group = &all->groups[json_integer_value(json_object_get(numbers, key))];
    free(key);
    return group;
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
                                         method ? " of " : "", method ? method : "", reason));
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
