#include "ui/cells/table.h"

#include <string.h>

#include "ui/base/text.h"
#include "ui/base/unicode.h"

enum { NARROWEST_WORDS = 4 };

/* A cell's bytes in the caption, without the blanks that align it. `lead` blanks stood before. */
typedef struct {
    int start, end, lead;
} TableCell;

typedef struct {
    int count;
    TableCell cells[MOST_TABLE_COLUMNS];
    int next; /* where the next line starts */
} Row;

typedef struct {
    int ruled; /* the width that its cells were aligned in */
    int whole; /* the width of its widest cell */
    int least; /* the least width at which no value or word is broken */
} Column;

typedef struct {
    const Caption *caption;
    bool ascii;
    int start, end;
    /* The least margin of any row, since the blanks that align a first cell count as margin too. */
    int margin;
    int count;
    Column columns[MOST_TABLE_COLUMNS];
} Table;

/* The columns that stand side by side, and the width that each gets. */
typedef struct {
    int count;
    int columns[MOST_TABLE_COLUMNS];
    int widths[MOST_TABLE_COLUMNS];
} Piece;

static int line_end(const Caption *caption, int start) {
    return start + (int)strcspn(caption->text + start, "\n");
}

bool table_starts_at(const Caption *caption, int start) {
    return memchr(caption->looks + start, LOOK_GUTTER, (size_t)(line_end(caption, start) - start));
}

static Row read_row(const Table *table, int start) {
    const Caption *caption = table->caption;
    const int end = line_end(caption, start);
    const int first_lead = caption_margin_at(caption, start, table->ascii) - table->margin;
    Row row = {.next = smaller(end + 1, caption->length)};
    while (start < end && caption->looks[start] == LOOK_MARGIN) {
        start++;
    }
    while (start < end && row.count < MOST_TABLE_COLUMNS) {
        TableCell cell = {start, start, row.count == 0 ? first_lead : 0};
        while (cell.end < end && caption->looks[cell.end] != LOOK_GUTTER) {
            cell.end++;
        }
        start = cell.end + GUTTER_WIDTH;
        for (; cell.start < cell.end && caption->text[cell.start] == ' '; cell.start++) {
            cell.lead++;
        }
        while (cell.end > cell.start && caption->text[cell.end - 1] == ' ') {
            cell.end--;
        }
        row.cells[row.count++] = cell;
    }
    return row;
}

/* Returns the cell's text, or only its start if the cell is very long. */
static Text text_in(const Table *table, TableCell cell) {
    return text_of("%.*s", smaller(cell.end - cell.start, 2 * TEXT_CAPACITY),
                   table->caption->text + cell.start);
}

static bool is_rule(const Text *text) {
    return text_starts_with(text->chars, "─");
}

/* A cell with no word in it is one value, as "1 + 2" and "3 972" are. */
static int least_width(const Text *text, bool ascii) {
    bool has_a_word = false;
    int longest = 0;
    for (const char *word = text->chars; *word; word += strspn(word, " ")) {
        const int length = (int)strcspn(word, " ");
        has_a_word = has_a_word ||
                     (length > 1 && may_be_in_a_letter(word[0]) && may_be_in_a_letter(word[1]));
        longest = larger(longest, text_width(text_of("%.*s", length, word).chars, ascii));
        word += length;
    }
    const int whole = text_width(text->chars, ascii);
    return has_a_word ? larger(longest, smaller(whole, NARROWEST_WORDS)) : whole;
}

static void measure(Table *table) {
    const Caption *caption = table->caption;
    for (table->end = table->start;
         table->end < caption->length && table_starts_at(caption, table->end);) {
        const Row row = read_row(table, table->end);
        table->margin =
            smaller(table->margin, caption_margin_at(caption, table->end, table->ascii));
        table->end = row.next;
        table->count = larger(table->count, row.count);
        /* A row of one cell runs across the table. */
        for (int i = 0; i < row.count && row.count > 1; i++) {
            const Text text = text_in(table, row.cells[i]);
            Column *column = &table->columns[i];
            if (is_rule(&text)) {
                column->ruled = text_width(text.chars, false);
            } else {
                column->whole = larger(column->whole, text_width(text.chars, table->ascii));
                column->least = larger(column->least, least_width(&text, table->ascii));
            }
        }
    }
}

static void add_column(Piece *piece, const Table *table, int column) {
    piece->columns[piece->count] = column;
    piece->widths[piece->count++] = table->columns[column].least;
}

/* The narrowest column that has more to show grows first. */
static void share_out(Piece *piece, const Table *table, int spare) {
    for (; spare > 0; spare--) {
        int *narrowest = NULL;
        for (int i = 0; i < piece->count; i++) {
            if (piece->widths[i] < table->columns[piece->columns[i]].whole &&
                (!narrowest || piece->widths[i] < *narrowest)) {
                narrowest = &piece->widths[i];
            }
        }
        if (!narrowest) {
            return;
        }
        ++*narrowest;
    }
}

/* Takes as many columns from `*next` on as fit. The first is repeated unless that leaves no room.
 */
static Piece cut_piece(const Table *table, int *next, int width) {
    const Column *columns = table->columns;
    Piece piece = {0};
    int used = -GUTTER_WIDTH;
    if (*next > 0 && columns[0].least + GUTTER_WIDTH + columns[*next].least <= width) {
        add_column(&piece, table, 0);
        used = columns[0].least;
    }
    do {
        used += GUTTER_WIDTH + columns[*next].least;
        add_column(&piece, table, (*next)++);
    } while (*next < table->count && used + GUTTER_WIDTH + columns[*next].least <= width);
    piece.widths[0] = smaller(piece.widths[0], width);
    share_out(&piece, table, width - used);
    return piece;
}

/*
 * A cell keeps its alignment: the same share of its spare blanks stands before it as in the
 * caption. Returns the row after the cell.
 */
static int draw_cell(Area area, Point at, const Table *table, TableCell cell, int ruled,
                     int width) {
    const Text text = text_in(table, cell);
    if (is_rule(&text)) {
        if (at.y >= 0 && at.y < area.height) {
            area_repeat(area, at.x, at.y, width, ROLE_PLAIN, "─");
        }
        return at.y + 1;
    }
    const int spare_before = larger(ruled - text_width(text.chars, false), 1);
    at.x += larger(0, width - text_width(text.chars, table->ascii)) *
            smaller(cell.lead, spare_before) / spare_before;
    for (; cell.start < cell.end; at.y++) {
        const Text some = text_in(table, cell);
        const char *rest = some.chars;
        const int length = (int)text_wrap(&rest, width, table->ascii).length;
        caption_draw_part(area, at, table->caption, cell.start, cell.start + length);
        cell.start += larger((int)(rest - some.chars), 1);
    }
    return at.y;
}

static int draw_piece(Area area, Point at, const Table *table, const Piece *piece) {
    for (int start = table->start; start < table->end;) {
        const Row row = read_row(table, start);
        int foot = at.y + 1;
        int x = at.x;
        for (int i = 0; i < piece->count && piece->columns[i] < row.count; i++) {
            const int column = piece->columns[i];
            const int width = row.count > 1 ? piece->widths[i] : area.width - x;
            const int ruled = table->columns[column].ruled;
            TableCell cell = row.cells[column];
            cell.lead = row.count > 1 ? cell.lead : 0;
            foot = larger(foot, draw_cell(area, (Point){x, at.y}, table, cell, ruled, width));
            x += width + GUTTER_WIDTH;
        }
        at.y = foot;
        start = row.next;
    }
    return at.y;
}

int table_lay_out(Area area, int y, const Caption *caption, int *start, bool ascii) {
    Table table = {caption, ascii, .start = *start,
                   .margin = caption_margin_at(caption, *start, ascii)};
    int margin_end = *start;
    while (caption->looks[margin_end] == LOOK_MARGIN) {
        margin_end++;
    }
    caption_draw_part(area, (Point){0, y}, caption, *start, margin_end);
    measure(&table);
    const int margin = smaller(table.margin, area.width / 2);
    for (int next = 0; next < table.count;) {
        const int gap = next > 0 ? 1 : 0;
        const Piece piece = cut_piece(&table, &next, area.width - margin);
        y = draw_piece(area, (Point){margin, y + gap}, &table, &piece);
    }
    *start = table.end;
    return y;
}
