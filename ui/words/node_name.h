/*
 * A node as --node names it: "2,2", or "2,2@2" for the second in inorder with that label. Both
 * functions go through the nodes one by one, so n must be small enough for a whole tree.
 */
#ifndef UI_WORDS_NODE_NAME_H
#define UI_WORDS_NODE_NAME_H

#include "tree/node.h"
#include "ui/base/text.h"

Text node_name(int n, uint64_t id);
bool node_name_parse(const char *typed, int n, TreeKind tree, uint64_t *id, Text *error);

#endif
