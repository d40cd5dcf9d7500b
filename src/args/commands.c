#include "src/args/commands.h"

#include <string.h>

#define POSITION                                                                                   \
    (WITH(ALGORITHM) | WITH(TREE) | WITH(STEP) | WITH(AT) | WITH(VERSUS) | WITH(CONVERSION) |      \
     WITH(NODE) | WITH(WHY) | WITH(FRAME) | WITH(FORK) | WITH(SUM) | WITH(RATIO) | WITH(CODE))

enum { HELP_WIDTH = 80 };

static const Command commands[COMMAND_COUNT] = {
    {"", "[N]", 0, 1,
     POSITION | WITH(QUIZ) | WITH(TEXT) | WITH(SEED) | WITH(FOCUS) | WITH(NO_STACK) |
         WITH(UNFOLDED) | WITH(ASCII) | WITH(WEB),
     "step through the algorithms on the tree of N",
     "Steps through the six algorithms of Merca's \"Fast algorithm for generating ascending "
     "compositions\". N is 1 to 250, and 6 unless given. In the viewer, ? lists the keys.",
     "partree 6 -a 2 --at 1+1+2+2"},
    {"snapshot", "N", 1, 1,
     POSITION | WITH(FORMAT) | WITH(WIDTH) | WITH(OUTLINE) | WITH(BARE) | WITH(EACH) | WITH(COUNT) |
         WITH(OUTPUT),
     "print a picture of the tree",
     "Prints the tree of N, with marks if a step is given. The formats are ascii (the default), "
     "unicode, svg, dot, tikz and html, which plays the whole run; the extension of FILE picks "
     "one. N "
     "is at most 30, or 250 with --width, or 10 in html. With --each it prints a run as text, "
     "in up to 1000 panels, from --step or --at on. With --code it prints the listing instead.",
     "partree snapshot 6 -a 3 --at 1+2+3"},
    {"trace", "N", 1, 1, WITH(ALGORITHM) | WITH(EACH) | WITH(FROM) | WITH(COUNT) | WITH(FORMAT),
     "print one row for each step",
     "Prints a trace table of a run, for N up to 250: a column for each variable, and a value "
     "where a line sets it. --each keeps only the rows of moves, or of sums, and each gives what "
     "has changed since the row above. The formats are table "
     "(the default) and, for scripts, csv and jsonl.",
     "partree trace 4 -a 5"},
    {"list", "N", 1, 1,
     WITH(ALGORITHM) | WITH(MIN_PART) | WITH(RATIO) | WITH(FROM) | WITH(COUNT) | WITH(SHARD),
     "print the compositions",
     "Prints the ascending compositions of N, from 0 to 250, in lexicographic order. The algorithm "
     "is 4, 5 or 6 (the default); all print the same.",
     "partree list 15 --min-part 3 --ratio 2"},
    {"count", "N", 1, 1, WITH(MIN_PART) | WITH(RATIO) | WITH(EXPLAIN), "count them, exactly",
     "Prints the number of partitions of N, from 0 to 20000.",
     "partree count 15 --min-part 3 --ratio 2 --explain"},
    {"stats", "N", 1, 1, 0, "count each algorithm's operations",
     "Prints what each algorithm does in a whole run for N, up to 250, beside the formulas.",
     "partree stats 6"},
    {"ratios", "[N...]", 0, MOST_OPERANDS, WITH(PLOT) | WITH(ASCII),
     "print the paper's Table 1, or its Figure 3",
     "Prints r1 and r2, the assignments and the tests of Algorithm 6 over those of Algorithm 5, "
     "truncated to five places. N is at most 20000.",
     "partree ratios 20 130"},
    {"bench", "[N...]", 0, MOST_OPERANDS, 0, "time Algorithm 6 against Algorithm 5",
     "Runs compiled Algorithms 5 and 6 in turns, and prints the ratio of their times beside r1 and "
     "r2. N is at most 250, but from 100 on each 10 more takes about three times as long.",
     "partree bench 30"},
    {"lesson", "[FILE]", 0, 1, WITH(HANDOUT) | WITH(SOURCE) | WITH(SLIDE) | WITH(ASCII) | WITH(WEB),
     "give the built-in lesson, or your own",
     "Shows slides, each of them the live viewer with a caption. The right and left arrows turn "
     "them, as do PgDn and PgUp. The down and up arrows explore a slide, and 0 returns to a "
     "slide's place. In FILE, each ## heading starts a slide, a line that starts with partree sets "
     "its place, and the rest is its caption, in Markdown. FILE is read again whenever it is "
     "saved.",
     "partree lesson --handout"},
    {"worksheet", "N", 1, 1,
     WITH(ALGORITHM) | WITH(SEED) | WITH(COPIES) | WITH(ANSWERS) | WITH(OUTPUT), "print exercises",
     "Prints an 80-column sheet for N, up to 250: labels to fill in, pushes to decide, moves to "
     "trace and counts to predict. For a class, give --copies. A FILE that ends in .html prints "
     "from a browser, one sheet to a page. The seed is 1 unless given.",
     "partree worksheet 7 -a 3 --copies 2"},
    {"practice", "[N]", 0, 1,
     WITH(ALGORITHM) | WITH(TREE) | WITH(OUTPUT) | WITH(TASK) | WITH(STUDENT) | WITH(TITLE) |
         WITH(SEED) | WITH(ASCII) | WITH(WEB),
     "make an algorithm's moves yourself",
     "You make the moves, and each is checked at once. In walk you push, pop and emit for "
     "Algorithm 1, 2 or 3; in build you grow the tree; in array you keep the cells of Algorithm 4, "
     "5 or 6. With N, up to 30, it is the whole run; without, 15 to 25 moves chosen by the seed, "
     "or by the name and the title. FILE is saved after every move, and the same command resumes "
     "it, as does -o FILE alone. --web needs a --title, which keeps each homework's work apart in "
     "the browser.",
     "partree practice -a 2 --student 'Your Name' -o homework.txt"},
    {"mark", "FILE...", 1, MOST_OPERANDS, WITH(OUTPUT) | WITH(EXPLAIN), "mark hand-ins, as CSV",
     "Replays the files that 'partree practice -o' saved, or all those under a folder, and prints "
     "a row for each: file,student,task,right,total,first_mistake. -o writes the full table for a "
     "spreadsheet instead, with each student's furthest save first, and the percent 'choose' "
     "where a student's hand-ins differ. --explain gives each wrong move and its reason. Notes on "
     "the work and the class go to standard error. A damaged file is named, and the exit code is "
     "1.",
     "partree mark homework.txt"},
};

const Command *command_at(int index) {
    return &commands[index];
}

const Command *command_named(const char *name) {
    for (int i = FIRST_NAMED_COMMAND; i < COMMAND_COUNT; i++) {
        if (strcmp(commands[i].name, name) == 0) {
            return &commands[i];
        }
    }
    return NULL;
}

bool command_takes(const Command *command, OptionId option) {
    return option_is_in(command->options | WITH(HELP) | WITH(VERSION), option);
}

Text command_title(const Command *command) {
    return text_of("partree%s%s", *command->name ? " " : "", command->name);
}

static void write_named_commands(FILE *out) {
    fputs("\nCommands, each with its own --help:\n", out);
    for (int i = FIRST_NAMED_COMMAND; i < COMMAND_COUNT; i++) {
        fprintf(out, "  %-24s%s\n", text_of("%s %s", commands[i].name, commands[i].operands).chars,
                commands[i].summary);
    }
}

void command_write_help(const Command *command, FILE *out) {
    const bool is_viewer = command == &commands[VIEWER_COMMAND];
    fprintf(out, "Usage: %s %s [options]\n%s\n", command_title(command).chars, command->operands,
            is_viewer ? "       partree COMMAND ...\n" : "");
    text_write_wrapped(out, command->details, HELP_WIDTH, true);
    fputs("\nOptions:\n", out);
    for (OptionId id = 0; id < OPTION_LIMIT; id++) {
        const Option *option = option_get(id);
        if (command_takes(command, id)) {
            fprintf(out, "  %-4s%-20s%s\n",
                    option->letter ? text_of("-%c,", option->letter).chars : "",
                    text_of("%s %s", option->name, option->value ? option->value : "").chars,
                    option->summary);
        }
    }
    if (is_viewer) {
        write_named_commands(out);
    }
    fprintf(out, "\nExample:\n  %s\n", command->example);
}
