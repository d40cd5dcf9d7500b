// Usage: node browser.js BUILD [firefox]
// The viewer and its lessons in a real browser, opened from a disk.
"use strict";
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { test } = require("node:test");
const { folder, partree, writePage } = require("./support.js");
const { isChromium, open, textOf, shows, downloaded, enter, PHONE, onPhone, settled, placeOf, tapText, press } = require("./pages.js");

// Waits until a second press is no longer half of a double one.
const pause = () => new Promise((done) => setTimeout(done, 600));

test("the right arrow gives the whole lesson, and the address keeps the place", async () => {
  const page = await open(writePage("partree.html"));
  await shows(page, "step 0 of 109");
  await page.keyboard.press("s");
  for (let slide = 1; slide <= 36; slide++) {
    await shows(page, ` ${slide}/36 `);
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
});

test("Tab picks each node once, as the help says, and then leads to the buttons", async () => {
  const page = await open(`${folder}/partree.html#4`);
  const focus = () => page.evaluate(() => document.activeElement.id);
  await shows(page, "step 0 of");
  const unpicked = await textOf(page, "#narration");
  const said = new Set();
  for (let innerNode = 0; innerNode < 4; innerNode++) {
    await page.keyboard.press("Tab");
    assert.equal(await focus(), "screen");
    said.add(await textOf(page, "#narration"));
  }
  assert.ok(said.size === 4 && !said.has(unpicked), [...said].join("\n"));
  await page.keyboard.press("Tab");
  assert.deepEqual([await focus(), await textOf(page, "#narration")], ["back", unpicked]);
});

test("a download always has a name and an ending, and its message has no command", async () => {
  const page = await open(`${folder}/partree.html#6`);
  await shows(page, "step 0 of");
  await enter(page, "e   ");
  await shows(page, "The name is empty");
  await pause();
  await enter(page, "tree");
  assert.equal(await downloaded("tree.txt"), partree("snapshot", "6", "--step", "0"));
  assert.doesNotMatch(await textOf(page, "#screen"), /partree snapshot/);
});

test("on a phone the buttons are the same after a prompt, the help or play", { skip: !isChromium }, async () => {
  const page = await open(`${folder}/partree.html#6`, onPhone);
  const faces = () => page.$$eval("#offered > *", (slots) => slots.map((slot) => slot.textContent));
  await shows(page, "step 0 of");
  await settled(page);
  const before = await faces();
  for (const [key, way] of [["n", "cancel"], ["?", "close"], [" ", "pause"]]) {
    await page.keyboard.type(key);
    await pause();
    await press(page, way);
    await page.keyboard.press("Home");
    assert.deepEqual(await faces(), before, way);
  }
});

test("More… shows n without scrolling, repeats no key, and takes a tap on a row's words", { skip: !isChromium }, async () => {
  const page = await open(`${folder}/partree.html#6`, onPhone);
  await shows(page, "step 0 of");
  await page.tap("#more");
  const keys = await page.$$eval("#menu button", (all) => all.map((each) => each.ariaLabel.split(": ").at(-1)));
  assert.deepEqual(keys.filter((key, i) => keys.indexOf(key) < i || "→←swp".includes(key)), []);
  const words = await (await page.$("#menu span::-p-text(the number to split)")).boundingBox();
  assert.ok(words.y + words.height < PHONE.height);
  await page.touchscreen.tap(words.x + 20, words.y + words.height / 2);
  await shows(page, "The number to split, from");
});

test("the arrow buttons step through an explanation that is opened over a slide", { skip: !isChromium }, async () => {
  const page = await open(`${folder}/partree.html#lesson --slide 36`, onPhone);
  await shows(page, "36/36");
  await page.keyboard.type("w1");
  const first = await textOf(page, "#screen");
  await page.tap("#on");
  assert.notEqual(await textOf(page, "#screen"), first);
  await page.tap("#back");
  assert.equal(await textOf(page, "#screen"), first);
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
    await press(page, "practise");
    await tapText(page, "<1,3>");
    await page.tap("#enter");
    await shows(page, "Right: push 1,3");
    await page.tap("#answer");
    await page.setViewport({ width, height: height * 0.45, isMobile: true, hasTouch: true });
    await page.waitForFunction(() => {
      const [screen, answer] = ["#screen", "#answer"].map((id) => document.querySelector(id).getBoundingClientRect());
      return screen.top >= 0 && screen.bottom <= answer.top && answer.bottom <= innerHeight;
    });
    await shows(page, "top's left is all ✓");
    await enter(page, "push 1,2");
    await shows(page, "Right: push 1,2", "#narration");
    await page.close();
  }
});

test("where it cannot run, it says why", { skip: !isChromium }, async () => {
  const source = fs.readFileSync(`${folder}/partree.html`, "utf8");
  const underPolicy = (policy) => {
    fs.writeFileSync(`${folder}/policy.html`, source.replace("<head>", `<head><meta http-equiv="Content-Security-Policy" content="${policy}">`));
    return open(`${folder}/policy.html`);
  };
  const says = (page, words) => page.waitForFunction((start) => document.body.innerText.startsWith(start), { timeout: 10000 }, words);
  await says(await open(`${folder}/partree.html`, (tab) => tab.evaluateOnNewDocument("delete window.WebAssembly")), "This page needs WebAssembly");
  await says(await underPolicy("script-src 'unsafe-inline'"), "The site that shows this page does not let it run");
  for (const page of [await underPolicy("script-src 'self'"), await open(`${folder}/partree.html`, (tab) => tab.setJavaScriptEnabled(false))]) {
    assert.match(await page.$eval("body", (body) => body.innerText), /^This page needs scripts/);
  }
  const working = await open(`${folder}/partree.html`);
  await shows(working, "step 0");
  assert.doesNotMatch(await working.$eval("body", (body) => body.innerText), /This page needs/);
});

test("the addresses that an earlier release gave out still open their places", async () => {
  for (const { hash, shows: words } of require("../hand-ins/page-storage-1.json").addresses) {
    const page = await open(`${folder}/partree.html${hash}`);
    await shows(page, words);
    assert.doesNotMatch(await textOf(page, "#screen"), /In the address/);
    await page.close();
  }
});

const keyDown = (page, id, init) => page.$eval(id, (target, given) => target.dispatchEvent(new KeyboardEvent("keydown", { bubbles: true, ...given })), init);

test("a Mac's Option key types, and Alt with a digit or an arrow stays the browser's", async () => {
  const page = await open(`${folder}/partree.html`);
  await shows(page, "step 0");
  for (const key of ["3", "ArrowRight"]) await keyDown(page, "#screen", { key, altKey: true });
  await shows(page, "step 0 of 109");
  await page.keyboard.press("g");
  await keyDown(page, "#screen", { key: "#", altKey: true });
  await enter(page, "4");
  await shows(page, "Sum 4 of 11");
});

test("a screen reader has a field to answer in, and its keys reach the viewer", async () => {
  const page = await open(`${folder}/partree.html#practice%206`);
  await shows(page, "move 1 of");
  await page.focus("::-p-aria([name='What is your next move?'][role='textbox'])");
  await enter(page, "push 1,5");
  await shows(page, "Right: push 1,5", "#narration");
  assert.equal(await page.$eval("#screen", (screen) => screen.getAttribute("role")), "application");
});

test("the page follows the visual viewport as it pans for a keyboard", { skip: !isChromium }, async () => {
  const page = await open(`${folder}/partree.html#practice%206`, async (tab) => {
    await onPhone(tab);
    await tab.evaluateOnNewDocument(() => {
      const view = Object.assign(new EventTarget(), { scale: 1, height: 620, offsetTop: 0 });
      Object.defineProperty(window, "visualViewport", { value: view });
    });
  });
  await shows(page, "move 1 of");
  await page.tap("#answer");
  for (const [event, change] of [["resize", { height: 300 }], ["scroll", { offsetTop: 200 }]]) {
    await page.evaluate((name, fields) => Object.assign(visualViewport, fields).dispatchEvent(new Event(name)), event, change);
  }
  assert.deepEqual(await page.$eval("#app", (app) => [app.offsetTop, app.offsetHeight]), [200, 300]);
});

test("a button that is tapped again and again keeps its place", { skip: !isChromium }, async () => {
  fs.writeFileSync(`${folder}/quiz.md`, "## One\npartree 6 --step 21\nA walk.\n## Two\npartree 6 --quiz\nA quiz.\n");
  const lesson = writePage("quiz.html", "lesson", "quiz.md");
  const page = await open(lesson, onPhone);
  const { x, y } = await (await page.waitForSelector("button::-p-text(↓ explore)")).boundingBox();
  for (const step of [23, 24, 28]) {
    await page.touchscreen.tap(x + 10, y + 10);
    await shows(page, `step ${step} of`);
  }
  await page.tap("#on");
  await shows(page, "Question 1 of");
  await page.tap("#enter");
  await pause();
  await page.tap("#enter");
  await shows(page, "Question 2 of");
});

test("zoom enlarges the letters, and everything can still be reached", { skip: !isChromium }, async () => {
  const sizes = [];
  for (const zoom of [1, 1.25, 2, 3]) {
    const view = { width: Math.round(1366 / zoom), height: Math.round(650 / zoom), deviceScaleFactor: zoom };
    const page = await open(`${folder}/partree.html#practice%20--task%20build%20--seed%201`, (tab) => tab.setViewport(view));
    await shows(page, "x+y,0");
    assert.match((await textOf(page, "#screen")).replace(/\s+/g, " "), /What is the label of the/);
    sizes.push(zoom * await page.$eval("#screen", (screen) => parseFloat(screen.style.fontSize)));
    assert.ok(Math.abs(sizes.at(-1) / sizes[0] / zoom - 1) < 0.05, String(sizes));
    await page.keyboard.down("Shift");
    for (let i = 0; i < 24; i++) await page.keyboard.press(i % 2 ? "ArrowDown" : "ArrowRight");
    await settled(page);
    const corner = await page.$eval("#picture", (picture) => picture.getBoundingClientRect().toJSON());
    assert.ok(corner.right <= view.width + 1 && corner.bottom <= view.height + 1, `${zoom}: ${JSON.stringify(corner)}`);
    await page.close();
  }
});

test("the address catches up once a browser lets it change again", async () => {
  const rationed = (tab) => tab.evaluateOnNewDocument(() => {
    const replace = history.replaceState.bind(history);
    history.replaceState = (...words) => {
      if (!window.allowed) throw new Error("too many changes");
      replace(...words);
    };
  });
  const page = await open(`${folder}/partree.html`, rationed);
  await shows(page, "step 0 of");
  await page.keyboard.press("ArrowRight");
  await shows(page, "step 1 of");
  await new Promise((done) => setTimeout(done, 600));
  await page.evaluate(() => (window.allowed = true));
  await page.waitForFunction(() => location.hash.includes("step%201"), { timeout: 10000 });
  await page.close();
});

test("a click that slips acts, and a drag only selects", async () => {
  const page = await open(`${folder}/partree.html#6`);
  const [x, y] = await placeOf(page, " 3,3 ");
  for (let start = -9; start <= 9; start++) {
    await page.mouse.move(x + start, y);
    await page.mouse.down();
    await page.mouse.move(x + start + 3, y + 2);
    await page.mouse.up();
    await shows(page, "<3,3>");
    assert.equal(await page.evaluate(() => String(getSelection())), "");
    await page.keyboard.press("Backspace");
    await shows(page, "step 0 of");
  }
  await page.mouse.move(x - 14, y);
  await page.mouse.down();
  await page.mouse.move(x + 14, y, { steps: 4 });
  await page.mouse.up();
  await settled(page);
  await shows(page, "step 0 of");
  assert.match(await page.evaluate(() => String(getSelection())), /,/);
});

test("the second half of a double tap or Enter acts on nothing that the first has brought up", { skip: !isChromium }, async () => {
  const page = await open(`${folder}/partree.html#6 --quiz --seed 1`, onPhone);
  const middleOf = (selector) => page.$eval(selector, (element) => {
    element.scrollIntoView({ block: "center" });
    const { left, top, width, height } = element.getBoundingClientRect();
    return [left + width / 2, top + height / 2];
  });
  // The two taps are sent together, so that a slow machine cannot part them.
  async function tapTwice(selector) {
    await pause();
    await page.evaluate(([clientX, clientY]) => {
      for (const detail of [1, 2]) {
        document.elementFromPoint(clientX, clientY).dispatchEvent(new MouseEvent("click", { bubbles: true, detail, clientX, clientY }));
      }
    }, await middleOf(selector));
  }
  await shows(page, "Question 1 of");
  await tapTwice("#enter");
  await shows(page, "The answer is");
  await tapTwice("#enter");
  await shows(page, "Question 2 of");
  assert.doesNotMatch(await textOf(page, "#screen"), /The answer is/);
  await pause();
  await page.$eval("#screen", (screen) => [1, 2].map(() => screen.dispatchEvent(new KeyboardEvent("keydown", { bubbles: true, key: "Enter" }))));
  await shows(page, "The answer is");

  await page.evaluate(() => (location.hash = "6"));
  await shows(page, "step 0 of");
  await tapTwice("#on");
  await shows(page, "step 2 of");
  await tapTwice("button::-p-text(p practise)");
  await shows(page, "move 1 of");
  assert.equal(await page.$eval("#sheet", (sheet) => sheet.hidden), true);
  await page.keyboard.press("Escape");
  await page.evaluate(() => (location.hash = "6"));
  await shows(page, "step 0 of");
  await tapTwice("#more");
  assert.equal(await page.$eval("#sheet", (sheet) => sheet.hidden), false);
  await page.$eval("#screen", (screen) => screen.addEventListener("click", () => (window.hasHitTheTree = true)));
  await tapTwice("[aria-label='one sum on, back: ]']");
  await shows(page, "step 21 of");
  assert.equal(await page.evaluate(() => window.hasHitTheTree), undefined);
  await page.close();
});

test("the address follows a run that plays fast", async () => {
  const page = await open(`${folder}/partree.html#12`);
  await shows(page, "step 0 of");
  await page.keyboard.type("+++ ");
  await page.waitForFunction(() => /step%20[1-9]\d/.test(location.hash), { timeout: 10000 });
  await page.close();
});

test("a page starts in a frame that is shown only later", async () => {
  fs.writeFileSync(`${folder}/late.html`, `<iframe style="display: none" width="1000" height="600"></iframe>`);
  const page = await open(`${folder}/late.html`);
  await page.$eval("iframe", (frame, source) => new Promise((done) => Object.assign(frame, { onload: done, srcdoc: source })),
    fs.readFileSync(`${folder}/partree.html`, "utf8"));
  await page.$eval("iframe", (frame) => (frame.style.display = ""));
  await page.waitForFunction(() => document.querySelector("iframe").contentDocument.querySelector("#screen").textContent.includes("step 0 of"), { timeout: 10000 });
  await page.close();
});
