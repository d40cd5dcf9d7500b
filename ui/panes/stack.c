#include "ui/panes/stack.h"

enum { RULED_DEPTH = 12, TALLEST = 18, TALL = 9, FEWEST_SLOTS = 4 };
enum { NARROWEST = sizeof "|[1,5]|" - 1 };

static int deepest(const Machine *machine) {
    return larger(machine_n(machine) - machine->program->ratio, 1);
}

int pane_stack_width(const Machine *machine) {
    /* The widest label gains a digit with each of 1,10 and 10,10 and 10,100 and 100,100. */
    static const int first_n_with_another_digit[] = {11, 20, 110, 200};
    int width = NARROWEST;
    for (int i = 0; i < LENGTH(first_n_with_another_digit); i++) {
        if (machine_n(machine) >= first_n_with_another_digit[i]) {
            width++;
        }
    }
    return width;
}

/* A ruled stack needs rows for its base, each cell and the rule above it, and a word on top. */
static int ruled_rows(const Machine *machine) {
    return 2 * deepest(machine) + 2;
}

int pane_stack_rows(const Machine *machine, int most) {
    const bool ruled = deepest(machine) <= RULED_DEPTH && ruled_rows(machine) <= most;
    return ruled ? ruled_rows(machine)
                 : smaller(smaller(pane_stack_least_rows(machine), TALLEST), most);
}

int pane_stack_rows_now(const Machine *machine, int most) {
    const int cells = machine->depth + (machine->popped ? 1 : 0);
    return smaller(smaller(cells + 2, TALLEST), most);
}

int pane_stack_least_rows(const Machine *machine) {
    return deepest(machine) + 2;
}

static void draw_across(Area area, int y, Role role, const char *left, const char *line,
                        const char *right) {
    const int x = area_text(area, 0, y, role, left);
    area_repeat(area, x, y, area.width - 2, role, line);
    area_text_right(area, y, role, right);
}

/* Spells what the stack stores of a node. An array stores no y. */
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

/* When a stack is shortened to `slots` rows, this many cells stay below those left out. */
static int cells_kept_at_bottom(int slots) {
    if (slots > TALL) {
        return slots / 4;
    }
    return slots > 2 ? 1 : 0;
}

static void draw_left_out(Area area, int y, int count) {
    const Text words = text_of("%d more", count);
    const bool fits = (int)words.length <= area.width - 2;
    area_text_centred(area, y, ROLE_STACK, fits ? words.chars : text_of("⋮ %d", count).chars);
}

/* Draws the cells from the bottom up, and returns the row above the top one. */
static int draw_cells(Area area, const Scene *scene, int slots, bool ruled) {
    const Machine *machine = &scene->machine;
    const bool shortened = machine->depth > slots;
    int y = area.height - 2;
    for (int i = 0; i < machine->depth && y >= 0; i++) {
        if (shortened && slots <= 1) {
            i = machine->depth - 1; /* only the top has room */
        } else if (shortened && i == cells_kept_at_bottom(slots)) {
            const int left_out = machine->depth - (slots - 1); /* "3 more" takes a slot too */
            draw_left_out(area, y, left_out);
            y--;
            i += left_out;
        }
        draw_cell(area, y, scene, machine->stack[i].label);
        y--;
        if (ruled) {
            draw_across(area, y, ROLE_FAINT, "├", "─", "┤");
            y--;
        }
    }
    return y;
}

/* Writes "push" or "pop" above the stack, or if the stack is full, in place of its name. */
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
    int slots = area.height - 1;
    if (machine->popped) {
        slots--; /* for the cell that is leaving */
    }
    /* A stack that must be shortened anyway gives up a row for the word above it. */
    if (machine->depth > slots && slots > FEWEST_SLOTS) {
        slots--;
    }
    const int y = draw_cells(area, scene, slots, ruled);
    if (machine->popped) {
        const Label label = machine->node.label;
        draw_across(area, y, ROLE_DIRECT, "↑", " ", "↑");
        area_text_centred(area, y, ROLE_CURRENT_CELL,
                          text_of("<%s>", stored(machine, label).chars).chars);
        draw_event(area, y - 1, ROLE_DIRECT, "pop");
    } else if (pushed) {
        const int top_cell = ruled ? y + 2 : y + 1;
        area_text(area, 0, top_cell, ROLE_STACK, "↓");
        area_text_right(area, top_cell, ROLE_STACK, "↓");
        draw_event(area, y, ROLE_STACK, "push");
    } else if (y >= 0) {
        area_text_centred(area, y, ROLE_FAINT, machine->depth > 0 ? "top" : "empty");
    }
}
