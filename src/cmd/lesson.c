#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "src/args/position.h"
#include "src/cmd/view.h"
#include "src/lesson/builtin.h"
#include "src/lesson/read.h"
#include "ui/base/memory.h"
#include "ui/export/handout.h"

static bool load_file(Lesson *lesson, const char *path, Text *error) {
    const Text name = text_printable(path);
    FILE *file = fopen(path, "rb");
    if (!file) {
        return text_fail(error, "cannot read %s: %s", name.chars, strerror(errno));
    }
    /* One byte past the limit is enough to know, even of a file that never ends. */
    unsigned char *bytes = memory_zeroed(LESSON_MOST_BYTES + 1);
    const size_t size = fread(bytes, 1, LESSON_MOST_BYTES + 1, file);
    const bool loaded = ferror(file)
                            ? text_fail(error, "cannot read %s: %s", name.chars, strerror(errno))
                            : lesson_read(lesson, bytes, size, name.chars, stderr);
    fclose(file);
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
    return view_until_quit(&viewer, error);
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
