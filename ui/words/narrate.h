/* One sentence or two on what a step did and why, with the numbers put in. */
#ifndef UI_WORDS_NARRATE_H
#define UI_WORDS_NARRATE_H

#include "tree/machine.h"
#include "ui/base/text.h"
#include "ui/words/notation.h"

/* The most cells that a list of parts may take in a sentence. */
enum { NARRATED_PARTS_ROOM = 24 };

#define SUM(sum) notation_parts(&(sum), 0, NARRATED_PARTS_ROOM).chars

Text narrate_step(const Machine *machine, TreeKind tree);

/* The same for a screen or a page that shows the listing and no tree. */
Text narrate_without_tree(const Machine *machine, TreeKind tree);

/* Describes the machine's place in the tree, for readers who have met no stack and no code. */
Text narrate_place(const Machine *machine, TreeKind tree);

/* What sets two algorithms apart, while they are level. */
Text narrate_comparison(const Machine *one, const Machine *other, TreeKind tree);

/* These two say why a node is or is not pushed. The verdict is brief, and calls the node "it". */
Text narrate_push_rule(const Program *program, Label label);
Text narrate_push_verdict(const Program *program, Node inner);

/* Says why a child has its label. */
Text narrate_child(Label parent, bool left);

#endif
