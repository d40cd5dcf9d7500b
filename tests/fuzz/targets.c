#include <stdlib.h>
#include <string.h>

#include "src/args/position.h"
#include "src/lesson/position_line.h"
#include "src/lesson/read.h"
#include "tests/fuzz/fuzz.h"
#include "ui/app/screen.h"
#include "ui/base/memory.h"
#include "ui/base/unicode.h"
#include "ui/state/slideshow.h"
#include "ui/words/notation.h"
#include "ui/words/parse.h"

#define REQUIRE(promise) require(promise, #promise)

static void require(bool kept, const char *promise) {
    if (!kept) {
        fprintf(stderr, "broken: %s\n", promise);
        abort();
    }
}

static char *as_string(const uint8_t *data, size_t size) {
    return memcpy(memory_zeroed(size + 1), data, size);
}

static bool is_printable(const char *text, bool with_line_breaks) {
    while (*text) {
        const char *start = text;
        const uint32_t glyph = unicode_next(&text);
        if ((glyph == UNICODE_INVALID && text - start == 1) ||
            (unicode_is_control(glyph) && !(with_line_breaks && glyph == '\n'))) {
            return false;
        }
    }
    return true;
}

static void require_message(const Text *error) {
    REQUIRE(error->length > 0 && is_printable(error->chars, false));
}

static void require_round_trip(const Position *position) {
    const Text command = position_command(position);
    Position again;
    Text error;
    REQUIRE(position_line_parse(position_line_arguments(command.chars), &again, &error));
    REQUIRE(strcmp(position_command(&again).chars, command.chars) == 0);
}

/* Each line of the input is one word of the command line. */
void fuzz_arguments(const uint8_t *data, size_t size) {
    enum { MOST_WORDS = 32 };
    char *text = as_string(data, size);
    char *words[MOST_WORDS];
    int count = 0;
    for (char *word = text; word && count < MOST_WORDS;) {
        words[count++] = word;
        word = strchr(word, '\n');
        if (word) {
            *word++ = '\0';
        }
    }
    Arguments arguments;
    Position position;
    Text error = {0};
    if (arguments_parse(&arguments, count, words, &error) &&
        position_from_arguments(&position, &arguments, &error)) {
        require_round_trip(&position);
    } else {
        require_message(&error);
    }
    free(text);
}

void fuzz_composition(const uint8_t *data, size_t size) {
    char *text = as_string(data, size);
    Composition parts;
    Composition again;
    Text error = {0};
    if (parse_parts(text, &parts, &error)) {
        const int n = composition_sum(&parts);
        REQUIRE(n >= 1 && n <= TREE_MAX_N);
        composition_at_rank(&again, n, composition_rank(&parts));
        REQUIRE(composition_equal(&parts, &again));
        REQUIRE(parse_composition(notation_parts(&parts, 1, 200).chars, n, &again, &error));
        REQUIRE(composition_equal(&parts, &again));
    } else {
        require_message(&error);
    }
    Label label;
    bool yes = false;
    if (!parse_label(text, &label, &error) || !parse_yes_or_no(text, &yes, &error)) {
        require_message(&error);
    }
    parse_run_together(text, 6, &again);
    free(text);
}

/* A hand-in that was read must get the same marks after it is written and read again. */
void fuzz_hand_in(const uint8_t *data, size_t size) {
    HandIn first = {0};
    HandIn second = {0};
    Attempt attempts[2];
    Text error = {0};
    if (hand_in_read(&first, &attempts[0], data, size, "file", &error) == HAND_IN_READ) {
        Buffer text;
        REQUIRE(is_printable(first.student.chars, false));
        REQUIRE(attempts[0].right <= attempts[0].made &&
                attempts[0].made <= attempts[0].exercise.moves);
        hand_in_write(&first, buffer_open(&text));
        buffer_close(&text);
        REQUIRE(hand_in_read(&second, &attempts[1], (const unsigned char *)text.bytes, text.size,
                             "again", &error) == HAND_IN_READ);
        REQUIRE(attempts[0].right == attempts[1].right &&
                attempts[0].first_mistake == attempts[1].first_mistake);
        free(text.bytes);
    } else {
        require_message(&error);
    }
    hand_in_free(&first);
    hand_in_free(&second);
}

static void show_first_slide(const Lesson *lesson) {
    Viewer viewer;
    Frame frame = {.width = 60, .height = 18};
    viewer_init(&viewer, &lesson->slides[0].position, false);
    slideshow_start(&viewer, lesson, 0);
    screen_draw(&frame, &viewer);
    for (int i = 0; i < frame.width * frame.height; i++) {
        REQUIRE(frame.canvas.cells[i].glyph == 0 ||
                !unicode_is_control(frame.canvas.cells[i].glyph));
    }
    frame_free(&frame);
    viewer_free(&viewer);
}

void fuzz_lesson(const uint8_t *data, size_t size) {
    char *complaints = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&complaints, &length);
    Lesson lesson;
    Report report = {"lesson", .out = stream};
    const bool parsed =
        lesson_read(&lesson, data, size, size % 2 ? ALPHABET_ASCII : ALPHABET_UNICODE, &report);
    fclose(stream);
    REQUIRE((parsed || length > 0) && parsed == (report.mistakes == 0) &&
            is_printable(complaints, true));
    for (int i = 0; parsed && i < lesson.count; i++) {
        REQUIRE(is_printable(passage_text(&lesson.slides[i].title), false));
        REQUIRE(is_printable(passage_text(&lesson.slides[i].caption), true));
        REQUIRE(is_printable(lesson.slides[i].caption.markdown, true));
    }
    if (parsed) {
        require_round_trip(&lesson.slides[0].position);
        show_first_slide(&lesson);
    }
    lesson_free(&lesson);
    free(complaints);
}
