#include "ui/export/formats.h"

#include <string.h>
#include <strings.h>

#include "ui/base/unicode.h"

/* The first format is the default. */
static const Format formats[] = {
    {"ascii", {"txt", "ascii"}, true, TREE_MAX_N, export_text, NULL},
    {"unicode", {"utf8", "unicode"}, true, TREE_MAX_N, export_text, NULL},
    {"svg", {"svg", "svg"}, false, TREE_MAX_N, export_svg, NULL},
    {"dot", {"dot", "gv"}, false, TREE_MAX_N, export_dot, NULL},
    {"tikz", {"tex", "tikz"}, false, TREE_MAX_N, export_tikz, export_tikz_accepts},
    {"html", {"html", "htm"}, false, HTML_MAX_N, export_html, export_html_accepts},
};

Text format_names(void) {
    Text names = {0};
    for (int i = 0; i < LENGTH(formats); i++) {
        text_add_choice(&names, formats[i].name, i, LENGTH(formats));
    }
    return names;
}

const Format *format_named(const char *name) {
    for (int i = 0; i < LENGTH(formats); i++) {
        if (strcasecmp(name, formats[i].name) == 0) {
            return &formats[i];
        }
    }
    return NULL;
}

/* Returns what follows the last dot, without any stray blank around it. */
static Text ending_of(const char *path) {
    const char *dot = strrchr(path, '.');
    return text_trimmed(dot ? dot + 1 : "");
}

const Format *format_for_file(const char *path) {
    const Text ending = ending_of(path);
    for (int i = 0; i < LENGTH(formats); i++) {
        if (strcasecmp(ending.chars, formats[i].endings[0]) == 0 ||
            strcasecmp(ending.chars, formats[i].endings[1]) == 0) {
            return &formats[i];
        }
    }
    return NULL;
}

typedef struct {
    const char *instead;     /* NULL where rsvg-convert makes such a file from an SVG */
    const char *endings[32]; /* ended by NULL */
} Refusal;

/* No program would open a file of text that had one of these extensions. */
static const Refusal refusals[] = {
    {NULL, {"png", "pdf", "eps"}},
    {"a small tree's whole run plays as an .html page",
     {"gif", "cast", "mp4", "webm", "mov", "mkv", "avi", "apng"}},
    {"use .svg or .tex and convert that",
     {"jpg", "jpeg", "webp", "bmp",  "tif", "tiff", "avif", "heic", "ico", "ps",
      "dvi", "svgz", "emf",  "wmf",  "rtf", "doc",  "docx", "odt",  "ppt", "pptx",
      "odp", "key",  "xls",  "xlsx", "ods", "epub", "zip",  "gz"}},
};

static Text rsvg_advice(const char *path, const char *rsvg_format) {
    const Text stem = text_printable(text_of("%.*s", (int)(strrchr(path, '.') - path), path).chars);
    const char *quote = strpbrk(stem.chars, " ()&;$") ? "'" : "";
    return text_of("save an .svg, then: rsvg-convert -f %s -o %s%s.%s%s %s%s.svg%s", rsvg_format,
                   quote, stem.chars, ending_of(path).chars, quote, quote, stem.chars, quote);
}

/* Returns whether the path's extension is refused, and if so says what to do instead. */
static bool is_refused(const char *path, Text *error) {
    const Text ending = ending_of(path);
    for (const Refusal *refusal = refusals; refusal < refusals + LENGTH(refusals); refusal++) {
        for (const char *const *listed = refusal->endings; *listed; listed++) {
            if (strcasecmp(ending.chars, *listed) == 0) {
                *error =
                    text_of("partree does not write .%s files; %s", ending.chars,
                            refusal->instead ? refusal->instead : rsvg_advice(path, *listed).chars);
                return true;
            }
        }
    }
    return false;
}

bool format_suits_text(const char *path) {
    const Format *format = format_for_file(path);
    Text ignored;
    return format ? format->is_text : !is_refused(path, &ignored);
}

const Format *format_choose(const Format *named, const char *path, int n, Text *error) {
    const Format *format = named ? named : format_for_file(path);
    if (!format) {
        return is_refused(path, error) ? NULL : &formats[0];
    }
    if (n > format->largest_n) {
        *error = text_of("%s holds every step of a run, so n must be at most %d, not %d",
                         format->name, format->largest_n, n);
        return NULL;
    }
    return format;
}

Text format_next_name(const char *typed) {
    const Text name = text_unquoted(typed);
    const Format *format = format_for_file(name.chars);
    if (!format) {
        return text_of("%s.%s", name.chars, formats[0].endings[0]);
    }
    const int stem_length = (int)(strrchr(name.chars, '.') - name.chars);
    const int next = ((int)(format - formats) + 1) % LENGTH(formats);
    return text_of("%.*s.%s", stem_length, name.chars, formats[next].endings[0]);
}

Text format_name_like(const char *typed, const char *model) {
    const Text name = text_unquoted(typed);
    const Text ending = ending_of(name.chars);
    const Format *format = format_for_file(model);
    /* In "lecture 3.1" and "./tree", what follows the dot is no extension. */
    const bool has_ending = is_letter(ending.chars[0]) && !strchr(ending.chars, '/');
    if (!format || has_ending || name.length == 0 || name.chars[name.length - 1] == '/') {
        return text_of("%s", typed);
    }
    return text_of("%s.%s", name.chars, format->endings[0]);
}

SnapshotOptions format_options(const Format *format, SnapshotOptions options) {
    options.ascii = format == format_named("ascii");
    options.is_text = format->is_text;
    return options;
}

bool export_snapshot(const Viewer *viewer, SnapshotOptions options, const Format *format, FILE *out,
                     Text *error) {
    Snapshot snapshot;
    const bool made = snapshot_make(&snapshot, viewer, format_options(format, options), error) &&
                      (!format->accepts || format->accepts(&snapshot, error));
    if (made) {
        format->write(&snapshot, out);
    }
    snapshot_free(&snapshot);
    return made;
}
