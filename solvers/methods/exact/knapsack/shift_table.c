#include "methods/exact/knapsack/shift_table.h"

#include <string.h>

void cdd_widen_table(shift_table *table, int64_t low, int64_t high) {
    low = larger(low, -table->reach);
    high = smaller(high, table->reach);
    if (low > high)
        return;
    if (table->low > table->high) {
        table->low = low;
        table->high = low - 1;
    }
    table->loops->fill(table->cost + low, table->low - low, OVER_SLACK);
    table->loops->fill(table->cost + table->high + 1, high - table->high, OVER_SLACK);
    table->budget->work += larger(table->low - low, 0) + larger(high - table->high, 0);
    table->low = smaller(table->low, low);
    table->high = larger(table->high, high);
}

void cdd_trim_table(shift_table *table) {
    while (table->low <= table->high && table->cost[table->low] > table->slack)
        table->low++;
    while (table->low <= table->high && table->cost[table->high] > table->slack)
        table->high--;
}

void cdd_copy_table(shift_table *to, const shift_table *from) {
    to->low = from->low;
    to->high = from->high;
    if (from->low <= from->high)
        memcpy(to->cost + to->low, from->cost + from->low,
               (size_t)(from->high - from->low + 1) * sizeof(int64_t));
}

void cdd_add_move(shift_table *table, int64_t shift, int64_t cost) {
    int64_t first = larger(table->low, -table->reach - shift);
    int64_t last = smaller(table->high, table->reach - shift);
    while (first <= last && table->cost[first] + cost > table->slack)
        first++;
    while (first <= last && table->cost[last] + cost > table->slack)
        last--;
    table->budget->work += WORK_TO_RUN_LAYER + (table->high - table->low) / SHIFTS_PER_WORK;
    if (first > last)
        return;
    cdd_widen_table(table, first + shift, last + shift);
    table->loops->move(table->cost + first, last - first + 1, shift, cost);
}

int64_t cdd_join_tables(const shift_table *before, const shift_table *after, int64_t shift) {
    const int64_t first = larger(before->low, after->low - shift);
    const int64_t last = smaller(before->high, after->high - shift);
    if (first > last)
        return OVER_SLACK;
    before->budget->work += (last - first) / SHIFTS_PER_WORK;
    return before->loops->least_sum(before->cost + first, after->cost + (first + shift),
                                    last - first + 1);
}
