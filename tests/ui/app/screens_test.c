/* Each screen is a text file in tests/screens, to be read like any other. */
#include "tests/support/rig.h"
#include "tests/support/shell.h"
#include "ui/why/topic.h"

static void expect_screen(const char *name, const char *arguments, int width, int height,
                          const char *keys) {
    Rig *rig = rig_open(arguments, width, height);
    rig_press(rig, keys);
    expect_file(spelled("tests/screens/%s.txt", name), rig_screen(rig));
    rig_close(rig);
}

Test(screens, the_walk) {
    expect_screen("start", "", 80, 24, "");
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        expect_screen(spelled("algorithm-%d", algorithm),
                      spelled("6 -a %d --at 1+1+2+2", algorithm), 80, 24, "");
    }
    expect_screen("end", "6 -a 3", 80, 24, END);
    expect_screen("ordered", "6 -a 3 --at 1+2+3", 80, 24, "t");
    expect_screen("ascii", "6 -a 2 --step 38 --ascii", 80, 24, "");
    expect_screen("code-1", "6 --step 38", 80, 24, "a");
    expect_screen("code-3", "8 -a 3 --step 50", 80, 24, "a");
    expect_screen("focus", "6 -a 2 --step 38", 80, 24, "f");
}

Test(screens, other_sizes) {
    expect_screen("projector", "6 -a 3 --at 1+2+3", 60, 18, "");
    expect_screen("smallest", "6 -a 3 --at 1+2+3", SCREEN_LEAST_WIDTH, SCREEN_LEAST_HEIGHT, "");
    expect_screen("too-small", "6", 30, 8, "");
    expect_screen("large", "8 -a 6 --at 1+2+2+3", 132, 40, "");
}

Test(screens, large_trees) {
    expect_screen("folded-12", "12 -a 3 --at 1+1+2+3+5", 80, 24, "");
    expect_screen("folded-100", "100 -a 6 --at 10+20+30+40", 80, 24, "");
    expect_screen("folded-250", "250 -a 2 --step 900", 80, 24, "");
    expect_screen("emission-250", "250 -a 3 --at 1+2+3+4+5+35+200", 80, 24, "");
    expect_screen("unfolded-12", "12 -a 3 --at 1+1+2+3+5", 80, 24, "u");
}

Test(screens, the_explanations) {
    expect_screen("why", "", 80, 24, "w");
    expect_screen("why-nodes", "6 --why nodes --frame 5", 80, 24, "");
    expect_screen("why-order", "6 --why order --frame 3", 80, 24, "");
    expect_screen("why-pushes", "6 -a 2 --why pushes --frame 4", 80, 24, "");
    expect_screen("why-fork", "6 -a 2 --why pushes --frame 10", 80, 24, "\t");
    expect_screen("why-ratio", "6 -a 2 --why pushes", 80, 24, END "t");
    expect_screen("why-formula", "6 -a 2 --why formula --frame 4", 80, 24, "");
    expect_screen("why-cost", "6 --why cost --frame 7", 80, 24, "");
    expect_screen("why-saving", "30 --why cost --frame 15", 80, 24, "");
    expect_screen("why-regrouped", "6 --why cost --frame 12", 80, 24, "");
    expect_screen("why-leaves", "6 --why leaves --frame 4", 80, 24, "");
    expect_screen("why-average", "6 --why average --frame 5", 80, 24, "");
    for (int topic = 0; topic < TOPIC_COUNT; topic++) {
        const char *name = topic_at(topic)->name;
        expect_file(spelled("tests/screens/page-%s.txt", name),
                    OUTPUT_OF("partree snapshot 6 -a 3 --why %s", name));
    }
}

Test(screens, the_teaching_modes) {
    for (int stage = STAGE_ORDERED; stage <= STAGE_ROOT_DELETED; stage++) {
        expect_screen(spelled("conversion-%d", stage), spelled("6 --conversion %d", stage), 80, 24,
                      "");
    }
    expect_screen("comparison", "6 --versus 3", 80, 24, END);
    expect_screen("comparison-array", "6 -a 3 --at 2+2+2 --versus 6", 80, 24, "");
    expect_screen("quiz-wrong", "6 -a 3 --step 6 --quiz", 80, 24, "1,3" ENTER);
    expect_screen("practice-walk", "6 -a 2", 80, 24, "ppush 1,5" ENTER "pop" ENTER);
    expect_screen("practice-build", "6", 80, 24, "p\t1,4" ENTER "1,3" ENTER);
    expect_screen("practice-array", "6 -a 6", 80, 24, "pk=1" ENTER "1 1" ENTER "t=2" ENTER);
    expect_screen("help", "", 80, 24, "?");
}
