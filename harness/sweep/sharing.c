#include "sweep/sharing.h"

#include "base/files.h"
#include "base/processes/interrupt.h"

#include <string.h>

enum {
    MOST_FILES = 10000
};

static bool is_hidden_folder(const void *context, const char *path) {
    (void)context;
    return base_name(path)[0] == '.' && is_folder(path);
}

folder_state note_folder(const char *folder) {
    folder_state state = {.folder = folder};
    failure ignored;
    if (!list_files(folder, is_hidden_folder, NULL, MOST_FILES, &state.files, &ignored)) {
        free_listing(&state.files);
        state.files = (file_listing){0};
    }
    state.changed_at_ns = allocate(state.files.count + 1, sizeof *state.changed_at_ns);
    for (size_t i = 0; i < state.files.count; i++) {
        char *path = join_path(folder, state.files.names[i]);
        state.changed_at_ns[i] = change_time_ns(path);
        free(path);
    }
    return state;
}

static void free_state(folder_state *state) {
    free_listing(&state->files);
    free(state->changed_at_ns);
}

folder_changes changes_since(folder_state *before) {
    folder_state now = note_folder(before->folder);
    folder_changes found = {0};
    for (size_t i = 0, old = 0; i < now.files.count; i++) {
        const char *name = now.files.names[i];
        while (old < before->files.count && strcmp(before->files.names[old], name) < 0)
            old++;
        const bool is_old =
            old < before->files.count && strcmp(before->files.names[old], name) == 0;
        if (is_old && before->changed_at_ns[old] == now.changed_at_ns[i])
            continue;
        found.count++;
        if (is_old && !found.rewritten)
            found.rewritten = copy_text(name);
    }
    free_state(&now);
    free_state(before);
    return found;
}

void check_alone(const run_context *context, size_t number) {
    const sweep_run run = run_at(context->experiment, number);
    folder_state before = note_folder(context->experiment->folder);
    run_record record = {.summary.lower_bound = CDD_NO_BOUND};
    failure ignored;
    const bool works = perform_run(context, number, &record, &ignored) &&
                       has_schedule(record.summary.status) && !interrupt_signal();
    char *file = changes_since(&before).rewritten, *name = describe_run(run);
    if (works)
        tell_user(
            "%s failed beside other runs, but works alone. Unless it fails at random, its runs "
            "share a scratch file%s%s, and even the valid ones may have read another's. %s "
            "repeat the command with --jobs 1 --fresh",
            name, file ? ", such as " : "", file ? file : "",
            has_private_folder(&run.entrant->external)
                ? "Have it write in its private folder, or"
                : "Add \"files\": {} to give each run a private folder, or");
    free(name);
    free(file);
    free_record(&record);
}
