/* The line on which an answer is typed. */
#ifndef UI_TASKS_ENTRY_H
#define UI_TASKS_ENTRY_H

#include "ui/base/text.h"
#include "ui/cells/key.h"

/* Where the text came from. Text that a click has filled in may be replaced by another click. */
typedef enum {
    ENTRY_TYPED,
    ENTRY_STARTED,  /* a click gave its start, and a number goes on from there */
    ENTRY_PROPOSED, /* a click gave all of it, and typing replaces it */
} EntrySource;

typedef struct {
    Text typed;
    EntrySource source;
    bool has_been_edited;
    Text complaint; /* about an answer that could not be read */
} Entry;

/*
 * Returns false if the entry does not take the key. Until an answer has been begun, keys that start
 * no answer, such as q, keep their usual jobs.
 */
bool entry_take_key(Entry *entry, Key key);

#endif
