#include "store/imports.h"

#include <math.h>
#include <string.h>

static json_t *pack_means(const submission *entered) {
    json_t *means = json_array();
    for (size_t i = 0; i < entered->mean_count; i++) {
        const cell_mean *mean = &entered->means[i];
        json_array_append_new(means,
                              json_pack("{sI ss sf si so}", "n", (json_int_t)mean->n, "h", mean->h,
                                        "deviation_pct", mean->deviation_pct, "decimals",
                                        mean->decimals, "source", pack_text(mean->place)));
    }
    return json_pack("{so}", "means", means);
}

static json_t *pack_runs(const sweep_entrant *entrant) {
    json_t *cases = json_array(), *seeds = entrant->seeded ? json_array() : NULL;
    for (size_t i = 0; i < entrant->run_count; i++) {
        const imported_run *run = &entrant->imported.runs[i];
        json_array_append_new(cases, json_integer((json_int_t)run->case_index));
        if (seeds)
            json_array_append_new(seeds,
                                  run->seed == NO_SEED ? json_null() : json_integer(run->seed));
    }
    return json_pack("{so so*}", "cases", cases, "seeds", seeds);
}

json_t *pack_imports(const sweep_experiment *experiment) {
    json_t *imports = NULL;
    for (const sweep_entrant *entrant = experiment->entrants;
         entrant < experiment->entrants + experiment->entrant_count; entrant++) {
        if (!is_from_files(entrant))
            continue;
        imports = imports ? imports : json_object();
        json_object_set_new(imports, entrant->label,
                            entrant->imported.entered.mean_count > 0
                                ? pack_means(&entrant->imported.entered)
                                : pack_runs(entrant));
    }
    return imports;
}

json_t *pack_message(const char *text) {
    char *printable = copy_text(text);
    make_printable(printable, strlen(printable), true);
    json_t *packed = json_string(printable);
    free(printable);
    return packed;
}

void store_faults(json_t *manifest, const submission *entered) {
    enum {
        MOST_STORED = 1000 /* a table may have millions of broken rows */
    };
    if (entered->fault_count > 0 && !json_object_get(manifest, "faults"))
        json_object_set_new(manifest, "faults", json_array());
    json_t *faults = json_object_get(manifest, "faults");
    for (size_t i = 0; i < entered->fault_count && i < MOST_STORED; i++)
        json_array_append_new(faults, pack_message(entered->faults[i]));
    if (entered->fault_count > MOST_STORED)
        json_array_append_new(faults, json_sprintf("... and %zu more after that one",
                                                   entered->fault_count - MOST_STORED));
}

static bool unpack_mean(const field *entry, cell_mean *mean, failure *why) {
    const field n = member(entry, "n"), h = member(entry, "h");
    const field deviation = member(entry, "deviation_pct"), decimals = member(entry, "decimals");
    const field place = member(entry, "source");
    const char *h_text = "", *place_text = "";
    int64_t decimal_count = 0;
    const bool ok = expect_integer(&n, 1, CDD_MAX_JOBS, &mean->n, why) &&
                    expect_text(&h, &h_text, why) &&
                    expect_number(&deviation, -INFINITY, INFINITY, &mean->deviation_pct, why) &&
                    expect_integer(&decimals, INT32_MIN, INT32_MAX, &decimal_count, why) &&
                    expect_text(&place, &place_text, why);
    mean->decimals = (int32_t)decimal_count;
    mean->h = ok ? copy_text(h_text) : NULL;
    mean->place = ok ? copy_text(place_text) : NULL;
    return ok;
}

static bool unpack_runs(const field *entry, const sweep_experiment *experiment,
                        sweep_entrant *entrant, failure *why) {
    const field cases = member(entry, "cases"), seeds = member(entry, "seeds");
    if (!json_is_array(cases.value))
        return expect_list(&cases, why);
    entrant->seeded = seeds.value != NULL;
    entrant->imported.runs = allocate(json_array_size(cases.value), sizeof *entrant->imported.runs);
    for (size_t i = 0; i < json_array_size(cases.value); i++) {
        const field the_case = element(&cases, i), seed = element(&seeds, i);
        imported_run *run = &entrant->imported.runs[entrant->run_count++];
        int64_t number;
        run->seed = NO_SEED;
        if (!expect_integer(&the_case, i ? (int64_t)run[-1].case_index : 0,
                            (int64_t)experiment->case_count - 1, &number, why) ||
            (seed.value && !json_is_null(seed.value) &&
             !expect_integer(&seed, 0, INT64_MAX, &run->seed, why)))
            return false;
        run->case_index = (size_t)number;
        if (i > 0 && run[-1].case_index == run->case_index && run[-1].seed >= run->seed)
            return FAIL_FIELD(&the_case, why, "the runs are out of order; grade the files again");
    }
    return true;
}

bool unpack_imports(const field *imports, sweep_experiment *experiment, failure *why) {
    bool ok = true;
    for (sweep_entrant *entrant = experiment->entrants;
         ok && entrant < experiment->entrants + experiment->entrant_count; entrant++) {
        if (!is_from_files(entrant))
            continue;
        const field entry = member(imports, entrant->label);
        const field means = member(&entry, "means");
        ok = means.value ? expect_list(&means, why) : unpack_runs(&entry, experiment, entrant, why);
        for (size_t i = 0; ok && i < json_array_size(means.value); i++) {
            const field mean = element(&means, i);
            ok = unpack_mean(&mean, add_mean(&entrant->imported.entered), why);
        }
    }
    return ok;
}
