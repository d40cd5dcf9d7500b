/* Playing a lesson: its captions, its quiz and its reloading. */
#include <unistd.h>

#include "src/lesson/read.h"
#include "tests/support/rig.h"
#include "tests/support/shell.h"

static Rig *at_slide(int number, int height) {
    Rig *rig = rig_open_lesson(file_text("src/lesson/builtin.md"), 80, height);
    slideshow_start(&rig->viewer, &rig->lesson, number - 1);
    return rig;
}

static void finish_round(Rig *rig) {
    while (!strstr(rig_screen(rig), "Score: ")) {
        rig_press(rig, ENTER);
    }
}

Test(slideshow, a_caption_shows_only_while_its_picture_does) {
    static const char *const keys[] = {"z", "p", "w", "c", "3", "t", DOWN};
    for (int i = 0; i < 2 * LENGTH(keys); i++) {
        Rig *rig = at_slide(14, i % 2 ? 24 : 40);
        ASSERT_HAS(rig_screen(rig), "line 6 pushes");
        rig_press(rig, keys[i / 2]);
        ASSERT_LACKS(rig_screen(rig), "line 6 pushes");
        rig_close(rig);
    }
}

Test(slideshow, a_quiz_on_another_algorithm_is_not_the_slide_and_backspace_leads_back) {
    Rig *rig = at_slide(21, 24);
    finish_round(rig);
    rig_press(rig, "3");
    ASSERT_LACKS(rig_screen(rig), "Algorithm 2 pushes x,y");
    ASSERT_HAS(rig->text, "Backspace to slide");
    rig_press(rig, "1" BACKSPACE BACKSPACE BACKSPACE);
    ASSERT_HAS(rig_screen(rig), "Algorithm 3");
    rig_press(rig, ENTER ENTER BACKSPACE);
    ASSERT_HAS(rig_screen(rig), "Algorithm 2 pushes x,y");
    rig_close(rig);
}

Test(slideshow, turning_away_and_back_keeps_a_second_round) {
    Rig *rig = at_slide(21, 24);
    finish_round(rig);
    rig_press(rig, ENTER ENTER ENTER ENTER ENTER);
    const char *before = spelled("%s", rig_screen(rig));
    ASSERT_HAS(before, "Question 3 of");
    rig_press(rig, PAGE_DOWN PAGE_UP);
    ASSERT_SAME(rig_screen(rig), before);
    rig_close(rig);
}

Test(slideshow, an_explanation_that_is_chosen_is_stepped_through_even_if_it_is_the_slides_own) {
    Rig *rig = at_slide(27, 24);
    rig_press(rig, "w3" RIGHT);
    ASSERT_HAS(rig_screen(rig), "frame 2 of");
    ASSERT_HAS(rig->text, "27/36");
    rig_close(rig);
}

Test(slideshow, a_reload_is_safe_under_every_prompt_help_screen_and_mode) {
    static const char *const keys[] = {"e",   "g", "n", "r", "v", "?",  "w", "w3g",
                                       "w61", "c", "z", "p", "s", "\t", " ", ("v" ENTER "e")};
    static const char *const pictures[] = {"--text", "4 --quiz", "3 --conversion 2",
                                           "30 -a 6 --why cost", "6 --step 9"};
    for (int i = 0; i < LENGTH(keys) * LENGTH(pictures); i++) {
        Rig *rig = rig_open_lesson("## A\npartree 6 --step 9\nOld.\n", 80, 24);
        const char *text = spelled("## A\npartree %s\nNew.\n", pictures[i % LENGTH(pictures)]);
        Lesson old = rig->lesson;
        cr_assert_eq(chdir(scratch_path("")), 0);
        rig_press(rig, keys[i / LENGTH(pictures)]);
        cr_assert(lesson_read(&rig->lesson, (const unsigned char *)text, strlen(text),
                              ALPHABET_UNICODE, &(Report){.name = "f"}));
        slideshow_follow_reload(&rig->viewer, &old);
        lesson_free(&old);
        rig_screen(rig);
        rig_press(rig, ENTER "y" ESCAPE);
        rig_press(rig, ESCAPE ".");
        slideshow_start(&rig->viewer, &rig->lesson, rig->viewer.slideshow.slide);
        ASSERT_HAS(rig_screen(rig), "1/1");
        rig_close(rig);
    }
}
