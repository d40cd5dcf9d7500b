// @ts-check
// The page's elements, and the few things that every script does with them.
/* exported part, field, say, button, linesOf, isByTouch, isAtFront */
"use strict";

/**
 * @typedef {object} Page What the page's scripts share.
 * @property {Engine} engine
 * @property {() => void} show Brings everything up to date with the engine.
 */

const part = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const field = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (part(id));

/**
 * A screen reader repeats text that is set again, even unchanged.
 * @param {string} id
 * @param {string} text
 */
function say(id, text) {
  if (part(id).textContent !== text) part(id).textContent = text;
}

/** @type {(words: string, action: () => void) => HTMLButtonElement} */
const button = (words, action) => Object.assign(document.createElement("button"), { textContent: words, onclick: action });

const linesOf = (/** @type {string} */ text) => text.split("\n").filter(Boolean);
const isByTouch = () => part("app").classList.contains("touched");

// Whether a homework's front page is showing in place of the viewer.
const isAtFront = () => part("app").classList.contains("welcoming");
