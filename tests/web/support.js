// What the checks and the benchmark share: writing pages, and running them natively, in Node and in a browser.
"use strict";
const assert = require("node:assert/strict");
const { execFileSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const build = path.resolve(process.argv[2]);
const folder = path.join(build, "pages");
fs.rmSync(folder, { recursive: true, force: true });
fs.mkdirSync(folder);

const partree = (...words) => execFileSync(path.join(build, "partree"), words, { cwd: folder, encoding: "utf8", stdio: "pipe" });

function writePage(name, ...words) {
  partree(...words, "--web", name);
  return path.join(folder, name);
}

// Returns the student's right moves, taken from `trace`, and the native program's hand-in with
// those moves added.
function homeworkOf(name, ...options) {
  assert.throws(() => partree("practice", "-a", "3", "--student", name, ...options, "-o", "own.txt"), /needs a terminal/);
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

const embedded = (page, id) =>
  Buffer.from(new RegExp(`<script id="${id}"[^>]*>([^<]*)<`).exec(fs.readFileSync(page, "utf8"))[1], "base64");

// Each line of a script is a command of tests/web/replay.c. This and runInModule return a hash for
// each command, and the time taken.
function runNatively(page, script) {
  fs.writeFileSync(`${page}.contents`, embedded(page, "contents"));
  const run = spawnSync(path.join(build, "tests/web/replay"), [`${page}.contents`],
    { input: `${script.join("\n")}\n`, encoding: "utf8", maxBuffer: 1 << 26 });
  if (run.status !== 0) throw new Error(`replay failed: ${run.stderr}`);
  return { hashes: run.stdout.trim().split("\n").map(Number), seconds: Number(run.stderr) };
}

async function engineOf(page, download = () => {}) {
  const startEngine = new Function(`${fs.readFileSync("ui/web/module.js", "utf8")}; return startEngine;`)();
  const engine = await startEngine(embedded(page, "engine"), download);
  engine.load(embedded(page, "contents"), 1);
  return engine;
}

async function runInModule(page, script) {
  let [hash, cells, seconds] = [0, 0, 0];
  const add = (bytes) => {
    for (const byte of bytes) hash = Math.imul(hash ^ byte, 0x01000193) >>> 0;
  };
  const keep = (name, text) => add(Buffer.from(name + text));
  const engine = await engineOf(page, keep);
  const hashes = script.map((line, i) => {
    const time = 300 * (i + 1);
    const [command, rest] = [line[0], line.slice(2)];
    const [x, y] = rest.split(" ").map(Number);
    const start = performance.now();
    hash = 0;
    cells = "rR".includes(command) ? x * y : cells;
    if ("rR".includes(command)) engine.resize(x, y, command === "R");
    else if ("cC".includes(command)) engine.click(x, y, command === "C", time);
    else if (command === "k") engine.key(rest, true, time);
    else if (command === "s") {
      engine.student(rest);
      engine.describeNew(rest);
      add(Buffer.from(engine.text("description")));
    } else ({ t: engine.type, o: engine.open })[command](rest);
    const drawn = engine.draw(cells);
    seconds += (performance.now() - start) / 1000;
    add(new Uint8Array(drawn.buffer));
    for (const text of ["screen", "narration", "attention", "question", "example", "typed", "keypad", "arrows", "offered", "allKeys", "address"]) add(Buffer.from(engine.text(text)));
    return hash;
  });
  return { hashes, seconds, megabytes: engine.memory.buffer.byteLength / 2 ** 20 };
}

function launch(name = "chromium") {
  const isFirefox = name === "firefox";
  const program = execFileSync("sh", ["-c", isFirefox ? "command -v firefox-esr || command -v firefox" : "command -v chromium"]);
  const quiet = ["--disable-gpu", "--disable-quic", "--disable-lcd-text", "--disable-component-update"];
  return require("puppeteer-core").launch({
    browser: isFirefox ? "firefox" : "chrome",
    executablePath: String(program).trim(),
    // Chromium does not start as root with its sandbox on.
    args: isFirefox ? [] : [...quiet, ...(process.getuid() === 0 ? ["--no-sandbox"] : [])],
    downloadBehavior: isFirefox ? undefined : { policy: "allow", downloadPath: folder },
    // Puppeteer would turn off the policy that gives each file its own storage.
    extraPrefsFirefox: { "security.fileuri.strict_origin_policy": true, "browser.download.folderList": 2, "browser.download.dir": folder },
  });
}

module.exports = { folder, partree, writePage, homeworkOf, engineOf, runNatively, runInModule, launch };
