#include "input/jobs/builder.h"

#include "base/sorting.h"
#include "base/text.h"
#include "input/words/values.h"

#include <string.h>

enum {
    MOST_INSTANCES = 1000000,
    MOST_PLACES = 9
};

/* The table is searched for what its marks mean only once a number does not show it. */
static number_kind read_amount(instance_builder *builder, const char *text, decimal *value) {
    const number_kind kind = read_decimal(text, builder->marks, value);
    if (kind != NUMBER_AMBIGUOUS || builder->marks_are_settled)
        return kind;
    builder->marks =
        number_marks_of(builder->jobs_table, VALUE_ROLES | ROLE_BIT(ROLE_DUE_DATE), false);
    builder->marks_are_settled = true;
    return read_decimal(text, builder->marks, value);
}

static bool refuse_amount(const char *text, number_kind kind, decimal value, const char *title,
                          failure *why) {
    if (!text[0])
        return FAIL(why, "%s is empty or missing; fill it in, or remove the job", title);
    if (kind == NUMBER_NONE)
        return FAIL(why, "%s is \"%.40s\", %s", title, text, explain_non_number(text));
    if (kind == NUMBER_AMBIGUOUS)
        return FAIL(why,
                    "%s is %.40s, which is ambiguous: the mark may separate thousands or decimals; "
                    "write thousands without it, or decimals with a fourth place",
                    title, text);
    if (kind != NUMBER_HUGE && value.digits <= 0)
        return FAIL(why, "%s is %.40s, %s", title, text,
                    value.digits < 0 ? "which is negative; correct it"
                                     : "but must be above 0; remove the job");
    return FAIL(why,
                "%s is %.40s, beyond the limit of %d units of its last place; round it, or use a "
                "larger unit",
                title, text, CDD_MAX_VALUE);
}

/* Gives the earlier jobs' times, or their penalties, more places. */
static bool refine(instance_builder *builder, bool of_times, int32_t places) {
    int32_t *current = of_times ? &builder->scale.time_places : &builder->scale.weight_places;
    for (; *current < places; ++*current) {
        for (cdd_job *job = builder->jobs; job <= builder->jobs + builder->n; job++) {
            if ((of_times ? job->p : job->a > job->b ? job->a : job->b) > CDD_MAX_VALUE / 10)
                return false;
            *job = of_times ? (cdd_job){10 * job->p, job->a, job->b}
                            : (cdd_job){job->p, 10 * job->a, 10 * job->b};
        }
    }
    return true;
}

static bool read_value(instance_builder *builder, const char *text, column_role role,
                       failure *why) {
    const char *title = role_title(role), *all = role == ROLE_P ? "times" : "penalties";
    decimal value;
    const number_kind kind = read_amount(builder, text, &value);
    if (kind > NUMBER_FRACTION || value.digits < (role == ROLE_P) ||
        (value.digits > CDD_MAX_VALUE && value.places <= MOST_PLACES))
        return refuse_amount(text, kind, value, title, why);
    if (value.places > MOST_PLACES || !refine(builder, role == ROLE_P, value.places))
        return FAIL(why,
                    "%s is %.40s, whose %d decimal places do not fit: the %s may have up to %d, "
                    "and be up to %d units of the last; round it",
                    title, text, (int)value.places, all, MOST_PLACES, CDD_MAX_VALUE);
    const int32_t places =
        role == ROLE_P ? builder->scale.time_places : builder->scale.weight_places;
    int64_t *scaled = value_in(&builder->jobs[builder->n], role);
    return (scale_decimal(value, places, scaled) && *scaled <= CDD_MAX_VALUE) ||
           FAIL(why,
                "%s is %.40s, but other %s have %d decimal places, and it may be up to %d units of "
                "the last; round them",
                title, text, all, (int)places, CDD_MAX_VALUE);
}

/* Text is compared as it stands, so that a calendar date can be common too. An empty cell agrees,
 * since people write a common value once. */
static bool agrees(instance_builder *builder, shared_value *shared, const char *text, size_t job) {
    if (!shared->text && text[0])
        *shared = (shared_value){text, job};
    decimal first, this;
    return !text[0] || strcmp(shared->text, text) == 0 ||
           (read_amount(builder, shared->text, &first) <= NUMBER_FRACTION &&
            read_amount(builder, text, &this) <= NUMBER_FRACTION && first.digits == this.digits &&
            first.places == this.places);
}

static bool check_date(instance_builder *builder, column_role role, const char *text, size_t job,
                       failure *why) {
    if (role == ROLE_DUE_DATE)
        return agrees(builder, &builder->due_date, text, job) ||
               FAIL(why,
                    "these jobs have no common due date: job %zu is due at %.40s, but job %zu at "
                    "%.40s. That is a different problem; to give them one, remove the due dates",
                    builder->due_date.job, builder->due_date.text, job, text);
    decimal value;
    const number_kind kind = read_decimal(text, DECIMAL_POINT, &value);
    return (kind == NUMBER_NONE ? agrees(builder, &builder->release, text, job)
                                : kind <= NUMBER_FRACTION && value.digits <= 0) ||
           FAIL(why,
                "job %zu has the release time %.40s, but all jobs must be ready at time 0. That is "
                "a different problem; if they are, remove the release times",
                job, text);
}

bool add_job(instance_builder *builder, size_t row, failure *why) {
    const input_table *jobs = builder->jobs_table;
    if (builder->n == CDD_MAX_JOBS)
        return FAIL_ROW(jobs->sheet, row, why, "more than %d jobs, which is the limit",
                        CDD_MAX_JOBS);
    builder->jobs = grow(builder->jobs, builder->n, sizeof *builder->jobs);
    for (column_role role = ROLE_P; role <= ROLE_RELEASE; role++) {
        if (!jobs->of[role] || role == ROLE_NAME)
            continue;
        const char *text = cell_in(jobs, row, jobs->of[role]);
        if (!(role < ROLE_NAME ? read_value(builder, text, role, why)
                               : check_date(builder, role, text, builder->n + 1, why))) {
            locate_cell(jobs, row, jobs->of[role], why);
            return false;
        }
    }
    if (jobs->of[ROLE_NAME]) {
        builder->names = grow(builder->names, builder->n, sizeof *builder->names);
        builder->names[builder->n] = printable_copy(cell_in(jobs, row, jobs->of[ROLE_NAME]));
    }
    builder->n++;
    return true;
}

/* The dates beside the rows count where no column has them, those of the nearest key alone. */
static bool check_facts(instance_builder *builder, failure *why) {
    const input_table *jobs = builder->jobs_table;
    const sheet_fact *first[ROLE_COUNT] = {0};
    for (size_t i = 0; i < jobs->sheet->fact_count; i++) {
        const sheet_fact *fact = &jobs->sheet->facts[i];
        int64_t count;
        if (fact->is_own && strcmp(fact->key, "n") == 0 && read_whole(fact->text, &count) &&
            count != (int64_t)builder->n)
            return FAIL(why, "the count is %.20s jobs, but there are %zu; correct it", fact->text,
                        builder->n);
        const column_role role = meaning_of(jobs->kind, fact->key).role;
        if ((role != ROLE_DUE_DATE && role != ROLE_RELEASE) || jobs->of[role])
            continue;
        first[role] = first[role] ? first[role] : fact;
        if (fact->is_own != first[role]->is_own)
            continue;
        if (strcmp(fact->key, first[role]->key) != 0 && strcmp(fact->text, first[role]->text) != 0)
            return FAIL(why, "two keys could be %s: \"%.80s\" and \"%.80s\"; remove one",
                        role_title(role), first[role]->key, fact->key);
        if (!check_date(builder, role, fact->text, (size_t)(fact - first[role]) + 1, why))
            return false;
    }
    return true;
}

static void keep_instance(instance_builder *builder, cdd_instance *data) {
    instance_file *found = builder->found;
    found->kept = grow(found->kept, found->kept_count, sizeof *found->kept);
    filed_instance *filed = &found->kept[found->kept_count++];
    *filed = (filed_instance){.k = (int32_t)found->total,
                              .data = data,
                              .scale = builder->scale,
                              .names = builder->names,
                              .n = (int32_t)builder->n};
    builder->names = NULL;
    const char *text = builder->due_date.text;
    filed->has_due_date = text && read_amount(builder, text, &filed->due_date) <= NUMBER_FRACTION &&
                          filed->due_date.digits >= 0 && filed->due_date.digits <= CDD_MAX_TIME;
    filed->unusable_due_date = text && !filed->has_due_date ? copy_text(text) : NULL;
}

bool finish_instance(instance_builder *builder, failure *why) {
    if (builder->found->total == MOST_INSTANCES)
        return FAIL(why, "more than %d instances; split the file", MOST_INSTANCES);
    cdd_instance *data;
    if (!check_facts(builder, why))
        return false;
    if (cdd_instance_create(builder->jobs, (int32_t)builder->n, &data) == CDD_ERROR_OVERFLOW)
        return FAIL(why, "costs could overflow 64 bits; use %s",
                    cost_places(builder->scale) > 0 ? "fewer decimal places"
                                                    : "larger units of time or money");
    const int64_t k = (int64_t)++builder->found->total;
    const instance_choice wanted = builder->wanted;
    if (wanted.count == 0 || bsearch(&k, wanted.ks, wanted.count, sizeof k, compare_integers))
        keep_instance(builder, allocated(data));
    else
        cdd_instance_free(data);
    free_builder(builder);
    *builder = (instance_builder){.jobs_table = builder->jobs_table,
                                  .wanted = wanted,
                                  .found = builder->found,
                                  .marks = builder->marks,
                                  .marks_are_settled = builder->marks_are_settled};
    return true;
}

static void free_names(char **names, size_t count) {
    for (size_t j = 0; names && j < count; j++)
        free(names[j]);
    free(names);
}

void free_builder(instance_builder *builder) {
    free_names(builder->names, builder->n);
    free(builder->jobs);
}

void free_instance_file(instance_file *found) {
    for (size_t i = 0; i < found->kept_count; i++) {
        cdd_instance_free(found->kept[i].data);
        free_names(found->kept[i].names, (size_t)found->kept[i].n);
        free(found->kept[i].unusable_due_date);
    }
    free(found->kept);
}
