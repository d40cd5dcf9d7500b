#include "tree/machine.h"

#include <assert.h>
#include <string.h>

void machine_start(Machine *machine, int n, int algorithm) {
    assert(n >= 1 && n <= TREE_MAX_N);
    const Node root = node_root(n, TREE_BINARY);
    *machine = (Machine){.program = program_get(algorithm),
                         .next_line = 1,
                         .node = root,
                         .inner = root,
                         .variables.var[VAR_N] = n};
}

static bool test(const Machine *machine, const Line *line) {
    if (line->operation == OP_IF_STACKED) {
        return machine->depth > 0;
    }
    const int left = formula_value(line->target, &machine->variables);
    if (line->operation == OP_WHILE_AT_MOST) {
        return left <= formula_value(line->formula, &machine->variables);
    }
    return left > 0;
}

static void set(Machine *machine, const Line *line) {
    Variables *variables = &machine->variables;
    const int value = formula_value(line->formula, variables);
    if (line_sets_cell(line)) {
        machine->cells = variables->var[line_variable(line)];
        variables->a[machine->cells] = value;
    } else {
        variables->var[line_variable(line)] = value;
    }
}

static void set_pair(Machine *machine, const Line *line, Label label) {
    machine->variables.var[line_variable(line)] = label.x;
    machine->variables.var[variable_named(line->target[strlen("x,")])] = label.y;
}

static void set_node(Machine *machine, const Line *line) {
    int values[2] = {0};
    formula_values(line->formula, &machine->variables, values);
    Label label = {values[0], values[1]};
    if (line->operation == OP_SET_LEFT) {
        label = label_left(label);
    } else if (line->operation == OP_SET_RIGHT) {
        label = label_right(label);
    }
    set_pair(machine, line, label);
}

static void operate(Machine *machine, const Line *line) {
    Label visited[MAX_VISITS_A_STEP];
    switch (line->operation) {
    case OP_SET:
        set(machine, line);
        machine->count[COUNT_ASSIGNMENTS]++;
        break;
    case OP_SET_PAIR:
    case OP_SET_LEFT:
    case OP_SET_RIGHT:
        set_node(machine, line);
        machine->count[COUNT_ASSIGNMENTS]++;
        break;
    case OP_POP:
        set_pair(machine, line, machine->stack[machine->depth - 1].label);
        break;
    case OP_VISIT_NODES:
        machine->count[COUNT_VISITED] += (uint64_t)machine_visited(machine, visited);
        machine->count[COUNT_EVENTS]++;
        break;
    case OP_VISIT_ARRAY:
        machine->count[COUNT_EVENTS]++;
        break;
    default:
        break;
    }
}

static void pop(Machine *machine) {
    if (machine->program->uses_array) {
        machine->cells = machine->variables.var[VAR_K];
    }
    machine->popped = machine->depth > 0;
    if (machine->popped) {
        machine->node = machine->stack[--machine->depth];
        machine->count[COUNT_POPS]++;
        machine->count[COUNT_EVENTS]++;
    }
}

static void move_in_tree(Machine *machine, Purpose purpose) {
    switch (purpose) {
    case FOR_PUSH:
        machine->stack[machine->depth++] = machine->node;
        machine->count[COUNT_PUSHES]++;
        machine->count[COUNT_EVENTS]++;
        break;
    case FOR_POP:
        pop(machine);
        break;
    case FOR_LEFT:
        machine->node = node_left(machine->node);
        break;
    case FOR_RIGHT:
        /* Algorithms 5 and 6 run this line once more at the last leaf. */
        if (!node_is_leaf(machine->node)) {
            machine->node = node_right(machine->node);
        }
        machine->cells = machine->program->uses_array ? machine->depth : 0;
        break;
    case FOR_INNER_START:
        machine->inner = node_right(node_left(machine->node));
        machine->cells = machine->program->uses_array ? machine->depth + 1 : 0;
        break;
    case FOR_INNER_RIGHT:
        machine->inner = node_right(machine->inner);
        machine->cells = machine->program->uses_array ? machine->depth + 1 : 0;
        break;
    case FOR_RELEASE:
        machine->cells = machine->depth;
        break;
    case FOR_EMIT:
        machine->count[COUNT_EMITTED]++;
        break;
    default:
        break;
    }
}

bool machine_step(Machine *machine) {
    if (machine_finished(machine)) {
        return false;
    }
    const Program *program = machine->program;
    const Line *line = &program->lines[machine->next_line];
    machine->line = machine->next_line;
    machine->next_line++;
    machine->outcome = false;
    machine->popped = false;
    memcpy(machine->before, machine->variables.var, sizeof machine->before);
    machine->count[COUNT_STEPS]++;
    if (line_is_test(line)) {
        machine->count[COUNT_TESTS]++;
        machine->outcome = test(machine, line);
        if (!machine->outcome) {
            machine->next_line = line->jump;
        }
    } else {
        operate(machine, line);
        move_in_tree(machine, line->purpose);
    }
    while (!machine_finished(machine) && !line_takes_step(&program->lines[machine->next_line])) {
        machine->next_line = program->lines[machine->next_line].jump;
    }
    return true;
}

int machine_n(const Machine *machine) {
    return machine->variables.var[VAR_N];
}

uint64_t machine_last_step(const Machine *machine) {
    return program_predict(machine->program, COUNT_STEPS, machine_n(machine));
}

bool machine_finished(const Machine *machine) {
    return machine->next_line > machine->program->line_count;
}

const Line *machine_line(const Machine *machine) {
    return &machine->program->lines[machine->line];
}

Purpose machine_next_purpose(const Machine *machine) {
    return machine_finished(machine) ? FOR_NOTHING
                                     : machine->program->lines[machine->next_line].purpose;
}

bool machine_variable_is_live(const Machine *machine, Variable variable) {
    const LineRange live = machine->program->live[variable];
    return machine->line > 0 && live.first <= machine->line && machine->line <= live.last;
}

bool machine_variable_changed(const Machine *machine, Variable variable) {
    const Line *line = machine_line(machine);
    return line->target && !line_is_test(line) && !line_sets_cell(line) &&
           strchr(line->target, variable_name(variable));
}

Node machine_current(const Machine *machine) {
    switch (machine_line(machine)->focus) {
    case AT_LEFT:
        return node_left(machine->node);
    case AT_LEFT_LEFT:
        return node_left(node_left(machine->node));
    case AT_INNER:
        return machine->inner;
    case AT_INNER_LEFT:
        return node_left(machine->inner);
    default:
        return machine->node;
    }
}

uint64_t machine_stop(const Machine *machine) {
    const Node current = machine_current(machine);
    const bool has_come_back = machine->count[COUNT_EMITTED] > current.leaves_before;
    return has_come_back ? node_return(current) : node_arrival(current);
}

bool machine_has_moved(const Machine *machine) {
    const Purpose purpose = machine_line(machine)->purpose;
    return purpose == FOR_PUSH || purpose == FOR_EMIT || machine->popped;
}

int machine_visited(const Machine *machine, Label visited[MAX_VISITS_A_STEP]) {
    const Line *line = machine_line(machine);
    if (line->operation != OP_VISIT_NODES) {
        return 0;
    }
    int values[2 * MAX_VISITS_A_STEP] = {0};
    const int count = formula_values(line->formula, &machine->variables, values) / 2;
    visited[0] = (Label){values[0], values[1]};
    visited[1] = (Label){values[2], values[3]};
    return count;
}

bool machine_emitted(const Machine *machine, Composition *composition) {
    const Line *line = machine_line(machine);
    if (line->purpose != FOR_EMIT) {
        return false;
    }
    if (line->operation == OP_VISIT_ARRAY) {
        composition->count = formula_value(line->formula, &machine->variables);
        memcpy(composition->parts, &machine->variables.a[1],
               (size_t)composition->count * sizeof(int));
        return true;
    }
    for (int i = 0; i < machine->depth; i++) {
        composition->parts[i] = machine->stack[i].label.x;
    }
    composition->count = machine->depth + formula_values(line->parts, &machine->variables,
                                                         &composition->parts[machine->depth]);
    return true;
}

/* The stack holds one node for each depth of the ordered tree, from 1 up. */
bool machine_has_stacked(const Machine *machine, Node node) {
    return node.depth >= 1 && node.depth <= machine->depth &&
           machine->stack[node.depth - 1].leaves_before == node.leaves_before;
}

bool machine_has_pushed(const Machine *machine, Node node) {
    return node.depth >= 1 && label_is_pushed(node.label, machine->program->ratio) &&
           (node.leaves_before < machine->count[COUNT_EMITTED] ||
            machine_has_stacked(machine, node));
}

bool machine_has_visited(const Machine *machine, Node node) {
    if (!machine->program->uses_array) {
        return node_id(node) < machine->count[COUNT_VISITED];
    }
    /* The generators visit no inner node, so such a node counts as visited once the walk has left
     * it behind. */
    return node_is_leaf(node) ? node.leaves_before < machine->count[COUNT_EMITTED]
                              : node_return(node) < machine_stop(machine);
}
