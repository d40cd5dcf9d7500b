#include "ui/panes/emitted.h"

#include "tree/count.h"
#include "ui/words/notation.h"

enum { LONGEST_RANK = 4, ROOM_FOR_A_SUM = 24, TICK_COLUMN = 2 };

static int rank_digits(int n) {
    return (int)text_grouped(count_partitions(n)).length;
}

/* The width of a sum's number, as in "#12", or of the tick that stands for a longer number. */
static int rank_width(int n) {
    return rank_digits(n) <= LONGEST_RANK ? 1 + rank_digits(n) : 1;
}

int pane_emitted_width(int n) {
    return larger(rank_width(n) + 2 * n, (int)sizeof "Emitted");
}

void pane_emitted(Area area, const Scene *scene) {
    const int n = machine_n(&scene->machine);
    const uint64_t emitted = scene->machine.count[COUNT_EMITTED];
    const int spare = area.width - smaller(2 * n - 1, ROOM_FOR_A_SUM);
    const bool ranked = spare > rank_width(n) && rank_digits(n) <= LONGEST_RANK;
    const int tick_column = spare >= TICK_COLUMN ? TICK_COLUMN : 0;
    const int x = ranked ? rank_width(n) + 1 : tick_column;
    /* Numbered sums show by their numbers that some are left out. */
    const bool counts_the_rest = !ranked && emitted >= (uint64_t)area.height;
    const int top = counts_the_rest ? 2 : 1;
    const int rows = emitted < (uint64_t)area.height ? (int)emitted : larger(area.height - top, 0);
    area_text(area, 0, 0, ROLE_PLAIN, "Emitted");
    if (counts_the_rest) {
        const Text before = text_of("⋮ %s before", GROUPED(emitted - (uint64_t)rows));
        area_text(area, 0, 1, ROLE_FAINT,
                  area_measure(area, before.chars) <= area.width ? before.chars : "⋮");
    }
    for (int y = top; y < top + rows; y++) {
        const uint64_t rank = emitted - (uint64_t)(top + rows - 1 - y);
        Composition composition;
        composition_at_rank(&composition, n, rank);
        if (x > 0) {
            area_text(area, 0, y, ROLE_FAINT,
                      ranked ? text_of("%*s", x - 1, text_of("#%" PRIu64, rank).chars).chars : "✓");
        }
        area_text(area, x, y, rank == emitted ? ROLE_STRONG : ROLE_FAINT,
                  notation_parts(&composition, 0, area.width - x).chars);
    }
}
