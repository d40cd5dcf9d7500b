/* What each command does when its output cannot be written. */
#include <errno.h>
#include <unistd.h>

#include "tests/support/shell.h"

static const char *const writers[] = {"snapshot 6",       "snapshot 25 --format svg",
                                      "trace 250",        "trace 250 --format jsonl",
                                      "list 6",           "list 250",
                                      "count 6",          "count 15 --explain",
                                      "stats 6",          "ratios",
                                      "ratios --plot",    "bench 80 90",
                                      "lesson --handout", "lesson --source",
                                      "worksheet 6",      "--help",
                                      "--version"};

Test(writes, a_full_disk_is_an_error_that_ends_even_an_endless_output) {
    for (int i = 0; i < LENGTH(writers); i++) {
        expect_failure(spelled("partree %s > /dev/full", writers[i]), 1,
                       "cannot write to standard output: No space left on device");
        expect_failure(spelled("partree %s >&-", writers[i]), 1, "cannot write to standard output");
    }
}

Test(writes, a_closed_pipe_ends_it_quietly) {
    OUTPUT_OF("mkfifo pipe");
    for (int i = 0; i < LENGTH(writers); i++) {
        /* The only reader has gone before partree starts. */
        OUTPUT_OF("exec 3<>pipe 4>pipe 3<&-; partree %s >&4", writers[i]);
    }
    ASSERT_SAME(OUTPUT_OF("partree list 200 --min-part 100 | head -n 1"), "100 100\n");
}

Test(writes, a_failed_file_write_leaves_the_old_file_and_no_other) {
    static const char *const endings[] = {"txt", "utf8", "svg", "dot", "tex"};
    for (int i = 0; i < LENGTH(endings); i++) {
        OUTPUT_OF("rm -f old.*; echo mine > old.%s", endings[i]);
        expect_failure(spelled("ulimit -f 1; partree snapshot 12 -o old.%s", endings[i]), 1,
                       "File too large");
        expect_failure(spelled("ulimit -f 1; partree snapshot 12 -o new.%s", endings[i]), 1,
                       "cannot write new.");
        ASSERT_SAME(OUTPUT_OF("ls -A; cat old.*"), spelled("old.%s\nmine\n", endings[i]));
    }
    expect_failure("partree snapshot 6 -o /dev/full", 1, "No space left on device");
}

Test(writes, a_folder_is_not_a_file) {
    OUTPUT_OF("mkdir folder");
    expect_failure("partree snapshot 6 -o folder", 1, "cannot write folder: Is a directory");
    expect_failure("partree snapshot 6 -o nowhere/tree.txt", 1, "No such file or directory");
    expect_failure("partree lesson folder", 1, "cannot read folder: Is a directory");
    expect_failure("partree lesson missing.md", 1, "cannot read missing.md: No such file");
}

Test(writes, a_read_only_folder_or_file_is_respected) {
    OUTPUT_OF(
        "mkdir -m 555 locked; mkdir -m 777 open; echo mine > open/old.txt; chmod 444 open/old.txt");
    static const char *const paths[] = {"locked/tree.txt", "open/old.txt"};
    for (int i = 0; i < LENGTH(paths); i++) {
        const Outcome outcome = shell_as_plain_user(spelled("partree snapshot 6 -o %s", paths[i]));
        ASSERT_SAME(outcome.err,
                    spelled("partree: cannot write %s: Permission denied\n", paths[i]));
        cr_assert_eq(outcome.status, 1);
    }
    ASSERT_SAME(OUTPUT_OF("ls -A locked; cat open/old.txt"), "mine\n");
}

Test(writes, a_replaced_file_keeps_its_mode_and_the_link_to_it) {
    OUTPUT_OF("echo mine > real.txt; chmod 640 real.txt; ln -s real.txt link.txt; partree snapshot "
              "6 -o link.txt");
    ASSERT_SAME(file_text(scratch_path("real.txt")), OUTPUT_OF("partree snapshot 6"));
    ASSERT_HAS(OUTPUT_OF("test -L link.txt && ls -l real.txt"), "-rw-r-----");
}

Test(writes, a_name_for_an_open_descriptor_is_written_in_place) {
    static const char *const ways[] = {"/dev/stdout >> log", "/dev/stderr 2>> log",
                                       "/dev/fd/7 7>> log", "alias >> log"};
    const char *picture = OUTPUT_OF("ln -s /dev/stdout alias; partree snapshot 3");
    for (int i = 0; i < LENGTH(ways); i++) {
        ASSERT_SAME(OUTPUT_OF("echo precious > log; partree snapshot 3 -o %s; cat log", ways[i]),
                    spelled("precious\n%s", picture));
    }
    ASSERT_SAME(OUTPUT_OF("echo one; partree snapshot 3 -o /dev/stdout; echo two"),
                spelled("one\n%stwo\n", picture));
    expect_failure("partree snapshot 3 -o /dev/stdin < log", 1, "cannot write /dev/stdin");
    ASSERT_SAME(file_text(scratch_path("log")), spelled("precious\n%s", picture));
}

Test(writes, a_dangling_link_gets_its_file_and_a_loop_is_named) {
    OUTPUT_OF("mkdir in; ln -s real.txt in/link; ln -s in/link first; ln -s loop loop");
    OUTPUT_OF("partree snapshot 6 -o first && test -L first && test -L in/link");
    ASSERT_SAME(file_text(scratch_path("in/real.txt")), OUTPUT_OF("partree snapshot 6"));
    expect_failure("partree snapshot 6 -o loop", 1, strerror(ELOOP));
}

Test(writes, hard_links_stay_one_file_and_a_failure_does_not_harm_it) {
    OUTPUT_OF("seq 2000 > one; ln one other; partree snapshot 6 -o one");
    const char *picture = OUTPUT_OF("partree snapshot 6");
    ASSERT_SAME(file_text(scratch_path("other")), picture);
    expect_failure("ulimit -f 2; partree snapshot 12 -o one", 1, "File too large");
    ASSERT_SAME(file_text(scratch_path("other")), picture);
    const char *longer = OUTPUT_OF("seq 9000 | tee one");
    expect_failure("ulimit -f 2; partree snapshot 12 -o one", 1, "File too large");
    ASSERT_SAME(file_text(scratch_path("other")), longer);
}

Test(writes, a_replaced_file_keeps_its_owner_and_group) {
    if (geteuid() != 0) {
        cr_skip_test("only root can give a file away");
    }
    ASSERT_HAS(
        unwrapped(OUTPUT_OF("echo > a; chown 1234:5678 a; partree snapshot 6 -o a; ls -n a")),
        " 1234 5678 ");
}

Test(writes, a_writable_file_is_written_whatever_its_folder) {
    static const char *const modes[] = {"555", "1777", "777"};
    for (int i = 0; i < LENGTH(modes); i++) {
        const char *list = spelled("ls -An %s | awk 'NR > 1 { print $1, $3, $4, $NF }'", modes[i]);
        OUTPUT_OF("m=%s; mkdir $m; echo > $m/a; chmod 666 $m/a; chmod $m $m", modes[i]);
        const char *before = shell_output(list);
        const Outcome outcome =
            shell_as_plain_user(spelled("partree snapshot 6 -o %s/a", modes[i]));
        cr_assert_eq(outcome.status, 0, "%s", outcome.err);
        ASSERT_SAME(OUTPUT_OF("cat %s/a", modes[i]), OUTPUT_OF("partree snapshot 6"));
        ASSERT_SAME(shell_output(list), before);
        OUTPUT_OF("chmod 755 %s", modes[i]);
    }
}

Test(writes, a_signal_at_any_moment_leaves_a_whole_file_and_no_other) {
    const char *picture = OUTPUT_OF("partree snapshot 30 --format svg");
    for (int round = 0; round < 5; round++) {
        /* The signal comes as soon as anything new is in the folder. */
        shell("rm -f x.svg; partree snapshot 30 -o x.svg & "
              "until set -- .partree-* && test -e $1 -o -e x.svg; do :; done; kill $!; wait");
        ASSERT_SAME(OUTPUT_OF("ls -A"), "x.svg\n");
        ASSERT_SAME(file_text(scratch_path("x.svg")), picture);
    }
}
