#include "ui/figure/node_row.h"

#include <limits.h>
#include <string.h>

#include "ui/figure/marks.h"

enum { CUT_WIDTH = 3, NO_RUNS = INT_MAX, ANY_ROOM = INT_MAX, TOO_WIDE = INT_MAX };

static bool is_stacked(const RowItem *item) {
    return item->marks & MARK_STACKED;
}

/* "[1,5]" or "9×[1,…]"; for nodes not on the stack, "1,5●" or "…". */
static Text spell_nodes(const NodeRow *row, RowColumn column) {
    const RowItem *item = &row->items[column.first];
    if (column.count > 1) {
        return is_stacked(item) ? text_of("%d×[%d,…]", column.count, item->label.x) : text_of("…");
    }
    return is_stacked(item)
               ? text_of("[%d,%d]", item->label.x, item->label.y)
               : text_of("%d,%d%s", item->label.x, item->label.y, marks_dot(item->marks));
}

static int run_from(const NodeRow *row, int first, int shortest) {
    const RowItem *head = &row->items[first];
    int count = 0;
    for (; first + count < row->count; count++) {
        const RowItem *item = &row->items[first + count];
        if (item->alone || is_stacked(item) != is_stacked(head) ||
            (is_stacked(item) && item->label.x != head->label.x)) {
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
        const bool is_plain_run = next.count > 1 && !is_stacked(&row->items[next.first]);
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
        area_text(area, column.x, 0, marks_role(row->items[column.first].marks),
                  spell_nodes(row, column).chars);
    }
}

Text node_row_spell(NodeRow *row, int room) {
    node_row_fit(row, room, true);
    Text text = text_of("%s%s", row->cut ? "… " : "", row->count == 0 ? "empty" : "");
    for (int i = 0; i < row->column_count; i++) {
        text_add(&text, "%s%s", i ? " " : "", spell_nodes(row, row->columns[i]).chars);
    }
    return text;
}

Text node_row_spell_stack(const Machine *machine, int room) {
    NodeRow row = {.count = machine->depth};
    for (int i = 0; i < row.count; i++) {
        row.items[i] = (RowItem){machine->stack[i].label, MARK_STACKED, i == row.count - 1};
    }
    return node_row_spell(&row, room);
}
