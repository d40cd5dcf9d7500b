#include "ui/why/common.h"

#include "tree/count.h"
#include "ui/words/notation.h"

enum { WIDEST_SUM = 39, FEWEST_ROWS_FOR_HEADING = 5, FEWEST_ROWS_TO_COUNT = 4 };

void why_list(Area area, const Why *why, const char *heading, uint64_t count, uint64_t focus,
              RowDraw *draw) {
    if (area.height >= FEWEST_ROWS_FOR_HEADING) {
        const bool has_row_to_spare = count < (uint64_t)area.height - 1;
        area_text(area, 0, 0, ROLE_STRONG, heading);
        area = area_rows(area, has_row_to_spare ? 2 : 1, area.height);
    }
    /* A list that is cut keeps a row at each end, to say how many are left out there. */
    const bool counts_rest = count > (uint64_t)area.height && area.height >= FEWEST_ROWS_TO_COUNT;
    const int end_rows = counts_rest ? 1 : 0;
    const uint64_t rows = (uint64_t)(area.height - 2 * end_rows);
    uint64_t first = focus > rows / 2 ? focus - rows / 2 : 0;
    if (first + rows > count) {
        first = count > rows ? count - rows : 0;
    }
    int y = 0;
    if (counts_rest && first > 0) {
        area_text(area, 0, y++, ROLE_FAINT, text_of("⋮ %s before", GROUPED(first)).chars);
    }
    uint64_t index = first;
    for (; index < count && y < area.height - end_rows; index++) {
        draw(area_rows(area, y++, 1), why, index);
    }
    if (counts_rest && index < count) {
        area_text(area, 0, y, ROLE_FAINT, text_of("⋮ %s more", GROUPED(count - index)).chars);
    } else if (!counts_rest && count > rows) {
        area_mark_as_cut(area);
    }
}

void why_sum(Area row, const Composition *sum, int first, int end, Role role, Role lit) {
    const Text middle = notation_part_range(sum, first, end, row.width);
    const char *plus_before = first > 0 && end > first ? "+" : "";
    const char *plus_after = end < sum->count && end > 0 ? "+" : "";
    const int room = row.width - area_measure(row, plus_before) - area_measure(row, middle.chars) -
                     area_measure(row, plus_after);
    const int after_in_full =
        area_measure(row, notation_part_range(sum, end, sum->count, ANY_WIDTH).chars);
    const Text before = notation_part_range(sum, 0, first, room - smaller(after_in_full, room / 2));
    const Text after =
        notation_part_range(sum, end, sum->count, room - area_measure(row, before.chars));
    int x = area_text(row, 0, 0, role, before.chars);
    x = area_text(row, x, 0, role, plus_before);
    x = area_text(row, x, 0, lit, middle.chars);
    x = area_text(row, x, 0, role, plus_after);
    area_text(row, x, 0, role, after.chars);
}

int why_sum_width(int n) {
    return smaller(2 * n - 1, WIDEST_SUM);
}

unsigned why_side_of(const Why *why, Node node) {
    const Node fork = why->subject;
    if (node_id(node) == node_id(fork)) {
        return MARK_CURRENT;
    }
    if (!node_holds_stop(fork, TREE_BINARY, node_arrival(node))) {
        return 0;
    }
    return node_id(node) < node_id(fork) ? MARK_LEFT : MARK_RIGHT;
}

void why_legend_of_sides(Legend *legend, const char *subject) {
    legend_add(legend, SAMPLE_NODE, MARK_CURRENT, "< >", subject);
    legend_add(legend, SAMPLE_NODE, MARK_LEFT, "", "on its left");
    legend_add(legend, SAMPLE_NODE, MARK_RIGHT, "", "on its right");
}

unsigned why_path_to(const Why *why, TreeKind tree, Node node, unsigned kept) {
    const uint64_t stop = node_arrival(why->subject);
    if (node_arrival(node) == stop) {
        return MARK_PATH | MARK_CURRENT;
    }
    if (!node_holds_stop(node, tree, stop)) {
        return 0;
    }
    const bool keeps_its_part = stop < node_return(node) && node.depth > 0;
    return keeps_its_part ? MARK_PATH | kept : MARK_PATH;
}

void why_bar(Area area, int x, int y, double for_sums, double cells) {
    area_repeat(area, x, y, (int)(cells + 0.5), ROLE_STACK, "■");
    area_repeat(area, x, y, (int)(for_sums + 0.5), ROLE_DIRECT, "□");
}

Area why_centred(Area area, int width, uint64_t rows) {
    const int top = rows < (uint64_t)area.height ? (area.height - (int)rows) / 2 : 0;
    return area_part(area, (area.width - width) / 2, top, area.width, area.height);
}

int why_large_n(const Why *why) {
    enum { LEAST_LARGE_N = 100 };
    return larger(why->n, LEAST_LARGE_N);
}

double why_still_to_save(int n) {
    const Program *best = program_get(6);
    const uint64_t all = program_predict(best, COUNT_ASSIGNMENTS, n);
    return 100 * (double)(all - (uint64_t)best->assignments.whole * count_partitions(n)) /
           (double)all;
}

uint64_t why_inner_nodes(const Why *why) {
    return count_partitions(why->n) - 1;
}

uint64_t why_if_it_forks(const Why *why) {
    return why->n > 1 ? 1 : 0;
}

Text why_at_least(int ratio) {
    if (ratio <= 2) {
        return text_of("at least %s", ratio == 1 ? "as large as" : "twice");
    }
    return text_of("at least %d times", ratio);
}
