#include "src/lesson/read.h"

#include <stdlib.h>
#include <string.h>

#include "src/args/position.h"
#include "src/lesson/placing.h"
#include "src/lesson/words.h"
#include "ui/base/encoding.h"
#include "ui/base/memory.h"

/* No Western language has five accented letters in a row, and most other scripts soon do. */
enum { LONGEST_WESTERN_RUN = 4 };

/* The lines of one slide. Its headings are lines too, or -1. */
typedef struct {
    int section, title;
    int first, end;
    bool words_only; /* unless it sets a position */
} Piece;

typedef struct {
    Source source;
    int title;
    int count, capacity;
    Piece *pieces; /* the first is the preface */
    int waiting_section;
} Outline;

/* What stands between a line and the next that is a heading, or with `to_rule` a rule. */
typedef struct {
    int end;
    bool words, position;
} Ahead;

static Ahead look_ahead(const Source *source, int index, bool to_rule) {
    Ahead ahead = {.end = index + 1};
    for (; ahead.end < source->count &&
           source->lines[ahead.end].kind < (to_rule ? IS_RULE : IS_SECTION);
         ahead.end++) {
        const SourceLine *line = &source->lines[ahead.end];
        ahead.position = ahead.position || placing_is_open_position(line);
        ahead.words = ahead.words || line->kind == IS_TEXT || line->kind == IS_CODE;
    }
    return ahead;
}

static void start_piece(Outline *outline, int index, int title, bool words_only) {
    outline->pieces =
        memory_reserve(outline->pieces, &outline->capacity, outline->count + 1, sizeof(Piece));
    if (outline->count > 0) {
        outline->pieces[outline->count - 1].end =
            outline->waiting_section >= 0 ? outline->waiting_section : index;
    }
    outline->pieces[outline->count++] =
        (Piece){outline->waiting_section, title, index + 1, outline->source.count, words_only};
    outline->waiting_section = -1;
}

/* As pandoc has it: the front matter gives the title, and # starts a section. */
static bool is_beside_the_title(const Source *source, int index, Ahead ahead) {
    return source->title && !ahead.words && strcmp(source->title, source->lines[index].text) != 0;
}

/* With nothing under it, a section names the slide that follows; with words, it is a slide. */
static bool take_section(Outline *outline, int index, bool placed) {
    const Source *source = &outline->source;
    const Ahead ahead = look_ahead(source, index, false);
    const LineKind before = index > 0 ? source->lines[index - 1].kind : IS_BLANK;
    if (outline->count == 1 && outline->title < 0 && !is_beside_the_title(source, index, ahead)) {
        outline->title = index;
    } else if (!ahead.words && ahead.end < source->count &&
               source->lines[ahead.end].kind == IS_SLIDE) {
        outline->waiting_section = index;
    } else if (outline->count > 1 &&
               (ahead.position ? placed : before == IS_BLANK || before == IS_RULE)) {
        start_piece(outline, index, index, true);
        return true;
    }
    return false;
}

/* Whether its author puts a rule before every ## but the first, as Marp's decks have. */
static bool has_rules_between_slides(const Source *source) {
    int slides = 0;
    int ruled = 0;
    LineKind before = IS_BLANK;
    for (const SourceLine *line = source->lines; line < source->lines + source->count; line++) {
        ruled += line->kind == IS_SLIDE && slides > 0 && before == IS_RULE;
        slides += line->kind == IS_SLIDE;
        before = line->kind == IS_BLANK ? before : line->kind;
    }
    return source->rules_split || (ruled > 0 && ruled == slides - 1);
}

/* The slide after a rule. A smaller heading at its top is its title. */
static void start_untitled(Outline *outline, int index) {
    SourceLine *lines = outline->source.lines;
    int top = index + 1;
    while (lines[top].kind == IS_BLANK) {
        top++;
    }
    const size_t level = lines[top].kind == IS_TEXT ? strspn(lines[top].text, "#") : 0;
    const bool titled = level > 0 && lines[top].text[level] == ' ';
    start_piece(outline, index, titled ? top : -1, false);
    if (titled) {
        lines[top].text += level + 1;
        outline->pieces[outline->count - 1].first = top + 1;
    }
}

static void split_at_headings(Outline *outline) {
    const Source *source = &outline->source;
    const bool ruled = has_rules_between_slides(source);
    bool placed = false;
    for (int i = 0; i < source->count; i++) {
        const LineKind kind = source->lines[i].kind;
        const Ahead ahead =
            kind == IS_RULE && outline->count > 1 ? look_ahead(source, i, true) : (Ahead){0};
        /* After a rule, a second position can only mean a second slide. */
        if ((ruled && ahead.words) || (placed && ahead.position)) {
            start_untitled(outline, i);
            placed = false;
        } else if (kind == IS_SLIDE) {
            start_piece(outline, i, i, false);
            placed = false;
        } else if (kind == IS_SECTION && take_section(outline, i, placed)) {
            placed = false;
        }
        placed = placed || placing_is_open_position(&source->lines[i]);
    }
}

/* A deck with no ## is split at its rules, and at its # headings. */
static void split_at_rules(Outline *outline) {
    const Source *source = &outline->source;
    bool open = false;
    for (int i = 0; i < source->count; i++) {
        const LineKind kind = source->lines[i].kind;
        if (kind == IS_RULE) {
            open = false;
        } else if (kind == IS_SECTION) {
            outline->title = outline->count == 1 && !source->title ? i : outline->title;
            start_piece(outline, i, i,
                        outline->count == 1 && !look_ahead(source, i, true).position);
            open = true;
        } else if (!open && kind != IS_BLANK && kind != IS_NOTE) {
            start_untitled(outline, i - 1);
            open = true;
        }
    }
}

static void split(Outline *outline) {
    int kinds[IS_SLIDE + 1] = {0};
    for (int i = 0; i < outline->source.count; i++) {
        kinds[outline->source.lines[i].kind]++;
    }
    start_piece(outline, -1, -1, false);
    if (kinds[IS_SLIDE] == 0 && (kinds[IS_RULE] > 0 || kinds[IS_SECTION] > 1)) {
        split_at_rules(outline);
    } else {
        split_at_headings(outline);
    }
}

static void read_heading(Passage *words, const Source *source, int index, Report *report) {
    if (index >= 0) {
        words_of_heading(words, source->lines[index].text, index + 1, report);
    }
}

static void read_slides(Lesson *lesson, Outline *outline, Report *report) {
    Source *source = &outline->source;
    char *links = words_link_definitions(source);
    Position position = position_default();
    if (outline->title >= 0) {
        read_heading(&lesson->title, source, outline->title, report);
        source->lines[outline->title].kind = IS_NOTE;
    } else if (source->title) {
        words_of_heading(&lesson->title, source->title, 1, report);
    }
    lesson->slides = memory_reserve(NULL, &lesson->capacity, outline->count, sizeof(Slide));
    for (const Piece *piece = outline->pieces; piece < outline->pieces + outline->count; piece++) {
        Slide slide = {.position = piece->words_only ? position_of_text() : position};
        placing_read(&slide.position, source, piece->first, piece->end, report);
        position =
            piece->words_only && slide.position.view.mode->words_only ? position : slide.position;
        if (piece == outline->pieces) {
            words_of_lines(&lesson->preface, source, piece->first, piece->end, links, report);
            continue;
        }
        read_heading(&slide.section, source, piece->section, report);
        read_heading(&slide.title, source, piece->title, report);
        words_of_lines(&slide.caption, source, piece->first, piece->end, links, report);
        lesson->slides[lesson->count++] = slide;
    }
    free(links);
}

static void read_text(Lesson *lesson, char *text, Report *report) {
    Outline outline = {.source = source_read(text, report), .title = -1, .waiting_section = -1};
    split(&outline);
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
    free(outline.pieces);
    free(outline.source.lines);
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

bool lesson_read(Lesson *lesson, const unsigned char *bytes, size_t size, Report *report) {
    *lesson = (Lesson){0};
    if (size > LESSON_MOST_BYTES) {
        report_mistake(report, 0,
                       text_of("it is larger than 1 MB (%d bytes), the limit for a lesson",
                               LESSON_MOST_BYTES));
        return false;
    }
    char *text = is_document(bytes, size) ? NULL : encoding_decode(bytes, size);
    const int foreign = text ? encoding_foreign_line(bytes, size, LONGEST_WESTERN_RUN) : 0;
    if (!text) {
        report_mistake(report, 0, text_of("it is not plain text; save it as text or Markdown"));
    } else if (foreign > 0) {
        report_mistake(report, foreign,
                       text_of("this is neither UTF-8 nor Western text; save the file as UTF-8"));
    } else {
        read_text(lesson, text, report);
    }
    free(text);
    return report->mistakes == 0;
}
