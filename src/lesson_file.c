#include "src/lesson_file.h"

#include <stdlib.h>
#include <string.h>

#include "src/decode.h"
#include "src/lesson_line.h"
#include "src/position_arguments.h"
#include "ui/geometry.h"
#include "ui/memory.h"

typedef struct {
    Lesson *lesson;
    const char *name;
    FILE *complaints;
    int mistakes;
    int line;
    Position position;
    int position_line; /* in this slide, or 0 */
    char *caption;     /* as long as the whole file, so it never fills */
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

static void set_position(Parser *parser, const char *arguments) {
    Text error;
    Position position;
    if (!lesson_line_parse(arguments, &position, &error)) {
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
}

static bool is_list_item(const char *line) {
    const size_t digits = strspn(line, "0123456789");
    const size_t mark = digits > 0 ? digits + (line[digits] == '.') : strspn(line, "-*");
    return mark == digits + 1 && line[mark] == ' ';
}

/* A caption is wrapped to the screen, so its lines run together; only a list keeps its breaks. */
static void add_caption(Parser *parser, const char *line) {
    if (parser->caption_length > 0) {
        parser->caption[parser->caption_length++] = is_list_item(line) ? '\n' : ' ';
    }
    memcpy(parser->caption + parser->caption_length, line, strlen(line));
    parser->caption_length += strlen(line);
}

/* Trims the line, and makes each run of spaces one. */
static void tidy(char *line) {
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

static void read_line(Parser *parser, char *line) {
    tidy(line);
    const size_t level = strspn(line, "#");
    const char *arguments = lesson_line_arguments(line);
    if (level == 2) {
        start_slide(parser, line);
    } else if (level == 1 && !parser->lesson->title && parser->lesson->count == 0) {
        parser->lesson->title = heading_text(line);
    } else if (arguments) {
        set_position(parser, arguments);
    } else if (*line && !is_fence(line)) {
        add_caption(parser, line[level] == ' ' ? line + level + 1 : line);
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
        read_line(parser, line);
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

bool lesson_parse(Lesson *lesson, const unsigned char *bytes, size_t size, const char *name,
                  FILE *complaints) {
    Parser parser = {lesson, name, complaints, .position = position_default()};
    *lesson = (Lesson){0};
    if (size > LESSON_MOST_BYTES) {
        complain(&parser, text_of("it is larger than 1 MB (%d bytes), the limit for a lesson",
                                  LESSON_MOST_BYTES));
        return false;
    }
    char *text = is_document(bytes, size) ? NULL : decode_text(bytes, size);
    parser.line = text ? decode_foreign_line(bytes, size) : 0;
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
