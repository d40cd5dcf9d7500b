#include "ui/web/host.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "src/args/homework.h"
#include "ui/base/memory.h"

static HandIn open_hand_in;

/* Returns the command line of this page's homework for the named student, or for nobody if `name`
 * is NULL. The result lasts until the next call. */
static const Arguments *arguments_for(const char *name) {
    static Address address;
    Text ignored;
    address_read(&address, embedded()->address, &ignored);
    address.arguments.values[OPT_STUDENT] = name;
    if (*embedded()->homework_title) {
        address.arguments.values[OPT_TITLE] = embedded()->homework_title;
    }
    return &address.arguments;
}

/* Returns this page's homework as it is set, for no student. */
static HandIn page_homework(void) {
    HandIn asked = {0};
    Text ignored;
    homework_from_arguments(&asked, arguments_for(NULL), 0, &ignored);
    return asked;
}

void coursework_write_key_starts(FILE *out) {
    const HandIn asked = page_homework();
    const Arguments *arguments = arguments_for(NULL);
    Text start = text_of("partree %s", homework_address(&asked, arguments).chars);
    if (asked.title.length > 0) {
        text_add(&start, " --title %" PRIx64, name_seed(asked.title.chars));
    }
    const bool ascii = arguments_has(arguments, OPT_ASCII);
    fprintf(out, "%s%s:\n%s%s:", start.chars, ascii ? " --ascii" : "", start.chars,
            ascii ? "" : " --ascii");
}

bool coursework_begin(HandIn *hand_in, Attempt *attempt, const char *name, Text *error) {
    if (text_trimmed(name).length == 0) {
        return text_fail(error, "Type your student number or name first.");
    }
    if (strlen(name) > LONGEST_NAME) {
        return text_fail(error, "That name is too long.");
    }
    if (!homework_from_arguments(hand_in, arguments_for(name), 0, error)) {
        return false;
    }
    homework_begin(hand_in, attempt);
    return true;
}

bool coursework_read(HandIn *hand_in, Attempt *attempt, const char *bytes, size_t size,
                     const char *source, Text *error) {
    if (hand_in_read(hand_in, attempt, (const unsigned char *)bytes, size,
                     text_printable(source).chars, error) == HAND_IN_READ) {
        return true;
    }
    Buffer remedy;
    encoding_write_remedy(hand_in->wrong_encoding, source, buffer_open(&remedy));
    buffer_close(&remedy);
    text_add(error, "\n%s", remedy.bytes);
    free(remedy.bytes);
    return false;
}

void coursework_describe(const HandIn *hand_in, FILE *out) {
    const char *name = hand_in->student.chars;
    const HandIn asked = page_homework();
    const Text misfit = homework_misfit(hand_in, &asked, arguments_for(NULL));
    fprintf(out, "%s\n%" PRIx64 "\n", name, name_seed(name));
    for (Likeness likeness = 0; likeness < LIKENESS_COUNT; likeness++) {
        fprintf(out, "%s%" PRIx64, likeness > 0 ? " " : "", name_likeness(name, likeness));
    }
    fprintf(out, "\n%d\n%d\n%s\n", hand_in->made, hand_in->exercise.moves, misfit.chars);
    hand_in_write(hand_in, out);
}

/* The script looks at the hand-in after every key, and itself says when it cannot store it. */
static bool leave_to_the_script(HandIn *hand_in) {
    (void)hand_in;
    return true;
}

void coursework_open(Viewer *viewer, const HandIn *hand_in, const Attempt *attempt) {
    hand_in_free(&open_hand_in);
    open_hand_in = *hand_in;
    open_hand_in.keep = leave_to_the_script;
    open_hand_in.last_step =
        text_of("To hand in, download your file and upload it to your course.");
    homework_open(viewer, &open_hand_in, attempt, true,
                  arguments_has(arguments_for(NULL), OPT_ASCII));
}

const HandIn *coursework_hand_in(void) {
    return &open_hand_in;
}

Text coursework_file_name(void) {
    const Text *title = &open_hand_in.title;
    Text name = text_of("partree-%s%s%s-%s.txt", title->chars, title->length > 0 ? "-" : "",
                        task_name(open_hand_in.exercise.task), open_hand_in.student.chars);
    for (char *at = name.chars; *at; at++) {
        if (strchr(" /\\:*?\"<>|", *at)) {
            *at = '-';
        }
    }
    return name;
}
