#include "ui/tasks/hand_in.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "ui/base/memory.h"
#include "ui/words/notation.h"

void hand_in_free(HandIn *hand_in) {
    free(hand_in->moves);
    *hand_in = (HandIn){0};
}

void hand_in_add(HandIn *hand_in, const Attempt *attempt) {
    const Text line = text_of("%d. %s\n", attempt->made, attempt->judgement.given.chars);
    hand_in->moves = memory_reserve(hand_in->moves, &hand_in->capacity,
                                    hand_in->length + (int)line.length + 1, 1);
    memcpy(hand_in->moves + hand_in->length, line.chars, line.length + 1);
    hand_in->length += (int)line.length;
    hand_in->made = attempt->made;
    hand_in->right = attempt->right;
}

void hand_in_write(const HandIn *hand_in, FILE *out) {
    const Exercise *exercise = &hand_in->exercise;
    if (hand_in->title.length > 0) {
        fprintf(out, HAND_IN_HEADING " %d\ntitle: %s\n", HAND_IN_TITLED_FORMAT,
                hand_in->title.chars);
    } else {
        fprintf(out, HAND_IN_HEADING " %d\n", HAND_IN_UNTITLED_FORMAT);
    }
    fprintf(out, "student:%s%s\n", hand_in->student.length ? " " : "", hand_in->student.chars);
    fprintf(out, "task: %s\nalgorithm: %d\ntree: %s\nn: %d\nstep: %" PRIu64 "\nmoves: %d\n",
            task_name(exercise->task), exercise->algorithm, notation_tree_keyword(exercise->tree),
            exercise->n, exercise->start, exercise->moves);
    if (hand_in->drawn) {
        fprintf(out, "seed: %" PRIu64 "\n", hand_in->seed);
    }
    fprintf(out, "\n%send\n", hand_in->moves ? hand_in->moves : "");
}

uint64_t hand_in_own_seed(const HandIn *hand_in) {
    return name_seed_under_title(hand_in->student.chars, hand_in->title.chars);
}

bool hand_in_shares(const HandIn *one, const HandIn *other, Trait trait) {
    switch (trait) {
    case TRAIT_TITLE:
        return name_is_same(one->title.chars, other->title.chars);
    case TRAIT_TASK:
        return one->exercise.task == other->exercise.task;
    case TRAIT_ALGORITHM:
        return one->exercise.algorithm == other->exercise.algorithm;
    case TRAIT_TREE:
        return one->exercise.tree == other->exercise.tree;
    default:
        return exercise_has_same_moves(&one->exercise, &other->exercise);
    }
}

Text hand_in_spell_title(const HandIn *hand_in) {
    return hand_in->title.length > 0 ? text_of("the title '%s'", hand_in->title.chars)
                                     : text_of("no title");
}
