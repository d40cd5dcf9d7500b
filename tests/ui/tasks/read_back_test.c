/* Whatever a student can type, the hand-in that records it opens again with the same score. */
#include <stdlib.h>

#include "tests/support/rig.h"
#include "tests/support/shell.h"
#include "ui/base/memory.h"
#include "ui/base/random.h"
#include "ui/words/notation.h"

typedef struct {
    int count;
    const char *at[40];
} Keys;

/* The keys of the card and of a phone's keypad, and the words that the card says to type. */
static Keys keys_offered(Rig *rig) {
    static const char *const words[] = {"push ", "pop", "+", ",", "a[", "] = ", "-", "0", "1", "9"};
    Keys keys = {0};
    const Card *card = &rig->frame.scenes[0].card;
    for (int i = 0; i < LENGTH(words); i++) {
        keys.at[keys.count++] = words[i];
    }
    rig_screen(rig);
    for (int i = 0; i < card->button_count; i++) {
        if (card->buttons[i].code < PRESS_LEFT) {
            keys.at[keys.count++] = card->buttons[i].face;
        }
    }
    const Host *terminal = rig->viewer.host;
    rig_use_touch(rig);
    rig_screen(rig);
    for (int i = 0; i < card->keypad.count; i++) {
        keys.at[keys.count++] = card->keypad.keys[i];
    }
    rig->viewer.host = terminal;
    return keys;
}

/* Each _ of a shape is a key, and each # is a number. */
static Text random_answer(const Keys *keys, int n, Random *random) {
    static const char *const shapes[] = {
        "_",        "__",  "___",     "_____", "a[_] = #",     "a[_] = __", "_#",      "#,#",
        "push #,#", "#+#", "pop #,#", "#,___", "push __,____", "a[t] = #",  "a[u] = #"};
    Text answer = {0};
    for (const char *at = shapes[random_below(random, LENGTH(shapes))]; *at; at++) {
        if (*at == '_') {
            text_add(&answer, "%s", keys->at[random_below(random, (uint64_t)keys->count)]);
        } else if (*at == '#') {
            text_add(&answer, "%d", (int)random_below(random, (uint64_t)n + 1));
        } else {
            text_add(&answer, "%c", *at);
        }
    }
    return answer;
}

static void assert_reads_back(const Rig *rig) {
    Buffer file;
    HandIn again = {0};
    Attempt attempt;
    Text error = {0};
    hand_in_write(&rig->hand_in, buffer_open(&file));
    buffer_close(&file);
    cr_assert_eq(hand_in_read(&again, &attempt, (const unsigned char *)file.bytes, file.size,
                              "work", &error),
                 HAND_IN_READ, "%s", error.chars);
    cr_assert_eq(attempt.made, rig->viewer.practice.attempt.made);
    cr_assert_eq(attempt.right, rig->viewer.practice.attempt.right);
    ASSERT_SAME(again.moves, rig->hand_in.moves);
    hand_in_free(&again);
    free(file.bytes);
}

static void fumble_through(Exercise kind, uint64_t seed) {
    Rig *rig = rig_open_homework(kind, seed, 80, 24);
    const Attempt *attempt = &rig->viewer.practice.attempt;
    const Keys keys = keys_offered(rig);
    Random random = {seed};
    while (!attempt_is_over(attempt)) {
        const Text answer = random_below(&random, 40) == 0
                                ? question_answer(&attempt->question, ANY_WIDTH)
                                : random_answer(&keys, attempt->exercise.n, &random);
        rig_press(rig, spelled("%s" ENTER, answer.chars));
    }
    assert_reads_back(rig);
    rig_close(rig);
}

Test(read_back, answers_made_of_the_cards_keys_in_every_task_and_algorithm) {
    for (Task task = 0; task < TASK_COUNT; task++) {
        for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
            for (uint64_t seed = 1; seed <= 20 && task_takes(task, algorithm); seed++) {
                fumble_through((Exercise){task, algorithm, .tree = (TreeKind)(seed % 2)}, seed);
            }
        }
    }
}

Test(read_back, only_the_algorithms_own_pointers_are_offered_and_another_costs_nothing) {
    static const char *const own[] = {[4] = "k", [5] = "kt", [6] = "ktu"};
    for (int algorithm = 4; algorithm <= ALGORITHM_COUNT; algorithm++) {
        for (const char *pointer = "ktu"; *pointer; pointer++) {
            Rig *rig = rig_open_homework((Exercise){TASK_ARRAY, .algorithm = algorithm}, 7, 80, 24);
            const Keys keys = keys_offered(rig);
            int offers = 0;
            for (int i = 0; i < keys.count; i++) {
                offers += *keys.at[i] == *pointer;
            }
            cr_assert_eq(offers, strchr(own[algorithm], *pointer) ? 2 : 0);
            rig_press(rig, spelled("a[%c] = 5" ENTER "%c = 5" ENTER, *pointer, *pointer));
            cr_assert_eq(rig->hand_in.made > 0, offers > 0);
            if (offers == 0) {
                ASSERT_HAS(rig_screen(rig),
                           spelled("Algorithm %d has no %c.", algorithm, *pointer));
                ASSERT_HAS(unwrapped(rig->text), "That cost nothing.");
            }
            rig_close(rig);
        }
    }
}

Test(read_back, a_stored_move_with_a_negative_cell_or_a_foreign_pointer_is_wrong) {
    const char *stored = file_text("tests/hand-ins/format-2-negative-cell.txt");
    file_write(scratch_path("w.txt"), stored, strlen(stored));
    ASSERT_HAS(shell("partree mark w.txt").out, "w.txt,'20231234,array,0,16,1\n");
    ASSERT_HAS(shell("sed 's/a.-4./u/' w.txt > u.txt; partree mark u.txt").out, ",array,0,16,1\n");
}
