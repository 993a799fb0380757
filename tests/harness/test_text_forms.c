/* What the inputs of test_readings.c cannot show. */
#include "input/jobs/instance_file.h"
#include "input/text/number.h"
#include "support/suite.h"

static void assert_reads(const char *bytes, size_t size) {
    static const cdd_job expected[] = {{20, 4, 5}, {6, 1, 15}};
    instance_file found = {0};
    failure why;
    ck_assert_msg(parse_instances("f", copy_bytes(bytes, size), (instance_choice){0}, &found, &why),
                  "%s", why.text);
    ck_assert_int_eq(found.kept[0].n, 2);
    ck_assert(memcmp(cdd_instance_jobs(found.kept[0].data), expected, sizeof expected) == 0);
    free_instance_file(&found);
}

START_TEST(the_last_line_needs_no_end) {
    const char *const texts[] = {"20 4 5\n6 1 15", "2\r 20 4 5\r\r  6\t1 15\r\x1a",
                                 "p,a,b\n20,4,5\n6,1,\"15\""};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        assert_reads(texts[i], strlen(texts[i]));
}

START_TEST(utf16_is_read_in_both_byte_orders_with_or_without_a_mark) {
    const char text[] = "p\ta\tb\r\n20\t4\t5\r\n6\t1\t15\r\n";
    for (size_t big = 0; big < 2; big++) {
        char bytes[2 * sizeof text] = {0};
        bytes[big] = '\xff';
        bytes[!big] = '\xfe';
        for (size_t i = 0; text[i]; i++)
            bytes[2 + 2 * i + big] = text[i];
        assert_reads(bytes, sizeof bytes);
        assert_reads(bytes + 2, sizeof bytes - 2);
    }
}

START_TEST(thousands_are_read_only_where_they_are_sure) {
    const char *const millions[] = {"1,000,000",    "1.000.000",   "1 000 000", "1'000'000",
                                    "1,000,000.00", "1.000.000,0", "1e6",       "0.1E7",
                                    "10000000e-1",  "1000000.000"};
    decimal value;
    for (size_t i = 0; i < COUNT_OF(millions); i++) {
        ck_assert_int_eq(read_decimal(millions[i], (number_marks){0}, &value), NUMBER_WHOLE);
        ck_assert_int_eq(value.digits, 1000000);
    }
    const char *const none[] = {"",    ".",        "-",    "e5",    "1e",
                                "1 0", "1,00,000", "0x10", "1.2.3", "5 h"};
    for (size_t i = 0; i < COUNT_OF(none); i++)
        ck_assert_msg(!is_number(none[i]), "%s", none[i]);
}

SUITE(the_last_line_needs_no_end, utf16_is_read_in_both_byte_orders_with_or_without_a_mark,
      thousands_are_read_only_where_they_are_sure)
