/* A student's homework, kept in the browser's storage under the homework and the name. */
#ifndef UI_WEB_WORK_H
#define UI_WEB_WORK_H

#include "ui/state/viewer.h"

/* Opens practice on that student's work, new or stored. False changes nothing. */
bool work_open(Viewer *viewer, const char *name, Text *error);

const HandIn *work_hand_in(void);
Text work_key_start(void);
Text work_progress(void);
Text work_file_name(void);

#endif
