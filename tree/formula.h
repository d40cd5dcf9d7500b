/*
 * The arithmetic of the listings, such as "2x", "x+y-1" or "a[k]+1". The machine evaluates the
 * very text that the listing shows, so the two cannot drift apart.
 */
#ifndef TREE_FORMULA_H
#define TREE_FORMULA_H

#include "tree/label.h"

/* VAR_N is first, so that a loop from VAR_X takes all the variables that a run changes. */
typedef enum { VAR_N, VAR_X, VAR_Y, VAR_P, VAR_Q, VAR_C, VAR_K, VAR_T, VAR_U, VAR_COUNT } Variable;

typedef struct {
    int var[VAR_COUNT];
    int a[TREE_MAX_N + 3]; /* a[0] stays 0: Algorithms 5 and 6 read it last, and never set it */
} Variables;

/* One addend: `factor` times a variable, an array cell or 1. */
typedef struct {
    bool negative;
    int factor;
    bool is_constant;
    int value;
} Term;

char variable_name(Variable variable);
Variable variable_named(char name);
bool variable_is_index(Variable variable);

/* Reads one term and returns the rest. A formula ends at a comma or the end of the string. */
const char *formula_term(const char *formula, const Variables *variables, Term *term);
bool formula_ended(const char *formula);
int formula_value(const char *formula, const Variables *variables);

/* Evaluates a list such as "x,x,y-x" and returns its length. */
int formula_values(const char *list, const Variables *variables, int *values);

#endif
