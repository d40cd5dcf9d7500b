#include "tests/support/rig.h"

#include <locale.h>
#include <stdlib.h>

#include "src/args/homework.h"
#include "src/cmd/view.h"
#include "src/lesson/position_line.h"
#include "src/lesson/read.h"
#include "ui/app/control.h"
#include "ui/system/disk.h"

enum { LONG_PAUSE = 10000 };

void rig_give(Rig *rig, Key key) {
    rig->key_time += rig->pace > 0 ? rig->pace : LONG_PAUSE;
    key.time = rig->key_time;
    control_key(&rig->viewer, &rig->frame, key);
}

static void on_key(void *rig, Key key) {
    rig_give(rig, key);
}

Rig *rig_open(const char *arguments, int width, int height) {
    Position position;
    Text error;
    setlocale(LC_CTYPE, "C.UTF-8");
    cr_assert(position_line_parse(arguments, &position, &error), "%s: %s", arguments, error.chars);
    Rig *rig = memory_zeroed(sizeof *rig);
    viewer_init(&rig->viewer, &position, strstr(arguments, "--ascii") != NULL);
    rig->viewer.host = &disk_host;
    rig->frame.width = width;
    rig->frame.height = height;
    return rig;
}

Rig *rig_start(const char *arguments, int width, int height) {
    Rig *rig = rig_open(arguments, width, height);
    view_open(&rig->viewer, &rig->lesson, viewer_position(&rig->viewer), rig->viewer.ascii);
    rig->viewer.host = &disk_host;
    return rig;
}

Rig *rig_open_lesson(const char *markdown, int width, int height) {
    Rig *rig = rig_open("", width, height);
    cr_assert(lesson_read(&rig->lesson, (const unsigned char *)markdown, strlen(markdown),
                          ALPHABET_UNICODE, &(Report){"lesson", .out = stderr}));
    slideshow_start(&rig->viewer, &rig->lesson, 0);
    return rig;
}

static bool keep_in_memory(HandIn *hand_in) {
    return hand_in != NULL;
}

Rig *rig_open_homework(Exercise kind, uint64_t seed, int width, int height) {
    Rig *rig = rig_open("", width, height);
    Attempt attempt;
    rig->hand_in = (HandIn){.exercise = kind, .drawn = true, .seed = seed, .keep = keep_in_memory};
    rig->hand_in.last_step = text_of("Hand in work.txt.");
    homework_begin(&rig->hand_in, &attempt);
    homework_open(&rig->viewer, &rig->hand_in, &attempt, true, false);
    rig->viewer.host = &disk_host;
    return rig;
}

void rig_close(Rig *rig) {
    viewer_free(&rig->viewer);
    hand_in_free(&rig->hand_in);
    if (rig->keyboard) {
        keyboard_free(rig->keyboard);
    }
    lesson_free(&rig->lesson);
    frame_free(&rig->frame);
    free(rig->text);
    free(rig);
}

void rig_press(Rig *rig, const char *bytes) {
    if (!rig->keyboard) {
        rig->keyboard = keyboard_new("xterm-256color", on_key, rig);
    }
    while (*bytes) {
        const size_t size = keys_before_pause(bytes);
        keyboard_feed(rig->keyboard, bytes, size, rig->now += LONG_PAUSE);
        keyboard_expire(rig->keyboard, rig->now += LONG_PAUSE);
        bytes += size;
    }
}

void rig_press_quickly(Rig *rig, const char *bytes, int milliseconds) {
    rig->key_time += LONG_PAUSE;
    rig->pace = milliseconds;
    rig_press(rig, bytes);
    rig->pace = 0;
}

/* Returns where the screen first shows the text. Rows and columns count from 1. */
static Point place_of(Rig *rig, const char *text) {
    const char *screen = rig_screen(rig);
    const char *found = strstr(screen, text);
    cr_assert(found, "no \"%s\" to click in:\n%s", text, screen);
    Point at = {1, 1};
    for (; screen < found; screen++) {
        at = *screen == '\n' ? (Point){1, at.y + 1}
                             : (Point){at.x + ((*screen & 0xC0) != 0x80), at.y};
    }
    return at;
}

void rig_click(Rig *rig, const char *text) {
    const Point at = place_of(rig, text);
    rig_press(rig, CLICK_AT(at.x, at.y));
}

void rig_use_touch(Rig *rig) {
    static const Host phone = {.by_touch = true};
    rig->viewer.host = &phone;
}

void rig_tap(Rig *rig, const char *text) {
    const Point at = place_of(rig, text);
    rig_give(rig, (Key){PRESS_CLICK, .by_finger = true, .at = {at.x - 1, at.y - 1}});
}

bool rig_has_ink(const Rig *rig, Rect rect) {
    for (int i = 0; i < rect.width * rect.height; i++) {
        const Point at = {rect.x + i % rect.width, rect.y + i / rect.width};
        if (canvas_cell(&rig->frame.canvas, at.x, at.y)->glyph != ' ') {
            return true;
        }
    }
    return false;
}

/* A blank screen would pass every test that compares two screens, or looks for what is absent. */
static void assert_drawn(const Rig *rig) {
    const Frame *frame = &rig->frame;
    if (screen_is_too_small(frame)) {
        return;
    }
    cr_assert(rig_has_ink(rig, (Rect){0, 0, frame->width, 1}), "no header:\n%s", rig->text);
    cr_assert(rig->viewer.helping || frame->pane_count == 0 || rig_has_ink(rig, frame->split.body),
              "no pane is drawn:\n%s", rig->text);
}

const char *rig_screen(Rig *rig) {
    size_t size = 0;
    free(rig->text);
    FILE *out = open_memstream(&rig->text, &size);
    screen_draw(&rig->frame, &rig->viewer);
    canvas_write(&rig->frame.canvas, out);
    fclose(out);
    assert_drawn(rig);
    return rig->text;
}

uint64_t rig_step(const Rig *rig) {
    return rig->viewer.machine.count[COUNT_STEPS];
}

bool rig_same_frame(Rig *one, Rig *other) {
    const size_t cells = (size_t)one->frame.width * (size_t)one->frame.height;
    rig_screen(one);
    rig_screen(other);
    return memcmp(one->frame.canvas.cells, other->frame.canvas.cells, cells * sizeof(Cell)) == 0;
}

void rig_copy_trails(Rig *to, const Rig *from) {
    to->viewer.undo.last_move = from->viewer.undo.last_move;
    for (int i = 0; i < from->viewer.undo.behind.count; i++) {
        trail_add(&to->viewer.undo.behind, &from->viewer.undo.behind.places[i]);
    }
    for (int i = 0; i < from->viewer.undo.ahead.count; i++) {
        trail_add(&to->viewer.undo.ahead, &from->viewer.undo.ahead.places[i]);
    }
}

Rig *rig_reopen(const Rig *rig) {
    const Position position = viewer_position(&rig->viewer);
    Rig *fresh = rig_open(position_line_arguments(position_command(&position).chars),
                          rig->frame.width, rig->frame.height);
    fresh->viewer.ascii = rig->viewer.ascii;
    return fresh;
}

static bool is_ink(const Cell *cell) {
    return cell->glyph != ' ' || cell->role == ROLE_STACK_CELL || cell->role == ROLE_CURRENT_CELL;
}

void rig_assert_panes_apart(const Rig *rig) {
    const Frame *frame = &rig->frame;
    const Rect body = frame->split.body;
    bool *taken = memory_zeroed((size_t)frame->width * (size_t)frame->height);
    Canvas alone = {0};
    for (const Pane *pane = frame->panes; pane < frame->panes + frame->pane_count; pane++) {
        const Rect rect = pane->rect;
        cr_assert(
            rect_contains(body, (Point){rect.x, rect.y}) &&
                rect_contains(body, (Point){rect.x + rect.width - 1, rect.y + rect.height - 1}),
            "a pane leaves the body:\n%s", rig->text);
        pane->draw(canvas_reset(&alone, rect.width, rect.height, rig->viewer.ascii), pane->scene);
        for (int i = 0; i < rect.width * rect.height; i++) {
            bool *cell = &taken[(rect.y + i / rect.width) * frame->width + rect.x + i % rect.width];
            if (is_ink(&alone.cells[i]) && *cell) {
                cr_assert_fail("two panes draw at %d,%d:\n%s", rect.x + i % rect.width,
                               rect.y + i / rect.width, rig->text);
            }
            *cell = *cell || is_ink(&alone.cells[i]);
        }
    }
    canvas_free(&alone);
    free(taken);
}
