#include "core/vee.h"

#include "core/order.h"

#include <stdlib.h>

/* Sums over a run of consecutive jobs. C is a job's completion time from the start of the run. */
typedef struct {
    int64_t count, p, a, b;
    int64_t ac, bc; /* of a * C and b * C */
} sums;

typedef struct {
    int32_t slot[2]; /* tardy, early */
    bool early;
    bool remembered_early;
    bool listed; /* in `changed` */
} placement;

struct cdd_vee {
    const cdd_job *jobs;
    int32_t n;
    /* The tree's root is node 1, and node i has the children 2i and 2i + 1. Node 2 spans the early
     * branch and node 3 the tardy one; slot s is node `leaves` + s. */
    sums *tree;
    int32_t leaves;
    int32_t *order[2]; /* the job of each slot: tardy, early */
    placement *placements;
    int32_t *move; /* the jobs flipped by the last split or swap */
    int32_t move_size;
    int32_t *changed; /* the jobs flipped since the sequence was remembered */
    int32_t changed_size;
};

enum {
    ROOT = 1,
    EARLY_BRANCH = 2
};

static inline sums join(const sums *left, const sums *right) {
    return (sums){left->count + right->count,
                  left->p + right->p,
                  left->a + right->a,
                  left->b + right->b,
                  left->ac + right->ac + right->a * left->p,
                  left->bc + right->bc + right->b * left->p};
}

static sums sums_of(const cdd_job *job) {
    return (sums){1, job->p, job->a, job->b, job->a * job->p, job->b * job->p};
}

/* Puts a job into its slot (sign 1) or takes it out (sign -1). On the way up, each node changes by
 * the job's own terms and its effect on the jobs after it, so no node waits for another. */
static inline void change_slot(cdd_vee *vee, int32_t slot, const cdd_job *job, int64_t sign) {
    const int64_t p = sign * job->p, a = sign * job->a, b = sign * job->b;
    int64_t ac = a * job->p, bc = b * job->p;
    for (size_t node = (size_t)vee->leaves + (size_t)slot;; node /= 2) {
        sums *own = &vee->tree[node];
        *own = (sums){own->count + sign, own->p + p,   own->a + a,
                      own->b + b,        own->ac + ac, own->bc + bc};
        if (node == ROOT)
            return;
        const sums *sibling = &vee->tree[node ^ 1];
        const int64_t before = -(int64_t)(node & 1); /* all ones if the sibling runs first */
        ac += ((sibling->p & before) * a) + ((sibling->a & ~before) * p);
        bc += ((sibling->p & before) * b) + ((sibling->b & ~before) * p);
    }
}

static void place_jobs(cdd_vee *vee, const int32_t *sequence, int32_t early_count) {
    for (int32_t i = 0; i < vee->n; i++) {
        vee->placements[vee->order[true][i]].slot[true] = i;
        vee->placements[vee->order[false][i]].slot[false] = vee->leaves / 2 + i;
    }
    for (int32_t i = 0; i < vee->n; i++) {
        placement *place = &vee->placements[sequence[i]];
        place->early = place->remembered_early = i < early_count;
        vee->tree[vee->leaves + place->slot[place->early]] = sums_of(&vee->jobs[sequence[i]]);
    }
    for (size_t node = (size_t)vee->leaves - 1; node >= ROOT; node--)
        vee->tree[node] = join(&vee->tree[2 * node], &vee->tree[2 * node + 1]);
}

cdd_vee *cdd_vee_create(const cdd_job *jobs, int32_t n, const int32_t *sequence,
                        int32_t early_count) {
    cdd_vee *vee = malloc(sizeof *vee);
    if (!vee)
        return NULL;
    int32_t leaves = 2;
    while (leaves < 2 * n)
        leaves *= 2;
    *vee = (cdd_vee){
        .jobs = jobs,
        .n = n,
        .tree = calloc(2 * (size_t)leaves, sizeof(sums)),
        .leaves = leaves,
        .order = {cdd_order(jobs, n, CDD_RISING_P_OVER_B),
                  cdd_order(jobs, n, CDD_FALLING_P_OVER_A)},
        .placements = calloc((size_t)n, sizeof(placement)),
        .move = malloc((size_t)n * sizeof(int32_t)),
        .changed = malloc((size_t)n * sizeof(int32_t)),
    };
    if (!vee->tree || !vee->order[0] || !vee->order[1] || !vee->placements || !vee->move ||
        !vee->changed) {
        cdd_vee_free(vee);
        return NULL;
    }
    place_jobs(vee, sequence, early_count);
    return vee;
}

void cdd_vee_free(cdd_vee *vee) {
    if (!vee)
        return;
    free(vee->tree);
    free(vee->order[0]);
    free(vee->order[1]);
    free(vee->placements);
    free(vee->move);
    free(vee->changed);
    free(vee);
}

int32_t cdd_vee_early_count(const cdd_vee *vee) {
    return (int32_t)vee->tree[EARLY_BRANCH].count;
}

int64_t cdd_vee_early_time(const cdd_vee *vee) {
    return vee->tree[EARLY_BRANCH].p;
}

int32_t cdd_vee_job_at(const cdd_vee *vee, int32_t position) {
    int64_t skip = position;
    int32_t node = ROOT;
    while (node < vee->leaves) {
        node *= 2;
        const bool go_right = vee->tree[node].count <= skip;
        skip -= vee->tree[node].count * go_right;
        node += go_right;
    }
    const int32_t slot = node - vee->leaves;
    const int32_t half = vee->leaves / 2;
    return slot < half ? vee->order[true][slot] : vee->order[false][slot - half];
}

/* The sums over the jobs that end within `room`. */
static inline sums ending_within(const cdd_vee *vee, int64_t room) {
    if (vee->tree[ROOT].p <= room)
        return vee->tree[ROOT];
    sums prefix = {0};
    for (int32_t node = ROOT; node < vee->leaves;) {
        node *= 2;
        if (prefix.p + vee->tree[node].p <= room)
            prefix = join(&prefix, &vee->tree[node++]);
    }
    return prefix;
}

int64_t cdd_vee_cost(const cdd_vee *vee, int64_t room) {
    const sums early = ending_within(vee, room);
    const sums *all = &vee->tree[ROOT];
    return (early.a * room - early.ac) + ((all->bc - early.bc) - (all->b - early.b) * room);
}

/* Finds the first job at which a, summed up to it, reaches b, summed after it. */
int64_t cdd_vee_best_room(const cdd_vee *vee, int64_t due_date) {
    int64_t missing = vee->tree[ROOT].b;
    if (missing == 0)
        return 0;
    int64_t room = 0;
    int32_t node = ROOT;
    while (node < vee->leaves) {
        node *= 2;
        const sums *left = &vee->tree[node];
        if (left->a + left->b < missing) {
            missing -= left->a + left->b;
            room += left->p;
            node++;
        }
    }
    room += vee->tree[node].p;
    return room < due_date ? room : due_date;
}

void cdd_vee_flip(cdd_vee *vee, int32_t job) {
    placement *place = &vee->placements[job];
    change_slot(vee, place->slot[place->early], &vee->jobs[job], -1);
    place->early = !place->early;
    change_slot(vee, place->slot[place->early], &vee->jobs[job], 1);
    if (!place->listed)
        vee->changed[vee->changed_size++] = job;
    place->listed = true;
}

/* Notes the jobs that change branch when the first `count` positions become the early ones. */
static void plan_split(cdd_vee *vee, int32_t count) {
    const int32_t tip = cdd_vee_early_count(vee);
    vee->move_size = 0;
    for (int32_t i = count < tip ? count : tip; i < (count < tip ? tip : count); i++)
        vee->move[vee->move_size++] = cdd_vee_job_at(vee, i);
}

/* Adds a job to the planned move, or takes it out if it is in. */
static void plan_flip(cdd_vee *vee, int32_t job) {
    int32_t i = 0;
    while (i < vee->move_size && vee->move[i] != job)
        i++;
    if (i == vee->move_size)
        vee->move[vee->move_size++] = job;
    else
        vee->move[i] = vee->move[--vee->move_size];
}

static void flip_move(cdd_vee *vee) {
    for (int32_t i = 0; i < vee->move_size; i++)
        cdd_vee_flip(vee, vee->move[i]);
}

void cdd_vee_split(cdd_vee *vee, int64_t room) {
    plan_split(vee, (int32_t)ending_within(vee, room).count);
    flip_move(vee);
}

void cdd_vee_swap(cdd_vee *vee, int32_t early_position, int32_t tardy_position, int64_t room) {
    const int32_t leaving = cdd_vee_job_at(vee, early_position);
    const int32_t joining = cdd_vee_job_at(vee, tardy_position);
    int32_t count = (int32_t)ending_within(vee, room).count;
    /* The swap shifts only the completion times from the first position to before the second. */
    if (count >= early_position && count <= tardy_position) {
        const int64_t shift = vee->jobs[joining].p - vee->jobs[leaving].p;
        count = (int32_t)ending_within(vee, room - shift).count;
        count = count < early_position ? early_position : count;
        count = count > tardy_position ? tardy_position : count;
    }
    plan_split(vee, count);
    if (count > early_position && count <= tardy_position) {
        plan_flip(vee, leaving);
        plan_flip(vee, joining);
    }
    flip_move(vee);
}

void cdd_vee_undo(cdd_vee *vee) {
    flip_move(vee);
    vee->move_size = 0;
}

void cdd_vee_remember(cdd_vee *vee) {
    while (vee->changed_size > 0) {
        placement *place = &vee->placements[vee->changed[--vee->changed_size]];
        place->remembered_early = place->early;
        place->listed = false;
    }
}

void cdd_vee_recall(const cdd_vee *vee, int32_t *sequence) {
    for (int32_t early = 1; early >= 0; early--)
        for (int32_t i = 0; i < vee->n; i++)
            if (vee->placements[vee->order[early][i]].remembered_early == early)
                *sequence++ = vee->order[early][i];
}
