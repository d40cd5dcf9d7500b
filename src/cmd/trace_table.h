/* A run as a trace table: a column for each variable, and a value only where it is set. */
#ifndef SRC_CMD_TRACE_TABLE_H
#define SRC_CMD_TRACE_TABLE_H

#include "tree/machine.h"

typedef struct {
    int step_width;
    int ends[VAR_COUNT]; /* where each variable's column ends, or 0 if it has none */
    int last_column;     /* where the column of the stack, the array and the sum starts */
    Machine above;       /* the state that the rows so far have given */
} TraceTable;

/* Prints the heads. The machine must be just before the first row, and may only step from there
 * on, as this gives it back the variables that a seek has lost. */
void trace_table_begin(TraceTable *table, Machine *machine);

/* Prints what the last step set, and whatever else has changed since the row above. */
void trace_table_row(TraceTable *table, const Machine *machine);

#endif
