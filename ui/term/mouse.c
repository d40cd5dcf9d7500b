#include "ui/term/mouse.h"

#include <stdlib.h>

enum { DOUBLE_CLICK_MILLISECONDS = 500 };

static bool is_within_a_slip(Point one, Point other) {
    return abs(one.x - other.x) <= 1 && abs(one.y - other.y) <= 1;
}

static Key click(Mouse *mouse, Point at, int64_t now) {
    const bool repeated = now < mouse->double_click_ends && point_equal(at, mouse->last_click);
    mouse->last_click = at;
    mouse->double_click_ends = now + DOUBLE_CLICK_MILLISECONDS;
    return (Key){.code = PRESS_CLICK, .repeated = repeated, .at = at};
}

static uint32_t wheel_code(MouseReport report) {
    switch (report.button) {
    case BUTTON_WHEEL_UP:
        return report.with_shift ? PRESS_WHEEL_LEFT : PRESS_WHEEL_UP;
    case BUTTON_WHEEL_DOWN:
        return report.with_shift ? PRESS_WHEEL_RIGHT : PRESS_WHEEL_DOWN;
    case BUTTON_WHEEL_LEFT:
        return PRESS_WHEEL_LEFT;
    case BUTTON_WHEEL_RIGHT:
        return PRESS_WHEEL_RIGHT;
    default:
        return PRESS_NOTHING;
    }
}

Key mouse_key(Mouse *mouse, MouseReport report, int64_t now) {
    if (report.event == MOUSE_PRESS) {
        /* With Ctrl or Alt, and for a click with Shift, the user means the terminal itself. */
        const bool is_ours = !report.with_ctrl_or_alt;
        mouse->may_click = is_ours && report.button == BUTTON_LEFT && !report.with_shift;
        mouse->pressed_at = report.at;
        return (Key){.code = is_ours ? wheel_code(report) : PRESS_NOTHING};
    }
    const bool is_in_place = mouse->may_click && is_within_a_slip(report.at, mouse->pressed_at);
    mouse->may_click = is_in_place && report.event == MOUSE_MOTION;
    return is_in_place && report.event == MOUSE_RELEASE ? click(mouse, mouse->pressed_at, now)
                                                        : (Key){.code = PRESS_NOTHING};
}
