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
    DARK = 0x14161A,
    PALE = 0xE8E8E8
};

/* Lines are drawn rather than set in type, so that they join in whatever font a reader has. */
static const char *arms_of(uint32_t glyph) {
    static const struct {
        uint_least32_t glyph;
        const char *arms; /* the weight to the left, right, top and bottom */
    } lines[] = {
        {U'─', "1100"}, {U'│', "0011"}, {U'┌', "0101"}, {U'┐', "1001"}, {U'└', "0110"},
        {U'┘', "1010"}, {U'┬', "1101"}, {U'┴', "1110"}, {U'┼', "1111"}, {U'━', "3300"},
        {U'┃', "0033"}, {U'┏', "0303"}, {U'┓', "3003"}, {U'┯', "3301"}, {U'┲', "1303"},
        {U'┱', "3103"}, {U'┹', "3130"}, {U'┺', "1330"}, {U'╂', "1133"},
    };
    for (int i = 0; i < LENGTH(lines); i++) {
        if (lines[i].glyph == glyph) {
            return lines[i].arms;
        }
    }
    return NULL;
}

static int colour_of(VTermColor colour, int plain) {
    static const int levels[] = {0, 95, 135, 175, 215, 255};
    enum { CUBE = 16, GREYS = 232 };
    if (VTERM_COLOR_IS_DEFAULT_FG(&colour)) {
        return plain;
    }
    cr_assert(VTERM_COLOR_IS_INDEXED(&colour) && colour.indexed.idx >= CUBE);
    const int at = colour.indexed.idx - CUBE;
    return colour.indexed.idx >= GREYS
               ? 0x010101 * (8 + 10 * (colour.indexed.idx - GREYS))
               : levels[at / 36] << 16 | levels[at / 6 % 6] << 8 | levels[at % 6];
}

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
    if (cell.attrs.reverse) {
        fprintf(out, "<path d=\"M%d %dh%dv%dh-%dz\" fill=\"#%06x\"/>", corner.x, corner.y,
                CELL_WIDTH, CELL_HEIGHT, CELL_WIDTH, ink);
        ink = paper;
    }
    if (arms_of(glyph)) {
        write_arms(out, corner, arms_of(glyph), ink);
    } else if (glyph > ' ') {
        char bytes[UTF8_BYTES];
        unicode_encode(glyph, bytes);
        fprintf(out, "<text x=\"%d\" y=\"%d\" fill=\"#%06x\"%s>%s</text>",
                corner.x + CELL_WIDTH / 2, corner.y + BASELINE, ink,
                cell.attrs.bold ? " class=\"b\"" : "",
                strchr("<>&", bytes[0]) ? text_of("&#%d;", bytes[0]).chars : bytes);
    }
}

const char *photo_of_pty(int width, int height, bool light) {
    const int paper = light ? 0xFFFFFF : DARK;
    char *svg = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&svg, &size);
    fprintf(out,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" font-size=\"16\" "
            "font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\" text-anchor=\"middle\">\n"
            "<style>.b{font-weight:bold}path{shape-rendering:crispEdges}</style>\n"
            "<rect width=\"100%%\" height=\"100%%\" rx=\"8\" fill=\"#%06x\"/>\n",
            width * CELL_WIDTH + 2 * MARGIN, height * CELL_HEIGHT + 2 * MARGIN, paper);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            write_cell(out, pty_cell(x, y),
                       (Point){MARGIN + x * CELL_WIDTH, MARGIN + y * CELL_HEIGHT}, paper,
                       light ? DARK : PALE);
        }
        fputc('\n', out);
    }
    fputs("</svg>\n", out);
    fclose(out);
    return kept(svg);
}
