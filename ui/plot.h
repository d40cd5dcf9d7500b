/* The paper's Figure 3 in characters: r1 and r2 against n. */
#ifndef UI_PLOT_H
#define UI_PLOT_H

#include <stdio.h>

#include "tree/count.h"

/* From n = 2 to the end of the series. */
void plot_ratios(const Series *partitions, bool ascii, FILE *out);

#endif
