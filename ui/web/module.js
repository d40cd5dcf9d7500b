// @ts-check
// The engine of ui/web/engine.h, with strings in place of pointers.
/* exported startEngine, decodeBase64 */
"use strict";

/**
 * @typedef {object} Browser What ui/web/browser.h asks for.
 * @property {(name: string, text: string) => void} download
 * @property {(key: string) => string | null} fetch
 * @property {(key: string, text: string) => void} store
 */

/** @typedef {Awaited<ReturnType<typeof startEngine>>} Engine */

/** @param {string} text */
function decodeBase64(text) {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/**
 * @param {BufferSource} module
 * @param {Browser} browser
 */
async function startEngine(module, browser) {
  // In the order of EngineText.
  const texts = /** @type {const} */ (["screen", "narration", "question", "typed", "offered", "allKeys",
    "address", "complaint", "homework", "progress", "handIn", "fileName"]);
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const encoder = new TextEncoder();

  /** @param {number} at */
  const read = (at) => {
    const bytes = new Uint8Array(memory.buffer, at);
    return decoder.decode(bytes.subarray(0, bytes.indexOf(0)));
  };

  /** @param {string | Uint8Array} value */
  const write = (value) => {
    const bytes = typeof value === "string" ? encoder.encode(value) : value;
    const at = calls.engine_alloc(bytes.length);
    new Uint8Array(memory.buffer, at).set(bytes);
    return at;
  };

  /** @type {Record<string, (...values: number[]) => number | void>} */
  const env = {
    browser_download: (name, text) => browser.download(read(name), read(text)),
    browser_store: (key, text) => browser.store(read(key), read(text)),
    browser_normalised: (text) => write(read(text).normalize("NFKC")),
    browser_fetch: (key) => {
      const text = browser.fetch(read(key));
      return text === null ? 0 : write(text);
    },
  };

  // The C library refers to these, for the message that memory has run out.
  const stop = () => {
    throw new Error("the engine has stopped");
  };
  const system = { fd_write: stop, fd_seek: stop, fd_close: stop, proc_exit: stop };

  const { instance } = await WebAssembly.instantiate(module, { env, wasi_snapshot_preview1: system });
  const memory = /** @type {WebAssembly.Memory} */ (instance.exports.memory);
  const calls = /** @type {Record<string, (...values: (number | boolean)[]) => number>} */ (instance.exports);
  calls._initialize();
  return {
    memory,
    load: (/** @type {Uint8Array} */ contents, /** @type {number} */ seed) => calls.engine_load(write(contents), seed) !== 0,
    open: (/** @type {string} */ address) => calls.engine_open(write(address)) !== 0,
    student: (/** @type {string} */ name) => calls.engine_student(write(name)) !== 0,
    key: (/** @type {string} */ name, byButton = false) => calls.engine_key(write(name), byButton) !== 0,
    type: (/** @type {string} */ text) => calls.engine_type(write(text)),
    text: (/** @type {(typeof texts)[number]} */ which) => read(calls.engine_text(texts.indexOf(which))),
    resize: calls.engine_resize,
    click: calls.engine_click,
    beat: calls.engine_beat,
    tick: calls.engine_tick,
    /** @param {number} count */
    draw: (count) => {
      const at = calls.engine_draw();
      return new Uint32Array(memory.buffer, at, count).slice();
    },
  };
}
