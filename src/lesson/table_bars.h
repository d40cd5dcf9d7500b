/* Which bars of a paragraph part the cells of a table. */
#ifndef SRC_LESSON_TABLE_BARS_H
#define SRC_LESSON_TABLE_BARS_H

#include "src/lesson/tokens.h"

/* Marks each token of a table's rows, and turns the bars between its cells into TOKEN_BAR. */
void table_find(Tokens *tokens);

#endif
