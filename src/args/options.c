#include "src/args/options.h"

#include "ui/app/keys.h"

static const Option options[OPTION_LIMIT] = {
    [OPT_ALGORITHM] = {"--algorithm", "A", .summary = "the paper's algorithm, by its number",
                       .letter = 'a'},
    [OPT_TREE] = {"--tree", "TREE", .summary = "binary (the default) or ordered, which is Lin's"},
    [OPT_STEP] = {"--step", "K", .summary = "the state after K steps"},
    [OPT_AT] = {"--at", "PARTS", .summary = "the step that emits this composition, as 1+1+2+2"},
    [OPT_VERSUS] = {"--versus", "A", .summary = "beside a second algorithm", &mode_comparison},
    [OPT_CONVERSION] = {"--conversion", "STAGE", .summary = "a stage of the conversion, 1 to 5",
                        &mode_conversion},
    [OPT_NODE] = {"--node", "X,Y", .summary = "the node to follow in it; X,Y@2 is the second such",
                  .needs = WITH(CONVERSION),
                  "--node marks a node in the conversion; add --conversion 1"},
    [OPT_WHY] = {"--why", "TOPIC", .summary = "explain nodes, order, pushes, formula or cost",
                 &mode_why},
    [OPT_FRAME] = {"--frame", "K", .summary = "the K-th frame of that explanation, or last",
                   .needs = WITH(WHY), "--frame is a place in an explanation; add --why TOPIC"},
    [OPT_FORK] = {"--fork", "K", .summary = "Theorem 2.1 at the K-th pushed node",
                  .needs = WITH(WHY), "--fork picks a node in an explanation; add --why pushes"},
    [OPT_QUIZ] = {"--quiz", 0, .summary = "ask what happens next", &mode_quiz},
    [OPT_FOCUS] = {"--focus", 0, .summary = "only the tree, the stack and the composition"},
    [OPT_NO_STACK] = {"--no-stack", 0, .summary = "only the tree, and the sum on the current path"},
    [OPT_UNFOLDED] = {"--unfolded", 0, .summary = "pan the whole tree instead of folding it"},
    [OPT_FORMAT] = {"--format", "F", .summary = "the output's format, as listed above"},
    [OPT_WIDTH] = {"--width", "W", .summary = "fold the tree to W columns"},
    [OPT_OUTLINE] = {"--outline", 0, .summary = "one node a line, for trees too wide for paper"},
    [OPT_BARE] = {"--bare", 0, .summary = "no prose: only the tree, the stack and the sum"},
    [OPT_OUTPUT] = {"--output", "FILE", .summary = "write to FILE; its ending picks the format",
                    .letter = 'o'},
    [OPT_MIN_PART] = {"--min-part", "M", .summary = "no part below M"},
    [OPT_RATIO] = {"--ratio", "T", .summary = "the largest part at least T times the next",
                   .needs = WITH(WHY), "--ratio sets the rule of an explanation; add --why pushes"},
    [OPT_FROM] = {"--from", "K", .summary = "start at the K-th row (default 1)"},
    [OPT_COUNT] = {"--count", "C", .summary = "stop after C rows"},
    [OPT_SHARD] = {"--shard", "I/K", .summary = "only the I-th of K equal pieces"},
    [OPT_EXPLAIN] = {"--explain", 0, .summary = "work it out by the paper's recurrences"},
    [OPT_PLOT] = {"--plot", 0, .summary = "draw Figure 3, up to the largest N (default 1500)"},
    [OPT_HANDOUT] = {"--handout", 0, .summary = "print it as Markdown with ASCII snapshots"},
    [OPT_SOURCE] = {"--source", 0, .summary = "print the built-in lesson, to start your own from"},
    [OPT_SLIDE] = {"--slide", "K", .summary = "start at slide K"},
    [OPT_SEED] = {"--seed", "S", .summary = "which sheet (default 1)"},
    [OPT_ANSWERS] = {"--answers", 0, .summary = "print the key instead"},
    [OPT_ASCII] = {"--ascii", 0, .summary = "draw with ASCII characters only"},
    [OPT_HELP] = {"--help", 0, .summary = "show this help", .letter = 'h'},
    [OPT_VERSION] = {"--version", 0, .summary = "show the version"},
};

const Option *option_get(OptionId id) {
    return &options[id];
}
