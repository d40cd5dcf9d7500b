#include "ui/cells/table.h"

#include "ui/cells/table_wrap.h"

enum { GUTTER_WIDTH = 2, NARROWEST_WORDS = 4 };

/* On a short page, the rule under the heads gives way unless this many rows still fit under it. */
enum { ROWS_UNDER_A_RULE = 2 };

typedef struct {
    int whole; /* the width of its widest cell */
    int least; /* the least width at which no value or word is broken */
} Column;

typedef struct {
    Flow *flow;
    const TableCell *first, *end;
    int margin, width;
    int count;
    Column columns[MOST_TABLE_COLUMNS];
} Table;

/* The columns that stand side by side, and the width that each gets. */
typedef struct {
    const Table *table;
    int count;
    int columns[MOST_TABLE_COLUMNS];
    int widths[MOST_TABLE_COLUMNS];
    bool is_ruled;
    int head_lines; /* with the rule */
} Piece;

typedef struct {
    const TableCell *cells;
    int count;
    int rests[MOST_TABLE_COLUMNS]; /* where each cell's next line starts */
} Row;

/* The row at the table's end has no cells. */
static Row row_at(const Table *table, const TableCell *first) {
    Row row = {.cells = first};
    for (const TableCell *cell = first; cell < table->end && cell->row == first->row; cell++) {
        row.rests[row.count++] = cell->start;
    }
    return row;
}

static bool runs_across(const Table *table, const Row *row) {
    return row->count == 1 && table->count > 1;
}

static bool fills_a_page(const Flow *flow, const TableCell *cell, int width) {
    int lines = 0;
    for (int rest = cell->start; rest < cell->end && lines < flow->page_height; lines++) {
        table_wrap(flow, cell, &rest, width);
    }
    return lines == flow->page_height;
}

static void measure_cell(Table *table, const TableCell *cell) {
    const Flow *flow = table->flow;
    Column *column = &table->columns[cell->column];
    const int whole = flow_measure(flow, cell->start, cell->end);
    int least = larger(table_wrap_least_width(flow, cell), smaller(whole, NARROWEST_WORDS));
    /* A head must leave a line of its page for the values. */
    while (cell->row == 0 && least < smaller(whole, table->width) &&
           fills_a_page(flow, cell, least)) {
        least++;
    }
    column->whole = larger(column->whole, whole);
    column->least = larger(column->least, least);
}

static void measure(Table *table) {
    for (Row row = row_at(table, table->first); row.count > 0;
         row = row_at(table, row.cells + row.count)) {
        for (int i = 0; i < row.count && !runs_across(table, &row); i++) {
            measure_cell(table, &row.cells[i]);
        }
    }
}

static void add_column(Piece *piece, int column) {
    piece->columns[piece->count] = column;
    piece->widths[piece->count++] = piece->table->columns[column].least;
}

/* The narrowest column that has more to show grows first. */
static void share_out(Piece *piece, int spare) {
    for (; spare > 0; spare--) {
        int *narrowest = NULL;
        for (int i = 0; i < piece->count; i++) {
            if (piece->widths[i] < piece->table->columns[piece->columns[i]].whole &&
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
static Piece cut_piece(const Table *table, int *next) {
    const Column *columns = table->columns;
    const int width = table->width;
    Piece piece = {.table = table};
    int used = -GUTTER_WIDTH;
    if (*next > 0 && columns[0].least + GUTTER_WIDTH + columns[*next].least <= width) {
        add_column(&piece, 0);
        used = columns[0].least;
    }
    do {
        used += GUTTER_WIDTH + columns[*next].least;
        add_column(&piece, (*next)++);
    } while (*next < table->count && used + GUTTER_WIDTH + columns[*next].least <= width);
    piece.widths[0] = smaller(piece.widths[0], width);
    share_out(&piece, width - used);
    return piece;
}

static int blanks_before(Alignment alignment, int spare) {
    if (alignment == ALIGN_LEFT || spare < 0) {
        return 0;
    }
    return alignment == ALIGN_CENTRE ? spare / 2 : spare;
}

/* Draws the next line of each of the row's cells. Returns whether any has more. */
static bool draw_line(Flow *flow, const Piece *piece, Row *row) {
    const bool across = runs_across(piece->table, row);
    bool has_more = false;
    int x = piece->table->margin;
    for (int i = 0; i < piece->count && piece->columns[i] < row->count; i++) {
        const TableCell *cell = &row->cells[piece->columns[i]];
        int *rest = &row->rests[cell->column];
        const int width = across ? piece->table->width : piece->widths[i];
        const int start = *rest;
        const int end = table_wrap(flow, cell, rest, width);
        const int spare = across ? 0 : width - flow_measure(flow, start, end);
        flow_draw(flow, x + blanks_before(cell->alignment, spare), start, end);
        has_more = has_more || *rest < cell->end;
        x += width + GUTTER_WIDTH;
    }
    flow->y++;
    return has_more;
}

/* Draws the row with no regard to pages. */
static void draw_whole(Flow *flow, const Piece *piece, Row row) {
    bool has_more = row.count > 0;
    while (has_more) {
        has_more = draw_line(flow, piece, &row);
    }
}

static int lines_of(const Piece *piece, const Row *row) {
    Flow unseen = *piece->table->flow;
    unseen.area.height = unseen.y = 0;
    draw_whole(&unseen, piece, *row);
    return unseen.y;
}

static void draw_heads(const Piece *piece) {
    Flow *flow = piece->table->flow;
    draw_whole(flow, piece, row_at(piece->table, piece->table->first));
    if (piece->is_ruled) {
        const Area rule = area_rows(flow->area, flow->y - flow->top, flow->y >= flow->top ? 1 : 0);
        int x = piece->table->margin;
        for (int i = 0; i < piece->count && rule.height > 0; i++) {
            x = area_repeat(rule, x, 0, piece->widths[i], ROLE_PLAIN, "─") + GUTTER_WIDTH;
        }
        flow->y++;
    }
}

/* Turns the page unless the row fits on it, after `lines_before` others. Of a row that no page can
 * hold whole, one line must fit. */
static void make_room(const Piece *piece, const Row *row, int lines_before) {
    Flow *flow = piece->table->flow;
    const int lines = lines_of(piece, row);
    const int needed = lines_before + (piece->head_lines + lines <= flow->page_height ? lines : 1);
    const int left = flow->page_height - flow->y % flow->page_height;
    if (needed > left && !flow_is_at_page_top(flow)) {
        flow->y += left;
    }
}

/* A row that runs onto another page repeats its first cell there, if that takes only one line. */
static void draw_row(const Piece *piece, Row *row) {
    Flow *flow = piece->table->flow;
    const TableCell *first = row->cells;
    make_room(piece, row, 0);
    do {
        if (flow_is_at_page_top(flow) && piece->head_lines < flow->page_height) {
            draw_heads(piece);
            if (flow_measure(flow, first->start, first->end) <= piece->widths[0]) {
                row->rests[0] = first->start;
            }
        }
    } while (draw_line(flow, piece, row));
}

/* The bytes from `mark` up to `mark_end`, such as a bullet, go before the first heads. */
static void draw_piece(Piece piece, int mark, int mark_end) {
    const Table *table = piece.table;
    const Row heads = row_at(table, table->first);
    const int head_lines = lines_of(&piece, &heads);
    const int rows = table->end[-1].row;
    piece.is_ruled = head_lines + smaller(rows, ROWS_UNDER_A_RULE) < table->flow->page_height;
    piece.head_lines = head_lines + (piece.is_ruled ? 1 : 0);
    Row row = row_at(table, heads.cells + heads.count);
    make_room(&piece, &row, piece.head_lines);
    flow_draw(table->flow, 0, mark, mark_end);
    draw_heads(&piece);
    for (; row.count > 0; row = row_at(table, row.cells + row.count)) {
        draw_row(&piece, &row);
    }
}

int table_lay_out(Flow *flow, int first_cell, int line, int margin) {
    const Caption *caption = flow->caption;
    const TableCell *first = &caption->cells[first_cell];
    Table table = {flow, first, .end = first, margin, .width = flow->area.width - margin};
    do {
        table.count = larger(table.count, table.end->column + 1);
        table.end++;
    } while (table.end < caption->cells + caption->cell_count &&
             (table.end->row > 0 || table.end->column > 0));
    measure(&table);
    int next = 0;
    draw_piece(cut_piece(&table, &next), line, caption_margin_end(caption, line));
    while (next < table.count) {
        if (!flow_is_at_page_top(flow)) {
            flow->y++;
        }
        draw_piece(cut_piece(&table, &next), line, line);
    }
    return (int)(table.end - caption->cells);
}
