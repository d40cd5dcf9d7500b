/* The line on which an answer is typed. */
#ifndef UI_TASKS_ENTRY_H
#define UI_TASKS_ENTRY_H

#include "ui/base/text.h"
#include "ui/cells/key.h"

typedef struct {
    Text typed;
    bool by_tap;    /* a tap filled it in, so another tap may replace it */
    Text complaint; /* about an answer that could not be read */
} Entry;

/* False if the key is not for it: on an empty line, those that start no answer keep their jobs. */
bool entry_take_key(Entry *entry, Key key);

#endif
