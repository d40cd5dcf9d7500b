/* The record of an attempt, as a file. docs/reference.md has the format. */
#ifndef UI_TASKS_HAND_IN_H
#define UI_TASKS_HAND_IN_H

#include "ui/base/encoding.h"
#include "ui/tasks/exercise.h"
#include "ui/tasks/name.h"

enum { HAND_IN_MOST_BYTES = 4 * 1024 * 1024, LONGEST_NAME = 200 };

/* The two formats differ only in whether the file has a title. */
enum { HAND_IN_UNTITLED_FORMAT = 1, HAND_IN_TITLED_FORMAT = 2 };

#define HAND_IN_HEADING "partree hand-in, format"

typedef struct HandIn HandIn;

/* Start from all zeros. */
struct HandIn {
    Text student;
    Text title; /* of the homework, or empty */
    Exercise exercise;
    bool drawn;
    uint64_t seed;
    int made, right;
    bool has_other_text; /* the file has text around the hand-in, as a mail does */
    bool has_more_work;  /* a second hand-in follows, where a mail would quote an earlier one */
    char *moves;         /* the lines that record the moves, or NULL */
    int length, capacity;
    const WrongEncoding *wrong_encoding; /* why the file was refused, or NULL */

    /* Stores the hand-in, or says in `trouble` why not. It is NULL where nothing is stored. */
    bool (*keep)(HandIn *hand_in);
    Text last_step; /* what the student must do once the homework is finished */
    const char *path;
    uint64_t on_disk; /* a hash of the file as it was last read or written */
    Text trouble;     /* why the last save failed, or empty */
};

void hand_in_free(HandIn *hand_in);

/* Records the attempt's last move. */
void hand_in_add(HandIn *hand_in, const Attempt *attempt);
void hand_in_write(const HandIn *hand_in, FILE *out);

/* The seed that the student's name and the homework's title give, for drawing an exercise. */
uint64_t hand_in_own_seed(const HandIn *hand_in);

/* What makes two hand-ins the same homework, from the most general on. */
typedef enum {
    TRAIT_TITLE,
    TRAIT_TASK,
    TRAIT_ALGORITHM,
    TRAIT_TREE,
    TRAIT_MOVES,
    TRAIT_COUNT
} Trait;

bool hand_in_shares(const HandIn *one, const HandIn *other, Trait trait);

/* "the title 'Week 9'", or "no title" */
Text hand_in_spell_title(const HandIn *hand_in);

typedef enum {
    HAND_IN_READ,
    HAND_IN_DAMAGED,
    HAND_IN_HEADLESS, /* the file has lines of a hand-in, but not the first */
    HAND_IN_ABSENT,
} HandInResult;

/*
 * Reads a hand-in and replays its moves into `attempt`. An error starts with `name`, and then the
 * line's number if it is about one line.
 */
HandInResult hand_in_read(HandIn *hand_in, Attempt *attempt, const unsigned char *bytes,
                          size_t size, const char *name, Text *error);

#endif
