#include "ui/lesson.h"

#include <stdlib.h>
#include <string.h>

#include "ui/export.h"
#include "ui/glyph.h"
#include "ui/memory.h"

enum { HANDOUT_WIDTH = 80 };

void lesson_free(Lesson *lesson) {
    for (int i = 0; i < lesson->count; i++) {
        free(lesson->slides[i].title);
        free(lesson->slides[i].caption);
    }
    free(lesson->slides);
    free(lesson->title);
    free(lesson->preface);
    *lesson = (Lesson){0};
}

char *lesson_plain(const char *markdown) {
    char *plain = memory_zeroed(strlen(markdown) + 1);
    for (char *to = plain; *markdown; markdown++) {
        if (markdown[0] == '*' && markdown[1] == '*') {
            markdown++;
        } else if (*markdown != '`') {
            *to++ = *markdown;
        }
    }
    return plain;
}

static void write_paragraph(const char *text, FILE *out) {
    if (text && *text) {
        fprintf(out, "\n%s\n", text);
    }
}

void lesson_write_handout(const Lesson *lesson, FILE *out) {
    fprintf(out, "# %s\n", lesson->title ? lesson->title : "Lesson");
    write_paragraph(lesson->preface, out);
    for (int i = 0; i < lesson->count && !ferror(out); i++) {
        const Slide *slide = &lesson->slides[i];
        const bool unstarted = slide->position.step == 0 && slide->position.view.mode == MODE_WALK;
        const Snapshot snapshot = {
            .position = slide->position, .with_marks = !unstarted, .width = HANDOUT_WIDTH};
        Picture picture;
        Text error;
        const bool numbered =
            is_digit(slide->title[0]) && slide->title[strspn(slide->title, "0123456789")] == '.';
        fprintf(out, "\n## %s%s\n", numbered ? "" : text_of("%d. ", i + 1).chars, slide->title);
        write_paragraph(slide->caption, out);
        fputs("\n```text\n", out);
        if (picture_make(&picture, &snapshot, &error)) {
            export_ascii(&picture, out);
        } else {
            text_write_wrapped(out, text_of("No picture: %s.", error.chars).chars, HANDOUT_WIDTH,
                               true);
        }
        picture_free(&picture);
        fprintf(out, "```\n\n" HANDOUT_FOOTNOTE "%s`.\n", position_command(&slide->position).chars);
    }
}
