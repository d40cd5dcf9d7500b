#include "ui/panes/parts.h"

#include <assert.h>
#include <string.h>

#include "ui/figure/marks.h"

enum { CUT_WIDTH = 3 };

static void add(Parts *parts, PartKind kind, int value) {
    assert(parts->count < LENGTH(parts->at));
    parts->at[parts->count] = (Part){kind, value, .index = parts->count + 1, .copies = 1};
    parts->count++;
}

static void begin_with_stack(Parts *parts, const Machine *machine) {
    parts->count = 0;
    parts->cut = parts->widens_lone_stack = false;
    for (int i = 0; i < machine->depth; i++) {
        add(parts, PART_STACKED, machine->stack[i].label.x);
    }
}

void parts_on_path(Parts *parts, const Machine *machine) {
    const uint64_t stop = machine_stop(machine);
    Path path;
    begin_with_stack(parts, machine);
    parts->widens_lone_stack = true;
    path_to_stop(&path, machine_n(machine), TREE_ORDERED, stop);
    for (int i = machine->depth + 1; i < path.length; i++) {
        if (marks_of(machine, stop, TREE_ORDERED, path.nodes[i]) & MARK_PART) {
            add(parts, PART_DIRECT, path.nodes[i].label.x);
        }
    }
}

void parts_in_array(Parts *parts, const Machine *machine, int least) {
    const Line *line = machine_line(machine);
    /* Algorithms 5 and 6 read the popped cell once more. */
    const bool reads_popped = line->purpose == FOR_RIGHT && line_reads_cell(line);
    const bool just_popped = line->purpose == FOR_POP || reads_popped;
    const int filled = reads_popped ? machine->variables.var[VAR_K] : machine->cells;
    begin_with_stack(parts, machine);
    while (parts->count < filled) {
        add(parts, just_popped ? PART_STALE : PART_DIRECT, machine->variables.a[parts->count + 1]);
    }
    static const Variable pointers[] = {VAR_K, VAR_T, VAR_U};
    for (int i = 0; i < LENGTH(pointers); i++) {
        const Variable variable = pointers[i];
        const int index =
            machine_variable_is_live(machine, variable) ? machine->variables.var[variable] : 0;
        while (parts->count < larger(index, least)) {
            add(parts, PART_EMPTY, 0);
        }
        if (index > 0) {
            parts->at[index - 1].pointer = variable_name(variable);
        }
    }
}

bool part_is_in_sum(const Part *part) {
    return part->kind == PART_STACKED || part->kind == PART_DIRECT;
}

int parts_sum(const Parts *parts) {
    int sum = 0;
    for (const Part *part = parts->at; part < parts->at + parts->count; part++) {
        if (part_is_in_sum(part)) {
            sum += part->copies * part->value;
        }
    }
    return sum;
}

static bool joins(const Part *one, const Part *other) {
    return one->kind == other->kind && one->value == other->value && !one->pointer &&
           !other->pointer;
}

void parts_merge(Parts *parts, int shortest_run) {
    int kept = 0;
    int first = 0;
    while (first < parts->count) {
        Part run = parts->at[first];
        int end = first + 1;
        while (end < parts->count && joins(&run, &parts->at[end])) {
            run.copies += parts->at[end].copies;
            end++;
        }
        if (run.copies >= shortest_run) {
            parts->at[kept] = run;
            first = end;
        } else {
            parts->at[kept] = parts->at[first];
            first++;
        }
        kept++;
    }
    parts->count = kept;
}

static bool is_lone_stack(const Parts *parts) {
    return parts->at[0].kind == PART_STACKED &&
           (parts->count == 1 || parts->at[1].kind != PART_STACKED);
}

static int lay_out(Parts *parts, int least_width) {
    int x = parts->cut ? CUT_WIDTH : 0;
    for (Part *part = parts->at; part < parts->at + parts->count; part++) {
        part->x = x;
        const int copies_width = part->copies > 1 ? text_digits(part->copies) + 1 : 0;
        part->width =
            larger(least_width, (int)strlen("[]") + copies_width + text_digits(part->value));
        if (parts->widens_lone_stack && part == parts->at && is_lone_stack(parts)) {
            part->width = larger(part->width, (int)strlen("stack"));
        }
        x += part->width + 1;
    }
    return larger(x - 1, 0);
}

static bool is_unused(const Part *part) {
    return part->kind == PART_EMPTY && !part->pointer;
}

int parts_fit(Parts *parts, int room, int least_width) {
    int width = lay_out(parts, least_width);
    while (width > room && parts->count > 1 && is_unused(&parts->at[parts->count - 1])) {
        parts->count--;
        width -= parts->at[parts->count].width + 1;
    }
    for (int shortest = 3; width > room && shortest >= 2; shortest--) {
        parts_merge(parts, shortest);
        width = lay_out(parts, least_width);
    }
    while (width > room && parts->count > 1) {
        parts->count--;
        memmove(parts->at, parts->at + 1, (size_t)parts->count * sizeof *parts->at);
        parts->cut = true;
        width = lay_out(parts, least_width);
    }
    return width;
}

static Text part_text(const Part *part) {
    const char *ends = part->kind == PART_STACKED ? "[]" : "  ";
    if (part->copies > 1) {
        return text_of("%c%d×%d%c", ends[0], part->copies, part->value, ends[1]);
    }
    return part->kind == PART_EMPTY ? text_of(" ")
                                    : text_of("%c%d%c", ends[0], part->value, ends[1]);
}

Role part_role(const Part *part) {
    static const Role roles[] = {[PART_STACKED] = ROLE_STACK_CELL,
                                 [PART_DIRECT] = ROLE_CURRENT_CELL,
                                 [PART_STALE] = ROLE_FAINT,
                                 [PART_EMPTY] = ROLE_PLAIN};
    return roles[part->kind];
}

void part_draw(Area area, int y, const Part *part) {
    const Area cell = area_part(area, part->x, y, part->width, 1);
    area_repeat(cell, 0, 0, cell.width, part_role(part), " ");
    area_text_centred(cell, 0, part_role(part), part_text(part).chars);
}

/*
 * Names the columns from `left` up to `right`, with nothing before the column `first_free`. A word
 * may overhang them by the blank on each side; a longer one hangs from a corner under them. Returns
 * the column after it.
 */
static int draw_origin(Area row, int left, int right, int first_free, Role role, const char *word) {
    const int length = area_measure(row, word);
    const int start = larger(left, first_free);
    const int spare = right - start - length - 2;
    if (spare >= 0) {
        area_repeat(row, start, 0, right - start, role, "─");
        area_text(row, start, 0, role, "└");
        area_text_centred(area_part(row, start, 0, right - start, 1), 0, role,
                          spare >= 2 ? text_of(" %s ", word).chars : word);
        return area_text(row, right - 1, 0, role, "┘");
    }
    const int centred = larger(left + (right - left - length) / 2, first_free);
    if (centred + length <= smaller(right + 1, row.width)) {
        return area_text(row, centred, 0, role, word);
    }
    const int corner = larger(start, smaller((left + right) / 2, row.width - length - 1));
    const bool fits = corner + 1 + length <= row.width;
    return area_text(row, corner, 0, role, text_of("└%s", fits ? word : "…").chars);
}

void parts_draw_origins(Area row, int indent, const Parts *parts, const char *unstacked) {
    int stack_end = indent;
    int direct_start = 0;
    int direct_end = 0;
    for (const Part *part = parts->at; part < parts->at + parts->count; part++) {
        if (part->kind == PART_STACKED) {
            stack_end = indent + part->x + part->width;
        } else if (part->kind == PART_DIRECT) {
            direct_start = direct_end > 0 ? direct_start : indent + part->x;
            direct_end = indent + part->x + part->width;
        }
    }
    if (row.height == 0) {
        return;
    }
    int first_free = 0;
    if (stack_end > indent) {
        first_free = draw_origin(row, indent, stack_end, first_free, ROLE_STACK, "stack") + 1;
    }
    if (direct_end > 0) {
        draw_origin(row, direct_start, direct_end, first_free, ROLE_DIRECT, unstacked);
    }
}
