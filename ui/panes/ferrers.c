#include "ui/panes/ferrers.h"

#include "ui/panes/parts.h"

static void draw_row(Area area, int y, const Part *part, int pitch) {
    const bool stacked = part->kind == PART_STACKED;
    const Role role = stacked ? ROLE_STACK : ROLE_DIRECT;
    const Text copies = part->copies > 1 ? text_of(" ×%d", part->copies) : text_of("%s", "");
    const int room = (area.width - area_measure(area, copies.chars) + pitch - 1) / pitch;
    const Text size = part->value > room ? text_of("…%d", part->value) : text_of("%s", "");
    int x = 0;
    for (int i = 0; i < smaller(part->value, room - area_measure(area, size.chars)); i++) {
        x = area_text(area, i * pitch, y, role, stacked ? "■" : "□");
    }
    area_text(area, area_text(area, x, y, role, size.chars), y, ROLE_PLAIN, copies.chars);
}

void pane_ferrers(Area area, const Scene *scene) {
    const int rows = area.height - 1;
    Parts parts;
    if (scene_shows_array(scene)) {
        parts_in_array(&parts, &scene->machine, 0);
        while (parts.count > 0 && parts.at[parts.count - 1].kind > PART_DIRECT) {
            parts.count--;
        }
    } else {
        parts_on_path(&parts, &scene->machine);
    }
    if (parts.count > rows) {
        parts_merge(&parts, 2);
    }
    const int first = larger(0, parts.count - rows);
    area_text(area, 0, 0, ROLE_PLAIN, "Row per part");
    area_text(area, 0, 1, ROLE_STACK, first > 0 ? "⋮" : "");
    for (int i = first + (first > 0); i < parts.count; i++) {
        draw_row(area, 1 + i - first, &parts.at[i],
                 2 * machine_n(&scene->machine) - 1 <= area.width ? 2 : 1);
    }
}
