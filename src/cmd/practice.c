/* partree practice: the exercise, and the file that it is saved in or resumed from. */
#include <string.h>
#include <sys/stat.h>

#include "src/args/homework.h"
#include "src/cmd/page.h"
#include "src/cmd/view.h"
#include "src/lesson/read.h"
#include "src/mark/hand_in_file.h"
#include "ui/state/slideshow.h"
#include "ui/system/clock.h"
#include "ui/system/output.h"

static bool may_go_on_from(const HandIn *old, const HandIn *asked, const Arguments *arguments,
                           Text *error) {
    const Text name = text_printable(asked->path);
    if (old->has_other_text) {
        return text_fail(
            error,
            "%s has other text around its hand-in, which saving would lose; take that out first",
            name.chars);
    }
    const Text misfit = homework_misfit(old, asked, arguments);
    return misfit.length == 0 ||
           text_fail(error,
                     "%s is not this homework, and is left alone: %s. Give -o another name, or "
                     "resume it with -o and no other option",
                     name.chars, misfit.chars);
}

/* Work that gets its first name before any move is made also gets that name's exercise. */
static void give_name(HandIn *work, Text name, const Arguments *arguments, Attempt *attempt) {
    work->student = name;
    if (work->made == 0 && work->drawn && !arguments_has(arguments, OPT_SEED)) {
        work->seed = hand_in_own_seed(work);
        homework_begin(work, attempt);
    }
}

/* A name on the command line replaces the file's spelling of it, which is left in `old_name`. */
static bool resume(HandIn *hand_in, const Arguments *arguments, Attempt *attempt, Text *old_name,
                   Text *error) {
    const Text name = hand_in->student;
    HandIn old = {0};
    Text cause;
    if (hand_in_load(&old, attempt, hand_in->path, &cause) != HAND_IN_READ) {
        fprintf(standard_error(), "partree: %s; the file is left alone%s\n", cause.chars,
                old.wrong_encoding ? "" : ", so give -o another name");
        encoding_write_remedy(old.wrong_encoding, hand_in->path, standard_error());
        hand_in_free(&old);
        return false;
    }
    *old_name = old.student;
    if (old.student.length == 0 && name.length > 0) {
        give_name(&old, name, arguments, attempt);
    }
    if (!may_go_on_from(&old, hand_in, arguments, error)) {
        hand_in_free(&old);
        return false;
    }
    *hand_in = old;
    hand_in->student = name.length > 0 ? name : old.student;
    return true;
}

static bool begin(HandIn *hand_in, const Arguments *arguments, Attempt *attempt, Text *error) {
    struct stat file;
    const bool exists = hand_in->path && stat(hand_in->path, &file) == 0;
    if (exists && !S_ISREG(file.st_mode)) {
        return text_fail(error, "%s is not a plain file, so moves cannot be saved in it",
                         text_printable(hand_in->path).chars);
    }
    const bool resumed = exists && file.st_size > 0;
    Text old_name = {0};
    if (!resumed) {
        homework_begin(hand_in, attempt);
    } else if (!resume(hand_in, arguments, attempt, &old_name, error)) {
        return false;
    }
    const bool renamed = strcmp(old_name.chars, hand_in->student.chars) != 0;
    hand_in->keep = hand_in->path ? hand_in_save : NULL;
    hand_in->last_step =
        text_of("Hand in %s.", text_printable(hand_in->path ? hand_in->path : "").chars);
    /* A first save shows whether the file can be written, before any work is done. */
    const bool has_news_to_save = hand_in->path && (!resumed || renamed);
    return !has_news_to_save || hand_in_save(hand_in) ||
           text_fail(error, "%s", hand_in->trouble.chars);
}

static bool say_where_it_is(Viewer *viewer, void *context, Text *error) {
    HandIn *hand_in = context;
    const Text name = text_printable(hand_in->path);
    const int moves = hand_in->exercise.moves;
    (void)viewer;
    if (hand_in->trouble.length > 0 && !hand_in_save(hand_in)) {
        hand_in_write(hand_in, standard_output());
        return text_fail(error, "%s; your work is printed above, to be copied into a file",
                         hand_in->trouble.chars);
    }
    if (hand_in->student.length == 0) {
        fputs("It has no name. Put --student \"Your Name\", or your student number, after the "
              "command below.\n",
              standard_error());
    }
    if (hand_in->made < moves) {
        fprintf(standard_error(), "Not finished: %d of %d moves are saved in %s. To go on:\n",
                hand_in->made, moves, name.chars);
    } else {
        fprintf(standard_error(),
                "Finished, with %d of %d right. Hand in the file %s. To open it again:\n",
                hand_in->right, moves, name.chars);
    }
    output_print("partree practice -o ");
    text_write_shell_word(standard_output(), hand_in->path);
    output_print("\n");
    return true;
}

static bool say_that_nothing_is_saved(Viewer *viewer, void *context, Text *error) {
    const HandIn *hand_in = context;
    (void)error;
    if (hand_in->made > 0) {
        hand_in_write(hand_in, standard_error());
    }
    fprintf(standard_error(), "Nothing was saved, as there was no -o FILE.%s\n",
            hand_in->made > 0 ? " To keep your moves, copy the lines above into a file." : "");
    output_print("%s%s\n", viewer_command(viewer).chars, viewer->ascii ? " --ascii" : "");
    return true;
}

/* Returns NULL for practice that nobody will hand in. */
static Farewell *farewell_for(const HandIn *hand_in) {
    if (hand_in->path) {
        return say_where_it_is;
    }
    return hand_in->student.length > 0 ? say_that_nothing_is_saved : NULL;
}

static Status write_page(const Arguments *arguments, const HandIn *asked, Text *error) {
    const Exercise *exercise = &asked->exercise;
    if (arguments_has(arguments, OPT_STUDENT) || arguments_has(arguments, OPT_OUTPUT)) {
        *error = text_of(
            "the page asks for the name and downloads the file, so --web takes no --student or -o");
        return STATUS_WRONG_CALL;
    }
    if (!arguments_has(arguments, OPT_TITLE)) {
        *error = text_of("--web needs a title, such as --title 'Week 9', or next week's page would "
                         "open with this week's work; --title '' writes the untitled page");
        return STATUS_WRONG_CALL;
    }
    const Text subject = exercise->task == TASK_BUILD
                             ? text_of("build the tree")
                             : text_of("Algorithm %d", exercise->algorithm);
    const Text title =
        text_of("%s: %s", asked->title.length > 0 ? asked->title.chars : "Homework", subject.chars);
    return page_write(arguments, homework_address(asked, arguments), title.chars, (PageLesson){0},
                      error);
}

Status cmd_practice(const Arguments *arguments, Text *error) {
    HandIn hand_in = {.path = arguments->values[OPT_OUTPUT]};
    Attempt attempt;
    if (hand_in.path && (!*hand_in.path || strcmp(hand_in.path, "-") == 0)) {
        *error = text_of("--output needs the name of a file to save the moves in");
        return STATUS_WRONG_CALL;
    }
    if (!homework_from_arguments(&hand_in, arguments, clock_fresh_seed(), error)) {
        return STATUS_WRONG_CALL;
    }
    if (arguments_has(arguments, OPT_WEB)) {
        return write_page(arguments, &hand_in, error);
    }
    Status status = STATUS_FAILED;
    if (begin(&hand_in, arguments, &attempt, error)) {
        Farewell *farewell = farewell_for(&hand_in);
        const bool recorded = farewell != NULL;
        Viewer viewer;
        Lesson lesson;
        homework_open(&viewer, &hand_in, &attempt, recorded, arguments_has(arguments, OPT_ASCII));
        viewer.view.draw.seed = hand_in.drawn ? hand_in.seed : clock_fresh_seed();
        slideshow_offer(&viewer, builtin_read(&lesson) ? &lesson : NULL);
        status = view_until_quit(&viewer, farewell, &hand_in, error);
        lesson_free(&lesson);
    }
    hand_in_free(&hand_in);
    return status;
}
