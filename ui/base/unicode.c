#include "ui/base/unicode.h"

#include <stdint.h>

#include "ui/base/geometry.h"

typedef struct {
    uint_least32_t glyph;
    uint_least32_t console; /* 0 if the console has the glyph itself */
    const char *ascii;
} StandIn;

/* clang-format off */
static const StandIn stand_ins[] = {
    {U'─', 0, "-"}, {U'│', 0, "|"}, {U'┌', 0, "."}, {U'┐', 0, "."}, {U'└', 0, "`"},
    {U'┘', 0, "'"}, {U'┬', 0, "."}, {U'┴', 0, "+"}, {U'┼', 0, "+"}, {U'├', 0, "|"},
    {U'┤', 0, "|"}, {U'⋮', U':', ":"},
    {U'━', U'═', "="}, {U'┃', U'║', "|"}, {U'┏', U'╒', "."}, {U'┓', U'╕', "."},
    {U'┯', U'╤', "."}, {U'┲', U'╤', "."}, {U'┱', U'╤', "."}, {U'┹', U'╧', "+"},
    {U'┺', U'╧', "+"}, {U'╂', U'┼', "+"},
    {U'●', U'@', "@"}, {U'○', U'o', "o"}, {U'✓', U'^', "^"}, {U'■', 0, "#"}, {U'□', U'o', "o"},
    {U'█', 0, "#"}, {U'▒', 0, "o"},
    {U'→', 0, "->"}, {U'←', 0, "<-"}, {U'↑', 0, "^"}, {U'↓', 0, "v"}, {U'▸', U'>', ">"},
    {U'≤', 0, "<="}, {U'≥', 0, ">="}, {U'·', 0, "*"}, {U'×', 0, "*"}, {U'…', 0, ".."},
    {U'−', U'-', "-"}, {U'–', U'-', "-"}, {U'—', U'-', "--"}, {U'‘', U'\'', "'"},
    {U'’', U'\'', "'"}, {U'“', U'"', "\""}, {U'”', U'"', "\""}, {U'«', 0, "\""}, {U'»', 0, "\""},
    {U'≠', 0, "!="}, {U'≈', 0, "~"}, {U'±', 0, "+-"}, {U'∞', 0, "inf"}, {U'∈', 0, "in"},
    {U'⌊', U'[', "floor("}, {U'⌋', U']', ")"}, {U'⌈', U'[', "ceil("}, {U'⌉', U']', ")"},
    {U'√', 0, "sqrt"}, {U'∑', 0, "sum"}, {U'∏', 0, "product"}, {U'⇒', 0, "=>"}, {U'⊢', 0, "|-"},
    {U'∣', U'|', "|"}, {U'²', 0, "^2"}, {U'³', 0, "^3"}, {U'λ', 0, "lambda"}, {U'π', 0, "pi"},
    {U'•', 0, "*"}, {U'ß', 0, "ss"}, {U'æ', 0, "ae"}, {U'œ', 0, "oe"}, {U'Ș', 0, "S"},
    {U'ș', 0, "s"}, {U'Ț', 0, "T"}, {U'ț', 0, "t"},
    {U'∼', U'~', "~"}, {U'≡', 0, "=="}, {U'∉', 0, "not in"}, {U'⊂', 0, "subset"},
    {U'⊆', 0, "subseteq"}, {U'⊃', 0, "supset"}, {U'⊇', 0, "supseteq"}, {U'∪', 0, "union"},
    {U'∩', 0, "intersect"}, {U'∖', U'\\', "\\"}, {U'∅', 0, "{}"}, {U'⇔', 0, "<=>"}, {U'↦', 0, "|->"},
    {U'∧', 0, "and"}, {U'∨', 0, "or"}, {U'¬', 0, "not "}, {U'∀', 0, "all "}, {U'∃', 0, "some "},
    {U'÷', 0, "/"}, {U'ℕ', U'N', "N"}, {U'ℤ', U'Z', "Z"}, {U'ℚ', U'Q', "Q"}, {U'ℝ', U'R', "R"},
    {U'Ω', 0, "Omega"}, {U'Θ', 0, "Theta"}, {U'α', 0, "alpha"}, {U'β', 0, "beta"}, {U'μ', 0, "mu"},
};
/* clang-format on */

/* The letters under the accents of U+00C0 to U+017F. */
static const char unaccented[] = "AAAAAAACEEEEIIIIDNOOOOO*OUUUUYTsaaaaaaaceeeeiiiidnooooo/ouuuuyty"
                                 "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL"
                                 "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";

static int continuations_after(unsigned char lead) {
    if (lead < 0xE0) {
        return 1;
    }
    return lead < 0xF0 ? 2 : 3;
}

static int continuations_for(uint32_t glyph) {
    if (glyph < 0x80) {
        return 0;
    }
    if (glyph < 0x800) {
        return 1;
    }
    return glyph < 0x10000 ? 2 : 3;
}

uint32_t unicode_next(const char **text) {
    const unsigned char *bytes = (const unsigned char *)*text;
    *text += 1;
    if (bytes[0] < 0x80) {
        return bytes[0];
    }
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4) {
        return UNICODE_INVALID;
    }
    const int extra = continuations_after(bytes[0]);
    uint32_t glyph = bytes[0] & (0x3FU >> extra);
    for (int i = 1; i <= extra; i++) {
        if (!unicode_is_continuation(bytes[i])) {
            return UNICODE_INVALID;
        }
        glyph = glyph << 6 | (bytes[i] & 0x3FU);
    }
    const bool is_overlong = extra > continuations_for(glyph);
    const bool is_surrogate = glyph >= 0xD800 && glyph <= 0xDFFF;
    if (is_overlong || is_surrogate || glyph > 0x10FFFF) {
        return UNICODE_INVALID;
    }
    *text += extra;
    return glyph;
}

size_t unicode_encode(uint32_t glyph, char bytes[UTF8_BYTES]) {
    static const uint32_t lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    const int extra = continuations_for(glyph);
    for (int i = extra; i > 0; i--) {
        bytes[i] = (char)(0x80 | (glyph & 0x3F));
        glyph >>= 6;
    }
    bytes[0] = (char)(lead[extra] | glyph);
    bytes[extra + 1] = '\0';
    return (size_t)extra + 1;
}

bool unicode_is_control(uint32_t glyph) {
    const bool is_control_code = glyph < ' ' || (glyph >= 0x7F && glyph < 0xA0);
    const bool separates_lines = glyph == 0x2028 || glyph == 0x2029;
    const bool turns_direction =
        (glyph >= 0x202A && glyph <= 0x202E) || (glyph >= 0x2066 && glyph <= 0x2069);
    return is_control_code || separates_lines || turns_direction;
}

bool unicode_is_space(uint32_t glyph) {
    const bool is_no_break = glyph == 0xA0 || glyph == 0x202F;
    const bool has_set_width = (glyph >= 0x2000 && glyph <= 0x200A) || glyph == 0x3000;
    return glyph == ' ' || glyph == '\t' || is_no_break || has_set_width;
}

bool unicode_is_dash(uint32_t glyph) {
    return glyph == '-' || (glyph >= U'‐' && glyph <= U'―') || glyph == U'−';
}

bool unicode_is_accent(uint32_t glyph) {
    return glyph >= 0x300 && glyph <= 0x36F;
}

static const StandIn *stand_in_for(uint32_t glyph) {
    for (int i = 0; i < LENGTH(stand_ins); i++) {
        if (stand_ins[i].glyph == glyph) {
            return &stand_ins[i];
        }
    }
    return NULL;
}

const char *unicode_ascii(uint32_t glyph) {
    static char letter[2];
    const StandIn *stand_in = stand_in_for(glyph);
    if (stand_in) {
        return stand_in->ascii;
    }
    if (glyph >= 0xC0 && glyph < 0xC0 + sizeof unaccented - 1) {
        letter[0] = unaccented[glyph - 0xC0];
        return letter;
    }
    return unicode_is_accent(glyph) ? "" : "?";
}

uint32_t unicode_for_console(uint32_t glyph) {
    const StandIn *stand_in = glyph < 0x80 ? NULL : stand_in_for(glyph);
    return stand_in && stand_in->console ? stand_in->console : glyph;
}

const char *unicode_arms(uint32_t glyph) {
    static const struct {
        uint_least32_t glyph;
        const char *arms;
    } lines[] = {
        {U'─', "1100"}, {U'│', "0011"}, {U'┌', "0101"}, {U'┐', "1001"}, {U'└', "0110"},
        {U'┘', "1010"}, {U'┬', "1101"}, {U'┴', "1110"}, {U'┼', "1111"}, {U'━', "3300"},
        {U'┃', "0033"}, {U'┏', "0303"}, {U'┓', "3003"}, {U'┯', "3301"}, {U'┲', "1303"},
        {U'┱', "3103"}, {U'┹', "3130"}, {U'┺', "1330"}, {U'╂', "1133"}, {U'├', "0111"},
        {U'┤', "1011"},
    };
    for (int i = 0; i < LENGTH(lines); i++) {
        if (lines[i].glyph == glyph) {
            return lines[i].arms;
        }
    }
    return NULL;
}
