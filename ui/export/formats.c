#include "ui/export/formats.h"

#include <string.h>
#include <strings.h>

#include "ui/base/unicode.h"

/* The first format is the default. */
static const Format formats[] = {
    {"ascii", {"txt", "ascii"}, true, TREE_MAX_N, export_ascii, NULL},
    {"unicode", {"utf8", "unicode"}, true, TREE_MAX_N, export_unicode, NULL},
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

/* Returns the entry of a NULL-ended list that equals `ending` in either case, or NULL. */
static const char *find_ending(const char *ending, const char *const *list) {
    for (int i = 0; list[i]; i++) {
        if (strcasecmp(ending, list[i]) == 0) {
            return list[i];
        }
    }
    return NULL;
}

/* These endings are refused, unless the table above has them. */
static const char *const made_from_svg[] = {"png", "pdf", "eps", NULL};
static const char *const films[] = {"gif", "cast", "mp4",  "webm", "mov",
                                    "mkv", "avi",  "apng", NULL};
static const char *const common_others[] = {"jpg",  "jpeg", "gif",  "rtf", "doc",
                                            "docx", "odt",  "pptx", NULL};
static const char *const rare_others[] = {
    "webp", "bmp", "tif", "tiff", "avif", "heic", "ico", "ps",   "dvi", "svgz", "emf",
    "wmf",  "ppt", "odp", "key",  "xls",  "xlsx", "ods", "epub", "zip", "gz",   NULL};

/* Refuses an ending such as .png, because no program would open a text file of that name. */
static bool names_another_format(const char *path, bool format_is_named, Text *error) {
    const Text ending = ending_of(path);
    const char *rsvg_format = find_ending(ending.chars, made_from_svg);
    const bool is_film = find_ending(ending.chars, films) != NULL;
    const bool is_always_refused = rsvg_format || find_ending(ending.chars, common_others);
    /* With --format the doubtful endings are allowed, because scripts rely on that. */
    const bool is_doubtful = is_film || find_ending(ending.chars, rare_others);
    const bool is_refused = is_always_refused || (is_doubtful && !format_is_named);
    if (!is_refused) {
        return false;
    }
    const Text stem = text_printable(text_of("%.*s", (int)(strrchr(path, '.') - path), path).chars);
    const char *quote = strpbrk(stem.chars, " ()&;$") ? "'" : "";
    *error = text_of("partree does not write .%s files; ", ending.chars);
    if (rsvg_format) {
        text_add(error, "save an .svg, then: rsvg-convert -f %s -o %s%s.%s%s %s%s.svg%s",
                 rsvg_format, quote, stem.chars, ending.chars, quote, quote, stem.chars, quote);
    } else {
        text_add(error, "%s",
                 is_film ? "a whole run plays as an .html page"
                         : "use .svg or .tex and convert that");
    }
    return true;
}

const Format *format_choose(const Format *named, const char *path, int n, Text *error) {
    const Format *format = named ? named : format_for_file(path);
    if (!format) {
        format = &formats[0];
    }
    if (n > format->largest_n) {
        *error = text_of("%s holds every step of a run, so n must be at most %d, not %d",
                         format->name, format->largest_n, n);
        return NULL;
    }
    const bool is_refused =
        !format_for_file(path) && names_another_format(path, named != NULL, error);
    return is_refused ? NULL : format;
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
    /* In "lecture 3.1" and "./tree", what follows the dot is no ending. */
    const bool has_ending = is_letter(ending.chars[0]) && !strchr(ending.chars, '/');
    if (!format || has_ending || name.length == 0 || name.chars[name.length - 1] == '/') {
        return text_of("%s", typed);
    }
    return text_of("%s.%s", name.chars, format->endings[0]);
}

SnapshotOptions format_options(const Format *format, SnapshotOptions options) {
    options.ascii = format->write == export_ascii;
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
