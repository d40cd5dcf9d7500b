/* Sheets for a whole class, all equally long, in which no part gives away another. */
#ifndef UI_EXPORT_CLASS_SET_H
#define UI_EXPORT_CLASS_SET_H

#include "ui/export/sheet.h"

enum { MOST_COPIES = 1000 };

/* A sheet depends on the seed and its own number, not on how many there are. */
void class_set_write(const Worksheet *set, int copies);

#endif
