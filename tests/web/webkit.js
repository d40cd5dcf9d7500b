// Usage: xvfb-run dbus-run-session node webkit.js BUILD
// The viewer, the lesson and a homework in WebKitGTK, which has Safari's engine. Puppeteer cannot drive it, so this
// speaks WebDriver.
"use strict";
const assert = require("node:assert/strict");
const { execFileSync, spawn } = require("node:child_process");
const net = require("node:net");
const { after, before, test } = require("node:test");
const { writePage, homeworkOf } = require("./support.js");

const [ENTER, RIGHT, BACKSPACE] = ["\uE007", "\uE014", "\uE003"];
const pause = () => new Promise((done) => setTimeout(done, 50));
let driver, root;

async function call(method, path, body) {
  const { value } = await (await fetch(root + path, { method, body: body && JSON.stringify(body) })).json();
  if (value?.error) throw new Error(`${path}: ${value.error}: ${value.message}`);
  return value;
}

const freePort = () => new Promise((done) => {
  const server = net.createServer().listen(0, "127.0.0.1", () => {
    const { port } = server.address();
    server.close(() => done(port));
  });
});

before(async () => {
  const binary = execFileSync("sh", ["-c", "find /usr/lib /usr/libexec -name MiniBrowser | head -n 1"], { encoding: "utf8" }).trim();
  const port = await freePort();
  driver = spawn("WebKitWebDriver", [`--port=${port}`], { stdio: "ignore" });
  root = `http://127.0.0.1:${port}`;
  for (let tries = 0; tries < 200 && !await call("GET", "/status").catch(() => false); tries++) await pause();
  const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": { binary, args: ["--automation"] } } };
  root += `/session/${(await call("POST", "/session", { capabilities })).sessionId}`;
});

after(async () => {
  await call("DELETE", "").catch(() => {});
  driver.kill();
});

const run = (script, ...args) => call("POST", "/execute/sync", { script, args });
const textOf = (id) => run("const element = document.querySelector(arguments[0]); return element.value || element.textContent", id);

async function open(address) {
  await call("POST", "/url", { url: "about:blank" });
  await call("POST", "/url", { url: `file://${address}` });
}

async function shows(words, id = "#screen") {
  for (let tries = 0; tries < 200; tries++) {
    if ((await textOf(id)).includes(words)) return;
    await pause();
  }
  assert.fail(`no "${words}" in:\n${await textOf(id)}`);
}

const type = (text) => call("POST", "/actions", {
  actions: [{ type: "key", id: "keys", actions: [...text].flatMap((value) => [{ type: "keyDown", value }, { type: "keyUp", value }]) }],
});

async function click(selector) {
  const [element] = Object.values(await call("POST", "/element", { using: "css selector", value: selector }));
  await call("POST", `/element/${element}/click`, {});
}

test("the viewer opens an address, steps, jumps back and keeps its place", async () => {
  await open(`${writePage("partree.html")}#8%20-a%203%20--step%2020`);
  await shows("step 20 of");
  await type(`${RIGHT}n5${ENTER}`);
  await shows("n = 5");
  await type(BACKSPACE);
  await click("#on");
  await shows("step 22 of");
  await call("POST", "/refresh", {});
  await shows("step 22 of");
  assert.ok(await run("const { width, height } = picture; return picture.getContext('2d').getImageData(0, 0, width, height).data.some(Boolean)"));
});

test("the right arrow gives the whole lesson", async () => {
  await open(writePage("lesson.html", "lesson"));
  for (let slide = 1; slide <= 36; slide++) {
    await shows(` ${slide}/36 `);
    await type(RIGHT);
  }
});

test("a homework is done in two sittings, and its text is the terminal's", async () => {
  const address = writePage("homework.html", "practice", "-a", "3", "--title", "");
  const { moves, file } = homeworkOf("4001");
  for (const [first, end] of [[0, 7], [7, moves.length]]) {
    await open(address);
    await shows("Homework", "#title");
    await click("#student");
    await type(`4001${ENTER}`);
    await shows(`move ${first + 1} of`);
    for (const move of moves.slice(first, end)) await type(move + ENTER);
  }
  await shows("finished");
  await click("#copy");
  assert.equal(await textOf("#text"), file);
});
