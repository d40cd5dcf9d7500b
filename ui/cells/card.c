#include "ui/cells/card.h"

#include <assert.h>
#include <string.h>

#include "ui/cells/line_edit.h"

enum { HINT_COLUMN = 5 }; /* past "> _" and two blanks */

void card_clear(Card *card, bool typed_elsewhere) {
    card->typed_elsewhere = typed_elsewhere;
    card->keypad.count = 0;
    card->heading.length = 0;
    card->score.length = 0;
    card->count = 0;
    card->button_count = 0;
    card->typed = NULL;
}

void card_head(Card *card, Role role, Text heading, Text score) {
    card->heading_role = role;
    card->heading = heading;
    card->score = score;
}

void card_say(Card *card, CardKind kind, Role role, int gap, Text text) {
    assert(card->count < CARD_MOST_LINES);
    card->lines[card->count++] = (CardLine){kind, role, gap, text};
}

void card_ask(Card *card, int gap, const Text *typed, const char *hint) {
    card->typed = typed;
    card_say(card, CARD_INPUT, ROLE_FAINT, gap, text_of("%s", hint));
}

void card_add_button(Card *card, const char *face, uint32_t code) {
    assert(card->button_count < CARD_MOST_BUTTONS);
    card->buttons[card->button_count++] = (Button){face, code};
}

Rect card_button_rect(const Card *card, int index, int height) {
    Rect rect = {0, height - 1, 0, 1};
    for (int i = 0; i <= index; i++) {
        rect.x += rect.width;
        rect.width = (int)strlen(card->buttons[i].face) + 1;
    }
    return rect;
}

bool card_line_asks(const Card *card, const CardLine *line) {
    return line + 1 < card->lines + card->count && line[1].kind == CARD_INPUT;
}

int card_rows(const Card *card, int width, bool ascii) {
    int rows = card->heading.length > 0 ? 1 : 0;
    for (const CardLine *line = card->lines; line < card->lines + card->count; line++) {
        if (line->kind != CARD_INPUT) {
            rows += line->gap + text_wrapped_rows(line->text.chars, width, ascii);
        } else if (!card->typed_elsewhere) {
            rows += line->gap + 1;
        }
    }
    return card->button_count > 0 ? rows + 1 : rows;
}

/* Returns the row after the line. */
static int draw_line(Area area, int y, const Card *card, const CardLine *line) {
    if (line->kind == CARD_INPUT && card->typed_elsewhere) {
        return y - line->gap;
    }
    if (line->kind == CARD_INPUT) {
        y = smaller(y, area.height - 1);
        line_edit_draw(area_rows(area, y, 1), "> ", card->typed, ROLE_PLAIN);
        if (card->typed->length == 0) {
            area_text(area, HINT_COLUMN, y, line->role, line->text.chars);
        }
        return y + 1;
    }
    if (line->kind == CARD_NEWS) {
        area_park_cursor(area, 0, y);
    } else if (line->kind == CARD_EXTRA &&
               y + text_wrapped_rows(line->text.chars, area.width, area.canvas->ascii) >
                   area.height) {
        return y - line->gap;
    }
    const int row_to_type_on = card_line_asks(card, line) && !card->typed_elsewhere ? 1 : 0;
    return area_paragraph(area_rows(area, 0, area.height - row_to_type_on), y, line->role,
                          line->text.chars);
}

void card_draw(Area area, const Card *card) {
    const int button_rows = card->button_count > 0 ? 1 : 0;
    const Area above_buttons = area_rows(area, 0, area.height - button_rows);
    int y = 0;
    area_park_cursor(area, 0, 0);
    if (card->heading.length > 0) {
        area_text(area, 0, y, card->heading_role, card->heading.chars);
        area_text_right(area, y, ROLE_FAINT, card->score.chars);
        y++;
    }
    for (const CardLine *line = card->lines; line < card->lines + card->count; line++) {
        y = draw_line(above_buttons, y + line->gap, card, line);
    }
    for (int i = 0; i < card->button_count; i++) {
        const Rect rect = card_button_rect(card, i, area.height);
        area_text(area, rect.x, rect.y, ROLE_SELECTED, card->buttons[i].face);
    }
}
