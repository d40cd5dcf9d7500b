/* A place in a run and the way it is shown: what a command line or a slide says. */
#ifndef UI_STATE_POSITION_H
#define UI_STATE_POSITION_H

#include "tree/linked.h"
#include "tree/machine.h"
#include "ui/base/text.h"

typedef struct Mode Mode;

typedef struct {
    const Mode *mode;
    TreeKind tree;
    bool focus;
    bool no_stack; /* in focus only: the path and its sum, for those who have met no stack yet */
    bool unfolded;

    /* Each of these groups is shown only while its mode is on. */
    struct {
        const Mode *behind; /* what the key that opened it goes back to, or NULL for the usual */
    } code;
    struct {
        int versus;
    } comparison;
    struct {
        int n; /* of the tree that the conversion was last open on, or 0 */
        Stage stage;
        uint64_t marked; /* the id of the node to follow */
    } conversion;
    struct {
        int topic, ratio;
        uint64_t frame; /* from 1; at 0 the topics are offered */
        uint64_t fork;  /* the index of the pushed node whose fork is shown */
        uint64_t sum;   /* the rank of the sum that is led to its leaf; 0 for the example */
    } why;
    struct {
        uint64_t seed; /* of a quiz, or of an exercise */
        bool seeded;   /* otherwise a command line leaves the seed out */
    } draw;
} View;

typedef struct {
    int n;
    int algorithm;
    uint64_t step;
    View view;
} Position;

void position_run(const Position *position, Machine *machine);

/* Returns the command line that opens the position. */
Text position_command(const Position *position);

/* Two positions are equal if the same command line opens both. */
bool position_equal(const Position *one, const Position *other);

/* "partree-n6-a2-step38" */
Text position_file_stem(const Position *position);
Text position_run_stem(const Position *position, const char *tag);

#endif
