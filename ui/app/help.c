#include "ui/app/help.h"

#include "ui/app/keys.h"

enum {
    SUMMARY_WIDTH = 25,
    KEYS_WIDTH = 13,
    WORDY_KEYS_WIDTH = 19,
    TERM_WIDTH = 12,
    GUIDE_WIDTH = 78
};
enum { FRAME_ROWS = 3, WIDTH_FOR_BOTH_HINTS = 46 };

static const char *const headings[GROUP_COUNT] = {"Move", "Learn", "Choose", "Look around",
                                                  "Save and leave"};

static const struct {
    const char *term, *meaning;
} guide[] = {
    {"a sum", "An ascending composition: parts that never fall, as in 1+1+2+2."},
    {"2,3", "A node. It takes the part 2 and leaves 3 to split. Going left keeps the 2, and going "
            "right tries a larger part in its place."},
    {"a leaf", "A node with 0 left. It ends one sum, which is then emitted."},
    {"the stack", "The nodes that the walk must come back to. A push adds one on top, and a pop "
                  "takes the top one off."},
    {"[1]+ 2", "The stack gave the 1. The 2 was written with no push."},
    {"(2)", "A cell of the array that is not in use. It keeps its old value until a line sets it "
            "again. A blank cell was never set."},
    {"━━", "The path to the current node. It is blue where the stack gives a part, and amber where "
           "a part needs no push."},
    {"■ □", "The sum as boxes, a row to a part: from the stack, and with no push."},
    {"9×1", "Nine parts of 1 in a row."},
    {"/5\\",
     "A folded subtree with 5 leaves. 3,7.. folds a node with one or more siblings after it."},
    {"Path", "The nodes between the root and the piece of a large tree that is shown."},
    {"p(6)", "How many sums 6 has."},
    {"p2(6)",
     "How many of them end in a part at least twice the one before, with the lone 6 counted "
     "too. p3(6) is the same for three times."},
    {"p, t", "In a listing, p is a part and t marks a cell. p(6) is a count, and in the rule t·x ≤ "
             "y, t is the factor."},
    {"a test", "A while or an if. An assignment is a line with ←."},
};

static int keys_width(bool ascii) {
    return ascii ? WORDY_KEYS_WIDTH : KEYS_WIDTH;
}

static void draw_key(Area area, Point at, const char *keys, const char *summary) {
    area_text(area, at.x, at.y, ROLE_STACK, keys);
    area_text(area, at.x + keys_width(area.canvas->ascii), at.y, ROLE_PLAIN, summary);
}

/* These three functions return the next free row. In an area of no rows, they only measure. */
static int draw_group(Area area, Point at, KeyGroup group, const Viewer *viewer) {
    const bool ascii = viewer->ascii;
    area_text(area, at.x, at.y, ROLE_STRONG, headings[group]);
    at.y++;
    for (int row = 0; row < keys_count(); row++) {
        const Binding *binding = keys_at(row);
        if (binding->group == group && (binding->action != DO_QUIT || viewer_can_quit(viewer))) {
            draw_key(area, at, keys_spell(binding, !ascii).chars, binding->summary);
            at.y++;
        }
    }
    /* The terminal or the browser selects text, so the table of keys has no row for that. */
    if (group == GROUP_LOOK && viewer->host && !viewer_is_by_touch(viewer)) {
        draw_key(area, at, viewer->host->selects_text, "select text, to copy");
        at.y++;
    }
    return at.y + 1;
}

static int draw_guide(Area area, int y, bool ascii) {
    area_text(area, 0, y, ROLE_STRONG, "Reading the screen");
    y++;
    for (int i = 0; i < LENGTH(guide); i++) {
        area_text(area, 0, y, ROLE_STACK, guide[i].term);
        for (const char *rest = guide[i].meaning; *rest; y++) {
            area_text(area, TERM_WIDTH, y, ROLE_PLAIN,
                      text_wrap(&rest, smaller(area.width, GUIDE_WIDTH) - TERM_WIDTH, ascii).chars);
        }
    }
    return y;
}

static int draw_all(Area area, int top, const Viewer *viewer) {
    const bool ascii = viewer->ascii;
    const int column = keys_width(ascii) + SUMMARY_WIDTH + 2;
    const bool two_columns = area.width >= 2 * column - 3;
    Point left = {0, top};
    Point right = {column, top};
    for (KeyGroup group = 0; group < GROUP_COUNT; group++) {
        const bool stays_left = group == GROUP_MOVE || group == GROUP_LEARN;
        if (stays_left || !two_columns) {
            left.y = draw_group(area, left, group, viewer);
        } else {
            right.y = draw_group(area, right, group, viewer);
        }
    }
    return draw_guide(area, larger(left.y, right.y), ascii);
}

int help_last_row(int width, int height, const Viewer *viewer) {
    Canvas nothing = {.ascii = viewer->ascii};
    const int rows = draw_all(area_of(&nothing, (Rect){0, 0, width - 2, 0}), 0, viewer);
    return larger(0, rows - (height - FRAME_ROWS));
}

void help_draw(Area area, const Viewer *viewer) {
    const int first = viewer->help_row;
    const bool ascii = area.canvas->ascii;
    const int last = help_last_row(area.width, area.height, viewer);
    const int widest = 2 * (keys_width(ascii) + SUMMARY_WIDTH + 2);
    area = area_part(area, larger(1, (area.width - widest) / 2), 0, smaller(area.width - 2, widest),
                     area.height);
    area_text(area, 0, 0, ROLE_STRONG, "Help");
    area_text_right(area, 0, ROLE_FAINT, "S- means Shift");
    area_repeat(area, 0, 1, area.width, ROLE_FAINT, "─");
    draw_all(area_rows(area, 2, area.height - FRAME_ROWS), -smaller(first, last), viewer);
    area_text(area, 0, area.height - 1, ROLE_STRONG,
              first < last ? "↓ more, and how to read the screen" : "");
    area_text_right(area, area.height - 1, ROLE_FAINT,
                    area.width >= WIDTH_FOR_BOTH_HINTS || first >= last ? "Esc closes" : "Esc");
}
