#include "ui/term/crash.h"

#include <signal.h>
#include <unistd.h>

#include "ui/base/geometry.h"
#include "ui/base/text.h"

static const int crashes[] = {SIGABRT, SIGSEGV, SIGBUS, SIGFPE, SIGILL};
static struct sigaction previous[LENGTH(crashes)];

/* ncurses may be the very thing that has crashed, so all that the handler needs is made ready. */
static struct termios shell_modes;
static Text last_words;
static bool is_guarding;

void crash_release(void) {
    for (int i = 0; i < LENGTH(crashes) && is_guarding; i++) {
        sigaction(crashes[i], &previous[i], NULL);
    }
    is_guarding = false;
}

static void give_back(int number) {
    const ssize_t written = write(STDOUT_FILENO, last_words.chars, last_words.length);
    (void)written;
    tcsetattr(STDIN_FILENO, TCSAFLUSH, &shell_modes);
    crash_release();
    raise(number);
}

void crash_guard(const struct termios *modes, const char *goodbye) {
    /* A stack that has overflowed has no room for the handler. */
    static char spare_stack[64 * 1024];
    struct sigaction action = {.sa_handler = give_back, .sa_flags = SA_ONSTACK};
    is_guarding = true;
    shell_modes = *modes;
    last_words = text_of("%s\r\npartree: stopped by a fault of its own. To see which, do the same "
                         "again with 2> fault.txt\r\n",
                         goodbye);
    sigaltstack(&(stack_t){.ss_sp = spare_stack, .ss_size = sizeof spare_stack}, NULL);
    sigemptyset(&action.sa_mask);
    sigaddset(&action.sa_mask, SIGTTOU);
    for (int i = 0; i < LENGTH(crashes); i++) {
        sigaction(crashes[i], &action, &previous[i]);
    }
}
