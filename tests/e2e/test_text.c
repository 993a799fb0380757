/* Users' text stays text in every output. */
#include "support/shell.h"

#define TEXT "=`touch hit` 'a''b' \"q\" 5%s_^&<script>\u00e9\\n"
#define IN_JSON "\"=`touch hit` 'a''b' \\\"q\\\" 5%s_^&<script>\u00e9\\\\n\""
#define IN_CSV "\"'=`touch hit` 'a''b' \"\"q\"\" 5%s_^&<script>\u00e9\\n\""
#define IN_SVG ">=`touch hit` 'a''b' \"q\" 5%s_^&amp;&lt;script>\u00e9\\n<"
#define IN_HTML                                                                                    \
    "=`touch hit` &#39;a&#39;&#39;b&#39; &quot;q&quot; 5%s_^&amp;&lt;script&gt;\u00e9\\n"
#define IN_MARKDOWN "=\\`touch hit\\` 'a''b' \"q\" 5%s\\_^&amp;&lt;script&gt;\u00e9\\\\n"
#define IN_LATEX                                                                                   \
    "=\\textasciigrave{}touch hit\\textasciigrave{} \\textquotesingle{}a\\textquotesingle{}"       \
    "\\textquotesingle{}b\\textquotesingle{} {\\ttfamily\\char34}q{\\ttfamily\\char34} 5\\%s\\_"   \
    "\\textasciicircum{}\\&\\textless{}script\\textgreater{}\u00e9\\textbackslash{}n"

static void assert_nothing_was_run(void) {
    EXPECT(0, "find . -name hit");
    ck_assert_str_eq(out, "");
}

START_TEST(a_label_appears_as_typed_in_every_file_of_a_sweep) {
    put("f", "3 1 4\n1 5 9\n2 6 5\n");
    put("it's.json", "{\"name\": " IN_JSON ", \"instances\": [{\"file\": \"f\", \"name\": " IN_JSON
                     "}], \"h\": [0.4], \"methods\": ["
                     "{\"method\": \"annealing\", \"label\": " IN_JSON
                     "}, {\"method\": \"descent\", \"label\": \"'@a&#x;\u8f88\"}]}");
    EXPECT(0, "cdd run it*.json --out '`touch hit`' && mv ./?touch* r");
    ASSERT_CONTAINS(out, TEXT);
    ASSERT_IN_EACH("r/*.csv", IN_CSV);
    ASSERT_IN_EACH("r/*.json r/runs.jsonl", IN_JSON);
    ASSERT_IN_EACH("r/*.md", IN_MARKDOWN);
    ASSERT_IN_EACH("r/*.tex", IN_LATEX);
    ASSERT_IN_EACH("r/*.tex", "\\endcsname \u8f88\\else?");
    ASSERT_IN_EACH("r/plots/*.svg", IN_SVG);
    ASSERT_IN_EACH("r/plots/time.svg", ">'@a&amp;\u2060#x;\u8f88<");
    ASSERT_IN_EACH("r/report.html", "<h1>" IN_HTML "</h1>");
    ASSERT_IN_EACH("r/report.html", "cdd run 'it&#39;\\&#39;&#39;s.json' --out");
    ASSERT_ONLY_IN(TEXT, get("r/report.html"), "<script");

    ASSERT_CONTAINS(get("r/runs.csv"), ",\"''@a");
    EXPECT(0, "cdd compare r/runs.csv r");
    EXPECT(1, "grep -v '\"seed\":1' r/runs.jsonl > j; mv j r/runs.jsonl; cdd compare r/runs.csv r");
    ASSERT_CONTAINS(out, "LOST  " TEXT " n=3");
    assert_nothing_was_run();
}

START_TEST(a_job_name_appears_as_typed_in_every_output_of_solve) {
    put("f", "name,p,a,b\n\"=`touch hit` 'a''b' \"\"q\"\" "
             "5%s_^&<script>\u00e9\\n\",3,1,4\n\"x\x1b[2J\ny\",1,1,1\n");
    EXPECT(0, "cdd solve f --h 0.5 --gantt g.svg > s.txt && cdd solve f --h 0.5 --csv > s.csv && "
              "cdd solve f --h 0.5 --json > s.json");
    ASSERT_IN_EACH("s.txt", TEXT);
    ASSERT_IN_EACH("s.txt", "x [2J y");
    ASSERT_IN_EACH("s.csv", IN_CSV);
    ASSERT_IN_EACH("s.json", IN_JSON);
    ASSERT_IN_EACH("g.svg", IN_SVG);
    EXPECT(0, "cdd verify f s.csv --h 0.5");
    assert_nothing_was_run();
}

/* gnuplot 6.1 reads three digits of an escape, and earlier versions a fourth if there is one. */
START_TEST(escapes_mean_the_same_to_every_gnuplot) {
    put("f", "3 1 4\n");
    put_json(
        "c.json",
        "{'instances': [{'file': 'f'}], 'methods': [{'method': 'fast', 'label': 'GA+LS+1_2'}]}");
    EXPECT(0, "cdd run c.json --out r --no-charts");
    ASSERT_CONTAINS(get("r/plots/sweep.gp"), "\"GA\\053LS\\053\".\"1\\137\".\"2\"");
    ASSERT_CONTAINS(drawn_chart("time"), ">GA+LS+1_2<");
    EXPECT(1, "grep -E '\\\\[0-9]{4}' r/plots/*.gp");
}

START_TEST(the_environment_does_not_change_a_chart) {
    put("f", "name,p,a,b\n\u00e9+1,3,1,4\n");
    EXPECT(0, "cdd solve f --h 1 --gantt plain.svg && for terminal in none dumb 'svg size 9,9'; do "
              "GNUTERM=$terminal GNUPLOT_LIB=/ LC_ALL=de_DE.ISO-8859-1 cdd solve f --h 1 --gantt "
              "g.svg; cmp g.svg plain.svg; done");
    ASSERT_CONTAINS(get("g.svg"), ">\u00e9+1<");
    EXPECT(0, "FC_DEBUG=1 cdd solve f --h 1 --gantt g.png && head -c 4 g.png | grep -q PNG");
}

START_TEST(latex_gets_each_letter_in_a_font_that_has_it) {
    put("f", "3 1 4\n");
    put_json("c.json", "{'instances': [{'file': 'f'}], 'methods': [{'method': 'fast', 'label': "
                       "'\u0105\u0110\u00de\u00ab\u201e \u0138 \u03a9 e\u0301'}]}");
    EXPECT(0, "cdd run c.json --out r --no-charts");
    const char *const forms[] = {"{T1}\\selectfont\\fi \u0105",
                                 "{T1}\\selectfont\\fi \u0110",
                                 "{T1}\\selectfont\\fi \u00de",
                                 "{T1}\\selectfont\\fi \u00ab",
                                 "{T1}\\selectfont\\fi \u201e",
                                 "\\endcsname \u0138\\else?",
                                 " $\\Omega$ \\'{e}"};
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        ASSERT_IN_EACH("r/table1.tex", forms[i]);
}

SUITE(escapes_mean_the_same_to_every_gnuplot, the_environment_does_not_change_a_chart,
      latex_gets_each_letter_in_a_font_that_has_it,
      a_label_appears_as_typed_in_every_file_of_a_sweep,
      a_job_name_appears_as_typed_in_every_output_of_solve)
