#include "ui/web/host.h"

#include <stdlib.h>
#include <string.h>

#include "ui/base/memory.h"

static Embedded loaded;

static const char *next_string(const char **strings) {
    const char *string = *strings;
    *strings += strlen(string) + 1;
    return string;
}

static int next_number(const char **numbers) {
    char *end = NULL;
    const int number = (int)strtol(*numbers, &end, 10);
    *numbers = end;
    return number;
}

/* A passage is three strings: its text, a digit for the look of each byte, and five numbers for
 * each cell of its tables. */
static Passage next_passage(const char **strings) {
    Passage passage = {0};
    const char *text = next_string(strings);
    const char *looks = next_string(strings);
    for (size_t i = 0; looks[i]; i++) {
        caption_add(&passage.on_screen, &text[i], 1, (Look)(looks[i] - '0'));
    }
    for (const char *numbers = next_string(strings); *numbers;) {
        TableCell cell;
        cell.start = next_number(&numbers);
        cell.end = next_number(&numbers);
        cell.row = next_number(&numbers);
        cell.column = next_number(&numbers);
        cell.alignment = (Alignment)next_number(&numbers);
        caption_add_cell(&passage.on_screen, cell);
    }
    return passage;
}

/* Reads slides until it meets an empty command. */
static void next_slides(const char **strings, Lesson *lesson) {
    for (const char *command = next_string(strings); *command; command = next_string(strings)) {
        Address address;
        Text ignored;
        lesson->slides =
            memory_reserve(lesson->slides, &lesson->capacity, lesson->count + 1, sizeof(Slide));
        Slide *slide = &lesson->slides[lesson->count++];
        address_read(&address, command, &ignored);
        slide->position = address.position;
        slide->section = next_passage(strings);
        slide->title = next_passage(strings);
        slide->caption = next_passage(strings);
    }
}

void embedded_read(const char *strings) {
    loaded.address = next_string(&strings);
    loaded.is_homework = text_starts_in_any_case(loaded.address, "practice");
    loaded.homework_title = next_string(&strings);
    const char *widths = next_string(&strings);
    const char *folds = next_string(&strings);
    tables_keep((CharacterTables){widths, folds});
    next_slides(&strings, &loaded.lesson);
    next_slides(&strings, &loaded.lesson_in_ascii);
    if (loaded.lesson_in_ascii.count == 0) {
        loaded.lesson_in_ascii = loaded.lesson;
    }
}

const Embedded *embedded(void) {
    return &loaded;
}
