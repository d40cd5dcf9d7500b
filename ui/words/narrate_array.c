#include "ui/words/narrate_array.h"

#include <string.h>

#include "ui/words/notation.h"

Text narrate_assignment(const Machine *machine) {
    const Line *line = machine_line(machine);
    Variables before = machine->variables;
    memcpy(before.var, machine->before, sizeof before.var);
    Text text =
        line_sets_cell(line) ? text_of("a[%d]", machine->cells) : text_of("%s", line->target);
    Term term;
    const bool has_several_terms = !formula_ended(formula_term(line->formula, &before, &term));
    if (has_several_terms) {
        text_add(&text, " = %s", notation_with_numbers(line->formula, &before).chars);
    }
    text_add(&text, " = %d", formula_value(line->formula, &before));
    return text;
}

static Text half_move(const Machine *machine, const char *assignment) {
    const Line *line = machine_line(machine);
    const Variable variable = line_variable(line);
    const int part = machine->variables.var[variable];
    const Text trial = text_of("%s: try %d in place of the %d", assignment, part, part - 1);
    if (machine_next_purpose(machine) == FOR_INNER_START) {
        return text_of("%s in cell t. The next line gives q what that leaves of y.", trial.chars);
    }
    return text_of("%s. The part has grown by 1, so the next line makes %c 1 less.", trial.chars,
                   variable == VAR_P ? 'q' : 'y');
}

static Text next_cell(const Machine *machine, const char *assignment) {
    const int k = machine->variables.var[VAR_K];
    if (k == 1) {
        return text_of("%s: the stack is empty, so the next part goes in cell 1.", assignment);
    }
    return text_of("%s: the part in cell %d must stay, so the next part goes in cell %d.",
                   assignment, k - 1, k);
}

static Text remainder_of(const Machine *machine, const char *assignment) {
    const int last = machine->node.label.x;
    if (machine->depth == 0) {
        return text_of("%s: one less than the last part, %d. The stack is empty, so only the next "
                       "line needs this y.",
                       assignment, last);
    }
    return text_of("%s: one less than the last part, %d. After the pop, x is the "
                   "stack's %d plus 1, and this y is what is then left.",
                   assignment, last, machine->stack[machine->depth - 1].label.x);
}

Text narrate_array_work(const Machine *machine) {
    const Line *line = machine_line(machine);
    const Text assignment = narrate_assignment(machine);
    switch (line->purpose) {
    case FOR_HALF_MOVE:
        return half_move(machine, assignment.chars);
    case FOR_NEXT_CELL:
        return next_cell(machine, assignment.chars);
    case FOR_POINTER:
        return text_of("%s marks the cell for the %s part of an ending, so k need not move.",
                       assignment.chars, line_variable(line) == VAR_T ? "second" : "third");
    case FOR_WRITE:
        return text_of("%s: a part written above the stack. No pop will read it back, so "
                       "this is no push.",
                       assignment.chars);
    case FOR_RELEASE:
        return text_of("%s: back to the top of the stack. The ending just written was never "
                       "pushed, so this is no pop.",
                       assignment.chars);
    case FOR_REMAINDER:
        return remainder_of(machine, assignment.chars);
    case FOR_REGAIN:
        return text_of(
            "%s, the last part written. It is all that the stack's parts leave of %d, so "
            "it is the y of the stack's top, %s.",
            assignment.chars, machine_n(machine), LABEL(machine->stack[machine->depth - 1].label));
    default:
        return text_of("%s, read from the top of the stack. Only x was stored there: the line "
                       "before worked out y.",
                       assignment.chars);
    }
}
