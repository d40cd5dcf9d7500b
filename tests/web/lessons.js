// Generated lessons, as the terminal, the page and the handout show them, against pandoc's reading.
"use strict";
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { folder, partree, writePage, engineOf } = require("./support.js");

const [COLUMNS, ROWS, LINES_ON_A_SLIDE] = [120, 120, 25];
const SEED = Number(process.env.SEED ?? 1);

function chooser(seed) {
  return (choices) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return choices[(seed >>> 8) % choices.length];
  };
}

const pandoc = (text, ...options) => execFileSync("pandoc", options, { input: text, encoding: "utf8", maxBuffer: 1 << 28, stdio: "pipe" });

// Each line is a paragraph between two labels, so that it can be found on any screen.
const labelled = (line, i) => `L${i}: ${line} :E`;

function unlabelled(text, count) {
  const lines = [...text.replace(/\s+/g, " ").matchAll(/L(\d+): (.*?) ?:E/g)];
  assert.deepEqual(lines.map((line) => Number(line[1])), [...Array(count).keys()]);
  return lines.map((line) => line[2]);
}

// Returns the number of slides.
function writeLesson(lines) {
  const slideOf = (i) => (i % LINES_ON_A_SLIDE === 0 ? `## Part ${i / LINES_ON_A_SLIDE + 1}.\npartree --text\n\n` : "");
  fs.writeFileSync(`${folder}/generated.md`, lines.map((line, i) => `${slideOf(i)}${labelled(line, i)}\n\n`).join(""));
  return Math.ceil(lines.length / LINES_ON_A_SLIDE);
}

async function inTerminal(slides, option) {
  const tmux = (...words) => execFileSync("tmux", ["-u", "-S", `${folder}/tmux`, "-f", "/dev/null", ...words],
    { cwd: folder, encoding: "utf8", env: { ...process.env, LC_ALL: "C.UTF-8" } });
  tmux("new-session", "-d", "-x", COLUMNS, "-y", ROWS, `'${path.resolve(folder, "../partree")}' lesson generated.md ${option} 2>/dev/null`);
  try {
    let text = "";
    for (let slide = 1; slide <= slides; slide++) {
      // A screen is whole once it is the same twice.
      let [screen, before] = ["", ""];
      for (let tries = 0; !screen.includes(`Part ${slide}.`) || screen !== before; tries++) {
        assert.ok(tries < 2000, `slide ${slide} never came:\n${screen}`);
        await new Promise((done) => setTimeout(done, 15));
        [before, screen] = [screen, tmux("capture-pane", "-p")];
      }
      text += screen;
      tmux("send-keys", "NPage");
    }
    return text;
  } finally {
    tmux("kill-server");
  }
}

async function inPage(slides, option) {
  const engine = await engineOf(writePage("generated.html", "lesson", "generated.md"));
  let text = "";
  for (let slide = 1; slide <= slides; slide++) {
    engine.open(`lesson --slide ${slide} ${option}`);
    engine.resize(COLUMNS, ROWS, false);
    engine.draw(COLUMNS * ROWS);
    text += engine.text("screen");
  }
  return text;
}

// The characters that pandoc shows outside formulas.
function proseOf(node) {
  if (Array.isArray(node)) return node.map(proseOf).join("");
  if (node.t === "Str") return node.c;
  if (node.t === "Code") return node.c[1];
  if (node.t === "Link") return proseOf(node.c[1]);
  if (node.t === "Math" || node.t === "RawInline" || node.t === "Header") return "";
  return node.c ? proseOf(node.c) : " ";
}
const readByPandoc = (text, format) => proseOf(JSON.parse(pandoc(text, "-f", format, "-t", "json")).blocks);

const places = {
  "the terminal": (slides) => inTerminal(slides, ""),
  "the terminal in ASCII": (slides) => inTerminal(slides, "--ascii"),
  "the page": (slides) => inPage(slides, ""),
  "the page in ASCII": (slides) => inPage(slides, "--ascii"),
  "the handout": () => readByPandoc(partree("lesson", "generated.md", "--handout"), "gfm"),
};

// Returns small formulas in all their combinations, and some that touch the text beside them.
function formulas() {
  const choose = chooser(SEED);
  const atoms = ["n", "k", "2", "3", "23", "\\pi ", "\\mathbf{n}", "\\mathrm{n}", "\\epsilon ", "\\varepsilon ", "\\phi ", "\\varphi "];
  const signs = ["+", "-", "", "\\cdot ", "\\times ", "*", "\\le ", "<=", "\\mid ", "\\nmid ", "|", "\\ne ", "!=", "\\prec ", "\\in "];
  const few = ["n", "2", "3", "23", "n+2", "(n+2)", "2n"];
  const shapes = (a, b) => [`n^{${a}}${b}`, `n_{${a}}${b}`, `n_{${a}}^{${b}}`, `n^{${a}^{${b}}}`, `\\frac{${a}}{${b}}`, `\\sqrt{${a}}${b}`,
    `\\sqrt{${a}${b}}`, `\\binom{${a}}{${b}}`, `\\sum_{${a}}^{${b}}n`, `\\frac{${a}}{2}${b}`, `${a}\\frac{3}{${b}}`, `\\lfloor ${a}\\rfloor ${b}`,
    `\\lceil ${a}\\rceil ${b}`, `n^{${a}${b}}`, `${a}${b}`, `n^{(${a})}${b}`, `n_{${a}}^{(${b})}`, `n_{${a}^{(${b})}}`, `n^{${a}}(${b})`];
  const small = few.flatMap((a) => few.flatMap((b) => shapes(a, b)));
  const inner = [...atoms, ...signs.map((sign) => `n${sign}2`), ...few.flatMap((a) => [`n^{${a}}`, `n_{${a}}`, `\\sqrt{${a}}`, `n^${a}`]), ...small];
  for (let i = 0; i < 300; i++) inner.push(choose(shapes(choose([...small, ...atoms]), `${choose(atoms)}${choose(signs)}${choose(few)}`)));
  const touched = few.flatMap((a) => few.flatMap((b) => [`${a}$\\frac{3}{${b}}$`, `$\\frac{3}{${a}}$${b}`, `$n^{${a}}$${b}`, `$\\sqrt{${a}}$${b}`]));
  // Before a digit, a $ closes no formula.
  return [...new Set([...inner.map((tex) => `$${tex.trim()}$`), ...touched.filter((line) => !/\$\d[^$]*$/.test(line))])];
}

// Returns MathML as one string to compare. A row's parts run together, and spare brackets in or
// around a fraction or root are dropped.
function meaningOf(html) {
  const bare = (part) => part.replace(/^\(([^()]*)\)$/, "$1");
  const open = [{ parts: [] }];
  for (const [, closes, name, attributes, text] of html.replace(/<annotation.*?<\/annotation>/g, "").matchAll(/<(\/?)(\w+)([^>]*)>|([^<]+)/g)) {
    if (text) open.at(-1).parts.push(text.replace("−", "-"));
    else if (!closes) open.push({ font: /mathvariant="(\w+)"/.exec(attributes)?.[1], parts: [] });
    else {
      const { font, parts } = open.pop();
      const structure = /^m(frac|sqrt)$/.test(name) ? parts.map(bare) : /^m(su|under|over)/.test(name) ? parts : null;
      open.at(-1).parts.push(structure ? `${name}«${structure.join("¦")}»` : `${font ?? ""}${parts.join("")}`);
    }
  }
  return open[0].parts.join("").replace(/\((m(frac|sqrt)«[^«»]*»)\)/g, "$1");
}

// Returns random lines of prose, emphasis, prices and formulas. `stars` counts the stars of a
// line's products, which must all be shown, whatever pandoc makes of them.
function mixtures() {
  const choose = chooser(SEED);
  const products = ["2*3", "a*b*c", "$n$*2", "4*(p+1)", "|A|*|B|", "2**5", "4 *p(n)", "(a)*(b)", "x * y", "3*$k$", "2*-1"];
  const others = ["the", "sum of", "is", "n", "7", "$5", "$6.", "5$", "($p=1$)", "$x^2$", "$a_k \\le b$", "$\\hat{x}*y$", "a_k", "_", "1+_+3",
    "x<y", "(y>z)", "[1,5]", "a[k](x)", "`a*b`", "`", "2\\,n", "\\*", "#4", "(", ")", "*", "**", "&", "A\\B", "[notes](https://a.org/x_y)", "{1,2}"];
  const dress = ["", "", "", "", "*", "**", "_", "***"];
  const piece = () => choose(choose([products, others, others]));
  return Array.from({ length: 1500 }, () => {
    const phrases = Array.from({ length: choose([2, 3, 4]) }, () => Array.from({ length: choose([1, 1, 2, 3]) }, piece));
    const line = phrases.map((phrase) => {
      const marks = choose(dress);
      return `${marks}${phrase.join(" ")}${marks}${choose([" ", " ", " ", ", ", ". ", ""])}`;
    }).join("").trim();
    return { line, stars: starsIn(phrases.flat().filter((one) => products.includes(one)).join("")) };
  });
}
const starsIn = (text) => text.split("*").length - 1;

function firstLost(wanted, shown) {
  let at = 0;
  return [...wanted].find((character) => (at = shown.indexOf(character, at) + 1) === 0);
}

const assertNone = (faults) => assert.equal(faults.length, 0, `${faults.length} faults, such as:\n${faults.slice(0, 12).join("\n")}`);

for (const [place, show] of Object.entries(places)) {
  test(`in ${place}, two formulas with different MathML never look alike`, async (context) => {
    const lines = formulas();
    const html = pandoc(lines.map(labelled).join("\n\n"), "-f", "commonmark+tex_math_dollars", "--mathml", "--wrap=none");
    const meanings = unlabelled(html, lines.length).map(meaningOf);
    const shown = unlabelled(await show(writeLesson(lines)), lines.length);
    assertNone(shown.flatMap((text, i) => {
      const twin = shown.indexOf(text);
      return meanings[twin] === meanings[i] ? [] : `${lines[twin]} and ${lines[i]} are both ${text}`;
    }));
    const converted = shown.filter((text) => !text.includes("$")).length;
    context.diagnostic(`${converted} of ${lines.length} formulas were converted`);
    assert.ok(converted > lines.length / 4);
  });

  test(`in ${place}, no character that pandoc shows outside a formula is lost`, async () => {
    const samples = mixtures();
    const lines = samples.map((sample) => sample.line);
    // Against its manual, pandoc's CommonMark ends a formula before a digit, and so takes half of the emphasis in "$5 or *$6*".
    const source = lines.map(labelled).join("\n\n").replace(/([*_])\$(?=\d)/g, "$1\\$");
    const wanted = unlabelled(readByPandoc(source, "commonmark+tex_math_dollars"), lines.length);
    const shown = unlabelled(await show(writeLesson(lines)), lines.length);
    assertNone(shown.flatMap((text, i) => {
      // pandoc may pair other stars as emphasis, so stars are compared by number and not by place.
      const lacksStars = starsIn(text) < Math.max(starsIn(wanted[i]), samples[i].stars);
      const lost = lacksStars ? "*" : firstLost(wanted[i].replace(/[*\s]/g, ""), text);
      return lost ? `${lines[i]}\n  loses ${lost} as ${text}\n  pandoc has ${wanted[i]}` : [];
    }));
  });
}

test("the page sets a table's cells as the terminal does", async () => {
  const table = "| n | Sums | p(n) |\n|:-:|-|-:|\n| 100 | | 190,569,292 |\n| 2 | 1+1, 2 | 2 |\n";
  fs.writeFileSync(`${folder}/generated.md`, `## Part 1.\npartree --text\n${table}\nAnd again:\n\n${table}`);
  const rows = [" n   Sums           p(n)", "───  ──────  ───────────", "100          190,569,292", " 2   1+1, 2            2"];
  const expected = rows.map((row) => row.padEnd(COLUMNS)).join("");
  for (const show of [inTerminal, inPage]) {
    // The page's screen has no line breaks.
    const screen = (await show(1, "")).split("\n").map((line) => line.padEnd(COLUMNS)).join("");
    assert.equal(screen.split(expected).length - 1, 2, screen);
  }
});

test("a page holds a lesson twice only if it reads otherwise in ASCII", () => {
  const sizeWith = (formula) => {
    writeLesson([formula, ...Array(500).fill("Some plain words.")]);
    return fs.statSync(writePage("sized.html", "lesson", "generated.md")).size;
  };
  assert.ok(sizeWith("$\\pi$") - sizeWith("$n$") > 500 * "Some plain words.".length);
});
