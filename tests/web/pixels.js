// Usage: node pixels.js BUILD [firefox]
// What the page paints. A screenshot's cells are held to the frame of an engine that runs apart from it.
"use strict";
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { test } = require("node:test");
const { folder, writePage, engineOf } = require("./support.js");
const { isChromium, open, shows, settled } = require("./pages.js");

// The ink of each role of ui/cells/theme.h, and its ground where that is not the page's.
const THEMES = {
  light: { ground: "ffffff", roles: ["16181d", "16181d", "16181d", "686d76", "005fd7", "a84f00", "ffffff 005fd7", "000000 ffaf00", "ffffff 16181d", "b3261e"] },
  dark: { ground: "14161a", roles: ["e2e4e8", "e2e4e8", "e2e4e8", "9197a1", "5fa8ff", "ffaf40", "ffffff 005fd7", "000000 ffaf00", "14161a e2e4e8", "ff8a80"] },
};
const PLACE = "6 -a 3 --step 20";
const address = writePage("partree.html");

const rgb = (hex) => [...Buffer.from(hex, "hex")];
const distance = (one, other) => Math.hypot(...one.map((value, i) => value - other[i]));

async function decode(page, png) {
  const { width, height, bytes } = await page.evaluate(async (base64) => {
    const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]));
    const pen = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
    pen.drawImage(picture, 0, 0);
    const reader = new FileReader();
    reader.readAsDataURL(new Blob([pen.getImageData(0, 0, picture.width, picture.height).data]));
    await new Promise((done) => (reader.onload = done));
    return { width: picture.width, height: picture.height, bytes: reader.result.split(",")[1] };
  }, png);
  return { width, height, bytes: Buffer.from(bytes, "base64") };
}

async function photograph(page) {
  await page.evaluate(() => document.activeElement.blur());
  await settled(page);
  const shape = await page.$eval("#screen", (screen) => {
    const { left, top, width, height } = document.querySelector("#picture").getBoundingClientRect();
    const columns = Math.round(width / (0.6 * parseFloat(screen.style.fontSize)));
    return { box: [left, top, width, height].map((size) => size * devicePixelRatio), columns, rows: screen.textContent.split("\n").length };
  });
  return { ...shape, ...await decode(page, await page.screenshot({ encoding: "base64", captureBeyondViewport: false })) };
}

// Returns the pixels of the cell at x,y, less its rim, into which a neighbour's letter may reach.
function pixelsOf({ box: [left, top, width, height], columns, rows, bytes, width: stride }, x, y) {
  const [across, down] = [width / columns, height / rows];
  const pixels = [];
  for (let row = Math.ceil(top + (y + 0.05) * down); row < top + (y + 0.95) * down; row++) {
    for (let column = Math.ceil(left + (x + 0.17) * across); column < left + (x + 0.8) * across; column++) {
      pixels.push([...bytes.subarray(4 * (row * stride + column), 4 * (row * stride + column) + 3)]);
    }
  }
  return pixels;
}

// `share` is how far the pixel's colour lies along the line from ground to ink, and `off` its
// distance from that line.
function blendOf(pixel, ground, ink) {
  const way = ink.map((value, i) => value - ground[i]);
  const share = way.reduce((sum, value, i) => sum + value * (pixel[i] - ground[i]), 0) / distance(ink, ground) ** 2;
  return { share, off: distance(pixel, ground.map((value, i) => value + share * way[i])) };
}

async function frameAt({ columns, rows }, keys) {
  const engine = await engineOf(address);
  engine.open(PLACE);
  engine.resize(columns, rows, false);
  for (const key of keys) engine.key(key);
  return { cells: engine.draw(columns * rows), glyphs: [...engine.text("screen")] };
}

// Each cell must show its ground, and its ink unless it is blank. A cell whose letter has changed
// since `earlier` must have other pixels.
async function assertPainted(page, keys, theme, earlier) {
  const photo = await photograph(page);
  const { cells, glyphs } = await frameAt(photo, keys);
  const prints = glyphs.map((glyph, i) => {
    const [x, y] = [i % photo.columns, Math.floor(i / photo.columns)];
    const [ink, ground] = [...THEMES[theme].roles[cells[i] & 0xff].split(" "), THEMES[theme].ground].map(rgb);
    const pixels = pixelsOf(photo, x, y);
    const blends = pixels.map((pixel) => blendOf(pixel, ground, ink));
    const where = `'${glyph}' at ${x},${y}`;
    const most = Math.max(...blends.map(({ share }) => share));
    assert.ok(pixels.some((pixel) => distance(pixel, ground) < 4), `${where} lacks its ground`);
    assert.ok(glyph === " " ? most < 0.2 : most > 0.45, `${where} has ${most} of its ink`);
    assert.ok(blends.every(({ share, off }) => share < 1.05 && off < 40), `${where} has another ink`);
    const print = pixels.join();
    assert.ok(!earlier || earlier.glyphs[i] === glyph || earlier.prints[i] !== print, `${where} is still '${earlier?.glyphs[i]}'`);
    return print;
  });
  return { glyphs, prints };
}

const prefer = (page, scheme) => page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: scheme }]);

async function openAt(file, deviceScaleFactor, prepare = async () => {}) {
  const page = await open(`${file}#${encodeURIComponent(PLACE)}`, async (tab) => {
    await tab.setViewport({ width: 1100, height: 650, deviceScaleFactor });
    await prepare(tab);
  });
  await shows(page, "step 20 of");
  return page;
}

async function assertStepsArePainted(page) {
  const keys = [];
  let earlier = await assertPainted(page, keys, "light");
  for (const key of ["ArrowRight", "]", "ArrowDown"]) {
    keys.push(key);
    await page.keyboard.press(key);
    earlier = await assertPainted(page, keys, "light", earlier);
  }
  return keys;
}

for (const density of [1, 2]) {
  test(`each cell is painted, after steps, a resize and a change of theme, at density ${density}`, async () => {
    const page = await openAt(address, density);
    const keys = await assertStepsArePainted(page);
    await page.setViewport({ width: 960, height: 700, deviceScaleFactor: density });
    await settled(page);
    await assertPainted(page, keys, "light");
    if (isChromium) {
      await prefer(page, "dark");
      await settled(page);
      await assertPainted(page, keys, "dark");
    }
    await page.close();
  });
}

test("that check fails on a blank canvas, and on a changed row that is skipped", async () => {
  const source = fs.readFileSync(address, "utf8");
  const sound = "if (painted[y] !== fingerprint) paintRow(";
  assert.ok(source.includes(sound));
  for (const [broken, complaint] of [
    ["if (false) paintRow(", /of its ink/],
    ["if (painted[y] !== fingerprint && (y > 0 || !painted[y])) paintRow(", /'1' at \d+,0 is still '0'/],
  ]) {
    fs.writeFileSync(`${folder}/broken.html`, source.replace(sound, broken));
    const page = await openAt(`${folder}/broken.html`, 1);
    await assert.rejects(assertStepsArePainted(page), complaint);
    await page.close();
  }
});

test("it can be read where the browser forces a dark page", { skip: !isChromium }, async () => {
  const page = await openAt(address, 1, async (tab) => (await tab.createCDPSession()).send("Emulation.setAutoDarkModeOverride", { enabled: true }));
  const isDark = await page.evaluate(() => matchMedia("(prefers-color-scheme: dark)").matches);
  await assertPainted(page, [], isDark ? "dark" : "light");
  await page.close();
});

test("a canvas that the browser has emptied and restored is painted again", async () => {
  const page = await openAt(address, 1);
  await settled(page);
  await page.$eval("#picture", (picture) => {
    picture.getContext("2d").reset();
    picture.dispatchEvent(new Event("contextrestored"));
  });
  await assertPainted(page, [], "light");
  await page.close();
});

test("on paper the whole picture is there, dark on white", { skip: !isChromium }, async () => {
  const page = await openAt(address, 1, (tab) => prefer(tab, "dark"));
  await settled(page);
  const shape = await page.$eval("#picture", (picture) => picture.width / picture.height);
  await page.pdf({ path: `${folder}/printed.pdf`, format: "A4" });
  const png = execFileSync("pdftoppm", ["-png", "-r", "100", `${folder}/printed.pdf`]);
  const { width, height, bytes } = await decode(page, png.toString("base64"));
  const inked = Array.from({ length: width * height }, (_, i) => i).filter((i) => bytes[4 * i] < 140);
  const extent = (places) => places.reduce((most, place) => Math.max(most, place)) - places.reduce((least, place) => Math.min(least, place));
  const printed = extent(inked.map((i) => i % width)) / extent(inked.map((i) => Math.floor(i / width)));
  assert.ok(inked.length > 2000 && inked.length < 0.05 * width * height, `${inked.length} dark pixels`);
  assert.ok(Math.abs(printed / shape - 1) < 0.05, `its shape is ${printed}, and on the screen ${shape}`);
  await settled(page);
  await assertPainted(page, [], "dark");
  await page.close();
});
