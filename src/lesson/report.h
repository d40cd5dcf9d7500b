/* What is wrong with a lesson, by its line. A warning does not keep it from opening. */
#ifndef SRC_LESSON_REPORT_H
#define SRC_LESSON_REPORT_H

#include <stdio.h>

#include "ui/base/encoding.h"
#include "ui/base/text.h"

enum { WARNING_KINDS = 256 };

typedef struct {
    const char *name;
    FILE *out; /* where the messages are printed, or NULL */
    int mistakes;
    Text first_mistake, first_warning;
    const WrongEncoding *wrong_encoding; /* why the file was refused, or NULL */

    /* Both arrays count warnings by a hash of their words. `warned` has the warnings so far, and
     * `known` has those of an earlier reading, which are not repeated. */
    unsigned warned[WARNING_KINDS], known[WARNING_KINDS];
} Report;

/* Line 0 is the whole file. */
void report_mistake(Report *report, int line, Text message);
void report_warning(Report *report, int line, Text message);

#endif
