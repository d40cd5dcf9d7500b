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
    const Text halves = text_of("%d+%d", n / 2, n - n / 2);
    const Text lone = text_of("%d", n);
    const char *sum = n < 2 ? "1+2" : unless_right(question, halves.chars, lone.chars);
    switch (question->kind) {
    case ASK_PUSH:
        return text_of("Type y or n.");
    case ASK_NEXT:
        return text_of("Type a sum such as %s.", sum);
    case ASK_ARRAY:
        return line_sets_cell(machine_line(&question->after))
                   ? text_of("Type it like %s.", unless_right(question, "a[9] = 7", "a[7] = 9"))
                   : text_of("Type a number, such as %d.", n + 3);
    case ASK_CHANGE:
        return text_of("Type it like %s or %s.", unless_right(question, "a[9] = 7", "a[7] = 9"),
                       unless_right(question, "k = 9", "k = 7"));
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
        answer->has_label = *text != '\0';
        return !answer->has_label || parse_label(text, &answer->label, error);
    }
    const bool has_verb = take_word(&text, "emit") || take_word(&text, "visit");
    if (!has_verb && is_letter(*text)) {
        return text_fail(error, "'%s' is not a move", text_printable(text).chars);
    }
    return read_sum(answer, n, text, error);
}

static bool is_a_sign(uint32_t glyph) {
    return glyph == U'←' || unicode_is_space(glyph) ||
           (glyph < 0x80 && strchr("[]()_=:<,", (int)glyph));
}

/* Skips whatever may stand around the numbers of "a[2] <- 3". */
static const char *after_signs(const char *text) {
    while (*text) {
        const char *next = text;
        if (text_starts_with(text, "<-")) {
            next += strlen("<-");
        } else if (!is_a_sign(unicode_next(&next))) {
            break;
        }
        text = next;
    }
    return text;
}

static bool names_a_pointer(char byte) {
    return is_letter(byte) && strchr("ktu", lower_case(byte));
}

/* Moves past signs and a number. */
static bool take_number(const char **text, int *value) {
    const char *start = after_signs(*text);
    if (!is_digit(*start)) {
        return false;
    }
    char *end = NULL;
    const long number = strtol(start, &end, 10);
    if (number > LARGEST_VALUE) {
        return false;
    }
    *text = end;
    *value = (int)number;
    return true;
}

/*
 * Works like take_number, but the name of a pointer may stand for its value, as in a[k]. The number
 * may be negative, as it is in some stored hand-ins.
 */
static bool take_cell(const char **text, const Machine *machine, TypedAnswer *answer) {
    const char *start = after_signs(*text);
    if (names_a_pointer(*start)) {
        answer->index = lower_case(*start);
        answer->cell = machine->variables.var[variable_named(answer->index)];
        *text = start + 1;
        return true;
    }
    const bool is_negative = *start == '-';
    *text = is_negative ? start + 1 : start;
    const bool is_taken = take_number(text, &answer->cell);
    answer->cell *= is_negative ? -1 : 1;
    return is_taken;
}

/*
 * Returns what the student's answer sets: a, k, t or u. Unless the question names the line, this
 * must not depend on the right answer, or it would give that away.
 */
static char target_named(const Question *question, const char *typed) {
    const char *rest = typed + 1;
    int value = 0;
    if (question->kind == ASK_ARRAY) {
        return machine_line(&question->after)->target[0];
    }
    if (names_a_pointer(*typed) && take_number(&rest, &value) && !*rest) {
        return lower_case(*typed);
    }
    return 'a';
}

static bool read_value(TypedAnswer *answer, const Question *question, const char *typed,
                       Text *error) {
    const char target = target_named(question, typed);
    /* The target's own letter may be left out. */
    const char *text = lower_case(*typed) == target ? typed + 1 : typed;
    answer->kind = SAYS_VALUE;
    answer->target = target;
    const bool has_place = target != 'a' || take_cell(&text, &question->before, answer);
    if (has_place && take_number(&text, &answer->value) && !*text) {
        return true;
    }
    if (question->kind == ASK_CHANGE) {
        return text_fail(error, "'%s' does not set a cell, or %s", text_printable(typed).chars,
                         notation_pointers(question->before.program).chars);
    }
    return text_fail(error, "'%s' is not %s", text_printable(typed).chars,
                     target == 'a' ? "a cell and its part"
                                   : text_of("a value for %c", target).chars);
}

static bool read_any(TypedAnswer *answer, const Question *question, const char *text, Text *error) {
    const int n = machine_n(&question->before);
    switch (question->kind) {
    case ASK_PUSH:
        answer->kind = SAYS_YES_OR_NO;
        return parse_yes_or_no(text, &answer->yes, error);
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
    /* A parser's advice is dropped, because its example could be the right answer. */
    return text_fail(error, "%s. %s", text_without_advice(cause).chars,
                     answer_example(question).chars);
}

Text answer_excuse(const Question *question, const char *typed) {
    const Machine *machine = &question->before;
    TypedAnswer answer;
    Text cause;
    if (!answer_read(&answer, question, typed, &cause) || answer.kind != SAYS_VALUE) {
        return (Text){0};
    }
    const char pointer = (char)(answer.target == 'a' ? answer.index : answer.target);
    if (pointer && !program_has_variable(machine->program, variable_named(pointer))) {
        cause = text_of("Algorithm %d has no %c", machine->program->number, pointer);
    } else if (answer.index && !machine_variable_is_live(machine, variable_named(pointer))) {
        cause = text_of("Here %c names no cell", pointer);
    } else if (answer.cell < 0) {
        cause = text_of("No cell has a negative number");
    } else {
        return (Text){0};
    }
    return text_of("%s. %s", cause.chars, answer_example(question).chars);
}

Text answer_spell(const TypedAnswer *answer) {
    const Label label = answer->label;
    switch (answer->kind) {
    case SAYS_YES_OR_NO:
        return text_of("%s", answer->yes ? "yes" : "no");
    case SAYS_LABEL:
        return text_of("%d,%d", label.x, label.y);
    case SAYS_SUM:
        return notation_parts(&answer->sum, 0, ANY_WIDTH);
    case SAYS_VALUE:
        return answer->target == 'a' ? text_of("a[%d] = %d", answer->cell, answer->value)
                                     : text_of("%c = %d", answer->target, answer->value);
    case SAYS_POP:
        return answer->has_label ? text_of("pop %d,%d", label.x, label.y) : text_of("pop");
    default:
        return text_of("push %d,%d", label.x, label.y);
    }
}
