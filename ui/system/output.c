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
static bool write_to(Stream *stream, const char *bytes, size_t size) {
    if (stream->failure == 0) {
        stream->failure = output_write_all(stream->descriptor, bytes, size);
    }
    return stream->failure == 0;
}

/* No standard call opens a stream on a custom writer. Linux has one way, and the BSDs another. */
#ifdef __linux__
static ssize_t write_for_stdio(void *stream, const char *bytes, size_t size) {
    return write_to(stream, bytes, size) ? (ssize_t)size : 0;
}

static FILE *open_for_stdio(Stream *stream) {
    return fopencookie(stream, "w", (cookie_io_functions_t){.write = write_for_stdio});
}
#else
static int write_for_stdio(void *stream, const char *bytes, int size) {
    return write_to(stream, bytes, (size_t)size) ? size : -1;
}

static FILE *open_for_stdio(Stream *stream) {
    return funopen(stream, NULL, write_for_stdio, NULL, NULL);
}
#endif

static FILE *file_of(Stream *stream) {
    if (!stream->file) {
        stream->file = open_for_stdio(stream);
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
