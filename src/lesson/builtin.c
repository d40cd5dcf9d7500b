#include "src/lesson/read.h"
#include "ui/system/output.h"

/* The Makefile spells src/lesson/builtin.md out as these bytes. */
static const unsigned char built_in[] = {
#include "lesson.inc"
};

void builtin_write_source(FILE *out) {
    fwrite(built_in, 1, sizeof built_in, out);
}

bool builtin_read(Lesson *lesson) {
    return lesson_read(lesson, built_in, sizeof built_in, ALPHABET_UNICODE,
                       &(Report){"built-in lesson", .out = standard_error()});
}
