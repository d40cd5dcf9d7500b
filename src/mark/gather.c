/* Finding the hand-ins in what a course site gives, and marking each. */
#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "src/mark/hand_in_file.h"
#include "src/mark/marks.h"
#include "ui/base/geometry.h"
#include "ui/base/memory.h"

static char *joined(const char *folder, const char *name) {
    Buffer path;
    const bool slash = *folder && folder[strlen(folder) - 1] != '/';
    fprintf(buffer_open(&path), "%s%s%s", folder, slash ? "/" : "", name);
    buffer_close(&path);
    return path.bytes;
}

static MarkedWork *add_row(Marks *marks, const char *path, RowKind kind, Text note) {
    marks->rows =
        memory_reserve(marks->rows, &marks->capacity, marks->count + 1, sizeof(MarkedWork));
    MarkedWork *row = &marks->rows[marks->count++];
    *row = (MarkedWork){joined("", path), kind, note,
                        .message = text_of("%s: %s", text_printable(path).chars, note.chars)};
    return row;
}

static bool is_drawn_by(const Exercise *exercise, uint64_t seed) {
    const Exercise drawn = exercise_draw(*exercise, seed);
    return exercise_has_same_moves(&drawn, exercise);
}

static DrawnBy how_drawn(const HandIn *hand_in) {
    const Exercise *exercise = &hand_in->exercise;
    /* A drawn exercise is never a whole run, because even the smallest tree that can be drawn has
     * too many moves. So a whole run with a seed has been edited. */
    if (exercise->start == 0 &&
        exercise_moves_left(exercise, exercise->moves + 1) == exercise->moves) {
        return hand_in->drawn ? DRAWN_BY_EDIT : DRAWN_BY_N;
    }
    if (hand_in->student.length > 0 && is_drawn_by(exercise, hand_in_own_seed(hand_in))) {
        return DRAWN_BY_NAME;
    }
    return hand_in->drawn && is_drawn_by(exercise, hand_in->seed) ? DRAWN_BY_SEED : DRAWN_BY_EDIT;
}

/* Takes the file's name off a message: "bad:12: move 3…" gives "line 12: move 3…". */
static Text without_name(const Text *message, const char *path) {
    const Text name = text_printable(path);
    const char *rest = message->chars + name.length;
    if (strncmp(message->chars, name.chars, name.length) != 0 || *rest != ':') {
        return *message;
    }
    return rest[1] == ' ' ? text_of("%s", rest + 2) : text_of("line %s", rest + 1);
}

static MarkedWork *add_file(Marks *marks, const char *path, HandInResult *result) {
    MarkedWork *row = add_row(marks, path, ROW_MARKED, (Text){0});
    Attempt attempt;
    *result = hand_in_load(&row->hand_in, &attempt, row->path, &row->message);
    if (*result != HAND_IN_READ) {
        row->kind = ROW_FAILED;
        row->note = without_name(&row->message, path);
        return row;
    }
    row->name_seed = name_seed(row->hand_in.student.chars);
    row->title_seed = name_seed(row->hand_in.title.chars);
    row->drawn_by = how_drawn(&row->hand_in);
    row->first_mistake = attempt.first_mistake;
    row->most_missed = attempt_most_missed(&attempt);
    memcpy(row->missed, attempt.missed, sizeof row->missed);
    return row;
}

static void free_row(MarkedWork *row) {
    hand_in_free(&row->hand_in);
    free(row->path);
}

static bool has_ending(const char *name, const char *ending) {
    const char *dot = strrchr(name, '.');
    return dot && strcasecmp(dot, ending) == 0;
}

/* Nobody named a file that was found in a folder, so it is no failure if that file is no
 * hand-in. */
static void add_found_file(Marks *marks, const char *path, int depth, bool is_empty) {
    const char *name = strrchr(path, '/') + 1;
    /* A hidden file, or a .csv at the top, is most likely a tool's or the teacher's own, unless it
     * holds work. */
    const bool is_unlikely = *name == '.' || (depth == 0 && has_ending(name, ".csv"));
    HandInResult result = HAND_IN_ABSENT;
    MarkedWork *row = add_file(marks, path, &result);
    if (is_unlikely && result == HAND_IN_ABSENT) {
        free_row(row);
        marks->count--;
    } else if (result == HAND_IN_HEADLESS || (is_unlikely && result == HAND_IN_DAMAGED)) {
        row->kind = ROW_PASSED_OVER;
    } else if (result == HAND_IN_ABSENT) {
        /* An upload that failed leaves an empty file. */
        row->kind = is_empty && has_ending(path, ".txt") ? ROW_PASSED_OVER : ROW_STRAY;
        row->note = text_of(is_empty ? "not a hand-in: it is empty" : "not a hand-in");
    }
}

/* Whether a system or a tool keeps this name for itself. Any other hidden name may be a
 * student's. */
static bool is_a_systems_own(const char *name) {
    static const char *const names[] = {".",
                                        "..",
                                        "Thumbs.db",
                                        "desktop.ini",
                                        "__MACOSX",
                                        ".git",
                                        ".hg",
                                        ".svn",
                                        ".vscode",
                                        ".idea",
                                        ".Trash",
                                        ".Trashes",
                                        ".Spotlight-V100",
                                        ".fseventsd",
                                        ".TemporaryItems"};
    for (int i = 0; i < LENGTH(names); i++) {
        if (strcasecmp(name, names[i]) == 0) {
            return true;
        }
    }
    return text_starts_in_any_case(name, ".Trash-");
}

/* A name that ends in ~ is a backup only while its original exists. Without the original, the file
 * may be all that was handed in. */
static bool is_a_backup(const char *path) {
    char *original = joined("", path);
    char *last = original + strlen(original) - 1;
    const bool has_tilde = *last == '~';
    struct stat file;
    *last = '\0';
    const bool has_original = stat(original, &file) == 0;
    free(original);
    return has_tilde && has_original;
}

/* Whether the file is an editor's lock or backup, or a spreadsheet in the top folder, which is
 * taken to be the teacher's own. */
static bool is_litter(const char *path, int depth) {
    const char *name = strrchr(path, '/') + 1;
    const bool is_spreadsheet = has_ending(name, ".xlsx") || has_ending(name, ".ods");
    return text_starts_with(name, "~$") || text_starts_with(name, ".#") || is_a_backup(path) ||
           (depth == 0 && is_spreadsheet);
}

static void add_folder(Marks *marks, const char *path, int depth);

/* No link to a folder is followed, so there is no loop, and no work is found twice. */
static void add_entry(Marks *marks, const char *path, int depth) {
    struct stat entry;
    struct stat target;
    const bool exists = lstat(path, &entry) == 0;
    if (exists && !S_ISDIR(entry.st_mode) && is_litter(path, depth)) {
        return;
    }
    if (!exists || stat(path, &target) != 0) {
        add_row(marks, path, ROW_FAILED, text_of("it cannot be read: %s", strerror(errno)));
    } else if (S_ISREG(target.st_mode)) {
        add_found_file(marks, path, depth, target.st_size == 0);
    } else if (!S_ISDIR(entry.st_mode)) {
        add_row(marks, path, ROW_PASSED_OVER,
                text_of(S_ISDIR(target.st_mode) ? "a link to a folder, which is not followed"
                                                : "not a plain file"));
    } else if (depth == MARKS_DEEPEST_FOLDER) {
        add_row(
            marks, path, ROW_FAILED,
            text_of("it is more than %d folders deep, and is not searched", MARKS_DEEPEST_FOLDER));
    } else {
        add_folder(marks, path, depth + 1);
    }
}

static bool lies_directly_in(const MarkedWork *row, const char *folder) {
    return !strchr(row->path + strlen(folder) + 1, '/');
}

/* A picture or a note beside a student's hand-in is nothing that the teacher needs to hear of. */
static void drop_strays(Marks *marks, int first, const char *folder) {
    bool has_hand_in = false;
    for (const MarkedWork *row = marks->rows + first; row < marks->rows + marks->count; row++) {
        has_hand_in = has_hand_in || (row->kind == ROW_MARKED && lies_directly_in(row, folder));
    }
    if (!has_hand_in) {
        return;
    }
    int kept = first;
    for (MarkedWork *row = marks->rows + first; row < marks->rows + marks->count; row++) {
        if (row->kind == ROW_STRAY && lies_directly_in(row, folder)) {
            free_row(row);
        } else {
            marks->rows[kept++] = *row;
        }
    }
    marks->count = kept;
}

static bool has_searched_too_much(const Marks *marks) {
    return marks->entries > MARKS_MOST_ENTRIES;
}

static void add_folder(Marks *marks, const char *path, int depth) {
    const int first = marks->count;
    DIR *folder = opendir(path);
    if (!folder) {
        add_row(marks, path, ROW_FAILED, text_of("it cannot be read: %s", strerror(errno)));
        return;
    }
    while (!has_searched_too_much(marks)) {
        const struct dirent *entry = readdir(folder);
        if (!entry) {
            break;
        }
        if (is_a_systems_own(entry->d_name)) {
            continue;
        }
        marks->entries++;
        if (!has_searched_too_much(marks)) {
            char *inner = joined(path, entry->d_name);
            add_entry(marks, inner, depth);
            free(inner);
        }
    }
    closedir(folder);
    if (marks->count == first && !has_searched_too_much(marks)) {
        add_row(marks, path, depth > 0 ? ROW_PASSED_OVER : ROW_FAILED,
                text_of("no hand-in in this folder"));
    } else if (depth > 0) {
        drop_strays(marks, first, path);
    }
}

static int by_path(const void *one, const void *other) {
    return strcmp(((const MarkedWork *)one)->path, ((const MarkedWork *)other)->path);
}

void marks_add(Marks *marks, const char *path) {
    const int first = marks->count;
    struct stat file;
    if (stat(path, &file) != 0 || !S_ISDIR(file.st_mode)) {
        HandInResult result = HAND_IN_ABSENT;
        add_file(marks, path, &result);
        return;
    }
    add_folder(marks, path, 0);
    if (marks->count > first) {
        qsort(marks->rows + first, (size_t)(marks->count - first), sizeof(MarkedWork), by_path);
    }
    if (has_searched_too_much(marks)) {
        add_row(marks, path, ROW_FAILED,
                text_of("the search stopped at %d files and folders; mark it in parts",
                        MARKS_MOST_ENTRIES));
    }
}

void marks_free(Marks *marks) {
    for (int i = 0; i < marks->count; i++) {
        free_row(&marks->rows[i]);
    }
    free(marks->rows);
}
