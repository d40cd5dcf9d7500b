#include "ui/panes/listing.h"

#include <string.h>

#include "ui/panes/listing_pages.h"
#include "ui/words/notation.h"

enum {
    NUMBER_WIDTH = 4,
    ROOM_FOR_DEEP_INDENTS = 33,
    NARROWEST_COLUMN = 16,
    SNUG_COLUMN = 20,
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
        if (!nested) {
            loop_end = end;
        }
        if (end >= first + height) {
            first = nested ? smaller(line, loop_end - height + 1) : line;
        }
    }
    return clamped(first, 1, indents->count - height + 1);
}

/* A long line gives up blanks and small words, and last of all its end, but never its indent. */
static Text squeezed(Area area, int indent, Text text) {
    static const char *const savings[][2] = {
        {" ← ", "←"}, {", ", ","}, {" a ", " "}, {" of (", "("}};
    const int room = area.width - NUMBER_WIDTH - indent;
    for (int i = 0; i < LENGTH(savings) && area_measure(area, text.chars) > room; i++) {
        const char *at = strstr(text.chars, savings[i][0]);
        if (at) {
            text = text_of("%.*s%s%s", (int)(at - text.chars), text.chars, savings[i][1],
                           at + strlen(savings[i][0]));
        }
    }
    if (area_measure(area, text.chars) > room) {
        while (text.length > 0 && area_measure(area, text.chars) + area_measure(area, "…") > room) {
            text_drop_last(&text);
        }
        text_add(&text, "…");
    }
    return text;
}

static void draw_line(Area area, const Machine *machine, int number, int indent, Text text) {
    const Line *line = &machine->program->lines[number];
    const bool current = number == machine->line;
    const Role plain = line->operation == OP_END ? ROLE_FAINT : ROLE_PLAIN;
    const Role role = current ? ROLE_SELECTED : plain;
    if (current) {
        area_repeat(area, 0, 0, area.width, role, " ");
    }
    area_text(area, 0, 0, current ? role : ROLE_FAINT,
              text_of("%c%2d", current ? '>' : ' ', number).chars);
    const int end =
        area_text(area, NUMBER_WIDTH + indent, 0, role, squeezed(area, indent, text).chars);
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
        draw_line(area_rows(area, line - first, 1), machine, line, step * indents.indent[line],
                  text_of("%s", machine->program->lines[line].text));
    }
    /* Each arrow stands on the nearest row that has no > in its place. */
    const int last = first + area.height - 1;
    if (first > 1) {
        area_text(area, 0, first == machine->line ? 1 : 0, ROLE_FAINT, "↑");
    }
    if (last < indents.count) {
        area_text(area, 0, area.height - (last == machine->line ? 2 : 1), ROLE_FAINT, "↓");
    }
}

void pane_listing_add(Frame *frame, Rect rect, const Scene *scene) {
    const Indents indents = indents_of(scene->machine.program);
    const int first = first_line(&indents, rect.height, scene->machine.line);
    frame_add_pane(frame, rect, draw, scene);
    /* A click moves the viewer's own run, which a rival's lines are no part of. */
    if (scene != &frame->scenes[0]) {
        return;
    }
    for (int line = first; line <= indents.count; line++) {
        frame_add_hit(frame, rect, (Rect){0, line - first, rect.width, 1}, HIT_LINE,
                      (uint64_t)line);
    }
}

int pane_listing_rows(const Program *program, int width, int most) {
    const int across = larger(2, width / WIDE_COLUMN);
    return clamped((program->line_count + across - 1) / across, 1, most);
}

static int columns_in(int width, int height, const Program *program) {
    return clamped(width / NARROWEST_COLUMN, 1, (program->line_count + height - 1) / height);
}

bool pane_listing_fits(const Program *program, Rect rect) {
    return rect.height > 0 &&
           columns_in(rect.width, rect.height, program) * rect.height >= program->line_count;
}

/*
 * Drops a line's blanks for a narrow column: "while 2x≤y". A visit keeps only its keyword, since
 * what it reads sets nothing.
 */
static Text tightened(const Line *line) {
    const int keyword = line->operation == OP_SET ? 0 : (int)strcspn(line->text, " ");
    Text text = text_of("%.*s%s", keyword, line->text, keyword > 0 ? " " : "");
    if (line->operation == OP_VISIT_ARRAY) {
        return text;
    }
    for (const char *at = line->text + keyword; *at; at++) {
        if (*at != ' ') {
            text_add(&text, "%c", *at);
        }
    }
    return text;
}

static void draw_columns(Area area, const Scene *scene) {
    const Machine *machine = &scene->machine;
    const Indents indents = indents_of(machine->program);
    const int columns = columns_in(area.width, area.height, machine->program);
    const int width = smaller(area.width / columns, ROOM_FOR_DEEP_INDENTS);
    const int slots = columns * area.height;
    const int indent_step = width >= WIDE_COLUMN ? 2 : 1;
    /* A listing that does not fit keeps its last slot, to say how much of it is left out. */
    const LineChoice shown =
        listing_page(machine, slots >= indents.count ? slots : slots - 1, scene->listing_page);
    int slot = 0;
    for (int line = 1; line <= indents.count; line++) {
        if (!shown.has[line]) {
            continue;
        }
        const Area row = area_part(area, slot / area.height * width, slot % area.height, width, 1);
        const Line *code = &machine->program->lines[line];
        draw_line(row, machine, line, indent_step * indents.indent[line],
                  width < SNUG_COLUMN ? tightened(code) : text_of("%s", code->text));
        if (line > 1 && !shown.has[line - 1]) {
            const bool is_current = line == machine->line; /* then > is where ⋮ would go */
            area_text(row, is_current ? NUMBER_WIDTH - 1 : 0, 0, ROLE_FAINT, "⋮");
        }
        slot++;
    }
    if (shown.count < indents.count) {
        area_text(area, slot / area.height * width, slot % area.height, ROLE_FAINT,
                  text_of("↓ %d more lines", indents.count - shown.count).chars);
    }
}

void pane_listing_add_columns(Frame *frame, Rect rect, Scene *scene, int page) {
    scene->listing_page = page;
    frame_add_pane(frame, rect, draw_columns, scene);
}

void pane_line(Area area, const Scene *scene) {
    const Machine *machine = &scene->machine;
    const Line *line = machine_line(machine);
    const char *outcome = machine->outcome ? ": yes" : ": no";
    int x = area_text(
        area, 0, 0, ROLE_SELECTED,
        text_of(">%2d %s%s ", machine->line, line->text, line_is_test(line) ? outcome : "").chars);
    /* The variables that the line has changed come first, as the row may have no room for all. */
    for (int changed = 1; changed >= 0; changed--) {
        for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
            const Text text = notation_changing_variable(machine, variable, "=", true);
            if (text.length == 0 || machine_variable_changed(machine, variable) != changed) {
                continue;
            }
            if (x + area_measure(area, text.chars) + area_measure(area, "  …") > area.width) {
                area_text(area, x + 1, 0, ROLE_FAINT, "…");
                return;
            }
            x = area_text(area, x + 1, 0, ROLE_PLAIN, text.chars) + 1;
        }
    }
}
