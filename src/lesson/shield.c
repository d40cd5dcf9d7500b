#include "src/lesson/shield.h"

#include <string.h>
#include <strings.h>

#include "src/lesson/maths.h"
#include "ui/base/geometry.h"
#include "ui/system/characters.h"

/* How far it looks for the end of a formula, a tag or a link. */
enum { LOOK_AHEAD = 400, LONGEST_SPAN = 2000 };

typedef struct {
    const char *name;
    const char *opening, *closing; /* in Markdown; NULL if it cannot be shown */
} Tag;

/* clang-format off */
static const Tag tags[] = {
    {"br", SHIELD_BREAK, ""}, {"hr", "", ""}, {"img", NULL, ""}, /* these three need no closing */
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
    bool has_two_stars; /* runs of them, without which there is no emphasis */
    bool stressed[2];   /* a * or a _ has opened, and waits to be closed */
} Pass;

static const char *find_within(const char *text, const char *wanted, int reach) {
    const size_t length = strlen(wanted);
    for (int i = 0; text[i] && i < reach; i++) {
        if (text[i] == *wanted && strncmp(text + i, wanted, length) == 0) {
            return text + i;
        }
    }
    return NULL;
}

static const char *find(const char *text, const char *wanted) {
    return find_within(text, wanted, LOOK_AHEAD);
}

const char *shield_after_code_span(const char *text) {
    const size_t ticks = strspn(text, "`");
    for (const char *at = text + ticks; *at && at - text < LONGEST_SPAN;) {
        const size_t run = strspn(at, "`");
        if (run == ticks) {
            return at + run;
        }
        at += run + (run == 0);
    }
    return text + ticks;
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
            fputs(copying ? "" : "\n" SHIELD_JOIN, pass->out);
            pass->shield.line++;
            pass->line_start = pass->at;
        }
    }
}

static void take_literally(Pass *pass, size_t count) {
    for (; count > 0; count--) {
        fputc('\\', pass->out);
        move_to(pass, pass->at + 1, true);
    }
}

static void warn(const Pass *pass, Text message) {
    report_warning(pass->shield.report, pass->shield.line, message);
}

static bool stays_on_its_line(const Pass *pass) {
    return pass->shield.one_line || *pass->line_start == '|';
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

/* Whether stars further on close what is open, as in *2*3*, before others open. */
static bool closes_later(const char *text) {
    for (const char *star = find(text, "*"); star && star - text < LOOK_AHEAD;
         star = find(star, "*")) {
        const char before = star[-1];
        star += strspn(star, "*");
        if (strchr(" \n(", before) || !(is_letter(*star) || is_digit(*star))) {
            return !strchr(" \n(", before);
        }
    }
    return false;
}

/* Stars inside a word, as in *k*th and un**pushed**. */
static bool stresses_a_syllable(const Pass *pass, size_t run) {
    const char *rest = pass->at + run;
    size_t letters = 0;
    while (is_letter(rest[letters])) {
        letters++;
    }
    if (pass->stressed[true]) {
        const char *word = pass->at;
        while (word > pass->line_start && !strchr(" *", word[-1])) {
            word--;
        }
        return letters > 0 && word > pass->line_start && word[-1] == '*' &&
               (run > 1 || !closes_later(rest));
    }
    return letters > 2 && pass->at - pass->line_start >= 2 && is_letter(pass->at[-1]) &&
           is_letter(pass->at[-2]) && strspn(rest + letters, "*") == run &&
           strchr(" \n.,;:!?", rest[letters + run]);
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
    if (star && literal && !pass->has_two_stars) {
        move_to(pass, pass->at + run, true);
    } else if (star && literal && stresses_a_syllable(pass, run)) {
        *stressed = !*stressed;
        move_to(pass, pass->at + run, true);
    } else if (literal) {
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
        const bool breaks = markdown && *markdown == *SHIELD_BREAK;
        markdown =
            breaks && (!end[1] || end[1] == '\n' || stays_on_its_line(pass)) ? "  " : markdown;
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

static bool defines_a_link(const char *line) {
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
    if (!is_link && end && end[1] && strchr("([:", end[1]) && !defines_a_link(pass->at)) {
        take_literally(pass, 1);
    } else {
        move_to(pass, pass->at + 1, true);
    }
}

/* As pandoc has it, a dollar sign next to a blank on its inner side, or before a digit, is money.
 */
static const char *formula_end(const char *text, const char *closing) {
    const bool single = strcmp(closing, "$") == 0;
    const char *end = find_within(text, closing, single ? LOOK_AHEAD : LONGEST_SPAN);
    if (!end || end == text ||
        (single && (strchr(" \n", *text) || strchr(" \n\\", end[-1]) || is_digit(end[1])))) {
        return NULL;
    }
    return end;
}

/* As code, which nothing can change. */
static void write_verbatim(const Pass *pass, const char *tex, const char *end) {
    const bool has_tick = memchr(tex, '`', (size_t)(end - tex)) != NULL;
    for (const char *between = ""; (tex += strspn(tex, " \n")) < end;
         between = stays_on_its_line(pass) ? " " : SHIELD_BREAK) {
        const int length = smaller((int)strcspn(tex, "\n"), (int)(end - tex));
        fprintf(pass->out, has_tick ? "%s`` %.*s ``" : "%s`%.*s`", between, length, tex);
        tex += length;
    }
}

static void write_converted(const Pass *pass, const Text *text) {
    const size_t digits = strspn(text->chars, "0123456789");
    for (size_t i = 0; i < text->length; i++) {
        const char *at = text->chars + i;
        const bool starts_a_block =
            ((pass->at == pass->line_start && i == digits) || (i > 0 && at[-1] == '\n')) &&
            strchr("#>+-=.)", *at);
        const bool in_a_word =
            *at == '_' && i > 0 && is_letter(at[-1]) && (is_letter(at[1]) || is_digit(at[1]));
        if (*at == '\n') {
            fputs(stays_on_its_line(pass) ? "; " : SHIELD_BREAK, pass->out);
        } else if (*at == '|' && *pass->line_start == '|') {
            fputs("∣", pass->out);
        } else {
            const bool special = !in_a_word && strchr(at[1] == ' ' ? "\\`*_[" : "\\`*_[<&", *at);
            fprintf(pass->out, "%s%c", starts_a_block || special ? "\\" : "", *at);
        }
    }
}

static bool take_formula(Pass *pass, const char *opening, const char *closing) {
    const size_t length = strlen(opening);
    const char *tex = pass->at + length;
    const char *end = strncmp(pass->at, opening, length) == 0 ? formula_end(tex, closing) : NULL;
    /* \[1,5\] is Markdown's way to write brackets. */
    if (!end || (opening[1] == '[' && *tex != ' ' && tex + strcspn(tex, "\\^=\n") >= end)) {
        return false;
    }
    Text text;
    if (maths_as_text(tex, (size_t)(end - tex), &text)) {
        write_converted(pass, &text);
    } else {
        warn(pass,
             text_of("%s is beyond simple mathematics, so its formula is shown as it is written",
                     text_printable(text.chars).chars));
        write_verbatim(pass, tex, end);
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
    } else if (!take_formula(pass, "\\(", "\\)") && !take_formula(pass, "\\[", "\\]")) {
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
    } else if (byte == '`' &&
               shield_after_code_span(pass->at) == pass->at + strspn(pass->at, "`")) {
        take_literally(pass, strspn(pass->at, "`"));
    } else if (byte == '`') {
        move_to(pass, shield_after_code_span(pass->at), true);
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
    const char *star = strchr(text, '*');
    Pass pass = {
        shield,
        out,
        text,
        text,
        '\n',
        .has_two_stars = (star && strchr(star + strspn(star, "*"), '*')) || strpbrk(text, "<$")};
    while (*pass.at) {
        take_next(&pass);
    }
}
