#include "ui/panes/stack.h"

#include "ui/figure/marks.h"
#include "ui/figure/node_row.h"
#include "ui/words/notation.h"

enum { HEADING_WIDTH = 6, TRAILER_WIDTH = 5 };

static void add_stack(NodeRow *row, const Machine *machine) {
    for (row->count = 0; row->count < machine->depth; row->count++) {
        const Label label = machine->stack[row->count].label;
        row->items[row->count] = (RowItem){.label = label,
                                           .stacked = true,
                                           .part = label.x,
                                           .alone = row->count == machine->depth - 1,
                                           .role = ROLE_STACK};
    }
}

/* The parts that the path to the current node has settled without the stack. */
static void add_direct_parts(NodeRow *row, const Machine *machine) {
    Path path;
    const uint64_t stop = machine_stop(machine);
    path_to_stop(&path, machine_n(machine), TREE_ORDERED, stop);
    for (int i = machine->depth + 1; i < path.length; i++) {
        if (marks_of(machine, stop, TREE_ORDERED, path.nodes[i]) & MARK_PART) {
            row->items[row->count++] =
                (RowItem){.part = path.nodes[i].label.x, .alone = true, .role = ROLE_DIRECT};
        }
    }
}

static void add_cells(NodeRow *row, const Machine *machine, int last) {
    while (row->count < last) {
        const int index = ++row->count;
        const bool filled = index <= machine->cells;
        row->items[index - 1] = (RowItem){.part = filled ? machine->variables.a[index] : EMPTY_CELL,
                                          .alone = true,
                                          .role = filled ? ROLE_DIRECT : ROLE_FAINT};
    }
}

static void add_array(NodeRow *row, const Machine *machine) {
    add_cells(row, machine, machine->cells);
    if (machine_line(machine)->purpose == FOR_POP && row->count > machine->depth) {
        row->items[machine->depth].role = ROLE_PUSHED;
    }
    for (Variable variable = VAR_K; variable < VAR_COUNT; variable++) {
        const int index = machine->variables.var[variable];
        if (machine_variable_is_live(machine, variable) && index > 0) {
            add_cells(row, machine, index);
            row->items[index - 1].pointer = variable_name(variable);
            row->items[index - 1].alone = true;
        }
    }
}

/* "└─ stack ─┘" under the columns from `left` to `right`; the word may run on to the right. */
static void draw_brace(Area area, int left, int right, Role role, const char *word) {
    const int length = area_measure(area, word);
    const int spare = right - left - length - 4;
    if (spare < 0) {
        const int x = left + larger(0, (right - left - length) / 2);
        area_text(area, x, 0, role, x + length <= area.width ? word : "");
        return;
    }
    int x = area_repeat(area, area_text(area, left, 0, role, "└"), 0, spare / 2, role, "─");
    x = area_text(area, x + 1, 0, role, word);
    area_text(area, area_repeat(area, x + 1, 0, spare - spare / 2, role, "─"), 0, role, "┘");
}

static void draw_origins(Area area, const NodeRow *row) {
    int stack_end = 0;
    int end = 0;
    for (int i = 0; i < row->column_count; i++) {
        end = row->columns[i].x + row->columns[i].width;
        stack_end = row->items[row->columns[i].first].stacked ? end : stack_end;
    }
    if (stack_end > 0) {
        draw_brace(area, 0, stack_end, ROLE_STACK, "pushed");
    }
    if (end > stack_end) {
        draw_brace(area, stack_end > 0 ? larger(stack_end, 6) + 1 : 0, end, ROLE_DIRECT, "no push");
    }
}

/* Returns the column after the last part and a space. */
static int draw_parts(Area area, const NodeRow *row, bool as_sum) {
    int end = row->cut ? area_text(area, 0, 1, ROLE_STACK, "…") : 0;
    for (int i = 0; i < row->column_count; i++) {
        const RowColumn column = row->columns[i];
        const RowItem *item = &row->items[column.first];
        const Text parts = node_row_parts(row, column);
        const int x = column.x + (column.width - area_measure(area, parts.chars)) / 2;
        if (item->part != EMPTY_CELL) {
            if (as_sum && end > 0) {
                area_text(area, column.x - 1, 1, ROLE_PLAIN, "+");
            }
            end = x + area_measure(area, parts.chars) + 1;
        }
        area_text(area, x, 1, item->role, parts.chars);
        area_text(area, x, 2, ROLE_STRONG, (char[]){item->pointer, '\0'});
    }
    return end;
}

void pane_stack(Area area, const Scene *scene) {
    const Machine *machine = &scene->machine;
    const bool array = machine->program->uses_array;
    const Area body = area_part(area, HEADING_WIDTH, 0, area.width, area.height);
    NodeRow row;
    add_stack(&row, machine);
    if (array) {
        add_array(&row, machine);
    } else {
        add_direct_parts(&row, machine);
    }
    /* Every node spelled out is worth more than the "= n" after them. */
    node_row_fit(&row, body.width, area.canvas->ascii);
    if (row.column_count < row.count) {
        node_row_fit(&row, body.width - TRAILER_WIDTH, area.canvas->ascii);
    }
    area_text(area, 0, 0, ROLE_PLAIN, "Stack");
    area_text(area, 0, 1, ROLE_PLAIN, array ? "a[ ]" : "Parts");
    if (machine->depth == 0) {
        area_text(body, 0, 0, ROLE_FAINT, "empty");
    }
    node_row_draw(body, &row);
    const bool emits = machine_line(machine)->purpose == FOR_EMIT;
    const int end = draw_parts(body, &row, emits || !array);
    if (!array) {
        draw_origins(area_rows(body, 2, 1), &row);
    } else if (machine_variable_is_live(machine, VAR_K) && machine->variables.var[VAR_K] == 0) {
        area_text(area, 0, 2, ROLE_STRONG, "k=0");
    }
    const Text total = text_of("= %d", machine_n(machine));
    if (emits && row.items[row.count - 1].part != EMPTY_CELL &&
        end + (int)total.length <= body.width) {
        area_text(body, end, 1, ROLE_STRONG, total.chars);
    }
}

void pane_sum(Area area, const Scene *scene) {
    const Machine *machine = &scene->machine;
    NodeRow row;
    Composition parts;
    row.count = 0;
    add_direct_parts(&row, machine);
    for (parts.count = 0; parts.count < row.count; parts.count++) {
        parts.parts[parts.count] = row.items[parts.count].part;
    }
    const int y = area.height / 2;
    int x = area_text(area, 0, y, ROLE_PLAIN, "This path: ");
    x = area_text(area, x, y, ROLE_DIRECT,
                  notation_parts(&parts, 0, area.width - x - HEADING_WIDTH).chars);
    if (composition_sum(&parts) == machine_n(machine)) {
        area_text(area, x, y, ROLE_STRONG, text_of(" = %d", machine_n(machine)).chars);
    }
}
