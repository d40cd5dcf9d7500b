#include "src/args/homework.h"

#include <string.h>

#include "src/args/position.h"
#include "ui/words/notation.h"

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
    if (exercise->task == TASK_BUILD) {
        exercise->algorithm = 1;
    }
    const bool array = exercise->task == TASK_ARRAY;
    return task_takes(exercise->task, exercise->algorithm) ||
           text_fail(error, "the task %s is for Algorithms %s; for Algorithm %d give --task %s",
                     task_name(exercise->task), array ? "4, 5 and 6" : "1, 2 and 3",
                     exercise->algorithm, array ? "walk" : "array");
}

static bool read_words(const Arguments *arguments, OptionId id, Text *words, Text *error) {
    const char *given = arguments->values[id];
    const char *option = option_get(id)->name;
    if (!given) {
        return true;
    }
    *words = text_trimmed(text_printable(given).chars);
    if (strlen(given) > LONGEST_NAME) {
        return text_fail(error, "%s is longer than %d bytes", option, LONGEST_NAME);
    }
    return words->length > 0 || text_fail(error, "%s is empty; give a name", option);
}

bool homework_from_arguments(HandIn *hand_in, const Arguments *arguments, uint64_t fresh_seed,
                             Text *error) {
    Exercise *exercise = &hand_in->exercise;
    const char *title = arguments->values[OPT_TITLE];
    const bool is_an_untitled_page = arguments_has(arguments, OPT_WEB) && title && !*title;
    if (!read_task(exercise, arguments, error) ||
        !read_words(arguments, OPT_STUDENT, &hand_in->student, error) ||
        (!is_an_untitled_page && !read_words(arguments, OPT_TITLE, &hand_in->title, error))) {
        return false;
    }
    hand_in->seed = hand_in->student.length > 0 ? hand_in_own_seed(hand_in) : fresh_seed;
    hand_in->drawn = arguments->operand_count == 0;
    const int least_n = exercise->task == TASK_BUILD ? 2 : 1;
    return arguments_tree(arguments, &exercise->tree, error) &&
           arguments_n(arguments, least_n, EXERCISE_MAX_N, &exercise->n, error) &&
           arguments_number(arguments, OPT_SEED, 0, UINT64_MAX, &hand_in->seed, error);
}

Text homework_address(const HandIn *asked, const Arguments *arguments) {
    const Exercise *exercise = &asked->exercise;
    Text address = text_of("practice -a %d --task %s --tree %s", exercise->algorithm,
                           task_name(exercise->task), notation_tree_keyword(exercise->tree));
    if (!asked->drawn) {
        text_add(&address, " %d", exercise->n);
    } else if (arguments_has(arguments, OPT_SEED)) {
        text_add(&address, " --seed %" PRIu64, asked->seed);
    }
    return address;
}

void homework_begin(HandIn *hand_in, Attempt *attempt) {
    const Exercise kind = hand_in->exercise;
    hand_in->exercise =
        hand_in->drawn ? exercise_draw(kind, hand_in->seed) : exercise_whole(kind, kind.n);
    attempt_start(attempt, &hand_in->exercise);
}

static Text spell_difference(const HandIn *found, const HandIn *asked, Trait trait) {
    const Exercise *wanted = &asked->exercise;
    const Exercise *had = &found->exercise;
    switch (trait) {
    case TRAIT_TITLE:
        return text_of("it has %s, and this homework has %s", hand_in_spell_title(found).chars,
                       hand_in_spell_title(asked).chars);
    case TRAIT_TASK:
        return text_of("its task is %s, and this homework's is %s", task_name(had->task),
                       task_name(wanted->task));
    case TRAIT_ALGORITHM:
        return text_of("it is for Algorithm %d, and this homework is for Algorithm %d",
                       had->algorithm, wanted->algorithm);
    case TRAIT_TREE:
        return text_of("its tree is %s, and this homework's is %s",
                       notation_tree_keyword(had->tree), notation_tree_keyword(wanted->tree));
    default:
        return text_of("its exercise is %s at n = %d from step %" PRIu64
                       ", which is not the one that this homework gives %s",
                       text_count((uint64_t)had->moves, "move", "moves").chars, had->n, had->start,
                       found->student.length > 0 ? found->student.chars : "you");
    }
}

static bool names_a_homework(const Arguments *arguments) {
    static const OptionId naming[] = {OPT_TITLE, OPT_TASK, OPT_ALGORITHM, OPT_TREE, OPT_SEED};
    for (int i = 0; i < LENGTH(naming); i++) {
        if (arguments_has(arguments, naming[i])) {
            return true;
        }
    }
    return arguments->operand_count > 0;
}

Text homework_misfit(const HandIn *found, const HandIn *asked, const Arguments *arguments) {
    if (asked->student.length > 0 && !name_is_same(found->student.chars, asked->student.chars)) {
        return text_of("it is the work of %s, not of %s", found->student.chars,
                       asked->student.chars);
    }
    if (!names_a_homework(arguments)) {
        return (Text){0};
    }
    HandIn given = *asked;
    Attempt attempt;
    given.student = found->student;
    if (!arguments_has(arguments, OPT_SEED)) {
        /* With no name and no --seed, the command could have taken any seed. */
        given.seed = given.student.length > 0 ? hand_in_own_seed(&given) : found->seed;
    }
    homework_begin(&given, &attempt);
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        if (!hand_in_shares(found, &given, trait)) {
            return spell_difference(found, &given, trait);
        }
    }
    return (Text){0};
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
    viewer->homework = hand_in->keep ? hand_in : NULL;
    viewer->practice = (Practice){hand_in->drawn, hand_in->seed, *attempt,
                                  .hand_in = recorded ? hand_in : NULL, .begun_at = position};
}
