#include "src/lesson/maths.h"

#include <string.h>

#include "ui/base/geometry.h"
#include "ui/base/unicode.h"

enum { DEEPEST_GROUP = 16 };

/* What an atom is to its neighbours. Those before OPERATOR bind less tightly than a division. */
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
    const char *spellings; /* each a command, =, and its text, in which ~ is a blank */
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
        " delta=δ epsilon=ε varepsilon=ε theta=θ lambda=λ mu=μ nu=ν pi=π rho=ρ sigma=σ tau=τ phi=φ"
        " varphi=φ chi=χ psi=ψ omega=ω Gamma=Γ Delta=Δ Theta=Θ Lambda=Λ Pi=Π Sigma=Σ Phi=Φ Omega=Ω"
        " mathbb{N}=ℕ mathbb{Z}=ℤ mathbb{Q}=ℚ mathbb{R}=ℝ mathcal{O}=O lvert=| rvert=| |=‖"
        " $=$ %=% &=& #=# _=_ "},
    {BLANK, " quad=~ qquad=~ ,=~ ;=~ :=~ != left= right= big= Big= bigl= bigr= displaystyle= limits= "},
};
/* clang-format on */

typedef struct {
    Kind kind;
    bool bare; /* a script with no brackets yet */
    Text text;
} Atom;

typedef struct {
    const char *at;
    int depth;
    Text trouble;
} Reader;

static Atom give_up(Reader *reader, const char *cause) {
    reader->trouble = reader->trouble.length > 0 ? reader->trouble : text_of("%s", cause);
    reader->at = "";
    return (Atom){.kind = BLANK};
}

static void add(Text *text, const char *more) {
    const bool after_blank = text->length == 0 || strchr(" \n", text->chars[text->length - 1]);
    text_add(text, "%s", more + (after_blank && *more == ' '));
}

/* Whether its first bracket closes at its end. */
static bool is_bracketed(const Text *text) {
    int depth = 0;
    size_t i = 0;
    for (; i < text->length && (depth += (text->chars[i] == '(') - (text->chars[i] == ')')) > 0;
         i++) {
    }
    return text->chars[0] == '(' && i + 1 == text->length;
}

static bool needs_brackets(Kind left, Kind kind, Kind right) {
    return (kind == FRACTION && (left > OPENING || right == OPENING || right > CLOSING)) ||
           (kind == ROOT && (right == OPENING || right > OPERATOR));
}

/* The atom's text, with whatever keeps it apart from what stands on its left and right. */
static Text between(Reader *reader, Kind left, const Atom *atom, Kind right, bool spaced) {
    const char *text = atom->text.chars;
    const bool runs_on = !spaced && (right == NAME || right == OPERAND || right >= FRACTION);
    const bool raised = atom->kind == SCRIPT && *text == '^';
    if (needs_brackets(left, atom->kind, right)) {
        return text_of("(%s)", text);
    }
    if (raised && (strcmp(text, "^2") == 0 || strcmp(text, "^3") == 0)) {
        return text_of(text[1] == '2' ? "²" : "³");
    }
    if ((atom->kind == GROUP && (left != RELATION || right != RELATION)) ||
        (raised && right == FACTORIAL)) {
        give_up(reader, raised ? "! after an exponent" : "a group in braces");
    }
    if (atom->kind == SCRIPT && atom->bare && runs_on) {
        return text_of("%c(%s)", *text, text + 1);
    }
    const bool needs_blank = atom->kind == NAME
                                 ? runs_on && right != FRACTION
                                 : raised && atom->bare && !spaced && right == OPENING;
    return text_of("%s%s%s", atom->kind == NAME && left >= NAME ? " " : "", text,
                   needs_blank ? " " : "");
}

static Atom read_atom(Reader *reader);

static Atom read_past_blanks(Reader *reader, bool *spaced) {
    *spaced = false;
    while (*reader->at && *reader->at != '}') {
        const Atom atom = read_atom(reader);
        if (atom.kind != BLANK) {
            return atom;
        }
        *spaced = *spaced || atom.text.length > 0;
    }
    return (Atom){.kind = RELATION};
}

/* A row of one atom is that atom. */
static Atom read_row(Reader *reader) {
    Atom row = {.kind = GROUP};
    Kind left = RELATION;
    bool spaced = false;
    for (Atom atom = read_past_blanks(reader, &spaced); atom.text.length > 0;) {
        const Atom next = read_past_blanks(reader, &spaced);
        const bool mixed = is_digit(*atom.text.chars) && next.kind == FRACTION &&
                           !next.text.chars[strspn(next.text.chars, "0123456789/")];
        if (mixed ||
            (atom.kind == SCRIPT && next.kind == SCRIPT && *atom.text.chars == *next.text.chars)) {
            return give_up(reader, mixed ? "a number before a fraction" : "a double script");
        }
        if (row.text.length == 0 && next.text.length == 0 && atom.kind != SCRIPT) {
            return atom;
        }
        add(&row.text, between(reader, left, &atom, next.kind, spaced).chars);
        add(&row.text, spaced && *next.text.chars != '\n' ? " " : "");
        /* In a/-b the sign belongs to what follows. */
        left = atom.kind == SIGN && (left == OPERATOR || left == NAME) ? left : atom.kind;
        atom = next;
    }
    row.text = text_trimmed(row.text.chars);
    if (is_bracketed(&row.text) || !row.text.chars[strspn(row.text.chars, "0123456789")]) {
        row.kind = row.text.length > 0 ? OPERAND : BLANK;
    }
    return row;
}

static Atom read_inner(Reader *reader, Atom (*read)(Reader *)) {
    reader->at += strspn(reader->at, " \n");
    if (!*reader->at || reader->depth == DEEPEST_GROUP) {
        return give_up(reader, *reader->at ? "such deep nesting" : "a missing argument");
    }
    reader->depth++;
    const Atom atom = read(reader);
    reader->depth--;
    return atom;
}

/* In brackets, unless it is one letter or number, or has its own. */
static Text read_argument(Reader *reader) {
    const Text text = text_trimmed(read_inner(reader, read_atom).text.chars);
    if (text.length == 0) {
        give_up(reader, "a missing argument");
    }
    const bool single =
        text_width(text.chars, false) == 1 || strspn(text.chars, "0123456789") == text.length;
    return single || is_bracketed(&text) ? text : text_of("(%s)", text.chars);
}

static bool look_up(const char *command, Atom *atom) {
    const Text key = text_of(" %s=", command);
    for (int i = 0; i < LENGTH(symbols); i++) {
        const char *found = strstr(symbols[i].spellings, key.chars);
        if (found) {
            found += key.length;
            *atom =
                (Atom){symbols[i].kind, .text = text_of("%.*s", (int)strcspn(found, " "), found)};
            for (char *tie = atom->text.chars; (tie = strchr(tie, '~'));) {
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

/* A command with a word in braces: a font, or an environment of rows. */
static Atom read_worded(Reader *reader, const Text *command) {
    const int length = *reader->at == '{' ? (int)strcspn(reader->at + 1, "{}\\$\n") : 0;
    const Text word = text_of("%.*s", length, reader->at + (length > 0));
    Atom atom = {.kind = BLANK};
    if (length == 0 || reader->at[1 + length] != '}') {
        return give_up(reader, text_of("\\%s", command->chars).chars);
    }
    reader->at += length + 2;
    if (is_one_of(command, " text textrm textit textbf mbox operatorname ")) {
        return (Atom){strchr(word.chars, ' ') ? OPERATOR : NAME, .text = word};
    }
    const bool rows =
        is_one_of(command, " begin end ") &&
        is_one_of(&word, " aligned align align* gathered gather* split equation equation* ");
    const Text whole = text_of("%s{%s}", command->chars, word.chars);
    const Text *cause = is_one_of(command, " begin end ") ? &whole : command;
    return rows || look_up(whole.chars, &atom)
               ? atom
               : give_up(reader, text_of("\\%s", cause->chars).chars);
}

static Atom read_command(Reader *reader) {
    const char *name = reader->at;
    while (is_letter(*reader->at)) {
        reader->at++;
    }
    if (reader->at == name && *name) {
        unicode_next(&reader->at);
    }
    const Text word = text_of("%.*s", (int)(reader->at - name), name);
    Atom atom = {BLANK, .text = text_of(" ")};
    if (is_one_of(&word, " frac dfrac tfrac ")) {
        const Text above = read_argument(reader);
        return (Atom){FRACTION, .text = text_of("%s/%s", above.chars, read_argument(reader).chars)};
    }
    if (is_one_of(&word, " binom dbinom tbinom ")) {
        const Atom above = read_inner(reader, read_atom);
        return (Atom){OPERAND, .text = text_of("C(%s, %s)", above.text.chars,
                                               read_inner(reader, read_atom).text.chars)};
    }
    if (is_one_of(&word, " sqrt ") && *reader->at != '[') {
        return (Atom){ROOT, .text = text_of("√%s", read_argument(reader).chars)};
    }
    if (is_one_of(&word, " pmod ")) {
        return (Atom){RELATION,
                      .text = text_of(" (mod %s)", read_inner(reader, read_atom).text.chars)};
    }
    if (is_one_of(&word, " mathrm mathit mathbf mathsf ")) {
        return read_inner(reader, read_atom);
    }
    if (*name == '\\' && reader->depth == 0 && *reader->at != '[') {
        return (Atom){RELATION, .text = text_of("\n")};
    }
    if (*name == ' ' || (*name && look_up(word.chars, &atom) &&
                         !(is_one_of(&word, " left right ") && *reader->at == '.'))) {
        return atom;
    }
    return read_worded(reader, &word);
}

static Kind kind_of(const char *character) {
    static const char *const members[] = {
        [RELATION] = "=<>,;:.", [SIGN] = "+-",      [OPENING] = "([", [CLOSING] = ")]",
        [OPERATOR] = "/*",      [FACTORIAL] = "!'", [BLANK] = " \n~&"};
    for (Kind kind = 0; kind <= BLANK && !(character[0] == '.' && is_digit(character[1])); kind++) {
        if (members[kind] && strchr(members[kind], *character)) {
            return kind;
        }
    }
    return OPERAND;
}

static Atom read_atom(Reader *reader) {
    const char *start = reader->at;
    const uint32_t glyph = unicode_next(&reader->at);
    if (glyph == '\\') {
        return read_command(reader);
    }
    if (glyph == '{') {
        const Atom group = read_inner(reader, read_row);
        return *reader->at == '}' ? (reader->at++, group) : give_up(reader, "a { with no }");
    }
    if (glyph == '^' || glyph == '_') {
        const Text argument = read_argument(reader);
        return (Atom){SCRIPT, !is_bracketed(&argument),
                      text_of("%c%s", (char)glyph, argument.chars)};
    }
    if (glyph == '%' || glyph == '}') {
        return give_up(reader, glyph == '%' ? "%" : "a } with no {");
    }
    const Kind kind = kind_of(start);
    return (Atom){kind, .text = kind == BLANK ? text_of("%s", glyph == '&' ? "" : " ")
                                              : text_of("%.*s", (int)(reader->at - start), start)};
}

bool maths_as_text(const char *tex, size_t size, Text *text) {
    const Text whole = text_of("%.*s", (int)size, tex);
    Reader reader = {.at = whole.chars};
    *text = text_trimmed(read_row(&reader).text.chars);
    if (*reader.at || size > TEXT_CAPACITY / 2 || text->length > TEXT_CAPACITY - UTF8_BYTES) {
        give_up(&reader, *reader.at ? "a } with no {" : "such length");
    }
    *text = reader.trouble.length > 0 ? reader.trouble : *text;
    return reader.trouble.length == 0;
}
