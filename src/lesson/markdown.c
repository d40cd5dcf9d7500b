#include "src/lesson/markdown.h"

#include <cmark.h>
#include <stdlib.h>
#include <string.h>

#include "src/lesson/paragraph.h"
#include "ui/base/memory.h"
#include "ui/base/text.h"
#include "ui/base/unicode.h"

enum { MARK_CHARS = 16 };

/* A quotation or an item of a list. An item's mark stands on its first line alone. */
typedef struct {
    char mark[MARK_CHARS];
    bool shown;
    bool tight;
} Level;

typedef struct {
    Caption *caption;
    Caption words; /* of the paragraph or heading in hand */
    int strong, emphasis;
    int depth;
    Level levels[DEEPEST_NESTING];
    bool gap; /* before the next line */

    /* Items come in the order of their lines, so this only moves on. */
    const char *source;
    int source_line;
    long last_number, last_written;
} Renderer;

static void *allocate(size_t count, size_t size) {
    return memory_zeroed(count * size);
}

static void add_line(Renderer *renderer, const Caption *from, int start, int end) {
    Caption *caption = renderer->caption;
    if (caption->length > 0) {
        caption_add(caption, "\n\n", 1 + (size_t)renderer->gap, LOOK_PLAIN);
    }
    renderer->gap = false;
    for (Level *level = renderer->levels; level < renderer->levels + renderer->depth; level++) {
        const Text mark = level->shown && level->mark[0] != '>'
                              ? text_of("%*s", text_width(level->mark, false), "")
                              : text_of("%s", level->mark);
        caption_add(caption, mark.chars, mark.length, LOOK_MARGIN);
        level->shown = true;
    }
    bool indented = true;
    for (int i = start; i < end; i++) {
        indented = indented && from->text[i] == ' ';
        caption_add(caption, from->text + i, 1, indented ? LOOK_MARGIN : (Look)from->looks[i]);
    }
}

static void add_block(Renderer *renderer, const Caption *block) {
    for (int start = 0; start < block->length;) {
        const int end = start + (int)strcspn(block->text + start, "\n");
        add_line(renderer, block, start, end);
        start = end + 1;
    }
    renderer->gap = renderer->depth == 0 || !renderer->levels[renderer->depth - 1].tight;
}

/* An entity can spell a control character. In a table, a bar in code divides no cells. */
static void add_words(Renderer *renderer, const char *text, bool lines, bool code) {
    const Look stress = renderer->emphasis > 0 ? LOOK_EMPHASIS : LOOK_PLAIN;
    const bool in_table = code && renderer->words.length > 0 && renderer->words.text[0] == '|';
    while (*text) {
        char bytes[UTF8_BYTES];
        uint32_t glyph = unicode_next(&text);
        glyph =
            (unicode_is_control(glyph) && !(lines && glyph == '\n')) || glyph == 0xA0 ? ' ' : glyph;
        caption_add(&renderer->words, bytes,
                    unicode_encode(in_table && glyph == '|' ? U'∣' : glyph, bytes),
                    renderer->strong > 0 ? LOOK_STRONG : stress);
    }
}

static void finish_words(Renderer *renderer, bool joining) {
    Caption joined = {0};
    if (joining) {
        paragraph_join(&joined, &renderer->words);
    }
    add_block(renderer, joining ? &joined : &renderer->words);
    caption_free(&joined);
    renderer->words.length = 0;
}

static const char *source_of(Renderer *renderer, cmark_node *node) {
    for (;
         renderer->source_line < cmark_node_get_start_line(node) && strchr(renderer->source, '\n');
         renderer->source_line++) {
        renderer->source = strchr(renderer->source, '\n') + 1;
    }
    const char *at =
        renderer->source +
        strnlen(renderer->source, (size_t)larger(0, cmark_node_get_start_column(node) - 1));
    return at + strspn(at, " ");
}

/* What may be a sign or a number of the mathematics is kept as the author wrote it. */
static Text mark_of_item(Renderer *renderer, cmark_node *item) {
    const char *written = source_of(renderer, item);
    const bool first = !cmark_node_previous(item);
    if (!is_digit(*written)) {
        const bool may_be_a_sign =
            *written == '+' || (first && !cmark_node_next(item) && renderer->depth == 0);
        return may_be_a_sign && strchr("+-*", *written) ? text_of("%c ", *written) : text_of("• ");
    }
    char *after = NULL;
    const long number = strtol(written, &after, 10);
    /* "1." on every item counts up. */
    renderer->last_number =
        !first && number == 1 && renderer->last_written == 1 ? renderer->last_number + 1 : number;
    renderer->last_written = number;
    return text_of("%ld%c ", renderer->last_number, *after == ')' ? ')' : '.');
}

static bool enter_level(Renderer *renderer, cmark_node *node) {
    const bool item = cmark_node_get_type(node) == CMARK_NODE_ITEM;
    if (renderer->depth == DEEPEST_NESTING) {
        return false;
    }
    const Text mark = item ? mark_of_item(renderer, node) : text_of("> ");
    Level *level = &renderer->levels[renderer->depth++];
    *level = (Level){.tight = item && cmark_node_get_list_tight(cmark_node_parent(node))};
    memcpy(level->mark, mark.chars, strnlen(mark.chars, MARK_CHARS - 1));
    return true;
}

static void leave_level(Renderer *renderer) {
    if (!renderer->levels[renderer->depth - 1].shown) {
        add_line(renderer, NULL, 0, 0);
    }
    renderer->depth--;
}

/* A list or code that the author set right under its lead-in stays there. */
static void close_up(Renderer *renderer, cmark_node *node) {
    cmark_node *before = cmark_node_previous(node);
    if (before && (cmark_node_get_type(before) == CMARK_NODE_HEADING ||
                   (cmark_node_get_type(before) == CMARK_NODE_PARAGRAPH &&
                    cmark_node_get_end_line(before) + 1 == cmark_node_get_start_line(node)))) {
        renderer->gap = false;
    }
}

static void visit_inline(Renderer *renderer, cmark_node *node, int sign) {
    switch (cmark_node_get_type(node)) {
    case CMARK_NODE_TEXT:
    case CMARK_NODE_CODE:
        add_words(renderer, cmark_node_get_literal(node), false,
                  cmark_node_get_type(node) == CMARK_NODE_CODE);
        break;
    case CMARK_NODE_SOFTBREAK:
    case CMARK_NODE_LINEBREAK:
        caption_add(&renderer->words,
                    cmark_node_get_type(node) == CMARK_NODE_SOFTBREAK ? "\n" : "\r", 1, LOOK_PLAIN);
        break;
    case CMARK_NODE_STRONG:
        renderer->strong += sign;
        break;
    case CMARK_NODE_EMPH:
    case CMARK_NODE_LINK:
        renderer->emphasis += sign;
        break;
    case CMARK_NODE_IMAGE:
        add_words(renderer, sign > 0 ? "[image: " : "]", false, false);
        break;
    default:
        break;
    }
}

static bool enter(Renderer *renderer, cmark_node *node) {
    close_up(renderer, node);
    switch (cmark_node_get_type(node)) {
    case CMARK_NODE_BLOCK_QUOTE:
    case CMARK_NODE_ITEM:
        return enter_level(renderer, node);
    case CMARK_NODE_HEADING:
        renderer->strong++;
        return true;
    case CMARK_NODE_CODE_BLOCK:
    case CMARK_NODE_THEMATIC_BREAK:
        add_words(renderer,
                  cmark_node_get_literal(node) ? cmark_node_get_literal(node) : "────────", true,
                  false);
        finish_words(renderer, false);
        return true;
    default:
        visit_inline(renderer, node, 1);
        return true;
    }
}

static void leave(Renderer *renderer, cmark_node *node) {
    switch (cmark_node_get_type(node)) {
    case CMARK_NODE_BLOCK_QUOTE:
    case CMARK_NODE_ITEM:
        leave_level(renderer);
        break;
    case CMARK_NODE_LIST:
        renderer->gap = renderer->depth == 0 || !renderer->levels[renderer->depth - 1].tight;
        break;
    case CMARK_NODE_HEADING:
    case CMARK_NODE_PARAGRAPH:
        renderer->strong = 0;
        finish_words(renderer, true);
        break;
    default:
        visit_inline(renderer, node, -1);
    }
}

int markdown_render(Caption *caption, const char *markdown) {
    /* Its own allocator aborts when memory runs out. */
    static cmark_mem memory = {allocate, memory_resize, free};
    Renderer renderer = {.caption = caption, .source = markdown, .source_line = 1};
    cmark_parser *parser = cmark_parser_new_with_mem(CMARK_OPT_DEFAULT, &memory);
    cmark_parser_feed(parser, markdown, strlen(markdown));
    cmark_node *document = cmark_parser_finish(parser);
    cmark_iter *walk = cmark_iter_new(document);
    int too_deep = 0;
    while (too_deep == 0 && cmark_iter_next(walk) != CMARK_EVENT_DONE) {
        cmark_node *node = cmark_iter_get_node(walk);
        if (cmark_iter_get_event_type(walk) == CMARK_EVENT_EXIT) {
            leave(&renderer, node);
        } else if (!enter(&renderer, node)) {
            too_deep = cmark_node_get_start_line(node);
        }
    }
    cmark_iter_free(walk);
    cmark_node_free(document);
    cmark_parser_free(parser);
    caption_free(&renderer.words);
    return too_deep;
}
