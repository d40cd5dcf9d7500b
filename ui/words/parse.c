#include "ui/words/parse.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "ui/base/geometry.h"
#include "ui/base/unicode.h"

static bool refuse(Text *error, Text cause, const char *advice) {
    *error = text_with_advice(cause, advice);
    return false;
}

/* Moves past blanks and any of the ASCII characters in `also`. */
static const char *skip(const char *text, const char *also) {
    while (*text) {
        const char *next = text;
        const uint32_t glyph = unicode_next(&next);
        const bool is_listed = glyph < 0x80 && strchr(also, (int)glyph);
        if (!unicode_is_space(glyph) && !is_listed) {
            break;
        }
        text = next;
    }
    return text;
}

/* Returns false if the number outgrows 64 bits. */
static bool read_digits(const char **text, uint64_t *number) {
    bool fits = true;
    for (*number = 0; is_digit(**text); ++*text) {
        const uint64_t digit = (uint64_t)(**text - '0');
        fits = fits && *number <= (UINT64_MAX - digit) / 10;
        *number = fits ? *number * 10 + digit : UINT64_MAX;
    }
    return fits;
}

/* Works like read_digits, but commas may group the digits in threes, as they do on screen. */
static bool read_grouped(const char **text, uint64_t *number) {
    const char *start = *text;
    bool fits = read_digits(text, number);
    const bool may_group = *text > start && *text - start <= 3 && *start != '0';
    while (may_group && **text == ',' && strspn(*text + 1, "0123456789") == 3) {
        uint64_t group = 0;
        ++*text;
        read_digits(text, &group);
        fits = fits && *number <= (UINT64_MAX - group) / 1000;
        *number = fits ? *number * 1000 + group : UINT64_MAX;
    }
    return fits;
}

bool parse_number(const char *typed, const char *what, uint64_t low, uint64_t high,
                  uint64_t *number, Text *error) {
    const char *text = skip(typed, "");
    const bool negative = *text == '-';
    const bool has_sign = negative || *text == '+';
    const char *digits = has_sign ? text + 1 : text;
    const char *end = digits;
    const bool fits = read_grouped(&end, number);
    const Text range = text_of("a whole number from %" PRIu64 " to %" PRIu64, low, high);
    if (!*text) {
        return text_fail(error, "%s is empty; give %s", what, range.chars);
    }
    if (end == digits || *skip(end, "")) {
        return text_fail(error, "%s is '%s'; give %s", what, text_printable(typed).chars,
                         range.chars);
    }
    const bool too_small = negative || *number < low;
    if (too_small || !fits || *number > high) {
        return text_fail(error, "%s is %s, which is too %s; give %s", what,
                         text_printable(text).chars, too_small ? "small" : "large", range.chars);
    }
    return true;
}

bool parse_int(const char *typed, const char *what, int low, int high, int *number, Text *error) {
    uint64_t wide = 0;
    if (!parse_number(typed, what, (uint64_t)low, (uint64_t)high, &wide, error)) {
        return false;
    }
    *number = (int)wide;
    return true;
}

static const char separators[] = "+,;[](){}<>$";

/* Moves past blanks and one of the signs, if one comes next. The list ends with NULL. */
static bool take(const char **text, const char *const *signs) {
    const char *at = skip(*text, "");
    for (; *signs; signs++) {
        if (strncmp(at, *signs, strlen(*signs)) == 0) {
            *text = at + strlen(*signs);
            return true;
        }
    }
    return false;
}

static const char *const times[] = {"*", "x", "×", "·", "⋅", "\\cdot", "\\times", NULL};
static const char *const powers[] = {"^", "**", ":", NULL};
static const char *const equals[] = {"=", "⊢", "\\vdash", NULL};

/* Reads the number after one of the signs, if a sign and a number follow. */
static bool read_after_sign(const char **text, const char *const *signs, const char *brackets,
                            uint64_t *number) {
    const char *after = *text;
    if (!take(&after, signs) || !is_digit(*skip(after, brackets))) {
        return false;
    }
    *text = skip(after, brackets);
    read_digits(text, number);
    return true;
}

static bool read_raised_digit(const char **text, uint64_t *digit) {
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    for (int i = 0; i < LENGTH(raised); i++) {
        if (strncmp(*text, raised[i], strlen(raised[i])) == 0) {
            *text += strlen(raised[i]);
            *digit = (uint64_t)i;
            return true;
        }
    }
    return false;
}

/* Once the number is too large for any n it stops growing, so it cannot overflow. */
static bool read_superscript(const char **text, uint64_t *number) {
    if (!read_raised_digit(text, number)) {
        return false;
    }
    uint64_t digit = 0;
    while (read_raised_digit(text, &digit)) {
        if (*number <= TREE_MAX_N) {
            *number = 10 * *number + digit;
        }
    }
    return true;
}

/* Reads one part, or a run of equal parts: 3×1 as on screen, or 1^3, 1³, 1^{3} or 1: 3. */
static void read_run(const char **text, uint64_t *part, uint64_t *copies) {
    read_digits(text, part);
    *copies = 1;
    if (read_superscript(text, copies) || read_after_sign(text, powers, "{(", copies)) {
        /* Powers are often written as a product. */
        const char *after = skip(*text, "})");
        if (take(&after, times)) {
            *text = after;
        }
        return;
    }
    const uint64_t first = *part;
    if (read_after_sign(text, times, "", part)) {
        *copies = first;
    }
}

/* Reads the 6 of "6 = 1+5". */
static bool read_leading_total(const char **text, uint64_t *total) {
    const char *after = *text;
    read_digits(&after, total);
    if (after == *text || !take(&after, equals)) {
        return false;
    }
    *text = after;
    return true;
}

static int ascending(const void *one, const void *other) {
    return *(const int *)one - *(const int *)other;
}

bool parse_parts(const char *typed, Composition *composition, Text *error) {
    const Text quoted = text_printable(typed);
    const char *text = skip(typed, separators);
    uint64_t sum = 0;
    uint64_t total = 0;
    bool has_total = read_leading_total(&text, &total);
    composition->count = 0;
    for (text = skip(text, separators); *text; text = skip(text, separators)) {
        uint64_t part = 0;
        uint64_t copies = 0;
        const char *end = text;
        if (!has_total && read_after_sign(&end, equals, "", &total) && !*skip(end, "$")) {
            has_total = true;
            break;
        }
        if (!is_digit(*text)) {
            return refuse(error, text_of("'%s' is not a list of parts", quoted.chars),
                          "; write one like 1+1+2+2");
        }
        read_run(&text, &part, &copies);
        if (part == 0) {
            return refuse(error, text_of("%s has a 0 in it", quoted.chars),
                          "; every part is 1 or more");
        }
        if (part > TREE_MAX_N || copies > TREE_MAX_N || sum + part * copies > TREE_MAX_N) {
            return text_fail(error, "%s adds up to more than %d, the largest n", quoted.chars,
                             TREE_MAX_N);
        }
        sum += part * copies;
        for (uint64_t i = 0; i < copies; i++) {
            composition->parts[composition->count++] = (int)part;
        }
    }
    if (composition->count == 0) {
        return refuse(error, text_of("'%s' has no parts", quoted.chars),
                      "; write them like 1+1+2+2");
    }
    qsort(composition->parts, (size_t)composition->count, sizeof(int), ascending);
    return !has_total || total == sum ||
           text_fail(error, "the parts of %s add up to %" PRIu64 ", not %" PRIu64, quoted.chars,
                     sum, total);
}

bool parse_composition(const char *typed, int n, Composition *composition, Text *error) {
    if (!parse_parts(typed, composition, error)) {
        return false;
    }
    const int sum = composition_sum(composition);
    return sum == n ||
           text_fail(error, "%s adds up to %d, not %d", text_printable(typed).chars, sum, n);
}

bool parse_run_together(const char *typed, int n, Composition *composition) {
    Text spaced = {0};
    Text ignored;
    for (typed = skip(typed, ""); is_digit(*typed); typed++) {
        text_add(&spaced, "%c ", *typed);
    }
    return !*skip(typed, "") && parse_composition(spaced.chars, n, composition, &ignored);
}

bool parse_label(const char *typed, Label *label, Text *error) {
    static const char around[] = ",;./[](){}<>=xyXY";
    uint64_t values[2] = {0};
    const char *text = skip(typed, around);
    int count = 0;
    for (; count < LENGTH(values) && is_digit(*text); count++) {
        read_digits(&text, &values[count]);
        text = skip(text, around);
    }
    if (count < 2 || *text || values[0] > INT16_MAX || values[1] > INT16_MAX) {
        return refuse(error, text_of("'%s' is not a label", text_printable(typed).chars),
                      "; write two numbers, as x,y");
    }
    const char *name = strpbrk(typed, "xyXY");
    const bool y_first =
        name && (*name == 'y' || *name == 'Y') && name < strpbrk(typed, "0123456789");
    const int first = (int)values[0];
    const int second = (int)values[1];
    *label = y_first ? (Label){second, first} : (Label){first, second};
    return true;
}

bool parse_tree(const char *typed, const char *what, TreeKind *tree, Text *error) {
    *tree = strcasecmp(typed, "ordered") == 0 ? TREE_ORDERED : TREE_BINARY;
    return *tree == TREE_ORDERED || strcasecmp(typed, "binary") == 0 ||
           text_fail(error, "%s is '%s'; give binary or ordered", what,
                     text_printable(typed).chars);
}

/* Case is ignored, and so are blanks around the word and any . or ! after it. */
static bool is_word(const char *typed, const char *word) {
    const char *text = skip(typed, "");
    return text_starts_in_any_case(text, word) && !*skip(text + strlen(word), ".!");
}

bool parse_yes_or_no(const char *typed, bool *yes, Text *error) {
    static const struct {
        const char *no, *yes;
    } words[] = {
        {"n", "y"},        {"no", "yes"}, {"nope", "yeah"},         {"nah", "yep"},
        {"false", "true"}, {"f", "t"},    {"not pushed", "pushed"}, {"0", "1"},
    };
    for (int i = 0; i < LENGTH(words); i++) {
        const bool says_yes = is_word(typed, words[i].yes);
        if (says_yes || is_word(typed, words[i].no)) {
            *yes = says_yes;
            return true;
        }
    }
    return refuse(error, text_of("'%s' is neither yes nor no", text_printable(typed).chars),
                  "; type y or n");
}
