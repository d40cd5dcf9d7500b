/* Unicode's tables in the module: those that the native program wrote into the page. */
#include <stdlib.h>
#include <string.h>

#include "ui/base/memory.h"
#include "ui/base/unicode.h"
#include "ui/web/engine.h"
#include "ui/web/host.h"

typedef struct {
    uint32_t first;
    int width;
} WidthRun;

int unicode_table_width(uint32_t glyph) {
    static WidthRun *stretches;
    static int count;
    int capacity = 0;
    for (const char *at = count == 0 ? embedded()->widths : ""; *at; at++) {
        stretches = memory_reserve(stretches, &capacity, count + 1, sizeof *stretches);
        stretches[count].first = unicode_next(&at);
        stretches[count++].width = *at - '0';
    }
    int low = 0;
    for (int high = count; high - low > 1;) {
        const int middle = (low + high) / 2;
        *(stretches[middle].first <= glyph ? &low : &high) = middle;
    }
    return count > 0 ? stretches[low].width : 1;
}

char *unicode_folded(const char *text) {
    Buffer mapped;
    FILE *out = buffer_open(&mapped);
    while (*text) {
        char entry[1 + UTF8_BYTES] = "\n";
        const size_t length = 1 + unicode_encode(unicode_next(&text), entry + 1);
        const char *found = strstr(embedded()->folds, entry);
        const char *folded = found ? found + length : entry + 1;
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
