// Usage: node browser.js BUILD [firefox]
// The pages in a real browser, opened from a disk.
"use strict";
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { after, before, test } = require("node:test");
const { folder, partree, writePage, launch } = require("./support.js");

const isChromium = process.argv[3] !== "firefox";
let browser;
before(async () => (browser = await launch(process.argv[3])));
after(() => browser.close());

async function open(address, prepare = async () => {}) {
  const page = await browser.newPage();
  await page.setViewport({ width: 1366, height: 650 });
  await prepare(page);
  await page.goto(`file://${address}`);
  return page;
}

const textOf = (page, id) => page.$eval(id, (element) => element.value || element.textContent);
const shows = (page, words, id = "#screen") =>
  page.waitForFunction((where, wanted) => document.querySelector(where).textContent.includes(wanted), { timeout: 10000 }, id, words)
    .catch(async () => assert.fail(`no "${words}" in:\n${await textOf(page, id)}`));

async function downloaded(name) {
  for (let tries = 0; tries < 500; tries++) {
    const text = fs.existsSync(`${folder}/${name}`) && fs.readFileSync(`${folder}/${name}`, "utf8");
    if (text) return text;
    await new Promise((done) => setTimeout(done, 20));
  }
  return assert.fail(`${name} was not downloaded`);
}

async function enter(page, text) {
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

// The terminal's own file for this student, and the right moves from `trace`.
function homeworkOf(name) {
  assert.throws(() => partree("practice", "-a", "3", "--student", name, "-o", "own.txt"), /needs a terminal/);
  const blank = fs.readFileSync(`${folder}/own.txt`, "utf8");
  fs.rmSync(`${folder}/own.txt`);
  const field = (key) => new RegExp(`^${key}: (.*)$`, "m").exec(blank)[1];
  const rows = partree("trace", field("n"), "-a", "3", "--from", field("step"), "--count", "400", "--format", "jsonl").trim().split("\n").map(JSON.parse);
  const moves = rows.slice(1).flatMap((row, i) => {
    if (row.pushes > rows[i].pushes) return `push ${row.stack.at(-1)}`;
    return row.pops > rows[i].pops ? "pop" : row.emitted?.join("+") ?? [];
  }).slice(0, field("moves"));
  return { moves, file: blank.replace(/end\n$/, `${moves.map((move, i) => `${i + 1}. ${move}\n`).join("")}end\n`) };
}

test("the right arrow gives the whole lesson, and the address keeps the place", async () => {
  const page = await open(writePage("partree.html"));
  await shows(page, "step 0 of 109");
  await page.keyboard.press("s");
  for (let slide = 1; slide <= 29; slide++) {
    await shows(page, ` ${slide}/29 `);
    await page.keyboard.press("ArrowRight");
  }
  await shows(page, "Press p to practise", "#narration");
  await page.keyboard.press("ArrowDown");
  await page.waitForFunction(() => location.hash.includes("--step"));
  const screen = await textOf(page, "#screen");
  await page.reload();
  await shows(page, screen);
  assert.deepEqual(await page.evaluate(() => performance.getEntriesByType("resource")), []);
});

test("a link opens its place, e downloads it, and a bad link says why", async () => {
  const page = await open(`${folder}/partree.html#8%20-a%203%20--step%2020`);
  await shows(page, "step 20 of");
  await enter(page, "e");
  assert.equal(await downloaded("partree-n8-a3-step20.txt"), partree("snapshot", "8", "-a", "3", "--step", "20"));
  await page.evaluate(() => (location.hash = "999"));
  await shows(page, "N is 999");
  await page.keyboard.press("ArrowRight");
  await shows(page, "step 1 of 109");
  await page.keyboard.press("Tab");
  assert.notEqual(await page.evaluate(() => document.activeElement.id), "screen");
});

test("a teacher's words stay text", async () => {
  const words = "`</script><img src=x onerror=alert(1)>` @ENGINE@";
  fs.writeFileSync(`${folder}/class.md`, `# ${words}\n## One\npartree 5\n${words}\n`);
  const page = await open(writePage("class.html", "lesson", "class.md"));
  await shows(page, "</script><img src=x onerror=alert(1)> @ENGINE@");
  assert.equal(await page.title(), words.replaceAll("`", ""));
  assert.equal(await page.$("img"), null);
  assert.throws(() => partree("lesson", "class.md", "--web", "./class.md"), /over the lesson itself/);
});

test("two students do a homework in two sittings, and hand in the terminal's bytes", async () => {
  const address = writePage("homework.html", "practice", "-a", "3");
  const names = ["Zoë Straße", "<b>Ana</b>"];
  for (const sitting of [0, 1]) {
    const page = await open(address);
    for (const name of names) {
      const { moves, file } = homeworkOf(name);
      await page.$eval("#student", (input) => (input.focus(), input.select()));
      await enter(page, name);
      await shows(page, `move ${1 + 7 * sitting} of ${moves.length}`);
      for (const move of sitting ? moves.slice(7) : moves.slice(0, 7)) await enter(page, move);
      await shows(page, "Not handed in", "#status");
      if (sitting && name === names[0]) {
        await page.click("#hand-in");
        assert.equal(await downloaded("partree-walk-Zoë-Straße.txt"), file);
        assert.match(partree("mark", "partree-walk-Zoë-Straße.txt"), new RegExp(`,Zoë Straße,walk,${moves.length},${moves.length},\n`));
      } else if (sitting) {
        await page.click("#copy");
        assert.equal(await textOf(page, "#text"), file);
      }
    }
    await page.close();
  }
});

test("in a sandboxed frame it says that it cannot store, and the work can be copied", async () => {
  const source = fs.readFileSync(`${folder}/homework.html`, "utf8").replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  fs.writeFileSync(`${folder}/site.html`, `<meta charset=utf-8><iframe sandbox=allow-scripts width=900 height=600 srcdoc="${source}"></iframe>`);
  const page = await open(`${folder}/site.html`);
  const frame = await (await page.$("iframe")).contentFrame();
  await frame.waitForSelector("#warning", { visible: true });
  await frame.click("#student");
  await enter(page, "Cy");
  await enter(page, homeworkOf("Cy").moves[0]);
  await shows(frame, "1 of 1 right");
  await frame.click("#copy");
  assert.match(await textOf(frame, "#text"), /student: Cy\n[^]*\n1\. .*\nend\n$/);
});

test("on a phone it is worked by touch, at a size that can be read", { skip: !isChromium }, async () => {
  for (const [width, height] of [[360, 740], [740, 360]]) {
    const page = await open(`${folder}/partree.html`, (tab) => tab.setViewport({ width, height, isMobile: true, hasTouch: true }));
    await shows(page, "step 0 of 109");
    assert.ok(await page.$eval("#screen", (screen) => parseFloat(screen.style.fontSize)) >= 12);
    await page.tap("[data-key=ArrowRight]");
    await shows(page, "step 1 of");
    await page.tap("#more");
    await page.locator("[aria-label='the number to split: n']").click();
    await enter(page, "4");
    await shows(page, "n = 4");
    await page.locator("#offered ::-p-text(practise)").click();
    await shows(page, "<1,3>");
    const node = await page.$eval("#screen", (screen) => {
      const rows = screen.textContent.split("\n");
      const y = rows.findIndex((row) => row.includes("<1,3>"));
      return [(rows[y].indexOf("<1,3>") + 2) * 0.6 * parseFloat(screen.style.fontSize), (y + 0.5) * parseFloat(screen.style.lineHeight)];
    });
    if (height > width) await page.tap("#answer");
    await page.touchscreen.tap(...node);
    await shows(page, "Right: push 1,3");
    await page.tap("#answer");
    await page.setViewport({ width, height: height * 0.45, isMobile: true, hasTouch: true });
    await page.waitForFunction(() => {
      const box = document.querySelector("#question").getBoundingClientRect();
      return box.bottom <= innerHeight && getComputedStyle(document.querySelector("#question")).clipPath === "none";
    });
    await enter(page, "push 1,2");
    await shows(page, "Right: push 1,2", "#narration");
    await page.close();
  }
});

test("without scripts or WebAssembly it says so", { skip: !isChromium }, async () => {
  const page = await open(`${folder}/partree.html`, (tab) => tab.evaluateOnNewDocument("delete window.WebAssembly"));
  await page.waitForSelector("#stopped", { visible: true });
  const plain = await open(`${folder}/partree.html`, (tab) => tab.setJavaScriptEnabled(false));
  assert.match(await plain.$eval("body", (body) => body.innerText), /^This page needs scripts/);
});
