/* The array task: the way from one change of the array to the next, and where an answer left it. */
#ifndef UI_TASKS_CHANGE_H
#define UI_TASKS_CHANGE_H

#include "ui/tasks/judge.h"

/* What a student gets wrong on the way to the next change. All zeros means no slip. */
typedef struct {
    int line;             /* a test that goes the other way, or an assignment passed over, once */
    bool keeps_variables; /* x, y, p and q all keep their old values */
} Slip;

/*
 * Returns the next change of the array, given the slip. Its target is 0 if the run ends first. A
 * Machine cannot slip, as it must keep its place in the tree, so this runs the lines by itself.
 */
TypedAnswer change_after_slip(const Machine *from, Slip slip);

/* Sets the rule and the reason of a judged ASK_CHANGE. */
void change_explain(Judgement *judgement, const Question *question, const TypedAnswer *answer);

#endif
