#include "ui/words/notation.h"

#include <stdlib.h>

#include "tree/count.h"

enum { SHORTEST_RUN = 3 };

Text notation_label(Label label) {
    return text_of("(%d,%d)", label.x, label.y);
}

static int run_length(const Composition *composition, int first, int end) {
    int length = 1;
    while (first + length < end &&
           composition->parts[first + length] == composition->parts[first]) {
        length++;
    }
    return length;
}

static void add_parts(Text *text, const Composition *composition, int first, int end,
                      bool shorten) {
    for (int i = first; i < end;) {
        const int run = shorten ? run_length(composition, i, end) : 1;
        const char *plus = i > first ? "+" : "";
        if (run >= SHORTEST_RUN) {
            text_add(text, "%s%d×%d", plus, run, composition->parts[i]);
            i += run;
        } else {
            text_add(text, "%s%d", plus, composition->parts[i]);
            i++;
        }
    }
}

static Text spell(const Composition *composition, int first, int stacked, int end, bool shorten,
                  bool cut) {
    Text text = text_of("%s%s", stacked > first ? "[" : "", cut ? "…+" : "");
    if (stacked > first) {
        add_parts(&text, composition, first, stacked, shorten);
        text_add(&text, "]%s", stacked < end ? "+" : "");
    }
    add_parts(&text, composition, stacked > first ? stacked : first, end, shorten);
    return text;
}

static Text fit(const Composition *composition, int first, int stacked, int end, int room) {
    const int least_width = 2 * (end - first) - 1; /* a digit a part, and the signs between */
    const bool might_fit = least_width <= room;
    Text text = spell(composition, first, stacked, end, !might_fit, false);
    if (might_fit && text_width(text.chars, true) > room) {
        text = spell(composition, first, stacked, end, true, false);
    }
    while (text_width(text.chars, true) > room && first < end) {
        first += run_length(composition, first, end);
        if (first < end) {
            text = spell(composition, first, stacked, end, true, true);
        }
    }
    return text;
}

Text notation_parts(const Composition *composition, int stacked, int room) {
    return fit(composition, 0, stacked, composition->count, room);
}

Text notation_part_range(const Composition *composition, int first, int end, int room) {
    return fit(composition, first, 0, end, room);
}

Text notation_with_numbers(const char *formula, const Variables *variables) {
    Text text = {0};
    while (!formula_ended(formula)) {
        Term term;
        formula = formula_term(formula, variables, &term);
        if (text.length > 0) {
            text_add(&text, "%c", term.negative ? '-' : '+');
        }
        if (term.factor != 1 && !term.is_constant) {
            text_add(&text, "%d·", term.factor);
        }
        text_add(&text, "%d", term.is_constant ? term.factor : term.value);
    }
    return text;
}

static void add_term(Text *text, int factor, const char *name) {
    if (factor == 0) {
        return;
    }
    if (text->length > 0) {
        text_add(text, "%c", factor < 0 ? '-' : '+');
    }
    if (abs(factor) != 1 || !*name) {
        text_add(text, "%d", abs(factor));
    }
    text_add(text, "%s", name);
}

Text notation_total(const Program *program, Counter counter) {
    const Total total = program_total(program, counter);
    Text text = {0};
    add_term(&text, total.whole, "p(n)");
    add_term(&text, total.restricted, text_of("p%d(n)", program->ratio).chars);
    add_term(&text, total.constant, "");
    return text;
}

const char *notation_counter(Counter counter) {
    static const char *const names[COUNTER_COUNT] = {
        [COUNT_STEPS] = "steps",
        [COUNT_PUSHES] = "pushes",
        [COUNT_POPS] = "pops",
        [COUNT_TESTS] = "tests",
        [COUNT_ASSIGNMENTS] = "assignments",
        [COUNT_EMITTED] = "compositions",
        [COUNT_VISITED] = "visits",
        [COUNT_EVENTS] = "events",
    };
    return names[counter];
}

const char *notation_block(BlockKind kind) {
    static const char *const names[BLOCK_KINDS] = {"start and stop",  "push loop",
                                                   "main loop",       "outer loop",
                                                   "three-part loop", "two-part loop"};
    return names[kind];
}

Text notation_count(int ratio, int sum, int min_part) {
    Text text = ratio > 1 ? text_of("p%d(%d", ratio, sum) : text_of("p(%d", sum);
    if (min_part > 0) {
        text_add(&text, ",%d", min_part);
    }
    text_add(&text, ")");
    return text;
}

Text notation_test(int ratio) {
    return ratio > 1 ? text_of("%dx ≤ y", ratio) : text_of("x ≤ y");
}

Text notation_ratio(int scaled) {
    return text_of("%d.%05d", scaled / RATIO_SCALE, scaled % RATIO_SCALE);
}

Text notation_rule(const Program *program, TreeKind tree) {
    if (program->ratio == 1) {
        /* Lin's root is an inner node that is never pushed, but it is nobody's child. */
        return text_of("push every inner %s", tree == TREE_BINARY ? "node" : "child");
    }
    return text_of("%s if %dx ≤ y", program->uses_array ? "array, push only" : "push only",
                   program->ratio);
}

const char *notation_tree_keyword(TreeKind tree) {
    return tree == TREE_BINARY ? "binary" : "ordered";
}

const char *notation_tree(TreeKind tree) {
    return tree == TREE_BINARY ? "binary tree" : "Lin's tree";
}

Text notation_pointers(const Program *program) {
    if (program_has_variable(program, VAR_U)) {
        return text_of("k, t or u");
    }
    return text_of("%s", program_has_variable(program, VAR_T) ? "k or t" : "k");
}

Text notation_what_x_and_y_hold(const Machine *machine) {
    const Label pair = {machine->variables.var[VAR_X], machine->variables.var[VAR_Y]};
    const Label node = machine->node.label;
    if (!machine_variable_is_live(machine, VAR_Y) ||
        label_equal(pair, machine_current(machine).label)) {
        return (Text){0};
    }
    if (label_equal(pair, node)) {
        return text_of("x,y still hold %s", LABEL(node));
    }
    const Purpose purpose = machine_line(machine)->purpose;
    if (purpose == FOR_HALF_MOVE) {
        return text_of("x has moved on; y is next");
    }
    if (purpose == FOR_REGAIN) {
        return text_of("y is the y of %s", LABEL(machine->stack[machine->depth - 1].label));
    }
    if (purpose == FOR_READ_TOP) {
        return text_of("x,y hold the stack's top");
    }
    if (machine->popped) {
        return text_of("y is the popped y less 1");
    }
    return pair.x + pair.y == node.x ? text_of("x+y is the last part, %d", node.x)
                                     : text_of("y+1 is the last part, %d", node.x);
}

Text notation_variable(const Machine *machine, Variable variable, const char *equals) {
    const int *var = machine->variables.var;
    const bool calls_it_v = machine->program->ratio == 1;
    if (!machine_variable_is_live(machine, variable) || (calls_it_v && variable == VAR_Y)) {
        return (Text){0};
    }
    if (calls_it_v && variable == VAR_X) {
        return text_of("v%s(%d,%d)", equals, var[VAR_X], var[VAR_Y]);
    }
    if (variable == VAR_C) {
        return text_of("c%s%s", equals, var[VAR_C] ? "true" : "false");
    }
    return text_of("%c%s%d", variable_name(variable), equals, var[variable]);
}

Text notation_changing_variable(const Machine *machine, Variable variable, const char *equals,
                                bool ascii) {
    const Text now = notation_variable(machine, variable, equals);
    const int *old = machine->before;
    const int *var = machine->variables.var;
    const bool had_value = machine->line > machine->program->live[variable].first;
    const char *colon = ascii ? ":" : ": "; /* an arrow in ASCII takes the blank's cell */
    /* c is only true or false, so its old value goes without saying. */
    if (now.length == 0 || variable == VAR_C || !had_value) {
        return now;
    }
    if (machine->program->ratio == 1 && machine_variable_changed(machine, variable)) {
        return text_of("v%s(%d,%d)→(%d,%d)", colon, old[VAR_X], old[VAR_Y], var[VAR_X], var[VAR_Y]);
    }
    return old[variable] == var[variable]
               ? now
               : text_of("%c%s%d→%d", variable_name(variable), colon, old[variable], var[variable]);
}
