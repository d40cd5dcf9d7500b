#include "ui/panes/parts.h"

#include <assert.h>
#include <string.h>

#include "ui/figure/marks.h"

enum { CUT_WIDTH = 3, ELLIPSIS_WIDTH = 2 };

static void add(Parts *parts, PartKind kind, int value) {
    assert(parts->count < LENGTH(parts->at));
    parts->at[parts->count] = (Part){kind, value, .index = parts->count + 1, .copies = 1};
    parts->count++;
}

static void begin_with_stack(Parts *parts, const Machine *machine) {
    parts->count = 0;
    parts->cut = parts->cut_short = parts->widens_lone_stack = false;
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

/* The kind of a cell that is set, and lies above the stack. */
static PartKind kind_of_cell(const Machine *machine, int index) {
    const Line *line = machine_line(machine);
    const bool reads_popped = line->purpose == FOR_RIGHT && line_reads_cell(line);
    if ((line->purpose == FOR_POP || reads_popped) && index == machine->variables.var[VAR_K]) {
        return PART_POPPED;
    }
    return index <= machine->cells ? PART_DIRECT : PART_STALE;
}

void parts_in_array(Parts *parts, const Machine *machine, int least) {
    const int *a = machine->variables.a;
    begin_with_stack(parts, machine);
    for (int index = parts->count + 1; a[index] > 0; index++) {
        add(parts, kind_of_cell(machine, index), a[index]);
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

static void lay_out(Parts *parts, int least_width) {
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
}

static bool is_spare(const Part *part) {
    return (part->kind == PART_STALE || part->kind == PART_EMPTY) && !part->pointer;
}

/* Counts the parts up to the last that is in use or pointed at. The first always counts. */
static int count_needed(const Parts *parts) {
    int count = parts->count;
    while (count > 1 && is_spare(&parts->at[count - 1])) {
        count--;
    }
    return count;
}

/* Whether a value is lost if only the first `count` parts are shown. */
static bool has_value_after(const Parts *parts, int count) {
    return count < parts->count && parts->at[count].kind != PART_EMPTY;
}

static int width_of_first(const Parts *parts, int count) {
    if (count == 0) {
        return 0;
    }
    const Part *last = &parts->at[count - 1];
    return last->x + last->width + (has_value_after(parts, count) ? ELLIPSIS_WIDTH : 0);
}

static bool needed_fit(const Parts *parts, int room) {
    return width_of_first(parts, count_needed(parts)) <= room;
}

int parts_fit(Parts *parts, int room, int least_width) {
    lay_out(parts, least_width);
    for (int shortest = 3; shortest >= 2 && !needed_fit(parts, room); shortest--) {
        parts_merge(parts, shortest);
        lay_out(parts, least_width);
    }
    while (count_needed(parts) > 1 && !needed_fit(parts, room)) {
        parts->count--;
        memmove(parts->at, parts->at + 1, (size_t)parts->count * sizeof *parts->at);
        parts->cut = true;
        lay_out(parts, least_width);
    }
    const int needed = count_needed(parts);
    int shown = parts->count;
    while (shown > needed && width_of_first(parts, shown) > room) {
        shown--;
    }
    const int width = width_of_first(parts, shown);
    parts->cut_short = has_value_after(parts, shown);
    parts->count = shown;
    return width;
}

Text part_text(const Part *part) {
    static const char *const brackets[] = {
        [PART_STACKED] = "[]", [PART_DIRECT] = "  ", [PART_POPPED] = "  ", [PART_STALE] = "()"};
    if (part->kind == PART_EMPTY) {
        return text_of(" ");
    }
    const char *ends = brackets[part->kind];
    return part->copies > 1 ? text_of("%c%d×%d%c", ends[0], part->copies, part->value, ends[1])
                            : text_of("%c%d%c", ends[0], part->value, ends[1]);
}

Role part_role(const Part *part) {
    static const Role roles[] = {[PART_STACKED] = ROLE_STACK_CELL,
                                 [PART_DIRECT] = ROLE_CURRENT_CELL,
                                 [PART_POPPED] = ROLE_PLAIN,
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
