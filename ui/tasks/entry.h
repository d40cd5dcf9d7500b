/* The line on which an answer is typed. */
#ifndef UI_TASKS_ENTRY_H
#define UI_TASKS_ENTRY_H

#include "ui/base/text.h"
#include "ui/cells/key.h"

/* What a click has filled in, another click may replace. */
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

/* False if the key is not for it: until one is typed, those that start no answer keep their jobs.
 */
bool entry_take_key(Entry *entry, Key key);

#endif
