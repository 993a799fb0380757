#include "fuzz.h"

#include "input/results/results_table.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    /* Odd sizes also name columns, by heading and by number. */
    reading_options options = {0};
    submission entered = {0};
    failure why;
    if (size % 2 &&
        !(set_column(&options, "cost", "x", &why) && set_column(&options, "cost", "4", &why) &&
          set_column(&options, "k", "1", &why) && set_given(&options, "n", "10", &why)))
        abort();
    const bool read = parse_results("input", copy_bytes(data, size), &options, (name_facts){0},
                                    &entered, &why) == TABLE_READ;
    if (read ? entered.notice_count == 0
             : entered.result_count + entered.mean_count + entered.fault_count > 0)
        abort();
    for (size_t i = 0; i < entered.result_count; i++) {
        const submitted_result *result = &entered.results[i];
        if (!result->fault && !result->cost.given && !result->sequence)
            abort();
    }
    free_submission(&entered);
    free_options(&options);
    return 0;
}
