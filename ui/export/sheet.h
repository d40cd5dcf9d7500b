/*
 * The questions of one worksheet, in which no part gives away another. Sets have been printed, so a
 * seed must choose the same questions in every release.
 */
#ifndef UI_EXPORT_SHEET_H
#define UI_EXPORT_SHEET_H

#include "tree/machine.h"
#include "ui/base/text.h"
#include "ui/figure/figure.h"

enum { SHEET_TESTS = 4, SHEET_EVENTS = 10 };

/* What the sheets of one set share. */
typedef struct {
    int n;
    int algorithm;
    uint64_t seed;
} Worksheet;

/* All that one sheet asks. Its trace and its counts are in other trees than its picture. */
typedef struct {
    const Worksheet *set;
    int number;
    Figure figure;
    Label tested[SHEET_TESTS];
    Machine start, end; /* of the trace */
    Text events;        /* the moves from `start` to `end`, as the key gives them */
    int counted_n;
    int rival; /* the other algorithm whose pushes are counted */
} Sheet;

/* A sheet depends on the set and its own number, not on how many there are. Free its figure. */
void sheet_choose(Sheet *sheet, const Worksheet *set, int number);

#endif
