#include "ui/term/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

#include "ui/base/geometry.h"

/* All but the last three end the viewer. Those of a crash are in ui/term/crash.c. */
static const int caught[] = {SIGINT,    SIGTERM, SIGHUP,  SIGQUIT, SIGUSR1, SIGUSR2, SIGALRM,
                             SIGVTALRM, SIGPROF, SIGXCPU, SIGTSTP, SIGCONT, SIGWINCH};
static struct sigaction previous[LENGTH(caught)];

enum { READ_END, WRITE_END };
static int pipe_ends[2] = {-1, -1};

/* The pipe only wakes the loop. A storm of resizes could fill it, so the flags say what came. */
static volatile sig_atomic_t pending[LENGTH(caught)];

static void note(int number) {
    const int saved_errno = errno;
    for (int i = 0; i < LENGTH(caught); i++) {
        if (caught[i] == number) {
            pending[i] = 1;
        }
    }
    const ssize_t written = write(pipe_ends[WRITE_END], "", 1);
    (void)written;
    errno = saved_errno;
}

int signals_catch(void) {
    if (pipe(pipe_ends) != 0) {
        return -1;
    }
    fcntl(pipe_ends[READ_END], F_SETFL, O_NONBLOCK);
    fcntl(pipe_ends[WRITE_END], F_SETFL, O_NONBLOCK);
    struct sigaction action = {.sa_handler = note, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    for (int i = 0; i < LENGTH(caught); i++) {
        sigaction(caught[i], &action, &previous[i]);
    }
    return pipe_ends[READ_END];
}

void signals_release(void) {
    for (int i = 0; i < LENGTH(caught); i++) {
        sigaction(caught[i], &previous[i], NULL);
    }
    close(pipe_ends[READ_END]);
    close(pipe_ends[WRITE_END]);
}

static void empty_pipe(void) {
    char bytes[64];
    ssize_t size = 0;
    do {
        size = read(pipe_ends[READ_END], bytes, sizeof bytes);
    } while (size > 0);
}

int signals_next(void) {
    empty_pipe();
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
    const pid_t own_process_group = 0;
    obey(number, own_process_group);
}
