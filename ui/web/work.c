#include "ui/web/work.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "src/args/homework.h"
#include "ui/base/memory.h"
#include "ui/web/address.h"
#include "ui/web/browser.h"
#include "ui/web/contents.h"

static HandIn work;

Text work_key_start(void) {
    return text_of("partree %s:", contents()->address);
}

static Text key_of(const HandIn *hand_in) {
    return text_of("%s%" PRIx64, work_key_start().chars,
                   exercise_seed_of_name(hand_in->student.chars));
}

static bool keep(HandIn *hand_in) {
    Buffer text;
    hand_in_write(hand_in, buffer_open(&text));
    buffer_close(&text);
    browser_store(key_of(hand_in).chars, text.bytes);
    free(text.bytes);
    return true;
}

/* What cannot be read is put aside, and never written over. */
static void take_up_stored(HandIn *hand_in, Attempt *attempt) {
    const Text key = key_of(hand_in);
    char *stored = browser_fetch(key.chars);
    HandIn old = {0};
    Attempt replayed;
    Text error;
    if (stored && hand_in_read(&old, &replayed, (const unsigned char *)stored, strlen(stored), "",
                               &error) == HAND_IN_READ) {
        *hand_in = old;
        *attempt = replayed;
    } else if (stored) {
        browser_store(text_of("damaged %s", key.chars).chars, stored);
        hand_in_free(&old);
    }
    free(stored);
}

bool work_open(Viewer *viewer, const char *name, Text *error) {
    static Address address;
    HandIn hand_in = {0};
    Attempt attempt;
    if (text_trimmed(name).length == 0 || strlen(name) > LONGEST_NAME) {
        return text_fail(error, strlen(name) > LONGEST_NAME ? "That name is too long."
                                                            : "Type your name first.");
    }
    if (!address_read(&address, contents()->address, error)) {
        return false;
    }
    address.arguments.values[OPT_STUDENT] = name;
    if (!homework_from_arguments(&hand_in, &address.arguments, 0, error)) {
        return false;
    }
    homework_begin(&hand_in, &attempt);
    take_up_stored(&hand_in, &attempt);
    hand_in_free(&work);
    work = hand_in;
    work.keep = keep;
    work.last_step = text_of("To hand in, download your file and upload it to your course.");
    keep(&work);
    homework_open(viewer, &work, &attempt, true, arguments_has(&address.arguments, OPT_ASCII));
    return true;
}

const HandIn *work_hand_in(void) {
    return &work;
}

Text work_progress(void) {
    if (work.made < work.exercise.moves) {
        return text_of("%s: %d of %d moves made.", work.student.chars, work.made,
                       work.exercise.moves);
    }
    return text_of("%s: finished, %d of %d right.", work.student.chars, work.right,
                   work.exercise.moves);
}

Text work_file_name(void) {
    Text name = text_of("partree-%s-%s.txt", task_name(work.exercise.task), work.student.chars);
    for (char *at = name.chars; (at = strpbrk(at, " /\\:*?\"<>|"));) {
        *at = '-';
    }
    return name;
}
