#include "ui/pane_stack.h"

#include "ui/marks.h"
#include "ui/notation.h"
#include "ui/strip.h"

enum { HEADING_WIDTH = 6, TRAILER_WIDTH = 5 };

static void add_stack(Strip *strip, const Machine *machine) {
    for (strip->count = 0; strip->count < machine->depth; strip->count++) {
        const Label label = machine->stack[strip->count].label;
        strip->items[strip->count] = (StripItem){.label = label,
                                                 .stacked = true,
                                                 .part = label.x,
                                                 .alone = strip->count == machine->depth - 1,
                                                 .role = ROLE_STACK};
    }
}

/* The parts that the path to the current node has settled without the stack. */
static void add_direct_parts(Strip *strip, const Machine *machine) {
    Path path;
    unsigned marks[LENGTH(path.nodes)];
    path_to_stop(&path, machine_n(machine), TREE_ORDERED, machine_stop(machine));
    marks_of_path(&path, TREE_ORDERED, machine, marks);
    for (int i = machine->depth + 1; i < path.length; i++) {
        if (marks[i] & MARK_PART) {
            strip->items[strip->count++] =
                (StripItem){.part = path.nodes[i].label.x, .alone = true, .role = ROLE_DIRECT};
        }
    }
}

static void add_cells(Strip *strip, const Machine *machine, int last) {
    while (strip->count < last) {
        const int index = ++strip->count;
        const bool filled = index <= machine->cells;
        strip->items[index - 1] =
            (StripItem){.part = filled ? machine->memory.a[index] : EMPTY_CELL,
                        .alone = true,
                        .role = filled ? ROLE_DIRECT : ROLE_FAINT};
    }
}

static void add_array(Strip *strip, const Machine *machine) {
    add_cells(strip, machine, machine->cells);
    if (machine_line(machine)->purpose == FOR_POP && strip->count > machine->depth) {
        strip->items[machine->depth].role = ROLE_PUSHED;
    }
    for (Variable variable = VAR_K; variable < VAR_COUNT; variable++) {
        const int index = machine->memory.var[variable];
        if (machine_variable_is_live(machine, variable) && index > 0) {
            add_cells(strip, machine, index);
            strip->items[index - 1].pointer = variable_name(variable);
            strip->items[index - 1].alone = true;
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

static void draw_origins(Area area, const Strip *strip) {
    int stack_end = 0;
    int end = 0;
    for (int i = 0; i < strip->column_count; i++) {
        end = strip->columns[i].x + strip->columns[i].width;
        stack_end = strip->items[strip->columns[i].first].stacked ? end : stack_end;
    }
    if (stack_end > 0) {
        draw_brace(area, 0, stack_end, ROLE_STACK, "pushed");
    }
    if (end > stack_end) {
        draw_brace(area, stack_end > 0 ? larger(stack_end, 6) + 1 : 0, end, ROLE_DIRECT, "no push");
    }
}

/* Returns the column after the last part and a space. */
static int draw_parts(Area area, const Strip *strip, bool as_sum) {
    int end = strip->cut ? area_text(area, 0, 1, ROLE_STACK, "…") : 0;
    for (int i = 0; i < strip->column_count; i++) {
        const StripColumn column = strip->columns[i];
        const StripItem *item = &strip->items[column.first];
        const Text parts = strip_parts(strip, column);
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

void pane_stack_draw(Area area, const Machine *machine) {
    const bool array = machine->program->uses_array;
    const Area body = area_part(area, HEADING_WIDTH, 0, area.width, area.height);
    Strip strip;
    add_stack(&strip, machine);
    if (array) {
        add_array(&strip, machine);
    } else {
        add_direct_parts(&strip, machine);
    }
    /* Every node spelled out is worth more than the "= n" after them. */
    strip_fit(&strip, body.width, area.canvas->ascii);
    if (strip.column_count < strip.count) {
        strip_fit(&strip, body.width - TRAILER_WIDTH, area.canvas->ascii);
    }
    area_text(area, 0, 0, ROLE_PLAIN, "Stack");
    area_text(area, 0, 1, ROLE_PLAIN, array ? "a[ ]" : "Parts");
    if (machine->depth == 0) {
        area_text(body, 0, 0, ROLE_FAINT, "empty");
    }
    strip_draw_nodes(body, &strip);
    const bool emits = machine_line(machine)->purpose == FOR_EMIT;
    const int end = draw_parts(body, &strip, emits || !array);
    if (!array) {
        draw_origins(area_rows(body, 2, 1), &strip);
    } else if (machine_variable_is_live(machine, VAR_K) && machine->memory.var[VAR_K] == 0) {
        area_text(area, 0, 2, ROLE_STRONG, "k=0");
    }
    const Text total = text_of("= %d", machine_n(machine));
    if (emits && strip.items[strip.count - 1].part != EMPTY_CELL &&
        end + (int)total.length <= body.width) {
        area_text(body, end, 1, ROLE_STRONG, total.chars);
    }
}

void pane_sum_draw(Area area, const Machine *machine) {
    Strip strip;
    Composition parts;
    strip.count = 0;
    add_direct_parts(&strip, machine);
    for (parts.count = 0; parts.count < strip.count; parts.count++) {
        parts.parts[parts.count] = strip.items[parts.count].part;
    }
    const int y = area.height / 2;
    int x = area_text(area, 0, y, ROLE_PLAIN, "This path: ");
    x = area_text(area, x, y, ROLE_DIRECT,
                  notation_parts(&parts, 0, area.width - x - HEADING_WIDTH).chars);
    if (composition_sum(&parts) == machine_n(machine)) {
        area_text(area, x, y, ROLE_STRONG, text_of(" = %d", machine_n(machine)).chars);
    }
}
