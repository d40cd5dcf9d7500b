/* partree mark: hand-ins replayed into marks. */
#include <stdlib.h>
#include <sys/stat.h>

#include "src/cmd/commands.h"
#include "src/mark/hand_in_file.h"
#include "src/mark/marks.h"
#include "ui/system/disk.h"
#include "ui/system/output.h"

/* `mark -o *.txt` would take the first student's work for the table's name. */
static bool may_be_written(const char *path, Text *error) {
    HandIn hand_in = {0};
    Attempt attempt;
    struct stat file;
    Text cause;

    const bool is_work = stat(path, &file) == 0 && S_ISREG(file.st_mode) &&
                         hand_in_load(&hand_in, &attempt, path, &cause) != HAND_IN_ABSENT;
    hand_in_free(&hand_in);
    return !is_work ||
           text_fail(
               error,
               "%s may be a student's work, and is left alone; give -o a name such as marks.csv",
               text_printable(path).chars);
}

static void explain(const Marks *marks) {
    const char *gap = "";
    for (const MarkedWork *row = marks->rows; row < marks->rows + marks->count; row++) {
        if (row->kind == ROW_MARKED) {
            fputs(gap, standard_output());
            marks_explain(row, standard_output());
            gap = "\n\n";
        }
    }
}

/* Prints each row's note or failure on standard error. Returns false if any file failed. */
static bool write_notes(const Marks *marks) {
    bool none_failed = true;
    output_flush();
    for (const MarkedWork *row = marks->rows; row < marks->rows + marks->count; row++) {
        if (row->kind == ROW_FAILED) {
            fprintf(standard_error(), "partree: %s\n", row->message.chars);
            none_failed = false;
        } else if (row->note.length > 0) {
            fprintf(standard_error(), "partree: %s: %s\n", text_printable(row->path).chars,
                    row->note.chars);
        }
        encoding_write_remedy(row->hand_in.wrong_encoding, row->path, standard_error());
    }
    return none_failed;
}

Status cmd_mark(const Arguments *arguments, Text *error) {
    const char *path = arguments->values[OPT_OUTPUT];
    if (!arguments_exclusive(arguments, WITH(OUTPUT) | WITH(EXPLAIN), error) ||
        !arguments_output_is_named(arguments, error) || (path && !may_be_written(path, error))) {
        return STATUS_WRONG_CALL;
    }
    Marks marks = {0};
    bool written = true;
    for (int i = 0; i < arguments->operand_count; i++) {
        marks_add(&marks, arguments->operands[i]);
    }
    marks_annotate(&marks);
    if (path) {
        Buffer table;
        const Rows rows = marks_for_gradebook(&marks);
        marks_write_table(rows, buffer_open(&table));
        free(rows.at);
        written = disk_put(path, &table, error);
    } else if (arguments_has(arguments, OPT_EXPLAIN)) {
        explain(&marks);
    } else {
        marks_write_csv(&marks, standard_output());
    }
    const bool none_failed = write_notes(&marks);
    marks_write_summary(&marks, standard_error());
    marks_free(&marks);
    return none_failed && written ? STATUS_OK : STATUS_FAILED;
}
