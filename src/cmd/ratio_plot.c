#include "src/cmd/ratio_plot.h"

#include "ui/cells/canvas.h"
#include "ui/words/notation.h"

enum {
    COLUMNS = 71,
    ROWS = 17,
    AXIS = 6,
    TICK_COLUMNS = 14,
    TICK_ROWS = 4,
    FIRST_N = 2,
    STEADY_N = 20
};

/* The ratios shown, times RATIO_SCALE: a row is `unit` high, from `low` up. */
typedef struct {
    int low;
    int unit;
} Scale;

static int n_at(int column, int last) {
    return (column * last + (COLUMNS - 1) / 2) / (COLUMNS - 1);
}

static Scale scale_for(const Ratios *ratios) {
    /* The axis starts at a multiple of 0.05, and its ticks are a multiple of 0.01 apart. */
    enum { GRAIN = RATIO_SCALE / 20, UNIT_GRAIN = RATIO_SCALE / 100 / TICK_ROWS };
    int low = ratios[1].tests;
    int high = low;
    /* The first column is left out. In a long plot it alone has n = 2, where Algorithm 6 loses by
     * so much that the rest would look flat. */
    for (int i = 1; i < COLUMNS; i++) {
        low = smaller(low, smaller(ratios[i].assignments, ratios[i].tests));
        high = larger(high, larger(ratios[i].assignments, ratios[i].tests));
    }
    low = low / GRAIN * GRAIN;
    return (Scale){low, ((high - low) / (ROWS - 1) / UNIT_GRAIN + 1) * UNIT_GRAIN};
}

static int row_of(Scale scale, int ratio) {
    return ROWS - 1 - (ratio - scale.low + scale.unit / 2) / scale.unit;
}

static void draw_axes(Area area, Scale scale, int last) {
    for (int row = 0; row < ROWS; row++) {
        const double value = (scale.low + (ROWS - 1 - row) * scale.unit) / (double)RATIO_SCALE;
        area_text(area, 1, row, ROLE_PLAIN,
                  row % TICK_ROWS ? "     │" : text_of("%.2f ┼", value).chars);
    }
    const int after_corner = area_text(area, AXIS, ROWS, ROLE_PLAIN, "└");
    area_repeat(area, after_corner, ROWS, COLUMNS, ROLE_PLAIN, "─");
    for (int column = 0; column < COLUMNS; column += TICK_COLUMNS) {
        const Text n = text_of("%d", n_at(column, last));
        area_text(area, AXIS + 1 + column, ROWS, ROLE_PLAIN, "┼");
        area_text(area, AXIS + 1 + column - (int)n.length / 2, ROWS + 1, ROLE_PLAIN, n.chars);
    }
    area_text(area, AXIS - 3, ROWS + 1, ROLE_PLAIN, "n");
}

/* What the key says of one ratio. */
typedef struct {
    const char *name;
    int first; /* the ratio at FIRST_N */
    int least, least_at;
} Curve;

static void follow_curve(Curve *curve, int n, int ratio) {
    if (ratio < curve->least) {
        curve->least = ratio;
        curve->least_at = n;
    }
}

static Text describe_curve(const Curve *curve, int last) {
    /* A least value near the right edge may go on falling beyond it. */
    const bool dips = curve->least_at + STEADY_N / 2 <= last && last > STEADY_N;
    return text_of("  %s %s at n = 2; %s %s at n = %d\n", curve->name,
                   notation_ratio(curve->first).chars, dips ? "dips to" : "least in this plot,",
                   notation_ratio(curve->least).chars, curve->least_at);
}

static void write_key(const Series *partitions, bool ascii, FILE *out) {
    const Ratios first = big_count_ratios(partitions, FIRST_N);
    Curve assignments = {"● r1, assignments:", first.assignments, first.assignments, FIRST_N};
    Curve tests = {"○ r2, tests:      ", first.tests, first.tests, FIRST_N};
    /* Below Table 1's range the ratios jump about, and their dips say nothing. */
    for (int n = partitions->last > STEADY_N ? STEADY_N : FIRST_N; n <= partitions->last; n++) {
        const Ratios ratios = big_count_ratios(partitions, n);
        follow_curve(&assignments, n, ratios.assignments);
        follow_curve(&tests, n, ratios.tests);
    }
    text_write(out, describe_curve(&assignments, partitions->last).chars, ascii);
    text_write(out, describe_curve(&tests, partitions->last).chars, ascii);
}

void ratio_plot_write(const Series *partitions, bool ascii, FILE *out) {
    Ratios ratios[COLUMNS];
    for (int column = 0; column < COLUMNS; column++) {
        ratios[column] =
            big_count_ratios(partitions, larger(FIRST_N, n_at(column, partitions->last)));
    }
    const Scale scale = scale_for(ratios);
    Canvas canvas = {0};
    const Area area = canvas_reset(&canvas, AXIS + COLUMNS + 3, ROWS + 2, ascii);
    draw_axes(area, scale, partitions->last);
    for (int column = 0; column < COLUMNS; column++) {
        if (n_at(column, partitions->last) < FIRST_N) {
            continue;
        }
        area_text(area, AXIS + 1 + column, row_of(scale, ratios[column].tests), ROLE_PLAIN, "○");
        area_text(area, AXIS + 1 + column, row_of(scale, ratios[column].assignments), ROLE_PLAIN,
                  "●");
    }
    fputs("Algorithm 6's work over Algorithm 5's: below 1, Algorithm 6 does less\n", out);
    canvas_write(&canvas, out);
    canvas_free(&canvas);
    write_key(partitions, ascii, out);
    fputs("At large n the gain fades: both pay the same for each sum, and Algorithm 6 saves\n"
          "only on pushes and pops, which ever fewer of the sums need.\n",
          out);
}
