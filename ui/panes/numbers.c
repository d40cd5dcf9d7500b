#include "ui/panes/numbers.h"

#include <string.h>

#include "ui/words/notation.h"

enum { NAME_WIDTH = 14, BLANKS_BETWEEN = 2 };

static const char *equals(const Machine *machine) {
    return machine_n(machine) < 10 ? " = " : "=";
}

/* Only the p,q loop gives p and q a second value, and t and u never get one. */
static bool can_change(const Machine *machine, Variable variable) {
    enum { FIRST_N_WITH_P_Q_LOOP = 11 };
    if (variable == VAR_P || variable == VAR_Q) {
        return machine_n(machine) >= FIRST_N_WITH_P_Q_LOOP;
    }
    return variable != VAR_T && variable != VAR_U;
}

/* Each variable has a place of its own, set or not. The width includes the blanks after it. */
static int place_width(const Machine *machine, Variable variable, bool with_old) {
    const int digits = text_digits(machine_n(machine));
    const int name = 1 + text_width(equals(machine), true);
    /* Algorithm 1 shows x and y as one label, in the place of x. */
    const bool is_label = machine->program->ratio == 1;
    if (!program_has_variable(machine->program, variable) || (is_label && variable == VAR_Y)) {
        return 0;
    }
    if (variable == VAR_C) {
        return name + (int)strlen("false") + BLANKS_BETWEEN;
    }
    const int value = is_label ? (int)strlen("(,)") + 2 * digits : digits;
    const bool has_arrow = with_old && can_change(machine, variable);
    return (has_arrow ? (int)strlen("x:->") + 2 * value : name + value) + BLANKS_BETWEEN;
}

/* p and q form a group, and so do the pointers. A group starts a new row sooner than be parted. */
static Variable last_of_group(Variable first) {
    if (first == VAR_P) {
        return VAR_Q;
    }
    return first == VAR_K ? VAR_U : first;
}

/* Fills in `places`, and returns how many rows they take. */
static int place_variables(const Machine *machine, int width, bool with_old,
                           Point places[VAR_COUNT]) {
    Point at = {0, 0};
    for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
        int group = 0;
        for (Variable member = variable; member <= last_of_group(variable); member++) {
            group += place_width(machine, member, with_old);
        }
        if (group > 0 && at.x > 0 && at.x + group - BLANKS_BETWEEN > width) {
            at = (Point){0, at.y + 1};
        }
        places[variable] = at;
        at.x += place_width(machine, variable, with_old);
    }
    return at.y + 1;
}

int pane_variables_rows(const Machine *machine, int width) {
    Point places[VAR_COUNT];
    return place_variables(machine, width, false, places);
}

int pane_changing_variables_rows(const Machine *machine, int width) {
    Point places[VAR_COUNT];
    return place_variables(machine, width, true, places);
}

static void draw_variables(Area area, const Machine *machine, bool with_old) {
    Point places[VAR_COUNT];
    place_variables(machine, area.width, with_old, places);
    for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
        const Text text = with_old ? notation_changing_variable(machine, variable, equals(machine),
                                                                area.canvas->ascii)
                                   : notation_variable(machine, variable, equals(machine));
        area_text(area, places[variable].x, places[variable].y,
                  machine_variable_changed(machine, variable) ? ROLE_SELECTED : ROLE_PLAIN,
                  text.chars);
    }
}

void pane_variables(Area area, const Scene *scene) {
    draw_variables(area, &scene->machine, false);
}

void pane_changing_variables(Area area, const Scene *scene) {
    draw_variables(area, &scene->machine, true);
}

void pane_variables_note(Area area, const Scene *scene) {
    area_text(area, 0, 0, ROLE_FAINT, notation_what_x_and_y_hold(&scene->machine).chars);
}

/* The ● makes the pushes a count of marks. It stays only if the row can say how many are folded. */
static void draw_dot(Area row, int end, const Scene *scene) {
    const uint64_t folded = scene->machine.count[COUNT_PUSHES] -
                            (uint64_t)figure_count_marked(&scene->figure, MARK_PUSHED);
    const Text note = folded > 0 ? text_of(", %s folded", GROUPED(folded)) : (Text){0};
    if (end + (int)note.length <= row.width) {
        area_text(row, 0, 0, ROLE_STACK, "●");
        area_text(row, end, 0, ROLE_PLAIN, note.chars);
    }
}

void pane_counters(Area area, const Scene *scene) {
    static const char *const names[COUNTER_ROWS] = {"pushed", "popped", "tests", "assignments"};
    static const Counter counters[COUNTER_ROWS] = {COUNT_PUSHES, COUNT_POPS, COUNT_TESTS,
                                                   COUNT_ASSIGNMENTS};
    const Machine *machine = &scene->machine;
    const int rows = smaller(area.height, COUNTER_ROWS);
    const int name_width = rows > 1 ? NAME_WIDTH : (int)sizeof "@ pushed";
    Text totals[COUNTER_ROWS];
    int digits = 0;
    for (int y = 0; y < rows; y++) {
        totals[y] =
            text_grouped(program_predict(machine->program, counters[y], machine_n(machine)));
        digits = larger(digits, (int)totals[y].length);
    }
    const int rows_that_fit = name_width + digits <= area.width ? rows : 1;
    for (int y = 0; y < rows_that_fit; y++) {
        const Role role = y == 0 ? ROLE_STRONG : ROLE_FAINT;
        Text count = text_of("%*s", digits, text_grouped(machine->count[counters[y]]).chars);
        if (name_width + 2 * digits + (int)sizeof " of " - 1 <= area.width) {
            text_add(&count, " of %s", totals[y].chars);
        }
        const int end = area_text(area, smaller(name_width, area.width - (int)count.length), y,
                                  role, count.chars);
        area_text(area, 2, y, role, names[y]);
        if (counters[y] == COUNT_PUSHES) {
            draw_dot(area_rows(area, y, 1), end, scene);
        }
    }
}
