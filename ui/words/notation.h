/* How labels, compositions and formulas are written, everywhere. */
#ifndef UI_WORDS_NOTATION_H
#define UI_WORDS_NOTATION_H

#include "tree/block.h"
#include "tree/machine.h"
#include "ui/base/text.h"

/* These two give a C string, to pass as the argument of a %s. */
#define LABEL(label) notation_label(label).chars
#define GROUPED(number) text_grouped(number).chars

enum { ANY_WIDTH = TEXT_CAPACITY / 2 };

/* "(2,3)" */
Text notation_label(Label label);

/*
 * "[1+1]+2+2", with the first `stacked` parts in brackets. To fit `room` cells, runs shorten to
 * "9×1", and after that the first parts give way to "…".
 */
Text notation_parts(const Composition *composition, int stacked, int room);
Text notation_part_range(const Composition *composition, int first, int end, int room);

/* "2x" with x = 3 gives "2·3". */
Text notation_with_numbers(const char *formula, const Variables *variables);

/* "p(n)+3p2(n)" */
Text notation_total(const Program *program, Counter counter);
const char *notation_counter(Counter counter);

/* "push loop" */
const char *notation_block(BlockKind kind);

/* "p(6)", "p2(6)", or with a least part above 0, "p2(6,1)". */
Text notation_count(int ratio, int sum, int min_part);

/* "x ≤ y", "2x ≤ y" */
Text notation_test(int ratio);

/* "0.89556", from a ratio times RATIO_SCALE. */
Text notation_ratio(int scaled);

/* "push only if 2x ≤ y" */
Text notation_rule(const Program *program, TreeKind tree);
const char *notation_tree(TreeKind tree);

/* The tree's name in options and files, which parse_tree reads back. */
const char *notation_tree_keyword(TreeKind tree);

/* Lists the pointers that the algorithm has, such as "k or t". */
Text notation_pointers(const Program *program);

/* What x and y hold, in at most 26 cells. It is empty while they are the current node's label. */
Text notation_what_x_and_y_hold(const Machine *machine);

/* "x=2", "c=true"; empty if the variable is not shown now. */
Text notation_variable(const Machine *machine, Variable variable, const char *equals);

/* Gives "x: 1→2" if the last step changed the variable, and else what notation_variable gives. */
Text notation_changing_variable(const Machine *machine, Variable variable, const char *equals,
                                bool ascii);

#endif
