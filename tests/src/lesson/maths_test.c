/* A formula keeps its meaning: what is shown is read back, and has the value of what was written.
 */
#include "src/lesson/maths.h"

#include <math.h>
#include <stdlib.h>

#include "tests/support/check.h"
#include "ui/base/random.h"

typedef struct {
    const char *tex;
    double value;
} Formula;

static const char *const names[][2] = {
    {"a", "a"}, {"b", "b"}, {"n", "n"}, {"\\pi ", "π"}, {"\\lambda ", "λ"}};
static const double values[] = {1.3, 2.1, 1.7, 3.14, 0.6};

static Formula any_sum(Random *random, int depth);

/* Returns a random formula that TeX sets as one block, so that it needs no brackets as a factor. */
static Formula any_factor(Random *random, int depth) {
    const int kind = (int)random_below(random, depth > 0 ? 9 : 2);
    const int pick = (int)random_below(random, LENGTH(names));
    if (kind < 2) {
        return kind ? (Formula){names[pick][0], values[pick]}
                    : (Formula){spelled("%d", 2 + 3 * pick), 2 + 3 * pick};
    }
    const Formula one =
        kind == 5 || kind == 6 ? any_factor(random, depth - 1) : any_sum(random, depth - 1);
    const Formula other = any_sum(random, depth - 1);
    const bool is_block = !strchr("^!", one.tex[strlen(one.tex) - 1]) && !strchr(one.tex, '^');
    switch (kind) {
    case 2:
    case 3:
        return (Formula){spelled("\\frac{%s}{%s}", one.tex, other.tex), one.value / other.value};
    case 4:
        return (Formula){spelled("\\sqrt{%s}", one.tex), sqrt(one.value)};
    case 5:
        return is_block
                   ? (Formula){spelled("%s^{%s}", one.tex, other.tex), pow(one.value, other.value)}
                   : one;
    case 6:
        return (Formula){spelled("%s!", one.tex), tgamma(one.value + 1)};
    case 7:
        return (Formula){spelled("\\binom{%s}{%s}", one.tex, other.tex),
                         3 * one.value + other.value};
    default:
        return (Formula){spelled("\\left(%s\\right)", one.tex), one.value};
    }
}

static Formula any_product(Random *random, int depth) {
    const Formula one = any_factor(random, depth);
    const Formula other = any_factor(random, depth);
    const bool touches = *other.tex >= '0' && *other.tex <= '9';
    switch (random_below(random, 9)) {
    case 0:
        return (Formula){spelled("%s / %s", one.tex, other.tex), one.value / other.value};
    case 1:
        return (Formula){spelled("%s/-%s", one.tex, other.tex), one.value / -other.value};
    case 2:
        return (Formula){spelled("%s\\log %s", one.tex, other.tex), one.value * log(other.value)};
    case 3:
    case 4:
        return (Formula){spelled("%s%s%s", one.tex, touches ? "\\cdot" : "", other.tex),
                         one.value * other.value};
    default:
        return one;
    }
}

static Formula any_sum(Random *random, int depth) {
    const Formula one = any_product(random, depth);
    if (random_below(random, 3) > 0) {
        return one;
    }
    const Formula other = any_product(random, depth);
    return (Formula){spelled("%s - %s", one.tex, other.tex), one.value - other.value};
}

static bool take(const char **text, const char *word) {
    *text += strspn(*text, " ");
    const bool there = strncmp(*text, word, strlen(word)) == 0;
    *text += there ? strlen(word) : 0;
    return there;
}

static double read_sum(const char **text);
static double read_factor(const char **text);

static double read_primary(const char **text) {
    for (int i = 0; i < LENGTH(names); i++) {
        if (take(text, names[i][1])) {
            return values[i];
        }
    }
    const bool binomial = take(text, "C");
    if (take(text, "(")) {
        double value = read_sum(text);
        value = binomial && take(text, ",") ? 3 * value + read_sum(text) : value;
        cr_assert(take(text, ")"), "no ) at %s", *text);
        return value;
    }
    char *end = NULL;
    const double number = (double)strtol(*text, &end, 10);
    cr_assert(end > *text, "nothing to read at %s", *text);
    *text = end;
    return number;
}

/* Multiplies all the factors that touch, as a careless reader would after a root sign or a ^. */
static double read_touching(const char **text) {
    double value = read_factor(text);
    while (**text && (!strchr(" )-/,\xC2", **text))) {
        value *= read_factor(text);
    }
    return value;
}

static double read_factor(const char **text) {
    if (take(text, "log")) {
        return log(read_factor(text));
    }
    if (take(text, "√")) {
        return sqrt(read_touching(text));
    }
    double value = take(text, "-") ? -read_factor(text) : read_primary(text);
    for (const char *before = *text;; before = *text) {
        if (take(text, "²")) {
            value *= value;
        } else if (take(text, "!")) {
            value = tgamma(value + 1);
        } else if (take(text, "^")) {
            value = pow(value, **text == '(' ? read_primary(text) : read_touching(text));
        } else {
            *text = before;
            return value;
        }
    }
}

static double read_product(const char **text) {
    double value = read_factor(text);
    while (*(*text += strspn(*text, " ")) && !strchr(")-,", **text)) {
        if (take(text, "/")) {
            value /= read_factor(text);
            cr_assert(!**text || strchr(" )-,", **text), "does the division take this in? %s",
                      *text);
        } else {
            take(text, "·");
            value *= read_factor(text);
        }
    }
    return value;
}

static double read_sum(const char **text) {
    double value = read_product(text);
    while (take(text, "-")) {
        value -= read_product(text);
    }
    return value;
}

Test(maths, what_is_shown_has_the_value_of_what_was_written) {
    Random random = {1};
    int compared = 0;
    for (int i = 0; i < 6000; i++) {
        const Formula formula = any_sum(&random, 1 + i % 2);
        Text shown;
        /* A superscript in brackets need not be a power, so it has no value to compare. */
        if (maths_as_text(formula.tex, strlen(formula.tex), ALPHABET_UNICODE, &shown) &&
            !strstr(shown.chars, "⁽") && fabs(formula.value) < 1e9) {
            const char *text = shown.chars;
            const double value = read_sum(&text);
            cr_assert(!*text && fabs(value - formula.value) <= 1e-6 * (1 + fabs(value)),
                      "%s is shown as %s", formula.tex, shown.chars);
            compared++;
        }
    }
    cr_assert_gt(compared, 2500);
}

Test(maths, each_symbol_is_its_own) {
    static const char *const cases[][2] = {
        {"a\\le b\\leq c\\leqslant d\\ge e\\geq f\\geqslant g\\ne h\\neq i\\lt j\\gt k",
         "a ≤ b ≤ c ≤ d ≥ e ≥ f ≥ g ≠ h ≠ i < j > k"},
        {"a\\in B\\notin C\\subset D\\subseteq E\\supset F\\supseteq G\\cup H\\cap I\\setminus J",
         "a ∈ B ∉ C ⊂ D ⊆ E ⊃ F ⊇ G ∪ H ∩ I ∖ J"},
        {"a\\to b\\gets c\\implies d\\Leftarrow e\\iff f\\land g\\lor h\\mid i\\nmid j",
         "a → b ← c ⇒ d ⇐ e ⇔ f ∧ g ∨ h ∣ i ∤ j"},
        {"\\lfloor a\\rfloor\\lceil b\\rceil\\forall\\exists\\Omega\\omega\\Theta\\theta",
         "⌊ a⌋⌈ b⌉∀∃ΩωΘθ"},
        {"\\sum_{k=1}^{n}k \\equiv x^3 \\pmod{2}", "∑_(k=1)^n k ≡ x³ (mod 2)"},
        {"x^{4}5 + x^4.5 + 2^n(n+1) + \\log_2 n", "x^4 5 + x^4 .5 + 2^n (n+1) + log_2 n"},
        {"p^{(2)}(n) + p^{(t - 1)}(n,m) + x^{k}G(x) + x^{n+1}",
         "p⁽²⁾(n) + p⁽ᵗ⁻¹⁾(n,m) + x^k G(x) + x^(n+1)"},
        {"x^{(0123456789+ab)} + {n+1 \\choose k}^2", "x⁽⁰¹²³⁴⁵⁶⁷⁸⁹⁺ᵃᵇ⁾ + C(n+1, k)²"},
        {"n \\choose 2", "C(n, 2)"},
    };
    static const char *const unclear[] = {"x^45",
                                          "{a+b}^2",
                                          "a/{b+c}",
                                          "x^k!",
                                          "x^a^b",
                                          "{a \\over b}",
                                          "\\sqrt[3]{x}",
                                          "\\frac{a}",
                                          "a}",
                                          "\\not= b",
                                          "x_{(1)}",
                                          "x^{(q)}",
                                          "x^{(a,b)}",
                                          "x^{(\\log n)}",
                                          "x^{(a)}^b",
                                          "{a \\choose b \\choose c}",
                                          "{\\choose k}",
                                          "(\\binom{n}{k})",
                                          "\\left(\\!{n \\choose k}\\!\\right)"};
    Text shown;
    for (int i = 0; i < LENGTH(cases); i++) {
        cr_assert(maths_as_text(cases[i][0], strlen(cases[i][0]), ALPHABET_UNICODE, &shown), "%s",
                  shown.chars);
        ASSERT_SAME(shown.chars, cases[i][1]);
    }
    for (int i = 0; i < LENGTH(unclear); i++) {
        cr_assert_not(maths_as_text(unclear[i], strlen(unclear[i]), ALPHABET_UNICODE, &shown), "%s",
                      unclear[i]);
    }
}
