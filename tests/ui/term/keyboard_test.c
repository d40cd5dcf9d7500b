#include "tests/support/check.h"
#include "tests/support/keys.h"
#include "ui/base/random.h"
#include "ui/term/keyboard.h"

typedef struct {
    int count;
    Key last;
    Text all; /* the keys so far: a character as itself, Esc as E, and any other as K */
} Seen;

static void note(void *context, Key key) {
    Seen *seen = context;
    seen->count++;
    seen->last = key;
    const int name = key.code == PRESS_ESCAPE ? 'E' : 'K';
    text_add(&seen->all, "%c", key.code < 0x80 ? (int)key.code : name);
}

/* The bytes arrive one at a time, `gap` milliseconds apart. */
static Seen seen_for(const char *bytes, int gap) {
    Seen seen = {0};
    Keyboard *keyboard = keyboard_new("xterm-256color", note, &seen);
    int64_t now = 0;
    for (; *bytes; bytes++, now += gap) {
        keyboard_expire(keyboard, now);
        keyboard_feed(keyboard, bytes, 1, now);
    }
    keyboard_expire(keyboard, now + 10000);
    cr_assert_eq(keyboard_deadline(keyboard), -1);
    keyboard_free(keyboard);
    return seen;
}

Test(keyboard, each_terminals_way_of_sending_a_key) {
    static const struct {
        const char *bytes;
        uint32_t code;
    } forms[] = {
        {RIGHT, PRESS_RIGHT},
        {"\033OC", PRESS_RIGHT},
        {SHIFT_RIGHT, PRESS_SHIFT_RIGHT},
        {HOME, PRESS_HOME},
        {"\033OH", PRESS_HOME},
        {"\033[1~", PRESS_HOME},
        {"\033[7~", PRESS_HOME},
        {END, PRESS_END},
        {"\033[4~", PRESS_END},
        {"\033[8~", PRESS_END},
        {PAGE_DOWN, PRESS_PAGE_DOWN},
        {"\177", PRESS_BACKSPACE},
        {"\b", PRESS_BACKSPACE},
        {"\n", PRESS_ENTER},
        {ENTER, PRESS_ENTER},
        {ESCAPE, PRESS_ESCAPE},
        {"\033[Z", PRESS_SHIFT_TAB},
        {"\033\t", PRESS_SHIFT_TAB},
        {" ", ' '},
        {"é", U'é'},
    };
    for (int i = 0; i < LENGTH(forms); i++) {
        const Seen seen = seen_for(forms[i].bytes, 5);
        cr_expect(seen.count == 1 && seen.last.code == forms[i].code, "form %d", i);
    }
}

Test(keyboard, the_keypad_types_its_characters_on_every_terminal) {
    static const char *const terms[] = {"xterm-256color", "vt100", "linux", "screen", "rxvt"};
    static const char finals[] = "pqrstuvwxykmjonlX";
    static const char characters[] = "0123456789+-*/.,=";
    for (int term = 0; term < LENGTH(terms); term++) {
        Seen seen = {0};
        Keyboard *keyboard = keyboard_new(terms[term], note, &seen);
        for (int i = 0; finals[i]; i++) {
            keyboard_feed(keyboard, spelled("\033O%c", finals[i]), 3, 0);
            cr_expect(seen.count == i + 1 && seen.last.code == (uint32_t)characters[i], "%s: %c",
                      terms[term], characters[i]);
        }
        keyboard_free(keyboard);
    }
}

Test(keyboard, a_sequence_that_crawls_in_is_one_key) {
    const Seen seen = seen_for(PAGE_DOWN, 200);
    cr_assert(seen.count == 1 && seen.last.code == PRESS_PAGE_DOWN);
}

Test(keyboard, after_an_escape_one_key_makes_one_action_and_two_make_two) {
    static const struct {
        int gap;
        const char *pieces[2];
        const char *keys;
    } cases[] = {{100, {"OC"}, "K"},        {100, {"[6~"}, "K"},
                 {240, {"[C", "q"}, "Kq"},  {400, {"OC", "q"}, "Eq"},
                 {900, {"[6~", "["}, "E["}, {100, {"["}, "E["},
                 {100, {"[", "q"}, "E[q"},  {100, {"[", "["}, "E[["},
                 {400, {"[", "2"}, "E[2"},  {100, {"[", RIGHT}, "E[K"},
                 {100, {RIGHT}, "EK"},      {150, {"\t"}, "EK"},
                 {5, {"\t"}, "K"},          {1, {"["}, ""}};
    for (int i = 0; i < LENGTH(cases); i++) {
        Seen seen = {0};
        Keyboard *keyboard = keyboard_new("xterm-256color", note, &seen);
        int64_t now = 0;
        keyboard_feed(keyboard, ESCAPE, 1, now);
        for (int piece = 0; piece < 2 && cases[i].pieces[piece]; piece++) {
            const char *bytes = cases[i].pieces[piece];
            for (const int64_t then = now + cases[i].gap; now < then; now++) {
                keyboard_expire(keyboard, now);
            }
            keyboard_feed(keyboard, bytes, strlen(bytes), now);
        }
        keyboard_expire(keyboard, now + 10000);
        cr_expect_str_eq(seen.all.chars, cases[i].keys, "case %d gave %s", i, seen.all.chars);
        keyboard_free(keyboard);
    }
}

/* Each piece is one write, `gap` milliseconds after the one before. */
static Text keys_of_writes(const char *first, const char *second, int gap) {
    Seen seen = {0};
    Keyboard *keyboard = keyboard_new("xterm-256color", note, &seen);
    keyboard_feed(keyboard, first, strlen(first), 0);
    keyboard_expire(keyboard, gap);
    keyboard_feed(keyboard, second, strlen(second), gap);
    keyboard_expire(keyboard, 10000);
    keyboard_free(keyboard);
    return seen.all;
}

Test(keyboard, alt_with_a_key_is_never_two_keys_and_escape_before_it_always_is) {
    static const struct {
        const char *bytes, *with_alt, *alone;
    } keys[] = {{"q", "", "q"},        {BACKSPACE, "", "K"}, {"\b", "", "K"},
                {ENTER, "", "K"},      {" ", "", " "},       {"é", "", "K"},
                {"界", "", "K"},       {"😀", "", "K"},       {"[", "", "["},
                {"O", "", "O"},        {RIGHT, "K", "K"},    {"\033OC", "K", "K"},
                {PAGE_DOWN, "K", "K"}, {ESCAPE, "E", "E"},   {"\t", "K", "K"}};
    for (int i = 0; i < LENGTH(keys); i++) {
        const char *bytes = keys[i].bytes;
        ASSERT_SAME(keys_of_writes(spelled(ESCAPE "%s", bytes), "]", 100).chars,
                    spelled("%s]", keys[i].with_alt));
        ASSERT_SAME(keys_of_writes(ESCAPE, bytes, 2).chars, keys[i].with_alt);
        for (int gap = 10; gap <= 320; gap *= 2) {
            ASSERT_SAME(keys_of_writes(ESCAPE, bytes, gap).chars, spelled("E%s", keys[i].alone));
        }
    }
}

Test(keyboard, only_the_left_button_going_down_and_up_in_one_place_is_a_click) {
    const char *down = PRESSED(LEFT_BUTTON, 5, 5);
    const char *up = RELEASED(LEFT_BUTTON, 5, 5);
    const char *const none[] = {down,
                                up,
                                spelled("%s%s", down, RELEASED(LEFT_BUTTON, 7, 5)),
                                spelled("%s%s%s", down, PRESSED(HELD, 5, 7), up),
                                spelled("%s%s%s", down, CLICKED(RIGHT_BUTTON, 5, 5), up),
                                CLICKED(MIDDLE_BUTTON, 5, 5),
                                CLICKED(WITH_SHIFT, 5, 5),
                                CLICKED(WITH_CTRL, 5, 5),
                                PRESSED(WITH_CTRL + WHEEL_UP, 5, 5),
                                "\033[M %%\033[M#(%"};
    for (int i = 0; i < LENGTH(none); i++) {
        cr_expect_eq(seen_for(none[i], 1).count, 0, "case %d", i);
    }
    const Seen old_style = seen_for("\033[M %%\033[M#%%", 1);
    cr_assert(old_style.count == 1 && old_style.last.code == PRESS_CLICK);
    cr_assert(old_style.last.at.x == 4 && old_style.last.at.y == 4);
}

Test(keyboard, a_click_that_slips_acts_where_the_button_went_down) {
    for (int slip = 0; slip < 9; slip++) {
        const Point to = {39 + slip % 3, 1 + slip / 3};
        const Seen seen =
            seen_for(spelled("%s%s%s", PRESSED(LEFT_BUTTON, 40, 2), PRESSED(HELD, to.x, to.y),
                             RELEASED(LEFT_BUTTON, to.x, to.y)),
                     1);
        cr_assert(seen.count == 1 && seen.last.code == PRESS_CLICK, "slip %d", slip);
        cr_assert(seen.last.at.x == 39 && seen.last.at.y == 1, "slip %d", slip);
    }
}

/* xterm and st report a release after each sideways notch. */
Test(keyboard, a_notch_of_sideways_scroll_is_one_key) {
    const Seen left = seen_for(CLICKED(WHEEL_LEFT, 40, 10), 1);
    const Seen right = seen_for(CLICKED(WHEEL_RIGHT, 40, 10), 1);
    cr_assert(left.count == 1 && left.last.code == PRESS_WHEEL_LEFT);
    cr_assert(right.count == 1 && right.last.code == PRESS_WHEEL_RIGHT);
}

Test(keyboard, a_click_is_one_key_with_its_place) {
    const Seen seen = seen_for("\033[<0;300;100M\033[<0;300;100m", 1);
    cr_assert(seen.count == 1 && seen.last.code == PRESS_CLICK);
    cr_assert(seen.last.at.x == 299 && seen.last.at.y == 99);
}

Test(keyboard, odd_sequences_give_no_key_and_do_not_eat_the_next) {
    static const char *const odd[] = {"\033[1;2;3;4;5;6;7;8;9;1;2;3;4;5;6;7;8;9m",
                                      "\033[;2u",
                                      "\033[15~",
                                      "\033[99999999999999999999~",
                                      "\033[[E",
                                      "\033[?1;2c",
                                      "\033[I",
                                      "\033[?1;0;256S",
                                      "\033[$A",
                                      "\033[3$",
                                      "\033[23$",
                                      "\033[4;2$y",
                                      "\033[>3~",
                                      "\233",
                                      "\033[<M",
                                      "\033[<64;1M",
                                      "\033[<64;1;2;3M",
                                      "\033[<64;99999999999;1M"};
    for (int i = 0; i < LENGTH(odd); i++) {
        const Seen seen = seen_for(spelled("%sq", odd[i]), 1);
        cr_expect(seen.count == 1 && seen.last.code == 'q', "sequence %d gave %d keys", i,
                  seen.count);
    }
}

Test(keyboard, a_paste_whose_end_is_lost_does_not_swallow_the_keyboard) {
    cr_assert(seen_for("\033[200~q", 1).last.pasted);
    Seen seen = {0};
    Keyboard *keyboard = keyboard_new("xterm-256color", note, &seen);
    keyboard_feed(keyboard, "\033[200~a", 7, 0);
    keyboard_expire(keyboard, 10000);
    keyboard_feed(keyboard, "q", 1, 10000);
    cr_assert(seen.last.code == 'q' && !seen.last.pasted);
    keyboard_free(keyboard);
}

Test(keyboard, it_works_on_after_any_noise) {
    static const char likely[] = "\033\033\033[[O<;;0129~Mmu$y?SA\377\303\233\217";
    Random random = {1};
    Seen seen = {0};
    Keyboard *keyboard = keyboard_new("xterm-256color", note, &seen);
    for (int64_t now = 0; now < 300000000; now += 10000) {
        char noise[12];
        for (size_t i = 0; i < sizeof noise; i++) {
            const uint64_t roll = random_below(&random, 1024);
            noise[i] = (char)(roll < 256 ? (int)roll : likely[roll % (sizeof likely - 1)]);
        }
        keyboard_feed(keyboard, noise, sizeof noise, now);
        keyboard_expire(keyboard, now + 3000);
        keyboard_feed(keyboard, RIGHT, strlen(RIGHT), now + 6000);
        cr_assert_eq(seen.last.code, PRESS_RIGHT);
    }
    keyboard_free(keyboard);
}
