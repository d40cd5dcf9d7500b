// @ts-check
// Shows the frames that the page holds. It works nothing out.
"use strict";
(() => {
  const STEP_MILLISECONDS = 1000;
  const CURRENT_NODE = '[stroke="#000000"][stroke-width="3"]';

  /** @type {(id: string) => HTMLElement} */
  const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
  const slider = /** @type {HTMLInputElement} */ (part("slider"));
  const steps = /** @type {HTMLElement[]} */ ([...part("steps").children]);
  const shapes = [...part("shapes").children];
  const lines = [...part("listing").children];
  const last = steps.length - 1;
  let step = Number(slider.defaultValue);
  let timer = 0;

  /**
   * Scrolls the box alone, and only if it must: scrollIntoView would move the page that embeds this one.
   * @param {HTMLElement} box
   * @param {Element | null} inner
   */
  function follow(box, inner) {
    if (!inner) return;
    const [room, at] = [box.getBoundingClientRect(), inner.getBoundingClientRect()];
    if (at.left < room.left || at.right > room.right) box.scrollLeft += (at.left + at.right - room.left - room.right) / 2;
    if (at.top < room.top || at.bottom > room.bottom) box.scrollTop += (at.top + at.bottom - room.top - room.bottom) / 2;
  }

  /** @param {number} wanted */
  function show(wanted) {
    steps[step].classList.remove("now");
    step = Math.max(0, Math.min(wanted, last));
    steps[step].classList.add("now");
    const { line, drawn = "" } = steps[step].dataset;
    part("view").replaceChildren(part("paper"), ...drawn.split(" ").map((i) => shapes[Number(i)].cloneNode(true)));
    lines.forEach((item, i) => item.classList.toggle("now", i + 1 === Number(line)));
    follow(part("frame"), part("view").querySelector(CURRENT_NODE));
    follow(part("listing"), lines[Number(line) - 1]);
    slider.value = String(step);
    part("count").textContent = `step ${step} of ${last}`;
  }

  function pause() {
    clearInterval(timer);
    timer = 0;
    part("play").textContent = "Play";
  }

  function togglePlay() {
    if (timer) {
      pause();
      return;
    }
    show(step === last ? 0 : step);
    part("play").textContent = "Pause";
    timer = window.setInterval(() => {
      show(step + 1);
      if (step === last) pause();
    }, STEP_MILLISECONDS);
  }

  /** @param {number} wanted */
  function go(wanted) {
    pause();
    show(wanted);
  }

  /** @type {Record<string, () => void>} */
  const actions = {
    first: () => go(0),
    back: () => go(step - 1),
    play: togglePlay,
    on: () => go(step + 1),
    last: () => go(last),
  };

  /** @type {Record<string, string>} */
  const keys = { Home: "first", ArrowLeft: "back", PageUp: "back", " ": "play", ArrowRight: "on", PageDown: "on", End: "last" };

  for (const [id, action] of Object.entries(actions)) {
    part(id).addEventListener("click", action);
    // A clicked button would take the focus, and Space would then press it again.
    part(id).addEventListener("mousedown", (event) => (event.preventDefault(), window.focus()));
  }
  slider.addEventListener("input", () => go(Number(slider.value)));
  document.addEventListener("keydown", (event) => {
    const pressesButton = event.key === " " && event.target instanceof HTMLButtonElement;
    if (event.shiftKey && ["ArrowLeft", "ArrowRight"].includes(event.key)) {
      event.preventDefault();
      part("frame").scrollLeft += (event.key === "ArrowLeft" ? -0.5 : 0.5) * part("frame").clientWidth;
    } else if (keys[event.key] && !pressesButton && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      actions[keys[event.key]]();
    }
  });
  window.addEventListener("resize", () => show(step));
  show(step);
})();
