#include <errno.h>
#include <gmp.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "src/cmd/commands.h"
#include "src/version.h"
#include "ui/base/memory.h"
#include "ui/system/output.h"

/* GMP's own allocator aborts when memory runs out. */
static void *gmp_resize(void *block, size_t old_size, size_t size) {
    (void)old_size;
    return memory_resize(block, size);
}

static void set_up(void) {
    /* Only the character set follows the locale, so numbers keep their decimal points
     * everywhere. */
    setlocale(LC_CTYPE, "");
    /* A closed pipe and a file that is too large then show up as failed writes. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    mp_set_memory_functions(memory_zeroed, gmp_resize, NULL);
}

/* The functions are in the order of the table in src/args/commands.c. */
static CommandFunction *const functions[COMMAND_COUNT] = {
    cmd_view,   cmd_snapshot, cmd_trace,  cmd_list,      cmd_count,    cmd_stats,
    cmd_ratios, cmd_bench,    cmd_lesson, cmd_worksheet, cmd_practice, cmd_mark};

static Status run(int count, char *const *words, Text *error) {
    Arguments arguments;
    if (!arguments_parse(&arguments, count, words, error)) {
        return STATUS_WRONG_CALL;
    }
    if (arguments_has(&arguments, OPT_HELP)) {
        command_write_help(arguments.command, standard_output());
        return STATUS_OK;
    }
    if (arguments_has(&arguments, OPT_VERSION)) {
        output_print("partree %s\n", PARTREE_VERSION);
        return STATUS_OK;
    }
    const ptrdiff_t place_in_table = arguments.command - command_at(0);
    return functions[place_in_table](&arguments, error);
}

int main(int argc, char **argv) {
    Text error = {0};
    set_up();
    Status status = run(argc - 1, argv + 1, &error);
    /* A reader that has had enough and closed the pipe is no failure. */
    const int failure = output_flush();
    if (failure != 0 && failure != EPIPE && status == STATUS_OK) {
        error = text_of("cannot write to standard output: %s", strerror(failure));
        status = STATUS_FAILED;
    }
    if (status != STATUS_OK && error.length > 0) {
        fprintf(standard_error(), "partree: %s\n", error.chars);
    }
    return (int)status;
}
