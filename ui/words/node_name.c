#include "ui/words/node_name.h"

#include <string.h>

#include "tree/count.h"
#include "ui/words/parse.h"

/* Only the nodes whose ids are less than `end` are counted. */
static int count_with_label(int n, Label label, uint64_t end) {
    int count = 0;
    for (uint64_t id = 0; id < end; id++) {
        if (label_equal(node_with_id(n, id).label, label)) {
            count++;
        }
    }
    return count;
}

/* `occurrence` counts from 1, and the tree must have that many. */
static uint64_t id_with_label(int n, Label label, int occurrence) {
    int seen = 0;
    for (uint64_t id = 0;; id++) {
        if (label_equal(node_with_id(n, id).label, label)) {
            seen++;
        }
        if (seen == occurrence) {
            return id;
        }
    }
}

Text node_name(int n, uint64_t id) {
    const Label label = node_with_id(n, id).label;
    const int occurrence = count_with_label(n, label, id) + 1;
    return occurrence == 1 ? text_of("%d,%d", label.x, label.y)
                           : text_of("%d,%d@%d", label.x, label.y, occurrence);
}

bool node_name_parse(const char *typed, int n, TreeKind tree, uint64_t *id, Text *error) {
    const char *at = strchr(typed, '@');
    Label label;
    if (!parse_label(at ? text_of("%.*s", (int)(at - typed), typed).chars : typed, &label, error)) {
        return false;
    }
    /* Lin's root has the last id, and the binary tree lacks it. */
    const uint64_t nodes = 2 * count_partitions(n) - (tree == TREE_BINARY ? 1 : 0);
    const int found = count_with_label(n, label, nodes);
    if (found == 0) {
        return text_fail(error, "the %stree of %d has no node %d,%d",
                         tree == TREE_BINARY ? "binary " : "", n, label.x, label.y);
    }
    int wanted = 1;
    if (at && !parse_int(at + 1, "the number after @", 1, found, &wanted, error)) {
        return false;
    }
    *id = id_with_label(n, label, wanted);
    return true;
}
