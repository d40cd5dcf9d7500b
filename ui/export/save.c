#include "ui/export/save.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "ui/export/formats.h"

/* For trees too large to write whole. */
enum { FOLDED_WIDTH = 100 };

/* Trimmed, and without the quotes or backslashes that a shell or a dragged file puts in. */
static Text unquoted(const char *typed) {
    static const char *const quotes[][2] = {{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"}};
    const Text name = text_trimmed(typed);
    for (int i = 0; i < LENGTH(quotes); i++) {
        const size_t mark = strlen(quotes[i][0]);
        if (name.length >= 2 * mark && strncmp(name.chars, quotes[i][0], mark) == 0 &&
            strcmp(name.chars + name.length - mark, quotes[i][1]) == 0) {
            return text_trimmed(
                text_of("%.*s", (int)(name.length - 2 * mark), name.chars + mark).chars);
        }
    }
    Text plain = {0};
    for (const char *at = name.chars; *at; at++) {
        at += at[0] == '\\' && at[1] && strchr(" ()'\"&", at[1]);
        text_add(&plain, "%c", *at);
    }
    return plain;
}

Text save_with_next_format(const char *typed) {
    const Text plain = unquoted(typed);
    const char *name = plain.chars;
    const Format *format = format_for_file(name);
    const size_t stem = format ? (size_t)(strrchr(name, '.') - name) : strlen(name);
    const int next = format ? (int)(format - format_at(0)) + 1 : 0;
    return text_of("%.*s.%s", (int)stem, name, format_at(next % FORMAT_COUNT)->endings[0]);
}

/* No shell stands between the prompt and the file, so ~ and $HOME are ours to expand. */
static Text expanded(const char *typed) {
    const Text name = unquoted(typed);
    const char *home = getenv("HOME");
    const size_t first = strcspn(name.chars, "/");
    const Text folder = text_of("%.*s", (int)first, name.chars);
    const bool at_home = strcmp(folder.chars, "~") == 0 || strcmp(folder.chars, "$HOME") == 0;
    return at_home && home ? text_of("%s%s", home, name.chars + first) : name;
}

static bool can_take_a_snapshot(const char *path, Text *error) {
    const Text name = text_printable(path);
    struct stat file;
    struct stat screen;
    if (!*path) {
        return text_fail(error, "The name is empty; give one such as tree.svg");
    }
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

bool save_would_overwrite(const char *name) {
    struct stat status;
    return stat(expanded(name).chars, &status) == 0 && S_ISREG(status.st_mode);
}

bool save_snapshot(const Viewer *viewer, const char *name, Text *place, Text *error) {
    const Text path = expanded(name);
    const Format *format = format_choose(NULL, path.chars, machine_n(&viewer->machine), error);
    if (!format || !can_take_a_snapshot(path.chars, error)) {
        return false;
    }
    const SnapshotOptions options = {
        .with_marks = true,
        .one_frame = true,
        .width = machine_n(&viewer->machine) > LINKED_MAX_N ? FOLDED_WIDTH : 0};
    if (export_snapshot(viewer, options, format, path.chars, error) != EXPORT_DONE) {
        return false;
    }
    char *full = realpath(path.chars, NULL);
    *place = text_printable(full ? full : path.chars);
    free(full);
    return true;
}
