#include <signal.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests/support/pty.h"
#include "tests/support/rig.h"
#include "ui/term/crash.h"

#define COMMAND "partree 6 -a 2 --step 38"

static void start(const char *command) {
    pty_start(command, 80, 24);
    pty_wait_for("q quit");
}

static void assert_ended_by(int number) {
    cr_assert_eq(pty_finish(), 128 + number);
    cr_assert(pty_is_restored(), "signal %d", number);
    ASSERT_HAS(pty_screen(), COMMAND);
}

Test(signals, each_one_that_ends_it_restores_the_terminal_and_prints_the_place) {
    static const int numbers[] = {SIGTERM, SIGHUP,    SIGQUIT, SIGUSR1, SIGUSR2,
                                  SIGALRM, SIGVTALRM, SIGPROF, SIGXCPU};
    for (int i = 0; i < LENGTH(numbers); i++) {
        start(COMMAND);
        kill(pty_pid(), numbers[i]);
        assert_ended_by(numbers[i]);
    }
    start(COMMAND);
    pty_send("g1");
    pty_wait_for("Go to: 1");
    pty_send("\003");
    assert_ended_by(SIGINT);
}

Test(signals, a_crash_restores_the_terminal_and_says_what_it_was) {
    static const int numbers[] = {SIGABRT, SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGSYS};
    for (int i = 0; i < LENGTH(numbers); i++) {
        start(COMMAND " 2> fault.txt");
        pty_wait_for_rest();
        kill(pty_pid(), numbers[i]);
        const int status = pty_finish();
        /* A sanitizer reports the crash, and then aborts. */
        cr_assert(status == 128 + numbers[i] || status == 128 + SIGABRT, "%d", status);
        cr_assert(pty_is_restored(), "signal %d", numbers[i]);
        ASSERT_HAS(pty_output(), "partree: stopped by a fault of its own");
        ASSERT_HAS(OUTPUT_OF("cat fault.txt"), spelled("partree: %s\n", strsignal(numbers[i])));
    }
}

Test(signals, a_crash_wipes_the_frame_where_there_is_no_second_screen) {
    static const char *const terms[] = {"linux", "vt100"};
    for (int i = 0; i < LENGTH(terms); i++) {
        start(spelled("TERM=%s " COMMAND, terms[i]));
        pty_wait_for_rest();
        kill(pty_pid(), SIGTRAP);
        pty_finish();
        ASSERT_HAS(pty_screen(), "stopped by a fault");
        ASSERT_LACKS(pty_screen(), "step 38");
    }
}

static void *forbidden_page;

static void check_address(int number, siginfo_t *info, void *context) {
    (void)number, (void)context;
    _exit(info->si_addr == forbidden_page ? 0 : 1);
}

Test(signals, the_handler_before_ours_learns_the_true_address_of_a_fault) {
    static const bool held = false;
    int status = 0;
    forbidden_page = mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    const pid_t child = fork();
    if (child == 0) {
        const struct sigaction before = {.sa_sigaction = check_address, .sa_flags = SA_SIGINFO};
        close(STDOUT_FILENO);
        close(STDERR_FILENO);
        sigaction(SIGSEGV, &before, NULL);
        sigaction(SIGBUS, &before, NULL);
        crash_guard(&held, "", &(struct termios){0});
        *(volatile char *)forbidden_page = 1;
        _exit(2);
    }
    cr_assert_eq(waitpid(child, &status, 0), child);
    cr_assert_eq(shell_status(status), 0);
}

Test(signals, ctrl_z_gives_the_terminal_back_and_fg_resumes_at_the_new_size) {
    pty_start("PS1=ready: sh -i", 80, 24);
    pty_wait_for("ready:");
    pty_send(COMMAND "\n");
    pty_wait_for("q quit");
    pty_send("\032");
    pty_wait_for("Stopped");
    cr_assert(pty_is_restored());
    pty_resize(100, 30);
    pty_send("fg\n");
    Rig *rig = rig_open("6 -a 2 --step 38", 100, 30);
    pty_wait_for_screen(rig_screen(rig));
    rig_close(rig);
    pty_send(RIGHT "\023" RIGHT);
    pty_wait_for("step 40 of 80");
    pty_send(CLICK_AT(100, 2));
    pty_wait_for("step 80 of 80");
    cr_assert_geq(occurrences(pty_output(), "[?1000h"), 2);
    pty_send("q");
    pty_wait_for("--step 80\nready:");
    pty_send("exit\n");
    cr_assert_eq(pty_finish(), 0);
    cr_assert(pty_is_restored());
}

static void suspend_in_bash(const char *command) {
    OUTPUT_OF("printf 'run:\\n\\t@" COMMAND "\\n' > Makefile");
    pty_start("-u MAKEFLAGS -u MAKELEVEL PS1=ready: bash --norc -ib", 80, 24);
    pty_wait_for("ready:");
    pty_send(spelled("%s\n", command));
    pty_wait_for("q quit");
    pty_send("\032");
    ASSERT_LACKS(pty_wait_for("Stopped"), "q quit");
}

static void leave_bash(void) {
    pty_send("exit 0\n");
    cr_assert_eq(pty_finish(), 0);
    cr_assert(pty_is_restored());
}

Test(signals, ctrl_z_and_fg_work_under_make_and_scripts) {
    static const char *const commands[] = {"make", "sh -c '" COMMAND "; true'"};
    for (int i = 0; i < LENGTH(commands); i++) {
        suspend_in_bash(commands[i]);
        pty_send("fg\n");
        pty_wait_for("q quit");
        pty_send(RIGHT);
        pty_wait_for("step 39 of 80");
        pty_send("q");
        pty_wait_for("--step 39\nready:");
        leave_bash();
    }
}

Test(signals, kill_ends_a_stopped_viewer_even_after_bg) {
    static const char *const commands[] = {COMMAND, "make"};
    for (int i = 0; i < 2 * LENGTH(commands); i++) {
        suspend_in_bash(commands[i / 2]);
        if (i % 2) {
            pty_send("clear; bg\n");
            pty_wait_for("&\n");
            ASSERT_LACKS(pty_wait_for("Stopped"), "q quit");
        }
        /* These commands share a line, as bash can crash if a job ends while it reads a line. */
        pty_send("kill %1; while kill -0 %1; do sleep 0.1; done; jobs; echo gone$?\n");
        pty_wait_for("Terminated");
        pty_wait_for("gone0");
        leave_bash();
    }
}

Test(signals, a_crash_after_ctrl_z_leaves_the_shells_output_alone) {
    suspend_in_bash(COMMAND);
    pty_send("seq 101 105; kill -TRAP %1; fg; echo gone$((1 + 1))\n");
    ASSERT_HAS(pty_wait_for("gone2"), "101\n102\n103\n104\n105\n");
    ASSERT_HAS(pty_screen(), "stopped by a fault");
    cr_assert_eq(occurrences(pty_output(), "[?1049l"), 1);
    leave_bash();
}

Test(signals, ctrl_s_does_not_freeze_the_screen) {
    start(COMMAND);
    pty_send("\023" RIGHT);
    pty_wait_for("step 39 of 80");
    pty_send("q");
    cr_assert_eq(pty_finish(), 0);
}

Test(signals, it_ends_when_the_terminal_vanishes) {
    /* The second command ignores SIGHUP, so the viewer has only its input to go by. */
    static const char *const commands[] = {COMMAND, "sh -c \"trap '' HUP; " COMMAND "; exit 7\""};
    for (int i = 0; i < LENGTH(commands); i++) {
        start(commands[i]);
        pty_send(" ");
        pty_vanish();
        cr_assert_eq(pty_finish(), i == 0 ? 128 + SIGHUP : 7);
    }
}

static const char *switches_so_far(void) {
    const char *field = strstr(OUTPUT_OF("cat /proc/%d/status", (int)pty_pid()), "voluntary_ctxt");
    cr_assert_not_null(field);
    return field;
}

Test(signals, it_does_not_wake_while_idle) {
    if (access("/proc/self/status", R_OK) != 0) {
        cr_skip_test("this needs Linux's /proc");
    }
    start(COMMAND);
    pty_wait_for_rest();
    const char *before = switches_so_far();
    pty_idle(1200);
    ASSERT_SAME(switches_so_far(), before);
    ASSERT_HAS(OUTPUT_OF("cat /proc/%d/status", (int)pty_pid()), "(sleeping)");
    pty_send("q");
    cr_assert_eq(pty_finish(), 0);
}
