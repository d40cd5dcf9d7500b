// @ts-check
// The buttons, made from the engine's table of hints. No button changes its meaning under a finger.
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
 * An offer keeps its slot for as long as it stands. The slot that was just pressed takes no new
 * offer.
 * @param {(Offer | undefined)[]} before
 * @param {Offer[]} offers
 * @param {number} pressed A slot, or -1.
 */
function fillSlots(before, offers, pressed) {
  const still = (/** @type {Offer | undefined} */ old) => offers.find((offer) => offer.line === old?.line);
  const slots = before.map(still);
  for (const offer of offers.filter((each) => !slots.includes(each))) {
    const free = slots.findIndex((taken, slot) => !taken && slot !== pressed);
    if (free >= 0) slots[free] = offer;
  }
  return slots;
}

/** @param {Page} page */
function makeButtons({ engine, show }) {
  const arrows = [part("back"), part("on")];
  /** @type {(Offer | undefined)[]} */
  let slots = [];
  let pressed = -1;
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

  /** @param {Offer} offer */
  function menuRow({ words, keys }) {
    const row = document.createElement("div");
    row.append(Object.assign(document.createElement("span"), { textContent: words }));
    for (const { face, name } of keys) {
      row.appendChild(button(face, () => press(name))).setAttribute("aria-label", `${words}: ${face}`);
    }
    return row;
  }

  /** @type {(offer: Offer | undefined, slot: number) => HTMLElement} */
  function slotButton(offer, slot) {
    if (!offer) return document.createElement("span");
    const [{ face, name }] = offer.keys;
    const opensMenu = offer.keys.length > 1;
    const label = face.length === 1 ? `${face} ${offer.words}` : offer.words;
    return button(opensMenu ? offer.words : label, () => {
      pressed = slot;
      if (opensMenu) openSheet([menuRow(offer)]);
      else press(name);
    });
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
    const hadFocus = part("offered").contains(document.activeElement);
    slots = fillSlots(slots, offers.filter(({ line }) => line !== besideField), pressed);
    part("offered").replaceChildren(...slots.map(slotButton));
    const again = part("offered").children[pressed];
    if (hadFocus) (again instanceof HTMLButtonElement ? again : part("screen")).focus({ preventScroll: true });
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
    pressed = -1;
    showOffers();
  }

  // Pressing a button does not move the keyboard's focus.
  for (const id of ["controls", "keypad", "enter"]) part(id).onmousedown = (event) => event.preventDefault();
  for (const arrow of arrows) {
    arrow.onclick = () => {
      pressed = -1;
      press(arrow.dataset.key || "");
    };
  }
  part("enter").onclick = () => press("Enter");
  part("more").onclick = () => {
    const left = offersOf(engine.text("offered")).filter(({ line }) => !slots.some((offer) => offer?.line === line));
    openSheet([...left, ...offersOf(engine.text("allKeys"))].map(menuRow));
  };
  new ResizeObserver(measure).observe(part("offered"));
  return { update };
}
