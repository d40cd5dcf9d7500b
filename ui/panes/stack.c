#include "ui/panes/stack.h"

enum { RULED_DEPTH = 12, TALLEST = 18, TALL = 9, NARROWEST = sizeof "|[1,5]|" - 1 };

static int deepest(const Machine *machine) {
    return larger(machine_n(machine) - machine->program->ratio, 1);
}

int pane_stack_width(const Machine *machine) {
    const int n = machine_n(machine);
    return NARROWEST + (n > 10) + (n >= 20) + (n >= 110) + (n >= 200);
}

/* A base, the cells with a rule above each, and a word above the top. */
static int ruled_rows(const Machine *machine) {
    return 2 * deepest(machine) + 2;
}

int pane_stack_rows(const Machine *machine, int most) {
    const bool ruled = deepest(machine) <= RULED_DEPTH && ruled_rows(machine) <= most;
    return ruled ? ruled_rows(machine) : smaller(smaller(deepest(machine) + 2, TALLEST), most);
}

static void draw_across(Area area, int y, Role role, const char *left, const char *line,
                        const char *right) {
    area_repeat(area, area_text(area, 0, y, role, left), y, area.width - 2, role, line);
    area_text_right(area, y, role, right);
}

/* An array stores no y. */
static Text stored(const Machine *machine, Label label) {
    return machine->program->uses_array ? text_of("x=%d", label.x)
                                        : text_of("%d,%d", label.x, label.y);
}

static void draw_cell(Area area, int y, const Scene *scene, Label label) {
    const Area cell = area_inset(area_rows(area, y, 1));
    area_repeat(cell, 0, 0, cell.width, ROLE_STACK_CELL, " ");
    area_text_centred(cell, 0, ROLE_STACK_CELL,
                      scene->stack_is_secret
                          ? "[ ? ]"
                          : text_of("[%s]", stored(&scene->machine, label).chars).chars);
}

/* Draws the cells from the bottom up, and returns the row above the top one. */
static int draw_cells(Area area, const Scene *scene, int slots, bool ruled) {
    const Machine *machine = &scene->machine;
    const int left_out = machine->depth > slots ? machine->depth - slots + 1 : 0;
    const int bottom = slots > TALL ? slots / 4 : slots > 2;
    int y = area.height - 2;
    for (int i = 0; i < machine->depth && y >= 0; i++, y--) {
        if (left_out > 0 && i == bottom && slots > 1) {
            const Text more = text_of("%d more", left_out);
            area_text_centred(area, y--, ROLE_STACK,
                              (int)more.length <= area.width - 2 ? more.chars
                                                                 : text_of("⋮ %d", left_out).chars);
        }
        i += i == bottom ? left_out - (left_out > 0 && slots <= 1) : 0;
        draw_cell(area, y, scene, machine->stack[smaller(i, machine->depth - 1)].label);
        if (ruled) {
            draw_across(area, --y, ROLE_FAINT, "├", "─", "┤");
        }
    }
    return y;
}

/* Over a full stack there is no row for it, and it takes the place of the name. */
static void draw_event(Area area, int y, Role role, const char *word) {
    if (y < 0) {
        y = area.height - 1;
        draw_across(area, y, ROLE_FAINT, "└", "─", "┘");
    }
    area_text_centred(area, y, role, word);
}

void pane_stack(Area area, const Scene *scene) {
    const Machine *machine = &scene->machine;
    const bool ruled = area.height >= ruled_rows(machine);
    const bool pushed = machine_line(machine)->purpose == FOR_PUSH;
    for (int y = 0; y < area.height - 1; y++) {
        draw_across(area, y, ROLE_FAINT, "│", " ", "│");
    }
    draw_across(area, area.height - 1, ROLE_FAINT, "└", "─", "┘");
    area_text_centred(area, area.height - 1, ROLE_PLAIN, "stack");
    /* A stack that must be shortened anyway gives up a row for the word above it. */
    const int rows = area.height - 1 - machine->popped;
    int y = draw_cells(area, scene, rows - (machine->depth > rows && rows > 4), ruled);
    if (machine->popped) {
        const Label label = machine->node.label;
        draw_across(area, y, ROLE_DIRECT, "↑", " ", "↑");
        area_text_centred(area, y--, ROLE_CURRENT_CELL,
                          text_of("<%s>", stored(machine, label).chars).chars);
        draw_event(area, y, ROLE_DIRECT, "pop");
    } else if (pushed) {
        area_text(area, 0, y + 1 + ruled, ROLE_STACK, "↓");
        area_text_right(area, y + 1 + ruled, ROLE_STACK, "↓");
        draw_event(area, y, ROLE_STACK, "push");
    } else {
        area_text_centred(area, y, ROLE_FAINT, machine->depth > 0 ? "top" : "empty");
    }
}
