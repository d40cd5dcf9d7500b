/* What both kinds of worksheet share. */
#ifndef UI_EXPORT_SHEET_H
#define UI_EXPORT_SHEET_H

#include "tree/machine.h"
#include "ui/base/random.h"
#include "ui/export/paper.h"
#include "ui/figure/figure.h"

typedef struct {
    int n;
    int algorithm;
    uint64_t seed;
    bool answers;
    Paper *paper;
} Worksheet;

/* Writes the title and the algorithm's rule, and unless the sheet is a key, a line for the name. */
void sheet_begin(const Worksheet *sheet, Text title);

/* Builds a random page of the tree. It takes one number from `random`. */
void sheet_choose_tree(Figure *figure, int n, int rows, Random *random);

/* Makes `blanks` nodes blank, never the top one. It takes a random number for each other node. */
void sheet_choose_blanks(Figure *figure, int blanks, Random *random);

/* Chooses one of Algorithms 1 to 3 that pushes by another rule. It takes one random number. */
int sheet_choose_rival(int algorithm, Random *random);

/* Writes part 1 of a sheet: the tree, and the rules for its labels. */
void sheet_write_tree(const Worksheet *sheet, const Figure *figure);

/* Writes the formulas for the pushes, and the values of p that they need at n. */
void sheet_write_formulas(const Worksheet *sheet, int n);

#endif
