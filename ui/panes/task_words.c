#include "ui/panes/task_words.h"

#include "tree/count.h"
#include "ui/words/narrate.h"
#include "ui/words/notation.h"

enum { ROOMY_ROWS = 12 };

bool practice_is_unsaved(const Practice *practice) {
    return practice->hand_in && practice->hand_in->trouble.length > 0;
}

static Text from_the_start(const Exercise *exercise) {
    if (exercise->task == TASK_BUILD) {
        return text_of("Grow the tree of %d, a node at a time. A node x,y takes the part x and "
                       "leaves y to split.",
                       exercise->n);
    }
    if (exercise->task == TASK_ARRAY) {
        return text_of(
            "You are Algorithm %d. Follow its lines and loops from line 1 to the next one that "
            "sets a cell, or k, t or u, and type what it sets, even if the value stays the same.",
            exercise->algorithm);
    }
    return text_of("You are Algorithm %d: make each push, pop and emission in turn. Start at the "
                   "marked node, with an empty stack.",
                   exercise->algorithm);
}

static Text from_part_way(const Attempt *attempt) {
    const Exercise *exercise = &attempt->exercise;
    const Text done =
        text_of("%s of the %s sums of %d", GROUPED(attempt->shown.count[COUNT_EMITTED]),
                GROUPED(count_partitions(exercise->n)), exercise->n);
    Composition sum = {0};
    if (exercise->task == TASK_BUILD) {
        return text_of("This tree is part-grown: it has leaves for %s, and only the piece near you "
                       "is drawn. Grow the next %d nodes.",
                       done.chars, exercise->moves);
    }
    if (exercise->task == TASK_ARRAY) {
        return text_of("You join Algorithm %d after %s. Follow its lines and loops on from > to "
                       "the next one that sets a cell, or k, t or u, and type what it sets.",
                       exercise->algorithm, done.chars);
    }
    machine_emitted(&attempt->shown, &sum);
    return text_of("You join Algorithm %d after %s. The last was %s, at the marked leaf; only that "
                   "piece of the tree is drawn. Make the next %d moves.",
                   exercise->algorithm, done.chars, SUM(sum), exercise->moves);
}

Text task_story(const Practice *practice) {
    const Attempt *attempt = &practice->attempt;
    const Judgement *judgement = &attempt->judgement;
    if (practice_is_unsaved(practice)) {
        return text_of("Not saved: %s. %s tries again, and q prints your work.",
                       practice->hand_in->trouble.chars,
                       attempt_is_over(attempt) ? "Enter" : "Each move");
    }
    if (practice->entry.complaint.length > 0) {
        return text_of("%s That cost nothing.", practice->entry.complaint.chars);
    }
    if (attempt->made > 0) {
        return text_of(judgement->right ? "Right: %s. %s"
                                        : "Not quite: it was %s, now made for you. %s",
                       judgement->expected.chars, judgement->reason.chars);
    }
    Text text =
        attempt->exercise.start > 0 ? from_part_way(attempt) : from_the_start(&attempt->exercise);
    if (practice->warming_up) {
        return text_of("This warm-up is not marked. %s", text.chars);
    }
    text_add(&text, "%s", practice->drawn ? " New to it? w is an unmarked warm-up." : "");
    return text;
}

static Text rule_text(const Exercise *exercise, Rule rule) {
    return judge_rule_text(rule, program_get(exercise->algorithm), exercise->tree);
}

/* The walk is played on the tree, and the other tasks need letters and numbers from the mouse. */
static void add_keypad(Card *card, bool array) {
    static const char *const faces[] = {"k", "t", "u", "1", "2", "3", "4",
                                        "5", "6", "7", "8", "9", "0", ","};
    for (int i = array ? 0 : 3; i < LENGTH(faces) - array; i++) {
        card_add_button(card, faces[i], (uint32_t)*faces[i]);
    }
    card_add_button(card, "<", PRESS_BACKSPACE);
    card_add_button(card, "OK", PRESS_ENTER);
}

static void add_rules(Card *card, const Exercise *exercise, int first_gap, int gap) {
    const bool walks = exercise->task == TASK_WALK;
    const Rule first = walks ? RULE_PUSH : RULE_LEFT;
    for (Rule rule = first; rule <= (walks ? RULE_ORDER : RULE_RIGHT); rule++) {
        card_say(card, CARD_EXTRA, ROLE_PLAIN, rule == first ? first_gap : gap,
                 rule_text(exercise, rule));
    }
}

static void ask_briefly(Card *card, const Practice *practice, int rows) {
    static const char *const hints[TASK_COUNT] = {"push x,y or pop or 1+2+…; or click it", "",
                                                  "like a[9] = 7 or k = 9"};
    const Task task = practice->attempt.exercise.task;
    card_say(card, CARD_TEXT, ROLE_STRONG, 0, question_text(&practice->attempt.question));
    card_ask(card, 0, &practice->entry.typed, hints[task]);
    if (task != TASK_ARRAY) {
        add_rules(card, &practice->attempt.exercise, 0, 0);
    } else if (rows >= TASK_CARD_ROWS) {
        add_keypad(card, true);
    }
}

static void ask_with_the_rules(Card *card, const Practice *practice, int rows) {
    const Attempt *attempt = &practice->attempt;
    const bool walks = attempt->exercise.task == TASK_WALK;
    if (attempt->made == 0) {
        const char *name = practice->hand_in && practice->hand_in->keep ? "Homework" : "Practice";
        card_head(card, ROLE_STRONG, text_of("%s", practice->warming_up ? "Warm-up" : name),
                  (Text){0});
    } else {
        card_head(card, attempt->judgement.right ? ROLE_STRONG : ROLE_ERROR,
                  text_of(attempt->judgement.right ? "✓ Right" : "Not quite"),
                  text_of("%d of %d right", attempt->right, attempt->made));
    }
    card_say(card, CARD_TEXT, ROLE_STRONG, 1, question_text(&attempt->question));
    card_ask(card, 0, &practice->entry.typed, "");
    card_say(card, CARD_EXTRA, ROLE_FAINT, 0,
             text_of(walks
                         ? "push x,y  or click a node\npop       or the stack\n1+2+…     or a leaf"
                         : "Or click the digits below."));
    add_rules(card, &attempt->exercise, 1, rows > 2 * ROOMY_ROWS);
    if (!walks) {
        add_keypad(card, false);
    }
}

static void give_score(Card *card, const Practice *practice, int gap) {
    const Attempt *attempt = &practice->attempt;
    const Rule rule = attempt_most_missed(attempt);
    card_head(card, ROLE_STRONG,
              text_of("Score: %d of %d", attempt->right, attempt->exercise.moves), (Text){0});
    if (practice->hand_in && practice->hand_in->keep && !practice_is_unsaved(practice)) {
        card_say(
            card, CARD_TEXT, ROLE_STRONG, gap,
            text_of("%s A fresh exercise leaves it as it is.", practice->hand_in->last_step.chars));
    }
    card_say(card, CARD_TEXT, ROLE_PLAIN, gap,
             attempt->missed[rule] == 0
                 ? text_of("Every move was right.")
                 : text_of("The rule most often missed (%s): %s",
                           text_count((uint64_t)attempt->missed[rule], "time", "times").chars,
                           rule_text(&attempt->exercise, rule).chars));
    if (gap && !practice->hand_in) {
        card_add_button(card,
                        practice->warming_up ? " Back to the exercise " : " A fresh exercise ",
                        PRESS_ENTER);
    }
}

void task_fill_card(Card *card, const Practice *practice, int rows) {
    if (attempt_is_over(&practice->attempt)) {
        give_score(card, practice, rows >= ROOMY_ROWS);
    } else {
        (rows >= ROOMY_ROWS ? ask_with_the_rules : ask_briefly)(card, practice, rows);
    }
}
