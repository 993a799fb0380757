/* Workbooks as cells. In fixtures/workbooks, openpyxl 3.0 wrote one book and LibreOffice 7.4 saved
 * it in both formats; the text files beside them hold their cells. */
#include "input/cells/workbook/workbook.h"
#include "support/shell.h"
#include "support/zipping.h"

static char seen[1 << 12];

/* Takes the bytes. Each sheet's title and rows, or else the refusal. */
static const char *cells_of(blob raw, const char *chosen) {
    sheet_list found = {0};
    failure why;
    FILE *text = fmemopen(seen, sizeof seen, "w");
    ck_assert(is_workbook(&raw));
    const bool ok = split_workbook("book", &raw, chosen, &found, &why);
    if (!ok)
        fprintf(text, "refused: %s", why.text);
    for (size_t i = 0; ok && i < found.count; i++) {
        const input_sheet *sheet = &found.sheets[i];
        ck_assert(sheet->is_workbook && strstr(sheet->name, sheet->title));
        fprintf(text, "%s\n", sheet->name + strlen("book"));
        for (size_t row = 0; row < sheet->row_count; row++) {
            fprintf(text, "%u", sheet->rows[row].line);
            for (size_t column = 0; column < sheet->rows[row].count; column++)
                fprintf(text, "%c%s", column ? '|' : ' ', cell_at(sheet, row, column));
            fputc('\n', text);
        }
    }
    fclose(text);
    free_sheets(&found);
    free(raw.bytes);
    return seen;
}

static void expect_cells(blob raw, const char *expected) {
    ck_assert_str_eq(cells_of(raw, NULL), expected);
}

static void expect_refusal(blob raw, const char *cause) {
    cells_of(raw, NULL);
    ASSERT_CONTAINS(seen, "refused: book");
    ASSERT_CONTAINS(seen, cause);
}

static blob fixture(const char *name) {
    char *path = format_text("%s/tests/fixtures/workbooks/%s", getenv("SOURCE"), name);
    blob raw;
    ck_assert(read_file(path, &raw, &(failure){""}));
    free(path);
    return raw;
}

static blob zip_rows(const char *rows) {
    return zip_xlsx("", "", "", rows);
}

static blob zip_one(const char *path, const char *text) {
    return zip_parts((zipped_part[]){{path, text}, {NULL, NULL}}, true, NULL);
}

/* The caller frees it. */
static char *repeat(const char *before, const char *text, size_t count, const char *after) {
    text_buffer buffer;
    fputs(before, open_buffer(&buffer));
    while (count-- > 0)
        fputs(text, buffer.stream);
    fputs(after, buffer.stream);
    return close_buffer(&buffer);
}

START_TEST(what_real_programs_wrote_is_read) {
    const blob calculated = fixture("calculated.txt"), uncalculated = fixture("uncalculated.txt");
    expect_cells(fixture("libreoffice.xlsx"), calculated.bytes);
    expect_cells(fixture("libreoffice.ods"), calculated.bytes);
    expect_cells(fixture("openpyxl.xlsx"), uncalculated.bytes);
    free(calculated.bytes);
    free(uncalculated.bytes);
}

START_TEST(a_sheet_is_chosen_by_name) {
    static const char *const books[] = {"libreoffice.ods", "openpyxl.xlsx"};
    for (size_t i = 0; i < COUNT_OF(books); i++) {
        ck_assert_str_eq(cells_of(fixture(books[i]), "hidden"), "[Hidden]\n1 |note\n");
        cells_of(fixture(books[i]), "Week");
        ASSERT_CONTAINS(seen, "book: there is no sheet named \"Week\"; give --sheet one of: 'Week "
                              "3', Kinds, Empty, Hidden");
        cells_of(fixture(books[i]), "Empty");
        ASSERT_CONTAINS(seen, "\"Empty\" is empty");
    }
    const char *alike =
        "<table name='ab'><table-row><table-cell><p>1</p></table-cell></table-row></table>"
        "<table name='AB'><table-row><table-cell><p>2</p></table-cell></table-row></table>";
    ck_assert_str_eq(cells_of(zip_ods(alike), "AB"), "[AB]\n1 2\n");
    cells_of(zip_ods(alike), "Ab");
    ASSERT_CONTAINS(seen, "one of: ab, AB");
}

START_TEST(numbers_follow_their_formats) {
    static const struct {
        const char *code, *stored, *shown;
    } cases[] = {{"General", "0.30000000000000004", "0.3"},
                 {"General", "2.9999999999999996", "3"},
                 {"General", "-0", "0"},
                 {"General", "1E+23", "100000000000000000000000"},
                 {"General", "9007199254740993", "9007199254740993"},
                 {"General", "9.007199254740991E15", "9007199254740991"},
                 {"General", "1,5", "#VALUE!"},
                 {"General", "1e999", "#VALUE!"},
                 {"0.00E+00", "1250.0", "1250"},
                 {"0%", "0.2", "20%"},
                 {"0%", "0", "0%"},
                 {"0.0%", "7.0000000000000007E-2", "7%"},
                 {"0%", "-3", "-300%"},
                 {"0\\%", "20", "20"},
                 {"0\" days %\"", "2", "2"},
                 {"[Red]0_s;[$-d]0", "2", "2"},
                 {"mmm", "47514", "2030-01-31"},
                 {"d/m/yy", "59", "1900-02-28"},
                 {"d/m/yy", "61", "1900-03-01"},
                 {"yyyy", "1e300", "#VALUE!"},
                 {"[m]", "1.5", "36:00:00"},
                 {"mm:ss.0", "1.7361111111111111E-5", "0:00:01.5"},
                 {"h:mm AM/PM", "0.0625", "1:30:00"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char *styles = format_text("<numFmts><numFmt numFmtId='164' "
                                   "formatCode='%s'/></numFmts><cellStyleXfs><xf/></cellStyleXfs>"
                                   "<cellXfs><xf numFmtId='164'/></cellXfs>",
                                   cases[i].code);
        char *row = format_text("<row><c><v>%s</v></c></row>", cases[i].stored);
        char *expected = format_text("[S]\n1 %s\n", cases[i].shown);
        expect_cells(zip_xlsx("", styles, "", row), expected);
        free(styles);
        free(row);
        free(expected);
    }
    expect_cells(
        zip_xlsx("<workbookPr date1904='true'/>",
                 "<cellXfs><xf numFmtId='14'/><xf numFmtId='9'/><xf numFmtId='46'/></cellXfs>", "",
                 "<row><c><v>46052</v></c><c s='1'><v>0.2</v></c><c s='2'><v>0.5</v></c></row>"),
        "[S]\n1 2030-01-31|20%|12:00:00\n");
}

START_TEST(strings_are_joined_and_unescaped) {
    expect_cells(
        zip_xlsx(
            "", "",
            "<si/><si><r><t>du</t></r> <r><t>e</t></r><rPh><t>no</t></rPh></si>"
            "<si><t>_x0141__x005F_x0041__xD83D__xDE00__xD83D_a_x0000_b_x12_</t></si>",
            "<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='s'><v>2</v></c>"
            "<c t='inlineStr'><is><r><t>a</t></r><r><t>_x0062_</t></r><rPh><t>no</t></rPh></is></c>"
            "<c t='d'><v>2030-01-31T00:00:00Z</v></c><c t='s'><v>0</v></c></row>"),
        "[S]\n1 |due|Ł_x0041_😀?a b_x12_|ab|2030-01-31\n");
}

START_TEST(a_formula_counts_only_once_it_was_calculated) {
    const char *row = "<row><c><f>A2</f><v>0</v></c><c><f>B2</f><v>7</v></c><c><f "
                      "t='shared'/></c><c><v>0</v></c></row>";
    expect_cells(zip_rows(row), "[S]\n1 0|7|=|0\n");
    expect_cells(zip_xlsx("<calcPr fullCalcOnLoad='1'/>", "", "", row), "[S]\n1 =A2|7|=|0\n");
    expect_cells(
        zip_ods(
            "<table name='S'><table-row><table-cell formula='of:=[.A2]'/>"
            "<table-cell formula='of:=A' value-type='float' value='0'><p>Err:502</p></table-cell>"
            "<table-cell formula='of:=A' value-type='float' value='0'><p>#N/A</p></table-cell>"
            "<table-cell o:value-type='string' c:value-type='error'><p>Błąd:502</p></table-cell>"
            "<table-cell formula='of:=A' value-type='float' value='5'><p>###</p></table-cell>"
            "</table-row></table>"),
        "[S]\n1 =[.A2]|#VALUE!|#N/A|#VALUE!|5\n");
}

START_TEST(strict_books_with_prefixes_and_their_own_paths_are_read) {
#define STRICT "http://purl.oclc.org/ooxml/officeDocument/relationships"
    const zipped_part parts[] = {
        {"_rels/.rels", "<Relationships><Relationship Type='" STRICT
                        "/officeDocument' Target='/a/b.xml'/></Relationships>"},
        {"a/b.xml", "<x:workbook><x:sheets><x:sheet name='One' xmlns:id='z' q:id='1'/><x:sheet "
                    "name='Two' q:id='2'/></x:sheets></x:workbook>"},
        {"a/_rels/b.xml.rels",
         "<Relationships><Relationship Id='2' Type='" STRICT "/worksheet' Target='./../c/S.xml'/>"
         "<Relationship Id='1' Type='" STRICT "/worksheet' Target='/c/t.xml'/></Relationships>"},
        {"c/s.xml", "<worksheet><sheetData><row><c><v>4</v></c></row></sheetData></worksheet>"},
        {"c/t.xml",
         "<x:worksheet><x:sheetData><x:row><x:c "
         "r='B3'><x:v>1</x:v></x:c><x:c><x:v>2</x:v></x:c></x:row>"
         "<x:row><x:c><x:v>3</x:v></x:c><x:c r='AB4'/></x:row></x:sheetData></x:worksheet>"},
        {NULL, NULL}};
    expect_cells(zip_parts(parts, true, NULL), "[One]\n3 |1|2\n4 3\n[Two]\n1 4\n");
}

START_TEST(repeats_are_expanded_unless_they_are_empty) {
    expect_cells(
        zip_ods("<table name='S'><table-row number-rows-repeated='1000000'><table-cell "
                "number-columns-repeated='1000000'/></table-row>"
                "<table-row-group><table-row number-rows-repeated='2'><covered-table-cell "
                "number-columns-repeated='2'><p>no</p></covered-table-cell>"
                "<table-cell number-columns-repeated='2' value-type='float' "
                "value='4'><p>4,00</p></table-cell>"
                "<table-cell><annotation><p>no</p></annotation><p>a<s "
                "c='2'/><span>b</span></p><p>c</p></table-cell>"
                "<table-cell "
                "number-columns-repeated='9999999999'/></table-row></table-row-group></table>"
                "<dde-links><table><table-row><table-cell><p>no</p></table-cell></table-row></"
                "table></dde-links>"),
        "[S]\n1000001 ||4|4|a  b c\n1000002 ||4|4|a  b c\n");
}

START_TEST(what_expands_past_the_limit_is_refused) {
    static const char *const rows[] = {
        "<table-row number-rows-repeated='1000000'><table-cell "
        "number-columns-repeated='1000'><p>1</p></table-cell></table-row>",
        "<table-row><table-cell "
        "number-columns-repeated='9999999999'><p>1</p></table-cell></table-row>",
        "<table-row><table-cell "
        "number-columns-repeated='999999999'/><table-cell><p>1</p></table-cell></table-row>",
        "<table-row><table-cell><p><s c='999999999'/></p></table-cell></table-row>"};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        char *table = format_text("<table name='S'>%s</table>", rows[i]);
        expect_refusal(zip_ods(table), "more than 256 MB");
        free(table);
    }
    char *texts[] = {copy_text("<si/>"),
                     repeat("<si><t>", "0123456789", 100000, "</t></si>"),
                     repeat("<row>", "<c t='s'><v>0</v></c>", 300, "</row>"),
                     repeat("<si><t>", "0123456789", 110000, "</t></si>"),
                     repeat("", "<a>", 200000, ""),
                     repeat("<a b='", "0123456789", 900000, "'/>"),
                     repeat("", "<table/>", 4097, "")};
    expect_refusal(zip_xlsx("", "", texts[0], texts[2]), "are empty");
    expect_refusal(zip_xlsx("", "", texts[1], texts[2]),
                   "book[S]: its cells unpack to more than 256 MB");
    expect_refusal(zip_xlsx("", "", texts[3], ""), "more than 1 MB");
    expect_refusal(zip_rows(texts[4]), "too long, too deep");
    expect_refusal(zip_rows(texts[5]), "too long, too deep");
    expect_refusal(zip_ods(texts[6]), "more than 4096 sheets");
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        free(texts[i]);
}

/* In the directory's entry for the part. */
static blob with_stated_size(blob raw, const char *path, uint32_t size) {
    char *name = raw.bytes + raw.size - strlen(path);
    while (memcmp(name, path, strlen(path)) != 0)
        name--;
    for (int i = 0; i < 4; i++)
        name[i - 22] = (char)(size >> 8 * i);
    return raw;
}

START_TEST(stated_sizes_are_limited_and_held_to) {
    const char *text = "<spreadsheet>                              </spreadsheet>";
    expect_refusal(with_stated_size(zip_rows("<"), "xl/sheet.xml", 1U << 30), "more than 1024 MB");
    expect_refusal(with_stated_size(zip_one("content.xml", text), "content.xml", 20),
                   "more than its stated size");
    expect_refusal(zip_xlsx("<sheet name='T' id='1'/>", "", "", ""), "used twice");
}

START_TEST(damage_is_refused) {
    static const char *const rows[] = {"<row>",
                                       "<row r='2'/><row r='2'/>",
                                       "<row r='0'/>",
                                       "<row><c r='B1'/><c r='A1'/></row>",
                                       "<row><c r='A1'/><c r='B2'/></row>",
                                       "<row><c r='ZZZZZZZZZZZZZZZZ1'/></row>",
                                       "<row><c s='1'/></row>",
                                       "<row><c t='s'><v>0</v></c></row>",
                                       "<row><c><v>&a;</v></c></row>"};
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        expect_refusal(zip_rows(rows[i]), "damaged");
    expect_refusal(zip_xlsx("<sheet name='T' id='9'/>", "", "", ""), "\"T\" is missing");
    expect_refusal(zip_ods("<table><table-row number-rows-repeated='0'/></table>"), "damaged");
    expect_refusal(zip_one("content.xml", "<!DOCTYPE a [<!ENTITY b 'c'>]><spreadsheet/>"),
                   "DOCTYPE");
    blob raw = fixture("openpyxl.xlsx");
    raw.size /= 2;
    expect_refusal(raw, "damaged");
    raw = zip_rows("<row><c><v>1786</v></c></row>");
    char *digits = raw.bytes;
    while (memcmp(digits, "1786", 4) != 0)
        digits++;
    digits[0] = '2';
    expect_refusal(raw, "CRC");
}

START_TEST(other_archives_are_told_apart) {
    expect_refusal(zip_one("jobs.csv", "p,a,b"), "no .xlsx or .ods");
    expect_refusal(
        zip_one(
            "content.xml",
            "<text><table><table-row><table-cell><p>1</p></table-cell></table-row></table></text>"),
        "no .xlsx or .ods");
    zipped_part parts[] = {
        {"_rels/.rels", "<Relationship Type='x/officeDocument' Target='word/document.xml'/>"},
        {"word/document.xml", "<w:document/>"},
        {NULL, NULL}};
    expect_refusal(zip_parts(parts, true, NULL), "no .xlsx or .ods");
    expect_refusal(zip_parts(parts, true, "secret"), "encrypted");
    parts[0].text = "<Relationship Type='x/officeDocument' Target='xl/workbook.bin'/>";
    expect_refusal(zip_parts(parts, true, NULL), ".xlsb");
    parts[0] =
        (zipped_part){"META-INF/manifest.xml", "<m:manifest><m:encryption-data/></m:manifest>"};
    parts[1].path = "content.xml";
    expect_refusal(zip_parts(parts, true, NULL), "encrypted");
}

/* Three rows of four cells, the last of which is given. */
static void put_book(const char *headings, const char *values, const char *last) {
    char *rows = format_text("<row>%s</row><row>%s<c><v>1786</v></c></row><row>%s%s</row>",
                             headings, values, values, last);
    const blob raw = zip_xlsx("", "<cellXfs><xf/><xf numFmtId='14'/></cellXfs>", "", rows);
    ck_assert(write_file(".", "book.xlsx", raw.bytes, raw.size, &(failure){""}));
    free(raw.bytes);
    free(rows);
}

#define TEXT(text) "<c t='str'><v>" text "</v></c>"

START_TEST(a_cell_without_a_number_is_named_only_if_it_is_used) {
    static const char *const cells[] = {"<c><f>1+1</f></c>", "<c s='1'><v>47514</v></c>",
                                        "<c t='e'><v>#N/A</v></c>"};
    const char *job = "<c><v>2</v></c><c><v>3</v></c><c><v>5</v></c>",
               *result = "<c><v>10</v></c><c><v>1</v></c><c><v>0.4</v></c>";
    for (size_t i = 0; i < COUNT_OF(cells); i++) {
        put_book(TEXT("p") TEXT("a") TEXT("b") TEXT("remark"), job, cells[i]);
        EXPECT(0, "cdd solve book.xlsx --due-date 0 --json");
        ck_assert_int_eq(json_out("cost"), 30);
        put_book(TEXT("p") TEXT("a") TEXT("remark") TEXT("b"), job, cells[i]);
        EXPECT_REFUSAL("cell D3", "cdd solve book.xlsx --due-date 0");
        ASSERT_CONTAINS(err, "book.xlsx[S]");
        put_book(TEXT("n") TEXT("k") TEXT("h") TEXT("cost"), result, cells[i]);
        EXPECT(1, "cdd grade book.xlsx --out graded%zu --no-charts", i);
        ASSERT_CONTAINS(err, "cell D3");
    }
}

START_TEST(a_workbook_of_results_is_graded) {
    EXPECT(0,
           "cdd grade \"$SOURCE/tests/fixtures/workbooks/results.xlsx\" --out graded --no-charts");
    ASSERT_ROW("graded/runs.csv", "instance=sch10, k=1, h=0.4, method=results",
               "due_date=46, cost=1786");
}

START_TEST(only_a_workbook_needs_libzip) {
    EXPECT(0,
           "echo 'int unused;' | cc -shared -x c - -o libzip.so.5 && cp libzip.so.5 libzip.so.4");
    EXPECT(0, "LD_LIBRARY_PATH=. cdd solve sch10 --instance 1 --h 0.8");
    EXPECT_REFUSAL("need libzip",
                   "LD_LIBRARY_PATH=. cdd grade "
                   "\"$SOURCE/tests/fixtures/workbooks/results.xlsx\" --out graded --no-charts");
    EXPECT(1, "test -e graded/runs.csv");
}

SUITE(what_real_programs_wrote_is_read, a_sheet_is_chosen_by_name, numbers_follow_their_formats,
      strings_are_joined_and_unescaped, a_formula_counts_only_once_it_was_calculated,
      strict_books_with_prefixes_and_their_own_paths_are_read,
      repeats_are_expanded_unless_they_are_empty, what_expands_past_the_limit_is_refused,
      stated_sizes_are_limited_and_held_to, damage_is_refused, other_archives_are_told_apart,
      a_cell_without_a_number_is_named_only_if_it_is_used, a_workbook_of_results_is_graded,
      only_a_workbook_needs_libzip)
