#include "ui/term/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

#include "ui/base/geometry.h"

static const int caught[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP, SIGCONT, SIGWINCH};
static struct sigaction previous[LENGTH(caught)];
static int ends[2] = {-1, -1};

/* The pipe only wakes the loop. A storm of resizes could fill it, so the flags say what came. */
static volatile sig_atomic_t pending[LENGTH(caught)];

static void note(int number) {
    const int saved = errno;
    for (int i = 0; i < LENGTH(caught); i++) {
        if (caught[i] == number) {
            pending[i] = 1;
        }
    }
    const ssize_t written = write(ends[1], "", 1);
    (void)written;
    errno = saved;
}

int signals_catch(void) {
    if (pipe(ends) != 0) {
        return -1;
    }
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    fcntl(ends[1], F_SETFL, O_NONBLOCK);
    struct sigaction action = {.sa_handler = note, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    for (int i = 0; i < LENGTH(caught); i++) {
        sigaction(caught[i], &action, &previous[i]);
    }
    return ends[0];
}

void signals_release(void) {
    for (int i = 0; i < LENGTH(caught); i++) {
        sigaction(caught[i], &previous[i], NULL);
    }
    close(ends[0]);
    close(ends[1]);
}

int signals_next(void) {
    char bytes[64];
    while (read(ends[0], bytes, sizeof bytes) > 0) {
    }
    for (int i = 0; i < LENGTH(caught); i++) {
        if (pending[i]) {
            pending[i] = 0;
            return caught[i];
        }
    }
    return 0;
}

static void obey(int number, pid_t target) {
    struct sigaction plain = {.sa_handler = SIG_DFL};
    struct sigaction ours;
    sigemptyset(&plain.sa_mask);
    sigaction(number, &plain, &ours);
    kill(target, number);
    sigaction(number, &ours, NULL);
}

void signals_obey(int number) {
    obey(number, getpid());
}

void signals_stop_job(int number) {
    obey(number, 0);
}
