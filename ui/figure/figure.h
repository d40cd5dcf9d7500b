/* A tree, or a part of one, as it is to be drawn. Screens and exports all start from it. */
#ifndef UI_FIGURE_FIGURE_H
#define UI_FIGURE_FIGURE_H

#include "tree/node.h"
#include "ui/base/geometry.h"
#include "ui/base/text.h"
#include "ui/cells/theme.h"

enum { NO_NODE = -1, FIGURE_MAX_LEVELS = 64, LABEL_CHARS = NUMBER_CHARS + 2 };

typedef enum {
    MARK_CURRENT = 1 << 0,
    MARK_STACKED = 1 << 1,
    MARK_PUSHED = 1 << 2,
    MARK_VISITED = 1 << 3,
    MARK_PATH = 1 << 4,     /* from the root to the current node */
    MARK_PART = 1 << 5,     /* its x is a part of the composition in hand */
    MARK_PICKED = 1 << 6,   /* chosen by the user, or asked about */
    MARK_SECRET = 1 << 7,   /* the quiz hides its label */
    MARK_BLANK = 1 << 8,    /* a worksheet leaves its label out */
    MARK_UNLINKED = 1 << 9, /* the conversion has cut the edge from its parent */
    MARK_SIBLING = 1 << 10, /* the conversion has linked it to its next sibling */
    MARK_SAVED = 1 << 11,   /* one algorithm has pushed it, and another does without */
    MARK_LEFT = 1 << 12,    /* on the left side of the node that is being explained */
    MARK_RIGHT = 1 << 13,
    MARK_HIDDEN = 1 << 14, /* the student has not grown it yet */
} Mark;

typedef struct {
    int gap;      /* the least blank cells between labels */
    bool grouped; /* the digits in stubs */
} Spacing;

/* A path has one node a row, so with two cells a bracket never touches the next label. */
#define USUAL_SPACING ((Spacing){2, true})

typedef struct {
    Node node;
    uint64_t folded; /* in a stub, the leaves that it stands for; otherwise 0 */
    bool merged;     /* a stub for several siblings, of which `node` is the first */
    unsigned marks;
    Role edge;        /* the edge from its parent */
    const char *word; /* ASCII text to stand under a leaf or beside the top; or NULL */
    int parent, first_child, next_sibling;
    int level;
    int column; /* of its middle */
} FigureNode;

/* Start from all zeros. Nodes are in preorder, and level L is drawn on row L * pitch. */
typedef struct {
    int n;
    TreeKind tree;
    Spacing spacing;
    int pitch;
    int levels; /* below the top */
    int width;  /* with a cell on each side for brackets */
    int height; /* without the row of ticks under the lowest leaves */
    int count, capacity;
    FigureNode *nodes;
} Figure;

int figure_add(Figure *figure, Node node, int parent, int elder_sibling);
void figure_free(Figure *figure);

/* The first node with the mark or the id, or NO_NODE. */
int figure_find_marked(const Figure *figure, Mark mark);
int figure_find(const Figure *figure, uint64_t id);

/* The picked node, or else the current one, or NO_NODE. */
int figure_find_chosen(const Figure *figure);

/* Returns the node after or before the chosen one, going round. With `inner`, it skips leaves. */
int figure_find_beside_chosen(const Figure *figure, bool forward, bool inner);

int figure_count_marked(const Figure *figure, Mark mark);
bool figure_has_stub(const Figure *figure);

/* These write a label, "2,3", and what stands under a stub, "/12\". Each returns the width. */
int figure_label(const FigureNode *node, char label[LABEL_CHARS]);
int figure_stub_text(const Figure *figure, const FigureNode *node, char text[LABEL_CHARS]);

#endif
