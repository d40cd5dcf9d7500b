// @ts-check
// Starts the engine, and joins the page's other scripts to it.
/* global startEngine, decodeBase64, part, say, isAtFront, download, makeStage, makeButtons, makeAddress, makeHomework,
   showQuestion, listenToDoubles, listenToKeys, listenToPointer, listenToSheet */
"use strict";

(async () => {
  const embedded = (/** @type {string} */ id) => decodeBase64(part(id).textContent || "");
  part("no-script").hidden = true;
  // A site's policy may allow the script and drop the style sheet. In a frame that is not yet
  // shown, Firefox computes no style at all, which must not be taken for a dropped sheet.
  if (getComputedStyle(part("app")).position === "static") {
    part("unstyled").hidden = false;
    return;
  }

  /** @type {Engine} */
  let engine;
  try {
    engine = await startEngine(embedded("engine"), download);
  } catch (_) {
    // This is the smallest module there is, so only a site's policy can refuse it.
    const empty = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);
    const isForbidden = typeof WebAssembly === "object" && await WebAssembly.instantiate(empty).then(() => false, () => true);
    part(isForbidden ? "forbidden" : "stopped").hidden = false;
    return;
  }
  const isHomework = engine.load(embedded("contents"), Math.floor(Math.random() * 1e6));
  let beat = 0;

  function show() {
    keeper.keep();
    clearTimeout(beat);
    if (isAtFront()) return;
    stage.draw();
    say("narration", engine.text("narration"));
    showQuestion(engine);
    buttons.update();
    if (engine.beat() > 0) beat = setTimeout(tick, engine.beat());
  }

  function tick() {
    engine.tick();
    show();
  }

  const page = { engine, show };
  const stage = makeStage(page);
  const buttons = makeButtons(page);
  // Homework keeps its place in storage, and any other page in its address.
  const keeper = isHomework ? makeHomework(page, stage.measure) : makeAddress(page);
  listenToDoubles();
  listenToSheet();
  listenToKeys(page);
  listenToPointer(page, stage);
  part("app").hidden = false;
  stage.measure();
  if (window.self === window.top) part(isHomework ? "student" : "screen").focus({ preventScroll: true });
})();
