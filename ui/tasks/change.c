#include "ui/tasks/change.h"

#include "ui/words/narrate_array.h"
#include "ui/words/notation.h"

enum { LONGEST_WAY = 64 };

static bool passes(const Line *test, const Variables *variables) {
    const int left = formula_value(test->target, variables);
    return test->formula ? left <= formula_value(test->formula, variables) : left > 0;
}

static TypedAnswer change_made_by(const Line *line, const Variables *variables) {
    const int cell = line_sets_cell(line) ? variables->var[line_variable(line)] : 0;
    return (TypedAnswer){.kind = SAYS_VALUE,
                         .target = line->target[0],
                         .cell = cell,
                         .value = formula_value(line->formula, variables)};
}

TypedAnswer change_after_slip(const Machine *from, Slip slip) {
    Variables variables = from->variables;
    int number = from->next_line;
    for (int steps = 0; number <= from->program->line_count && steps < LONGEST_WAY; steps++) {
        const Line *line = &from->program->lines[number];
        const bool slips = number == slip.line;
        bool jumps = !line_takes_step(line);
        if (line_is_test(line)) {
            const bool holds = passes(line, &variables);
            jumps = slips ? holds : !holds;
        } else if (line->operation == OP_SET && !slips) {
            if (question_is_about(line)) {
                return change_made_by(line, &variables);
            }
            if (!slip.keeps_variables) {
                variables.var[line_variable(line)] = formula_value(line->formula, &variables);
            }
        }
        if (slips) {
            slip.line = 0;
        }
        number = jumps ? line->jump : number + 1;
    }
    return (TypedAnswer){0};
}

static bool same_place(const TypedAnswer *one, const TypedAnswer *other) {
    return one->target == other->target && one->cell == other->cell;
}

typedef enum {
    EXPLAINS_NOTHING,
    EXPLAINS_THE_PLACE, /* why the wrong cell or pointer was set, but not the value */
    EXPLAINS_ALL
} Fit;

static Fit fit_of(const Question *question, const TypedAnswer *answer, Slip slip) {
    const TypedAnswer right = change_after_slip(&question->before, (Slip){0});
    const TypedAnswer slipped = change_after_slip(&question->before, slip);
    if (!same_place(&slipped, answer)) {
        return EXPLAINS_NOTHING;
    }
    if (slipped.value == answer->value) {
        return EXPLAINS_ALL;
    }
    return same_place(&right, answer) ? EXPLAINS_NOTHING : EXPLAINS_THE_PLACE;
}

static bool changes_a_variable(const Machine *machine) {
    const Line *line = machine_line(machine);
    return line->operation == OP_SET && !question_is_about(line) && line_variable(line) != VAR_C;
}

/* Takes the next step towards the change. Returns false once the change has been made. */
static bool step_on_the_way(Machine *step, const Question *question) {
    return step->count[COUNT_STEPS] < question->after.count[COUNT_STEPS] && machine_step(step);
}

/*
 * Finds the first step at which a slip explains the answer as far as `fit` says. Failing that, if
 * keeping every variable's old value explains it that far, finds the first step that changes one.
 */
static bool find_missed(Machine *step, const Question *question, const TypedAnswer *answer,
                        Fit fit) {
    *step = question->before;
    while (step_on_the_way(step, question)) {
        if (fit_of(question, answer, (Slip){.line = step->line}) == fit) {
            return true;
        }
    }
    if (fit_of(question, answer, (Slip){.keeps_variables = true}) != fit) {
        return false;
    }
    *step = question->before;
    while (step_on_the_way(step, question)) {
        if (changes_a_variable(step)) {
            return true;
        }
    }
    return false;
}

/* The step on the way that was most likely missed, or else the change itself. */
static Machine missed_step(const Question *question, const TypedAnswer *answer) {
    Machine step;
    if (find_missed(&step, question, answer, EXPLAINS_ALL) ||
        find_missed(&step, question, answer, EXPLAINS_THE_PLACE)) {
        return step;
    }
    return question->after;
}

/* Lists the variables set between two steps: "On the way, line 15 set x = 2, line 16 y = 3." */
static Text changes_between(const char *opening, const Machine *from, const Machine *to) {
    Text text = {0};
    Machine step = *from;
    while (machine_step(&step) && step.count[COUNT_STEPS] < to->count[COUNT_STEPS]) {
        if (changes_a_variable(&step)) {
            const Variable variable = line_variable(machine_line(&step));
            const bool is_first = text.length == 0;
            text_add(&text, "%s line %d %s%c = %d", is_first ? opening : ",", step.line,
                     is_first ? "set " : "", variable_name(variable), step.variables.var[variable]);
        }
    }
    if (text.length > 0) {
        text_add(&text, ".");
    }
    return text;
}

/* "2·1 ≤ 4", "3 > 0" or "c" */
static Text test_with_numbers(const Machine *step) {
    const Line *line = machine_line(step);
    if (line_variable(line) == VAR_C) {
        return text_of("c");
    }
    const Text left = notation_with_numbers(line->target, &step->variables);
    if (!line->formula) {
        return text_of("%s > 0", left.chars);
    }
    return text_of("%s ≤ %s", left.chars,
                   notation_with_numbers(line->formula, &step->variables).chars);
}

static Text about_a_test(const Machine *step) {
    const Text test = test_with_numbers(step);
    return text_of("At line %d, %s is %s, so line %d is next.", step->line, test.chars,
                   step->outcome ? "true" : "false", step->next_line);
}

static Rule rule_of_assignment(const Line *line) {
    if (!question_is_about(line)) {
        return RULE_VARIABLE;
    }
    return line_sets_cell(line) ? RULE_CELL : RULE_POINTER;
}

static Text about_a_step(const Machine *step) {
    const Line *line = machine_line(step);
    if (line_is_test(line)) {
        return about_a_test(step);
    }
    return text_of("Line %d, %s, %s %s.", step->line, line->text,
                   question_is_about(line) ? "gives" : "makes", narrate_assignment(step).chars);
}

/* The lines are told in the order that they ran, so the last value named is the newest. */
static Text the_way_through(const Machine *missed, const Question *question) {
    const Text earlier = changes_between("First,", &question->before, missed);
    return text_of("%s%s%s%s Line %d then gives %s.", earlier.chars, earlier.length > 0 ? " " : "",
                   about_a_step(missed).chars,
                   changes_between(" Next,", missed, &question->after).chars, question->after.line,
                   narrate_assignment(&question->after).chars);
}

void change_explain(Judgement *judgement, const Question *question, const TypedAnswer *answer) {
    const Machine step = judgement->right ? question->after : missed_step(question, answer);
    const Line *line = machine_line(&step);
    judgement->rule = line_is_test(line) ? RULE_TEST : rule_of_assignment(line);
    if (step.count[COUNT_STEPS] < question->after.count[COUNT_STEPS]) {
        judgement->reason = the_way_through(&step, question);
    } else {
        judgement->reason =
            text_of("%s%s", about_a_step(&step).chars,
                    changes_between(" On the way,", &question->before, &step).chars);
    }
}
