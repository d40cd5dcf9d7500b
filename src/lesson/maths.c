#include "src/lesson/maths.h"

#include <string.h>

#include "ui/base/geometry.h"
#include "ui/base/unicode.h"

enum { DEEPEST_GROUP = 16 };

/* clang-format off */
static const char *const symbols[][2] = {
    {"le", " ≤ "}, {"leq", " ≤ "}, {"leqslant", " ≤ "}, {"ge", " ≥ "}, {"geq", " ≥ "},
    {"geqslant", " ≥ "}, {"ne", " ≠ "}, {"neq", " ≠ "}, {"lt", " < "}, {"gt", " > "},
    {"approx", " ≈ "}, {"sim", " ~ "}, {"in", " ∈ "}, {"vdash", " ⊢ "}, {"mid", " ∣ "},
    {"to", " → "}, {"rightarrow", " → "}, {"gets", " ← "}, {"leftarrow", " ← "},
    {"Rightarrow", " ⇒ "}, {"implies", " ⇒ "}, {"cdot", "·"}, {"times", "×"}, {"pm", "±"},
    {"dots", "…"}, {"ldots", "…"}, {"cdots", "…"}, {"infty", "∞"}, {"sum", "∑"}, {"prod", "∏"},
    {"lfloor", "⌊"}, {"rfloor", "⌋"}, {"lceil", "⌈"}, {"rceil", "⌉"},
    {"alpha", "α"}, {"beta", "β"}, {"lambda", "λ"}, {"mu", "μ"}, {"pi", "π"}, {"Theta", "Θ"},
    {"log", "log "}, {"ln", "ln "}, {"exp", "exp "}, {"max", "max"}, {"min", "min"},
    {"bmod", " mod "}, {"quad", " "}, {"qquad", " "}, {",", " "}, {";", " "}, {" ", " "},
    {"\\", " "}, {"!", ""}, {"left", ""}, {"right", ""}, {"displaystyle", ""}, {"text", ""},
    {"mathrm", ""}, {"mathit", ""}, {"mathbf", ""}, {"mathbb", ""}, {"mathcal", ""},
    {"operatorname", ""},
};
/* clang-format on */

typedef struct {
    const char *at;
    int depth;
    Text *unknown;
} Reader;

static void add(Text *text, const char *more) {
    const bool after_blank = text->length == 0 || text->chars[text->length - 1] == ' ';
    text_add(text, "%s", more + (after_blank && *more == ' '));
}

static bool is_fraction(const char *text) {
    return *text == '\\' &&
           strncmp(text + 1 + (text[1] == 'd' || text[1] == 't'), "frac", strlen("frac")) == 0;
}

/* Whether what comes next would read as a part of what has just been written. */
static bool runs_on(const Reader *reader) {
    return is_letter(*reader->at) || is_digit(*reader->at) || *reader->at == '(' ||
           is_fraction(reader->at);
}

static Text read_atom(Reader *reader);

static Text read_row(Reader *reader) {
    Text text = {0};
    while (*reader->at && (*reader->at != '}' || reader->depth == 0)) {
        const char last = *(text.length > 0 ? &text.chars[text.length - 1] : " ");
        const bool fraction = is_fraction(reader->at);
        const Text atom = read_atom(reader);
        const bool touches = is_letter(last) || is_digit(last) || strchr("/)", last) ||
                             runs_on(reader) || *reader->at == '^';
        add(&text, fraction && touches ? text_of("(%s)", atom.chars).chars : atom.chars);
    }
    return text_trimmed(text.chars);
}

/* In brackets, unless it is one letter or number that nothing runs on from, or has its own. */
static Text read_argument(Reader *reader, bool last) {
    reader->at += strspn(reader->at, " ");
    if (!*reader->at || reader->depth >= DEEPEST_GROUP) {
        return (Text){0};
    }
    reader->depth++;
    const Text text = read_atom(reader);
    reader->depth--;
    const bool single =
        text_width(text.chars, false) <= 1 || strspn(text.chars, "0123456789") == text.length;
    const bool bracketed =
        text.chars[0] == '(' && strchr(text.chars, ')') == text.chars + text.length - 1;
    const bool followed = last && (is_letter(*reader->at) || is_digit(*reader->at));
    return bracketed || (single && !followed) ? text : text_of("(%s)", text.chars);
}

static Text read_command(Reader *reader) {
    const char *name = reader->at;
    while (is_letter(*reader->at)) {
        reader->at++;
    }
    if (reader->at == name && *name) {
        unicode_next(&reader->at);
    }
    const Text word = text_of("%.*s", (int)(reader->at - name), name);
    if (is_fraction(name - 1)) {
        const Text above = read_argument(reader, false);
        return text_of("%s/%s", above.chars, read_argument(reader, false).chars);
    }
    if (strcmp(word.chars, "sqrt") == 0 && *reader->at != '[') {
        return text_of("√%s", read_argument(reader, true).chars);
    }
    for (int i = 0; i < LENGTH(symbols); i++) {
        if (strcmp(word.chars, symbols[i][0]) == 0) {
            return text_of("%s", symbols[i][1]);
        }
    }
    if (word.length == 1 && strchr("{}$%&#_|", *name)) {
        return word;
    }
    Text kept = text_of("\\%s", word.chars);
    *reader->unknown = reader->unknown->length > 0 ? *reader->unknown : kept;
    while (*reader->at == '{' && reader->depth < DEEPEST_GROUP) {
        text_add(&kept, "{%s}", read_atom(reader).chars);
    }
    return kept;
}

static Text read_atom(Reader *reader) {
    const char *start = reader->at;
    const uint32_t glyph = unicode_next(&reader->at);
    if (glyph == '\\') {
        return read_command(reader);
    }
    if (glyph == '{' && reader->depth < DEEPEST_GROUP) {
        reader->depth++;
        const Text group = read_row(reader);
        reader->depth--;
        reader->at += *reader->at == '}';
        return group;
    }
    if (glyph == '^' || glyph == '_') {
        const Text script = text_of("%c%s", (char)glyph, read_argument(reader, true).chars);
        if (strcmp(script.chars, "^2") == 0 || strcmp(script.chars, "^3") == 0) {
            return text_of("%s", script.chars[1] == '2' ? "²" : "³");
        }
        return script;
    }
    return glyph == '\n' || glyph == '~' ? text_of(" ")
                                         : text_of("%.*s", (int)(reader->at - start), start);
}

Text maths_as_text(const char *tex, size_t size, Text *unknown) {
    const Text whole = text_of("%.*s", (int)size, tex);
    Reader reader = {whole.chars, 0, unknown};
    *unknown = (Text){0};
    return read_row(&reader);
}
