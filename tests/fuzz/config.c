/* The settings alone: the rest of a config opens whatever files it names. */
#include "fuzz.h"

#include "plan/config.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    source file;
    field root = {0};
    experiment plan = {0};
    failure why;
    if (decode_input(data, size, &file) && parse_json(&file, &root, &why))
        read_settings(&root, &plan, &why);
    free_experiment(&plan);
    json_decref(root.value);
    free(file.text);
    return 0;
}
