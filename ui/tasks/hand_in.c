#include "ui/tasks/hand_in.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "ui/base/atomic_file.h"
#include "ui/base/memory.h"
#include "ui/base/random.h"
#include "ui/base/read_file.h"

void hand_in_free(HandIn *hand_in) {
    free(hand_in->moves);
    *hand_in = (HandIn){0};
}

void hand_in_add(HandIn *hand_in, const Attempt *attempt) {
    const Text line = text_of("%d. %s\n", attempt->made, attempt->judgement.given.chars);
    hand_in->moves = memory_reserve(hand_in->moves, &hand_in->capacity,
                                    hand_in->length + (int)line.length + 1, 1);
    memcpy(hand_in->moves + hand_in->length, line.chars, line.length + 1);
    hand_in->length += (int)line.length;
}

void hand_in_write(const HandIn *hand_in, const Exercise *exercise, FILE *out) {
    fprintf(out, HAND_IN_HEADING " %d\nstudent:%s%s\n", HAND_IN_FORMAT,
            hand_in->student.length ? " " : "", hand_in->student.chars);
    fprintf(out, "task: %s\nalgorithm: %d\ntree: %s\nn: %d\nstep: %" PRIu64 "\nmoves: %d\n",
            task_name(exercise->task), exercise->algorithm,
            exercise->tree == TREE_BINARY ? "binary" : "ordered", exercise->n, exercise->start,
            exercise->moves);
    if (hand_in->drawn) {
        fprintf(out, "seed: %" PRIu64 "\n", hand_in->seed);
    }
    fprintf(out, "\n%send\n", hand_in->moves ? hand_in->moves : "");
}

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

bool hand_in_save(HandIn *hand_in, const Exercise *exercise) {
    Buffer text;
    hand_in_write(hand_in, exercise, buffer_open(&text));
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

bool hand_in_load(HandIn *hand_in, Attempt *attempt, const char *path, Text *error) {
    size_t size = 0;
    unsigned char *bytes = read_file(path, HAND_IN_MOST_BYTES, &size, error);
    const bool loaded =
        bytes && hand_in_read(hand_in, attempt, bytes, size, text_printable(path).chars, error);
    hand_in->path = path;
    hand_in->on_disk = loaded ? random_hash(bytes, size) : 0;
    free(bytes);
    return loaded;
}
