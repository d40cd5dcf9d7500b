#include "ui/body.h"
#include "ui/layout.h"
#include "ui/legend.h"
#include "ui/pane_emitted.h"
#include "ui/pane_listing.h"
#include "ui/pane_numbers.h"
#include "ui/pane_stack.h"
#include "ui/pane_tree.h"

enum {
    SIDE_WIDTH = 34,
    WIDE_SIDE = 40,
    WIDE_SCREEN = 110,
    SMALL_TREE_WIDTH = 43,
    NARROWEST_SIDE = 15,
    ROOMY_BODY = 15,
    CORNER_WIDTH = 24,
    CORNER_ROWS_LEAST = 3,
    EMITTED_ROWS = 6,
    EMITTED_ROWS_LEAST = 4,
    LISTING_ROWS_LEAST = 8,
};

Area body_take_side(Area *area, int width) {
    const Area side = area_part(*area, area->width - width + 1, 0, width, area->height);
    area->width -= width;
    for (int y = 0; y < area->height; y++) {
        area_text((Area){area->canvas, side.x - 1, side.y, 1, side.height}, 0, y, ROLE_FAINT, "│");
    }
    return side;
}

Area body_take_stack(Area *area, TreePane *pane, const Viewer *viewer) {
    const Cut whole = cut_whole(machine_n(&viewer->machine), viewer->view.tree);
    int rows = area->height >= ROOMY_BODY ? STACK_ROWS : STACK_ROWS_LEAST;
    if (figure_fits(&pane->figure, &whole, area->width, area->height - STACK_ROWS_LEAST)) {
        rows = smaller(STACK_ROWS, area->height - pane->figure.height);
    }
    const Area stack = area_inset(area_rows(*area, area->height - rows, rows));
    area->height -= rows;
    return stack;
}

/* Both trees lean to the left, which often leaves their lower right corner free. */
static Area free_corner(Area tree, const TreePane *pane) {
    const Point origin = pane_tree_origin(&pane->figure, tree);
    for (int rows = EMITTED_ROWS; pane->whole && rows >= CORNER_ROWS_LEAST; rows--) {
        const Point corner = {tree.width - CORNER_WIDTH - 1, tree.height - rows};
        if (layout_corner_is_free(&pane->figure,
                                  (Point){corner.x - origin.x, corner.y - origin.y})) {
            return area_part(tree, corner.x, corner.y, CORNER_WIDTH, rows);
        }
    }
    return area_rows(tree, 0, 0);
}

static int numbers_rows(const Machine *machine, Area side) {
    return pane_variables_rows(machine, side.width - 1) + COUNTER_ROWS;
}

static void draw_side(Frame *frame, Area side, const Machine *machine, bool with_emitted) {
    const int numbers = numbers_rows(machine, side);
    const int all_lines = pane_listing_rows(machine->program);
    int listing = side.height - numbers;
    if (with_emitted && listing >= 2 * EMITTED_ROWS_LEAST) {
        listing -= clamped(listing - LISTING_ROWS_LEAST, EMITTED_ROWS_LEAST, EMITTED_ROWS + 1);
    }
    listing = smaller(listing, all_lines);
    pane_listing_draw(frame, area_rows(side, 0, listing), machine);
    const Area below = area_part(side, 1, listing, side.width, side.height);
    area_repeat(side, 0, listing, side.width, ROLE_FAINT, "─");
    pane_variables_draw(area_rows(below, 0, numbers - COUNTER_ROWS), machine);
    pane_counters_draw(area_rows(below, numbers - COUNTER_ROWS, COUNTER_ROWS), machine);
    if (with_emitted && below.height - numbers >= EMITTED_ROWS_LEAST) {
        const int gap = below.height - numbers > EMITTED_ROWS ? 1 : 0;
        pane_emitted_draw(area_rows(below, numbers + gap, below.height), machine);
    }
}

/* For a projector with a large font: one line of the listing, and the numbers. */
static void draw_narrow_side(Area whole, const Machine *machine, const Legend *legend) {
    enum { LINE_ROWS = 2 };
    const Area side = area_part(whole, 1, 0, whole.width, whole.height);
    if (machine->line > 0) {
        area_paragraph(area_rows(side, 0, LINE_ROWS), 0, ROLE_PLAIN,
                       text_of("%d: %s", machine->line, machine_line(machine)->text).chars);
    }
    const int variables = larger(2, pane_variables_rows(machine, side.width));
    pane_variables_draw(area_rows(side, LINE_ROWS, variables), machine);
    int y = LINE_ROWS + variables;
    pane_counters_draw(area_rows(side, y, COUNTER_ROWS + 1), machine);
    y += COUNTER_ROWS + 1;
    for (int i = 0; i < legend->count; i++) {
        const LegendEntry *entry = &legend->entries[i];
        area_text(whole, 1 - area_measure(side, entry->glyph) / 2, y + i, entry->role,
                  entry->glyph);
        area_text(whole, 4, y + i, ROLE_PLAIN, entry->meaning);
    }
}

static int side_width(const Viewer *viewer, int width) {
    if (viewer->view.focus || width - SMALL_TREE_WIDTH < NARROWEST_SIDE) {
        return 0;
    }
    if (width < FULL_WIDTH) {
        return smaller(width - SMALL_TREE_WIDTH, CORNER_WIDTH);
    }
    return width >= WIDE_SCREEN ? WIDE_SIDE : SIDE_WIDTH;
}

void body_walk(Frame *frame, Area area, const Viewer *viewer, bool own_legend) {
    const bool no_stack = view_hides_stack(&viewer->view);
    Program unstacked;
    const Machine shown =
        no_stack ? position_without_stack(&viewer->machine, &unstacked) : viewer->machine;
    const Machine *machine = &shown;
    TreePane *pane = &frame->trees[0];
    const int width = side_width(viewer, area.width);
    const Area side = width > 0 ? body_take_side(&area, width) : area_rows(area, 0, 0);
    (no_stack ? pane_sum_draw : pane_stack_draw)(body_take_stack(&area, pane, viewer), machine);
    pane_tree_prepare(pane, viewer, machine, area.width, area.height);
    pane_tree_draw(frame, area, pane, viewer, machine);

    const bool full_side = width >= SIDE_WIDTH;
    const int all_rows =
        pane_listing_rows(machine->program) + numbers_rows(machine, side) + EMITTED_ROWS + 1;
    const Area corner = free_corner(area, pane);
    const bool in_corner = corner.height > 0 && !(full_side && side.height >= all_rows);
    if (in_corner) {
        pane_emitted_draw(corner, machine);
    }
    if (full_side) {
        draw_side(frame, side, machine, !in_corner);
    } else if (width > 0) {
        const Legend legend = own_legend ? legend_for(&viewer->view, &pane->figure) : (Legend){0};
        draw_narrow_side(side, machine, &legend);
    }
}
