/* The stages from Lin's tree to the strict binary tree, drawn from the model's real links. */
#ifndef UI_FIGURE_STAGES_H
#define UI_FIGURE_STAGES_H

#include "tree/linked.h"
#include "ui/base/text.h"
#include "ui/figure/figure.h"

#define NO_NODE_ID UINT64_MAX

TreeKind stage_tree(Stage stage);
Spacing stage_spacing(Stage stage);

/* Gives the nodes of a built figure their links at that stage, and picks `marked`, if any. */
void stage_mark(Figure *figure, Stage stage, uint64_t marked);

const char *stage_name(Stage stage);
Text stage_story(int n, Stage stage, uint64_t marked);

#endif
