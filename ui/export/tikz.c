#include <stdint.h>
#include <string.h>

#include "ui/base/unicode.h"
#include "ui/export/formats.h"
#include "ui/export/vector.h"

/* A PDF page ends at 200 inches, a little before TeX's largest dimension. */
enum { WIDEST_PAGE_POINTS = 14400, TENTHS_OF_A_POINT_A_UNIT = 7 };

bool export_tikz_accepts(const Snapshot *snapshot, Text *error) {
    const int points = vector_draw(snapshot, NULL, NULL).x * TENTHS_OF_A_POINT_A_UNIT / 10;
    return points <= WIDEST_PAGE_POINTS ||
           text_fail(error,
                     "this tree is %d pt wide, and pdflatex stops at %d pt; fold it with "
                     "'partree snapshot --width', or use svg",
                     points, WIDEST_PAGE_POINTS);
}

static double in_points(int units) {
    return units * TENTHS_OF_A_POINT_A_UNIT / 10.0;
}

static void write_colour(FILE *out, const char *key, int colour) {
    fprintf(out, "%s={rgb,255:red,%d;green,%d;blue,%d},", key, colour >> 16, colour >> 8 & 0xFF,
            colour & 0xFF);
}

static void begin_path(FILE *out, Paint paint) {
    fputs("\\path[", out);
    if (paint.fill != NO_PAINT) {
        write_colour(out, "fill", paint.fill);
    }
    if (paint.stroke != NO_PAINT) {
        write_colour(out, "draw", paint.stroke);
    }
    fprintf(out, "line width=%.1fpt]", in_points(paint.weight));
}

static void polygon(FILE *out, const Point *points, int count, Paint paint) {
    begin_path(out, paint);
    for (int i = 0; i < count; i++) {
        fprintf(out, "%s (%.1f,%.1f)", i ? " --" : "", in_points(points[i].x),
                in_points(points[i].y));
    }
    fputs(count > 2 ? " -- cycle;\n" : ";\n", out);
}

static void ellipse(FILE *out, Point centre, Point radii, Paint paint) {
    begin_path(out, paint);
    fprintf(out, " (%.1f,%.1f) ellipse (%.1fpt and %.1fpt);\n", in_points(centre.x),
            in_points(centre.y), in_points(radii.x), in_points(radii.y));
}

static void write_glyph(FILE *out, uint32_t glyph) {
    static const struct {
        uint_least32_t glyph;
        const char *tex;
    } spelled[] = {
        {U'≤', "$\\le$"},
        {U'≥', "$\\ge$"},
        {U'≈', "$\\approx$"},
        {U'←', "$\\leftarrow$"},
        {U'·', "$\\cdot$"},
        {U'×', "$\\times$"},
        {U'…', "\\dots{}"},
        {U'●', "$\\bullet$"},
        {'<', "$<$"},
        {'>', "$>$"},
        {'"', "''"},
        {U'↑', "$\\uparrow$"},
        {U'↓', "$\\downarrow$"},
        {U'→', "$\\rightarrow$"},
        {U'⋮', ":"},
        {U'■', "\\rule{1ex}{1ex}"},
        {U'□', "\\frame{\\phantom{\\rule{1ex}{1ex}}}"},
    };
    for (int i = 0; i < LENGTH(spelled); i++) {
        if (spelled[i].glyph == glyph) {
            fputs(spelled[i].tex, out);
            return;
        }
    }
    if (glyph >= 0x80) {
        fputs(unicode_ascii(glyph), out);
    } else {
        fprintf(out, "%s%c", strchr("#$%&_{}", (int)glyph) ? "\\" : "", (char)glyph);
    }
}

static void text(FILE *out, Point at, Type type, const char *words) {
    const char *size = in_points(type.size) < 9 ? "\\fontsize{8}{8}\\selectfont " : "";
    fputs("\\node[", out);
    write_colour(out, "text", type.colour);
    fprintf(out, "anchor=base%s] at (%.1f,%.1f) {%s%s", type.centred ? "" : " west",
            in_points(at.x), in_points(at.y), size, type.bold ? "\\bfseries " : "");
    if (type.fixed) {
        fputs("\\fontsize{12}{12}\\ttfamily\\mdseries ", out);
    }
    while (*words) {
        const uint32_t glyph = unicode_next(&words);
        if (type.fixed) {
            fprintf(out, "\\makebox[%.0fpt]{", in_points(CELL_WIDTH));
            write_glyph(out, glyph);
            fputc('}', out);
        } else if (glyph == ' ' && *words == ' ') {
            fputc('~', out); /* TeX would set one blank for two */
        } else {
            write_glyph(out, glyph);
        }
    }
    fputs("};\n", out);
}

static void write_picture(const Snapshot *snapshot, Point size, FILE *out) {
    static const Pen pen = {polygon, ellipse, text};
    fprintf(out,
            "\\begin{tikzpicture}[x=1pt,y=-1pt,inner sep=0pt,font=\\fontsize{10}{10}\\sffamily]\n"
            "\\useasboundingbox (0,0) rectangle (%.1f,%.1f);\n",
            in_points(size.x), in_points(size.y));
    vector_draw(snapshot, &pen, out);
    fputs("\\end{tikzpicture}", out);
}

/*
 * TikZ itself loads \scalebox. A fifth of the height is left for a frame's title, or a caption.
 * Languages of babel make some punctuation active, such as Turkish = and French ;.
 */
static void write_fragment(const Snapshot *snapshot, Point size, FILE *out) {
    fprintf(
        out,
        "%% For \\input; it needs \\usepackage{tikz}, and shrinks to fit the line and the page.\n"
        "%% To leave room for other things, first say: \\def\\partreeheight{4cm}\n"
        "\\begingroup\n"
        "\\catcode`\\= 12 \\catcode`\\: 12 \\catcode`\\; 12 \\catcode`\\! 12 \\catcode`\\? 12\n"
        "\\providecommand\\partreeheight{0.8\\textheight}%%\n"
        "\\pgfmathsetmacro\\partreescale{min(1,0.99*\\linewidth/%.1fpt,"
        "(\\the\\dimexpr\\partreeheight\\relax)/%.1fpt)}%%\n"
        "\\noindent\\scalebox{\\partreescale}{%%\n",
        in_points(size.x), in_points(size.y));
    write_picture(snapshot, size, out);
    fputs("}%\n\\endgroup\n", out);
}

/* The page is cut to the picture by hand, because the standalone class is often not installed. */
void export_tikz(const Snapshot *snapshot, FILE *out) {
    const Point size = vector_draw(snapshot, NULL, NULL);
    if (snapshot->options.bare) {
        write_fragment(snapshot, size, out);
        return;
    }
    fprintf(out,
            "%% Compile with pdflatex. For a figure to \\input, export it with --bare.\n"
            "\\documentclass{article}\n\\usepackage{tikz}\n"
            "\\usepackage[paperwidth=%.1fpt,paperheight=%.1fpt,margin=0pt]{geometry}\n"
            "\\pagestyle{empty}\n\\begin{document}\n\\noindent\n",
            in_points(size.x + 2), in_points(size.y + 2));
    write_picture(snapshot, size, out);
    fputs("\n\\end{document}\n", out);
}
