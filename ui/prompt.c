#include "ui/prompt.h"

#include <string.h>

#include "tree/census.h"
#include "tree/seek.h"
#include "ui/field.h"
#include "ui/parse.h"
#include "ui/save.h"

static const char *const labels[] = {
    [PROMPT_GO_TO] = "Go to: ",
    [PROMPT_N] = "n = ",
    [PROMPT_LINE_ON] = "Run on to line: ",
    [PROMPT_LINE_BACK] = "Run back to line: ",
    [PROMPT_VERSUS] = "Compare with Algorithm: ",
    [PROMPT_EXPORT] = "Save as: ",
    [PROMPT_OVERWRITE] = "Overwrite it? (y/n) ",
};

static Text suggestion(const Viewer *viewer, PromptKind kind) {
    static const int best_rival[ALGORITHM_COUNT + 1] = {0, 3, 3, 1, 5, 2, 3};
    const Position position = viewer_position(viewer);
    switch (kind) {
    case PROMPT_VERSUS:
        return text_of("%d", best_rival[position.algorithm]);
    case PROMPT_EXPORT:
        return save_suggested_name(&position);
    case PROMPT_LINE_ON:
    case PROMPT_LINE_BACK:
        return viewer->machine.line > 0 ? text_of("%d", viewer->machine.line) : (Text){0};
    default:
        return (Text){0};
    }
}

void prompt_open(Viewer *viewer, PromptKind kind) {
    viewer->playing = false;
    viewer->prompt = (Prompt){.kind = kind, .offered = true, .typed = suggestion(viewer, kind)};
}

static Text hint(const Viewer *viewer) {
    const Machine *machine = &viewer->machine;
    const int n = machine_n(machine);
    switch (viewer->prompt.kind) {
    case PROMPT_GO_TO:
        return text_of("A step from 0 to %" PRIu64 ", a composition such as %s, or its number "
                       "such as #1.",
                       machine_last_step(machine), n > 1 ? text_of("1+%d", n - 1).chars : "[1]");
    case PROMPT_N:
        return text_of("The number to split, from 1 to %d.", TREE_MAX_N);
    case PROMPT_VERSUS:
        return text_of("1 pushes every inner node, 2 only if 2x ≤ y, 3 only if 3x ≤ y. With an "
                       "array: 4 and 5 are like 2, and 6 is like 3.");
    case PROMPT_EXPORT:
        return text_of("The ending picks the format, and Tab changes it: .txt is ASCII; there are "
                       "also .utf8, .svg, .dot and .tex.");
    case PROMPT_OVERWRITE:
        return text_of("%s exists already.", text_printable(viewer->prompt.typed.chars).chars);
    default:
        return text_of("A line of the listing, from 1 to %d.", machine->program->line_count);
    }
}

Text prompt_message(const Viewer *viewer) {
    const Prompt *prompt = &viewer->prompt;
    if (prompt->complaint.length > 0) {
        return prompt->complaint;
    }
    return text_of("%s%s", hint(viewer).chars,
                   prompt->kind == PROMPT_OVERWRITE ? "" : " Enter accepts, Esc cancels.");
}

void prompt_draw(Area area, const Viewer *viewer) {
    const Prompt *prompt = &viewer->prompt;
    const Text nothing = {0};
    area_paragraph(area_rows(area, 0, area.height - 1), 0,
                   prompt->complaint.length > 0 ? ROLE_ERROR : ROLE_PLAIN,
                   prompt_message(viewer).chars);
    field_draw(area_rows(area, area.height - 1, 1), labels[prompt->kind],
               prompt->kind == PROMPT_OVERWRITE ? &nothing : &prompt->typed,
               prompt->offered ? ROLE_CURRENT : ROLE_PLAIN);
}

static bool go_to(Machine *machine, const char *typed, Text *error) {
    const int n = machine_n(machine);
    uint64_t number = 0;
    Composition composition;
    const Text trimmed = text_trimmed(typed);
    typed = trimmed.chars;
    const char *after_number = typed + strspn(typed, "-0123456789.");
    if (*typed == '#') {
        if (!parse_number(typed + 1, "The composition's number", 1, census_partitions(n), &number,
                          error)) {
            return false;
        }
    } else if (*after_number == '\0') {
        if (!parse_number(typed, "The step", 0, machine_last_step(machine), &number, error)) {
            return false;
        }
        seek_step(machine, number);
        return true;
    } else if (parse_composition(typed, n, &composition, error)) {
        number = composition_rank(&composition);
    } else {
        return false;
    }
    seek_count(machine, COUNT_EMITTED, number);
    return true;
}

bool prompt_run_to_line(Viewer *viewer, int line, bool forward, Text *error) {
    Machine *machine = &viewer->machine;
    if (!line_takes_step(&machine->program->lines[line])) {
        return text_fail(error, "Line %d is an \"%s\", which takes no step.", line,
                         machine->program->lines[line].text);
    }
    if (!(forward ? seek_next_line(machine, line) : seek_previous_line(machine, line))) {
        return text_fail(error, "Line %d %s this step.", line,
                         forward ? "never runs after" : "has not run before");
    }
    viewer_moved(viewer);
    return true;
}

static bool compare(Viewer *viewer, int versus, Text *error) {
    if (versus == viewer->machine.program->number) {
        return text_fail(error, "Algorithm %d is the one on screen; choose another.", versus);
    }
    viewer->view.versus = versus;
    return viewer_set_mode(viewer, MODE_COMPARISON);
}

static bool save(Viewer *viewer, Text *error) {
    Position position = viewer_position(viewer);
    /* A picture of a quiz poses the next question, and with none open the screen shows a step. */
    if (position.view.mode == MODE_QUIZ && viewer->quiz.phase != QUIZ_ASKING) {
        position.view.mode = MODE_WALK;
    }
    Text place;
    viewer->prompt.kind = PROMPT_EXPORT;
    if (!save_snapshot(&position, viewer->prompt.typed.chars, &place, error)) {
        return false;
    }
    viewer_notify(viewer, ROLE_GOOD, text_of("Saved %s", place.chars));
    return true;
}

/* False keeps the prompt open. */
static bool accept(Viewer *viewer, Text *error) {
    const char *typed = viewer->prompt.typed.chars;
    const bool converting = viewer->view.mode == MODE_CONVERSION;
    int number = 0;
    switch (viewer->prompt.kind) {
    case PROMPT_GO_TO:
        return go_to(&viewer->machine, typed, error);
    case PROMPT_N:
        if (!parse_int(typed, converting ? "For the conversion, n" : "n", 1,
                       converting ? LINKED_MAX_N : TREE_MAX_N, &number, error)) {
            return false;
        }
        viewer_set_n(viewer, number);
        return true;
    case PROMPT_VERSUS:
        return parse_int(typed, "The algorithm", 1, ALGORITHM_COUNT, &number, error) &&
               compare(viewer, number, error);
    case PROMPT_EXPORT:
        if (save_would_overwrite(typed)) {
            viewer->prompt.kind = PROMPT_OVERWRITE;
            return false;
        }
        return save(viewer, error);
    default:
        return parse_int(typed, "The line", 1, viewer->machine.program->line_count, &number,
                         error) &&
               prompt_run_to_line(viewer, number, viewer->prompt.kind == PROMPT_LINE_ON, error);
    }
}

static void confirm_overwrite(Viewer *viewer, Key key) {
    Prompt *prompt = &viewer->prompt;
    if (key.code == 'y' || key.code == 'Y') {
        if (save(viewer, &prompt->complaint)) {
            prompt->kind = PROMPT_NONE;
        }
    } else if (key.code == 'n' || key.code == 'N') {
        prompt->kind = PROMPT_EXPORT;
    }
}

void prompt_handle(Viewer *viewer, Key key) {
    Prompt *prompt = &viewer->prompt;
    if (key.pasted && (!key_is_character(key) || prompt->kind == PROMPT_OVERWRITE)) {
        return;
    }
    prompt->complaint = (Text){0};
    if (key.code == PRESS_ESCAPE || (key.code == PRESS_ENTER && prompt->typed.length == 0)) {
        prompt->kind = PROMPT_NONE;
    } else if (prompt->kind == PROMPT_OVERWRITE) {
        confirm_overwrite(viewer, key);
    } else if (key.code == PRESS_ENTER) {
        if (accept(viewer, &prompt->complaint)) {
            prompt->kind = PROMPT_NONE;
            viewer_moved(viewer);
        }
    } else if (key.code == PRESS_TAB && prompt->kind == PROMPT_EXPORT) {
        prompt->typed = save_with_next_format(prompt->typed.chars);
    } else {
        if (prompt->offered && key_is_character(key)) {
            prompt->typed = (Text){0};
        }
        prompt->offered = !field_edit(&prompt->typed, key) && prompt->offered;
    }
}
