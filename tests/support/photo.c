#include "tests/support/photo.h"

#include <stdint.h>
#include <stdio.h>

#include "tests/support/pty.h"
#include "ui/base/unicode.h"

enum {
    CELL_WIDTH = 10,
    CELL_HEIGHT = 20,
    BASELINE = 15,
    MARGIN = 10,
    FILM_COLUMNS = 80,
    DARK = 0x14161A,
    PALE = 0xE8E8E8
};

static int colour_of(VTermColor colour, int plain) {
    static const int levels[] = {0, 95, 135, 175, 215, 255};
    enum { CUBE = 16, GREYS = 232 };
    if (VTERM_COLOR_IS_DEFAULT_FG(&colour) || VTERM_COLOR_IS_DEFAULT_BG(&colour)) {
        return plain;
    }
    cr_assert(VTERM_COLOR_IS_INDEXED(&colour) && colour.indexed.idx >= CUBE);
    const int at = colour.indexed.idx - CUBE;
    return colour.indexed.idx >= GREYS
               ? 0x010101 * (8 + 10 * (colour.indexed.idx - GREYS))
               : levels[at / 36] << 16 | levels[at / 6 % 6] << 8 | levels[at % 6];
}

/* Lines are drawn rather than set in type, so that they join in whatever font a reader has. */
static void write_arms(FILE *out, Point corner, const char *arms, int ink) {
    static const Point reach[] = {
        {-CELL_WIDTH / 2, 0}, {CELL_WIDTH / 2, 0}, {0, -CELL_HEIGHT / 2}, {0, CELL_HEIGHT / 2}};
    for (const char *weight = "13"; *weight; weight++) {
        Text path = {0};
        for (int i = 0; i < LENGTH(reach); i++) {
            if (arms[i] == *weight) {
                text_add(&path, "M%d %dl%d %d", corner.x + CELL_WIDTH / 2,
                         corner.y + CELL_HEIGHT / 2, reach[i].x, reach[i].y);
            }
        }
        if (path.length > 0) {
            fprintf(out, "<path d=\"%s\" stroke=\"#%06x\" stroke-width=\"%c\"/>", path.chars, ink,
                    *weight);
        }
    }
}

static void write_cell(FILE *out, VTermScreenCell cell, Point corner, int paper, int ink) {
    const uint32_t glyph = cell.chars[0];
    ink = colour_of(cell.fg, ink);
    const int fill = cell.attrs.reverse ? ink : colour_of(cell.bg, paper);
    ink = cell.attrs.reverse ? paper : ink;
    if (fill != paper) {
        fprintf(out, "<path d=\"M%d %dh%dv%dh-%dz\" fill=\"#%06x\"/>", corner.x, corner.y,
                CELL_WIDTH, CELL_HEIGHT, CELL_WIDTH, fill);
    }
    if (unicode_arms(glyph)) {
        write_arms(out, corner, unicode_arms(glyph), ink);
    } else if (glyph > ' ') {
        char bytes[UTF8_BYTES];
        unicode_encode(glyph, bytes);
        fprintf(out, "<text x=\"%d\" y=\"%d\" fill=\"#%06x\"%s>%s</text>",
                corner.x + CELL_WIDTH / 2, corner.y + BASELINE, ink,
                cell.attrs.bold ? " class=\"b\"" : "",
                strchr("<>&", bytes[0]) ? text_of("&#%d;", bytes[0]).chars : bytes);
    }
}

static void write_opening(FILE *out, int width, int height, int paper) {
    fprintf(out,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" font-size=\"16\" "
            "font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\" text-anchor=\"middle\">\n"
            "<style>.b{font-weight:bold}path{shape-rendering:crispEdges}</style>\n"
            "<rect width=\"100%%\" height=\"100%%\" rx=\"8\" fill=\"#%06x\" stroke=\"#808080\"/>\n",
            width * CELL_WIDTH + 2 * MARGIN, height * CELL_HEIGHT + 2 * MARGIN, paper);
}

static const char *row_of_pty(int y, int width, int paper) {
    char *row = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&row, &size);
    for (int x = 0; x < width; x++) {
        write_cell(out, pty_cell(x, y), (Point){MARGIN + x * CELL_WIDTH, MARGIN + y * CELL_HEIGHT},
                   paper, paper == DARK ? PALE : DARK);
    }
    fclose(out);
    return kept(row);
}

const char *photo_of_pty(int width, int height, bool light) {
    const int paper = light ? 0xFFFFFF : DARK;
    char *svg = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&svg, &size);
    write_opening(out, width, height, paper);
    for (int y = 0; y < height; y++) {
        fprintf(out, "%s\n", row_of_pty(y, width, paper));
    }
    fputs("</svg>\n", out);
    fclose(out);
    return kept(svg);
}

void film_add_screen(Film *film) {
    cr_assert_lt(film->count, FILM_FRAMES);
    for (int y = 0; y < FILM_ROWS; y++) {
        film->rows[film->count][y] = row_of_pty(y, FILM_COLUMNS, DARK);
    }
    film->count++;
}

/* A row that stays the same is written once, which keeps the file small. */
static int first_frame_with_row(const Film *film, int frame, int y) {
    int first = 0;
    while (strcmp(film->rows[first][y], film->rows[frame][y]) != 0) {
        first++;
    }
    return first;
}

static void write_rows(FILE *out, const Film *film) {
    fputs("<defs>\n", out);
    for (int frame = 0; frame < film->count; frame++) {
        for (int y = 0; y < FILM_ROWS; y++) {
            if (first_frame_with_row(film, frame, y) == frame) {
                fprintf(out, "<g id=\"r%d-%d\">%s</g>\n", frame, y, film->rows[frame][y]);
            }
        }
    }
    fputs("</defs>\n", out);
}

const char *film_svg(const Film *film, int still, int seconds_a_frame) {
    char *svg = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&svg, &size);
    write_opening(out, FILM_COLUMNS, FILM_ROWS, DARK);
    /* Each frame is visible for its share of the loop, and its delay says which share. */
    fprintf(out,
            "<style>@media (prefers-reduced-motion:no-preference){"
            ".frame{visibility:hidden;animation:turn %ds step-end infinite}}"
            "@keyframes turn{0%%{visibility:visible}%.4f%%,to{visibility:hidden}}</style>\n",
            film->count * seconds_a_frame, 100.0 / film->count);
    write_rows(out, film);
    for (int frame = 0; frame < film->count; frame++) {
        fprintf(out, "<g class=\"frame\" visibility=\"%s\" style=\"animation-delay:%ds\">",
                frame == still ? "visible" : "hidden", frame * seconds_a_frame);
        for (int y = 0; y < FILM_ROWS; y++) {
            fprintf(out, "<use href=\"#r%d-%d\"/>", first_frame_with_row(film, frame, y), y);
        }
        fputs("</g>\n", out);
    }
    fputs("</svg>\n", out);
    fclose(out);
    return kept(svg);
}
