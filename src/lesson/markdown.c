#include "src/lesson/markdown.h"

#include <cmark.h>
#include <stdlib.h>
#include <string.h>

#include "src/lesson/position_line.h"
#include "src/lesson/shield.h"
#include "src/lesson/stages.h"
#include "ui/base/memory.h"
#include "ui/base/text.h"
#include "ui/base/unicode.h"

enum { MARK_CHARS = 16 };

/* A quotation or an item of a list. An item's mark stands on its first line alone. */
typedef struct {
    char mark[MARK_CHARS];
    bool mark_is_written;
    bool tight;
} Level;

typedef struct {
    const Source *source;
    Report *report;
    const SourceLine *block, *line; /* the lines where the current block and word start */
    Caption words;                  /* the text of the current paragraph or heading */
    int strong, emphasis;
    bool tag_strong, tag_emphasis;     /* whether a <b> or an <i> is open */
    const SourceLine *warned_of_ascii; /* the last line warned of a character that ASCII lacks */
    bool in_exponent;                  /* the last character was ² or ³ */
    int depth;
    Level levels[DEEPEST_NESTING];
    bool gap;                       /* whether a blank line goes before the next line */
    long last_number, last_written; /* the last item's number, on the slide and in the file */
} Renderer;

static void *allocate(size_t count, size_t size) {
    return memory_zeroed(count * size);
}

static void add_line(Renderer *renderer, const Caption *from, int start, int end) {
    if (!renderer->block->into) {
        return;
    }
    Caption *caption = &renderer->block->into->on_screen;
    if (caption->length > 0) {
        const char *breaks = renderer->gap ? "\n\n" : "\n";
        caption_add(caption, breaks, strlen(breaks), LOOK_PLAIN);
    }
    renderer->gap = false;
    for (Level *level = renderer->levels; level < renderer->levels + renderer->depth; level++) {
        const Text mark = level->mark_is_written && level->mark[0] != '>'
                              ? text_of("%*s", text_width(level->mark, false), "")
                              : text_of("%s", level->mark);
        caption_add(caption, mark.chars, mark.length, LOOK_MARGIN);
        level->mark_is_written = true;
    }
    bool indented = true;
    for (int i = start; i < end; i++) {
        indented = indented && from->text[i] == ' ';
        caption_add(caption, from->text + i, 1, indented ? LOOK_MARGIN : (Look)from->looks[i]);
    }
}

static bool is_in_a_tight_list(const Renderer *renderer) {
    return renderer->depth > 0 && renderer->levels[renderer->depth - 1].tight;
}

static void add_block(Renderer *renderer, const Caption *block) {
    Passage *into = renderer->block->into;
    int next_cell = 0;
    for (int start = 0; into && start < block->length;) {
        const int end = start + (int)strcspn(block->text + start, "\n");
        add_line(renderer, block, start, end);
        const int shift = into->on_screen.length - end;
        while (next_cell < block->cell_count && block->cells[next_cell].start <= end) {
            TableCell cell = block->cells[next_cell++];
            cell.start += shift;
            cell.end += shift;
            caption_add_cell(&into->on_screen, cell);
        }
        start = end + 1;
    }
    renderer->gap = !is_in_a_tight_list(renderer);
}

static void warn(const Renderer *renderer, Text message) {
    report_warning(renderer->report, (int)(renderer->line - renderer->source->lines) + 1, message);
}

static Look look_in_force(const Renderer *renderer) {
    if (renderer->strong > 0 || renderer->tag_strong) {
        return LOOK_STRONG;
    }
    return renderer->emphasis > 0 || renderer->tag_emphasis ? LOOK_EMPHASIS : LOOK_PLAIN;
}

/* ASCII spells ³ as ^3, so 2³² must not get a second ^, and 2³3 needs a blank. Returns the glyph to
 * add. */
static uint32_t keep_exponent_whole(Renderer *renderer, uint32_t glyph) {
    const bool follows_exponent = renderer->in_exponent && renderer->words.length > 0;
    renderer->in_exponent = glyph == U'²' || glyph == U'³';
    if (follows_exponent && renderer->in_exponent) {
        return glyph == U'²' ? '2' : '3';
    }
    if (follows_exponent && glyph < 0x80 && (is_digit((char)glyph) || is_letter((char)glyph))) {
        caption_add(&renderer->words, " ", 1, LOOK_PLAIN);
    }
    return glyph;
}

static void warn_if_ascii_lacks(Renderer *renderer, uint32_t glyph) {
    char bytes[UTF8_BYTES];
    unicode_encode(glyph, bytes);
    if (glyph >= 0x80 && *unicode_ascii(glyph) == '?' &&
        renderer->warned_of_ascii != renderer->line) {
        warn(renderer,
             text_of("ASCII has no %s, so it and any like it on this line are shown as ?", bytes));
        renderer->warned_of_ascii = renderer->line;
    }
}

static void add_glyph(Renderer *renderer, uint32_t glyph) {
    char bytes[UTF8_BYTES];
    if (source_is_hidden(renderer->line)) {
        return;
    }
    if (renderer->source->alphabet == ALPHABET_ASCII) {
        warn_if_ascii_lacks(renderer, glyph);
        glyph = keep_exponent_whole(renderer, glyph);
    }
    const size_t size = unicode_encode(glyph, bytes);
    caption_add(&renderer->words, bytes, size, look_in_force(renderer));
}

/* A control character, which an entity can spell, becomes a blank. */
static void add_printable(Renderer *renderer, uint32_t glyph) {
    add_glyph(renderer, unicode_is_control(glyph) || glyph == NO_BREAK_SPACE ? ' ' : glyph);
}

static void add_words(Renderer *renderer, const char *text) {
    Caption *words = &renderer->words;
    while (*text) {
        const char byte = *text;
        const uint32_t glyph = unicode_next(&text);
        if (byte == *SHIELD_JOIN) {
            if (words->length > 0 && words->text[words->length - 1] == '\n') {
                words->text[--words->length] = '\0';
            }
        } else if (byte == *SHIELD_BREAK) {
            add_glyph(renderer, '\r');
        } else if (byte == *SHIELD_BAR) {
            add_glyph(renderer, glyph);
        } else if (byte != *SHIELD_NOTHING) {
            add_printable(renderer, glyph);
        } else if (words->length == 0 || words->text[words->length - 1] == '\n') {
            text += strspn(text, " "); /* the blanks after a note are no indent */
        }
    }
}

/* Lines that shield.c took for prose may be indented code to cmark, so the code may hold the
 * signals of writer.h, such as SHIELD_BAR. */
static void add_code_block(Renderer *renderer, const char *code) {
    while (*code) {
        const char byte = *code;
        const uint32_t glyph = unicode_next(&code);
        if (byte == '\n') {
            add_glyph(renderer, glyph);
            if (*code) {
                renderer->line++;
            }
        } else {
            add_printable(renderer, byte == *SHIELD_BAR ? '|' : glyph);
        }
    }
}

/* A student cannot click on a projector, so a link's address is shown after its words, unless the
 * words are the address. */
static void add_address(Renderer *renderer, cmark_node *link) {
    const char *address = cmark_node_get_url(link);
    cmark_node *first = cmark_node_first_child(link);
    const char *words = first ? cmark_node_get_literal(first) : NULL;
    if (text_starts_in_any_case(address, "mailto:")) {
        address += strlen("mailto:");
    }
    if (*address && !(words && strcmp(words, address) == 0)) {
        add_words(renderer, " (");
        add_words(renderer, address);
        add_words(renderer, ")");
    }
}

/* Of the tags that tags.c passes on to cmark, only <b> and <i> change a look. */
static void follow_tag(Renderer *renderer, const char *tag) {
    if (strcmp(tag, "<b>") == 0 || strcmp(tag, "</b>") == 0) {
        renderer->tag_strong = tag[1] != '/';
    } else if (strcmp(tag, "<i>") == 0 || strcmp(tag, "</i>") == 0) {
        renderer->tag_emphasis = tag[1] != '/';
    }
}

static void finish_line_by_line(Renderer *renderer) {
    add_block(renderer, &renderer->words);
    renderer->words.length = 0;
}

static void finish_paragraph(Renderer *renderer) {
    Caption joined = {0};
    paragraph_join(&joined, &renderer->words);
    add_block(renderer, &joined);
    caption_free(&joined);
    renderer->words.length = 0;
}

static const char *source_of(const Renderer *renderer, cmark_node *node) {
    const char *line = renderer->source->lines[cmark_node_get_start_line(node) - 1].markdown;
    const char *at =
        line + smaller((int)strcspn(line, "\n"), larger(0, cmark_node_get_start_column(node) - 1));
    return at + strspn(at, " ");
}

/* Whether the mark that starts an item may be a sign of the mathematics. Any + may be a sign, and
 * so may the - or * of a list that has one item and is not nested. */
static bool may_be_a_sign(cmark_node *item, char mark, int depth) {
    const bool is_alone = !cmark_node_previous(item) && !cmark_node_next(item) && depth == 0;
    return mark == '+' || (is_alone && (mark == '-' || mark == '*'));
}

/* A mark that may be a sign or a number of the mathematics is kept as the author wrote it. */
static Text mark_of_item(Renderer *renderer, cmark_node *item) {
    const char *written = source_of(renderer, item);
    const bool first = !cmark_node_previous(item);
    if (!is_digit(*written)) {
        return may_be_a_sign(item, *written, renderer->depth) ? text_of("%c ", *written)
                                                              : text_of("• ");
    }
    char *after = NULL;
    const long number = strtol(written, &after, 10);
    /* A list that has "1." on every item is numbered 1, 2, 3 and so on. */
    if (!first && number == 1 && renderer->last_written == 1) {
        renderer->last_number++;
    } else {
        renderer->last_number = number;
    }
    renderer->last_written = number;
    return text_of("%ld%c ", renderer->last_number, *after == ')' ? ')' : '.');
}

static void enter_level(Renderer *renderer, cmark_node *node) {
    const bool item = cmark_node_get_type(node) == CMARK_NODE_ITEM;

    const Text mark = item ? mark_of_item(renderer, node) : text_of("> ");
    Level *level = &renderer->levels[renderer->depth++];
    *level = (Level){.tight = item && cmark_node_get_list_tight(cmark_node_parent(node))};
    memcpy(level->mark, mark.chars, strnlen(mark.chars, MARK_CHARS - 1));
}

static void leave_level(Renderer *renderer) {
    if (!renderer->levels[renderer->depth - 1].mark_is_written &&
        !source_is_hidden(renderer->block)) {
        add_line(renderer, NULL, 0, 0);
    }
    renderer->depth--;
}

/* No blank line is added under a heading, or where the author set a list or code right under the
 * paragraph that leads into it. */
static void close_up(Renderer *renderer, cmark_node *node) {
    cmark_node *before = cmark_node_previous(node);
    if (before && (cmark_node_get_type(before) == CMARK_NODE_HEADING ||
                   (cmark_node_get_type(before) == CMARK_NODE_PARAGRAPH &&
                    cmark_node_get_end_line(before) + 1 == cmark_node_get_start_line(node)))) {
        renderer->gap = false;
    }
}

static void end_line(Renderer *renderer, const char *ending) {
    if (!source_is_hidden(renderer->line)) {
        caption_add(&renderer->words, ending, strlen(ending), LOOK_PLAIN);
    }
    renderer->in_exponent = false;
    renderer->line++;
}

static void enter_inline(Renderer *renderer, cmark_node *node) {
    switch (cmark_node_get_type(node)) {
    case CMARK_NODE_TEXT:
    case CMARK_NODE_CODE:
        add_words(renderer, cmark_node_get_literal(node));
        break;
    case CMARK_NODE_HTML_INLINE:
        follow_tag(renderer, cmark_node_get_literal(node));
        break;
    case CMARK_NODE_SOFTBREAK:
        end_line(renderer, "\n");
        break;
    case CMARK_NODE_LINEBREAK:
        end_line(renderer, "\r");
        break;
    case CMARK_NODE_STRONG:
        renderer->strong++;
        break;
    case CMARK_NODE_EMPH:
    case CMARK_NODE_LINK:
        renderer->emphasis++;
        break;
    case CMARK_NODE_IMAGE:
        warn(renderer,
             text_of("a terminal cannot show an image; its description is shown in its place"));
        add_words(renderer, "[image: ");
        break;
    default:
        break;
    }
}

/* cmark reports an exit only from the kinds of node that can have children. */
static void leave_inline(Renderer *renderer, cmark_node *node) {
    switch (cmark_node_get_type(node)) {
    case CMARK_NODE_STRONG:
        renderer->strong--;
        break;
    case CMARK_NODE_EMPH:
        renderer->emphasis--;
        break;
    case CMARK_NODE_LINK:
        renderer->emphasis--;
        add_address(renderer, node);
        break;
    case CMARK_NODE_IMAGE:
        add_words(renderer, "]");
        break;
    default:
        break;
    }
}

static void enter(Renderer *renderer, cmark_node *node) {
    const cmark_node_type type = cmark_node_get_type(node);
    const bool is_block = type >= CMARK_NODE_FIRST_BLOCK && type <= CMARK_NODE_LAST_BLOCK;
    if (is_block && type != CMARK_NODE_DOCUMENT) {
        renderer->block = renderer->line =
            &renderer->source->lines[cmark_node_get_start_line(node) - 1];
        close_up(renderer, node);
    }
    if (type == CMARK_NODE_BLOCK_QUOTE || type == CMARK_NODE_ITEM) {
        enter_level(renderer, node);
    } else if (type == CMARK_NODE_HEADING) {
        renderer->strong++;
    } else if (type == CMARK_NODE_CODE_BLOCK) {
        const char *code = cmark_node_get_literal(node);
        if (*code && renderer->block->is_fence) {
            renderer->line++;
        }
        add_code_block(renderer, code);
        finish_line_by_line(renderer);
    } else if (type == CMARK_NODE_THEMATIC_BREAK) {
        add_words(renderer, "────────");
        finish_line_by_line(renderer);
    } else {
        enter_inline(renderer, node);
    }
}

static void leave(Renderer *renderer, cmark_node *node) {
    switch (cmark_node_get_type(node)) {
    case CMARK_NODE_BLOCK_QUOTE:
    case CMARK_NODE_ITEM:
        leave_level(renderer);
        break;
    case CMARK_NODE_LIST:
        renderer->gap = !is_in_a_tight_list(renderer);
        break;
    case CMARK_NODE_HEADING:
    case CMARK_NODE_PARAGRAPH:
        renderer->strong = 0;
        renderer->tag_strong = renderer->tag_emphasis = false;
        finish_paragraph(renderer);
        break;
    default:
        leave_inline(renderer, node);
    }
}

void markdown_render(Document *document, const Source *source, Report *report) {
    Renderer renderer = {source, report, .block = source->lines, .line = source->lines};
    cmark_iter *walk = cmark_iter_new(document);
    while (cmark_iter_next(walk) != CMARK_EVENT_DONE) {
        if (cmark_iter_get_event_type(walk) == CMARK_EVENT_EXIT) {
            leave(&renderer, cmark_iter_get_node(walk));
        } else {
            enter(&renderer, cmark_iter_get_node(walk));
        }
    }
    cmark_iter_free(walk);
    cmark_node_free(document);
    caption_free(&renderer.words);
}

static void mark_heading(SourceLine *line, int level) {
    line->heading = level;
    if (level <= SLIDE_LEVEL && *line->markdown == '#') {
        line->kind = level == SECTION_LEVEL ? IS_SECTION : IS_SLIDE;
    }
}

/* Whether the node holds just one paragraph, or just a number such as "100." that cmark takes for
 * an empty item. */
static bool holds_one_paragraph(cmark_node *node) {
    cmark_node *child = cmark_node_first_child(node);
    cmark_node *first = cmark_node_first_child(child);
    const bool is_a_number = cmark_node_get_type(child) == CMARK_NODE_LIST &&
                             !cmark_node_next(first) && !cmark_node_first_child(first);
    return (cmark_node_get_type(child) == CMARK_NODE_PARAGRAPH || is_a_number) &&
           !cmark_node_next(child);
}

static char first_mark(const SourceLine *line) {
    return line->markdown[strspn(line->markdown, " ")];
}

/* Whether the block is a quotation or a list of plain lines, whose marks the screen shows as they
 * are written. */
static bool keeps_its_marks(const Source *source, cmark_node *block) {
    if (cmark_node_get_type(block) != CMARK_NODE_LIST) {
        return cmark_node_get_type(block) == CMARK_NODE_BLOCK_QUOTE && holds_one_paragraph(block);
    }
    const char mark = first_mark(&source->lines[cmark_node_get_start_line(block) - 1]);
    for (cmark_node *item = cmark_node_first_child(block); item; item = cmark_node_next(item)) {
        if (!holds_one_paragraph(item) || !may_be_a_sign(item, mark, 0)) {
            return false;
        }
    }
    return true;
}

/* Straight under a paragraph, lines that start with a sign such as + or > may carry on its
 * equation. They are marked so that the handout, like the screen, makes no bullets of them. */
static void mark_signs(Source *source, Document *document) {
    bool follows_words = false;
    for (cmark_node *block = cmark_node_first_child(document); block;
         block = cmark_node_next(block)) {
        SourceLine *first = &source->lines[cmark_node_get_start_line(block) - 1];
        const SourceLine *end = &source->lines[cmark_node_get_end_line(block)];
        const bool goes_on =
            follows_words && first[-1].role == AS_PROSE && keeps_its_marks(source, block);
        for (SourceLine *line = first; goes_on && line < end; line++) {
            const char *text = line->markdown + strspn(line->markdown, " ");
            line->starts_with_a_sign =
                *text == first_mark(first) && (*text == '>' || text[1] == ' ');
        }
        follows_words = goes_on || cmark_node_get_type(block) == CMARK_NODE_PARAGRAPH;
    }
}

/* Returns the line of the first block that is nested too deeply, or 0. */
static int mark_blocks(Source *source, cmark_node *parent, int depth) {
    for (cmark_node *node = cmark_node_first_child(parent); node; node = cmark_node_next(node)) {
        const cmark_node_type type = cmark_node_get_type(node);
        const int first = cmark_node_get_start_line(node);
        SourceLine *line = &source->lines[first - 1];
        if (type == CMARK_NODE_HEADING && depth == 0 && first - 1 != source->title) {
            mark_heading(line, cmark_node_get_heading_level(node));
        } else if (type == CMARK_NODE_THEMATIC_BREAK && depth == 0) {
            line->kind = IS_RULE;
        } else if (type == CMARK_NODE_CODE_BLOCK) {
            line->is_fence = line->kind == IS_FENCE;
        } else if (type == CMARK_NODE_BLOCK_QUOTE || type == CMARK_NODE_LIST ||
                   type == CMARK_NODE_ITEM) {
            /* A list and its item are one level. */
            const int inner_depth = type == CMARK_NODE_LIST ? depth : depth + 1;
            const int too_deep =
                depth == DEEPEST_NESTING ? first : mark_blocks(source, node, inner_depth);
            if (too_deep > 0) {
                return too_deep;
            }
        }
    }
    return 0;
}

/* Returns the length of the mark that starts a quotation or an item here, or 0. */
static size_t nesting_mark(const char *text) {
    if (*text == '>' || strncmp(text, "+ ", 2) == 0) {
        return 1;
    }
    return position_line_bullet(text);
}

/* Returns the number of the first line that opens too many lists and quotations, or 0. This is
 * checked before parsing, as cmark's time grows with the square of the marks on one line. */
static int first_with_too_many_marks(const Source *source) {
    for (int i = 0; i < source->count; i++) {
        const char *text = source->lines[i].text;
        int depth = 0;
        while (depth <= DEEPEST_NESTING) {
            text += strspn(text, " ");
            const size_t mark = nesting_mark(text);
            if (mark == 0) {
                break;
            }
            text += mark;
            depth++;
        }
        if (depth > DEEPEST_NESTING && source->lines[i].kind == IS_TEXT &&
            text[strspn(text, ">")] && !source_is_rule(source->lines[i].text)) {
            return i + 1;
        }
    }
    return 0;
}

Document *markdown_parse(Source *source, Report *report) {
    /* cmark's own allocator aborts when memory runs out. */
    static cmark_mem memory = {allocate, memory_resize, free};
    int too_deep = first_with_too_many_marks(source);
    cmark_parser *parser = cmark_parser_new_with_mem(CMARK_OPT_DEFAULT, &memory);
    cmark_parser_feed(parser, source->markdown, too_deep > 0 ? 0 : strlen(source->markdown));
    Document *document = cmark_parser_finish(parser);
    cmark_parser_free(parser);
    if (too_deep == 0) {
        too_deep = mark_blocks(source, document, 0);
    }
    if (too_deep == 0) {
        mark_signs(source, document);
        return document;
    }
    report_mistake(
        report, too_deep,
        text_of("lists and quotations are nested more than %d deep, the limit for a lesson",
                DEEPEST_NESTING));
    cmark_node_free(document);
    return NULL;
}
