/* The marks as CSV, with every name kept from becoming a formula, a number or a date. */
#include <string.h>
#include <strings.h>

#include "src/mark/marks.h"
#include "ui/system/characters.h"
#include "ui/words/notation.h"

/* Excel shows a longer number with an exponent. */
enum { LONGEST_PLAIN_NUMBER = 11 };

/* A month or a weekday is recognised by this many of its first letters. */
enum { DATE_LETTERS = 3 };

/* This mark tells Excel that the file is UTF-8. */
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

static bool is_a_truth_value(const char *text) {
    return strcasecmp(text, "true") == 0 || strcasecmp(text, "false") == 0;
}

static bool starts_a_formula(const char *text) {
    text += strspn(text, " \"");
    return *text && strchr("=+-@", *text);
}

/* A guarded field starts with an apostrophe, which marks it as text. A formula after a semicolon
 * gets one too, because in some languages a spreadsheet starts a new cell there. */
static void write_field(const char *raw, bool guarded, const char *end, FILE *out) {
    const bool quoted = strpbrk(raw, ",\";") != NULL;
    fprintf(out, "%s%s", quoted ? "\"" : "", guarded ? "'" : "");
    while (*raw) {
        char bytes[UTF8_BYTES];
        const uint32_t glyph = unicode_next(&raw);
        unicode_encode(unicode_is_control(glyph) ? '?' : glyph, bytes);
        fprintf(out, "%s%s%s", bytes, glyph == '"' ? "\"" : "",
                glyph == ';' && starts_a_formula(raw) ? "'" : "");
    }
    fprintf(out, "%s%s", quoted ? "\"" : "", end);
}

static bool name_needs_a_guard(const char *name) {
    const char *rest = name;
    return *name && (!unicode_is_letter(unicode_next(&rest)) || is_a_truth_value(name));
}

void marks_write_csv(const Marks *marks, FILE *out) {
    fputs("file,student,task,right,total,first_mistake\n", out);
    for (const MarkedWork *row = marks->rows; row < marks->rows + marks->count; row++) {
        const char *name = row->hand_in.student.chars;
        if (row->kind == ROW_MARKED) {
            write_field(row->path, starts_a_formula(row->path), ",", out);
            write_field(name, name_needs_a_guard(name), ",", out);
            fprintf(out, "%s,%d,%d,%s\n", task_name(row->hand_in.exercise.task), row->hand_in.right,
                    row->hand_in.exercise.moves,
                    row->first_mistake > 0 ? text_of("%d", row->first_mistake).chars : "");
        }
    }
}

/* Whether a spreadsheet could read the word as part of a date or a number: a month or a weekday in
 * the commoner Western languages, or the letters of 1e5 and 3 pm. */
static bool can_be_in_a_value(const char *word, size_t length) {
    static const char short_words[] = " e t am pm ";
    static const char date_starts[] =
        " jan feb mar apr may jun jul aug sep oct nov dec mon tue wed thu fri sat sun"
        " mai okt dez mrz ene abr ago dic fev set out avr jui mrt mei gen mag giu lug ott ";
    Text start = text_of(" ");
    for (size_t i = 0; i < length && i < DATE_LETTERS; i++) {
        text_add(&start, "%c", lower_case(word[i]));
    }
    text_add(&start, " ");
    return strstr(length < DATE_LETTERS ? short_words : date_starts, start.chars) != NULL;
}

/* Whether a spreadsheet could show something else in place of the text. A plain student number is
 * safe. */
static bool could_change(const char *text) {
    const size_t digits = strspn(text, "0123456789");
    if (!text[digits]) {
        return digits > LONGEST_PLAIN_NUMBER || (digits > 1 && *text == '0');
    }
    for (const char *at = text; *at;) {
        size_t length = 0;
        while (is_letter(at[length])) {
            length++;
        }
        /* e1234567 is a student number, and no exponent. */
        const bool is_a_prefix = at == text && length < DATE_LETTERS;
        if (length > 0 && (is_a_prefix || !can_be_in_a_value(at, length))) {
            return is_a_truth_value(text);
        }
        at += length > 0 ? length : 1;
    }
    return strpbrk(text, "0123456789") != NULL;
}

/* Text that could change is written as a formula, such as ="007", which shows as 007. An apostrophe
 * would stay in the cell, and the name would then match no roster. */
static void write_text(const char *text, FILE *out) {
    if (!starts_a_formula(text) && could_change(text) && !strpbrk(text, "\";")) {
        write_field(text_of("=\"%s\"", text).chars, false, ",", out);
    } else {
        write_field(text, starts_a_formula(text) || text_starts_with(text, "＝"), ",", out);
    }
}

/* A student with no percent gets a word, because a lookup may read an empty cell as 0. */
static Text percent_cell(const MarkedWork *row) {
    if (row->kind != ROW_MARKED) {
        return text_of("%s", row->hand_in.student.length > 0 ? "damaged" : "");
    }
    return row->counted ? text_of("%d", marks_percent(row->counted)) : text_of("choose");
}

void marks_write_table(Rows for_gradebook, FILE *out) {
    fputs(
        BYTE_ORDER_MARK
        "file,student,task,algorithm,tree,n,drawn_by,right,made,total,percent,most_missed,note\r\n",
        out);
    for (int i = 0; i < for_gradebook.count; i++) {
        const MarkedWork *row = for_gradebook.at[i];
        const HandIn *hand_in = &row->hand_in;
        const Exercise *exercise = &hand_in->exercise;
        write_text(row->path, out);
        write_text(hand_in->student.chars, out);
        if (row->kind == ROW_MARKED) {
            fprintf(out, "%s,%d,%s,%d,%s,%d,%d,%d,%s,%s,", task_name(exercise->task),
                    exercise->algorithm, notation_tree_keyword(exercise->tree), exercise->n,
                    marks_drawn_by(row->drawn_by), hand_in->right, hand_in->made, exercise->moves,
                    percent_cell(row).chars,
                    row->first_mistake > 0 ? judge_rule_name(row->most_missed) : "");
        } else {
            fprintf(out, ",,,,,,,,%s,,", percent_cell(row).chars);
        }
        write_field(row->note.chars, false, "\r\n", out);
    }
}
