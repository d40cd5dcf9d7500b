#include "ui/base/text.h"

#include <stdarg.h>
#include <string.h>
#include <strings.h>

#include "ui/base/geometry.h"
#include "ui/base/unicode.h"

enum { PRINTABLE_LIMIT = 200, LEAST_GROUPED = 10000 };

__attribute__((format(printf, 2, 0))) static void add(Text *text, const char *format,
                                                      va_list arguments) {
    const size_t room = TEXT_CAPACITY - text->length;
    const int wanted = vsnprintf(text->chars + text->length, room, format, arguments);
    if (wanted >= 0 && (size_t)wanted < room) {
        text->length += (size_t)wanted;
    } else if (wanted >= 0) {
        text->length = TEXT_CAPACITY - 1;
        text_drop_last(text);
    }
}

Text text_of(const char *format, ...) {
    Text text;
    text.length = 0;
    text.advice_start = 0;
    va_list arguments;
    va_start(arguments, format);
    add(&text, format, arguments);
    va_end(arguments);
    return text;
}

void text_add(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add(text, format, arguments);
    va_end(arguments);
}

void text_drop_last(Text *text) {
    while (text->length > 0) {
        text->length--;
        if (!unicode_is_continuation((unsigned char)text->chars[text->length])) {
            break;
        }
    }
    text->chars[text->length] = '\0';
}

Text text_with_advice(Text statement, const char *advice) {
    statement.advice_start = statement.length;
    text_add(&statement, "%s", advice);
    return statement;
}

Text text_without_advice(Text text) {
    return text.advice_start > 0 ? text_of("%.*s", (int)text.advice_start, text.chars) : text;
}

Text text_printable(const char *raw) {
    Text text = {0};
    while (*raw && text.length < PRINTABLE_LIMIT) {
        const uint32_t glyph = unicode_next(&raw);
        const bool is_printable = !unicode_is_control(glyph) && glyph != UNICODE_INVALID;
        text.length += unicode_encode(is_printable ? glyph : '?', text.chars + text.length);
    }
    if (*raw) {
        text_add(&text, "...");
    }
    return text;
}

Text text_trimmed(const char *raw) {
    const char *start = NULL;
    const char *end = raw;
    while (*raw) {
        const char *at = raw;
        if (!unicode_is_space(unicode_next(&raw))) {
            if (!start) {
                start = at;
            }
            end = raw;
        }
    }
    return start ? text_of("%.*s", (int)(end - start), start) : (Text){0};
}

Text text_unquoted(const char *typed) {
    static const char *const quotes[][2] = {{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"}};
    const Text name = text_trimmed(typed);
    for (int i = 0; i < LENGTH(quotes); i++) {
        const size_t mark = strlen(quotes[i][0]);
        if (name.length >= 2 * mark && strncmp(name.chars, quotes[i][0], mark) == 0 &&
            strcmp(name.chars + name.length - mark, quotes[i][1]) == 0) {
            return text_trimmed(
                text_of("%.*s", (int)(name.length - 2 * mark), name.chars + mark).chars);
        }
    }
    Text plain = {0};
    for (const char *at = name.chars; *at; at++) {
        const bool escapes_next = at[0] == '\\' && at[1] && strchr(" ()'\"&", at[1]);
        if (escapes_next) {
            at++;
        }
        text_add(&plain, "%c", *at);
    }
    return plain;
}

Text text_grouped(uint64_t number) {
    char digits[NUMBER_CHARS];
    text_spell_number(digits, number, true);
    return text_of("%s", digits);
}

/* Folding lays out hundreds of trial figures, and snprintf would take most of that time. */
int text_spell_number(char *to, uint64_t number, bool grouped) {
    char reversed[NUMBER_CHARS];
    int length = 0;
    int digits_in_group = 0;
    const bool has_commas = grouped && number >= LEAST_GROUPED;
    do {
        if (has_commas && digits_in_group == 3) {
            reversed[length++] = ',';
            digits_in_group = 0;
        }
        reversed[length++] = (char)('0' + number % 10);
        digits_in_group++;
        number /= 10;
    } while (number > 0);
    for (int i = 0; i < length; i++) {
        to[i] = reversed[length - 1 - i];
    }
    to[length] = '\0';
    return length;
}

int text_digits(int number) {
    int count = 1;
    for (; number >= 10; number /= 10) {
        count++;
    }
    return count;
}

void text_add_choice(Text *text, const char *choice, int index, int count) {
    const char *joint = index + 1 < count ? ", " : " or ";
    text_add(text, "%s%s", index > 0 ? joint : "", choice);
}

Text text_count(uint64_t count, const char *one, const char *many) {
    return text_of("%s %s", text_grouped(count).chars, count == 1 ? one : many);
}

bool text_starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

bool text_starts_in_any_case(const char *text, const char *start) {
    return strncasecmp(text, start, strlen(start)) == 0;
}

static int cells_for(uint32_t glyph, bool ascii) {
    return ascii && glyph >= 0x80 ? (int)strlen(unicode_ascii(glyph)) : unicode_width(glyph);
}

int text_width_up_to(const char *text, const char *end, bool ascii) {
    int width = 0;
    while (text < end) {
        width += cells_for(unicode_next(&text), ascii);
    }
    return width;
}

int text_width(const char *text, bool ascii) {
    return text_width_up_to(text, text + strlen(text), ascii);
}

/* Whether the space is next to >, ≤, = or -. Wrapping avoids these, to keep "3·2 > 4" whole. */
static bool is_beside_relation(const char *start, const char *space) {
    static const char *const relations[] = {" > ", " ≤ ", " = ", " - "};
    for (int i = 0; i < LENGTH(relations); i++) {
        const size_t length = strlen(relations[i]);
        const bool is_before = strncmp(space, relations[i], length) == 0;
        const bool is_after = (size_t)(space - start) >= length &&
                              strncmp(space + 1 - length, relations[i], length) == 0;
        if (is_before || is_after) {
            return true;
        }
    }
    return false;
}

/* Half of a number would read as another, so a count that is wider than the line overhangs it. */
static const char *break_outside_number(const char *start, const char *end) {
    static const char numerals[] = "0123456789,.";
    const char *cut = end;
    while (cut > start && strchr(numerals, *cut) && strchr(numerals, cut[-1])) {
        cut--;
    }
    if (cut > start) {
        return cut;
    }
    const size_t length = strspn(start, numerals);
    return length < NUMBER_CHARS ? start + length : end;
}

Text text_wrap(const char **rest, int width, bool ascii) {
    const char *start = *rest;
    const char *end = start;
    const char *last_space = NULL;
    for (int used = 0; *end && *end != '\n';) {
        const char *next = end;
        if (*end == ' ' && end > start && !(last_space && is_beside_relation(start, end))) {
            last_space = end;
        }
        used += cells_for(unicode_next(&next), ascii);
        if ((used > width && end > start) || next - start >= TEXT_CAPACITY) {
            end = last_space ? last_space : break_outside_number(start, end);
            break;
        }
        end = next;
    }
    *rest = *end == '\n' ? end + 1 : end + strspn(end, " ");
    while (end > start && end[-1] == ' ') {
        end--;
    }
    return text_of("%.*s", (int)(end - start), start);
}

int text_wrapped_rows(const char *text, int width, bool ascii) {
    int rows = 0;
    for (; *text; rows++) {
        text_wrap(&text, width, ascii);
    }
    return rows;
}

void text_write(FILE *out, const char *text, bool ascii) {
    while (*text) {
        char bytes[UTF8_BYTES];
        const uint32_t glyph = unicode_next(&text);
        unicode_encode(glyph, bytes);
        fputs(ascii && glyph >= 0x80 ? unicode_ascii(glyph) : bytes, out);
    }
}

void text_write_wrapped(FILE *out, const char *text, int width, bool ascii) {
    while (*text) {
        text_write(out, text_wrap(&text, width, ascii).chars, ascii);
        fputc('\n', out);
    }
}

void text_write_shell_word(FILE *out, const char *word) {
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._/+-";
    const char *quote = word[strspn(word, plain)] || *word == '-' ? "'" : "";
    fprintf(out, "%s%s", quote, *word == '-' ? "./" : "");
    while (*word) {
        const char *at = word;
        const uint32_t glyph = unicode_next(&word);
        const bool unsafe = unicode_is_control(glyph) || glyph == UNICODE_INVALID;
        /* An escape stands outside the word's quotes, so it closes them and opens them again. */
        for (; at < word; at++) {
            if (unsafe) {
                fprintf(out, "'$'\\%03o''", (unsigned char)*at);
            } else if (*at == '\'') {
                fputs("'\\''", out);
            } else {
                fputc(*at, out);
            }
        }
    }
    fputs(quote, out);
}
