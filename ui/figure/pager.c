#include "ui/figure/pager.h"

#include "tree/count.h"

enum { ROOMY_HEIGHT = 10, FIRST_STRIDE = 16, NO_PAGE = -1 };

typedef struct {
    PageRoom room;
    Figure *scratch;
    Path anchor; /* the path to one stop of the page; the page's top lies on it */
} Trial;

int pager_path_rows(int height) {
    return height >= ROOMY_HEIGHT ? 2 : 1;
}

/*
 * Returns the index in the anchor path of the lowest node that holds both stops. The path's last
 * node is not chosen unless it is the root.
 */
static int top_for(const Trial *trial, uint64_t first, uint64_t last) {
    int top = larger(trial->anchor.length - 2, 0);
    while (top > 0 && (!node_holds_stop(trial->anchor.nodes[top], trial->room.tree, first) ||
                       !node_holds_stop(trial->anchor.nodes[top], trial->room.tree, last))) {
        top--;
    }
    return top;
}

static Cut cut_at(const Trial *trial, int top, uint64_t first, uint64_t last) {
    return (Cut){trial->room.n, trial->room.tree,   trial->anchor.nodes[top], first,
                 last,          trial->room.spacing};
}

static bool fits_under(const Trial *trial, int top, uint64_t first, uint64_t last) {
    const Cut cut = cut_at(trial, top, first, last);
    const int height = trial->room.height - (top > 0 ? pager_path_rows(trial->room.height) : 0);
    /* An even height leaves the lowest leaves a row for their ticks. */
    return figure_fits(trial->scratch, &cut, trial->room.width, height - height % 2);
}

/*
 * Returns how many of `most` further stops, before `first` or after `last`, still fit. Few do, so
 * the search doubles its stride, and halves the range once that is the shorter step.
 */
static uint64_t widen(const Trial *trial, uint64_t first, uint64_t last, uint64_t most,
                      bool forward) {
    uint64_t fitting = 0;
    uint64_t too_many = most + 1;
    for (uint64_t stride = FIRST_STRIDE; fitting + 1 < too_many; stride *= 2) {
        const uint64_t half = (too_many - fitting) / 2;
        const uint64_t more = fitting + (stride < half ? stride : half);
        const uint64_t from = forward ? first : first - more;
        const uint64_t to = forward ? last + more : last;
        if (fits_under(trial, top_for(trial, from, to), from, to)) {
            fitting = more;
        } else {
            too_many = more;
        }
    }
    return fitting;
}

static uint64_t last_stop(PageRoom room) {
    return 3 * count_partitions(room.n) - 2;
}

static uint64_t page_start(const Pager *pager, int page) {
    return page == 0 ? pager->block * PAGER_BLOCK + 1 : pager->ends[page - 1] + 1;
}

static void add_page(Pager *pager, Trial *trial) {
    const uint64_t first = page_start(pager, pager->pages);
    const uint64_t block_end = (pager->block + 1) * PAGER_BLOCK;
    const uint64_t end = block_end < last_stop(pager->room) ? block_end : last_stop(pager->room);
    path_to_stop(&trial->anchor, pager->room.n, pager->room.tree, first);
    pager->ends[pager->pages++] = first + widen(trial, first, first, end - first, true);
}

/* Spends the room that a page leaves over on what came just before it, and on its ancestors. */
static Cut fill_room(Trial *trial, uint64_t first, uint64_t last) {
    path_to_stop(&trial->anchor, trial->room.n, trial->room.tree, first);
    first -= widen(trial, first, last, first - 1, false);
    last += widen(trial, first, last, last_stop(trial->room) - last, true);
    int top = top_for(trial, first, last);
    while (top > 0 && fits_under(trial, top - 1, first, last)) {
        top--;
    }
    return cut_at(trial, top, first, last);
}

void pager_stretch(Cut *page, Figure *scratch, PageRoom room, uint64_t first, uint64_t last) {
    Trial trial;
    trial.room = room;
    trial.scratch = scratch;
    path_to_stop(&trial.anchor, room.n, room.tree, first);
    if (fits_under(&trial, top_for(&trial, first, last), first, last)) {
        *page = fill_room(&trial, first, last);
    }
}

static bool same_room(PageRoom one, PageRoom other) {
    return one.n == other.n && one.tree == other.tree && one.width == other.width &&
           one.height == other.height && one.spacing.gap == other.spacing.gap &&
           one.spacing.grouped == other.spacing.grouped;
}

Cut pager_page(Pager *pager, Figure *scratch, PageRoom room, uint64_t stop) {
    const Cut whole = cut_whole(room.n, room.tree, room.spacing);
    const uint64_t block = (stop - 1) / PAGER_BLOCK;
    if (!same_room(pager->room, room) || pager->block != block) {
        pager->room = room;
        pager->whole = figure_fits(scratch, &whole, room.width, room.height);
        pager->block = block;
        pager->pages = 0;
        pager->last_page = NO_PAGE;
    }
    if (pager->whole) {
        return whole;
    }
    Trial trial;
    trial.room = room;
    trial.scratch = scratch;
    while (page_start(pager, pager->pages) <= stop) {
        add_page(pager, &trial);
    }
    int page = 0;
    while (pager->ends[page] < stop) {
        page++;
    }
    if (page != pager->last_page) {
        pager->last_page = page;
        pager->last_cut = fill_room(&trial, page_start(pager, page), pager->ends[page]);
    }
    return pager->last_cut;
}
