/* partree practice: the exercise, and the file that it is saved in or taken up from. */
#include <string.h>
#include <sys/stat.h>

#include "src/args/position.h"
#include "src/cmd/view.h"
#include "src/lesson/builtin.h"
#include "src/mark/hand_in_file.h"
#include "ui/base/clock.h"
#include "ui/base/unicode.h"

/* What the command line asks for. Its n is 0 if the exercise is to be drawn. */
typedef struct {
    const Arguments *arguments;
    Exercise exercise;
    HandIn hand_in;
} Homework;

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

static bool read_homework(Homework *homework, Text *error) {
    const Arguments *arguments = homework->arguments;
    Exercise *exercise = &homework->exercise;
    HandIn *hand_in = &homework->hand_in;
    hand_in->path = arguments->values[OPT_OUTPUT];
    if (hand_in->path && (!*hand_in->path || strcmp(hand_in->path, "-") == 0)) {
        return text_fail(error, "--output needs the name of a file to save the moves in");
    }
    if (!read_task(exercise, arguments, error) ||
        !read_student(hand_in, arguments->values[OPT_STUDENT], error)) {
        return false;
    }
    hand_in->seed = hand_in->student.length > 0 ? exercise_seed_of_name(hand_in->student.chars)
                                                : clock_fresh_seed();
    hand_in->drawn = arguments->operand_count == 0;
    return arguments_tree(arguments, &exercise->tree, error) &&
           arguments_n(arguments, exercise->task == TASK_BUILD ? 2 : 1, EXERCISE_MAX_N,
                       &exercise->n, error) &&
           arguments_number(arguments, OPT_SEED, 0, UINT64_MAX, &hand_in->seed, error);
}

/* The first thing that the command line asks for and the file does not have, or NULL. */
static const char *difference(const Homework *homework, const HandIn *old, const Exercise *had) {
    const Arguments *arguments = homework->arguments;
    const Exercise *wanted = &homework->exercise;
    if (arguments_has(arguments, OPT_STUDENT) && old->student.length > 0 &&
        exercise_seed_of_name(old->student.chars) !=
            exercise_seed_of_name(homework->hand_in.student.chars)) {
        return "student";
    }
    if (arguments_has(arguments, OPT_TASK) && had->task != wanted->task) {
        return "task";
    }
    if (arguments_has(arguments, OPT_ALGORITHM) && had->algorithm != wanted->algorithm) {
        return "algorithm";
    }
    if (arguments_has(arguments, OPT_TREE) && had->tree != wanted->tree) {
        return "tree";
    }
    if (wanted->n > 0) {
        return old->drawn || had->n != wanted->n ? "N" : NULL;
    }
    return arguments_has(arguments, OPT_SEED) &&
                   (!old->drawn || old->seed != homework->hand_in.seed)
               ? "seed"
               : NULL;
}

static bool resume(Homework *homework, Attempt *attempt, bool *named_now, Text *error) {
    const Text name = text_printable(homework->hand_in.path);
    HandIn old = {0};
    Text cause;
    const char *other = NULL;
    if (hand_in_load(&old, attempt, homework->hand_in.path, &cause) != HAND_IN_READ) {
        *error = text_of("%s; the file is left alone, so give -o another name", cause.chars);
    } else if (old.has_other_text) {
        *error = text_of(
            "%s has other text around its hand-in, which saving would lose; take that out first",
            name.chars);
    } else if ((other = difference(homework, &old, &attempt->exercise))) {
        *error = text_of("%s is a hand-in with another %s, and is left alone; give -o another name",
                         name.chars, other);
    } else {
        *named_now = old.student.length == 0 && homework->hand_in.student.length > 0;
        old.student = *named_now ? homework->hand_in.student : old.student;
        homework->hand_in = old;
        return true;
    }
    hand_in_free(&old);
    return false;
}

static bool begin(Homework *homework, Attempt *attempt, Text *error) {
    HandIn *hand_in = &homework->hand_in;
    const uint64_t seed = hand_in->seed;
    struct stat file;
    const bool exists = hand_in->path && stat(hand_in->path, &file) == 0;
    if (exists && !S_ISREG(file.st_mode)) {
        return text_fail(error, "%s is not a plain file, so moves cannot be saved in it",
                         text_printable(hand_in->path).chars);
    }
    const bool resumed = exists && file.st_size > 0;
    bool named_now = false;
    if (resumed && !resume(homework, attempt, &named_now, error)) {
        return false;
    }
    /* Before the first move, a name that comes late still draws the exercise. */
    if (!resumed || (named_now && hand_in->made == 0 && hand_in->drawn)) {
        const Exercise kind = resumed ? hand_in->exercise : homework->exercise;
        hand_in->seed = seed;
        hand_in->exercise =
            hand_in->drawn ? exercise_draw(kind, seed) : exercise_whole(kind, kind.n);
        attempt_start(attempt, &hand_in->exercise);
    }
    hand_in->keep = hand_in->path ? hand_in_save : NULL;
    /* A file that cannot be written is best known before the work is done. */
    return !hand_in->path || (resumed && !named_now) || hand_in_save(hand_in) ||
           text_fail(error, "%s", hand_in->trouble.chars);
}

/* Whole, however long, and with no control character sent to the terminal. */
static void write_shell_word(const char *word, FILE *out) {
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._/+-";
    const char *quote = word[strspn(word, plain)] || *word == '-' ? "'" : "";
    fprintf(out, "%s%s", quote, *word == '-' ? "./" : "");
    while (*word) {
        const char *at = word;
        const uint32_t glyph = unicode_next(&word);
        for (const bool unsafe = unicode_is_control(glyph) || glyph == UNICODE_INVALID; at < word;
             at++) {
            if (unsafe) {
                fprintf(out, "'$'\\%03o''", (unsigned char)*at);
            } else {
                fprintf(out, *at == '\'' ? "'\\'%c" : "%c", *at);
            }
        }
    }
    fputs(quote, out);
}

static bool say_where_it_is(Viewer *viewer, void *context, Text *error) {
    HandIn *hand_in = context;
    const Text name = text_printable(hand_in->path);
    const int moves = hand_in->exercise.moves;
    (void)viewer;
    if (hand_in->trouble.length > 0 && !hand_in_save(hand_in)) {
        hand_in_write(hand_in, stdout);
        return text_fail(error, "%s; your work is printed above, to be copied into a file",
                         hand_in->trouble.chars);
    }
    if (hand_in->student.length == 0) {
        fputs(
            "It has no name. To add yours, put --student \"Your Name\" after the command below.\n",
            stderr);
    }
    if (hand_in->made < moves) {
        fprintf(stderr, "Not finished: %d of %d moves are saved in %s. To go on:\n", hand_in->made,
                moves, name.chars);
    } else {
        fprintf(stderr, "Finished, with %d of %d right. Hand in the file %s. To open it again:\n",
                hand_in->right, moves, name.chars);
    }
    fputs("partree practice -o ", stdout);
    write_shell_word(hand_in->path, stdout);
    putchar('\n');
    return true;
}

static bool say_that_nothing_is_saved(Viewer *viewer, void *context, Text *error) {
    const HandIn *hand_in = context;
    (void)error;
    if (hand_in->made > 0) {
        hand_in_write(hand_in, stderr);
    }
    fprintf(stderr, "Nothing was saved, as there was no -o FILE.%s\n",
            hand_in->made > 0 ? " To keep your moves, copy the lines above into a file." : "");
    printf("%s%s\n", viewer_command(viewer).chars, viewer->ascii ? " --ascii" : "");
    return true;
}

Status cmd_practice(const Arguments *arguments, Text *error) {
    Homework homework = {.arguments = arguments};
    Attempt attempt;
    if (!read_homework(&homework, error)) {
        return STATUS_WRONG_CALL;
    }
    if (!begin(&homework, &attempt, error)) {
        hand_in_free(&homework.hand_in);
        return STATUS_FAILED;
    }
    HandIn *hand_in = &homework.hand_in;
    Position position = position_of_practice();
    position.n = attempt.exercise.n;
    position.algorithm = attempt.exercise.algorithm;
    position.step = attempt.exercise.start;
    position.view.tree = attempt.exercise.tree;
    position.view.seed = hand_in->drawn ? hand_in->seed : clock_fresh_seed();
    Farewell *unsaved = hand_in->student.length > 0 ? say_that_nothing_is_saved : NULL;
    Farewell *farewell = hand_in->path ? say_where_it_is : unsaved;
    Viewer viewer;
    viewer_init(&viewer, &position, arguments_has(arguments, OPT_ASCII));
    viewer.practice =
        (Practice){hand_in->drawn, hand_in->seed, attempt, .hand_in = farewell ? hand_in : NULL};
    Lesson lesson;
    viewer.at_hand = builtin_read(&lesson) ? &lesson : NULL;
    const Status status = view_until_quit(&viewer, farewell, hand_in, error);
    lesson_free(&lesson);
    hand_in_free(hand_in);
    return status;
}
