#include "input/cells/workbook/workbook.h"

#include "base/text.h"
#include "input/cells/workbook/sheet_builder.h"

#include <strings.h>

bool is_workbook(const blob *raw) {
    return raw->size >= 4 && memcmp(raw->bytes, "PK\3\4", 4) == 0;
}

static bool refuse_choice(const sheet_builder *builder) {
    failure *why = builder->parts.why;
    describe_failure(why, "there is no sheet named \"%s\"; give --sheet one of: ", builder->chosen);
    for (size_t i = 0; i < builder->title_count; i++) {
        char *word = shell_word(builder->titles[i]);
        extend_failure(why, "%s%s", i > 0 ? ", " : "", word);
        free(word);
    }
    return false;
}

/* Sheets were read if they had the chosen name in any letter case. The exact name comes first. */
static bool settle_sheets(sheet_builder *builder) {
    size_t exact = 0, alike = 0, kept = 0;
    for (size_t i = 0; builder->chosen && i < builder->title_count; i++) {
        exact += strcmp(builder->titles[i], builder->chosen) == 0;
        alike += strcasecmp(builder->titles[i], builder->chosen) == 0;
    }
    if (builder->chosen && exact == 0 && alike != 1)
        return refuse_choice(builder);
    sheet_list *found = builder->found;
    for (size_t i = 0; i < found->count; i++) {
        input_sheet *sheet = &found->sheets[i];
        if (sheet->row_count > 0 && (exact == 0 || strcmp(sheet->title, builder->chosen) == 0))
            found->sheets[kept++] = *sheet;
        else
            free_sheet(sheet);
    }
    found->count = kept;
    return kept > 0 ||
           (builder->chosen ? FAIL(builder->parts.why, "the sheet \"%s\" is empty; choose another",
                                   builder->chosen)
                            : FAIL(builder->parts.why, "all sheets of this workbook are empty"));
}

bool split_workbook(const char *name, const blob *raw, const char *chosen, sheet_list *found,
                    failure *why) {
    sheet_builder builder = {.name = name, .chosen = chosen, .found = found};
    bool ok = open_archive(&builder.parts, raw, why);
    if (ok &&
        (has_part(&builder.parts, "content.xml") || has_part(&builder.parts, "encrypted-package")))
        ok = read_ods(&builder);
    else if (ok)
        ok = read_xlsx(&builder);
    const char *place = !ok && builder.sheet ? builder.sheet->name : name;
    ok = (ok && settle_sheets(&builder)) || FAIL_AT(why, "%s", place);
    while (builder.title_count > 0)
        free(builder.titles[--builder.title_count]);
    free(builder.titles);
    close_archive(&builder.parts);
    return ok;
}
