/* The paper's Figure 3 in characters: r1 and r2 against n. */
#ifndef SRC_CMD_RATIO_PLOT_H
#define SRC_CMD_RATIO_PLOT_H

#include <stdio.h>

#include "tree/big_count.h"

/* Plots the ratios from n = 2 to the end of the series. */
void ratio_plot_write(const Series *partitions, bool ascii, FILE *out);

#endif
