#include "src/lesson/position_line.h"

#include <stdint.h>
#include <string.h>
#include <strings.h>

#include "src/args/line.h"
#include "src/args/position.h"
#include "ui/system/characters.h"

static const char name[] = "partree";

bool position_line_starts_with_option(const char *line) {
    return unicode_is_dash(unicode_next(&line)) && *line && *line != ' ';
}

static bool starts_like_an_argument(const char *text) {
    return is_digit(*text) || position_line_starts_with_option(text);
}

const char *position_line_arguments(const char *line) {
    const size_t bullet = position_line_bullet(line);
    line += bullet + strspn(line + bullet, "`$%> ");
    const size_t stars = strspn(line, "*");
    line += stars;
    const size_t length = strcspn(line, " `");
    if (length < strlen(name)) {
        return NULL;
    }
    const char *last = line + length - strlen(name);
    const char *rest = line + length;
    const bool alone_or_in_a_folder =
        last == line || (last[-1] == '/' && !memchr(line, ':', length));
    /* A list item or bold text may well be a sentence about partree. */
    const bool may_be_prose =
        (bullet > 0 || stars > 0) && !starts_like_an_argument(rest + strspn(rest, " "));
    const bool ends_in_the_name = strncasecmp(last, name, strlen(name)) == 0;
    return ends_in_the_name && alone_or_in_a_folder && !may_be_prose ? rest : NULL;
}

static Text first_word(const char *arguments) {
    const char *first = arguments + strspn(arguments, " `");
    return text_of("%.*s", (int)strcspn(first, " `"), first);
}

bool position_line_is_a_command(const char *line) {
    const char *arguments = position_line_arguments(line);
    return arguments && (command_named(first_word(arguments).chars) ||
                         strcmp(first_word(arguments).chars, "help") == 0 ||
                         strstr(arguments, "--help") || strstr(arguments, "--version"));
}

bool position_line_is_meant(const char *line) {
    const char *arguments = position_line_arguments(line);
    if (!arguments) {
        return false;
    }
    const Text word = first_word(arguments);
    const char *next = arguments + strspn(arguments, " `") + word.length;
    const char *tick = strchr(arguments, '`');
    const bool in_a_sentence =
        line[strspn(line, " ")] == '`' && tick && is_letter(tick[strspn(tick, "` ,:;.")]);
    const char *rest = word.chars;
    if (in_a_sentence) {
        return false;
    }
    if (!unicode_is_letter(unicode_next(&rest)) && word.chars[0] != '(') {
        return true;
    }
    next += strspn(next, " ");
    /* "partree quiz" and "partree six -a 2" are mistyped positions; "Partree works." is prose. */
    const bool has_code = strchr(line, '`') != NULL;
    if (!*next) {
        return !strpbrk(word.chars, ".!?:") && !has_code;
    }
    return position_line_starts_with_option(next) ||
           (is_digit(*next) && command_named(word.chars) && !has_code);
}

size_t position_line_bullet(const char *line) {
    const size_t digits = strspn(line, "0123456789");
    const char *after = line + digits;
    const uint32_t mark = unicode_next(&after);
    const bool is_mark =
        digits > 0 ? mark == '.' || mark == ')' : mark == '-' || mark == '*' || mark == U'•';
    return is_mark && *after == ' ' ? (size_t)(after - line) + 1 : 0;
}

bool position_line_is_misspelt(const char *line) {
    const size_t letters = strspn(line, "PARTEparte");
    const char *rest = line + letters + strspn(line + letters, ": ");
    const bool is_about_as_long = letters + 1 >= strlen(name) && letters <= strlen(name) + 1;
    return is_about_as_long && strncasecmp(line, "par", strlen("par")) == 0 &&
           strchr("Ee", line[letters - 1]) && is_digit(*rest);
}

bool position_line_parse(const char *arguments, Position *position, Text *error) {
    static const char only_the_viewer[] =
        "a slide can only open the viewer, as in 'partree 6 -a 2 --step 38'; a command that is "
        "only to be shown goes in backticks";
    CommandLine words;
    Arguments parsed;
    const Text word = first_word(arguments);
    if (command_named(word.chars)) {
        return text_fail(error, "%s", only_the_viewer);
    }
    if (is_letter(word.chars[0])) {
        return text_fail(error,
                         "a line that starts with partree sets the slide's position, so N must "
                         "follow, not '%s'; if this is caption, start it with another word",
                         text_printable(word.chars).chars);
    }
    if (!line_split(arguments, &words, error) ||
        !arguments_parse(&parsed, words.count, words.words, error)) {
        return false;
    }
    if (parsed.command != command_at(VIEWER_COMMAND) || arguments_has(&parsed, OPT_HELP) ||
        arguments_has(&parsed, OPT_WEB) || arguments_has(&parsed, OPT_VERSION)) {
        return text_fail(error, "%s", only_the_viewer);
    }
    return position_from_arguments(position, &parsed, error);
}
