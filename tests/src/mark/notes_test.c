/* Every way in which a file is not one student's own finished work for the homework. */
#include "tests/support/work.h"

static const Work honest = {"Zed", "Week 9", {TASK_WALK, .algorithm = 3}, 0, ALL};

/* Marks `files`, and returns the note on `file`, or "" if it gets none. */
static const char *note_of(const char *files, const char *file) {
    const char *note = strstr(shell("partree mark %s", files).err, spelled("partree: %s:", file));
    return note ? spelled("%.*s", (int)strcspn(note, "\n"), note) : "";
}

static void write_class(Work like, int size) {
    for (int i = 0; i < size; i++) {
        like.name = spelled("2023%d", i);
        work_write(spelled("class/%d", i), like);
    }
}

/* The file `odd` must get `note` beside the whole class, and some note beside one honest student.
 * The honest students must get none. */
static void expect_note_in_a_class(const char *note) {
    ASSERT_HAS(note_of("class odd", "odd"), note);
    ASSERT_HAS(note_of("class/0 odd", "odd"), "partree: odd:");
    ASSERT_LACKS(shell("partree mark class odd").err, "partree: class/");
}

Test(notes, what_a_file_shows_by_itself_is_noted_alone_and_in_a_class) {
    static const char *const ways[][2] = {
        {"sed '/^[0-9]*\\. /d' own", "unfinished (0 of"},
        {"sed '/^1\\. /!{/^[0-9]*\\. /d}' own", "unfinished (1 of"},
        {"sed 's/^student:.*/student:/' own", "no name"},
        {"sed 's/^student:.*/student: your name/' own", "no name"},
        {"sed 's/^student:.*/student: --/' own", "no name"},
        {"sed 's/Zed/20239/' own", "chosen by another name or title"},
        {"sed 's/Week 8/Week 9/' old", "chosen by another name or title"},
        {"sed 's/Zed/Yan/; /^seed/d' own", "edited"},
        {"sed 's/^moves:.*/moves: 1/; /^1\\. /!{/^[0-9]*\\. /d}' own", "edited"},
        {"sed 's/^step:.*/step: 9/; /^[0-9]*\\. /d' own", "edited"},
        {"sed '$d' own", "cut short"},
        {"sed 1d own", "lacks its first line"},
        {"sed '/^2\\. /d' own", "move 2 or 'end' should be here"},
        {"cat own old", "a second hand-in"},
        {"echo ----- | cat own - old", "a second hand-in"},
        {"echo Sorry, I was ill", "not a hand-in"},
        {"true", "not a hand-in"}};
    Work old = honest;
    old.title = "Week 8";
    work_write("own", honest);
    work_write("old", old);
    write_class(honest, 5);
    ASSERT_LACKS(shell("partree mark class own; partree mark own").err, "partree: ");
    for (int i = 0; i < LENGTH(ways); i++) {
        OUTPUT_OF("%s > odd", ways[i][0]);
        ASSERT_HAS(note_of("odd", "odd"), ways[i][1]);
        expect_note_in_a_class(ways[i][1]);
    }
}

/* Each case is honest work for some homework, so only the other files can show that it is odd. */
Test(notes, another_exercise_is_noted_beside_even_one_other_file) {
    static const struct {
        Work work;
        const char *note;
    } ways[] = {
        {{"Zed", "Week 8", {TASK_WALK, .algorithm = 3}, 0, ALL}, "(titled 'Week 8', not titled"},
        {{"Zed", "Week 8", {TASK_ARRAY, .algorithm = 5}, 0, ALL}, "(titled 'Week 8', not titled"},
        {{"Zed", "", {TASK_BUILD, .algorithm = 1}, 0, ALL}, "(untitled, not titled 'Week 9')"},
        {{"Zed", "Week 9", {TASK_BUILD, .algorithm = 1}, 0, ALL}, "(the task build, not the task"},
        {{"Zed", "Week 9", {TASK_WALK, .algorithm = 1}, 0, ALL}, "(Algorithm 1, not Algorithm 3)"},
        {{"Zed", "Week 9", {TASK_WALK, 3, .tree = TREE_ORDERED}, 0, ALL}, "(Lin's"},
        {{"Zed", "Week 9", {TASK_WALK, 3, .n = 2}, 0, ALL},
         "(a whole run, not chosen by the name)"},
        {{"Zed", "Week 9", {TASK_WALK, .algorithm = 3}, 7, ALL}, "(chosen by a seed, not"}};
    write_class(honest, 5);
    for (int i = 0; i < LENGTH(ways); i++) {
        work_write("odd", ways[i].work);
        expect_note_in_a_class(ways[i].note);
    }
    work_write("odd", ways[1].work);
    const char *summary = shell("partree mark class odd").err;
    ASSERT_HAS(summary, "\n1 hand-in with the title 'Week 8'\n");
    ASSERT_HAS(summary, "\n5 hand-ins with the title 'Week 9'\n");
}

Test(notes, a_copy_names_the_file_whose_name_draws_it_and_that_file_gets_no_note) {
    static const char *const ways[][2] = {
        {"s/20230/Zed/", "the same exercise and moves as class/0, whose name chooses it"},
        {"s/20230/Zed/; /^seed/d", "the same exercise and moves as class/0,"},
        {"s/20230/Zed/; s/^1\\. .*/1. push 9,9/", "the same exercise as class/0,"}};
    write_class(honest, 5);
    for (int i = 0; i < LENGTH(ways); i++) {
        OUTPUT_OF("sed '%s' class/0 > odd; sed s/Zed/Yan/ odd > third", ways[i][0]);
        expect_note_in_a_class(ways[i][1]);
        ASSERT_HAS(note_of("odd class/0", "odd"), ways[i][1]);
        ASSERT_HAS(note_of("odd third class/0", "third"), ways[i][1]);
        ASSERT_SAME(note_of("odd third class/0", "class/0"), "");
    }
}

Test(notes, equal_answers_show_nothing_where_the_class_has_one_exercise) {
    static const Work sets[] = {{"", "Week 9", {TASK_WALK, 3, .n = 6}, 0, ALL},
                                {"", "Week 9", {TASK_WALK, .algorithm = 3}, 42, ALL},
                                {"", "", {TASK_WALK, .algorithm = 3}, UINT64_MAX, ALL}};
    for (int i = 0; i < LENGTH(sets); i++) {
        write_class(sets[i], 4);
        OUTPUT_OF("for f in class/*; do sed 's/^1\\. .*/1. push 9,9/' $f > t; mv t $f; done");
        ASSERT_LACKS(shell("partree mark class; partree mark class/[01]").err, "partree: ");
    }
}

Test(notes, several_tasks_get_none_under_one_title_or_under_none) {
    for (int titled = 0; titled < 2; titled++) {
        Work work = honest;
        work.title = titled ? "Week 9" : "";
        write_class(work, 3);
        work.kind = (Exercise){TASK_ARRAY, .algorithm = 5};
        work.name = titled ? "20230" : "Zed";
        work_write("class/array", work);
        ASSERT_LACKS(shell("partree mark class").err, "partree: ");
    }
}
