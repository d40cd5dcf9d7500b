#include "ui/tasks/judge.h"

#include <string.h>

#include "ui/tasks/change.h"
#include "ui/tasks/objection.h"
#include "ui/words/narrate.h"
#include "ui/words/notation.h"

/* Explains how the sum that comes after `done` others is found. */
static Text why_next(int n, uint64_t done) {
    Composition last;
    Composition next;
    if (done == 0) {
        return text_of(
            "The first sum takes the smallest part, 1, every time, until all %d is used.", n);
    }
    composition_at_rank(&last, n, done);
    composition_at_rank(&next, n, done + 1);
    const int kept = last.count - 2;
    const int x = last.parts[kept];
    const int y = last.parts[kept + 1];
    Text text = kept > 0
                    ? text_of("After %s, only the last two parts, %d+%d, change. ", SUM(last), x, y)
                    : text_of("After %s, both parts change. ", SUM(last));
    if (next.count == kept + 1 && y == 1) {
        text_add(&text, "The first grows to 2, and nothing is left.");
    } else if (next.count == kept + 1) {
        text_add(&text, "%d+%d would fall, so they merge into %d.", x + 1, y - 1, x + y);
    } else {
        text_add(
            &text, "Split their %d into as many %ds as fit, and add any rest to the last one: %s.",
            x + y, x + 1, notation_part_range(&next, kept, next.count, NARRATED_PARTS_ROOM).chars);
    }
    return text;
}

static Text why_child(const Question *question) {
    const Node parent = question_parent(question);
    if (parent.depth == 0) {
        return text_of("The top node gives no part. The smallest first part is 1, which leaves %d.",
                       parent.label.y - 1);
    }
    return text_of("From %s, %s.", LABEL(parent.label),
                   narrate_child(parent.label, question_goes_left(question)).chars);
}

static Text why_value(const Question *question) {
    const Line *line = machine_line(&question->after);
    Text text = text_of("%s", line->text);
    const char *joint = ", with ";
    /* Starting at x leaves out only n, the first variable. */
    for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
        const char name = variable_name(variable);
        const bool names_the_cell = line_sets_cell(line) && line_variable(line) == variable;
        if (strchr(line->formula, name) || names_the_cell) {
            text_add(&text, "%s%c = %d", joint, name, question->before.variables.var[variable]);
            joint = " and ";
        }
    }
    text_add(&text, ". %s", narrate_step(&question->after, question->tree).chars);
    return text;
}

static Text why_pop(const Question *question) {
    const Label top = question->after.node.label;
    Composition last;
    composition_at_rank(&last, machine_n(&question->after), question->after.count[COUNT_EMITTED]);
    return text_of("%s was the last sum that keeps the %d of %s, the top of the stack, so that "
                   "node comes off.",
                   SUM(last), top.x, LABEL(top));
}

static Text why_push(const Question *question) {
    const Program *program = question->after.program;
    const Label label = question->after.node.label;
    if (program->ratio == 1) {
        return text_of("%s is the next node, and it is no leaf, so it is pushed.", LABEL(label));
    }
    return text_of("%s is the next node, and %d·%d ≤ %d, so it is pushed.", LABEL(label),
                   program->ratio, label.x, label.y);
}

/* Explains the right move to a student who has made another. */
static Text why_move(const Question *question, const TypedAnswer *answer) {
    const Machine *after = &question->after;
    if (after->popped) {
        return why_pop(question);
    }
    if (machine_line(after)->purpose == FOR_PUSH) {
        return why_push(question);
    }
    if (answer->kind == SAYS_SUM) {
        return why_next(machine_n(after), after->count[COUNT_EMITTED] - 1);
    }
    return text_of("The next leaf, %s, is reached with no push or pop, and emits its sum.",
                   LABEL(machine_current(after).label));
}

static Rule rule_broken_by_move(const Question *question, const TypedAnswer *answer) {
    const Machine *after = &question->after;
    const Label label = answer->label;
    const bool looks_like_a_label = label.x > 0 && (label_is_leaf(label) || label.x <= label.y);
    if (answer->kind == SAYS_PUSH && looks_like_a_label &&
        !label_is_pushed(label, after->program->ratio)) {
        return RULE_PUSH;
    }
    if (after->popped || answer->kind == SAYS_POP) {
        return RULE_POP;
    }
    const bool misses_a_push =
        machine_line(after)->purpose == FOR_PUSH && answer->kind != SAYS_PUSH;
    return misses_a_push ? RULE_PUSH : RULE_ORDER;
}

static void explain(Judgement *judgement, const Question *question, const TypedAnswer *answer) {
    const Machine *before = &question->before;
    switch (question->kind) {
    case ASK_PUSH:
        judgement->reason = narrate_push_rule(before->program, before->node.label);
        break;
    case ASK_CHILD:
        judgement->rule = question_goes_left(question) ? RULE_LEFT : RULE_RIGHT;
        judgement->reason = why_child(question);
        break;
    case ASK_NEXT:
        judgement->rule = RULE_ORDER;
        judgement->reason = why_next(machine_n(before), before->count[COUNT_EMITTED]);
        break;
    case ASK_POP:
        judgement->rule = RULE_POP;
        judgement->reason = why_pop(question);
        break;
    case ASK_ARRAY:
        judgement->reason =
            judgement->right ? narrate_step(&question->after, question->tree) : why_value(question);
        break;
    case ASK_CHANGE:
        change_explain(judgement, question, answer);
        break;
    case ASK_MOVE:
        judgement->rule = rule_broken_by_move(question, answer);
        judgement->reason = judgement->right ? narrate_step(&question->after, question->tree)
                                             : why_move(question, answer);
        break;
    }
}

bool judge_answer(Judgement *judgement, const Question *question, const char *typed, Text *error) {
    TypedAnswer answer = {0};
    if (typed && !answer_read(&answer, question, typed, error)) {
        return false;
    }
    *judgement = (Judgement){.rule = RULE_PUSH,
                             .given = typed ? answer_spell(&answer) : (Text){0},
                             .expected = question_answer(question, NARRATED_PARTS_ROOM)};
    judgement->right =
        strcmp(judgement->given.chars, question_answer(question, ANY_WIDTH).chars) == 0 ||
        (strcmp(judgement->given.chars, "pop") == 0 && question->after.popped);
    explain(judgement, question, &answer);
    const Text objection = typed && !judgement->right ? objection_to(question, &answer) : (Text){0};
    if (objection.length > 0) {
        judgement->reason = text_of("%s %s", objection.chars, judgement->reason.chars);
    }
    return true;
}

static Text pointer_rule(const Program *program) {
    Text text = text_of("Each line that sets k moves that pointer to the value on its right");
    if (program_has_variable(program, VAR_T)) {
        text_add(&text, "; %s set from k",
                 program_has_variable(program, VAR_U) ? "t and u are" : "t is");
    }
    text_add(&text, ".");
    return text;
}

Text judge_rule_text(Rule rule, const Program *program, TreeKind tree) {
    const bool binary = tree == TREE_BINARY;
    switch (rule) {
    case RULE_PUSH:
        return program->ratio == 1
                   ? text_of("Push each inner %s on the way down.", binary ? "node" : "child")
                   : text_of("On the way down, push x,y only if %s.",
                             notation_test(program->ratio).chars);
    case RULE_POP:
        return text_of("Pop a node once all %s is emitted.",
                       binary ? "its left subtree" : "under it");
    case RULE_ORDER:
        return text_of("Emit leaf by leaf, from the left. A sum is %s.",
                       binary ? "each x where the path goes left, and the leaf's"
                              : "each x on the path, below the top");
    case RULE_LEFT:
        return text_of("The %s of x,y is x,y-x if 2x ≤ y, and else y,0.",
                       binary ? "left child" : "first child");
    case RULE_RIGHT:
        return text_of("The %s of x,y is x+1,y-1 if x+2 ≤ y, and else x+y,0.",
                       binary ? "right child" : "next sibling");
    case RULE_TEST:
        return text_of(
            "A loop runs only while its test holds, and at its end goes back to that test.");
    case RULE_VARIABLE:
        return text_of("The lines on the way change %s, so use their newest values.",
                       program_has_variable(program, VAR_P) ? "x, y, p and q" : "x and y");
    case RULE_CELL:
        return text_of(
            "A line like a[k] ← x writes the value on its right into the cell on its left.");
    default:
        return pointer_rule(program);
    }
}

const char *judge_rule_name(Rule rule) {
    static const char *const names[RULE_COUNT] = {
        [RULE_PUSH] = "when to push",
        [RULE_POP] = "when to pop",
        [RULE_ORDER] = "the order of the sums",
        [RULE_LEFT] = "the left child",
        [RULE_RIGHT] = "the right child",
        [RULE_TEST] = "a loop's test",
        [RULE_VARIABLE] = "a variable's new value",
        [RULE_CELL] = "setting a cell",
        [RULE_POINTER] = "setting a pointer",
    };
    return names[rule];
}
