#include "ui/tasks/change.h"

#include "ui/base/geometry.h"
#include "ui/words/narrate_array.h"
#include "ui/words/notation.h"

enum { LONGEST_WAY = 64, EVERY_ASSIGNMENT = -1 };

static bool passes(const Line *test, const Variables *variables) {
    const int left = formula_value(test->target, variables);
    return test->formula ? left <= formula_value(test->formula, variables) : left > 0;
}

/*
 * The answer of a student who gets one line wrong, once: a test goes the other way, or an
 * assignment is passed over. A Machine cannot do that, as it keeps its place in the tree. The
 * target is 0 if the run ends.
 */
static TypedAnswer with_a_slip(const Machine *from, int slip) {
    Variables variables = from->variables;
    for (int number = from->next_line, steps = 0;
         number <= from->program->line_count && steps < LONGEST_WAY; steps++) {
        const Line *line = &from->program->lines[number];
        const bool skipped =
            number == slip || (slip == EVERY_ASSIGNMENT && !question_is_about(line));
        const bool jumps = line_is_test(line) ? passes(line, &variables) == (number == slip)
                                              : !line_takes_step(line);
        if (line->operation == OP_SET && !skipped) {
            const int value = formula_value(line->formula, &variables);
            if (question_is_about(line)) {
                const int cell =
                    line->target[0] == 'a' ? variables.var[variable_named(line->target[2])] : 0;
                return (TypedAnswer){SAYS_VALUE, .target = line->target[0], .cell = cell,
                                     .value = value};
            }
            variables.var[variable_named(line->target[0])] = value;
        }
        slip = number == slip ? 0 : slip;
        number = jumps ? line->jump : number + 1;
    }
    return (TypedAnswer){0};
}

static bool same_place(const TypedAnswer *one, const TypedAnswer *other) {
    return one->target == other->target && one->cell == other->cell;
}

/* How well a slip accounts for the answer: wholly, in what it sets, or not at all. */
static int likeness(const Question *question, const TypedAnswer *answer, int slip) {
    const TypedAnswer right = with_a_slip(&question->before, 0);
    const TypedAnswer slipped = with_a_slip(&question->before, slip);
    if (!same_place(&slipped, answer)) {
        return 0;
    }
    return slipped.value == answer->value ? 2 : !same_place(&right, answer);
}

static bool changes_a_variable(const Machine *machine) {
    const Line *line = machine_line(machine);
    return line->operation == OP_SET && !question_is_about(line) && line->target[0] != 'c';
}

/* The step on the way that was most likely missed, or else the change itself. */
static Machine missed_step(const Question *question, const TypedAnswer *answer) {
    const int stale = likeness(question, answer, EVERY_ASSIGNMENT);
    Machine missed = question->after;
    int best = 0;
    for (Machine step = question->before;
         step.count[COUNT_STEPS] < question->after.count[COUNT_STEPS];) {
        machine_step(&step);
        /* Where one slip does as well as the old values all round, it is the better guess. */
        const int score = larger(2 * likeness(question, answer, step.line),
                                 changes_a_variable(&step) ? 2 * stale - 1 : 0);
        if (score > best) {
            best = score;
            missed = step;
        }
    }
    return missed;
}

/* "On the way, line 15 set x = 2 and line 16 y = 3." */
static Text the_way(const Question *question, int but_line) {
    Text text = {0};
    for (Machine step = question->before;
         step.count[COUNT_STEPS] < question->after.count[COUNT_STEPS];) {
        machine_step(&step);
        if (changes_a_variable(&step) && step.line != but_line) {
            const char name = machine_line(&step)->target[0];
            text_add(&text, text.length ? ", line %d %c = %d" : " On the way, line %d set %c = %d",
                     step.line, name, step.variables.var[variable_named(name)]);
        }
    }
    text_add(&text, "%s", text.length ? "." : "");
    return text;
}

static Text about_a_test(const Machine *step) {
    const Line *line = machine_line(step);
    const Text left = notation_with_numbers(line->target, &step->variables);
    const Text test = line->formula
                          ? text_of("%s ≤ %s", left.chars,
                                    notation_with_numbers(line->formula, &step->variables).chars)
                          : text_of("%s%s", line->target[0] == 'c' ? "c" : left.chars,
                                    line->target[0] == 'c' ? "" : " > 0");
    return text_of("At line %d, %s is %s, so line %d is next.", step->line, test.chars,
                   step->outcome ? "true" : "false", step->next_line);
}

void change_explain(Judgement *judgement, const Question *question, const TypedAnswer *answer) {
    const Machine step = judgement->right ? question->after : missed_step(question, answer);
    const Line *line = machine_line(&step);
    if (line_is_test(line)) {
        judgement->rule = RULE_TEST;
        judgement->reason = about_a_test(&step);
    } else {
        const Rule own = line->target[0] == 'a' ? RULE_CELL : RULE_POINTER;
        judgement->rule = question_is_about(line) ? own : RULE_VARIABLE;
        judgement->reason = text_of("Line %d, %s, %s %s.", step.line, line->text,
                                    question_is_about(line) ? "gives" : "first makes",
                                    narrate_assignment(&step).chars);
    }
    if (step.count[COUNT_STEPS] < question->after.count[COUNT_STEPS]) {
        text_add(&judgement->reason, " Line %d, %s, makes the move.", question->after.line,
                 machine_line(&question->after)->text);
    }
    text_add(&judgement->reason, "%s", the_way(question, step.line).chars);
}
