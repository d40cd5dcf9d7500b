#include "tests/support/shell.h"

#include <fcntl.h>
#include <ftw.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { NOBODY = 65534, MOST_CPU_SECONDS = 240, CANNOT_RUN = 127 };

static char folder[] = "/tmp/partree-test-XXXXXX";

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

static void remove_scratch(void) {
    nftw(folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

const char *scratch_path(const char *name) {
    if (strstr(folder, "XXXXXX")) {
        cr_assert(mkdtemp(folder) && mkdir(spelled("%s/work", folder), 0755) == 0);
        atexit(remove_scratch);
    }
    return spelled("%s/work/%s", folder, name);
}

void shell_exec(const char *command) {
    static const char *const unset[] = {"LC_ALL",  "LC_CTYPE", "NO_COLOR",
                                        "COLUMNS", "LINES",    "ENV"};
    static const int restored[] = {SIGINT, SIGQUIT, SIGHUP, SIGPIPE, SIGTSTP, SIGTTIN, SIGTTOU};
    const struct rlimit no_core = {0, 0};
    const struct rlimit cpu = {MOST_CPU_SECONDS, MOST_CPU_SECONDS};
    sigset_t none;
    for (int i = 0; i < LENGTH(unset); i++) {
        unsetenv(unset[i]);
    }
    for (int i = 0; i < LENGTH(restored); i++) {
        signal(restored[i], SIG_DFL);
    }
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    setenv("PATH", spelled("%s:%s", getenv("PARTREE_BUILD"), getenv("PATH")), 1);
    setenv("HOME", scratch_path(""), 1);
    setenv("LANG", "C.UTF-8", 1);
    setenv("TERM", "xterm-256color", 1);
    setrlimit(RLIMIT_CORE, &no_core);
    setrlimit(RLIMIT_CPU, &cpu);
    if (chdir(scratch_path("")) == 0) {
        execl("/bin/sh", "sh", "-c", command, (char *)NULL);
    }
    _exit(CANNOT_RUN);
}

int shell_status(int wait_status) {
    return WIFSIGNALED(wait_status) ? 128 + WTERMSIG(wait_status) : WEXITSTATUS(wait_status);
}

static Outcome run(const char *command, bool give_up_root) {
    const char *out = scratch_path("../out");
    const char *err = scratch_path("../err");
    const pid_t child = fork();
    if (child == 0) {
        dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
        dup2(open(out, O_WRONLY | O_CREAT | O_TRUNC, 0644), STDOUT_FILENO);
        dup2(open(err, O_WRONLY | O_CREAT | O_TRUNC, 0644), STDERR_FILENO);
        if (give_up_root && (setgid(NOBODY) != 0 || setuid(NOBODY) != 0)) {
            _exit(CANNOT_RUN);
        }
        shell_exec(command);
    }
    int status = 0;
    cr_assert_eq(waitpid(child, &status, 0), child);
    return (Outcome){shell_status(status), file_text(out), file_text(err)};
}

Outcome shell(const char *format, ...) {
    char command[4096];
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(command, sizeof command, format, arguments);
    va_end(arguments);
    cr_assert_lt(length, (int)sizeof command);
    return run(command, false);
}

Outcome shell_as_plain_user(const char *command) {
    /* partree is copied, because the user "nobody" may be unable to reach the checkout. */
    shell_output("cp \"$PARTREE_BUILD/partree\" .. && chmod 755 .. . ../partree");
    return run(spelled("PATH=%s:$PATH; %s", folder, command), geteuid() == 0);
}

const char *shell_output(const char *command) {
    const Outcome outcome = run(command, false);
    cr_assert(outcome.status == 0 && !*outcome.err, "%s\nexit %d: %s", command, outcome.status,
              outcome.err);
    return outcome.out;
}

void expect_failure(const char *command, int status, const char *cause) {
    const Outcome outcome = run(command, false);
    cr_expect(outcome.status == status && !*outcome.out && occurrences(outcome.err, "\n") == 1 &&
                  strncmp(outcome.err, "partree: ", strlen("partree: ")) == 0 &&
                  strstr(outcome.err, cause),
              "%s\nshould exit %d with \"%s\", but exits %d with: %s%.200s", command, status, cause,
              outcome.status, outcome.err, outcome.out);
}
