#include "ui/export/sheet.h"

#include <inttypes.h>

#include "tree/count.h"
#include "ui/export/formats.h"
#include "ui/figure/pager.h"
#include "ui/words/notation.h"

void sheet_say(FILE *out, Text text) {
    text_write_wrapped(out, text.chars, SHEET_WIDTH, true);
}

void sheet_write_rule(const Worksheet *sheet, FILE *out) {
    sheet_say(out, text_of("Algorithm %d: %s.%s", sheet->algorithm,
                           notation_rule(program_get(sheet->algorithm)).chars,
                           sheet->answers ? "" : "    Name: __________________________"));
    fputc('\n', out);
}

/* Sheets that have been printed need this very room, or their keys would be of other pages. */
void sheet_choose_tree(Figure *figure, int n, int rows, Random *random) {
    Pager pager = {0};
    const uint64_t stop = 1 + random_below(random, 3 * count_partitions(n) - 2);
    const Cut cut =
        pager_page(&pager, figure, (PageRoom){n, TREE_BINARY, SHEET_WIDTH, rows, {1, false}}, stop);
    figure_build(figure, &cut, NULL, 0);
}

void sheet_write_tree(const Figure *figure, FILE *out) {
    Legend legend = {0};
    legend_add_stub(&legend, figure);
    sheet_say(out, text_of("Node x,y takes the part x and leaves y to split.\n"
                           "Its left child is x,y-x if 2x ≤ y, and else y,0.\n"
                           "Its right child is x+1,y-1 if x+2 ≤ y, and else x+y,0."));
    if (legend.count > 0) {
        sheet_say(out, text_of("This is a piece of the tree of %d; %s stands for so many leaves.",
                               figure->n, legend.entries[0].glyph));
    } else if (node_arrival(figure->nodes[0].node) > 1) {
        sheet_say(out, text_of("This is a piece of the tree of %d.", figure->n));
    }
    fputc('\n', out);
    export_figure(figure, true, out);
}

void sheet_write_formulas(int n, FILE *out) {
    static const int below[] = {0, 2, 3, 5};
    Text values = {0};
    sheet_say(out,
              text_of("With p(n) sums in all, Algorithm 1 pushes p(n)-1 nodes. Pushing only "
                      "if 2x ≤ y saves p(n-2) of these; only if 3x ≤ y, a further p(n-3)-p(n-5)."));
    for (int i = 0; i < LENGTH(below); i++) {
        text_add(&values, "%sp(%d) = %" PRIu64, i ? ", " : "", n - below[i],
                 count_partitions(n - below[i]));
    }
    sheet_say(out, values);
}
