#include "ui/app/help.h"

#include "ui/app/keys.h"

enum { COLUMN_WIDTH = 39, KEYS_WIDTH = 13, WORDY_KEYS_WIDTH = 19 };

static const char guide[] =
    "An ascending composition of n is a sum like 1+1+2+2 whose parts never fall. Node x,y takes "
    "the part x and leaves y to split. Left keeps x; right tries a larger one. In [1+1]+2+2 the "
    "stack gave 1+1; the boxes draw it, a row a part. p(n) counts the sums, and p2(n), p3(n) those "
    "whose last part is at least 2 or 3 times the one before. A test is a while or if; an assign "
    "has a ←.";

static int key_rows(int width, bool ascii) {
    const int columns =
        width >= 2 * (COLUMN_WIDTH + (ascii ? WORDY_KEYS_WIDTH - KEYS_WIDTH : 0)) ? 2 : 1;
    return (keys_count() + columns - 1) / columns;
}

int help_last_row(int width, int height, bool ascii) {
    return larger(0, key_rows(width - 2, ascii) + 1 + text_wrapped_rows(guide, width - 2, ascii) -
                         (height - 3));
}

static void draw_all(Area area, int top) {
    const bool ascii = area.canvas->ascii;
    const int keys_width = ascii ? WORDY_KEYS_WIDTH : KEYS_WIDTH;
    const int column_width = COLUMN_WIDTH - KEYS_WIDTH + keys_width;
    const int rows = key_rows(area.width, ascii);
    int y = top;
    for (int i = 0; i < keys_count(); i++) {
        const int x = i / rows * column_width;
        area_text(area, x, y + i % rows, ROLE_STACK, keys_spell(keys_at(i), !ascii).chars);
        area_text(area, x + keys_width, y + i % rows, ROLE_PLAIN, keys_at(i)->summary);
    }
    y += rows + 1;
    for (const char *rest = guide; *rest; y++) {
        area_text(area, 0, y, ROLE_PLAIN, text_wrap(&rest, area.width, ascii).chars);
    }
}

void help_draw(Area area, int first) {
    const int last = help_last_row(area.width, area.height + 1, area.canvas->ascii);
    area = area_inset(area);
    const Area page = area_rows(area, 1, area.height - 2);
    area_text(area, 0, 0, ROLE_STRONG, "Help");
    area_text_right(area, 0, ROLE_FAINT, "S- means Shift");
    draw_all(page, -smaller(first, last));
    area_text(area, 0, area.height - 1, ROLE_FAINT,
              last > 0 ? "Down and Up scroll. Esc or ? closes." : "Esc or ? closes the help.");
}
