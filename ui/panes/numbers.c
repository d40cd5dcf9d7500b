#include "ui/panes/numbers.h"

#include "ui/words/notation.h"

enum { GAP = 2, NAME_WIDTH = 14 };

static const char *equals(const Machine *machine) {
    return machine_n(machine) < 10 ? " = " : "=";
}

/* Each variable has a place of its own, whether or not it is set just now. */
static int place_width(const Machine *machine, Variable variable) {
    const int n = machine_n(machine);
    const int digits = text_digits(n);
    const int name = 1 + text_width(equals(machine), true);
    if (machine->program->live[variable].last == 0) {
        return 0;
    }
    /* Algorithm 1 shows x and y as one label, in the place of x. */
    if (machine->program->ratio == 1 && variable != VAR_C) {
        return variable == VAR_X ? name + (int)sizeof "(,)" - 1 + 2 * digits : 0;
    }
    return name + (variable == VAR_C ? (int)sizeof "false" - 1 : digits);
}

/* Returns the rows. If one is not enough, the array's pointers get a row of their own. */
static int place_variables(const Machine *machine, int width, Point places[VAR_COUNT]) {
    int total = -GAP;
    for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
        const int place = place_width(machine, variable);
        if (place > 0) {
            total += place + GAP;
        }
    }
    Point at = {0, 0};
    for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
        const int place = place_width(machine, variable);
        const bool needs_new_row = at.x + place > width || (variable == VAR_K && total > width);
        if (place > 0 && at.x > 0 && needs_new_row) {
            at = (Point){0, at.y + 1};
        }
        places[variable] = at;
        if (place > 0) {
            at.x += place + GAP;
        }
    }
    return at.y + 1;
}

int pane_variables_rows(const Machine *machine, int width) {
    Point places[VAR_COUNT];
    return place_variables(machine, width, places);
}

void pane_variables(Area area, const Scene *scene) {
    const Machine *machine = &scene->machine;
    Point places[VAR_COUNT];
    place_variables(machine, area.width, places);
    for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
        if (machine_variable_is_live(machine, variable)) {
            area_text(area, places[variable].x, places[variable].y,
                      machine_variable_changed(machine, variable) ? ROLE_SELECTED : ROLE_PLAIN,
                      notation_variable(machine, variable, equals(machine)).chars);
        }
    }
}

void pane_variables_caution(Area area, const Scene *scene) {
    const Label label = machine_current(&scene->machine).label;
    const Text full = text_of("x,y differ from node <%d,%d>", label.x, label.y);
    const Text brief = text_of("x,y is not <%d,%d>", label.x, label.y);
    if (notation_variables_differ(&scene->machine)) {
        area_text(area, 0, 0, ROLE_DIRECT,
                  (int)full.length <= area.width ? full.chars : brief.chars);
    }
}

void pane_counters(Area area, const Scene *scene) {
    static const char *const names[COUNTER_ROWS] = {"pushed", "popped", "tests", "assignments"};
    static const Counter counters[COUNTER_ROWS] = {COUNT_PUSHES, COUNT_POPS, COUNT_TESTS,
                                                   COUNT_ASSIGNMENTS};
    const Machine *machine = &scene->machine;
    const int rows = smaller(area.height, COUNTER_ROWS);
    const int name_width = rows > 1 ? NAME_WIDTH : (int)sizeof "* pushed";
    Text totals[COUNTER_ROWS];
    int digits = 0;
    for (int y = 0; y < rows; y++) {
        totals[y] =
            text_grouped(program_predict(machine->program, counters[y], machine_n(machine)));
        digits = larger(digits, (int)totals[y].length);
    }
    area_text(area, 0, 0, ROLE_STACK, "●");
    const int rows_that_fit = name_width + digits <= area.width ? rows : 1;
    for (int y = 0; y < rows_that_fit; y++) {
        const Role role = y == 0 ? ROLE_STRONG : ROLE_FAINT;
        Text count = text_of("%*s", digits, text_grouped(machine->count[counters[y]]).chars);
        if (name_width + 2 * digits + (int)sizeof " of " - 1 <= area.width) {
            text_add(&count, " of %s", totals[y].chars);
        }
        area_text(area, smaller(name_width, area.width - (int)count.length), y, role, count.chars);
        area_text(area, 2, y, role, names[y]);
    }
}
