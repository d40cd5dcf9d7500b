#include "ui/app/keys.h"

/* clang-format off */
static const Binding bindings[] = {
    {GROUP_MOVE, DO_STEP, {PRESS_RIGHT, 'l'}, {PRESS_LEFT, 'h'}, "one step on, back", NULL},
    {GROUP_MOVE, DO_EVENT, {PRESS_DOWN, 'j'}, {PRESS_UP, 'k'}, "a push, pop or visit", NULL},
    {GROUP_MOVE, DO_COMPOSITION, {']'}, {'['}, "one sum on, back", NULL},
    {GROUP_MOVE, DO_STEP_OVER, {'o'}, {0}, "over this subtree", NULL},
    {GROUP_MOVE, DO_RUN_TO_LINE, {'r'}, {'R'}, "on, back to a line", NULL},
    {GROUP_MOVE, DO_ENDS, {PRESS_END}, {PRESS_HOME}, "last, first step", NULL},
    {GROUP_MOVE, DO_GO_TO, {'g'}, {0}, "to a step, sum or slide", NULL},
    {GROUP_MOVE, DO_PLAY, {' '}, {0}, "play or pause", NULL},
    {GROUP_MOVE, DO_SPEED, {'+', '='}, {'-'}, "faster, slower", NULL},
    {GROUP_LEARN, DO_LESSON, {'s'}, {0}, "open or leave the lesson", NULL},
    {GROUP_LEARN, DO_PAGE, {PRESS_PAGE_DOWN}, {PRESS_PAGE_UP}, "turn a slide", NULL},
    {GROUP_LEARN, DO_RETURN, {'0', PRESS_BACKSPACE}, {0}, "undo, or back to slide", NULL},
    {GROUP_LEARN, DO_REDO, {'F'}, {0}, "forward again", NULL},
    {GROUP_LEARN, DO_MODE, {'w'}, {0}, "why the theorems hold", &mode_why},
    {GROUP_LEARN, DO_MODE, {'p'}, {0}, "practise the algorithm", &mode_practice},
    {GROUP_LEARN, DO_MODE, {'c'}, {0}, "how the tree is made", &mode_conversion},
    {GROUP_LEARN, DO_MODE, {'v'}, {0}, "compare two algorithms", &mode_comparison},
    {GROUP_LEARN, DO_MODE, {'z'}, {0}, "quiz", &mode_quiz},
    {GROUP_CHOOSE, DO_ALGORITHM, {'1', '2', '3', '4', '5', '6'}, {0}, "the algorithm", NULL},
    {GROUP_CHOOSE, DO_CHOOSE_N, {'n'}, {0}, "the number to split", NULL},
    {GROUP_CHOOSE, DO_TREE, {'t'}, {0}, "binary tree or Lin's", NULL},
    {GROUP_CHOOSE, DO_FOCUS, {'f'}, {0}, "the tree, with no code", NULL},
    {GROUP_CHOOSE, DO_MODE, {'a'}, {0}, "all the code, no tree", &mode_code},
    {GROUP_LOOK, DO_PICK, {PRESS_TAB}, {PRESS_SHIFT_TAB}, "pick a node", NULL},
    {GROUP_LOOK, DO_FOLD, {PRESS_ENTER}, {0}, "open or fold that node", NULL},
    {GROUP_LOOK, DO_UNFOLD, {'u'}, {0}, "unfold all, or fold", NULL},
    {GROUP_LOOK, DO_PAN_ACROSS, {'L', PRESS_SHIFT_RIGHT, PRESS_WHEEL_RIGHT},
     {'H', PRESS_SHIFT_LEFT, PRESS_WHEEL_LEFT}, "pan right, left", NULL},
    {GROUP_LOOK, DO_PAN_DOWN, {'J', PRESS_SHIFT_DOWN, PRESS_WHEEL_DOWN},
     {'K', PRESS_SHIFT_UP, PRESS_WHEEL_UP}, "pan down, up", NULL},
    {GROUP_LOOK, DO_CLICK, {PRESS_CLICK}, {0}, "go to a node or a line", NULL},
    {GROUP_OTHER, DO_EXPORT, {'e'}, {0}, "save a snapshot", NULL},
    {GROUP_OTHER, DO_HELP, {'?'}, {0}, "this help", NULL},
    {GROUP_OTHER, DO_CLOSE, {PRESS_ESCAPE}, {0}, "close what is open", NULL},
    {GROUP_OTHER, DO_QUIT, {'q'}, {0}, "quit", NULL},
};
/* clang-format on */

typedef struct {
    const char *word;
    const char *arrow;
} KeyName;

/* The keys that are no characters have the codes from PRESS_LEFT on. */
#define NAME(code) [(code)-PRESS_LEFT]
static const KeyName names[PRESS_LIMIT - PRESS_LEFT] = {
    NAME(PRESS_LEFT) = {"Left", "←"},
    NAME(PRESS_RIGHT) = {"Right", "→"},
    NAME(PRESS_UP) = {"Up", "↑"},
    NAME(PRESS_DOWN) = {"Down", "↓"},
    NAME(PRESS_SHIFT_LEFT) = {"S-Left", "S-←"},
    NAME(PRESS_SHIFT_RIGHT) = {"S-Right", "S-→"},
    NAME(PRESS_SHIFT_UP) = {"S-Up", "S-↑"},
    NAME(PRESS_SHIFT_DOWN) = {"S-Down", "S-↓"},
    NAME(PRESS_PAGE_UP) = {"PgUp", 0},
    NAME(PRESS_PAGE_DOWN) = {"PgDn", 0},
    NAME(PRESS_HOME) = {"Home", 0},
    NAME(PRESS_END) = {"End", 0},
    NAME(PRESS_ENTER) = {"Enter", 0},
    NAME(PRESS_ESCAPE) = {"Esc", 0},
    NAME(PRESS_BACKSPACE) = {"Backspace", 0},
    NAME(PRESS_TAB) = {"Tab", 0},
    NAME(PRESS_SHIFT_TAB) = {"S-Tab", 0},
    NAME(PRESS_CLICK) = {"Click", 0},
};

int keys_count(void) {
    return LENGTH(bindings);
}

const Binding *keys_at(int index) {
    return &bindings[index];
}

Request keys_request(Key key) {
    /* PRESS_NOTHING would match the unused places of a binding. */
    if (key.pasted || key.code == PRESS_NOTHING) {
        return (Request){.key = key};
    }
    for (int row = 0; row < LENGTH(bindings); row++) {
        const Binding *binding = &bindings[row];
        for (int i = 0; i < KEYS_A_BINDING; i++) {
            const bool forward = binding->forward[i] == key.code;
            if (forward || binding->back[i] == key.code) {
                return (Request){binding->action, forward, binding->mode, key};
            }
        }
    }
    return (Request){.key = key};
}

Text keys_name(uint32_t code, bool arrows) {
    if (code < PRESS_LEFT) {
        return code == ' ' ? text_of("Space") : text_of("%s", (char[]){(char)code, '\0'});
    }
    const KeyName known = names[code - PRESS_LEFT];
    if (arrows && known.arrow) {
        return text_of("%s", known.arrow);
    }
    return text_of("%s", known.word ? known.word : "");
}

static void add_key(Text *text, uint32_t code, bool arrows) {
    const Text name = keys_name(code, arrows);
    if (name.length > 0) {
        text_add(text, "%s%s", text->length ? " " : "", name.chars);
    }
}

Text keys_spell(const Binding *binding, bool arrows) {
    Text text = {0};
    for (int i = 0; i < KEYS_A_BINDING; i++) {
        add_key(&text, binding->forward[i], arrows);
        add_key(&text, binding->back[i], arrows);
    }
    return text;
}
