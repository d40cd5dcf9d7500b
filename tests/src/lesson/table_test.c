/* At every width, every value of a table is whole and under its own head. */
#include <stdlib.h>

#include "tests/support/rig.h"
#include "ui/base/random.h"

enum { MOST_COLUMNS = 40, ROWS = 3, TALL = 260 };

typedef struct {
    int columns;
    const char *cells[ROWS][MOST_COLUMNS]; /* no two are alike */
} Made;

static Made make_table(Random *random) {
    Made made = {.columns = 2 + (int)random_below(random, MOST_COLUMNS - 1)};
    for (int column = 0; column < made.columns; column++) {
        made.cells[0][column] =
            spelled("H%02d%.*s", column, (int)random_below(random, 9), "abcdefghi");
        for (int row = 1; row < ROWS; row++) {
            made.cells[row][column] =
                spelled("%d%02d%.*s", row, column, 4 * (int)random_below(random, column ? 6 : 3),
                        ",000,000,000,000,000");
        }
    }
    return made;
}

static const char *markdown_of(const Made *made, Random *random, const char *margin) {
    static const char *const rules[] = {"---", "--:", ":-:"};
    const char *text = "## T\npartree --text\n\n";
    for (int row = 0; row <= ROWS; row++) {
        text = spelled("%s%s|", text, margin);
        for (int column = 0; column < made->columns; column++) {
            text = spelled("%s %s |", text,
                           row == 1 ? rules[random_below(random, 3)]
                                    : made->cells[row > 0 ? row - 1 : 0][column]);
        }
        text = spelled("%s\n", text);
    }
    return text;
}

/* Finds the next place where the word stands alone. The screen is ASCII, so a byte is a column. */
static const char *find_word(const char *from, const char *word) {
    for (const char *at = from; (at = strstr(at, word)); at++) {
        if (at[-1] == ' ' && strchr(" \n", at[strlen(word)])) {
            return at;
        }
    }
    return NULL;
}

static const char *line_of(const char *screen, const char *at) {
    while (at > screen && at[-1] != '\n') {
        at--;
    }
    return at;
}

static void check_column(const char *screen, const Made *made, int column) {
    const char *head = find_word(screen, made->cells[0][column]);
    cr_assert(head, "no %s in:\n%s", made->cells[0][column], screen);
    const char *rule = strchr(head, '\n') + 1;
    int left = (int)(head - line_of(screen, head));
    cr_assert_eq(rule[left], '-', "%s", screen);
    while (rule[left - 1] == '-') {
        left--;
    }
    const int right = left + (int)strspn(rule + left, "-");
    const char *line = strchr(rule, '\n') + 1;
    for (int row = 1; row < ROWS; row++, line = strchr(line, '\n') + 1) {
        const char *value = find_word(line, made->cells[row][column]);
        const char *first = find_word(line, made->cells[row][0]);
        cr_assert(value && value >= line + left &&
                      value + strlen(made->cells[row][column]) <= line + right,
                  "%s is not under its head:\n%s", made->cells[row][column], screen);
        cr_assert(first && line_of(screen, first) == line, "%s", screen);
    }
}

Test(table, every_value_is_whole_under_its_head_and_beside_its_first_column) {
    Random random = {40};
    for (int round = 0; round < 24; round++) {
        const Made made = make_table(&random);
        Rig *rig = rig_open_lesson(markdown_of(&made, &random, round % 4 ? "" : "> "), 80, TALL);
        rig->viewer.ascii = true;
        for (rig->frame.width = 44; rig->frame.width <= 100; rig->frame.width++) {
            const char *screen = rig_screen(rig);
            for (int column = 0; column < made.columns; column++) {
                check_column(screen, &made, column);
            }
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
    ASSERT_HAS(rig_screen(rig), "   n         partitions  pushes in\n"
                                "                         Algorithm 5\n"
                                " ───  ─────────────────  ──────────────────\n"
                                "  30              5,604               1,885\n"
                                " 200  3,972,999,029,388     627,633,045,689\n\n"
                                "   n  a sum\n"
                                " ───  ─────────────\n"
                                "  30  10 + 20\n"
                                " 200  50 + 50 + 100\n");
    rig_close(rig);
}
