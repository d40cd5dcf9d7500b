#include "ui/output.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "ui/memory.h"

static bool finish(Output *output, int cause, Text *error) {
    free(output->target);
    free(output->temporary);
    return cause == 0 || text_fail(error, "cannot write %s: %s", text_printable(output->name).chars,
                                   strerror(cause));
}

static mode_t mode_for_new_file(void) {
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static int open_temporary(Output *output, mode_t mode) {
    static const char pattern[] = ".partree-XXXXXX";
    const char *slash = strrchr(output->target, '/');
    const size_t folder = slash ? (size_t)(slash - output->target) + 1 : 0;
    output->temporary = memory_zeroed(folder + sizeof pattern);
    memcpy(output->temporary, output->target, folder);
    memcpy(output->temporary + folder, pattern, sizeof pattern);
    const int descriptor = mkstemp(output->temporary);
    if (descriptor < 0) {
        return errno;
    }
    /* Some file systems, as on memory sticks, have no modes; the file is good all the same. */
    fchmod(descriptor, mode);
    output->stream = fdopen(descriptor, "w");
    if (!output->stream) {
        const int cause = errno;
        close(descriptor);
        unlink(output->temporary);
        return cause;
    }
    return 0;
}

static int open_stream(Output *output) {
    struct stat old;
    const bool exists = stat(output->name, &old) == 0;
    if (!exists && (errno != ENOENT || !*output->name)) {
        return errno;
    }
    if (exists && !S_ISREG(old.st_mode)) {
        output->stream = fopen(output->name, "w");
        return output->stream ? 0 : errno;
    }
    if (exists && access(output->name, W_OK) != 0) {
        return errno;
    }
    /* Through a symbolic link, the file is replaced and the link stays. */
    output->target = exists ? realpath(output->name, NULL) : strdup(output->name);
    if (!output->target) {
        return errno;
    }
    return open_temporary(output, exists ? old.st_mode & 0777 : mode_for_new_file());
}

bool output_open(Output *output, const char *name, Text *error) {
    *output = (Output){.name = name};
    const int cause = open_stream(output);
    return cause == 0 || finish(output, cause, error);
}

bool output_close(Output *output, Text *error) {
    int cause = 0;
    if (fflush(output->stream) != 0 || ferror(output->stream)) {
        cause = errno ? errno : EIO;
    } else if (output->target && fsync(fileno(output->stream)) != 0 && errno != EINVAL) {
        cause = errno;
    }
    if (fclose(output->stream) != 0 && cause == 0) {
        cause = errno;
    }
    if (output->target && cause == 0 && rename(output->temporary, output->target) != 0) {
        cause = errno;
    }
    if (output->target && cause != 0) {
        unlink(output->temporary);
    }
    return finish(output, cause == EPIPE ? 0 : cause, error);
}
