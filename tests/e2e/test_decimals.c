#include "support/families.h"
#include "support/shell.h"

#include <inttypes.h>

static void put_orders(void) {
    put("orders.csv", "Order,Duration (h),Earliness cost,Tardiness cost\n"
                      "A,2.5,0.35,4.00\nB,1.25,0.10,2.50\nC,6,1.20,9.99\n");
}

static int verify(const char *solution, const char *options) {
    put_orders();
    put("s", solution);
    return shell("cdd verify orders.csv - %s < s", options);
}

START_TEST(solve_speaks_in_the_users_units) {
    put_orders();
    EXPECT(0, "cdd solve orders.csv --due-date 5.5 --json");
    ASSERT_PRINTED("due_date=5.5, cost=26.37, start=0, lower_bound=26.37");
    EXPECT(0, "cdd solve orders.csv --h 0.4 --json");
    ASSERT_PRINTED("due_date=3.9, cost=52.754");
    EXPECT(0, "cdd solve orders.csv --h 0.333 --json"); /* 3.24675 */
    ASSERT_PRINTED("due_date=3.24");
    EXPECT(0, "cdd solve orders.csv --due-date 5.5 --csv");
    ck_assert_str_eq(out,
                     "job,start,end,earliness,tardiness,penalty,name\n"
                     "3,0,6,0,0.5,4.995,C\n2,6,7.25,0,1.75,4.375,B\n1,7.25,9.75,0,4.25,17,A\n");
    EXPECT(0, "cdd solve orders.csv --due-date 5.5 --gantt g.svg");
    ASSERT_CONTAINS(
        out, "cost      26.37\nstatus    optimal (gap 0 %, lower bound 26.37)\ndue date  5.5\n");
    ASSERT_CONTAINS(out, "  3   0.00  6.00          0       0.50    4.995  C\n");
    ASSERT_CONTAINS(get("g.svg"), "cost 26.37 (optimal), 3 jobs, due date 5.5");
    ASSERT_CONTAINS(get("g.svg"), ">4.995<");
}

START_TEST(a_due_date_may_need_more_places_than_the_times) {
    put("f", "4 5 2\n6 1 9\n3 7 4\n");
    put("dated", "p,a,b,d\n4,5,2,6.25\n6,1,9,6.25\n3,7,4,6.25\n");
    EXPECT(0, "cdd solve f --due-date 6.25 --json");
    ASSERT_PRINTED("due_date=6.25, cost=24.75, start=0");
    EXPECT(0, "cdd solve dated --json");
    ASSERT_PRINTED("due_date=6.25, cost=24.75, start=0");
    EXPECT(0, "cdd solve dated --h 0.5 --json");
    ASSERT_PRINTED("due_date=6, cost=26");
}

START_TEST(what_does_not_fit_is_refused) {
    put("long", "1000000000 1 1\n");
    put("dear", "100000000 1000000000 1\n100000000 1000000000 1\n100000000 1000000000 1\n"
                "100000000 1000000000 1\n");
    put("fine", "0.5 1 1\n");
    EXPECT_REFUSAL("more than 1000000000 units of the last", "cdd solve long --due-date 0.5");
    EXPECT_REFUSAL("costs could overflow", "cdd solve dear --due-date 0.5");
    EXPECT_REFUSAL("a time may have up to 9", "cdd solve fine --due-date 0.0000000001");
    EXPECT_REFUSAL("the due date 1e-400 has", "cdd solve fine --due-date 1e-400");
    EXPECT_REFUSAL("which is 900000000000000000\n", "cdd solve fine --due-date 900000000000000001");
    EXPECT_REFUSAL("must be a time", "cdd solve fine --due-date -0.5");
    EXPECT_REFUSAL("must be a time", "cdd solve fine --due-date 1,500");
    EXPECT(0, "cdd solve fine --due-date 899999999999999999.9 --json");
    ASSERT_PRINTED("cost=0, start=899999999999999999.4");
}

START_TEST(faults_speak_in_the_users_units) {
    static const char *const cases[][3] = {
        {"263700 0 3 2 1", "", "the cost is 26.37, not 263700"},
        {"26.3701 0 3 2 1", "", "the cost is 26.37, not 26.3701"},
        {"26.37 -0.05 3 2 1", "", "the start -0.05 is negative"},
        {"26.37 0.4 0 3 2 1", "", "h=0.4 does not give the due date 5.5"},
        {"{\"sequence\": [3,2,1], \"due_date\": 5.25}", "", "the due date is 5.5, not 5.25"},
        {"{\"sequence\": [1,2,3], \"status\": \"optimal\"}", "", "a schedule costs 26.37"},
        {"job,start\n3,0\n2,6.5\n1,7.25\n", "", "job 2 runs from 6 to 7.25"},
        {"75.5525 1 2 3", "--no-idle",
         "the cost 75.5525 holds from start 3, but without idle time the first job starts at 0, "
         "which costs 43.6825"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        ASSERT_STATUS(1, verify(cases[i][0], formatted("--due-date 5.5 %s", cases[i][1])));
        ASSERT_CONTAINS(out, cases[i][2]);
    }
}

START_TEST(a_start_may_need_more_places_than_the_times) {
    /* Each job is late, so a later start costs 16.49 for each unit. */
    ck_assert_int_eq(verify("52.77049 0.4 0.001 3 2 1", "--h 0.4 --json"), 0);
    ASSERT_PRINTED(
        "cost=52.77049, start=0.001, claimed_cost=52.77049, best_start=0, saving=0.01649, "
        "optimum=52.754, lower_bound=52.754");
    /* 0.8 of 116 is 92.8, which --h rounds to 92 whatever the start. */
    EXPECT(0, "echo 821.5 0.8 16.5 4 2 1 3 7 9 6 5 8 10 | cdd verify sch10 - --instance 1 --h 0.8");
    ASSERT_CONTAINS(out, "16.5 (the best start, 16, would save 3.5 and cost 818)");
    EXPECT(
        0,
        "echo 818 0.8 16.8 4 2 1 3 7 9 6 5 8 10 | cdd verify sch10 - --instance 1 --due-date 92.8");
    EXPECT(
        1,
        "echo 818 0.8 16.5 4 2 1 3 7 9 6 5 8 10 | cdd verify sch10 - --instance 1 --due-date 92.5");
    ASSERT_CONTAINS(out, "h=0.8 does not give the due date 92.5");
    ck_assert_int_eq(verify("52.754 0.00000000001 3 2 1", "--h 0.4"), 2);
}

/* Written without the product's own formatting. */
static const char *shifted(int64_t value, int32_t places) {
    char *digits = format_text("%0*" PRId64, (int)places + 1, value);
    const int whole = (int)strlen(digits) - places;
    char *text = format_text("%.*s.%s", whole, digits, digits + whole);
    size_t length = strlen(text);
    while (text[length - 1] == '0')
        length--;
    text[length - (text[length - 1] == '.')] = '\0';
    free(digits);
    return kept(text);
}

static void put_shifted(const char *path, const cdd_instance *instance, int32_t time_places,
                        int32_t weight_places) {
    text_buffer buffer;
    FILE *table = open_buffer(&buffer);
    fputs("p,a,b\n", table);
    for (int32_t j = 0; j < cdd_instance_size(instance); j++) {
        const cdd_job job = cdd_instance_jobs(instance)[j];
        fprintf(table, "%s,%s,%s\n", shifted(job.p, time_places), shifted(job.a, weight_places),
                shifted(job.b, weight_places));
    }
    put(path, kept(close_buffer(&buffer)));
}

START_TEST(powers_of_ten_scale_the_answer_exactly) {
    cdd_random random = {16};
    for (int32_t round = 0; round < FAMILY_COUNT; round++) {
        cdd_instance *instance = draw_instance((family)(round % FAMILY_COUNT),
                                               1 + cdd_random_below(&random, 8), &random);
        const int64_t due_date = draw_due_date(instance, &random);
        const int32_t time_places = cdd_random_below(&random, 10),
                      weight_places = cdd_random_below(&random, 10);
        put_shifted("f", instance, time_places, weight_places);
        const char *due = shifted(due_date, time_places);
        const char *cost =
            shifted(cost_with("exact", instance, due_date, 1), time_places + weight_places);
        EXPECT(0,
               "cdd solve f --due-date %s --json > s.json; cdd solve f --due-date %s --csv > s.csv",
               due, due);
        ASSERT_ROW("s.json", EVERY_ROW, formatted("due_date=%s, cost=%s", due, cost));
        EXPECT(0, "for s in s.csv s.json; do cdd verify f $s --due-date %s --json; done", due);
        ASSERT_FIELDS(PRINTED, EVERY_ROW, "claimed_cost", formatted("%s %s", cost, cost));
        cdd_instance_free(instance);
    }
}

START_TEST(a_sweep_runs_the_scaled_instance_and_says_so) {
    static const char said[] =
        "orders.csv k=1 has its times multiplied by 1000 and its costs by 100000";
    put_orders();
    put_json("c.json", "{'instances': [{'file': 'orders.csv', 'due_date': 5.505}], 'methods': "
                       "[{'method': 'exact'}, "
                       "{'label': 'mine', 'command': ['sh', '-c', 'cp $0 seen; echo $1 >> seen; "
                       "echo 2628755 0 3 2 1', '{instance}', '{due_date}']}]}");
    EXPECT(0, "cdd try c.json");
    ASSERT_CONTAINS(err, said);
    EXPECT(0, "cdd run c.json --out r --no-charts");
    ck_assert_str_eq(get("seen"), "3\n2500 35 400\n1250 10 250\n6000 120 999\n5505\n");
    ASSERT_FIELDS("r/runs.csv", "instance=orders.csv, n=3, k=1, h=, seed=", "due_date,method,cost",
                  "5505,exact,2628755 5505,mine,2628755");
    EXPECT(0, "rm orders.csv r/report.html && cdd report r --no-charts");
    ASSERT_CONTAINS(out, said);
    ASSERT_CONTAINS(get("r/report.html"), said);
    put_orders();
    put_json("c.json", "{'instances': [{'file': 'orders.csv', 'due_date': 1e-10}], 'methods': "
                       "[{'method': 'exact'}]}");
    EXPECT_REFUSAL("due_date: the due date 0.0000000001 has more decimal places", "cdd try c.json");
}

static int import(const char *path, const char *text) {
    put_orders();
    put_json("c.json", "{'instances': [{'file': 'orders.csv', 'due_date': 5.5}], "
                       "'methods': [{'label': 'ana', 'results': 'ana'}, {'method': 'exact'}]}");
    discard("ana");
    discard("r");
    put(path, text);
    return shell("cdd run c.json --out r --no-charts");
}

START_TEST(imported_results_are_in_the_units_of_the_file) {
    static const char *const valid[][2] = {
        {"ana/orders.sol", "26.37 0 3 2 1"},
        {"ana/t.csv", "instance,due_date,cost\norders,5.5,26.37\n"},
        {"ana/t.csv", "instance,cost,start,sequence\norders,26.37,0,3 2 1\n"},
        {"ana/t.csv",
         "instance,cost,start,sequence\norders,75.5525,3,1 2 3\norders,26.37,0,3 2 1\n"}};
    static const char *const invalid[][3] = {
        {"ana/orders.sol", "263700 0 3 2 1", "the cost is 26.37, not 263700"},
        {"ana/t.csv", "instance,cost,sequence\norders,263700,3 2 1\n", "is 26.37, not 263700"},
        {"ana/t.csv", "instance,cost\norders,263700\n",
         "may be that of the scaled instance, and so 26.37 in"},
        {"ana/t.csv", "instance,cost\norders,26.36\n", "is below the optimum"},
        {"ana/t.csv", "instance,cost\norders,26.37001\n", "has more digits"}};
    for (size_t i = 0; i < COUNT_OF(valid); i++) {
        ASSERT_STATUS(0, import(valid[i][0], valid[i][1]));
        ck_assert_uint_ge(row_count("r/runs.csv", "method=ana, cost=263700"), 1);
    }
    ck_assert_int_eq(import("ana/t.csv", "instance,seed,cost\norders,1,30\norders,2,26.5\n"), 0);
    ASSERT_ROW("r/runs.csv", "method=ana, seed=1", "cost=300000");
    ck_assert_int_eq(import("ana/t.csv", "instance,cost\norders,52.754\n"), 0);
    ASSERT_ROW("r/runs.csv", "method=ana", "seed=, cost=527540");
    /* These scale to the same jobs, whose costs are ten times as much in the file's units. */
    ck_assert_int_eq(import("ana/t.csv", "instance,cost\norders,26.37\n"), 0);
    put("orders.csv", "p,a,b\n2.5,3.5,40\n1.25,1,25\n6,12,99.9\n");
    EXPECT(1, "cdd run c.json --out r --no-charts");
    ASSERT_ROW("r/runs.csv", "method=ana", "status=invalid");
    for (size_t i = 0; i < COUNT_OF(invalid); i++) {
        ASSERT_STATUS(1, import(invalid[i][0], invalid[i][1]));
        ASSERT_CONTAINS(err, invalid[i][2]);
    }
}

SUITE(solve_speaks_in_the_users_units, a_due_date_may_need_more_places_than_the_times,
      what_does_not_fit_is_refused, faults_speak_in_the_users_units,
      a_start_may_need_more_places_than_the_times, powers_of_ten_scale_the_answer_exactly,
      a_sweep_runs_the_scaled_instance_and_says_so, imported_results_are_in_the_units_of_the_file)
