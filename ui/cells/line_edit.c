#include "ui/cells/line_edit.h"

#include "ui/base/unicode.h"

enum { LONGEST_ENTRY = 700 };

bool line_edit_key(Text *typed, Key key) {
    /* Where a terminal does not mark a paste, its tabs come as keys. */
    if (key.code == PRESS_TAB) {
        key.code = ' ';
    }
    if (key.code == PRESS_BACKSPACE) {
        text_drop_last(typed);
    } else if (key.code == PRESS_ERASE_LINE) {
        *typed = (Text){0};
    } else if (!key_is_character(key) || unicode_is_control(key.code)) {
        return false;
    } else if (typed->length < LONGEST_ENTRY) {
        typed->length += unicode_encode(key.code, typed->chars + typed->length);
    }
    return true;
}

void line_edit_draw(Area area, const char *label, const Text *typed, Role role) {
    const int start = area_text(area, 0, 0, ROLE_STRONG, label);
    const Area room = area_part(area, start, 0, area.width, 1);
    const int shift = smaller(0, room.width - 1 - area_measure(area, typed->chars));
    const int end = area_text(room, shift, 0, role, typed->chars);
    area_text(room, end, 0, ROLE_STRONG, "_");
    area_park_cursor(room, end, 0);
}
