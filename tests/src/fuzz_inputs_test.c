/* Every kept input of the fuzzers runs again. A target aborts if a promise is broken. */
#include <glob.h>
#include <sys/stat.h>

#include "tests/fuzz/fuzz.h"
#include "tests/support/check.h"

static void replay(const char *name, void (*target)(const uint8_t *, size_t)) {
    glob_t found;
    cr_assert_eq(glob(spelled("tests/fuzz/inputs/%s/*", name), 0, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        struct stat file;
        cr_assert_eq(stat(found.gl_pathv[i], &file), 0);
        target((const uint8_t *)file_text(found.gl_pathv[i]), (size_t)file.st_size);
    }
    globfree(&found);
}

Test(fuzz_inputs, break_no_promise) {
    replay("arguments", fuzz_arguments);
    replay("composition", fuzz_composition);
    replay("hand_in", fuzz_hand_in);
    replay("lesson", fuzz_lesson);
}
