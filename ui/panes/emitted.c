#include "ui/panes/emitted.h"

#include <string.h>

#include "tree/count.h"
#include "ui/words/notation.h"

enum { LONGEST_RANK = 4 };

typedef struct {
    int part, copies;
    bool stacked;
} FerrersRow;

/* One row a part; if they are too many, one row for each run of equal parts. */
static int ferrers_rows(const Composition *composition, int stacked, int height, FerrersRow *rows) {
    int count = 0;
    for (int i = 0; i < composition->count; i++) {
        const FerrersRow row = {composition->parts[i], 1, i < stacked};
        if (composition->count > height && count > 0 && rows[count - 1].part == row.part &&
            rows[count - 1].stacked == row.stacked) {
            rows[count - 1].copies++;
        } else {
            rows[count++] = row;
        }
    }
    return count;
}

static void draw_ferrers(Area area, const Composition *composition, int stacked, int n) {
    FerrersRow rows[TREE_MAX_N];
    const int count = ferrers_rows(composition, stacked, area.height, rows);
    const int pitch = 2 * n - 1 <= area.width ? 2 : 1;
    const int first = larger(0, count - area.height);
    for (int y = 0; first + y < count; y++) {
        const FerrersRow row = rows[first + y];
        const Role role = row.stacked ? ROLE_STACK : ROLE_DIRECT;
        if (first > 0 && y == 0) {
            area_text(area, 0, y, role, "…");
            continue;
        }
        const Text copies = row.copies > 1 ? text_of(" ×%d", row.copies) : text_of("%s", "");
        const int room = (area.width - area_measure(area, copies.chars) + pitch - 1) / pitch;
        const Text size = row.part > room ? text_of("…%d", row.part) : text_of("%s", "");
        const int boxes = smaller(row.part, room - area_measure(area, size.chars));
        int x = 0;
        for (int i = 0; i < boxes; i++) {
            x = area_text(area, i * pitch, y, role, row.stacked ? "■" : "□");
        }
        area_text(area, area_text(area, x, y, role, size.chars), y, ROLE_PLAIN, copies.chars);
    }
}

static void draw_sum(Area area, int x, int y, const Text *sum, bool latest) {
    const char *close = strchr(sum->chars, ']');
    const int stacked = close ? (int)(close - sum->chars) + 1 : 0;
    x = area_text(area, x, y, latest ? ROLE_STACK : ROLE_PLAIN,
                  text_of("%.*s", stacked, sum->chars).chars);
    area_text(area, x, y, latest ? ROLE_DIRECT : ROLE_PLAIN, sum->chars + stacked);
}

void pane_emitted(Area area, const Scene *scene) {
    const Machine *machine = &scene->machine;
    const int n = machine_n(machine);
    const uint64_t emitted = machine->count[COUNT_EMITTED];
    const Text total = text_of("%" PRIu64, count_partitions(n));
    const int width = 2 * n - 1 <= area.width / 3 ? 2 * n - 1 : smaller(n, area.width / 4);
    const Area list = area_part(area, 0, 1, area.width - width - 2, area.height);
    const int title_width = (int)(strlen("Emitted  of ") + 2 * total.length);
    const Area diagram =
        area_part(area, area.width - width, title_width > list.width, width, area.height);
    const int end = area_text(area, 0, 0, ROLE_STRONG, text_of("Emitted %" PRIu64, emitted).chars);
    if (title_width <= area.width) {
        area_text(area, end, 0, ROLE_STRONG, text_of(" of %s", total.chars).chars);
    }
    for (int y = diagram.y - area.y; y < area.height && emitted > 0; y++) {
        area_text(area, area.width - width - 1, y, ROLE_FAINT, "│");
    }
    const int digits = total.length <= LONGEST_RANK ? (int)total.length : 0;
    const int rows = emitted < (uint64_t)list.height ? (int)emitted : list.height;
    for (int y = 0; y < rows; y++) {
        const uint64_t rank = emitted - (uint64_t)(rows - 1 - y);
        Composition composition;
        composition_at_rank(&composition, n, rank);
        const int stacked = composition_stacked_parts(&composition, machine->program->ratio);
        const Text number = digits ? text_of("%*" PRIu64 " ", digits, rank) : text_of("%s", "");
        const int x =
            area_text(list, 0, y, rank == emitted ? ROLE_STRONG : ROLE_FAINT, number.chars);
        const Text sum = notation_parts(&composition, stacked, list.width - x);
        draw_sum(list, x, y, &sum, rank == emitted);
        if (rank == emitted) {
            draw_ferrers(diagram, &composition, stacked, n);
        }
    }
}
