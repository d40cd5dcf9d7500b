/* Why p2(n) = p(n) - p(n-2): moving boxes pairs the counted sums with those that have no 2. */
#include "tree/count.h"
#include "tree/pairing.h"
#include "ui/why/columns.h"
#include "ui/why/common.h"
#include "ui/words/narrate.h"
#include "ui/words/notation.h"

enum { COUNTED, ROWS, COLUMNS, LIFT, PAIRS, UNDO, STRIKE, FORMULA, IDEAS };
enum { ARROW_WIDTH = 3, WIDEST_DIAGRAM = 34, TALLEST_DIAGRAM = 14 };

/*
 * Returns how many sums are counted: those whose last part is at least t times the one before, and
 * n alone. Here t is the ratio, so for t = 2 this is p2(n).
 */
static uint64_t counted(const Why *why) {
    return count_endings(why->n, 1, why->ratio);
}

static uint64_t if_boxes_move(const Why *why) {
    return why->ratio > 1 && counted(why) > 1 ? 1 : 0;
}

static uint64_t if_parts_are_barred(const Why *why) {
    return why->ratio > 1 ? 1 : 0;
}

/* Counts the sums that the formula takes away: those with a part t, but none from 2 to t - 1. */
static uint64_t struck(const Why *why) {
    return count_endings(why->n - why->ratio, 1, why->ratio - 1);
}

static Text right_side(const Why *why) {
    const int n = why->n;
    if (why->ratio == 3) {
        return text_of("p(%d) - p(%d) - p(%d) + p(%d)", n, n - 2, n - 3, n - 5);
    }
    return text_of("%s - %s", notation_count(why->ratio - 1, n, 0).chars,
                   notation_count(why->ratio - 1, n - why->ratio, 0).chars);
}

static bool item_of(const Why *why, Node inner, uint64_t *item) {
    return topic_pushes.item_of(why, inner, item);
}

static bool is_its_own_partner(const Why *why, uint64_t index) {
    Composition sum;
    Composition columns;
    pairing_counted_at(&sum, why->n, why->ratio, index);
    pairing_columns(&columns, &sum, why->ratio);
    return composition_equal(&sum, &columns);
}

/* The example has two tall columns if it can, and else is an early sum that the lift changes. */
static uint64_t index_in_hand(const Why *why) {
    const int n = why->n;
    const Composition two_tall = {.count = 2, .parts = {2, n - 2}};
    if (why->idea == PAIRS) {
        return why->item;
    }
    if (2 * why->ratio <= n - 2) {
        return pairing_index_of(pairing_node_of(&two_tall), n, why->ratio);
    }
    const bool second_will_do = counted(why) > 2 && !is_its_own_partner(why, 1);
    return second_will_do ? 1 : 0;
}

static Composition sum_in_hand(const Why *why) {
    Composition sum;
    pairing_counted_at(&sum, why->n, why->ratio, index_in_hand(why));
    return sum;
}

/*
 * The parts from 2 to `ratio` are barred: no counted sum has one once its boxes are lifted. Returns
 * the words that say so, such as "no part 2 or 3".
 */
static Text barred(int ratio) {
    if (ratio <= 3) {
        return text_of("no part %s", ratio == 2 ? "2" : "2 or 3");
    }
    return text_of("no part from 2 to %d", ratio);
}

static Text boxes(int ratio) {
    return ratio == 2 ? text_of("one box") : text_of("%d boxes", ratio - 1);
}

static Text say_counted(const Why *why) {
    const Text name = notation_count(why->ratio, why->n, 0);
    if (why->ratio == 1) {
        return text_with_advice(
            text_of("%s = %s counts all the sums of %d, one more than Algorithm 1 pushes.",
                    name.chars, GROUPED(counted(why)), why->n),
            " Press 2 for the rule 2x ≤ y, which has a formula to explain.");
    }
    return text_of("The pushes are one less than %s = %s. That counts the sums whose last part is "
                   "%s the one before, and the lone %d.",
                   name.chars, GROUPED(counted(why)), why_at_least(why->ratio).chars, why->n);
}

static Text say_rows(const Why *why) {
    const Composition sum = sum_in_hand(why);
    return text_of(
        "Take one of them, %s, and draw a row of boxes for each part. This is its Ferrers diagram.",
        SUM(sum));
}

static Text say_columns(const Why *why) {
    return text_of("Now read it by columns. The last row is %s as long as the one above, so each "
                   "column higher than 1, a tall one, has %s on the floor to spare.",
                   why_at_least(why->ratio).chars, boxes(why->ratio).chars);
}

static Text say_lift(const Why *why) {
    const Composition sum = sum_in_hand(why);
    Composition columns;
    pairing_columns(&columns, &sum, why->ratio);
    return text_of("Lift %s onto each tall column, so that it is %d or more high. The heights make "
                   "a sum with %s: %s.",
                   boxes(why->ratio).chars, why->ratio + 1, barred(why->ratio).chars, SUM(columns));
}

static Text say_pair(const Why *why) {
    const Composition sum = sum_in_hand(why);
    Composition columns;
    pairing_columns(&columns, &sum, why->ratio);
    if (why->ratio == 1 || sum.count == 1) {
        return text_of("%s, so nothing is lifted. By columns, %s is %s.",
                       why->ratio == 1 ? "The rule is x ≤ y" : "The lone part has no tall column",
                       SUM(sum), SUM(columns));
    }
    return text_of("In the same way %s becomes %s, which has %s.", SUM(sum), SUM(columns),
                   barred(why->ratio).chars);
}

static Text say_undo(const Why *why) {
    const Text name = notation_count(why->ratio, why->n, 0);
    if (counted(why) == 1) {
        return text_of("Only one sum of %d has %s. It has no tall column, and by rows it is the "
                       "lone %d. So %s also counts the sums with %s.",
                       why->n, barred(why->ratio).chars, why->n, name.chars,
                       barred(why->ratio).chars);
    }
    return text_of("Undo it on any sum with %s: each tall column drops %s to the floor, and stays "
                   "tall. Each gives the last row %d boxes and the row above one, so the rule "
                   "holds. So %s counts these sums too.",
                   barred(why->ratio).chars, boxes(why->ratio).chars, why->ratio, name.chars);
}

static Text say_strike(const Why *why) {
    const int t = why->ratio;
    const Text among =
        t > 2 ? text_of("Of the sums with %s, which have a %d?", barred(t - 1).chars, t)
              : text_of("Which sums do have a 2?");
    if (why->n < t) {
        return text_of("%s None: %d is more than %d, so %s is 0.", among.chars, t, why->n,
                       notation_count(t - 1, why->n - t, 0).chars);
    }
    return text_of("%s Each is a %d added to %s sum of %d. So their number is %s = %s, the number "
                   "of those sums.",
                   among.chars, t, t > 2 ? "such a" : "some", why->n - t,
                   notation_count(t - 1, why->n - t, 0).chars, GROUPED(struck(why)));
}

static Text say_formula(const Why *why) {
    const int t = why->ratio;
    const Text name = notation_count(t, why->n, 0);
    if (t == 1) {
        return text_with_advice(text_of("With the rule x ≤ y the columns are just the %s again.",
                                        text_count(counted(why), "sum", "sums").chars),
                                " Press 2 to see boxes move.");
    }
    if (t == 3) {
        return text_of("Take those away: %s = %s - %s. As p2(n) = p(n) - p(n-2), where p counts "
                       "all sums, %s = %s: Corollary 2.6.%s",
                       name.chars, notation_count(2, why->n, 0).chars,
                       notation_count(2, why->n - 3, 0).chars, name.chars, right_side(why).chars,
                       why->n < 5 ? " A number below 0 has no sums." : "");
    }
    if (t == 2) {
        return text_of("Take those away from all %s sums, and %s = %s is left. So it is for any n: "
                       "p2(n) = p(n) - p(n-2), Corollary 2.5.",
                       notation_count(1, why->n, 0).chars, name.chars, right_side(why).chars);
    }
    return text_of("Take those away from all with %s, and %s = %s is left. %s.",
                   barred(t - 1).chars, name.chars, right_side(why).chars,
                   why->n > t ? "That is Corollary 2.4"
                              : text_of("Corollary 2.4 says so for every n above %d", t).chars);
}

static void draw_diagrams(Area area, const Scene *scene) {
    enum { WORDS_BESIDE_SUM = 12, ROWS_BESIDE_BOXES = 4, ARROW_ABOVE_FOOT = 5 };
    const Why *why = &scene->why;
    const Composition sum = sum_in_hand(why);
    const Point large = columns_large_size(why->n);
    const bool roomy = 2 * large.x + ARROW_WIDTH <= area.width && large.y < area.height;
    const int small_width = smaller(2 * why->n + WORDS_BESIDE_SUM, WIDEST_DIAGRAM);
    const int small_height = smaller(why->n + ROWS_BESIDE_BOXES, TALLEST_DIAGRAM);
    const int wanted_width = roomy ? larger(large.x, small_width) : small_width;
    const int width = smaller((area.width - ARROW_WIDTH) / 2, wanted_width);
    const int height = roomy ? large.y + 1 : smaller(area.height, small_height);
    Composition columns;
    pairing_columns(&columns, &sum, why->ratio);
    area = area_part(area, (area.width - 2 * width - ARROW_WIDTH) / 2, (area.height - height) / 2,
                     area.width, height);
    const Area before = area_part(area, 0, 0, width, height);
    const Area after = area_part(area, width + ARROW_WIDTH, 0, width, height);
    /* Small boxes could reach the top row, where the rule is written. */
    const int top = why->idea == UNDO && !roomy ? 1 : 0;
    columns_draw(area_rows(before, top, height - 1 - top), &sum, why->ratio,
                 why->idea == ROWS ? COLUMNS_AS_ROWS : COLUMNS_BEFORE);
    area_text(
        before, 0, height - 1, ROLE_PLAIN,
        text_of("rows: %s", notation_parts(&sum, 0, width - (int)sizeof "rows:").chars).chars);
    if (why->idea == UNDO && sum.count > 1) {
        area_text(before, 0, 0, ROLE_STRONG,
                  text_of("rule: %d·%d ≤ %d", why->ratio, sum.parts[sum.count - 2],
                          sum.parts[sum.count - 1])
                      .chars);
    }
    if (why->idea >= LIFT) {
        area_text(area, width, height - ARROW_ABOVE_FOOT, ROLE_STRONG,
                  why->idea == UNDO ? "←" : "→");
        columns_draw(area_rows(after, top, height - 1 - top), &sum, why->ratio, COLUMNS_AFTER);
        area_text(after, 0, height - 1, ROLE_PLAIN,
                  text_of("columns: %s",
                          notation_parts(&columns, 0, width - (int)sizeof "columns:").chars)
                      .chars);
    }
}

static int half_of(Area row, const Why *why) {
    return smaller((row.width - area_measure(row, " → ")) / 2, why_sum_width(why->n));
}

static void draw_counted(Area row, const Why *why, uint64_t index) {
    const bool lit = why->idea >= ROWS && why->idea <= UNDO && index == index_in_hand(why);
    const bool paired = why->idea > PAIRS || (lit && why->idea == LIFT) ||
                        (why->idea == PAIRS && index <= why->item);
    const Role role = lit ? ROLE_SELECTED : ROLE_PLAIN;
    const int half = half_of(row, why);
    Composition sum;
    Composition columns;
    pairing_counted_at(&sum, why->n, why->ratio, index);
    area_text(row, 0, 0, role, notation_parts(&sum, 0, why->idea < LIFT ? row.width : half).chars);
    if (paired) {
        pairing_columns(&columns, &sum, why->ratio);
        const int x = area_text(row, half, 0, ROLE_FAINT, " → ");
        area_text(row, x, 0, role, notation_parts(&columns, 0, half).chars);
    }
}

static void draw_list(Area area, const Scene *scene) {
    const Why *why = &scene->why;
    why_list(area, why, text_of("Counted by %s", notation_count(why->ratio, why->n, 0).chars).chars,
             counted(why), why->idea == COUNTED || why->idea == FORMULA ? 0 : index_in_hand(why),
             draw_counted);
}

/* Inserts the part so that the parts stay in order, and returns its index. */
static int insert_part(Composition *sum, int part) {
    int place = sum->count;
    while (place > 0 && sum->parts[place - 1] > part) {
        sum->parts[place] = sum->parts[place - 1];
        place--;
    }
    sum->parts[place] = part;
    sum->count++;
    return place;
}

static void draw_struck(Area row, const Why *why, uint64_t index) {
    const int half = half_of(row, why);
    Composition rest = {0};
    if (why->n > why->ratio) {
        Composition by_rows;
        pairing_counted_at(&by_rows, why->n - why->ratio, why->ratio - 1, index);
        pairing_columns(&rest, &by_rows, why->ratio - 1);
    }
    Composition sum = rest;
    const int place = insert_part(&sum, why->ratio);
    why_sum(area_part(row, 0, 0, half, 1), &sum, place, place + 1, ROLE_PLAIN, ROLE_CURRENT_CELL);
    const int x = area_text(row, half, 0, ROLE_FAINT, " → ");
    area_text(row, x, 0, ROLE_PLAIN,
              rest.count > 0 ? notation_parts(&rest, 0, half).chars : "nothing, the one sum of 0");
}

static int side_width(const Why *why) {
    return 2 * why_sum_width(why->n) + ARROW_WIDTH + 1;
}

static int main_width(const Why *why) {
    /* Longer sums need more of the screen for their list. */
    enum { BESIDE_LONG_SUMS = 40 };
    return why->n > 6 ? BESIDE_LONG_SUMS : WIDTH_FOR_SIX;
}

static void draw_list_alone(Area area, const Scene *scene) {
    draw_list(why_centred(area, why_sum_width(scene->why.n), counted(&scene->why) + 2), scene);
}

static void draw_strikes(Area area, const Scene *scene) {
    const Why *why = &scene->why;
    why_list(why_centred(area, side_width(why), struck(why) + 2), why,
             text_of("With a %d, and without it", why->ratio).chars, struck(why), 0, draw_struck);
}

static void draw_subtraction(Area area, const Scene *scene) {
    enum { RULE_ROW = 2, ROWS_IN_ALL = 6, WORDS_WIDTH = 20 };
    const Why *why = &scene->why;
    const int t = why->ratio;
    if (t == 1) {
        draw_list(why_centred(area, side_width(why), counted(why) + 2), scene);
        return;
    }
    const Text values[] = {text_grouped(count_endings(why->n, 1, t - 1)), text_grouped(struck(why)),
                           text_grouped(counted(why))};
    const Text names[] = {notation_count(t - 1, why->n, 0), notation_count(t - 1, why->n - t, 0),
                          notation_count(t, why->n, 0)};
    const Text words[] = {t > 2 ? barred(t - 1) : text_of("all the sums"),
                          text_of("%swith a %d", t > 2 ? "of those, " : "", t), barred(t)};
    const Text equation =
        text_of("%s - %s = %s", values[0].chars, values[1].chars, values[2].chars);
    const int name_width = larger((int)names[1].length, (int)names[2].length);
    const int width = WORDS_WIDTH + name_width + ARROW_WIDTH + 1 + (int)values[0].length;
    area = why_centred(area, larger(width, (int)equation.length), ROWS_IN_ALL);
    area_repeat(area, 0, RULE_ROW, width, ROLE_FAINT, "─");
    for (int i = 0; i < LENGTH(values); i++) {
        const bool is_result = i == LENGTH(values) - 1;
        area_text(area, 0, is_result ? RULE_ROW + 1 : i, is_result ? ROLE_STRONG : ROLE_PLAIN,
                  text_of("%-*s %*s = %*s", WORDS_WIDTH, words[i].chars, name_width, names[i].chars,
                          (int)values[0].length, values[i].chars)
                      .chars);
    }
    area_text(area, larger(0, width - (int)equation.length), ROWS_IN_ALL - 1, ROLE_STRONG,
              (int)equation.length <= area.width ? equation.chars : "");
}

static void legend(const Why *why, Legend *legend) {
    if (why->idea >= COLUMNS && why->ratio > 1) {
        legend_add(legend, SAMPLE_CELL, MARK_LEFT, "█", "stays");
        legend_add(legend, SAMPLE_CELL, MARK_RIGHT, "▒", "moves");
        legend_add(legend, SAMPLE_CELL, MARK_LEFT, "■", "stays");
        legend_add(legend, SAMPLE_CELL, MARK_RIGHT, "□", "moves");
    }
}

static const Idea ideas[IDEAS] = {
    [COUNTED] = {.say = say_counted, .picture = draw_list_alone},
    [ROWS] = {.say = say_rows,
              .frames = if_boxes_move,
              .picture = draw_diagrams,
              .side = draw_list},
    [COLUMNS] = {.say = say_columns,
                 .frames = if_boxes_move,
                 .picture = draw_diagrams,
                 .side = draw_list},
    [LIFT] = {.say = say_lift,
              .frames = if_boxes_move,
              .picture = draw_diagrams,
              .side = draw_list},
    [PAIRS] = {.say = say_pair, .frames = counted, .picture = draw_diagrams, .side = draw_list},
    [UNDO] = {.say = say_undo,
              .frames = if_parts_are_barred,
              .picture = draw_diagrams,
              .side = draw_list},
    [STRIKE] = {.say = say_strike, .frames = if_parts_are_barred, .picture = draw_strikes},
    [FORMULA] = {.say = say_formula, .picture = draw_subtraction},
};

const Topic topic_formula = {
    .name = "formula",
    .has_ratio = true,
    .usual_ratio = 2,
    .question = "Why is there a formula for the pushes?",
    .idea_count = IDEAS,
    .ideas = ideas,
    .list = PAIRS,
    .fork = NO_IDEA,
    .item_of = item_of,
    .legend = legend,
    .side_width = side_width,
    .main_width = main_width,
    .halves = {{.idea = LIFT, .draw = draw_diagrams, .said = SAID_RANGE(COUNTED, LIFT)},
               {.idea = FORMULA, .draw = draw_list, .said = SAID_RANGE(UNDO, FORMULA)}},
};
