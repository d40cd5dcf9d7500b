#include "ui/panes/frame.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "ui/base/memory.h"
#include "ui/words/notation.h"

enum { SHORTEST_TITLE = sizeof "n=250 A1" - 1 };

Rect frame_begin(Frame *frame, const Viewer *viewer, Needs needs) {
    frame->hit_count = frame->pane_count = 0;
    frame->hides_progress = false;
    frame->hints = hints_empty();
    frame->title = frame->story = frame->lead.words = (Text){0};
    frame->split = split_screen((Point){frame->width, frame->height}, viewer, needs);
    scene_begin(&frame->scenes[0], viewer);
    frame->scenes[0].may_crowd = frame->width < NARROW_WIDTH;
    frame_add_hit(frame, frame->split.bar, (Rect){0, 0, frame->split.bar.width, 1}, HIT_BAR, 0);
    frame_count(frame, "step", viewer->machine.count[COUNT_STEPS],
                machine_last_step(&viewer->machine));
    return frame->split.body;
}

void frame_count(Frame *frame, const char *unit, uint64_t place, uint64_t total) {
    const Text last = text_grouped(total);
    /* Room is kept for the longest count, so that the title does not change during a run. */
    const int alone = (int)(strlen(unit) + last.length + sizeof "  " - 1);
    const int with_total = alone + (int)(last.length + sizeof " of " - 1);
    const bool both = with_total + SHORTEST_TITLE <= frame->split.header.width;
    frame->counter = text_of("%s %s", unit, text_grouped(place).chars);
    if (both) {
        text_add(&frame->counter, " of %s", last.chars);
    }
    frame->title_room = frame->split.header.width - (both ? with_total : alone);
}

void frame_count_pictures(Frame *frame, const char *unit, uint64_t place, uint64_t total) {
    const Viewer *viewer = frame->scenes[0].viewer;
    frame_count(frame, unit, place, total);
    if (viewer->slideshow.is_on && !viewer->slideshow.exploring) {
        frame->counter = (Text){0};
        frame->hides_progress = true;
        frame->hit_count = 0; /* drops the bar's hit, the only one so far */
    }
}

void frame_free(Frame *frame) {
    canvas_free(&frame->canvas);
    for (int i = 0; i < LENGTH(frame->scenes); i++) {
        figure_free(&frame->scenes[i].figure);
    }
    free(frame->hits);
}

void frame_offer_title(Frame *frame, Text title) {
    if (frame->title.length == 0 &&
        text_width(title.chars, frame->scenes[0].viewer->ascii) <= frame->title_room) {
        frame->title = title;
    }
}

void frame_offer_run_titles(Frame *frame, const Program *program) {
    const int n = machine_n(&frame->scenes[0].machine);
    const Text name = text_of("n = %d   Algorithm %d", n, program->number);
    const Text rule =
        text_of("%s: %s", name.chars, notation_rule(program, frame->scenes[0].tree).chars);
    if (frame->scenes[0].tree == TREE_ORDERED) {
        frame_offer_title(frame, text_of("%s   %s", rule.chars, notation_tree(TREE_ORDERED)));
    }
    frame_offer_title(frame, rule);
    frame_offer_title(frame, name);
    frame_offer_title(frame, text_of("n=%d A%d", n, program->number));
}

void frame_add_pane(Frame *frame, Rect rect, PaneDraw *draw, const Scene *scene) {
    if (rect.width > 0 && rect.height > 0) {
        assert(frame->pane_count < MOST_PANES);
        frame->panes[frame->pane_count++] = (Pane){rect, draw, scene};
    }
}

void frame_add_hit(Frame *frame, Rect within, Rect rect, HitKind kind, uint64_t value) {
    const Rect seen = rect_part(within, rect.x, rect.y, rect.width + smaller(rect.x, 0),
                                rect.height + smaller(rect.y, 0));
    if (seen.width > 0 && seen.height > 0) {
        frame->hits =
            memory_reserve(frame->hits, &frame->hit_capacity, frame->hit_count + 1, sizeof(Hit));
        frame->hits[frame->hit_count++] = (Hit){seen, kind, value};
    }
}

const Hit *frame_hit_at(const Frame *frame, Point point) {
    for (int i = 0; i < frame->hit_count; i++) {
        if (rect_contains(frame->hits[i].rect, point)) {
            return &frame->hits[i];
        }
    }
    return NULL;
}

/* The distance is in columns, and a row counts as two columns. */
static int distance_to(Rect rect, Point point) {
    const int across = abs(point.x - clamped(point.x, rect.x, rect.x + rect.width - 1));
    const int down = abs(point.y - clamped(point.y, rect.y, rect.y + rect.height - 1));
    return across + 2 * down;
}

const Hit *frame_hit_by(const Frame *frame, Key click) {
    enum { FINGERS_REACH = 3 };
    const Hit *nearest = frame_hit_at(frame, click.at);
    if (!click.by_finger || (nearest && nearest->kind != HIT_FORK)) {
        return nearest;
    }
    int least = FINGERS_REACH + 1;
    for (const Hit *hit = frame->hits; hit < frame->hits + frame->hit_count; hit++) {
        if (hit->kind == HIT_NODE && distance_to(hit->rect, click.at) < least) {
            least = distance_to(hit->rect, click.at);
            nearest = hit;
        }
    }
    return nearest;
}

static void draw_card(Area area, const Scene *scene) {
    card_draw(area, &scene->card);
}

void frame_add_card(Frame *frame, Rect rect) {
    const Card *card = &frame->scenes[0].card;
    frame_add_pane(frame, rect, draw_card, frame->scenes);
    for (int i = 0; i < card->button_count; i++) {
        frame_add_hit(frame, rect, card_button_rect(card, i, rect.height), HIT_KEY,
                      card->buttons[i].code);
    }
}

void pane_upright_rule(Area area, const Scene *scene) {
    (void)scene;
    for (int y = 0; y < area.height; y++) {
        area_text(area, 0, y, ROLE_FAINT, "│");
    }
}

/* With the blank before the glyph and the one before the meaning. */
static int entry_width(Area area, const LegendEntry *entry) {
    const int glyph = entry->glyph[0] ? 1 + area_measure(area, entry->glyph) : 0;
    return glyph + 1 + area_measure(area, entry->meaning);
}

void pane_legend(Area area, const Scene *scene) {
    const LegendEntry *const end = scene->legend.entries + scene->legend.count;
    int whole_width = 0;
    for (const LegendEntry *entry = scene->legend.entries; entry < end; entry++) {
        whole_width += 1 + entry_width(area, entry);
    }
    const bool is_whole = whole_width <= area.width;
    const int room = is_whole ? area.width : area.width - area_measure(area, " …");
    int x = area_repeat(area, 0, 0, 1, ROLE_FAINT, "─");
    for (const LegendEntry *entry = scene->legend.entries; entry < end; entry++) {
        if (x + entry_width(area, entry) > room) {
            continue;
        }
        if (entry->glyph[0]) {
            x = area_text(area, x + 1, 0, entry->role, entry->glyph);
        }
        x = area_text(area, x + 1, 0, entry->glyph[0] ? ROLE_PLAIN : entry->role, entry->meaning) +
            1;
    }
    area_repeat(area, x, 0, area.width - x, ROLE_FAINT, "─");
    area_text(area, x, 0, ROLE_PLAIN, is_whole ? "" : "…");
}
