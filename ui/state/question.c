#include "ui/state/question.h"

#include "tree/count.h"
#include "tree/seek.h"
#include "ui/words/narrate.h"
#include "ui/words/notation.h"
#include "ui/words/parse.h"

enum { PARTS_ROOM = 28 };

bool question_applies(const Machine *machine, QuestionKind kind) {
    const Purpose next = machine_next_purpose(machine);
    const bool at_leaf = node_is_leaf(machine->node);
    switch (kind) {
    case ASK_PUSH:
        /* Only Algorithm 1 needs leaves for a question whose answer can be no. */
        return next == FOR_PUSH_TEST && (!at_leaf || machine->program->ratio == 1);
    case ASK_CHILD:
        return (next == FOR_LEFT || next == FOR_RIGHT) && !at_leaf;
    case ASK_NEXT:
        return machine_line(machine)->purpose == FOR_EMIT &&
               machine->count[COUNT_EMITTED] < count_partitions(machine_n(machine));
    default:
        return next == FOR_POP && machine->depth > 0;
    }
}

bool question_find(Question *question, const Machine *from, QuestionKind kind) {
    Machine scout = *from;
    while (!question_applies(&scout, kind)) {
        if (!machine_step(&scout)) {
            return false;
        }
    }
    question->kind = kind;
    question->before = scout;
    machine_step(&scout);
    if (kind == ASK_PUSH && scout.outcome) {
        seek_next(&scout, COUNT_PUSHES);
    } else if (kind == ASK_NEXT) {
        seek_count(&scout, COUNT_EMITTED, question->before.count[COUNT_EMITTED] + 1);
    }
    question->after = scout;
    return true;
}

static bool was_pushed(const Question *question) {
    return question->after.count[COUNT_PUSHES] > question->before.count[COUNT_PUSHES];
}

static bool goes_left(const Question *question) {
    return machine_line(&question->after)->purpose == FOR_LEFT;
}

static Composition emitted_by(const Machine *machine) {
    Composition composition = {0};
    machine_emitted(machine, &composition);
    return composition;
}

Text question_text(const Question *question, TreeKind tree) {
    static const char *const kin[2][2] = {{"right child", "left child"},
                                          {"next sibling", "first child"}};
    const Text subject = notation_label(question->before.node.label);
    const Composition last = emitted_by(&question->before);
    switch (question->kind) {
    case ASK_PUSH:
        return text_of("Does Algorithm %d push %s? Type y or n.", question->before.program->number,
                       subject.chars);
    case ASK_CHILD:
        return text_of("What is the label of the %s of %s? Type it as x,y.",
                       kin[tree][goes_left(question)], subject.chars);
    case ASK_NEXT:
        return text_of("Which composition comes after %s? Type its parts.",
                       notation_parts(&last, 0, PARTS_ROOM).chars);
    default:
        return text_of("The stack is hidden. Which node is popped next? Type it as x,y.");
    }
}

Text question_answer(const Question *question) {
    const Composition next = emitted_by(&question->after);
    switch (question->kind) {
    case ASK_PUSH:
        return text_of("%s", was_pushed(question) ? "yes" : "no");
    case ASK_NEXT:
        return notation_parts(&next, 0, PARTS_ROOM);
    default:
        return notation_label(question->after.node.label);
    }
}

static Text why_next(const Question *question) {
    const Composition last = emitted_by(&question->before);
    const Composition next = emitted_by(&question->after);
    const int kept = last.count - 2;
    const int x = last.parts[kept];
    const int y = last.parts[kept + 1];
    Text text = text_of("Only the last two parts, %d+%d, change. ", x, y);
    if (next.count == kept + 1) {
        text_add(&text, "%d+%d would not ascend, so they merge into %d.", x + 1, y - 1, x + y);
    } else {
        text_add(&text,
                 "The %d grows to %d, and the %d left over is split as finely as that allows, so "
                 "they become %s.",
                 x, x + 1, y - 1, notation_part_range(&next, kept, next.count, PARTS_ROOM).chars);
    }
    return text;
}

Text question_reason(const Question *question) {
    const Machine *before = &question->before;
    switch (question->kind) {
    case ASK_PUSH:
        return narrate_push_rule(before->program, before->node.label);
    case ASK_CHILD:
        return text_of("From %s, %s.", notation_label(before->node.label).chars,
                       narrate_child(before->node.label, goes_left(question)).chars);
    case ASK_NEXT:
        return why_next(question);
    default:
        return text_of("Last in, first out: the stack held %s, and %s was pushed last.",
                       text_count((uint64_t)before->depth, "node", "nodes").chars,
                       notation_label(question->after.node.label).chars);
    }
}

Verdict question_judge(const Question *question, const char *typed, Text *error) {
    bool readable = false;
    bool right = false;
    if (question->kind == ASK_PUSH) {
        bool yes = false;
        readable = parse_yes_or_no(typed, &yes, error);
        right = yes == was_pushed(question);
    } else if (question->kind == ASK_NEXT) {
        const Composition next = emitted_by(&question->after);
        Composition given = {0};
        readable = parse_composition(typed, machine_n(&question->after), &given, error) ||
                   parse_run_together(typed, machine_n(&question->after), &given);
        right = composition_equal(&given, &next);
    } else {
        Label given = {0, 0};
        readable = parse_label(typed, &given, error);
        right = label_equal(given, question->after.node.label);
    }
    if (!readable) {
        return ANSWER_UNREADABLE;
    }
    return right ? ANSWER_RIGHT : ANSWER_WRONG;
}
