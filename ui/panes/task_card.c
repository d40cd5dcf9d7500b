#include "ui/panes/task_card.h"

#include "ui/cells/line_edit.h"
#include "ui/state/viewer.h"

enum { ROOMY_ROWS = 12, BUTTON_WIDTH = 2 };

static const struct {
    const char *face;
    uint32_t code;
} buttons[] = {{"1", '1'},         {"2", '2'}, {"3", '3'}, {"4", '4'},
               {"5", '5'},         {"6", '6'}, {"7", '7'}, {"8", '8'},
               {"9", '9'},         {"0", '0'}, {",", ','}, {"<", PRESS_BACKSPACE},
               {"OK", PRESS_ENTER}};

static const char fresh[] = " A fresh exercise ";

/* The walk is played on the tree, and the other tasks need numbers from the mouse. */
static bool has_buttons(const Attempt *attempt, int rows) {
    return attempt->exercise.task != TASK_WALK && rows >= ROOMY_ROWS;
}

static void draw_rules(Area area, int y, const Attempt *attempt) {
    static const Rule first[TASK_COUNT + 1] = {RULE_PUSH, RULE_LEFT, RULE_CELL, RULE_COUNT};
    const Exercise *exercise = &attempt->exercise;
    for (Rule rule = first[exercise->task]; rule < first[exercise->task + 1]; rule++) {
        const Text text = judge_rule_text(rule, program_get(exercise->algorithm), exercise->tree);
        if (y + text_wrapped_rows(text.chars, area.width, area.canvas->ascii) <= area.height) {
            y = area_paragraph(area, y, ROLE_PLAIN, text.chars) + (area.height > 2 * ROOMY_ROWS);
        }
    }
}

static Text how_to_answer(const Attempt *attempt) {
    if (attempt->exercise.task == TASK_WALK) {
        return text_of("push x,y  or click a node\npop       or the stack\n1+2+…     or a leaf");
    }
    if (attempt->exercise.task == TASK_BUILD) {
        return text_of("Or click the digits below.");
    }
    return text_of("%s Or click the cell.", answer_example(&attempt->question).chars);
}

static void draw_question(Area area, const Practice *practice) {
    const Attempt *attempt = &practice->attempt;
    const bool roomy = area.height >= ROOMY_ROWS;
    Text question = question_text(&attempt->question);
    if (!roomy && attempt->exercise.task != TASK_BUILD) {
        text_add(&question, " %s",
                 attempt->exercise.task == TASK_WALK ? "Type push x,y or pop, or the sum to emit."
                                                     : answer_example(&attempt->question).chars);
    }
    int y =
        area_paragraph(area_rows(area, 0, area.height - 1), 2 * roomy, ROLE_STRONG, question.chars);
    line_edit_draw(area_rows(area, y++, 1), "> ", &practice->entry.typed, ROLE_PLAIN);
    if (!roomy) {
        return;
    }
    const bool with_buttons = has_buttons(attempt, area.height);
    const Area rest = area_rows(area, 0, area.height - with_buttons);
    draw_rules(rest, 1 + area_paragraph(rest, y, ROLE_FAINT, how_to_answer(attempt).chars),
               attempt);
    for (int i = 0; with_buttons && i < LENGTH(buttons); i++) {
        area_text(area, BUTTON_WIDTH * i, area.height - 1, ROLE_SELECTED, buttons[i].face);
    }
}

static void draw_end(Area area, const Practice *practice) {
    const Attempt *attempt = &practice->attempt;
    const Exercise *exercise = &attempt->exercise;
    const Rule rule = attempt_most_missed(attempt);
    const int gap = area.height >= ROOMY_ROWS;
    const Text lesson =
        attempt->missed[rule] == 0
            ? text_of("Every move was right.")
            : text_of(
                  "The rule most often missed (%s): %s",
                  text_count((uint64_t)attempt->missed[rule], "time", "times").chars,
                  judge_rule_text(rule, program_get(exercise->algorithm), exercise->tree).chars);
    area_park_cursor(area, 0, 0);
    area_text(area, 0, 0, ROLE_STRONG,
              text_of("Score: %d of %d", attempt->right, exercise->moves).chars);
    const int y =
        area_paragraph(area_rows(area, 0, area.height - gap), 1 + gap, ROLE_PLAIN, lesson.chars);
    if (practice->hand_in && practice->hand_in->trouble.length == 0) {
        area_paragraph(area_rows(area, 0, area.height - gap), y + gap, ROLE_STRONG,
                       text_of("Hand in %s. A fresh exercise is not saved.",
                               text_printable(practice->hand_in->path).chars)
                           .chars);
    }
    area_text(area, 0, area.height - 1, ROLE_SELECTED, gap ? fresh : "");
}

static void draw(Area area, const Scene *scene) {
    const Practice *practice = &scene->viewer->practice;
    const Attempt *attempt = &practice->attempt;
    if (attempt_is_over(attempt)) {
        draw_end(area, practice);
        return;
    }
    if (area.height >= ROOMY_ROWS) {
        const char *verdict = attempt->judgement.right ? "✓ Right" : "Not quite";
        area_text(area, 0, 0,
                  attempt->made == 0 || attempt->judgement.right ? ROLE_STRONG : ROLE_ERROR,
                  attempt->made > 0 ? verdict : "Practice");
        area_text_right(area, 0, ROLE_FAINT,
                        attempt->made > 0
                            ? text_of("%d of %d right", attempt->right, attempt->made).chars
                            : "");
    }
    draw_question(area, practice);
}

void pane_task_card_add(Frame *frame, Rect rect, const Scene *scene) {
    const Attempt *attempt = &scene->viewer->practice.attempt;
    frame_add_pane(frame, rect, draw, scene);
    if (attempt_is_over(attempt) && rect.height >= ROOMY_ROWS) {
        frame_add_hit(frame, rect, (Rect){0, rect.height - 1, (int)sizeof fresh - 1, 1}, HIT_CHOICE,
                      PRESS_ENTER);
    }
    for (int i = 0;
         !attempt_is_over(attempt) && has_buttons(attempt, rect.height) && i < LENGTH(buttons);
         i++) {
        frame_add_hit(frame, rect, (Rect){BUTTON_WIDTH * i, rect.height - 1, BUTTON_WIDTH, 1},
                      HIT_CHOICE, buttons[i].code);
    }
}
