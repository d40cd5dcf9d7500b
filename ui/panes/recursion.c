#include "ui/panes/recursion.h"

static const char *const recursion[] = {"walk(v)", "  if v is no leaf: walk(left child)",
                                        "  visit v", "  if v is no leaf: walk(right child)"};
static const char what_the_stack_is[] =
    "S holds the v of each call that waits for its left call. The right call comes last, so none "
    "need wait for it. Written out with S, the walk can learn to push less.";

int pane_recursion_rows(int width, bool ascii) {
    return 1 + LENGTH(recursion) + text_wrapped_rows(what_the_stack_is, width, ascii);
}

void pane_recursion(Area area, const Scene *scene) {
    (void)scene;
    if (area.height < pane_recursion_rows(area.width, area.canvas->ascii)) {
        area_text(area, 0, 0, ROLE_FAINT, "… its recursion is left out");
        return;
    }
    area_text(area, 0, 0, ROLE_STRONG, "The same walk, by recursion");
    for (int i = 0; i < LENGTH(recursion); i++) {
        area_text(area, 2, 1 + i, ROLE_PLAIN, recursion[i]);
    }
    area_paragraph(area, 1 + LENGTH(recursion), ROLE_PLAIN, what_the_stack_is);
}
