#include "ui/tasks/name.h"

#include <stdlib.h>
#include <string.h>

#include "ui/base/random.h"
#include "ui/base/text.h"
#include "ui/base/unicode.h"

static void drop_blanks(char *text) {
    char *to = text;
    for (const char *from = text; *from; from++) {
        if (*from != ' ') {
            *to++ = *from;
        }
    }
    *to = '\0';
}

uint64_t name_seed(const char *name) {
    char *folded = unicode_folded(name);
    drop_blanks(folded);
    const uint64_t seed = random_seed_of(folded);
    free(folded);
    return seed;
}

bool name_is_same(const char *one, const char *other) {
    return strcmp(one, other) == 0 || name_seed(one) == name_seed(other);
}

Text name_as_plain_number(const char *name) {
    enum { FEWEST_DIGITS = 4, MOST_OTHERS = 2 }; /* a number may have a prefix, as s1234567 does */
    char *folded = unicode_folded(name);
    drop_blanks(folded);
    int digits = 0;
    for (const char *at = folded; *at; at++) {
        digits += is_digit(*at) ? 1 : 0;
    }
    const bool is_a_number = digits >= FEWEST_DIGITS && (int)strlen(folded) - digits <= MOST_OTHERS;
    const Text plain =
        is_a_number && strlen(folded) != strlen(name) ? text_of("%s", folded) : (Text){0};
    free(folded);
    return plain;
}

uint64_t name_seed_under_title(const char *name, const char *title) {
    if (!*title) {
        return name_seed(name);
    }
    return random_seed_of(text_of("%" PRIx64 " %" PRIx64, name_seed(title), name_seed(name)).chars);
}

static bool is_punctuation(uint32_t glyph) {
    if (glyph < 0x80) {
        return !is_letter((char)glyph) && !is_digit((char)glyph);
    }
    const bool is_apostrophe_letter = glyph >= U'ʹ' && glyph <= U'ʿ';
    return is_apostrophe_letter || (glyph >= U'‐' && glyph <= U'‧');
}

/* Reduces a name to small letters and digits with no accents, and a blank wherever words part. */
static Text bare_letters(const char *name) {
    enum { LAST_LATIN_LETTER = 0x17F };
    char *folded = unicode_folded(name);
    char *decomposed = unicode_decomposed(folded);
    Text bare = {0};
    uint32_t last = 0;
    for (const char *at = decomposed; *at;) {
        char bytes[UTF8_BYTES];
        const uint32_t glyph = unicode_next(&at);
        const bool spells_an_umlaut = glyph == 'e' && (last == 'a' || last == 'o' || last == 'u');
        if (unicode_is_accent(glyph)) {
            continue;
        }
        last = glyph;
        unicode_encode(glyph, bytes);
        if (glyph == ' ' || glyph == ',' || unicode_is_dash(glyph)) {
            text_add(&bare, " ");
        } else if (glyph >= 0x80 && glyph <= LAST_LATIN_LETTER) {
            text_add(&bare, "%s", unicode_ascii(glyph));
        } else if (!is_punctuation(glyph) && !spells_an_umlaut) {
            text_add(&bare, "%s", bytes);
        }
    }
    free(decomposed);
    free(folded);
    return bare;
}

uint64_t name_likeness(const char *name, Likeness likeness) {
    Text bare = bare_letters(name);
    if (likeness == LIKE_IN_LETTERS) {
        drop_blanks(bare.chars);
        return random_seed_of(bare.chars);
    }
    /*
     * Adding up the words' hashes makes their order irrelevant. Each hash is mixed first, or "A1
     * B2" and "A2 B1" could give the same total.
     */
    uint64_t sum = 0;
    const char *word = bare.chars + strspn(bare.chars, " ");
    while (*word) {
        const size_t length = strcspn(word, " ");
        Random mixer = {random_hash(word, length)};
        sum += random_below(&mixer, UINT64_MAX);
        word += length;
        word += strspn(word, " ");
    }
    return sum;
}
