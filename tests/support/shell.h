/* Shell commands in a scratch folder of the test's own, with the built partree on the PATH. */
#ifndef TESTS_SUPPORT_SHELL_H
#define TESTS_SUPPORT_SHELL_H

#include "tests/support/check.h"

typedef struct {
    int status; /* as a shell gives it */
    const char *out;
    const char *err;
} Outcome;

const char *scratch_path(const char *name);

PRINTF_LIKE(1) Outcome shell(const char *format, ...);

/* Root may write anywhere, so as root this runs as the user "nobody". */
Outcome shell_as_plain_user(const char *command);

/* Returns what a command prints. The command must succeed, and say nothing on standard error. */
#define OUTPUT_OF(...) shell_output(spelled(__VA_ARGS__))
const char *shell_output(const char *command);

/* The command must exit with `status` and print only one line, with `cause`, on standard error. */
void expect_failure(const char *command, int status, const char *cause);

/* Replaces a child process with the command, run in the scratch folder and a plain environment. */
_Noreturn void shell_exec(const char *command);
int shell_status(int wait_status);

#endif
