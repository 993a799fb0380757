#include "fuzz.h"

#include "input/solutions/solution_file.h"
#include "model/verdict.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    cdd_instance *instance;
    cdd_instance_generate(3, 1, &instance);
    source file;
    solution stated = {0};
    failure why;
    if (decode_input(data, size, &file) &&
        parse_solution(
            &file,
            &(solution_context){.instance = instance,
                                .names = (char *[]){(char[]){"x"}, (char[]){"7"}, (char[]){"x"}}},
            &stated, &why)) {
        verdict found = judge_solution(instance, (case_terms){.due_date = 10}, (units){0}, &stated);
        if (!found.sequence && found.fault_count == 0)
            abort();
        free_verdict(&found);
    }
    free_solution(&stated);
    free(file.text);
    cdd_instance_free(instance);
    return 0;
}
