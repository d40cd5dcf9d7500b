// @ts-check
// The buttons, made from the engine's table of hints. No button moves while it is offered.
/* global part, field, button, linesOf, isByTouch, openSheet, closeSheet */
/* exported makeButtons */
"use strict";

/**
 * @typedef {object} Offer One line of the engine's offers.
 * @property {string} line The whole line, which tells this offer from every other.
 * @property {string} words
 * @property {{ face: string, name: string }[]} keys
 */

/** @type {(text: string) => Offer[]} */
const offersOf = (text) => linesOf(text).map((line) => {
  const [words, ...rest] = line.split("\t");
  const keys = [];
  for (let i = 0; i < rest.length; i += 2) keys.push({ face: rest[i], name: rest[i + 1] });
  return { line, words, keys };
});

/**
 * The first offers get the slots, and each keeps its slot for as long as it is among them.
 * @param {(Offer | undefined)[]} before
 * @param {Offer[]} offers
 */
function fillSlots(before, offers) {
  const first = offers.slice(0, before.length);
  const kept = before.map((old) => first.find((offer) => offer.line === old?.line));
  const fresh = first.filter((offer) => !kept.includes(offer));
  return kept.map((offer) => offer ?? fresh.shift());
}

/** @param {Page} page */
function makeButtons({ engine, show }) {
  const arrows = [part("back"), part("on")];
  /** @type {(Offer | undefined)[]} */
  let slots = [];
  let besideField = "";
  let [shownOffers, shownKeypad] = ["", ""];

  /** @param {string} key */
  function press(key) {
    const prompted = engine.prompts();
    closeSheet();
    engine.key(key, true);
    show();
    // A prompt wants the keyboard at once. A card does not, as its answer may be tapped.
    if (!prompted && engine.prompts() && isByTouch()) {
      field("answer").focus();
      if (!/^\d$/.test(key)) field("answer").select();
    }
  }

  /**
   * A row's words are part of its first key's button, unless its keys are a choice among several.
   * @param {Offer} offer
   */
  function menuRow({ words, keys }) {
    const row = document.createElement("div");
    for (const { face, name } of keys) {
      row.appendChild(button(face, () => press(name))).setAttribute("aria-label", `${words}: ${face}`);
    }
    (keys.length > 2 ? row : row.children[0]).prepend(Object.assign(document.createElement("span"), { textContent: words }));
    return row;
  }

  // The menu has the offers that found no slot and then the help's rows, each only if it adds a key.
  function openMenu() {
    const namesIn = (/** @type {Offer[]} */ rows) => rows.flatMap(({ keys }) => keys.map(({ name }) => name));
    /** @type {(rows: Offer[], had: string[]) => Offer[]} */
    const adding = (rows, had) => rows.filter(({ keys }) => keys.some(({ name }) => !had.includes(name)));
    const offers = offersOf(engine.text("offered"));
    const others = adding(offersOf(engine.text("allKeys")), [...linesOf(engine.text("arrows")), ...namesIn(offers)]);
    const left = adding(offers, namesIn([...others, ...slots.flatMap((offer) => offer ?? [])]));
    openSheet([...left, ...others].map(menuRow));
  }

  /** @param {Offer | undefined} offer */
  function slotButton(offer) {
    if (!offer) return document.createElement("span");
    if (offer.keys.length > 1) return button(offer.words, () => openSheet([menuRow(offer)]));
    const [{ face, name }] = offer.keys;
    return button(face.length === 1 ? `${face} ${offer.words}` : offer.words, () => press(name));
  }

  // By touch, the Enter button stands beside the field, and stays there while its meaning holds.
  function showOffers() {
    const offers = offersOf(engine.text("offered"));
    const enter = offers.find(({ keys }) => keys[0].name === "Enter");
    const isBeside = enter && isByTouch() && (engine.text("question") || enter.line === besideField);
    besideField = isBeside ? enter.line : "";
    part("enter").hidden = !isBeside;
    part("enter").textContent = isBeside ? enter.words : "";
    part("asking").hidden = !isBeside && !engine.text("question");
    const focused = [...part("offered").children].findIndex((child) => child === document.activeElement);
    const focusedLine = slots[focused]?.line;
    slots = fillSlots(slots, offers.filter(({ line }) => line !== besideField));
    part("offered").replaceChildren(...slots.map(slotButton));
    if (!focusedLine) return;
    const again = slots[focused]?.line === focusedLine ? part("offered").children[focused] : part("screen");
    /** @type {HTMLElement} */ (again).focus({ preventScroll: true });
  }

  function showKeypad() {
    /** @type {(face: string, change: (typed: string) => string) => HTMLButtonElement} */
    const key = (face, change) => button(face, () => {
      engine.type(change(engine.text("typed")));
      show();
    });
    const texts = linesOf(shownKeypad);
    const keys = texts.map((text) => key(text.trim(), (typed) => typed + text));
    const erase = key("⌫", (typed) => {
      const lastKey = texts.find((text) => typed.endsWith(text));
      return typed.slice(0, lastKey ? -lastKey.length : -1);
    });
    erase.setAttribute("aria-label", "Erase");
    part("keypad").hidden = keys.length === 0;
    part("keypad").style.setProperty("--across", String(Math.ceil((keys.length + 1) / 2)));
    part("keypad").replaceChildren(...keys, erase);
  }

  // The style sheet decides how many slots there is room for.
  function countSlots() {
    const { gridTemplateColumns, gridTemplateRows } = getComputedStyle(part("offered"));
    return gridTemplateColumns.split(" ").length * gridTemplateRows.split(" ").length;
  }

  function update() {
    const arrowKeys = linesOf(engine.text("arrows"));
    part("arrows").classList.toggle("idle", arrowKeys.length === 0);
    arrowKeys.forEach((key, i) => arrows[i].setAttribute("data-key", key));
    const offers = `${engine.text("offered")}${isByTouch()}${Boolean(engine.text("question"))}`;
    if (offers !== shownOffers) {
      shownOffers = offers;
      showOffers();
    }
    if (engine.text("keypad") !== shownKeypad) {
      shownKeypad = engine.text("keypad");
      showKeypad();
    }
  }

  function measure() {
    if (part("offered").offsetWidth === 0) return;
    const children = [...part("offered").children];
    // Buttons that no longer fit would make slots of their own.
    for (const child of children) child.setAttribute("hidden", "");
    const count = countSlots();
    for (const child of children) child.removeAttribute("hidden");
    if (count === slots.length) return;
    slots = Array(count).fill(undefined);
    showOffers();
  }

  // Pressing a button does not move the keyboard's focus.
  for (const id of ["controls", "keypad", "enter"]) part(id).onmousedown = (event) => event.preventDefault();
  for (const arrow of arrows) arrow.onclick = () => press(arrow.dataset.key || "");
  part("enter").onclick = () => press("Enter");
  part("more").onclick = openMenu;
  new ResizeObserver(measure).observe(part("offered"));
  return { update };
}
