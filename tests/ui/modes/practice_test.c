/* Practice on the screen: the moves, the reasons, the mouse, and the exercises that are drawn. */
#include <stdlib.h>

#include "tests/support/rig.h"
#include "ui/words/notation.h"

enum { MOST_MOVES = 400 };

typedef struct {
    int count;
    const char *at[MOST_MOVES];
} Moves;

/* Lists the walk's moves by plain recursion over the paper's rules, without the machine. */
static void walk(Moves *moves, int x, int y, const char *kept, int ratio) {
    if (x > y) {
        moves->at[moves->count++] = spelled("%s%d", kept, x + y);
        return;
    }
    if (ratio * x <= y) {
        moves->at[moves->count++] = spelled("push %d,%d", x, y);
    }
    walk(moves, x, y - x, spelled("%s%d+", kept, x), ratio);
    if (ratio * x <= y) {
        moves->at[moves->count++] = "pop";
    }
    walk(moves, x + 1, y - 1, kept, ratio);
}

static void grow(Moves *moves, int x, int y) {
    moves->at[moves->count++] = x > y ? spelled("%d,0", x + y) : spelled("%d,%d", x, y);
    if (x <= y) {
        grow(moves, x, y - x);
        grow(moves, x + 1, y - 1);
    }
}

static void play(Rig *rig, const Moves *moves, int first) {
    for (int i = first; i < moves->count; i++) {
        rig_press(rig, spelled("%s" ENTER, moves->at[i]));
        ASSERT_HAS(rig_screen(rig), "Right: ");
    }
    ASSERT_HAS(rig->text, spelled("Score: %d of %d", moves->count - first, moves->count - first));
    rig_close(rig);
}

Test(practice, the_right_moves_earn_every_point) {
    for (int n = 2; n <= 8; n++) {
        for (int algorithm = 1; algorithm <= 3; algorithm++) {
            Moves moves = {0};
            Rig *rig = rig_open(spelled("%d -a %d", n, algorithm), 80, 24);
            walk(&moves, 1, n - 1, "", algorithm);
            rig_press(rig, "p");
            play(rig, &moves, 0);
        }
        for (int ordered = 0; ordered < 2; ordered++) {
            Moves moves = {0};
            Rig *rig = rig_open(spelled("%d --tree %s", n, ordered ? "ordered" : "binary"), 80, 24);
            grow(&moves, 1, n - 1);
            rig_press(rig, "p\t");
            play(rig, &moves, !ordered);
        }
    }
}

Test(practice, the_array_is_kept_cell_by_cell_in_any_spelling) {
    const Moves moves = {11,
                         {"k 1", "a[1]=1", "k = 2", "t:=3", "a2 1", "A[t] ← 1", "2, 2", "k <- 1",
                          "T=2", "a[k] = 3", "k=0"}};
    Rig *rig = rig_open("3 -a 5", 80, 24);
    rig_press(rig, "p");
    play(rig, &moves, 0);
}

Test(practice, a_wrong_move_loses_its_point_gets_its_reason_and_is_put_right) {
    static const char *const steps[][2] = {
        {"pop", "it was push 1,5, now made for you. The stack is empty"},
        {"1+5", "That sum comes later. (1,4) is the next node, and 3·1 ≤ 4, so it is pushed."},
        {"push 1,3", "Right: push 1,3"},
        {"push 1,2", "it was 1+1+1+1+1+1, now made for you. The walk comes to (1,2), but 3·1 > 2"},
        {"pop", "(1,3) stays on the stack for 2 more sums with its 1. The next leaf, (2,0),"},
        {"1+5", "1+2, change. 2+1 would fall, so they merge into 3"},
        {"1+1+2+2",
         "That sum is next, but the walk is not yet at its leaf. 1+1+1+3 was the last sum "
         "that keeps the 1 of (1,3)"},
    };
    Rig *rig = rig_open("6 -a 3", 80, 24);
    rig_press(rig, "p");
    for (int i = 0; i < LENGTH(steps); i++) {
        rig_press(rig, spelled("%s" ENTER, steps[i][0]));
        ASSERT_HAS(unwrapped(rig_screen(rig)), steps[i][1]);
    }
    ASSERT_HAS(rig->text, "1 of 7 right");
    while (!attempt_is_over(&rig->viewer.practice.attempt)) {
        rig_press(rig,
                  rig->viewer.practice.attempt.pictured.popped ? "push 1,9" ENTER : "pop" ENTER);
    }
    rig_screen(rig);
    ASSERT_HAS(rig->text, "The rule most often missed");
    ASSERT_HAS(rig->text, "Pop a node");
    rig_press(rig, ENTER);
    ASSERT_HAS(rig_screen(rig), "move 1 of");
    cr_assert(rig->viewer.practice.drawn);
    rig_close(rig);
}

Test(practice, a_move_that_cannot_be_read_costs_nothing) {
    static const char *const typed[] = {"", "push", "jump", "1+1", "push 1", "pop it", "1,4"};
    Rig *rig = rig_open("6 -a 2", 80, 24);
    rig_press(rig, "p");
    for (int i = 0; i < LENGTH(typed); i++) {
        rig_press(rig, spelled("%s" ENTER, typed[i]));
        ASSERT_HAS(unwrapped(rig_screen(rig)),
                   "Type push 4,9 with your own node, or pop, or a sum such as 3+3");
        ASSERT_HAS(rig->text, "move 1 of 21");
    }
    rig_close(rig);
}

Test(practice, every_task_can_be_done_with_the_mouse) {
    Rig *rig = rig_open("3", 80, 24);
    rig_press(rig, "p");
    static const char *const places[] = {"1,2", "1,1", "1,0", "stack┘", "2,0", "stack┘", "3,0"};
    for (int i = 0; i < LENGTH(places); i++) {
        rig_click(rig, places[i]);
    }
    ASSERT_HAS(rig_screen(rig), "Score: 7 of 7");
    rig_close(rig);
    rig = rig_open("3 -a 5", 80, 24);
    rig_press(rig, "p");
    static const char *const clicks[] = {"k t 1", "1 2 3 4", "OK", "1──┬", "1 2 3 4", "OK"};
    for (int i = 0; i < LENGTH(clicks); i++) {
        rig_click(rig, clicks[i]);
    }
    cr_assert_eq(rig->viewer.practice.attempt.right, 2);
    rig_close(rig);
    rig = rig_open("3", 80, 24);
    rig_press(rig, "p\t");
    static const char *const digits[] = {"1 2 3 4", ", <", "2 3 4 5", "< OK", "1 2 3 4", "OK"};
    for (int i = 0; i < LENGTH(digits); i++) {
        rig_click(rig, digits[i]);
    }
    ASSERT_HAS(rig_screen(rig), "Right: 1,1");
    rig_close(rig);
}

Test(practice, leaving_and_coming_back_keeps_the_place) {
    Rig *rig = rig_open("6 -a 2", 80, 24);
    rig_press(rig, "ppush 1,5" ENTER "pu");
    rig_press(rig, ESCAPE);
    rig_press(rig, ESCAPE);
    ASSERT_HAS(rig_screen(rig), "step 0 of 80");
    rig_press(rig, RIGHT "p");
    ASSERT_HAS(rig_screen(rig), "move 2 of 21");
    ASSERT_SAME(spelled("%s", viewer_command(&rig->viewer).chars),
                "partree practice 6 -a 2 --task walk");
    rig_close(rig);
}

Test(practice, it_goes_on_only_under_the_algorithm_n_and_tree_that_it_was_begun_under) {
    static const char *const cases[][3] = {
        {"5pk=1" ENTER, "2p", "practice 6 -a 2 --task walk"},
        {"2ppop" ENTER, "4p", "practice 6 -a 4 --task array"},
        {"2p\t1,4" ENTER, "3p", "practice 6 -a 3 --task walk"},
        {"2ppop" ENTER, "tp", "practice 6 -a 2 --task walk --tree ordered"},
        {"n12" ENTER "ppop" ENTER, "n5" ENTER "p", "practice 5 -a 1 --task walk"},
        {"2p\t\tk=1" ENTER, "p", "practice 6 -a 5 --task array"}};
    for (int i = 0; i < LENGTH(cases); i++) {
        Rig *rig = rig_open("6", 80, 24);
        rig_press(rig, spelled("%s" ESCAPE, cases[i][0]));
        rig_press(rig, cases[i][1]);
        ASSERT_HAS(rig_screen(rig), strcmp(cases[i][1], "p") == 0 ? "move 2 of" : "move 1 of");
        ASSERT_HAS(spelled("%s", viewer_command(&rig->viewer).chars), cases[i][2]);
        rig_close(rig);
    }
}

static void assert_answer_is_hidden(Rig *rig, const char *answer) {
    const Question *question = &rig->viewer.practice.attempt.question;
    const Figure *figure = &rig->frame.scenes[0].figure;
    const int next = figure_find(figure, node_id(machine_current(&question->after)));
    if (question->kind == ASK_CHANGE) {
        /* The listing shows to its last line, and marks the line that has run, not the answer's. */
        ASSERT_HAS(rig->text, spelled("%d end", question->after.program->line_count));
        ASSERT_HAS(rig->text,
                   question->before.line > 0 ? spelled(">%2d ", question->before.line) : " 1 k ← ");
        ASSERT_LACKS(rig->text, spelled(">%2d ", question->after.line));
        return;
    }
    cr_assert(figure_find_marked(figure, MARK_CURRENT) != NO_NODE ||
                  machine_line(&question->before)->purpose != FOR_EMIT,
              "the last node is not shown:\n%s", rig->text);
    cr_assert(question->after.popped || (next != NO_NODE && !figure->nodes[next].folded),
              "the next node is not shown:\n%s", rig->text);
    if (question->kind == ASK_CHILD) {
        for (int i = next; i < figure->count; i++) {
            cr_assert(figure->nodes[i].marks & (i == next ? MARK_SECRET : MARK_HIDDEN));
        }
    } else if (question->kind == ASK_MOVE && strpbrk(answer, "+p")) {
        ASSERT_LACKS(unwrapped(rig->text), spelled(" %s ", answer));
    }
}

/* Plays the exercise at 80x24, with every other move wrong; each frame must be whole. `counts`
 * gains its pushes, its pops, and its sums with two or more parts that are not on the stack. */
static void sit(const Exercise *exercise, int counts[3]) {
    static const char *const wrong[TASK_COUNT] = {"push 9,1", "99,9", "a[1] = 99"};
    Rig *rig = rig_open(exercise->tree == TREE_ORDERED ? "--tree ordered" : "", 80, 24);
    Attempt *attempt = &rig->viewer.practice.attempt;
    rig_press(rig, "p");
    attempt_start(attempt, exercise);
    while (!attempt_is_over(attempt)) {
        const char *answer = spelled("%s", question_answer(&attempt->question, ANY_WIDTH).chars);
        const char *screen = unwrapped(rig_screen(rig));
        ASSERT_HAS(screen, rig->frame.story.chars);
        ASSERT_LACKS(screen, "off screen");
        cr_assert(exercise->task != TASK_WALK || !strstr(screen, "⋮"), "%s", rig->text);
        assert_answer_is_hidden(rig, answer);
        counts[0] += strncmp(answer, "push", 4) == 0;
        counts[1] += strncmp(answer, "pop", 3) == 0;
        counts[2] += attempt->question.after.count[COUNT_EMITTED] >
                         attempt->question.before.count[COUNT_EMITTED] &&
                     occurrences(answer, "+") > attempt->question.after.depth;
        const bool errs = attempt->made % 2;
        rig_press(rig, spelled("%s" ENTER, errs ? wrong[exercise->task] : answer));
    }
    rig_close(rig);
}

static void set_for_a_class(Exercise kind) {
    enum { STUDENTS = 60 };
    Exercise drawn[STUDENTS];
    int different = 0;
    for (int i = 0; i < STUDENTS; i++) {
        int counts[3] = {0};
        int same = 0;
        drawn[i] = exercise_draw(kind, name_seed(spelled("Student %d", i)));
        sit(&drawn[i], counts);
        cr_assert(drawn[i].moves >= 15 && drawn[i].moves <= 25);
        cr_assert(kind.task != TASK_WALK ||
                  (counts[0] >= 3 && counts[1] >= 3 && (kind.algorithm == 1 || counts[2] > 0)));
        for (int j = 0; j < i; j++) {
            same += drawn[j].n == drawn[i].n && drawn[j].start == drawn[i].start;
        }
        different += same == 0;
    }
    cr_assert_geq(different, 50, "%s, Algorithm %d", task_name(kind.task), kind.algorithm);
}

Test(practice, sixty_names_draw_fifty_different_exercises_that_are_all_readable) {
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        set_for_a_class(
            (Exercise){algorithm <= 3 ? TASK_WALK : TASK_ARRAY, .algorithm = algorithm});
    }
    set_for_a_class((Exercise){TASK_BUILD, 1, .tree = TREE_BINARY});
    set_for_a_class((Exercise){TASK_BUILD, 1, .tree = TREE_ORDERED});
}

Test(practice, a_name_draws_the_same_however_it_is_spelled_and_on_any_machine) {
    const uint64_t seed = name_seed("Zoë Pop");
    cr_assert_eq(name_seed(" ZOE\u0308  pop"), seed);
    cr_assert_neq(name_seed("Zoe Pop"), seed);
    const Exercise exercise = exercise_draw((Exercise){TASK_WALK, .algorithm = 2}, seed);
    ASSERT_SAME(spelled("%d %d %d", exercise.n, (int)exercise.start, exercise.moves), "11 279 19");
}

Test(practice, a_double_click_is_one_move_but_two_digits) {
    Rig *rig = rig_open("6", 80, 24);
    rig_press(rig, "p");
    rig_press_quickly(rig, spelled("%s%s", CLICK_AT(18, 5), CLICK_AT(19, 5)), 200);
    ASSERT_HAS(rig_screen(rig), "0 of 1 right");
    rig_close(rig);
    rig = rig_open("6", 80, 24);
    rig_press(rig, "p\t");
    rig_press_quickly(rig, spelled("%s%s", CLICK_AT(52, 19), CLICK_AT(52, 19)), 200);
    ASSERT_HAS(rig_screen(rig), "> 11_");
    rig_close(rig);
}

Test(practice, typing_the_correction_is_no_second_mistake) {
    Rig *rig = rig_open("6 -a 2", 80, 24);
    rig_press(rig, "ppop" ENTER "push 1,5" ENTER);
    ASSERT_HAS(unwrapped(rig_screen(rig)),
               "push 1,5 has just been made; now give the move after it. That cost nothing.");
    rig_press(rig, "push 1,4" ENTER);
    ASSERT_HAS(rig_screen(rig), "1 of 2 right");
    rig_close(rig);
}

Test(practice, a_warm_up_on_a_whole_tree_leaves_the_exercise_as_it_was) {
    Moves moves = {0};
    Rig *rig = rig_open("12 -a 3", 80, 24);
    rig_press(rig, "p");
    const char *before = spelled("%s", rig_screen(rig));
    ASSERT_HAS(unwrapped(before), "You join Algorithm 3 after ");
    ASSERT_HAS(unwrapped(before), "w is an ungraded warm-up");
    rig_press(rig, "w");
    ASSERT_LACKS(rig_screen(rig), "folded");
    walk(&moves, 1, 4, "", 3);
    for (int i = 0; i < moves.count; i++) {
        rig_press(rig, spelled("%s" ENTER, moves.at[i]));
    }
    ASSERT_HAS(rig_screen(rig), "Score: 11 of 11");
    rig_press(rig, ENTER);
    ASSERT_SAME(rig_screen(rig), before);
    rig_close(rig);
}

Test(practice, the_array_task_blames_the_line_that_was_missed) {
    /* Each case is a step of Algorithm 5 at n = 6, an answer, and the reason that it gets. */
    static const char *const slips[][3] = {
        {"8", "t = 3",
         "At line 5, 2·1 ≤ 4 is true, so line 6 is next. Line 6 then gives a[2] = 1."},
        {"9", "a[2] = 4", "Line 6, a[k] ← x, gives a[2] = 1."},
        {"26", "a[5] = 2",
         "Right: a[5] = 2. Line 19, a[k] ← y+1, gives a[5] = 1+1 = 2. On the way, line 15 set x = "
         "2, line 16 y = 0, line 18 y = 1."},
        {"26", "a[5] = 1",
         "Line 15, x ← x+1, makes x = 1+1 = 2. Next, line 16 set y = 0, line 18 y = 1. "
         "Line 19 then gives a[5] = 1+1 = 2."},
        {"26", "a[5] = 3",
         "First, line 15 set x = 2. Line 16, y ← y-1, makes y = 1-1 = 0. Next, line 18 set y = 1."},
        {"26", "k = 4", "Line 19, a[k] ← y+1, gives"}};
    for (int i = 0; i < LENGTH(slips); i++) {
        Rig *rig = rig_open("6 -a 5", 80, 24);
        rig_press(rig, "p");
        attempt_start(
            &rig->viewer.practice.attempt,
            &(Exercise){TASK_ARRAY, 5, TREE_BINARY, 6, strtoull(slips[i][0], NULL, 10), 3});
        rig_press(rig, spelled("7" ENTER "%s" ENTER, slips[i][1]));
        ASSERT_HAS(unwrapped(rig_screen(rig)), slips[i][2]);
        cr_assert_eq(rig->viewer.practice.attempt.made, 1);
        rig_close(rig);
    }
}
