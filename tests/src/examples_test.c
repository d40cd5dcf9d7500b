/*
 * Runs the manual's examples. A `console` block must print what it shows. The lines of an `sh`
 * block, and each whole command in backticks, must succeed. A `markdown` block is class.md.
 */
#include <glob.h>
#include <unistd.h>

#include "tests/support/pty.h"

static const char *up_to(const char *text, const char *end) {
    const char *found = strstr(text, end);
    return spelled("%.*s", (int)(found ? (size_t)(found - text) : strlen(text)), text);
}

static bool starts(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

/* Only checks that `make help` lists the target, as running it inside `make test` might not end. */
static void check_make_target(const char *command) {
    static const char *targets;
    if (!targets) {
        char folder[4096];
        targets = OUTPUT_OF("cd '%s'; echo; MAKEFLAGS= make help", getcwd(folder, sizeof folder));
    }
    ASSERT_HAS(targets, spelled("\n%s ", up_to(command + strlen("make "), " ")));
}

static void run_example(const char *command) {
    if (starts(command, "make ")) {
        check_make_target(command);
        return;
    }
    const Outcome outcome = shell("%s", command);
    /* The tests may run on a build without the page's engine; `make check-web` tries the pages. */
    if (strstr(command, "--web") && outcome.status == 1) {
        ASSERT_HAS(outcome.err, "run 'make web'");
        return;
    }
    if (!strstr(outcome.err, "the viewer needs a terminal")) {
        cr_assert_eq(outcome.status, 0, "%s\n%s", command, outcome.err);
        return;
    }
    pty_start(command, 80, 24);
    pty_wait_for("? help");
    pty_send("q");
    cr_assert_eq(pty_finish(), 0, "%s", command);
}

static int run_lines(const char *block) {
    int count = 0;
    for (; *block; block = strchr(block, '\n') + 1, count++) {
        run_example(up_to(block, "\n"));
    }
    return count;
}

static int run_console(const char *block) {
    int count = 0;
    for (; *block; count++) {
        const char *command = up_to(block + strlen("$ "), "\n");
        const char *shown = up_to(strchr(block, '\n') + 1, "$ ");
        const Outcome outcome = shell("%s", command);
        cr_assert_eq(outcome.status, 0, "%s\n%s", command, outcome.err);
        ASSERT_SAME(outcome.out, shown);
        block = strchr(block, '\n') + 1 + strlen(shown);
    }
    return count;
}

static int run_block(const char *language, const char *block) {
    if (strcmp(language, "markdown") == 0) {
        file_write(scratch_path("class.md"), block, strlen(block));
        return 0;
    }
    cr_assert(strcmp(language, "sh") == 0 || strcmp(language, "console") == 0, "%s", language);
    return (strcmp(language, "sh") == 0 ? run_lines : run_console)(block);
}

static int run_code(const char *code) {
    const bool has_placeholder = strpbrk(code, "NF") != NULL;
    if (starts(code, "make ") || (starts(code, "partree ") && !has_placeholder)) {
        run_example(code);
        return 1;
    }
    if (starts(code, "tree/") || starts(code, "ui/") || starts(code, "src/") ||
        starts(code, "tests/")) {
        cr_assert_eq(access(code, F_OK), 0, "there is no %s", code);
    }
    return 0;
}

static int run_page(const char *text) {
    int count = 0;
    while ((text = strchr(text, '`'))) {
        const char *fence = starts(text, "```") ? "```" : "`";
        const char *code = up_to(text + strlen(fence), fence);
        count += fence[1] ? run_block(up_to(code, "\n"), strchr(code, '\n') + 1) : run_code(code);
        text += strlen(code) + 2 * strlen(fence);
    }
    return count;
}

static void check_links(const char *path, const char *text) {
    for (; (text = strstr(text, "](")); text++) {
        const char *target = up_to(up_to(text + 2, ")"), "#");
        cr_assert(starts(target, "https:") ||
                      access(spelled("%s%s", starts(path, "docs/") ? "docs/" : "", target), F_OK) ==
                          0,
                  "%s links to %s", path, target);
    }
}

Test(examples, in_the_readme_and_the_manual) {
    glob_t pages;
    cr_assert(glob("README.md", 0, NULL, &pages) == 0 &&
              glob("docs/*.md", GLOB_APPEND, NULL, &pages) == 0);
    for (size_t i = 0; i < pages.gl_pathc; i++) {
        const char *path = pages.gl_pathv[i];
        cr_assert_gt(run_page(file_text(path)), 0, "%s", path);
        check_links(path, file_text(path));
        cr_assert(i == 0 || strstr(file_text("README.md"), path), "the README leaves out %s", path);
    }
    globfree(&pages);
}

Test(examples, in_the_man_page) {
    const char *block =
        up_to(strstr(file_text("docs/partree.1"), ".EX\n") + strlen(".EX\n"), ".EE");
    file_write(scratch_path("block"), block, strlen(block));
    cr_assert_gt(run_lines(OUTPUT_OF("tr -d '\\\\' < block")), 0);
}
