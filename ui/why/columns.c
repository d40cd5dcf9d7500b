#include "ui/why/columns.h"

#include "tree/pairing.h"
#include "ui/base/text.h"

enum { FOOT_ROWS = 2, PART_WIDTH = 4, LARGE_WIDTH = 3, LARGE_BOX_ROWS = 2, ELLIPSIS_WIDTH = 2 };

/* Neighbouring columns that look alike may be drawn as one, with a count of copies. */
typedef struct {
    int height;
    int moved; /* how many of its top boxes are the ones that move */
    int copies;
} Column;

typedef struct {
    int count;
    Column at[TREE_MAX_N];
} Columns;

static bool look_alike(Column one, Column other) {
    return one.height == other.height && one.moved == other.moved;
}

static Columns columns_of(const Composition *sum, int ratio, ColumnsStage stage, bool merged) {
    const int tall_columns = sum->count > 1 ? sum->parts[sum->count - 2] : 0;
    const int lifted_onto_each = ratio - 1;
    Composition heights;
    Columns columns = {0};
    /* At ratio 1 nothing is lifted, which gives the diagram's own columns. */
    pairing_columns(&heights, sum, stage == COLUMNS_AFTER ? ratio : 1);
    const int first_lifted = heights.count - tall_columns * lifted_onto_each;
    for (int i = 0; i < heights.count; i++) {
        Column next = {.height = heights.parts[heights.count - 1 - i], .copies = 1};
        if (stage == COLUMNS_AFTER && i < tall_columns) {
            next.moved = lifted_onto_each;
        } else if (stage == COLUMNS_BEFORE && i >= first_lifted) {
            next.moved = 1;
        }
        if (merged && i > 0 && look_alike(columns.at[columns.count - 1], next)) {
            columns.at[columns.count - 1].copies++;
        } else {
            columns.at[columns.count++] = next;
        }
    }
    return columns;
}

/* A column is as wide as the wider of its height, "12", and its count, "×3", plus a blank. */
static int width_of(const Column *column) {
    const int copies_width = column->copies > 1 ? 1 + text_digits(column->copies) : 0;
    return larger(text_digits(column->height), copies_width) + 1;
}

static const char *box_glyph(bool large, bool moved) {
    if (large) {
        return moved ? "▒▒" : "██";
    }
    return moved ? "□" : "■";
}

static int box_rows(bool large) {
    return large ? LARGE_BOX_ROWS : 1;
}

/* A column that is too tall leaves out its middle. */
static void draw_column(Area area, int x, const Column *column, bool large, bool with_height) {
    const int rows = area.height - FOOT_ROWS;
    const int boxes = smaller(column->height, rows);
    for (int box = 0; box < boxes; box++) {
        const bool moved = boxes - box <= column->moved;
        const bool is_the_cut = boxes < column->height && box == boxes / 3;
        area_text(area, x, rows - box_rows(large) * (box + 1), moved ? ROLE_DIRECT : ROLE_STACK,
                  is_the_cut ? "⋮" : box_glyph(large, moved));
    }
    int y = rows;
    if (with_height) {
        area_text(area, x, y, ROLE_STRONG, text_of("%d", column->height).chars);
        y++;
    }
    if (column->copies > 1) {
        area_text(area, x, y, ROLE_PLAIN, text_of("×%d", column->copies).chars);
    }
}

/* Each part stands to the left of its row of boxes. */
static void draw_parts(Area area, const Composition *sum, bool large, Role role) {
    const int rows = area.height - FOOT_ROWS;
    for (int i = 0; i < sum->count; i++) {
        area_text(area, 0, rows - box_rows(large) * (sum->count - i), role,
                  text_of("%*d", PART_WIDTH - 2, sum->parts[i]).chars);
    }
}

Point columns_large_size(int n) {
    return (Point){PART_WIDTH + LARGE_WIDTH * n, LARGE_BOX_ROWS * n + FOOT_ROWS};
}

void columns_draw(Area area, const Composition *sum, int ratio, ColumnsStage stage) {
    const Point large_size = columns_large_size(composition_sum(sum));
    const bool large = large_size.x <= area.width && large_size.y <= area.height;
    const bool with_parts = stage != COLUMNS_AFTER;
    const int rows = area.height - FOOT_ROWS;
    Columns columns = columns_of(sum, ratio, stage, false);
    int x = with_parts ? PART_WIDTH : 0;
    int width = x;
    for (int i = 0; i < columns.count; i++) {
        width += width_of(&columns.at[i]);
    }
    if (width - 1 > area.width) {
        columns = columns_of(sum, ratio, stage, true);
    }
    if (with_parts && sum->count <= rows) {
        draw_parts(area, sum, large, stage == COLUMNS_AS_ROWS ? ROLE_STRONG : ROLE_FAINT);
    }
    for (int i = 0; i < columns.count; i++) {
        /* The last column needs no blank after it. Any other must leave room for an ellipsis. */
        const int end = x + width_of(&columns.at[i]);
        const int needed = i == columns.count - 1 ? end - 1 : end + ELLIPSIS_WIDTH;
        if (needed > area.width) {
            area_text(area, x, rows - 1, ROLE_PLAIN, "…");
            return;
        }
        draw_column(area, x, &columns.at[i], large, stage != COLUMNS_AS_ROWS);
        x += large ? LARGE_WIDTH : width_of(&columns.at[i]);
    }
}
