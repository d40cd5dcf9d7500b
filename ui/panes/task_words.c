#include "ui/panes/task_words.h"

#include "tree/count.h"
#include "ui/words/narrate.h"
#include "ui/words/notation.h"

enum { ROOMY_ROWS = 12, ROWS_FOR_BOTH_RULES = 16 };

bool practice_is_homework(const Practice *practice) {
    return practice->hand_in && practice->hand_in->keep;
}

bool practice_is_unsaved(const Practice *practice) {
    return practice->hand_in && practice->hand_in->trouble.length > 0;
}

static Text from_the_start(const Exercise *exercise) {
    if (exercise->task == TASK_BUILD) {
        return text_of("Grow the tree of %d, a node at a time. %s node x,y takes the part x and "
                       "leaves y to split.",
                       exercise->n, exercise->tree == TREE_BINARY ? "A" : "Below the top, a");
    }
    if (exercise->task == TASK_ARRAY) {
        return text_of(
            "You are Algorithm %d. Follow its lines and loops from line 1 to the next one that "
            "sets a cell, or %s, and type what it sets, even if the value stays the same.",
            exercise->algorithm, notation_pointers(program_get(exercise->algorithm)).chars);
    }
    return text_of("You are Algorithm %d: make each push, pop and emission in turn. Start at the "
                   "marked node, with an empty stack.",
                   exercise->algorithm);
}

static Text from_part_way(const Attempt *attempt) {
    const Exercise *exercise = &attempt->exercise;
    const Text done =
        text_of("%s of the %s sums of %d", GROUPED(attempt->pictured.count[COUNT_EMITTED]),
                GROUPED(count_partitions(exercise->n)), exercise->n);
    Composition sum = {0};
    if (exercise->task == TASK_BUILD) {
        return text_of("This tree is part-grown: it has leaves for %s, and only the piece near you "
                       "is drawn. Grow the next %d nodes.",
                       done.chars, exercise->moves);
    }
    if (exercise->task == TASK_ARRAY) {
        return text_of("You join Algorithm %d after %s. Follow its lines and loops on from > to "
                       "the next one that sets a cell, or %s, and type what it sets.",
                       exercise->algorithm, done.chars,
                       notation_pointers(program_get(exercise->algorithm)).chars);
    }
    machine_emitted(&attempt->pictured, &sum);
    return text_of("You join Algorithm %d after %s. The last was %s, at the marked leaf; only that "
                   "piece of the tree is drawn. Make the next %d moves.",
                   exercise->algorithm, done.chars, SUM(sum), exercise->moves);
}

Lead task_lead(const Practice *practice) {
    const Attempt *attempt = &practice->attempt;
    const Judgement *judgement = &attempt->judgement;
    if (practice_is_unsaved(practice)) {
        return (Lead){ROLE_ERROR, text_of("Not saved: %s.", practice->hand_in->trouble.chars)};
    }
    if (practice->entry.complaint.length > 0 || attempt->made == 0) {
        return (Lead){0};
    }
    if (judgement->right) {
        return (Lead){ROLE_STRONG, text_of("✓ Right: %s.", judgement->expected.chars)};
    }
    return (Lead){ROLE_ERROR,
                  text_of("Not quite: it was %s, now made for you.", judgement->expected.chars)};
}

Text task_story(const Practice *practice) {
    const Attempt *attempt = &practice->attempt;
    const Text lead = task_lead(practice).words;
    if (practice_is_unsaved(practice)) {
        return text_of("%s %s tries again, and q prints your work.", lead.chars,
                       attempt_is_over(attempt) ? "Enter" : "Each move");
    }
    if (practice->entry.complaint.length > 0) {
        return text_of("%s That cost nothing.", practice->entry.complaint.chars);
    }
    if (attempt->made > 0) {
        return text_of("%s %s", lead.chars, attempt->judgement.reason.chars);
    }
    Text text =
        attempt->exercise.start > 0 ? from_part_way(attempt) : from_the_start(&attempt->exercise);
    if (practice->warming_up) {
        return text_of("This warm-up is not graded. %s", text.chars);
    }
    if (practice->drawn) {
        text_add(&text, " New to it? w is an ungraded warm-up.");
    }
    return text;
}

static Text rule_text(const Exercise *exercise, Rule rule) {
    return judge_rule_text(rule, program_get(exercise->algorithm), exercise->tree);
}

/* Every algorithm with an array has k. Some have t as well, and one also has u. */
static int count_pointers(const Exercise *exercise) {
    const Program *program = program_get(exercise->algorithm);
    if (program_has_variable(program, VAR_U)) {
        return 3;
    }
    return program_has_variable(program, VAR_T) ? 2 : 1;
}

enum { DIGITS = 10 };
static const char *const label_keys[] = {"1", "2", "3", "4", "5", "6", "7", "8", "9", "0", ","};

/* Each button types the one character on its face. */
static void add_buttons(Card *card, const char *const *faces, int count) {
    for (int i = 0; i < count; i++) {
        card_add_button(card, faces[i], (uint32_t)*faces[i]);
    }
}

/* Adds buttons for typing with the mouse. The walk needs none, as it is played on the tree. */
static void add_keypad(Card *card, const Exercise *exercise) {
    static const char *const pointers[] = {"k", "t", "u"};
    if (exercise->task == TASK_ARRAY) {
        add_buttons(card, pointers, count_pointers(exercise));
    }
    add_buttons(card, label_keys, exercise->task == TASK_BUILD ? LENGTH(label_keys) : DIGITS);
    card_add_button(card, "<", PRESS_BACKSPACE);
    card_add_button(card, "OK", PRESS_ENTER);
}

/* Chooses the keys of a touch host's own keypad. The walk needs none. */
static void add_touch_keypad(Card *card, const Exercise *exercise) {
    enum { POINTERS = 3 };
    static const char *const for_changes[] = {"1", "2", "3",  "4",    "5",    "6",    "7",   "8",
                                              "9", "0", "a[", "] = ", "k = ", "t = ", "u = "};
    if (exercise->task == TASK_BUILD) {
        card->keypad = (Keypad){label_keys, LENGTH(label_keys)};
    } else if (exercise->task == TASK_ARRAY) {
        card->keypad =
            (Keypad){for_changes, LENGTH(for_changes) - POINTERS + count_pointers(exercise)};
    }
}

/* States a rule briefly enough to fit one row of an upright phone. */
static Text brief_rule(const Exercise *exercise, Rule rule) {
    const bool binary = exercise->tree == TREE_BINARY;
    switch (rule) {
    case RULE_PUSH:
        return rule_text(exercise, rule);
    case RULE_POP:
        return text_of("Pop the top once all %s is emitted.", binary ? "on its left" : "under it");
    case RULE_ORDER:
        return text_of("Emit leaf by leaf, from the left.");
    case RULE_LEFT:
        return text_of("%s of x,y: x,y-x if 2x ≤ y, else y,0",
                       binary ? "Left child" : "First child");
    default:
        return text_of("%s: x+1,y-1 if x+2 ≤ y, else x+y,0",
                       binary ? "Right child" : "Next sibling");
    }
}

/* States one of the walk's rules, with the tap that makes its move. */
static Text rule_with_its_tap(const Exercise *exercise, Rule rule) {
    const int ratio = program_get(exercise->algorithm)->ratio;
    if (rule == RULE_PUSH) {
        return ratio == 1
                   ? text_of("Tap an inner node to push it, on the way down.")
                   : text_of("Tap a node x,y to push it, only if %s.", notation_test(ratio).chars);
    }
    if (rule == RULE_POP) {
        return text_of("Tap the stack to pop if the top's %s all ✓.",
                       exercise->tree == TREE_BINARY ? "left is" : "leaves are");
    }
    return text_of("Tap a leaf to emit its sum, from the left.");
}

/* The rules of the walk follow each other in `Rule`, and so do those of building. */
static Rule first_rule(Task task) {
    return task == TASK_WALK ? RULE_PUSH : RULE_LEFT;
}

static Rule last_rule(Task task) {
    return task == TASK_WALK ? RULE_ORDER : RULE_RIGHT;
}

static const char *how_to_answer(const Card *card, Task task) {
    if (task == TASK_WALK) {
        return card->typed_elsewhere ? "Tap or type" : "push x,y or pop or 1+2+…; or click it";
    }
    return task == TASK_BUILD ? "x,y" : "like a[9] = 7 or k = 9";
}

static Text question_of(const Card *card, const Practice *practice) {
    const Attempt *attempt = &practice->attempt;
    if (practice->entry.source == ENTRY_PROPOSED) {
        return text_of(card->typed_elsewhere ? "Make this move, or tap another?"
                                             : "Enter makes this move.");
    }
    if (card->typed_elsewhere && attempt->exercise.task == TASK_ARRAY) {
        return text_of("Which cell or pointer (%s) is set next?",
                       notation_pointers(attempt->pictured.program).chars);
    }
    return question_text(&attempt->question);
}

/* Under a phone's keyboard, two rows must hold the question and all three moves. */
static Text all_moves_in_brief(const Exercise *exercise) {
    const int ratio = program_get(exercise->algorithm)->ratio;
    return text_of("Your move: push %s, give a leaf's sum, or pop once the top's %s all ✓.",
                   ratio == 1 ? "an inner node"
                              : text_of("x,y if %s", notation_test(ratio).chars).chars,
                   exercise->tree == TREE_BINARY ? "left is" : "leaves are");
}

static void ask_briefly(Card *card, const Practice *practice, int rows) {
    const Exercise *exercise = &practice->attempt.exercise;
    const Task task = exercise->task;
    if (card->typed_elsewhere && task == TASK_WALK && rows < WALK_CARD_ROWS &&
        practice->entry.source != ENTRY_PROPOSED) {
        card_say(card, CARD_TEXT, ROLE_STRONG, 0, all_moves_in_brief(exercise));
        card_ask(card, 0, &practice->entry.typed, how_to_answer(card, task));
        return;
    }
    card_say(card, CARD_TEXT, ROLE_STRONG, 0, question_of(card, practice));
    card_ask(card, 0, &practice->entry.typed, how_to_answer(card, task));
    add_touch_keypad(card, exercise);
    if (task != TASK_ARRAY) {
        for (Rule rule = first_rule(task); rule <= last_rule(task); rule++) {
            const bool tapped = card->typed_elsewhere && task == TASK_WALK;
            card_say(card, CARD_EXTRA, ROLE_PLAIN, 0,
                     tapped ? rule_with_its_tap(exercise, rule) : brief_rule(exercise, rule));
        }
    } else if (rows >= TASK_CARD_ROWS && !card->typed_elsewhere) {
        add_keypad(card, exercise);
    }
}

static void head_with_verdict(Card *card, const Practice *practice) {
    const Attempt *attempt = &practice->attempt;
    if (attempt->made == 0) {
        const char *name = practice_is_homework(practice) ? "Homework" : "Practice";
        card_head(card, ROLE_STRONG, text_of("%s", practice->warming_up ? "Warm-up" : name),
                  (Text){0});
    } else {
        card_head(card, attempt->judgement.right ? ROLE_STRONG : ROLE_ERROR,
                  text_of(attempt->judgement.right ? "✓ Right" : "Not quite"), task_score(attempt));
    }
}

static void ask_with_the_rules(Card *card, const Practice *practice, int rows) {
    const Exercise *exercise = &practice->attempt.exercise;
    const Task task = exercise->task;
    card_say(card, CARD_TEXT, ROLE_STRONG, 1, question_of(card, practice));
    if (card->typed_elsewhere) {
        card_ask(card, 0, &practice->entry.typed, how_to_answer(card, task));
        add_touch_keypad(card, exercise);
        if (task == TASK_WALK) {
            card_say(card, CARD_EXTRA, ROLE_FAINT, 0,
                     text_of("Tap a node to push it, the stack to pop, or a leaf to emit."));
        }
    } else {
        head_with_verdict(card, practice);
        card_ask(card, 0, &practice->entry.typed, "");
        card_say(
            card, CARD_EXTRA, ROLE_FAINT, 0,
            text_of(task == TASK_WALK
                        ? "push x,y  or click a node\npop       or the stack\n1+2+…     or a leaf"
                        : "Or click the digits below."));
        if (task == TASK_BUILD) {
            add_keypad(card, exercise);
        } else if (practice->entry.source == ENTRY_PROPOSED) {
            card_add_button(card, " Make the move ", PRESS_ENTER);
        }
    }
    for (Rule rule = first_rule(task); rule <= last_rule(task); rule++) {
        const bool spaced = rule == first_rule(task) || rows > 2 * ROOMY_ROWS;
        const bool cramped = task == TASK_BUILD && rows < ROWS_FOR_BOTH_RULES;
        card_say(card, CARD_EXTRA, ROLE_PLAIN, spaced && !cramped ? 1 : 0,
                 cramped ? brief_rule(exercise, rule) : rule_text(exercise, rule));
    }
}

Text task_score(const Attempt *attempt) {
    return text_of("%d of %d right", attempt->right, attempt->made);
}

static void give_score(Card *card, const Practice *practice, bool roomy) {
    const int gap = roomy ? 1 : 0;
    const Attempt *attempt = &practice->attempt;
    const Rule rule = attempt_most_missed(attempt);
    card_head(card, ROLE_STRONG,
              text_of("Score: %d of %d", attempt->right, attempt->exercise.moves), (Text){0});
    if (practice_is_homework(practice) && !practice_is_unsaved(practice)) {
        card_say(
            card, CARD_TEXT, ROLE_STRONG, gap,
            text_of("%s Free practice leaves it as it is.", practice->hand_in->last_step.chars));
    }
    card_say(card, CARD_TEXT, ROLE_PLAIN, gap,
             attempt->missed[rule] == 0
                 ? text_of("Every move was right.")
                 : text_of("The rule most often missed (%s): %s",
                           text_count((uint64_t)attempt->missed[rule], "time", "times").chars,
                           rule_text(&attempt->exercise, rule).chars));
    if (roomy && !practice->hand_in && !card->typed_elsewhere) {
        card_add_button(card,
                        practice->warming_up ? " Back to the exercise " : " A fresh exercise ",
                        PRESS_ENTER);
    }
}

void task_fill_card(Card *card, const Practice *practice, int rows) {
    if (attempt_is_over(&practice->attempt)) {
        give_score(card, practice, rows >= ROOMY_ROWS);
    } else if (rows >= ROOMY_ROWS) {
        ask_with_the_rules(card, practice, rows);
    } else {
        ask_briefly(card, practice, rows);
    }
}
