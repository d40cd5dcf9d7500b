#include "src/lesson/stages.h"

#include <string.h>

#include "src/lesson/position_line.h"
#include "src/lesson/shield.h"
#include "ui/base/text.h"
#include "ui/base/unicode.h"

/* A wider column is not padded out, and further columns stay in the last. */
enum { MOST_COLUMNS = MOST_TABLE_COLUMNS, WIDEST_COLUMN = 60 };

typedef struct {
    int start, end;
} ByteRange;

typedef struct {
    int count;
    ByteRange cells[MOST_COLUMNS];
} TableRow;

static ByteRange line_at(const Caption *lines, int start) {
    start = smaller(start, lines->length);
    return (ByteRange){start, start + (int)strcspn(lines->text + start, "\n\r")};
}

static bool has_bar(const Caption *lines, ByteRange line) {
    return memchr(lines->text + line.start, '|', (size_t)(line.end - line.start)) != NULL;
}

static bool is_ruling(const Caption *lines, ByteRange line) {
    return has_bar(lines, line) &&
           (int)strspn(lines->text + line.start, "|-: ") == line.end - line.start &&
           memchr(lines->text + line.start, '-', (size_t)(line.end - line.start));
}

static void copy(Caption *to, const Caption *from, ByteRange range, bool strong) {
    for (int i = range.start; i < range.end; i++) {
        const char *byte = from->text[i] == *SHIELD_BAR ? "|" : from->text + i;
        caption_add(to, byte, 1, strong ? LOOK_STRONG : (Look)from->looks[i]);
    }
}

static void repeat(Caption *to, const char *glyph, int count) {
    for (; count > 0; count--) {
        caption_add(to, glyph, strlen(glyph), LOOK_PLAIN);
    }
}

static TableRow row_of(const Caption *lines, ByteRange line) {
    const char *text = lines->text;
    TableRow row = {0};
    if (text[line.start] == '|') {
        line.start++;
    }
    if (line.end > line.start && text[line.end - 1] == '|') {
        line.end--;
    }
    for (int at = line.start; at <= line.end;) {
        ByteRange cell = {at, at};
        while (cell.end < line.end && (text[cell.end] != '|' || row.count == MOST_COLUMNS - 1)) {
            cell.end++;
        }
        at = cell.end + 1;
        while (cell.start < cell.end && text[cell.start] == ' ') {
            cell.start++;
        }
        while (cell.end > cell.start && text[cell.end - 1] == ' ') {
            cell.end--;
        }
        row.cells[row.count++] = cell;
    }
    return row;
}

static int width_of(const Caption *lines, ByteRange cell) {
    int width = 0;
    for (const char *at = lines->text + cell.start; at < lines->text + cell.end;) {
        width += unicode_width(unicode_next(&at));
    }
    return width;
}

/* Returns how many of the spare blanks go before a cell: all in a column ruled --:, half in one
 * ruled :-:, and otherwise none. */
static int blanks_before(const Caption *lines, ByteRange rule, int spare) {
    if (rule.end <= rule.start || lines->text[rule.end - 1] != ':') {
        return 0;
    }
    return lines->text[rule.start] == ':' ? spare / 2 : spare;
}

static void add_gutter(Caption *to) {
    caption_add(to, "  ", GUTTER_WIDTH, LOOK_GUTTER);
}

static void add_ruling(Caption *to, int columns, const int *widths) {
    for (int i = 0; i < columns; i++) {
        if (i > 0) {
            add_gutter(to);
        }
        repeat(to, "─", widths[i]);
    }
}

static void add_row(Caption *to, const Caption *lines, const TableRow *row, const TableRow *ruling,
                    const int *widths, bool heading) {
    for (int i = 0; i < row->count; i++) {
        const ByteRange rule = ruling->cells[smaller(i, ruling->count - 1)];
        const int spare = larger(0, widths[i] - width_of(lines, row->cells[i]));
        const int before = blanks_before(lines, rule, spare);
        repeat(to, " ", before);
        copy(to, lines, row->cells[i], heading);
        if (i + 1 < row->count) {
            repeat(to, " ", spare - before);
            add_gutter(to);
        } else if (row->count == 1 && ruling->count > 1) {
            add_gutter(to); /* a gutter shows that the table goes on through this row */
        }
    }
}

/* Returns the table's last line. */
static ByteRange add_table(Caption *to, const Caption *lines, ByteRange heading) {
    const ByteRange under = line_at(lines, heading.end + 1);
    const TableRow ruling = row_of(lines, under);
    int widths[MOST_COLUMNS] = {0};
    ByteRange last = heading;
    for (ByteRange line = heading; has_bar(lines, line); line = line_at(lines, line.end + 1)) {
        const TableRow row = row_of(lines, line);
        if (line.start != under.start) {
            for (int i = 0; i < row.count; i++) {
                widths[i] =
                    larger(widths[i], smaller(width_of(lines, row.cells[i]), WIDEST_COLUMN));
            }
        }
        last = line;
    }
    for (ByteRange line = heading; has_bar(lines, line); line = line_at(lines, line.end + 1)) {
        const TableRow row = row_of(lines, line);
        if (line.start > heading.start) {
            caption_add(to, "\n", 1, LOOK_PLAIN);
        }
        if (line.start == under.start) {
            add_ruling(to, row.count, widths);
        } else {
            add_row(to, lines, &row, &ruling, widths, line.start == heading.start);
        }
    }
    return last;
}

void paragraph_join(Caption *joined, const Caption *lines) {
    bool stood_alone = false;
    for (int start = 0; start < lines->length;) {
        ByteRange line = line_at(lines, start);
        const char *text = lines->text + line.start;
        const bool table = has_bar(lines, line) && is_ruling(lines, line_at(lines, line.end + 1));
        const bool stands_alone = table || *text == '|' || *text == *SHIELD_BAR;
        if (line.start > 0) {
            const bool breaks =
                stands_alone || stood_alone || text[-1] == '\r' || position_line_bullet(text) > 0;
            caption_add(joined, breaks ? "\n" : " ", 1, LOOK_PLAIN);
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
