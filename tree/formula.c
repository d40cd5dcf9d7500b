#include "tree/formula.h"

#include <string.h>

enum { ASCII_CHARS = 128 };

char variable_name(Variable variable) {
    static const char names[VAR_COUNT] = {
        [VAR_N] = 'n', [VAR_X] = 'x', [VAR_Y] = 'y', [VAR_P] = 'p', [VAR_Q] = 'q',
        [VAR_C] = 'c', [VAR_K] = 'k', [VAR_T] = 't', [VAR_U] = 'u',
    };
    return names[variable];
}

Variable variable_named(char name) {
    static const Variable named[ASCII_CHARS] = {
        ['n'] = VAR_N, ['x'] = VAR_X, ['y'] = VAR_Y, ['p'] = VAR_P, ['q'] = VAR_Q,
        ['c'] = VAR_C, ['k'] = VAR_K, ['t'] = VAR_T, ['u'] = VAR_U,
    };
    return named[(unsigned char)name % ASCII_CHARS];
}

bool variable_is_index(Variable variable) {
    return variable == VAR_K || variable == VAR_T || variable == VAR_U;
}

const char *formula_term(const char *formula, const Variables *variables, Term *term) {
    *term = (Term){.negative = *formula == '-', .factor = 1, .value = 1};
    if (*formula == '-' || *formula == '+') {
        formula++;
    }
    if (*formula >= '0' && *formula <= '9') {
        term->factor = *formula - '0';
        formula++;
    }
    if (*formula == 'a') {
        const Variable index = variable_named(formula[strlen("a[")]);
        term->value = variables->a[variables->var[index]];
        return formula + strlen("a[k]");
    }
    const bool is_variable = *formula >= 'b' && *formula <= 'z';
    if (is_variable) {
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
