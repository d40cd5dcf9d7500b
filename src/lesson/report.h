/* What is wrong with a lesson, by its line. A warning does not keep it from opening. */
#ifndef SRC_LESSON_REPORT_H
#define SRC_LESSON_REPORT_H

#include <stdio.h>

#include "ui/base/text.h"

typedef struct {
    const char *name;
    FILE *out; /* or NULL */
    int mistakes;
    Text first_mistake, first_warning;
} Report;

/* Line 0 is the whole file. */
void report_mistake(Report *report, int line, Text message);
void report_warning(Report *report, int line, Text message);

#endif
