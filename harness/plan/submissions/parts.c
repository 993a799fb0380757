#include "plan/submissions/parts.h"

#include "base/sorting.h"
#include "input/text/field.h"
#include "plan/submissions/files.h"

#include <string.h>

enum {
    LONGEST_PART_LABEL = 120 /* in bytes; it leaves room for the path's label */
};

typedef struct {
    char *name; /* "" for the results that nothing sets apart */
    submission entered;
} entrant_part;

typedef struct {
    entrant_part *parts;
    size_t count;
} entrant_parts;

typedef struct {
    const submission *entered;
    entrant_parts *found;
    size_t entry_count;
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

static void free_parts(entrant_parts *found) {
    for (size_t i = 0; i < found->count; i++) {
        free(found->parts[i].name);
        free_submission(&found->parts[i].entered);
    }
    free(found->parts);
    *found = (entrant_parts){0};
}

/* Takes the name. */
static size_t find_part(entrant_parts *found, json_t *numbers, char *name) {
    const size_t number = number_key(numbers, name);
    if (number < found->count) {
        free(name);
        return number;
    }
    found->parts = grow(found->parts, found->count, sizeof *found->parts);
    found->parts[found->count].name = name;
    return found->count++;
}

/* Adds the text to the name of each entry's part, in the parts that are to be divided. */
static bool divide(partition *work, origin_text *text_in, failure *why) {
    entrant_parts finer = {0};
    json_t *numbers = json_object();
    const char *last_text = NULL;
    size_t last_part = 0, number = 0;
    for (size_t i = 0; i < work->entry_count && finer.count <= MAX_ENTRANTS; i++) {
        const size_t part = work->part_of[i];
        const char *name = work->found->parts[part].name;
        const char *text = work->is_divided[part] ? text_in(origin_at(work->entered, i)) : NULL;
        if (i == 0 || part != last_part || !is_same_text(text, last_text))
            number =
                find_part(&finer, numbers,
                          format_text("%s%s%s", name, name[0] && text ? " " : "", or_empty(text)));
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
    for (size_t i = 0; i < work->entry_count; i++) {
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
    return COMPARE(x->key, y->key);
}

/* Marks the parts in which tables with different titles hold one case: within a file, or else under
 * one seed. Files that their seeds tell apart are runs, whatever their titles. */
static void mark_differing_titles(partition *work, bool within_file) {
    const submission *entered = work->entered;
    keyed_entry *keyed = allocate(total_entries(entered), sizeof *keyed);
    size_t count = 0;
    for (size_t i = 0; i < total_entries(entered); i++) {
        const submitted_result *result = result_at(entered, i);
        if (result && result->is_file)
            continue;
        const claim within = within_file ? (claim){true, (int64_t)origin_at(entered, i)->file}
                             : result    ? result->seed
                                         : (claim){0};
        const uint64_t key = hash_claim(hash_case_at(entered, i), within);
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
    mark_differing_titles(work, true);
    mark_differing_titles(work, false);
    return divide(work, title_in, why);
}

/* Moves the results and means to at least one part, by {entrant}, then by method, then by title.
 * Fails, without a place, at more than MAX_ENTRANTS. */
static bool split_submission(submission *entered, entrant_parts *found, failure *why) {
    *found = (entrant_parts){grow(NULL, 0, sizeof *found->parts), 1};
    found->parts[0].name = copy_text("");
    partition work = {.entered = entered,
                      .found = found,
                      .entry_count = total_entries(entered),
                      .part_of = allocate(total_entries(entered), sizeof *work.part_of)};
    const bool ok = work.entry_count == 0 || find_parts(&work, why);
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

static void take_part(sweep_entrant *entrant, entrant_part *part) {
    imported_results *imported = &entrant->imported;
    move_submission(&part->entered, &imported->entered);
    imported->shown = part->name[0] ? format_text("%s (%s)", imported->source, part->name)
                                    : copy_text(imported->source);
}

/* The entry's key "entrant" names the one to keep. */
static bool choose_part(sweep_entrant *entrant, entrant_parts *found, const char *name,
                        failure *why) {
    for (size_t i = 0; i < found->count; i++) {
        if (strcmp(found->parts[i].name, name) == 0) {
            take_part(entrant, &found->parts[i]);
            return true;
        }
    }
    if (found->count == 1 && !found->parts[0].name[0])
        return FAIL(why, "it holds only one entrant; remove the key \"entrant\"");
    describe_failure(why, "there is no entrant \"%s\"; choose one of ", name);
    for (size_t i = 0; i < found->count; i++)
        extend_failure(why, "%s\"%s\"", i ? ", " : "", found->parts[i].name);
    return false;
}

static char *shorten(const char *name) {
    size_t length = strlen(name);
    if (length > LONGEST_PART_LABEL)
        for (length = LONGEST_PART_LABEL; (name[length] & 0xc0) == 0x80;)
            length--;
    return copy_start(name, length);
}

static char *label_part(const char *name) {
    return is_valid_name(name) ? copy_text(name) : shorten(name);
}

void replace_label(const sweep_experiment *experiment, sweep_entrant *entrant) {
    char *stem = shorten(entrant->label + strspn(entrant->label, " ")), *label = NULL;
    for (size_t number = 1; !label || find_label(experiment, label); number++) {
        free(label);
        label = format_text("%s%s(%zu)", stem, stem[0] ? " " : "", number);
    }
    add_unplaced_fault(&entrant->imported.entered,
                       format_text("%s: its label is taken, too long or too blank, so it goes by "
                                   "\"%s\"; rename it",
                                   entrant->imported.source, label));
    free(stem);
    free(entrant->label);
    entrant->label = label;
}

/* Right after the entrant at `place`, with the same entry. */
static void insert_sibling(sweep_experiment *experiment, size_t place) {
    add_entrant(experiment, ENTRANT_IMPORTED);
    sweep_entrant *entrant = &experiment->entrants[place];
    memmove(entrant + 1, entrant, (experiment->entrant_count - place - 1) * sizeof *entrant);
    entrant[1].label = copy_text(entrant->label);
    entrant[1].entry = json_copy(entrant->entry);
    json_incref(entrant->params);
    entrant[1].imported = (imported_results){.source = copy_text(entrant->imported.source),
                                             .pattern = copy_or_null(entrant->imported.pattern)};
}

/* Each part becomes an entrant whose entry names it, so that the manifest's config repeats the
 * experiment. The first keeps the path's notices and faults. */
static bool split_entrant(sweep_experiment *experiment, size_t *place, bool *is_named_part,
                          failure *why) {
    const char *chosen =
        json_string_value(json_object_get(experiment->entrants[*place].entry, "entrant"));
    entrant_parts found;
    failure cause;
    if (!split_submission(&experiment->entrants[*place].imported.entered, &found, &cause) ||
        !(chosen || experiment->entrant_count + found.count - 1 <= MAX_ENTRANTS ||
          FAIL(&cause, "more than %d entrants in all; grade them in groups", MAX_ENTRANTS))) {
        sweep_entrant *entrant = &experiment->entrants[*place];
        locate_failure(&cause, "%s", entrant->imported.source);
        refuse_path(entrant, &cause);
        entrant->imported.shown = copy_text(entrant->imported.source);
        free_parts(&found);
        return true;
    }
    /* Where nothing could be read, the fault says more than that the name is not there. */
    const submission *entered = &experiment->entrants[*place].imported.entered;
    if (chosen && entered->fault_count > 0 && total_entries(&found.parts[0].entered) == 0)
        chosen = NULL;
    const bool ok = !chosen || choose_part(&experiment->entrants[*place], &found, chosen, why);
    for (size_t i = 0; ok && !chosen && i < found.count; i++) {
        if (i > 0)
            insert_sibling(experiment, (*place)++);
        sweep_entrant *entrant = &experiment->entrants[*place];
        take_part(entrant, &found.parts[i]);
        is_named_part[*place] = found.parts[i].name[0];
        if (found.count > 1 || is_named_part[*place])
            json_object_set_new(entrant->entry, "entrant", json_string(found.parts[i].name));
    }
    free_parts(&found);
    return ok || FAIL_AT(why, "%s", experiment->entrants[*place].imported.source);
}

/* A part goes by its name, after its path's label if another entrant has that name too. */
static void label_parts(sweep_experiment *experiment, const bool *is_named_part) {
    char **plain = allocate(experiment->entrant_count, sizeof *plain);
    for (size_t e = 0; e < experiment->entrant_count; e++)
        plain[e] = is_named_part[e] ? label_part(json_string_value(json_object_get(
                                          experiment->entrants[e].entry, "entrant")))
                                    : copy_text(experiment->entrants[e].label);
    for (size_t e = 0; e < experiment->entrant_count; e++) {
        bool collides = false;
        for (size_t other = 0; is_named_part[e] && other < experiment->entrant_count; other++)
            collides |= other != e && strcmp(plain[e], plain[other]) == 0;
        char *of_path = experiment->entrants[e].label;
        experiment->entrants[e].label =
            collides ? format_text("%s: %s", of_path, plain[e]) : copy_text(plain[e]);
        free(of_path);
    }
    for (size_t e = 0; e < experiment->entrant_count; e++) {
        sweep_entrant *entrant = &experiment->entrants[e];
        size_t namesakes = 0;
        for (size_t other = 0; is_named_part[e] && other < experiment->entrant_count; other++)
            namesakes += strcmp(entrant->label, experiment->entrants[other].label) == 0;
        if (is_named_part[e] && (namesakes > 1 || !is_valid_name(entrant->label)))
            replace_label(experiment, entrant);
        free(plain[e]);
    }
    free(plain);
}

bool split_entrants(sweep_experiment *experiment, failure *why) {
    bool is_named_part[MAX_ENTRANTS] = {0};
    for (size_t e = 0; e < experiment->entrant_count; e++)
        if (is_from_files(&experiment->entrants[e]) &&
            !split_entrant(experiment, &e, is_named_part, why))
            return false;
    label_parts(experiment, is_named_part);
    return true;
}
