#include "ui/panes/numbers.h"

#include "ui/words/notation.h"

enum { NAME_WIDTH = 8 };

int pane_variables_rows(const Machine *machine, int width) {
    const int digits = (int)text_of("%d", machine_n(machine)).length;
    int cells = 0;
    for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
        if (machine->program->live[variable].last > 0) {
            cells += variable == VAR_C ? 8 : 3 + smaller(digits, 2);
        }
    }
    /* Below 20, few of them reach two digits at once. */
    cells -= machine_n(machine) < 20 && digits == 2 ? 3 : 0;
    return 1 + (cells - 1) / larger(width, 1);
}

void pane_variables(Area area, const Scene *scene) {
    const Machine *machine = &scene->machine;
    Point at = {1, 0};
    for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
        const Text text = notation_variable(machine, variable);
        if (text.length == 0) {
            continue;
        }
        if (at.x + area_measure(area, text.chars) > area.width) {
            at = (Point){1, at.y + 1};
        }
        const Role role = machine_variable_changed(machine, variable) ? ROLE_CURRENT : ROLE_STRONG;
        at.x =
            area_text(area, area_text(area, at.x, at.y, role, text.chars), at.y, ROLE_PLAIN, " ");
    }
}

void pane_counters(Area area, const Scene *scene) {
    const Machine *machine = &scene->machine;
    static const char *const names[COUNTER_COUNT] = {[COUNT_PUSHES] = "pushes",
                                                     [COUNT_POPS] = "pops",
                                                     [COUNT_TESTS] = "tests",
                                                     [COUNT_ASSIGNMENTS] = "assigns",
                                                     [COUNT_EMITTED] = "emitted"};
    const Program *program = machine->program;
    const int n = machine_n(machine);
    int digits = 0;
    int formula_width = 0;
    for (Counter counter = COUNT_PUSHES; counter <= COUNT_ASSIGNMENTS; counter++) {
        digits =
            larger(digits, (int)text_of("%" PRIu64, program_predict(program, counter, n)).length);
        formula_width = larger(formula_width, (int)notation_total(program, counter).length);
    }
    /* As room runs out, " of " shrinks to "/", then the formulas go, and then the totals. */
    const int spare = area.width - NAME_WIDTH - 2 * digits;
    const bool with_formulas = spare >= 2 + formula_width;
    const char *of = spare >= 4 + (with_formulas ? 1 + formula_width : 0) ? " of " : "/";
    for (int y = 0; y < area.height && COUNT_PUSHES + y <= COUNT_EMITTED; y++) {
        const Counter counter = (Counter)(COUNT_PUSHES + y);
        Text text =
            text_of("%-*s%*" PRIu64, NAME_WIDTH, names[counter], digits, machine->count[counter]);
        if (spare > 0) {
            text_add(&text, "%s%" PRIu64, of, program_predict(program, counter, n));
        }
        area_text(area, 0, y, counter == COUNT_PUSHES ? ROLE_PUSHED : ROLE_PLAIN, text.chars);
        if (with_formulas) {
            area_text_right(area, y, ROLE_FAINT, notation_total(program, counter).chars);
        }
    }
}
