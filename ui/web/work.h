/* A student's work on the page's homework. The page's script stores it. */
#ifndef UI_WEB_WORK_H
#define UI_WEB_WORK_H

#include "ui/state/viewer.h"

/* Each of these two fills a hand-in, which is then to be opened or freed. */
bool work_begin(HandIn *hand_in, Attempt *attempt, const char *name, Text *error);
bool work_read(HandIn *hand_in, Attempt *attempt, const char *bytes, size_t size,
               const char *source, Text *error);

/* Opens practice on it, and takes it over. */
void work_open(Viewer *viewer, const HandIn *hand_in, const Attempt *attempt);

/* In the form of TEXT_DESCRIPTION. */
void work_describe(const HandIn *hand_in, FILE *out);

/* In the form of TEXT_KEY_STARTS. */
void work_write_key_starts(FILE *out);

/* Of the work that is open. */
const HandIn *work_hand_in(void);
Text work_file_name(void);

#endif
