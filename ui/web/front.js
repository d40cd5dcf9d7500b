// @ts-check
// A homework's front page: the work that this browser knows, and questions about it.
/* global part, say, button, offerText */
/* exported showFront, tell, progressOf, showTextButton */
"use strict";

const progressOf = (/** @type {Work} */ { made, total }) => `${made} of ${total} moves`;

const showTextButton = (/** @type {string} */ text) =>
  button("Show its text", () => offerText(text, "Mend it and paste it on the front page, or send it to your teacher."));

/**
 * @param {string} words
 * @param {HTMLButtonElement[]} [choices]
 */
function tell(words, choices = []) {
  say("status", words);
  part("status").classList.remove("routine");
  part("choices").replaceChildren(...choices);
  part("app").classList.toggle("choosing", choices.length > 0);
}

/**
 * @param {ReturnType<typeof makeShelf>} shelf
 * @param {(stored: Stored) => void} goOn
 */
function showFront(shelf, goOn) {
  const all = shelf.all();
  const known = all.flatMap((stored) =>
    stored.work ? [button(`Go on as ${stored.work.student}: ${progressOf(stored.work)} made`, () => goOn(stored))] : []);
  const unreadable = new Set([...all.filter(({ work }) => !work).map(({ text }) => text), ...shelf.asides()]);
  const notices = [...unreadable].map((text) => {
    const name = /^student: (.+)$/m.exec(text)?.[1];
    const notice = document.createElement("p");
    notice.append(`Some work that was stored here${name ? ` for ${name}` : ""} cannot be read. `, showTextButton(text));
    return notice;
  });
  part("known").replaceChildren(...known, ...notices);
  part("app").classList.remove("working");
  part("app").classList.add("welcoming");
  tell("");
}
