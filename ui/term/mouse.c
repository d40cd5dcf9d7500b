#include "ui/term/mouse.h"

enum { BUTTON_LEFT = 1, BUTTON_WHEEL_UP = 4, BUTTON_WHEEL_DOWN = 5 };
enum { DOUBLE_CLICK_MILLISECONDS = 500 };

static Key click(Mouse *mouse, Point at, int64_t now) {
    const bool repeated = now < mouse->double_click_ends && point_equal(at, mouse->last_click);
    mouse->last_click = at;
    mouse->double_click_ends = now + DOUBLE_CLICK_MILLISECONDS;
    return (Key){.code = PRESS_CLICK, .repeated = repeated, .at = at};
}

Key mouse_key(Mouse *mouse, MouseReport report, int64_t now) {
    const bool ends_click = mouse->may_click && report.event == MOUSE_RELEASE &&
                            point_equal(report.at, mouse->pressed_at);
    /* With Ctrl or Alt, and for a click with Shift, the user means the terminal itself. */
    const bool is_press = report.event == MOUSE_PRESS && !report.with_ctrl_or_alt;
    mouse->may_click = is_press && report.button == BUTTON_LEFT && !report.with_shift;
    mouse->pressed_at = report.at;
    if (ends_click) {
        return click(mouse, report.at, now);
    }
    if (is_press && report.button == BUTTON_WHEEL_UP) {
        return (Key){.code = report.with_shift ? PRESS_WHEEL_LEFT : PRESS_WHEEL_UP};
    }
    if (is_press && report.button == BUTTON_WHEEL_DOWN) {
        return (Key){.code = report.with_shift ? PRESS_WHEEL_RIGHT : PRESS_WHEEL_DOWN};
    }
    return (Key){.code = PRESS_NOTHING};
}
