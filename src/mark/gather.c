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

static Row *add_row(Marks *marks, const char *path, RowKind kind, Text note) {
    marks->rows = memory_reserve(marks->rows, &marks->capacity, marks->count + 1, sizeof(Row));
    Row *row = &marks->rows[marks->count++];
    *row = (Row){joined("", path), kind, note,
                 .message = text_of("%s: %s", text_printable(path).chars, note.chars)};
    return row;
}

static bool same_exercise(Exercise one, const Exercise *other) {
    return one.n == other->n && one.start == other->start && one.moves == other->moves;
}

static DrawnBy how_drawn(const Row *row) {
    const HandIn *hand_in = &row->hand_in;
    const Exercise *exercise = &hand_in->exercise;
    /* No draw starts at step 0 and runs to the end, as even the smallest tree is too long. */
    if (exercise->start == 0 &&
        exercise_moves_left(exercise, exercise->moves + 1) == exercise->moves) {
        return DRAWN_BY_N;
    }
    if (hand_in->student.length > 0 &&
        same_exercise(exercise_draw(*exercise, row->name_seed), exercise)) {
        return DRAWN_BY_NAME;
    }
    return hand_in->drawn && same_exercise(exercise_draw(*exercise, hand_in->seed), exercise)
               ? DRAWN_BY_SEED
               : DRAWN_BY_EDIT;
}

/* "bad:12: move 3…" gives "line 12: move 3…". */
static Text without_name(const Text *message, const char *path) {
    const Text name = text_printable(path);
    const char *rest = message->chars + name.length;
    if (strncmp(message->chars, name.chars, name.length) != 0 || *rest != ':') {
        return *message;
    }
    return rest[1] == ' ' ? text_of("%s", rest + 2) : text_of("line %s", rest + 1);
}

static void add_file(Marks *marks, const char *path, bool found) {
    Row *row = add_row(marks, path, ROW_MARKED, (Text){0});
    Attempt attempt;
    const HandInResult result = hand_in_load(&row->hand_in, &attempt, row->path, &row->message);
    if (result == HAND_IN_ABSENT && found) {
        row->kind = ROW_PASSED_OVER;
        row->note = text_of("not a hand-in");
    } else if (result != HAND_IN_READ) {
        row->kind = ROW_FAILED;
        row->note = without_name(&row->message, path);
    } else {
        row->name_seed = exercise_seed_of_name(row->hand_in.student.chars);
        row->drawn_by = how_drawn(row);
        row->first_mistake = attempt.first_mistake;
        row->most_missed = attempt_most_missed(&attempt);
        memcpy(row->missed, attempt.missed, sizeof row->missed);
    }
}

/* What a system or an editor leaves in a folder; and at its top, the teacher's own tables. */
static bool is_litter(const char *name, int depth) {
    static const char *const names[] = {"Thumbs.db", "desktop.ini", "__MACOSX"};
    static const char *const tables[] = {".csv", ".xlsx", ".ods"};
    const char *ending = strrchr(name, '.');
    bool litter = *name == '.' || text_starts_with(name, "~$") || name[strlen(name) - 1] == '~';
    for (int i = 0; i < LENGTH(names); i++) {
        litter = litter || strcasecmp(name, names[i]) == 0 ||
                 (depth == 0 && ending && strcasecmp(ending, tables[i]) == 0);
    }
    return litter;
}

static void add_folder(Marks *marks, const char *path, int depth);

/* No link to a folder is followed, so there is no loop, and no work is found twice. */
static void add_entry(Marks *marks, const char *path, int depth) {
    struct stat entry;
    struct stat target;
    if (lstat(path, &entry) != 0 || stat(path, &target) != 0) {
        add_row(marks, path, ROW_FAILED, text_of("it cannot be read: %s", strerror(errno)));
    } else if (S_ISREG(target.st_mode)) {
        add_file(marks, path, true);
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

/* A picture or a note beside a student's hand-in is nothing that the teacher needs to hear of. */
static void drop_strays(Marks *marks, int first, size_t folder_length) {
    bool marked = false;
    int kept = first;
    for (int i = first; i < marks->count; i++) {
        marked = marked || (marks->rows[i].kind == ROW_MARKED &&
                            !strchr(marks->rows[i].path + folder_length + 1, '/'));
    }
    for (Row *row = marks->rows + first; marked && row < marks->rows + marks->count; row++) {
        if (row->kind == ROW_PASSED_OVER && row->hand_in.path &&
            !strchr(row->path + folder_length + 1, '/')) {
            hand_in_free(&row->hand_in);
            free(row->path);
        } else {
            marks->rows[kept++] = *row;
        }
    }
    marks->count = marked ? kept : marks->count;
}

static void add_folder(Marks *marks, const char *path, int depth) {
    const int first = marks->count;
    DIR *folder = opendir(path);
    if (!folder) {
        add_row(marks, path, ROW_FAILED, text_of("it cannot be read: %s", strerror(errno)));
        return;
    }
    for (const struct dirent *entry = NULL;
         marks->entries <= MARKS_MOST_ENTRIES && (entry = readdir(folder));) {
        if (!is_litter(entry->d_name, depth) && ++marks->entries <= MARKS_MOST_ENTRIES) {
            char *inner = joined(path, entry->d_name);
            add_entry(marks, inner, depth);
            free(inner);
        }
    }
    closedir(folder);
    if (marks->count == first && marks->entries <= MARKS_MOST_ENTRIES) {
        add_row(marks, path, depth > 0 ? ROW_PASSED_OVER : ROW_FAILED,
                text_of("no hand-in in this folder"));
    } else if (depth > 0) {
        drop_strays(marks, first, strlen(path));
    }
}

static int by_path(const void *one, const void *other) {
    return strcmp(((const Row *)one)->path, ((const Row *)other)->path);
}

void marks_add(Marks *marks, const char *path) {
    const int first = marks->count;
    struct stat file;
    if (stat(path, &file) != 0 || !S_ISDIR(file.st_mode)) {
        add_file(marks, path, false);
        return;
    }
    add_folder(marks, path, 0);
    if (marks->count > first) {
        qsort(marks->rows + first, (size_t)(marks->count - first), sizeof(Row), by_path);
    }
    if (marks->entries > MARKS_MOST_ENTRIES) {
        add_row(marks, path, ROW_FAILED,
                text_of("the search stopped at %d files and folders; mark it in parts",
                        MARKS_MOST_ENTRIES));
    }
}

void marks_free(Marks *marks) {
    for (int i = 0; i < marks->count; i++) {
        hand_in_free(&marks->rows[i].hand_in);
        free(marks->rows[i].path);
    }
    free(marks->rows);
}
