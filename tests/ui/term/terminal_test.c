/* The real binary on the terminals and locales of a classroom. */
#include <locale.h>
#include <signal.h>
#include <stdlib.h>

#include "tests/support/pty.h"
#include "tests/support/rig.h"

#define PLACE "6 -a 2 --step 38"

/* The terminal must come to show what the viewer draws in memory. */
static void wait_for_frame(const char *arguments, int width, int height) {
    Rig *rig = rig_open(arguments, width, height);
    pty_wait_for_screen(rig_screen(rig));
    rig_close(rig);
}

static void quit_at(const char *place) {
    pty_send("q");
    cr_assert_eq(pty_finish(), 0);
    ASSERT_HAS(pty_output(), spelled("partree %s\r\n", place));
    cr_assert(pty_is_restored());
}

Test(terminal, each_kind_draws_the_same_and_reads_its_own_keys) {
    static const char *const kinds[][2] = {
        {"xterm-256color", "\033OC"}, {"screen", "\033OC"},     {"tmux-256color", "\033OC"},
        {"vt100", "\033OC"},          {"xterm-ghostty", RIGHT}, {"no-such-terminal", RIGHT}};
    for (int i = 0; i < LENGTH(kinds); i++) {
        pty_start(spelled("TERM=%s partree 6 -a 2 --step 37", kinds[i][0]), 80, 24);
        pty_wait_for("step 37 of 80");
        pty_send(kinds[i][1]);
        wait_for_frame(PLACE, 80, 24);
        quit_at(PLACE);
    }
}

Test(terminal, the_linux_console_gets_only_glyphs_that_its_fonts_have) {
    pty_start("TERM=linux partree 6 -a 2", 80, 24);
    pty_wait_for("step 0 of 80");
    pty_send("\033[4~\033[[E");
    pty_wait_for("step 80 of 80");
    const char *screen = pty_wait_for("@ was pushed");
    cr_assert(!strstr(screen, "━") && !strstr(screen, "●") && !strstr(screen, "✓"), "%s", screen);
    quit_at("6 -a 2 --step 80");
}

static void expect_no_viewer(const char *command, const char *cause) {
    pty_start(command, 200, 24);
    cr_assert_eq(pty_finish(), 1, "%s", command);
    ASSERT_HAS(pty_output(), cause);
    ASSERT_HAS(pty_output(), "'partree snapshot' or 'partree trace'");
    cr_assert(pty_is_restored());
}

Test(terminal, where_no_viewer_can_run_it_points_to_snapshot_and_trace) {
    expect_no_viewer("-u TERM partree", "TERM is not set");
    expect_no_viewer("TERM= partree", "TERM is not set");
    expect_no_viewer("TERM=dumb partree", "TERM=dumb cannot move its cursor");
    expect_no_viewer("sh -c 'partree > file'", "standard output is not one");
    cr_assert_str_empty(file_text(scratch_path("file")));
    expect_no_viewer("sh -c 'partree lesson < /dev/null'", "standard input is not one");
}

Test(terminal, outside_a_utf8_locale_it_draws_in_ascii) {
    static const char *const commands[] = {"LANG=C partree", "-u LANG partree",
                                           "LC_ALL=POSIX partree", "LANG=xx_YY.UTF-8 partree",
                                           "partree --ascii"};
    for (int i = 0; i < LENGTH(commands); i++) {
        /* musl has every locale, and each of them but C is UTF-8. */
        if (strstr(commands[i], "xx_YY") && setlocale(LC_CTYPE, "xx_YY.UTF-8")) {
            continue;
        }
        pty_start(spelled("%s " PLACE, commands[i]), 80, 24);
        wait_for_frame(PLACE " --ascii", 80, 24);
        quit_at(strstr(commands[i], "--ascii") ? PLACE " --ascii" : PLACE);
    }
}

static void assert_paints(const char *text, int ink, int paper) {
    const VTermScreenCell cell = pty_cell_of(text);
    cr_assert_eq(VTERM_COLOR_IS_DEFAULT_FG(&cell.fg) ? -1 : cell.fg.indexed.idx, ink, "%s", text);
    cr_assert_eq(VTERM_COLOR_IS_DEFAULT_BG(&cell.bg) ? -1 : cell.bg.indexed.idx, paper, "%s", text);
}

static void assert_colours_below(int limit) {
    for (int i = 0; i < 80 * 24; i++) {
        const VTermScreenCell cell = pty_cell(i % 80, i / 80);
        cr_assert(VTERM_COLOR_IS_DEFAULT_BG(&cell.bg) || cell.bg.indexed.idx < limit);
        cr_assert(VTERM_COLOR_IS_DEFAULT_FG(&cell.fg) || cell.fg.indexed.idx < limit);
    }
}

Test(terminal, the_two_main_states_are_filled_cells_and_the_background_is_left_alone) {
    static const struct {
        const char *term;
        int colours, white, blue, black, amber;
    } kinds[] = {{"xterm-256color", 256, 231, 26, 16, 214}, {"xterm", 8, 7, 4, 0, 3}};
    for (int i = 0; i < LENGTH(kinds); i++) {
        pty_start(spelled("TERM=%s partree " PLACE, kinds[i].term), 80, 24);
        wait_for_frame(PLACE, 80, 24);
        assert_paints("[1,4]", kinds[i].white, kinds[i].blue);
        assert_paints("[1]+", kinds[i].white, kinds[i].blue);
        assert_paints("<2,0>", kinds[i].black, kinds[i].amber);
        assert_paints("2 + 2", kinds[i].black, kinds[i].amber);
        assert_paints("3,3", -1, -1);
        assert_colours_below(kinds[i].colours);
        quit_at(PLACE);
    }
}

Test(terminal, with_no_color_the_marks_still_stand_out) {
    pty_start("NO_COLOR=1 partree " PLACE, 80, 24);
    wait_for_frame(PLACE, 80, 24);
    assert_colours_below(0);
    cr_assert(pty_cell_of("<2,0>").attrs.reverse && pty_cell_of("[1,4]").attrs.underline);
    quit_at(PLACE);
}

Test(terminal, no_cell_is_both_bold_and_reversed_which_putty_shows_as_grey_on_grey) {
    static const char *const settings[] = {"TERM=xterm", "TERM=xterm-256color", "NO_COLOR=1"};
    for (int i = 0; i < LENGTH(settings); i++) {
        pty_start(spelled("%s partree " PLACE, settings[i]), 80, 24);
        wait_for_frame(PLACE, 80, 24);
        cr_assert(pty_cell_of(">10").attrs.reverse);
        for (int at = 0; at < 80 * 24; at++) {
            const VTermScreenCell cell = pty_cell(at % 80, at / 80);
            cr_assert_not(cell.attrs.bold && cell.attrs.reverse, "%s", settings[i]);
        }
        quit_at(PLACE);
    }
}

Test(terminal, with_no_second_screen_what_is_printed_on_leaving_stands_alone) {
    static const char *const ways_out[] = {"q", "\003", "\034"};
    static const char *const commands[][2] = {
        {PLACE, "partree " PLACE},
        {"lesson", "You left at slide 1; the lesson goes on from there with --slide 1. The "
                   "position was: partree --text"},
        {"practice 6 --student Ana -o work",
         "Not finished: 0 of 31 moves are saved in work. To go on: partree practice -o work"}};
    for (int i = 0; i < LENGTH(ways_out) * LENGTH(commands); i++) {
        const char *const *command = commands[i / LENGTH(ways_out)];
        pty_start(spelled("TERM=vt220 partree %s", command[0]), 100, 24);
        pty_wait_for("? help");
        pty_send(ways_out[i % LENGTH(ways_out)]);
        pty_finish();
        ASSERT_SAME(text_trimmed(unwrapped(pty_screen())).chars, command[1]);
    }
    pty_start("TERM=vt220 PS1=ready: sh -i", 100, 24);
    pty_send("partree\n");
    pty_wait_for("q quit");
    pty_send("\032");
    ASSERT_LACKS(pty_wait_for("Stopped"), "quit");
    pty_send("fg\n");
    pty_wait_for("q quit");
    pty_send("q");
    pty_wait_for("--step 0\nready:");
    pty_send("exit\n");
    cr_assert_eq(pty_finish(), 0);
}

/* The main and the alternate screen each have a stack of keyboard protocols, so order matters. */
Test(terminal, kittys_keyboard_protocol_is_off_on_the_viewers_screen_and_then_put_back) {
    static const char *const in_order[] = {"[?1049h", "[>0u", "quit", "[<u", "[?1049l"};
    pty_start("partree " PLACE, 80, 24);
    pty_wait_for("q quit");
    quit_at(PLACE);
    const char *rest = pty_output();
    for (int i = 0; i < LENGTH(in_order); i++) {
        rest = strstr(rest, in_order[i]);
        cr_assert_not_null(rest, "%s is missing, or out of order", in_order[i]);
    }
}

Test(terminal, it_is_restored_where_libtermkey_has_no_unibilium) {
    pty_start(spelled("ASAN_OPTIONS=verify_asan_link_order=0:detect_leaks=0 "
                      "LD_PRELOAD=%s/tests/no_unibilium.so partree " PLACE,
                      getenv("PARTREE_BUILD")),
              80, 24);
    wait_for_frame(PLACE, 80, 24);
    quit_at(PLACE);
    ASSERT_HAS(pty_output(), "terminfo was loaded again");
}

Test(terminal, the_variable_that_changed_stands_out) {
    pty_start("partree 6 -a 5 --step 7", 80, 24);
    cr_assert(pty_cell_of("y: 5→4").attrs.reverse && !pty_cell_of("x = 1").attrs.reverse);
    quit_at("6 -a 5 --step 7");
}

Test(terminal, alt_with_a_key_leaves_a_prompt_open_and_a_quick_escape_closes_it) {
    pty_start("partree " PLACE, 80, 24);
    pty_wait_for("q quit");
    pty_write(ESCAPE "qg12" ESCAPE BACKSPACE ESCAPE "é" ESCAPE RIGHT "3");
    pty_wait_for("Go to: 123");
    pty_send(ESCAPE "q");
    cr_assert_eq(pty_finish(), 0);
    ASSERT_HAS(pty_screen(), PLACE);
}

/* Each read ends on the Esc of a mouse report, and the reports before it are slow to handle. */
Test(terminal, reports_that_come_faster_than_they_are_handled_make_no_escape) {
    const char *report = PRESSED(WHEEL_DOWN, 40, 10);
    pty_start("partree 30 --conversion 2 --unfolded", 80, 24);
    pty_wait_for("stage 2 of 5");
    for (int burst = 0; burst < 4; burst++) {
        Text bytes = text_of("%s", burst == 0 ? "" : report + 1);
        while (bytes.length + strlen(report) < 256) {
            text_add(&bytes, "%s", report);
        }
        pty_send(spelled("%s%.*s" ESCAPE, bytes.chars, (int)(255 - bytes.length), "............."));
    }
    pty_send(spelled("%sq", report + 1));
    cr_assert_eq(pty_finish(), 0);
    ASSERT_HAS(pty_output(), "--conversion 2");
}

Test(terminal, it_follows_the_window_whatever_columns_and_lines_say) {
    pty_start("COLUMNS=50 LINES=15 partree " PLACE, 100, 30);
    wait_for_frame(PLACE, 100, 30);
    pty_resize(60, 18);
    wait_for_frame(PLACE, 60, 18);
    pty_resize(20, 5);
    pty_wait_for("Needs 44x14, has");
    pty_send(RIGHT);
    pty_wait_for_rest();
    pty_resize(1, 1);
    pty_wait_for_rest();
    pty_resize(400, 120);
    wait_for_frame(PLACE, 400, 120);
    quit_at(PLACE);
}

Test(terminal, a_storm_of_resizes_ends_in_a_clean_frame_in_every_mode) {
    static const char *const places[] = {"40 -a 6 --step 5000", PLACE " --versus 5",
                                         "7 -a 1 --step 0 --conversion 2 --node 2,5",
                                         "6 -a 1 --step 4 --quiz --seed 1"};
    for (int place = 0; place < LENGTH(places); place++) {
        pty_start(spelled("partree %s", places[place]), 80, 24);
        pty_wait_for("? help");
        for (int i = 0; i < 300; i++) {
            pty_resize(1 + i * 37 % 160, 1 + i * 11 % 50);
            pty_idle(i % 3 == 0);
        }
        pty_resize(161, 51);
        wait_for_frame(places[place], 161, 51);
        quit_at(places[place]);
    }
}

Test(terminal, a_clickers_keys_neither_quit_nor_lose_the_place) {
    pty_start("partree 6 -a 2 --step 33", 80, 24);
    pty_wait_for("step 33 of");
    pty_send(".b\033[15~" ESCAPE);
    pty_wait_for_rest();
    pty_send(PAGE_DOWN PAGE_DOWN PAGE_UP);
    wait_for_frame(PLACE, 80, 24);
    quit_at(PLACE);
}

Test(terminal, pasted_text_is_not_taken_for_keys) {
    pty_start("partree 6 -a 2 --step 37", 80, 24);
    pty_wait_for("step 37 of");
    pty_send(PASTED("quit\r3 the quiz\033[F") RIGHT);
    wait_for_frame(PLACE, 80, 24);
    quit_at(PLACE);
}

Test(terminal, a_key_in_pieces_and_a_click_both_arrive) {
    pty_start("partree 6 -a 2 --step 37", 80, 24);
    pty_wait_for("step 37 of");
    pty_send("\033[");
    pty_wait_for_rest();
    pty_send("C");
    wait_for_frame(PLACE, 80, 24);
    pty_send(CLICK_AT(80, 2));
    pty_wait_for("step 80 of 80");
    quit_at("6 -a 2 --step 80");
}

Test(terminal, keys_that_have_piled_up_are_not_drawn_one_by_one) {
    enum { REPEATS = 600 };
    pty_start("partree 12", 80, 24);
    pty_wait_for("q quit");
    const size_t first_frame = strlen(pty_output());
    kill(pty_pid(), SIGSTOP);
    for (int i = 0; i < REPEATS; i++) {
        pty_send(RIGHT);
    }
    kill(pty_pid(), SIGCONT);
    wait_for_frame("12 --step 600", 80, 24);
    cr_assert_lt(strlen(pty_output()), 10 * first_frame);
    quit_at("12 -a 1 --step 600");
}

Test(terminal, a_step_sends_under_600_bytes_on_average_and_never_2_kb) {
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        Rig *rig = rig_open(spelled("6 -a %d", algorithm), 80, 24);
        pty_start(spelled("partree 6 -a %d", algorithm), 80, 24);
        pty_wait_for_screen(rig_screen(rig));
        const size_t start = strlen(pty_output());
        while (viewer_advance(&rig->viewer, true)) {
            const size_t before = strlen(pty_output());
            pty_send(RIGHT);
            pty_wait_for_screen(rig_screen(rig));
            const size_t sent = strlen(pty_output()) - before;
            cr_expect_lt(sent, 2000, "%zu bytes for:\n%s", sent, rig->text);
        }
        const size_t mean = (strlen(pty_output()) - start) / rig_step(rig);
        cr_expect_lt(mean, 600, "Algorithm %d: %zu bytes", algorithm, mean);
        quit_at(spelled("6 -a %d --step %" PRIu64, algorithm, rig_step(rig)));
        rig_close(rig);
    }
}

Test(terminal, the_cursor_waits_where_a_screen_reader_should_start) {
    pty_start("partree 6 -a 2 --step 37", 80, 24);
    pty_wait_for_cursor_at("2 ≤ 2 is true");
    pty_send(RIGHT);
    pty_wait_for_cursor_at("Leaf (2,0) emits");
    pty_send("x");
    pty_wait_for_cursor_at("The key x");
    pty_send("g");
    pty_wait_for_cursor_at("_");
    pty_send("38" ENTER);
    quit_at(PLACE);
}

Test(terminal, space_plays_to_the_end) {
    pty_start("partree 6 --step 100", 80, 24);
    pty_wait_for("step 100 of");
    pty_send("++++ ");
    wait_for_frame("6 --step 109", 80, 24);
    quit_at("6 -a 1 --step 109");
}

Test(terminal, the_largest_trees_open_anywhere_and_step_back) {
    pty_start("partree 100 -a 6 --at 10+20+30+40", 80, 24);
    pty_wait_for("emits 10+20+30+40");
    pty_send(LEFT "n250" ENTER END "1" LEFT);
    pty_wait_for("step 2,307,935,543,646,808 of 2,307,935,543,646,809");
    quit_at("250 -a 1 --step 2307935543646808");
}
