#include "ui/panes/task_story.h"

#include "tree/count.h"
#include "ui/words/narrate.h"
#include "ui/words/notation.h"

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
        return text_of("You are Algorithm %d. Follow its lines and loops from line 1 to the next "
                       "one that sets a cell, or k, t "
                       "or u, and type what it sets, even if the value stays the same.",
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
        return text_of(
            "This tree is part-grown: it has leaves for %s, and only the piece near you is drawn. "
            "Grow the next %d nodes.",
            done.chars, exercise->moves);
    }
    if (exercise->task == TASK_ARRAY) {
        return text_of("You join Algorithm %d after %s. Follow its lines and loops on from > to "
                       "the next one that sets a "
                       "cell, or k, t or u, and type what it sets.",
                       exercise->algorithm, done.chars);
    }
    machine_emitted(&attempt->shown, &sum);
    return text_of("You join Algorithm %d after %s. The last was %s, at the marked leaf; only that "
                   "piece of the tree is drawn. "
                   "Make the next %d moves.",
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
