#include "core/vee/sum_tree.h"

#include <stdlib.h>

/* Sums over a run of consecutive jobs. C is a job's completion time from the start of the run. */
typedef struct {
    int64_t count, p, a, b;
    int64_t ac, bc; /* of a * C and b * C */
} sums;

/* Node i has the children 2i and 2i + 1, and slot s is node `leaves` + s. */
struct cdd_sum_tree {
    size_t leaves;
    sums nodes[];
};

enum {
    ROOT = 1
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

cdd_sum_tree *cdd_sum_tree_create(const cdd_slots *slots) {
    size_t leaves = 2;
    while (leaves < (size_t)slots->count)
        leaves *= 2;
    cdd_sum_tree *tree = calloc(1, sizeof *tree + 2 * leaves * sizeof(sums));
    if (!tree)
        return NULL;
    tree->leaves = leaves;
    for (int32_t slot = 0; slot < slots->count; slot++)
        if (slots->occupied[slot])
            tree->nodes[leaves + (size_t)slot] = sums_of(&slots->jobs[slots->job[slot]]);
    for (size_t node = leaves - 1; node >= ROOT; node--)
        tree->nodes[node] = join(&tree->nodes[2 * node], &tree->nodes[2 * node + 1]);
    return tree;
}

/* Puts a job into its slot (sign 1) or takes it out (sign -1). On the way up, each node changes by
 * the job's own terms and its effect on the jobs after it, so no node waits for another. */
static inline void change_slot(cdd_sum_tree *tree, int32_t slot, const cdd_job *job, int64_t sign) {
    const int64_t p = sign * job->p, a = sign * job->a, b = sign * job->b;
    int64_t ac = a * job->p, bc = b * job->p;
    for (size_t node = tree->leaves + (size_t)slot;; node /= 2) {
        sums *own = &tree->nodes[node];
        *own = (sums){own->count + sign, own->p + p,   own->a + a,
                      own->b + b,        own->ac + ac, own->bc + bc};
        if (node == ROOT)
            return;
        const sums *sibling = &tree->nodes[node ^ 1];
        const int64_t before = -(int64_t)(node & 1); /* all ones if the sibling runs first */
        ac += ((sibling->p & before) * a) + ((sibling->a & ~before) * p);
        bc += ((sibling->p & before) * b) + ((sibling->b & ~before) * p);
    }
}

void cdd_sum_tree_move(cdd_sum_tree *tree, const cdd_job *job, int32_t from, int32_t to) {
    change_slot(tree, from, job, -1);
    change_slot(tree, to, job, 1);
}

int32_t cdd_sum_tree_slot_at(const cdd_sum_tree *tree, int32_t position) {
    int64_t skip = position;
    size_t node = ROOT;
    while (node < tree->leaves) {
        node *= 2;
        const bool go_right = tree->nodes[node].count <= skip;
        skip -= tree->nodes[node].count * go_right;
        node += go_right;
    }
    return (int32_t)(node - tree->leaves);
}

/* The sums over the jobs that end within `room`. */
static inline sums ending_within(const cdd_sum_tree *tree, int64_t room) {
    if (tree->nodes[ROOT].p <= room)
        return tree->nodes[ROOT];
    sums prefix = {0};
    for (size_t node = ROOT; node < tree->leaves;) {
        node *= 2;
        if (prefix.p + tree->nodes[node].p <= room)
            prefix = join(&prefix, &tree->nodes[node++]);
    }
    return prefix;
}

int32_t cdd_sum_tree_count_within(const cdd_sum_tree *tree, int64_t room) {
    return (int32_t)ending_within(tree, room).count;
}

int64_t cdd_sum_tree_cost(const cdd_sum_tree *tree, int64_t room) {
    const sums early = ending_within(tree, room);
    const sums *all = &tree->nodes[ROOT];
    return (early.a * room - early.ac) + ((all->bc - early.bc) - (all->b - early.b) * room);
}

/* Finds the first job at which a, summed up to it, reaches b, summed after it. */
int64_t cdd_sum_tree_best_room(const cdd_sum_tree *tree, int64_t due_date) {
    int64_t missing = tree->nodes[ROOT].b;
    if (missing == 0)
        return 0;
    int64_t room = 0;
    size_t node = ROOT;
    while (node < tree->leaves) {
        node *= 2;
        const sums *left = &tree->nodes[node];
        if (left->a + left->b < missing) {
            missing -= left->a + left->b;
            room += left->p;
            node++;
        }
    }
    room += tree->nodes[node].p;
    return room < due_date ? room : due_date;
}
