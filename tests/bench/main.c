/* Usage: run PARTREE. It also runs itself, as `run accel N` and `run copy BYTES KIB`. */
#include <inttypes.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "tests/bench/bench.h"
#include "tree/lister.h"
#include "tree/program.h"

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

enum { MOST_ROUNDS = 21 };

static const Point usual = {80, 24};

typedef struct {
    double ratio;
    double one, other; /* in seconds */
} Pair;

static int by_ratio(const void *one, const void *other) {
    const double difference = ((const Pair *)one)->ratio - ((const Pair *)other)->ratio;
    return (difference > 0) - (difference < 0);
}

static Pair pair_of(double one, double other) {
    if (one < 0 || other < 0) {
        fputs("a command under measurement failed\n", stderr);
        exit(EXIT_FAILURE);
    }
    return (Pair){one / other, one, other};
}

/* Times the two commands in turns, and returns the round with the median ratio. */
static Pair in_turns_into(Destination destination, const char *const *one, const char *const *other,
                          int rounds) {
    Pair pairs[MOST_ROUNDS];
    for (int round = 0; round < rounds; round++) {
        /* The commands take turns to go first, as a run can leave work behind for the system. */
        const double early = round % 2 == 0 ? 0 : process_seconds_into(destination, other);
        const double seconds = process_seconds_into(destination, one);
        pairs[round] =
            pair_of(seconds, round % 2 == 0 ? process_seconds_into(destination, other) : early);
    }
    qsort(pairs, (size_t)rounds, sizeof *pairs, by_ratio);
    return pairs[rounds / 2];
}

static Pair in_turns(const char *const *one, const char *const *other, int rounds) {
    return in_turns_into(INTO_NOTHING, one, other, rounds);
}

/* The ratio must be at least a positive `target`, or at most -`target` if that is negative. A
 * target of 0 sets no bound. */
static void report(const char *what, Pair pair, double target) {
    printf("%-44s %8.2f  %9.3f ms / %7.3f ms", what, pair.ratio, 1000 * pair.one,
           1000 * pair.other);
    if (target != 0) {
        const bool met = target > 0 ? pair.ratio >= target : pair.ratio <= -target;
        printf("  %s %g: %s", target > 0 ? ">=" : "<=", target > 0 ? target : -target,
               met ? "met" : "MISSED");
    }
    putchar('\n');
    fflush(stdout);
}

static bool add_up(void *context, const char *text, size_t size, uint64_t lines) {
    (void)text, (void)lines;
    *(uint64_t *)context += size;
    return true;
}

static void measure_against_best_copy(const char *self, const char *partree, const char *bytes,
                                      Destination destination) {
    static const char *const kibibytes[] = {"64", "256", "1024"};
    const char *best = kibibytes[0];
    for (int i = 1; i < LENGTH(kibibytes); i++) {
        const Pair pair = in_turns_into(destination, WORDS(self, "copy", bytes, kibibytes[i]),
                                        WORDS(self, "copy", bytes, best), 7);
        best = pair.ratio < 1 ? kibibytes[i] : best;
    }
    report(text_of("list 80 / best copy (%s KiB), into a %s", best,
                   destination == INTO_PIPE ? "pipe" : "file")
               .chars,
           in_turns_into(destination, WORDS(partree, "list", "80"),
                         WORDS(self, "copy", bytes, best), MOST_ROUNDS),
           destination == INTO_PIPE ? -1.1 : -1.2);
}

static void measure_list(const char *self, const char *partree) {
    static const char same_bytes[] =
        "test \"$(\"$0\" accel 80 | cksum)\" = \"$(\"$1\" list 80 | cksum)\"";
    if (process_seconds(WORDS("sh", "-c", same_bytes, self, partree)) < 0) {
        fputs("AccelAsc and partree do not print the same bytes\n", stderr);
        exit(EXIT_FAILURE);
    }
    uint64_t bytes = 0;
    Lister *lister = lister_new((ListKind){80, 1, 1, LAST_LISTING_ALGORITHM});
    lister_run(lister, 0, lister_total(lister), add_up, &bytes);
    lister_free(lister);
    const Text size = text_of("%" PRIu64, bytes);
    report("AccelAsc in C / list 80",
           in_turns(WORDS(self, "accel", "80"), WORDS(partree, "list", "80"), 11), 8);
    measure_against_best_copy(self, partree, size.chars, INTO_PIPE);
    measure_against_best_copy(self, partree, size.chars, INTO_FILE);
}

static void measure_rivals(const char *partree) {
    static const char sympy[] =
        "from sympy.utilities.iterables import ordered_partitions\n"
        "import sys\n"
        "write = sys.stdout.write\n"
        "for p in ordered_partitions(60): write(' '.join(map(str, p)) + '\\n')";
    static const char pari[] = "echo 'forpart(v = 60, print(Vec(v)))' | gp -q -f";
    const char *python = process_seconds(WORDS("python3", "-c", "import sympy")) < 0
                             ? "/usr/bin/python3"
                             : "python3";
    if (process_seconds(WORDS(python, "-c", "import sympy")) < 0) {
        puts("SymPy is not installed");
    } else {
        report("SymPy / list 60",
               in_turns(WORDS(python, "-c", sympy), WORDS(partree, "list", "60"), 3), 200);
    }
    if (process_seconds(WORDS("gp", "--version")) < 0) {
        puts("PARI/GP is not installed");
    } else {
        report("PARI/GP / list 60",
               in_turns(WORDS("sh", "-c", pari), WORDS(partree, "list", "60"), 3), 200);
    }
}

static void measure_marking(const char *partree) {
    enum { CLASS = 100, SCHOOL = 1000 };
    static const char *words[2][SCHOOL + 3];
    for (int i = 0; i < 2; i++) {
        words[i][0] = partree;
        words[i][1] = "mark";
        for (int file = 0; file < (i ? CLASS : SCHOOL); file++) {
            words[i][2 + file] = "tests/hand-ins/format-1-walk.txt";
        }
    }
    report("Marking 1,000 files / 100", in_turns(words[0], words[1], 11), -12);
}

/* Times lessons of one long caption, at the size limit and at a tenth of it. It reports the worst
 * ratio among several kinds of text. */
static void measure_lessons(const char *partree) {
    static const char *const lines[] = {
        "Some *words*, 2*3 and $x^2$.", "- item", "| a | b |", "![[<b>`_", "<!-- x",
        "*a **b $c{ \\begin{d} \\("};
    static const char make[] =
        "{ printf '## Slide\\n| a | b |\\n|-|-|\\n'; yes -- \"$0\"; } | head -c $1 > \"$2\"";
    const Text large = text_of("%s-large.md", partree);
    const Text small = text_of("%s-small.md", partree);
    Pair worst = {0};
    for (int i = 0; i < LENGTH(lines); i++) {
        process_seconds(WORDS("sh", "-c", make, lines[i], "1048576", large.chars));
        process_seconds(WORDS("sh", "-c", make, lines[i], "104857", small.chars));
        const Pair pair = in_turns(WORDS(partree, "lesson", large.chars, "--handout"),
                                   WORDS(partree, "lesson", small.chars, "--handout"), 7);
        worst = pair.ratio > worst.ratio ? pair : worst;
    }
    remove(large.chars);
    remove(small.chars);
    report("A lesson of 1 MB / a tenth of it, worst", worst, -12);
}

static void measure_paste(const char *partree) {
    enum { PASTED_BYTES = 4000 };
    static char keys[PASTED_BYTES + sizeof "\033[200~\033[201~q"];
    Pair pairs[MOST_ROUNDS];
    snprintf(keys, sizeof keys, "\033[200~%0*d\033[201~q", PASTED_BYTES, 0);
    for (int round = 0; round < MOST_ROUNDS; round++) {
        const double pasted = viewer_seconds(partree, keys);
        pairs[round] = pair_of(pasted, viewer_seconds(partree, "q"));
    }
    qsort(pairs, MOST_ROUNDS, sizeof *pairs, by_ratio);
    report("30 --unfolded with a paste / without", pairs[MOST_ROUNDS / 2], -2);
}

static void measure_panels(const char *partree) {
    const Text middle = text_of("%" PRIu64, program_predict(program_get(1), COUNT_STEPS, 250) / 2);
    const char *const *many = WORDS(partree, "snapshot", "250", "--each", "move", "--step",
                                    middle.chars, "--count", "1000");
    const char *const *few = WORDS(partree, "snapshot", "250", "--each", "move", "--step",
                                   middle.chars, "--count", "100");
    report("1,000 panels at n = 250 / 100", in_turns(many, few, 5), -12);
}

/* Times the trace table against the same rows in csv. A long run is cut to its middle. */
static Pair trace_table(const char *partree, int n, int algorithm) {
    const uint64_t steps = program_predict(program_get(algorithm), COUNT_STEPS, n);
    const Text from = text_of("%" PRIu64, steps > 100000 ? steps / 2 : 1);
    const Text size = text_of("%d", n);
    const Text a = text_of("%d", algorithm);
    return in_turns(WORDS(partree, "trace", size.chars, "-a", a.chars, "--from", from.chars,
                          "--count", "100000"),
                    WORDS(partree, "trace", size.chars, "-a", a.chars, "--from", from.chars,
                          "--count", "100000", "--format", "csv"),
                    n > 6 ? 3 : MOST_ROUNDS);
}

static Text last_step(int n, int algorithm) {
    return text_of("%" PRIu64, program_predict(program_get(algorithm), COUNT_STEPS, n));
}

static Pair cold_jump(const char *partree, int n, int algorithm) {
    const Text a = text_of("%d", algorithm);
    return in_turns(
        WORDS(partree, "trace", text_of("%d", n).chars, "-a", a.chars, "--from",
              last_step(n, algorithm).chars),
        WORDS(partree, "trace", "6", "-a", a.chars, "--from", last_step(6, algorithm).chars),
        MOST_ROUNDS);
}

/* Times a jump to the middle of an explanation's pairs, against a jump to the run's last step. */
static Pair why_jump(const char *partree, int n, int algorithm) {
    static const char *const topics[] = {"nodes",   "order",   "pushes",
                                         "formula", "formula", "pushes"};
    const Text a = text_of("%d", algorithm);
    const Text size = text_of("%d", n);
    const Text frame =
        text_of("%" PRIu64, program_predict(program_get(algorithm), COUNT_PUSHES, n) / 2);
    return in_turns(
        WORDS(partree, "snapshot", size.chars, "-a", a.chars, "--why", topics[algorithm - 1],
              "--frame", frame.chars),
        WORDS(partree, "trace", size.chars, "-a", a.chars, "--from", last_step(n, algorithm).chars),
        MOST_ROUNDS);
}

static Pair step_back(const char *partree, int n, int algorithm) {
    (void)partree;
    const double large = step_seconds(&mode_walk, n, algorithm, usual, false);
    return pair_of(large, step_seconds(&mode_walk, 6, algorithm, usual, false));
}

static Pair huge_frame(const char *partree, int n, int algorithm) {
    (void)partree;
    const double large = step_seconds(&mode_walk, n, algorithm, (Point){240, 67}, true);
    return pair_of(large, step_seconds(&mode_walk, 6, algorithm, usual, true));
}

static Pair whole_algorithm(const char *partree, int n, int algorithm) {
    (void)partree;
    const double code = step_seconds(&mode_code, n, algorithm, usual, true);
    return pair_of(code, step_seconds(&mode_walk, n, algorithm, usual, true));
}

static void report_worst(const char *what, Pair (*measure)(const char *, int, int),
                         const char *partree, int n, int most) {
    Pair worst = {0};
    int which = 0;
    for (int algorithm = 1; algorithm <= ALGORITHM_COUNT; algorithm++) {
        const Pair pair = measure(partree, n, algorithm);
        if (pair.ratio > worst.ratio) {
            worst = pair;
            which = algorithm;
        }
    }
    report(text_of("%s, n = %d, worst (A%d)", what, n, which).chars, worst, -most);
}

int main(int argc, char **argv) {
    if (argc == 3 && strcmp(argv[1], "accel") == 0) {
        baseline_accel_asc((int)strtol(argv[2], NULL, 10));
        return EXIT_SUCCESS;
    }
    if (argc == 4) {
        baseline_copy(strtoull(argv[2], NULL, 10), 1024 * strtoul(argv[3], NULL, 10));
        return EXIT_SUCCESS;
    }
    if (argc != 2) {
        return EXIT_FAILURE;
    }
    setlocale(LC_CTYPE, "C.UTF-8");
    const double peak = viewer_peak_megabytes(argv[1], "250", "\033[F23456hq");
    printf("%-44s %8.2f MB%25s< 32: %s\n", "Peak memory, n = 250, all six to the end", peak, "",
           peak > 0 && peak < 32 ? "met" : "MISSED");
    measure_paste(argv[1]);
    measure_list(argv[0], argv[1]);
    measure_rivals(argv[1]);
    measure_panels(argv[1]);
    measure_marking(argv[1]);
    measure_lessons(argv[1]);
    report_worst("Cold jump / n = 6", cold_jump, argv[1], 100, 10);
    report_worst("Cold jump / n = 6", cold_jump, argv[1], 250, 150);
    report_worst("Trace table / csv", trace_table, argv[1], 6, 2);
    report_worst("Trace table / csv", trace_table, argv[1], 250, 1);
    report_worst("A pair / cold jump", why_jump, argv[1], 100, 3);
    report_worst("A pair / cold jump", why_jump, argv[1], 250, 3);
    report_worst("Step back / n = 6", step_back, argv[1], 100, 10);
    report_worst("A step in --code / walk", whole_algorithm, argv[1], 6, 3);
    report_worst("A step in --code / walk", whole_algorithm, argv[1], 250, 3);
    report_worst("240x67 / 80x24", huge_frame, argv[1], 250, 10);
    return EXIT_SUCCESS;
}
