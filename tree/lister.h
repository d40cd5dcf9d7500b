/* Any stretch of the list of compositions, as text, at nearly the speed of copying it. */
#ifndef TREE_LISTER_H
#define TREE_LISTER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "tree/label.h"

/* A batch of this many bytes makes system calls few, and still stays in the cache. */
enum { LISTER_BATCH = 512 * 1024 };

/* The longest line is all ones, each with a blank or the line's end after it. */
enum { LISTER_LONGEST_LINE = 2 * TREE_MAX_N };

/* Takes a batch of whole lines, and the number of lines made so far. A sink stops the list by
 * returning false. */
typedef bool ListSink(void *context, const char *text, size_t size, uint64_t lines);

/* These are the algorithms that tree/generate.h has as plain C. */
enum { FIRST_LISTING_ALGORITHM = 4, LAST_LISTING_ALGORITHM = 6 };

typedef struct {
    int n;
    int min_part;
    int ratio;
    int algorithm; /* the listing algorithm that generates the last parts of the lines */
} ListKind;

typedef struct Lister Lister;

/* Returns NULL if memory runs out. A lister allocates nothing more afterwards. */
Lister *lister_new(ListKind kind);
void lister_free(Lister *lister);
uint64_t lister_total(Lister *lister);

/* Limits a batch to the whole lines that fit in `size` bytes. The size must be from
 * LISTER_LONGEST_LINE to LISTER_BATCH. */
void lister_limit_batches(Lister *lister, size_t size);

/* Sends `count` lines, after the first `skip`. Returns false if the sink stopped the list. */
bool lister_run(Lister *lister, uint64_t skip, uint64_t count, ListSink *sink, void *context);

#endif
