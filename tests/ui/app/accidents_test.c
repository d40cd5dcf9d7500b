/* What hands do by accident, at seeded places in every mode. */
#include "tests/support/rig.h"
#include "ui/base/random.h"
#include "ui/base/unicode.h"
#include "ui/words/notation.h"

static const Exercise homeworks[] = {{TASK_WALK, .algorithm = 1},
                                     {TASK_WALK, 3, .tree = TREE_ORDERED},
                                     {TASK_BUILD, .algorithm = 1},
                                     {TASK_ARRAY, .algorithm = 6}};

static int roll(Random *random, int sides) {
    return (int)random_below(random, (uint64_t)sides);
}

/* Returns a random cell, counted from 1. Half the time it is picked from the frame's hits. */
static Point somewhere(Rig *rig, Random *random) {
    rig_screen(rig);
    if (rig->frame.hit_count > 0 && roll(random, 2) == 0) {
        const Rect rect = rig->frame.hits[roll(random, rig->frame.hit_count)].rect;
        return (Point){rect.x + 1, rect.y + 1};
    }
    return (Point){1 + roll(random, rig->frame.width), 1 + roll(random, rig->frame.height)};
}

typedef enum { DRAG, DRAG_AND_BACK, OTHER_BUTTON, PASTE, WHEEL, ACCIDENT_COUNT } Accident;

static void have(Rig *rig, Accident accident, Random *random) {
    const Point at = somewhere(rig, random);
    const int aside = at.x + 2 + roll(random, 9);
    const int end = accident == DRAG ? aside : at.x;
    const int notch = WHEEL_UP + roll(random, 4) + WITH_SHIFT * roll(random, 2);
    const int button = MIDDLE_BUTTON + roll(random, 2);
    if (accident == DRAG || accident == DRAG_AND_BACK) {
        rig_press(rig, spelled("%s%s%s", PRESSED(LEFT_BUTTON, at.x, at.y),
                               PRESSED(HELD, aside, at.y), RELEASED(LEFT_BUTTON, end, at.y)));
    } else if (accident == OTHER_BUTTON) {
        rig_press(rig, CLICKED(button, at.x, at.y));
    } else if (accident == PASTE) {
        rig_press(rig, PASTED("pop\rpush 1,2\n1,4\rk = 1\r\tquit 6 \033\033[C\033[6~\r"));
    } else {
        for (int turns = 1 + roll(random, 12); turns > 0; turns--) {
            rig_press(rig, PRESSED(notch, at.x, at.y));
        }
    }
}

/* The tree's pane must show a label: a comma between digits, or the ? of a hidden one. */
static void assert_a_node_shows(Rig *rig) {
    rig_screen(rig);
    const Scene *scene = &rig->frame.scenes[0];
    bool shows = scene->figure.count == 0 || rig->viewer.helping;
    for (int y = scene->view.y; y < scene->view.y + scene->view.height; y++) {
        for (int x = scene->view.x + 1; x + 1 < scene->view.x + scene->view.width; x++) {
            const Cell *cell = canvas_cell(&rig->frame.canvas, x, y);
            shows = shows || cell->glyph == '?' ||
                    (cell->glyph == ',' && is_digit((char)cell[-1].glyph) &&
                     is_digit((char)cell[1].glyph));
        }
    }
    cr_assert(shows, "no node in:\n%s", rig->text);
}

static void suffer(Rig *rig, uint64_t seed, int count) {
    Random random = {seed};
    const Text place = viewer_command(&rig->viewer);
    for (int i = 0; i < count; i++) {
        const Accident accident = (Accident)roll(&random, ACCIDENT_COUNT);
        const char *before = spelled("%s", rig_screen(rig));
        const bool may_pan = accident == WHEEL && (rig->viewer.helping || strstr(before, "HJKL"));
        const bool may_type =
            accident == PASTE && (rig->viewer.view.mode->asks || rig->viewer.prompt.kind);
        have(rig, accident, &random);
        if (!may_pan && !may_type) {
            ASSERT_SAME(rig_screen(rig), before);
        }
        assert_a_node_shows(rig);
        ASSERT_SAME(spelled("%s", viewer_command(&rig->viewer).chars), place.chars);
        cr_assert_not(rig->viewer.quitting);
    }
}

Test(accidents, none_moves_the_place_or_empties_a_pane_in_any_mode) {
    static const char *const places[][2] = {{"12", ""},
                                            {"14 -a 3 --step 300 --unfolded", ""},
                                            {"14 --tree ordered --step 900 --unfolded", ""},
                                            {"11 --versus 3 --step 200", ""},
                                            {"12 --conversion 3", ""},
                                            {"12 --conversion 5 --unfolded", ""},
                                            {"12 --why pushes --frame 4", ""},
                                            {"12 -a 2 --step 99 --quiz", ""},
                                            {"6", "w"},
                                            {"6", "p"},
                                            {"6", "?"},
                                            {"6", "g3"}};
    for (int i = 0; i < LENGTH(places); i++) {
        Rig *rig = rig_open(places[i][0], 80, 24);
        rig_press(rig, places[i][1]);
        const bool was_helping = rig->viewer.helping;
        suffer(rig, (uint64_t)i, 60);
        cr_assert_eq(rig->viewer.helping, was_helping);
        cr_assert(rig->viewer.practice.attempt.made == 0 && rig->viewer.quiz.asked <= 1);
        rig_close(rig);
    }
}

static void assert_the_arrow_turns(Rig *rig, int slide) {
    cr_assert_eq(rig->viewer.slideshow.slide, slide);
    rig_press(rig, RIGHT);
    cr_assert_eq(rig->viewer.slideshow.slide, slide + 1, "%s", rig_screen(rig));
}

Test(accidents, none_leaves_a_slide) {
    Rig *rig = rig_open_lesson(file_text("src/lesson/builtin.md"), 80, 24);
    for (int slide = 0; slide + 1 < rig->lesson.count; slide++) {
        suffer(rig, (uint64_t)slide, 20);
        assert_the_arrow_turns(rig, slide);
    }
    rig_close(rig);
}

Test(accidents, a_key_that_opens_something_and_is_doubled_is_back_on_the_slide) {
    static const char *const slides[] = {"11 -a 6 --step 444", "6 --versus 3", "--text"};
    static const char *const keys[] = {"cc", "ww", "zz", "tt", "uu", "??", "ss", ("w" ESCAPE)};
    for (int i = 0; i < LENGTH(slides) * LENGTH(keys); i++) {
        Rig *rig = rig_open_lesson(
            spelled("## A\npartree %s\nWords.\n## B\n", slides[i / LENGTH(keys)]), 80, 24);
        const char *before = spelled("%s", rig_screen(rig));
        /* Pressing "." takes away any notice that the doubled key does nothing. */
        rig_press(rig, spelled("%s.", keys[i % LENGTH(keys)]));
        ASSERT_SAME(rig_screen(rig), before);
        assert_the_arrow_turns(rig, 0);
        rig_close(rig);
    }
}

Test(accidents, no_pan_and_no_resize_leaves_the_tree_without_a_node) {
    static const char *const places[] = {"11 -a 6 --step 444", "18 --unfolded", "16 --conversion 4",
                                         "16 --tree ordered --step 30 --unfolded"};
    for (int i = 0; i < LENGTH(places); i++) {
        Random random = {(uint64_t)i};
        Rig *rig = rig_open(places[i], 80, 24);
        for (int burst = 0; burst < 60; burst++) {
            const char *key = spelled("%c", "HJKLJL"[roll(&random, 6)]);
            for (int presses = roll(&random, 15); presses >= 0; presses--) {
                rig_press(rig, key);
                assert_a_node_shows(rig);
            }
            rig->frame.width = 60 + roll(&random, 40);
            rig->frame.height = 18 + roll(&random, 12);
            assert_a_node_shows(rig);
        }
        rig_close(rig);
    }
}

static const char *right_move(const Rig *rig) {
    return spelled("%s", question_answer(&rig->viewer.practice.attempt.question, ANY_WIDTH).chars);
}

/* Clicks at random, as a user does to focus the window. It spares a card's buttons, which type what
 * they show and which nobody would click for that. */
static void click_to_focus(Rig *rig, Random *random) {
    const Point at = somewhere(rig, random);
    const Hit *hit = frame_hit_at(&rig->frame, (Point){at.x - 1, at.y - 1});
    if (!hit || hit->kind != HIT_KEY) {
        rig_press(rig, CLICK_AT(at.x, at.y));
    }
}

Test(accidents, none_changes_a_hand_in_or_hides_a_verdict) {
    for (int i = 0; i < 2 * LENGTH(homeworks); i++) {
        Random random = {(uint64_t)i};
        Rig *rig = rig_open_homework(homeworks[i / 2], (uint64_t)i, 80, 24);
        for (int made = 0; made + 1 < rig->hand_in.exercise.moves; made++) {
            suffer(rig, random_below(&random, UINT32_MAX), 3);
            rig_press(rig, ESCAPE);
            click_to_focus(rig, &random);
            cr_assert_eq(rig->hand_in.made, made, "%s", rig_screen(rig));
            rig_press(rig, spelled("%s" ENTER ENTER, right_move(rig)));
            ASSERT_HAS(rig_screen(rig), "Right: ");
            cr_assert(rig->hand_in.made == made + 1 && rig->hand_in.right == made + 1);
        }
        rig_close(rig);
    }
}

/* Plays the exercise with only its first move wrong, and returns the score that is due. */
static const char *finish(Rig *rig) {
    const Attempt *attempt = &rig->viewer.practice.attempt;
    static const char *const wrong[TASK_COUNT] = {"push 99,1", "99,1", "k = 99"};
    for (rig_press(rig, spelled("%s" ENTER, wrong[attempt->exercise.task]));
         !attempt_is_over(attempt);) {
        rig_press(rig, spelled("%s" ENTER, right_move(rig)));
    }
    return spelled("%d of %d", attempt->made - 1, attempt->made);
}

Test(accidents, a_doubled_enter_or_one_answer_too_many_leaves_the_homeworks_result) {
    for (int i = 0; i < LENGTH(homeworks); i++) {
        Rig *rig = rig_open_homework(homeworks[i], 1, 80, 24);
        const char *score = finish(rig);
        const char *result = spelled("%s", rig_screen(rig));
        ASSERT_HAS(result, spelled("Score: %s", score));
        ASSERT_LACKS(result, "not the homework");
        rig_press(rig, ENTER ENTER "pop" ENTER "push 1,2" ENTER "1+5" ENTER "t = 3" ENTER);
        ASSERT_SAME(rig_screen(rig), result);
        rig_close(rig);
    }
}

Test(accidents, all_that_is_not_the_homework_says_so_with_what_the_hand_in_holds) {
    static const Point sizes[] = {{80, 24}, {60, 18}, {44, 14}, {49, 28}};
    for (int i = 0; i < LENGTH(sizes); i++) {
        Rig *rig = rig_open_homework(homeworks[i], 1, sizes[i].x, sizes[i].y);
        if (sizes[i].x == 49) {
            rig_use_touch(rig);
        }
        rig_press(rig, "w");
        ASSERT_HAS(rig_screen(rig), spelled(" 0 of %d moves", rig->hand_in.exercise.moves));
        rig_press(rig, "w");
        ASSERT_LACKS(rig_screen(rig), "ot the homework");
        const char *held = spelled(" %s right", finish(rig));
        for (rig_press(rig, "f"); !attempt_is_over(&rig->viewer.practice.attempt);) {
            rig_press(rig, spelled("%s" ENTER, right_move(rig)));
            const char *banner = strstr(rig_screen(rig), "ot the homework");
            cr_assert(banner, "%s", rig->text);
            ASSERT_HAS(spelled("%.*s", (int)strcspn(banner, "\n"), banner), held);
        }
        rig_press(rig, ESCAPE "z");
        ASSERT_HAS(rig_screen(rig), held);
        rig_close(rig);
    }
}

Test(accidents, in_homework_and_its_warm_up_a_click_proposes_and_a_second_act_moves) {
    Rig *rig = rig_open_homework(homeworks[0], 1, 80, 24);
    rig_click(rig, "│[1,18]");
    ASSERT_HAS(rig_screen(rig), "> pop_");
    ASSERT_HAS(rig->text, "Enter makes this move");
    cr_assert_eq(rig->hand_in.made, 0);
    rig_click(rig, "Make the move");
    ASSERT_SAME(rig->hand_in.moves, "1. pop\n");
    rig_click(rig, "│[1,18]");
    rig_press(rig, "w");
    rig_click(rig, "1,4");
    ASSERT_HAS(rig_screen(rig), "warm-up 1 of");
    rig_press(rig, ENTER);
    ASSERT_HAS(rig_screen(rig), "Right: push 1,4");
    rig_press(rig, "?");
    ASSERT_HAS(rig_screen(rig), "S-drag       select text");
    rig_close(rig);
}
