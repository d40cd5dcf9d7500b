/*
 * Each claim of the walk's narration, held to the sums that brute force lists, at every step. A
 * sentence with a sweeping word that no claim here accounts for fails too.
 */
#include <ctype.h>
#include <stdlib.h>

#include "tests/support/brute.h"
#include "tests/support/check.h"
#include "ui/words/narrate.h"

enum { MOST_NUMBERS = 16 };

typedef struct {
    const Machine *now;
    TreeKind tree;
    Brute sums;
    int emitted;
    int count; /* how many numbers the claim names */
    int said[MOST_NUMBERS];
} State;

static int n_of(const State *state) {
    return state->now->variables.var[VAR_N];
}

static int variable(const State *state, Variable which) {
    return state->now->variables.var[which];
}

static bool starts_with_stack(const State *state, const Composition *sum) {
    for (int i = 0; i < state->now->depth; i++) {
        if (i >= sum->count || sum->parts[i] != state->now->stack[i].label.x) {
            return false;
        }
    }
    return sum->count > state->now->depth;
}

/* Returns the most parts that follow the stack's in any sum from `first` on. Unless `part` is 0,
 * only the sums whose next part is `part` count. */
static int longest_ending(const State *state, int first, int part) {
    const int depth = state->now->depth;
    int longest = 0;
    for (const Composition *sum = state->sums.at + first; sum < state->sums.at + state->sums.count;
         sum++) {
        if (starts_with_stack(state, sum) && (part == 0 || sum->parts[depth] == part)) {
            longest = larger(longest, sum->count - depth);
        }
    }
    return longest;
}

static bool ends_in(const Composition *sum, const int *parts, int count) {
    return sum->count >= count &&
           memcmp(sum->parts + sum->count - count, parts, (size_t)count * sizeof *parts) == 0;
}

static const Composition *next_sum(const State *state) {
    cr_assert_lt(state->emitted, state->sums.count);
    return &state->sums.at[state->emitted];
}

/* Counts the sums of two or more parts whose last is at least `ratio` times the one before. */
static int with_ratio(const State *state, int ratio) {
    int count = 0;
    for (const Composition *sum = state->sums.at; sum < state->sums.at + state->sums.count; sum++) {
        count += sum->count > 1 && sum->parts[sum->count - 1] >= ratio * sum->parts[sum->count - 2];
    }
    return count;
}

static bool counts_the_sums(const State *s) {
    return s->said[0] == s->sums.count && s->said[1] == n_of(s);
}

static bool has_one_sum(const State *s) {
    return s->sums.count == 1;
}

static bool counts_the_pushes(const State *s) {
    return s->said[0] == with_ratio(s, 1) && s->said[1] == with_ratio(s, 2);
}

static bool others_push_less(const State *s) {
    return with_ratio(s, 2) < with_ratio(s, 1);
}

/* A claim about each inner node with no dot is false in Lin's tree: the root is such a node, and no
 * loop does anything for it. */
static bool has_no_root_of_lins(const State *s) {
    return s->tree == TREE_BINARY;
}

static bool has_lins_root(const State *s) {
    return s->tree == TREE_ORDERED;
}

static bool is_zero_only_at_the_end(const State *s, Variable flag) {
    Machine later = *s->now;
    while (later.variables.var[flag] != 0 && machine_step(&later)) {
    }
    return later.variables.var[flag] == 0 && later.count[COUNT_EMITTED] == (uint64_t)s->sums.count;
}

static bool c_lasts(const State *s) {
    return is_zero_only_at_the_end(s, VAR_C);
}

static bool k_lasts(const State *s) {
    return is_zero_only_at_the_end(s, VAR_K);
}

static bool counts_what_is_to_come(const State *s) {
    return s->said[0] == s->sums.count - s->emitted;
}

static bool all_are_emitted(const State *s) {
    return s->emitted == s->sums.count;
}

/* Whether k is the stack's depth plus `above_top` at the head of every later round of the loop. */
static bool k_keeps_its_distance(const State *s, int above_top) {
    for (Machine later = *s->now; machine_step(&later) && !machine_finished(&later);) {
        if (machine_line(&later)->purpose == FOR_LOOP &&
            later.variables.var[VAR_K] != later.depth + above_top) {
            return false;
        }
    }
    return true;
}

static bool k_marks_the_top(const State *s) {
    return k_keeps_its_distance(s, 0);
}

static bool k_marks_the_free_cell(const State *s) {
    return k_keeps_its_distance(s, 1);
}

static bool is_the_last_part(const State *s) {
    return ends_in(next_sum(s), s->said, 1);
}

static bool is_a_leaf(const State *s) {
    return is_the_last_part(s) && next_sum(s)->count == s->now->depth + 1;
}

static bool was_the_last_part(const State *s) {
    return ends_in(&s->sums.at[s->emitted - 1], s->said, 1);
}

static bool y_was_one_more(const State *s) {
    return ends_in(&s->sums.at[s->emitted - 1], (const int[]){variable(s, VAR_Y) + 1}, 1);
}

static bool is_the_ending(const State *s) {
    return ends_in(next_sum(s), s->said, s->count);
}

static bool p_and_q_end_it(const State *s) {
    return ends_in(next_sum(s), (const int[]){variable(s, VAR_P), variable(s, VAR_Q)}, 2);
}

static bool x_and_y_end_it(const State *s) {
    return is_the_ending(s) && s->said[0] == variable(s, VAR_X) && s->said[1] == variable(s, VAR_Y);
}

static bool can_end_in_three(const State *s) {
    return longest_ending(s, 0, s->said[0]) >= 3;
}

static bool can_end_in_four(const State *s) {
    return longest_ending(s, 0, s->said[0]) >= 4;
}

static bool ends_in_two(const State *s) {
    return longest_ending(s, 0, s->said[0]) == 2;
}

static bool ends_in_three_at_most(const State *s) {
    return longest_ending(s, 0, s->said[0]) <= 3;
}

static bool no_triple_is_left(const State *s) {
    return longest_ending(s, s->emitted, 0) < 3;
}

static bool loop_writes_them_all(const State *s) {
    Machine later = *s->now;
    while (machine_step(&later) && later.line != s->now->line) {
    }
    return later.count[COUNT_PUSHES] == s->now->count[COUNT_PUSHES] &&
           longest_ending(s, (int)later.count[COUNT_EMITTED], s->said[0]) == 0;
}

static bool cannot_be_split(const State *s) {
    return s->said[0] < 2 * s->said[1];
}

static bool stays_whole(const State *s) {
    return s->said[1] < 2 * s->said[2];
}

static bool next_sum_needs_no_push(const State *s) {
    Machine later = *s->now;
    while (later.count[COUNT_EMITTED] == (uint64_t)s->emitted && machine_step(&later)) {
    }
    return later.count[COUNT_PUSHES] == s->now->count[COUNT_PUSHES];
}

static bool ending_is_off_the_stack(const State *s) {
    const Composition *sum = &s->sums.at[s->emitted - 1];
    return ends_in(sum, s->said, s->count) && sum->count - s->count == s->now->depth;
}

/* The sums under a pushed node are those that are emitted before it is popped. */
static bool is_part_of_all_under_it(const State *s) {
    const int place = s->now->depth - 1;
    for (Machine later = *s->now; later.depth > place && machine_step(&later);) {
        if (machine_line(&later)->purpose == FOR_EMIT &&
            s->sums.at[later.count[COUNT_EMITTED] - 1].parts[place] != s->said[0]) {
            return false;
        }
    }
    return true;
}

static bool all_that_start_so_are_done(const State *s) {
    int done = 0;
    for (int i = 0; i < s->sums.count; i++) {
        const Composition *sum = &s->sums.at[i];
        if (sum->count >= s->count &&
            memcmp(sum->parts, s->said, (size_t)s->count * sizeof(int)) == 0) {
            if (i >= s->emitted) {
                return false;
            }
            done++;
        }
    }
    return done > 0;
}

static bool did_not_pop(const State *s) {
    return !s->now->popped;
}

static bool stack_is_empty(const State *s) {
    return s->now->count[COUNT_PUSHES] == s->now->count[COUNT_POPS];
}

static bool lies_above_the_stack(const State *s) {
    return s->said[0] > s->now->depth;
}

static bool marks_second_part(const State *s) {
    return variable(s, VAR_T) == s->now->depth + 2;
}

static bool marks_third_part(const State *s) {
    return variable(s, VAR_U) == s->now->depth + 3;
}

static bool holds_that_node(const State *s) {
    return variable(s, VAR_P) + variable(s, VAR_Q) == variable(s, VAR_Y) &&
           (variable(s, VAR_P) <= variable(s, VAR_Q) || variable(s, VAR_Q) == 0);
}

static bool is_in_cell_t(const State *s) {
    return s->now->variables.a[variable(s, VAR_T)] == s->said[0];
}

static bool names_a_leaf_of_the_next_sum(const State *s) {
    return ends_in(next_sum(s), &s->said[s->count - 2], 1) && s->said[s->count - 1] == 0;
}

static bool would_fall(const State *s, Variable first, Variable second) {
    return s->said[0] == variable(s, first) && s->said[1] == variable(s, second) &&
           s->said[0] > s->said[1];
}

static bool x_and_y_would_fall(const State *s) {
    return would_fall(s, VAR_X, VAR_Y);
}

static bool p_and_q_would_fall(const State *s) {
    return would_fall(s, VAR_P, VAR_Q);
}

/* In the words of a claim, # stands for a number, and @ for the parts of a sum. */
static const struct {
    const char *words;
    bool (*holds)(const State *state);
} claims[] = {
    {"Each of the # leaves ends one sum of #", counts_the_sums},
    {"it is the only leaf and ends the only sum", has_one_sum},
    {"started at a leaf, so no algorithm pushes, and none has a push to save", has_one_sum},
    {"Pushes: # in Algorithm 1, # in", counts_the_pushes},
    {"The others push less because loops write their last parts", others_push_less},
    {"At each inner node with no ●, a loop did", has_no_root_of_lins},
    {"Below the top, at each inner node with no ●, a loop did", has_lins_root},
    {"It stays true until the last leaf has been visited", c_lasts},
    {"c turns false only after the last leaf", c_lasts},
    {"k falls to 0 only after the last leaf", k_lasts},
    {"With # lea", counts_what_is_to_come},
    {"c becomes false: the last leaf has been visited", all_are_emitted},
    {"k marks its top", k_marks_the_top},
    {"k marks its first free cell", k_marks_the_free_cell},
    {"(#,0) is a leaf: it has no child", is_a_leaf},
    {"(#,0) is a leaf, with nothing left to split", is_a_leaf},
    {"# is the last part", is_the_last_part},
    {"one last part, #", is_the_last_part},
    {"try # in place of the #. That leaves nothing, so it is the last part", is_the_last_part},
    {"one less than the last part, #", is_the_last_part},
    {"= #, the last part written", was_the_last_part},
    {"The popped y was the last part written", y_was_one_more},
    {"x = # and y = # would fall", x_and_y_would_fall},
    {"p = # and q = # would fall", p_and_q_would_fall},
    {"together they stand for the leaf (#,#)", names_a_leaf_of_the_next_sum},
    {"the sum can end in three parts, @ first", is_the_ending},
    {"so the sum can end in @, still with no push", is_the_ending},
    {"p and q, the last two parts", p_and_q_end_it},
    {"the two parts @. They are x and y themselves", x_and_y_end_it},
    {"so nothing is pushed", next_sum_needs_no_push},
    {"has no other split into two parts of *, so the next sum ends in @", x_and_y_end_it},
    {"this # can start an ending of three parts", can_end_in_three},
    {"this # can start an ending of four parts", can_end_in_four},
    {"an ending that starts with this # has just two parts", ends_in_two},
    {"an ending that starts with this # has at most three parts", ends_in_three_at_most},
    {"# cannot be split into two parts of # or more", cannot_be_split},
    {"no ending in three parts is left here", no_triple_is_left},
    {"With no push, this loop now writes every ending that starts with this #",
     loop_writes_them_all},
    {"As 2·# > #, it has no two parts of # or more", stays_whole},
    {"@ needs no push", ending_is_off_the_stack},
    {"is visited too, with no pop", did_not_pop},
    {"its # is a part of every sum in its left subtree", is_part_of_all_under_it},
    {"its # is a part of every sum under it", is_part_of_all_under_it},
    {"every sum that starts with @ is done", all_that_start_so_are_done},
    {"The stack was empty, so this is no pop", stack_is_empty},
    {"there is nothing to come back to", stack_is_empty},
    {"was never pushed, so this is no pop", did_not_pop},
    {"a[#] = *: a part written above the stack. No pop will read it back, so this is no push",
     lies_above_the_stack},
    {"marks the cell for the second part", marks_second_part},
    {"marks the cell for the third part", marks_third_part},
    {"p,q hold that node", holds_that_node},
    {"in place of the # in cell t", is_in_cell_t},
};

static bool take_number(const char **at, State *state) {
    char *end = NULL;
    if (!isdigit((unsigned char)**at)) {
        return false;
    }
    state->said[state->count++] = (int)strtol(*at, &end, 10);
    *at = end;
    return true;
}

/* Returns the end of the match, or NULL. A * in `words` skips to the character that follows it. */
static const char *match(const char *at, const char *words, State *state) {
    for (state->count = 0; *words; words++) {
        if (*words == '#' || *words == '@') {
            bool taken = take_number(&at, state);
            while (taken && *words == '@' && *at == '+') {
                at++;
                taken = take_number(&at, state);
            }
            if (!taken) {
                return NULL;
            }
        } else if (*words == '*') {
            at += strcspn(at, (const char[]){words[1], '\0'});
        } else if (*at++ != *words) {
            return NULL;
        }
    }
    return at;
}

static void check_sentences(State *state, int uses[]) {
    static const char *const sweeping[] = {"every ", "Every ", "each ",   "Each ",  " no ",
                                           "No ",    "last ",  " marks ", "p and q"};
    const Text said = narrate_step(state->now, state->tree);
    Text unchecked = said;
    for (int i = 0; i < LENGTH(claims); i++) {
        for (const char *at = said.chars; *at; at++) {
            const char *end = match(at, claims[i].words, state);
            if (end) {
                cr_assert(claims[i].holds(state),
                          "\"%s\" is false at %d -a %d --step %" PRIu64 ": %s", claims[i].words,
                          n_of(state), state->now->program->number, state->now->count[COUNT_STEPS],
                          said.chars);
                memset(unchecked.chars + (at - said.chars), '_', (size_t)(end - at));
                uses[i]++;
                break;
            }
        }
    }
    for (int i = 0; i < LENGTH(sweeping); i++) {
        cr_assert_null(strstr(unchecked.chars, sweeping[i]), "no claim covers: %s",
                       unchecked.chars);
    }
}

Test(sentences, every_claim_of_the_walk_holds_at_every_step) {
    static const int ns[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 11};
    int uses[LENGTH(claims)] = {0};
    for (int run = 0; run < LENGTH(ns) * ALGORITHM_COUNT * 2; run++) {
        Machine machine;
        machine_start(&machine, ns[run / (2 * ALGORITHM_COUNT)], 1 + run / 2 % ALGORITHM_COUNT);
        State state = {&machine, run % 2 ? TREE_ORDERED : TREE_BINARY,
                       .sums = brute_list(machine_n(&machine), 1, 1)};
        do {
            state.emitted = (int)machine.count[COUNT_EMITTED];
            check_sentences(&state, uses);
        } while (machine_step(&machine));
    }
    for (int i = 0; i < LENGTH(claims); i++) {
        cr_assert_gt(uses[i], 0, "nothing says \"%s\"", claims[i].words);
    }
}
