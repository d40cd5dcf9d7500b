/* Lessons as teachers write them. */
#include <cmark.h>
#include <stdlib.h>

#include "src/lesson/markdown.h"
#include "src/lesson/read.h"
#include "tests/support/pty.h"
#include "tests/support/rig.h"

static Lesson lesson;
static Alphabet alphabet = ALPHABET_UNICODE;

static const char *read_lesson(const char *text) {
    char *said = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&said, &size);
    lesson_free(&lesson);
    lesson_read(&lesson, (const unsigned char *)text, strlen(text), alphabet,
                &(Report){"f", .out = out});
    fclose(out);
    return kept(said);
}

/* Spells each slide as "section/title [n] caption|". n is 0 for a slide of words alone. */
static const char *outline_of(const char *text) {
    const char *all = "";
    ASSERT_SAME(read_lesson(text), "");
    for (const Slide *slide = lesson.slides; slide < lesson.slides + lesson.count; slide++) {
        all = spelled("%s%s%s%s [%d] %s|", all, passage_text(&slide->section),
                      slide->section.markdown ? "/" : "", passage_text(&slide->title),
                      slide->position.view.mode->words_only ? 0 : slide->position.n,
                      passage_text(&slide->caption));
    }
    return all;
}

static const char *caption_of(const char *markdown) {
    ASSERT_SAME(read_lesson(spelled("## T\npartree 6\n%s\n", markdown)), "");
    cr_assert_eq(lesson.count, 1);
    return spelled("%s", passage_text(&lesson.slides[0].caption));
}

Test(markdown, it_shows_as_a_reader_expects) {
    static const char *const cases[][2] = {
        {"One\ntwo.\n\nThree.", "One two.\n\nThree."},
        {"One  \ntwo<br>three", "One\ntwo\nthree"},
        {"- push\n  - only if\n    so\n- pop\n\nNow.", "• push\n  • only if so\n• pop\n\nNow."},
        {"- a\n\t- b\n- c", "• a\n  • b\n• c"},
        {"Steps:\n1. a\n1. b\n1. c", "Steps:\n1. a\n2. b\n3. c"},
        {"3) a\n7) b", "3) a\n7) b"},
        {"*one* _two_ **three** __four__ `*five*` 2\\*3", "one two three four *five* 2*3"},
        {"**p**(n), *2*3* and 这是**重点**。", "p(n), *2*3* and 这是重点。"},
        {"[the notes](a_b.html), [more][m], <https://a.org/x>\n\n[m]: https://b.org",
         "the notes (a_b.html), more (https://b.org), https://a.org/x"},
        {"the *k*th and *n*th, **un**pushed, un**pushed**, 2*3*4, a*b*",
         "the kth and nth, unpushed, unpushed, 2*3*4, a*b*"},
        {"*sum of x*y here*", "*sum of x*y here*"},
        {"It is\n#P-complete here\n\n#P-hard too", "It is #P-complete here\n\n#P-hard too"},
        {"$$\n\\begin{aligned}\np(5) &= 7 \\\\\n2p(5) &= 14\n\\end{aligned}\n$$\nso",
         "p(5) = 7\n2p(5) = 14\nso"},
        {"$\\Omega(n)$, $\\binom{n-1}{k}$, $A \\cup B \\subseteq \\mathbb{N}$, \\[ x^2 \\] \\[1\\]",
         "Ω(n), C(n-1, k), A ∪ B ⊆ ℕ, x² [1]"},
        {"x &lt; y &amp; &#8804; &#27;", "x < y & ≤  "},
        {"<b>bold</b> a<sub>k</sub>", "bold a_k"},
        {"> said\n> twice", "> said twice"},
        {"### Hint\nLook.", "Hint\nLook."},
        {"a\n\n---\n\nb", "a\n\n────────\n\nb"},
        {"| n | p |\n|---|--:|\n| 5 | **7** |\n| 100 | `a|b` 分 |",
         "| n | p |\n| 5 | 7 |\n| 100 | a|b 分 |"},
        {"```python\nif x:\n\t## y **z**\n  <!-- w\n```", "if x:\n    ## y **z**\n  <!-- w"},
        {"a\n\n    ## b\n      c", "a\n\n## b\n  c"},
        {"````\n```\n## b\n````", "```\n## b"},
        {"$2x \\le y$, $a_k$, \\(x^2\\)", "2x ≤ y, a_k, x²"},
        {"$\\frac{1}{2}x$, $\\sqrt{2}x$, $2^{k}3$, $\\sqrt2 + \\frac{a}{b}$",
         "(1/2)x, (√2)x, 2^k 3, √2 + a/b"},
        {"| a | b |\n|-|-|\n| $|A|$ | <x@y.org> |", "| a | b |\n| |A| | x@y.org |"},
        {"x\n\n#. one\n#. two", "x\n\n1. one\n2. two"},
        {"::: {.column width=\"50%\"}\na\n\\pause\n:::", "a"},
        {"$$\\lfloor \\frac{n}{t+1} \\rfloor * a_{k+1} * b$$", "⌊ n/(t+1) ⌋ * a_(k+1) * b"},
    };
    for (int i = 0; i < LENGTH(cases); i++) {
        ASSERT_SAME(caption_of(cases[i][0]), cases[i][1]);
    }
    lesson_free(&lesson);
}

static const char *as_html(const char *text) {
    const char *html = "";
    for (; *text; text++) {
        html = *text == '<' || *text == '>' ? spelled("%s&%ct;", html, *text == '<' ? 'l' : 'g')
                                            : spelled("%s%c", html, *text);
    }
    return html;
}

Test(markdown, no_character_of_the_mathematics_vanishes_on_screen_or_in_the_handout) {
    static const char *const cases[] = {"2*3*4",
                                        "2**3 + 2**4",
                                        "x<y and y>z",
                                        "a<b and b>c",
                                        "<p,q> or a<i>c",
                                        "(a)*(b)*(c)",
                                        "2*-1*3",
                                        "x*y and a*b",
                                        "a_k and a_t",
                                        "{a}_k + {b}_{t}",
                                        "Fill in _,_ and 1+_+3+_",
                                        "a[k](x+1) and [1,5](top)",
                                        "[1]: first",
                                        "/5\\, and /9\\",
                                        "$5 and $6",
                                        "+ 3",
                                        "- 1",
                                        "> 2",
                                        ">>>>",
                                        "=",
                                        "#4 is 1+1+2+2",

                                        "3*1+2*2",
                                        "α*β*γ",
                                        "<1,5> [1,4] {1,3}",
                                        "Partree is installed in the lab.",
                                        "`partree count 20` prints 627.",
                                        "6. is n"};
    for (int i = 0; i < LENGTH(cases); i++) {
        const char *expected = *cases[i] == '`' ? "partree count 20 prints 627." : cases[i];
        ASSERT_SAME(caption_of(cases[i]), expected);
        char *reread = cmark_markdown_to_html(lesson.slides[0].caption.markdown,
                                              strlen(lesson.slides[0].caption.markdown), 0);
        if (*cases[i] != '`' && !strchr("+->6", *cases[i])) {
            ASSERT_SAME(reread, spelled("<p>%s</p>\n", as_html(expected)));
        }
        free(reread);

        ASSERT_HAS(unwrapped(caption_of(spelled("So\n%s\nholds", cases[i]))), expected);
    }
    caption_of("There are 2**5.");
    ASSERT_SAME(lesson.slides[0].caption.markdown, "There are 2**5.\n");
    lesson_free(&lesson);
}

Test(markdown, a_mark_disappears_only_where_it_plainly_is_markup) {
    static const char *const cases[][2] = {
        {"$n$*2 + $m$*3", "n*2 + m*3"},
        {"**Cost: 4*(p+1) each**", NULL},
        {"4 *p(n) + 2*(n-1)", NULL},
        {"|A|*|B|*|C|", NULL},
        {"2 *n* 3, 2 *p*(n), x **2**3, f'*g* h", NULL},
        {"(*,2) or (3,*), \"*\" or \"*\", (*) and (*)", NULL},
        {"__+__ = 5, _-_ and a.*b.*", NULL},
        {"2\\,n and 3\\!k, \\|v\\|, A\\(B+C) and A\\{1}", NULL},
        {"[the notes](later) and [ab](x+1)", NULL},
        {"***all***, **so *very***, ***Note:** this*", "all, so very, Note: this"},
        {"(*a*), *b*; \"*c*\" *push*/*pop* *n*-node **+1**", "(a), b; \"c\" push/pop n-node +1"},
        {"a *k*th, *p*(*n*), *x*+*y*, 2 *is less than* 3", "a kth, p(n), x+y, 2 is less than 3"},
        {"2*3 and *this*, *$k$*th, **$x^2$**", "2*3 and this, kth, x²"},
        {"x<b>+</b>y, 2<sup>n+1</sup>, 2<sup>n</sup>3, 2<sup>10</sup>",
         "x+y, 2^(n+1), 2^(n)3, 2^10"},
        {"<a href=\"https://a.org/x_y\">notes</a>", "notes (https://a.org/x_y)"},
        {"- $- 3$\n- $+$ x", "• - 3\n• + x"},
        {"| a | b |\n|-|-|\n| *2 | 3* |\n| |A| | 3 |", "| a | b |\n| *2 | 3* |\n| |A| | 3 |"},
        {"$$a$$\n$$b$$", "a\nb"},
        {"* * * *\n* * *\n* *\n*", NULL},
        {"• • •\n• •\n•", NULL},
        {"####\n###\n##\n#", NULL},
        {"So:\n\n# # #\n# #\n\nand\n\n###", NULL},
        {"##\n##", NULL},
        {"    total = 0\n    # one for each leaf\n    total += 1",
         "total = 0\n# one for each leaf\ntotal += 1"},
        {"Run:\n  # a comment\n  x = 1", "Run:\n# a comment\nx = 1"},
        {"$\\binom{n}{2}$ in C (see the paper, page 3)", "C(n, 2) in C (see the paper, page 3)"},
        {"an <u>important</u> word", "an important word"},
        {"ooo\noo", NULL},
        {"- $y a box\n- so **$n$ is**", "• $y a box\n• so n is"},
        {"$a = 1, \\quad C_n = \\binom{4}{2}$", "a = 1, C_n = C(4, 2)"},
    };
    for (int i = 0; i < LENGTH(cases); i++) {
        ASSERT_SAME(caption_of(cases[i][0]), cases[i][1] ? cases[i][1] : cases[i][0]);
    }
    caption_of("a <b>b</b> *c* d");
    cr_assert_arr_eq(lesson.slides[0].caption.on_screen.looks,
                     ((unsigned char[]){0, 0, LOOK_STRONG, 0, LOOK_EMPHASIS, 0, 0}), 7);
    lesson_free(&lesson);
}

/* cmark turns the handout's Markdown into HTML, which shows whether a sign became a bullet. */
Test(markdown, a_sign_that_the_screen_keeps_under_a_line_is_no_bullet_in_the_handout) {
    static const char *const cases[][2] = {
        {"p(n) = p(n-1)\n- p(n-5)\n+ p(n-12)\n+ 1",
         "<p>p(n) = p(n-1)<br />\n- p(n-5)<br />\n+ p(n-12)<br />\n+ 1</p>\n"},
        {"p(13)\n> 100.", "<p>p(13)<br />\n&gt; 100.</p>\n"},
        {"Two:\n- a\n- b", "<p>Two:</p>\n<ul>\n<li>a</li>\n<li>b</li>\n</ul>\n"},
        {"He said\n\n> so", "<p>He said</p>\n<blockquote>\n<p>so</p>\n</blockquote>\n"},
        {"##\n#", "<p>##<br />\n#</p>\n"}};
    for (int i = 0; i < LENGTH(cases); i++) {
        caption_of(cases[i][0]);
        const char *handout = lesson.slides[0].caption.markdown;
        ASSERT_SAME(kept(cmark_markdown_to_html(handout, strlen(handout), 0)), cases[i][1]);
    }
    lesson_free(&lesson);
}

Test(markdown, a_line_over_or_under_a_symbol_is_shown_and_any_other_style_is_reported) {
    ASSERT_HAS(read_lesson("## A\nx<sup><u>3</u></sup>\n"), "f:2: warning: a terminal cannot draw");
    ASSERT_SAME(passage_text(&lesson.slides[0].caption), "x^(<u>3</u>)");
    ASSERT_HAS(read_lesson("## A\n<span style=\"color:red\">A</span>\n"),
               "the style of this <span>");
    ASSERT_SAME(passage_text(&lesson.slides[0].caption), "A");
    lesson_free(&lesson);
}

static void assert_shown_as_written(const char *words) {
    ASSERT_HAS(read_lesson(spelled("## A\n%s\n", words)), "shown as it is written");
    ASSERT_SAME(passage_text(&lesson.slides[0].caption), words);
}

Test(markdown, a_formula_in_doubt_is_shown_exactly_as_written) {
    static const char *const cases[] = {
        "3$\\frac12$",
        "$\\frac{n}{2}$(n+1)",
        "1 / $\\frac{a}{b}$",
        "$2^n$x",
        "$x_{(n+1)} \\ne x_{n+1}$",
        "$\\left(\\!\\!\\binom{n}{k}\\!\\!\\right) = \\binom{n+k-1}{k}$",
        "C (n, k) or ${n \\choose k}$",
        "$C (\\lambda, k) = \\binom{n}{k}$",
        "<span style=\"text-decoration:overline\">A</span> and <u>x</u>",
        "$x^(n+1)$",
        "$\\mathbf{0} \\ne 0$",
        "$\\mathrm{e} \\ne e$",
        "$a\\,{}_nC_k$",
        "$\\binom{n}{k} = C(n, k)$",
        "$\\text{$n$ is even}$",
        "$\\$5$",
        "$a & b$",
        "$a = 2 \\qquad n = 1$",
        "C(n, k) or $\\binom{n}{k}$",
        "$\\hat{`a``}$",
        "\\(\\hat a\\)\\(\\hat b\\)",
        "Win $5 ($p=1/2$) or lose $6.",
        "US$5 or US$ 6",
        "\\begin{equation*}\n2\\,p(n) \\\\ *a*\n\\end{equation*}",
        "$$\\begin{align} a&=b&c&=d \\end{align}$$"};
    for (int i = 0; i < LENGTH(cases); i++) {
        assert_shown_as_written(cases[i]);
    }
    lesson_free(&lesson);
}

Test(markdown, a_formula_is_converted_only_if_the_alphabet_can_spell_it) {
    static const char *const cases[] = {"$2 \\nmid 7$", "$a \\times b$", "$\\lambda$", "$a <= b$",
                                        "$\\lfloor x \\rfloor$"};
    for (alphabet = ALPHABET_CONSOLE; alphabet <= ALPHABET_ASCII; alphabet++) {
        for (int i = 0; i < LENGTH(cases); i++) {
            assert_shown_as_written(cases[i]);
        }
        ASSERT_SAME(caption_of("$2^{3}3^{2} \\le n$"), "2^3 3^2 ≤ n");
        assert_shown_as_written("$p^{(2)}(n)$");
    }
    alphabet = ALPHABET_ASCII;
    ASSERT_SAME(caption_of("2³3²"), "2³ 3²");
    Rig *rig = rig_open("--ascii", 80, 24);
    caption_of("2³² and q²²²x, but x²\n² and (x²)³");
    slideshow_start(&rig->viewer, &lesson, 0);
    ASSERT_HAS(rig_screen(rig), "2^32 and q^222 x, but x^2 ^2 and (x^2)^3");
    rig_close(rig);
    ASSERT_HAS(read_lesson("## A\nx\n2 ∤ 7\n"), "f:3: warning: ASCII has no ∤");
    lesson_free(&lesson);
}

Test(markdown, the_terminal_chooses_the_alphabet) {
    static const char *const cases[][2] = {
        {"partree lesson a.md", "⌊ x⌋"},
        {"partree lesson a.md --ascii", "$\\lfloor x\\rfloor$"},
        {"env LC_ALL=C partree lesson a.md", "$\\lfloor x\\rfloor$"},
        {"env TERM=linux partree lesson a.md", "$\\lfloor x\\rfloor$"}};
    static const char text[] = "## A\nSo $\\lfloor x\\rfloor$\n";
    file_write(scratch_path("a.md"), text, strlen(text));
    for (int i = 0; i < LENGTH(cases); i++) {
        pty_start(cases[i][0], 80, 24);
        pty_wait_for(spelled("So %s", cases[i][1]));
        pty_send("q");
        cr_assert_eq(pty_finish(), 0);
    }
}

Test(markdown, decks_are_split_as_their_authors_meant) {
    static const char *const cases[][2] = {
        {"---\ntitle: T\n# later\n---\n## A\npartree 5\nx\n\n---\n\n## B\ny\n\n***\n",
         "A [5] x|B [5] y|"},
        {"# A\npartree 5\nx\n\n---\n\n### B\npartree 4\n\n---\n\nz\n", "A [5] x|B [4] | [4] z|"},
        {"partree 5\nx.\n---\npartree 4\ny\n", " [5] x.| [4] y|"},
        {"T\n===\n\nA\n---\npartree 5\n\nB\n-----\ny\n", "A [5] |B [5] y|"},
        {"## A\n\nLook\n---\n## B\n", "A [6] Look|B [6] |"},
        {"# T\n## A\nx\n\n# Stacks\n\n## B\ny\n", "A [6] x|Stacks/B [6] y|"},
        {"# T\n## A\npartree 5\n\n# Stacks\nSoon.\n## B\n", "A [5] |Stacks [0] Soon.|B [5] |"},
        {"## A\npartree 5\n\n---\npartree 4\ny\n", "A [5] | [4] y|"},
        {"## A\npartree --text\nx\n## *B* 2*3*4\npartree 4\n", "A [0] x|B 2*3*4 [4] |"},
        {"## A\npartree 5\n```sh\npartree count 20\npartree 9\n```\n",
         "A [5] partree count 20\npartree 9|"},
        {"---\nmarp: true\n---\n## Q\nx\n\n---\n\n### A\ny\n", "Q [6] x|A [6] y|"},
        {"## A\nx\n\n---\n## B {.fragile}\ny\n\n---\n\nz\n", "A [6] x|B [6] y| [6] z|"},
        {"---\ntitle: T\n---\n# Intro\n## A\n", "Intro/A [6] |"},
        {"## A\nType:\n```\npartree 8\n```\n", "A [8] Type:\npartree 8|"},
        {"# T\n\n```markdown\n## Example\n```\n\n## A\npartree 5\n", "A [5] |"},
        {"Here:\n```md\n## A\n```\npartree 5\n```\n## B\n```\n", "A [5] |B [5] |"},
        {"---\nmarp: true\n---\n# T\n\n---\n\n### A\npartree 4\n\n---\n\nx\n\n---\n\n## B\n",
         "T [0] |A [4] | [4] x|B [4] |"},
        {"## A\nx\n\n???\nsecret\n\n- secret\n## B\ny\n", "A [6] x|B [6] y|"},
        {"## A\n```\npartree count 20\n```\n", "A [6] partree count 20|"},
        {"# T\n## A\npartree 5\nWhy?\n# Answer\nSo.\n", "A [5] Why?|Answer [0] So.|"},
        {"## Sets {#parts} of size 3\n## B {#b .c k=1}\n## {#a, #b}\n## C {#a, #b}\n",
         "Sets {#parts} of size 3 [6] |B [6] |{#a, #b} [6] |C {#a, #b} [6] |"},
    };
    for (int i = 0; i < LENGTH(cases); i++) {
        ASSERT_SAME(outline_of(cases[i][0]), cases[i][1]);
    }
    read_lesson("---\ntitle: T\ntitle-prefix: M\n---\n## A\n");
    ASSERT_SAME(passage_text(&lesson.title), "T");
    read_lesson(cases[0][0]);
    ASSERT_SAME(passage_text(&lesson.title), "T");
    lesson_free(&lesson);
}

Test(markdown, what_format_1_took_for_a_slide_or_a_position_still_is_one) {
    static const char *const cases[][2] = {
        {"##A\npartree 5\ntext\n     ## B ##\n", "A [5] text|B [5] |"},
        {"    ## A\n\n    partree 5\n\n    x\n", "A [5] x|"},
        {"## A\n    partree 5\n    x <!-- y -->\n", "A [5] x|"},
        {"## A\n<div>\npartree 5\n## B\n</div>\n", "A [5] <div>|B [5] |"},
        {"## A\n- x\n  ## B\n> partree 5\n", "A [6] - x|B [5] |"},
        {"## A\n```\nx\n## B\npartree 5\n", "A [6] x|B [5] |"},
        {"## A\n```\npartree 5\n--step 3\nx\n```\n", "A [5] x|"},
        {"## A\nx\n\n# Set-up\npartree 5\n", "A [5] x\n\nSet-up|"},
        {"## A\n\npartree 5\n---\nx\n", "A [5] x|"},
        {"## A\nx.\n#todo\ny\n", "A [6] x.\ntodo\ny|"},
        {"## A\nx\n    # y\nz\n", "A [6] x\n# y\nz|"},
        {"## A\nx\n\n##\ny\n", "A [6] x| [6] y|"},
        {"---\nAim: x\n## A\n---\n", "A [6] |"},
        {"## A\n::: notes\npartree 5\n:::\n", "A [5] |"},
    };
    for (int i = 0; i < LENGTH(cases); i++) {
        ASSERT_SAME(outline_of(cases[i][0]), cases[i][1]);
    }
    lesson_free(&lesson);
}

Test(markdown, notes_are_never_shown) {
    static const char *const notes[] = {"<!-- secret -->",
                                        "<!--\n## secret\n\npartree 9\n```\n-->",
                                        "[//]: # (secret)",
                                        "\\note{a {secret}\nsecret}",
                                        "<style>\nsecret\n</style>",
                                        "[comment]: <> (a\nsecret)",
                                        "::: notes\nsecret\n\n::: box\nsecret\n:::\nsecret\n:::",
                                        "::: {.notes}\nsecret\n:::",
                                        "<aside class=\"notes\">\nsecret\n</aside>"};
    for (int i = 0; i < LENGTH(notes); i++) {
        ASSERT_SAME(unwrapped(caption_of(spelled("Ask.\n%s\nTell.", notes[i]))), "Ask. Tell.");
        ASSERT_LACKS(lesson.slides[0].caption.markdown, "secret");
    }
    ASSERT_SAME(outline_of("## A\nWrite `<!--` a <!-- b --> c.\n## B\n<!-- d -->\n"),
                "A [6] Write <!-- a c.|B [6] |");
    lesson_free(&lesson);
}

Test(markdown, what_cannot_be_shown_is_reported_with_its_line) {
    static const char *const cases[][3] = {
        {"x\n<!-- secret ->\nsecret\n\ny", "f:3: warning: <!-- is never closed", "x\n\ny"},
        {"x <!-- a\n\ny <!-- b -->", "f:2: warning: <!-- is not closed before the next one", "x"},
        {"::: notes\nsecret", "f:2: warning: these notes are not closed", ""},
        {"x\n![a tree](t.png)", "f:3: warning: a terminal cannot show an image",
         "x [image: a tree]"},
        {"x <img src=\"t.png\">", "f:2: warning: a terminal cannot show <img>", "x"},
        {"$x \\le \\overline{a_1 * b_1 * c}$", "f:2: warning: \\overline is beyond simple",
         "$x \\le \\overline{a_1 * b_1 * c}$"},
        {"$2\\frac12$", "f:2: warning: a number before a fraction", "$2\\frac12$"},
        {"$$\n\\begin{cases}\na & b \\\\\n- c\n\\end{cases}\n$$\nthen ![x](y.png)",
         "f:8: warning: a terminal cannot",
         "$$\n\\begin{cases}\na & b \\\\\n- c\n\\end{cases}\n$$\nthen [image: x]"},
        {"Note: 1+3\n\nNote: 2", "f:2: warning: lines that start with Note: are shown",
         "Note: 1+3\n\nNote: 2"},
    };
    for (int i = 0; i < LENGTH(cases); i++) {
        ASSERT_HAS(read_lesson(spelled("## A\n%s\n", cases[i][0])), cases[i][1]);
        ASSERT_SAME(passage_text(&lesson.slides[0].caption), cases[i][2]);
    }
    ASSERT_HAS(read_lesson("## A\n```\npartree 6 --step 999\n```\n"), "f:3: --step is 999");
    read_lesson("## A\npartree 6\n<!-- later\n--step 3\n");
    cr_assert_eq(lesson.slides[0].position.step, 0);
    ASSERT_HAS(read_lesson("```sh\n## A\npartree 5\n```\n"),
               "f: warning: it opens only if every ## or # at the start of a line is a heading");
    cr_assert(lesson.count == 1 && lesson.slides[0].position.n == 5);
    read_lesson("x\n\n***\n*\n");
    cr_assert_eq(lesson.count, 2);
    cr_assert_eq(occurrences(read_lesson("## A\nNote: a\n## B\nNote: b\n"), "warning"), 1);
    ASSERT_HAS(read_lesson("## A\npartree quiz\n"), "f:2: a line that starts with partree");
    ASSERT_HAS(read_lesson("## A\npartree six -a 2\n"), "f:2: a line that starts with partree");
    lesson_free(&lesson);
}

Test(markdown, lists_may_be_nested_32_deep) {
    const char *list = "## A\n";
    for (int depth = 0; depth < DEEPEST_NESTING; depth++) {
        list = spelled("%s%*s- x\n", list, 2 * depth, "");
    }
    ASSERT_SAME(read_lesson(list), "");
    ASSERT_HAS(read_lesson(spelled("%s%64s- x\n", list, "")),
               "f:34: lists and quotations are nested more than 32 deep");
    ASSERT_HAS(read_lesson(spelled("## A\n%s x\n", OUTPUT_OF("printf '> - %%.0s' $(seq 9999)"))),
               "f:2: lists and");
    lesson_free(&lesson);
}

Test(markdown, a_caption_gets_its_rows_its_margins_and_a_readable_width) {
    const char *words = OUTPUT_OF("seq -s ' ' 100 130");
    Rig *rig = rig_open_lesson(
        spelled("## A\npartree 6 --focus\n1. **a**\n2. b\n3. c\n4. d\n5. e\n6. %s", words), 80, 24);
    ASSERT_HAS(rig_screen(rig), "\n 1. a\n 2. b\n");
    ASSERT_HAS(rig->text, " 118\n    119 ");
    ASSERT_HAS(rig->text, "1,0   2,0");
    cr_assert_eq(canvas_cell(&rig->frame.canvas, 4, 17)->role, ROLE_STRONG);
    rig->frame.width = 240;
    ASSERT_HAS(rig_screen(rig), " 123\n    124 ");
    rig_close(rig);
}

Test(markdown, a_text_slide_has_the_screen_to_itself) {
    static const char text[] = "## Aims\npartree --text\n- one\n- two\n## Tree\npartree 5\n";
    Rig *rig = rig_open_lesson(text, 80, 24);
    ASSERT_HAS(rig_screen(rig), "• one\n   • two\n");
    ASSERT_LACKS(rig->text, "1,5");
    rig_press(rig, "e" RIGHT);
    ASSERT_HAS(rig_screen(rig), "2/2 Tree");
    rig_close(rig);
    file_write(scratch_path("a.md"), text, strlen(text));
    ASSERT_HAS(OUTPUT_OF("partree lesson a.md --handout"),
               "## 1. Aims\n\n- one\n- two\n\n## 2. Tree\n");
}

Test(markdown, a_lesson_that_is_saved_reloads_in_place) {
    OUTPUT_OF("printf '## A\\n## B\\npartree 5\\nold\\n' > a.md");
    pty_start("partree lesson a.md --slide 2", 80, 24);
    pty_wait_for("old");
    OUTPUT_OF("printf '## A\\n## New\\n## B\\npartree 4\\nfresh\\n' > b.md; mv b.md a.md");
    pty_wait_for("3/3 B");
    pty_wait_for("n = 4");
    OUTPUT_OF("printf '## A\\npartree 999\\n' > a.md");
    pty_wait_for("a.md:2: N is 999");
    pty_send(PAGE_UP PAGE_DOWN);
    pty_wait_for("fresh");
    OUTPUT_OF("printf '## Only\\n![a tree](t.png)' > a.md");
    pty_wait_for("a.md:2: warning: a terminal cannot show an image");
    pty_send("0");
    pty_wait_for("1/1 Only");
    OUTPUT_OF("printf '## Only\\nStill\\n![a tree](t.png)' > a.md");
    pty_wait_for("Still [image: a tree]");
    pty_send("q");
    cr_assert_eq(pty_finish(), 0);
}

Test(markdown, a_wide_table_wraps_inside_its_cells) {
    Rig *rig = rig_open_lesson("## T\npartree --text\n| Term | Meaning | Example |\n|-|-|-|\n| sum "
                               "| A way to write n as a sum of "
                               "whole numbers, in any order | 1+2+3 |\n| leaf | Its end | 3,0 |\n",
                               50, 24);
    ASSERT_HAS(rig_screen(rig), " Term  Meaning                            Example\n"
                                " ────  ─────────────────────────────────  ───────\n"
                                " sum   A way to write n as a sum of       1+2+3\n"
                                "       whole numbers, in any order\n"
                                " leaf  Its end                            3,0\n");
    rig_close(rig);
}

Test(markdown, a_note_is_hidden_wherever_it_stands_and_moves_no_slide) {
    ASSERT_SAME(caption_of("- A push. \\note{Ask {the} row.}"), "- A push. ");
    ASSERT_SAME(caption_of("One \\note[item]<2>{a} two\\note{b\n- c\nd} three `\\note{e}`"),
                "One two\n\nthree \\note{e}");
    ASSERT_SAME(caption_of("Words.\n\n\\note[item]{Leave two minutes.}"), "Words.");
    ASSERT_SAME(outline_of("## A\nx\n\n# Part\n\\note[item]{a}\n\n## B\ny\n"),
                "A [6] x|Part [0] |B [6] y|");
    ASSERT_HAS(read_lesson("## A\nx \\note{a\n\n## B\ny}\n"),
               "f:2: warning: this note is not closed");
    cr_assert_eq(lesson.count, 2);
}

static const char *const every_form_of_note[] = {
    "\\note{secret}",
    "\\note{a {secret}\nsecret}",
    "\\note{secret \\}\nsecret}",
    "\\note{secret} \\note{secret\n\n# secret\nsecret}",
    "\\note{secret} <!-- secret -->",
    "\\note{secret}<!-- secret\nsecret -->",
    "\\note[item]{secret}",
    "\\note {secret}",
    "\\note\n{secret}",
    "\\Note <2> [item] {secret\n\n- secret\n\n      secret\nsecret}",
    "[//]: # (secret)",
    "[//]: # (a) secret, b) secret)",
    "[//]: # (Say that p(n) is\nsecret)",
    "[//]: # (secret p(n)\n1) secret\n    secret)",
    "[//]: # (secret\np(n) is\nsecret)",
    "[//]: #\n(secret)",
    "[comment]: <> \"secret\nsecret\"",
    "<aside class=\"notes\">secret</aside>",
    "<aside class=\"notes\">\nsecret\n</aside>"};

Test(markdown, the_words_beside_a_note_of_any_form_are_shown_and_the_note_is_not) {
    static const char *const places[][2] = {
        {"Ask.\n", " *Tell*."}, {"Ask.\n\n", "Tell."}, {"Ask.\n", "\nTell."}, {"Ask. ", " Tell."}};
    for (int i = 0; i < LENGTH(every_form_of_note); i++) {
        const char *note = every_form_of_note[i];
        /* Only a note that starts its line may hold a heading. */
        for (int j = 0; j < LENGTH(places) - (strstr(note, "\n#") ? 1 : 0); j++) {
            const char *caption = caption_of(spelled("%s%s%s", places[j][0], note, places[j][1]));
            cr_expect_str_eq(unwrapped(caption), "Ask. Tell.", "%s, %d: %s", note, j, caption);
            cr_expect(!strstr(caption, "\n "), "%s, %d is indented: %s", note, j, caption);
            ASSERT_LACKS(lesson.slides[0].caption.markdown, "secret");
            ASSERT_HAS(lesson.slides[0].caption.markdown, "Tell");
        }
    }
    ASSERT_SAME(caption_of("[//]: # (sad :( )\n1) one\n\n[//]: # secret (a) secret\n(b)"),
                "1) one\n\n(b)");
    ASSERT_SAME(caption_of("`\\note {a}`, \\notes {b}, \\note c"),
                "\\note {a}, \\notes {b}, \\note c");
    lesson_free(&lesson);
}

/* The slides and their positions are those that stored lessons have, whatever words they show. */
Test(markdown, neither_the_words_after_a_note_nor_a_hidden_line_moves_a_slide) {
    static const char *const cases[][2] = {
        {"## A\n# Part\n\\note{a} Next.\n## B\ny\n", "A [6] |Part/B [6] Next.\ny|"},
        {"## A\n# Part\n[//]: # (p(n) is\na)\n## B\n", "A [6] |Part [0] |B [6] |"},
        {"x\n\n---\n\\note{a} One.\n\n### T\ny\n\n---\n\\note{b} Two.\n",
         " [6] x|T [6] One.\ny\n\n────────\n\nTwo.|"},
        {"## A\n[//]: # (p(n) is\na) B\n---\ny\n", "A [6] |B [6] y|"},
        {"## A\nx \\note {a\nb\nc}\n---\ny\n", "A [6] x \n────────\n\ny|"},
        {"## A\n\\note{a} B\n---\ny\n", "A [6] B\n────────\n\ny|"},
        {"## A\n\\note{a} partree 5\n\\note{b} ## c\n", "A [6] partree 5 ## c|"},
        {"## A\n\\note{\npartree 5 # why} Words.\n", "A [5] Words.|"},
        {"## A \\note {a}\nPartree works\\note {b}\n", "A  [6] Partree works|"}};
    for (int i = 0; i < LENGTH(cases); i++) {
        ASSERT_SAME(outline_of(cases[i][0]), cases[i][1]);
    }
    lesson_free(&lesson);
}

Test(markdown, an_escaped_star_may_stand_between_two_stressed_letters) {
    ASSERT_SAME(caption_of("It costs *k*\\**m* steps."), "It costs k*m steps.");
}

Test(markdown, a_reload_that_takes_the_picture_away_closes_the_prompt_to_save_it) {
    OUTPUT_OF("printf '## A\\npartree 6\\nOld.\\n' > a.md");
    pty_start("partree lesson a.md", 80, 24);
    pty_wait_for("Old.");
    pty_send("e");
    pty_wait_for("Save as:");
    OUTPUT_OF("printf '## A\\npartree --text\\nNew.\\n' > a.md");
    pty_wait_for("New.");
    pty_send(ENTER "q");
    cr_assert_eq(pty_finish(), 0);
    cr_assert(pty_is_restored());
}
