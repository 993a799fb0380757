#include "report/formats/writers.h"

#include "base/assets.h"
#include "base/memory.h"

#include <string.h>

void fill_template(FILE *out, const char *asset_path, slot_filler fill, const void *context) {
    for (const char *text = find_asset(asset_path); *text; text++) {
        const size_t length =
            *text == '@' ? strspn(text + 1, "abcdefghijklmnopqrstuvwxyz_-0123456789") : 0;
        if (length > 0 && text[length + 1] == '@') {
            char *slot = allocated(strndup(text + 1, length));
            fill(out, slot, context);
            free(slot);
            text += length + 1;
        } else {
            fputc(*text, out);
        }
    }
}
