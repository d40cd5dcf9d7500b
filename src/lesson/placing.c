#include "src/lesson/stages.h"

#include <string.h>

#include "src/lesson/position_line.h"
#include "ui/export/handout.h"

bool placing_is_open_position(const SourceLine *line) {
    return line->kind == IS_TEXT && line->role == AS_POSITION;
}

static Text without_comment(const char *arguments) {
    return text_trimmed(text_of("%.*s", (int)strcspn(arguments, "#"), arguments).chars);
}

/* A line of options under a position continues it if the two parse together. If they do not, that
 * is a mistake only where a backslash has joined the lines. */
static void read_continuations(Position *position, Source *source, int index, int end,
                               Report *report) {
    Text arguments =
        without_comment(position_line_arguments(source_trimmed(&source->lines[index])));
    for (index++; index < end; index++) {
        SourceLine *line = &source->lines[index];
        const char *text = source_trimmed(line);
        const Text joined = text_of("%s %s", arguments.chars, text);
        Position longer;
        Text error;
        if (!*text || line->kind == IS_FENCE) {
            continue;
        }
        const bool is_text_or_code =
            line->kind != IS_NOTE && line->kind != IS_RULE && !source_is_section_or_slide(line);
        const bool was_cut_off = joined.length != arguments.length + 1 + strlen(text);
        if (!is_text_or_code || was_cut_off || !position_line_starts_with_option(text)) {
            return;
        }
        if (!position_line_parse(joined.chars, &longer, &error)) {
            if (arguments.length > 0 && arguments.chars[arguments.length - 1] == '\\') {
                report_mistake(report, index + 1, error);
            }
            return;
        }
        *position = longer;
        arguments = without_comment(joined.chars);
        line->kind = IS_NOTE;
    }
}

static bool read_position(Position *position, Source *source, int index, int end, Report *report) {
    SourceLine *line = &source->lines[index];
    Position read;
    Text error;
    line->kind = IS_NOTE;
    if (!position_line_parse(position_line_arguments(source_trimmed(line)), &read, &error)) {
        report_mistake(report, index + 1, error);
        return false;
    }
    *position = read;
    read_continuations(position, source, index, end, report);
    return true;
}

/* A pair of fences that held nothing but the position is hidden along with it. */
static void drop_empty_fences(Source *source, int first, int end) {
    SourceLine *opening = NULL;
    bool empty = false;
    for (SourceLine *line = source->lines + first; line < source->lines + end; line++) {
        if (line->kind == IS_FENCE && opening && empty) {
            opening->kind = line->kind = IS_NOTE;
            opening = NULL;
        } else if (line->kind == IS_FENCE) {
            opening = opening ? NULL : line;
            empty = true;
        }
        empty = empty && (line->kind != IS_CODE || !*source_trimmed(line));
    }
}

/* Whether the line is a position that stands in code or in a note. One that does not parse counts
 * only in code, and only if it has none of a shell's signs such as | or >. */
static bool is_covered_position(const SourceLine *line) {
    const char *text = source_trimmed(line);
    Position position;
    Text error;
    if ((line->kind != IS_CODE && line->kind != IS_NOTE) || !position_line_is_meant(text) ||
        position_line_is_a_command(text)) {
        return false;
    }
    return (line->kind == IS_CODE && !strpbrk(position_line_arguments(text), "|>;&")) ||
           position_line_parse(position_line_arguments(text), &position, &error);
}

static void check_caption(const Source *source, int index, Report *report) {
    static const char footnote[] = HANDOUT_FOOTNOTE "partree ";
    const SourceLine *line = &source->lines[index];
    const char *text = source_trimmed(line);
    if (line->kind == IS_TEXT && position_line_is_misspelt(text)) {
        report_mistake(report, index + 1,
                       text_of("this looks like a position; start it with 'partree' and a space"));
    } else if (line->kind == IS_TEXT && report->mistakes == 0 && index >= 2 &&
               line[-2].kind == IS_FENCE && strncmp(text, footnote, strlen(footnote)) == 0) {
        report_mistake(report, index + 1,
                       text_of("this is a handout; 'partree lesson --source' prints a lesson"));
    }
}

/* Reads the positions that stand in neither code nor notes. Returns false if there is no such line,
 * whether valid or not. */
static bool read_open_positions(Position *position, Source *source, int first, int end,
                                Report *report) {
    int set_on = 0;
    bool any = false;
    for (int i = first; i < end; i++) {
        if (!placing_is_open_position(&source->lines[i])) {
            if (!any || position_line_is_misspelt(source_trimmed(&source->lines[i]))) {
                check_caption(source, i, report);
            }
            continue;
        }
        any = true;
        if (read_position(position, source, i, end, report)) {
            if (set_on > 0) {
                report_mistake(report, i + 1,
                               text_of("this slide already has a position, on line %d; start a new "
                                       "slide with ## or remove one",
                                       set_on));
            }
            set_on = i + 1;
        }
    }
    return any;
}

/* Reads the first position that stands in code or notes, if there is one. */
static void read_covered_position(Position *position, Source *source, int first, int end,
                                  Report *report) {
    bool introduced = false;
    for (int i = first; i < end; i++) {
        const LineKind kind = source->lines[i].kind;
        if (is_covered_position(&source->lines[i])) {
            read_position(position, source, i, end, report);
            /* After words such as "Type this:", a position in code stays for the class to read. */
            source->lines[i].kind = introduced ? kind : IS_NOTE;
            return;
        }
        introduced = introduced || kind == IS_TEXT;
    }
}

void placing_read(Position *position, Source *source, int first, int end, Report *report) {
    if (!read_open_positions(position, source, first, end, report)) {
        read_covered_position(position, source, first, end, report);
    }
    drop_empty_fences(source, first, end);
}
