#include <errno.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "src/cmd/commands.h"
#include "tree/label.h"
#include "tree/lister.h"
#include "ui/base/geometry.h"
#include "ui/base/memory.h"
#include "ui/system/clock.h"
#include "ui/system/output.h"
#include "ui/words/parse.h"

static const double progress_interval = 0.25;

/* A pipe holds this much on Linux and macOS. A write of even a byte more must wait for the reader,
 * and writer and reader then take turns instead of working at once, which doubles the time. */
enum { PIPE_BYTES = 64 * 1024 };

_Static_assert(PIPE_BUF >= LISTER_LONGEST_LINE, "a shard's write must have room for a line");

typedef struct {
    uint64_t skip, count;
    bool is_shard;
} Selection;

typedef struct {
    uint64_t total;
    int failure; /* an errno */
    bool with_progress;
    int progress_width;
    double started, last_progress;
} Writer;

static void show_progress(Writer *writer, uint64_t lines) {
    const double now = clock_seconds();
    if (now - writer->last_progress < progress_interval) {
        return;
    }
    const double done = (double)lines / (double)writer->total;
    const Text text =
        text_of("%" PRIu64 " of %" PRIu64 " lines, %.0f%%, about %.0f s to go", lines,
                writer->total, 100 * done, (now - writer->started) * (1 - done) / done);
    writer->last_progress = now;
    writer->progress_width = larger(writer->progress_width, (int)text.length);
    fprintf(standard_error(), "\r%-*s", writer->progress_width, text.chars);
}

/* The lines go straight to the descriptor, because stdio would copy every byte once more. */
static bool write_lines(void *context, const char *text, size_t size, uint64_t lines) {
    Writer *writer = context;
    writer->failure = output_write_all(STDOUT_FILENO, text, size);
    if (writer->failure != 0) {
        return false;
    }
    if (writer->with_progress) {
        show_progress(writer, lines);
    }
    return true;
}

static bool read_shard(const char *typed, Selection *selection, Text *error) {
    const char *slash = strchr(typed, '/');
    uint64_t index = 0;
    uint64_t shards = 0;
    if (!slash) {
        return text_fail(error, "--shard is '%s'; give I/K, such as 2/8",
                         text_printable(typed).chars);
    }
    if (!parse_number(slash + 1, "the K of --shard I/K", 1, UINT64_MAX, &shards, error) ||
        !parse_number(text_of("%.*s", (int)(slash - typed), typed).chars, "the I of --shard I/K", 1,
                      shards, &index, error)) {
        return false;
    }
    /* The lines that are left over go to the first shards, one to each. */
    const uint64_t size = selection->count / shards;
    const uint64_t left_over = selection->count % shards;
    const uint64_t shards_before = index - 1;
    const uint64_t longer_before = shards_before < left_over ? shards_before : left_over;
    selection->skip += shards_before * size + longer_before;
    selection->count = index <= left_over ? size + 1 : size;
    return true;
}

static bool read_selection(const Arguments *arguments, uint64_t total, Selection *selection,
                           Text *error) {
    uint64_t from = 1;
    uint64_t count = UINT64_MAX;
    if (!arguments_number(arguments, OPT_FROM, 1, total > 0 ? total : 1, &from, error) ||
        !arguments_number(arguments, OPT_COUNT, 0, UINT64_MAX, &count, error)) {
        return false;
    }
    const uint64_t rest = total - (from - 1);
    *selection =
        (Selection){from - 1, count < rest ? count : rest, arguments_has(arguments, OPT_SHARD)};
    return !selection->is_shard || read_shard(arguments->values[OPT_SHARD], selection, error);
}

/* Several shards may write to one output. A write to a file lands whole, but a write to a pipe is
 * sure to land whole only up to PIPE_BUF bytes. Some shells make their pipes of sockets. */
static size_t largest_write(const struct stat *output, bool is_shard) {
    if (S_ISFIFO(output->st_mode) || S_ISSOCK(output->st_mode)) {
        return is_shard ? PIPE_BUF : PIPE_BYTES;
    }
    return LISTER_BATCH;
}

static Status write_selection(Lister *lister, Selection selection, Text *error) {
    struct stat output = {0};
    fstat(STDOUT_FILENO, &output);
    lister_limit_batches(lister, largest_write(&output, selection.is_shard));
    Writer writer = {.total = selection.count,
                     .with_progress = isatty(STDERR_FILENO) && S_ISREG(output.st_mode)};
    writer.started = writer.last_progress = clock_seconds();
    const bool done = lister_run(lister, selection.skip, selection.count, write_lines, &writer);
    if (writer.progress_width > 0) {
        fprintf(standard_error(), "\r%*s\r", writer.progress_width, "");
    }
    if (done || writer.failure == EPIPE) {
        return STATUS_OK;
    }
    *error = text_of("cannot write to standard output: %s", strerror(writer.failure));
    return STATUS_FAILED;
}

Status cmd_list(const Arguments *arguments, Text *error) {
    ListKind kind = {.min_part = 1, .ratio = 1, .algorithm = LAST_LISTING_ALGORITHM};
    if (!arguments_n(arguments, 0, TREE_MAX_N, &kind.n, error) ||
        !arguments_int(arguments, OPT_ALGORITHM, FIRST_LISTING_ALGORITHM, LAST_LISTING_ALGORITHM,
                       &kind.algorithm, error) ||
        !arguments_restrictions(arguments, &kind.min_part, &kind.ratio, error)) {
        return STATUS_WRONG_CALL;
    }
    Lister *lister = lister_new(kind);
    if (!lister) {
        memory_exhausted();
    }
    Selection selection;
    const Status status = read_selection(arguments, lister_total(lister), &selection, error)
                              ? write_selection(lister, selection, error)
                              : STATUS_WRONG_CALL;
    lister_free(lister);
    return status;
}
