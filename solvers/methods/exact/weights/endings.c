#include "methods/exact/weights/endings.h"

#include "methods/exact/weights/room_price.h"

#include <string.h>

enum {
    MOST_ENDINGS = 1 << 18,
    WORK_PER_ENDING = 12,
    WORK_TO_FIND = 60
};

endings cdd_no_endings(const weight_chain *path, int64_t price) {
    return (endings){
        .path = path, .price = price, .depth = path->ways.size + 1, .least_slope = UNREACHED};
}

void cdd_free_endings(endings *known) {
    search_budget *budget = &known->path->tree->budget;
    cdd_release(budget, known->arrivals, table_bytes(known->path));
    cdd_release(budget, known->memory, 2 * known->capacity * sizeof(ending));
}

static void find_arrivals(const weight_chain *path, int64_t price, int64_t *table) {
    table[0] = 0;
    for (const layer *from = path->ways.layers; from < path->ways.layers + path->ways.size;
         from++) {
        const int64_t own = from->cost + price * path->at->types[from->type_index].p;
        for (int64_t state = from[1].low; state <= from[1].high; state++) {
            const int64_t before = state - from->step;
            table[from[1].first + state] = smaller(
                value_in(table, from, state),
                before < from->low ? UNREACHED
                                   : value_in(table, from, before) + own + from->rise * before);
        }
    }
    path->tree->budget.work += path->work;
}

static bool is_worth_keeping(const endings *known, part_way way) {
    const weight_chain *path = known->path;
    return may_beat_cutoff(path,
                           value_in(known->arrivals, &path->ways.layers[known->depth], way.state) +
                               way.cost + known->price * (way.time - path->at->room));
}

static size_t list_fillers(endings *known, ending *list) {
    const weight_chain *path = known->path;
    const layer *last = &path->ways.layers[known->depth];
    size_t count = 0;
    for (int64_t state = last->low; state <= last->high; state++) {
        const int64_t rate = filler_rate(path, state), slope = rate + known->price;
        const int64_t part = slope < 0 ? path->at->filler_length : 0;
        list[count] = (ending){{state, part, rate * part}, rate};
        if (is_worth_keeping(known, list[count].way)) {
            known->least_slope = smaller(known->least_slope, larger(slope, -slope));
            count++;
        }
    }
    return count;
}

static bool is_before(part_way x, part_way y) {
    return x.state != y.state ? x.state < y.state : x.time < y.time;
}

/* Merges the endings in which the layer's copy is tardy with those in which it is early. */
static size_t list_longer(const endings *known, ending *list) {
    const layer *from = &known->path->ways.layers[known->depth];
    const int64_t p = known->path->at->types[from->type_index].p;
    size_t count = 0;
    for (size_t tardy = 0, early = 0; tardy < known->count || early < known->count;) {
        ending next = known->list[early < known->count ? early : tardy];
        next.way.state -= from->step;
        next.way.time += p;
        if (early == known->count ||
            (tardy < known->count && !is_before(next.way, known->list[tardy].way))) {
            next = known->list[tardy++];
        } else {
            next.way.cost += from->cost + from->rise * next.way.state;
            early++;
        }
        if (!is_worth_keeping(known, next.way))
            continue;
        if (count > 0 && !is_before(list[count - 1].way, next.way) &&
            list[count - 1].rate == next.rate)
            list[count - 1].way.cost = smaller(list[count - 1].way.cost, next.way.cost);
        else
            list[count++] = next;
    }
    return count;
}

static bool enlarge(endings *known, size_t capacity) {
    search_budget *budget = &known->path->tree->budget;
    ending *memory = cdd_reserve(budget, 2 * capacity * sizeof *memory);
    if (!memory)
        return false;
    if (known->count > 0)
        memcpy(memory, known->list, known->count * sizeof *memory);
    cdd_release(budget, known->memory, 2 * known->capacity * sizeof *memory);
    known->list = known->memory = memory;
    known->capacity = capacity;
    return true;
}

void cdd_lengthen_endings(endings *known) {
    const weight_chain *path = known->path;
    search_budget *budget = &path->tree->budget;
    const layer *last = &path->ways.layers[path->ways.size];
    const bool is_first = !known->arrivals;
    if (is_first && (known->arrivals = cdd_reserve(budget, table_bytes(path))))
        find_arrivals(path, known->price, known->arrivals);
    const size_t most = is_first ? (size_t)(last->high - last->low + 1) : 2 * known->count + 1;
    known->is_full = !known->arrivals || (most > known->capacity && !enlarge(known, 2 * most));
    if (known->is_full)
        return;
    ending *list = known->memory + (known->list == known->memory ? known->capacity : 0);
    known->depth--;
    known->count = is_first ? list_fillers(known, list) : list_longer(known, list);
    known->list = list;
    known->is_full = known->count > MOST_ENDINGS || known->depth == 1;
    budget->work += WORK_TO_FIND + WORK_PER_ENDING * (int64_t)most;
}

/* The filler moves by what the time falls short of the room, or exceeds it. */
static bool fits(const endings *known, part_way start, const ending *end) {
    const weight_chain *path = known->path;
    const int64_t moved = path->at->room - start.time - end->way.time;
    const int64_t part = moved + (end->rate + known->price < 0 ? path->at->filler_length : 0);
    return part >= 0 && part <= path->at->filler_length &&
           may_beat_cutoff(path, start.cost + end->way.cost + end->rate * moved);
}

bool cdd_has_ending(const endings *known, part_way start, int64_t bound) {
    const weight_chain *path = known->path;
    const wide slack = (wide)(path->tree->cutoff - 1) * path->scale - path->fixed - bound;
    int64_t reach = path->at->filler_length;
    if ((wide)reach * known->least_slope > slack)
        reach = (int64_t)(slack / larger(known->least_slope, 1));
    const int64_t time = path->at->room - start.time;
    const part_way first = {start.state, time - reach, 0}, last = {start.state, time + reach, 0};
    size_t place = 0;
    for (size_t end = known->count; place < end;) {
        const size_t middle = place + (end - place) / 2;
        if (is_before(known->list[middle].way, first))
            place = middle + 1;
        else
            end = middle;
    }
    path->tree->budget.work += WORK_TO_FIND;
    for (; place < known->count && !is_before(last, known->list[place].way); place++) {
        path->tree->budget.work += WORK_PER_ENDING / 2;
        if (fits(known, start, &known->list[place]))
            return true;
    }
    return false;
}
