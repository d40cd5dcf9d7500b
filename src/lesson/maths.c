#include "src/lesson/maths.h"

#include <string.h>

#include "ui/base/geometry.h"
#include "ui/base/unicode.h"

enum { DEEPEST_GROUP = 16 };

/* What an atom is to its neighbours. The ends of a row count as a RELATION, as nothing binds across
 * either. A BLANK is never a neighbour. */
typedef enum {
    RELATION,
    SIGN,
    OPENING,
    CLOSING,
    OPERATOR,
    NAME,
    OPERAND,
    FACTORIAL,
    SCRIPT,
    FRACTION,
    ROOT,
    GROUP,
    BLANK
} Kind;

/* clang-format off */
static const struct {
    Kind kind;
    const char *spellings; /* entries of the form command=text, where ~ stands for a blank */
} symbols[] = {
    {RELATION, " le=~≤~ leq=~≤~ leqslant=~≤~ ge=~≥~ geq=~≥~ geqslant=~≥~ ne=~≠~ neq=~≠~ lt=~<~ gt=~>~"
        " approx=~≈~ sim=~∼~ equiv=~≡~ in=~∈~ notin=~∉~ subset=~⊂~ subseteq=~⊆~ supset=~⊃~"
        " supseteq=~⊇~ vdash=~⊢~ mid=~∣~ nmid=~∤~ to=~→~ rightarrow=~→~ gets=~←~ leftarrow=~←~"
        " mapsto=~↦~ leftrightarrow=~↔~ Rightarrow=~⇒~ implies=~⇒~ Leftarrow=~⇐~ iff=~⇔~"
        " Leftrightarrow=~⇔~ land=~∧~ wedge=~∧~ lor=~∨~ vee=~∨~ prec=~≺~ colon=:~ "},
    {SIGN, " pm=± "},
    {OPENING, " lfloor=⌊ lceil=⌈ langle=⟨ {={ lbrace={ "},
    {CLOSING, " rfloor=⌋ rceil=⌉ rangle=⟩ }=} rbrace=} "},
    {OPERATOR, " cdot=· times=× div=÷ ast=* bmod=~mod~ mod=~mod~ cup=~∪~ cap=~∩~ setminus=~∖~ circ=∘"
        " oplus=~⊕~ neg=¬ lnot=¬ forall=∀ exists=∃ sum=∑ prod=∏ bigcup=⋃ bigcap=⋂ "},
    {NAME, " log=log lg=lg ln=ln exp=exp max=max min=min gcd=gcd lim=lim deg=deg sin=sin cos=cos "},
    {OPERAND, " dots=… ldots=… cdots=… infty=∞ emptyset=∅ varnothing=∅ ell=ℓ alpha=α beta=β gamma=γ"
        " delta=δ epsilon=ϵ varepsilon=ε theta=θ lambda=λ mu=μ nu=ν pi=π rho=ρ sigma=σ tau=τ phi=ϕ"
        " varphi=φ chi=χ psi=ψ omega=ω Gamma=Γ Delta=Δ Theta=Θ Lambda=Λ Pi=Π Sigma=Σ Phi=Φ Omega=Ω"
        " mathbb{N}=ℕ mathbb{Z}=ℤ mathbb{Q}=ℚ mathbb{R}=ℝ lvert=| rvert=| |=‖"
        " %=% &=& #=# "},
    {BLANK, " quad=~ qquad=~ ,=~ ;=~ :=~ != left= right= big= Big= bigl= bigr= displaystyle= limits= "},
};
/* clang-format on */

typedef struct {
    Kind kind;
    bool bare;      /* a script with no brackets */
    bool is_raised; /* a script in raised characters, whose ^ is not to be shown */
    bool is_binomial;
    Text text;
} Atom;

typedef struct {
    const char *start, *at;
    Alphabet alphabet;
    int depth;
    bool has_rows;   /* the formula is an environment such as aligned */
    bool is_aligned; /* the current row has had its & */
    Text trouble;
} TexReader;

static Atom give_up(TexReader *reader, const char *cause) {
    if (reader->trouble.length == 0) {
        reader->trouble = text_of("%s", cause);
    }
    reader->at = "";
    return (Atom){.kind = BLANK};
}

static void add(Text *text, const char *more) {
    const bool after_blank = text->length == 0 || strchr(" \n", text->chars[text->length - 1]);
    if (after_blank && *more == ' ') {
        more++;
    }
    text_add(text, "%s", more);
}

/* Whether the text starts with a bracket that closes at the very end. */
static bool is_bracketed(const Text *text) {
    if (text->chars[0] != '(') {
        return false;
    }
    int depth = 0;
    for (size_t i = 0; i < text->length; i++) {
        if (text->chars[i] == '(') {
            depth++;
        } else if (text->chars[i] == ')') {
            depth--;
        }
        if (depth == 0) {
            return i + 1 == text->length;
        }
    }
    return false;
}

/* Whether two such atoms make a product when they are written side by side. */
static bool is_factor(Kind kind) {
    return kind == NAME || kind == OPERAND || kind == FRACTION || kind == ROOT || kind == GROUP;
}

static bool is_factor_or_suffix(Kind kind) {
    return is_factor(kind) || kind == FACTORIAL || kind == SCRIPT;
}

/* Whether a neighbour would seem to take only a part of the atom, as in 1/2x or √2x. */
static bool needs_brackets(Kind left, Kind kind, Kind right) {
    if (kind == FRACTION) {
        const bool free_on_the_left = left == RELATION || left == SIGN || left == OPENING;
        const bool free_on_the_right = right == RELATION || right == SIGN || right == CLOSING;
        return !free_on_the_left || !free_on_the_right;
    }
    return kind == ROOT && (right == OPENING || is_factor_or_suffix(right));
}

/* Whether the script is to be shown as ² or ³. That needs Unicode, since ASCII spells 2³3 as 2^33.
 * Nor is it done on ∑ or after its lower limit, where the digit would read as a power. */
static bool has_raised_digit(const TexReader *reader, const Atom *before, const Atom *script) {
    const bool is_digit_alone =
        strcmp(script->text.chars, "^2") == 0 || strcmp(script->text.chars, "^3") == 0;
    return is_digit_alone && reader->alphabet == ALPHABET_UNICODE && before->kind != OPERATOR &&
           (before->kind != SCRIPT || before->bare);
}

/* The atom's text, with whatever keeps it apart from what stands on its left and right. */
static Text between(TexReader *reader, Kind left, const Atom *atom, Kind right, bool spaced) {
    const char *text = atom->text.chars;
    const bool runs_on = !spaced && is_factor(right);
    const bool raised = atom->kind == SCRIPT && *text == '^';
    if (needs_brackets(left, atom->kind, right)) {
        return text_of("(%s)", text);
    }
    if (atom->kind == GROUP && (left != RELATION || right != RELATION)) {
        give_up(reader, "a group in braces");
    }
    if (raised && right == FACTORIAL) {
        give_up(reader, "! after an exponent");
    }
    if (atom->is_raised) {
        return text_of("%s", text + 1);
    }
    const bool name_runs_on = atom->kind == NAME && runs_on && right != FRACTION;
    /* A blank ends a bare script. Brackets would make x^{k}G look like x^{(k)}G. */
    const bool script_runs_on = atom->bare && (runs_on || (raised && !spaced && right == OPENING));
    const bool name_is_run_into = atom->kind == NAME && is_factor_or_suffix(left);
    return text_of("%s%s%s", name_is_run_into ? " " : "", text,
                   name_runs_on || script_runs_on ? " " : "");
}

static Atom read_atom(TexReader *reader);

static bool is_at_choose(const TexReader *reader) {
    return text_starts_with(reader->at, "\\choose") && !is_letter(reader->at[strlen("\\choose")]);
}

/* Returns the next atom that is no blank. At the end of the row, that atom has no text. */
static Atom read_past_blanks(TexReader *reader, bool *spaced) {
    *spaced = false;
    while (*reader->at && *reader->at != '}' && !is_at_choose(reader)) {
        const Atom atom = read_atom(reader);
        if (atom.kind != BLANK) {
            return atom;
        }
        *spaced = *spaced || atom.text.length > 0;
    }
    return (Atom){.kind = RELATION};
}

static void refuse_pair(TexReader *reader, const Atom *atom, const Atom *next) {
    const char *after_digits = next->text.chars + strspn(next->text.chars, "0123456789/");
    if (is_digit(*atom->text.chars) && next->kind == FRACTION && !*after_digits) {
        give_up(reader, "a number before a fraction");
    }
    if (atom->kind == SCRIPT && next->kind == SCRIPT && *atom->text.chars == *next->text.chars) {
        give_up(reader, "a double script");
    }
}

/* Returns how many brackets are open after the atom. Any opening bracket matches any closing one,
 * as in [0,1). */
static int count_brackets(TexReader *reader, int open, const Atom *atom) {
    if (atom->kind == CLOSING && open == 0) {
        give_up(reader, "a bracket with no partner");
    }
    if (atom->kind == OPENING) {
        return open + 1;
    }
    return atom->kind == CLOSING ? open - 1 : open;
}

/* A row of one atom is that atom. */
static Atom read_row(TexReader *reader) {
    Atom row = {.kind = GROUP};
    Atom before = {.kind = RELATION};
    Kind left = RELATION;
    bool spaced = false;
    int open = 0;
    for (Atom atom = read_past_blanks(reader, &spaced); atom.text.length > 0;) {
        const Atom next = read_past_blanks(reader, &spaced);
        refuse_pair(reader, &atom, &next);
        if (atom.is_binomial && *before.text.chars == '(' && *next.text.chars == ')') {
            give_up(reader, "\\binom in a second pair of brackets, which may mean multichoose,");
        }
        open = count_brackets(reader, open, &atom);
        if (row.text.length == 0 && next.text.length == 0 && atom.kind != SCRIPT && open == 0) {
            return atom;
        }
        if (atom.kind == SCRIPT && has_raised_digit(reader, &before, &atom)) {
            add(&row.text, atom.text.chars[1] == '2' ? "²" : "³");
        } else {
            add(&row.text, between(reader, left, &atom, next.kind, spaced).chars);
        }
        if (spaced && *next.text.chars != '\n') {
            add(&row.text, " ");
        }
        /* In a/-b the sign belongs to b, so the left neighbour of b is still the /. */
        const bool is_unary_sign = atom.kind == SIGN && (left == OPERATOR || left == NAME);
        if (!is_unary_sign) {
            left = atom.kind;
        }
        before = atom;
        atom = next;
    }
    row.text = text_trimmed(row.text.chars);
    if (open > 0) {
        return give_up(reader, "a bracket with no partner");
    }
    if (row.text.length == 0) {
        return give_up(reader, "an empty group");
    }
    if (is_bracketed(&row.text) || !row.text.chars[strspn(row.text.chars, "0123456789")]) {
        row.kind = OPERAND;
    }
    return row;
}

static Atom binomial_of(TexReader *reader, Text above, Text below) {
    if (strpbrk(above.chars, ",\n") || strpbrk(below.chars, ",\n")) {
        return give_up(reader, "a comma or a second row in \\binom");
    }
    return (Atom){OPERAND, .is_binomial = true,
                  .text = text_of("C(%s, %s)", above.chars, below.chars)};
}

/* Reads one row, or two rows with \choose between them. */
static Atom read_group(TexReader *reader) {
    const Atom row = read_row(reader);
    if (!is_at_choose(reader)) {
        return row;
    }
    reader->at += strlen("\\choose");
    const Atom below = read_row(reader);
    if (is_at_choose(reader) || (reader->has_rows && reader->depth == 0)) {
        return give_up(reader, "\\choose with no braces of its own");
    }
    return binomial_of(reader, text_trimmed(row.text.chars), text_trimmed(below.text.chars));
}

static Atom read_inner(TexReader *reader, Atom (*read)(TexReader *)) {
    reader->at += strspn(reader->at, " \n");
    if (!*reader->at) {
        return give_up(reader, "a missing argument");
    }
    if (reader->depth == DEEPEST_GROUP) {
        return give_up(reader, "such deep nesting");
    }
    reader->depth++;
    const Atom atom = read(reader);
    reader->depth--;
    return atom;
}

static Text read_argument(TexReader *reader) {
    const Atom atom = read_inner(reader, read_atom);
    const Text text = text_trimmed(atom.text.chars);
    if (text.length == 0) {
        give_up(reader, "a missing argument");
    } else if (atom.kind == OPENING || atom.kind == CLOSING) {
        give_up(reader, "a bracket in place of braces");
    }
    return text;
}

/* Returns the text in brackets, unless it is one letter or number or has brackets already. */
static Text enclosed(Text text) {
    const bool single =
        text_width(text.chars, false) == 1 || strspn(text.chars, "0123456789") == text.length;
    return single || is_bracketed(&text) ? text : text_of("(%s)", text.chars);
}

/* Adds the text to `raised` in superscript characters. Returns false if a character has no raised
 * form, or if a blank separates two words. */
static bool in_raised_characters(const char *text, Text *raised) {
    static const char plain[] = "0123456789+-=()abcdefghijklmnoprstuvwxyz";
    static const uint_least32_t forms[] = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ";
    _Static_assert(LENGTH(plain) == LENGTH(forms), "each character needs its raised form");
    for (const char *at = text; *at; at++) {
        const char *found = strchr(plain, *at);
        char bytes[UTF8_BYTES];
        if (found) {
            unicode_encode(forms[found - plain], bytes);
            text_add(raised, "%s", bytes);
        } else if (*at != ' ' || !(strchr("+-=(", at[-1]) || strchr("+-=)", at[1]))) {
            return false;
        }
    }
    return true;
}

/* x^{(n+1)} is not x^{n+1}, yet both would be spelled x^(n+1). So a script with brackets of its own
 * is converted only if it can be written in raised characters. */
static Atom script_in_brackets(TexReader *reader, char mark, const Text *written) {
    Atom script = {SCRIPT, .is_raised = true, .text = text_of("^")};
    const bool can_raise = mark == '^' && reader->alphabet == ALPHABET_UNICODE;
    return can_raise && in_raised_characters(written->chars, &script.text)
               ? script
               : give_up(reader, "a script in brackets");
}

static Atom read_script(TexReader *reader, char mark) {
    if (is_digit(reader->at[0]) && is_digit(reader->at[1])) {
        /* TeX raises only the 1 of 2^10, and its author meant both digits. */
        return give_up(reader, "a script of several digits with no braces");
    }
    const Text written = read_argument(reader);
    if (is_bracketed(&written)) {
        return script_in_brackets(reader, mark, &written);
    }
    const Text script = enclosed(written);
    return (Atom){SCRIPT, .bare = !is_bracketed(&script),
                  .text = text_of("%c%s", mark, script.chars)};
}

static Atom read_binomial(TexReader *reader) {
    const Text above = read_argument(reader);
    const Text below = read_argument(reader);
    return binomial_of(reader, above, below);
}

static bool look_up(const char *command, Atom *atom) {
    const Text key = text_of(" %s=", command);
    for (int i = 0; i < LENGTH(symbols); i++) {
        const char *found = strstr(symbols[i].spellings, key.chars);
        if (found) {
            found += key.length;
            *atom =
                (Atom){symbols[i].kind, .text = text_of("%.*s", (int)strcspn(found, " "), found)};
            for (char *tie = strchr(atom->text.chars, '~'); tie; tie = strchr(tie, '~')) {
                *tie = ' ';
            }
            return true;
        }
    }
    return false;
}

static bool is_one_of(const Text *word, const char *words) {
    return strstr(words, text_of(" %s ", word->chars).chars) != NULL;
}

/* Whether the argument of a command such as \text is plain words. A single letter in another font
 * names another thing, and a sign inside text is not one of the formula's. */
static bool is_prose(const char *text) {
    bool has_word = false;
    for (const char *at = text; *at; at++) {
        const bool letter = may_be_in_a_letter(*at);
        if (!letter && !is_digit(*at) && !strchr(" ,.:;'-", *at)) {
            return false;
        }
        has_word = has_word || (letter && may_be_in_a_letter(at[1]));
    }
    return has_word;
}

/* Reads a command that has a word in braces, such as \text{even} or \mathbb{N}. */
static Atom read_worded(TexReader *reader, const Text *command) {
    const int length = *reader->at == '{' ? (int)strcspn(reader->at + 1, "{}\\$\n") : 0;
    if (length == 0 || reader->at[1 + length] != '}') {
        return give_up(reader, text_of("\\%s", command->chars).chars);
    }
    const Text word = text_of("%.*s", length, reader->at + 1);
    const Text whole = text_of("%s{%s}", command->chars, word.chars);
    Atom atom = {.kind = BLANK};
    reader->at += length + 2;
    if (is_one_of(command, " text textrm mathrm mbox operatorname ") && is_prose(word.chars)) {
        return (Atom){strchr(word.chars, ' ') ? OPERATOR : NAME, .text = word};
    }
    if (look_up(whole.chars, &atom)) {
        return atom;
    }
    const Text *cause = is_one_of(command, " begin end ") ? &whole : command;
    return give_up(reader, text_of("\\%s", cause->chars).chars);
}

/*
 * Whether a \quad can safely become a blank: at the start, after a comma or semicolon, or before
 * \text. Elsewhere it may be all that separates two equations, which would then read as a product.
 */
static bool parts_nothing(const TexReader *reader, const char *backslash) {
    const char *before = backslash;
    while (before > reader->start && strchr(" \n", before[-1])) {
        before--;
    }
    const char *after = reader->at + strspn(reader->at, " \n");
    return before == reader->start || strchr(",;", before[-1]) ||
           strncmp(after, "\\text{", strlen("\\text{")) == 0;
}

static Atom read_command(TexReader *reader) {
    const char *name = reader->at;
    while (is_letter(*reader->at)) {
        reader->at++;
    }
    if (reader->at == name && *name) {
        unicode_next(&reader->at);
    }
    const Text word = text_of("%.*s", (int)(reader->at - name), name);
    if (is_one_of(&word, " frac dfrac tfrac ")) {
        const Text above = enclosed(read_argument(reader));
        const Text below = enclosed(read_argument(reader));
        return (Atom){FRACTION, .text = text_of("%s/%s", above.chars, below.chars)};
    }
    if (is_one_of(&word, " binom dbinom tbinom ")) {
        return read_binomial(reader);
    }
    if (is_one_of(&word, " quad qquad ") && !parts_nothing(reader, name - 1)) {
        return give_up(reader, "a wide space with no comma before it");
    }
    if (is_one_of(&word, " sqrt ") && *reader->at == '[') {
        return give_up(reader, "a root with an index");
    }
    if (is_one_of(&word, " sqrt ")) {
        return (Atom){ROOT, .text = text_of("√%s", enclosed(read_argument(reader)).chars)};
    }
    if (is_one_of(&word, " pmod ")) {
        return (Atom){RELATION, .text = text_of(" (mod %s)", read_argument(reader).chars)};
    }
    if (*name == '\\' && reader->depth == 0 && *reader->at != '[') {
        reader->is_aligned = false;
        return (Atom){RELATION, .text = text_of("\n")};
    }
    if (*name == ' ') {
        return (Atom){BLANK, .text = text_of(" ")};
    }
    const bool is_unseen_bracket = is_one_of(&word, " left right ") && *reader->at == '.';
    Atom atom;
    if (*name && !is_unseen_bracket && look_up(word.chars, &atom)) {
        return atom;
    }
    return read_worded(reader, &word);
}

static Kind kind_of(const char *character) {
    static const char *const members[] = {
        [RELATION] = "=<>,;:.", [SIGN] = "+-",      [OPENING] = "([", [CLOSING] = ")]",
        [OPERATOR] = "/*",      [FACTORIAL] = "!'", [BLANK] = " \n~"};
    const bool is_decimal_point = character[0] == '.' && is_digit(character[1]);
    if (is_decimal_point) {
        return OPERAND;
    }
    for (int kind = 0; kind < LENGTH(members); kind++) {
        if (members[kind] && strchr(members[kind], *character)) {
            return (Kind)kind;
        }
    }
    return OPERAND;
}

static Atom read_atom(TexReader *reader) {
    const char *start = reader->at;
    const uint32_t glyph = unicode_next(&reader->at);
    if (glyph == '\\') {
        return read_command(reader);
    }
    if (glyph == '{') {
        const Atom group = read_inner(reader, read_group);
        if (*reader->at != '}') {
            return give_up(reader, "a { with no }");
        }
        reader->at++;
        return group;
    }
    if (glyph == '^' || glyph == '_') {
        return read_script(reader, (char)glyph);
    }
    if (glyph == '&' && reader->has_rows && !reader->is_aligned) {
        reader->is_aligned = true;
        return (Atom){.kind = BLANK};
    }
    if (glyph == '}') {
        return give_up(reader, "a } with no {");
    }
    if (glyph < 0x80 && strchr("%&$#", (int)glyph)) {
        return give_up(reader, text_of("a bare %c", (char)glyph).chars);
    }
    const Kind kind = kind_of(start);
    if (kind == BLANK) {
        return (Atom){BLANK, .text = text_of(" ")};
    }
    return (Atom){kind, .text = text_of("%.*s", (int)(reader->at - start), start)};
}

/* Takes off an environment of plain rows, such as aligned, if that is the whole formula. */
static bool unwrap_rows(Text *tex) {
    static const char *const names[] = {"aligned", "align", "align*",   "gathered",
                                        "gather*", "split", "equation", "equation*"};
    const char *start = tex->chars + strspn(tex->chars, " \n");
    for (int i = 0; i < LENGTH(names); i++) {
        const Text begin = text_of("\\begin{%s}", names[i]);
        const Text end = text_of("\\end{%s}", names[i]);
        const char *found = strstr(start, end.chars);
        if (found && strncmp(start, begin.chars, begin.length) == 0 &&
            !found[end.length + strspn(found + end.length, " \n")]) {
            start += begin.length;
            *tex = text_of("%.*s", (int)(found - start), start);
            return true;
        }
    }
    return false;
}

bool maths_as_text(const char *tex, size_t size, Alphabet alphabet, Text *text) {
    Text whole = text_of("%.*s", (int)size, tex);
    TexReader reader = {.alphabet = alphabet,
                        .has_rows = unwrap_rows(&whole),
                        .start = whole.chars,
                        .at = whole.chars};
    *text = text_trimmed(read_group(&reader).text.chars);
    if (*reader.at) {
        give_up(&reader, "a } with no {");
    }
    if (size > TEXT_CAPACITY / 2 || text->length > TEXT_CAPACITY - UTF8_BYTES) {
        give_up(&reader, "such length");
    }
    if (reader.trouble.length > 0) {
        *text = reader.trouble;
        return false;
    }
    return true;
}
