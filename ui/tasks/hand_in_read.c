/* Reading a hand-in, after whatever an editor or a mail client has done to it. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "ui/base/encoding.h"
#include "ui/base/geometry.h"
#include "ui/base/markup.h"
#include "ui/base/unicode.h"
#include "ui/tasks/hand_in.h"
#include "ui/words/parse.h"

/* The fields are in the order of their lines in the file. */
enum { TITLE, STUDENT, TASK, ALGORITHM, TREE, N, STEP, MOVES, SEED, FIELDS };

static const char *const fields[FIELDS] = {"title", "student", "task",  "algorithm", "tree",
                                           "n",     "step",    "moves", "seed"};

typedef struct {
    char *rest;
    const char *line; /* trimmed, without a mail's quoting; NULL at the end */
    int number;
    bool has_heading;
    bool has_traces_of_work, has_title; /* seen while looking for the heading */
    const char *student;                /* likewise, or NULL */
    int format;
} Lines;

/* Moves to the next line that is not blank, and returns it, or NULL at the end. */
static const char *advance(Lines *lines) {
    lines->line = NULL;
    while (!lines->line && *lines->rest) {
        char *line = lines->rest;
        char *end = line + strcspn(line, "\n");
        lines->rest = *end == '\n' ? end + 1 : end;
        lines->number++;
        line += strspn(line, "> ");
        while (end > line && end[-1] == ' ') {
            end--;
        }
        *end = '\0';
        lines->line = end > line ? line : NULL;
    }
    return lines->line;
}

/* Returns what follows HAND_IN_HEADING, or NULL. An editor may have made a dash of its hyphen. */
static const char *after_heading(const char *line) {
    static const char before_hyphen[] = "partree hand";
    const char *after_hyphen = &HAND_IN_HEADING[strlen(before_hyphen) + 1];
    if (!text_starts_in_any_case(line, before_hyphen) || !line[strlen(before_hyphen)]) {
        return NULL;
    }
    const char *rest = line + strlen(before_hyphen);
    const uint32_t hyphen = unicode_next(&rest);
    if (!unicode_is_dash(hyphen) || !text_starts_in_any_case(rest, after_hyphen)) {
        return NULL;
    }
    return rest + strlen(after_hyphen);
}

/* Returns the field's value, or NULL if the line does not hold that field. */
static const char *value_of(const char *line, int field) {
    if (!line || !text_starts_in_any_case(line, fields[field])) {
        return NULL;
    }
    line += strlen(fields[field]);
    line += strspn(line, " ");
    return *line == ':' ? line + 1 + strspn(line + 1, " ") : NULL;
}

/* Whether the line is one that a hand-in has, and a note or an essay hardly would. */
static bool is_a_trace_of_work(const char *line) {
    const char *after_number = line + strspn(line, "0123456789");
    return value_of(line, ALGORITHM) || value_of(line, MOVES) || strcmp(line, "end") == 0 ||
           (after_number > line && (text_starts_in_any_case(after_number, ". push ") ||
                                    strcmp(after_number, ". pop") == 0));
}

static bool read_heading(Lines *lines, HandIn *hand_in, Text *error) {
    while (advance(lines) && !after_heading(lines->line)) {
        hand_in->has_other_text = true;
        lines->has_traces_of_work = lines->has_traces_of_work || is_a_trace_of_work(lines->line);
        lines->has_title = lines->has_title || value_of(lines->line, TITLE);
        lines->student = lines->student ? lines->student : value_of(lines->line, STUDENT);
    }
    if (!lines->line) {
        lines->number = 1;
        if (!lines->has_traces_of_work) {
            return text_fail(error,
                             "this is not a hand-in, which starts with '" HAND_IN_HEADING " %d'",
                             HAND_IN_UNTITLED_FORMAT);
        }
        /* The marker must know whose work goes unmarked. */
        hand_in->student = text_printable(lines->student ? lines->student : "");
        return text_fail(
            error, "this looks like a hand-in, but lacks its first line, '" HAND_IN_HEADING " %d'",
            lines->has_title ? HAND_IN_TITLED_FORMAT : HAND_IN_UNTITLED_FORMAT);
    }
    lines->has_heading = true;
    return parse_int(after_heading(lines->line), "the format", 1, INT16_MAX, &lines->format,
                     error) &&
           (lines->format <= HAND_IN_TITLED_FORMAT ||
            text_fail(error, "format %d needs a later release of partree", lines->format));
}

static bool read_field(int field, const char *value, HandIn *hand_in, Exercise *exercise,
                       Text *error) {
    switch (field) {
    case TITLE:
        hand_in->title = text_printable(value);
        return true;
    case STUDENT:
        hand_in->student = text_printable(value);
        return true;
    case TASK:
        return task_read(value, "the task", &exercise->task, error);
    case ALGORITHM:
        return parse_int(value, "the algorithm", 1, ALGORITHM_COUNT, &exercise->algorithm, error) &&
               (task_takes(exercise->task, exercise->algorithm) ||
                text_fail(error, "%s is no task for Algorithm %d", task_name(exercise->task),
                          exercise->algorithm));
    case TREE:
        return parse_tree(value, "the tree", &exercise->tree, error);
    case N:
        return parse_int(value, "n", 1, EXERCISE_MAX_N, &exercise->n, error);
    case STEP:
        return parse_number(
            value, "the step", 0,
            program_predict(program_get(exercise->algorithm), COUNT_STEPS, exercise->n),
            &exercise->start, error);
    case MOVES:
        return parse_int(value, "the number of moves", 1, INT32_MAX, &exercise->moves, error) &&
               (exercise_moves_left(exercise, exercise->moves) == exercise->moves ||
                text_fail(error, "the run ends before %d moves are made", exercise->moves));
    default:
        hand_in->drawn = true;
        return parse_number(value, "the seed", 0, UINT64_MAX, &hand_in->seed, error);
    }
}

/* A mail client breaks a long line at a blank, and only the title and the name can be long. */
static void join_broken_line(Lines *lines, int field, Text *value) {
    enum { NARROWEST_MAIL = 60, MOST_BREAKS = 3 };
    const int next_field = field + 1;
    const size_t so_far = strlen(fields[field]) + strlen(": ") + value->length;
    if (!lines->line || so_far + 1 + strcspn(lines->line, " ") <= NARROWEST_MAIL) {
        return;
    }
    for (int breaks = 0; breaks < MOST_BREAKS && lines->line && !value_of(lines->line, next_field);
         breaks++) {
        *value =
            text_printable(text_trimmed(text_of("%s %s", value->chars, lines->line).chars).chars);
        advance(lines);
    }
}

static bool read_fields(Lines *lines, HandIn *hand_in, Exercise *exercise, Text *error) {
    advance(lines);
    const int first = lines->format == HAND_IN_TITLED_FORMAT ? TITLE : STUDENT;
    for (int field = first; field < FIELDS; field++) {
        const char *value = value_of(lines->line, field);
        if (!value) {
            return field == SEED ||
                   text_fail(error, "the line '%s:' should be here", fields[field]);
        }
        if (!read_field(field, value, hand_in, exercise, error)) {
            return false;
        }
        advance(lines);
        if (field == TITLE || field == STUDENT) {
            join_broken_line(lines, field, field == TITLE ? &hand_in->title : &hand_in->student);
        }
    }
    return true;
}

/*
 * A file may give a pointer's value without its name, so a move that cannot be read is tried again
 * with the name in front.
 */
static bool replay_move(Attempt *attempt, const char *move) {
    const Line *line = machine_line(&attempt->question.after);
    Text cause;
    if (attempt_move(attempt, move, &cause)) {
        return true;
    }
    const bool sets_a_pointer = attempt->exercise.task == TASK_ARRAY && !line_sets_cell(line);
    return sets_a_pointer &&
           attempt_move(attempt, text_of("%s %s", line->target, move).chars, &cause);
}

static bool read_move(const char *line, HandIn *hand_in, Attempt *attempt, Text *error) {
    const Text number = text_of("%d", attempt->made + 1);
    if (attempt_is_over(attempt)) {
        return text_fail(error, "all %d moves have been made, so 'end' should be here",
                         attempt->made);
    }
    if (!text_starts_in_any_case(line, number.chars) ||
        (line[number.length] != '.' && line[number.length] != ')')) {
        return text_fail(error, "move %s or 'end' should be here, not '%s'", number.chars,
                         text_printable(line).chars);
    }
    if (!replay_move(attempt, line + number.length + 1)) {
        return text_fail(error, "move %s cannot be read: '%s'", number.chars,
                         text_printable(line).chars);
    }
    hand_in_add(hand_in, attempt);
    return true;
}

static bool starts_like_a_move(const char *line) {
    const size_t digits = strspn(line, "0123456789");
    return digits > 0 && text_starts_with(line + digits, ". ");
}

static bool starts_a_signature(const char *line) {
    return text_starts_with(line, "__") || text_starts_in_any_case(line, "sent from") ||
           unicode_is_dash(unicode_next(&line));
}

/* Any words may follow the end, but not more work, which would go unmarked. */
static bool read_sign_off(Lines *lines, HandIn *hand_in, Text *error) {
    if (lines->line && starts_like_a_move(lines->line)) {
        return text_fail(error, "a move stands after 'end': '%s'",
                         text_printable(lines->line).chars);
    }
    for (; lines->line && !starts_a_signature(lines->line); advance(lines)) {
        if (after_heading(lines->line)) {
            return text_fail(error, "a second hand-in starts here; give each a file of its own");
        }
    }
    for (; lines->line; advance(lines)) {
        hand_in->has_more_work = hand_in->has_more_work || after_heading(lines->line);
    }
    return true;
}

static bool read_lines(Lines *lines, HandIn *hand_in, Attempt *attempt, Text *error) {
    if (!read_heading(lines, hand_in, error) ||
        !read_fields(lines, hand_in, &hand_in->exercise, error)) {
        return false;
    }
    attempt_start(attempt, &hand_in->exercise);
    for (; lines->line && strcasecmp(lines->line, "end") != 0; advance(lines)) {
        if (!read_move(lines->line, hand_in, attempt, error)) {
            return false;
        }
    }
    if (!lines->line) {
        return text_fail(error, "it has been cut short: there is no line 'end'");
    }
    advance(lines);
    if (lines->line) {
        hand_in->has_other_text = true;
    }
    return read_sign_off(lines, hand_in, error);
}

static bool starts_with(const unsigned char *bytes, size_t size, const char *mark) {
    return size >= strlen(mark) && memcmp(bytes, mark, strlen(mark)) == 0;
}

/* Says why a file such as a PDF or a zip cannot be marked, and what to do. Other files get "". */
static Text wrapping_of(const unsigned char *bytes, size_t size, const char *name) {
    static const char ask[] = "or ask for the file that partree saved";
    const char *ending = strrchr(name, '.');
    const bool is_old_word_file = starts_with(bytes, size, "\xD0\xCF\x11\xE0");
    const bool zipped = starts_with(bytes, size, "PK\3\4");
    const bool named_as_document =
        ending && (strcasecmp(ending, ".docx") == 0 || strcasecmp(ending, ".odt") == 0 ||
                   strcasecmp(ending, ".pages") == 0);
    if (starts_with(bytes, size, "{\\rtf")) {
        return text_of("it is rich text (RTF); open it and save it as plain text, %s", ask);
    }
    if (is_old_word_file || (zipped && named_as_document)) {
        return text_of("it is a Word document, or the like; open it and save it as plain text, %s",
                       ask);
    }
    if (starts_with(bytes, size, "%PDF")) {
        return text_of("it is a PDF; copy its words into a plain text file, %s", ask);
    }
    return zipped ? text_of("it is a zip file; unpack it, and mark the folder") : (Text){0};
}

/* Text counts as a web page if it starts with a tag, or has one on the heading's line. */
static bool is_a_page(const char *text) {
    if (text[strspn(text, " \n")] == '<') {
        return true;
    }
    const char *line = strstr(text, "partree hand");
    if (!line) {
        return false;
    }
    while (line > text && line[-1] != '\n') {
        line--;
    }
    return line[strcspn(line, "<\n")] == '<';
}

HandInResult hand_in_read(HandIn *hand_in, Attempt *attempt, const unsigned char *bytes,
                          size_t size, const char *name, Text *error) {
    const Text wrapping = wrapping_of(bytes, size, name);
    if (wrapping.length > 0) {
        *error = text_of("%s: %s", name, wrapping.chars);
        return HAND_IN_DAMAGED;
    }
    if (size > HAND_IN_MOST_BYTES) {
        *error = text_of("%s: it is larger than 4 MB (%d bytes), the limit for a hand-in", name,
                         HAND_IN_MOST_BYTES);
        return HAND_IN_ABSENT;
    }
    const Decoded decoded = encoding_decode(bytes, size);
    char *text = decoded.text;
    if (text && is_a_page(text)) {
        char *page = text;
        text = markup_plain_text(page);
        hand_in->has_other_text = true;
        free(page);
    }
    Lines lines = {.rest = text};
    Text cause = text_of("it is not plain text");
    const bool read = text && read_lines(&lines, hand_in, attempt, &cause);
    free(text);
    if (decoded.wrong && (lines.has_heading || lines.has_traces_of_work)) {
        hand_in->wrong_encoding = decoded.wrong;
        *error = text_of("%s:%d: %s", name, decoded.wrong_line, decoded.wrong->cause);
        return HAND_IN_DAMAGED;
    }
    if (read) {
        return HAND_IN_READ;
    }
    *error = text_of("%s:%d: %s", name, larger(lines.number, 1), cause.chars);
    if (lines.has_heading) {
        return HAND_IN_DAMAGED;
    }
    return lines.has_traces_of_work ? HAND_IN_HEADLESS : HAND_IN_ABSENT;
}
