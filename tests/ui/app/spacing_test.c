/* In every mode, at any size: no label touches another, and no pane overwrites another. */
#include "tests/support/rig.h"
#include "tests/support/shell.h"
#include "ui/base/random.h"
#include "ui/base/unicode.h"
#include "ui/figure/tidy.h"

static uint32_t glyph_at(const Canvas *canvas, int x, int y) {
    return x >= 0 && x < canvas->width ? canvas_cell(canvas, x, y)->glyph : ' ';
}

/* Whether the cell may stand beside a label: it holds a blank, a bracket of that label or of a
 * close neighbour, or an end of the arrow between close siblings. */
static bool is_clear(const Canvas *canvas, int x, int y) {
    const uint32_t glyph = glyph_at(canvas, x, y);
    return glyph == U'━' || glyph == U'▸' || (glyph < 0x80 && strchr(" <[{(>]})=", (int)glyph));
}

static int assert_labels_apart(const Rig *rig) {
    const Frame *frame = &rig->frame;
    int labels = 0;
    for (const Hit *hit = frame->hits; hit < frame->hits + frame->hit_count; hit++) {
        const Rect rect = hit->rect;
        if ((hit->kind == HIT_NODE || hit->kind == HIT_STUB) &&
            is_digit((char)glyph_at(&frame->canvas, rect.x, rect.y))) {
            labels++;
            if (!is_clear(&frame->canvas, rect.x - 1, rect.y) ||
                !is_clear(&frame->canvas, rect.x + rect.width, rect.y)) {
                cr_assert_fail("the label at %d,%d touches something:\n%s", rect.x, rect.y,
                               rig->text);
            }
        }
    }
    return labels;
}

static void wander(const char *mode) {
    static const int ns[] = {1, 2, 4, 6, 6, 6, 7, 8, 11, 14, 25, 30, 100, 250};
    static const Point sizes[] = {{80, 24}, {80, 24}, {60, 18}, {120, 34}, {160, 45}, {240, 67}};
    static const char *const keys[] = {RIGHT, DOWN, DOWN, "]", "\t", "\t\t\t", END, "t", "o"};
    Random random = {strlen(mode)};
    int labels = 0;
    for (int round = 0; round < 120; round++) {
        const int n = ns[random_below(&random, LENGTH(ns) - (strstr(mode, "conversion") ? 2 : 0))];
        const int algorithm = 1 + (int)random_below(&random, 5);
        const uint64_t step =
            random_below(&random, program_predict(program_get(algorithm), COUNT_STEPS, n));
        Point size = sizes[round % LENGTH(sizes)];
        if (round % 4 == 3) {
            size.x = SCREEN_LEAST_WIDTH + (int)random_below(&random, 130);
            size.y = SCREEN_LEAST_HEIGHT + (int)random_below(&random, 36);
        }
        Rig *rig = rig_open(spelled("%d -a %d --step %" PRIu64 " %s%s", n, algorithm, step, mode,
                                    round % 5 ? "" : " --ascii"),
                            size.x, size.y);
        for (int move = 0; move < 6; move++) {
            rig_screen(rig);
            rig_assert_panes_apart(rig);
            labels += rig->viewer.notice.length == 0 ? assert_labels_apart(rig) : 0;
            rig_press(rig, keys[random_below(&random, LENGTH(keys))]);
        }
        rig_close(rig);
    }
    cr_assert_gt(labels, 0);
}

Test(spacing, in_the_walk) {
    wander("");
    wander("--focus");
    wander("--no-stack");
}

Test(spacing, in_the_other_modes) {
    wander("--versus 6");
    wander("--quiz");
    wander("--conversion 2");
}

Test(spacing, in_the_explanations) {
    wander("--why nodes");
    wander("--why order");
    wander("--why pushes");
}

Test(spacing, in_text_snapshots) {
    static const char *const runs[] = {
        "6 -a 2",       "6 -a 5 --tree ordered", "11 -a 3",
        "6 --versus 3", "40 -a 6 --width 60",    "12 --tree ordered --width 45"};
    for (int i = 0; i < LENGTH(runs); i++) {
        OUTPUT_OF("for k in $(seq 0 3 66); do partree snapshot %s --bare --step $k; done > all",
                  runs[i]);
        ASSERT_HAS(file_text(scratch_path("all")), "<");
        ASSERT_SAME(shell("grep -E '[0-9][]>})]?[[<{(][0-9]+,|,[0-9]+[]>})][0-9]' all").out, "");
    }
}
