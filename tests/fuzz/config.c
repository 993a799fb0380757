/* The settings alone: the rest of a config opens whatever files it names. */
#include "fuzz.h"

#include "plan/config/config.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    source file;
    field root = {0};
    sweep_experiment experiment = {0};
    failure why;
    if (decode_input(data, size, &file) && parse_json(&file, &root, &why))
        read_settings(&root, &experiment, &why);
    free_experiment(&experiment);
    json_decref(root.value);
    free(file.text);
    return 0;
}
