/* The stages from Lin's tree to the strict binary tree, drawn from the model's real links. */
#ifndef UI_FIGURE_STAGES_H
#define UI_FIGURE_STAGES_H

#include "tree/linked.h"
#include "ui/base/text.h"
#include "ui/figure/figure.h"

/* With the node `marked` picked out. It spreads out as far as `width` allows. */
void stage_figure(Figure *figure, int n, Stage stage, uint64_t marked, int width);

const char *stage_name(Stage stage);
Text stage_story(int n, Stage stage, uint64_t marked);

#endif
