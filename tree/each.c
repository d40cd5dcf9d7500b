#include "tree/each.h"

const char *each_name(Each each) {
    static const char *const names[EACH_KINDS] = {"step", "move", "sum"};
    return names[each];
}

bool each_is_here(const Machine *machine, Each each) {
    if (each == EACH_SUM) {
        return machine_line(machine)->purpose == FOR_EMIT;
    }
    return each == EACH_STEP || machine_has_moved(machine);
}

bool each_next(Machine *machine, Each each) {
    while (machine_step(machine)) {
        if (each_is_here(machine, each)) {
            return true;
        }
    }
    return false;
}

static uint64_t to_come(const Machine *machine, Counter counter) {
    return program_predict(machine->program, counter, machine_n(machine)) - machine->count[counter];
}

uint64_t each_still_to_come(const Machine *machine, Each each) {
    if (each == EACH_MOVE) {
        return to_come(machine, COUNT_PUSHES) + to_come(machine, COUNT_POPS) +
               to_come(machine, COUNT_EMITTED);
    }
    return to_come(machine, each == EACH_SUM ? COUNT_EMITTED : COUNT_STEPS);
}
