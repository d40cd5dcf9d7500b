/* Output that partree does not have to itself: shards share it, or a parent made it non-blocking.
 */
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests/support/shell.h"

Test(shared_output, shards_that_share_a_file_or_a_pipe_tear_no_line) {
    static const char *const ways[] = {"> f", ">> f", "| cat > f"};
    /* This prints the number of lines, which must be p(52), and how many do not add up to 52. */
    static const char check[] = "awk '{ sum = 0; for (i = 1; i <= NF; i++) sum += $i } "
                                "sum != 52 { torn++ } END { print NR, torn + 0 }' f";
    for (int i = 0; i < LENGTH(ways); i++) {
        OUTPUT_OF("rm -f f; seq 4 | xargs -P4 -I{} partree list 52 --shard {}/4 %s", ways[i]);
        ASSERT_SAME(shell_output(check), "281589 0\n");
    }
}

Test(shared_output, every_write_of_a_list_ends_at_the_end_of_a_line) {
    int ends[2];
    cr_assert_eq(pipe(ends), 0);
    scratch_path("");
    const pid_t child = fork();
    if (child == 0) {
        close(ends[0]);
        dup2(ends[1], STDOUT_FILENO);
        shell_exec("exec partree list 45 --shard 1/2");
    }
    close(ends[1]);
    /* A read that empties the pipe ends where a write did. */
    static char bytes[1024 * 1024];
    int reads = 0;
    for (ssize_t size = 0; (size = read(ends[0], bytes, sizeof bytes)) > 0; reads++) {
        cr_assert_eq(bytes[size - 1], '\n');
    }
    cr_assert(waitpid(child, NULL, 0) == child && reads > 1);
}

/* Returns what the command writes to `descriptor`, which is a full, non-blocking pipe. */
static const char *through_a_full_pipe(const char *command, int descriptor) {
    enum { HEAD_START_MILLISECONDS = 60 };
    int ends[2];
    cr_assert(pipe(ends) == 0 && fcntl(ends[1], F_SETFL, O_NONBLOCK) == 0);
    size_t filler = 0;
    while (write(ends[1], " ", 1) == 1) {
        filler++;
    }
    const pid_t child = fork();
    if (child == 0) {
        close(ends[0]);
        dup2(ends[1], descriptor);
        shell_exec(command);
    }
    poll(NULL, 0, HEAD_START_MILLISECONDS);
    cr_assert(fcntl(ends[1], F_GETFL) & O_NONBLOCK, "the flag is the parent's");
    close(ends[1]);
    char *text = NULL;
    size_t room = 0;
    FILE *in = fdopen(ends[0], "r");
    cr_assert_geq(getdelim(&text, &room, '\0', in), (ssize_t)filler);
    fclose(in);
    cr_assert_eq(waitpid(child, NULL, 0), child);
    return kept(text) + filler;
}

Test(shared_output, every_command_waits_for_output_that_does_not_block) {
    static const char *const commands[] = {"list 35",
                                           "list 35 --shard 2/3",
                                           "trace 15 --format csv",
                                           "snapshot 20",
                                           "snapshot 20 -o /dev/stdout",
                                           "count 15 --explain",
                                           "stats 6",
                                           "ratios",
                                           "ratios 50 --plot",
                                           "lesson --handout",
                                           "worksheet 7",
                                           "mark work.txt 2> /dev/null",
                                           "--help"};
    const char *work = file_text("tests/hand-ins/format-1-walk.txt");
    file_write(scratch_path("work.txt"), work, strlen(work));
    for (int i = 0; i < LENGTH(commands); i++) {
        const char *command = spelled("partree %s", commands[i]);
        ASSERT_SAME(through_a_full_pipe(command, STDOUT_FILENO), shell_output(command));
    }
    ASSERT_HAS(through_a_full_pipe("partree bench 10 2> /dev/null", STDOUT_FILENO), "\n 10 ");
    ASSERT_HAS(through_a_full_pipe("partree list 999", STDERR_FILENO), "partree: N is");
}
