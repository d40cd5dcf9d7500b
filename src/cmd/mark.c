/* partree mark: hand-ins replayed into CSV. */
#include <string.h>
#include <strings.h>

#include "src/args/arguments.h"
#include "ui/base/unicode.h"
#include "ui/tasks/hand_in.h"

/* A spreadsheet makes a formula, a number, a date or a truth value of anything else. */
static bool stays_text(const char *name) {
    const char *rest = name;
    return !*name || (unicode_is_letter(unicode_next(&rest)) && strcasecmp(name, "true") != 0 &&
                      strcasecmp(name, "false") != 0);
}

static bool starts_a_formula(const char *text) {
    text += strspn(text, " \"");
    return *text && strchr("=+-@", *text);
}

/* An apostrophe marks text. One follows a semicolon too, where some languages start a new cell. */
static void write_field(const char *raw, bool guarded) {
    const bool quoted = strpbrk(raw, ",\";") != NULL;
    printf("%s%s", quoted ? "\"" : "", guarded ? "'" : "");
    while (*raw) {
        char bytes[UTF8_BYTES];
        const uint32_t glyph = unicode_next(&raw);
        unicode_encode(unicode_is_control(glyph) ? '?' : glyph, bytes);
        printf("%s%s%s", bytes, glyph == '"' ? "\"" : "",
               glyph == ';' && starts_a_formula(raw) ? "'" : "");
    }
    printf("%s,", quoted ? "\"" : "");
}

static bool mark(const char *path) {
    HandIn hand_in = {0};
    Attempt attempt;
    Text error;
    const bool loaded = hand_in_load(&hand_in, &attempt, path, &error);
    if (loaded) {
        write_field(path, starts_a_formula(path));
        write_field(hand_in.student.chars, !stays_text(hand_in.student.chars));
        printf("%s,%d,%d,%s\n", task_name(attempt.exercise.task), attempt.right,
               attempt.exercise.moves,
               attempt.first_mistake > 0 ? text_of("%d", attempt.first_mistake).chars : "");
    } else {
        fprintf(stderr, "partree: %s\n", error.chars);
    }
    if (hand_in.name_is_doubtful) {
        fprintf(stderr,
                "partree: %s: it is not UTF-8, so the name may be misspelt; the marks hold\n",
                text_printable(path).chars);
    }
    hand_in_free(&hand_in);
    return loaded;
}

Status cmd_mark(const Arguments *arguments, Text *error) {
    bool all = true;
    (void)error;
    puts("file,student,task,right,total,first_mistake");
    for (int i = 0; i < arguments->operand_count && !ferror(stdout); i++) {
        all = mark(arguments->operands[i]) && all;
    }
    return all ? STATUS_OK : STATUS_FAILED;
}
