/* A sheet of exercises, 80 columns of ASCII, and its key. */
#ifndef UI_EXPORT_WORKSHEET_H
#define UI_EXPORT_WORKSHEET_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct {
    int n;
    int algorithm;
    uint64_t seed;
    bool answers;
} Worksheet;

void worksheet_write(const Worksheet *sheet, FILE *out);

#endif
