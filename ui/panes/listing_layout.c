#include "ui/panes/listing_layout.h"

#include <string.h>

#include "ui/panes/listing_pages.h"
#include "ui/words/notation.h"

enum { ROOM_FOR_DEEP_INDENTS = 33, NARROWEST_COLUMN = 16, SNUG_COLUMN = 20, WIDE_COLUMN = 26 };

/* "…+x+(y-x)", from the list "x,y-x". */
static Text ending_of(const char *parts) {
    Text text = text_of("…");
    while (*parts) {
        const int length = (int)strcspn(parts, ",");
        text_add(&text, length > 1 ? "+(%.*s)" : "+%.*s", length, parts);
        parts += parts[length] ? length + 1 : length;
    }
    return text;
}

Text listing_remark(const Program *program, int line, Remarks remarks) {
    const Line *code = &program->lines[line];
    const bool ends_a_loop = code->operation == OP_END && code->jump < line;
    if (ends_a_loop && remarks >= REMARKS_NAMES) {
        return text_of("%s", notation_block(block_of_line(program, code->jump)));
    }
    /* Algorithm 1 has no x to name, and no ending: its stack gives all but the leaf's part. */
    if (code->purpose == FOR_EMIT && remarks >= REMARKS_ENDINGS) {
        return program->ratio == 1 ? text_of("emits a sum") : ending_of(code->parts);
    }
    return (Text){0};
}

/* A test needs room for its outcome. */
static int line_width(const ListingLayout *layout, const Program *program, int line, bool ascii) {
    const Line *code = &program->lines[line];
    const Text after =
        line_is_test(code) ? text_of("yes") : listing_remark(program, line, layout->remarks);
    return LINE_NUMBER_WIDTH + layout->indent_step * program_indent(program, line) +
           text_width(code->text, ascii) +
           (after.length > 0 ? 1 + text_width(after.chars, ascii) : 0);
}

static bool is_in_an_inner_loop(const Program *program, int line) {
    return program_indent(program, line) > 1 || !line_takes_step(&program->lines[line]);
}

typedef struct {
    int count;
    int first[MOST_LINES]; /* the first line of each column, and then one past the last line */
} Breaks;

static Breaks break_columns(const Program *program, int rows, bool keeps_loops_whole) {
    Breaks breaks = {.first = {1}};
    while (breaks.first[breaks.count] <= program->line_count) {
        const int first = breaks.first[breaks.count++];
        int next = smaller(first + rows, program->line_count + 1);
        while (keeps_loops_whole && next > first + 1 && next <= program->line_count &&
               is_in_an_inner_loop(program, next)) {
            next--;
        }
        breaks.first[breaks.count] = next;
    }
    return breaks;
}

/* The columns are as few and as short as may be, but grow longer if that keeps each loop in one. */
static Breaks choose_breaks(const Program *program, int columns, int most_rows) {
    const int fewest_rows = (program->line_count + columns - 1) / columns;
    for (int rows = fewest_rows; rows <= most_rows; rows++) {
        const Breaks breaks = break_columns(program, rows, true);
        if (breaks.count <= columns) {
            return breaks;
        }
    }
    return break_columns(program, fewest_rows, false);
}

/* Each column is as wide as its longest line, and they share what is left of the width. */
static bool place_columns(ListingLayout *layout, const Program *program, const Breaks *breaks,
                          int width, bool ascii) {
    enum { WIDEST_MARGIN = 4 };
    int widths[MOST_LINES] = {0};
    int spare = width;
    for (int column = 0; column < breaks->count; column++) {
        for (int line = breaks->first[column]; line < breaks->first[column + 1]; line++) {
            widths[column] = larger(widths[column], line_width(layout, program, line, ascii));
        }
        spare -= widths[column];
    }
    if (spare < breaks->count - 1) {
        return false;
    }
    int x = 0;
    for (int column = 0; column < breaks->count; column++) {
        const int sharers = breaks->count - column;
        const int margin = smaller((spare + sharers - 1) / sharers, WIDEST_MARGIN);
        const int first = breaks->first[column];
        for (int line = first; line < breaks->first[column + 1]; line++) {
            layout->places[line] = (Rect){x, line - first, widths[column] + margin, 1};
        }
        layout->rows = larger(layout->rows, breaks->first[column + 1] - first);
        x += widths[column] + margin;
        spare -= margin;
    }
    return true;
}

bool listing_lay_out_whole(ListingLayout *layout, const Program *program, Point room,
                           int most_columns, bool ascii) {
    const int columns = (program->line_count + room.y - 1) / larger(room.y, 1);
    if (room.y < 1 || columns > most_columns) {
        return false;
    }
    const Breaks breaks = choose_breaks(program, columns, room.y);
    for (int remarks = REMARKS_ENDINGS; remarks >= REMARKS_NONE; remarks--) {
        for (int step = 2; step >= 1; step--) {
            *layout = (ListingLayout){.indent_step = step, .remarks = (Remarks)remarks};
            if (place_columns(layout, program, &breaks, room.x, ascii)) {
                return true;
            }
        }
    }
    return false;
}

/* The last line inside the block that this line opens, or the line itself. */
static int block_end(const Program *program, int line) {
    const int indent = program_indent(program, line);
    int end = line;
    while (end < program->line_count && program_indent(program, end + 1) > indent) {
        end++;
    }
    return end;
}

/*
 * Chooses `room` lines in a row. The choice depends on the current line alone, and moves only at
 * the start of a block that would not fit, so a loop stays still while it runs.
 */
static LineChoice lines_around(const Machine *machine, int room) {
    const Program *program = machine->program;
    int first = 1;
    int loop_end = 0; /* of the main loop's present block */
    for (int line = 1; line <= machine->line; line++) {
        const int end = block_end(program, line);
        const bool nested = program_indent(program, line) > 1;
        if (!nested) {
            loop_end = end;
        }
        if (end >= first + room) {
            first = nested ? smaller(line, loop_end - room + 1) : line;
        }
    }
    first = clamped(first, 1, program->line_count - room + 1);
    LineChoice choice = {.count = smaller(room, program->line_count)};
    for (int i = 0; i < choice.count; i++) {
        choice.has[first + i] = true;
    }
    return choice;
}

/* The chosen lines run down the columns. Returns the place after the last. */
static Rect fill_columns(ListingLayout *layout, const LineChoice *shown, int width) {
    Rect place = {0, 0, width, 1};
    for (int line = 1; line < MOST_LINES; line++) {
        if (shown->has[line]) {
            layout->places[line] = place;
            place.y = (place.y + 1) % layout->rows;
            place.x += place.y == 0 ? width : 0;
        }
    }
    return place;
}

ListingLayout listing_scrolled(const Machine *machine, Point room) {
    const bool is_roomy = room.x >= ROOM_FOR_DEEP_INDENTS || machine->program->uses_array;
    const LineChoice shown = lines_around(machine, room.y);
    ListingLayout layout = {.rows = room.y, .indent_step = is_roomy ? 2 : 1};
    fill_columns(&layout, &shown, room.x);
    return layout;
}

/* The lines of Algorithms 1 to 3 are long, and cannot be tightened. */
static int equal_columns(const Program *program, Point room) {
    const int narrowest = program->uses_array ? NARROWEST_COLUMN : WIDE_COLUMN + 1;
    return clamped(room.x / narrowest, 1, (program->line_count + room.y - 1) / room.y);
}

/* A listing that does not fit keeps its last place, to say how much of it is left out. */
static int room_for_lines(const Program *program, Point room) {
    const int places = equal_columns(program, room) * room.y;
    return places >= program->line_count ? places : places - 1;
}

static ListingLayout in_equal_columns(const Program *program, Point room, LineChoice shown,
                                      const char *count_sign) {
    const int width = smaller(room.x / equal_columns(program, room), ROOM_FOR_DEEP_INDENTS);
    ListingLayout layout = {.rows = room.y,
                            .indent_step = width >= WIDE_COLUMN && program->uses_array ? 2 : 1,
                            .is_tight = width < SNUG_COLUMN,
                            .count_sign = count_sign};
    const Rect after = fill_columns(&layout, &shown, width);
    if (shown.count < program->line_count) {
        layout.count_place = after;
    }
    return layout;
}

ListingLayout listing_around(const Machine *machine, Point room) {
    const int lines = room_for_lines(machine->program, room);
    return in_equal_columns(machine->program, room, lines_around(machine, lines), "…");
}

/* ↓ is the key that turns the page. */
ListingLayout listing_paged(const Machine *machine, Point room, int page) {
    const int lines = room_for_lines(machine->program, room);
    return in_equal_columns(machine->program, room, listing_page(machine, lines, page), "↓");
}

int listing_rows(const Program *program, int width, int most) {
    const int across = larger(2, width / WIDE_COLUMN);
    return clamped((program->line_count + across - 1) / across, 1, most);
}
