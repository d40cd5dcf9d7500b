/* The six listings. Read them beside the paper: each index is the printed line number. */
#include "tree/program.h"

#include <assert.h>

/* Each macro makes a line's text and its effect from the same words. */
#define LINE(op, words, to, from)                                                                  \
    .operation = (op), .text = (words), .target = (to), .formula = (from)
#define SET(to, from, why) LINE(OP_SET, to " ← " from, to, from), .purpose = (why)
#define WHILE(small, large, why, exit)                                                             \
    LINE(OP_WHILE_AT_MOST, "while " small " ≤ " large, small, large), .purpose = (why),            \
                                                                      .jump = (exit)
#define WHILE_C(exit)                                                                              \
    LINE(OP_WHILE_POSITIVE, "while c", "c", 0), .purpose = FOR_LOOP, .jump = (exit)
#define WHILE_K(exit)                                                                              \
    LINE(OP_WHILE_POSITIVE, "while k > 0", "k", 0), .purpose = FOR_LOOP, .jump = (exit)
#define IF_STACKED(otherwise)                                                                      \
    LINE(OP_IF_STACKED, "if S is not empty", 0, 0), .purpose = FOR_STACK_TEST, .jump = (otherwise)
#define ELSE(next) LINE(OP_ELSE, "else", 0, 0), .jump = (next)
#define END(next) LINE(OP_END, "end", 0, 0), .jump = (next)
#define EMPTY_STACK LINE(OP_EMPTY_STACK, "start an empty stack S", 0, 0), .purpose = FOR_START
#define C_TRUE LINE(OP_SET, "c ← true", "c", "1"), .purpose = FOR_START
#define C_FALSE LINE(OP_SET, "c ← false", "c", "0"), .purpose = FOR_STOP
#define ROOT(words) LINE(OP_SET_PAIR, words, "x,y", "1,n-1"), .purpose = FOR_START
#define PUSH(node) LINE(OP_PUSH, "push " node " onto S", 0, 0), .purpose = FOR_PUSH
#define POP(node) LINE(OP_POP, "pop " node " from S", "x,y", 0), .purpose = FOR_POP
#define LEFT(node) LINE(OP_SET_LEFT, node " ← left child", "x,y", "x,y"), .purpose = FOR_LEFT
#define RIGHT(node) LINE(OP_SET_RIGHT, node " ← right child", "x,y", "x,y"), .purpose = FOR_RIGHT
#define INNER_RIGHT(of, why)                                                                       \
    LINE(OP_SET_RIGHT, "(p,q) ← right of (" of ")", "p,q", of), .purpose = (why), .focus = AT_INNER
#define VISIT_INNER(node) LINE(OP_VISIT_NODES, "visit " node, 0, "x,y"), .purpose = FOR_INNER_VISIT
#define VISIT_LEAF(leaf, unstacked)                                                                \
    LINE(OP_VISIT_NODES, "visit (" leaf ")", 0, leaf), .purpose = FOR_EMIT, .parts = (unstacked)
#define VISIT_TWO(leaf, inner, unstacked)                                                          \
    LINE(OP_VISIT_NODES, "visit (" leaf "), (" inner ")", 0, leaf "," inner), .purpose = FOR_EMIT, \
                                                                              .parts = (unstacked)
#define VISIT_ARRAY(last, unstacked)                                                               \
    LINE(OP_VISIT_ARRAY, "visit a[1.." last "]", 0, last), .purpose = FOR_EMIT, .parts = (unstacked)

/* Algorithm 1 keeps its node v in (x,y). A node has a left child when y > 0. */
static const Line any_strict_tree[] = {
    [1] = {EMPTY_STACK},
    [2] = {ROOT("v ← root")},
    [3] = {C_TRUE},
    [4] = {WHILE_C(18)},
    [5] = {LINE(OP_WHILE_POSITIVE, "while v has a left child", "y", 0), .purpose = FOR_PUSH_TEST,
           .jump = 9},
    [6] = {PUSH("v")},
    [7] = {LEFT("v")},
    [8] = {END(5)},
    [9] = {LINE(OP_VISIT_NODES, "visit v", 0, "x,y"), .purpose = FOR_EMIT, .parts = "x"},
    [10] = {IF_STACKED(15)},
    [11] = {POP("v")},
    [12] = {VISIT_INNER("v")},
    [13] = {RIGHT("v")},
    [14] = {ELSE(16)},
    [15] = {C_FALSE},
    [16] = {END(17)},
    [17] = {END(4)},
};

static const Line traversal_version_1[] = {
    [1] = {EMPTY_STACK},
    [2] = {ROOT("(x,y) ← (1,n-1)")},
    [3] = {C_TRUE},
    [4] = {WHILE_C(22)},
    [5] = {WHILE("2x", "y", FOR_PUSH_TEST, 9)},
    [6] = {PUSH("(x,y)")},
    [7] = {LEFT("(x,y)")},
    [8] = {END(5)},
    [9] = {WHILE("x", "y", FOR_PAIR_TEST, 13)},
    [10] = {VISIT_TWO("y,0", "x,y", "x,y"), .focus = AT_LEFT},
    [11] = {RIGHT("(x,y)")},
    [12] = {END(9)},
    [13] = {VISIT_LEAF("x+y,0", "x+y")},
    [14] = {IF_STACKED(19)},
    [15] = {POP("(x,y)")},
    [16] = {VISIT_INNER("(x,y)")},
    [17] = {RIGHT("(x,y)")},
    [18] = {ELSE(20)},
    [19] = {C_FALSE},
    [20] = {END(21)},
    [21] = {END(4)},
};

static const Line traversal_version_2[] = {
    [1] = {EMPTY_STACK},
    [2] = {ROOT("(x,y) ← (1,n-1)")},
    [3] = {C_TRUE},
    [4] = {WHILE_C(32)},
    [5] = {WHILE("3x", "y", FOR_PUSH_TEST, 9)},
    [6] = {PUSH("(x,y)")},
    [7] = {LEFT("(x,y)")},
    [8] = {END(5)},
    [9] = {WHILE("2x", "y", FOR_TRIPLE_TEST, 19)},
    [10] = {VISIT_TWO("y-x,0", "x,y-x", "x,x,y-x"), .focus = AT_LEFT_LEFT},
    [11] = {INNER_RIGHT("x,y-x", FOR_INNER_START)},
    [12] = {WHILE("p", "q", FOR_INNER_TEST, 16), .focus = AT_INNER},
    [13] = {VISIT_TWO("q,0", "p,q", "x,p,q"), .focus = AT_INNER_LEFT},
    [14] = {INNER_RIGHT("p,q", FOR_INNER_RIGHT)},
    [15] = {END(12)},
    [16] = {VISIT_TWO("p+q,0", "x,y", "x,p+q"), .focus = AT_INNER},
    [17] = {RIGHT("(x,y)")},
    [18] = {END(9)},
    [19] = {WHILE("x", "y", FOR_PAIR_TEST, 23)},
    [20] = {VISIT_TWO("y,0", "x,y", "x,y"), .focus = AT_LEFT},
    [21] = {RIGHT("(x,y)")},
    [22] = {END(19)},
    [23] = {VISIT_LEAF("x+y,0", "x+y")},
    [24] = {IF_STACKED(29)},
    [25] = {POP("(x,y)")},
    [26] = {VISIT_INNER("(x,y)")},
    [27] = {RIGHT("(x,y)")},
    [28] = {ELSE(30)},
    [29] = {C_FALSE},
    [30] = {END(31)},
    [31] = {END(4)},
};

static const Line generator_version_1[] = {
    [1] = {SET("k", "0", FOR_START)},
    [2] = {SET("x", "1", FOR_START)},
    [3] = {SET("y", "n-1", FOR_START)},
    [4] = {C_TRUE},
    [5] = {WHILE_C(35)},
    [6] = {WHILE("2x", "y", FOR_PUSH_TEST, 11)},
    [7] = {SET("k", "k+1", FOR_NEXT_CELL)},
    [8] = {SET("a[k]", "x", FOR_PUSH)},
    [9] = {SET("y", "y-x", FOR_LEFT)},
    [10] = {END(6)},
    [11] = {WHILE("x", "y", FOR_PAIR_TEST, 21)},
    [12] = {SET("k", "k+1", FOR_NEXT_CELL)},
    [13] = {SET("a[k]", "x", FOR_WRITE)},
    [14] = {SET("k", "k+1", FOR_NEXT_CELL)},
    [15] = {SET("a[k]", "y", FOR_WRITE), .focus = AT_LEFT},
    [16] = {VISIT_ARRAY("k", "x,y"), .focus = AT_LEFT},
    [17] = {SET("k", "k-2", FOR_RELEASE)},
    [18] = {SET("x", "x+1", FOR_HALF_MOVE)},
    [19] = {SET("y", "y-1", FOR_RIGHT)},
    [20] = {END(11)},
    [21] = {SET("k", "k+1", FOR_NEXT_CELL)},
    [22] = {SET("a[k]", "x+y", FOR_WRITE)},
    [23] = {VISIT_ARRAY("k", "x+y")},
    [24] = {SET("k", "k-1", FOR_RELEASE)},
    [25] = {LINE(OP_IF_POSITIVE, "if k > 0", "k", 0), .purpose = FOR_STACK_TEST, .jump = 32},
    [26] = {SET("y", "x+y", FOR_REGAIN)},
    [27] = {SET("x", "a[k]", FOR_READ_TOP)},
    [28] = {SET("k", "k-1", FOR_POP)},
    [29] = {SET("x", "x+1", FOR_HALF_MOVE)},
    [30] = {SET("y", "y-1", FOR_RIGHT)},
    [31] = {ELSE(33)},
    [32] = {C_FALSE},
    [33] = {END(34)},
    [34] = {END(5)},
};

static const Line generator_version_2[] = {
    [1] = {SET("k", "1", FOR_START)},
    [2] = {SET("x", "1", FOR_START)},
    [3] = {SET("y", "n-1", FOR_START)},
    [4] = {WHILE_K(24)},
    [5] = {WHILE("2x", "y", FOR_PUSH_TEST, 10)},
    [6] = {SET("a[k]", "x", FOR_PUSH)},
    [7] = {SET("y", "y-x", FOR_LEFT)},
    [8] = {SET("k", "k+1", FOR_NEXT_CELL)},
    [9] = {END(5)},
    [10] = {SET("t", "k+1", FOR_POINTER)},
    [11] = {WHILE("x", "y", FOR_PAIR_TEST, 18)},
    [12] = {SET("a[k]", "x", FOR_WRITE)},
    [13] = {SET("a[t]", "y", FOR_WRITE), .focus = AT_LEFT},
    [14] = {VISIT_ARRAY("t", "x,y"), .focus = AT_LEFT},
    [15] = {SET("x", "x+1", FOR_HALF_MOVE)},
    [16] = {SET("y", "y-1", FOR_RIGHT)},
    [17] = {END(11)},
    [18] = {SET("y", "x+y-1", FOR_REMAINDER)},
    [19] = {SET("a[k]", "y+1", FOR_WRITE)},
    [20] = {VISIT_ARRAY("k", "y+1")},
    [21] = {SET("k", "k-1", FOR_POP)},
    [22] = {SET("x", "a[k]+1", FOR_RIGHT)},
    [23] = {END(4)},
};

static const Line generator_version_3[] = {
    [1] = {SET("k", "1", FOR_START)},
    [2] = {SET("x", "1", FOR_START)},
    [3] = {SET("y", "n-1", FOR_START)},
    [4] = {WHILE_K(44)},
    [5] = {WHILE("3x", "y", FOR_PUSH_TEST, 10)},
    [6] = {SET("a[k]", "x", FOR_PUSH)},
    [7] = {SET("y", "y-x", FOR_LEFT)},
    [8] = {SET("k", "k+1", FOR_NEXT_CELL)},
    [9] = {END(5)},
    [10] = {SET("t", "k+1", FOR_POINTER)},
    [11] = {SET("u", "k+2", FOR_POINTER)},
    [12] = {WHILE("2x", "y", FOR_TRIPLE_TEST, 31)},
    [13] = {SET("a[k]", "x", FOR_WRITE)},
    [14] = {SET("a[t]", "x", FOR_WRITE), .focus = AT_LEFT},
    [15] = {SET("a[u]", "y-x", FOR_WRITE), .focus = AT_LEFT_LEFT},
    [16] = {VISIT_ARRAY("u", "x,x,y-x"), .focus = AT_LEFT_LEFT},
    [17] = {SET("p", "x+1", FOR_HALF_MOVE), .focus = AT_LEFT},
    [18] = {SET("q", "y-p", FOR_INNER_START), .focus = AT_INNER},
    [19] = {WHILE("p", "q", FOR_INNER_TEST, 26), .focus = AT_INNER},
    [20] = {SET("a[t]", "p", FOR_WRITE), .focus = AT_INNER},
    [21] = {SET("a[u]", "q", FOR_WRITE), .focus = AT_INNER_LEFT},
    [22] = {VISIT_ARRAY("u", "x,p,q"), .focus = AT_INNER_LEFT},
    [23] = {SET("p", "p+1", FOR_HALF_MOVE), .focus = AT_INNER},
    [24] = {SET("q", "q-1", FOR_INNER_RIGHT), .focus = AT_INNER},
    [25] = {END(19)},
    [26] = {SET("a[t]", "y", FOR_WRITE), .focus = AT_INNER},
    [27] = {VISIT_ARRAY("t", "x,y"), .focus = AT_INNER},
    [28] = {SET("x", "x+1", FOR_HALF_MOVE)},
    [29] = {SET("y", "y-1", FOR_RIGHT)},
    [30] = {END(12)},
    [31] = {WHILE("x", "y", FOR_PAIR_TEST, 38)},
    [32] = {SET("a[k]", "x", FOR_WRITE)},
    [33] = {SET("a[t]", "y", FOR_WRITE), .focus = AT_LEFT},
    [34] = {VISIT_ARRAY("t", "x,y"), .focus = AT_LEFT},
    [35] = {SET("x", "x+1", FOR_HALF_MOVE)},
    [36] = {SET("y", "y-1", FOR_RIGHT)},
    [37] = {END(31)},
    [38] = {SET("y", "x+y-1", FOR_REMAINDER)},
    [39] = {SET("a[k]", "y+1", FOR_WRITE)},
    [40] = {VISIT_ARRAY("k", "y+1")},
    [41] = {SET("k", "k-1", FOR_POP)},
    [42] = {SET("x", "a[k]+1", FOR_RIGHT)},
    [43] = {END(4)},
};

#define LINES(table) .lines = (table), .line_count = (int)(sizeof(table) / sizeof(Line)) - 1

/* clang-format off */
static const Program programs[ALGORITHM_COUNT] = {
    {.number = 1, .ratio = 1, LINES(any_strict_tree),
     .live = {[VAR_X] = {2, 17}, [VAR_Y] = {2, 17}, [VAR_C] = {3, 17}},
     .steps = {10, 0, -1}, .tests = {4, 0, 0}, .assignments = {2, 0, 1}},
    {.number = 2, .ratio = 2, LINES(traversal_version_1),
     .live = {[VAR_X] = {2, 21}, [VAR_Y] = {2, 21}, [VAR_C] = {3, 21}},
     .steps = {3, 8, -1}, .tests = {1, 4, 0}, .assignments = {1, 1, 1}},
    {.number = 3, .ratio = 3, LINES(traversal_version_2),
     .live = {[VAR_X] = {2, 31}, [VAR_Y] = {2, 31}, [VAR_C] = {3, 31},
              [VAR_P] = {11, 16}, [VAR_Q] = {11, 16}},
     .steps = {3, 9, -1}, .tests = {1, 5, 0}, .assignments = {1, 1, 1}},
    {.number = 4, .ratio = 2, .uses_array = true, LINES(generator_version_1),
     .live = {[VAR_K] = {1, 34}, [VAR_X] = {2, 34}, [VAR_Y] = {3, 34}, [VAR_C] = {4, 34}},
     .steps = {9, 8, -3}, .tests = {1, 4, 0}, .assignments = {7, 4, -3}},
    {.number = 5, .ratio = 2, .uses_array = true, LINES(generator_version_2),
     .live = {[VAR_K] = {1, 23}, [VAR_X] = {2, 23}, [VAR_Y] = {3, 23}, [VAR_T] = {10, 20}},
     .steps = {6, 7, 0}, .tests = {1, 3, 0}, .assignments = {4, 4, 0}},
    {.number = 6, .ratio = 3, .uses_array = true, LINES(generator_version_3),
     .live = {[VAR_K] = {1, 43}, [VAR_X] = {2, 43}, [VAR_Y] = {3, 43}, [VAR_T] = {10, 40},
              [VAR_U] = {11, 40}, [VAR_P] = {17, 27}, [VAR_Q] = {18, 27}},
     .steps = {6, 9, 0}, .tests = {1, 4, 0}, .assignments = {4, 5, 0}},
};
/* clang-format on */

const Program *program_get(int algorithm) {
    assert(algorithm >= 1 && algorithm <= ALGORITHM_COUNT);
    return &programs[algorithm - 1];
}
