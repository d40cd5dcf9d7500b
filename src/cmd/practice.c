/* partree practice: the exercise, and the file that it is saved in or taken up from. */
#include <string.h>
#include <sys/stat.h>

#include "src/args/homework.h"
#include "src/cmd/page.h"
#include "src/cmd/view.h"
#include "src/lesson/read.h"
#include "src/mark/hand_in_file.h"
#include "ui/base/unicode.h"
#include "ui/state/slideshow.h"
#include "ui/system/clock.h"
#include "ui/system/output.h"

/* Names the first thing that the command line asks for and the file lacks, or returns NULL. */
static const char *difference(const Arguments *arguments, const HandIn *asked, const HandIn *old) {
    static const struct {
        OptionId option;
        Trait trait;
    } asked_by[] = {{OPT_TITLE, TRAIT_TITLE},
                    {OPT_TASK, TRAIT_TASK},
                    {OPT_ALGORITHM, TRAIT_ALGORITHM},
                    {OPT_TREE, TRAIT_TREE}};
    const Exercise *wanted = &asked->exercise;
    const Exercise *had = &old->exercise;
    if (arguments_has(arguments, OPT_STUDENT) && old->student.length > 0 &&
        !name_is_same(old->student.chars, asked->student.chars)) {
        return "student";
    }
    for (int i = 0; i < LENGTH(asked_by); i++) {
        if (arguments_has(arguments, asked_by[i].option) &&
            !hand_in_shares(asked, old, asked_by[i].trait)) {
            return option_get(asked_by[i].option)->name + strlen("--");
        }
    }
    if (wanted->n > 0) {
        return old->drawn || had->n != wanted->n ? "N" : NULL;
    }
    if (arguments_has(arguments, OPT_SEED) && (!old->drawn || old->seed != asked->seed)) {
        return "seed";
    }
    return NULL;
}

static bool may_go_on_from(const HandIn *old, const HandIn *asked, const Arguments *arguments,
                           Text *error) {
    const Text name = text_printable(asked->path);
    if (old->has_other_text) {
        return text_fail(
            error,
            "%s has other text around its hand-in, which saving would lose; take that out first",
            name.chars);
    }
    const char *other = difference(arguments, asked, old);
    return !other ||
           text_fail(error,
                     "%s is a hand-in with another %s, and is left alone; give -o another name",
                     name.chars, other);
}

/* Takes up the work in the file. A name on the command line replaces the file's spelling of it,
 * which is left in `old_name`. */
static bool resume(HandIn *hand_in, const Arguments *arguments, Attempt *attempt, Text *old_name,
                   Text *error) {
    HandIn old = {0};
    Text cause;
    if (hand_in_load(&old, attempt, hand_in->path, &cause) != HAND_IN_READ) {
        *error = text_of("%s; the file is left alone, so give -o another name", cause.chars);
    } else if (may_go_on_from(&old, hand_in, arguments, error)) {
        *old_name = old.student;
        if (hand_in->student.length > 0) {
            old.student = hand_in->student;
        }
        *hand_in = old;
        return true;
    }
    hand_in_free(&old);
    return false;
}

static bool begin(HandIn *hand_in, const Arguments *arguments, Attempt *attempt, Text *error) {
    const uint64_t seed = hand_in->seed;
    struct stat file;
    const bool exists = hand_in->path && stat(hand_in->path, &file) == 0;
    if (exists && !S_ISREG(file.st_mode)) {
        return text_fail(error, "%s is not a plain file, so moves cannot be saved in it",
                         text_printable(hand_in->path).chars);
    }
    const bool resumed = exists && file.st_size > 0;
    Text old_name = {0};
    if (resumed && !resume(hand_in, arguments, attempt, &old_name, error)) {
        return false;
    }
    const bool renamed = strcmp(old_name.chars, hand_in->student.chars) != 0;
    const bool named_now = renamed && old_name.length == 0;
    /* If drawn work gets its first name before any move is made, the exercise is drawn again. */
    if (!resumed || (named_now && hand_in->made == 0 && hand_in->drawn)) {
        const bool by_name = hand_in->student.length > 0 && !arguments_has(arguments, OPT_SEED);
        hand_in->seed = by_name ? hand_in_own_seed(hand_in) : seed;
        homework_begin(hand_in, attempt);
    }
    hand_in->keep = hand_in->path ? hand_in_save : NULL;
    hand_in->last_step =
        text_of("Hand in %s.", text_printable(hand_in->path ? hand_in->path : "").chars);
    /* A first save shows whether the file can be written, before any work is done. */
    const bool has_news_to_save = hand_in->path && (!resumed || renamed);
    return !has_news_to_save || hand_in_save(hand_in) ||
           text_fail(error, "%s", hand_in->trouble.chars);
}

/* Writes a path quoted for the shell. The path is never cut short, and its control characters are
 * escaped so that none reaches the terminal. */
static void write_shell_word(const char *word, FILE *out) {
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._/+-";
    const char *quote = word[strspn(word, plain)] || *word == '-' ? "'" : "";
    fprintf(out, "%s%s", quote, *word == '-' ? "./" : "");
    while (*word) {
        const char *at = word;
        const uint32_t glyph = unicode_next(&word);
        const bool unsafe = unicode_is_control(glyph) || glyph == UNICODE_INVALID;
        /* An escape stands outside the word's quotes, so it closes them and opens them again. */
        for (; at < word; at++) {
            if (unsafe) {
                fprintf(out, "'$'\\%03o''", (unsigned char)*at);
            } else if (*at == '\'') {
                fputs("'\\''", out);
            } else {
                fputc(*at, out);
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
    write_shell_word(hand_in->path, standard_output());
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
