#include "ui/figure/node_row.h"

#include <limits.h>
#include <string.h>

enum { CUT_WIDTH = 3, NO_RUNS = INT_MAX, ANY_ROOM = INT_MAX, TOO_WIDE = INT_MAX };

/* "[1,5]", "9×[1,…]", or "…" for nodes not on the stack. */
static Text spell_nodes(const NodeRow *row, RowColumn column) {
    const RowItem *item = &row->items[column.first];
    if (column.count > 1) {
        return item->stacked ? text_of("%d×[%d,…]", column.count, item->label.x) : text_of("…");
    }
    return text_of(item->stacked ? "[%d,%d]" : "%d,%d", item->label.x, item->label.y);
}

static int run_from(const NodeRow *row, int first, int shortest) {
    const RowItem *head = &row->items[first];
    int count = 0;
    for (; first + count < row->count; count++) {
        const RowItem *item = &row->items[first + count];
        if (item->alone || item->stacked != head->stacked ||
            (item->stacked && item->label.x != head->label.x)) {
            break;
        }
    }
    return count >= shortest ? count : 1;
}

/* Returns the width, or gives up with TOO_WIDE once a column would start beyond the room. */
static int lay_out(NodeRow *row, int shortest_run, int room, bool ascii) {
    int x = 0;
    row->column_count = 0;
    for (int first = 0; first < row->count;) {
        if (x > room) {
            return TOO_WIDE;
        }
        RowColumn column = {first, run_from(row, first, shortest_run), x, 0};
        column.width = text_width(spell_nodes(row, column).chars, ascii);
        row->columns[row->column_count++] = column;
        first += column.count;
        x += column.width + 1;
    }
    return x - 1;
}

void node_row_fit(NodeRow *row, int room, bool ascii) {
    int width = lay_out(row, NO_RUNS, room, ascii);
    if (width > room) {
        width = lay_out(row, 3, room, ascii);
    }
    if (width > room) {
        /* The whole row is laid out, whatever the room, since the last columns are kept. */
        width = lay_out(row, 2, ANY_ROOM, ascii);
    }
    int dropped = 0;
    while (width > room && dropped < row->column_count - 1 &&
           width - row->columns[dropped].x + CUT_WIDTH > room) {
        dropped++;
    }
    row->cut = dropped > 0;
    if (row->cut) {
        /* The "…" that marks the cut also stands for a run of unstacked nodes just after it. */
        const RowColumn next = row->columns[dropped];
        const bool is_plain_run = next.count > 1 && !row->items[next.first].stacked;
        if (is_plain_run && dropped < row->column_count - 1) {
            dropped++;
        }
        const int shift = row->columns[dropped].x - CUT_WIDTH;
        row->column_count -= dropped;
        memmove(row->columns, row->columns + dropped,
                (size_t)row->column_count * sizeof *row->columns);
        for (int i = 0; i < row->column_count; i++) {
            row->columns[i].x -= shift;
        }
    }
}

void node_row_draw(Area area, const NodeRow *row) {
    if (row->cut) {
        area_text(area, 0, 0, ROLE_STACK, "…");
    }
    for (int i = 0; i < row->column_count; i++) {
        const RowColumn column = row->columns[i];
        area_text(area, column.x, 0, row->items[column.first].role, spell_nodes(row, column).chars);
    }
}

Text node_row_spell(const Node *nodes, int count, const Machine *machine, int room) {
    NodeRow row = {0};
    for (; row.count < count; row.count++) {
        const Node node = nodes[row.count];
        row.items[row.count] = (RowItem){.label = node.label,
                                         .stacked = machine_has_stacked(machine, node),
                                         .alone = row.count == count - 1};
    }
    node_row_fit(&row, room, true);
    Text text = text_of("%s%s", row.cut ? "… " : "", count == 0 ? "empty" : "");
    for (int i = 0; i < row.column_count; i++) {
        text_add(&text, "%s%s", i ? " " : "", spell_nodes(&row, row.columns[i]).chars);
    }
    return text;
}
