#include "src/lesson/read.h"

#include <stdlib.h>
#include <string.h>

#include "src/args/position.h"
#include "src/lesson/position_line.h"
#include "ui/base/encoding.h"
#include "ui/base/geometry.h"
#include "ui/base/memory.h"
#include "ui/export/handout.h"

/* No Western language has five accented letters in a row, and most other scripts soon do. */
enum { LONGEST_WESTERN_RUN = 4 };

typedef struct {
    Lesson *lesson;
    const char *name;
    FILE *complaints;
    int mistakes;
    int line;
    Position position;
    int position_line; /* in this slide, or 0 */
    Text arguments;    /* of the position, until a caption follows it */
    bool in_code, after_break, is_handout;
    char *caption; /* as long as the whole file, so it never fills */
    size_t caption_length;
} Parser;

static void complain(Parser *parser, Text message) {
    parser->mistakes++;
    fprintf(parser->complaints, "partree: %s%s: %s\n", parser->name,
            parser->line ? text_of(":%d", parser->line).chars : "", message.chars);
}

static char *copy_of(const char *text, size_t length) {
    return memcpy(memory_zeroed(length + 1), text, length);
}

static void finish_slide(Parser *parser) {
    Lesson *lesson = parser->lesson;
    char *caption = copy_of(parser->caption, parser->caption_length);
    if (lesson->count == 0) {
        lesson->preface = caption;
    } else {
        lesson->slides[lesson->count - 1].caption = caption;
        lesson->slides[lesson->count - 1].position = parser->position;
    }
    parser->caption_length = 0;
    parser->position_line = 0;
    parser->arguments = (Text){0};
}

static char *heading_text(const char *line) {
    line += strspn(line, "#");
    line += strspn(line, " ");
    size_t length = strlen(line);
    while (length > 0 && line[length - 1] == '#') {
        length--;
    }
    /* Closing marks stand after a space; in "C#" the mark is part of the word. */
    return copy_of(line, length > 0 && line[length - 1] == ' ' ? length - 1 : strlen(line));
}

static void start_slide(Parser *parser, const char *line) {
    Lesson *lesson = parser->lesson;
    finish_slide(parser);
    lesson->slides =
        memory_reserve(lesson->slides, &lesson->capacity, lesson->count + 1, sizeof(Slide));
    lesson->slides[lesson->count++] = (Slide){.title = heading_text(line)};
}

static Text without_comment(const char *arguments) {
    return text_of("%.*s", (int)strcspn(arguments, "#"), arguments);
}

static void set_position(Parser *parser, const char *arguments) {
    Text error;
    Position position;
    if (!position_line_parse(arguments, &position, &error)) {
        complain(parser, error);
        return;
    }
    if (parser->position_line > 0) {
        complain(parser, text_of("this slide already has a position, on line %d; start a new slide "
                                 "with ## or remove one",
                                 parser->position_line));
    }
    parser->position = position;
    parser->position_line = parser->line;
    parser->arguments = without_comment(arguments);
}

/* Options under a position belong to it if they make sense there, or if a backslash says so. */
static bool continue_position(Parser *parser, const char *line) {
    const Text *before = &parser->arguments;
    const Text joined = text_of("%s %s", before->chars, line);
    if (before->length == 0 || joined.length != before->length + 1 + strlen(line) ||
        !position_line_starts_with_option(line)) {
        return false;
    }
    Position position;
    Text error;
    if (position_line_parse(joined.chars, &position, &error)) {
        parser->position = position;
        parser->arguments = without_comment(joined.chars);
        return true;
    }
    if (before->chars[before->length - 1] == '\\') {
        complain(parser, error);
    }
    return false;
}

/* A caption is wrapped to the screen, so its lines run together, but for lists, tables and code. */
static void add_caption(Parser *parser, const char *line) {
    const bool stands_alone = parser->in_code || *line == '|';
    if (parser->caption_length > 0) {
        const bool breaks = stands_alone || parser->after_break || position_line_bullet(line) > 0;
        parser->caption[parser->caption_length++] = breaks ? '\n' : ' ';
    }
    memcpy(parser->caption + parser->caption_length, line, strlen(line));
    parser->caption_length += strlen(line);
    parser->after_break = stands_alone;
    parser->arguments.length = 0;
}

/* Trims the line, and makes each run of spaces one. */
static void squeeze_spaces(char *line) {
    char *to = line;
    for (const char *from = line + strspn(line, " "); *from; from++) {
        if (*from != ' ' || (from[1] != ' ' && from[1] != '\0')) {
            *to++ = *from;
        }
    }
    *to = '\0';
}

static bool is_fence(const char *line) {
    return (strspn(line, "`") >= 3 || strspn(line, "~") >= 3) &&
           !strchr(line + strspn(line, "`"), '`');
}

static bool is_handout_footnote(const Parser *parser, const char *line) {
    static const char start[] = HANDOUT_FOOTNOTE "partree ";
    return parser->after_break && parser->position_line == 0 &&
           strncmp(line, start, strlen(start)) == 0;
}

static void read_caption(Parser *parser, const char *line) {
    if (position_line_is_misspelt(line)) {
        complain(parser,
                 text_of("this looks like a position; start it with 'partree' and a space"));
    } else if (!parser->is_handout && is_handout_footnote(parser, line)) {
        parser->is_handout = true;
        complain(parser, text_of("this is a handout; 'partree lesson --source' prints a lesson"));
    } else if (!continue_position(parser, line)) {
        add_caption(parser, line);
    }
}

/* `rest` is the text after the line, or NULL. */
static void read_line(Parser *parser, char *line, const char *rest) {
    squeeze_spaces(line);
    const size_t level = parser->in_code ? 0 : strspn(line, "#");
    const char *arguments = position_line_arguments(line);
    if (is_fence(line)) {
        /* A fence around the whole lesson, or one that is never closed, hides no slide. */
        parser->in_code = !parser->in_code && parser->lesson->count > 0 && rest &&
                          strstr(rest, *line == '`' ? "```" : "~~~");
    } else if (level == 2) {
        start_slide(parser, line);
    } else if (level == 1 && !parser->lesson->title && parser->lesson->count == 0) {
        parser->lesson->title = heading_text(line);
    } else if (arguments) {
        set_position(parser, arguments);
    } else if (*line) {
        read_caption(parser, line[level] == ' ' ? line + level + 1 : line);
    }
}

/* A teacher's notes are not for the projector. The line breaks stay, for the line numbers. */
static void blank_out_comments(char *text) {
    for (char *end = NULL; (text = strstr(text, "<!--")) && (end = strstr(text, "-->"));) {
        for (; text < end + strlen("-->"); text++) {
            *text = *text == '\n' ? '\n' : ' ';
        }
    }
}

static int count_slides(const char *text) {
    int slides = 0;
    for (; *text; text += strcspn(text, "\n")) {
        text += strspn(text, "\n ");
        slides += strspn(text, "#") == 2;
    }
    return slides;
}

static void read_text(Parser *parser, char *text) {
    blank_out_comments(text);
    const int slides = count_slides(text);
    if (slides > LESSON_MOST_SLIDES) {
        complain(parser,
                 text_of("it has %d slides, and a lesson may have %d", slides, LESSON_MOST_SLIDES));
        return;
    }
    if (slides == 0) {
        complain(parser, text_of("it has no slides; start each with a line like '## Title'"));
    }
    parser->caption = memory_zeroed(strlen(text) + 1);
    for (char *line = text; line;) {
        char *end = strchr(line, '\n');
        if (end) {
            *end++ = '\0';
        }
        parser->line++;
        read_line(parser, line, end);
        line = end;
    }
    finish_slide(parser);
    free(parser->caption);
}

static bool is_document(const unsigned char *bytes, size_t size) {
    static const char *const signatures[] = {"PK\3\4", "{\\rtf", "%PDF"};
    for (int i = 0; i < LENGTH(signatures); i++) {
        if (size >= strlen(signatures[i]) &&
            memcmp(bytes, signatures[i], strlen(signatures[i])) == 0) {
            return true;
        }
    }
    return false;
}

bool lesson_read(Lesson *lesson, const unsigned char *bytes, size_t size, const char *name,
                 FILE *complaints) {
    Parser parser = {lesson, name, complaints, .position = position_default()};
    *lesson = (Lesson){0};
    if (size > LESSON_MOST_BYTES) {
        complain(&parser, text_of("it is larger than 1 MB (%d bytes), the limit for a lesson",
                                  LESSON_MOST_BYTES));
        return false;
    }
    char *text = is_document(bytes, size) ? NULL : encoding_decode(bytes, size);
    parser.line = text ? encoding_foreign_line(bytes, size, LONGEST_WESTERN_RUN) : 0;
    if (!text) {
        complain(&parser, text_of("it is not plain text; save it as text or Markdown"));
    } else if (parser.line > 0) {
        complain(&parser,
                 text_of("this is neither UTF-8 nor Western text; save the file as UTF-8"));
    } else {
        read_text(&parser, text);
    }
    free(text);
    return parser.mistakes == 0;
}
