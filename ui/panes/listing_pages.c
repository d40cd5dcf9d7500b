#include "ui/panes/listing_pages.h"

#include "ui/base/geometry.h"
#include "ui/tasks/question.h"

typedef struct {
    int count;
    int lines[MOST_LINES];
    bool is_listed[MOST_LINES]; /* by line number */
} LineOrder;

static void list_once(LineOrder *order, int line) {
    if (!order->is_listed[line]) {
        order->is_listed[line] = true;
        order->lines[order->count++] = line;
    }
}

/* Lists the lines that can run next, whichever way a test goes. */
static void list_lines_after(LineOrder *order, const Program *program, int number) {
    const Line *line = &program->lines[number];
    if (line_takes_step(line) && number < program->line_count) {
        list_once(order, number + 1);
    }
    if ((line_is_test(line) || !line_takes_step(line)) && line->jump <= program->line_count) {
        list_once(order, line->jump);
    }
}

/*
 * Every line, in the order in which a student needs it: the one that has just run, all that can be
 * on the way to the next change of the array, and then those beyond. Every test is followed both
 * ways, so the choice gives no answer away.
 */
static LineOrder order_by_need(const Machine *machine) {
    const Program *program = machine->program;
    LineOrder order = {0};
    list_once(&order, larger(machine->line, 1));
    for (int i = 0; i < order.count; i++) {
        const int line = order.lines[i];
        const bool ends_the_way = line != machine->line && question_is_about(&program->lines[line]);
        if (!ends_the_way) {
            list_lines_after(&order, program, line);
        }
    }
    for (int i = 0; i < order.count; i++) {
        list_lines_after(&order, program, order.lines[i]);
    }
    for (int line = 1; line <= program->line_count; line++) {
        list_once(&order, line);
    }
    return order;
}

/* The `while`, `if` or `else` that the line stands under, or 0. An `else` stands under its `if`,
 * and an `end` under what it ends. */
static int line_above(const Program *program, int line) {
    const int indent = program_indent(program, line);
    const int wanted = line_takes_step(&program->lines[line]) ? indent - 1 : indent;
    for (int above = line - 1; above >= 1; above--) {
        if (program_indent(program, above) == wanted) {
            return above;
        }
    }
    return 0;
}

static LineChoice with_line(LineChoice choice, const Program *program, int line) {
    for (; line != 0 && !choice.has[line]; line = line_above(program, line)) {
        choice.has[line] = true;
        choice.count++;
    }
    return choice;
}

/*
 * Fills a page from line `*next` of the order, and moves `*next` on. Even with no room, a page
 * takes one line.
 */
static LineChoice fill_page(const Program *program, const LineOrder *order, int room, int *next) {
    LineChoice choice = {0};
    for (; *next < order->count; ++*next) {
        const LineChoice more = with_line(choice, program, order->lines[*next]);
        if (more.count > room) {
            break;
        }
        choice = more;
    }
    if (choice.count == 0) {
        choice.has[order->lines[(*next)++]] = true;
        choice.count = 1;
    }
    return choice;
}

LineChoice listing_page(const Machine *machine, int room, int page) {
    const LineOrder order = order_by_need(machine);
    LineChoice pages[MOST_LINES];
    int count = 0;
    int next = 0;
    do {
        pages[count++] = fill_page(machine->program, &order, room, &next);
    } while (next < order.count);
    return pages[(page % count + count) % count];
}
