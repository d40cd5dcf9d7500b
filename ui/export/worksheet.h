/* Sheets of exercises for a class, or their key. */
#ifndef UI_EXPORT_WORKSHEET_H
#define UI_EXPORT_WORKSHEET_H

#include "ui/export/paper.h"
#include "ui/export/sheet.h"

void worksheet_write(Paper *paper, const Worksheet *set, int copies, bool answers);

#endif
