/* A whole run as one web page, of the same shapes as the SVG. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "ui/base/memory.h"
#include "ui/base/random.h"
#include "ui/export/formats.h"
#include "ui/export/svg.h"
#include "ui/export/vector.h"
#include "ui/words/narrate.h"
#include "ui/words/notation.h"

/* A picture that would shrink to less than this share scrolls sideways. */
enum { LEAST_SCALE_PERCENT = 55 };

/* The Makefile spells html.css and html.js out as these bytes. */
static const unsigned char style[] = {
#include "style.inc"
};
static const unsigned char script[] = {
#include "script.inc"
};

typedef struct {
    uint64_t hash;
    char *svg;
} Shape;

/* Most shapes are the same from step to step, so the page holds each once. */
typedef struct {
    int count, capacity;
    Shape *at;
} Shapes;

bool export_html_accepts(const Snapshot *snapshot, Text *error) {
    const Mode *mode = snapshot->panels[0].scene.viewer->view.mode;
    if (!mode->plays_alone) {
        return text_fail(error, "a web page plays one algorithm's run, and cannot show %s; use svg",
                         mode->name);
    }
    if (snapshot->options.names_a_node) {
        return text_fail(error, "a web page plays the whole run, so it takes no --node; use svg");
    }
    return snapshot->options.width == 0 ||
           text_fail(error, "a web page shows the whole tree, so it takes no --width");
}

/* Returns the shape's index. */
static int find_or_add(Shapes *shapes, const char *svg) {
    const uint64_t hash = random_seed_of(svg);
    for (int i = 0; i < shapes->count; i++) {
        if (shapes->at[i].hash == hash && strcmp(shapes->at[i].svg, svg) == 0) {
            return i;
        }
    }
    shapes->at =
        memory_reserve(shapes->at, &shapes->capacity, shapes->count + 1, sizeof *shapes->at);
    const size_t size = strlen(svg) + 1;
    char *copy = memory_zeroed(size);
    memcpy(copy, svg, size);
    shapes->at[shapes->count] = (Shape){hash, copy};
    return shapes->count++;
}

/* Returns the picture's size. With a NULL pen it only measures. */
static Point draw(const Viewer *viewer, const Pen *pen, FILE *out) {
    Snapshot snapshot;
    Text ignored;
    snapshot_make(&snapshot, viewer,
                  (SnapshotOptions){.with_marks = true, .bare = true, .keeps_still = true},
                  &ignored);
    const Point size = vector_draw(&snapshot, pen, out);
    snapshot_free(&snapshot);
    return size;
}

static void write_shape_indices(const Viewer *viewer, Shapes *shapes, FILE *out) {
    Buffer svg;
    draw(viewer, &svg_pen, buffer_open(&svg));
    buffer_close(&svg);
    char *shape = svg.bytes;
    for (char *end = strchr(shape, '\n'); end; end = strchr(shape, '\n')) {
        *end = '\0';
        fprintf(out, "%s%d", shape > svg.bytes ? " " : "", find_or_add(shapes, shape));
        shape = end + 1;
    }
    free(svg.bytes);
}

static Text line_and_variables(const Machine *machine) {
    const Line *line = machine_line(machine);
    Text text = machine->line > 0 ? text_of("Line %d: %s", machine->line, line->text)
                                  : text_of("Before line 1");
    if (line_is_test(line)) {
        text_add(&text, ": %s", machine->outcome ? "yes" : "no");
    }
    text_add(&text, "\n");
    for (Variable variable = VAR_X; variable < VAR_COUNT; variable++) {
        const Text value = notation_variable(machine, variable, "=");
        text_add(&text, "%s%s", value.chars, value.length > 0 ? "  " : "");
    }
    return text;
}

static void write_step(const Viewer *viewer, Shapes *shapes, bool page_opens_here, FILE *out) {
    const Machine *machine = &viewer->machine;
    fprintf(out, "<div%s data-line=\"%d\" data-drawn=\"", page_opens_here ? " class=\"now\"" : "",
            machine->line);
    write_shape_indices(viewer, shapes, out);
    fputs("\"><code>", out);
    svg_write_escaped(out, text_of("%s ", line_and_variables(machine).chars).chars);
    fputs("</code><p>", out);
    svg_write_escaped(out, narrate_step(machine, viewer->view.tree).chars);
    fputs("</p></div>\n", out);
}

static void write_head(const Snapshot *snapshot, const Machine *machine, FILE *out) {
    const Text title =
        text_of("n = %d, Algorithm %d: %s", machine_n(machine), machine->program->number,
                notation_rule(machine->program, snapshot->panels[0].scene.tree).chars);
    const uint64_t step = machine->count[COUNT_STEPS];
    fprintf(out,
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            "<link rel=\"icon\" href=\"data:,\">\n"
            "<title>%s</title>\n<style>\n%.*s</style>\n</head>\n"
            "<body%s>\n<h1>%s</h1>\n",
            title.chars, (int)sizeof style, (const char *)style,
            snapshot->options.bare ? " class=\"bare\"" : "", title.chars);
    fprintf(out,
            "<nav>\n<button id=\"first\" aria-label=\"First step\">|←</button>\n"
            "<button id=\"back\" aria-label=\"One step back\">←</button>\n"
            "<button id=\"play\">Play</button>\n"
            "<button id=\"on\" aria-label=\"One step on\">→</button>\n"
            "<button id=\"last\" aria-label=\"Last step\">→|</button>\n"
            "<span id=\"count\">step %" PRIu64 " of %" PRIu64 "</span>\n"
            "<input id=\"slider\" type=\"range\" aria-label=\"Step\" min=\"0\" max=\"%" PRIu64
            "\" value=\"%" PRIu64 "\">\n</nav>\n",
            step, machine_last_step(machine), machine_last_step(machine), step);
}

static void write_listing(const Program *program, FILE *out) {
    fputs("<ol id=\"listing\">", out);
    for (int line = 1; line <= program->line_count; line++) {
        fprintf(out, "<li>%*s", 2 * program_indent(program, line), "");
        svg_write_escaped(out, program->lines[line].text);
        fputs("</li>", out);
    }
    fputs("</ol>\n", out);
}

void export_html(const Snapshot *snapshot, FILE *out) {
    Viewer viewer = *snapshot->panels[0].scene.viewer;
    const Machine opening = viewer.machine;
    const Point size = draw(&viewer, NULL, NULL);
    Shapes shapes = {0};
    write_head(snapshot, &opening, out);
    fprintf(out,
            "<main>\n<div id=\"story\">\n<div id=\"frame\"><svg id=\"view\" role=\"img\" "
            "aria-label=\"The tree, the stack and the sum\" viewBox=\"0 0 %d %d\" "
            "style=\"min-width:%dpx\">\n"
            /* A browser that forces dark colours repaints backgrounds, but not shapes. */
            "<rect id=\"paper\" x=\"-500%%\" y=\"-500%%\" width=\"1100%%\" height=\"1100%%\" "
            "fill=\"#ffffff\"/>\n",
            size.x, size.y, size.x * LEAST_SCALE_PERCENT / 100);
    draw(&viewer, &svg_pen, out);
    fputs("</svg></div>\n<div id=\"steps\" aria-live=\"polite\">\n", out);
    machine_start(&viewer.machine, machine_n(&opening), opening.program->number);
    do {
        write_step(&viewer, &shapes,
                   viewer.machine.count[COUNT_STEPS] == opening.count[COUNT_STEPS], out);
    } while (machine_step(&viewer.machine));
    fprintf(
        out,
        "</div>\n<p id=\"legend\">A thick black outline is the current node, and a blue box is on "
        "the stack. Thick lines lead to the current node, and an orange ring on the way gives a "
        "part with no push. "
        "A dot marks a node that was pushed, and grey one that is done.%s The arrow "
        "keys step, Space plays, and Shift with an arrow moves a wide tree.</p>\n</div>\n",
        opening.program->uses_array ? " A cell in round brackets is not in use." : "");
    write_listing(opening.program, out);
    fputs("</main>\n<svg id=\"shapes\" style=\"display:none\">\n", out);
    for (int i = 0; i < shapes.count; i++) {
        fprintf(out, "%s\n", shapes.at[i].svg);
        free(shapes.at[i].svg);
    }
    free(shapes.at);
    fprintf(out, "</svg>\n<script>\n%.*s</script>\n</body>\n</html>\n", (int)sizeof script,
            (const char *)script);
}
