// @ts-check
// A homework's front page: the work that this browser knows, and questions about it.
/* global part, say, button, offerText */
/* exported showFront, tell, progressOf, spellStored, showTextButton */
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
 * Returns " for Ana" if a text that cannot be read still shows whose it is.
 * @param {string} text
 */
function forWhom(text) {
  const name = /^student: (.+)$/m.exec(text)?.[1];
  return name ? ` for ${name}` : "";
}

const spellStored = (/** @type {Stored} */ { text, work }) =>
  (work ? `the work of ${work.student} (${progressOf(work)})` : `the damaged work that was stored${forWhom(text)}`);

/** @param {Stored} stored */
function noticeOfDamage({ text }) {
  const notice = document.createElement("p");
  notice.append(`Some work that was stored here${forWhom(text)} cannot be read. `, showTextButton(text));
  return notice;
}

/**
 * @param {ReturnType<typeof makeShelf>} shelf
 * @param {(stored: Stored) => void} goOn
 * @param {(stored: Stored) => void} askToRemove
 */
function showFront(shelf, goOn, askToRemove) {
  const rows = [...shelf.begun(), ...shelf.unreadable()].flatMap((stored) => {
    const { work } = stored;
    const remove = button("Remove…", () => askToRemove(stored));
    remove.setAttribute("aria-label", `Remove ${spellStored(stored)}`);
    return [work ? button(`Go on as ${work.student}: ${progressOf(work)} made`, () => goOn(stored)) : noticeOfDamage(stored), remove];
  });
  part("known").replaceChildren(...rows);
  part("app").classList.remove("working");
  part("app").classList.add("welcoming");
  tell("");
}
