#include "ui/export/sheet.h"

#include <inttypes.h>

#include "tree/count.h"
#include "ui/figure/legend.h"
#include "ui/figure/pager.h"
#include "ui/words/notation.h"

void sheet_begin(const Worksheet *sheet, Text title) {
    paper_begin_sheet(sheet->paper, title, false);
    paper_say(sheet->paper, text_of("Algorithm %d: %s.%s", sheet->algorithm,
                                    notation_rule(program_get(sheet->algorithm), TREE_BINARY).chars,
                                    sheet->answers ? "" : "    Name: __________________________"));
}

/* Another room or spacing would cut the tree into other pages, and the keys would no longer fit
 * sheets that have been printed. */
void sheet_choose_tree(Figure *figure, int n, int rows, Random *random) {
    Pager pager = {0};
    const PageRoom room = {n, TREE_BINARY, PAPER_WIDTH, rows, {.gap = 1, .grouped = false}};
    /* The tour stops once at each of the p(n) leaves, and twice at each of the p(n)-1 forks. */
    const uint64_t stops = 3 * count_partitions(n) - 2;
    const Cut cut = pager_page(&pager, figure, room, 1 + random_below(random, stops));
    figure_build(figure, &cut, NULL, 0);
}

void sheet_choose_blanks(Figure *figure, int blanks, Random *random) {
    for (int i = 1; i < figure->count; i++) {
        if (random_below(random, (uint64_t)(figure->count - i)) < (uint64_t)blanks) {
            figure->nodes[i].marks = MARK_BLANK;
            blanks--;
        }
    }
}

int sheet_choose_rival(int algorithm, Random *random) {
    /* The index is the rule's ratio, which for Algorithms 1 to 3 is also the algorithm's number. */
    static const int others[][2] = {[1] = {2, 3}, [2] = {3, 1}, [3] = {1, 2}};
    return others[program_get(algorithm)->ratio][random_below(random, 2)];
}

static const char *tree_instruction(const Worksheet *sheet, const Figure *figure) {
    if (sheet->answers) {
        return "The tree, with all its labels";
    }
    if (figure_find_marked(figure, MARK_BLANK) == NO_NODE) {
        return "This tree has no label to fill in";
    }
    return sheet->paper->html ? "Fill in each empty node of the tree"
                              : "Fill in each _,_ in the tree";
}

void sheet_write_tree(const Worksheet *sheet, const Figure *figure) {
    Legend legend = {0};
    legend_add_stub(&legend, figure);
    paper_say(sheet->paper, text_of("\n1. %s.", tree_instruction(sheet, figure)));
    paper_say(sheet->paper, text_of("Node x,y takes the part x and leaves y to split.\n"
                                    "Its left child is x,y-x if 2x ≤ y, and else y,0.\n"
                                    "Its right child is x+1,y-1 if x+2 ≤ y, and else x+y,0."));
    if (legend.count > 0) {
        paper_say(
            sheet->paper,
            text_of("This is a piece of the tree of %d; %s stands for so many leaves.", figure->n,
                    sheet->paper->html ? "a number under a triangle" : legend.entries[0].glyph));
    } else if (node_arrival(figure->nodes[0].node) > 1) {
        paper_say(sheet->paper, text_of("This is a piece of the tree of %d.", figure->n));
    }
    paper_tree(sheet->paper, figure);
}

void sheet_write_formulas(const Worksheet *sheet, int n) {
    static const int below_n[] = {0, 2, 3, 5};
    Text values = {0};
    paper_say(sheet->paper,
              text_of("With p(n) sums in all, Algorithm 1 pushes p(n)-1 nodes. Pushing only "
                      "if 2x ≤ y saves p(n-2) of these; only if 3x ≤ y, a further p(n-3)-p(n-5)."));
    for (int i = 0; i < LENGTH(below_n); i++) {
        text_add(&values, "%sp(%d) = %" PRIu64, i ? ", " : "", n - below_n[i],
                 count_partitions(n - below_n[i]));
    }
    paper_say(sheet->paper, values);
}
