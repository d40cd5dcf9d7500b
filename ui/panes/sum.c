#include "ui/panes/sum.h"

#include <string.h>

#include "tree/count.h"
#include "ui/panes/parts.h"

enum { CELL = 3, ROOMY_CELL = 5, FEWEST_CELLS = 3, LEAST_WIDTH = 23, PLAIN_ROWS = 4 };

static int cell_count(const Machine *machine) {
    return larger(machine_n(machine), FEWEST_CELLS);
}

int pane_sum_width(const Scene *scene, bool roomy) {
    const int cells = cell_count(&scene->machine);
    if (scene_shows_array(scene)) {
        /* Only the first n - 9 cells can hold two digits, which widen a cell that is not roomy. */
        const int snug = cells * (1 + CELL) + larger(cells - 9, 0);
        return larger(LEAST_WIDTH, (roomy ? cells * (1 + ROOMY_CELL) : snug) + 1);
    }
    return larger(LEAST_WIDTH,
                  roomy ? cells * (1 + ROOMY_CELL) + (int)strlen("= 9") : cells * (1 + CELL) - 1);
}

int pane_sum_width_with_total(const Scene *scene) {
    const int total = (int)strlen(" + 1 to split") - (1 + CELL); /* in place of the last cell */
    return pane_sum_width(scene, false) + (scene_shows_array(scene) ? 0 : total);
}

int pane_sum_rows(const Scene *scene) {
    return scene_shows_array(scene) ? SUM_ROWS : PLAIN_ROWS;
}

static bool is_emitted(const Machine *machine, const Parts *parts) {
    return parts_sum(parts) == machine_n(machine) &&
           machine->count[COUNT_EMITTED] > machine_current(machine).leaves_before;
}

/* Returns the " = 6" that follows a sum only once it has been emitted. */
static Text total_of(const Machine *machine) {
    return text_of(" = %d", machine_n(machine));
}

static void draw_heading(Area area, const Machine *machine, bool emitted, bool array) {
    if (!emitted) {
        area_text(area, 0, 0, ROLE_PLAIN, array ? "Array a  ( ) not in use" : "The sum so far");
        return;
    }
    const Text rank = text_of("Sum %s", text_grouped(machine->count[COUNT_EMITTED]).chars);
    const Text total = text_of(" of %s", text_grouped(count_partitions(machine_n(machine))).chars);
    const char *where = " in array a";
    int x = area_text(area, 0, 0, ROLE_STRONG, (int)rank.length <= area.width ? rank.chars : "Sum");
    if (x + area_measure(area, total.chars) > area.width) {
        return;
    }
    x = area_text(area, x, 0, ROLE_STRONG, total.chars);
    if (array && x + area_measure(area, where) <= area.width) {
        area_text(area, x, 0, ROLE_PLAIN, where);
    }
}

/* Draws the parts with + between them, and returns the column after the last. */
static int draw_added(Area area, int y, Parts *parts, bool large) {
    const int width = parts_fit(parts, area.width, large ? ROOMY_CELL : CELL);
    area_text(area, 0, y, ROLE_STACK, parts->cut ? "…" : "");
    for (const Part *part = parts->at; part < parts->at + parts->count; part++) {
        area_text(area, part->x - 1, y, ROLE_PLAIN, part->x > 0 ? "+" : "");
        part_draw(area, y, part);
        if (large) {
            area_repeat(area, part->x, y - 1, part->width, part_role(part), " ");
            area_repeat(area, part->x, y + 1, part->width, part_role(part), " ");
        }
    }
    return width;
}

static void draw_sum(Area area, const Scene *scene) {
    const Machine *machine = &scene->machine;
    const bool large = area.height >= SUM_ROWS && area.width >= pane_sum_width(scene, true);
    const int padding = large ? 1 : 0; /* the rows of a cell above its number, and below */
    const int y = area.height >= PLAIN_ROWS ? 2 + padding : area.height / 3;
    Parts parts;
    parts_on_path(&parts, machine);
    const int rest = machine_n(machine) - parts_sum(&parts);
    const bool emitted = is_emitted(machine, &parts);
    const bool only_leaf_is_unstacked = rest == 0 && parts.count == machine->depth + 1;
    Text tail = emitted ? total_of(machine) : text_of(" not yet emitted");
    if (rest > 0) {
        tail = text_of("%s%d to split", parts.count > 0 ? " + " : "", rest);
    }
    const int kept_free = scene->on_paper ? smaller((int)tail.length, area.width / 2) : 0;
    const int end =
        draw_added(area_part(area, 0, 0, area.width - kept_free, area.height), y, &parts, large);
    const bool tail_fits = end + (int)tail.length <= area.width;
    if (tail_fits) {
        area_text(area, end, y, emitted ? ROLE_STRONG : ROLE_FAINT, tail.chars);
    }
    if (y > 0 && rest > 0 && !tail_fits) {
        area_text(area, 0, 0, ROLE_PLAIN, text_of("So far, with %d to split", rest).chars);
    } else if (y > 0) {
        draw_heading(area, machine, emitted, false);
    }
    if (!scene->hides_algorithm) {
        parts_draw_origins(area_rows(area, y + 1 + padding, 1), 0, &parts,
                           only_leaf_is_unstacked ? "leaf" : "no push");
    }
}

/* The glyphs of one row of the array's grid. */
typedef struct {
    const char *left, *line, *between, *right;
} Border;

static void draw_border(Area area, int y, const Parts *parts, Border border) {
    for (const Part *part = parts->at; part < parts->at + parts->count; part++) {
        area_text(area, part->x, y, ROLE_FAINT, part == parts->at ? border.left : border.between);
        area_repeat(area, part->x + 1, y, part->width, ROLE_FAINT, border.line);
        area_text(area, part->x + 1 + part->width, y, ROLE_FAINT, border.right);
    }
}

/* Returns the column after the array's right border, and after any ellipsis there. */
static int lay_out_array(Parts *parts, const Scene *scene, int width) {
    width -= scene->on_paper ? (int)total_of(&scene->machine).length : 0;
    parts_in_array(parts, &scene->machine, cell_count(&scene->machine));
    return 2 +
           parts_fit(parts, width - 2, width >= pane_sum_width(scene, true) ? ROOMY_CELL : CELL);
}

static int array_heading_rows(int height) {
    return height > SUM_ROWS_LEAST ? 1 : 0;
}

void pane_sum_add_hits(Frame *frame, Rect rect, const Scene *scene) {
    const int top = array_heading_rows(rect.height);
    Parts parts;
    lay_out_array(&parts, scene, rect.width);
    for (const Part *part = parts.at; part < parts.at + parts.count; part++) {
        if (part->copies == 1) {
            frame_add_hit(frame, rect, (Rect){1 + part->x, top, part->width, rect.height}, HIT_CELL,
                          (uint64_t)part->index);
        }
    }
}

/* "3"; for a run of cells "3…7", or "3…" where that is too wide. */
static Text index_text(Area area, const Part *part) {
    if (part->copies == 1) {
        return text_of("%d", part->index);
    }
    const Text range = text_of("%d…%d", part->index, part->index + part->copies - 1);
    return area_measure(area, range.chars) <= part->width ? range : text_of("%d…", part->index);
}

/* With few rows, the numbers and then the pointers move into the borders. */
static void draw_array(Area area, const Scene *scene) {
    const Machine *machine = &scene->machine;
    const int heading_rows = array_heading_rows(area.height);
    const int index_row = heading_rows;
    const int top = area.height >= SUM_ROWS ? index_row + 1 : index_row;
    const int bottom = top + 2;
    const int pointer_row = area.height >= SUM_ROWS_SNUG ? bottom + 1 : bottom;
    const Area inside = area_part(area, 1, 0, area.width, area.height);
    Parts parts;
    parts_in_array(&parts, machine, 0);
    const bool emitted = is_emitted(machine, &parts);
    if (heading_rows > 0) {
        draw_heading(area, machine, emitted, true);
    }
    const int end = lay_out_array(&parts, scene, area.width);
    if (emitted && scene->on_paper) {
        area_text(area, end, top + 1, ROLE_STRONG, total_of(machine).chars);
    }
    draw_border(area, top, &parts, (Border){"┌", "─", "┬", "┐"});
    draw_border(area, top + 1, &parts, (Border){"│", " ", "│", "│"});
    draw_border(area, bottom, &parts, (Border){"└", "─", "┴", "┘"});
    area_text(area, 0, top + 1, ROLE_STACK, parts.cut ? "…" : "");
    const Part *last = &parts.at[parts.count - 1];
    area_text(inside, last->x + last->width + 1, top + 1, ROLE_FAINT, parts.cut_short ? "…" : "");
    for (const Part *part = parts.at; part < parts.at + parts.count; part++) {
        const Area column = area_part(inside, part->x, 0, part->width, area.height);
        area_text_centred(column, index_row, ROLE_FAINT, index_text(area, part).chars);
        part_draw(inside, top + 1, part);
        if (part->pointer) {
            area_text_centred(column, pointer_row, ROLE_STRONG,
                              text_of("↑%c", part->pointer).chars);
        }
    }
    parts_draw_origins(area_rows(area, pointer_row + 1, 1), 1, &parts, "no push");
}

void pane_sum(Area area, const Scene *scene) {
    if (scene_shows_array(scene)) {
        draw_array(area, scene);
    } else {
        draw_sum(area, scene);
    }
}

void pane_sum_add(Frame *frame, Rect rect, const Scene *scene) {
    frame_add_pane(frame, rect, pane_sum, scene);
    if (scene_shows_array(scene) && rect.height > 0) {
        legend_add_stale_cell(&frame->scenes[0].legend);
    }
}

void pane_sum_row(Area area, const Scene *scene) {
    Parts parts;
    parts_on_path(&parts, &scene->machine);
    draw_added(area, 0, &parts, false);
}
