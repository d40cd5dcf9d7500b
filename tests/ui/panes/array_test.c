/* The array on screen, held cell by cell to Algorithms 4 to 6 as the paper prints them. */
#include <stdlib.h>

#include "tests/support/rig.h"
#include "tests/support/shell.h"
#include "ui/panes/sum.h"

enum { CELLS = TREE_MAX_N + 3 };

/* What a screen shows of the array. A cell that it leaves out is blank here. */
typedef struct {
    int value[CELLS];
    bool in_brackets[CELLS];
    int first, last;
    bool cut_before, cut_after;
    int pointers;
} Shown;

/* A plain run, which calls `after_step` after each line and stops at `last_step` unless that is -1.
 */
typedef struct Run {
    int n, algorithm, step, last_step;
    int a[CELLS];
    bool given_up[CELLS]; /* the screen has said "not in use" since the cell was set */
    void (*after_step)(struct Run *run);
    Rig *stepped;
} Run;

static bool step(Run *run, bool outcome) {
    if (run->step == run->last_step) {
        return false;
    }
    run->step++;
    run->after_step(run);
    return outcome;
}

static void set_cell(Run *run, int index, int value) {
    run->a[index] = value;
    run->given_up[index] = false;
    step(run, true);
}

static int read_cell(const Run *run, int index) {
    cr_assert_not(run->given_up[index], "%d -a %d reads a[%d] after step %d", run->n,
                  run->algorithm, index, run->step);
    return run->a[index];
}

static void visit(Run *run, int last) {
    const bool goes_on = step(run, true);
    for (int index = 1; goes_on && index <= last; index++) {
        read_cell(run, index);
    }
}

#define SET(variable, value) ((variable) = (value), (void)step(run, true))

static void algorithm_4(Run *run) {
    int k;
    int x;
    int y;
    bool c;
    SET(k, 0);
    SET(x, 1);
    SET(y, run->n - 1);
    SET(c, true);
    while (step(run, c)) {
        while (step(run, 2 * x <= y)) {
            SET(k, k + 1);
            set_cell(run, k, x);
            SET(y, y - x);
        }
        while (step(run, x <= y)) {
            SET(k, k + 1);
            set_cell(run, k, x);
            SET(k, k + 1);
            set_cell(run, k, y);
            visit(run, k);
            SET(k, k - 2);
            SET(x, x + 1);
            SET(y, y - 1);
        }
        SET(k, k + 1);
        set_cell(run, k, x + y);
        visit(run, k);
        SET(k, k - 1);
        if (step(run, k > 0)) {
            SET(y, x + y);
            SET(x, read_cell(run, k));
            SET(k, k - 1);
            SET(x, x + 1);
            SET(y, y - 1);
        } else {
            SET(c, false);
        }
    }
}

/* Algorithm 5 is Algorithm 6 with 2x for 3x, and without u and the loop that uses it. */
static void algorithm_5_or_6(Run *run) {
    const bool is_6 = run->algorithm == 6;
    int k;
    int x;
    int y;
    SET(k, 1);
    SET(x, 1);
    SET(y, run->n - 1);
    while (step(run, k > 0)) {
        int t;
        int u = 0;
        while (step(run, (is_6 ? 3 : 2) * x <= y)) {
            set_cell(run, k, x);
            SET(y, y - x);
            SET(k, k + 1);
        }
        SET(t, k + 1);
        if (is_6) {
            SET(u, k + 2);
        }
        while (is_6 && step(run, 2 * x <= y)) {
            int p;
            int q;
            set_cell(run, k, x);
            set_cell(run, t, x);
            set_cell(run, u, y - x);
            visit(run, u);
            SET(p, x + 1);
            SET(q, y - p);
            while (step(run, p <= q)) {
                set_cell(run, t, p);
                set_cell(run, u, q);
                visit(run, u);
                SET(p, p + 1);
                SET(q, q - 1);
            }
            set_cell(run, t, y);
            visit(run, t);
            SET(x, x + 1);
            SET(y, y - 1);
        }
        while (step(run, x <= y)) {
            set_cell(run, k, x);
            set_cell(run, t, y);
            visit(run, t);
            SET(x, x + 1);
            SET(y, y - 1);
        }
        SET(y, x + y - 1);
        set_cell(run, k, y + 1);
        visit(run, k);
        SET(k, k - 1);
        SET(x, read_cell(run, k) + 1);
    }
}

static void run_plainly(Run *run) {
    (run->algorithm == 4 ? algorithm_4 : algorithm_5_or_6)(run);
}

/* The text in a row of the canvas from column x to just before `end`, with * for × and . for …. */
static Text text_at(const Canvas *canvas, int y, int x, int end) {
    Text text = {0};
    for (; x < smaller(end, canvas->width); x++) {
        const uint32_t glyph = canvas_cell(canvas, x, y)->glyph;
        const int other = glyph == U'×' ? '*' : ' ';
        text_add(&text, "%c", glyph == U'…' ? '.' : glyph < 0x80 ? (int)glyph : other);
    }
    return text_trimmed(text.chars);
}

/* Reads the cell or the run between two walls in row y. Its number is in a row above it. */
static void read_between(Shown *shown, const Canvas *canvas, int y, int left, int right) {
    const Text border = text_at(canvas, y - 1, left, right);
    const Text number = border.length > 0 ? border : text_at(canvas, y - 2, left, right);
    const int index = (int)strtol(number.chars, NULL, 10);
    const Text text = text_at(canvas, y, left, right);
    char *end = NULL;
    int value = (int)strtol(text.chars + strspn(text.chars, "[("), &end, 10);
    const int copies = *end == '*' ? value : 1;
    value = *end == '*' ? (int)strtol(end + 1, &end, 10) : value;
    const bool in_brackets = text.chars[0] == '(' && *end == ')';
    const bool is_faded = canvas_cell(canvas, (left + right) / 2, y)->role == ROLE_FAINT;
    cr_assert_eq(in_brackets, is_faded);
    cr_assert(index > 0 && (shown->last == 0 || index == shown->last + 1));
    shown->first = shown->first > 0 ? shown->first : index;
    shown->last = index + copies - 1;
    for (int i = index; i <= shown->last; i++) {
        shown->value[i] = value;
        shown->in_brackets[i] = in_brackets;
    }
}

static Shown read_array(const Canvas *canvas, Rect pane) {
    Shown shown = {0};
    for (int y = pane.y; y < pane.y + pane.height; y++) {
        int wall = -1;
        for (int x = pane.x; x < pane.x + pane.width; x++) {
            const uint32_t glyph = canvas_cell(canvas, x, y)->glyph;
            shown.pointers += glyph == U'↑';
            if (glyph == U'│' && wall >= 0) {
                read_between(&shown, canvas, y, wall + 1, x);
            } else if (glyph == U'│') {
                shown.cut_before = text_at(canvas, y, pane.x, x).chars[0] == '.';
            }
            wall = glyph == U'│' ? x : wall;
        }
        if (wall >= 0) {
            shown.cut_after = text_at(canvas, y, wall + 1, pane.x + pane.width).chars[0] == '.';
        }
    }
    return shown;
}

static Shown array_on_screen(Rig *rig) {
    rig_screen(rig);
    for (int i = 0; i < rig->frame.pane_count; i++) {
        if (rig->frame.panes[i].draw == pane_sum) {
            return read_array(&rig->frame.canvas, rig->frame.panes[i].rect);
        }
    }
    cr_assert_fail("no array in:\n%s", rig->text);
    return (Shown){0};
}

static Shown array_in_pane(const Rig *rig, int width, int height) {
    static Scene scene;
    Canvas canvas = {0};
    scene_begin(&scene, &rig->viewer);
    pane_sum(canvas_reset(&canvas, width, height, false), &scene);
    const Shown shown = read_array(&canvas, (Rect){0, 0, width, height});
    canvas_free(&canvas);
    return shown;
}

/* Each cell that is shown has the run's value, and an ellipsis stands just where values are cut. */
static void assert_shows(const Shown *shown, Run *run) {
    const Text place = text_of("%d -a %d --step %d", run->n, run->algorithm, run->step);
    cr_assert_gt(shown->first, 0, "%s", place.chars);
    cr_assert_eq(shown->cut_before, shown->first > 1, "%s", place.chars);
    cr_assert_eq(shown->cut_after, run->a[shown->last + 1] > 0, "%s", place.chars);
    for (int i = shown->first; i <= shown->last; i++) {
        if (shown->value[i] != run->a[i]) {
            cr_assert_fail("%s: a[%d] is %d, not %d", place.chars, i, run->a[i], shown->value[i]);
        }
    }
    /* No line may go on to read a cell that was in brackets, or was cut from the end. */
    for (int i = 1; i <= run->n; i++) {
        run->given_up[i] = run->given_up[i] || shown->in_brackets[i] || i > shown->last;
    }
}

static Rig *jump_to(const Run *run, int width, int height) {
    const Text position = text_of("%d -a %d --step %d", run->n, run->algorithm, run->step);
    return rig_open(position.chars, width, height);
}

static void check_whole_screen(Run *run) {
    Rig *jumped = jump_to(run, 160, 40);
    rig_give(run->stepped, (Key){.code = PRESS_RIGHT});
    Rig *const rigs[] = {run->stepped, jumped};
    for (int i = 0; i < LENGTH(rigs); i++) {
        const Shown shown = array_on_screen(rigs[i]);
        assert_shows(&shown, run);
        cr_assert(shown.first == 1 && shown.last >= run->n, "%s", rigs[i]->text);
    }
    rig_close(jumped);
}

Test(array, every_cell_is_that_of_a_plain_run_after_a_step_and_after_a_jump) {
    for (int algorithm = 4; algorithm <= 6; algorithm++) {
        for (int n = 1; n <= 12; n++) {
            Run run = {n, algorithm, .last_step = -1, .after_step = check_whole_screen};
            run.stepped = jump_to(&run, 160, 40);
            run_plainly(&run);
            cr_assert(machine_finished(&run.stepped->viewer.machine));
            rig_close(run.stepped);
        }
    }
}

static void check_small_panes(Run *run) {
    viewer_advance(&run->stepped->viewer, true);
    const Shown whole = array_in_pane(run->stepped, 80, 3);
    for (int width = 23 + run->step % 4; width <= 54; width += 4) {
        const Shown shown = array_in_pane(run->stepped, width, 3);
        assert_shows(&shown, run);
        cr_assert_eq(shown.pointers, whole.pointers);
    }
}

Test(array, a_small_pane_keeps_the_cells_in_use_and_marks_what_it_leaves_out) {
    for (int algorithm = 4; algorithm <= 6; algorithm++) {
        Run run = {12, algorithm, .last_step = -1, .after_step = check_small_panes};
        run.stepped = jump_to(&run, 80, 24);
        run_plainly(&run);
        rig_close(run.stepped);
    }
}

static void check_now_and_then(Run *run) {
    if (run->step % 99991 == 0) {
        Rig *rig = jump_to(run, 80, 24);
        const Shown on_screen = array_on_screen(rig);
        const Shown whole = array_in_pane(rig, 6 * run->n + 1, 3);
        assert_shows(&on_screen, run);
        assert_shows(&whole, run);
        cr_assert(whole.first == 1 && whole.last == run->n);
        rig_close(rig);
    }
}

Test(array, a_jump_far_into_a_long_run_shows_the_cells_of_a_plain_run) {
    for (int algorithm = 4; algorithm <= 6; algorithm++) {
        Run small = {50, algorithm, .last_step = -1, .after_step = check_now_and_then};
        Run large = {250, algorithm, .last_step = 2000000, .after_step = check_now_and_then};
        run_plainly(&small);
        run_plainly(&large);
    }
}

Test(array, a_line_that_sets_no_cell_erases_none_and_the_brackets_are_explained) {
    Rig *rig = rig_open("8 -a 6 --step 56", 80, 24);
    ASSERT_HAS(rig_screen(rig), "│[1]│[1]│[1]│[1]│ 2 │ 2 │(2)│(1)│");
    ASSERT_HAS(rig->text, "( ) cell not in use");
    rig_give(rig, (Key){.code = PRESS_RIGHT});
    ASSERT_HAS(rig_screen(rig), "│[1]│[1]│[1]│[1]│(2)│(2)│(2)│(1)│");
    rig_close(rig);
}

Test(array, paper_has_the_old_values_and_their_meaning_in_every_format) {
    static const char *const formats[] = {"ascii", "unicode", "svg", "tikz", "dot"};
    for (int i = 0; i < LENGTH(formats); i++) {
        const char *paper = OUTPUT_OF("partree snapshot 8 -a 6 --step 56 --format %s", formats[i]);
        ASSERT_HAS(paper, "a=[1+1+1+1]+2+2 (2) (1)");
        ASSERT_HAS(paper, "cell not in use");
        ASSERT_HAS(paper, strcmp(formats[i], "tikz") == 0 ? "x=3~ y=2" : "x=3  y=2");
    }
    ASSERT_HAS(OUTPUT_OF("partree snapshot 6 -a 6 --step 38"), "  a=[1+1] 1 (3) (2) (1)\n");
    ASSERT_HAS(OUTPUT_OF("partree snapshot 6 -a 6 --step 101"),
               "  a=(6) (3) (2) (2) (2) (1)  a[0]=0\n");
    ASSERT_HAS(OUTPUT_OF("partree snapshot 4 -a 5 --format html"), "round brackets is not in use");
    ASSERT_HAS(OUTPUT_OF("partree snapshot 8 -a 6 --step 56 --code"), "cell not in use");
    ASSERT_HAS(OUTPUT_OF("partree worksheet 7 -a 6 --copies 1"), "A cell in ( ) is not in use.");
    ASSERT_LACKS(OUTPUT_OF("partree snapshot 8 -a 3 --step 56"), "not in use");
}
