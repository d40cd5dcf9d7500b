#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "src/args/position.h"
#include "src/cmd/view.h"
#include "src/lesson/builtin.h"
#include "src/lesson/read.h"
#include "ui/base/memory.h"
#include "ui/base/read_file.h"
#include "ui/export/handout.h"

static bool load_file(Lesson *lesson, const char *path, Text *error) {
    size_t size = 0;
    unsigned char *bytes = read_file(path, LESSON_MOST_BYTES, &size, error);
    const bool loaded =
        bytes && lesson_read(lesson, bytes, size, text_printable(path).chars, stderr);
    free(bytes);
    return loaded;
}

static Status present(const Lesson *lesson, const Arguments *arguments, Text *error) {
    int slide = 1;
    if (!arguments_int(arguments, OPT_SLIDE, 1, lesson->count, &slide, error)) {
        return STATUS_WRONG_CALL;
    }
    if (arguments_has(arguments, OPT_HANDOUT)) {
        handout_write(lesson, stdout);
        return STATUS_OK;
    }
    Viewer viewer;
    const Position start = position_default();
    viewer_init(&viewer, &start, arguments_has(arguments, OPT_ASCII));
    viewer.lesson = lesson;
    viewer_open_slide(&viewer, slide - 1);
    return view_until_quit(&viewer, NULL, NULL, error);
}

Status cmd_lesson(const Arguments *arguments, Text *error) {
    const char *path = arguments->operand_count > 0 ? arguments->operands[0] : NULL;
    if (!arguments_exclusive(arguments, WITH(HANDOUT) | WITH(SOURCE) | WITH(SLIDE), error)) {
        return STATUS_WRONG_CALL;
    }
    if (path && (!*path || arguments_has(arguments, OPT_SOURCE))) {
        *error =
            text_of(*path ? "--source prints the built-in lesson, so it takes no FILE"
                          : "FILE is empty; give a file's name, or none for the built-in lesson");
        return STATUS_WRONG_CALL;
    }
    if (arguments_has(arguments, OPT_SOURCE)) {
        builtin_write_source(stdout);
        return STATUS_OK;
    }
    Lesson lesson = {0};
    const bool loaded = path ? load_file(&lesson, path, error) : builtin_read(&lesson);
    const Status status = loaded ? present(&lesson, arguments, error) : STATUS_FAILED;
    lesson_free(&lesson);
    return status;
}
