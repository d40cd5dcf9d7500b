#include "ui/tasks/question.h"

#include "tree/count.h"
#include "tree/seek.h"
#include "ui/words/notation.h"

enum { PARTS_ROOM = 28 };

bool question_is_about(const Line *line) {
    return line->operation == OP_SET &&
           (line_sets_cell(line) || variable_is_index(line_variable(line)));
}

bool question_applies(const Machine *machine, QuestionKind kind) {
    const Purpose next = machine_next_purpose(machine);
    const bool at_leaf = node_is_leaf(machine->node);
    const bool sums_left = machine->count[COUNT_EMITTED] < count_partitions(machine_n(machine));
    switch (kind) {
    case ASK_PUSH:
        /* Leaves are asked about only in Algorithm 1, where no other node has the answer no. */
        return next == FOR_PUSH_TEST && (!at_leaf || machine->program->ratio == 1);
    case ASK_CHILD:
        return (next == FOR_LEFT || next == FOR_RIGHT) && !at_leaf;
    case ASK_NEXT:
        return machine_line(machine)->purpose == FOR_EMIT && sums_left;
    case ASK_POP:
        return next == FOR_POP && machine->depth > 0;
    case ASK_ARRAY:
    case ASK_CHANGE:
        return !machine_finished(machine) &&
               question_is_about(&machine->program->lines[machine->next_line]);
    default:
        return sums_left;
    }
}

bool question_find(Question *question, const Machine *from, QuestionKind kind, TreeKind tree) {
    Machine scout = *from;
    if (kind == ASK_ARRAY && !from->program->uses_array) {
        return false;
    }
    while (!question_applies(&scout, kind)) {
        if (!machine_step(&scout)) {
            return false;
        }
    }
    question->kind = kind;
    question->tree = tree;
    question->before = kind == ASK_CHANGE ? *from : scout;
    machine_step(&scout);
    if (kind == ASK_PUSH && scout.outcome) {
        seek_next(&scout, COUNT_PUSHES);
    } else if (kind == ASK_NEXT) {
        seek_count(&scout, COUNT_EMITTED, question->before.count[COUNT_EMITTED] + 1);
    } else if (kind == ASK_MOVE) {
        while (!machine_has_moved(&scout)) {
            machine_step(&scout);
        }
    }
    question->after = scout;
    return true;
}

void question_of_top_node(Question *question, int n) {
    question->kind = ASK_CHILD;
    question->tree = TREE_ORDERED;
    machine_start(&question->before, n, 1);
    question->after = question->before;
    machine_step(&question->after);
}

Node question_parent(const Question *question) {
    const Machine *before = &question->before;
    return before->line == 0 ? node_root(machine_n(before), TREE_ORDERED) : before->node;
}

bool question_goes_left(const Question *question) {
    return machine_line(&question->after)->purpose != FOR_RIGHT;
}

static Text about_the_array(const Question *question) {
    const Line *line = machine_line(&question->after);
    Text now = {0};
    for (Variable variable = 0; variable < VAR_COUNT; variable++) {
        if (variable == VAR_N || variable == VAR_C) {
            continue;
        }
        const Text equation = notation_variable(&question->before, variable, "=");
        if (equation.length > 0) {
            text_add(&now, "%s%s", now.length > 0 ? ", " : "Now ", equation.chars);
        }
    }
    text_add(&now, "%sLine %d is next: %s. %s", now.length > 0 ? ". " : "", question->after.line,
             line->text,
             line_sets_cell(line) ? "Which cell gets which part?"
                                  : text_of("What is %s then?", line->target).chars);
    return now;
}

static const char *kin_asked_for(const Question *question) {
    if (question->tree == TREE_BINARY) {
        return question_goes_left(question) ? "left child" : "right child";
    }
    return question_goes_left(question) ? "first child" : "next sibling";
}

Text question_text(const Question *question) {
    Composition last = {0};
    switch (question->kind) {
    case ASK_PUSH:
        return text_of("Does Algorithm %d push %s? Type y or n.", question->before.program->number,
                       LABEL(question->before.node.label));
    case ASK_CHILD:
        return text_of("What is the label of the %s of %s? Type it as x,y.",
                       kin_asked_for(question), LABEL(question_parent(question).label));
    case ASK_NEXT:
        machine_emitted(&question->before, &last);
        return text_of("Which sum comes after %s? Type its parts.",
                       notation_parts(&last, 0, PARTS_ROOM).chars);
    case ASK_POP:
        return text_of("The stack is hidden. Which node is popped next? Type it as x,y.");
    case ASK_ARRAY:
        return about_the_array(question);
    case ASK_CHANGE:
        return text_of("Which cell or pointer is set next?");
    default:
        return text_of("What is your next move?");
    }
}

Text question_answer(const Question *question, int room) {
    const Machine *after = &question->after;
    const Line *line = machine_line(after);
    const Label label = after->node.label;
    Composition sum;
    if (question->kind == ASK_PUSH) {
        return text_of("%s", line->purpose == FOR_PUSH ? "yes" : "no");
    }
    if (question->kind == ASK_ARRAY || question->kind == ASK_CHANGE) {
        return line_sets_cell(line)
                   ? text_of("a[%d] = %d", after->cells, after->variables.a[after->cells])
                   : text_of("%s = %d", line->target, after->variables.var[line_variable(line)]);
    }
    if (machine_emitted(after, &sum)) {
        return notation_parts(&sum, 0, room);
    }
    if (question->kind == ASK_MOVE) {
        return text_of("%s %d,%d", after->popped ? "pop" : "push", label.x, label.y);
    }
    return text_of("%d,%d", label.x, label.y);
}
