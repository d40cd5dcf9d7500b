/* The stages from Lin's tree to the strict binary tree, drawn from the model's real links. */
#ifndef UI_CONVERSION_H
#define UI_CONVERSION_H

#include "tree/linked.h"
#include "ui/figure.h"
#include "ui/text.h"

/* With the node `marked` picked out. It spreads out as far as `width` allows. */
void conversion_figure(Figure *figure, int n, Stage stage, uint64_t marked, int width);

const char *conversion_stage_name(Stage stage);
Text conversion_story(int n, Stage stage, uint64_t marked);

#endif
