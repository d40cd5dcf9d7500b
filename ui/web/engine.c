#include "ui/web/engine.h"

#include <stdlib.h>
#include <string.h>

#include "src/args/homework.h"
#include "ui/app/control.h"
#include "ui/app/keys.h"
#include "ui/app/screen.h"
#include "ui/base/unicode.h"
#include "ui/export/formats.h"
#include "ui/export/saved_screen.h"
#include "ui/state/slideshow.h"
#include "ui/web/host.h"
#include "ui/words/parse.h"

static Viewer viewer;
static Frame frame;
static Output output;
static Text complaint;
static Buffer description;
static uint64_t seed;

static bool download(const Viewer *saved, const char *typed, Text *message) {
    /* No system opens a download that has no extension. */
    const Text name = text_unquoted(format_name_like(typed, ".txt").chars);
    SavedScreen screen;
    const bool made = saved_screen_make(&screen, saved, name.chars, message);
    if (made) {
        browser_download(name.chars, screen.file.bytes);
        *message = text_of("If %s does not download, its text is under More…",
                           text_printable(name.chars).chars);
    }
    free(screen.file.bytes);
    return made;
}

static Host page = {.selects_text = "Drag", .save = download};

static const Lesson *lesson_of_page(void) {
    return viewer.ascii ? &embedded()->lesson_in_ascii : &embedded()->lesson;
}

/* Starting the viewer afresh clears its host and its lesson, so every start is followed by this. */
static void attach_to_page(void) {
    viewer.host = &page;
    slideshow_offer(&viewer, lesson_of_page());
}

char *engine_alloc(int size) {
    return memory_zeroed((size_t)size + 1);
}

bool engine_load(char *strings, uint32_t fresh_seed) {
    static Address address;
    seed = fresh_seed;
    embedded_read(strings);
    address_read(&address, "", &complaint);
    viewer_init(&viewer, &address.position, false);
    attach_to_page();
    return embedded()->is_homework;
}

static bool open_at(Address *address, Text *error) {
    const bool ascii = arguments_has(&address->arguments, OPT_ASCII);
    Position *position = &address->position;
    int slide = 1;
    if (address->slide &&
        !parse_int(address->slide, "--slide", 1, embedded()->lesson.count, &slide, error)) {
        return false;
    }
    if (address->is_practice) {
        HandIn hand_in = {0};
        Attempt attempt;
        if (!homework_from_arguments(&hand_in, &address->arguments, seed, error)) {
            return false;
        }
        homework_begin(&hand_in, &attempt);
        viewer_free(&viewer);
        homework_open(&viewer, &hand_in, &attempt, false, ascii);
    } else {
        if (!position->view.draw.seeded) {
            position->view.draw.seed = seed;
        }
        viewer_free(&viewer);
        viewer_init(&viewer, position, ascii);
    }
    if (address->is_lesson) {
        slideshow_start(&viewer, lesson_of_page(), slide - 1);
    } else if (address->slide) {
        slideshow_start_exploring(&viewer, lesson_of_page(), slide - 1);
    }
    return true;
}

bool engine_open(char *typed) {
    static Address address;
    Text error;
    Text ignored;
    const bool opened = address_read(&address, *typed ? typed : embedded()->address, &error) &&
                        open_at(&address, &error);
    if (!opened) {
        address_read(&address, embedded()->address, &ignored);
        open_at(&address, &ignored);
        viewer_notify(&viewer, ROLE_ERROR, text_of("In the address: %s", error.chars));
    }
    attach_to_page();
    free(typed);
    return opened;
}

static bool open_if(bool filled, HandIn *hand_in, const Attempt *attempt) {
    if (filled) {
        viewer_free(&viewer);
        coursework_open(&viewer, hand_in, attempt);
        attach_to_page();
    } else {
        hand_in_free(hand_in);
    }
    return filled;
}

bool engine_student(char *name) {
    HandIn hand_in = {0};
    Attempt attempt;
    const bool begun = coursework_begin(&hand_in, &attempt, name, &complaint);
    free(name);
    return open_if(begun, &hand_in, &attempt);
}

bool engine_resume(char *text) {
    HandIn hand_in = {0};
    Attempt attempt;
    const bool read = coursework_read(&hand_in, &attempt, text, strlen(text), "", &complaint);
    free(text);
    return open_if(read, &hand_in, &attempt);
}

static bool describe_if(bool filled, HandIn *hand_in) {
    if (filled) {
        free(description.bytes);
        coursework_describe(hand_in, buffer_open(&description));
        buffer_close(&description);
    }
    hand_in_free(hand_in);
    return filled;
}

bool engine_describe_new(char *name) {
    HandIn hand_in = {0};
    Attempt attempt;
    const bool begun = coursework_begin(&hand_in, &attempt, name, &complaint);
    free(name);
    return describe_if(begun, &hand_in);
}

bool engine_describe(char *bytes, int size, char *source, char *name) {
    HandIn hand_in = {0};
    Attempt attempt;
    const bool read = coursework_read(&hand_in, &attempt, bytes, (size_t)size, source, &complaint);
    if (hand_in.student.length == 0) {
        hand_in.student = text_trimmed(text_printable(name).chars);
    }
    free(bytes);
    free(source);
    free(name);
    return describe_if(read, &hand_in);
}

void engine_resize(int width, int height, bool by_touch) {
    frame.width = width;
    frame.height = height;
    page.by_touch = by_touch;
}

/* Tab picks each node once, and is then the browser's again, so that the focus is never trapped. */
static bool pick_by_tab(Key key) {
    static uint64_t first_picked;
    const bool was_picking = viewer.picking;
    if (viewer.prompt.kind || viewer.view.mode->asks ||
        (key.code == PRESS_SHIFT_TAB && !was_picking)) {
        return false;
    }
    control_key(&viewer, &frame, key);
    if (!was_picking || key.code == PRESS_SHIFT_TAB) {
        first_picked = viewer.picked;
    } else if (viewer.picked == first_picked) {
        viewer_moved(&viewer);
    }
    return viewer.picking;
}

bool engine_key(char *name, bool by_button, double time) {
    const Key key = {.code = controls_code(name), .by_button = by_button, .time = (int64_t)time};
    free(name);
    const bool is_tab = !by_button && keys_request(key).action == DO_PICK;
    if (is_tab && !controls_offer_tab(&frame, &viewer)) {
        return pick_by_tab(key);
    }
    /* Shift-Tab leads out of a screen that keeps Tab, and a wheel with nothing to pan scrolls. */
    if (key.code == PRESS_NOTHING || (is_tab && key.code == PRESS_SHIFT_TAB) ||
        (key_is_wheel(key) && !control_wheel_has_work(&viewer, &frame))) {
        return false;
    }
    control_key(&viewer, &frame, key);
    return true;
}

void engine_click(int x, int y, bool by_finger, double time) {
    control_key(&viewer, &frame,
                (Key){PRESS_CLICK, .by_finger = by_finger, .at = {x, y}, .time = (int64_t)time});
}

void engine_type(char *text) {
    control_key(&viewer, &frame, (Key){.code = PRESS_ERASE_LINE});
    for (const char *at = text; *at;) {
        const uint32_t glyph = unicode_next(&at);
        control_key(&viewer, &frame,
                    (Key){unicode_is_control(glyph) ? ' ' : glyph, .pasted = true});
    }
    free(text);
}

bool engine_prompts(void) {
    return viewer.prompt.kind != NULL;
}

int engine_beat(void) {
    return viewer.playing ? viewer_step_milliseconds(&viewer) : 0;
}

void engine_tick(void) {
    control_tick(&viewer);
}

const uint32_t *engine_draw(void) {
    screen_draw(&frame, &viewer);
    output_take(&output, &frame.canvas);
    return output.cells;
}

static void write_text(EngineText which, FILE *out) {
    const Card *card = &frame.scenes[0].card;
    switch (which) {
    case TEXT_NARRATION:
        output_write_narration(&frame, &viewer, out);
        break;
    case TEXT_ATTENTION:
        output_write_attention(&frame, &viewer, out);
        break;
    case TEXT_QUESTION:
        output_write_question(&frame, &viewer, out);
        break;
    case TEXT_TYPED:
        if (card->typed && !viewer.prompt.kind) {
            fputs(card->typed->chars, out);
        } else {
            fputs(viewer.prompt.typed.chars, out);
        }
        break;
    case TEXT_EXAMPLE:
        output_write_example(&frame, &viewer, out);
        break;
    case TEXT_KEYPAD:
        controls_write_keypad(&frame, &viewer, out);
        break;
    case TEXT_ARROWS:
        controls_write_arrows(&frame, &viewer, out);
        break;
    case TEXT_OFFERED:
        controls_write_offered(&frame, &viewer, out);
        break;
    case TEXT_ALL_KEYS:
        controls_write_all(out);
        break;
    case TEXT_ADDRESS:
        fputs(address_of(&viewer).chars, out);
        break;
    case TEXT_KEY_STARTS:
        coursework_write_key_starts(out);
        break;
    case TEXT_DESCRIPTION:
        fputs(description.bytes, out);
        break;
    case TEXT_HAND_IN:
        hand_in_write(coursework_hand_in(), out);
        break;
    case TEXT_FILE_NAME:
        fputs(coursework_file_name().chars, out);
        break;
    default:
        fputs(complaint.chars, out);
    }
}

const char *engine_text(EngineText which) {
    static Buffer text;
    if (which == TEXT_SCREEN) {
        return output.text;
    }
    free(text.bytes);
    write_text(which, buffer_open(&text));
    buffer_close(&text);
    return text.bytes;
}
