#include "ui/strip.h"

#include <limits.h>
#include <string.h>

enum { CUT_WIDTH = 3 };

typedef struct {
    int shortest_run; /* that is shown as one column */
    int padding;      /* around a part */
} Packing;

static Text with_count(StripColumn column) {
    return column.count > 1 ? text_of("%d×", column.count) : text_of("%s", "");
}

/* "[1,5]", "9×[1,…]", or "…" for nodes not on the stack. */
static Text strip_nodes(const Strip *strip, StripColumn column) {
    const StripItem *item = &strip->items[column.first];
    if (item->label.x == 0 || (column.count > 1 && !item->stacked)) {
        return text_of("%s", item->label.x ? "…" : "");
    }
    Text text = with_count(column);
    text_add(&text, item->stacked ? "[%d,%s]" : "%d,%s", item->label.x,
             column.count > 1 ? "…" : text_of("%d", item->label.y).chars);
    return text;
}

Text strip_parts(const Strip *strip, StripColumn column) {
    const int part = strip->items[column.first].part;
    if (part == NO_PART || part == EMPTY_CELL) {
        return text_of("%s", part == EMPTY_CELL ? "_" : "");
    }
    Text text = with_count(column);
    text_add(&text, "%d", part);
    return text;
}

static int run_from(const Strip *strip, int first, int shortest) {
    const StripItem *head = &strip->items[first];
    int count = 0;
    for (const StripItem *item = head; first + count < strip->count; item++, count++) {
        if (item->alone || item->stacked != head->stacked ||
            (item->stacked && item->label.x != head->label.x)) {
            break;
        }
    }
    return count >= shortest ? count : 1;
}

static int lay_out(Strip *strip, Packing packing, int room, bool ascii) {
    int x = 0;
    strip->column_count = 0;
    for (int first = 0; first < strip->count;) {
        if (x > room) {
            return INT_MAX;
        }
        StripColumn column = {first, run_from(strip, first, packing.shortest_run), x, 0};
        column.width =
            larger(text_width(strip_nodes(strip, column).chars, ascii),
                   text_width(strip_parts(strip, column).chars, ascii) + packing.padding);
        strip->columns[strip->column_count++] = column;
        first += column.count;
        x += column.width + 1;
    }
    return x - 1;
}

void strip_fit(Strip *strip, int room, bool ascii) {
    static const Packing packings[] = {{INT_MAX, 2}, {INT_MAX, 0}, {3, 2}, {3, 0}, {2, 0}};
    int width = INT_MAX;
    for (int i = 0; i < LENGTH(packings) && width > room; i++) {
        width = lay_out(strip, packings[i], i + 1 < LENGTH(packings) ? room : INT_MAX, ascii);
    }
    int dropped = 0;
    while (width > room && dropped < strip->column_count - 1 &&
           width - strip->columns[dropped].x + CUT_WIDTH > room) {
        dropped++;
    }
    strip->cut = dropped > 0;
    if (strip->cut) {
        /* The sign of the cut stands for a run of plain nodes after it too. */
        const StripColumn next = strip->columns[dropped];
        dropped += dropped < strip->column_count - 1 && next.count > 1 &&
                   !strip->items[next.first].stacked;
        const int shift = strip->columns[dropped].x - CUT_WIDTH;
        strip->column_count -= dropped;
        memmove(strip->columns, strip->columns + dropped,
                (size_t)strip->column_count * sizeof *strip->columns);
        for (int i = 0; i < strip->column_count; i++) {
            strip->columns[i].x -= shift;
        }
    }
}

void strip_draw_nodes(Area area, const Strip *strip) {
    if (strip->cut) {
        area_text(area, 0, 0, ROLE_STACK, "…");
    }
    for (int i = 0; i < strip->column_count; i++) {
        const StripColumn column = strip->columns[i];
        area_text(area, column.x, 0, strip->items[column.first].role,
                  strip_nodes(strip, column).chars);
    }
}

Text strip_spell(const Node *nodes, int count, const Machine *machine, int room) {
    Strip strip = {0};
    for (; strip.count < count; strip.count++) {
        const Node node = nodes[strip.count];
        strip.items[strip.count] = (StripItem){.label = node.label,
                                               .stacked = machine_has_stacked(machine, node),
                                               .alone = strip.count == count - 1};
    }
    strip_fit(&strip, room, true);
    Text text = text_of("%s%s", strip.cut ? "… " : "", count == 0 ? "empty" : "");
    for (int i = 0; i < strip.column_count; i++) {
        text_add(&text, "%s%s", i ? " " : "", strip_nodes(&strip, strip.columns[i]).chars);
    }
    return text;
}
