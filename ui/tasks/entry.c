#include "ui/tasks/entry.h"

#include <string.h>

#include "ui/cells/line_edit.h"

/* The list has . and b because a presenter's clicker sends one of them to blank the screen. */
static bool begins_no_answer(Key key) {
    return key.code == PRESS_TAB || (key.code < 0x80 && strchr("qzw? .b", (int)key.code));
}

/* Whether typing the key replaces the entry, so that a stray click does not spoil an answer. */
static bool gives_way_to(const Entry *entry, Key key) {
    if (entry->source == ENTRY_STARTED) {
        return key.code < '0' || key.code > '9';
    }
    return entry->source == ENTRY_PROPOSED || entry->typed.length == 0;
}

bool entry_take_key(Entry *entry, Key key) {
    if (key.code == PRESS_ESCAPE && entry->typed.length > 0) {
        key.code = PRESS_ERASE_LINE;
    }
    const bool starts_afresh = gives_way_to(entry, key);
    const bool keeps_its_job = (starts_afresh || key.by_button) && begins_no_answer(key);
    const bool is_pasted_control = key.pasted && !key_is_character(key);
    Text typed = starts_afresh && key_is_character(key) ? (Text){0} : entry->typed;
    if (keeps_its_job || is_pasted_control || !line_edit_key(&typed, key)) {
        return false;
    }
    *entry = (Entry){.typed = typed, .source = ENTRY_TYPED, .has_been_edited = true};
    return true;
}
