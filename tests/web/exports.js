// Works the page of a run as a reader would, and prints the worksheets, in Chromium.
"use strict";
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { folder, partree, launch } = require("./support.js");

async function open(browser, command, viewport) {
  const page = await browser.newPage();
  partree(...command.split(" "), "-o", "page.html");
  await page.setViewport(viewport);
  await page.goto(`file://${path.join(folder, "page.html")}`);
  assert.equal(await page.evaluate(() => performance.getEntriesByType("resource").length), 0);
  return page;
}

// Runs in the page. Returns the first thing that is wrong.
function stepThrough() {
  const part = (id) => document.getElementById(id);
  const box = (element) => element.getBoundingClientRect();
  const within = (inner, outer) => inner.left >= outer.left - 1 && inner.right <= outer.right + 1 &&
    inner.top >= outer.top - 1 && inner.bottom <= Math.min(outer.bottom, innerHeight) + 1;
  const layout = () => JSON.stringify([
    document.documentElement.scrollHeight,
    ["on", "play", "slider", "frame", "steps", "legend", "listing"].map((id) => box(part(id))),
    [...part("view").querySelectorAll("text")].filter((text) => /^\d+,\d+$/.test(text.textContent))
      .map((text) => [text.getAttribute("x"), text.getAttribute("y")]),
  ]);
  const first = layout();
  let followed = 0;
  if (document.documentElement.scrollWidth > document.documentElement.clientWidth) return "it is too wide";
  if (part("view").getScreenCTM().a * 14 < 7.5) return "its labels are too small";
  for (let step = 1; step <= Number(part("slider").max); step++) {
    if (step % 2) part("on").click();
    else document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
    const shown = [...part("steps").children].filter((each) => getComputedStyle(each).visibility === "visible");
    const lines = [...part("listing").children];
    const line = lines.findIndex((each) => each.className === "now");
    const node = part("view").querySelector('[stroke="#000000"][stroke-width="3"]');
    followed += Boolean(node);
    const wrong = Object.entries({
      "it did not step on": !part("count").textContent.startsWith(`step ${step} `),
      "the words are of another line": shown.length !== 1 || !shown[0].textContent.startsWith(`Line ${line + 1}: `),
      "something jumped": layout() !== first,
      "the current node is out of view": node && !within(box(node), box(part("frame"))),
      "the current line is out of view": !within(box(lines[line]), box(part("listing"))),
    }).find(([, holds]) => holds);
    if (wrong) return `${wrong[0]}, at step ${step}`;
  }
  return followed > 0 && document.querySelector("#steps .now").textContent.includes("Done.") ? "" : "it has no end";
}

// Runs in the page, on an SVG file's text or else on the page's own picture. A run's stack has room
// for its deepest, and a still's only for what it holds, so only the words count in those columns.
function shapesOf(svg) {
  const STACK_RIGHT = 75;
  const root = svg ? new DOMParser().parseFromString(svg, "image/svg+xml").documentElement
    : document.getElementById("view");
  const x = (shape) => parseFloat(["x", "cx", "points"].map((name) => shape.getAttribute(name)).find(Boolean));
  return [...root.children].filter((each) => !["title", "rect"].includes(each.tagName))
    .map((each) => x(each) < STACK_RIGHT ? each.textContent : new XMLSerializer().serializeToString(each))
    .filter(Boolean);
}

async function checkRun(browser, run, width, height) {
  const page = await open(browser, `snapshot ${run}`, { width, height });
  const step = () => page.$eval("#slider", (slider) => Number(slider.value));
  assert.equal(await page.evaluate(stepThrough), "");
  await page.keyboard.press("Home");
  for (let i = 0; i < 21; i++) await page.keyboard.press("ArrowRight");
  await page.click("#back");
  for (const key of ["PageDown", "PageDown", "PageUp", "ArrowLeft"]) await page.keyboard.press(key);
  const svg = partree("snapshot", ...run.split(" "), "--bare", "--step", "20", "--format", "svg");
  assert.deepEqual(await page.evaluate(shapesOf, null), await page.evaluate(shapesOf, svg));
  await page.keyboard.press("Space");
  await page.waitForFunction(() => document.getElementById("slider").value > 20);
  await page.keyboard.press("Space");
  assert.equal(await page.$eval("#play", (button) => button.textContent), "Play");
  const paused = await step();
  await page.keyboard.down("Shift");
  await page.keyboard.press("ArrowRight");
  assert.equal(await step(), paused);
  console.log(`run: ${run} at ${width}x${height}`);
}

async function checkColours(browser) {
  const page = await open(browser, "snapshot 6 -a 3 --at 1+2+3", { width: 1200, height: 800 });
  const session = await page.createCDPSession();
  // The clip stays inside the picture's edges, which a dark page may tint.
  const clip = await page.$eval("#view", (view) => {
    const { x, y, width, height } = view.getBoundingClientRect();
    return { x: Math.round(x) + 2, y: Math.round(y) + 2, width: Math.round(width) - 4, height: Math.round(height) - 4 };
  });
  const picture = () => page.screenshot({ clip, encoding: "base64" });
  const usual = await picture();
  await session.send("Emulation.setAutoDarkModeOverride", { enabled: true });
  assert.ok(await picture() === usual, "forced dark mode changes the picture");
  await session.send("Emulation.setAutoDarkModeOverride", {});
  await session.send("Emulation.setEmulatedMedia",
    { features: [{ name: "forced-colors", value: "active" }, { name: "prefers-color-scheme", value: "dark" }] });
  assert.ok(await picture() === usual, "high contrast changes the picture");
  await session.send("Emulation.setEmulatedMedia", { media: "print", features: [] });
  assert.deepEqual(await page.$eval("#listing .now", (line) => [getComputedStyle(line).color, getComputedStyle(line).outlineStyle]),
    ["rgb(0, 0, 0)", "solid"]);
  console.log("run: forced dark, high contrast and print");
}

const letters = (text) => text.replace(/≤/g, "<=").replace(/[\s_]/g, "");

async function checkSheets(browser, options, count) {
  const page = await open(browser, `worksheet ${options}`, { width: 800, height: 1000 });
  const text = partree("worksheet", ...options.split(" "));
  const prose = await page.$$eval("h1, p, pre", (all) => all.map((each) => each.textContent));
  for (const words of prose.filter((each) => !/empty node|triangle/.test(each))) {
    assert.ok(letters(text).includes(letters(words)), words);
  }
  const labels = await page.$$eval(".tree text[font-size='14']", (all) => all.map((each) => each.textContent).sort());
  assert.deepEqual(labels, text.split("\n").filter((line) => /^ [\d,_ /\\.+-]*$/.test(line) && !/_{4}/.test(line))
    .flatMap((line) => line.match(/\d+,\d+/g) ?? []).sort());
  const least = await page.$$eval(".tree ellipse", (all) => Math.min(...all.map((each) => each.getBoundingClientRect().height * 25.4 / 96)));
  assert.ok(least >= 6, `a node is ${least} mm high`);
  for (const format of ["a4", "letter"]) {
    const pdf = path.join(folder, `${format}.pdf`);
    fs.writeFileSync(pdf, await page.pdf({ format }));
    const pages = execFileSync("pdftotext", [pdf, "-"], { encoding: "utf8" }).split("\f").slice(0, -1);
    assert.equal(pages.length, count);
    assert.ok(pages.every((each) => /^Worksheet.*c\) How many|^Answers.*4\. a\)/s.test(each)));
  }
  console.log(`sheets: ${options} on A4 and Letter; nodes are at least ${least.toFixed(1)} mm high`);
}

// The README's loop shows one frame at a time, in order; with motion reduced, only its still.
async function checkLoop(browser) {
  const page = await browser.newPage();
  const visibleAt = (seconds) => page.evaluate((time) => {
    for (const animation of document.getAnimations()) {
      animation.pause();
      animation.currentTime = 1000 * time;
    }
    return [...document.querySelectorAll(".frame")].flatMap((frame, i) => getComputedStyle(frame).visibility === "visible" ? [i] : []);
  }, seconds);
  await page.goto(`file://${path.resolve("screenshots/loop.svg")}`);
  for (let turn = 0; turn < 15; turn++) assert.deepEqual(await visibleAt(3 * turn + 1), [turn % 7]);
  await page.emulateMediaFeatures([{ name: "prefers-reduced-motion", value: "reduce" }]);
  await page.reload();
  for (const seconds of [1, 4, 16]) assert.deepEqual(await visibleAt(seconds), [3]);
  console.log("the README's loop plays, and holds still when asked");
}

(async () => {
  const browser = await launch();
  try {
    await checkRun(browser, "6 -a 6", 1366, 650);
    await checkRun(browser, "6 -a 1 --tree ordered", 360, 740);
    await checkRun(browser, "8 -a 6", 360, 740);
    await checkRun(browser, "10 -a 3", 360, 740);
    await checkColours(browser);
    await checkLoop(browser);
    await checkSheets(browser, "7 -a 3 --copies 90", 90);
    await checkSheets(browser, "8 -a 6 --copies 20", 20);
    await checkSheets(browser, "250 -a 5 --copies 20", 20);
    for (const options of ["1", "9 -a 2", "9 -a 2 --answers", "250 -a 6"]) await checkSheets(browser, options, 1);
  } finally {
    await browser.close();
  }
})();
