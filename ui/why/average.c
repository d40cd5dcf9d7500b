/* Why a sum costs only a few assignments on average, however long sums get. */
#include "tree/count.h"
#include "tree/seek.h"
#include "ui/why/common.h"
#include "ui/words/notation.h"

enum { HEAD, COSTS, TOTAL, BOUND, GROWTH, VISIT, DEPTH, FLOOR, IDEAS };
enum { WIDEST_ARRAY = 60, COST_WIDTH = 13, NAME_WIDTH = 12, WIDEST_BAR = 40, MOST_SIZES = 6 };
enum { TOTAL_ROWS = 8, ROWS_PER_BAR = 3 };

static double sums_of(int n) {
    return (double)count_partitions(n);
}

static uint64_t assignments(int algorithm, int n) {
    return program_predict(program_get(algorithm), COUNT_ASSIGNMENTS, n);
}

static double cost_of_a_sum(int algorithm, int n) {
    return (double)assignments(algorithm, n) / sums_of(n);
}

static double parts_of_a_sum(int n) {
    return (double)count_parts(n) / sums_of(n);
}

static int deepest(const Why *why) {
    return larger(0, why->n - program_get(5)->ratio);
}

/* Returns the top node of the deepest stack. */
static Node subject(const Why *why) {
    Node node = node_root(why->n, TREE_BINARY);
    while (node.depth < deepest(why)) {
        node = node_left(node);
    }
    return node;
}

static Text say_head(const Why *why) {
    if (why->n <= 2) {
        return text_with_advice(
            text_of("Algorithm 5 keeps the sum in an array, and writes only from the first part "
                    "that changes. At n = %d no part stays.",
                    why->n),
            " Press n for a larger number.");
    }
    return text_of("Algorithm 5 keeps the sum in an array. The head stays there from the sum "
                   "before, and only the rest is written, from the first part that changes.");
}

static Text say_costs(const Why *why) {
    return text_of(
        "Count the assignments, each of which sets one cell or variable. These are the ones that "
        "Algorithm 5 makes on the way to each sum.%s",
        why->n > 2 ? " Pushes make a sum dear, but a pushed part then serves several sums." : "");
}

static const char total_sentence[] =
    "Share the same assignments out evenly, and they come to 4 for each sum, 4 for each push "
    "with its pop, and 4 more. \"Why does Algorithm 6 beat 5\" shows that line by line.";

static const char bound_sentence[] =
    "Each pushed node x,y belongs to a sum of its own, whose last two parts are x and y, and the "
    "sum of one part has none. So the ■ never outnumber the □, and at any n Algorithm 5's average "
    "is at most 4 + 4 = 8 assignments.";

static Text say_growth(const Why *why) {
    return text_of(
        "As n grows the sums get longer, but Algorithm 5's average cost never passes 8: that is "
        "what makes it fast. At n = %d the average sum has %.2f parts and costs %.2f assignments.",
        why->n, parts_of_a_sum(why->n), cost_of_a_sum(5, why->n));
}

static const char visit_sentence[] =
    "The line \"visit\" only hands the array over, and is not charged for reading "
    "it. To print a sum you must read every part, and that cost does grow with n.";

static Text say_depth(const Why *why) {
    if (deepest(why) == 0) {
        return text_of("How deep does the stack get? Algorithm 5 pushes x,y only if 2x ≤ y, so at "
                       "n = %d its stack stays empty.",
                       why->n);
    }
    return text_of(
        "Algorithm 5's stack is never deeper than n-2: each node on it keeps at least 1, "
        "and a push needs 2 or more left. Here it reaches %d - 2 = %d, at the sum of all "
        "1s. Algorithm 6 reaches n-3, and Algorithm 1 n-1.",
        why->n, deepest(why));
}

static Text say_floor(const Why *why) {
    return text_of(
        "Past n = 3, Algorithm 6's gain in assignments peaks near n = 50, then fades. "
        "Algorithm 5's pushes grow rare: each needs a last part at least twice the one before. "
        "With the same □, 4x ≤ y could save only the ■: %.1f%% at n = %d.",
        why_still_to_save(why_large_n(why)), why_large_n(why));
}

static int array_width(const Why *why) {
    return clamped(2 * why->n + 1, (int)sizeof "The array", WIDEST_ARRAY);
}

/* Counts the assignments of a real run from its `index`-th sum to the next, or to its end. */
static uint64_t measured_cost(int n, uint64_t index) {
    Machine machine;
    machine_start(&machine, n, 5);
    seek_count(&machine, COUNT_EMITTED, index);
    const uint64_t before = machine.count[COUNT_ASSIGNMENTS];
    while (machine.count[COUNT_EMITTED] == index && !machine_finished(&machine)) {
        machine_step(&machine);
    }
    return machine.count[COUNT_ASSIGNMENTS] - before;
}

static void draw_written(Area row, int n, uint64_t index) {
    Composition sum;
    Composition before = {0};
    int head = 0;
    composition_at_rank(&sum, n, index + 1);
    if (index > 0) {
        composition_at_rank(&before, n, index);
    }
    while (head < before.count && before.parts[head] == sum.parts[head]) {
        head++;
    }
    const int ending_room = head > 0 ? row.width * 2 / 3 : row.width - 2;
    const Text ending =
        text_of("<%s>", notation_part_range(&sum, head, sum.count, ending_room).chars);
    int x = 0;
    if (head > 0) {
        const Text stays =
            notation_part_range(&sum, 0, head, row.width - 2 - area_measure(row, ending.chars));
        x = area_text(row, 1, 0, ROLE_PLAIN, stays.chars);
        x = area_text(row, x, 0, ROLE_PLAIN, "+");
    }
    area_text(row, x, 0, ROLE_CURRENT_CELL, ending.chars);
}

static void draw_array(Area row, const Why *why, uint64_t index) {
    const Area array = area_part(row, 0, 0, smaller(array_width(why), row.width - COST_WIDTH), 1);
    if (index < count_partitions(why->n)) {
        draw_written(array, why->n, index);
    } else {
        area_text(row, 1, 0, ROLE_FAINT, "to stop");
    }
    if (why->idea != HEAD) {
        area_text(row, array.width, 0, ROLE_STRONG,
                  text_of("%*" PRIu64, COST_WIDTH, measured_cost(why->n, index)).chars);
    }
}

/* A long list is shown from its middle, where the sums are typical. */
static void draw_arrays(Area area, const Scene *scene) {
    const Why *why = &scene->why;
    const uint64_t sums = count_partitions(why->n);
    area = why_centred(area, array_width(why) + COST_WIDTH, sums + 3);
    const bool with_costs = why->idea != HEAD;
    const Text heading = text_of("%-*s%*s", smaller(array_width(why), area.width - COST_WIDTH),
                                 " The array", COST_WIDTH, with_costs ? "assignments" : "");
    why_list(area, why, heading.chars, with_costs ? sums + 1 : sums,
             why->n > LAST_N_IN_FULL ? sums / 2 : 0, draw_array);
}

/* "11·4 = 44" under a bar, or only the product if that is too long. */
static void draw_product(Area area, int y, uint64_t count, int cost_of_each) {
    const Text product = text_grouped(count * (uint64_t)cost_of_each);
    Text line = text_of("%s·%d = %s", GROUPED(count), cost_of_each, product.chars);
    if (NAME_WIDTH + (int)line.length > area.width) {
        line = text_of("cost %s", product.chars);
    }
    area_text(area, NAME_WIDTH, y, ROLE_PLAIN, line.chars);
}

static void draw_total(Area area, const Scene *scene) {
    const Why *why = &scene->why;
    const uint64_t sums = count_partitions(why->n);
    const uint64_t rounds = count_with_ratio(why->n, 2);
    const uint64_t total = assignments(5, why->n);
    const Total each = program_get(5)->assignments;
    const int digits = (int)text_grouped(total).length;
    const int bar = smaller(sums < WIDEST_BAR ? (int)sums : WIDEST_BAR, area.width - NAME_WIDTH);
    const double cells_for_rounds = bar * (double)rounds / (double)sums;
    area = why_centred(area, NAME_WIDTH + larger(bar, 2 * digits + (int)sizeof " /  ≈ 8.00"),
                       TOTAL_ROWS);

    area_text(area, 0, 0, ROLE_STRONG, "sums");
    why_bar(area, NAME_WIDTH, 0, bar, bar);
    draw_product(area, 1, sums, each.whole);

    area_text(area, 0, ROWS_PER_BAR, ROLE_STRONG, "pushes + 1");
    why_bar(area, NAME_WIDTH, ROWS_PER_BAR, 0, cells_for_rounds);
    draw_product(area, ROWS_PER_BAR + 1, rounds, each.restricted);

    area_text(area, 0, TOTAL_ROWS - 2, ROLE_STRONG,
              text_of("%-*s%s", NAME_WIDTH, "in all", GROUPED(total)).chars);
    if (why->idea != TOTAL) {
        const Text division = text_of("%s / %s ≈ ", GROUPED(total), GROUPED(sums));
        const bool division_fits = NAME_WIDTH + (int)division.length + 2 <= area.width;
        area_text(area, 0, TOTAL_ROWS - 1, ROLE_STRONG,
                  text_of("%-*s%s%.2f", NAME_WIDTH, "for a sum",
                          division_fits ? division.chars : "", cost_of_a_sum(5, why->n))
                      .chars);
    }
}

/* Fills in some small and large n, with the one on screen among them. Returns how many. */
static int sizes_with(int n, int sizes[MOST_SIZES]) {
    static const int usual[MOST_SIZES - 1] = {6, 15, 30, 100, TREE_MAX_N};
    int count = 0;
    for (int i = 0; i < LENGTH(usual); i++) {
        if (n < usual[i] && (i == 0 || n > usual[i - 1])) {
            sizes[count++] = n;
        }
        sizes[count++] = usual[i];
    }
    return count;
}

/* Starts the row of one size, and returns it. */
static Area size_row(Area area, const Why *why, int index, int size) {
    const int pitch = area.height > 2 * MOST_SIZES ? 2 : 1;
    const Area row = area_rows(area, pitch * (index + 1), 1);
    area_text(row, 0, 0, size == why->n ? ROLE_SELECTED : ROLE_PLAIN,
              text_of("%c%3d", size == why->n ? '>' : ' ', size).chars);
    return row;
}

/* The bars for costs and the bars for parts are to one scale. */
static void draw_growth(Area area, const Scene *scene) {
    enum { COST_X = 7, PARTS_X = 23, NUMBER_WIDTH = 6 };
    const Why *why = &scene->why;
    int sizes[MOST_SIZES];
    const int count = sizes_with(why->n, sizes);
    area = why_centred(area, PARTS_X + NUMBER_WIDTH + WIDEST_BAR, (uint64_t)2 * MOST_SIZES + 1);
    const double scale =
        smaller(area.width - PARTS_X - NUMBER_WIDTH, WIDEST_BAR) / (double)WIDEST_BAR;
    area_text(area, 0, 0, ROLE_STRONG,
              text_of("%-*s%-*s%s", COST_X, "   n", PARTS_X - COST_X, "cost of a sum",
                      why->idea == VISIT ? "parts to print" : "its parts")
                  .chars);
    for (int i = 0; i < count; i++) {
        const Area row = size_row(area, why, i, sizes[i]);
        const double cost = cost_of_a_sum(5, sizes[i]);
        const double parts = parts_of_a_sum(sizes[i]);
        area_text(row, COST_X, 0, ROLE_PLAIN,
                  text_of("%-*.2f%5.2f", PARTS_X - COST_X, cost, parts).chars);
        area_repeat(row, COST_X + NUMBER_WIDTH - 1, 0, (int)(cost * scale + 0.5),
                    why->idea == VISIT ? ROLE_FAINT : ROLE_DIRECT, "█");
        area_repeat(row, PARTS_X + NUMBER_WIDTH, 0, (int)(parts * scale + 0.5),
                    why->idea == VISIT ? ROLE_DIRECT : ROLE_FAINT, "█");
    }
}

static void draw_floor(Area area, const Scene *scene) {
    enum { COST_X = 7, BAR_X = 12, SHARE_WIDTH = 9, LONGEST_BAR = 54 };
    const Why *why = &scene->why;
    int sizes[MOST_SIZES];
    const int count = sizes_with(why->n, sizes);
    area = why_centred(area, BAR_X + LONGEST_BAR + SHARE_WIDTH, (uint64_t)2 * MOST_SIZES + 1);
    const int room = smaller(area.width - BAR_X - SHARE_WIDTH, LONGEST_BAR);
    /* A sum is dearest at n = 1. */
    const double scale = room / cost_of_a_sum(6, 1);
    area_text(area, 0, 0, ROLE_STRONG, "   n   cost of a sum, Algorithm 6");
    area_text(area, BAR_X + room + 2, 0, ROLE_STRONG, "■ share");
    for (int i = 0; i < count; i++) {
        const Area row = size_row(area, why, i, sizes[i]);
        const double cost = cost_of_a_sum(6, sizes[i]);
        area_text(row, COST_X, 0, ROLE_PLAIN, text_of("%.2f", cost).chars);
        why_bar(row, BAR_X, 0, program_get(6)->assignments.whole * scale, cost * scale);
        area_text(row, BAR_X + room, 0, ROLE_PLAIN,
                  text_of("%*.1f%%", SHARE_WIDTH - 1, why_still_to_save(sizes[i])).chars);
    }
}

static unsigned mark_stack(const Scene *scene, Node node, unsigned marks) {
    (void)marks;
    const bool stacked = node.leaves_before == 0 && node.depth <= deepest(&scene->why);
    return stacked ? MARK_STACKED | MARK_PART | MARK_PATH : 0;
}

/* On paper, the tables stand one under another. */
static void draw_on_paper(Area area, const Scene *scene) {
    enum { TABLE_ROWS = MOST_SIZES + 1 };
    draw_total(area_rows(area, 0, TOTAL_ROWS), scene);
    draw_growth(area_rows(area, TOTAL_ROWS + 1, TABLE_ROWS), scene);
    draw_floor(area_rows(area, TOTAL_ROWS + TABLE_ROWS + 2, TABLE_ROWS), scene);
}

static void legend(const Why *why, Legend *legend) {
    if (why->idea == HEAD || why->idea == COSTS) {
        legend_add(legend, SAMPLE_CELL, MARK_CURRENT, "< >",
                   "written for this sum; the rest stays");
    } else if (why->idea == DEPTH) {
        legend_add(legend, SAMPLE_NODE, MARK_STACKED, "[ ]", "on the stack");
    } else {
        legend_add(legend, SAMPLE_CELL, MARK_RIGHT, "□", "for the sum itself");
        legend_add(legend, SAMPLE_CELL, MARK_LEFT, "■", "for pushing, popping and starting");
    }
}

static const Idea ideas[IDEAS] = {
    [HEAD] = {.say = say_head, .picture = draw_arrays},
    [COSTS] = {.say = say_costs, .picture = draw_arrays},
    [TOTAL] = {.sentence = total_sentence, .picture = draw_total},
    [BOUND] = {.sentence = bound_sentence, .picture = draw_total},
    [GROWTH] = {.say = say_growth, .picture = draw_growth},
    [VISIT] = {.sentence = visit_sentence, .picture = draw_growth},
    [DEPTH] = {.say = say_depth, .marks = mark_stack},
    [FLOOR] = {.say = say_floor, .picture = draw_floor},
};

const Topic topic_average = {
    .name = "average",
    .question = "Why does a sum cost only a few assignments?",
    .idea_count = IDEAS,
    .ideas = ideas,
    .list = NO_IDEA,
    .fork = NO_IDEA,
    .subject = subject,
    .legend = legend,
    .halves = {{.idea = COSTS, .draw = draw_arrays, .said = SAID(HEAD) | SAID(COSTS)},
               {.idea = FLOOR, .draw = draw_on_paper, .said = SAID_RANGE(TOTAL, FLOOR)}},
};
