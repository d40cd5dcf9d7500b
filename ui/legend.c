#include "ui/legend.h"

static void add(Legend *legend, LegendEntry entry) {
    legend->entries[legend->count++] = entry;
}

static void add_conversion(Legend *legend, Stage stage) {
    const bool binary = stage >= STAGE_LEFT_AND_RIGHT;
    add(legend, (LegendEntry){"( )", "the node to follow", ROLE_PICKED, SAMPLE_NODE, MARK_PICKED});
    add(legend, (LegendEntry){binary ? "┌─" : "│", binary ? "left, was first child" : "first child",
                              ROLE_STACK, SAMPLE_EDGE, 0});
    if (stage > STAGE_ORDERED) {
        add(legend,
            (LegendEntry){binary ? "─┐" : "─▸", binary ? "right, was next sibling" : "next sibling",
                          ROLE_DIRECT, SAMPLE_EDGE, 0});
    }
}

Legend legend_for(const View *view, const Figure *figure) {
    Legend legend = {0};
    if (view->mode == MODE_CONVERSION) {
        add_conversion(&legend, view->stage);
        return legend;
    }
    const unsigned just_pushed = MARK_CURRENT | MARK_STACKED;
    const int current = figure_find_marked(figure, MARK_CURRENT);
    const bool marked = current != NO_NODE;
    if (marked && figure->nodes[current].marks & MARK_STACKED) {
        add(&legend, (LegendEntry){"{ }", "current", ROLE_CURRENT_STACK, SAMPLE_NODE, just_pushed});
    } else if (marked) {
        add(&legend, (LegendEntry){"< >", "current", ROLE_CURRENT, SAMPLE_NODE, MARK_CURRENT});
    }
    if (marked && !view_hides_stack(view)) {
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
