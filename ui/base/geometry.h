/* Whole-cell geometry. */
#ifndef UI_BASE_GEOMETRY_H
#define UI_BASE_GEOMETRY_H

#include <stdbool.h>
#include <stdlib.h>

#define LENGTH(array) ((int)(sizeof(array) / sizeof((array)[0])))

typedef struct {
    int x, y;
} Point;

typedef struct {
    int x, y, width, height;
} Rect;

static inline bool point_equal(Point one, Point other) {
    return one.x == other.x && one.y == other.y;
}

/* Whether two cells are the same or touch, so that a slip of the hand could lead from one to the
 * other. */
static inline bool point_is_within_a_slip(Point one, Point other) {
    return abs(one.x - other.x) <= 1 && abs(one.y - other.y) <= 1;
}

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

/* Returns a part of `rect`, clipped to it. x and y count from the corner of `rect`. */
static inline Rect rect_part(Rect rect, int x, int y, int width, int height) {
    x = clamped(x, 0, rect.width);
    y = clamped(y, 0, rect.height);
    return (Rect){rect.x + x, rect.y + y, clamped(width, 0, rect.width - x),
                  clamped(height, 0, rect.height - y)};
}

static inline Rect rect_rows(Rect rect, int y, int height) {
    return rect_part(rect, 0, y, rect.width, height);
}

/* Returns `rect` without its first and last columns. */
static inline Rect rect_inset(Rect rect) {
    return rect_part(rect, 1, 0, rect.width - 2, rect.height);
}

static inline bool rect_contains(Rect rect, Point point) {
    return point.x >= rect.x && point.x < rect.x + rect.width && point.y >= rect.y &&
           point.y < rect.y + rect.height;
}

#endif
