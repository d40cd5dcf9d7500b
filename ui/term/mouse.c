#include "ui/term/mouse.h"

#include <stdlib.h>
#include <string.h>

/* A report's code is a button plus any of the flags. */
enum { LEFT_BUTTON = 0, OLD_RELEASE = 3, WHEEL_UP = 64, WHEEL_DOWN, WHEEL_LEFT, WHEEL_RIGHT };
enum { WITH_SHIFT = 4, WITH_ALT = 8, WITH_CTRL = 16, IN_MOTION = 32 };

typedef struct {
    int code;
    bool is_release;
    Point at;
} MouseReport;

bool mouse_is_report(const char *sequence) {
    return sequence[1] == '[' && (sequence[2] == '<' || sequence[2] == 'M');
}

/* ESC [ M is followed by the code, the column and the row, each as one byte counted from a blank.
 */
static MouseReport read_old_report(const unsigned char *bytes) {
    const int code = bytes[0] - ' ';
    const bool is_release = (code & ~(WITH_SHIFT | WITH_ALT | WITH_CTRL)) == OLD_RELEASE;
    return (MouseReport){code, is_release, {bytes[1] - ' ' - 1, bytes[2] - ' ' - 1}};
}

/* ESC [ < is followed by code;column;row and M, or m for a release. */
static bool read_report(const char *text, MouseReport *report) {
    int numbers[3];
    for (int i = 0; i < LENGTH(numbers); i++) {
        char *end = NULL;
        const long number = strtol(text, &end, 10);
        if (end == text || number < 0 || number > INT16_MAX ||
            strspn(end, i + 1 < LENGTH(numbers) ? ";" : "Mm") == 0) {
            return false;
        }
        numbers[i] = (int)number;
        text = end + 1;
    }
    *report = (MouseReport){numbers[0], text[-1] == 'm', {numbers[1] - 1, numbers[2] - 1}};
    return true;
}

static uint32_t wheel_code(int code) {
    const bool with_shift = (code & WITH_SHIFT) != 0;
    switch (code & ~WITH_SHIFT) {
    case WHEEL_UP:
        return with_shift ? PRESS_WHEEL_LEFT : PRESS_WHEEL_UP;
    case WHEEL_DOWN:
        return with_shift ? PRESS_WHEEL_RIGHT : PRESS_WHEEL_DOWN;
    case WHEEL_LEFT:
        return PRESS_WHEEL_LEFT;
    case WHEEL_RIGHT:
        return PRESS_WHEEL_RIGHT;
    default:
        return PRESS_NOTHING;
    }
}

Key mouse_key(Mouse *mouse, const char *sequence) {
    MouseReport report;
    if (sequence[2] == 'M') {
        report = read_old_report((const unsigned char *)sequence + 3);
    } else if (!read_report(sequence + 3, &report)) {
        return (Key){.code = PRESS_NOTHING};
    }
    if (!report.is_release && !(report.code & IN_MOTION)) {
        /* With Ctrl or Alt, and for a click with Shift, the user means the terminal itself. */
        mouse->may_click = report.code == LEFT_BUTTON;
        mouse->pressed_at = report.at;
        return (Key){.code = wheel_code(report.code)};
    }
    const bool is_in_place =
        mouse->may_click && point_is_within_a_slip(report.at, mouse->pressed_at);
    mouse->may_click = is_in_place && !report.is_release;
    const bool is_click = is_in_place && report.is_release;
    return (Key){.code = is_click ? PRESS_CLICK : PRESS_NOTHING, .at = mouse->pressed_at};
}
