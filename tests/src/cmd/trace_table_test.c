/* The default format of trace, read as a student would: by the column that a value stands in. */
#include "tests/support/plain_run.h"
#include "tests/support/shell.h"
#include "tree/program.h"

static const char *const letters[] = {"vc", "xyc", "xypqc", "xyck", "xykt", "xypqktu"};
static const char *const kinds[] = {"step", "move", "sum"};

/* Takes the next line off the front of `*rest`. */
static Text next_line(const char **rest) {
    const int length = (int)strcspn(*rest, "\n");
    const Text line = text_of("%.*s", length, *rest);
    *rest += length + ((*rest)[length] == '\n');
    return line;
}

static Text from_column(const Text *line, size_t column) {
    return text_of("%s", column < line->length ? line->chars + column : "");
}

/* Returns the word of the row that ends under the end of `name` in the head. */
static Text under(const Text *head, const char *name, const Text *row) {
    const char *found = strstr(spelled(" %s", head->chars), spelled(" %s ", name));
    cr_assert(found, "no column %s in: %s", name, head->chars);
    const size_t end = head->length - strlen(found) + 1 + strlen(name);
    size_t start = end;
    while (end <= row->length && start > 0 && row->chars[start - 1] != ' ') {
        start--;
    }
    cr_assert(end >= row->length || row->chars[end] == ' ', "%s\n%s", head->chars, row->chars);
    return text_of("%.*s", (int)(end - start), row->chars + (start < end ? start : 0));
}

static Text value_of(const PlainStep *step, char letter) {
    static const char names[] = "vxypqcktu";
    const int values[] = {step->x, step->x, step->y, step->p, step->q,
                          step->c, step->k, step->t, step->u};
    const int value = values[strchr(names, letter) - names];
    if (value == PLAIN_UNSET) {
        return (Text){0};
    }
    if (letter == 'c') {
        return text_of("%s", value ? "true" : "false");
    }
    return letter == 'v' ? text_of("%d,%d", step->x, step->y) : text_of("%d", value);
}

/* In these functions `above` is the step of the row above, or NULL in the first row. */
static Text expected_value(const PlainStep *step, const PlainStep *above, char letter) {
    const Text value = value_of(step, letter);
    const bool is_set = strchr(step->sets, letter == 'v' ? 'x' : letter);
    const bool is_same = above && strcmp(value.chars, value_of(above, letter).chars) == 0;
    return is_set || !is_same ? value : (Text){0};
}

static Text stack_of(const PlainStep *step) {
    Text text = text_of("%s", step->depth ? "" : "empty");
    for (int i = 0; i < step->depth; i++) {
        text_add(&text, "%s%d,%d", i ? " " : "", step->stack[i].x, step->stack[i].y);
    }
    return text;
}

static Text expected_stack(const PlainStep *step, const PlainStep *above) {
    const Text stack = stack_of(step);
    return above && strcmp(stack.chars, stack_of(above).chars) == 0 ? (Text){0} : stack;
}

static bool is_left_out(const PlainStep *step, const PlainStep *above, int cell) {
    return cell != step->cell && step->a[cell] == (above ? above->a[cell] : 0);
}

static Text expected_cells(const PlainStep *step, const PlainStep *above) {
    int first = 1;
    int last = PLAIN_MAX_N;
    while (first <= last && is_left_out(step, above, first)) {
        first++;
    }
    if (first > last) {
        return (Text){0};
    }
    while (is_left_out(step, above, last)) {
        last--;
    }
    Text text = first == last ? text_of("a[%d] =", first) : text_of("a[%d..%d] =", first, last);
    for (int i = first; i <= last; i++) {
        text_add(&text, " %d", step->a[i]);
    }
    return text;
}

typedef struct {
    int algorithm;
    PlainRun run;
    const char *rest; /* what has been printed and not yet checked */
} Reader;

static void check_row(Reader *reader, const Text *head, int number, const PlainStep *above) {
    const PlainStep *step = &reader->run.after[number];
    const bool has_array = reader->algorithm > 3;
    const Text row = next_line(&reader->rest);
    ASSERT_SAME(spelled("%s", under(head, "step", &row).chars), spelled("%d", number));
    ASSERT_SAME(spelled("%s", under(head, "line", &row).chars), spelled("%d", step->line));
    cr_assert(step->outcome ? strstr(row.chars, spelled(": %s", step->outcome)) != NULL
                            : strchr(row.chars, ':') == NULL,
              "%s", row.chars);
    for (const char *letter = letters[reader->algorithm - 1]; *letter; letter++) {
        const Text found = under(head, (const char[]){*letter, '\0'}, &row);
        const Text wanted = expected_value(step, above, *letter);
        cr_assert(strcmp(found.chars, wanted.chars) == 0, "%c should be '%s' in:\n%s\n%s", *letter,
                  wanted.chars, head->chars, row.chars);
    }
    const char *title = strstr(head->chars, has_array ? "array, or sum" : "stack, or sum");
    cr_assert_not_null(title);
    const int column = (int)(title - head->chars);
    const Text last = from_column(&row, (size_t)column);
    const Text change = has_array ? expected_cells(step, above) : expected_stack(step, above);
    ASSERT_SAME(last.chars, step->sum[0] ? spelled("emits %s", step->sum) : change.chars);
    if (step->sum[0] && change.length > 0) {
        const Text below = next_line(&reader->rest);
        ASSERT_SAME(below.chars, spelled("%*s%s", column, "", change.chars));
    }
}

static void check_table(Reader *reader, const char *each, int from, int count) {
    const Text head = next_line(&reader->rest);
    const PlainStep *above = NULL;
    for (int number = from; number <= reader->run.count && count > 0; number++) {
        const PlainStep *step = &reader->run.after[number];
        if (strcmp(each, "step") == 0 || step->sum[0] ||
            (strcmp(each, "move") == 0 && step->pushes_or_pops)) {
            check_row(reader, &head, number, above);
            above = step;
            count--;
        }
    }
}

/* Checks the tables of `count` rows that start at step 1 and at every `stride` steps after it. */
static void check_tables(int n, int algorithm, const char *each, int stride, int count) {
    Reader reader = {algorithm, plain_run(n, algorithm), NULL};
    reader.rest = OUTPUT_OF("for from in $(seq 1 %d %d); do "
                            "partree trace %d -a %d --each %s --from $from --count %d; done",
                            stride, reader.run.count, n, algorithm, each, count);
    cr_assert(is_plain_ascii(reader.rest));
    cr_assert(n > 8 || widest_line(reader.rest) <= 80, "%d -a %d --each %s", n, algorithm, each);
    for (int from = 1; from <= reader.run.count; from += stride) {
        check_table(&reader, each, from, count);
    }
    ASSERT_SAME(reader.rest, "");
}

Test(trace_table, every_value_is_that_of_a_plain_run) {
    for (int n = 1; n <= PLAIN_MAX_N; n++) {
        for (int algorithm = 1; algorithm <= 6; algorithm++) {
            for (int i = 0; i < LENGTH(kinds); i++) {
                check_tables(n, algorithm, kinds[i], 1000, 1000);
            }
        }
    }
}

Test(trace_table, the_first_row_gives_all_from_any_step_within_80_columns) {
    for (int algorithm = 1; algorithm <= 6; algorithm++) {
        check_tables(8, algorithm, "step", 1, 2);
    }
}

/* Subtrees that a jump skips may or may not set t, u, p and q. */
Test(trace_table, a_row_does_not_depend_on_the_jump_that_reached_it) {
    check_tables(12, 3, "step", 1, 1);
    check_tables(12, 6, "step", 1, 1);
    for (int algorithm = 1; algorithm <= 6; algorithm++) {
        for (int i = 0; i < LENGTH(kinds); i++) {
            check_tables(12, algorithm, kinds[i], 17, 5);
        }
    }
}

Test(trace_table, it_reads_as_in_a_textbook) {
    ASSERT_SAME(OUTPUT_OF("partree trace 4 -a 5 | sed -n '1p; 15,21p'"),
                "step line  statement           x  y  k  t  array, or sum\n"
                "  14   10  t <- k+1                     4\n"
                "  15   11  while x <= y: yes\n"
                "  16   12  a[k] <- x                       a[3] = 1\n"
                "  17   13  a[t] <- y                       a[4] = 1\n"
                "  18   14  visit a[1..t]                   emits 1+1+1+1\n"
                "  19   15  x <- x+1            2\n"
                "  20   16  y <- y-1               0\n");
}

Test(trace_table, columns_hold_the_largest_values_and_nothing_is_cut_short) {
    for (int algorithm = 1; algorithm <= 6; algorithm++) {
        const char *rest =
            OUTPUT_OF("partree trace 250 -a %d --each sum --from %" PRIu64, algorithm,
                      program_predict(program_get(algorithm), COUNT_STEPS, 250) - 5);
        const Text head = next_line(&rest);
        const Text row = next_line(&rest);
        cr_assert_geq(under(&head, "step", &row).length, 15);
        for (const char *letter = letters[algorithm - 1]; *letter; letter++) {
            cr_assert_gt(under(&head, (const char[]){*letter, '\0'}, &row).length, 0);
        }
        const Text last = from_column(&row, head.length - strlen("stack, or sum"));
        ASSERT_SAME(last.chars, "emits 250");
    }
    const char *first_sum = OUTPUT_OF("partree trace 250 --each sum --count 1");
    ASSERT_HAS(first_sum, OUTPUT_OF("echo emits $(yes 1 | head -n 250 | paste -sd+)"));
    ASSERT_HAS(first_sum, OUTPUT_OF("seq -s' ' -f 1,%%g 249 -1 1"));
}
