#include "ui/system/disk.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "ui/export/saved_screen.h"
#include "ui/system/atomic_file.h"
#include "ui/system/output.h"

/* No shell stands between the prompt and the file, so ~ and $HOME are ours to expand. */
static Text expanded(const char *typed) {
    const Text name = text_unquoted(typed);
    const char *home = getenv("HOME");
    const size_t folder_length = strcspn(name.chars, "/");
    const Text folder = text_of("%.*s", (int)folder_length, name.chars);
    const bool at_home = strcmp(folder.chars, "~") == 0 || strcmp(folder.chars, "$HOME") == 0;
    return at_home && home ? text_of("%s%s", home, name.chars + folder_length) : name;
}

static bool can_take_a_snapshot(const char *path, Text *error) {
    const Text name = text_printable(path);
    struct stat file;
    struct stat screen;
    /* ~ann and ~ann/tree.svg name a home folder, but ~tree.svg is a file. */
    if (*path == '~' && (strchr(path, '/') || !strchr(path, '.'))) {
        return text_fail(error, "%s names a home folder that is not known; give its full path",
                         name.chars);
    }
    if (*path == '"' || *path == '\'') {
        return text_fail(error, "The quotation mark before %s is not closed at the end",
                         name.chars + 1);
    }
    if (stat(path, &file) != 0) {
        return true;
    }
    if (S_ISFIFO(file.st_mode)) {
        return text_fail(error, "%s is a pipe, and the viewer cannot wait for its reader",
                         name.chars);
    }
    const bool is_screen = S_ISCHR(file.st_mode) && fstat(STDOUT_FILENO, &screen) == 0 &&
                           (file.st_rdev == screen.st_rdev || strcmp(path, "/dev/tty") == 0);
    return !is_screen || text_fail(error, "%s is this screen; give a file's name", name.chars);
}

static bool would_overwrite(const char *name) {
    struct stat status;
    return stat(expanded(name).chars, &status) == 0 && S_ISREG(status.st_mode);
}

static bool save(const Viewer *viewer, const char *name, Text *message) {
    const Text path = expanded(name);
    SavedScreen screen;
    const bool saved = saved_screen_make(&screen, viewer, path.chars, message) &&
                       can_take_a_snapshot(path.chars, message) &&
                       atomic_file_write(path.chars, screen.file.bytes, screen.file.size, message);
    free(screen.file.bytes);
    if (saved) {
        char *full = realpath(path.chars, NULL);
        *message = text_of("Saved %s%s", text_printable(full ? full : path.chars).chars,
                           screen.advice.chars);
        free(full);
    }
    return saved;
}

const Host disk_host = {
    .quits = true, .selects_text = "S-drag", .would_overwrite = would_overwrite, .save = save};

bool disk_put(const char *path, Buffer *file, Text *error) {
    buffer_close(file);
    bool written = true;
    if (strcmp(path, "-") == 0) {
        fwrite(file->bytes, 1, file->size, standard_output());
    } else {
        written = atomic_file_write(path, file->bytes, file->size, error);
    }
    free(file->bytes);
    return written;
}
