#include "tests/support/brute.h"
#include "tests/support/pty.h"
#include "tests/support/rig.h"
#include "ui/words/notation.h"

/* Works out the answer from the paper's rules, without stepping the machine. */
static const char *right_answer(const Question *question) {
    const Machine *machine = &question->before;
    const int x = machine->node.label.x;
    const int y = machine->node.label.y;
    if (question->kind == ASK_PUSH) {
        return machine->program->ratio * x <= y ? "yes" : "no";
    }
    if (question->kind == ASK_NEXT) {
        const Brute all = brute_list(machine_n(machine), 1, 1);
        return spelled("%s",
                       notation_parts(&all.at[machine->count[COUNT_EMITTED]], 0, ANY_WIDTH).chars);
    }
    if (question->kind == ASK_ARRAY) {
        const Line *line = &machine->program->lines[machine->next_line];
        const int value = formula_value(line->formula, &machine->variables);
        return line->target[0] == 'a'
                   ? spelled("a[%d] = %d", machine->variables.var[variable_named(line->target[2])],
                             value)
                   : spelled("%s = %d", line->target, value);
    }
    Label label = x + 2 <= y ? (Label){x + 1, y - 1} : (Label){x + y, 0};
    if (question->kind == ASK_POP) {
        label = machine->stack[machine->depth - 1].label;
    } else if (machine_next_purpose(machine) == FOR_LEFT) {
        label = 2 * x <= y ? (Label){x, y - x} : (Label){y, 0};
    }
    return spelled("%d,%d", label.x, label.y);
}

static void assert_answer_is_hidden(Rig *rig, const char *answer) {
    const Question *question = &rig->viewer.quiz.question;
    const char *screen = rig_screen(rig);
    const Figure *figure = &rig->frame.scenes[0].figure;
    if (question->kind == ASK_NEXT && strchr(answer, '+')) {
        ASSERT_LACKS(screen, spelled(" %s", answer));
    }
    if (question->kind == ASK_POP) {
        ASSERT_LACKS(screen, spelled("[%s]", answer));
    }
    if (question->kind == ASK_CHILD) {
        const int asked = figure_find(figure, node_id(machine_current(&question->after)));
        cr_assert(asked == NO_NODE || figure->nodes[asked].marks & MARK_SECRET, "%s", screen);
    }
    if (question->kind == ASK_PUSH) {
        cr_assert(!node_is_leaf(question->before.node) || !strstr(screen, "no push"), "%s", screen);
        cr_assert_not(figure->nodes[figure_find_marked(figure, MARK_CURRENT)].marks & MARK_PUSHED);
    }
}

static void play_round(const char *arguments, int width, int height, int asked[ASK_MOVE]) {
    Rig *rig = rig_open(arguments, width, height);
    const Quiz *quiz = &rig->viewer.quiz;
    int right = 0;
    while (quiz->phase == QUIZ_ASKING) {
        const char *answer = right_answer(&quiz->question);
        const bool skip = quiz->asked % 3 == 0;
        asked[quiz->question.kind]++;
        assert_answer_is_hidden(rig, answer);
        rig_press(rig, spelled("%s" ENTER, skip ? "" : answer));
        right += !skip;
        ASSERT_HAS(rig_screen(rig), skip ? "The answer is" : "Right: ");
        ASSERT_HAS(rig->text, answer);
        cr_assert(!strstr(rig->text, "…\n"), "the card is cut:\n%s", rig->text);
        rig_press(rig, ENTER);
    }
    ASSERT_HAS(rig_screen(rig), spelled("Score: %d of %d", right, quiz->length));
    rig_close(rig);
}

Test(quiz, whole_rounds_for_every_algorithm) {
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        int asked[ASK_MOVE] = {0};
        for (int n = 2; n <= 9; n++) {
            play_round(spelled("%d -a %d --quiz --seed %d", n, algorithm, n), 80, 24, asked);
            play_round(spelled("%d -a %d --quiz --tree ordered", n, algorithm), 60, 18, asked);
        }
        cr_assert(asked[ASK_PUSH] && asked[ASK_CHILD] && asked[ASK_NEXT] && asked[ASK_POP]);
        cr_assert_eq(asked[ASK_ARRAY] > 0, algorithm >= 4);
    }
}

Test(quiz, a_wrong_answer_gets_the_reason_and_the_run_goes_on) {
    Rig *rig = rig_open("6 -a 3 --step 13 --quiz", 60, 18);
    ASSERT_HAS(rig_screen(rig), "Does Algorithm 3 push (1,2)?");
    rig_press(rig, "y" ENTER);
    ASSERT_HAS(rig_screen(rig), "Not quite. The answer is no.");
    ASSERT_HAS(rig->text, "3·1 ≤ 2 is false");
    rig_press(rig, PAGE_DOWN);
    ASSERT_HAS(rig_screen(rig), "Question 2");
    rig_close(rig);
}

static void expect_taken(const char *arguments, const char *const *answers, int count) {
    for (int i = 0; i < count; i++) {
        Rig *rig = rig_open(arguments, 80, 24);
        rig_press(rig, spelled("%s" ENTER, answers[i]));
        cr_expect_eq(rig->viewer.quiz.right, 1, "'%s':\n%s", answers[i], rig_screen(rig));
        rig_close(rig);
    }
}

Test(quiz, answers_are_taken_as_people_type_them) {
    static const char *const noes[] = {"n", "N", "No.", " no ", "false", "not pushed"};
    static const char *const labels[] = {"1,4",     "(1, 4)",   "[1,4]", "1 4",
                                         "x=1 y=4", "y=4, x=1", "1;4"};
    static const char *const sums[] = {"1+1+4",     "1 + 1 + 4", "4,1,1",
                                       "[1, 1, 4]", "114",       "1+1+4=6"};
    expect_taken("6 -a 3 --step 13 --quiz", noes, LENGTH(noes));
    expect_taken("6 -a 3 --step 6 --quiz", labels, LENGTH(labels));
    expect_taken("6 -a 3 --at 1+1+2+2 --quiz", sums, LENGTH(sums));
}

Test(quiz, a_label_is_right_only_if_both_its_numbers_are) {
    static const char *const wrong[] = {"1,3", "2,4", "4,1", "y=1 x=4"};
    for (int i = 0; i < LENGTH(wrong); i++) {
        Rig *rig = rig_open("6 -a 3 --step 6 --quiz", 80, 24);
        rig_press(rig, spelled("%s" ENTER, wrong[i]));
        ASSERT_HAS(rig_screen(rig), "Not quite.");
        cr_assert_eq(rig->viewer.quiz.right, 0);
        rig_close(rig);
    }
}

Test(quiz, an_unreadable_answer_costs_nothing) {
    Rig *rig = rig_open("6 --step 4 --quiz", 80, 24);
    rig_press(rig, "maybe" ENTER);
    ASSERT_HAS(rig_screen(rig), "'maybe' is neither yes");
    rig_press(rig, "\025y" ENTER);
    cr_assert(rig->viewer.quiz.asked == 1 && rig->viewer.quiz.right == 1);
    rig_close(rig);
}

Test(quiz, it_asks_at_both_ends_of_the_range_of_n) {
    Rig *rig = rig_open("250 -a 6 --at 50+100+100 --quiz", 80, 24);
    rig_press(rig, "50+200" ENTER);
    ASSERT_HAS(rig_screen(rig), "Right: 50+200.");
    rig_press(rig, "n1" ENTER);
    ASSERT_HAS(rig_screen(rig), "nothing");
    rig_close(rig);
}

static const char *round_of(Rig *rig) {
    const char *all = "";
    while (rig->viewer.quiz.phase == QUIZ_ASKING) {
        all = spelled("%s%s", all, rig_screen(rig));
        rig_press(rig, ENTER ENTER);
    }
    return all;
}

Test(quiz, each_run_has_new_questions_and_the_printed_command_repeats_them) {
    const char *commands[2];
    for (int run = 0; run < 2; run++) {
        pty_start("partree 12 -a 5 --quiz", 80, 24);
        const char *first = spelled("%s", pty_wait_for("q quit"));
        pty_send(ENTER ENTER ENTER "q");
        cr_assert_eq(pty_finish(), 0);
        commands[run] = unwrapped(pty_screen());
        Rig *rig = rig_open(commands[run] + strlen("partree "), 80, 24);
        ASSERT_SAME(rig_screen(rig), first);
        rig_close(rig);
    }
    cr_assert_str_neq(commands[0], commands[1]);
}

Test(quiz, a_seed_or_a_slide_keeps_its_round_and_the_next_round_is_new) {
    Rig *slide = rig_open_lesson("## Quiz\npartree 7 -a 3 --quiz\n", 80, 24);
    Rig *rig = rig_open("7 -a 3 --quiz --seed 1", 80, 24);
    for (int i = 0; i < QUIZ_LENGTH; i++) {
        cr_assert_eq(slide->viewer.quiz.plan[i].print, rig->viewer.quiz.plan[i].print);
    }
    const char *first = round_of(rig);
    rig_press(rig, ENTER);
    Rig *again = rig_reopen(rig);
    const char *second = round_of(rig);
    cr_assert_str_neq(first, second);
    ASSERT_SAME(round_of(again), second);
    rig_close(slide);
    rig_close(rig);
    rig_close(again);
}

Test(quiz, leaving_and_coming_back_earns_no_point_twice) {
    Rig *rig = rig_open("6 -a 3 --step 13 --quiz", 80, 24);
    rig_press(rig, "n" ENTER);
    for (int i = 0; i < 3; i++) {
        rig_press(rig, spelled("z%sz", i ? LEFT : ""));
        cr_assert(rig->viewer.quiz.right == 1 && rig->viewer.quiz.phase == QUIZ_ANSWERED);
    }
    rig_press(rig, ENTER);
    ASSERT_HAS(rig_screen(rig), "Question 2 of 10");
    rig_close(rig);
}

Test(quiz, each_quiz_slide_keeps_its_own_answers) {
    Rig *rig = rig_open_lesson("## A\npartree 6 --quiz\n## B\npartree 6 --quiz --seed 2\n"
                               "## C\npartree 7 -a 5 --quiz\n",
                               80, 24);
    const char *left[3];
    for (int slide = 2; slide >= 0; slide--) {
        rig_press(rig, slide == 2 ? PAGE_DOWN PAGE_DOWN : PAGE_UP);
        /* The first slide gets into its second round, which has the seed of the second slide. */
        for (int answered = slide == 0 ? -QUIZ_LENGTH : 0; answered <= slide; answered++) {
            rig_press(rig, spelled("%s" ENTER ENTER "%s", right_answer(&rig->viewer.quiz.question),
                                   answered == -1 ? ENTER : ""));
        }
        rig_press(rig, "12");
        left[slide] = spelled("%s", rig_screen(rig));
        ASSERT_HAS(left[slide], spelled("%d right", slide + 1));
    }
    for (int slide = 1; slide < 3; slide++) {
        rig_press(rig, PAGE_DOWN);
        ASSERT_SAME(rig_screen(rig), left[slide]);
    }
    rig_press(rig, PAGE_UP PAGE_UP);
    ASSERT_SAME(rig_screen(rig), left[0]);
    rig_close(rig);
}
