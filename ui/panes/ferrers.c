#include "ui/panes/ferrers.h"

#include "ui/panes/parts.h"

static void draw_row(Area area, int y, const Part *part, int pitch) {
    const bool stacked = part->kind == PART_STACKED;
    const Role role = stacked ? ROLE_STACK : ROLE_DIRECT;
    const Text copies = part->copies > 1 ? text_of(" ×%d", part->copies) : (Text){0};
    const int room = (area.width - area_measure(area, copies.chars) + pitch - 1) / pitch;
    const Text size = part->value > room ? text_of("…%d", part->value) : (Text){0};
    int x = 0;
    for (int i = 0; i < smaller(part->value, room - area_measure(area, size.chars)); i++) {
        x = area_text(area, i * pitch, y, role, stacked ? "■" : "□");
    }
    x = area_text(area, x, y, role, size.chars);
    area_text(area, x, y, ROLE_PLAIN, copies.chars);
}

void pane_ferrers(Area area, const Scene *scene) {
    const int rows = area.height - 1;
    Parts parts;
    if (scene_shows_array(scene)) {
        parts_in_array(&parts, &scene->machine, 0);
        while (parts.count > 0 && !part_is_in_sum(&parts.at[parts.count - 1])) {
            parts.count--;
        }
    } else {
        parts_on_path(&parts, &scene->machine);
    }
    if (parts.count > rows) {
        parts_merge(&parts, 2);
    }
    const int pitch = 2 * machine_n(&scene->machine) - 1 <= area.width ? 2 : 1;
    const int above = larger(0, parts.count - rows);
    int first = 0;
    area_text(area, 0, 0, ROLE_PLAIN, "Row per part");
    if (above > 0) {
        area_text(area, 0, 1, ROLE_STACK, "⋮");
        first = above + 1; /* the dots take the row of one more part */
    }
    for (int i = first; i < parts.count; i++) {
        draw_row(area, 1 + i - above, &parts.at[i], pitch);
    }
}
