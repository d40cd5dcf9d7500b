/* Whole-cell geometry. */
#ifndef UI_GEOMETRY_H
#define UI_GEOMETRY_H

#include <stdbool.h>

#define LENGTH(array) ((int)(sizeof(array) / sizeof((array)[0])))

typedef struct {
    int x, y;
} Point;

typedef struct {
    int x, y, width, height;
} Rect;

static inline int smaller(int one, int other) {
    return one < other ? one : other;
}

static inline int larger(int one, int other) {
    return one > other ? one : other;
}

/* `low` wins when the range is empty. */
static inline int clamped(int value, int low, int high) {
    return larger(low, smaller(value, high));
}

static inline bool rect_contains(Rect rect, Point point) {
    return point.x >= rect.x && point.x < rect.x + rect.width && point.y >= rect.y &&
           point.y < rect.y + rect.height;
}

#endif
