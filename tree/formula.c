#include "tree/formula.h"

#include <string.h>

char variable_name(Variable variable) {
    return "nxypqcktu"[variable];
}

Variable variable_named(char name) {
    static const Variable named[128] = {
        ['n'] = VAR_N, ['x'] = VAR_X, ['y'] = VAR_Y, ['p'] = VAR_P, ['q'] = VAR_Q,
        ['c'] = VAR_C, ['k'] = VAR_K, ['t'] = VAR_T, ['u'] = VAR_U,
    };
    return named[name & 127];
}

bool variable_is_index(Variable variable) {
    return variable >= VAR_K;
}

const char *formula_term(const char *formula, const Variables *variables, Term *term) {
    *term = (Term){.negative = *formula == '-', .factor = 1, .value = 1};
    if (*formula == '-' || *formula == '+') {
        formula++;
    }
    if (*formula >= '0' && *formula <= '9') {
        term->factor = *formula++ - '0';
    }
    if (*formula == 'a') {
        term->value = variables->a[variables->var[variable_named(formula[2])]];
        return formula + strlen("a[k]");
    }
    if (*formula > 'a') {
        term->value = variables->var[variable_named(*formula)];
        return formula + 1;
    }
    term->is_constant = true;
    return formula;
}

bool formula_ended(const char *formula) {
    return *formula == '\0' || *formula == ',';
}

int formula_value(const char *formula, const Variables *variables) {
    int sum = 0;
    while (!formula_ended(formula)) {
        Term term;
        formula = formula_term(formula, variables, &term);
        sum += (term.negative ? -term.factor : term.factor) * term.value;
    }
    return sum;
}

int formula_values(const char *list, const Variables *variables, int *values) {
    int count = 0;
    while (list) {
        values[count++] = formula_value(list, variables);
        const char *comma = strchr(list, ',');
        list = comma ? comma + 1 : NULL;
    }
    return count;
}
