/* The few HTML tags that lessons use. Any other, as in x<y and y>z, is mathematics. */
#ifndef SRC_LESSON_TAG_NAMES_H
#define SRC_LESSON_TAG_NAMES_H

#include <stdbool.h>

typedef enum { DROPPED, UNSHOWN, LINE_BREAK, STRONG, EMPHASIS, CODE, LOWERED, RAISED, LINK } Effect;

typedef struct {
    const char *name;
    Effect effect;
    bool needs_no_closing;
} Tag;

/* Returns the known tag that opens or closes at this <, or NULL. */
const Tag *tag_named(const char *text);
unsigned tag_bit(const Tag *tag);

/* Returns the tags that the text closes, a bit for each. A tag that needs closing and is never
 * closed is read as mathematics. */
unsigned tags_closed(const char *text);

/* The end of the tag that starts here, or NULL if none does. */
const char *tag_end(const char *text, unsigned closed_tags);

#endif
