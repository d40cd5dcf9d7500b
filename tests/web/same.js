// Usage: node same.js BUILD
// Seeded random keys must give the same cells, words and files natively and in the module.
"use strict";
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { test } = require("node:test");
const { folder, writePage, runNatively, runInModule } = require("./support.js");

let state = 1;
const below = (sides) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * sides);
const oneOf = (choices) => choices[below(choices.length)];

const keys = [..."][123456atfwpcvzsuogn?e0 ", "Enter", "Enter", "Escape", "Escape", "Tab", "End", "Home", "PageDown",
  "Backspace", "Shift+ArrowRight", ...Array(6).fill(["ArrowRight", "ArrowDown"]).flat(), "ArrowLeft", "ArrowUp"];
const typings = ["pop", "push 1,5", "1+2+3", "2,2", "a[2] = 1", "k = 2", "12", "250", "y", "a.svg", "a.tex", "李雷 é́"];

function wander(moves) {
  return Array.from({ length: moves }, () => {
    const roll = below(20);
    if (roll === 0) return [`${oneOf("rR")} ${44 + below(110)} ${14 + below(40)}`];
    if (roll < 3) return [`${oneOf("cC")} ${below(80)} ${below(24)}`];
    return roll < 5 ? [`t ${oneOf(typings)}`, "k Enter"] : [`k ${oneOf(keys)}`];
  }).flat();
}

async function compare(page, script) {
  const native = runNatively(page, script).hashes;
  const { hashes } = await runInModule(page, script);
  const first = hashes.findIndex((hash, i) => hash !== native[i]);
  assert.equal(first, -1, `they differ after: ${script.slice(Math.max(0, first - 8), first + 1).join(" | ")}`);
  assert.ok(new Set(hashes).size > script.length / 10);
}

test("in every mode", async () => {
  const topics = ["nodes", "order", "pushes", "formula", "cost", "leaves", "average"];
  const places = ["6", "250 -a 6 --step 123456789012", "12 -a 4 --tree ordered --ascii", "7 --conversion 2", "100 -a 2 --versus 6",
    "9 -a 5 --quiz", "--text", "lesson", "lesson --slide 21", "practice 6 -a 2", "practice --task build", "practice --task array",
    "999", ...topics.flatMap((topic) => [`6 --why ${topic}`, `250 --why ${topic}`])];
  const page = writePage("partree.html");
  assert.ok(fs.statSync(page).size < 1e6);
  await compare(page, ["r 80 24", ...places.flatMap((place) => [1, 2, 3, 4].flatMap(() => [`o ${place}`, ...wander(80)]))]);
});

test("in a teacher's lesson, in any script", async () => {
  fs.writeFileSync(`${folder}/class.md`, "## 分割 </script>\npartree 5\n**Déjà** *vu* हिन्दी ที่นี่ 한국어 🙂 $x \\le y$\n## Two\npartree --text\n- a\n");
  await compare(writePage("class.html", "lesson", "class.md"), ["r 80 24", "o ", ...wander(300)]);
});

test("a name draws the same exercise", async () => {
  const names = ["Straße ΟΔΟΣ ışık", "ZOE\u0308 pop", "İstanbul ǅ ﬁ ᾼ", "한국어 \u1112\u1161\u11ab", "Ａ\u00ad\u200d①", "Nguyễn Vie\u0302\u0323t"];
  // Only the browser reorders the combining marks that are newer than Debian's utf8proc, so they
  // are left out.
  const isNew = (code) => code === 0x897 || (code >= 0x1acf && code <= 0x1aff);
  for (let start = 0xa0; start < 0x1ff00; start += 40) {
    const codes = Array.from({ length: 40 }, (_, i) => start + i).filter((code) => !isNew(code));
    if (start < 0x3400 || (start > 0xf900 && start < 0x10500) || (start >= 0x1d400 && start < 0x1d500)) names.push(`a${String.fromCodePoint(...codes)}`);
  }
  await compare(writePage("homework.html", "practice", "-a", "3", "--title", ""), ["r 80 24", ...names.flatMap((name) => [`s ${name}`, "t pop", "k Enter"])]);
});
