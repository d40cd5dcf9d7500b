#include "ui/cells/caption_layout.h"

#include <string.h>

#include "ui/base/text.h"
#include "ui/cells/table.h"

/* No page starts with a blank row, as a table after it might then leave the page empty. */
static void lay_out_line(Flow *flow, int start, int margin) {
    const char *text = flow->caption->text;
    const char *rest = text + start;
    int x = 0;
    do {
        start = (int)(rest - text);
        const int length = (int)text_wrap(&rest, flow->area.width - x, flow->ascii).length;
        flow_draw(flow, x, start, start + length);
        if (length > 0 || !flow_is_at_page_top(flow)) {
            flow->y++;
        }
        x = margin;
    } while (*rest && rest[-1] != '\n');
}

static int line_end(const Caption *caption, int at) {
    return at + (int)strcspn(caption->text + at, "\n");
}

/* Returns the number of rows. */
static int lay_out(Flow flow) {
    const Caption *caption = flow.caption;
    int cell = 0;
    for (int start = 0; start < caption->length;) {
        const int margin = smaller(flow_measure(&flow, start, caption_margin_end(caption, start)),
                                   flow.area.width / 2);
        int end = line_end(caption, start);
        if (cell < caption->cell_count && caption->cells[cell].start <= end) {
            cell = table_lay_out(&flow, cell, start, margin);
            end = line_end(caption, caption->cells[cell - 1].end);
        } else {
            lay_out_line(&flow, start, margin);
        }
        start = end + 1;
    }
    return flow.y;
}

int caption_rows(const Caption *caption, int width, bool ascii) {
    return lay_out((Flow){caption, {.width = width}, ascii, .page_height = INT32_MAX});
}

int caption_pages(const Caption *caption, Rect room, bool ascii) {
    const int rows =
        lay_out((Flow){caption, {.width = room.width}, ascii, .page_height = room.height});
    return larger(1, (rows + room.height - 1) / room.height);
}

void caption_draw(Area area, const Caption *caption, int page) {
    if (area.height > 0) {
        lay_out((Flow){caption, area, area.canvas->ascii, area.height, .top = page * area.height});
    }
}
