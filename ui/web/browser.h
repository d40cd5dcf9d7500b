/* What the page's script does for the engine. Strings are UTF-8, and end in a NUL. */
#ifndef UI_WEB_BROWSER_H
#define UI_WEB_BROWSER_H

void browser_download(const char *name, const char *text);

/* Each of these two answers with a string of engine_alloc's, or NULL. */
char *browser_fetch(const char *key);
char *browser_normalised(const char *text); /* in Unicode's form KC */

/* Where it cannot, the script says so. */
void browser_store(const char *key, const char *text);

#endif
