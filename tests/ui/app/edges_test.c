/* Sizes at which a thing just fits: what fits is whole, and "more" means that there is more. */
#include <signal.h>
#include <stdlib.h>

#include "tests/support/rig.h"
#include "ui/base/markup.h"

Test(edges, the_help_says_more_just_while_a_further_row_comes) {
    for (int height = 14; height <= 80; height++) {
        Rig *rig = rig_open("6", height % 2 ? 80 : 50, height);
        rig_press(rig, "?");
        for (bool has_more = true; has_more;) {
            const char *before = spelled("%s", rig_screen(rig));
            rig_press(rig, DOWN);
            has_more = strcmp(rig_screen(rig), before) != 0;
            cr_assert_eq(strstr(before, "↓ more") != NULL, has_more, "%s", before);
        }
        rig_close(rig);
    }
}

static int count_of(const Canvas *canvas, uint32_t glyph, uint32_t other) {
    int count = 0;
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        count += canvas->cells[i].glyph == glyph || canvas->cells[i].glyph == other;
    }
    return count;
}

/* Each of the two diagrams has n boxes and its label. A large box takes two cells. */
static void check_boxes(Rig *rig, int n) {
    const char *screen = rig_screen(rig);
    const Canvas *canvas = &rig->frame.canvas;
    const int small = count_of(canvas, U'■', U'□');
    const int large = count_of(canvas, U'█', U'▒') / 2;
    cr_assert((small == 2 * n && large == 0) || (small == 0 && large == 2 * n), "%s", screen);
    ASSERT_HAS(screen, "rows: ");
    ASSERT_HAS(screen, "columns: ");
}

Test(edges, a_ferrers_diagram_is_whole_at_every_size) {
    for (int n = 4; n <= 8; n++) {
        Rig *rig = rig_open(spelled("%d --why formula --frame 4", n), 80, 24);
        for (rig->frame.height = 18; rig->frame.height <= 36; rig->frame.height++) {
            for (rig->frame.width = 44; rig->frame.width <= 130; rig->frame.width++) {
                check_boxes(rig, n);
            }
        }
        rig_close(rig);
    }
}

Test(edges, an_entity_that_names_no_character_gives_valid_text) {
    ASSERT_SAME(kept(markup_plain_text("&#0;&#xD800;&#xDFFF;&#x110000;")),
                "\uFFFD\uFFFD\uFFFD\uFFFD");
    ASSERT_SAME(kept(markup_plain_text("&#; &; &#x; &")), "&#; &; &#x; &");
    ASSERT_SAME(kept(markup_plain_text("&#xD7FF;&#xE000;&#x10FFFF;")), "\uD7FF\uE000\U0010FFFF");
}

Test(edges, one_hint_too_many_is_caught, .signal = SIGABRT) {
    Hints hints = hints_empty();
    fclose(stderr);
    for (int i = 0; i <= MOST_HINTS; i++) {
        hints_add(&hints, 'x', "words");
    }
}

Test(edges, one_entry_too_many_in_a_legend_is_caught, .signal = SIGABRT) {
    Legend legend = {0};
    fclose(stderr);
    for (int i = 0; i <= LEGEND_CAPACITY; i++) {
        legend_add(&legend, SAMPLE_NODE, 0, "x", "words");
    }
}
