#include "ui/cells/caption_layout.h"

#include "ui/base/text.h"
#include "ui/cells/table.h"

/* Draws the caption from row `y` until it ends or reaches row `last`. Returns the next row. */
static int lay_out(Area area, const Caption *caption, int y, int last, bool ascii) {
    int margin = 0;
    for (const char *rest = caption->text; rest && *rest && y < last;) {
        int start = (int)(rest - caption->text);
        const bool wrapped = start > 0 && rest[-1] != '\n';
        if (!wrapped && table_starts_at(caption, start)) {
            y = table_lay_out(area, y, caption, &start, ascii);
            rest = caption->text + start;
            continue;
        }
        if (!wrapped) {
            margin = smaller(caption_margin_at(caption, start, ascii), area.width / 2);
        }
        const int x = wrapped ? margin : 0;
        const int length = (int)text_wrap(&rest, area.width - x, ascii).length;
        caption_draw_part(area, (Point){x, y++}, caption, start, start + length);
    }
    return y;
}

int caption_rows(const Caption *caption, int width, bool ascii) {
    return lay_out((Area){.width = width}, caption, 0, INT32_MAX, ascii);
}

void caption_draw(Area area, const Caption *caption, int first_row) {
    lay_out(area, caption, -first_row, area.height, area.canvas->ascii);
}
