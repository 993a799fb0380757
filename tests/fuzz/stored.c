/* The input as a baseline, and as a line of the oldest fixture's runs.jsonl. */
#include "fuzz.h"

#include "gate/run_list.h"
#include "store/manifest.h"
#include "store/record.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static sweep_experiment experiment;
    static json_t *manifest;
    failure why;
    if (!manifest && !read_manifest("tests/fixtures/format-1", &manifest, &experiment, &why))
        abort();
    size_t number;
    run_summary summary;
    decode_record(&experiment, (const char *)data, size, &number, &summary, &why);
    free_summary(&summary);

    run_list list = {0};
    parse_run_list("input", copy_bytes(data, size), &list, &why);
    free_run_list(&list);
    return 0;
}
