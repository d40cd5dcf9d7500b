/* Why Algorithm 6 wins, and why by less than its pushes suggest: Theorems 4.1 to 4.3. */
#include "tree/count.h"
#include "ui/why/blocks.h"
#include "ui/why/common.h"
#include "ui/words/notation.h"

enum {
    /* Algorithm 5's table */
    START_5,
    PUSH_5,
    MAIN_5,
    TWO_5,
    TOTALS_5,
    REGROUPED_5,
    THEOREM_5,
    /* Algorithm 6's table */
    PUSH_6,
    MAIN_6,
    OUTER_6,
    TWO_6,
    REGROUPED_6,
    THEOREM_6,
    /* Both algorithms, as bars */
    PUSH_BARS,
    ASSIGNMENT_BARS,
    TEST_BARS,
    VERDICT,
    IDEAS
};
enum { BAR_INDENT = 13, WIDEST_BAR = 60, WIDEST_NUMBER = 20 };

/* A chart is a heading and two bars. A spaced chart has a blank row under them. */
enum { CHART_ROWS = 3, SPACED_CHART_ROWS = 4 };

static const Program *program_of(const Why *why) {
    return program_get(why->idea <= THEOREM_5 ? 5 : 6);
}

/* Only the ideas that show a table have a progress. */
static BlocksProgress progress_of(const Why *why) {
    static const BlocksProgress progress[IDEAS] = {
        [START_5] = {BLOCKS_ONE_BY_ONE, BLOCK_START}, [PUSH_5] = {BLOCKS_ONE_BY_ONE, BLOCK_PUSH},
        [MAIN_5] = {BLOCKS_ONE_BY_ONE, BLOCK_MAIN},   [TWO_5] = {BLOCKS_ONE_BY_ONE, BLOCK_TWO},
        [TOTALS_5] = {.stage = BLOCKS_TOTALS},        [REGROUPED_5] = {.stage = BLOCKS_REGROUPED},
        [THEOREM_5] = {.stage = BLOCKS_THEOREM},      [PUSH_6] = {BLOCKS_ONE_BY_ONE, BLOCK_PUSH},
        [MAIN_6] = {BLOCKS_ONE_BY_ONE, BLOCK_MAIN},   [OUTER_6] = {BLOCKS_ONE_BY_ONE, BLOCK_OUTER},
        [TWO_6] = {BLOCKS_ONE_BY_ONE, BLOCK_TWO},     [REGROUPED_6] = {.stage = BLOCKS_REGROUPED},
        [THEOREM_6] = {.stage = BLOCKS_THEOREM},
    };
    return progress[why->idea];
}

static Block block_of(const Why *why, BlockKind kind) {
    return block_get(program_of(why), kind, why->n);
}

static Text times(const Why *why, BlockKind kind) {
    return text_count(block_of(why, kind).runs, "time", "times");
}

static uint64_t total_of(const Why *why, int algorithm, Counter counter) {
    return program_predict(program_get(algorithm), counter, why->n);
}

/* Compares Algorithm 6's count with Algorithm 5's, as in "11% fewer". */
static Text change(const Why *why, Counter counter) {
    const uint64_t five = total_of(why, 5, counter);
    const uint64_t six = total_of(why, 6, counter);
    if (five == six) {
        return text_of("just as many");
    }
    const uint64_t difference = six < five ? five - six : six - five;
    return text_of("%.0f%% %s", 100 * (double)difference / (double)five,
                   six < five ? "fewer" : "more");
}

static Text question(const Why *why) {
    return text_of(why->n > 2 ? "Why does Algorithm 6 beat 5, and by how much?"
                              : "Why does Algorithm 6 beat 5 from n = 3 on?");
}

static Text say_start(const Why *why) {
    return text_of("Work is counted in assignments, the lines with ←, and in tests. Algorithm %d "
                   "falls into blocks; the start runs once, as does the test that stops it.",
                   program_of(why)->number);
}

static Text say_push(const Why *why) {
    if (why->idea == PUSH_6) {
        return text_of("Now Algorithm 6. Its pushes cost the same each, but it pushes only if 3x ≤ "
                       "y, so this loop runs %s.",
                       times(why, BLOCK_PUSH).chars);
    }
    return text_of("The push loop runs once for each node with 2x ≤ y, so %s. A run takes %d "
                   "assignments and its own test.",
                   times(why, BLOCK_PUSH).chars, block_of(why, BLOCK_PUSH).assignments);
}

static Text say_main(const Why *why) {
    const Block block = block_of(why, BLOCK_MAIN);
    return text_of(
        "A round is one run of the main loop. Its own lines write one sum, and the inner "
        "loops may write more. All but the last pop a node, so rounds are pushes + 1 = "
        "%s. Each pays its test, and %d to end inner loops.",
        GROUPED(block.runs), block.tests - 1);
}

static Text say_outer(const Why *why) {
    return text_of("The outer loop takes the nodes that Algorithm 5 pushes and 6 does not, so it "
                   "runs %s. Its own lines write two sums, one that ends in three parts and one in "
                   "two, with %d assignments.",
                   times(why, BLOCK_OUTER).chars, block_of(why, BLOCK_OUTER).assignments);
}

static Text say_two(const Why *why) {
    const uint64_t sums = count_partitions(why->n);
    const uint64_t rest = block_of(why, BLOCK_THREE).runs + block_of(why, BLOCK_TWO).runs;
    const Text others =
        text_of("%s of the %s", GROUPED(sums - rest), text_count(sums, "sum", "sums").chars);
    if (why->idea == TWO_5) {
        return text_of("The main loop writes %s. The two-part loop writes the rest, one sum a run, "
                       "and so runs %s.",
                       others.chars, times(why, BLOCK_TWO).chars);
    }
    return text_of("The main and outer loops write %s. The three-part and two-part loops write the "
                   "other %s, one a run, at the same cost. In the listing, p and q are parts.",
                   others.chars, GROUPED(rest));
}

static Text say_totals(const Why *why) {
    return text_of(
        "Multiply each block's runs by its cost, and add up: %s assignments and %s tests.",
        GROUPED(total_of(why, 5, COUNT_ASSIGNMENTS)), GROUPED(total_of(why, 5, COUNT_TESTS)));
}

static Text say_regrouped(const Why *why) {
    const Program *program = program_of(why);
    const Block sum = block_of(why, BLOCK_TWO);
    return text_of(
        "%s %d assignments and %d test, as in the two-part loop. There is a push or the start for "
        "every round, so add up what is left: a round costs %d assignments and %d tests.",
        why->idea == REGROUPED_5 ? "Split each cost. Every sum pays"
                                 : "Split the costs again. Every sum still pays",
        sum.assignments, sum.tests, program->assignments.restricted, program->tests.restricted);
}

static Text say_theorem(const Why *why) {
    const Program *program = program_of(why);
    return text_of("Write p(n) for the number of sums%s, and p%d(n) for that of rounds. Theorem "
                   "%s: Algorithm %d makes %s assignments and %s tests.",
                   program->number == 6 ? " (not the listing's part p)" : "", program->ratio,
                   program->number == 5 ? "4.1" : "4.2", program->number,
                   blocks_formula(program, COUNT_ASSIGNMENTS, "n").chars,
                   blocks_formula(program, COUNT_TESTS, "n").chars);
}

static Text say_push_bars(const Why *why) {
    if (total_of(why, 5, COUNT_PUSHES) == 0) {
        return text_of("At n = %d neither algorithm pushes, so Algorithm 6 has nothing to save.",
                       why->n);
    }
    return text_of("Algorithm 6 makes %s pushes. Does its work fall as far?",
                   change(why, COUNT_PUSHES).chars);
}

static Text say_assignment_bars(const Why *why) {
    if (total_of(why, 5, COUNT_PUSHES) == 0) {
        return text_of("Its one round costs one more, so here it makes %s assignments.",
                       change(why, COUNT_ASSIGNMENTS).chars);
    }
    return text_of("No: both pay 4 assignments for every sum. Only the rest shrinks, and there a "
                   "round costs 5, not 4. So %s pushes make just %s assignments.",
                   change(why, COUNT_PUSHES).chars, change(why, COUNT_ASSIGNMENTS).chars);
}

static Text say_test_bars(const Why *why) {
    return text_of(
        "Both pay 1 test for every sum too. The rest is 3 a round for %s in Algorithm 5, "
        "and 4 a round for %s in Algorithm 6. So Algorithm 6 makes %s tests.",
        text_count(count_with_ratio(why->n, 2), "round", "rounds").chars,
        text_count(count_with_ratio(why->n, 3), "round", "rounds").chars,
        change(why, COUNT_TESTS).chars);
}

/* `six` and `five` are the tests that each algorithm pays for its rounds. */
static Text outcome(uint64_t six, uint64_t five) {
    if (six == five) {
        return text_of("%s = %s: a tie in tests, and a win in assignments", GROUPED(six),
                       GROUPED(five));
    }
    if (six < five) {
        return text_of("%s < %s, so it wins", GROUPED(six), GROUPED(five));
    }
    return text_of("%s > %s, so it loses in tests", GROUPED(six), GROUPED(five));
}

static Text say_verdict(const Why *why) {
    const Text here = outcome(4 * count_with_ratio(why->n, 3), 3 * count_with_ratio(why->n, 2));
    return text_of("Algorithm 6 makes no more tests than 5 just when 4·p3(n) ≤ 3·p2(n), and then "
                   "fewer assignments. That holds from n = 3 on: Theorem 4.3. Here %s.",
                   here.chars);
}

static int main_width(const Why *why) {
    return blocks_table_width(why->n) + 2;
}

static void draw_table(Area area, const Scene *scene) {
    const Why *why = &scene->why;
    const int x = larger(0, area.width - blocks_table_width(why->n)) / 2;
    blocks_draw_table(area_part(area, x, 0, area.width, area.height), program_of(why), why->n,
                      progress_of(why));
}

static void draw_listing(Area area, const Scene *scene) {
    blocks_draw_listing(area, program_of(&scene->why), progress_of(&scene->why));
}

/* Draws a bar for each algorithm, to the scale of the longer: the sums' cost, and then the rest. */
static void draw_two_bars(Area area, const Why *why, Counter counter) {
    static const int algorithms[] = {5, 6};
    const uint64_t totals[] = {total_of(why, algorithms[0], counter),
                               total_of(why, algorithms[1], counter)};
    const uint64_t most = totals[1] > totals[0] ? totals[1] : totals[0];
    /* Every chart leaves room for the largest number in any: Algorithm 6 makes at most one
     * assignment more than Algorithm 5. */
    const int digits = (int)text_grouped(total_of(why, 5, COUNT_ASSIGNMENTS) + 1).length;
    const int room = smaller(area.width - BAR_INDENT - digits - 2, WIDEST_BAR);
    const double scale = most > 0 ? room / (double)most : 0;
    const uint64_t shared =
        (uint64_t)program_total(program_get(5), counter).whole * count_partitions(why->n);
    const int x = area_text(area, 0, 0, ROLE_STRONG, notation_counter(counter));
    area_text(area, x, 0, ROLE_PLAIN,
              text_of(": Algorithm 6 makes %s", change(why, counter).chars).chars);
    for (int i = 0; i < LENGTH(algorithms); i++) {
        area_text(area, 0, 1 + i, ROLE_PLAIN,
                  text_of("Algorithm %d  %*s", algorithms[i], digits, GROUPED(totals[i])).chars);
        why_bar(area, BAR_INDENT + digits + 2, 1 + i, (double)shared * scale,
                (double)totals[i] * scale);
    }
}

/* Where not all the charts fit, the earliest are left out, and a mark says so. */
static void draw_bars(Area area, const Scene *scene) {
    static const Counter counters[] = {COUNT_PUSHES, COUNT_ASSIGNMENTS, COUNT_TESTS};
    const bool roomy = area.height >= LENGTH(counters) * SPACED_CHART_ROWS - 1;
    const int pitch = roomy ? SPACED_CHART_ROWS : CHART_ROWS;
    /* Each idea adds a chart to those before it. */
    const int charts = smaller(scene->why.idea - PUSH_BARS + 1, LENGTH(counters));
    const int first = larger(0, charts - area.height / CHART_ROWS);
    area = area_part(area, larger(0, area.width - BAR_INDENT - WIDEST_BAR - WIDEST_NUMBER) / 2,
                     larger(0, area.height - LENGTH(counters) * pitch + 1) / 2, area.width,
                     area.height);
    for (int i = first; i < charts; i++) {
        draw_two_bars(area_rows(area, (i - first) * pitch, pitch), &scene->why, counters[i]);
    }
    if (first > 0) {
        area_text_right(area, 0, ROLE_FAINT, "⋮");
    }
}

/* Paper gets the whole listing and its table, and after Algorithm 6's table, the bars. */
static void draw_on_paper(Area area, const Scene *scene) {
    const Why *why = &scene->why;
    const Program *program = program_of(why);
    const int table_top = program->line_count + 1;
    blocks_draw_whole_listing(area, program);
    blocks_draw_table(area_rows(area, table_top, BLOCKS_TABLE_ROWS), program, why->n,
                      (BlocksProgress){.stage = BLOCKS_THEOREM});
    if (why->idea == VERDICT) {
        draw_bars(area_rows(area, table_top + BLOCKS_TABLE_ROWS + 1, 3 * SPACED_CHART_ROWS - 1),
                  scene);
    }
}

static void legend(const Why *why, Legend *legend) {
    if (why->idea >= ASSIGNMENT_BARS) {
        legend_add(legend, SAMPLE_CELL, MARK_RIGHT, "□", "for the sums, the same in both");
        legend_add(legend, SAMPLE_CELL, MARK_LEFT, "■", "for pushing, popping and starting");
    }
}

static const Idea ideas[IDEAS] = {
    [START_5] = {.say = say_start, .picture = draw_table, .side = draw_listing},
    [PUSH_5] = {.say = say_push, .picture = draw_table, .side = draw_listing},
    [MAIN_5] = {.say = say_main, .picture = draw_table, .side = draw_listing},
    [TWO_5] = {.say = say_two, .picture = draw_table, .side = draw_listing},
    [TOTALS_5] = {.say = say_totals, .picture = draw_table, .side = draw_listing},
    [REGROUPED_5] = {.say = say_regrouped, .picture = draw_table, .side = draw_listing},
    [THEOREM_5] = {.say = say_theorem, .picture = draw_table, .side = draw_listing},
    [PUSH_6] = {.say = say_push, .picture = draw_table, .side = draw_listing},
    [MAIN_6] = {.say = say_main, .picture = draw_table, .side = draw_listing},
    [OUTER_6] = {.say = say_outer, .picture = draw_table, .side = draw_listing},
    [TWO_6] = {.say = say_two, .picture = draw_table, .side = draw_listing},
    [REGROUPED_6] = {.say = say_regrouped, .picture = draw_table, .side = draw_listing},
    [THEOREM_6] = {.say = say_theorem, .picture = draw_table, .side = draw_listing},
    [PUSH_BARS] = {.say = say_push_bars, .picture = draw_bars},
    [ASSIGNMENT_BARS] = {.say = say_assignment_bars, .picture = draw_bars},
    [TEST_BARS] = {.say = say_test_bars, .picture = draw_bars},
    [VERDICT] = {.say = say_verdict, .picture = draw_bars},
};

const Topic topic_cost = {
    .name = "cost",
    .ask = question,
    .idea_count = IDEAS,
    .ideas = ideas,
    .list = NO_IDEA,
    .fork = NO_IDEA,
    .legend = legend,
    .main_width = main_width,
    .never_cut = true,
    .halves = {{.idea = THEOREM_5,
                .draw = draw_on_paper,
                .said = SAID_RANGE(START_5, TWO_5) | SAID_RANGE(REGROUPED_5, THEOREM_5)},
               {.idea = VERDICT, .draw = draw_on_paper, .said = SAID_RANGE(OUTER_6, VERDICT)}},
};
