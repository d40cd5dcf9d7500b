#include "ui/web/host.h"

#include "ui/app/footer.h"
#include "ui/app/header.h"
#include "ui/app/prompt.h"
#include "ui/base/memory.h"
#include "ui/base/unicode.h"
#include "ui/state/slideshow.h"

_Static_assert(ROLE_COUNT == 10,
               "page.html has an element for each role, and page.css its colours");

/* Where the fields lie in a cell's 32 bits, as engine_draw describes them. */
enum { LINES_SHIFT = 8, LENGTH_SHIFT = 16 };

/* Returns the weights of a box-drawing glyph's lines: two bits each for the left, right, top and
 * bottom. */
static uint32_t lines_of(uint32_t glyph) {
    const char *arms = glyph >= U'─' && glyph <= U'╿' ? unicode_arms(glyph) : NULL;
    uint32_t lines = 0;
    for (int i = 0; arms && arms[i]; i++) {
        lines |= (uint32_t)(arms[i] - '0') << (2 * i);
    }
    return lines;
}

/* Returns the length in UTF-16 units, as the script counts it. A character of four bytes is two
 * units, and any other is one. */
static uint32_t utf16_length(const char *bytes, const char *end) {
    uint32_t units = 0;
    for (const char *at = bytes; at < end; at++) {
        const bool starts_four_bytes = (*at & 0xF8) == 0xF0;
        if (starts_four_bytes) {
            units += 2;
        } else if (!unicode_is_continuation((unsigned char)*at)) {
            units++;
        }
    }
    return units;
}

void output_take(Output *output, const Canvas *canvas) {
    const int count = canvas->width * canvas->height;
    output->cells =
        memory_reserve(output->cells, &output->cell_capacity, count + 1, sizeof(uint32_t));
    output->text = memory_reserve(output->text, &output->text_capacity, count * CELL_BYTES + 1, 1);
    char *to = output->text;
    *to = '\0';
    for (int i = 0; i < count; i++) {
        const Cell *cell = &canvas->cells[i];
        char *end = to + cell_spell(cell, to);
        output->cells[i] = cell->role | lines_of(cell->glyph) << LINES_SHIFT |
                           utf16_length(to, end) << LENGTH_SHIFT;
        to = end;
    }
}

static void write_card(const Card *card, bool question_only, FILE *out) {
    for (const CardLine *line = card->lines; line < card->lines + card->count; line++) {
        const bool wanted = question_only ? card_line_asks(card, line) : line->kind != CARD_EXTRA;
        if (wanted) {
            fprintf(out, "%s ", line->text.chars);
        }
    }
}

void output_write_narration(const Frame *frame, const Viewer *viewer, FILE *out) {
    const char *caption = footer_caption(viewer);
    const Card *card = &frame->scenes[0].card;
    if (viewer->helping) {
        canvas_write(&frame->canvas, out);
    } else if (viewer->prompt.kind) {
        fputs(prompt_message(viewer).chars, out);
    } else if (viewer->notice.length > 0) {
        fputs(viewer->notice.chars, out);
    } else {
        if (caption) {
            fprintf(out, "%s. ", passage_text(&slideshow_slide(viewer)->title));
        }
        fprintf(out, "%s %s ", caption ? caption : frame->story.chars,
                card->heading.length > 0 ? card->heading.chars : "");
        write_card(card, false, out);
        fputs(header_banner(viewer, TEXT_CAPACITY).chars, out);
    }
}

void output_write_attention(const Frame *frame, const Viewer *viewer, FILE *out) {
    const Text *typed = frame->scenes[0].card.typed;
    const bool is_typing = viewer->prompt.kind || (typed && typed->length > 0);
    if (viewer->helping || (!viewer->prompt.kind && !viewer->view.mode->asks)) {
        return;
    }
    /* The cursor waits where one types, or on the quiz's verdict. */
    const Point cursor = frame->canvas.cursor;
    const Rect cells = is_typing || frame->story.length == 0 ? (Rect){cursor.x, cursor.y, 1, 1}
                                                             : frame->split.story;
    fprintf(out, "%d %d %d %d", cells.x, cells.y, cells.width, cells.height);
}

void output_write_question(const Frame *frame, const Viewer *viewer, FILE *out) {
    if (viewer->prompt.kind) {
        fputs(viewer->prompt.kind->label, out);
    } else if (!viewer->helping) {
        write_card(&frame->scenes[0].card, true, out);
    }
}

void output_write_example(const Frame *frame, const Viewer *viewer, FILE *out) {
    const Card *card = &frame->scenes[0].card;
    if (viewer->prompt.kind) {
        return;
    }
    for (int i = 0; i < card->count; i++) {
        if (card->lines[i].kind == CARD_INPUT) {
            fputs(card->lines[i].text.chars, out);
        }
    }
}
