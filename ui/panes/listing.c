#include "ui/panes/listing.h"

#include <string.h>

#include "ui/words/notation.h"

/* A long line gives up blanks and small words, and last of all its end, but never its indent. */
static Text squeezed(Area area, int room, Text text) {
    static const char *const savings[][2] = {
        {" ← ", "←"}, {", ", ","}, {" a ", " "}, {" of (", "("}};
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

/* A listing that fades its idle lines must fade no other. */
static Role role_of_line(const Scene *scene, int line) {
    const Machine *machine = &scene->machine;
    if (line == machine->line) {
        return ROLE_SELECTED;
    }
    const bool is_faded = scene->listing.fades ? scene->listing.idle & line_set_of(line)
                                               : machine->program->lines[line].operation == OP_END;
    return is_faded ? ROLE_FAINT : ROLE_PLAIN;
}

/* A loop's name follows its `end`. An ending is amber, as its parts need no push. */
static void draw_remark(Area row, int x, const Scene *scene, int line, Role role) {
    const Program *program = scene->machine.program;
    const Text remark = listing_remark(program, line, scene->listing.remarks);
    const bool is_name = program->lines[line].operation == OP_END;
    const int gap = !is_name && x + 2 + area_measure(row, remark.chars) < row.width ? 2 : 1;
    const Role own_role = is_name ? ROLE_STRONG : ROLE_DIRECT;
    area_text(row, x + gap, 0, role == ROLE_PLAIN ? own_role : role, remark.chars);
}

static void draw_line(Area row, const Scene *scene, int line) {
    const Machine *machine = &scene->machine;
    const ListingLayout *layout = &scene->listing;
    const Line *code = &machine->program->lines[line];
    const Role role = role_of_line(scene, line);
    if (role == ROLE_SELECTED) {
        area_repeat(row, 0, 0, row.width, role, " ");
        area_text(row, 0, 0, role, text_of(">%2d", line).chars);
    } else if (role == ROLE_FAINT && layout->fades) {
        area_text(row, line < 10 ? 1 : 0, 0, role, text_of("(%d)", line).chars);
    } else {
        area_text(row, 0, 0, ROLE_FAINT, text_of("%3d", line).chars);
    }
    const int x = LINE_NUMBER_WIDTH + layout->indent_step * program_indent(machine->program, line);
    const Text text = layout->is_tight ? tightened(code) : text_of("%s", code->text);
    const int end = area_text(row, x, 0, role, squeezed(row, row.width - x, text).chars);
    draw_remark(row, end, scene, line, role);
    const char *outcome = machine->outcome ? " yes" : " no";
    if (role == ROLE_SELECTED && line_is_test(code) && end + (int)strlen(" yes") <= row.width) {
        const int flush_right = row.width - (int)strlen(outcome);
        area_text(row, larger(end, flush_right - 1), 0, role, outcome);
    }
}

static Area place_in(Area area, Rect place) {
    return area_part(area, place.x, place.y, place.width, place.height);
}

/* A ⋮ stands before each line that follows a gap, and the last place counts what is left out. */
static void draw_gaps(Area area, const Scene *scene) {
    const ListingLayout *layout = &scene->listing;
    int left_out = 0;
    for (int line = 1; line <= scene->machine.program->line_count; line++) {
        const Rect place = layout->places[line];
        if (place.width == 0) {
            left_out++;
        } else if (line > 1 && layout->places[line - 1].width == 0) {
            const bool has_a_mark = !area_is_blank(area, place.x, place.y);
            area_text(place_in(area, place), has_a_mark ? LINE_NUMBER_WIDTH - 1 : 0, 0, ROLE_FAINT,
                      "⋮");
        }
    }
    area_text(place_in(area, layout->count_place), 0, 0, ROLE_FAINT,
              text_of("%s %d more lines", layout->count_sign, left_out).chars);
}

/* Each arrow stands on the nearest row that has no > in its place. */
static void draw_arrows(Area area, const Scene *scene) {
    const Rect *places = scene->listing.places;
    const int last = area.height - 1;
    if (places[1].width == 0) {
        area_text(area, 0, area_is_blank(area, 0, 0) ? 0 : 1, ROLE_FAINT, "↑");
    }
    if (places[scene->machine.program->line_count].width == 0) {
        area_text(area, 0, area_is_blank(area, 0, last) ? last : last - 1, ROLE_FAINT, "↓");
    }
}

void pane_listing(Area area, const Scene *scene) {
    for (int line = 1; line <= scene->machine.program->line_count; line++) {
        if (scene->listing.places[line].width > 0) {
            draw_line(place_in(area, scene->listing.places[line]), scene, line);
        }
    }
    if (scene->listing.count_place.width > 0) {
        draw_gaps(area, scene);
    } else {
        draw_arrows(area, scene);
    }
}

void pane_listing_add(Frame *frame, Rect rect, const Scene *scene) {
    frame_add_pane(frame, rect, pane_listing, scene);
    /* A click moves the viewer's own run, which a rival's lines are no part of. */
    if (scene != &frame->scenes[0]) {
        return;
    }
    for (int line = 1; line <= scene->machine.program->line_count; line++) {
        frame_add_hit(frame, rect, scene->listing.places[line], HIT_LINE, (uint64_t)line);
    }
}

void pane_listing_add_scrolled(Frame *frame, Rect rect, Scene *scene) {
    if (rect.width > 0 && rect.height > 0) {
        scene->listing = listing_scrolled(&scene->machine, (Point){rect.width, rect.height});
        pane_listing_add(frame, rect, scene);
    }
}

/* Returns the column after the line. */
static int draw_running_line(Area area, const Machine *machine) {
    const Line *line = machine_line(machine);
    const char *outcome = machine->outcome ? ": yes" : ": no";
    const Text text =
        text_of(">%2d %s%s", machine->line, line->text, line_is_test(line) ? outcome : "");
    return area_text(area, 0, 0, ROLE_SELECTED,
                     text_of("%s ", squeezed(area, area.width - 1, text).chars).chars);
}

void pane_line_alone(Area area, const Scene *scene) {
    draw_running_line(area, &scene->machine);
}

/* Returns the variable if it has a value, and the line has or has not changed it. */
static Text variable_if(const Machine *machine, Variable variable, bool changed) {
    return machine_variable_changed(machine, variable) == changed
               ? notation_changing_variable(machine, variable, "=", true)
               : (Text){0};
}

/* x and y would be taken for the current node, so they come with their note or not at all. */
static Text unchanged_x_and_y(const Machine *machine) {
    const Text pair = text_trimmed(text_of("%s  %s", variable_if(machine, VAR_X, false).chars,
                                           variable_if(machine, VAR_Y, false).chars)
                                       .chars);
    return text_trimmed(
        text_of("%s  %s", pair.chars, notation_what_x_and_y_hold(machine).chars).chars);
}

void pane_line(Area area, const Scene *scene) {
    const Machine *machine = &scene->machine;
    /* The variables that the line has changed come first, as the row may have no room for all. */
    Text items[2 * VAR_COUNT];
    int count = 0;
    for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
        items[count++] = variable_if(machine, variable, true);
    }
    items[count++] = unchanged_x_and_y(machine);
    for (Variable variable = VAR_Y + 1; variable < VAR_COUNT; variable++) {
        items[count++] = variable_if(machine, variable, false);
    }
    int x = draw_running_line(area, machine);
    for (const Text *item = items; item < items + count; item++) {
        if (item->length == 0) {
            continue;
        }
        if (x + area_measure(area, item->chars) + area_measure(area, "  …") > area.width) {
            area_text(area, x + 1, 0, ROLE_FAINT, "…");
            return;
        }
        x = area_text(area, x + 1, 0, ROLE_PLAIN, item->chars) + 1;
    }
}
