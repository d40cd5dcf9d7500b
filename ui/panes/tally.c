#include "ui/panes/tally.h"

#include "tree/count.h"
#include "ui/panes/sum.h"
#include "ui/words/notation.h"

enum { GAP = 2, NARROWEST_SUM = 23, WIDEST_BAR = 40, FULL_NAMES = 70, ALIKE_COUNTERS = 2 };

static const Counter counters[] = {COUNT_PUSHES, COUNT_TESTS, COUNT_ASSIGNMENTS, COUNT_STEPS};

static Text count_text(const Scene *scene, uint64_t count) {
    return scene->spacing.grouped ? text_grouped(count) : text_of("%" PRIu64, count);
}

static int final_count_width(const Scene *scene, const Machine *machine, Counter counter) {
    const uint64_t count = program_predict(machine->program, counter, machine_n(machine));
    return (int)count_text(scene, count).length;
}

/* A column is wide enough for the final counts of both runs, so that no column moves. */
static int column_width(const Scene *scene, Counter counter) {
    const int counts = larger(final_count_width(scene, &scene->machine, counter),
                              final_count_width(scene, &scene->rival->machine, counter));
    return GAP + larger(text_width(notation_counter(counter), true), counts);
}

/* Draws a ● for each push, or where there are too many, a bar to the same scale as the rival's. */
static void draw_pushes(Area area, const Machine *machine, int least_ratio) {
    const uint64_t pushes = machine->count[COUNT_PUSHES];
    const uint64_t most = count_with_ratio(machine_n(machine), least_ratio) - 1;
    const uint64_t room = (uint64_t)smaller(area.width, WIDEST_BAR);
    if (most <= room) {
        area_repeat(area, 0, 0, (int)pushes, ROLE_STACK, "●");
    } else {
        area_repeat(area, 0, 0, (int)((pushes * room + most / 2) / most), ROLE_STACK, "■");
    }
}

static void draw_beside(Area rest, const Scene *scene, bool with_sums) {
    const Scene *const sides[] = {scene, scene->rival};
    if (with_sums && rest.width >= NARROWEST_SUM && !machine_finished(&scene->machine)) {
        area_text(rest, 0, 0, ROLE_FAINT, "the sum so far");
        for (int side = 0; side < 2; side++) {
            pane_sum_row(area_rows(rest, 1 + side, 1), sides[side]);
        }
    } else if (rest.width >= (int)sizeof "pushes") {
        const bool roomy = rest.width >= (int)sizeof "pushes, to scale";
        const int least_ratio =
            smaller(scene->machine.program->ratio, scene->rival->machine.program->ratio);
        area_text(rest, 0, 0, ROLE_FAINT, roomy ? "pushes, to scale" : "pushes");
        for (int side = 0; side < 2; side++) {
            draw_pushes(area_rows(rest, 1 + side, 1), &sides[side]->machine, least_ratio);
        }
    }
}

static Text name_of(const Scene *scene, int width) {
    return text_of(width >= FULL_NAMES ? "Algorithm %d" : "Alg. %d",
                   scene->machine.program->number);
}

int pane_tally_corner(const Scene *scene, int width) {
    return (int)name_of(scene, width).length + GAP;
}

static void draw(Area area, const Scene *scene, bool with_sums) {
    const Scene *const sides[] = {scene, scene->rival};
    const bool alike =
        scene->machine.program->uses_array == scene->rival->machine.program->uses_array;
    const Area above = area_rows(area, 0, area.height - TALLY_ROWS);
    /* Counts that are not alike are shown only under a warning. */
    const bool can_warn = above.height > 0 && area.width >= FULL_NAMES;
    const int columns = alike || can_warn ? LENGTH(counters) : ALIKE_COUNTERS;
    int x = 0;
    area = area_rows(area, above.height, TALLY_ROWS);
    for (int side = 0; side < 2; side++) {
        x = area_text(area, 0, 1 + side, ROLE_STRONG, name_of(sides[side], area.width).chars);
    }
    int shown = 0;
    for (; shown < columns; shown++) {
        const Counter counter = counters[shown];
        const bool is_pushes = counter == COUNT_PUSHES;
        const Area column = area_part(area, x, 0, column_width(scene, counter), area.height);
        if (column.width < column_width(scene, counter)) {
            break;
        }
        if (!alike && shown == ALIKE_COUNTERS) {
            area_text(above, x + GAP, 0, ROLE_STRONG, "not counted alike:");
        }
        area_text_right(column, 0, is_pushes ? ROLE_STACK : ROLE_FAINT, notation_counter(counter));
        for (int side = 0; side < 2; side++) {
            area_text_right(column, 1 + side, is_pushes ? ROLE_STRONG : ROLE_PLAIN,
                            count_text(scene, sides[side]->machine.count[counter]).chars);
        }
        x += column.width;
    }
    if (shown < LENGTH(counters)) {
        area_text(area, x + 1, 0, ROLE_FAINT, "…");
    }
    draw_beside(area_part(area, x + 2 * GAP, 0, area.width, area.height), scene, with_sums);
}

void pane_tally(Area area, const Scene *scene) {
    draw(area, scene, false);
}

void pane_tally_with_sums(Area area, const Scene *scene) {
    draw(area, scene, true);
}
