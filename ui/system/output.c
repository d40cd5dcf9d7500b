#include "ui/system/output.h"

#include <errno.h>
#include <poll.h>
#include <stdarg.h>
#include <unistd.h>

#include "ui/base/memory.h"

typedef struct {
    int descriptor;
    int failure; /* the first errno, or 0 */
    FILE *file;  /* NULL until it is first asked for */
    Sink sink;
} Stream;

static Stream results = {.descriptor = STDOUT_FILENO};
static Stream messages = {.descriptor = STDERR_FILENO};

int output_write_all(int descriptor, const char *bytes, size_t size) {
    while (size > 0) {
        const ssize_t written = write(descriptor, bytes, size);
        if (written >= 0) {
            bytes += written;
            size -= (size_t)written;
        } else if (errno == EAGAIN) {
            /* Other processes share the non-blocking flag, so it is not ours to clear. */
            poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, -1);
        } else if (errno != EINTR) {
            return errno;
        }
    }
    return 0;
}

/* After a failure nothing more is written, so that the output has no hole in it. */
static bool write_to(void *context, const char *bytes, size_t size) {
    Stream *stream = context;
    if (stream->failure == 0) {
        stream->failure = output_write_all(stream->descriptor, bytes, size);
    }
    return stream->failure == 0;
}

static FILE *file_of(Stream *stream) {
    if (!stream->file) {
        stream->sink = (Sink){write_to, .context = stream};
        stream->file = sink_open(&stream->sink);
        if (!stream->file) {
            memory_exhausted();
        }
        const int for_results = isatty(stream->descriptor) ? _IOLBF : _IOFBF;
        setvbuf(stream->file, NULL, stream == &messages ? _IONBF : for_results, BUFSIZ);
    }
    return stream->file;
}

FILE *standard_output(void) {
    return file_of(&results);
}

FILE *standard_error(void) {
    return file_of(&messages);
}

int output_print(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = vfprintf(standard_output(), format, arguments);
    va_end(arguments);
    return length;
}

bool output_has_failed(void) {
    return results.failure != 0;
}

int output_flush(void) {
    fflush(standard_output());
    return results.failure;
}
