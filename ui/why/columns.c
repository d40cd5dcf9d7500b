#include "ui/why/columns.h"

#include "tree/pairing.h"
#include "ui/base/text.h"

enum { FOOT_ROWS = 2, PART_WIDTH = 4, LARGE_WIDTH = 3 };

/* Neighbours that look alike may stand as one. */
typedef struct {
    int height;
    int moved; /* of its boxes, the top ones */
    int copies;
} Column;

typedef struct {
    int count;
    Column at[TREE_MAX_N];
} Columns;

static Columns columns_of(const Composition *sum, int ratio, ColumnsStage stage, bool merged) {
    const int tall = sum->count > 1 ? sum->parts[sum->count - 2] : 0;
    Composition heights;
    Columns columns = {0};
    pairing_columns(&heights, sum, stage == COLUMNS_AFTER ? ratio : 1);
    for (int i = 0; i < heights.count; i++) {
        Column next = {heights.parts[heights.count - 1 - i], 0, 1};
        if (stage == COLUMNS_AFTER) {
            next.moved = i < tall ? ratio - 1 : 0;
        } else if (stage == COLUMNS_BEFORE) {
            next.moved = i >= heights.count - tall * (ratio - 1);
        }
        Column *last = &columns.at[larger(columns.count - 1, 0)];
        if (merged && last->height == next.height && last->moved == next.moved) {
            last->copies++;
        } else {
            columns.at[columns.count++] = next;
        }
    }
    return columns;
}

static int width_of(const Column *column) {
    const int number = larger(column->height, column->copies > 1 ? 10 * column->copies : 0);
    return 2 + (number >= 10) + (number >= 100) + (number >= 1000);
}

/* With `pitch` 2 the boxes are large. A column that is too tall leaves out its middle. */
static void draw_column(Area area, int x, const Column *column, int pitch, bool with_height) {
    static const char *const glyphs[2][2] = {{"■", "□"}, {"██", "▒▒"}};
    const int rows = area.height - FOOT_ROWS;
    const int shown = smaller(column->height, rows);
    for (int box = 0; box < shown; box++) {
        const bool moved = shown - box <= column->moved;
        area_text(area, x, rows - pitch * (box + 1), moved ? ROLE_DIRECT : ROLE_STACK,
                  shown < column->height && box == shown / 3 ? "⋮" : glyphs[pitch - 1][moved]);
    }
    area_text(area, x, rows, ROLE_STRONG, with_height ? text_of("%d", column->height).chars : "");
    area_text(area, x, rows + with_height, ROLE_PLAIN,
              column->copies > 1 ? text_of("×%d", column->copies).chars : "");
}

Point columns_large_size(int n) {
    return (Point){PART_WIDTH + LARGE_WIDTH * n, 2 * n + FOOT_ROWS};
}

void columns_draw(Area area, const Composition *sum, int ratio, ColumnsStage stage) {
    const Point large = columns_large_size(composition_sum(sum));
    const int pitch = large.x <= area.width && large.y <= area.height ? 2 : 1;
    const int rows = area.height - FOOT_ROWS;
    Columns columns = columns_of(sum, ratio, stage, false);
    int x = stage == COLUMNS_AFTER ? 0 : PART_WIDTH;
    int width = x;
    for (int i = 0; i < columns.count; i++) {
        width += width_of(&columns.at[i]);
    }
    if (width - 1 > area.width) {
        columns = columns_of(sum, ratio, stage, true);
    }
    for (int i = 0; x > 0 && sum->count <= rows && i < sum->count; i++) {
        area_text(area, 0, rows - pitch * (sum->count - i),
                  stage == COLUMNS_AS_ROWS ? ROLE_STRONG : ROLE_FAINT,
                  text_of("%*d", PART_WIDTH - 2, sum->parts[i]).chars);
    }
    for (int i = 0; i < columns.count; i++) {
        if (x + width_of(&columns.at[i]) + (i + 1 < columns.count ? 2 : -1) > area.width) {
            area_text(area, x, rows - 1, ROLE_PLAIN, "…");
            return;
        }
        draw_column(area, x, &columns.at[i], pitch, stage != COLUMNS_AS_ROWS);
        x += pitch > 1 ? LARGE_WIDTH : width_of(&columns.at[i]);
    }
}
