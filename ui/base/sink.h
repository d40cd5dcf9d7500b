/* A stream whose bytes go to a function of ours. The host supplies sink_open. */
#ifndef UI_BASE_SINK_H
#define UI_BASE_SINK_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct {
    bool (*take)(void *context, const char *bytes, size_t size); /* false if it fails */
    void *context;
    uint64_t taken; /* the bytes so far, which ftell counts from */
} Sink;

/* The sink must stay in place while the stream is open. Returns NULL if memory has run out. */
FILE *sink_open(Sink *sink);

#endif
