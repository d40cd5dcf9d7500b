// @ts-check
// The keyboard, pasting, and the field in which an answer is typed.
/* global part, field, say, isAtFront */
/* exported listenToKeys, isEndOfComposing, showQuestion */
"use strict";

/**
 * Safari sends the Enter that ends a word of an input method as if composing were over.
 * @param {KeyboardEvent} event
 */
const isEndOfComposing = (event) => event.isComposing || event.keyCode === 229;

/** @param {KeyboardEvent} event */
function isShortcut(event) {
  // AltGr types characters, and Windows reports it as Ctrl with Alt.
  if (event.getModifierState("AltGraph")) return false;
  // A Mac's Option types characters too, and is reported as Alt. No browser has a shortcut of Alt
  // with a sign.
  const isSign = event.key.length === 1 && !/[a-z0-9 ]/i.test(event.key);
  return event.ctrlKey || event.metaKey || (event.altKey && !isSign);
}

/** @param {KeyboardEvent} event */
function belongsToItsTarget({ key, target }) {
  if (target === part("answer")) return key !== "Enter" && key !== "Escape";
  return target === part("student") || (target instanceof HTMLButtonElement && [" ", "Enter", "Tab"].includes(key));
}

/**
 * The plain arrows belong to the viewer, so Shift with an arrow scrolls a page that zoom has made
 * too large.
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether the page moved.
 */
function scrollByKey({ key, shiftKey }) {
  /** @type {Record<string, number[]>} */
  const ways = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
  const app = part("app");
  if (!shiftKey || !ways[key]) return false;
  const [left, top] = [app.scrollLeft, app.scrollTop];
  app.scrollBy((ways[key][0] * app.clientWidth) / 4, (ways[key][1] * app.clientHeight) / 4);
  return app.scrollLeft !== left || app.scrollTop !== top;
}

/** @param {Engine} engine */
function showQuestion(engine) {
  const [answer, question] = [field("answer"), engine.text("question")];
  say("question", question);
  if (!question && document.activeElement === answer) part("screen").focus({ preventScroll: true });
  answer.hidden = !question;
  answer.placeholder = engine.text("example") || "Type here";
  if (answer.value !== engine.text("typed")) answer.value = engine.text("typed");
}

/** @param {Page} page */
function listenToKeys({ engine, show }) {
  const isCovered = () => !part("sheet").hidden || isAtFront();

  document.addEventListener("keydown", (event) => {
    const { key, target } = event;
    if (isCovered() || isShortcut(event) || isEndOfComposing(event) || belongsToItsTarget(event)) return;
    if (scrollByKey(event)) {
      event.preventDefault();
    } else if (engine.key(event.shiftKey && /^(Arrow|Tab)/.test(key) ? `Shift+${key}` : key)) {
      event.preventDefault();
      if (target instanceof HTMLButtonElement && key.length === 1) part("screen").focus({ preventScroll: true });
      show();
    } else if (key === "Tab") {
      show(); // the Tab that leaves the viewer has ended a pick
    }
  });

  document.addEventListener("paste", ({ target, clipboardData }) => {
    if (isCovered() || target instanceof HTMLInputElement || !clipboardData || !engine.text("question")) return;
    engine.type(engine.text("typed") + clipboardData.getData("text"));
    show();
  });

  field("answer").oninput = () => {
    engine.type(field("answer").value);
    show();
  };
}
