/* A marked hand-in in words, fit to send to the student. */
#include <string.h>

#include "src/mark/marks.h"
#include "ui/figure/node_row.h"
#include "ui/words/notation.h"

enum { WIDTH = 76 };

static void write_indented(const char *text, FILE *out) {
    while (*text) {
        fprintf(out, "  %s\n", text_wrap(&text, WIDTH, false).chars);
    }
}

/* Describes what was on the student's screen when the move was asked for. */
static Text situation(const Attempt *attempt) {
    const Machine *machine = &attempt->pictured;
    Text text = {0};
    Composition sum;
    if (attempt->exercise.task == TASK_BUILD) {
        return text;
    }
    if (attempt->exercise.task == TASK_ARRAY) {
        for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
            const Text value = notation_variable(machine, variable, " = ");
            text_add(&text, "%s%s", value.length ? ", " : "", value.chars);
        }
        return machine->line > 0 ? text_of("After line %d%s.", machine->line, text.chars)
                                 : text_of("At the start.");
    }
    if (attempt->made > 0) {
        text = text_of("After %s, the", attempt->last_move.chars);
    } else if (machine_emitted(machine, &sum)) {
        text = text_of("After %s, the", notation_parts(&sum, 0, ANY_WIDTH).chars);
    } else {
        text = text_of("At the start, the");
    }
    text_add(&text, " stack was %s.", node_row_spell_stack(machine, WIDTH).chars);
    return text;
}

static void write_heading(const MarkedWork *row, FILE *out) {
    const HandIn *hand_in = &row->hand_in;
    const Exercise *exercise = &hand_in->exercise;
    const Text subject = exercise->task == TASK_BUILD
                             ? text_of("%s", notation_tree(exercise->tree))
                             : text_of("Algorithm %d", exercise->algorithm);
    const Text title =
        hand_in->title.length > 0 ? text_of("%s, ", hand_in->title.chars) : (Text){0};
    fprintf(out, "%s: %d of %d right (%s%s, %s, n = %d)\n",
            hand_in->student.length ? hand_in->student.chars : text_printable(row->path).chars,
            hand_in->right, exercise->moves, title.chars, task_name(exercise->task), subject.chars,
            exercise->n);
}

void marks_explain(const MarkedWork *row, FILE *out) {
    const HandIn *hand_in = &row->hand_in;
    const Exercise *exercise = &hand_in->exercise;
    Attempt attempt;
    Text error;
    write_heading(row, out);
    attempt_start(&attempt, exercise);
    for (const char *line = hand_in->moves; line && *line; line = strchr(line, '\n') + 1) {
        const char *move = strchr(line, ' ');
        const Text before = situation(&attempt);
        if (attempt_move(&attempt, text_of("%.*s", (int)strcspn(move, "\n"), move).chars, &error) &&
            !attempt.judgement.right) {
            fprintf(out, "\nMove %d: you gave %s. The right move was %s.\n", attempt.made,
                    attempt.judgement.given.chars, attempt.last_move.chars);
            write_indented(before.chars, out);
            write_indented(attempt.judgement.reason.chars, out);
        }
    }
    if (hand_in->made < exercise->moves) {
        fprintf(out, "\nThe work stops after %d of the %d moves. Those not made earn no mark.\n",
                hand_in->made, exercise->moves);
    } else if (hand_in->right == hand_in->made) {
        fputs("\nEvery move was right.\n", out);
    }
}
