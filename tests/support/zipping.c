#include "support/zipping.h"

#include <string.h>
#include <zip.h>

blob zip_parts(const zipped_part *parts, bool deflates, const char *password) {
    zip_source_t *bytes = allocated(zip_source_buffer_create(NULL, 0, 0, NULL));
    zip_t *zip = allocated(zip_open_from_source(bytes, ZIP_TRUNCATE, NULL));
    zip_source_keep(bytes);
    for (uint64_t i = 0; parts[i].path; i++) {
        zip_source_t *text = zip_source_buffer(zip, parts[i].text, strlen(parts[i].text), 0);
        if (zip_file_add(zip, parts[i].path, text, 0) < 0 ||
            zip_set_file_compression(zip, i, deflates ? ZIP_CM_DEFLATE : ZIP_CM_STORE, 1) < 0 ||
            (password && zip_file_set_encryption(zip, i, ZIP_EM_AES_128, password) < 0))
            abort();
    }
    zip_stat_t facts;
    if (zip_close(zip) < 0 || zip_source_stat(bytes, &facts) < 0 || zip_source_open(bytes) < 0)
        abort();
    const blob whole = {allocate(facts.size + 1, 1), facts.size};
    zip_source_read(bytes, whole.bytes, whole.size);
    zip_source_close(bytes);
    zip_source_free(bytes);
    return whole;
}

blob zip_xlsx(const char *main, const char *styles, const char *strings, const char *rows) {
    char *texts[] = {
        format_text("<workbook>%s<sheets><sheet name='S' r:id='1'/></sheets></workbook>", main),
        format_text("<styleSheet>%s</styleSheet>", styles), format_text("<sst>%s</sst>", strings),
        format_text("<worksheet><sheetData>%s</sheetData></worksheet>", rows)};
    const zipped_part parts[] = {
        {"xl/workbook.xml", texts[0]},
        {"xl/styles.xml", texts[1]},
        {"xl/strings.xml", texts[2]},
        {"xl/sheet.xml", texts[3]},
        {"xl/_rels/workbook.xml.rels",
         "<Relationships><Relationship Id='1' Type='x/worksheet' Target='sheet.xml'/>"
         "<Relationship Id='2' Type='x/styles' Target='styles.xml'/>"
         "<Relationship Id='3' Type='x/sharedStrings' Target='strings.xml'/></Relationships>"},
        {NULL, NULL}};
    const blob whole = zip_parts(parts, false, NULL);
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        free(texts[i]);
    return whole;
}

blob zip_ods(const char *tables) {
    char *text = format_text(
        "<document-content><body><spreadsheet>%s</spreadsheet></body></document-content>", tables);
    const blob whole = zip_parts((zipped_part[]){{"content.xml", text}, {NULL, NULL}}, false, NULL);
    free(text);
    return whole;
}
