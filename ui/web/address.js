// @ts-check
// The position, kept in the address after its #.
/* exported makeAddress */
"use strict";

/** @param {Page} page */
function makeAddress({ engine, show }) {
  const PAUSE_MS = 400;
  let [kept, timer] = ["", 0];

  function keep() {
    if (kept === engine.text("address")) return;
    kept = engine.text("address");
    try {
      history.replaceState(null, "", `#${encodeURIComponent(kept)}`);
    } catch (_) {
      // A sandboxed frame has no address of its own to keep.
    }
  }

  function open() {
    let typed = location.hash.slice(1);
    try {
      typed = decodeURIComponent(typed);
    } catch (_) {
      // The engine says what is wrong with it.
    }
    engine.open(typed);
    kept = engine.text("address");
  }

  // Changing it is slow, and rationed, so a held key leaves it until it is let go.
  function keepSoon() {
    clearTimeout(timer);
    timer = setTimeout(keep, PAUSE_MS);
  }

  open();
  for (const ending of ["keyup", "click"]) document.addEventListener(ending, keep);
  addEventListener("hashchange", () => {
    open();
    show();
  });
  return { keep: keepSoon };
}
