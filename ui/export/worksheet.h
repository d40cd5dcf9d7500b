/* One sheet of exercises, and its key. A seed keeps its questions in every release. */
#ifndef UI_EXPORT_WORKSHEET_H
#define UI_EXPORT_WORKSHEET_H

#include "ui/export/sheet.h"

void worksheet_write(const Worksheet *sheet);

#endif
