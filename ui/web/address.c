#include "ui/web/host.h"

#include <string.h>

#include "src/args/position.h"
#include "ui/state/slideshow.h"

static const char program[] = "partree ";

bool address_read(Address *address, const char *typed, Text *error) {
    Arguments *arguments = &address->arguments;
    CommandLine *line = &address->line;
    address->position = position_default();
    address->slide = NULL;
    if (text_starts_in_any_case(typed, program)) {
        typed += strlen(program);
    }
    if (!line_split(typed, line, error)) {
        return false;
    }
    if (line->count >= 2 && strcmp(line->words[line->count - 2], "--slide") == 0) {
        address->slide = line->words[line->count - 1];
        line->count -= 2;
    }
    if (!arguments_parse(arguments, line->count, line->words, error)) {
        return false;
    }
    address->is_lesson =
        arguments->command == command_named("lesson") || (address->slide && line->count == 0);
    address->is_practice = arguments->command == command_named("practice");
    if (!address->slide) {
        address->slide = arguments->values[OPT_SLIDE];
    }
    if (address->is_lesson || address->is_practice) {
        return true;
    }
    const bool is_viewer = arguments->command == command_at(VIEWER_COMMAND);
    if (!is_viewer) {
        return text_fail(error, "'%s' runs only in a terminal",
                         command_title(arguments->command).chars);
    }
    Position position;
    if (!position_from_arguments(&position, arguments, error)) {
        return false;
    }
    address->position = position;
    return true;
}

Text address_of(const Viewer *viewer) {
    const bool at_slide = slideshow_shows_its_slide(viewer);
    Text address =
        text_of("%s%s", at_slide ? "lesson" : viewer_command(viewer).chars + strlen(program),
                viewer->ascii ? " --ascii" : "");
    if (viewer->slideshow.is_on) {
        text_add(&address, " --slide %d", viewer->slideshow.slide + 1);
    }
    return address;
}
