/* The formats of a snapshot. */
#ifndef UI_EXPORT_FORMATS_H
#define UI_EXPORT_FORMATS_H

#include "ui/base/memory.h"
#include "ui/export/snapshot.h"

enum { HTML_MAX_N = 10 };

typedef struct {
    const char *name;
    const char *endings[2]; /* of a file's name: the usual one, and another or the same */
    bool is_text;           /* plain text, which an --outline or a worksheet can also be */
    int largest_n;
    void (*write)(const Snapshot *snapshot, FILE *out);
    bool (*accepts)(const Snapshot *snapshot, Text *error); /* NULL if it takes any */
} Format;

/* Lists the formats' names for a message, as in "ascii, unicode or svg". */
Text format_names(void);

/* Both return NULL for what they do not know. */
const Format *format_named(const char *name);
const Format *format_for_file(const char *path);

/* Whether the path's extension is neither refused nor that of a picture or a page. */
bool format_suits_text(const char *path);

/*
 * Returns `named`, or else the format that the path's extension picks, or else the default. Returns
 * NULL, with the reason, if n is too large for it, or none is named and the extension is refused.
 */
const Format *format_choose(const Format *named, const char *path, int n, Text *error);

/* Returns the file's name with the next format's extension. */
Text format_next_name(const char *typed);

/* A name with no extension gets that of `model`, another name. */
Text format_name_like(const char *typed, const char *model);

/* Returns the options with `ascii` and `is_text` set to suit the format. */
SnapshotOptions format_options(const Format *format, SnapshotOptions options);

/* Returns false, with nothing written, if the snapshot cannot be made in this format and width. */
bool export_snapshot(const Viewer *viewer, SnapshotOptions options, const Format *format, FILE *out,
                     Text *error);

void export_text(const Snapshot *snapshot, FILE *out);
void export_svg(const Snapshot *snapshot, FILE *out);
void export_dot(const Snapshot *snapshot, FILE *out);
void export_tikz(const Snapshot *snapshot, FILE *out);
void export_html(const Snapshot *snapshot, FILE *out);
bool export_html_accepts(const Snapshot *snapshot, Text *error);
bool export_tikz_accepts(const Snapshot *snapshot, Text *error);

/* The parts of a text snapshot. A picture is the tree, with the stack and the sum. */
void export_picture(const Snapshot *snapshot, const Panel *panel, FILE *out);
void export_legend(const Legend *legend, int width, bool ascii, FILE *out);

/* Writes only the figure, in ASCII. */
void export_figure(const Figure *figure, FILE *out);

#endif
