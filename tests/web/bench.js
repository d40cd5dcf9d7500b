// Usage: node bench.js BUILD
// The page's speed targets, in the form of tests/bench/main.c.
"use strict";
const { writePage, runNatively, runInModule, launch } = require("./support.js");

function report(what, figure, most, detail = "") {
  console.log(`${what.padEnd(44)} ${figure.toFixed(2).padStart(8)}  ${detail.padEnd(25)}  <= ${most}: ${figure <= most ? "met" : "MISSED"}`);
}

async function measureModule(page, place) {
  const script = ["r 80 24", `o ${place}`, ...Array(30).fill([...Array(50).fill("k ArrowRight"), ...Array(50).fill("k ArrowLeft")]).flat()];
  const rounds = [];
  for (let round = 0; round < 5; round++) rounds.push([(await runInModule(page, script)).seconds, runNatively(page, script).seconds]);
  const [module, native] = rounds.sort((one, other) => one[0] / one[1] - other[0] / other[1])[2].map((time) => (1000 * time) / script.length);
  report(`Module / native, n = ${parseInt(place)}`, module / native, 3, `${module.toFixed(3)} ms / ${native.toFixed(3)} ms`);
}

// Compares 240 frames with a key in each to 240 with none, and then measures an idle page's script.
async function measureBrowser(browser, page, place) {
  const tab = await browser.newPage();
  await tab.setViewport({ width: 1366, height: 650 });
  await tab.goto(`file://${page}#${encodeURIComponent(place)}`);
  await tab.waitForFunction(() => document.querySelector("#screen").textContent);
  const frames = (held) => tab.evaluate(async (pressing) => {
    const start = performance.now();
    for (let i = 0; i < 240; i++) {
      if (pressing) document.dispatchEvent(new KeyboardEvent("keydown", { key: i % 200 < 100 ? "ArrowRight" : "ArrowLeft" }));
      await new Promise(requestAnimationFrame);
    }
    return (performance.now() - start) / 240;
  }, held);
  const [held, free] = [await frames(true), await frames(false)];
  report(`A frame with a held key / none, n = ${parseInt(place)}`, held / free, 1.05, `${held.toFixed(1)} ms / ${free.toFixed(1)} ms`);
  const before = await tab.metrics();
  await new Promise((done) => setTimeout(done, 3000));
  report("Milliseconds of script in 3 idle seconds", 1000 * ((await tab.metrics()).ScriptDuration - before.ScriptDuration), 0);
  await tab.close();
}

(async () => {
  const page = writePage("partree.html");
  const places = ["6", "250 -a 6 --step 123456789012"];
  for (const place of places) await measureModule(page, place);
  const exports = ["30", "30 --versus 6 --step 50000", "30 --tree ordered --step 50000", "30 --conversion 2", "10 -a 4"]
    .flatMap((place) => ["txt", "utf8", "svg", "dot", "tex", "html"].flatMap((ending) => [`o ${place}`, "k e", `t a.${ending}`, "k Enter"]));
  const tour = ["r 240 67", "o 250", ...[..."123456"].flatMap((key) => [`k ${key}`, "k End", "k ArrowLeft"]), ...exports];
  report("The module's memory in MB", (await runInModule(page, tour)).megabytes, 64);
  const browser = await launch();
  for (const place of places) await measureBrowser(browser, page, place);
  await browser.close();
})();
