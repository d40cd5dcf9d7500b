// @ts-check
// A frame's cells on a canvas. Each cell has a fixed place, and lines are drawn as strokes, so
// no font can shift them.
/* exported rowsOf, paint */
"use strict";

/**
 * @typedef {object} Grid The sizes are in device pixels.
 * @property {number} columns
 * @property {number} rows
 * @property {number} width The width of a cell.
 * @property {number} height
 *
 * @typedef {object} Frame
 * @property {Uint32Array} cells The cells as engine_draw gives them.
 * @property {string} text
 *
 * @typedef {{ ink: string, paper: string, font: string }} Look
 */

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
 * @param {number} arms Two bits for the weight of the line toward each of those sides.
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
 * A wide letter has an empty cell after it, and a vowel sign is drawn with its consonant.
 * @param {Uint32Array} cells The cells of one row.
 * @param {string} text
 */
function glyphsOf(cells, text) {
  /** @type {{ x: number, span: number, text: string }[]} */
  const glyphs = [];
  let at = 0;
  cells.forEach((cell, x) => {
    const own = text.slice(at, at + (cell >> 16));
    const last = glyphs[glyphs.length - 1];
    at += own.length;
    if (last && (own === "" || /^\p{M}/u.test(own))) {
      last.text += own;
      last.span++;
    } else {
      glyphs.push({ x, span: 1, text: own });
    }
  });
  return glyphs;
}

/**
 * Each row paints its own background, because a browser that forces a dark page leaves the colours
 * on a canvas alone.
 * @param {CanvasRenderingContext2D} pen
 * @param {Uint32Array} cells
 * @param {string} text
 * @param {number} y
 * @param {Grid} grid
 * @param {Look[]} looks
 */
function paintRow(pen, cells, text, y, { width, height }, looks) {
  const thin = Math.max(1, Math.round(width / 11));
  const [top, bottom] = [Math.round(y * height), Math.round((y + 1) * height)];
  const ground = looks[0].paper;
  let font = "";
  pen.save();
  pen.beginPath();
  pen.rect(0, top, pen.canvas.width, bottom - top);
  pen.clip();
  pen.fillStyle = ground;
  pen.fill();
  pen.textAlign = "center";
  for (const glyph of glyphsOf(cells, text)) {
    const look = looks[cells[glyph.x] & 0xff];
    const arms = (cells[glyph.x] >> 8) & 0xff;
    const [left, right] = [Math.round(glyph.x * width), Math.round((glyph.x + glyph.span) * width)];
    if (look.paper !== ground) {
      pen.fillStyle = look.paper;
      pen.fillRect(left, top, right - left, bottom - top);
    }
    if (glyph.text === " ") continue;
    pen.fillStyle = look.ink;
    if (arms) {
      paintLines(pen, [left, right, top, bottom], arms, thin);
    } else if (glyph.text === "█") {
      pen.fillRect(left, top, right - left, bottom - top);
    } else {
      // Setting a font is slow, even when the font does not change.
      if (font !== look.font) pen.font = look.font;
      font = look.font;
      pen.fillText(glyph.text, (left + right) / 2, Math.round(top + height / 2 + width * 0.52), (right - left) * 1.25);
    }
  }
  pen.restore();
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Frame} frame
 * @param {Grid} grid
 * @param {Look[]} looks The look of each role.
 * @param {string[]} painted What each row of the canvas holds, so that only changed rows are painted.
 */
function paint(pen, frame, grid, looks, painted) {
  rowsOf(frame, grid).forEach((text, y) => {
    const cells = frame.cells.subarray(y * grid.columns, (y + 1) * grid.columns);
    const fingerprint = text + cells.join();
    if (painted[y] !== fingerprint) paintRow(pen, cells, text, y, grid, looks);
    painted[y] = fingerprint;
  });
}
