/* Any stretch of the list of compositions, as text, at nearly the speed of copying it. */
#ifndef TREE_LISTER_H
#define TREE_LISTER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "tree/label.h"

/* In bytes: enough to make system calls few, and little enough to stay in the cache. */
enum { LISTER_BATCH = 512 * 1024 };

/* All ones, each with a blank or the line's end after it. */
enum { LISTER_LONGEST_LINE = 2 * TREE_MAX_N };

/* Takes a batch of whole lines, and the number of lines so far. False stops the list. */
typedef bool ListSink(void *context, const char *text, size_t size, uint64_t lines);

/* Those that tree/generate.h has as plain C. */
enum { FIRST_LISTING_ALGORITHM = 4, LAST_LISTING_ALGORITHM = 6 };

typedef struct {
    int n;
    int min_part;
    int ratio;
    int algorithm; /* one of those: it generates the last parts of the lines */
} ListKind;

typedef struct Lister Lister;

/* NULL when memory runs out. Nothing more is allocated afterwards. */
Lister *lister_new(ListKind kind);
void lister_free(Lister *lister);
uint64_t lister_total(Lister *lister);

/* A batch is the most whole lines that fit `size`: from LISTER_LONGEST_LINE to LISTER_BATCH. */
void lister_limit_batches(Lister *lister, size_t size);

/* Sends `count` lines, after the first `skip`. False if the sink stopped it. */
bool lister_run(Lister *lister, uint64_t skip, uint64_t count, ListSink *sink, void *context);

#endif
