#include "ui/web/controls.h"

#include <string.h>

#include "ui/app/footer.h"
#include "ui/app/keys.h"
#include "ui/base/unicode.h"

static const struct {
    uint32_t code;
    const char *name; /* a browser's */
    const char *face; /* the footer's */
} named[] = {
    {PRESS_LEFT, "ArrowLeft", "←"},
    {PRESS_RIGHT, "ArrowRight", "→"},
    {PRESS_UP, "ArrowUp", "↑"},
    {PRESS_DOWN, "ArrowDown", "↓"},
    {PRESS_SHIFT_LEFT, "Shift+ArrowLeft", "←"},
    {PRESS_SHIFT_RIGHT, "Shift+ArrowRight", "→"},
    {PRESS_SHIFT_UP, "Shift+ArrowUp", "↑"},
    {PRESS_SHIFT_DOWN, "Shift+ArrowDown", "↓"},
    {PRESS_PAGE_UP, "PageUp", "PgUp"},
    {PRESS_PAGE_DOWN, "PageDown", "PgDn"},
    {PRESS_HOME, "Home", "Home"},
    {PRESS_END, "End", "End"},
    {PRESS_ENTER, "Enter", "Enter"},
    {PRESS_ESCAPE, "Escape", "Esc"},
    {PRESS_BACKSPACE, "Backspace", "Backspace"},
    {PRESS_TAB, "Tab", "Tab"},
    {' ', " ", "Space"},
    {PRESS_WHEEL_UP, "WheelUp", NULL},
    {PRESS_WHEEL_DOWN, "WheelDown", NULL},
    {PRESS_WHEEL_LEFT, "WheelLeft", NULL},
    {PRESS_WHEEL_RIGHT, "WheelRight", NULL},
};

uint32_t controls_code(const char *name) {
    for (int i = 0; i < LENGTH(named); i++) {
        if (strcmp(name, named[i].name) == 0) {
            return named[i].code;
        }
    }
    const uint32_t glyph = *name ? unicode_next(&name) : PRESS_NOTHING;
    return *name || unicode_is_control(glyph) ? PRESS_NOTHING : glyph;
}

static void write_key(uint32_t code, FILE *out) {
    for (int i = 0; i < LENGTH(named); i++) {
        if (named[i].code == code && named[i].face) {
            fprintf(out, "\t%s\t%s", named[i].face, named[i].name);
            return;
        }
    }
    if (code > ' ' && code < 0x80) {
        fprintf(out, "\t%c\t%c", (int)code, (int)code);
    }
}

/* A footer's word for some keys: "w", "Esc", "↓↑" or "1-6". */
static void write_keys_of(const char *word, FILE *out) {
    if (is_digit(word[0]) && word[1] == '-') {
        for (char digit = word[0]; digit <= word[2]; digit++) {
            write_key((uint32_t)digit, out);
        }
        return;
    }
    for (int i = 0; i < LENGTH(named); i++) {
        if (named[i].face && text_starts_with(word, named[i].face) &&
            !text_starts_with(named[i].name, "Shift")) {
            write_key(named[i].code, out);
            word += strlen(named[i].face);
            i = -1;
        }
    }
    if (word[0] && !word[1]) {
        write_key((uint32_t)word[0], out);
    }
}

static const char *hints_of(const Frame *frame, const Viewer *viewer) {
    if (viewer->helping) {
        return "↓ more|↑ back|Esc close";
    }
    if (viewer->prompt.kind) {
        return viewer->prompt.kind->on_tab ? "Enter accept|Tab another format|Esc cancel"
                                           : "Enter accept|Esc cancel";
    }
    return footer_hints(frame, viewer);
}

void controls_write_offered(const Frame *frame, const Viewer *viewer, FILE *out) {
    for (const char *hint = hints_of(frame, viewer); *hint;) {
        const int length = (int)strcspn(hint, "|");
        const int key = (int)strcspn(hint, " ");
        if (*hint != 'q' && *hint != '?') {
            fprintf(out, "%.*s", length - key - 1, hint + key + 1);
            write_keys_of(text_of("%.*s", key, hint).chars, out);
            fputc('\n', out);
        }
        hint += length + (hint[length] == '|');
    }
    fputs(viewer->helping || viewer->prompt.kind ? "" : "help\t?\t?\n", out);
}

void controls_write_all(FILE *out) {
    for (int row = 0; row < keys_count(); row++) {
        const Binding *binding = keys_at(row);
        if (binding->action != DO_QUIT && binding->action != DO_CLICK) {
            fputs(binding->summary, out);
            for (int i = 0; i < (binding->action == DO_ALGORITHM ? KEYS_A_BINDING : 1); i++) {
                write_key(binding->forward[i], out);
                write_key(binding->back[i], out);
            }
            fputc('\n', out);
        }
    }
}

bool controls_offer_tab(const Frame *frame, const Viewer *viewer) {
    return (viewer->picking && !viewer->prompt.kind) || strstr(hints_of(frame, viewer), "Tab ");
}
