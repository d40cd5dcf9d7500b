#include "tests/support/plain_run.h"

#include <stdio.h>

#include "tests/support/check.h"

enum { MOST_STEPS = 1000 };

static PlainStep steps[MOST_STEPS];
static int step_count;
static PlainStep s; /* the state, with a short name so that the listings read as in the paper */

/* Records the state after a line, and returns the record. */
static PlainStep *ran(int line, const char *sets) {
    cr_assert_lt(++step_count, MOST_STEPS);
    PlainStep *step = &steps[step_count];
    *step = s;
    step->line = line;
    step->sets = sets;
    return step;
}

static bool test(int line, bool outcome) {
    ran(line, "")->outcome = outcome ? "yes" : "no";
    return outcome;
}

#define SET(line, name, value) (s.name = (value), ran(line, #name))

static PlainStep *set_cell(int line, int cell, int value) {
    s.a[cell] = value;
    PlainStep *step = ran(line, "");
    step->cell = cell;
    return step;
}

static void add_part(PlainStep *step, int part) {
    const size_t length = strlen(step->sum);
    snprintf(step->sum + length, sizeof step->sum - length, "%s%d", length ? "+" : "", part);
}

static void visit_array(int line, int last) {
    PlainStep *step = ran(line, "");
    for (int i = 1; i <= last; i++) {
        add_part(step, s.a[i]);
    }
}

/* The sum is the stack's parts and then those of these three that are not 0. */
static void visit_leaf(int line, int first, int second, int third) {
    const int rest[] = {first, second, third};
    PlainStep *step = ran(line, "");
    for (int i = 0; i < s.depth; i++) {
        add_part(step, s.stack[i].x);
    }
    for (int i = 0; i < LENGTH(rest) && rest[i] > 0; i++) {
        add_part(step, rest[i]);
    }
}

static void set_xy(int line, int x, int y) {
    s.x = x;
    s.y = y;
    ran(line, "xy");
}

/* The part `tried` of `whole`, or all of it if the rest would be smaller than that part. */
static int part_of(int whole, int tried) {
    return whole - tried >= tried ? tried : whole;
}

static void go_right(int line) {
    const int part = part_of(s.x + s.y, s.x + 1);
    set_xy(line, part, s.x + s.y - part);
}

static void set_pq_right_of(int line, int x, int y) {
    s.p = part_of(x + y, x + 1);
    s.q = x + y - s.p;
    ran(line, "pq");
}

/* Algorithms 1 to 3 share lines 1 to 3, 6 and 7, and their last lines from the `if` on. */
static void start_walk(int n) {
    ran(1, "");
    set_xy(2, 1, n - 1);
    SET(3, c, true);
}

static void push_and_go_left(void) {
    s.stack[s.depth].x = s.x;
    s.stack[s.depth++].y = s.y;
    ran(6, "")->pushes_or_pops = true;
    const int part = part_of(s.y, s.x);
    set_xy(7, part, s.y - part);
}

static void pop_or_stop(int line) {
    if (test(line, s.depth > 0)) {
        s.depth--;
        set_xy(line + 1, s.stack[s.depth].x, s.stack[s.depth].y);
        steps[step_count].pushes_or_pops = true;
        ran(line + 2, "");
        go_right(line + 3);
    } else {
        SET(line + 5, c, false);
    }
}

static void algorithm_1(int n) {
    start_walk(n);
    while (test(4, s.c)) {
        while (test(5, s.y > 0)) {
            push_and_go_left();
        }
        visit_leaf(9, s.x, 0, 0);
        pop_or_stop(10);
    }
}

static void algorithm_2(int n) {
    start_walk(n);
    while (test(4, s.c)) {
        while (test(5, 2 * s.x <= s.y)) {
            push_and_go_left();
        }
        while (test(9, s.x <= s.y)) {
            visit_leaf(10, s.x, s.y, 0);
            go_right(11);
        }
        visit_leaf(13, s.x + s.y, 0, 0);
        pop_or_stop(14);
    }
}

static void algorithm_3(int n) {
    start_walk(n);
    while (test(4, s.c)) {
        while (test(5, 3 * s.x <= s.y)) {
            push_and_go_left();
        }
        while (test(9, 2 * s.x <= s.y)) {
            visit_leaf(10, s.x, s.x, s.y - s.x);
            set_pq_right_of(11, s.x, s.y - s.x);
            while (test(12, s.p <= s.q)) {
                visit_leaf(13, s.x, s.p, s.q);
                set_pq_right_of(14, s.p, s.q);
            }
            visit_leaf(16, s.x, s.p + s.q, 0);
            go_right(17);
        }
        while (test(19, s.x <= s.y)) {
            visit_leaf(20, s.x, s.y, 0);
            go_right(21);
        }
        visit_leaf(23, s.x + s.y, 0, 0);
        pop_or_stop(24);
    }
}

static void start_array(int k, int n) {
    SET(1, k, k);
    SET(2, x, 1);
    SET(3, y, n - 1);
}

static void algorithm_4(int n) {
    start_array(0, n);
    SET(4, c, true);
    while (test(5, s.c)) {
        while (test(6, 2 * s.x <= s.y)) {
            SET(7, k, s.k + 1);
            set_cell(8, s.k, s.x)->pushes_or_pops = true;
            SET(9, y, s.y - s.x);
        }
        while (test(11, s.x <= s.y)) {
            SET(12, k, s.k + 1);
            set_cell(13, s.k, s.x);
            SET(14, k, s.k + 1);
            set_cell(15, s.k, s.y);
            visit_array(16, s.k);
            SET(17, k, s.k - 2);
            SET(18, x, s.x + 1);
            SET(19, y, s.y - 1);
        }
        SET(21, k, s.k + 1);
        set_cell(22, s.k, s.x + s.y);
        visit_array(23, s.k);
        SET(24, k, s.k - 1);
        if (test(25, s.k > 0)) {
            SET(26, y, s.x + s.y);
            SET(27, x, s.a[s.k]);
            SET(28, k, s.k - 1)->pushes_or_pops = true;
            SET(29, x, s.x + 1);
            SET(30, y, s.y - 1);
        } else {
            SET(32, c, false);
        }
    }
}

/* Algorithms 5 and 6 share lines 5 to 10, and their last lines from the loop of two parts on. */
static void descend(int ratio) {
    while (test(5, ratio * s.x <= s.y)) {
        set_cell(6, s.k, s.x)->pushes_or_pops = true;
        SET(7, y, s.y - s.x);
        SET(8, k, s.k + 1);
    }
    SET(10, t, s.k + 1);
}

static void two_parts_and_one(int line) {
    while (test(line, s.x <= s.y)) {
        set_cell(line + 1, s.k, s.x);
        set_cell(line + 2, s.t, s.y);
        visit_array(line + 3, s.t);
        SET(line + 4, x, s.x + 1);
        SET(line + 5, y, s.y - 1);
    }
    SET(line + 7, y, s.x + s.y - 1);
    set_cell(line + 8, s.k, s.y + 1);
    visit_array(line + 9, s.k);
    SET(line + 10, k, s.k - 1);
    steps[step_count].pushes_or_pops = s.k > 0;
    SET(line + 11, x, s.a[s.k] + 1);
}

static void algorithm_5(int n) {
    start_array(1, n);
    while (test(4, s.k > 0)) {
        descend(2);
        two_parts_and_one(11);
    }
}

static void algorithm_6(int n) {
    start_array(1, n);
    while (test(4, s.k > 0)) {
        descend(3);
        SET(11, u, s.k + 2);
        while (test(12, 2 * s.x <= s.y)) {
            set_cell(13, s.k, s.x);
            set_cell(14, s.t, s.x);
            set_cell(15, s.u, s.y - s.x);
            visit_array(16, s.u);
            SET(17, p, s.x + 1);
            SET(18, q, s.y - s.p);
            while (test(19, s.p <= s.q)) {
                set_cell(20, s.t, s.p);
                set_cell(21, s.u, s.q);
                visit_array(22, s.u);
                SET(23, p, s.p + 1);
                SET(24, q, s.q - 1);
            }
            set_cell(26, s.t, s.y);
            visit_array(27, s.t);
            SET(28, x, s.x + 1);
            SET(29, y, s.y - 1);
        }
        two_parts_and_one(31);
    }
}

PlainRun plain_run(int n, int algorithm) {
    static void (*const listings[])(int n) = {algorithm_1, algorithm_2, algorithm_3,
                                              algorithm_4, algorithm_5, algorithm_6};
    cr_assert(n >= 1 && n <= PLAIN_MAX_N);
    s = (PlainStep){0};
    s.x = s.y = s.p = s.q = s.c = s.k = s.t = s.u = PLAIN_UNSET;
    step_count = 0;
    listings[algorithm - 1](n);
    return (PlainRun){step_count, steps};
}
