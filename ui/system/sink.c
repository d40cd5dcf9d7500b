/* No standard call opens a stream on a function. Linux and WASI have one, and the BSDs another. */
#include "ui/base/sink.h"

#include <sys/types.h>

static bool pass_on(Sink *sink, const char *bytes, size_t size) {
    sink->taken += size;
    return sink->take(sink->context, bytes, size);
}

#if defined(__linux__) || defined(__wasi__)
static ssize_t write_bytes(void *sink, const char *bytes, size_t size) {
    return pass_on(sink, bytes, size) ? (ssize_t)size : 0;
}

static int tell(void *sink, off_t *offset, int whence) {
    const bool only_asks = *offset == 0 && whence == SEEK_CUR;
    *offset = (off_t)((const Sink *)sink)->taken;
    return only_asks ? 0 : -1;
}

FILE *sink_open(Sink *sink) {
    return fopencookie(sink, "w", (cookie_io_functions_t){.write = write_bytes, .seek = tell});
}
#else
static int write_bytes(void *sink, const char *bytes, int size) {
    return pass_on(sink, bytes, (size_t)size) ? size : -1;
}

static fpos_t tell(void *sink, fpos_t offset, int whence) {
    return offset == 0 && whence == SEEK_CUR ? (fpos_t)((const Sink *)sink)->taken : -1;
}

FILE *sink_open(Sink *sink) {
    return funopen(sink, NULL, write_bytes, tell, NULL);
}
#endif
