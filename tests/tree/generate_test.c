#include "tests/support/check.h"
#include "tree/generate.h"
#include "tree/machine.h"

static void match_the_machine(void *context, const int *a, ptrdiff_t k) {
    Machine *machine = context;
    Composition emitted = {0};
    while (machine_step(machine) && !machine_emitted(machine, &emitted)) {
    }
    cr_assert_eq(k, emitted.count);
    cr_assert_arr_eq(a + 1, emitted.parts, (size_t)k * sizeof *a);
}

Test(generate, the_compiled_algorithms_visit_what_the_machine_emits) {
    for (int algorithm = 4; algorithm <= ALGORITHM_COUNT; algorithm++) {
        for (int n = 1; n <= 32; n++) {
            Machine machine;
            machine_start(&machine, n, algorithm);
            generate(algorithm, (Label){1, n - 1}, match_the_machine, &machine);
            cr_assert_eq(machine.count[COUNT_EMITTED],
                         program_predict(machine.program, COUNT_EMITTED, n));
        }
    }
}
