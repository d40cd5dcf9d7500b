#include "ui/save.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "ui/export.h"

/* For trees too large to write whole. */
enum { FOLDED_WIDTH = 100 };

Text save_suggested_name(const Position *position) {
    const View *view = &position->view;
    Text name = text_of("partree-n%d", position->n);
    if (view->mode == MODE_CONVERSION) {
        text_add(&name, "-stage%d.txt", (int)view->stage);
        return name;
    }
    text_add(&name, "-a%d", position->algorithm);
    if (view->mode == MODE_COMPARISON) {
        text_add(&name, "v%d", view->versus);
    }
    text_add(&name, "%s-step%" PRIu64 ".txt", view->tree == TREE_ORDERED ? "-ordered" : "",
             position->step);
    return name;
}

Text save_with_next_format(const char *name) {
    const Format *format = format_for_file(name);
    const size_t stem = format ? (size_t)(strrchr(name, '.') - name) : strlen(name);
    const int next = format ? (int)(format - format_at(0)) + 1 : 0;
    return text_of("%.*s.%s", (int)stem, name, format_at(next % FORMAT_COUNT)->endings[0]);
}

/* No shell stands between the prompt and the file, so ~/ is ours to expand. */
static Text expanded(const char *name) {
    const char *home = getenv("HOME");
    return home && strncmp(name, "~/", 2) == 0 ? text_of("%s%s", home, name + 1)
                                               : text_of("%s", name);
}

bool save_would_overwrite(const char *name) {
    struct stat status;
    return stat(expanded(name).chars, &status) == 0 && S_ISREG(status.st_mode);
}

bool save_snapshot(const Position *position, const char *name, Text *place, Text *error) {
    const Text path = expanded(name);
    const Format *format = format_for_file(name);
    struct stat status;
    if (stat(path.chars, &status) == 0 && S_ISFIFO(status.st_mode)) {
        return text_fail(error, "%s is a pipe, and the viewer cannot wait for its reader",
                         text_printable(name).chars);
    }
    const Snapshot snapshot = {.position = *position,
                               .with_marks = true,
                               .width = position->n > LINKED_MAX_N ? FOLDED_WIDTH : 0};
    if (export_snapshot(&snapshot, format ? format : format_at(0), path.chars, error) !=
        EXPORT_DONE) {
        return false;
    }
    char *full = realpath(path.chars, NULL);
    *place = text_printable(full ? full : path.chars);
    free(full);
    return true;
}
