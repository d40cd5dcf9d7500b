/* At every size, every value of a table is whole and under its own head, on every page. */
#include <stdlib.h>

#include "tests/support/rig.h"
#include "tests/support/shell.h"
#include "ui/base/random.h"

enum { MOST_COLUMNS = 40, MOST_ROWS = 10 };

typedef enum { FLUSH_LEFT, CENTRED, FLUSH_RIGHT } Flush;

/* Each word of a head starts with H and its column, as in H07. Each value starts with its row and
 * its column, as in 307. */
typedef struct {
    int columns, rows;
    Flush flush[MOST_COLUMNS];
    const char *cells[MOST_ROWS][MOST_COLUMNS];
} Made;

static int below(Random *random, int limit) {
    return (int)random_below(random, (uint64_t)limit);
}

static const char *make_head(Random *random, int column) {
    const char *head = spelled("H%02d%.*s", column, below(random, 6), "abcde");
    for (int more = column > 0 ? below(random, 3) : 0; more > 0; more--) {
        head = spelled("%s H%02d%.*s", head, column, below(random, 6), "abcde");
    }
    return head;
}

static const char *make_list(Random *random, int row, int column) {
    static const char *const endings[] = {
        "", ",000", ",000,000,000,000,000", "+1+1+2", " + 1 + 2", " 972", "(1, 1, 2)"};
    const char *list = "";
    for (int items = column > 0 && below(random, 6) == 0 ? 2 + below(random, 12) : 1; items > 0;
         items--) {
        list = spelled("%s%d%02d%s%s", list, row, column,
                       endings[below(random, column > 0 ? LENGTH(endings) : 2)],
                       items > 1 ? ", " : "");
    }
    return list;
}

static Made make_table(Random *random, bool wide) {
    Made made = {.columns = 1 + below(random, wide ? MOST_COLUMNS : 6),
                 .rows = 2 + below(random, wide ? 2 : MOST_ROWS - 1)};
    for (int column = 0; column < made.columns; column++) {
        made.flush[column] = (Flush)below(random, 3);
        made.cells[0][column] = make_head(random, column);
        for (int row = 1; row < made.rows; row++) {
            made.cells[row][column] = make_list(random, row, column);
        }
    }
    return made;
}

static const char *markdown_of(const Made *made, const char *margin) {
    static const char *const rules[] = {"---", ":-:", "--:"};
    const char *text = "";
    for (int row = 0; row <= made->rows; row++) {
        text = spelled("%s%s|", text, margin);
        for (int column = 0; column < made->columns; column++) {
            text = spelled("%s %s |", text,
                           row == 1 ? rules[made->flush[column]]
                                    : made->cells[row > 0 ? row - 1 : 0][column]);
        }
        text = spelled("%s\n", text);
    }
    return text;
}

/* What a reader knows who has come this far down a page. */
typedef struct {
    const Made *made;
    Made *unread; /* what no page has shown yet of each cell */
    const char *screen;
    int head_edges[MOST_COLUMNS]; /* twice the column that each head is aligned on, or 0 */
    int row;                      /* the row that the first column names, or 0 under fresh heads */
    bool has_heads, has_words;
} Reader;

/* Reads one line of one cell, which stands at `x`. */
static void read_cell(Reader *reader, const Text *text, int x) {
    const int length = (int)text->length;
    const int column = 10 * (text->chars[1] - '0') + text->chars[2] - '0';
    cr_assert(length >= 3 && column >= 0 && column < reader->made->columns,
              "\"%s\" is the end of a broken value:\n%s", text->chars, reader->screen);
    const int edge = 2 * x + (int)reader->made->flush[column] * length;
    if (text->chars[0] == 'H') {
        if (reader->row > 0) {
            memset(reader->head_edges, 0, sizeof reader->head_edges);
        }
        reader->head_edges[column] = edge;
        reader->has_heads = true;
        reader->row = 0;
        return;
    }
    const int row = text->chars[0] - '0';
    cr_assert(reader->head_edges[column] > 0 && abs(reader->head_edges[column] - edge) <= 1,
              "%s is not under its head:\n%s", text->chars, reader->screen);
    const char **unread = &reader->unread->cells[row][column];
    if (column == 0) {
        ASSERT_SAME(text->chars, reader->made->cells[row][0]);
        reader->row = row;
        *unread = "";
        return;
    }
    cr_assert_eq(row, reader->row, "%s is not beside its row:\n%s", text->chars, reader->screen);
    cr_assert(text_starts_with(*unread, text->chars), "%s\n%s", *unread, reader->screen);
    *unread += length;
    cr_assert(!**unread || (text->chars[length - 1] == ',' && **unread == ' '), "%s is broken:\n%s",
              text->chars, reader->screen);
    *unread += strspn(*unread, " ");
}

/* The screen is ASCII, so a byte is a column. Two blanks part the cells. */
static void read_line(Reader *reader, const char *line) {
    for (const char *at = line + strspn(line, " >-"); *at != '\n'; at += strspn(at, " ")) {
        int length = 0;
        while (at[length] != '\n' && !text_starts_with(at + length, "  ")) {
            length++;
        }
        const Text text = text_of("%.*s", length, at);
        if (text_starts_with(at, "Words")) {
            reader->has_words = true;
        } else {
            read_cell(reader, &text, (int)(at - line));
        }
        at += length;
    }
}

static void read_page(Rig *rig, const Made *made, Made *unread) {
    Reader reader = {made, unread, .screen = rig_screen(rig)};
    const Rect room = rig->frame.split.caption;
    const char *line = reader.screen;
    for (int y = 0; y < room.y + room.height; y++, line = strchr(line, '\n') + 1) {
        if (y >= room.y) {
            read_line(&reader, line);
        }
    }
    cr_assert(reader.has_heads ? reader.row > 0 : reader.has_words,
              "the page is empty, or ends in heads:\n%s", reader.screen);
}

static void read_every_page(Rig *rig, const Made *made) {
    Made unread = *made;
    rig->viewer.slideshow.caption_page = 0;
    read_page(rig, made, &unread);
    for (int page = 1; page < rig->frame.caption_pages; page++) {
        rig_press(rig, PAGE_DOWN);
        read_page(rig, made, &unread);
    }
    for (int row = 1; row < made->rows; row++) {
        for (int column = 0; column < made->columns; column++) {
            ASSERT_SAME(unread.cells[row][column], "");
        }
    }
}

Test(table, on_every_page_every_value_is_whole_under_its_head_and_beside_its_first_column) {
    enum { HEIGHTS = 19, WIDEST = 100 };
    Random random = {40};
    for (int round = 0; round < 24; round++) {
        const Made made = make_table(&random, round % 3 == 0);
        Rig *rig = rig_open_lesson(
            spelled("## T\npartree %s\n%.*s\n%s\n%s", round % 2 ? "--text" : "4",
                    7 * below(&random, 4), "Words\n\nWords\n\nWords\n\n",
                    markdown_of(&made, round % 5 ? "" : "> "), below(&random, 2) ? "Words" : ""),
            80, 24);
        rig->viewer.ascii = true;
        for (int width = SCREEN_LEAST_WIDTH; width <= WIDEST; width++) {
            rig->frame.width = width;
            rig->frame.height = SCREEN_LEAST_HEIGHT + (width + round) % HEIGHTS;
            read_every_page(rig, &made);
        }
        rig_close(rig);
    }
}

Test(table, a_cut_table_keeps_its_alignment_and_wraps_only_words) {
    Rig *rig =
        rig_open_lesson("## T\npartree --text\n\n"
                        "| n | partitions | pushes in Algorithm 5 | a sum |\n|--:|--:|--:|--|\n"
                        "| 30 | 5,604 | 1,885 | 10 + 20 |\n"
                        "| 200 | 3,972,999,029,388 | 627,633,045,689 | 50 + 50 + 100 |\n",
                        44, 24);
    ASSERT_HAS(rig_screen(rig), "   n         partitions           pushes in\n"
                                "                                Algorithm 5\n"
                                " ───  ─────────────────  ──────────────────\n"
                                "  30              5,604               1,885\n"
                                " 200  3,972,999,029,388     627,633,045,689\n\n"
                                "   n  a sum\n"
                                " ───  ─────────────\n"
                                "  30  10 + 20\n"
                                " 200  50 + 50 + 100\n");
    rig_close(rig);
}

Test(table, a_list_wraps_at_its_commas_beside_its_row) {
    Rig *rig =
        rig_open_lesson("## T\npartree --text\n\n| n | Its partitions | p(n) |\n|--:|---|--:|\n"
                        "| 6 | 1+1+1+1+1+1, 1+1+1+1+2, 1+1+1+3, 1+1+2+2, 1+1+4, 1+2+3, 1+5, "
                        "2+2+2, 2+4, 3+3, 6 | 11 |\n"
                        "| 4 | {(1, 1, 1, 1), (1, 1, 2), (1, 3), (2, 2), (4)} | 5 |\n"
                        "| 5 | 1 + 4; 2 + 3; 1 + 1 + 3; x² + y² + 1; … | 7 |\n",
                        44, 24);
    ASSERT_HAS(rig_screen(rig), " n  Its partitions                     p(n)\n"
                                " ─  ─────────────────────────────────  ────\n"
                                " 6  1+1+1+1+1+1, 1+1+1+1+2, 1+1+1+3,     11\n"
                                "    1+1+2+2, 1+1+4, 1+2+3, 1+5,\n"
                                "    2+2+2, 2+4, 3+3, 6\n"
                                " 4  {(1, 1, 1, 1), (1, 1, 2), (1, 3),     5\n"
                                "    (2, 2), (4)}\n"
                                " 5  1 + 4; 2 + 3; 1 + 1 + 3;              7\n"
                                "    x² + y² + 1; …\n");
    rig_close(rig);
}

Test(table, no_row_is_taken_for_the_rule_or_for_the_end_of_the_table) {
    Rig *rig =
        rig_open_lesson("## T\npartree --text\n\n| Edge | Meaning |\n|---|---|\n"
                        "| ─ thin edge | Not on the path |\n| ─── | ─ |\n| |A| | Its size |\n"
                        "| | Nothing |\n| $|B|$ | `a|b` 分 |\n",
                        44, 24);
    ASSERT_HAS(rig_screen(rig), " Edge         Meaning\n"
                                " ───────────  ───────────────\n"
                                " ─ thin edge  Not on the path\n"
                                " ───          ─\n"
                                " | |A| | Its size |\n"
                                "              Nothing\n"
                                " |B|          a|b 分\n");
    rig_close(rig);
}

Test(table, heads_that_no_page_can_hold_are_shown_once_and_nothing_is_lost) {
    const char *words = unwrapped(OUTPUT_OF("seq -f 'word%%g' 100 140"));
    Rig *rig =
        rig_open_lesson(spelled("## T\npartree 4\n| %s |\n|-|\n| 123456 |\n", words), 80, 14);
    const char *pages = spelled("%s", rig_screen(rig));
    for (int page = 1; page < rig->frame.caption_pages; page++) {
        rig_press(rig, PAGE_DOWN);
        pages = spelled("%s%s", pages, rig_screen(rig));
    }
    cr_assert_eq(occurrences(pages, "word1"), 41);
    ASSERT_HAS(pages, "123456");
    rig_close(rig);
}

Test(table, a_note_beside_a_row_is_no_cell) {
    Rig *rig = rig_open_lesson("## T\npartree --text\n\n| n | p |\n|-|-|\n| 4 | 5 | \\note{a}\n"
                               "\\note{b} | 5 | 7 |\n| 6 | 11 \\note {c} |\n",
                               44, 24);
    ASSERT_HAS(rig_screen(rig), " n  p\n ─  ──\n 4  5\n 5  7\n 6  11\n");
    rig_close(rig);
}
