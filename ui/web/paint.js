// @ts-check
// A frame's cells on a canvas. Each has a fixed place, and lines are strokes, so no font shifts them.
/* exported fitGrid, rowsOf, paint */
"use strict";

/**
 * @typedef {object} Grid Its sizes are in device pixels.
 * @property {number} columns
 * @property {number} rows
 * @property {number} width Of a cell.
 * @property {number} height
 *
 * @typedef {object} Frame
 * @property {Uint32Array} cells As engine_draw gives them.
 * @property {string} text
 */

/**
 * 80 by 24 where that can be read. An upright phone gets the 49 columns of the tree of 6, and
 * no window gets fewer than 44 by 14.
 * @param {number} width
 * @param {number} height
 * @param {number} density Device pixels to a CSS pixel.
 * @returns {Grid}
 */
function fitGrid(width, height, density) {
  const [SHAPE, LEAST, MOST] = [1.9, 7.3, 14];
  const best = Math.min(Math.max(Math.min(width / 80, height / 24 / SHAPE), LEAST), MOST);
  const size = Math.min(best, width / 44, height / 14 / SHAPE);
  const columns = Math.max(44, Math.floor(width / size + 0.01));
  const rows = Math.max(14, Math.floor(height / size / SHAPE + 0.01));
  return { columns, rows, width: (width * density) / columns, height: (height * density) / rows };
}

/**
 * @param {Frame} frame
 * @param {Grid} grid
 */
function rowsOf({ cells, text }, { columns, rows }) {
  const lines = [];
  for (let y = 0, start = 0, end = 0; y < rows; y++, start = end) {
    for (let x = 0; x < columns; x++) end += cells[y * columns + x] >> 16;
    lines.push(text.slice(start, end));
  }
  return lines;
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number[]} box The cell's left, right, top and bottom.
 * @param {number} arms Two bits of weight toward each of those.
 * @param {number} thin
 */
function paintLines(pen, [left, right, top, bottom], arms, thin) {
  const [x, y] = [(left + right - thin) >> 1, (top + bottom - thin) >> 1];
  for (let side = 0; side < 4; side++) {
    const weight = (arms >> (2 * side)) & 3;
    const more = weight > 1 ? thin : 0;
    const box = [x - more, x + thin + more, y - more, y + thin + more];
    box[side] = [left, right, top, bottom][side];
    if (weight > 0) pen.fillRect(box[0], box[2], box[1] - box[0], box[3] - box[2]);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Frame} frame
 * @param {Grid} grid
 * @param {CSSStyleDeclaration[]} styles Of each role.
 * @param {string} family
 * @param {string[]} painted What each row of the canvas holds, so that only changed rows are painted.
 */
function paint(pen, frame, grid, styles, family, painted) {
  const { columns, width, height } = grid;
  const thin = Math.max(1, Math.round(width / 11));
  const looks = styles.map((style) => ({
    ink: style.color,
    paper: style.backgroundColor === "rgba(0, 0, 0, 0)" ? "" : style.backgroundColor,
    font: `${style.fontStyle} ${style.fontWeight} ${width / 0.6}px ${family}`,
  }));
  pen.textAlign = "center";
  rowsOf(frame, grid).forEach((text, y) => {
    const cells = frame.cells.subarray(y * columns, (y + 1) * columns);
    const [top, bottom] = [Math.round(y * height), Math.round((y + 1) * height)];
    if (painted[y] === (painted[y] = text + cells.join())) return;
    pen.save();
    pen.beginPath();
    pen.rect(0, top, pen.canvas.width, bottom - top);
    pen.clip();
    pen.clearRect(0, top, pen.canvas.width, bottom - top);
    for (let x = 0, at = 0, span = 1, font = ""; x < columns; x += span) {
      // A wide letter has an empty cell after it, and a vowel sign is drawn with its consonant.
      let glyph = text.slice(at, (at += cells[x] >> 16));
      for (span = 1; x + span < columns && (cells[x + span] >> 16 === 0 || /\p{M}/u.test(text[at])); span++) {
        glyph += text.slice(at, (at += cells[x + span] >> 16));
      }
      const [look, arms] = [looks[cells[x] & 0xff], (cells[x] >> 8) & 0xff];
      const [left, right] = [Math.round(x * width), Math.round((x + span) * width)];
      if (glyph === " " && !look.paper) continue;
      pen.fillStyle = look.paper || look.ink;
      if (look.paper || glyph === "█") pen.fillRect(left, top, right - left, bottom - top);
      pen.fillStyle = look.ink;
      if (arms) {
        paintLines(pen, [left, right, top, bottom], arms, thin);
      } else if (glyph !== "█") {
        if (font !== look.font) pen.font = font = look.font;
        pen.fillText(glyph, (left + right) / 2, Math.round(top + height / 2 + width * 0.52), (right - left) * 1.25);
      }
    }
    pen.restore();
  });
}
