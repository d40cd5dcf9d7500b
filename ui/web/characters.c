/* Unicode for the module, from the browser and from the tables that the native program wrote into
 * the page. */
#include <stdlib.h>
#include <string.h>

#include "ui/base/memory.h"
#include "ui/base/unicode.h"
#include "ui/web/engine.h"
#include "ui/web/host.h"

/* The characters from `first` up to the next run's first are all this wide. */
typedef struct {
    uint32_t first;
    int width;
} WidthRun;

static WidthRun *runs;
static int run_count;

static void read_runs(void) {
    int capacity = 0;
    const char *at = tables_of_page().widths;
    while (*at) {
        const uint32_t first = unicode_next(&at);
        const char digit = *at++;
        runs = memory_reserve(runs, &capacity, run_count + 1, sizeof *runs);
        runs[run_count++] = (WidthRun){first, digit - '0'};
    }
}

int unicode_table_width(uint32_t glyph) {
    if (run_count == 0) {
        read_runs();
    }
    int low = 0;
    int high = run_count;
    while (high - low > 1) {
        const int middle = (low + high) / 2;
        if (runs[middle].first <= glyph) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return run_count > 0 ? runs[low].width : 1;
}

char *unicode_folded(const char *text) {
    Buffer mapped;
    FILE *out = buffer_open(&mapped);
    while (*text) {
        /* A character's line in the table starts with that character, and the rest of the line is
         * what it folds to. */
        char line_start[1 + UTF8_BYTES] = "\n";
        char *character = line_start + 1;
        const size_t start_length = 1 + unicode_encode(unicode_next(&text), character);
        const char *line = strstr(tables_of_page().folds, line_start);
        const char *folded = line ? line + start_length : character;
        fwrite(folded, 1, strcspn(folded, "\n"), out);
    }
    buffer_close(&mapped);
    char *normal = browser_normalised(mapped.bytes, "NFKC");
    free(mapped.bytes);
    return normal;
}

char *unicode_decomposed(const char *text) {
    return browser_normalised(text, "NFD");
}

/* The browser puts a replacement character where it cannot decode. */
bool unicode_from_utf16(const unsigned char *bytes, size_t size, bool big_endian, FILE *out) {
    char *text = browser_decoded(bytes, size, big_endian ? "utf-16be" : "utf-16le");
    const char *damage = strstr(text, "\uFFFD");
    const bool is_whole = !damage;
    fwrite(text, 1, is_whole ? strlen(text) : (size_t)(damage - text), out);
    free(text);
    return is_whole;
}

void unicode_write_entity(const char *entity, FILE *out) {
    char *text = browser_entity(entity);
    fputs(text, out);
    free(text);
}
