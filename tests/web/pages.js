// What the checks in a real browser share. Each check takes "firefox" as an optional second
// argument.
"use strict";
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { after, before } = require("node:test");
const { folder, homeworkOf, launch } = require("./support.js");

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
  page.waitForFunction((where, wanted) => (document.querySelector(where).value || document.querySelector(where).textContent).includes(wanted), { timeout: 10000 }, id, words)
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

const PHONE = { width: 360, height: 620, isMobile: true, hasTouch: true };
const onPhone = (page) => page.setViewport(PHONE);

// Waits two frames, by which time the page has done any measuring or painting that was due.
const settled = (page) => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done)))));

async function placeOf(page, words) {
  await shows(page, words);
  await settled(page);
  return page.$eval("#screen", (screen, wanted) => {
    const rows = screen.textContent.split("\n");
    const y = rows.findIndex((row) => row.includes(wanted));
    const { left, top } = screen.getBoundingClientRect();
    return [left + (rows[y].indexOf(wanted) + 2) * 0.6 * parseFloat(screen.style.fontSize), top + (y + 0.5) * parseFloat(screen.style.lineHeight)];
  }, words);
}

const tapText = async (page, words) => page.touchscreen.tap(...await placeOf(page, words));

const press = (page, words) => page.locator(`button::-p-text(${JSON.stringify(words)})`).click();

module.exports = { isChromium, open, textOf, shows, downloaded, enter, homeworkOf, PHONE, onPhone, settled, placeOf, tapText, press };
