/* Seeded random keys, clicks and resizes. The sanitizers watch the same runs. */
#include "tests/support/rig.h"
#include "ui/app/control.h"
#include "ui/base/random.h"

/* Export is left out: it would write files. */
static const char *const keys[] = {RIGHT,   RIGHT,    RIGHT,  LEFT,
                                   DOWN,    DOWN,     UP,     PAGE_DOWN,
                                   PAGE_UP, HOME,     END,    "]",
                                   "]",     "[",      "o",    "r5\r",
                                   "R6\r",  "r",      "g",    "g#3\r",
                                   "g17\r", "g1+5\r", " ",    "+",
                                   "-",     "1",      "2",    "3",
                                   "4",     "5",      "6",    "n",
                                   "n9\r",  "n14\r",  "n1\r", "t",
                                   "c",     "v\r",    "v",    "z",
                                   "f",     "u",      "w",    "w3",
                                   "w4",    "8",      "p",    "p\t",
                                   "pop\r", "1,1\r",  "\t",   "\033[Z",
                                   ENTER,   ENTER,    "H",    "J",
                                   "K",     "L",      "?",    "0",
                                   "\177",  "y",      ",",    "界",
                                   ESCAPE,  ESCAPE,   ESCAPE, (PASTED("q1,2\r"))};

static int roll(Random *random, int sides) {
    return (int)random_below(random, (uint64_t)sides);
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
    } else {
        const char *key = keys[roll(random, LENGTH(keys))];
        /* A prompt for n takes digits from any key, and a huge n only makes the test slow. */
        rig_press(rig, rig->viewer.prompt.kind && *rig->viewer.prompt.kind->label == 'n' &&
                               rig->viewer.prompt.typed.length > 1
                           ? ESCAPE
                           : key);
    }
}

/* The position does not hold these: they are what the user has open, or has changed by hand. */
static void compare_with_direct_route(Rig *rig) {
    const Viewer *viewer = &rig->viewer;
    Rig *direct = rig_reopen(rig);
    Viewer *twin = &direct->viewer;
    twin->pan = viewer->pan;
    twin->picking = viewer->picking;
    twin->picked = viewer->picked;
    twin->folds = viewer->folds;
    twin->playing = viewer->playing;
    twin->helping = viewer->helping;
    twin->help_row = viewer->help_row;
    twin->prompt = viewer->prompt;
    viewer_notify(twin, viewer->notice_role, viewer->notice);
    twin->lesson = viewer->lesson;
    twin->slide = viewer->slide;
    twin->caption_page = viewer->caption_page;
    twin->exploring = viewer->exploring;
    twin->quiz = viewer->quiz;
    twin->practice = viewer->practice;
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
    wander_from("250 --why pushes --ratio 4 --frame 1000000", 3);
    wander_from("2 --why cost", 4);
    wander_from("9 --why leaves --sum 2+3+4", 8);
    wander_from("250 --why average", 2);
    wander_from("8 -a 2 --versus 6", 10);
    wander_from("9 -a 5 --step 30 --quiz", 10);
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
        viewer_open_slide(&rig->viewer, slide);
        wander(rig, (uint64_t)slide, 120);
    }
}
