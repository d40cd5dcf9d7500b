#include "ui/web/host.h"

#include <string.h>

#include "ui/base/memory.h"

static Embedded loaded;

static const char *next(const char **strings) {
    const char *string = *strings;
    *strings += strlen(string) + 1;
    return string;
}

/* Its text, and then a digit for the look of each byte. */
static Passage next_passage(const char **strings) {
    Passage passage = {0};
    const char *text = next(strings);
    for (const char *look = next(strings); *look; look++) {
        caption_add(&passage.on_screen, text++, 1, (Look)(*look - '0'));
    }
    return passage;
}

static void next_slides(const char **strings, Lesson *lesson) {
    for (const char *command = next(strings); *command; command = next(strings)) {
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
    loaded.address = next(&strings);
    loaded.is_homework = text_starts_with(loaded.address, "practice");
    loaded.homework_title = next(&strings);
    loaded.widths = next(&strings);
    loaded.folds = next(&strings);
    next_slides(&strings, &loaded.lesson);
    next_slides(&strings, &loaded.lesson_in_ascii);
    if (loaded.lesson_in_ascii.count == 0) {
        loaded.lesson_in_ascii = loaded.lesson;
    }
}

const Embedded *embedded(void) {
    return &loaded;
}
