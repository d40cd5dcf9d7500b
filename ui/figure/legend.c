#include "ui/figure/legend.h"

static void add(Legend *legend, LegendEntry entry) {
    legend->entries[legend->count++] = entry;
}

Legend legend_of_stage(Stage stage) {
    Legend legend = {0};
    const bool binary = stage >= STAGE_LEFT_AND_RIGHT;
    add(&legend, (LegendEntry){"( )", "the node to follow", ROLE_PICKED, SAMPLE_NODE, MARK_PICKED});
    add(&legend,
        (LegendEntry){binary ? "┌─" : "│", binary ? "left, was first child" : "first child",
                      ROLE_STACK, SAMPLE_EDGE, 0});
    if (stage > STAGE_ORDERED) {
        add(&legend,
            (LegendEntry){binary ? "─┐" : "─▸", binary ? "right, was next sibling" : "next sibling",
                          ROLE_DIRECT, SAMPLE_EDGE, 0});
    }
    return legend;
}

Legend legend_of_run(const Figure *figure, bool with_stack) {
    Legend legend = {0};
    const unsigned just_pushed = MARK_CURRENT | MARK_STACKED;
    const int current = figure_find_marked(figure, MARK_CURRENT);
    const bool marked = current != NO_NODE;
    if (marked && figure->nodes[current].marks & MARK_STACKED) {
        add(&legend, (LegendEntry){"{ }", "current", ROLE_CURRENT_STACK, SAMPLE_NODE, just_pushed});
    } else if (marked) {
        add(&legend, (LegendEntry){"< >", "current", ROLE_CURRENT, SAMPLE_NODE, MARK_CURRENT});
    }
    if (marked && with_stack) {
        add(&legend, (LegendEntry){"[ ]", "on the stack", ROLE_STACK, SAMPLE_NODE, MARK_STACKED});
        add(&legend, (LegendEntry){"●", "was pushed", ROLE_PUSHED, SAMPLE_NODE, MARK_PUSHED});
    }
    if (figure_has_stub(figure)) {
        add(&legend, (LegendEntry){"/9\\", "has 9 leaves", ROLE_PLAIN, SAMPLE_STUB, 0});
    }
    if (marked) {
        add(&legend, (LegendEntry){"✓", "visited", ROLE_VISITED, SAMPLE_NODE, MARK_VISITED});
        add(&legend, (LegendEntry){"━", "path", ROLE_STRONG, SAMPLE_EDGE, MARK_PATH});
    }
    return legend;
}
