#include "ui/web/host.h"

#include <string.h>

#include "ui/app/keys.h"
#include "ui/app/offers.h"
#include "ui/base/unicode.h"

static const struct {
    uint32_t code;
    const char *name; /* the key's name in a browser */
} named[] = {
    {PRESS_LEFT, "ArrowLeft"},
    {PRESS_RIGHT, "ArrowRight"},
    {PRESS_UP, "ArrowUp"},
    {PRESS_DOWN, "ArrowDown"},
    {PRESS_SHIFT_LEFT, "Shift+ArrowLeft"},
    {PRESS_SHIFT_RIGHT, "Shift+ArrowRight"},
    {PRESS_SHIFT_UP, "Shift+ArrowUp"},
    {PRESS_SHIFT_DOWN, "Shift+ArrowDown"},
    {PRESS_PAGE_UP, "PageUp"},
    {PRESS_PAGE_DOWN, "PageDown"},
    {PRESS_HOME, "Home"},
    {PRESS_END, "End"},
    {PRESS_ENTER, "Enter"},
    {PRESS_ESCAPE, "Escape"},
    {PRESS_BACKSPACE, "Backspace"},
    {PRESS_TAB, "Tab"},
    {PRESS_SHIFT_TAB, "Shift+Tab"},
    {' ', " "},
    {PRESS_WHEEL_UP, "WheelUp"},
    {PRESS_WHEEL_DOWN, "WheelDown"},
    {PRESS_WHEEL_LEFT, "WheelLeft"},
    {PRESS_WHEEL_RIGHT, "WheelRight"},
};

uint32_t controls_code(const char *name) {
    for (int i = 0; i < LENGTH(named); i++) {
        if (strcmp(name, named[i].name) == 0) {
            return named[i].code;
        }
    }
    if (!*name) {
        return PRESS_NOTHING;
    }
    const char *rest = name;
    const uint32_t glyph = unicode_next(&rest);
    const bool is_one_character = *rest == '\0';
    return is_one_character && !unicode_is_control(glyph) ? glyph : PRESS_NOTHING;
}

static Text browsers_name(uint32_t code) {
    for (int i = 0; i < LENGTH(named); i++) {
        if (named[i].code == code) {
            return text_of("%s", named[i].name);
        }
    }
    const bool is_unicode = code < PRESS_LEFT;
    return is_unicode ? keys_name(code, false) : (Text){0};
}

static void write_key(uint32_t code, FILE *out) {
    const Text face = keys_name(code, true);
    const Text name = browsers_name(code);
    if (face.length > 0 && name.length > 0) {
        fprintf(out, "\t%s\t%s", face.chars, name.chars);
    }
}

static void write_button(const char *words, uint32_t first_key, uint32_t last_key, FILE *out) {
    fputs(words, out);
    for (uint32_t key = first_key; key <= last_key; key++) {
        write_key(key, out);
    }
    fputc('\n', out);
}

void controls_write_offered(const Frame *frame, const Viewer *viewer, FILE *out) {
    const Hints hints = offers_of(frame, viewer);
    for (const Hint *hint = hints.at; hint < hints.at + hints.count; hint++) {
        if (hint->use == HINT_FOR_FOOTER || hint->key == hints.back_key ||
            hint->key == hints.on_key) {
            continue;
        }
        write_button(hint->words, hint->key, hint->last_digit ? hint->last_digit : hint->key, out);
        if (hint->opposite) {
            write_button(hint->words, hint->opposite, hint->opposite, out);
        }
    }
    if (!viewer->helping && !viewer->prompt.kind && !hints_offer(&hints, '?')) {
        write_button("help", '?', '?', out);
    }
}

void controls_write_arrows(const Frame *frame, const Viewer *viewer, FILE *out) {
    const Hints hints = offers_of(frame, viewer);
    if (hints.on_key != PRESS_NOTHING) {
        fprintf(out, "%s\n%s", browsers_name(hints.back_key).chars,
                browsers_name(hints.on_key).chars);
    }
}

void controls_write_keypad(const Frame *frame, const Viewer *viewer, FILE *out) {
    const Keypad keypad = frame->scenes[0].card.keypad;
    if (viewer->helping || viewer->prompt.kind) {
        return;
    }
    for (int i = 0; i < keypad.count; i++) {
        fprintf(out, "%s\n", keypad.keys[i]);
    }
}

static void write_binding(const Binding *binding, FILE *out) {
    /* Each algorithm has its own key. In any other binding, the later keys only repeat the first.
     */
    const int distinct_keys = binding->action == DO_ALGORITHM ? KEYS_A_BINDING : 1;
    fputs(binding->summary, out);
    for (int i = 0; i < distinct_keys; i++) {
        write_key(binding->forward[i], out);
        write_key(binding->back[i], out);
    }
    fputc('\n', out);
}

void controls_write_all(FILE *out) {
    /* The choices come first, as the buttons have the moves and no way to another n. */
    static const KeyGroup groups[GROUP_COUNT] = {GROUP_CHOOSE, GROUP_MOVE, GROUP_LEARN, GROUP_LOOK,
                                                 GROUP_OTHER};
    for (int i = 0; i < GROUP_COUNT; i++) {
        for (int row = 0; row < keys_count(); row++) {
            const Binding *binding = keys_at(row);
            if (binding->group == groups[i] && binding->action != DO_QUIT &&
                binding->action != DO_CLICK) {
                write_binding(binding, out);
            }
        }
    }
}

bool controls_offer_tab(const Frame *frame, const Viewer *viewer) {
    const Hints hints = offers_of(frame, viewer);
    return hints_offer(&hints, PRESS_TAB);
}
