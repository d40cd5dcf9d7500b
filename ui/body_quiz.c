#include "ui/body.h"
#include "ui/field.h"
#include "ui/pane_stack.h"
#include "ui/pane_tree.h"

enum { CARD_WIDTH = 34, CARD_ROWS = 6, CARD_FITS_FEWER_ROWS = 56 };

static void draw_question(Area area, int y, const Viewer *viewer, int gap) {
    const Quiz *quiz = &viewer->quiz;
    y = gap + area_paragraph(area, y, ROLE_STRONG,
                             question_text(&quiz->question, viewer->view.tree).chars);
    field_draw(area_rows(area, y, 1), "> ", &quiz->typed, ROLE_PLAIN);
    if (quiz->complaint.length > 0) {
        area_paragraph(area, y + 1 + gap, ROLE_ERROR, quiz->complaint.chars);
    } else {
        area_paragraph(area, y + 1 + gap, ROLE_FAINT,
                       "Enter checks your answer. With none, it shows the right one.");
    }
}

static void draw_verdict(Area area, int y, const Viewer *viewer, int gap) {
    const Quiz *quiz = &viewer->quiz;
    const Text answer = question_answer(&quiz->question);
    if (gap) {
        y = gap + area_paragraph(area, y, ROLE_PLAIN,
                                 text_of("%s\n> %.60s",
                                         question_text(&quiz->question, viewer->view.tree).chars,
                                         quiz->typed.chars)
                                     .chars);
    }
    area_park_cursor(area, 0, y);
    if (quiz->was_right) {
        y = area_paragraph(area, y, ROLE_GOOD, text_of("Right: %s.", answer.chars).chars);
    } else if (quiz->typed.length == 0) {
        y = area_paragraph(area, y, ROLE_STRONG, text_of("The answer is %s.", answer.chars).chars);
    } else {
        y = area_paragraph(area, y, ROLE_ERROR,
                           text_of("Not quite. The answer is %s.", answer.chars).chars);
    }
    y = gap + area_paragraph(area, y, ROLE_PLAIN, question_reason(&quiz->question).chars);
    area_paragraph(area, y, ROLE_FAINT, "Enter goes on.");
}

static void draw_card(Area area, const Viewer *viewer) {
    const Quiz *quiz = &viewer->quiz;
    const int gap = area.height > 2 * CARD_ROWS ? 1 : 0;
    area_park_cursor(area, 0, 0);
    if (quiz->phase == QUIZ_OVER && quiz->asked == 0) {
        area_paragraph(area, 0, ROLE_PLAIN,
                       "A tree with one node leaves nothing to ask. Press n for a larger one.");
    } else if (quiz->phase == QUIZ_OVER) {
        area_text(area, 0, 0, ROLE_GOOD,
                  text_of("Score: %d of %d", quiz->right, quiz->asked).chars);
        area_paragraph(area, 1 + gap, ROLE_PLAIN,
                       "Enter starts another round. The keys 1 to 6 choose the algorithm, n "
                       "another number, and z leaves the quiz.");
    } else {
        area_text(area, 0, 0, ROLE_PUSHED,
                  text_of("Question %d of %d", quiz->asked, quiz->length).chars);
        area_text_right(area, 0, ROLE_FAINT, text_of("%d right", quiz->right).chars);
        (quiz->phase == QUIZ_ASKING ? draw_question : draw_verdict)(area, 1 + gap, viewer, gap);
    }
}

void body_quiz(Frame *frame, Area area, const Viewer *viewer) {
    const Quiz *quiz = &viewer->quiz;
    if (area.width >= FULL_WIDTH) {
        draw_card(area_inset(body_take_side(&area, CARD_WIDTH)), viewer);
        const Area stack = body_take_stack(&area, &frame->trees[0], viewer);
        if (quiz_hides_stack(quiz)) {
            area_text(stack, area_text(stack, 0, 0, ROLE_PLAIN, "Stack "), 0, ROLE_FAINT, "hidden");
        } else {
            pane_stack_draw(stack, &viewer->machine);
        }
    } else {
        const int rows = area.width >= CARD_FITS_FEWER_ROWS ? CARD_ROWS - 1 : CARD_ROWS;
        draw_card(area_inset(area_rows(area, area.height - rows, rows)), viewer);
        area = area_rows(area, 0, area.height - rows);
    }
    pane_tree_prepare(&frame->trees[0], viewer, &viewer->machine, area.width, area.height);
    pane_tree_draw(frame, area, &frame->trees[0], viewer, &viewer->machine);
}
