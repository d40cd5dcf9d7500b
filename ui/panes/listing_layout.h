/* Where each line of a listing goes, and what stands beside it. */
#ifndef UI_PANES_LISTING_LAYOUT_H
#define UI_PANES_LISTING_LAYOUT_H

#include "tree/span.h"
#include "ui/base/geometry.h"
#include "ui/base/text.h"

/* A line's number and the mark before it take this many columns. */
enum { LINE_NUMBER_WIDTH = 4 };

/* Each level adds to the one before. */
typedef enum {
    REMARKS_NONE,
    REMARKS_NAMES,   /* the `end` of a loop has the loop's name */
    REMARKS_ENDINGS, /* a line that emits has the last parts of its sum */
} Remarks;

typedef struct {
    /* Each line's place within the pane, by its number. A line that is left out has none. */
    Rect places[MOST_LINES];
    int rows;
    int indent_step;
    Remarks remarks;
    bool is_tight; /* the lines drop their blanks */
    bool fades;    /* the idle lines are faded, and not each `end` */
    LineSet idle;
    /* The number of lines left out goes here. Where this is empty, arrows say that some are. */
    Rect count_place;
    const char *count_sign;
} ListingLayout;

/* Returns "" if the line has no remark at that level. */
Text listing_remark(const Program *program, int line, Remarks remarks);

/*
 * Lays out every line uncut, in at most `most_columns`, with as many remarks as the room allows.
 * Returns false if that cannot be done.
 */
bool listing_lay_out_whole(ListingLayout *layout, const Program *program, Point room,
                           int most_columns, bool ascii);

/* One column, which scrolls with the run. */
ListingLayout listing_scrolled(const Machine *machine, Point room);

/*
 * Columns of equal width. If they cannot hold every line, listing_around shows the lines around the
 * one that has run, and listing_paged a page of ui/panes/listing_pages.h.
 */
ListingLayout listing_around(const Machine *machine, Point room);
ListingLayout listing_paged(const Machine *machine, Point room, int page);

/* The rows, at most `most`, that the whole listing takes in equal columns across that width. */
int listing_rows(const Program *program, int width, int most);

#endif
