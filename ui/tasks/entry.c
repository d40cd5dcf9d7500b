#include "ui/tasks/entry.h"

#include <string.h>

#include "ui/cells/line_edit.h"

/* A clicker's blanking key sends . or b. */
static bool begins_no_answer(Key key) {
    return key.code == PRESS_TAB || (key.code < 0x80 && strchr("qzw? .b", (int)key.code));
}

bool entry_take_key(Entry *entry, Key key) {
    if (key.code == PRESS_ESCAPE && entry->typed.length > 0) {
        key.code = PRESS_ERASE_LINE;
    }
    const bool keeps_its_job = (entry->typed.length == 0 || key.by_button) && begins_no_answer(key);
    const bool is_pasted_control = key.pasted && !key_is_character(key);
    if (keeps_its_job || is_pasted_control || !line_edit_key(&entry->typed, key)) {
        return false;
    }
    entry->complaint = (Text){0};
    entry->by_tap = false;
    return true;
}
