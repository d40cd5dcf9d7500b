#include <sys/stat.h>

#include "src/args/position.h"
#include "src/cmd/page.h"
#include "src/cmd/view.h"
#include "src/lesson/read.h"
#include "src/lesson/watch.h"
#include "ui/export/handout.h"
#include "ui/state/slideshow.h"
#include "ui/system/output.h"
#include "ui/term/terminal.h"

static Status present(Watched *watched, const Lesson *in_ascii, const Arguments *arguments,
                      Text *error) {
    const Lesson *lesson = &watched->lesson;
    int slide = 1;
    if (!arguments_int(arguments, OPT_SLIDE, 1, lesson->count, &slide, error)) {
        return STATUS_WRONG_CALL;
    }
    if (arguments_has(arguments, OPT_HANDOUT)) {
        handout_write(lesson, standard_output());
        return STATUS_OK;
    }
    if (arguments_has(arguments, OPT_WEB)) {
        const char *title = passage_text(&lesson->title);
        return page_write(arguments, text_of("lesson --slide %d", slide), *title ? title : "Lesson",
                          (PageLesson){lesson, in_ascii}, error);
    }
    Viewer viewer;
    const Position start = position_default();
    viewer_init(&viewer, &start, arguments_has(arguments, OPT_ASCII));
    viewer.refresh = watched->path ? watch_refresh : NULL;
    viewer.refresh_context = watched;
    slideshow_start(&viewer, lesson, slide - 1);
    return view_until_quit(&viewer, NULL, NULL, error);
}

static bool is_same_file(const char *one, const char *other) {
    struct stat first;
    struct stat second;
    return stat(one, &first) == 0 && stat(other, &second) == 0 && first.st_ino == second.st_ino &&
           first.st_dev == second.st_dev;
}

static bool spares_the_source(const char *path, const char *page, Text *error) {
    return !path || !page || !is_same_file(path, page) ||
           text_fail(
               error,
               "--web would write over the lesson itself; give another name, such as class.html");
}

static Alphabet alphabet_in_use(const Arguments *arguments) {
    if (arguments_has(arguments, OPT_HANDOUT)) {
        return ALPHABET_UNICODE; /* a handout's words are never turned into ASCII */
    }
    if (arguments_has(arguments, OPT_ASCII)) {
        return ALPHABET_ASCII;
    }
    if (arguments_has(arguments, OPT_WEB)) {
        return ALPHABET_UNICODE;
    }
    if (!terminal_speaks_utf8()) {
        return ALPHABET_ASCII;
    }
    return terminal_is_console() ? ALPHABET_CONSOLE : ALPHABET_UNICODE;
}

Status cmd_lesson(const Arguments *arguments, Text *error) {
    const char *path = arguments->operand_count > 0 ? arguments->operands[0] : NULL;
    if (!arguments_exclusive(arguments, WITH(HANDOUT) | WITH(SOURCE) | WITH(SLIDE), error) ||
        !arguments_exclusive(arguments, WITH(HANDOUT) | WITH(SOURCE) | WITH(WEB), error) ||
        !spares_the_source(path, arguments->values[OPT_WEB], error)) {
        return STATUS_WRONG_CALL;
    }
    if (path && !*path) {
        *error = text_of("FILE is empty; give a file's name, or none for the built-in lesson");
        return STATUS_WRONG_CALL;
    }
    if (path && arguments_has(arguments, OPT_SOURCE)) {
        *error = text_of("--source prints the built-in lesson, so it takes no FILE");
        return STATUS_WRONG_CALL;
    }
    if (arguments_has(arguments, OPT_SOURCE)) {
        builtin_write_source(standard_output());
        return STATUS_OK;
    }
    Watched watched = {.path = path, .alphabet = alphabet_in_use(arguments)};
    Lesson in_ascii = {0};
    const bool page_needs_both =
        arguments_has(arguments, OPT_WEB) && watched.alphabet != ALPHABET_ASCII;
    Lesson *second_reading = page_needs_both ? &in_ascii : NULL;
    const bool loaded =
        path ? watch_load(&watched, second_reading, error) : builtin_read(&watched.lesson);
    const Status status = loaded ? present(&watched, &in_ascii, arguments, error) : STATUS_FAILED;
    lesson_free(&watched.lesson);
    lesson_free(&in_ascii);
    return status;
}
