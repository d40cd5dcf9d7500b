#include "src/options.h"

static const Option options[OPTION_LIMIT] = {
    [OPT_ALGORITHM] = {"--algorithm", 'a', "A", "the paper's algorithm, by its number"},
    [OPT_TREE] = {"--tree", 0, "TREE", "binary (the default) or ordered, which is Lin's"},
    [OPT_STEP] = {"--step", 0, "K", "the state after K steps"},
    [OPT_AT] = {"--at", 0, "PARTS", "the step that emits this composition, as 1+1+2+2"},
    [OPT_VERSUS] = {"--versus", 0, "A", "beside a second algorithm"},
    [OPT_CONVERSION] = {"--conversion", 0, "STAGE", "a stage of the conversion, 1 to 5"},
    [OPT_NODE] = {"--node", 0, "X,Y", "the node to follow in it; X,Y@2 is the second such"},
    [OPT_QUIZ] = {"--quiz", 0, 0, "ask what happens next"},
    [OPT_FOCUS] = {"--focus", 0, 0, "only the tree, the stack and the composition"},
    [OPT_NO_STACK] = {"--no-stack", 0, 0, "only the tree, and the sum on the current path"},
    [OPT_UNFOLDED] = {"--unfolded", 0, 0, "pan the whole tree instead of folding it"},
    [OPT_FORMAT] = {"--format", 0, "F", "the output's format, as listed above"},
    [OPT_WIDTH] = {"--width", 0, "W", "fold the tree to W columns"},
    [OPT_OUTLINE] = {"--outline", 0, 0, "one node a line, for trees too wide for paper"},
    [OPT_OUTPUT] = {"--output", 'o', "FILE", "write to FILE; its ending picks the format"},
    [OPT_MIN_PART] = {"--min-part", 0, "M", "no part below M"},
    [OPT_RATIO] = {"--ratio", 0, "T", "the largest part at least T times the next"},
    [OPT_FROM] = {"--from", 0, "K", "start at the K-th row (default 1)"},
    [OPT_COUNT] = {"--count", 0, "C", "stop after C rows"},
    [OPT_SHARD] = {"--shard", 0, "I/K", "only the I-th of K equal pieces"},
    [OPT_EXPLAIN] = {"--explain", 0, 0, "work it out by the paper's recurrences"},
    [OPT_PLOT] = {"--plot", 0, 0, "draw Figure 3, up to the largest N (default 1500)"},
    [OPT_HANDOUT] = {"--handout", 0, 0, "print it as Markdown with ASCII snapshots"},
    [OPT_SOURCE] = {"--source", 0, 0, "print the built-in lesson, to start your own from"},
    [OPT_SLIDE] = {"--slide", 0, "K", "start at slide K"},
    [OPT_SEED] = {"--seed", 0, "S", "which sheet (default 1)"},
    [OPT_ANSWERS] = {"--answers", 0, 0, "print the key instead"},
    [OPT_ASCII] = {"--ascii", 0, 0, "draw with ASCII characters only"},
    [OPT_HELP] = {"--help", 'h', 0, "show this help"},
    [OPT_VERSION] = {"--version", 0, 0, "show the version"},
};

const Option *option_get(OptionId id) {
    return &options[id];
}
