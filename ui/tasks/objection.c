#include "ui/tasks/objection.h"

#include "ui/words/notation.h"

/*
 * Says why no node that gives a part has the label, or returns "" if one does. Any x + y up to n is
 * possible, because parts of 1 can make up the rest of n.
 */
static Text why_no_such_node(const Question *question, Label label) {
    const int n = machine_n(&question->before);
    const bool may_fall = !label_is_leaf(label) && label.y < label.x;
    if (label.x >= 1 && label.x <= n && label.y <= n - label.x && !may_fall) {
        return (Text){0};
    }
    if (question->tree == TREE_ORDERED && label_equal(label, (Label){1, n})) {
        return text_of("Only the top is %s, and it gives no part.", LABEL(label));
    }
    return text_of("The tree of %d has no node %s.", n, LABEL(label));
}

/* Whether the walk arrives at a node with that label, between the last move and the next. */
static bool walk_arrives_at(const Question *question, Label label) {
    const Machine *before = &question->before;
    const uint64_t first = machine_stop(before) + (machine_has_moved(before) ? 1 : 0);
    for (uint64_t stop = first; stop <= machine_stop(&question->after); stop++) {
        Path path;
        path_to_stop(&path, machine_n(before), TREE_BINARY, stop);
        const Node node = path.nodes[path.length - 1];
        if (node_arrival(node) == stop && label_equal(node.label, label)) {
            return true;
        }
    }
    return false;
}

static Text to_push(const Question *question, Label label) {
    if (!walk_arrives_at(question, label)) {
        return text_of("The walk does not go down to %s now.", LABEL(label));
    }
    if (label_is_leaf(label)) {
        return text_of("%s is a leaf, and no leaf is pushed.", LABEL(label));
    }
    return text_of("The walk comes to %s, but %d·%d > %d, so a loop does the stack's work.",
                   LABEL(label), question->before.program->ratio, label.x, label.y);
}

static Text to_pop(const Question *question, const TypedAnswer *answer) {
    const Machine *before = &question->before;
    if (before->depth == 0) {
        return text_of("The stack is empty, so there is nothing to pop.");
    }
    const Node top = before->stack[before->depth - 1];
    if (answer->has_label && !label_equal(answer->label, top.label)) {
        return text_of("%s is not the top of the stack.", LABEL(answer->label));
    }
    const uint64_t waiting =
        top.leaves_before + node_leaves(top, TREE_ORDERED) - before->count[COUNT_EMITTED];
    return text_of("%s stays on the stack for %s with its %d.", LABEL(top.label),
                   text_count(waiting, "more sum", "more sums").chars, top.label.x);
}

static Text to_sum(const Question *question, const Composition *sum) {
    const uint64_t next = question->before.count[COUNT_EMITTED] + 1;
    if (composition_rank(sum) == next) {
        return text_of("That sum is next, but the walk is not yet at its leaf.");
    }
    return text_of(composition_rank(sum) < next ? "That sum is out already."
                                                : "That sum comes later.");
}

/* The nodes that can stand in one place are siblings: each splits the same total. */
static Text to_child(const Question *question, Label label) {
    const Label right = question->after.node.label;
    if (label.x + label.y != right.x + right.y) {
        return text_of("%s cannot stand here, where x + y is %d.", LABEL(label), right.x + right.y);
    }
    if (label.x < right.x) {
        return text_of("%s cannot stand here: its %d is too small.", LABEL(label), label.x);
    }
    return text_of("%s comes later: smaller parts go first.", LABEL(label));
}

static Text to_value(const Question *question, const TypedAnswer *answer) {
    const Machine *after = &question->after;
    const int n = machine_n(after);
    const bool sets_cell = answer->target == 'a';
    const Text place = sets_cell ? text_of("a[%d]", answer->cell) : text_of("%c", answer->target);
    if (sets_cell && (answer->cell < 1 || answer->cell > n)) {
        return text_of("No sum of %d uses %s.", n, place.chars);
    }
    if (sets_cell && (answer->value < 1 || answer->value > n)) {
        return text_of("%d is no part of %d.", answer->value, n);
    }
    if (!sets_cell && !program_has_variable(after->program, variable_named(answer->target))) {
        return text_of("Algorithm %d has no %s.", after->program->number, place.chars);
    }
    const bool is_the_place = machine_line(after)->target[0] == answer->target &&
                              (!sets_cell || answer->cell == after->cells);
    return is_the_place ? text_of("%s is next, but not as %d.", place.chars, answer->value)
                        : text_of("%s is not set next.", place.chars);
}

Text objection_to(const Question *question, const TypedAnswer *answer) {
    const bool names_a_node =
        answer->kind == SAYS_LABEL || answer->kind == SAYS_PUSH || answer->has_label;
    const Text absent = names_a_node ? why_no_such_node(question, answer->label) : (Text){0};
    if (absent.length > 0) {
        return absent;
    }
    switch (answer->kind) {
    case SAYS_PUSH:
        return to_push(question, answer->label);
    case SAYS_POP:
        return to_pop(question, answer);
    case SAYS_SUM:
        return to_sum(question, &answer->sum);
    case SAYS_LABEL:
        return question->kind == ASK_CHILD
                   ? to_child(question, answer->label)
                   : text_of("%s is not the top of the stack.", LABEL(answer->label));
    case SAYS_VALUE:
        return to_value(question, answer);
    default:
        return (Text){0};
    }
}
