/* Seeded random keys, clicks and resizes. The sanitizers watch the same runs. */
#include "tests/support/rig.h"
#include "ui/app/control.h"
#include "ui/app/keys.h"
#include "ui/base/random.h"

/* Input that random single keys would seldom spell, and keys that the key table does not have. */
static const char *const phrases[] = {RIGHT,
                                      DOWN,
                                      ENTER,
                                      ESCAPE,
                                      "r5\r",
                                      "R6\r",
                                      "g#3\r",
                                      "g17\r",
                                      "g1+5\r",
                                      "n9\r",
                                      "n14\r",
                                      "n1\r",
                                      "v\r",
                                      "w3",
                                      "w4",
                                      "8",
                                      "p\t",
                                      "pop\r",
                                      "1,1\r",
                                      "y",
                                      ",",
                                      "界",
                                      (PASTED("q1,2\r"))};

static int roll(Random *random, int sides) {
    return (int)random_below(random, (uint64_t)sides);
}

/* Exporting would write files, and quitting would end the random walk. */
static bool is_left_out(const Binding *binding) {
    return binding->action == DO_EXPORT || binding->action == DO_QUIT;
}

static Key any_key_of_the_table(Random *random) {
    for (;;) {
        const Binding *binding = keys_at(roll(random, keys_count()));
        const uint32_t *codes = roll(random, 2) ? binding->forward : binding->back;
        const uint32_t code = codes[roll(random, KEYS_A_BINDING)];
        if (code != PRESS_NOTHING && !is_left_out(binding)) {
            return (Key){.code = code};
        }
    }
}

/* A prompt for n takes digits from any key, and a huge n only makes the test slow. */
static bool has_typed_enough_for_n(const Prompt *prompt) {
    return prompt->kind && *prompt->kind->label == 'n' && prompt->typed.length > 1;
}

static void do_something(Rig *rig, Random *random) {
    const int choice = roll(random, 20);
    const int x = 1 + roll(random, rig->frame.width);
    const int y = 1 + roll(random, rig->frame.height);
    if (choice == 0) {
        rig->frame.width = 38 + roll(random, 100);
        rig->frame.height = 12 + roll(random, 32);
    } else if (choice <= 3) {
        rig_press(rig, choice == 1 ? PRESSED(WHEEL_DOWN, x, y) : CLICK_AT(x, y));
    } else if (rig->viewer.playing && choice < 10) {
        control_tick(&rig->viewer);
    } else if (has_typed_enough_for_n(&rig->viewer.prompt)) {
        rig_press(rig, ESCAPE);
    } else if (choice % 2 == 0) {
        rig_press(rig, phrases[roll(random, LENGTH(phrases))]);
    } else {
        rig_give(rig, any_key_of_the_table(random));
    }
}

/* The frame must equal that of a viewer opened straight at the same position. What the user has
 * open or has changed by hand is no part of a position, so it is copied over. */
static void compare_with_direct_route(Rig *rig) {
    const Viewer *viewer = &rig->viewer;
    Rig *direct = rig_reopen(rig);
    Viewer *twin = &direct->viewer;
    twin->pan = viewer->pan;
    twin->picking = viewer->picking;
    twin->picked = viewer->picked;
    twin->folds = viewer->folds;
    rig_copy_trails(direct, rig);
    twin->playing = viewer->playing;
    twin->helping = viewer->helping;
    twin->help_row = viewer->help_row;
    twin->prompt = viewer->prompt;
    viewer_notify(twin, viewer->notice_role, viewer->notice);
    twin->slideshow = viewer->slideshow;
    twin->quiz = viewer->quiz;
    twin->practice = viewer->practice;
    twin->homework = viewer->homework;
    twin->view.mode = viewer->view.mode->command ? viewer->view.mode : twin->view.mode;
    cr_assert(rig_same_frame(rig, direct), "by keys:\n%s\ndirectly:\n%s", rig->text, direct->text);
    rig_close(direct);
}

static void wander(Rig *rig, uint64_t seed, int moves) {
    Random random = {seed};
    for (int move = 0; move < moves; move++) {
        do_something(rig, &random);
        rig_screen(rig);
        compare_with_direct_route(rig);
        cr_assert_not(rig->viewer.quitting);
        cr_assert(!rig->viewer.ascii || is_plain_ascii(rig->text), "%s", rig->text);
    }
    rig_close(rig);
}

static void wander_from(const char *arguments, int seeds) {
    for (int seed = 1; seed <= seeds; seed++) {
        wander(rig_open(arguments, 80, 24), 1000 * strlen(arguments) + (uint64_t)seed, 120);
    }
}

Test(property, in_the_walk) {
    wander_from("6", 12);
    wander_from("12 -a 6 --ascii", 12);
    wander_from("18 -a 4 --step 900 --unfolded", 4);
}

Test(property, at_large_n) {
    wander_from("100 -a 3 --at 10+20+30+40", 3);
    wander_from("250 -a 5 --step 123456789012 --versus 1", 2);
}

Test(property, in_the_teaching_modes) {
    wander_from("7 --conversion 2", 10);
    wander_from("8 -a 3 --why formula", 8);
    wander_from("6 --why leaves --sum 1+5 --frame 0", 8);
    wander_from("6 -a 2 --why pushes --fork 5 --frame 0", 4);
    wander_from("250 --why pushes --ratio 4 --frame 1000000", 3);
    wander_from("2 --why cost", 4);
    wander_from("9 --why leaves --sum 2+3+4", 8);
    wander_from("250 --why average", 2);
    wander_from("8 -a 2 --versus 6", 10);
    wander_from("9 -a 5 --step 30 --quiz", 10);
}

Test(property, in_homework) {
    const Exercise kinds[] = {
        {TASK_WALK, .algorithm = 3}, {TASK_ARRAY, .algorithm = 6}, {TASK_BUILD, .algorithm = 1}};
    for (int seed = 0; seed < 2 * LENGTH(kinds); seed++) {
        wander(rig_open_homework(kinds[seed / 2], (uint64_t)seed, 80, 24), (uint64_t)seed, 120);
    }
}

/* The screen down to the foot of its panes. What lies under them speaks of the keys. */
static const char *picture_of(Rig *rig) {
    const char *screen = rig_screen(rig);
    const char *end = screen;
    for (int y = 0; y < rig->frame.split.body.y + rig->frame.split.body.height; y++) {
        end = strchr(end, '\n') + 1;
    }
    return spelled("%.*s", (int)(end - screen), screen);
}

/* A notice as long as this may cover the foot of the panes, and a key that does nothing clears it.
 */
static const char *picture_at_rest(Rig *rig) {
    rig_press(rig, ".");
    return picture_of(rig);
}

static bool backspace_would_undo(const Viewer *viewer) {
    return !viewer->prompt.kind && !viewer->helping && !viewer->slideshow.is_on &&
           !viewer->view.mode->asks;
}

static void do_something_at_80_by_24(Rig *rig, Random *random) {
    do_something(rig, random);
    rig->frame.width = 80;
    rig->frame.height = 24;
}

static const char *const starts[] = {"6", "12 -a 6", "9 --conversion 2", "8 --why pushes"};

Test(property, after_any_keys_backspace_and_f_give_the_same_picture) {
    int moved = 0;
    for (uint64_t seed = 0; seed < 150; seed++) {
        Rig *rig = rig_start(starts[seed % LENGTH(starts)], 80, 24);
        Random random = {seed};
        for (int move = 0; move < 100; move++) {
            do_something_at_80_by_24(rig, &random);
            if (backspace_would_undo(&rig->viewer)) {
                const char *before = picture_at_rest(rig);
                rig_press(rig, BACKSPACE);
                if (strstr(rig_screen(rig), "Back to ")) {
                    moved++;
                    rig_press(rig, "F");
                }
                ASSERT_SAME(picture_at_rest(rig), before);
            }
        }
        rig_close(rig);
    }
    cr_assert_gt(moved, 1000);
}

Test(property, an_excursion_and_enough_backspaces_give_the_picture_before_it) {
    static const char *const ways_out[] = {"n7" ENTER, "c", "a", "z", "p", "s", "v" ENTER, "w"};
    static const char *const looks[] = {"]]]\t\t" ENTER, RIGHT "\t", "]]uLL", DOWN};
    for (uint64_t seed = 0; seed < 200; seed++) {
        Rig *rig = rig_start(seed % 3 ? "12 -a 6" : "6 --focus", 80, 24);
        Random random = {seed};
        rig_press(rig, looks[seed / 8 % LENGTH(looks)]);
        const char *before = picture_at_rest(rig);
        const int earlier = rig->viewer.undo.behind.count;
        rig_press(rig, ways_out[seed % LENGTH(ways_out)]);
        for (int move = 0; move < 40 || !backspace_would_undo(&rig->viewer); move++) {
            /* A Backspace of the excursion's own must not end it early. */
            if (rig->viewer.undo.behind.count == earlier) {
                rig_press(rig, "F");
            }
            do_something_at_80_by_24(rig, &random);
        }
        while (rig->viewer.undo.behind.count > earlier) {
            rig_press(rig, BACKSPACE);
        }
        ASSERT_SAME(picture_at_rest(rig), before);
        rig_close(rig);
    }
}

typedef struct {
    const char *arguments, *keys, *shows;
} WayIn;

static void press_each_key(WayIn way, void (*check)(Rig *rig)) {
    for (int row = 0; row < keys_count(); row++) {
        const Binding *binding = keys_at(row);
        const uint32_t codes[] = {binding->forward[0], binding->back[0]};
        for (int i = 0; i < LENGTH(codes); i++) {
            Rig *rig = rig_start(way.arguments, 80, 24);
            rig_press(rig, way.keys);
            ASSERT_HAS(rig_screen(rig), way.shows);
            rig_give(rig, (Key){.code = codes[i]});
            check(rig);
            rig_close(rig);
        }
    }
}

/* The screen must have its title, a footer or a notice, and each node that takes a click. */
static void is_drawn(Rig *rig) {
    const Frame *frame = &rig->frame;
    const char *screen = rig_screen(rig);
    const int body_end = frame->split.body.y + frame->split.body.height;
    const Rect foot = {0, body_end, frame->width, frame->height - body_end};
    cr_assert(rig->viewer.notice.length > 0 || rig_has_ink(rig, foot), "%s", screen);
    ASSERT_HAS(screen, rig->viewer.helping ? "Help" : frame->title.chars);
    cr_assert(rig->viewer.helping || frame->title.length > 0);
    for (const Hit *hit = frame->hits; hit < frame->hits + frame->hit_count && !rig->viewer.helping;
         hit++) {
        const uint32_t middle = canvas_cell(&frame->canvas, hit->rect.x + 1, hit->rect.y)->glyph;
        cr_assert(hit->kind != HIT_NODE || middle == ',' || middle == '?', "%s", screen);
    }
}

static void is_still_at_step_9(Rig *rig) {
    cr_assert_eq(rig_step(rig), 9, "%s", rig_screen(rig));
}

#define STEP_9 "6 -a 2 --step 9"

Test(property, every_key_of_the_table_can_be_pressed_in_every_mode) {
    static const WayIn ways[] = {{STEP_9, "", "step 9 of"},    {STEP_9, "c", "stage 1 of 5"},
                                 {STEP_9, "v\r", "beside"},    {STEP_9, "w", "7 questions"},
                                 {STEP_9, "w2", "frame 1 of"}, {STEP_9, "z", "Question 1 of"},
                                 {STEP_9, "p", "move 1 of"},   {STEP_9, "s", "1/36"},
                                 {STEP_9, "s" RIGHT, "2/36"},  {"--text", "", "no picture"}};
    for (int i = 0; i < LENGTH(ways); i++) {
        press_each_key(ways[i], is_drawn);
    }
}

Test(property, no_key_of_the_table_moves_the_walk_behind_practice) {
    press_each_key((WayIn){STEP_9, "p", "move 1 of"}, is_still_at_step_9);
}

Test(property, a_seek_in_a_mode_that_has_none_changes_nothing) {
    for (const char *key = "pz"; *key; key++) {
        Rig *sought = rig_open("6", 80, 24);
        Rig *untouched = rig_open("6", 80, 24);
        rig_press(sought, (char[]){*key, '\0'});
        untouched->viewer = sought->viewer;
        untouched->viewer.undo = (Undo){0};
        viewer_seek(&sought->viewer, 3);
        cr_assert(rig_same_frame(sought, untouched));
        rig_close(sought);
        rig_close(untouched);
    }
}

Test(property, on_slides_with_no_picture) {
    for (uint64_t seed = 1; seed <= 8; seed++) {
        wander(rig_open_lesson("## A\npartree --text\n- one\n  - two\n## B\n## C\npartree 5\n", 80,
                               24),
               seed, 120);
    }
}

Test(property, in_the_lesson) {
    for (int slide = 0; slide < occurrences(file_text("src/lesson/builtin.md"), "\n## "); slide++) {
        Rig *rig = rig_open_lesson(file_text("src/lesson/builtin.md"), 80, 24);
        slideshow_start(&rig->viewer, &rig->lesson, slide);
        wander(rig, (uint64_t)slide, 120);
    }
}
