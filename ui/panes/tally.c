#include "ui/panes/tally.h"

#include "tree/count.h"
#include "ui/panes/sum.h"
#include "ui/words/notation.h"

enum {
    GAP = 2,
    NARROWEST_SUM = 23,
    WIDEST_BAR = 40,
    FULL_NAMES = 70,
    ROWS = 3,
    ALIKE_COUNTERS = 2
};

static const Counter counters[] = {COUNT_PUSHES, COUNT_TESTS, COUNT_ASSIGNMENTS, COUNT_STEPS};

/* Wide enough for the end of both runs, so that no column moves. */
static int column_width(const Scene *scene, Counter counter) {
    const int n = machine_n(&scene->machine);
    int width = text_width(notation_counter(counter), true);
    for (const Scene *each = scene; each; each = each == scene ? scene->rival : NULL) {
        width = larger(
            width, (int)text_grouped(program_predict(each->machine.program, counter, n)).length);
    }
    return GAP + width;
}

/* A ● for each push; or where there are too many, bars to one scale. */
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
    const bool sums =
        with_sums && rest.width >= NARROWEST_SUM && !machine_finished(&scene->machine);
    const char *title =
        rest.width >= (int)sizeof "pushes, to scale" ? "pushes, to scale" : "pushes";
    if (sums || rest.width >= (int)sizeof "pushes") {
        area_text(rest, 0, 0, ROLE_FAINT, sums ? "the sum so far" : title);
    }
    for (int side = 0; side < 2 && rest.width >= (int)sizeof "pushes"; side++) {
        if (sums) {
            pane_sum_row(area_rows(rest, 1 + side, 1), sides[side]);
        } else {
            draw_pushes(
                area_rows(rest, 1 + side, 1), &sides[side]->machine,
                smaller(sides[0]->machine.program->ratio, sides[1]->machine.program->ratio));
        }
    }
}

static void draw(Area area, const Scene *scene, bool with_sums) {
    const Scene *const sides[] = {scene, scene->rival};
    const bool alike =
        scene->machine.program->uses_array == scene->rival->machine.program->uses_array;
    const Area above = area_rows(area, 0, area.height - ROWS);
    /* Counts that are not alike are shown only under a warning. */
    const int shown =
        alike || (above.height > 0 && area.width >= FULL_NAMES) ? LENGTH(counters) : ALIKE_COUNTERS;
    int x = 0;
    area = area_rows(area, above.height, ROWS);
    for (int side = 0; side < 2; side++) {
        x = area_text(area, 0, 1 + side, ROLE_STRONG,
                      text_of(area.width >= FULL_NAMES ? "Algorithm %d" : "Alg. %d",
                              sides[side]->machine.program->number)
                          .chars);
    }
    for (int i = 0; i < shown; i++) {
        const Area column = area_part(area, x, 0, column_width(scene, counters[i]), area.height);
        if (column.width < column_width(scene, counters[i])) {
            break;
        }
        if (!alike && i == ALIKE_COUNTERS) {
            area_text(above, x + GAP, 0, ROLE_STRONG, "not counted alike:");
        }
        area_text_right(column, 0, i ? ROLE_FAINT : ROLE_STACK, notation_counter(counters[i]));
        for (int side = 0; side < 2; side++) {
            area_text_right(column, 1 + side, i ? ROLE_PLAIN : ROLE_STRONG,
                            text_grouped(sides[side]->machine.count[counters[i]]).chars);
        }
        x += column.width;
    }
    draw_beside(area_part(area, x + 2 * GAP, 0, area.width, area.height), scene, with_sums);
}

void pane_tally(Area area, const Scene *scene) {
    draw(area, scene, false);
}

void pane_tally_with_sums(Area area, const Scene *scene) {
    draw(area, scene, true);
}
