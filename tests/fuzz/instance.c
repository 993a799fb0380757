/* Whatever is read as an instance must be solvable, and must read back the same when written. */
#include "fuzz.h"

#include "input/jobs/instance_file.h"
#include "plan/method_choice.h"
#include "store/instances.h"

static void solve(const cdd_instance *instance) {
    cdd_solver *solver = create_solver(cdd_method_find("fast"));
    cdd_result *result;
    int64_t due_date;
    if (cdd_due_date(instance, "0.3", &due_date) || cdd_solve(solver, instance, due_date, &result))
        abort();
    cdd_result_free(result);
    cdd_solver_free(solver);
}

static void write_and_read_back(const cdd_instance *instance) {
    text_buffer buffer;
    write_instance(open_buffer(&buffer), instance);
    char *text = close_buffer(&buffer);
    instance_file copy = {0};
    failure why;
    if (!parse_instances("copy", (blob){text, buffer.size}, (instance_choice){0}, &copy, &why) ||
        cdd_instance_hash(copy.kept[0].data) != cdd_instance_hash(instance))
        abort();
    free_instance_file(&copy);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    instance_file found = {0};
    failure why;
    if (parse_instances("input", copy_bytes(data, size), (instance_choice){0}, &found, &why)) {
        solve(found.kept[0].data);
        write_and_read_back(found.kept[0].data);
    }
    free_instance_file(&found);
    return 0;
}
