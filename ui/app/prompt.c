#include "ui/app/prompt.h"

#include <string.h>

#include "tree/count.h"
#include "tree/seek.h"
#include "ui/cells/line_edit.h"
#include "ui/export/formats.h"
#include "ui/state/slideshow.h"
#include "ui/words/parse.h"

static Text go_to_hint(const Viewer *viewer) {
    const int n = machine_n(&viewer->machine);
    return text_of("A step from 0 to %s, a composition such as %s, or its number such as #1.",
                   text_grouped(machine_last_step(&viewer->machine)).chars,
                   n > 1 ? text_of("1+%d", n - 1).chars : "[1]");
}

static bool go_to(Viewer *viewer, const char *typed, Text *error) {
    Machine *machine = &viewer->machine;
    const int n = machine_n(machine);
    uint64_t number = 0;
    Composition composition;
    const Text trimmed = text_trimmed(typed);
    typed = trimmed.chars;
    if (*typed == '#') {
        if (!parse_number(typed + 1, "The composition's number", 1, count_partitions(n), &number,
                          error)) {
            return false;
        }
        seek_count(machine, COUNT_EMITTED, number);
        return true;
    }
    const bool is_number = strspn(typed, "-0123456789.") == trimmed.length;
    if (!is_number && parse_composition(typed, n, &composition, error)) {
        seek_count(machine, COUNT_EMITTED, composition_rank(&composition));
        return true;
    }
    /*
     * "46,826" is no sum of n, but a step as the header shows it. If the text is no step either,
     * the complaint about the sum stands.
     */
    Text ignored;
    if (parse_number(typed, "The step", 0, machine_last_step(machine), &number,
                     is_number ? error : &ignored)) {
        seek_step(machine, number);
        return true;
    }
    Label label;
    if (!is_number && !strchr(typed, '+') && parse_label(typed, &label, &ignored)) {
        *error = text_of("%d,%d is no sum of %d. To go to a node, press Esc and click it; Tab "
                         "picks one and says whether it is pushed.",
                         label.x, label.y, n);
    }
    return false;
}

bool prompt_run_to_line(Viewer *viewer, int line, bool forward, Text *error) {
    Machine *machine = &viewer->machine;
    if (!line_takes_step(&machine->program->lines[line])) {
        return text_fail(error, "Line %d is an \"%s\", which takes no step.", line,
                         machine->program->lines[line].text);
    }
    if (seek_idle_lines(machine->program, machine_n(machine)) & line_set_of(line)) {
        return text_fail(error, "Line %d never runs at n = %d. It first runs at n = %d.", line,
                         machine_n(machine), seek_first_n_of_line(machine->program, line));
    }
    const bool found = forward ? seek_next_line(machine, line) : seek_previous_line(machine, line);
    if (!found) {
        return text_fail(error, "Line %d %s this step.", line,
                         forward ? "never runs after" : "has not run before");
    }
    viewer_moved(viewer);
    return true;
}

static Text line_hint(const Viewer *viewer) {
    return text_of("A line of the listing, from 1 to %d.", viewer->machine.program->line_count);
}

static bool run_to(Viewer *viewer, const char *typed, bool forward, Text *error) {
    int line = 0;
    return parse_int(typed, "The line", 1, viewer->machine.program->line_count, &line, error) &&
           prompt_run_to_line(viewer, line, forward, error);
}

static bool run_on(Viewer *viewer, const char *typed, Text *error) {
    return run_to(viewer, typed, true, error);
}

static bool run_back(Viewer *viewer, const char *typed, Text *error) {
    return run_to(viewer, typed, false, error);
}

static Text n_hint(const Viewer *viewer) {
    return text_of("The number to split, from 1 to %d.", viewer->view.mode->largest_n);
}

static bool choose_n(Viewer *viewer, const char *typed, Text *error) {
    const Mode *mode = viewer->view.mode;
    const Text what =
        mode->largest_n < TREE_MAX_N ? text_of("For %s, n", mode->name) : text_of("n");
    int n = 0;
    if (!parse_int(typed, what.chars, 1, mode->largest_n, &n, error)) {
        return false;
    }
    viewer_set_n(viewer, n);
    return true;
}

static Text save_hint(const Viewer *viewer) {
    if (viewer->prompt.confirming) {
        return text_of("%s exists already.", text_printable(viewer->prompt.typed.chars).chars);
    }
    return text_of("The extension picks the format, and Tab changes it: .txt is ASCII; there are "
                   "also .utf8, .svg, .dot, .tex and .html.");
}

static bool save(Viewer *viewer, const char *typed, Text *error) {
    const Host *host = viewer->host;
    viewer->prompt.typed = format_name_like(typed, viewer->prompt.tabbed.chars);
    typed = viewer->prompt.typed.chars;
    if (!viewer->prompt.confirming && host->would_overwrite && host->would_overwrite(typed)) {
        viewer->prompt.confirming = true;
        return false;
    }
    viewer->prompt.confirming = false;
    Text message = {0};
    if (!host->save(viewer, typed, &message)) {
        *error = message;
        return false;
    }
    viewer_notify(viewer, ROLE_STRONG, message);
    return true;
}

void prompt_open(Viewer *viewer, const Request *request) {
    static const PromptKind go = {"Go to: ", go_to_hint, go_to, NULL};
    static const PromptKind n = {"n = ", n_hint, choose_n, NULL};
    static const PromptKind on = {"Run on to line: ", line_hint, run_on, NULL};
    static const PromptKind back = {"Run back to line: ", line_hint, run_back, NULL};
    static const PromptKind file = {"Save as: ", save_hint, save, format_next_name};
    const Position position = viewer_position(viewer);
    const int line = viewer->machine.line;
    if (request->action == DO_EXPORT) {
        viewer_prompt(viewer, &file, text_of("%s.txt", position_file_stem(&position).chars));
    } else if (request->action == DO_RUN_TO_LINE) {
        viewer_prompt(viewer, request->forward ? &on : &back,
                      line > 0 ? text_of("%d", line) : (Text){0});
    } else {
        viewer_prompt(viewer, request->action == DO_GO_TO ? &go : &n, (Text){0});
    }
}

static Text slide_hint(const Viewer *viewer) {
    return text_of("A slide, from 1 to %d.", viewer->slideshow.lesson->count);
}

static bool go_to_slide(Viewer *viewer, const char *typed, Text *error) {
    int slide = 0;
    if (!parse_int(typed, "The slide", 1, viewer->slideshow.lesson->count, &slide, error)) {
        return false;
    }
    slideshow_open(viewer, slide - 1);
    return true;
}

void prompt_open_for_slide(Viewer *viewer) {
    static const PromptKind slide = {"Go to slide: ", slide_hint, go_to_slide, NULL};
    viewer_prompt(viewer, &slide, (Text){0});
}

Text prompt_message(const Viewer *viewer) {
    const Prompt *prompt = &viewer->prompt;
    if (prompt->complaint.length > 0) {
        return prompt->complaint;
    }
    return text_of("%s%s", prompt->kind->hint(viewer).chars,
                   prompt->confirming ? "" : " Enter accepts, Esc cancels.");
}

void prompt_draw(Area area, const Viewer *viewer) {
    const Prompt *prompt = &viewer->prompt;
    const Text nothing = {0};
    area_paragraph(area_rows(area, 0, area.height - 1), 0,
                   prompt->complaint.length > 0 ? ROLE_ERROR : ROLE_PLAIN,
                   prompt_message(viewer).chars);
    line_edit_draw(area_rows(area, area.height - 1, 1),
                   prompt->confirming ? "Overwrite it? (y/n) " : prompt->kind->label,
                   prompt->confirming ? &nothing : &prompt->typed,
                   prompt->offered ? ROLE_SELECTED : ROLE_PLAIN);
}

static void accept_typed(Viewer *viewer) {
    Prompt *prompt = &viewer->prompt;
    viewer_guard(viewer);
    if (prompt->kind->accept(viewer, prompt->typed.chars, &prompt->complaint)) {
        prompt->kind = NULL;
        viewer_moved(viewer);
    }
}

void prompt_handle(Viewer *viewer, Key key) {
    Prompt *prompt = &viewer->prompt;
    if (key.pasted && (!key_is_character(key) || prompt->confirming)) {
        return;
    }
    prompt->complaint = (Text){0};
    if (key.code == PRESS_ESCAPE || (key.code == PRESS_ENTER && prompt->typed.length == 0)) {
        prompt->kind = NULL;
    } else if (prompt->confirming) {
        if (key.code == 'y' || key.code == 'Y') {
            accept_typed(viewer);
        } else if (key.code == 'n' || key.code == 'N') {
            prompt->confirming = false;
        }
    } else if (key.code == PRESS_ENTER) {
        accept_typed(viewer);
    } else if (key.code == PRESS_TAB && prompt->kind->on_tab) {
        prompt->typed = prompt->tabbed = prompt->kind->on_tab(prompt->typed.chars);
    } else {
        if (prompt->offered && key_is_character(key)) {
            prompt->typed = (Text){0};
        }
        if (line_edit_key(&prompt->typed, key)) {
            prompt->offered = false;
        }
    }
}
