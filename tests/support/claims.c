#include "tests/support/claims.h"

#include <ctype.h>
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_N = 250, GENERAL_NS = 14 };

/* `part` is the part before the last, and heads[h] counts the ways in which the parts before it can
 * add up to h. The last part takes the rest, if that is large enough. */
double claims_count(int ratio, int n, int least) {
    double heads[LARGEST_N + 1] = {1};
    double count = n >= least || n == 0;
    for (int part = least; part <= n; part++) {
        for (int total = part; total <= n; total++) {
            heads[total] += heads[total - part];
        }
        for (int head = 0; n - head - part >= ratio * part; head++) {
            count += heads[head];
        }
    }
    return count;
}

typedef struct {
    const char *at;
    int n, m, ratio;
    bool general; /* a count such as p(n) has used the letter n or m */
    int depth;    /* how many counts such as p(...) are open */
} Reader;

static bool take(Reader *reader, const char *word) {
    const char *at = reader->at + strspn(reader->at, " ");
    const bool there = strncmp(at, word, strlen(word)) == 0;
    reader->at = there ? at + strlen(word) : reader->at;
    return there;
}

static double read_sum(Reader *reader);

static double read_count(Reader *reader, int ratio) {
    reader->depth++;
    const double n = read_sum(reader);
    const double least = take(reader, ",") ? read_sum(reader) : 1;
    reader->depth--;
    reader->ratio = ratio;
    return take(reader, ")") && !isnan(n + least) ? claims_count(ratio, (int)n, (int)least) : NAN;
}

static double read_number(Reader *reader) {
    char *end = NULL;
    double value = (double)strtoll(reader->at, &end, 10);
    while (reader->depth == 0 && *end == ',' && strspn(end + 1, "0123456789") == 3) {
        value = 1000 * value + (double)strtol(end + 1, &end, 10);
    }
    if (*end == '.' && isdigit((unsigned char)end[1])) {
        value += strtod(end, &end);
    }
    reader->at = end;
    return value;
}

static double read_operand(Reader *reader) {
    take(reader, "[");
    const bool negative = reader->depth > 0 && take(reader, "-");
    const char *at = reader->at += strspn(reader->at, " ");
    if (at[0] == 'p' && (at[1] == '(' || (isdigit((unsigned char)at[1]) && at[2] == '('))) {
        reader->at = strchr(at, '(') + 1;
        return read_count(reader, at[1] == '(' ? 1 : at[1] - '0');
    }
    if (reader->depth > 0 && (*at == 'n' || *at == 'm')) {
        reader->general = true;
        return *reader->at++ == 'n' ? reader->n : reader->m;
    }
    double value = isdigit((unsigned char)*at) ? read_number(reader) : NAN;
    for (; isalnum((unsigned char)*reader->at) || *reader->at == '['; reader->at++) {
        value = NAN;
    }
    take(reader, "]");
    return negative ? -value : value;
}

static double read_product(Reader *reader) {
    double value = read_operand(reader);
    for (;;) {
        if (take(reader, "·") || take(reader, "×")) {
            value *= read_operand(reader);
        } else if (take(reader, "/ ")) {
            value /= read_operand(reader);
        } else {
            return value;
        }
    }
}

static double read_sum(Reader *reader) {
    double value = read_product(reader);
    for (;;) {
        if (take(reader, "+")) {
            value += read_product(reader);
        } else if (take(reader, "-")) {
            value -= read_product(reader);
        } else {
            return value;
        }
    }
}

/* Reads a chain such as "a = b ≤ c", and returns how many of its links could be judged. `holds`
 * says whether they are all true, or the opposite if "is false" follows. */
static int read_chain(Reader *reader, bool *holds) {
    static const char *const signs[] = {"=", "≈", "≤", "≥", "< ", "> "};
    double left = read_sum(reader);
    int judged = 0;
    *holds = true;
    for (size_t i = 0; i < sizeof signs / sizeof *signs; i++) {
        if ((i < 4 || *reader->at == ' ') && take(reader, signs[i])) {
            const double right = read_sum(reader);
            const bool truths[] = {left == right, fabs(left - right) <= 0.005001, left <= right,
                                   left >= right, left<right, left> right};
            judged += !isnan(left + right);
            *holds = *holds && (truths[i] || isnan(left + right));
            left = right;
            i = (size_t)-1;
        }
    }
    *holds = *holds != take(reader, "is false");
    return judged;
}

/* Tries a claim at many n and m. It keeps to pushed nodes (m, n - m), as Theorem 2.1 does, and to n
 * from 3 on, as Theorem 4.3 does. */
static bool holds_in_general(const char *text, int ratio) {
    bool holds = true;
    for (int n = 3; n < GENERAL_NS + ratio && holds; n++) {
        for (int m = 1; (ratio + 1) * m <= n && holds; m++) {
            read_chain(&(Reader){text, n, m, .ratio = 1}, &holds);
        }
    }
    return holds;
}

Claims claims_check(const char *text) {
    Claims claims = {0};
    while (*text) {
        Reader reader = {text, GENERAL_NS, 1, .ratio = 1};
        bool holds = true;
        const int judged = isalnum((unsigned char)*text) ? read_chain(&reader, &holds) : 0;
        if (judged > 0 && !(reader.general ? holds_in_general(text, reader.ratio) : holds) &&
            !claims.first_false) {
            claims.first_false = text;
        }
        claims.checked += judged;
        text = reader.at > text ? reader.at : text + 1;
    }
    return claims;
}
