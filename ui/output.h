/* Writing a file so that a failure leaves neither half of it nor any harm to the old one. */
#ifndef UI_OUTPUT_H
#define UI_OUTPUT_H

#include "ui/text.h"

typedef struct {
    FILE *stream;
    const char *name;
    char *target;    /* NULL when a device or a pipe is written in place */
    char *temporary; /* beside the target, and renamed over it at the end */
} Output;

bool output_open(Output *output, const char *name, Text *error);
bool output_close(Output *output, Text *error);

#endif
