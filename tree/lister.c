/*
 * A line is a head, the text of the stack, and a tail. The head changes only on a push or a pop.
 * The tails under a small label recur thousands of times, so they are generated and formatted
 * once. A line then costs a few copies of fixed size.
 */
#include "tree/lister.h"

#include <stdlib.h>
#include <string.h>

#include "tree/count.h"
#include "tree/generate.h"

enum {
    CHUNK = 16,
    HELD_CHUNKS = 4,
    TAIL_CHARS = CHUNK - 1,
    TAILS_A_SUM = 512,
    LINE_ROOM = LISTER_LONGEST_LINE + 2 * CHUNK,
};

typedef struct {
    char text[TAIL_CHARS];
    uint8_t length;
} Tail;

/* The compositions of one sum with no part below `min_part`, in order. The compositions for any
 * larger minimum are the last ones of this list. */
typedef struct {
    int min_part; /* 0 until the tails of this sum have been generated */
    int count;
    Tail *tails;
} Tails;

struct Lister {
    ListKind kind;
    ListSink *sink;
    void *context;
    uint64_t skip, wanted, sent;
    bool stopped;
    size_t largest_batch;
    size_t used;
    char head[LINE_ROOM];
    char buffer[LISTER_BATCH + (TAILS_A_SUM + 1) * LINE_ROOM];
    CountTable table;
    Tails by_sum[TREE_MAX_N + 1];
    int stored;
    Tail store[TREE_MAX_N * TAILS_A_SUM];
};

Lister *lister_new(ListKind kind) {
    Lister *lister = calloc(1, sizeof *lister);
    if (lister) {
        lister->kind = kind;
        lister->largest_batch = LISTER_BATCH;
        lister->table.ratio = kind.ratio;
    }
    return lister;
}

void lister_free(Lister *lister) {
    free(lister);
}

uint64_t lister_total(Lister *lister) {
    const ListKind kind = lister->kind;
    return kind.n == 0 ? 1 : count_restricted(&lister->table, kind.n, kind.min_part);
}

static size_t write_part(char *to, int part, char after) {
    size_t length = 0;
    if (part >= 100) {
        to[length++] = (char)('0' + part / 100);
    }
    if (part >= 10) {
        to[length++] = (char)('0' + part / 10 % 10);
    }
    to[length++] = (char)('0' + part % 10);
    to[length++] = after;
    return length;
}

static void store_tail(void *context, const int *a, ptrdiff_t k) {
    Lister *lister = context;
    if (k > 1 && a[k] < lister->kind.ratio * a[k - 1]) {
        return;
    }
    Tail *tail = &lister->store[lister->stored++];
    for (ptrdiff_t i = 1; i <= k; i++) {
        tail->length += (uint8_t)write_part(&tail->text[tail->length], a[i], i < k ? ' ' : '\n');
    }
}

/*
 * Whether the tails of a sum with no part below `min_part` are short enough and few enough to
 * store. A part takes two characters, and one more from 10 on, and from 100 on.
 */
static bool tails_fit(int sum, int min_part) {
    const int least_wide_part = min_part < 10 ? 10 : min_part;
    const int most_third_digits = sum / 100;
    for (int wide_parts = 0; wide_parts * least_wide_part <= sum; wide_parts++) {
        const int narrow_parts = (sum - wide_parts * least_wide_part) / min_part;
        if (3 * wide_parts + 2 * narrow_parts + most_third_digits > TAIL_CHARS) {
            return false;
        }
    }
    return count_leaves((Label){min_part, sum - min_part}) <= TAILS_A_SUM;
}

static const Tails *tails_of(Lister *lister, int sum) {
    Tails *tails = &lister->by_sum[sum];
    if (tails->min_part == 0) {
        int part = sum;
        while (part > 1 && tails_fit(sum, part - 1)) {
            part--;
        }
        const int first = lister->stored;
        generate(lister->kind.algorithm, (Label){part, sum - part}, store_tail, lister);
        *tails = (Tails){part, lister->stored - first, &lister->store[first]};
    }
    return tails;
}

void lister_limit_batches(Lister *lister, size_t size) {
    lister->largest_batch = size;
}

/* The size of the whole lines among the first `size` bytes. */
static size_t whole_lines(const char *text, size_t size) {
    while (text[size - 1] != '\n') {
        size--;
    }
    return size;
}

/* Less than a full batch waits for more lines, unless there are no more. */
static void send_what_is_due(Lister *lister) {
    const size_t least = lister->sent == lister->wanted ? 1 : lister->largest_batch;
    const char *text = lister->buffer;
    while (lister->used >= least && !lister->stopped) {
        const size_t room =
            lister->used < lister->largest_batch ? lister->used : lister->largest_batch;
        const size_t size = whole_lines(text, room);
        lister->stopped = !lister->sink(lister->context, text, size, lister->sent);
        text += size;
        lister->used -= size;
    }
    if (text != lister->buffer) {
        memmove(lister->buffer, text, lister->used);
    }
}

/* A copy may run past the end of its line. The next line overwrites the excess, and the excess of
 * the last line is never sent. */
static inline __attribute__((always_inline)) char *copy_lines(char *to, const char *head,
                                                              size_t head_length, size_t chunks,
                                                              const Tail *tail, const Tail *end) {
    /* No store can alias this local copy of the head, so it stays in registers. */
    char held[HELD_CHUNKS][CHUNK];
    memcpy(held, head, sizeof held);
    UNROLLED for (; tail < end; tail++) {
        const size_t length = tail->length;
        UNROLLED for (size_t i = 0; i < chunks; i++) {
            memcpy(to + i * CHUNK, chunks <= HELD_CHUNKS ? held[i] : head + i * CHUNK, CHUNK);
        }
        memcpy(to + head_length, tail, sizeof *tail);
        to += head_length + length;
    }
    return to;
}

static void send_tails(Lister *lister, size_t head_length, const Tail *first, uint64_t count) {
    first += lister->skip;
    count -= lister->skip;
    lister->skip = 0;
    if (count > lister->wanted - lister->sent) {
        count = lister->wanted - lister->sent;
    }
    char *to = &lister->buffer[lister->used];
    const size_t chunks = (head_length + CHUNK - 1) / CHUNK;
    /* With a constant count of chunks, the common cases have no inner loop. */
    if (chunks <= 1) {
        to = copy_lines(to, lister->head, head_length, 1, first, first + count);
    } else if (chunks == 2) {
        to = copy_lines(to, lister->head, head_length, 2, first, first + count);
    } else if (chunks == 3) {
        to = copy_lines(to, lister->head, head_length, 3, first, first + count);
    } else if (chunks == HELD_CHUNKS) {
        to = copy_lines(to, lister->head, head_length, HELD_CHUNKS, first, first + count);
    } else {
        to = copy_lines(to, lister->head, head_length, chunks, first, first + count);
    }
    lister->used = (size_t)(to - lister->buffer);
    lister->sent += count;
    send_what_is_due(lister);
}

static bool done(const Lister *lister) {
    return lister->stopped || lister->sent == lister->wanted;
}

/* Sends the lines that end in a composition of `sum` with no part below `part`. The walk follows
 * Theorem 2.2, so every part that it tries leads to a line, whatever the restrictions. */
static void walk(Lister *lister, size_t head_length, int sum, int part) {
    const Tails *tails = tails_of(lister, sum);
    for (; part < tails->min_part && part * (lister->kind.ratio + 1) <= sum; part++) {
        if (lister->skip > 0) {
            const uint64_t lines_below = count_restricted(&lister->table, sum - part, part);
            if (lister->skip >= lines_below) {
                lister->skip -= lines_below;
                continue;
            }
        }
        const size_t part_length = write_part(&lister->head[head_length], part, ' ');
        walk(lister, head_length + part_length, sum - part, part);
        if (done(lister)) {
            return;
        }
    }
    const uint64_t count = count_restricted(&lister->table, sum, part);
    send_tails(lister, head_length, tails->tails + tails->count - count, count);
}

bool lister_run(Lister *lister, uint64_t skip, uint64_t count, ListSink *sink, void *context) {
    if (count == 0) {
        return true;
    }
    if (lister->kind.n == 0) {
        /* The one composition of 0 has no parts. */
        return sink(context, "\n", 1, 1);
    }
    lister->sink = sink;
    lister->context = context;
    lister->skip = skip;
    lister->wanted = count;
    lister->sent = 0;
    walk(lister, 0, lister->kind.n, lister->kind.min_part);
    return !lister->stopped;
}
