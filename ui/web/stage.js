// @ts-check
// The viewer's place in the window: the size of its cells, and when they are painted.
/* global part, say, isByTouch, rowsOf, paint */
/* exported makeStage */
"use strict";

const CELL_SHAPE = 1.9; // a cell's height over its width
const LETTER_SHAPE = 0.6; // a monospaced letter's width over its size

/**
 * Returns a cell's width in CSS pixels. It fits 80 by 24 cells if they would be large enough to
 * read. An upright phone gets 49 columns, which the tree of 6 needs.
 * @param {number} width The width of the stage.
 * @param {number} height
 */
function cellWidth(width, height) {
  const [LEAST, MOST_BY_TOUCH, MOST, BARS] = [7.3, 14, 12, 80];
  const preferred = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
  /** @type {(across: number, down: number, most: number) => number} */
  const fit = (across, down, most) => Math.min(Math.max(Math.min(across / 80, down / 24 / CELL_SHAPE), LEAST), most);
  if (matchMedia("(pointer: coarse)").matches) return preferred * fit(width, height, MOST_BY_TOUCH);
  // Zoom does not change the window's size in device pixels. A cell's width that is taken from that
  // size does not shrink as the user zooms in, so the letters grow like any other page's.
  return preferred * fit(innerWidth * devicePixelRatio, innerHeight * devicePixelRatio - BARS, MOST);
}

/**
 * If too few cells fit to show everything, the grid is made larger than the room, and the page
 * scrolls.
 * @param {number} roomAcross
 * @param {number} roomDown
 * @param {boolean} mayScroll
 * @returns {Grid}
 */
function fitGrid(roomAcross, roomDown, mayScroll) {
  const [LEAST_COLUMNS, LEAST_ROWS, ENOUGH_ROWS, SCROLLED_ROWS, MOST_COLUMNS, MOST_ROWS] = [44, 14, 18, 24, 500, 200];
  const size = cellWidth(roomAcross, roomDown);
  // The limits matter in a broken layout, or in an iframe that grows to fit, where the room would
  // grow with the grid without end.
  const width = Math.min(roomAcross, innerWidth, MOST_COLUMNS * size);
  const height = Math.min(roomDown, innerHeight, MOST_ROWS * size * CELL_SHAPE);
  const [across, down] = [Math.floor(width / size + 0.01), Math.floor(height / size / CELL_SHAPE + 0.01)];
  const columns = Math.max(across, LEAST_COLUMNS);
  const rows = mayScroll && down < ENOUGH_ROWS ? SCROLLED_ROWS : Math.max(down, LEAST_ROWS);
  return {
    columns,
    rows,
    // A few pixels too many are better squeezed than scrolled.
    width: devicePixelRatio * (width > 0.97 * columns * size ? width / columns : size),
    height: devicePixelRatio * (rows > down && mayScroll ? size * CELL_SHAPE : height / rows),
  };
}

/**
 * Returns the least scrolling that shows a range of pixels, or its start if the range is too long.
 * @type {(start: number, size: number, room: number) => number}
 */
const wayIntoView = (start, size, room) => Math.min(start, Math.max(0, start + size - room));

// A phone's keyboard covers the window's foot, and in some browsers only the visual viewport says so.
function makeRoomForKeyboard() {
  const view = window.visualViewport;
  const isUp = isByTouch() && view && view.scale === 1 && view.height < 480 && document.activeElement === part("answer");
  part("app").classList.toggle("typing", Boolean(isUp));
  part("app").style.top = isUp ? `${view.offsetTop}px` : "";
  part("app").style.height = isUp ? `${view.height}px` : "";
  return Boolean(isUp);
}

/** @param {Page} page */
function makeStage(page) {
  const [app, stage, screen] = [part("app"), part("stage"), part("screen")];
  const picture = /** @type {HTMLCanvasElement} */ (part("picture"));
  const pen = /** @type {CanvasRenderingContext2D} */ (picture.getContext("2d"));
  const root = document.documentElement;
  /** @type {Grid} */
  let grid = { columns: 80, rows: 24, width: 1, height: 1 };
  /** @type {Frame | null} */
  let frame = null;
  /** @type {string[]} */
  let painted = [];
  let request = 0;
  let followed = "";

  function paintNow() {
    const family = getComputedStyle(screen).fontFamily;
    const looks = [...part("roles").children].map((role) => {
      const { color, backgroundColor, fontStyle, fontWeight } = getComputedStyle(role);
      return { ink: color, paper: backgroundColor, font: `${fontStyle} ${fontWeight} ${grid.width / LETTER_SHAPE}px ${family}` };
    });
    request = 0;
    if (frame) paint(pen, frame, grid, looks, painted);
  }

  function paintAfresh() {
    painted = [];
    paintNow();
  }

  // Where zoom makes the page scroll, the view follows the typing, and then the verdict.
  function follow() {
    const cells = page.engine.text("attention");
    const news = cells + page.engine.text("typed") + page.engine.text("narration");
    if (cells && news !== followed) {
      const [x, y, width, height] = cells.split(" ").map(Number);
      const [across, down] = [grid.width / devicePixelRatio, grid.height / devicePixelRatio];
      const [box, view] = [picture.getBoundingClientRect(), app.getBoundingClientRect()];
      app.scrollBy(
        wayIntoView(box.left - view.left + x * across, width * across, app.clientWidth),
        wayIntoView(box.top - view.top + y * down, height * down, app.clientHeight));
    }
    followed = news;
  }

  function draw() {
    frame = { cells: page.engine.draw(grid.columns * grid.rows), text: page.engine.text("screen") };
    say("screen", rowsOf(frame, grid).map((row) => row.trimEnd()).join("\n"));
    if (!request) request = requestAnimationFrame(paintNow);
    follow();
  }

  function measure() {
    if (root.classList.contains("printing")) return;
    const isTyping = makeRoomForKeyboard();
    const takenByOthers = app.scrollHeight - stage.offsetHeight;
    grid = fitGrid(Math.max(stage.clientWidth, 1), Math.max(app.clientHeight - takenByOthers, 100), !isTyping);
    picture.width = Math.round(grid.width * grid.columns);
    picture.height = Math.round(grid.height * grid.rows);
    stage.style.setProperty("--width", `${picture.width / devicePixelRatio}px`);
    stage.style.setProperty("--height", `${picture.height / devicePixelRatio}px`);
    screen.style.fontSize = `${grid.width / devicePixelRatio / LETTER_SHAPE}px`;
    screen.style.lineHeight = `${grid.height / devicePixelRatio}px`;
    frame = null;
    page.engine.resize(grid.columns, grid.rows, isByTouch());
    page.show();
    paintAfresh();
  }

  /** @param {MouseEvent} event */
  function cellAt({ clientX, clientY }) {
    const box = picture.getBoundingClientRect();
    return {
      x: Math.floor(((clientX - box.left) / box.width) * grid.columns),
      y: Math.floor(((clientY - box.top) / box.height) * grid.rows),
    };
  }

  const measureSoon = () => void requestAnimationFrame(measure);
  const observer = new ResizeObserver(measureSoon);
  for (const id of ["app", "stage", "homework", "warning", "asking", "keypad", "controls"]) observer.observe(part(id));
  window.visualViewport?.addEventListener("resize", measure);
  // Safari pans to make room for its keyboard only after the resize event.
  window.visualViewport?.addEventListener("scroll", makeRoomForKeyboard);
  for (const change of ["focus", "blur"]) part("answer").addEventListener(change, measureSoon);
  for (const query of ["prefers-color-scheme: dark", "prefers-contrast: more", "forced-colors: active"]) {
    matchMedia(`(${query})`).addEventListener("change", paintAfresh);
  }
  picture.addEventListener("contextrestored", paintAfresh);
  for (const moment of ["beforeprint", "afterprint"]) {
    addEventListener(moment, () => {
      root.classList.toggle("printing", moment === "beforeprint");
      paintAfresh();
    });
  }
  return { draw, measure, cellAt };
}
