// @ts-check
// Clicks, taps and the wheel on the screen.
/* global part */
/* exported listenToPointer */
"use strict";

/** @param {WheelEvent} event */
function wheelKey({ deltaX, deltaY }) {
  if (Math.abs(deltaX) > Math.abs(deltaY)) return deltaX > 0 ? "WheelRight" : "WheelLeft";
  return deltaY > 0 ? "WheelDown" : "WheelUp";
}

/**
 * @param {Page} page
 * @param {ReturnType<typeof makeStage>} stage
 */
function listenToPointer({ engine, show }, stage) {
  const [app, screen] = [part("app"), part("screen")];
  const SLIP_PIXELS = 6;
  let byFinger = false;
  /** @type {{ down: PointerEvent, dragged: boolean, hadSelection: boolean } | null} */
  let press = null;

  app.classList.toggle("touched", matchMedia("(pointer: coarse)").matches);
  document.addEventListener("pointerdown", ({ pointerType }) => {
    byFinger = pointerType === "touch" || pointerType === "pen";
  });
  // A laptop's first tap brings the controls for touch, once that tap has landed.
  document.addEventListener("click", () => {
    if (!byFinger || app.classList.contains("touched")) return;
    app.classList.add("touched");
    stage.measure();
  });

  // Were the keyboard to close now, the screen would move before the click had landed.
  screen.onmousedown = (event) => {
    if (event.detail > 1 || document.activeElement === part("answer")) event.preventDefault();
  };

  // A browser ends a drag with a click, even one that has selected nothing.
  screen.onpointerdown = (event) => {
    press = { down: event, dragged: false, hadSelection: String(getSelection()) !== "" };
  };
  screen.onpointermove = ({ clientX, clientY, buttons }) => {
    if (!press || byFinger || buttons === 0) return;
    if (Math.hypot(clientX - press.down.clientX, clientY - press.down.clientY) > SLIP_PIXELS) press.dragged = true;
  };

  screen.onclick = (event) => {
    const { down = event, dragged = false, hadSelection = false } = press ?? {};
    const { x, y } = stage.cellAt(byFinger ? event : down);
    const hidesKeyboard = byFinger && document.activeElement === part("answer");
    const hasSelection = event.detail <= 1 && String(getSelection()) !== "";
    const selectsText = hasSelection && (hadSelection || byFinger || event.shiftKey);
    press = null;
    if ((dragged || selectsText) && !hidesKeyboard) return;
    // A hand's slip can select a character that nobody wanted.
    if (hasSelection) getSelection()?.removeAllRanges();
    if (!hidesKeyboard) engine.click(x, y, byFinger, performance.now());
    screen.focus({ preventScroll: true });
    show();
  };

  screen.addEventListener("wheel", (event) => {
    const pageScrolls = app.scrollHeight > app.clientHeight + 1 || app.scrollWidth > app.clientWidth + 1;
    if (event.ctrlKey || pageScrolls || !engine.key(wheelKey(event))) return;
    event.preventDefault();
    show();
  }, { passive: false });
}
