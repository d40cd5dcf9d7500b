#include "ui/export/handout.h"

#include <string.h>

#include "ui/base/unicode.h"
#include "ui/export/formats.h"

static const char *markdown_of(const Passage *words) {
    return words->markdown ? words->markdown : "";
}

static void write_words(const Passage *words, FILE *out) {
    if (*markdown_of(words)) {
        fprintf(out, "\n%s", words->markdown);
    }
}

/* Words that name a mark by its glyph need the picture that has that glyph. */
static bool names_a_mark(const Slide *slide) {
    static const char *const marks[] = {"●", "○", "✓", "■", "□", "█", "▒", "━"};
    for (int i = 0; i < LENGTH(marks); i++) {
        if (strstr(markdown_of(&slide->title), marks[i]) ||
            strstr(markdown_of(&slide->caption), marks[i])) {
            return true;
        }
    }
    return false;
}

static void write_picture(const Slide *slide, FILE *out) {
    const Position *position = &slide->position;
    /* A slide with no words of its own gets the whole explanation that it opens. */
    const bool whole_explanation =
        position->view.why.frame == 1 && slide->caption.on_screen.length == 0;
    const SnapshotOptions options = {
        .one_frame = !whole_explanation, .with_marks = position->step > 0, .width = TEXT_WIDTH};
    const Format *format = format_named(names_a_mark(slide) ? "unicode" : "ascii");
    Viewer viewer;
    Text error;
    viewer_init(&viewer, position, true);
    fputs("\n```text\n", out);
    if (!export_snapshot(&viewer, options, format, out, &error)) {
        text_write_wrapped(out, text_of("No picture: %s.", error.chars).chars, TEXT_WIDTH, true);
    }
    fprintf(out, "```\n\n" HANDOUT_FOOTNOTE "%s`.\n", position_command(position).chars);
}

/* A title that starts with a number of its own, as "3. Pushes" does, gets no second one. */
static void write_title(const Slide *slide, int number, FILE *out) {
    const char *title = markdown_of(&slide->title);
    const bool numbered = is_digit(title[0]) && title[strspn(title, "0123456789")] == '.';
    if (numbered) {
        fprintf(out, "\n## %s\n", title);
    } else {
        fprintf(out, "\n## %d.%s%s\n", number, *title ? " " : "", title);
    }
}

void handout_write(const Lesson *lesson, FILE *out) {
    fprintf(out, "# %s\n", lesson->title.markdown ? lesson->title.markdown : "Lesson");
    write_words(&lesson->preface, out);
    const Slide *last_pictured = NULL;
    for (int i = 0; i < lesson->count && !ferror(out); i++) {
        const Slide *slide = &lesson->slides[i];
        if (slide->section.markdown) {
            fprintf(out, "\n# %s\n", slide->section.markdown);
        }
        write_title(slide, i + 1, out);
        write_words(&slide->caption, out);
        if (slide->position.view.mode->words_only) {
            continue;
        }
        if (last_pictured && position_equal(&last_pictured->position, &slide->position) &&
            names_a_mark(last_pictured) == names_a_mark(slide)) {
            fprintf(out, "\nThe picture is that of slide %d.\n",
                    (int)(last_pictured - lesson->slides) + 1);
        } else {
            write_picture(slide, out);
            last_pictured = slide;
        }
    }
}
