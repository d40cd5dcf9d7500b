#include "src/lesson/shield.h"

#include <string.h>
#include <strings.h>

#include "src/lesson/hidden.h"
#include "src/lesson/maths.h"
#include "ui/base/geometry.h"
#include "ui/system/characters.h"

/* How far it looks for the end of a formula, a tag or a link. */
enum { LOOK_AHEAD = 400 };

typedef struct {
    const char *name;
    const char *opening, *closing; /* in Markdown; NULL if it cannot be shown */
} Tag;

/* clang-format off */
static const Tag tags[] = {
    {"br", "\\\n", ""}, {"hr", "", ""}, {"img", NULL, ""}, /* these three need no closing */
    {"b", "**", "**"}, {"strong", "**", "**"}, {"i", "*", "*"}, {"em", "*", "*"}, {"u", "*", "*"},
    {"code", "`", "`"}, {"kbd", "`", "`"}, {"sub", "\\_", ""}, {"sup", "^", ""}, {"a", "", ""},
    {"p", "", ""}, {"div", "", ""}, {"span", "", ""}, {"center", "", ""}, {"small", "", ""},
    {"mark", "", ""}, {"details", "", ""}, {"summary", "", ""}, {"font", "", ""},
    {"video", NULL, ""}, {"audio", NULL, ""}, {"iframe", NULL, ""}, {"svg", NULL, ""},
    {"script", NULL, ""}, {"style", NULL, ""}, {"table", NULL, ""},
};
/* clang-format on */

enum { TAGS_WITHOUT_CLOSING = 3 };

typedef struct {
    Shield shield;
    FILE *out;
    const char *at;
    const char *line_start;
    uint32_t before;
    bool stressed[2]; /* a * or a _ has opened, and waits to be closed */
} Pass;

static const char *find(const char *text, const char *wanted) {
    const size_t length = strlen(wanted);
    for (int i = 0; text[i] && i < LOOK_AHEAD; i++) {
        if (text[i] == *wanted && strncmp(text + i, wanted, length) == 0) {
            return text + i;
        }
    }
    return NULL;
}

static int tag_named(const char *text) {
    for (int i = 0; i < LENGTH(tags); i++) {
        const size_t length = strlen(tags[i].name);
        if (strncasecmp(text, tags[i].name, length) == 0 && text[length] &&
            strchr(" />", text[length])) {
            return i;
        }
    }
    return -1;
}

unsigned shield_closed_tags(const char *text) {
    unsigned closed = 0;
    for (; *text; text++) {
        const int tag = text[0] == '<' && text[1] == '/' ? tag_named(text + 2) : -1;
        closed |= tag >= 0 ? 1U << tag : 0;
    }
    return closed;
}

static void move_to(Pass *pass, const char *end, bool copying) {
    if (copying) {
        fwrite(pass->at, 1, (size_t)(end - pass->at), pass->out);
    }
    while (pass->at < end) {
        pass->before = unicode_next(&pass->at);
        if (pass->before == '\n') {
            pass->shield.line++;
            pass->line_start = pass->at;
        }
    }
}

static void take_literally(Pass *pass, size_t count) {
    for (; count > 0; count--) {
        fputs(pass->shield.escapes ? "\\" : "", pass->out);
        move_to(pass, pass->at + 1, true);
    }
}

static void warn(const Pass *pass, Text message) {
    if (pass->shield.escapes) {
        report_warning(pass->shield.report, pass->shield.line, message);
    }
}

/* Chinese and Japanese put no blanks around their emphasis. */
static bool is_operand(uint32_t glyph) {
    if (glyph < 0x80) {
        return is_letter((char)glyph) || is_digit((char)glyph);
    }
    return glyph == U'²' || glyph == U'³' ||
           (unicode_is_letter(glyph) && unicode_width(glyph) == 1);
}

static bool is_among(uint32_t glyph, const char *set) {
    return glyph > 0 && glyph < 0x80 && strchr(set, (int)glyph);
}

static void take_stress(Pass *pass) {
    const bool star = *pass->at == '*';
    const size_t run = strspn(pass->at, star ? "*" : "_");
    const char *rest = pass->at + run;
    const uint32_t after = *rest ? unicode_next(&rest) : ' ';
    const bool ends_a_term = is_operand(pass->before) || is_among(pass->before, ")]}");
    bool *stressed = &pass->stressed[star];
    bool literal = ends_a_term && (is_operand(after) || (is_among(after, "([{") && !*stressed));
    if (star) {
        literal = literal || (is_digit((char)pass->before) && pass->before < 0x80 && !*stressed &&
                              after != ' ');
    } else {
        /* Blanks to fill in, as in _,_ and 1+_+3. */
        literal = (literal && !is_operand(pass->before)) || is_among(pass->before, "+=") ||
                  is_among(after, "+=") || (after == ',' && *rest == '_');
    }
    if (literal) {
        take_literally(pass, run);
    } else {
        *stressed = !ends_a_term && !is_among(after, " \n") && !is_among(pass->before, ".,!?");
        move_to(pass, pass->at + run, true);
    }
}

static bool is_autolink(const char *text) {
    const char *end = find(text, ">");
    const size_t length = end ? (size_t)(end - text) : 0;
    return end && !memchr(text, ' ', length) &&
           (strncmp(text, "<http", strlen("<http")) == 0 || memchr(text, '@', length));
}

static void take_tag(Pass *pass) {
    const bool closing = pass->at[1] == '/';
    const int tag = tag_named(pass->at + 1 + closing);
    const char *end = tag >= 0 ? find(pass->at, ">") : NULL;
    const char *inside = end ? pass->at + 1 + closing + strlen(tags[tag].name) : NULL;
    if (end && (tag < TAGS_WITHOUT_CLOSING || pass->shield.closed_tags >> tag & 1) &&
        (inside + strspn(inside, " /") == end || memchr(inside, '=', (size_t)(end - inside)))) {
        const char *markdown = closing ? tags[tag].closing : tags[tag].opening;
        if (!markdown) {
            warn(pass, text_of("a terminal cannot show <%s>", tags[tag].name));
        }
        /* A break at the end of a line needs no second one, and a table's row can have none. */
        const bool breaks = markdown && strchr(markdown, '\n');
        markdown =
            breaks && (!end[1] || end[1] == '\n' || *pass->line_start == '|') ? "  " : markdown;
        fputs(markdown ? markdown : "", pass->out);
        move_to(pass, end + 1, false);
    } else if (is_autolink(pass->at)) {
        move_to(pass, find(pass->at, ">") + 1, true);
    } else if (is_letter(pass->at[1]) || is_among((uint32_t)pass->at[1], "/!?")) {
        take_literally(pass, 1);
    } else {
        move_to(pass, pass->at + 1, true);
    }
}

static bool has_a_word(const char *text, const char *end) {
    for (int letters = 0; text < end; text++) {
        letters = is_letter(*text) || *text & 0x80 ? letters + 1 : 0;
        if (letters == 3) {
            return true;
        }
    }
    return false;
}

static bool is_an_address(const char *text) {
    for (int i = 0; i < LOOK_AHEAD && !strchr(" )\n", text[i]); i++) {
        if (strchr(".#", text[i]) && is_letter(text[i + 1]) && is_letter(text[i + 2])) {
            return true;
        }
    }
    return false;
}

bool shield_defines_a_link(const char *line) {
    const char *end = *line == '[' ? find(line, "]") : NULL;
    return end && end[1] == ':' && is_an_address(end + 2 + strspn(end + 2, " <"));
}

/* a[k](x+1) and [1,5](top) are no links, and "[1]: first" defines none. */
static void take_bracket(Pass *pass) {
    const char *end = find(pass->at, "]");
    const bool leads_on = end && end[1] && strchr("([", end[1]);
    const bool is_link =
        leads_on && !is_operand(pass->before) &&
        (pass->before == '!' || has_a_word(pass->at, end) || is_an_address(end + 2));
    if (is_link && pass->before == '!') {
        warn(pass,
             text_of("a terminal cannot show an image; its description is shown in its place"));
    }
    if (!is_link && end && end[1] && strchr("([:", end[1]) && !shield_defines_a_link(pass->at)) {
        take_literally(pass, 1);
    } else {
        move_to(pass, pass->at + 1, true);
    }
}

/* As pandoc has it, a dollar sign next to a blank on its inner side, or before a digit, is money.
 */
static const char *formula_end(const char *text, const char *closing) {
    const bool single = strcmp(closing, "$") == 0;
    const char *end = find(text, closing);
    if (!end || end == text ||
        (single && (strchr(" \n", *text) || strchr(" \n\\", end[-1]) || is_digit(end[1])))) {
        return NULL;
    }
    return end;
}

static bool take_formula(Pass *pass, const char *opening, const char *closing) {
    const size_t length = strlen(opening);
    const char *end =
        strncmp(pass->at, opening, length) == 0 ? formula_end(pass->at + length, closing) : NULL;
    if (!end) {
        return false;
    }
    Text unknown;
    const Text text = maths_as_text(pass->at + length, (size_t)(end - pass->at) - length, &unknown);
    const size_t digits = strspn(text.chars, "0123456789");
    for (size_t i = 0; i < text.length; i++) {
        if (text.chars[i] == '|' && *pass->line_start == '|') {
            fputs("∣", pass->out);
            continue;
        }
        const bool starts_a_block =
            pass->at == pass->line_start && i == digits && strchr("#>+-=.)", text.chars[i]);
        fprintf(pass->out, "%s%c",
                pass->shield.escapes && (starts_a_block || strchr("\\`*_[<&", text.chars[i])) ? "\\"
                                                                                              : "",
                text.chars[i]);
    }
    if (unknown.length > 0) {
        warn(pass, text_of("%s is beyond simple mathematics, and is shown as it is written",
                           text_printable(unknown.chars).chars));
    }
    move_to(pass, end + length, false);
    return true;
}

static void take_backslash(Pass *pass) {
    const char *stub = pass->at;
    while (stub > pass->line_start && (is_digit(stub[-1]) || stub[-1] == ',')) {
        stub--;
    }
    if (stub < pass->at && stub > pass->line_start && stub[-1] == '/') {
        /* A folded subtree, as in /9\. */
        take_literally(pass, 1);
    } else if (pass->at[1] == '|' && *pass->line_start == '|') {
        fputs("∣", pass->out);
        move_to(pass, pass->at + 2, false);
    } else if (!take_formula(pass, "\\(", "\\)")) {
        move_to(pass, pass->at + 1 + is_among((uint32_t)pass->at[1], "\\`*_[]<$"), true);
    }
}

/* A line of nothing but signs is no underline, and no empty quotation or list. */
static bool is_signs_alone(const char *line) {
    const size_t signs = strspn(line, "=>+-");
    return signs > 0 && (line[signs] == '\0' || line[signs] == '\n') && (signs > 1 || *line != '>');
}

static void take_next(Pass *pass) {
    const char *next = pass->at;
    const char byte = *pass->at;
    unicode_next(&next);
    if (pass->at == pass->line_start && is_signs_alone(pass->at)) {
        take_literally(pass, 1);
    } else if (byte == '`') {
        move_to(pass, hidden_after_code_span(pass->at), true);
    } else if (byte == '*' || byte == '_') {
        take_stress(pass);
    } else if (byte == '<') {
        take_tag(pass);
    } else if (byte == '[') {
        take_bracket(pass);
    } else if (byte == '\\') {
        take_backslash(pass);
    } else if (byte != '$' || (!take_formula(pass, "$$", "$$") && !take_formula(pass, "$", "$"))) {
        move_to(pass, next, true);
    }
}

void shield_write(Shield shield, const char *text, FILE *out) {
    Pass pass = {shield, out, text, text, .before = '\n'};
    while (*pass.at) {
        take_next(&pass);
    }
}
