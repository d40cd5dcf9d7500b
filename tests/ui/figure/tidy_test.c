#include "tests/support/check.h"
#include "tree/count.h"
#include "ui/base/random.h"
#include "ui/figure/draw.h"
#include "ui/figure/pager.h"
#include "ui/figure/tidy.h"

static uint32_t glyph_at(const Canvas *canvas, int x, int y) {
    return canvas_cell(canvas, x, y)->glyph;
}

static bool is_line(uint32_t glyph) {
    return glyph >= U'─' && glyph <= U'╿';
}

/* An unbroken line runs from under the parent to above the child, and no other parent's joins it.
 */
static void assert_joined(const Canvas *canvas, const Figure *figure, const FigureNode *node) {
    const FigureNode *parent = &figure->nodes[node->parent];
    const int y = figure->pitch * parent->level + 1;
    for (int stem = y + 1; stem < figure->pitch * node->level; stem++) {
        cr_assert(is_line(glyph_at(canvas, node->column, stem)));
    }
    const int left = smaller(node->column, parent->column);
    const int right = larger(node->column, parent->column);
    for (int x = left; x <= right; x++) {
        cr_assert(is_line(glyph_at(canvas, x, y)), "n = %d: a node is loose", figure->n);
    }
    cr_assert_neq(glyph_at(canvas, node->column, y), U'─');
    if (node == parent + 1) {
        cr_assert_eq(glyph_at(canvas, left - 1, y), ' ');
    }
    if (node->next_sibling == NO_NODE) {
        cr_assert_eq(glyph_at(canvas, right + 1, y), ' ');
    }
    if (figure->tree == TREE_BINARY) {
        cr_assert(node == parent + 1 ? node->column < parent->column
                                     : node->column > parent->column);
    }
}

static void assert_drawn_cleanly(const Figure *figure) {
    Canvas canvas = {0};
    int row_ends[FIGURE_MAX_LEVELS] = {0};
    figure_draw(canvas_reset(&canvas, figure->width, figure->height, false), figure, (Point){0, 0});
    for (int i = 0; i < figure->count; i++) {
        const FigureNode *node = &figure->nodes[i];
        const Rect place = tidy_label_rect(figure, node);
        char label[LABEL_CHARS];
        figure_label(node, label);
        cr_assert_gt(place.x, row_ends[node->level], "n = %d: labels touch", figure->n);
        row_ends[node->level] = place.x + place.width;
        cr_assert_lt(row_ends[node->level], figure->width);
        for (int x = 0; x < place.width; x++) {
            cr_assert_eq(glyph_at(&canvas, place.x + x, place.y), (uint32_t)label[x]);
        }
        if (i > 0) {
            assert_joined(&canvas, figure, node);
        }
    }
    canvas_free(&canvas);
}

Test(layout, no_whole_tree_has_an_overlap_or_a_loose_node) {
    Figure figure = {0};
    for (TreeKind tree = TREE_BINARY; tree <= TREE_ORDERED; tree++) {
        for (int n = 1; n <= 20; n++) {
            const Cut whole = cut_whole(n, tree, USUAL_SPACING);
            figure_build(&figure, &whole, NULL, 0);
            cr_assert_eq((uint64_t)figure.count, 2 * count_partitions(n) - (tree == TREE_BINARY));
            assert_drawn_cleanly(&figure);
            tidy_spread(&figure, 2 * figure.width, 2 * figure.height);
            assert_drawn_cleanly(&figure);
        }
    }
    figure_free(&figure);
}

static void assert_good_fold(Pager *pager, Figure *figure, PageRoom pane, uint64_t stop) {
    const Cut cut = pager_page(pager, figure, pane, stop);
    figure_build(figure, &cut, NULL, 0);
    cr_assert(figure->width <= pane.width && figure->height <= pane.height, "n = %d", pane.n);
    assert_drawn_cleanly(figure);
    uint64_t leaves = 0;
    bool shows_stop = false;
    for (int i = 0; i < figure->count; i++) {
        const FigureNode *node = &figure->nodes[i];
        leaves += node->folded ? node->folded : node_is_leaf(node->node);
        shows_stop |=
            !node->folded && (node_arrival(node->node) == stop || node_return(node->node) == stop);
    }
    cr_assert(shows_stop, "n = %d: stop %" PRIu64 " is hidden", pane.n, stop);
    cr_assert_eq(leaves, node_leaves(cut.top, pane.tree));
}

Test(layout, a_fold_fits_shows_the_current_node_and_accounts_for_every_leaf) {
    static Pager pager;
    Figure figure = {0};
    Random random = {3};
    for (TreeKind tree = TREE_BINARY; tree <= TREE_ORDERED; tree++) {
        for (int n = 7; n <= 15; n++) {
            for (uint64_t stop = 1; stop <= 3 * count_partitions(n) - 2; stop++) {
                assert_good_fold(&pager, &figure, (PageRoom){n, tree, 49, 12, USUAL_SPACING}, stop);
            }
        }
        for (int n = 20; n <= TREE_MAX_N; n += 10) {
            const uint64_t stop = 1 + random_below(&random, 3 * count_partitions(n) - 2);
            assert_good_fold(&pager, &figure, (PageRoom){n, tree, 49, 12, USUAL_SPACING}, stop);
        }
    }
    figure_free(&figure);
}

Test(layout, a_tree_is_said_to_fit_just_if_it_does_when_it_is_built) {
    Figure whole = {0};
    Figure trial = {0};
    for (int i = 0; i < 2 * 9; i++) {
        const Cut cut = cut_whole(1 + i / 2, i % 2 ? TREE_ORDERED : TREE_BINARY, USUAL_SPACING);
        figure_build(&whole, &cut, NULL, 0);
        for (int width = 1; width <= whole.width + 1; width++) {
            for (int height = 1; height <= whole.height + 1; height++) {
                cr_assert_eq(figure_fits(&trial, &cut, width, height),
                             whole.width <= width && whole.height <= height);
            }
        }
    }
    figure_free(&whole);
    figure_free(&trial);
}

Test(layout, a_fold_that_is_set_again_changes_in_place_and_the_oldest_makes_room) {
    Folds folds = {0};
    for (uint64_t id = 1; id <= MAX_FOLDS + 1; id++) {
        folds_set(&folds, id, true);
    }
    folds_set(&folds, 5, false);
    cr_assert_eq(folds.count, MAX_FOLDS);
    for (int i = 0; i < MAX_FOLDS; i++) {
        cr_assert(folds.items[i].id == (uint64_t)i + 2 && folds.items[i].open == (i + 2 != 5));
    }
}

Test(layout, the_fold_changes_seldom_as_the_walk_goes_on) {
    static Pager pager;
    Figure figure = {0};
    for (TreeKind tree = TREE_BINARY; tree <= TREE_ORDERED; tree++) {
        for (int n = 8; n <= 15; n++) {
            uint64_t folds = 0;
            Cut last = {0};
            for (uint64_t stop = 1; stop <= 3 * count_partitions(n) - 2; stop++) {
                const Cut cut =
                    pager_page(&pager, &figure, (PageRoom){n, tree, 49, 12, USUAL_SPACING}, stop);
                folds += cut.first != last.first || cut.last != last.last;
                last = cut;
            }
            cr_assert_leq(4 * folds, count_partitions(n), "n = %d: %" PRIu64 " folds", n, folds);
        }
    }
    figure_free(&figure);
}
