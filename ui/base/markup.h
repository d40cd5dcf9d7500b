/* The words of a web page, as a course site stores what was pasted into its text box. */
#ifndef UI_BASE_MARKUP_H
#define UI_BASE_MARKUP_H

/* Drops the tags, breaks lines where they do, and spells out the entities. Free the result. */
char *markup_plain_text(const char *html);

#endif
