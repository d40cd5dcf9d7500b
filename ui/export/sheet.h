/* What both kinds of worksheet are made of: 80 columns of ASCII. */
#ifndef UI_EXPORT_SHEET_H
#define UI_EXPORT_SHEET_H

#include <stdio.h>

#include "tree/machine.h"
#include "ui/base/random.h"
#include "ui/base/text.h"
#include "ui/figure/figure.h"

enum { SHEET_WIDTH = 80 };

typedef struct {
    int n;
    int algorithm;
    uint64_t seed;
    bool answers;
} Worksheet;

void sheet_say(FILE *out, Text text);

/* The algorithm's rule, and on a sheet that is no key, a line for the name. */
void sheet_write_rule(const Worksheet *sheet, FILE *out);

/* A page of the tree, chosen by one roll. */
void sheet_choose_tree(Figure *figure, int n, int rows, Random *random);

/* With the rules for its labels. */
void sheet_write_tree(const Figure *figure, FILE *out);

/* The formulas, and the values of p that they need at n. */
void sheet_write_formulas(int n, FILE *out);

#endif
