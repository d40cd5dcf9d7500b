/* Every mode at many sizes; with EVERY_SIZE set, at all of them up to 400x120. */
#include <stdlib.h>

#include "tests/support/rig.h"
#include "ui/app/keys.h"

static bool row_has(const Canvas *canvas, int y, const char *word) {
    for (int x = 0, matched = 0; x < canvas->width; x++) {
        matched = canvas_cell(canvas, x, y)->glyph == (uint32_t)word[matched] ? matched + 1 : 0;
        if (!word[matched]) {
            return true;
        }
    }
    return false;
}

static bool shows_a_node_or_a_cell(const Rig *rig) {
    for (const Hit *hit = rig->frame.hits; hit < rig->frame.hits + rig->frame.hit_count; hit++) {
        if ((hit->kind == HIT_NODE || hit->kind == HIT_CELL ||
             (hit->kind == HIT_LINE && rig->viewer.view.mode == &mode_code)) &&
            rig_has_ink(rig, hit->rect)) {
            return true;
        }
    }
    return false;
}

static void check_size(Rig *rig, int width, int height) {
    Frame *frame = &rig->frame;
    frame->width = width;
    frame->height = height;
    screen_draw(frame, &rig->viewer);
    if (width < SCREEN_LEAST_WIDTH || height < SCREEN_LEAST_HEIGHT) {
        cr_assert(width < 14 || row_has(&frame->canvas, 0, "Needs 44x14"), "%s", rig_screen(rig));
    } else {
        cr_assert(rig->viewer.helping ? row_has(&frame->canvas, 0, "Help")
                                      : row_has(&frame->canvas, 0, frame->counter.chars) &&
                                            frame->title.length > 0 && shows_a_node_or_a_cell(rig),
                  "%dx%d:\n%s", width, height, rig_screen(rig));
    }
}

static void sweep(Rig *rig, const char *keys) {
    const bool every = getenv("EVERY_SIZE") != NULL;
    rig_press(rig, keys);
    const char *before = spelled("%s", rig_screen(rig));
    for (int height = 1; height <= 120; height += every || height < 30 ? 1 : 15) {
        for (int width = 1; width <= 400; width += every || (width >= 40 && width < 84) ? 1 : 13) {
            check_size(rig, width, height);
        }
    }
    check_size(rig, 400, 120);
    check_size(rig, 80, 24);
    ASSERT_SAME(rig_screen(rig), before);
    rig_close(rig);
}

#define SWEEP(name, arguments, keys)                                                               \
    Test(sizes, name) {                                                                            \
        sweep(rig_open(arguments, 80, 24), keys);                                                  \
    }

SWEEP(walk, "6 -a 3 --at 1+2+3", "")
SWEEP(array_in_ascii, "6 -a 6 --at 2+2+2 --tree ordered --ascii", "")
SWEEP(folded, "11 -a 5 --step 200", "")
SWEEP(deep, "250 -a 6 --step 20", "")
SWEEP(panned, "10 --step 90 --unfolded", "LLJ")
SWEEP(focus, "7 --step 50", "f")
SWEEP(code, "8 -a 6 --step 50", "a")
SWEEP(code_with_a_stack, "100 --step 5000 --ascii", "a")
SWEEP(conversion, "7 --conversion 3", "")
SWEEP(comparison, "6 -a 2 --step 38 --versus 6", "")
SWEEP(quiz, "7 -a 3 --quiz", "n" ENTER)
SWEEP(why, "11 -a 2 --why pushes --frame 9", "")
SWEEP(why_in_a_row, "6 --why nodes --frame 5", "")
SWEEP(why_leaves, "9 --why leaves --frame 4", "")
SWEEP(practice, "12 -a 3", "p")
SWEEP(practice_array, "12 -a 6", "p")
SWEEP(help, "6", "?")
SWEEP(prompt, "6", "g1+2+2" ENTER)

Test(sizes, lesson) {
    sweep(rig_open_lesson(file_text("src/lesson/builtin.md"), 80, 24), PAGE_DOWN "l");
}
