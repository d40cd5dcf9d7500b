#include "ui/panes/listing.h"

#include "ui/base/text.h"

enum { MOST_LINES = 64, NUMBER_WIDTH = 4 };

static int shown_lines(const Program *program, int lines[MOST_LINES]) {
    int count = 0;
    for (int line = 1; line <= program->line_count; line++) {
        if (program->lines[line].operation != OP_END) {
            lines[count++] = line;
        }
    }
    return count;
}

int pane_listing_rows(const Program *program) {
    int lines[MOST_LINES];
    return shown_lines(program, lines);
}

/* The last line of the block that this line opens, or the line itself. */
static int block_end(const Program *program, const int *lines, int count, int row) {
    const int indent = program_indent(program, lines[row]);
    int end = row;
    while (end + 1 < count && program_indent(program, lines[end + 1]) > indent) {
        end++;
    }
    return end;
}

/*
 * The first row to show. It depends on the line alone, and scrolls only at the start of a block
 * that would not fit, so a loop stays still while it runs.
 */
static int first_row(const Program *program, const int *lines, int count, int height, int line) {
    int first = 0;
    int loop_end = 0; /* of the main loop's present block */
    for (int row = 0; row < count && lines[row] <= line; row++) {
        const int end = block_end(program, lines, count, row);
        const bool nested = program_indent(program, lines[row]) > 1;
        loop_end = nested ? loop_end : end;
        if (end >= first + height) {
            first = nested ? smaller(row, loop_end - height + 1) : row;
        }
    }
    return clamped(first, 0, count - height);
}

static void draw(Area area, const Scene *scene) {
    const Machine *machine = &scene->machine;
    const Program *program = machine->program;
    int lines[MOST_LINES] = {0};
    const int count = shown_lines(program, lines);
    const int first = first_row(program, lines, count, area.height, machine->line);
    for (int y = 0; y < area.height && first + y < count; y++) {
        const int number = lines[first + y];
        const bool current = number == machine->line;
        const int x = NUMBER_WIDTH + 2 * program_indent(program, number);
        const Role role = current ? ROLE_CURRENT : ROLE_PLAIN;
        area_repeat(area, 0, y, current ? area.width : 0, role, " ");
        area_text(area, 0, y, current ? role : ROLE_FAINT,
                  text_of("%c%2d", current ? '>' : ' ', number).chars);
        const int end = area_text(area, x, y, role, program->lines[number].text);
        if (current && line_is_test(machine_line(machine)) && end + 4 <= area.width) {
            area_text_right(area, y, role, machine->outcome ? "yes" : "no");
        }
    }
}

void pane_listing_add(Frame *frame, Rect rect, const Scene *scene) {
    const Machine *machine = &scene->machine;
    int lines[MOST_LINES] = {0};
    const int count = shown_lines(machine->program, lines);
    const int first = first_row(machine->program, lines, count, rect.height, machine->line);
    frame_add_pane(frame, rect, draw, scene);
    for (int y = 0; first + y < count; y++) {
        frame_add_hit(frame, rect, (Rect){0, y, rect.width, 1}, HIT_LINE,
                      (uint64_t)lines[first + y]);
    }
}

void pane_line(Area area, const Scene *scene) {
    const Machine *machine = &scene->machine;
    if (machine->line > 0) {
        area_paragraph(area, 0, ROLE_PLAIN,
                       text_of("%d: %s", machine->line, machine_line(machine)->text).chars);
    }
}
