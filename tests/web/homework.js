// Usage: node homework.js BUILD [firefox]
// Homework in a real browser: no move and no mark may be lost to the page.
"use strict";
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { test } = require("node:test");
const { folder, partree, writePage } = require("./support.js");
const { isChromium, open, textOf, shows, downloaded, enter, homeworkOf, onPhone, settled, placeOf, tapText, press } = require("./pages.js");

const writeHomework = (name, ...options) => writePage(name, "practice", ...options, ...(options.includes("--title") ? [] : ["--title", ""]));

test("two students do a homework in two sittings, and hand in the terminal's bytes", async () => {
  const address = writeHomework("homework.html", "-a", "3");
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
  await frame.click("#hand-in");
  assert.doesNotMatch(await textOf(frame, "#status"), /Downloaded/);
  await shows(frame, "if it has not come, use Copy", "#status");
  await frame.click("#student", { count: 3 });
  await enter(page, "Di");
  await frame.click("#front");
  await press(frame, "Go on as Cy: 1 of");
  await frame.click("#copy");
  assert.match(await textOf(frame, "#text"), /student: Cy\n[^]*\n1\. .*\nend\n$/);
});

const storage = (page) => page.evaluate(() => ({ ...localStorage }));
const firstMoves = (file, count) => file.replace(new RegExp(`^${count + 1}\\. [^]*`, "m"), "end\n");

// Opens the homework's front page, with only `stored` in the browser's localStorage.
async function openWith(address, stored = {}, prepare = undefined) {
  const page = await open(address, prepare);
  await page.evaluate((entries) => {
    localStorage.clear();
    Object.assign(localStorage, entries);
  }, stored);
  await page.reload();
  await page.waitForSelector("#start", { visible: true });
  await page.focus("#student");
  return page;
}

async function upload(page, text, name = "work.txt") {
  fs.writeFileSync(`${folder}/${name}`, text);
  await (await page.$("#open")).uploadFile(`${folder}/${name}`);
}

async function handIn(page) {
  await page.click("#copy");
  const text = await textOf(page, "#text");
  await page.click("#close");
  return text;
}

test("work that an earlier release stored opens whole, with or without --ascii", async () => {
  for (const { options, name, storage: stored } of [1, 2].flatMap((file) => require(`../hand-ins/page-storage-${file}.json`).homeworks)) {
    const given = Array.isArray(options) ? options : options.split(" ");
    const plain = given.filter((word) => word !== "--ascii");
    for (const words of [plain, [...plain, "--ascii"]]) {
      const page = await openWith(writeHomework("stored.html", ...words), stored);
      await shows(page, `Go on as ${name}: `, "#known");
      await enter(page, name);
      assert.equal(await handIn(page), Object.values(stored)[0]);
      assert.deepEqual(await storage(page), stored);
      await page.close();
    }
    const page = await openWith(writeHomework("stored.html", ...given));
    await enter(page, name);
    assert.deepEqual(await storage(page), Object.fromEntries(Object.entries(stored).map(([key, text]) => [key, firstMoves(text, 0)])));
    await page.close();
  }
});

test("a hand-in is taken up from a file or pasted, and fewer moves replace more only when asked", async () => {
  const { file } = homeworkOf("Ana");
  const page = await openWith(`${folder}/homework.html`);
  await upload(page, Buffer.from(`\ufeff${firstMoves(file, 4).replaceAll("\n", "\r\n")}`, "utf16le"));
  await shows(page, "move 5 of");
  await page.click("#front");
  await page.$eval("#pasted", (box, text) => (box.value = text), `Hello\n${firstMoves(file, 9).replace(/^/gm, "> ")}`);
  await page.click("#take-pasted");
  await shows(page, "move 10 of");
  for (const [choice, left] of [["Keep the stored 9", 9], ["Replace them by these 4", 4]]) {
    await upload(page, firstMoves(file, 4));
    await shows(page, "this browser has stored 9 for Ana", "#status");
    assert.deepEqual(Object.values(await storage(page)), [firstMoves(file, 9)]);
    await press(page, choice);
    assert.equal(await handIn(page), firstMoves(file, left));
  }
  await page.close();
});

test("the browser reads UTF-16 and entities, and any other encoding is refused with its remedy", async () => {
  const { file } = homeworkOf("Čeněk");
  const page = await openWith(`${folder}/homework.html`);
  const wide = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  for (const [bytes, cause, command] of [
    [Buffer.from(file.replace("Čeněk", "\xc8en\xeck"), "latin1"), "this line is not UTF-8; save the file as UTF-8", "-f WINDOWS-1252"],
    [wide(file.replace("Č", "\ud800")), "part of this line cannot be read as UTF-16", "-c -f UTF-16"],
  ]) {
    await upload(page, bytes);
    await shows(page, `:${file.split("\n").indexOf("student: Čeněk") + 1}: ${cause}. Nothing has changed.`, "#status");
    await shows(page, `iconv ${command} -t UTF-8 < `, "#status");
    assert.deepEqual(await storage(page), {});
  }
  await upload(page, wide(firstMoves(file, 2)).swap16());
  await shows(page, "move 3 of");
  assert.equal(await handIn(page), firstMoves(file, 2));
  const html = (moves) => firstMoves(file, moves).replace("Čeněk", "&Ccaron;en&#283;k").replaceAll("\n", "<br>");
  await upload(page, html(3));
  await shows(page, "move 4 of");
  await page.click("#front");
  await page.$eval("#pasted", (box, text) => (box.value = text), html(4));
  await page.click("#take-pasted");
  await shows(page, "move 5 of");
  assert.equal(await handIn(page), firstMoves(file, 4));
  await page.close();
});

test("a hand-in with as many moves, or more, replaces other moves only when asked", async () => {
  const { file } = homeworkOf("Ana");
  const page = await openWith(`${folder}/homework.html`);
  await upload(page, firstMoves(file, 4));
  await shows(page, "move 5 of");
  for (const count of [4, 6]) {
    await upload(page, firstMoves(file, count).replace(/^1\. .*/m, "1. push 9,9"));
    await shows(page, "and they are not the same moves", "#status");
    assert.deepEqual(Object.values(await storage(page)), [firstMoves(file, 4)]);
    await press(page, "Keep the stored 4");
  }
  await page.close();
});

test("after the homework, free practice says that it is not the homework, and Download has the mark", async () => {
  const { moves, file } = homeworkOf("Eve");
  const page = await openWith(`${folder}/homework.html`);
  for (const typed of ["Eve", "push 9,9", ...moves.slice(1), "", ""]) await enter(page, typed);
  const score = `${moves.length - 1} of ${moves.length}`;
  await shows(page, `Score: ${score}`);
  await press(page, "free practice");
  await enter(page, "pop");
  await shows(page, `This is not the homework. Your hand-in holds ${score} right.`);
  await shows(page, "This is not the homework", "#narration");
  assert.equal(await handIn(page), file.replace(/^1\. .*/m, "1. push 9,9"));
  await page.close();
});

test("where storage fails, leaving is warned of in the old way too", async () => {
  const full = (tab) => tab.evaluateOnNewDocument(() => {
    Storage.prototype.setItem = () => {
      throw new Error("the storage is full");
    };
  });
  const page = await openWith(`${folder}/homework.html`, {}, full);
  for (const typed of ["Ana", "pop"]) await enter(page, typed);
  assert.deepEqual(await page.evaluate(() => {
    const event = Object.defineProperty(new Event("beforeunload", { cancelable: true }), "returnValue", { writable: true });
    dispatchEvent(event);
    return [event.defaultPrevented, event.returnValue];
  }), [true, true]);
  await page.close();
});

test("at 200%, the view follows the typing, and then the verdict", { skip: !isChromium }, async () => {
  const zoomed = (tab) => tab.setViewport({ width: 640, height: 340, deviceScaleFactor: 2 });
  const page = await openWith(`${folder}/homework.html`, {}, zoomed);
  const isInView = async (words) => {
    const [, y] = await placeOf(page, words);
    return y > 0 && y < 340;
  };
  await enter(page, "Ana");
  for (let move = 0; move < 2; move++) {
    await page.keyboard.type(`push 9,${move}`);
    assert.deepEqual([await isInView("> push 9,"), await isInView("n = ")], [true, false]);
    await page.keyboard.press("Enter");
    assert.ok(await isInView("Not quite: it was"));
  }
  await page.close();
});

test("with no style sheet the page says so, and a broken layout cannot grow the grid", async () => {
  const source = fs.readFileSync(`${folder}/homework.html`, "utf8");
  fs.writeFileSync(`${folder}/bare.html`, source.replace("<head>", `<head><meta http-equiv="Content-Security-Policy" content="style-src 'self'">`));
  const bare = await open(`${folder}/bare.html`);
  await bare.waitForSelector("#unstyled", { visible: true });
  assert.equal(await bare.$eval("#app", (app) => app.offsetHeight), 0);
  await bare.close();
  const page = await openWith(`${folder}/homework.html`);
  await enter(page, "Ana");
  await page.$eval("style", (style) => style.remove());
  for (let frame = 0; frame < 12; frame++) await settled(page);
  assert.ok((await textOf(page, "#screen")).split("\n").length <= 50);
  await page.close();
});

test("a hand-in of another homework is refused with its cause", async () => {
  const blank = firstMoves(homeworkOf("Ana").file, 0);
  const page = await openWith(`${folder}/homework.html`);
  for (const [text, cause] of [
    [homeworkOf("Ana", "--title", "Week 9").file, "it has the title 'Week 9', and this homework has no title"],
    [blank.replace("algorithm: 3", "algorithm: 2"), "it is for Algorithm 2"],
    [blank.replace("tree: binary", "tree: ordered"), "its tree is ordered"],
    [blank.replace("task: walk", "task: array").replace("algorithm: 3", "algorithm: 6"), "its task is array"],
    [blank.replace(/step: \d+/, "step: 9"), "from step 9, which is not the one that this homework gives Ana"],
    [blank.replace(/moves: \d+/, "moves: 1"), "is 1 move at"],
    [blank.replace("end\n", ""), "it has been cut short"],
    ["%PDF-1.7", "it is a PDF"],
  ]) {
    await upload(page, text);
    await shows(page, cause, "#status");
    assert.deepEqual(await storage(page), {});
  }
  await page.close();
});

test("each title is a homework of its own", async () => {
  const page = await openWith(`${folder}/homework.html`);
  await enter(page, "Ana");
  await enter(page, "pop");
  const stored = await storage(page);
  await page.close();
  const titled = await openWith(writeHomework("nine.html", "-a", "3", "--title", "Week 9 <b>'#"), stored);
  const { moves, file } = homeworkOf("Ana", "--title", "Week 9 <b>'#");
  await shows(titled, "Week 9 <b>'#", "#title");
  assert.equal(await textOf(titled, "#known"), "");
  for (const typed of ["Ana", ...moves]) await enter(titled, typed);
  await titled.click("#hand-in");
  assert.equal(await downloaded("partree-Week-9--b-'#-walk-Ana.txt"), file);
  assert.deepEqual(new Set(Object.values(await storage(titled))), new Set([file, ...Object.values(stored)]));
  await titled.close();
});

test("a second tab follows the first, and one that has missed the news writes over nothing", async () => {
  const { moves, file } = homeworkOf("Ana");
  const first = await openWith(`${folder}/homework.html`);
  await enter(first, "Ana");
  const deaf = (tab) => tab.evaluateOnNewDocument(() => addEventListener("storage", (event) => event.stopImmediatePropagation()));
  const tabs = [];
  for (const prepare of [undefined, deaf]) {
    tabs.push(await open(`${folder}/homework.html`, prepare));
    await tabs.at(-1).locator("#student").click();
    await enter(tabs.at(-1), "Ana");
  }
  const [second, stale] = tabs;
  await first.bringToFront();
  for (const move of moves.slice(0, 3)) await enter(first, move);
  await second.bringToFront();
  await shows(second, "move 4 of");
  await stale.bringToFront();
  await shows(stale, "move 1 of");
  await enter(stale, "push 9,9");
  await shows(stale, "Your last move here was not recorded", "#status");
  await shows(stale, "move 4 of");
  assert.deepEqual(Object.values(await storage(stale)), [firstMoves(file, 3)]);
  for (const tab of [first, second, stale]) await tab.close();
});

test("stored work that cannot be read is named, offered and kept", async () => {
  const [key, text] = Object.entries(require("../hand-ins/page-storage-1.json").homeworks[0].storage)[0];
  const [older, broken] = [text.slice(0, -20), text.slice(0, -8)];
  const page = await openWith(`${folder}/homework.html`, { [key]: broken, [`damaged ${key}`]: older });
  await shows(page, "stored here for Zoë Straße cannot be read", "#known");
  await enter(page, "Zoë Straße");
  await shows(page, "cannot be read", "#status");
  await page.click("#choices button");
  assert.equal(await textOf(page, "#text"), broken);
  await page.click("#close");
  await press(page, "Start again");
  await shows(page, "move 1 of");
  assert.deepEqual(new Set(Object.values(await storage(page))), new Set([older, broken, firstMoves(text, 0)]));
  await page.close();
});

test("a near twin of a known name is asked about, and half a name starts nothing", async () => {
  const page = await openWith(`${folder}/homework.html`);
  await page.type("#student", "Ana Mü");
  await page.$eval("#student", (input) => input.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", keyCode: 229, bubbles: true })));
  assert.deepEqual(await storage(page), {});
  await enter(page, "ller");
  await enter(page, "push 9,9");
  for (const [choice, words] of [["Go on as Ana Müller: 1 of", "move 2 of"], ["Start anew as Ana Muller", "move 1 of"]]) {
    await page.click("#student", { count: 3 });
    await enter(page, "Ana Muller");
    await shows(page, "Ana Müller has work here", "#status");
    assert.equal(Object.keys(await storage(page)).length, 1);
    await page.locator(`#choices ::-p-text(${choice})`).click();
    await shows(page, words);
  }
  await page.close();
});

test("a screen reader is told nothing about handing in after a move", async () => {
  const page = await openWith(`${folder}/homework.html`);
  await enter(page, "Ana");
  await page.$eval("#status", (status) => new MutationObserver(() => (window.told = true)).observe(status, { childList: true }));
  await enter(page, "push 9,9");
  await shows(page, "Not quite", "#narration");
  assert.equal(await page.evaluate(() => window.told), undefined);
  await page.close();
});

test("by mouse, a click only proposes, and a drag does nothing", async () => {
  const page = await openWith(writeHomework("walk.html", "5"));
  await enter(page, "Ana");
  const blank = await storage(page);
  const [x, y] = await placeOf(page, "2,3");
  // With selection turned off, only the pointer's movement tells a drag from a click.
  await page.$eval("#screen", (screen) => (screen.style.userSelect = "none"));
  await page.mouse.move(x - 60, y);
  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 4 });
  await page.mouse.up();
  for (const button of ["right", "middle"]) await page.mouse.click(x, y, { button });
  await settled(page);
  assert.doesNotMatch(await textOf(page, "#screen"), /push 2,3/);
  await page.keyboard.press("Escape"); // On Linux the middle button pastes.
  await page.mouse.click(x, y);
  await shows(page, "> push 2,3");
  await page.mouse.click(...await placeOf(page, "1,4"));
  await shows(page, "> push 1,4");
  assert.deepEqual(await storage(page), blank);
  await page.mouse.click(...await placeOf(page, "Make the move"));
  await shows(page, "1 of 1 right");
  await page.close();
});

test("by touch, a tap only proposes, one that hides the keyboard does nothing, and the keys fit a finger", { skip: !isChromium }, async () => {
  const page = await openWith(writeHomework("walk.html", "5"), {}, onPhone);
  await enter(page, "Ana");
  await page.tap("#answer");
  await page.keyboard.type("push 1");
  await tapText(page, "2,3");
  await page.waitForFunction(() => document.activeElement.id !== "answer");
  assert.equal(await textOf(page, "#answer"), "push 1");
  await page.tap("#answer");
  await page.keyboard.press("End");
  await enter(page, ",4");
  await tapText(page, "2,3");
  assert.equal(await textOf(page, "#answer"), "");
  await tapText(page, "1,3");
  await shows(page, "push 1,3", "#answer");
  await shows(page, "move 2 of");
  for (let tap = 0; tap < 2; tap++) await page.tap("#enter");
  await shows(page, "2 of 2 right");
  await page.close();

  const array = await openWith(writeHomework("array.html", "5", "--task", "array"), {}, onPhone);
  await enter(array, "Ana");
  await settled(array);
  const sides = await array.$$eval("#keypad button", (keys) => keys.flatMap((key) => [key.offsetWidth, key.offsetHeight]));
  assert.ok(sides.length > 0 && Math.min(...sides) >= 43, String(sides));
  for (const keys of [["t =", "⌫", "k =", "1"], ["a[", "1", "] =", "1"]]) {
    for (const key of keys) await array.locator(`#keypad ::-p-text(${JSON.stringify(key)})`).click();
    await array.tap("#enter");
  }
  await shows(array, "2 of 2 right");
  // A half-typed answer must survive both a refused Enter and the page's buttons.
  await array.locator('#keypad ::-p-text("a[")').click();
  await array.tap("#enter");
  await shows(array, "That cost nothing");
  await press(array, "help");
  await shows(array, "one step on");
  await press(array, "more");
  await array.waitForFunction(() => !document.querySelector("#screen").textContent.includes("play or pause"));
  await press(array, "close");
  await shows(array, "2 of 2 right");
  assert.equal(await textOf(array, "#answer"), "a[");
  await array.close();
});

const isShown = (page, id) => page.$eval(id, (element) => element.offsetParent !== null);

test("no move, download or copy happens under a number that is not the open work's", async () => {
  for (const task of [["--task", "array", "-a", "5"], ["-a", "3"]]) {
    const page = await openWith(writeHomework("shared.html", ...task));
    const move = task[1] === "array" ? "k = 99" : "push 9,9";
    await enter(page, "4001");
    await enter(page, move);
    await shows(page, "move 2 of");
    const [before, spot] = [await storage(page), await placeOf(page, "move 2 of")];
    await page.click("#student", { count: 3 });
    await page.keyboard.type("4002");
    await shows(page, "press Enter or Start", "#status");
    for (const id of ["#screen", "#keypad", "#hand-in", "#copy"]) assert.equal(await isShown(page, id), false, id);
    await page.mouse.click(...spot);
    await page.evaluate(() => document.activeElement.blur());
    await enter(page, move);
    assert.equal(await textOf(page, "#student"), "4002");
    assert.deepEqual(await storage(page), before);
    await page.click("#start");
    await shows(page, "move 1 of");
    assert.match(await handIn(page), /student: 4002\n/);
    await page.close();
  }
});

test("nothing of one student stays for the next, and no early download passes for the work", async () => {
  const page = await openWith(`${folder}/homework.html`);
  const { moves, file } = homeworkOf("4001");
  await page.$eval("#pasted", (box, text) => (box.value = text), firstMoves(file, 3));
  await page.click("#take-pasted");
  await page.click("#hand-in");
  assert.match(await textOf(page, "#text"), /\n3\. /);
  await page.focus("#screen");
  await enter(page, moves[3]);
  assert.equal(await textOf(page, "#text"), "");
  await handIn(page);
  await page.click("#front");
  for (const id of ["#student", "#pasted", "#text"]) assert.equal(await textOf(page, id), "", id);
  const stored = await storage(page);
  await upload(page, file.replace("student: 4001", "student:"));
  await shows(page, "Nothing has changed", "#status");
  assert.deepEqual(await storage(page), stored);
  await page.close();
});

test("the latest spelling of a number wins, and a doubled Enter keeps the instructions", async () => {
  const page = await openWith(`${folder}/homework.html`);
  const { moves, file } = homeworkOf("20231234");
  await enter(page, "2023 1234");
  await page.keyboard.press("Enter");
  await shows(page, "You join Algorithm 3");
  await enter(page, moves[0]);
  await page.click("#student", { count: 3 });
  await enter(page, "20231234");
  await shows(page, "move 2 of");
  assert.equal(await handIn(page), firstMoves(file, 1));
  assert.deepEqual(Object.values(await storage(page)), [firstMoves(file, 1)]);
  await page.close();
});

const listed = (page) => page.$$eval("#known button", (buttons) => buttons.map((button) => button.textContent).filter((words) => words.startsWith("Go on")));
const askToRemove = (page, whose) => page.click(`#known [aria-label*="${whose}"]`);

// Opens the front page, after each of the students has made one move.
async function openAfter(students, prepare = undefined) {
  const page = await openWith(`${folder}/homework.html`, {}, prepare);
  for (const student of students) {
    await page.focus("#student");
    for (const typed of [student, "push 9,9"]) await enter(page, typed);
    await page.click("#front");
  }
  return page;
}

test("a number with no moves is not listed, and is nobody's twin", async () => {
  const page = await openAfter(["4001"]);
  await page.focus("#student");
  await enter(page, "40-02");
  await page.click("#front");
  assert.match((await listed(page)).join("|"), /^Go on as 4001: 1 of \d+ moves made$/);
  await page.focus("#student");
  await enter(page, "4002");
  assert.match(await handIn(page), /student: 4002\n/);
  await page.close();
});

test("a student removes her work after a question, under both its keys, and nobody else's", async () => {
  const page = await openAfter(["4001", "4002"]);
  const entries = Object.entries(await storage(page));
  const [key, text] = entries.find(([, stored]) => stored.includes("student: 4001"));
  const others = Object.fromEntries([...entries.filter(([other]) => other !== key), [key.replace("-a 3", "-a 2"), text]]);
  const stored = { ...others, [key]: text, [key.replace(":", " --ascii:")]: firstMoves(text, 0) };
  await page.evaluate((all) => Object.assign(localStorage, all), stored);
  await askToRemove(page, "4001");
  await shows(page, "Remove the work of 4001 (1 of", "#status");
  await page.keyboard.press("Enter");
  assert.equal((await listed(page)).length, 2);
  assert.deepEqual(await storage(page), stored);
  await page.type("#student", "4001");
  await askToRemove(page, "4001");
  await press(page, "Remove it");
  assert.deepEqual(await storage(page), others);
  assert.match((await listed(page)).join("|"), /^Go on as 4002[^|]*$/);
  assert.equal(await textOf(page, "#student"), "");
  await upload(page, text);
  await shows(page, "move 2 of");
  await page.close();
});

test("damaged work can be removed too, and work that has changed since the question is kept", async () => {
  const [key, text] = Object.entries(require("../hand-ins/page-storage-1.json").homeworks[0].storage)[0];
  const broken = text.slice(0, -8);
  const page = await openWith(`${folder}/homework.html`, { [key]: firstMoves(text, 1), [`damaged ${key}`]: broken });
  await askToRemove(page, "the work of Zoë");
  await page.evaluate((...entry) => localStorage.setItem(...entry), key, text);
  await press(page, "Remove it");
  await shows(page, "Nothing was removed", "#status");
  await askToRemove(page, "damaged work");
  await press(page, "Remove it");
  assert.deepEqual(await storage(page), { [key]: text });
  await page.close();
});

test("a double tap or click on any row's Remove removes nothing", { skip: !isChromium }, async () => {
  const students = ["4001", "4002", "4003", "4004", "4005"];
  for (const prepare of [undefined, onPhone]) {
    const page = await openAfter(students, prepare);
    const stored = await storage(page);
    for (const student of students) {
      const remove = await page.$(`#known [aria-label*="${student}"]`);
      await remove.scrollIntoView();
      const { x, y, height } = await remove.boundingBox();
      for (let half = 0; half < 2; half++) await (prepare ? page.touchscreen.tap(x + 2, y + height / 2) : page.mouse.click(x + 2, y + height / 2));
      assert.deepEqual(await storage(page), stored);
      await page.reload();
      await page.waitForSelector("#start", { visible: true });
    }
    await page.close();
  }
});

test("Undo and Redo leave the open work alone, and still work on what is being typed", { skip: !isChromium }, async () => {
  // The Edit menu, and Cmd+Z on a Mac, reach the page as the browser's own commands.
  const command = (page, name) => page.keyboard.press("F9", { commands: [name] });
  const withControl = async (page, key) => {
    await page.keyboard.down("Control");
    await page.keyboard.press(key);
    await page.keyboard.up("Control");
  };
  const page = await openWith(`${folder}/homework.html`);
  await page.keyboard.type("4001");
  await page.keyboard.press("Home");
  await page.keyboard.type("9");
  await command(page, "undo");
  await page.keyboard.press("Enter");
  for (const slip of [() => command(page, "redo"), () => withControl(page, "y"), () => withControl(page, "z"), () => command(page, "undo")]) {
    await slip();
    assert.deepEqual([await textOf(page, "#student"), await page.evaluate(() => document.activeElement.id)], ["4001", "screen"]);
  }
  await page.focus("#answer");
  await page.keyboard.type("pop");
  for (let times = 0; times < 6; times++) await withControl(page, "z");
  assert.equal(await textOf(page, "#answer"), "");
  await enter(page, "push 9,9");
  assert.match(await handIn(page), /student: 4001\n[^]*\n1\. push 9,9\n/);
  await page.close();
});

test("a pasted number loses its unseen marks, and shows whole on a small phone", { skip: !isChromium }, async () => {
  const address = writeHomework("pasted.html", "-a", "3", "--title", "Pasted");
  for (const [width, height] of [[320, 460], [740, 360]]) {
    const page = await open(address, (tab) => tab.setViewport({ width, height, isMobile: true, hasTouch: true }));
    await (await page.waitForSelector("#student", { visible: true })).evaluate((input) => (input.focus(), input.select()));
    await page.keyboard.sendCharacter("\u202a2023777712\u202c");
    await page.keyboard.press("Enter");
    await shows(page, "move 1 of");
    await settled(page);
    assert.equal(await textOf(page, "#student"), "2023777712");
    assert.ok(await page.$eval("#student", (input) => input.scrollWidth <= input.clientWidth), `${width}`);
    await page.close();
  }
});
