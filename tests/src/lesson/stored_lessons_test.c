/* Lessons that users have stored must open whole in every later release. Never edit these files. */
#include "tests/support/rig.h"

Test(stored_lessons, format_1) {
    static const char *const slides[][2] = {
        {"The default place", "partree 6 -a 1 --step 0"},
        {"A composition", "partree 7 -a 2 --step 69 --tree ordered --focus"},
        {"The same place", "partree 7 -a 2 --step 69 --tree ordered --focus"},
        {"A step", "partree 12 -a 6 --step 100 --unfolded"},
        {"No stack", "partree 5 -a 1 --step 20 --no-stack"},
        {"The conversion", "partree 6 -a 1 --step 0 --conversion 3 --node 2,2@2"},
        {"A comparison", "partree 6 -a 3 --step 68 --versus 6"},
        {"A quiz", "partree 8 -a 3 --step 0 --quiz"},
    };
    Rig *rig = rig_open_lesson(file_text("tests/lessons/format-1.md"), 80, 24);
    const Lesson *lesson = &rig->lesson;
    cr_assert_eq(lesson->count, LENGTH(slides));
    for (int i = 0; i < lesson->count; i++) {
        ASSERT_SAME(passage_text(&lesson->slides[i].title), slides[i][0]);
        ASSERT_SAME(spelled("%s", position_command(&lesson->slides[i].position).chars),
                    slides[i][1]);
    }
    ASSERT_SAME(passage_text(&lesson->title), "Every feature of the first lesson format");
    ASSERT_SAME(passage_text(&lesson->preface), "Text before the first slide.");
    ASSERT_SAME(passage_text(&lesson->slides[1].caption),
                "A caption with bold, code and a second line:\n• one item\n• another");
    rig_close(rig);
}
