#include "tests/support/work.h"

#include <stdlib.h>

#include "src/args/homework.h"
#include "ui/base/memory.h"
#include "ui/words/notation.h"

void work_write(const char *path, Work work) {
    HandIn hand_in = {text_of("%s", work.name), text_of("%s", work.title), work.kind,
                      .drawn = work.kind.n == 0};
    Attempt attempt;
    Buffer text;
    Text error;
    hand_in.seed = work.seed ? work.seed : hand_in_own_seed(&hand_in);
    homework_begin(&hand_in, &attempt);
    while (attempt.made < work.moves && !attempt_is_over(&attempt)) {
        attempt_move(&attempt, question_answer(&attempt.question, ANY_WIDTH).chars, &error);
        hand_in_add(&hand_in, &attempt);
    }
    hand_in_write(&hand_in, buffer_open(&text));
    buffer_close(&text);
    OUTPUT_OF("mkdir -p \"$(dirname '%s')\"", path);
    file_write(scratch_path(path), text.bytes, text.size);
    free(text.bytes);
    hand_in_free(&hand_in);
}
