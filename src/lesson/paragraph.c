#include "src/lesson/stages.h"

#include <string.h>

#include "src/lesson/position_line.h"
#include "src/lesson/shield.h"
#include "ui/base/text.h"

typedef struct {
    int start, end;
} ByteRange;

typedef struct {
    int count;
    ByteRange cells[MOST_TABLE_COLUMNS]; /* further columns stay in the last */
} TableRow;

static ByteRange line_at(const Caption *lines, int start) {
    start = smaller(start, lines->length);
    return (ByteRange){start, start + (int)strcspn(lines->text + start, "\n\r")};
}

static bool has(const Caption *lines, ByteRange line, char byte) {
    return memchr(lines->text + line.start, byte, (size_t)(line.end - line.start)) != NULL;
}

static bool is_ruling(const Caption *lines, ByteRange line) {
    return has(lines, line, '|') && has(lines, line, '-') &&
           (int)strspn(lines->text + line.start, "|-: ") == line.end - line.start;
}

static void copy(Caption *to, const Caption *from, ByteRange range, bool strong) {
    for (int i = range.start; i < range.end; i++) {
        const char *byte = from->text[i] == *SHIELD_BAR ? "|" : from->text + i;
        caption_add(to, byte, 1, strong ? LOOK_STRONG : (Look)from->looks[i]);
    }
}

static ByteRange trimmed(const Caption *lines, ByteRange range) {
    while (range.start < range.end && lines->text[range.start] == ' ') {
        range.start++;
    }
    while (range.end > range.start && lines->text[range.end - 1] == ' ') {
        range.end--;
    }
    return range;
}

static TableRow row_of(const Caption *lines, ByteRange line) {
    const char *text = lines->text;
    TableRow row = {0};
    line = trimmed(lines, line);
    if (text[line.start] == '|') {
        line.start++;
    }
    if (line.end > line.start && text[line.end - 1] == '|') {
        line.end--;
    }
    for (int at = line.start; at <= line.end;) {
        ByteRange cell = {at, at};
        while (cell.end < line.end &&
               (text[cell.end] != '|' || row.count == MOST_TABLE_COLUMNS - 1)) {
            cell.end++;
        }
        at = cell.end + 1;
        row.cells[row.count++] = trimmed(lines, cell);
    }
    return row;
}

static Alignment alignment_of(const Caption *lines, ByteRange rule) {
    if (rule.end <= rule.start || lines->text[rule.end - 1] != ':') {
        return ALIGN_LEFT;
    }
    return lines->text[rule.start] == ':' ? ALIGN_CENTRE : ALIGN_RIGHT;
}

static void add_row(Caption *to, const Caption *lines, ByteRange line, const TableRow *ruling,
                    int number) {
    const TableRow row = row_of(lines, line);
    const int shift = to->length - line.start;
    copy(to, lines, line, number == 0);
    for (int i = 0; i < row.count; i++) {
        const ByteRange rule = ruling->cells[smaller(i, ruling->count - 1)];
        caption_add_cell(to, (TableCell){row.cells[i].start + shift, row.cells[i].end + shift,
                                         number, i, alignment_of(lines, rule)});
    }
}

/* Returns the table's last line. A row whose bars part no cells is one cell. */
static ByteRange add_table(Caption *to, const Caption *lines, ByteRange heads) {
    ByteRange last = line_at(lines, heads.end + 1);
    const TableRow ruling = row_of(lines, last);
    add_row(to, lines, heads, &ruling, 0);
    for (int number = 1;; number++) {
        const ByteRange line = line_at(lines, last.end + 1);
        if (!has(lines, line, '|') && !has(lines, line, *SHIELD_BAR)) {
            return last;
        }
        caption_add(to, "\n", 1, LOOK_PLAIN);
        add_row(to, lines, line, &ruling, number);
        last = line;
    }
}

void paragraph_join(Caption *joined, const Caption *lines) {
    bool stood_alone = false;
    for (int start = 0; start < lines->length;) {
        ByteRange line = line_at(lines, start);
        const char *text = lines->text + line.start;
        const bool table = has(lines, line, '|') && is_ruling(lines, line_at(lines, line.end + 1));
        const bool stands_alone = table || *text == '|' || *text == *SHIELD_BAR;
        if (line.start > 0) {
            const bool breaks =
                stands_alone || stood_alone || text[-1] == '\r' || position_line_bullet(text) > 0;
            /* A line that held only a note is empty. */
            const bool follows_words =
                joined->length > 0 && joined->text[joined->length - 1] != '\n';
            if (breaks || (follows_words && line.end > line.start)) {
                caption_add(joined, breaks ? "\n" : " ", 1, LOOK_PLAIN);
            }
        }
        if (table) {
            line = add_table(joined, lines, line);
        } else {
            copy(joined, lines, line, false);
        }
        stood_alone = stands_alone;
        start = line.end + 1;
    }
}
