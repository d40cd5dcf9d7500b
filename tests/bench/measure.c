#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests/bench/bench.h"
#include "ui/app/keys.h"
#include "ui/app/screen.h"
#include "ui/base/random.h"
#include "ui/system/clock.h"

extern char **environ;

/* The child's three streams are `device`, but its output goes to `output` unless that is -1. */
static pid_t spawn(const char *const *words, const char *device, int output) {
    posix_spawn_file_actions_t actions;
    pid_t child = -1;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, device, O_RDWR, 0);
    posix_spawn_file_actions_adddup2(&actions, output < 0 ? STDIN_FILENO : output, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, STDIN_FILENO, STDERR_FILENO);
    const int failure =
        posix_spawnp(&child, words[0], &actions, NULL, (char *const *)words, environ);
    posix_spawn_file_actions_destroy(&actions);
    return failure ? -1 : child;
}

static bool succeeds(pid_t child) {
    int status = 1;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

double process_seconds(const char *const *words) {
    const double start = clock_seconds();
    return succeeds(spawn(words, "/dev/null", -1)) ? clock_seconds() - start : -1;
}

/* The pipe is read in blocks of 128 KiB, as cat reads it. */
static double seconds_into_pipe(const char *const *words) {
    static char bytes[128 * 1024];
    int ends[2];
    if (pipe(ends) != 0) {
        return -1;
    }
    const double start = clock_seconds();
    const pid_t child = spawn(words, "/dev/null", ends[1]);
    close(ends[1]);
    while (read(ends[0], bytes, sizeof bytes) > 0) {
    }
    close(ends[0]);
    return succeeds(child) ? clock_seconds() - start : -1;
}

/* The clock stops when the process ends, so the file may not have reached the disk. */
static double seconds_into_file(const char *const *words) {
    FILE *file = tmpfile();
    if (!file) {
        return -1;
    }
    const double start = clock_seconds();
    const bool ended_well = succeeds(spawn(words, "/dev/null", fileno(file)));
    const double seconds = clock_seconds() - start;
    fclose(file);
    return ended_well ? seconds : -1;
}

double process_seconds_into(Destination destination, const char *const *words) {
    switch (destination) {
    case INTO_PIPE:
        return seconds_into_pipe(words);
    case INTO_FILE:
        return seconds_into_file(words);
    default:
        return process_seconds(words);
    }
}

/* Sends the keys once the viewer has written something. Returns whether it then exits with 0. */
static bool run_viewer(const char *const *words, const char *keys) {
    const int master = posix_openpt(O_RDWR | O_NOCTTY);
    if (master < 0 || grantpt(master) != 0 || unlockpt(master) != 0) {
        return false;
    }
    setenv("TERM", "xterm-256color", 1);
    const pid_t child = spawn(words, ptsname(master), -1);
    char bytes[4096];
    for (bool sent = false; child > 0 && read(master, bytes, sizeof bytes) > 0;) {
        sent = sent || write(master, keys, strlen(keys)) > 0;
    }
    const bool ended_well = succeeds(child);
    close(master);
    return ended_well;
}

double viewer_seconds(const char *partree, const char *keys) {
    const double start = clock_seconds();
    const bool ended_well = run_viewer((const char *[]){partree, "30", "--unfolded", NULL}, keys);
    return ended_well ? clock_seconds() - start : -1;
}

/* getrusage gives the peak of all children so far, so call this before running any other child. */
double viewer_peak_megabytes(const char *partree, const char *n, const char *keys) {
    struct rusage usage = {0};
    const bool ended_well = run_viewer((const char *[]){partree, n, NULL}, keys) &&
                            getrusage(RUSAGE_CHILDREN, &usage) == 0;
#ifdef __APPLE__
    usage.ru_maxrss /= 1024; /* macOS counts bytes, not KiB */
#endif
    return ended_well ? (double)usage.ru_maxrss / 1024 : -1;
}

double step_seconds(const Mode *mode, int n, int algorithm, Point size, bool forward) {
    enum { PLACES = 20, STEPS = 60 };
    static Viewer viewer;
    static Frame frame;
    frame.width = size.x;
    frame.height = size.y;
    const uint64_t last = program_predict(program_get(algorithm), COUNT_STEPS, n);
    Random random = {1};
    double seconds = 0;
    for (int place = 0; place < PLACES; place++) {
        const Position position = {.view.mode = mode,
                                   .n = n,
                                   .algorithm = algorithm,
                                   .step =
                                       (forward ? 0 : STEPS) + random_below(&random, last - STEPS)};
        viewer_init(&viewer, &position, false);
        screen_draw(&frame, &viewer);
        const double start = clock_seconds();
        for (int step = 0; step < STEPS; step++) {
            viewer_advance(&viewer, forward);
            screen_draw(&frame, &viewer);
        }
        seconds += clock_seconds() - start;
    }
    return seconds / (PLACES * STEPS);
}
