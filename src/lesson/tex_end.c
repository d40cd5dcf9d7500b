#include "src/lesson/tex_end.h"

#include <string.h>

#include "src/lesson/position_line.h"
#include "ui/base/text.h"
#include "ui/base/unicode.h"

/* These limit the search for a formula's end. Without them, a text full of formulas that never
 * close would take quadratic time. */
enum { LONGEST_INLINE = 400, LONGEST_DISPLAY = 2000 };

static const char *find(const char *text, const char *wanted) {
    for (int i = 0; text[i] && i < LONGEST_DISPLAY; i++) {
        if (text[i] == *wanted && text_starts_with(text + i, wanted)) {
            return text + i;
        }
    }
    return NULL;
}

/* Returns the first $ outside braces, and so skips those of \text{$n$ is even}. If the braces never
 * close, it returns the first $ of all. */
static const char *closing_dollar(const char *tex) {
    const char *first = NULL;
    int depth = 0;
    for (const char *at = tex; *at && at - tex < LONGEST_INLINE; at++) {
        if (*at == '\\' && at[1]) {
            at++;
        } else if (*at == '\n' && position_line_bullet(at + strspn(at, "\n ")) > 0) {
            break; /* a formula ends in its own item of a list */
        } else if (*at == '{' || *at == '}') {
            depth += *at == '{' ? 1 : -1;
        } else if (*at == '$' && depth <= 0) {
            return at;
        } else if (*at == '$' && !first) {
            first = at;
        }
    }
    return first;
}

/* As pandoc has it, a $ with a blank on its inner side, or before a digit, is money. */
static const char *after_dollars(const char *tex) {
    const char *end = strchr(" \n$", *tex) ? NULL : closing_dollar(tex);
    return end && !strchr(" \n", end[-1]) && !is_digit(end[1]) ? end + 1 : NULL;
}

static const char *after_closing(const char *tex, const char *closing) {
    const char *end = find(tex, closing);
    return end && end > tex ? end + strlen(closing) : NULL;
}

bool tex_is_bare_environment(const char *text) {
    return text_starts_with(text, "\\begin{");
}

const char *tex_end(const char *text) {
    if (tex_is_bare_environment(text)) {
        const char *name = text + strlen("\\begin{");
        const int length = (int)strspn(name, "abcdefghijklmnopqrstuvwxyzBV*");
        return after_closing(name, text_of("\\end{%.*s}", length, name).chars);
    }
    if (text_starts_with(text, "$$")) {
        return after_closing(text + 2, "$$");
    }
    if (text_starts_with(text, "\\(")) {
        return after_closing(text + 2, "\\)");
    }
    if (text_starts_with(text, "\\[")) {
        /* \[1,5\] is Markdown's way to write brackets. */
        const char *tex = text + 2;
        const char *end = after_closing(tex, "\\]");
        return end && (*tex == ' ' || tex + strcspn(tex, "\\^=\n") < end - 2) ? end : NULL;
    }
    return *text == '$' ? after_dollars(text + 1) : NULL;
}
