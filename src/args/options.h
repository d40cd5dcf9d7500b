/* The one table of options, behind parsing, --help and the checks on the manual. */
#ifndef SRC_ARGS_OPTIONS_H
#define SRC_ARGS_OPTIONS_H

#include "ui/state/mode.h"

typedef enum {
    OPT_ALGORITHM,
    OPT_TREE,
    OPT_STEP,
    OPT_AT,
    OPT_VERSUS,
    OPT_CONVERSION,
    OPT_NODE,
    OPT_WHY,
    OPT_FRAME,
    OPT_FORK,
    OPT_SUM,
    OPT_CODE,
    OPT_QUIZ,
    OPT_TEXT,
    OPT_FOCUS,
    OPT_NO_STACK,
    OPT_UNFOLDED,
    OPT_FORMAT,
    OPT_WIDTH,
    OPT_OUTLINE,
    OPT_BARE,
    OPT_EACH,
    OPT_OUTPUT,
    OPT_MIN_PART,
    OPT_RATIO,
    OPT_FROM,
    OPT_COUNT,
    OPT_SHARD,
    OPT_EXPLAIN,
    OPT_PLOT,
    OPT_HANDOUT,
    OPT_SOURCE,
    OPT_SLIDE,
    OPT_TASK,
    OPT_STUDENT,
    OPT_TITLE,
    OPT_SEED,
    OPT_COPIES,
    OPT_ANSWERS,
    OPT_ASCII,
    OPT_WEB,
    OPT_HELP,
    OPT_VERSION,
    OPTION_LIMIT,
} OptionId;

typedef uint64_t OptionSet;
#define WITH(option) ((OptionSet)1 << OPT_##option)

static inline OptionSet option_set_of(OptionId id) {
    return (OptionSet)1 << id;
}

static inline bool option_is_in(OptionSet set, OptionId id) {
    return (set & option_set_of(id)) != 0;
}

typedef struct {
    const char *name;
    const char *value; /* the value's name in the help; NULL for a switch */
    const char *summary;
    const Mode *mode;  /* the mode that the option chooses, or NULL */
    OptionSet needs;   /* in a position, the option needs one of these beside it */
    const char *alone; /* the error when none of `needs` is given */
    char letter;       /* the short form, as in -a, or 0 */
} Option;

const Option *option_get(OptionId id);

#endif
