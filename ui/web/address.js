// @ts-check
// The position, kept in the address after its #.
/* exported makeAddress */
"use strict";

/** @param {Page} page */
function makeAddress({ engine, show }) {
  const [PAUSE_MS, RETRY_MS, MOST_RETRIES] = [400, 2000, 20];
  let [kept, timer, failures] = ["", 0, 0];

  function keep() {
    clearTimeout(timer);
    timer = 0;
    const address = engine.text("address");
    if (kept === address) return;
    try {
      history.replaceState(null, "", `#${encodeURIComponent(address)}`);
      [kept, failures] = [address, 0];
    } catch (_) {
      // Safari refuses for up to 30 seconds after 100 changes, and a sandboxed frame always does.
      if (failures++ < MOST_RETRIES) timer = setTimeout(keep, RETRY_MS);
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
    if (timer && engine.beat() > 0) return; // Playing never pauses for long enough.
    failures = 0;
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
