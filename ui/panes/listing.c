#include "ui/panes/listing.h"

#include <string.h>

#include "ui/words/notation.h"

enum {
    MOST_LINES = 64,
    NUMBER_WIDTH = 4,
    ROOM_FOR_DEEP_INDENTS = 33,
    COLUMN_WIDTH = 20,
    WIDE_COLUMN = 26
};

typedef struct {
    int count;
    int indent[MOST_LINES]; /* by line number */
} Indents;

static Indents indents_of(const Program *program) {
    Indents indents = {.count = program->line_count};
    for (int line = 1; line <= program->line_count; line++) {
        indents.indent[line] = program_indent(program, line);
    }
    return indents;
}

/* The last line inside the block that this line opens, or the line itself. */
static int block_end(const Indents *indents, int line) {
    int end = line;
    while (end < indents->count && indents->indent[end + 1] > indents->indent[line]) {
        end++;
    }
    return end;
}

/*
 * The first line to show. It depends on the current line alone, and scrolls only at the start of a
 * block that would not fit, so a loop stays still while it runs.
 */
static int first_line(const Indents *indents, int height, int current) {
    int first = 1;
    int loop_end = 0; /* of the main loop's present block */
    for (int line = 1; line <= current; line++) {
        const int end = block_end(indents, line);
        const bool nested = indents->indent[line] > 1;
        loop_end = nested ? loop_end : end;
        if (end >= first + height) {
            first = nested ? smaller(line, loop_end - height + 1) : line;
        }
    }
    return clamped(first, 1, indents->count - height + 1);
}

/* The longest lines give up a space or an article sooner than their ends. */
static Text squeezed(Area area, const char *line) {
    const char *arrow = strstr(line, " ← ");
    const char *article = strstr(line, " a ");
    if (area_measure(area, line) + NUMBER_WIDTH <= area.width || !(arrow || article)) {
        return text_of("%s", line);
    }
    return arrow ? text_of("%.*s←%s", (int)(arrow - line), line, arrow + strlen(" ← "))
                 : text_of("%.*s%s", (int)(article - line), line, article + strlen(" a"));
}

static void draw_line(Area area, const Machine *machine, int number, int indent) {
    const Line *line = &machine->program->lines[number];
    const bool current = number == machine->line;
    const Role plain = line->operation == OP_END ? ROLE_FAINT : ROLE_PLAIN;
    const Role role = current ? ROLE_SELECTED : plain;
    const Text text = squeezed(area, line->text);
    const int x =
        clamped(area.width - area_measure(area, text.chars), NUMBER_WIDTH, NUMBER_WIDTH + indent);
    area_repeat(area, 0, 0, current ? area.width : 0, role, " ");
    area_text(area, 0, 0, current ? role : ROLE_FAINT,
              text_of("%c%2d", current ? '>' : ' ', number).chars);
    const int end = area_text(area, x, 0, role, text.chars);
    if (current && line_is_test(line) && end + (int)sizeof "yes " <= area.width) {
        area_text_right(area, 0, role, machine->outcome ? "yes " : "no ");
    }
}

static void draw(Area area, const Scene *scene) {
    const Machine *machine = &scene->machine;
    const Indents indents = indents_of(machine->program);
    const int first = first_line(&indents, area.height, machine->line);
    const int step = area.width >= ROOM_FOR_DEEP_INDENTS || machine->program->uses_array ? 2 : 1;
    for (int line = first; line < first + area.height && line <= indents.count; line++) {
        draw_line(area_rows(area, line - first, 1), machine, line, step * indents.indent[line]);
    }
    if (first > 1 && first != machine->line) {
        area_text(area, 0, 0, ROLE_FAINT, "↑");
    }
    if (first + area.height <= indents.count && first + area.height - 1 != machine->line) {
        area_text(area, 0, area.height - 1, ROLE_FAINT, "↓");
    }
}

void pane_listing_add(Frame *frame, Rect rect, const Scene *scene) {
    const Indents indents = indents_of(scene->machine.program);
    const int first = first_line(&indents, rect.height, scene->machine.line);
    frame_add_pane(frame, rect, draw, scene);
    /* A click moves the viewer's own run, which a rival's lines are no part of. */
    for (int line = first; scene == frame->scenes && line <= indents.count; line++) {
        frame_add_hit(frame, rect, (Rect){0, line - first, rect.width, 1}, HIT_LINE,
                      (uint64_t)line);
    }
}

int pane_listing_rows(const Program *program, int width, int most) {
    const int across = larger(1, width / WIDE_COLUMN);
    return clamped((program->line_count + across - 1) / across, 1, most);
}

static void draw_columns(Area area, const Scene *scene) {
    const Machine *machine = &scene->machine;
    const Indents indents = indents_of(machine->program);
    const int columns = (indents.count + area.height - 1) / area.height;
    const int shown = clamped(area.width / COLUMN_WIDTH, 1, columns);
    const int width = smaller(area.width / shown, ROOM_FOR_DEEP_INDENTS);
    const int own = larger(machine->line - 1, 0) / area.height;
    const int first =
        shown < columns ? (own + scene->listing_shift % columns + columns) % columns : 0;
    for (int i = 0; i < shown * area.height; i++) {
        const int line = (first + i / area.height) % columns * area.height + i % area.height + 1;
        if (line <= indents.count) {
            draw_line(area_part(area, i / area.height * width, i % area.height, width, 1), machine,
                      line, indents.indent[line] * (width >= WIDE_COLUMN ? 2 : 1));
        }
    }
    area_text_right(area, area.height - 1, ROLE_STRONG, shown < columns ? "→" : "");
}

void pane_listing_add_columns(Frame *frame, Rect rect, Scene *scene, int shift) {
    scene->listing_shift = shift;
    frame_add_pane(frame, rect, draw_columns, scene);
    frame_add_hit(frame, rect, (Rect){0, 0, rect.width, rect.height}, HIT_LINE, 0);
}

void pane_line(Area area, const Scene *scene) {
    const Machine *machine = &scene->machine;
    const Line *line = machine_line(machine);
    const char *outcome = machine->outcome ? ": yes" : ": no";
    int x = area_text(
        area, 0, 0, ROLE_SELECTED,
        text_of(">%2d %s%s ", machine->line, line->text, line_is_test(line) ? outcome : "").chars);
    for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
        const Text text = notation_variable(machine, variable, "=");
        if (text.length > 0 && x + 2 + (int)text.length <= area.width) {
            x = area_text(area, x + 2, 0, ROLE_PLAIN, text.chars);
        }
    }
}
