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
      // The engine will say what is wrong with the address.
    }
    engine.open(typed);
    kept = engine.text("address");
  }

  // Changing the address is slow, and browsers ration it, so the change waits until a held key is
  // let go.
  function keepSoon() {
    if (timer && engine.beat() > 0) return; // Playing never pauses, so the timer must run out.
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
