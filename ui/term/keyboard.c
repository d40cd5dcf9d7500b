#include "ui/term/keyboard.h"

#include <stdlib.h>
#include <string.h>
#include <termkey.h>

#include "ui/base/memory.h"
#include "ui/base/unicode.h"
#include "ui/term/mouse.h"

/* These times are in milliseconds. */
enum {
    ESCAPE_WAIT = 250,     /* on a slow line, an arrow's other bytes may be this far behind */
    QUICKEST_FINGERS = 10, /* bytes that come closer together than this are one key's */
    SEQUENCE_WAIT = 1000,
    PASTE_WAIT = 2000,
};

enum {
    ESC = 0x1B,
    LONGEST_SEQUENCE = 24,
    MOST_ARGUMENTS = 16,
    MOST_DIGITS = 6,
    PASTE_BEGINS = 200,
    PASTE_ENDS = 201,
    OLD_MOUSE_BYTES = 3, /* after ESC [ M: the button, the column and the row */
    NEVER = -1,
};

typedef struct {
    uint32_t plain, shifted;
} Presses;

/*
 * Escape sequences are gathered here and reach libtermkey whole, so that one that comes in pieces
 * is still one key, and one of a shape known to crash it never reaches it.
 */
struct Keyboard {
    TermKey *termkey;
    KeyHandler *handler;
    void *context;
    bool pasting;
    int64_t last_input;
    Mouse mouse;
    int64_t lone_escape_time; /* when a lone Esc was last passed on, or NEVER */
    bool has_acted;           /* the sequence's Esc has been passed on, so the rest is dropped */
    bool may_be_typed; /* the sequence is Esc and one more byte, which came as slowly as a key */
    size_t length;     /* may pass LONGEST_SEQUENCE; the sequence is then dropped */
    int raw_bytes;     /* still to come in an old-style mouse report */
    char sequence[LONGEST_SEQUENCE + 1];
    char character[UTF8_BYTES]; /* the bytes so far of a character that is not yet whole */
};

Keyboard *keyboard_new(const char *term, KeyHandler *handler, void *context) {
    Keyboard *keyboard = memory_zeroed(sizeof *keyboard);
    *keyboard = (Keyboard){.handler = handler, .context = context, .lone_escape_time = NEVER};
    keyboard->termkey = termkey_new_abstract(term, TERMKEY_FLAG_UTF8 | TERMKEY_FLAG_CONVERTKP);
    if (!keyboard->termkey) {
        memory_exhausted();
    }
    termkey_set_canonflags(keyboard->termkey, TERMKEY_CANON_DELBS);
    return keyboard;
}

void keyboard_free(Keyboard *keyboard) {
    termkey_destroy(keyboard->termkey);
    free(keyboard);
}

static uint32_t by_shift(Presses presses, const TermKeyKey *key) {
    return key->modifiers & TERMKEY_KEYMOD_SHIFT ? presses.shifted : presses.plain;
}

static uint32_t from_symbol(const TermKeyKey *key) {
    static const Presses codes[TERMKEY_N_SYMS] = {
        [TERMKEY_SYM_LEFT] = {PRESS_LEFT, PRESS_SHIFT_LEFT},
        [TERMKEY_SYM_RIGHT] = {PRESS_RIGHT, PRESS_SHIFT_RIGHT},
        [TERMKEY_SYM_UP] = {PRESS_UP, PRESS_SHIFT_UP},
        [TERMKEY_SYM_DOWN] = {PRESS_DOWN, PRESS_SHIFT_DOWN},
        [TERMKEY_SYM_TAB] = {PRESS_TAB, PRESS_SHIFT_TAB},
        [TERMKEY_SYM_PAGEUP] = {.plain = PRESS_PAGE_UP},
        [TERMKEY_SYM_PAGEDOWN] = {.plain = PRESS_PAGE_DOWN},
        [TERMKEY_SYM_HOME] = {.plain = PRESS_HOME},
        [TERMKEY_SYM_FIND] = {.plain = PRESS_HOME},
        [TERMKEY_SYM_END] = {.plain = PRESS_END},
        [TERMKEY_SYM_SELECT] = {.plain = PRESS_END},
        [TERMKEY_SYM_ENTER] = {.plain = PRESS_ENTER},
        [TERMKEY_SYM_KPENTER] = {.plain = PRESS_ENTER},
        [TERMKEY_SYM_BACKSPACE] = {.plain = PRESS_BACKSPACE},
    };
    if (key->code.sym < 0 || key->code.sym >= TERMKEY_N_SYMS) {
        return PRESS_NOTHING;
    }
    return by_shift(codes[key->code.sym], key);
}

static uint32_t from_character(const TermKeyKey *key) {
    if (key->modifiers == 0) {
        const bool valid = key->code.codepoint > 0 && key->code.codepoint < PRESS_LEFT;
        return valid ? (uint32_t)key->code.codepoint : PRESS_NOTHING;
    }
    if (key->modifiers != TERMKEY_KEYMOD_CTRL) {
        return PRESS_NOTHING;
    }
    switch (key->code.codepoint) {
    case 'h':
        return PRESS_BACKSPACE;
    case 'j':
        return PRESS_ENTER;
    case 'l':
        return PRESS_REDRAW;
    case 'u':
        return PRESS_ERASE_LINE;
    default:
        return PRESS_NOTHING;
    }
}

static void note_paste(Keyboard *keyboard, const TermKeyKey *key) {
    long arguments[MOST_ARGUMENTS] = {0};
    size_t count = MOST_ARGUMENTS;
    unsigned long command = 0;
    termkey_interpret_csi(keyboard->termkey, key, arguments, &count, &command);
    if (command == '~' && (arguments[0] == PASTE_BEGINS || arguments[0] == PASTE_ENDS)) {
        keyboard->pasting = arguments[0] == PASTE_BEGINS;
    }
}

static void deliver(Keyboard *keyboard, Key key) {
    key.pasted = keyboard->pasting;
    key.time = keyboard->last_input;
    if (key.code != PRESS_NOTHING && !keyboard->has_acted) {
        keyboard->handler(keyboard->context, key);
    }
}

static void discard_keys(TermKey *termkey) {
    TermKeyKey key;
    TermKeyResult result = TERMKEY_RES_KEY;
    while (result == TERMKEY_RES_KEY) {
        result = termkey_getkey_force(termkey, &key);
    }
}

/* Has libtermkey decode the bytes, which must be one whole key, and delivers that key. */
static void pass_on(Keyboard *keyboard, const char *bytes, size_t size) {
    TermKeyKey key;
    termkey_push_bytes(keyboard->termkey, bytes, size);
    if (termkey_getkey_force(keyboard->termkey, &key) != TERMKEY_RES_KEY) {
        return;
    }
    if (key.type == TERMKEY_TYPE_UNKNOWN_CSI) {
        note_paste(keyboard, &key);
    } else if (key.type == TERMKEY_TYPE_KEYSYM) {
        deliver(keyboard, (Key){.code = from_symbol(&key)});
    } else if (key.type == TERMKEY_TYPE_UNICODE) {
        deliver(keyboard, (Key){.code = from_character(&key)});
    }
    /* Whatever is left of a sequence that libtermkey did not know is not typing. */
    discard_keys(keyboard->termkey);
}

/*
 * libtermkey reads out of bounds on long or odd sequences, such as ESC [ ? 1 S, so it gets only
 * the shape that our keys have: short numbers and a final letter.
 */
static bool is_safe(const Keyboard *keyboard) {
    const char *sequence = keyboard->sequence;
    int digits = 0;
    int arguments = 1;
    for (size_t i = 2; i + 1 < keyboard->length; i++) {
        if (is_digit(sequence[i]) && digits < MOST_DIGITS) {
            digits++;
        } else if (sequence[i] == ';') {
            arguments++;
            digits = 0;
        } else {
            return false;
        }
    }
    return arguments < MOST_ARGUMENTS && sequence[keyboard->length - 1] != 'u';
}

/* Only whole UTF-8 characters pass: to libtermkey, a stray byte such as 0x9B starts a sequence. */
static void take_text(Keyboard *keyboard, char byte) {
    char *character = keyboard->character;
    const bool is_continuation = unicode_is_continuation((unsigned char)byte);
    const bool has_room = strlen(character) < UTF8_BYTES - 1;
    const size_t at = is_continuation && has_room ? strlen(character) : 0;
    character[at] = byte;
    character[at + 1] = '\0';
    const char *end = character;
    const uint32_t glyph = unicode_next(&end);
    if (glyph == UNICODE_INVALID) {
        return;
    }
    if (keyboard->pasting && unicode_is_control(glyph)) {
        /* A pasted tab or line break parts what stands around it, and does nothing else. */
        deliver(keyboard, (Key){.code = ' '});
    } else {
        pass_on(keyboard, character, (size_t)(end - character));
    }
    character[0] = '\0';
}

static void gather(Keyboard *keyboard, char byte) {
    if (keyboard->length < LONGEST_SEQUENCE) {
        keyboard->sequence[keyboard->length] = byte;
        keyboard->sequence[keyboard->length + 1] = '\0';
    }
    keyboard->length++;
}

static bool completes_sequence(Keyboard *keyboard, char byte) {
    if (keyboard->raw_bytes > 0) {
        keyboard->raw_bytes--;
        return keyboard->raw_bytes == 0;
    }
    if (keyboard->length == 3 && keyboard->sequence[1] == '[' && (byte == 'M' || byte == '[')) {
        /* ESC [ M starts an old-style mouse report, and ESC [ [ a Linux console function key. */
        keyboard->raw_bytes = byte == 'M' ? OLD_MOUSE_BYTES : 1;
        return false;
    }
    /* rxvt ends a shifted key with $, which elsewhere stands before the final letter. */
    if (byte == '$' && keyboard->length > 3 && keyboard->length <= 5) {
        return is_digit(keyboard->sequence[2]) &&
               is_digit(keyboard->sequence[keyboard->length - 2]);
    }
    return keyboard->length > 2 && byte >= '@' && byte <= '~';
}

/* Terminfo entries give the keypad's sequences to other keys, so they are read here. */
static uint32_t from_keypad(const Keyboard *keyboard) {
    const char last = keyboard->sequence[2];
    if (keyboard->length != 3 || keyboard->sequence[1] != 'O') {
        return PRESS_NOTHING;
    }
    if (last >= 'j' && last <= 'y') {
        static const char from_j_to_y[] = "*+,-./0123456789";
        return (uint32_t)from_j_to_y[last - 'j'];
    }
    if (last == 'X') {
        return '=';
    }
    return last == 'M' ? PRESS_ENTER : PRESS_NOTHING;
}

static bool holds_lone_escape(const Keyboard *keyboard) {
    return keyboard->length == 1;
}

/* Whether the byte, coming after an Esc, starts a sequence. */
static bool is_introducer(char byte) {
    return byte == '[' || byte == 'O';
}

/* Whether the byte can be the third of a sequence for one of our keys, or for the mouse. */
static bool follows_introducer(char byte) {
    return is_digit(byte) || (byte != '\0' && strchr("ABCDFHMZ<", byte));
}

static void end_sequence(Keyboard *keyboard) {
    keyboard->length = 0;
    keyboard->raw_bytes = 0;
    keyboard->has_acted = keyboard->may_be_typed = false;
}

/* Ends a sequence that will not be finished. What a person may have typed is passed on as keys. */
static void give_up_sequence(Keyboard *keyboard) {
    if (holds_lone_escape(keyboard) || keyboard->may_be_typed) {
        deliver(keyboard, (Key){.code = PRESS_ESCAPE});
    }
    if (keyboard->may_be_typed) {
        take_text(keyboard, keyboard->sequence[1]);
    }
    end_sequence(keyboard);
}

static void take_sequence(Keyboard *keyboard) {
    if (mouse_is_report(keyboard->sequence)) {
        deliver(keyboard, mouse_key(&keyboard->mouse, keyboard->sequence));
    } else if (from_keypad(keyboard) != PRESS_NOTHING) {
        deliver(keyboard, (Key){.code = from_keypad(keyboard)});
    } else if (is_safe(keyboard)) {
        pass_on(keyboard, keyboard->sequence, keyboard->length);
    }
}

/*
 * Alt puts an Esc before a key's bytes. With a character it means nothing here, and take_text drops
 * that character's later bytes. With an arrow it is the plain arrow, as in xterm's spelling of it.
 */
static void take_after_alt(Keyboard *keyboard, char byte) {
    end_sequence(keyboard);
    if (byte == ESC) {
        gather(keyboard, byte);
    } else if (byte == '\t') {
        deliver(keyboard, (Key){.code = PRESS_SHIFT_TAB}); /* the Linux console sends it so */
    }
}

static void take(Keyboard *keyboard, char byte) {
    if (holds_lone_escape(keyboard) && !is_introducer(byte)) {
        take_after_alt(keyboard, byte);
        return;
    }
    if ((unsigned char)byte < ' ') {
        give_up_sequence(keyboard);
    }
    keyboard->may_be_typed = false;
    if (byte != ESC && keyboard->length == 0) {
        take_text(keyboard, byte);
        return;
    }
    gather(keyboard, byte);
    if (completes_sequence(keyboard, byte)) {
        if (keyboard->length <= LONGEST_SEQUENCE) {
            take_sequence(keyboard);
        }
        end_sequence(keyboard);
    }
}

/* Whether the bytes finish a key whose first byte came so early that it was taken for Esc. */
static bool is_late_tail(const Keyboard *keyboard, const char *bytes, size_t size, int64_t now) {
    return keyboard->lone_escape_time != NEVER &&
           now - keyboard->lone_escape_time <= SEQUENCE_WAIT && size > 1 &&
           is_introducer(bytes[0]) && follows_introducer(bytes[1]);
}

/* Whether a byte that comes after a pause may still belong to the sequence, on a slow line. */
static bool may_continue(const Keyboard *keyboard, char byte) {
    if (holds_lone_escape(keyboard)) {
        return is_introducer(byte);
    }
    return keyboard->length > 2 || follows_introducer(byte);
}

void keyboard_feed(Keyboard *keyboard, const char *bytes, size_t size, int64_t now) {
    const bool follows_pause = size > 0 && now - keyboard->last_input >= QUICKEST_FINGERS;
    if (follows_pause && !may_continue(keyboard, bytes[0])) {
        give_up_sequence(keyboard);
    }
    const bool is_slow_introducer = follows_pause && holds_lone_escape(keyboard) && size == 1;
    if (is_late_tail(keyboard, bytes, size, now)) {
        gather(keyboard, ESC);
        keyboard->has_acted = true;
    }
    keyboard->lone_escape_time = NEVER;
    keyboard->last_input = now;
    for (size_t i = 0; i < size; i++) {
        take(keyboard, bytes[i]);
    }
    keyboard->may_be_typed = is_slow_introducer;
}

int64_t keyboard_deadline(const Keyboard *keyboard) {
    if (holds_lone_escape(keyboard) || keyboard->may_be_typed) {
        return keyboard->last_input + ESCAPE_WAIT;
    }
    if (keyboard->length > 0) {
        return keyboard->last_input + SEQUENCE_WAIT;
    }
    return keyboard->pasting ? keyboard->last_input + PASTE_WAIT : NEVER;
}

void keyboard_expire(Keyboard *keyboard, int64_t now) {
    const int64_t deadline = keyboard_deadline(keyboard);
    if (deadline == NEVER || now < deadline) {
        return;
    }
    keyboard->lone_escape_time = holds_lone_escape(keyboard) ? now : NEVER;
    /* A paste whose end was lost must not swallow the keyboard for good. */
    if (keyboard->length == 0) {
        keyboard->pasting = false;
    }
    give_up_sequence(keyboard);
}
