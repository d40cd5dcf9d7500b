#include "ui/words/narrate.h"

#include "tree/count.h"
#include "ui/words/notation.h"

#define LABEL(label) notation_label(label).chars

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

/* "y = 5-1 = 4" */
static Text assignment_text(const Machine *machine) {
    const Line *line = machine_line(machine);
    Variables before = machine->variables;
    Text text = text_of("a[%d]", machine->cells);
    if (line->target[0] != 'a') {
        before.var[variable_named(line->target[0])] = machine->replaced;
        text = text_of("%s", line->target);
    }
    Term term;
    if (!formula_ended(formula_term(line->formula, &before, &term))) {
        text_add(&text, " = %s", notation_with_numbers(line->formula, &before).chars);
    }
    text_add(&text, " = %d", formula_value(line->formula, &before));
    return text;
}

static Text opening(const Machine *machine) {
    const int n = machine_n(machine);
    if (n == 1) {
        return text_of("A node x,y takes the part x and leaves y to split. The root 1,0 takes all "
                       "of 1, so it is the only leaf and ends the only sum.");
    }
    return text_of("A node x,y takes the part x and leaves y to split, so the root 1,%d starts on "
                   "%d. Each of the %s leaves ends one sum of %d. Press → to walk to them.",
                   n - 1, n, text_grouped(count_partitions(n)).chars, n);
}

static Text closing(const Machine *machine) {
    const int n = machine_n(machine);
    const int second = machine->program->uses_array ? 5 : 2;
    Text text = text_of("Done. Pushes: %" PRIu64 " in Algorithm 1, %" PRIu64 " in %s, %" PRIu64
                        " in Algorithm %d. ",
                        count_with_ratio(n, 1) - 1, count_with_ratio(n, 2) - 1,
                        second == 5 ? "Algorithms 4 and 5" : "Algorithm 2",
                        count_with_ratio(n, 3) - 1, second + 1);
    text_add(&text, "%s",
             machine->program->ratio == 1
                 ? "The others are lower because loops write their last two or three parts."
                 : "At each inner node with no ●, a loop did the stack's work.");
    return text;
}

static Text start(const Machine *machine) {
    const Line *line = machine_line(machine);
    if (line->operation == OP_EMPTY_STACK) {
        return text_of("The stack starts empty. It will hold the nodes that the walk must come "
                       "back to.");
    }
    switch (line->target[0]) {
    case 'c':
        return text_of("c means \"continue\". It stays true until the last leaf has been visited.");
    case 'k':
        return text_of("%s. The array a plays the stack, and k marks %s.",
                       assignment_text(machine).chars,
                       machine->variables.var[VAR_K] ? "its first free cell" : "its top");
    default:
        if (line->operation == OP_SET && line->target[0] == 'x') {
            return text_of("x = 1: the first part to try is the smallest.");
        }
        return text_of("Start at %s: take the part 1, which leaves %d of %d to split.",
                       LABEL(machine->node.label), machine->node.label.y, machine_n(machine));
    }
}

Text narrate_push_rule(const Program *program, Label label) {
    const bool pushed = label_is_pushed(label, program->ratio);
    if (label_is_leaf(label)) {
        return text_of("%s is a leaf: it has no left child to come back from, so it is not pushed.",
                       LABEL(label));
    }
    if (program->ratio == 1) {
        return text_of("%s has a left child. Algorithm 1 has no way back but the stack, so it "
                       "pushes every such node.",
                       LABEL(label));
    }
    Text text = text_of("%d·%d ≤ %d is %s: ", program->ratio, label.x, label.y, truth(pushed));
    if (pushed) {
        text_add(&text,
                 "%s or more parts can follow this %d, too many for a simple loop, so %s needs "
                 "the stack.",
                 program->ratio == 2 ? "two" : "three", label.x, LABEL(label));
    } else {
        text_add(&text,
                 "%s can follow this %d. A loop can write that, so %s stays off the stack, where "
                 "Algorithm 1 would push it.",
                 program->ratio == 2 ? "only one part" : "at most two parts", label.x,
                 LABEL(label));
    }
    return text;
}

static Text push_test(const Machine *machine) {
    const Label label = machine->node.label;
    const int *var = machine->variables.var;
    if (label_is_leaf(label) && var[VAR_Y] != 0) {
        return text_of("%s. With x above y, x = %d and y = %d stand for the leaf %s, which is not "
                       "pushed.",
                       test_text(machine).chars, var[VAR_X], var[VAR_Y], LABEL(label));
    }
    return narrate_push_rule(machine->program, label);
}

static Text ending_test(const Machine *machine) {
    const int *var = machine->variables.var;
    const int x = var[VAR_X];
    const int y = var[VAR_Y];
    Text text = text_of("%s: ", test_text(machine).chars);
    const Purpose purpose = machine_line(machine)->purpose;
    if (purpose != FOR_INNER_TEST && node_is_leaf(machine->node)) {
        text_add(&text, "%s is a leaf, with nothing left to split, so %d is the last part.",
                 LABEL(machine->node.label), x + y);
    } else if (purpose == FOR_TRIPLE_TEST && machine->outcome) {
        text_add(&text,
                 "the sum can end in three parts, %d+%d+%d first. This loop writes all that "
                 "lies under %s with no push.",
                 x, x, y - x, LABEL(machine->node.label));
    } else if (purpose == FOR_TRIPLE_TEST) {
        text_add(
            &text,
            "%d cannot be split into two parts of %d or more, so no ending in three parts is left.",
            y, x);
    } else if (purpose == FOR_INNER_TEST && machine->outcome) {
        text_add(&text, "the sum can end in %d+%d+%d, still with no push.", x, var[VAR_P],
                 var[VAR_Q]);
    } else if (purpose == FOR_INNER_TEST) {
        text_add(&text, "there is no other way to split %d in two, so the sum ends in %d+%d.", y, x,
                 y);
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
    return text_of("parts never fall, and a %d would leave only %d, so take all %d+%d = %d", x + 1,
                   y - 1, x, y, x + y);
}

static Text move(const Machine *machine, TreeKind tree) {
    static const char *const ways[2][2] = {{"Right to", "Left to"},
                                           {"On to the next sibling", "Down to the first child"}};
    const Node arrived = machine_current(machine);
    if (machine->count[COUNT_EMITTED] > arrived.leaves_before) {
        return text_of("%s. The line reads a[0], which is kept at 0; the loop is about to end.",
                       assignment_text(machine).chars);
    }
    Path path;
    path_to_stop(&path, machine_n(machine), TREE_BINARY, node_arrival(arrived));
    const bool left = machine_line(machine)->purpose == FOR_LEFT;
    return text_of("%s %s: %s.", ways[tree][left], LABEL(arrived.label),
                   narrate_child(path.nodes[path.length - 2].label, left).chars);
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
    const Text by = machine->program->uses_array
                        ? text_of("%s. That is a ", assignment_text(machine).chars)
                        : (Text){0};
    if (machine_line(machine)->purpose == FOR_PUSH) {
        return text_of("%s%s %s: its %d is a part of every sum %s, and the walk must come "
                       "back to try a larger one.",
                       by.chars, by.length ? "push of" : "Push", LABEL(label), label.x,
                       tree == TREE_BINARY ? "on its left" : "under it");
    }
    if (!machine->popped) {
        return text_of("k = 0. The stack was empty, so this is no pop: it only ends the loop.");
    }
    return text_of(
        "%s%s %s: every sum with its %d in this place is done, so that part is given up.", by.chars,
        by.length ? "pop of" : "Pop", LABEL(label), label.x);
}

static Text array_work(const Machine *machine) {
    const Line *line = machine_line(machine);
    const Text did = assignment_text(machine);
    switch (line->purpose) {
    case FOR_HALF_MOVE:
        return text_of("%s: half of a move to the right. The pair names no node until the next "
                       "line changes the other half.",
                       did.chars);
    case FOR_NEXT_CELL:
        return text_of("%s: on to the next cell of the array.", did.chars);
    case FOR_POINTER:
        return text_of("%s marks the cell for the %s part of an ending, so k need not move.",
                       did.chars, line->target[0] == 't' ? "second" : "third");
    case FOR_WRITE:
        return text_of("%s: a part written above the stack. The walk never comes back for it, so "
                       "this is no push.",
                       did.chars);
    case FOR_RELEASE:
        return text_of("%s: back to the top of the stack. The ending just written was never "
                       "pushed, so this is no pop.",
                       did.chars);
    case FOR_REMAINDER:
        return text_of("%s: one less than the last part, which is just the y that the next node "
                       "will need.",
                       did.chars);
    case FOR_REGAIN:
        return text_of("%s: the last part goes back into y, which gives the y of the node on top "
                       "of the stack.",
                       did.chars);
    default:
        return text_of("%s, read from the top of the stack. Only x was stored there: y could be "
                       "worked out.",
                       did.chars);
    }
}

static Text control(const Machine *machine) {
    switch (machine_line(machine)->purpose) {
    case FOR_LOOP:
        return text_of("%s, so the walk goes on from %s.",
                       machine_line(machine)->target[0] == 'c' ? "c is true" : "k is above 0",
                       LABEL(machine->node.label));
    case FOR_STACK_TEST:
        return machine->outcome
                   ? text_of("The stack holds %s, so there is a place to come back to.",
                             text_count((uint64_t)machine->depth, "node", "nodes").chars)
                   : text_of("The stack is empty: there is nothing to come back to.");
    case FOR_INNER_VISIT:
        return text_of("Visit %s, between its left and its right side. It is an inner node, so it "
                       "emits nothing.",
                       LABEL(machine->node.label));
    default:
        return text_of("c becomes false: the last leaf has been visited.");
    }
}

Text narrate_step(const Machine *machine, TreeKind tree) {
    Composition emitted;
    if (machine_finished(machine)) {
        return closing(machine);
    }
    if (machine_emitted(machine, &emitted)) {
        return emission(machine, &emitted);
    }
    switch (machine_line(machine)->purpose) {
    case FOR_NOTHING:
        return opening(machine);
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
        return control(machine);
    default:
        return array_work(machine);
    }
}
