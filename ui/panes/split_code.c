#include "ui/panes/split_code.h"

#include "ui/panes/numbers.h"
#include "ui/panes/recursion.h"
#include "ui/panes/stack.h"
#include "ui/panes/sum.h"

enum { GAP = 2, WIDEST_VIEW = 120, LEAST_SIDE = 45, WIDE_BAND = 56 };

/* In these rows a sum has its parts and their origins, and an array its cells and pointers. */
enum { FEWEST_SUM_ROWS = 2, FEWEST_ARRAY_ROWS = 3 };

static bool has_recursion(const Scene *scene) {
    return scene->machine.program->ratio == 1;
}

/* The stack's width with a blank; 0 where the array is the stack. */
static int stack_column(const Scene *scene) {
    return scene_shows_array(scene) ? 0 : pane_stack_width(&scene->machine) + 1;
}

/* The stack stands at the foot of the column, as tall as it needs. */
static Rect stack_in(Rect column, const Scene *scene) {
    const int rows = smaller(pane_stack_least_rows(&scene->machine), column.height);
    return rect_part(column, 0, column.height - rows, stack_column(scene) - 1, rows);
}

static int fewest_sum_rows(const Scene *scene) {
    return scene_shows_array(scene) ? FEWEST_ARRAY_ROWS : FEWEST_SUM_ROWS;
}

/*
 * In a wide band the variables stand beside the sum, and are no taller than it must be. In a narrow
 * one they stand under it, and the sum has the whole width.
 */
static int sum_width(const Scene *scene, int width) {
    if (width < WIDE_BAND) {
        return width;
    }
    int sum = smaller(pane_sum_width_with_total(scene), width * 3 / 5);
    while (sum > width / 3 && pane_changing_variables_rows(&scene->machine, width - sum - GAP) >
                                  fewest_sum_rows(scene)) {
        sum--;
    }
    return sum;
}

static int band_rows(const Scene *scene, int width, int sum_rows) {
    const int sum = sum_width(scene, width);
    return sum < width
               ? larger(sum_rows, pane_changing_variables_rows(&scene->machine, width - sum - GAP))
               : sum_rows + pane_changing_variables_rows(&scene->machine, width);
}

static int usual_sum_rows(const Scene *scene) {
    return scene_shows_array(scene) ? SUM_ROWS_SNUG : SUM_ROWS_LEAST;
}

static void fill_band(CodeSplit *split, Rect band, const Scene *scene) {
    const int sum = sum_width(scene, band.width);
    const int x = sum < band.width ? sum + GAP : 0;
    const int rows = pane_changing_variables_rows(&scene->machine, band.width - x);
    const int sum_rows = smaller(usual_sum_rows(scene), x > 0 ? band.height : band.height - rows);
    const int y = x > 0 ? larger(0, smaller(sum_rows / 3, band.height - rows)) : sum_rows;
    split->sum = rect_part(band, 0, 0, sum, sum_rows);
    split->variables = rect_part(band, x, y, band.width, rows);
}

static bool put_beside(CodeSplit *split, Rect body, const Scene *scene) {
    const bool ascii = scene->viewer->ascii;
    const Point room = {body.width - LEAST_SIDE, body.height};
    if (!listing_lay_out_whole(&split->lines, scene->machine.program, room, 1, ascii)) {
        return false;
    }
    split->listing = rect_part(body, 0, 0, split->lines.places[1].width, split->lines.rows);
    Rect side = rect_inset(rect_part(body, split->listing.width, 0, body.width, body.height));
    if (has_recursion(scene)) {
        split->recursion = rect_rows(side, 0, pane_recursion_rows(side.width, ascii));
        side = rect_rows(side, split->recursion.height + 1, side.height);
    }
    const Rect rest = rect_part(side, stack_column(scene) + 1, 0, side.width, side.height);
    const int rows = band_rows(scene, rest.width, usual_sum_rows(scene));
    const int foot = smaller(larger(rows, pane_stack_least_rows(&scene->machine)), side.height);
    const int top = scene_shows_array(scene) ? 0 : larger(0, foot - rows);
    split->stack = stack_in(rect_rows(side, 0, foot), scene);
    fill_band(split, rect_rows(rest, top, rows), scene);
    return true;
}

static void put_above(CodeSplit *split, Rect body, const Scene *scene) {
    const bool ascii = scene->viewer->ascii;
    const Rect main = rect_part(body, 0, 0, body.width - stack_column(scene), body.height);
    const Rect inside = rect_inset(main);
    const int least = band_rows(scene, inside.width, fewest_sum_rows(scene));
    const int usual = band_rows(scene, inside.width, usual_sum_rows(scene));
    const Point room = {main.width, larger(1, body.height - least - has_recursion(scene))};
    if (!listing_lay_out_whole(&split->lines, scene->machine.program, room, MOST_LINES, ascii)) {
        split->lines = listing_around(&scene->machine, room);
    }
    int y = split->lines.rows;
    split->listing = rect_rows(main, 0, y);
    if (has_recursion(scene)) {
        const int whole = 1 + pane_recursion_rows(inside.width, ascii);
        const bool fits = y + whole + usual <= body.height;
        split->recursion = rect_rows(inside, fits ? y + 1 : y, fits ? whole - 1 : 1);
        y += fits ? whole : 1;
    }
    y += y + least + 1 < body.height ? 1 : 0;
    const int foot = smaller(y + usual, body.height);
    fill_band(split, rect_rows(inside, y, usual), scene);
    split->stack = stack_in(rect_part(body, main.width + 1, 0, body.width, foot), scene);
}

CodeSplit split_code(Rect body, const Scene *scene) {
    CodeSplit split = {0};
    body = rect_part(body, (body.width - WIDEST_VIEW) / 2, 0, WIDEST_VIEW, body.height);
    if (!put_beside(&split, body, scene)) {
        put_above(&split, body, scene);
    }
    return split;
}
