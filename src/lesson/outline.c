#include "src/lesson/outline.h"

#include "src/lesson/stages.h"
#include "ui/base/memory.h"

/* What stands between a line and the next heading of a section or slide. With `to_rule`, look_ahead
 * stops at a rule too. */
typedef struct {
    int end;
    bool words, position;
} Ahead;

static Ahead look_ahead(const Source *source, int index, bool to_rule) {
    Ahead ahead = {.end = index + 1};
    for (; ahead.end < source->count; ahead.end++) {
        const SourceLine *line = &source->lines[ahead.end];
        if (source_is_section_or_slide(line) || (to_rule && line->kind == IS_RULE)) {
            break;
        }
        ahead.position = ahead.position || placing_is_open_position(line);
        ahead.words = ahead.words || line->kind == IS_TEXT || line->kind == IS_CODE;
    }
    return ahead;
}

/* Whether there is a piece after the preface yet. */
static bool has_slides(const Outline *outline) {
    return outline->count > 1;
}

static void start_piece(Outline *outline, int index, int title, bool words_only) {
    outline->pieces =
        memory_reserve(outline->pieces, &outline->capacity, outline->count + 1, sizeof(Piece));
    const int top = outline->waiting_section >= 0 ? outline->waiting_section : larger(index, 0);
    if (outline->count > 0) {
        outline->pieces[outline->count - 1].end = top;
    }
    outline->pieces[outline->count++] =
        (Piece){outline->waiting_section, title, index + 1, outline->source.count, top, words_only};
    outline->waiting_section = -1;
}

/* Whether this # starts a section and is not the lesson's title. As in pandoc, that is so when the
 * front matter gives another title, provided that no words stand under the #. */
static bool is_beside_the_title(const Source *source, int index, Ahead ahead) {
    return source->title >= 0 && !ahead.words &&
           strcmp(source->lines[source->title].text, source->lines[index].text) != 0;
}

/* A # with no blank after it, right under a line of text, may be a #tag and no heading. */
static bool may_be_a_tag(const Source *source, int index) {
    const LineKind before = index > 0 ? source->lines[index - 1].kind : IS_BLANK;
    return source->lines[index].lacks_blank && before != IS_BLANK && before != IS_RULE;
}

/*
 * A # with nothing under it names the section of the slide that follows, and a # with words under
 * it is a slide of its own. But above the position of a slide that has had none yet, it stays a
 * mere heading. Returns true if the # starts a slide.
 */
static bool take_section(Outline *outline, int index, bool placed) {
    const Source *source = &outline->source;
    const Ahead ahead = look_ahead(source, index, false);
    if (!has_slides(outline) && outline->title < 0 && !is_beside_the_title(source, index, ahead)) {
        outline->title = index;
    } else if (!ahead.words && ahead.end < source->count &&
               source->lines[ahead.end].kind == IS_SLIDE) {
        outline->waiting_section = index;
    } else if (has_slides(outline) && (ahead.position ? placed : !may_be_a_tag(source, index))) {
        start_piece(outline, index, index, true);
        return true;
    }
    return false;
}

/* Whether rules separate the slides: the front matter says so, or the author has put a rule before
 * every ## but the first, as decks for Marp do. */
static bool has_rules_between_slides(const Source *source) {
    int slides = 0;
    int ruled = 0;
    LineKind before = IS_BLANK;
    for (const SourceLine *line = source->lines; line < source->lines + source->count; line++) {
        if (line->kind == IS_SLIDE) {
            if (slides > 0 && before == IS_RULE) {
                ruled++;
            }
            slides++;
        }
        if (line->kind != IS_BLANK) {
            before = line->kind;
        }
    }
    return source->rules_split || (ruled > 0 && ruled == slides - 1);
}

/* Starts the slide after a rule. A smaller heading at the top of the slide is its title. */
static void start_untitled(Outline *outline, int index) {
    SourceLine *lines = outline->source.lines;
    int top = index + 1;
    while (lines[top].kind == IS_BLANK) {
        top++;
    }
    const bool titled = lines[top].heading > SLIDE_LEVEL;
    start_piece(outline, index, titled ? top : -1, false);
    if (titled) {
        outline->pieces[outline->count - 1].first = top + 1;
    }
}

static void split_at_headings(Outline *outline, int first) {
    const Source *source = &outline->source;
    const bool ruled = has_rules_between_slides(source);
    bool placed = false;
    for (int i = first; i < source->count; i++) {
        const LineKind kind = source->lines[i].kind;
        const Ahead ahead =
            kind == IS_RULE && has_slides(outline) ? look_ahead(source, i, true) : (Ahead){0};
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
static void split_at_rules(Outline *outline, int end) {
    const Source *source = &outline->source;
    bool open = false;
    int last_rule = 0;
    for (int i = 0; i < end; i++) {
        const LineKind kind = source->lines[i].kind;
        if (kind == IS_RULE) {
            open = false;
            last_rule = i;
        } else if (kind == IS_SECTION) {
            const bool is_first = !has_slides(outline);
            if (is_first && source->title < 0) {
                outline->title = i;
            }
            const bool words_only = is_first && !look_ahead(source, i, true).position;
            start_piece(outline, i, i, words_only);
            open = true;
        } else if (!open && kind != IS_BLANK && kind != IS_NOTE) {
            start_untitled(outline, i - 1);
            outline->pieces[outline->count - 1].top =
                last_rule; /* a note there may have words after it */
            open = true;
        }
    }
}

void outline_split(Outline *outline, Report *report) {
    const Source *source = &outline->source;
    int first_slide = 0;
    /* These three describe the lines before the first slide. */
    int sections = 0;
    int rules = 0;
    int last_rule = 0;
    for (; first_slide < source->count; first_slide++) {
        const LineKind kind = source->lines[first_slide].kind;
        if (kind == IS_SLIDE) {
            break;
        }
        if (kind == IS_SECTION) {
            sections++;
        } else if (kind == IS_RULE) {
            rules++;
            last_rule = first_slide;
        }
    }
    start_piece(outline, -1, -1, false); /* the preface */
    if (first_slide == source->count && (rules > 0 || sections > 1)) {
        split_at_rules(outline, source->count);
        return;
    }
    if (source->rules_split) {
        split_at_rules(outline, last_rule);
    } else if (rules > 1) {
        report_warning(report, last_rule + 1,
                       text_of("what stands before the first ## is shown only in the handout; "
                               "'marp: true' in front matter makes slides of it"));
    }
    split_at_headings(outline, source->rules_split ? last_rule : 0);
}
