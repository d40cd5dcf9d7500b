#include "ui/term/mouse.h"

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

Key mouse_key(Mouse *mouse, MouseReport report) {
    if (report.event == MOUSE_PRESS) {
        /* With Ctrl or Alt, and for a click with Shift, the user means the terminal itself. */
        const bool is_ours = !report.with_ctrl_or_alt;
        mouse->may_click = is_ours && report.button == BUTTON_LEFT && !report.with_shift;
        mouse->pressed_at = report.at;
        return (Key){.code = is_ours ? wheel_code(report) : PRESS_NOTHING};
    }
    const bool is_in_place =
        mouse->may_click && point_is_within_a_slip(report.at, mouse->pressed_at);
    mouse->may_click = is_in_place && report.event == MOUSE_MOTION;
    const bool is_click = is_in_place && report.event == MOUSE_RELEASE;
    return (Key){.code = is_click ? PRESS_CLICK : PRESS_NOTHING, .at = mouse->pressed_at};
}
