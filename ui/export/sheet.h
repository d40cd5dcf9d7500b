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

/* The title, the algorithm's rule, and on a sheet that is no key, a line for the name. */
void sheet_begin(const Worksheet *sheet, Text title);

/* A page of the tree, chosen by one roll. */
void sheet_choose_tree(Figure *figure, int n, int rows, Random *random);

/* Marks so many of its nodes as blanks, never the first. It rolls once for each other node. */
void sheet_choose_blanks(Figure *figure, int blanks, Random *random);

/* One of the two of Algorithms 1 to 3 that push by another rule, by one roll. */
int sheet_choose_rival(int algorithm, Random *random);

/* Part 1, with the rules for its labels. */
void sheet_write_tree(const Worksheet *sheet, const Figure *figure);

/* The formulas, and the values of p that they need at n. */
void sheet_write_formulas(const Worksheet *sheet, int n);

#endif
