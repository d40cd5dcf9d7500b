#include "ui/term/crash.h"

#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "ui/base/geometry.h"
#include "ui/base/text.h"

static const int crashes[] = {SIGABRT, SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGSYS};
static struct sigaction previous[LENGTH(crashes)];

/* ncurses may be the very thing that has crashed, so all that the handler needs is made ready. */
static struct termios shell_modes;
static Text leaving;
static Text causes[LENGTH(crashes)];
static const volatile bool *is_held;
static bool is_guarding;

void crash_release(void) {
    for (int i = 0; i < LENGTH(crashes) && is_guarding; i++) {
        sigaction(crashes[i], &previous[i], NULL);
    }
    is_guarding = false;
}

static void say(int descriptor, const char *text) {
    const ssize_t written = write(descriptor, text, strlen(text));
    (void)written;
}

/* Whether an instruction has faulted, and so will fault again when the handler returns. */
static bool repeats(const siginfo_t *info) {
    const int number = info->si_signo;
    const bool was_sent = info->si_code <= 0 || info->si_code == SI_USER;
    return !was_sent && number != SIGABRT && number != SIGTRAP && number != SIGSYS;
}

static void give_back(int number, siginfo_t *info, void *context) {
    (void)context;
    if (*is_held) {
        say(STDOUT_FILENO, leaving.chars);
        tcsetattr(STDIN_FILENO, TCSAFLUSH, &shell_modes);
    }
    say(STDOUT_FILENO, "\r\npartree: stopped by a fault of its own. To keep all that it says, do "
                       "the same again with 2> fault.txt\r\n");
    for (int i = 0; i < LENGTH(crashes); i++) {
        if (crashes[i] == number) {
            say(STDERR_FILENO, causes[i].chars);
        }
    }
    crash_release();
    /* A repeated fault gives its true address to a sanitizer or a core file. */
    if (!repeats(info)) {
        raise(number);
    }
}

void crash_guard(const volatile bool *held, const char *goodbye, const struct termios *modes) {
    /* A stack that has overflowed has no room for the handler. */
    static char spare_stack[64 * 1024];
    struct sigaction action = {.sa_sigaction = give_back, .sa_flags = SA_ONSTACK | SA_SIGINFO};
    is_guarding = true;
    is_held = held;
    leaving = text_of("%s", goodbye);
    shell_modes = *modes;
    sigaltstack(&(stack_t){.ss_sp = spare_stack, .ss_size = sizeof spare_stack}, NULL);
    sigemptyset(&action.sa_mask);
    sigaddset(&action.sa_mask, SIGTTOU);
    for (int i = 0; i < LENGTH(crashes); i++) {
        causes[i] = text_of("partree: %s\n", strsignal(crashes[i]));
        sigaction(crashes[i], &action, &previous[i]);
    }
}
