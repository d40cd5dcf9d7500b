#include "src/lesson/watch.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "ui/base/random.h"
#include "ui/state/slideshow.h"
#include "ui/system/output.h"
#include "ui/system/read_file.h"

bool watch_load(Watched *watched, Lesson *in_ascii, Text *error) {
    const Text name = text_printable(watched->path);
    size_t size = 0;
    unsigned char *bytes = read_file(watched->path, LESSON_MOST_BYTES, &size, error);
    if (!bytes) {
        return false;
    }
    Report report = {name.chars, .out = standard_error()};
    const bool loaded = lesson_read(&watched->lesson, bytes, size, watched->alphabet, &report);
    encoding_write_remedy(report.wrong_encoding, watched->path, standard_error());
    if (loaded && in_ascii) {
        lesson_read(in_ascii, bytes, size, ALPHABET_ASCII, &(Report){.name = name.chars});
    }
    watched->loaded_hash = watched->latest_hash = random_hash(bytes, size);
    memcpy(watched->warned, report.warned, sizeof report.warned);
    free(bytes);
    return loaded;
}

/* Leaves the old lesson in `fresh`, to be freed. */
static void swap_in(Viewer *viewer, Watched *watched, Lesson *fresh) {
    const Lesson old = watched->lesson;
    watched->lesson = *fresh;
    *fresh = old;
    slideshow_follow_reload(viewer, &old);
}

void watch_refresh(Viewer *viewer, void *context) {
    Watched *watched = context;
    struct stat file;
    size_t size = 0;
    Text ignored;
    /* While an editor saves, the file may be missing or half written. So it is loaded only when two
     * looks in a row find the same bytes. */
    unsigned char *bytes = stat(watched->path, &file) == 0 && S_ISREG(file.st_mode)
                               ? read_file(watched->path, LESSON_MOST_BYTES, &size, &ignored)
                               : NULL;
    const uint64_t hash = bytes ? random_hash(bytes, size) : watched->loaded_hash;
    if (bytes && hash == watched->latest_hash && hash != watched->loaded_hash) {
        const Text name = text_printable(watched->path);
        Report report = {.name = name.chars};
        memcpy(report.known, watched->warned, sizeof report.known);
        Lesson fresh;
        if (lesson_read(&fresh, bytes, size, watched->alphabet, &report)) {
            swap_in(viewer, watched, &fresh);
            memcpy(watched->warned, report.warned, sizeof report.warned);
            viewer_notify(viewer, ROLE_STRONG, report.first_warning);
        } else {
            viewer_notify(viewer, ROLE_ERROR,
                          text_of("%s. The old slides stay.", report.first_mistake.chars));
        }
        lesson_free(&fresh);
        watched->loaded_hash = hash;
    }
    watched->latest_hash = hash;
    free(bytes);
}
