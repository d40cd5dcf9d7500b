/* Numbers, labels and compositions as people type them. Each failure names its cause. */
#ifndef UI_WORDS_PARSE_H
#define UI_WORDS_PARSE_H

#include "tree/composition.h"
#include "tree/node.h"
#include "ui/base/text.h"

/* `what` names the value in the message: "N", "--step". */
bool parse_number(const char *typed, const char *what, uint64_t low, uint64_t high,
                  uint64_t *number, Text *error);
bool parse_int(const char *typed, const char *what, int low, int high, int *number, Text *error);

/*
 * 1+1+2+2, [2, 2, 1, 1], 2*1+2*2, 1² 2², 1^{2} 2^{2} or {1: 2, 2: 2}, with or without a total
 * before or after. The parts come back in ascending order.
 */
bool parse_parts(const char *typed, Composition *composition, Text *error);

/* Works like parse_parts, but the parts must add up to n. */
bool parse_composition(const char *typed, int n, Composition *composition, Text *error);

/* Reads "1122" as a digit to a part. Returns false unless the digits add up to n. */
bool parse_run_together(const char *typed, int n, Composition *composition);

/* Reads 2,3 or (2, 3) or [2,3] or 2 3. */
bool parse_label(const char *typed, Label *label, Text *error);

bool parse_tree(const char *typed, const char *what, TreeKind *tree, Text *error);
bool parse_yes_or_no(const char *typed, bool *yes, Text *error);

#endif
