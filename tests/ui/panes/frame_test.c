/* What the frame around the panes shows, and which panes it finds room for. */
#include <stdlib.h>

#include "tests/support/rig.h"
#include "ui/base/memory.h"
#include "ui/panes/split_pair.h"
#include "ui/panes/sum.h"

Test(frame, a_slide_of_an_explanation_shows_no_second_progress_until_it_is_explored) {
    Rig *rig = rig_open_lesson("## A\npartree 6 --conversion 3\nWords.\n", 80, 24);
    ASSERT_LACKS(rig_screen(rig), "\n━");
    ASSERT_LACKS(rig->text, "stage");
    rig_press(rig, DOWN);
    ASSERT_HAS(rig_screen(rig), "stage 4 of 5\n━");
    rig_close(rig);
}

Test(frame, a_finger_takes_the_nearest_node_within_reach_and_a_mouse_only_what_it_is_on) {
    static const struct {
        Point at;
        int node; /* or 0 for none */
    } taps[] = {{{7, 5}, 1},  {{6, 5}, 0}, {{14, 5}, 1}, {{16, 5}, 2}, {{11, 6}, 1}, {{11, 4}, 1},
                {{11, 7}, 0}, {{9, 4}, 1}, {{8, 4}, 0},  {{23, 5}, 2}, {{24, 5}, 0}};
    const Rect screen = {0, 0, 80, 24};
    Frame *frame = memory_zeroed(sizeof *frame);
    frame_add_hit(frame, screen, (Rect){10, 5, 3, 1}, HIT_NODE, 1);
    frame_add_hit(frame, screen, (Rect){18, 5, 3, 1}, HIT_NODE, 2);
    for (int i = 0; i < LENGTH(taps); i++) {
        const Hit *hit = frame_hit_by(frame, (Key){.by_finger = true, .at = taps[i].at});
        cr_assert_eq(hit ? (int)hit->value : 0, taps[i].node, "tap %d", i);
        cr_assert_null(frame_hit_by(frame, (Key){.at = taps[i].at}));
    }
    frame_free(frame);
    free(frame);
}

Test(frame, a_comparison_shows_its_listings_from_eight_lines_up) {
    int fewest = 100;
    for (int height = 24; height <= 40; height++) {
        Rig *rig = rig_open("6 --versus 3", 120, height);
        int lines = 0;
        rig_screen(rig);
        for (int i = 0; i < rig->frame.hit_count; i++) {
            lines += rig->frame.hits[i].kind == HIT_LINE;
        }
        cr_assert(lines > 0 || fewest == 100, "they have gone again:\n%s", rig->text);
        fewest = lines > 0 ? smaller(fewest, lines) : fewest;
        rig_close(rig);
    }
    cr_assert_eq(fewest, 8);
}

Test(frame, a_tree_that_runs_off_the_screen_with_no_node_marked_shows_its_root) {
    Rig *rig = rig_open("14 --why order --frame 1 --unfolded", 80, 24);
    ASSERT_HAS(rig_screen(rig), " 1,13 ");
    rig_close(rig);
}

Test(frame, a_drawn_exercise_opens_with_the_words_of_its_own_task) {
    static const struct {
        Exercise kind;
        const char *asks;
    } tasks[] = {{{TASK_WALK, .algorithm = 2}, "at the marked leaf"},
                 {{TASK_BUILD, .algorithm = 1}, "Grow the next"},
                 {{TASK_ARRAY, .algorithm = 5}, "type what it sets"}};
    for (int i = 0; i < LENGTH(tasks); i++) {
        Rig *rig = rig_open_homework(tasks[i].kind, 1, 80, 24);
        for (int other = 0; other < LENGTH(tasks); other++) {
            cr_assert_eq(strstr(unwrapped(rig_screen(rig)), tasks[other].asks) != NULL, other == i,
                         "%s", rig->text);
        }
        rig_close(rig);
    }
}

Test(frame, a_card_with_room_for_its_heading_has_room_for_the_last_button) {
    int with_room = 0;
    for (int height = 14; height <= 24; height++) {
        Rig *rig = rig_open("2", 80, height);
        rig_press(rig, "p");
        const bool has_heading = strstr(rig_screen(rig), "│ Practice") != NULL;
        rig_press(rig, "push 1,1" ENTER "1+1" ENTER "pop" ENTER "2" ENTER);
        ASSERT_HAS(rig_screen(rig), "Score: 4 of 4");
        cr_assert_eq(strstr(rig->text, "A fresh exercise") != NULL, has_heading, "%s", rig->text);
        with_room += has_heading;
        rig_close(rig);
    }
    cr_assert(with_room > 0 && with_room < 11);
}

static void check_bands(Point size, const Viewer *viewer, Needs needs) {
    const ScreenSplit split = split_screen(size, viewer, needs);
    const Rect bands[] = {split.header, split.bar,   split.banner, split.body,
                          split.legend, split.slide, split.story,  split.keys};
    for (int y = 0; y < size.y; y++) {
        int owners = 0;
        for (int i = 0; i < LENGTH(bands); i++) {
            owners += rect_contains(bands[i], (Point){2, y});
        }
        cr_assert_eq(owners, 1, "row %d of %dx%d is in %d bands", y, size.x, size.y, owners);
    }
}

Test(frame, each_row_of_the_screen_is_in_just_one_band) {
    for (int by_touch = 0; by_touch <= 1; by_touch++) {
        Rig *rig = rig_open("6", 80, 24);
        if (by_touch) {
            rig_use_touch(rig);
        }
        for (Point size = {44, 14}; size.x <= 110; size.x += 6) {
            for (size.y = 14; size.y <= 40; size.y++) {
                check_bands(size, &rig->viewer, (Needs){.story = SHORT_STORY});
                check_bands(size, &rig->viewer, (Needs){.story = LONG_STORY, .story_first = true});
            }
        }
        rig_close(rig);
    }
}

Test(frame, a_comparison_has_two_trees_as_soon_as_both_are_whole) {
    Rig *rig = rig_open("6 --versus 3", 140, 24);
    const Scene *scene = &rig->frame.scenes[0];
    rig_screen(rig);
    const int least = 1 + 11 + SUM_ROWS_LEAST + 3 + 1; /* heading, tree, sum, table and a blank */
    for (int height = 15; height <= 26; height++) {
        const PairSplit split = split_pair((Rect){0, 0, 140, height}, scene, false);
        cr_assert_eq(split.halves[1].tree.width > 0, height >= least, "at %d rows", height);
    }
    rig_close(rig);
}

Test(frame, a_pan_unfolds_a_folded_tree_and_leaves_a_whole_one_alone) {
    Rig *folded = rig_open("14", 80, 24);
    Rig *whole = rig_open("6", 80, 24);
    ASSERT_HAS(rig_screen(folded), "\\");
    rig_press(folded, "L");
    rig_press(whole, "L");
    ASSERT_HAS(rig_screen(folded), "The tree is unfolded");
    ASSERT_LACKS(folded->text, "\\");
    ASSERT_LACKS(rig_screen(whole), "unfolded");
    rig_close(folded);
    rig_close(whole);
}
