/* What the page's script does for the engine. Strings are UTF-8, and end in a NUL. */
#ifndef UI_WEB_BROWSER_H
#define UI_WEB_BROWSER_H

void browser_download(const char *name, const char *text);

/* In one of Unicode's forms, such as "NFKC". It answers with a string of engine_alloc's. */
char *browser_normalised(const char *text, const char *form);

#endif
