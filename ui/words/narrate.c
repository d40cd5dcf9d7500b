#include "ui/words/narrate.h"

#include "tree/count.h"
#include "ui/words/narrate_array.h"
#include "ui/words/notation.h"

static const char *truth(bool value) {
    return value ? "true" : "false";
}

/* "2·2 ≤ 3 is false" */
static Text test_text(const Machine *machine) {
    const Line *line = machine_line(machine);
    return text_of("%s ≤ %s is %s", notation_with_numbers(line->target, &machine->variables).chars,
                   notation_with_numbers(line->formula, &machine->variables).chars,
                   truth(machine->outcome));
}

static Text opening(const Machine *machine, TreeKind tree) {
    const int n = machine_n(machine);
    const bool binary = tree == TREE_BINARY;
    Text text = text_of("%s node x,y takes the part x and leaves y to split",
                        binary ? "A" : "Below the top, a");
    if (n == 1) {
        text_add(&text, ". 1,0 takes all of 1, so it is the only leaf and ends the only sum.");
        return text;
    }
    text_add(&text, ", so %s1,%d starts on %d. Each of the %s leaves ends one sum of %d.",
             binary ? "the root " : "", n - 1, n, GROUPED(count_partitions(n)), n);
    return text_with_advice(text, binary ? " Press → to walk to them." : " Press → to walk.");
}

/* `where` names the nodes at which a loop has done the stack's work. */
static Text closing(const Machine *machine, const char *where) {
    const int n = machine_n(machine);
    const bool uses_array = machine->program->uses_array;
    if (n == 1) {
        return text_of("Done. The walk started at a leaf, so no algorithm pushes, and none has a "
                       "push to save.");
    }
    Text text = text_of("Done. Pushes: %s in Algorithm 1, %s in %s, %s in Algorithm %d. ",
                        GROUPED(count_with_ratio(n, 1) - 1), GROUPED(count_with_ratio(n, 2) - 1),
                        uses_array ? "Algorithms 4 and 5" : "Algorithm 2",
                        GROUPED(count_with_ratio(n, 3) - 1), uses_array ? 6 : 3);
    if (machine->program->ratio == 1) {
        text_add(&text, "The others push less because loops write their last parts.");
    } else {
        text_add(&text, "%s, a loop did the stack's work.", where);
    }
    return text;
}

static Text start(const Machine *machine) {
    const Line *line = machine_line(machine);
    if (line->operation == OP_EMPTY_STACK) {
        return text_of("The stack starts empty. It will hold the nodes that the walk must come "
                       "back to.");
    }
    switch (line_variable(line)) {
    case VAR_C:
        return text_of("c means \"continue\". It stays true until the last leaf has been visited.");
    case VAR_K:
        return text_of("%s. The array a plays the stack, and k marks %s. A cell keeps its value, "
                       "in round brackets while it is not in use.",
                       narrate_assignment(machine).chars,
                       machine->variables.var[VAR_K] ? "its first free cell" : "its top");
    default:
        if (line->operation == OP_SET && line_variable(line) == VAR_X) {
            return text_of("x = 1: the first part to try is the smallest.");
        }
        return text_of("Start at %s: take the part 1, which leaves %d of %d to split.",
                       LABEL(machine->node.label), machine->node.label.y, machine_n(machine));
    }
}

Text narrate_push_rule(const Program *program, Label label) {
    const bool pushed = label_is_pushed(label, program->ratio);
    const bool has_one_loop = program->ratio == 2;
    const char *loops_write = has_one_loop ? "loop writes" : "loops write";
    if (label_is_leaf(label)) {
        return text_of("%s is a leaf: it has no child to come back from, so it is not pushed.",
                       LABEL(label));
    }
    if (program->ratio == 1) {
        return text_of(
            "%s still has %d to split, so it has a child. Algorithm 1 can come back from there "
            "only by the stack, so it pushes this node.",
            LABEL(label), label.y);
    }
    Text text = text_of("%d·%d ≤ %d is %s: ", program->ratio, label.x, label.y, truth(pushed));
    if (pushed) {
        text_add(&text,
                 "this %d can start an ending of %s parts. Algorithm %d's %s only %s, so %s needs "
                 "the stack.",
                 label.x, has_one_loop ? "three" : "four", program->number, loops_write,
                 has_one_loop ? "two" : "three", LABEL(label));
    } else {
        text_add(&text,
                 "an ending that starts with this %d has %s parts. Algorithm %d's %s that, so %s "
                 "stays off the stack.",
                 label.x, has_one_loop ? "just two" : "at most three", program->number, loops_write,
                 LABEL(label));
    }
    return text;
}

Text narrate_push_verdict(const Program *program, Node inner) {
    const Label label = inner.label;
    const bool pushed = label_is_pushed(label, program->ratio);
    if (inner.depth == 0) {
        return text_of("It gives no part, so no algorithm pushes it.");
    }
    if (program->ratio == 1) {
        return text_of("Algorithm 1 pushes it: %d > 0 is left to split.", label.y);
    }
    return text_of("Algorithm %d %s it: %d·%d ≤ %d is %s.", program->number,
                   pushed ? "pushes" : "does not push", program->ratio, label.x, label.y,
                   truth(pushed));
}

/* Algorithms 4 to 6 let a pair of variables cross, where the tree has a leaf. */
static Text crossed(const Machine *machine, Variable first, Variable second, Label leaf) {
    const int *var = machine->variables.var;
    return text_of("%c = %d and %c = %d would fall, so together they stand for the leaf %s",
                   variable_name(first), var[first], variable_name(second), var[second],
                   LABEL(leaf));
}

static Text push_test(const Machine *machine) {
    const Label label = machine->node.label;
    if (label_is_leaf(label) && machine->variables.var[VAR_Y] != 0) {
        return text_of("%s. The parts %s, which is not pushed.", test_text(machine).chars,
                       crossed(machine, VAR_X, VAR_Y, label).chars);
    }
    return narrate_push_rule(machine->program, label);
}

static Text ending_test(const Machine *machine) {
    const int *var = machine->variables.var;
    const int x = var[VAR_X];
    const int y = var[VAR_Y];
    Text text = text_of("%s: ", test_text(machine).chars);
    const Purpose purpose = machine_line(machine)->purpose;
    if (purpose != FOR_INNER_TEST && node_is_leaf(machine->node) && y > 0) {
        text_add(&text, "the parts %s. %d is the last part.",
                 crossed(machine, VAR_X, VAR_Y, machine->node.label).chars, x + y);
    } else if (purpose != FOR_INNER_TEST && node_is_leaf(machine->node)) {
        text_add(&text, "%s is a leaf, with nothing left to split, so %d is the last part.",
                 LABEL(machine->node.label), x + y);
    } else if (purpose == FOR_TRIPLE_TEST && machine->outcome) {
        text_add(&text,
                 "the sum can end in three parts, %d+%d+%d first. With no push, this loop now "
                 "writes every ending that starts with this %d.",
                 x, x, y - x, x);
    } else if (purpose == FOR_TRIPLE_TEST) {
        text_add(&text,
                 "%d cannot be split into two parts of %d or more, so no ending in three parts is "
                 "left here.",
                 y, x);
    } else if (purpose == FOR_INNER_TEST && machine->outcome) {
        text_add(&text,
                 "p and q, the last two parts, do not fall, so the sum can end in %d+%d+%d, still "
                 "with no push.",
                 x, var[VAR_P], var[VAR_Q]);
    } else if (purpose == FOR_INNER_TEST) {
        text_add(
            &text,
            "%d has no other split into two parts of %d or more, so the next sum ends in %d+%d.", y,
            x, x, y);
    } else {
        text_add(&text,
                 "the sum can end in the two parts %d+%d. They are x and y themselves, so "
                 "nothing is pushed.",
                 x, y);
    }
    return text;
}

Text narrate_child(Label parent, bool left) {
    const int x = parent.x;
    const int y = parent.y;
    if (left && 2 * x <= y) {
        return text_of("keep the %d and split %d. As 2·%d ≤ %d, the next part is %d again, and "
                       "%d-%d = %d is left",
                       x, y, x, y, x, y, x, y - x);
    }
    if (left) {
        return text_of("keep the %d and split %d. As 2·%d > %d, it has no two parts of %d or more, "
                       "so it stays whole",
                       x, y, x, y, x);
    }
    if (x + 2 <= y) {
        return text_of("try %d in place of the %d, so %d-1 = %d is left", x + 1, x, y, y - 1);
    }
    if (y == 1) {
        return text_of("try %d in place of the %d. That leaves nothing, so it is the last part",
                       x + 1, x);
    }
    return text_of(
        "%d in place of the %d would leave only %d, and parts never fall, so take all %d+%d = %d",
        x + 1, x, y - 1, x, y, x + y);
}

/* Algorithms 5 and 6 read the popped x and turn right in one line. */
static Text move_after_pop(const Machine *machine, Label arrived) {
    const int *var = machine->variables.var;
    Text text = text_of(
        "x = %d+1 = %d, from the popped cell. The popped y was the last part written, and y "
        "is already 1 less: %d-1 = %d. ",
        var[VAR_X] - 1, var[VAR_X], var[VAR_Y] + 1, var[VAR_Y]);
    if (label_is_leaf(arrived)) {
        text_add(&text, "Together they are the leaf %s.", LABEL(arrived));
    } else {
        text_add(&text, "That is the node %s.", LABEL(arrived));
    }
    return text;
}

/* The listings of Algorithms 1 to 3 speak of the binary tree, whichever tree is on screen. */
static const char *direction(const Machine *machine, TreeKind tree, bool left) {
    if (tree == TREE_BINARY) {
        return left ? "Left to" : "Right to";
    }
    if (machine->program->uses_array) {
        return left ? "Down to the first child" : "On to the next sibling";
    }
    return left ? "Left child here means first child," : "Right child here means next sibling,";
}

static Text move(const Machine *machine, TreeKind tree) {
    const Node arrived = machine_current(machine);
    const Purpose purpose = machine_line(machine)->purpose;
    const bool inner = purpose == FOR_INNER_START || purpose == FOR_INNER_RIGHT;
    if (machine->count[COUNT_EMITTED] > arrived.leaves_before) {
        return text_of("%s. The line reads a[0], which is kept at 0; the loop is about to end.",
                       narrate_assignment(machine).chars);
    }
    if (line_reads_cell(machine_line(machine))) {
        return move_after_pop(machine, arrived.label);
    }
    const Variable part = inner ? VAR_P : VAR_X;
    const Variable rest = inner ? VAR_Q : VAR_Y;
    if (node_is_leaf(arrived) && machine->variables.var[rest] != 0) {
        return text_of("%s. The parts %s: one last part, %d.", narrate_assignment(machine).chars,
                       crossed(machine, part, rest, arrived.label).chars, arrived.label.x);
    }
    Path path;
    path_to_stop(&path, machine_n(machine), TREE_BINARY, node_arrival(arrived));
    const Label parent = path.nodes[path.length - 2].label;
    const bool left = purpose == FOR_LEFT;
    Text text = text_of("%s %s: %s.", direction(machine, tree, left), LABEL(arrived.label),
                        narrate_child(parent, left).chars);
    if (purpose == FOR_INNER_START) {
        text_add(&text, " p,q hold that node.");
    }
    return text;
}

static Text emission(const Machine *machine, const Composition *emitted) {
    const int depth = machine->depth;
    const Text whole = notation_parts(emitted, 0, NARRATED_PARTS_ROOM);
    const Text rest = notation_part_range(emitted, depth, emitted->count, NARRATED_PARTS_ROOM);
    Text text = text_of("Leaf %s emits %s: ", LABEL(machine_current(machine).label), whole.chars);
    if (depth == 0) {
        text_add(&text, "the stack is empty, and ");
    } else {
        text_add(&text, "the stack gives %s, and ",
                 notation_part_range(emitted, 0, depth, NARRATED_PARTS_ROOM).chars);
    }
    if (emitted->count - depth == 1) {
        text_add(&text, "the leaf gives %s.", rest.chars);
    } else {
        const Label first = machine->node.label;
        text_add(&text, "%s needs no push, as %d·%d > %d.", rest.chars, machine->program->ratio,
                 first.x, first.y);
    }
    Label visited[MAX_VISITS_A_STEP];
    if (machine_visited(machine, visited) == 2) {
        text_add(&text, " %s is visited too, with no pop.", LABEL(visited[1]));
    }
    return text;
}

static Text push_or_pop(const Machine *machine, TreeKind tree) {
    const Label label = machine->node.label;
    const bool in_array = machine->program->uses_array;
    const bool pushes = machine_line(machine)->purpose == FOR_PUSH;
    if (pushes && in_array) {
        return text_of("%s. That is a push of %s, but only its x is stored. Its y is what the "
                       "stack's parts leave of %d.",
                       narrate_assignment(machine).chars, LABEL(label), machine_n(machine));
    }
    if (pushes) {
        return text_of("Push %s: its %d is a part of every sum %s, and the walk must come back to "
                       "try a larger one.",
                       LABEL(label), label.x,
                       tree == TREE_BINARY ? "in its left subtree" : "under it");
    }
    if (!machine->popped) {
        return text_of("k = 0. The stack was empty, so this is no pop: it only ends the loop.");
    }
    const Text pop = in_array ? text_of("%s. That is a pop of", narrate_assignment(machine).chars)
                              : text_of("Pop");
    Composition start = {.count = machine->depth + 1};
    for (int i = 0; i < start.count; i++) {
        start.parts[i] = i < machine->depth ? machine->stack[i].label.x : label.x;
    }
    return text_of("%s %s: every sum that starts with %s is done, so this %d is given up.",
                   pop.chars, LABEL(label), SUM(start), label.x);
}

static Text main_loop_test(const Machine *machine) {
    const bool tests_c = line_variable(machine_line(machine)) == VAR_C;
    const uint64_t to_come = count_partitions(machine_n(machine)) - machine->count[COUNT_EMITTED];
    return text_of("%s only after the last leaf. With %s still to come, the walk goes on from %s.",
                   tests_c ? "c turns false" : "k falls to 0",
                   text_count(to_come, "leaf", "leaves").chars, LABEL(machine->node.label));
}

static Text control(const Machine *machine, TreeKind tree) {
    switch (machine_line(machine)->purpose) {
    case FOR_LOOP:
        return main_loop_test(machine);
    case FOR_STACK_TEST:
        return machine->outcome
                   ? text_of("The stack holds %s, so there is a place to come back to.",
                             text_count((uint64_t)machine->depth, "node", "nodes").chars)
                   : text_of("The stack is empty: there is nothing to come back to.");
    case FOR_INNER_VISIT:
        return text_of(
            "Visit %s, %s. It is an inner node, so it emits nothing.", LABEL(machine->node.label),
            tree == TREE_BINARY ? "between its left and its right side"
                                : "after all that is under it and before its next sibling");
    default:
        return text_of("c becomes false: the last leaf has been visited.");
    }
}

Text narrate_step(const Machine *machine, TreeKind tree) {
    Composition emitted;
    if (machine_finished(machine)) {
        return closing(machine, tree == TREE_BINARY
                                    ? "At each inner node with no ●"
                                    : "Below the top, at each inner node with no ●");
    }
    if (machine_emitted(machine, &emitted)) {
        return emission(machine, &emitted);
    }
    switch (machine_line(machine)->purpose) {
    case FOR_NOTHING:
        return opening(machine, tree);
    case FOR_START:
        return start(machine);
    case FOR_PUSH_TEST:
        return push_test(machine);
    case FOR_TRIPLE_TEST:
    case FOR_PAIR_TEST:
    case FOR_INNER_TEST:
        return ending_test(machine);
    case FOR_PUSH:
    case FOR_POP:
        return push_or_pop(machine, tree);
    case FOR_LEFT:
    case FOR_RIGHT:
    case FOR_INNER_START:
    case FOR_INNER_RIGHT:
        return move(machine, tree);
    case FOR_LOOP:
    case FOR_STACK_TEST:
    case FOR_INNER_VISIT:
    case FOR_STOP:
        return control(machine, tree);
    default:
        return narrate_array_work(machine);
    }
}

Text narrate_place(const Machine *machine, TreeKind tree) {
    const Node node = machine_current(machine);
    Composition sum;
    if (machine->line == 0) {
        return opening(machine, tree);
    }
    if (!node_is_leaf(node)) {
        return text_of("%s takes the part %d, and leaves %d to split.", LABEL(node.label),
                       node.label.x, node.label.y);
    }
    composition_at_rank(&sum, machine_n(machine), node.leaves_before + 1);
    return text_of("%s is a leaf: nothing is left to split, so it ends the sum %s.",
                   LABEL(node.label), SUM(sum));
}

Text narrate_without_tree(const Machine *machine, TreeKind tree) {
    if (machine_finished(machine)) {
        return closing(machine, "At the inner nodes that it did not push");
    }
    if (machine->line > 0) {
        return narrate_step(machine, tree);
    }
    const char *what =
        machine->program->ratio == 1
            ? "v is the node that the walk is at, and S a stack. A node x,y takes the part x and "
              "leaves y to split."
            : "No tree is stored: each node x,y is computed from the last. It takes the part x "
              "and leaves y to split.";
    return text_with_advice(text_of("%s", what), " Press → to run line 1.");
}
