#include "src/args/commands.h"
#include "src/version.h"
#include "tests/support/shell.h"

typedef struct {
    const char *arguments;
    const char *cause;
} WrongCall;

static void expect_wrong_calls(const WrongCall *calls, int count) {
    for (int i = 0; i < count; i++) {
        expect_failure(spelled("partree %s", calls[i].arguments), 2, calls[i].cause);
    }
}

Test(arguments, a_wrong_call_gets_one_line_that_names_the_cause) {
    static const WrongCall calls[] = {
        {"0", "N is 0, which is too small; give a whole number from 1 to 250"},
        {"-3", "N is -3, which is too small"},
        {"six", "'six' is neither a command nor a number"},
        {"6 -a 7", "--algorithm is 7, which is too large; give a whole number from 1 to 6"},
        {"--step 9999", "--step is 9999, which is too large; give a whole number from 0 to 109"},
        {"--at 1+2+2", "1+2+2 adds up to 5, not 6"},
        {"--at 2+2+1+1=7", "the parts of 2+2+1+1=7 add up to 6, not 7"},
        {"--at 7=2+2+1+1", "add up to 6, not 7"},
        {"--at 6=0", "every part is 1 or more"},
        {"--at 1+5=0", "add up to 6, not 0"},
        {"--at 6=1+5=7", "is not a list of parts"},
        {"--at 3^0", "has no parts"},
        {"--at 1²³⁴⁵⁶⁷⁸⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹", "adds up to more than 250"},
        {"--at 0+6", "every part is 1 or more"},
        {"--at 7-1", "'7-1' is not a list of parts"},
        {"--at 1.5+4.5", "is not a list of parts"},
        {"--at 99999999999999999999", "adds up to more than 250"},
        {"--step 1 --at 6", "--step and --at cannot go together"},
        {"--quiz --versus 2", "--versus and --quiz cannot go together"},
        {"--versus 1", "beside itself"},
        {"--tree oak", "--tree is 'oak'; give binary or ordered"},
        {"--node 2,2", "only with --conversion"},
        {"--conversion 1 --node 9,9", "the tree of 6 has no node 9,9"},
        {"--step", "--step needs a value"},
        {"--quiz=yes", "--quiz takes no value"},
        {"--colour", "there is no option --colour"},
        {"6 7", "'7' is one argument too many"},
        {"6 snapshot", "the command comes first"},
        {"snapshot 6 --at 1 2 3", "with no spaces, or in quotes"},
        {"worksheet 7 –a 3", "plain hyphens"},
        {"quiz", "did you mean --quiz?"},
        {"class.md", "'partree lesson class.md'"},
        {"snapshot 6 -o tree.docx", "does not write .docx files"},
        {"count", "N is missing"},
        {"count 6 --step 3", "'partree count' does not take --step"},
        {"list 6 -a 3", "from 4 to 6"},
        {"list 6 --from 12", "from 1 to 11"},
        {"list 6 --shard 3", "give I/K"},
        {"list 6 --shard 5/4", "from 1 to 4"},
        {"trace 6 --format xml", "give table, csv or jsonl"},
        {"snapshot 6 --format png", "give ascii, unicode, svg, dot, tikz or html"},
        {"snapshot 6 -o tree.pdf", "does not write .pdf files"},
        {"snapshot 6 --outline --format svg", "--outline writes ascii or unicode, not svg"},
        {"lesson --slide 99", "--slide is 99"},
        {"\"$(printf '\\033[2J')\"", "'?[2J'"},
    };
    expect_wrong_calls(calls, LENGTH(calls));
}

Test(arguments, no_number_takes_what_is_not_one) {
    static const char *const places[] = {"",
                                         "-a",
                                         "--step",
                                         "--versus",
                                         "--conversion",
                                         "snapshot",
                                         "snapshot 6 --width",
                                         "trace",
                                         "trace 6 --from",
                                         "trace 6 --count",
                                         "list",
                                         "list 6 --min-part",
                                         "list 6 --ratio",
                                         "list 6 --from",
                                         "list 6 --count",
                                         "count",
                                         "count 6 --min-part",
                                         "stats",
                                         "ratios 20",
                                         "bench",
                                         "worksheet",
                                         "worksheet 6 --seed",
                                         "lesson --slide"};
    static const WrongCall values[] = {{"99999999999999999999", "too large"},
                                       {"6.5", "'6.5'"},
                                       {"''", "is empty"},
                                       {"-1", "too small"},
                                       {"1e1", "'1e1'"}};
    for (int i = 0; i < LENGTH(places); i++) {
        for (int j = 0; j < LENGTH(values); j++) {
            expect_failure(spelled("partree %s %s", places[i], values[j].arguments), 2,
                           values[j].cause);
        }
    }
}

Test(arguments, every_way_to_write_a_position_gives_the_same_picture) {
    static const char *const forms[] = {
        "6 --algorithm 2 --step=38", "--step 38 -a2 6",       "-a=2 --tree=binary --step 38 -- 6",
        "6 -a 2 --at 1+1+2+2",       "6 -a 2 --at 1,1,2,2",   "6 -a 2 --at '[1, 1, 2, 2]'",
        "6 -a 2 --at '2 2 1 1'",     "6 -a 2 --at '2×1+2^2'", "6 -a 2 --at '[1+1]+2+2'"};
    const char *expected = OUTPUT_OF("partree snapshot 6 -a 2 --step 38");
    for (int i = 0; i < LENGTH(forms); i++) {
        ASSERT_SAME(OUTPUT_OF("partree snapshot %s", forms[i]), expected);
    }
}

Test(arguments, a_sum_may_be_written_as_textbooks_and_algebra_systems_do) {
    static const char *const forms[] = {
        "1² 2²",       "1²2²",        "(2², 1²)",           "1^{2} 2^{2}",   "$1^{2}2^{2}$",
        "1^2 2^2 3^0", "1²·2²·3⁰",    "1^{2} \\cdot 2^{2}", "1**2 * 2**2",   "{1: 2, 2: 2}",
        "{2:2,1:2}",   "6 = 2+2+1+1", "2+2+1+1 = 6",        "(2,2,1,1) ⊢ 6", "2·1 + 2·2"};
    const char *expected = OUTPUT_OF("partree snapshot 6 -a 2 --step 38");
    for (int i = 0; i < LENGTH(forms); i++) {
        ASSERT_SAME(OUTPUT_OF("partree snapshot 6 -a 2 --at '%s'", forms[i]), expected);
    }
    ASSERT_SAME(OUTPUT_OF("partree snapshot 12 --at 1¹²"),
                OUTPUT_OF("partree snapshot 12 --at 12x1"));
}

Test(arguments, each_command_has_help_with_an_example_that_runs) {
    for (int i = 0; i < COMMAND_COUNT; i++) {
        const Command *command = command_at(i);
        const char *help = OUTPUT_OF("partree %s --help", command->name);
        ASSERT_HAS(help, spelled("Example:\n  %s\n", command->example));
        cr_assert_leq(widest_line(help), 80, "%s", help);
        if (command == command_named("practice")) {
            expect_failure(command->example, 1, "needs a terminal");
        } else if (command == command_named("bench") || command == command_named("mark")) {
            const Outcome outcome = shell("%s", command->example);
            cr_assert(outcome.status == 0 && *outcome.out);
            cr_assert_eq(occurrences(outcome.err, "partree:"),
                         occurrences(outcome.err, "unfinished"));
        } else if (i > 0) {
            cr_assert_str_not_empty(OUTPUT_OF("%s", command->example));
        }
    }
    ASSERT_SAME(OUTPUT_OF("partree --version"), "partree " PARTREE_VERSION "\n");
}
