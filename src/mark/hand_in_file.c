#include "src/mark/hand_in_file.h"

#include <stdlib.h>
#include <sys/stat.h>

#include "ui/base/memory.h"
#include "ui/base/random.h"
#include "ui/system/atomic_file.h"
#include "ui/system/read_file.h"

static bool is_as_left(const HandIn *hand_in, Text *error) {
    struct stat file;
    size_t size = 0;
    if (stat(hand_in->path, &file) != 0 || (S_ISREG(file.st_mode) && file.st_size == 0)) {
        return true;
    }
    *error = text_of("%s has been changed by something else, and is left alone",
                     text_printable(hand_in->path).chars);
    unsigned char *bytes =
        S_ISREG(file.st_mode) ? read_file(hand_in->path, HAND_IN_MOST_BYTES, &size, error) : NULL;
    const bool same = bytes && random_hash(bytes, size) == hand_in->on_disk;
    free(bytes);
    return same;
}

bool hand_in_save(HandIn *hand_in) {
    Buffer text;
    hand_in_write(hand_in, buffer_open(&text));
    buffer_close(&text);
    const bool saved = is_as_left(hand_in, &hand_in->trouble) &&
                       atomic_file_write(hand_in->path, text.bytes, text.size, &hand_in->trouble);
    if (saved) {
        hand_in->on_disk = random_hash(text.bytes, text.size);
        hand_in->trouble = (Text){0};
    }
    free(text.bytes);
    return saved;
}

HandInResult hand_in_load(HandIn *hand_in, Attempt *attempt, const char *path, Text *error) {
    size_t size = 0;
    unsigned char *bytes = read_file(path, HAND_IN_MOST_BYTES, &size, error);
    const HandInResult result =
        bytes ? hand_in_read(hand_in, attempt, bytes, size, text_printable(path).chars, error)
              : HAND_IN_DAMAGED;
    hand_in->path = path;
    hand_in->on_disk = result == HAND_IN_READ ? random_hash(bytes, size) : 0;
    free(bytes);
    return result;
}
