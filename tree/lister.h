/* Any stretch of the list of compositions, as text, at nearly the speed of copying it. */
#ifndef TREE_LISTER_H
#define TREE_LISTER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Takes whole lines, and the number of lines so far. False stops the list. */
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

/* Sends `count` lines, after the first `skip`. False if the sink stopped it. */
bool lister_run(Lister *lister, uint64_t skip, uint64_t count, ListSink *sink, void *context);

#endif
