#include "src/lesson/read.h"

#include <stdlib.h>
#include <string.h>

#include "src/args/position.h"
#include "src/lesson/inline_notes.h"
#include "src/lesson/markdown.h"
#include "src/lesson/outline.h"
#include "src/lesson/shield.h"
#include "src/lesson/stages.h"
#include "ui/base/encoding.h"
#include "ui/base/memory.h"

/* Writes a line for the handout as cmark has read it, but with the signals of writer.h turned back
 * into Markdown. */
static void write_markdown(const char *line, FILE *out) {
    for (; *line != '\n' || line[1] == *SHIELD_JOIN; line++) {
        if (*line == *SHIELD_BREAK) {
            fputs("\\\n", out);
        } else if (*line == *SHIELD_BAR) {
            fputs("\\|", out);
        } else if (!strchr("\n" SHIELD_JOIN SHIELD_NOTHING, *line)) {
            fputc(*line, out);
        }
    }
}

static void give_heading(Passage *passage, const Source *source, int index) {
    if (index >= 0) {
        Buffer text;
        const char *words =
            source->lines[index].markdown + strspn(source->lines[index].markdown, " #");
        write_markdown(words, buffer_open(&text));
        buffer_close(&text);
        passage->markdown = text.bytes;
        source->lines[index].into = passage;
    }
}

static bool is_empty(const SourceLine *line) {
    return (line->kind == IS_BLANK && !line->words) || source_is_hidden(line) ||
           line->kind == IS_RULE || line->into;
}

static void write_for_handout(const SourceLine *line, FILE *out) {
    if (source_is_hidden(line) || line->into) {
        return;
    }
    if (line->starts_with_a_sign) {
        fputc('\\', out);
        write_markdown(line->markdown + strspn(line->markdown, " "), out);
        return;
    }
    fputs(line->kind == IS_SECTION ? "##" : "", out); /* a # within a slide becomes a ### */
    write_markdown(line->markdown, out);
}

static void give_lines(Passage *passage, SourceLine *first, SourceLine *end) {
    Buffer text;
    buffer_open(&text);
    for (; first < end && is_empty(first); first++) {
        if (!first->into && first->kind != IS_RULE) {
            first->into = passage;
        }
    }
    while (end > first && is_empty(end - 1)) {
        end--;
    }
    for (SourceLine *line = first; line < end; line++) {
        if (*line->markdown != *SHIELD_JOIN) {
            if (line > first) {
                fputs(line->starts_with_a_sign ? "  \n" : "\n", text.stream);
            }
            write_for_handout(line, text.stream);
        }
        if (!line->into) {
            line->into = passage;
        }
    }
    fputs(end > first ? "\n" : "", text.stream);
    buffer_close(&text);
    passage->markdown = text.bytes;
}

static void read_slides(Lesson *lesson, Outline *outline, Report *report) {
    Source *source = &outline->source;
    Position position = position_default();
    lesson->slides = memory_reserve(NULL, &lesson->capacity, outline->count, sizeof(Slide));
    give_heading(&lesson->title, source, outline->title >= 0 ? outline->title : source->title);
    for (const Piece *piece = outline->pieces; piece < outline->pieces + outline->count; piece++) {
        Position own = piece->words_only ? position_of_text() : position;
        Passage *words = &lesson->preface;
        placing_read(&own, source, piece->first, piece->end, report);
        /* A section's slide that has only words does not change the position that later slides
         * inherit. */
        if (!piece->words_only || !own.view.mode->words_only) {
            position = own;
        }
        if (piece > outline->pieces) {
            Slide *slide = &lesson->slides[lesson->count++];
            *slide = (Slide){.position = own};
            give_heading(&slide->section, source, piece->section);
            give_heading(&slide->title, source, piece->title);
            words = &slide->caption;
        }
        const bool is_last = piece + 1 == outline->pieces + outline->count;
        give_lines(words, source->lines + piece->top,
                   source->lines + (is_last ? source->count : piece[1].top));
    }
}

/* The first heading of a deck with no ## names both the lesson and its first slide. */
static void share_title(Lesson *lesson) {
    if (lesson->title.markdown && lesson->title.on_screen.length == 0 && lesson->count > 0) {
        const Caption *first = &lesson->slides[0].title.on_screen;
        caption_add(&lesson->title.on_screen, first->length > 0 ? first->text : "",
                    (size_t)first->length, LOOK_STRONG);
    }
}

/* Returns false if the lesson has mistakes. */
static bool read_text(Lesson *lesson, const char *whole, Alphabet alphabet, Strictness strictness,
                      Report *report) {
    char *text = memcpy(memory_zeroed(strlen(whole) + 1), whole, strlen(whole) + 1);
    Outline outline = {
        .source = source_of_text(text, alphabet), .title = -1, .waiting_section = -1};
    notes_find(&outline.source, strictness, report);
    roles_find(&outline.source, strictness);
    inline_notes_finish(&outline.source, report);
    mend_source(&outline.source, report);
    Document *document = markdown_parse(&outline.source, report);
    if (document) {
        outline_split(&outline, report);
        const int slides = outline.count - 1;
        if (slides > LESSON_MOST_SLIDES) {
            report_mistake(
                report, 0,
                text_of("it has %d slides, and a lesson may have %d", slides, LESSON_MOST_SLIDES));
        } else {
            if (slides == 0) {
                report_mistake(report, 0,
                               text_of("it has no slides; start each with a line like '## Title'"));
            }
            read_slides(lesson, &outline, report);
        }
        markdown_render(document, &outline.source, report);
        share_title(lesson);
    }
    free(outline.pieces);
    free(outline.source.markdown);
    free(outline.source.lines);
    free(text);
    return report->mistakes == 0;
}

static bool opens_with_every_mark(const char *text, Alphabet alphabet) {
    Lesson trial = {0};
    const bool opens = read_text(&trial, text, alphabet, EVERY_MARK_SPLITS, &(Report){.name = ""});
    lesson_free(&trial);
    return opens;
}

/* A lesson with mistakes is read again with EVERY_MARK_SPLITS, as some stored ones need. Only the
 * messages of the reading that counts are printed. */
static void read_either_way(Lesson *lesson, const char *text, Alphabet alphabet, Report *report) {
    Buffer messages;
    Report usual = *report;
    usual.out = buffer_open(&messages);
    const bool opens = read_text(lesson, text, alphabet, MARKS_AS_MEANT, &usual);
    buffer_close(&messages);
    if (!opens && opens_with_every_mark(text, alphabet)) {
        lesson_free(lesson);
        report_warning(
            report, 0,
            text_of(
                "it opens only if every ## or # at the start of a line is a heading; so they are"));
        read_text(lesson, text, alphabet, EVERY_MARK_SPLITS, report);
    } else {
        usual.out = report->out;
        *report = usual;
        if (report->out) {
            fputs(messages.bytes, report->out);
        }
    }
    free(messages.bytes);
}

static bool is_document(const unsigned char *bytes, size_t size) {
    static const char *const signatures[] = {"PK\3\4", "{\\rtf", "%PDF"};
    for (int i = 0; i < LENGTH(signatures); i++) {
        if (size >= strlen(signatures[i]) &&
            memcmp(bytes, signatures[i], strlen(signatures[i])) == 0) {
            return true;
        }
    }
    return false;
}

bool lesson_read(Lesson *lesson, const unsigned char *bytes, size_t size, Alphabet alphabet,
                 Report *report) {
    *lesson = (Lesson){0};
    if (size > LESSON_MOST_BYTES) {
        report_mistake(report, 0,
                       text_of("it is larger than 1 MB (%d bytes), the limit for a lesson",
                               LESSON_MOST_BYTES));
        return false;
    }
    const Decoded decoded = is_document(bytes, size) ? (Decoded){0} : encoding_decode(bytes, size);
    if (!decoded.text) {
        report_mistake(report, 0, text_of("it is not plain text; save it as text or Markdown"));
    } else if (decoded.wrong) {
        report->wrong_encoding = decoded.wrong;
        report_mistake(report, decoded.wrong_line, text_of("%s", decoded.wrong->cause));
    } else {
        read_either_way(lesson, decoded.text, alphabet, report);
    }
    free(decoded.text);
    return report->mistakes == 0;
}
