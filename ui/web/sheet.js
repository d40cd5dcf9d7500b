// @ts-check
// The sheet that covers the page: a menu of keys, and text to copy when a download does not come.
/* global part, field, say */
/* exported openSheet, closeSheet, offerText, download, listenToSheet */
"use strict";

/** @param {HTMLElement[]} rows */
function openSheet(rows) {
  part("menu").replaceChildren(...rows);
  part("copying").hidden = !field("text").value;
  part("sheet").hidden = false;
  part("app").setAttribute("inert", "");
  part("close").focus();
}

function closeSheet() {
  if (part("sheet").hidden) return;
  part("sheet").hidden = true;
  part("app").removeAttribute("inert");
  part("screen").focus({ preventScroll: true });
}

/**
 * @param {string} text
 * @param {string} advice What the student should do with the text.
 */
function offerText(text, advice) {
  field("text").value = text;
  say("advice", advice);
  openSheet([]);
  field("text").select();
  navigator.clipboard?.writeText(text).then(() => say("advice", `Copied. ${advice}`), () => {});
}

/**
 * An iframe may drop the download and tell the script nothing, so no message may claim that the
 * file came.
 * @param {string} name
 * @param {string} text
 */
function download(name, text) {
  const link = Object.assign(document.createElement("a"), { download: name });
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  field("text").value = text;
  say("advice", `If ${name} has not come, copy this text into a plain file.`);
}

function listenToSheet() {
  part("close").onclick = closeSheet;
  document.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || part("sheet").hidden) return;
    event.stopImmediatePropagation();
    closeSheet();
  }, { capture: true });
}
