#include "ui/export/handout.h"

#include <string.h>

#include "ui/base/unicode.h"
#include "ui/export/formats.h"

enum { HANDOUT_WIDTH = 80 };

static void write_paragraph(const char *text, FILE *out) {
    if (text && *text) {
        fprintf(out, "\n%s\n", text);
    }
}

void handout_write(const Lesson *lesson, FILE *out) {
    fprintf(out, "# %s\n", lesson->title ? lesson->title : "Lesson");
    write_paragraph(lesson->preface, out);
    for (int i = 0; i < lesson->count && !ferror(out); i++) {
        const Slide *slide = &lesson->slides[i];
        const SnapshotOptions options = {.ascii = true,
                                         .one_frame = slide->position.view.frame > 1,
                                         .with_marks = slide->position.step > 0,
                                         .width = HANDOUT_WIDTH};
        Viewer viewer;
        viewer_init(&viewer, &slide->position, true);
        Snapshot snapshot;
        Text error;
        const bool numbered =
            is_digit(slide->title[0]) && slide->title[strspn(slide->title, "0123456789")] == '.';
        fprintf(out, "\n## %s%s\n", numbered ? "" : text_of("%d. ", i + 1).chars, slide->title);
        write_paragraph(slide->caption, out);
        fputs("\n```text\n", out);
        if (snapshot_make(&snapshot, &viewer, options, &error)) {
            export_ascii(&snapshot, out);
        } else {
            text_write_wrapped(out, text_of("No picture: %s.", error.chars).chars, HANDOUT_WIDTH,
                               true);
        }
        snapshot_free(&snapshot);
        fprintf(out, "```\n\n" HANDOUT_FOOTNOTE "%s`.\n", position_command(&slide->position).chars);
    }
}
