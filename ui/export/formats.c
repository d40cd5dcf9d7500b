#include "ui/export/formats.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "ui/base/atomic_file.h"
#include "ui/base/memory.h"

static const Format formats[FORMAT_COUNT] = {
    {"ascii", {"txt", "ascii"}, true, export_ascii, NULL},
    {"unicode", {"utf8", "unicode"}, true, export_unicode, NULL},
    {"svg", {"svg", "svg"}, false, export_svg, NULL},
    {"dot", {"dot", "gv"}, false, export_dot, NULL},
    {"tikz", {"tex", "tikz"}, false, export_tikz, export_tikz_accepts},
};

const Format *format_at(int index) {
    return &formats[index];
}

const Format *format_named(const char *name) {
    for (int i = 0; i < FORMAT_COUNT; i++) {
        if (strcasecmp(name, formats[i].name) == 0) {
            return &formats[i];
        }
    }
    return NULL;
}

/* What follows the last dot. A stray blank after it does not make it another ending. */
static Text ending_of(const char *path) {
    const char *dot = strrchr(path, '.');
    return text_trimmed(dot ? dot + 1 : "");
}

const Format *format_for_file(const char *path) {
    const Text ending = ending_of(path);
    for (int i = 0; i < FORMAT_COUNT; i++) {
        if (strcasecmp(ending.chars, formats[i].endings[0]) == 0 ||
            strcasecmp(ending.chars, formats[i].endings[1]) == 0) {
            return &formats[i];
        }
    }
    return NULL;
}

/* A text file under such a name would open in nothing. */
static bool names_another_format(const char *path, Text *error) {
    static const char *const endings[] = {".png",  ".pdf", ".jpg", ".jpeg", ".gif", ".eps",
                                          ".html", ".rtf", ".doc", ".docx", ".odt", ".pptx"};
    for (int i = 0; i < LENGTH(endings); i++) {
        if (strcasecmp(ending_of(path).chars, endings[i] + 1) == 0) {
            *error = text_of("partree does not write %s files; use .svg or .tex and convert that",
                             endings[i]);
            return true;
        }
    }
    return false;
}

static bool write_snapshot(const Snapshot *snapshot, const Format *format, const char *path,
                           Text *error) {
    if (!path) {
        format->write(snapshot, stdout);
        return true;
    }
    Buffer buffer;
    format->write(snapshot, buffer_open(&buffer));
    buffer_close(&buffer);
    const bool written = atomic_file_write(path, buffer.bytes, buffer.size, error);
    free(buffer.bytes);
    return written;
}

ExportResult export_snapshot(const Viewer *viewer, SnapshotOptions options, const Format *format,
                             const char *path, Text *error) {
    Snapshot snapshot;
    options.ascii = format->write == export_ascii;
    ExportResult result = EXPORT_REFUSED;
    if (snapshot_make(&snapshot, viewer, options, error) &&
        !(path && names_another_format(path, error)) &&
        (!format->accepts || format->accepts(&snapshot, error))) {
        result = write_snapshot(&snapshot, format, path, error) ? EXPORT_DONE : EXPORT_FAILED;
    }
    snapshot_free(&snapshot);
    return result;
}
