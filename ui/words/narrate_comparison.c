#include "tree/count.h"
#include "ui/words/narrate.h"
#include "ui/words/notation.h"

/* Narrates a push or a pop that `one` makes and `other` does without. */
static Text saving(const Machine *one, const Machine *other) {
    const Label label = one->node.label;
    const int ratio = other->program->ratio;
    if (one->popped) {
        return text_of(
            "Algorithm %d pops %s. Algorithm %d never pushed it, so it saves this pop too.",
            one->program->number, notation_label(label).chars, other->program->number);
    }
    return text_of(
        "Algorithm %d pushes %s. Algorithm %d does not: %d·%d > %d, so an ending that starts "
        "with this %d has %s parts, and it writes those with a loop.",
        one->program->number, LABEL(label), other->program->number, ratio, label.x, label.y,
        label.x, ratio == 2 ? "just two" : "at most three");
}

/* Compares two push rules over the whole run. `more` is the machine that pushes more. */
static Text other_rule(const Machine *more, const Machine *less) {
    const int n = machine_n(more);
    if (count_with_ratio(n, more->program->ratio) == count_with_ratio(n, less->program->ratio)) {
        return text_of(
            "This tree is too small for their rules to differ, so neither saves a push.");
    }
    return text_of("Algorithm %d writes endings of %s parts with loops, so it pushes less.",
                   less->program->number, less->program->ratio == 2 ? "two" : "up to three");
}

static Text same_rule(const Machine *one, const Machine *other) {
    const Program *plain = one->program->uses_array ? other->program : one->program;
    const Program *array = one->program->uses_array ? one->program : other->program;
    if (plain->uses_array) {
        return text_of("Algorithm 4 moves k for every part. 5 writes endings without moving k, and "
                       "needs no flag c.");
    }
    return text_of("Algorithm %d is Algorithm %d with an array for its stack: the same nodes are "
                   "pushed.",
                   array->number, plain->number);
}

Text narrate_comparison(const Machine *one, const Machine *other, TreeKind tree) {
    const Machine *more = one->program->ratio <= other->program->ratio ? one : other;
    const Machine *less = more == one ? other : one;
    const bool alike = one->program->ratio == other->program->ratio;
    Composition emitted;
    Text text = {0};
    if (machine_finished(one)) {
        text = text_of("Done: the same sums, with %s against %s. ",
                       text_count(one->count[COUNT_PUSHES], "push", "pushes").chars,
                       GROUPED(other->count[COUNT_PUSHES]));
        if (one->program->uses_array != other->program->uses_array) {
            const Program *plain = one->program->uses_array ? other->program : one->program;
            text_add(&text,
                     "Assignments are not counted alike: Algorithm %d hides work in push, pop and "
                     "visit.",
                     plain->number);
            return text;
        }
    } else if (machine_emitted(one, &emitted)) {
        text = text_of("Both emit %s. ", SUM(emitted));
        if (!alike && more->depth == less->depth) {
            text_add(&text, more->depth > 0 ? "For this sum, their stacks hold the same nodes."
                                            : "For this sum, both stacks are empty.");
            return text;
        }
        if (!alike) {
            text_add(&text,
                     "Algorithm %d pushed %d of its parts. Algorithm %d pushed %d, and wrote "
                     "%d without the stack.",
                     more->program->number, more->depth, less->program->number, less->depth,
                     emitted.count - less->depth);
            return text;
        }
    } else if ((machine_line(one)->purpose == FOR_PUSH || one->popped) &&
               !label_is_pushed(one->node.label, other->program->ratio)) {
        return saving(one, other);
    } else if (one->line > 0) {
        return text_of("In %d: %s", one->program->number, narrate_step(one, tree).chars);
    } else {
        text = text_of("The two stay level, sum by sum. ");
    }
    const Text difference = alike ? same_rule(one, other) : other_rule(more, less);
    text_add(&text, "%s", difference.chars);
    return text;
}
