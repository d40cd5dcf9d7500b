#include "ui/panes/task_card.h"

#include <string.h>

#include "ui/cells/line_edit.h"
#include "ui/state/viewer.h"

enum { ROOMY_ROWS = 12, BUTTON_WIDTH = 2, MOST_BUTTONS = 16 };

typedef struct {
    const char *face;
    uint32_t code;
} Button;

/* The walk is played on the tree, and the other tasks need letters and numbers from the mouse. */
static int buttons_of(const Attempt *attempt, int rows, Button buttons[MOST_BUTTONS]) {
    static const char *const faces[] = {"k", "t", "u", "1", "2", "3", "4",
                                        "5", "6", "7", "8", "9", "0", ","};
    const bool array = attempt->exercise.task == TASK_ARRAY;
    int count = 0;
    if (attempt_is_over(attempt) || attempt->exercise.task == TASK_WALK ||
        rows < (array ? TASK_CARD_ROWS : ROOMY_ROWS)) {
        return 0;
    }
    for (int i = array ? 0 : 3; i < LENGTH(faces) - array; i++) {
        buttons[count++] = (Button){faces[i], (uint32_t)*faces[i]};
    }
    buttons[count++] = (Button){"<", PRESS_BACKSPACE};
    buttons[count++] = (Button){"OK", PRESS_ENTER};
    return count;
}

static const char *next_exercise(const Practice *practice) {
    return practice->warming_up ? " Back to the exercise " : " A fresh exercise ";
}

static void draw_rules(Area area, int y, const Attempt *attempt) {
    static const Rule first[TASK_COUNT + 1] = {RULE_PUSH, RULE_LEFT, RULE_TEST, RULE_COUNT};
    const Exercise *exercise = &attempt->exercise;
    for (Rule rule = first[exercise->task]; rule < first[exercise->task + 1]; rule++) {
        const Text text = judge_rule_text(rule, program_get(exercise->algorithm), exercise->tree);
        if (y + text_wrapped_rows(text.chars, area.width, area.canvas->ascii) <= area.height) {
            y = area_paragraph(area, y, ROLE_PLAIN, text.chars) + (area.height > 2 * ROOMY_ROWS);
        }
    }
}

static const char *how_to_answer(const Attempt *attempt) {
    return attempt->exercise.task == TASK_WALK
               ? "push x,y  or click a node\npop       or the stack\n1+2+…     or a leaf"
               : "Or click the digits below.";
}

static void draw_question(Area area, const Practice *practice) {
    const Attempt *attempt = &practice->attempt;
    const bool roomy = area.height >= ROOMY_ROWS;
    Button buttons[MOST_BUTTONS];
    const int count = buttons_of(attempt, area.height, buttons);
    const Area rest = area_rows(area, 0, area.height - (count > 0));
    Text question = question_text(&attempt->question);
    if (!roomy && attempt->exercise.task == TASK_WALK) {
        text_add(&question, " Type push x,y or pop, or the sum to emit.");
    }
    const int y =
        area_paragraph(area_rows(rest, 0, rest.height - 1), 2 * roomy, ROLE_STRONG, question.chars);
    line_edit_draw(area_rows(area, y, 1), "> ", &practice->entry.typed, ROLE_PLAIN);
    if (attempt->exercise.task == TASK_ARRAY && practice->entry.typed.length == 0) {
        area_text(area, (int)sizeof "> _ ", y, ROLE_FAINT, "like a[9] = 7 or k = 9");
    } else if (roomy) {
        draw_rules(rest, 1 + area_paragraph(rest, y + 1, ROLE_FAINT, how_to_answer(attempt)),
                   attempt);
    }
    for (int i = 0; i < count; i++) {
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
    if (practice->hand_in && practice->hand_in->path && practice->hand_in->trouble.length == 0) {
        area_paragraph(area_rows(area, 0, area.height - gap), y + gap, ROLE_STRONG,
                       text_of("Hand in %s. A fresh exercise is not saved.",
                               text_printable(practice->hand_in->path).chars)
                           .chars);
    }
    area_text(area, 0, area.height - 1, ROLE_SELECTED, gap ? next_exercise(practice) : "");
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
        frame_add_hit(
            frame, rect,
            (Rect){0, rect.height - 1, (int)strlen(next_exercise(&scene->viewer->practice)), 1},
            HIT_CHOICE, PRESS_ENTER);
    }
    Button buttons[MOST_BUTTONS];
    for (int i = buttons_of(attempt, rect.height, buttons) - 1; i >= 0; i--) {
        frame_add_hit(frame, rect, (Rect){BUTTON_WIDTH * i, rect.height - 1, BUTTON_WIDTH, 1},
                      HIT_CHOICE, buttons[i].code);
    }
}
