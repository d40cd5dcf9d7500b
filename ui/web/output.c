#include "ui/web/host.h"

#include "ui/app/footer.h"
#include "ui/app/prompt.h"
#include "ui/base/memory.h"
#include "ui/base/unicode.h"

_Static_assert(ROLE_COUNT == 10,
               "page.html has an element for each role, and page.css its colours");

/* Two bits each for the left, right, top and bottom. */
static uint32_t lines_of(uint32_t glyph) {
    const char *arms = glyph >= U'─' && glyph <= U'╿' ? unicode_arms(glyph) : NULL;
    uint32_t lines = 0;
    for (int i = 0; arms && arms[i]; i++) {
        lines |= (uint32_t)(arms[i] - '0') << 2 * i;
    }
    return lines;
}

void output_take(Output *output, const Canvas *canvas) {
    const int count = canvas->width * canvas->height;
    output->cells =
        memory_reserve(output->cells, &output->cell_capacity, count + 1, sizeof(uint32_t));
    char *to = output->text =
        memory_reserve(output->text, &output->text_capacity, count * CELL_BYTES + 1, 1);
    *to = '\0';
    for (int i = 0; i < count; i++) {
        const Cell *cell = &canvas->cells[i];
        uint32_t units = 0;
        for (const char *end = to + cell_spell(cell, to); to < end; to++) {
            units += ((*to & 0xC0) != 0x80) + ((*to & 0xF8) == 0xF0 ? 1U : 0U);
        }
        output->cells[i] = cell->role | lines_of(cell->glyph) << 8 | units << 16;
    }
}

static void write_card(const Card *card, bool question_only, FILE *out) {
    for (const CardLine *line = card->lines; line < card->lines + card->count; line++) {
        if (question_only ? card_line_asks(card, line) : line->kind != CARD_EXTRA) {
            fprintf(out, "%s ", line->text.chars);
        }
    }
}

void output_write_narration(const Frame *frame, const Viewer *viewer, FILE *out) {
    const char *caption = footer_caption(frame, viewer);
    const Card *card = &frame->scenes[0].card;
    if (viewer->helping) {
        canvas_write(&frame->canvas, out);
    } else if (viewer->prompt.kind || viewer->notice.length > 0) {
        fputs((viewer->prompt.kind ? prompt_message(viewer) : viewer->notice).chars, out);
    } else {
        if (caption) {
            fprintf(out, "%s. ", passage_text(&viewer->lesson->slides[viewer->slide].title));
        }
        fprintf(out, "%s %s ", caption ? caption : frame->story.chars,
                card->heading.length > 0 ? card->heading.chars : "");
        write_card(card, false, out);
    }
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
    for (int i = 0; i < card->count && !viewer->prompt.kind; i++) {
        if (card->lines[i].kind == CARD_INPUT) {
            fputs(card->lines[i].text.chars, out);
        }
    }
}
