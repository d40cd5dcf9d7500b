// @ts-check
// The second half of a double press does not act on what the first half has brought up. The engine
// keeps that rule for its screen, and this file for the page's own elements.
/* exported listenToDoubles */
"use strict";

function listenToDoubles() {
  const [DOUBLE_PRESS_MS, FINGER_PIXELS] = [500, 20];
  /** @type {{ event: MouseEvent | KeyboardEvent, face: unknown } | null} */
  let first = null;

  // Buttons are made anew as their row changes, so a button is known by its words.
  const faceOf = (/** @type {unknown} */ target) => (target instanceof HTMLButtonElement ? target.textContent : target);

  /** @param {MouseEvent | KeyboardEvent} second */
  function landsOnSomethingNew(second) {
    if (!first || first.event.type !== second.type || second.timeStamp - first.event.timeStamp >= DOUBLE_PRESS_MS) return false;
    if (!(first.event instanceof MouseEvent && second instanceof MouseEvent)) return faceOf(second.target) !== first.face;
    const { clientX, clientY } = first.event;
    const isNear = Math.hypot(second.clientX - clientX, second.clientY - clientY) < FINGER_PIXELS;
    return isNear && faceOf(document.elementFromPoint(clientX, clientY)) !== first.face;
  }

  /** @param {MouseEvent | KeyboardEvent} event */
  function press(event) {
    if (landsOnSomethingNew(event)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else {
      first = { event, face: faceOf(event instanceof MouseEvent ? document.elementFromPoint(event.clientX, event.clientY) : event.target) };
    }
  }

  // A click that a key or a script has made has no count.
  addEventListener("click", (event) => event.detail > 0 && press(event), { capture: true });
  addEventListener("keydown", (event) => (event.key === "Enter" ? press(event) : (first = null)), { capture: true });
  for (const typing of ["input", "paste"]) addEventListener(typing, () => (first = null), { capture: true });
}
