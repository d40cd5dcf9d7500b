#include "src/args/homework.h"

#include <string.h>

#include "src/args/position.h"

static bool read_task(Exercise *exercise, const Arguments *arguments, Text *error) {
    const char *task = arguments->values[OPT_TASK];
    if (task && !task_read(task, "--task", &exercise->task, error)) {
        return false;
    }
    exercise->algorithm = task_algorithm(exercise->task, 1);
    if (!arguments_int(arguments, OPT_ALGORITHM, 1, ALGORITHM_COUNT, &exercise->algorithm, error)) {
        return false;
    }
    /* The tree is the same under every algorithm. */
    exercise->algorithm = exercise->task == TASK_BUILD ? 1 : exercise->algorithm;
    const bool array = exercise->task == TASK_ARRAY;
    return task_takes(exercise->task, exercise->algorithm) ||
           text_fail(error, "the task %s is for Algorithms %s; for Algorithm %d give --task %s",
                     task_name(exercise->task), array ? "4, 5 and 6" : "1, 2 and 3",
                     exercise->algorithm, array ? "walk" : "array");
}

static bool read_student(HandIn *hand_in, const char *name, Text *error) {
    if (!name) {
        return true;
    }
    hand_in->student = text_trimmed(text_printable(name).chars);
    if (strlen(name) > LONGEST_NAME) {
        return text_fail(error, "--student is longer than %d bytes", LONGEST_NAME);
    }
    return hand_in->student.length > 0 || text_fail(error, "--student is empty; give a name");
}

bool homework_from_arguments(HandIn *hand_in, const Arguments *arguments, uint64_t fresh_seed,
                             Text *error) {
    Exercise *exercise = &hand_in->exercise;
    if (!read_task(exercise, arguments, error) ||
        !read_student(hand_in, arguments->values[OPT_STUDENT], error)) {
        return false;
    }
    hand_in->seed =
        hand_in->student.length > 0 ? exercise_seed_of_name(hand_in->student.chars) : fresh_seed;
    hand_in->drawn = arguments->operand_count == 0;
    return arguments_tree(arguments, &exercise->tree, error) &&
           arguments_n(arguments, exercise->task == TASK_BUILD ? 2 : 1, EXERCISE_MAX_N,
                       &exercise->n, error) &&
           arguments_number(arguments, OPT_SEED, 0, UINT64_MAX, &hand_in->seed, error);
}

void homework_begin(HandIn *hand_in, Attempt *attempt) {
    const Exercise kind = hand_in->exercise;
    hand_in->exercise =
        hand_in->drawn ? exercise_draw(kind, hand_in->seed) : exercise_whole(kind, kind.n);
    attempt_start(attempt, &hand_in->exercise);
}

void homework_open(Viewer *viewer, HandIn *hand_in, const Attempt *attempt, bool recorded,
                   bool ascii) {
    Position position = position_of_practice();
    position.n = attempt->exercise.n;
    position.algorithm = attempt->exercise.algorithm;
    position.step = attempt->exercise.start;
    position.view.tree = attempt->exercise.tree;
    position.view.draw.seed = hand_in->seed;
    viewer_init(viewer, &position, ascii);
    viewer->practice =
        (Practice){hand_in->drawn, hand_in->seed, *attempt, .hand_in = recorded ? hand_in : NULL};
}
