/* A stored run is reused only while its method's fingerprint stands. That covers all that could
 * change a result, and nothing that could not, such as the label's place in the config. */
#include "input/config.h"

#include "base/assets.h"
#include "base/text.h"

#include <inttypes.h>
#include <string.h>

static uint64_t hash_text(uint64_t hash, const char *text) {
    return hash_bytes(hash, text, strlen(text) + 1);
}

static uint64_t hash_builtin(uint64_t hash, const sweep_method *method) {
    char *params = allocated(json_dumps(method->params, JSON_SORT_KEYS));
    hash = hash_text(hash_text(hash, build_id), cdd_method_name(method->builtin));
    hash = hash_text(hash, params);
    free(params);
    return hash;
}

bool fingerprint_methods(const field *list, experiment *plan, failure *why) {
    (void)list;
    (void)why;
    for (size_t m = 0; m < plan->method_count; m++) {
        sweep_method *method = &plan->methods[m];
        char *limits = format_text("%.3f %" PRId64, method->time_limit_s, method->memory_limit_mb);
        uint64_t hash = hash_text(HASH_START, limits);
        free(limits);
        hash = hash_builtin(hash, method);
        format_hash(hash, method->fingerprint);
    }
    return true;
}
