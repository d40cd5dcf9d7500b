#include "ui/tasks/answer.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "ui/base/unicode.h"
#include "ui/words/notation.h"
#include "ui/words/parse.h"

enum { LARGEST_VALUE = 9999 };

static const char *unless_right(const Question *question, const char *example, const char *other) {
    return strcmp(question_answer(question, ANY_WIDTH).chars, example) == 0 ? other : example;
}

Text answer_example(const Question *question) {
    const int n = machine_n(&question->before);
    const char *target = machine_line(&question->after)->target;
    const Text one = text_of("%d+%d", n / 2, n - n / 2);
    const Text other = text_of("%d", n);
    const char *sum = n < 2 ? "1+2" : unless_right(question, one.chars, other.chars);
    switch (question->kind) {
    case ASK_PUSH:
        return text_of("Type y or n.");
    case ASK_NEXT:
        return text_of("Type a sum such as %s.", sum);
    case ASK_ARRAY:
        return target[0] == 'a'
                   ? text_of("Type it like %s.", unless_right(question, "a[9] = 7", "a[7] = 9"))
                   : text_of("Type a number, such as %d.", n + 3);
    case ASK_CHANGE:
        return text_of("Type it like %s or %s.", unless_right(question, "a[9] = 7", "a[7] = 9"),
                       unless_right(question, "k = 9", "t = 9"));
    case ASK_MOVE:
        return text_of("Type %s with your own node, or pop, or a sum such as %s.",
                       unless_right(question, "push 4,9", "push 3,9"), sum);
    default:
        return text_of("Type two numbers, such as %s.", unless_right(question, "4,9", "3,9"));
    }
}

/* Moves past the word, if the text starts with it. */
static bool take_word(const char **text, const char *word) {
    const size_t length = strlen(word);
    if (strncasecmp(*text, word, length) != 0 || is_letter((*text)[length])) {
        return false;
    }
    *text += length + strspn(*text + length, " :");
    return true;
}

static bool read_sum(TypedAnswer *answer, int n, const char *text, Text *error) {
    answer->kind = SAYS_SUM;
    return parse_composition(text, n, &answer->sum, error) ||
           parse_run_together(text, n, &answer->sum);
}

static bool read_move(TypedAnswer *answer, int n, const char *text, Text *error) {
    if (take_word(&text, "push")) {
        answer->kind = SAYS_PUSH;
        return *text ? parse_label(text, &answer->label, error)
                     : text_fail(error, "A push needs its node");
    }
    if (take_word(&text, "pop")) {
        answer->kind = SAYS_POP;
        answer->has_label = *text;
        return !*text || parse_label(text, &answer->label, error);
    }
    if (!take_word(&text, "emit") && !take_word(&text, "visit") && is_letter(*text)) {
        return text_fail(error, "'%s' is not a move", text_printable(text).chars);
    }
    return read_sum(answer, n, text, error);
}

/* Moves past signs to a number, or to the name of a pointer, which stands for its value. */
static bool take_value(const char **text, const Machine *pointers, int *value) {
    for (const char *next = *text; **text; *text = next) {
        const bool is_arrow = strncmp(*text, "<-", 2) == 0;
        const uint32_t glyph = unicode_next(&next);
        next += is_arrow;
        if (glyph != U'←' && !unicode_is_space(glyph) &&
            (glyph >= 0x80 || !strchr("[]()_=:<,", (int)glyph))) {
            break;
        }
    }
    if (pointers && is_letter(**text) && strchr("ktu", **text | ' ')) {
        *value = pointers->variables.var[variable_named((char)(*(*text)++ | ' '))];
        return true;
    }
    char *end = NULL;
    const long number = is_digit(**text) ? strtol(*text, &end, 10) : -1;
    *text = end ? end : *text;
    *value = (int)(number <= LARGEST_VALUE ? number : -1);
    return *value >= 0;
}

/* What the student says is set. How it is read must not depend on the answer, or it would tell. */
static char target_named(const Question *question, const char *typed) {
    const char *rest = typed + 1;
    int value = 0;
    if (question->kind == ASK_ARRAY) {
        return machine_line(&question->after)->target[0];
    }
    const bool pointer = is_letter(*typed) && strchr("ktu", *typed | ' ') &&
                         take_value(&rest, NULL, &value) && !*rest;
    return (char)(pointer ? *typed | ' ' : 'a');
}

static bool read_value(TypedAnswer *answer, const Question *question, const char *typed,
                       Text *error) {
    const char target = answer->target = target_named(question, typed);
    const char *text = typed + ((*typed | ' ') == target);
    answer->kind = SAYS_VALUE;
    if ((target != 'a' || take_value(&text, &question->before, &answer->cell)) &&
        take_value(&text, NULL, &answer->value) && !*text) {
        return true;
    }
    if (question->kind == ASK_CHANGE) {
        return text_fail(error, "'%s' does not set a cell, or k, t or u",
                         text_printable(typed).chars);
    }
    return text_fail(error, "'%s' is not %s", text_printable(typed).chars,
                     target == 'a' ? "a cell and its part"
                                   : text_of("a value for %c", target).chars);
}

static bool read_any(TypedAnswer *answer, const Question *question, const char *text, Text *error) {
    const int n = machine_n(&question->before);
    bool yes = false;
    switch (question->kind) {
    case ASK_PUSH:
        answer->kind = SAYS_YES_OR_NO;
        if (!parse_yes_or_no(text, &yes, error)) {
            return false;
        }
        answer->value = yes;
        return true;
    case ASK_NEXT:
        return read_sum(answer, n, text, error);
    case ASK_ARRAY:
    case ASK_CHANGE:
        return read_value(answer, question, text, error);
    case ASK_MOVE:
        return read_move(answer, n, text, error);
    default:
        answer->kind = SAYS_LABEL;
        return parse_label(text, &answer->label, error);
    }
}

bool answer_read(TypedAnswer *answer, const Question *question, const char *typed, Text *error) {
    const Text text = text_trimmed(typed);
    Text cause = text_of("Nothing was typed");
    *answer = (TypedAnswer){0};
    if (text.length > 0 && read_any(answer, question, text.chars, &cause)) {
        return true;
    }
    /* The parsers' own examples could be the answer. */
    return text_fail(error, "%s. %s", text_without_advice(cause).chars,
                     answer_example(question).chars);
}

Text answer_spell(const TypedAnswer *answer) {
    const Label label = answer->label;
    switch (answer->kind) {
    case SAYS_YES_OR_NO:
        return text_of("%s", answer->value ? "yes" : "no");
    case SAYS_LABEL:
        return text_of("%d,%d", label.x, label.y);
    case SAYS_SUM:
        return notation_parts(&answer->sum, 0, ANY_WIDTH);
    case SAYS_VALUE:
        return answer->target == 'a' ? text_of("a[%d] = %d", answer->cell, answer->value)
                                     : text_of("%c = %d", answer->target, answer->value);
    default:
        if (answer->kind == SAYS_POP && !answer->has_label) {
            return text_of("pop");
        }
        return text_of("%s %d,%d", answer->kind == SAYS_POP ? "pop" : "push", label.x, label.y);
    }
}
