// @ts-check
// The engine of ui/web/engine.h, with strings in place of pointers.
/* exported startEngine, decodeBase64 */
"use strict";

/**
 * @typedef {object} Work A student's work, as the engine describes it.
 * @property {string} student
 * @property {string} id The same for every spelling that draws the same exercise.
 * @property {string[]} likenesses A name that shares one of these is a near twin.
 * @property {number} made
 * @property {number} total
 * @property {string} misfit Why the work is not this page's homework, or empty.
 * @property {string} text Its hand-in.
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
 * @param {(name: string, text: string) => void} download
 */
async function startEngine(module, download) {
  // The names are in the order of EngineText in ui/web/engine.h.
  const texts = /** @type {const} */ (["screen", "narration", "attention", "question", "example", "typed", "keypad", "arrows",
    "offered", "allKeys", "address", "complaint", "keyStarts", "description", "handIn", "fileName"]);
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
    browser_download: (name, file) => download(read(name), read(file)),
    browser_normalised: (words, form) => write(read(words).normalize(read(form))),
    browser_decoded: (at, size, encoding) => {
      const words = new TextDecoder(read(encoding), { ignoreBOM: true }).decode(new Uint8Array(memory.buffer, at, size));
      return write(words.replace(/\0/g, ""));
    },
    browser_entity: (entity) => write(Object.assign(document.createElement("textarea"), { innerHTML: read(entity) }).value),
  };

  // The C library imports these system calls, but only to report that memory has run out.
  const stop = () => {
    throw new Error("the engine has stopped");
  };
  const system = { fd_write: stop, fd_seek: stop, fd_close: stop, proc_exit: stop };

  const { instance } = await WebAssembly.instantiate(module, { env, wasi_snapshot_preview1: system });
  const memory = /** @type {WebAssembly.Memory} */ (instance.exports.memory);
  const calls = /** @type {Record<string, (...values: (number | boolean)[]) => number>} */ (instance.exports);
  calls._initialize();

  const text = (/** @type {(typeof texts)[number]} */ which) => read(calls.engine_text(texts.indexOf(which)));

  /** @type {(succeeded: number) => Work | null} */
  const described = (succeeded) => {
    if (!succeeded) return null;
    const [student, id, likenesses, made, total, misfit, ...lines] = text("description").split("\n");
    return { student, id, likenesses: likenesses.split(" "), made: Number(made), total: Number(total), misfit, text: lines.join("\n") };
  };

  return {
    memory,
    text,
    load: (/** @type {Uint8Array} */ contents, /** @type {number} */ seed) => calls.engine_load(write(contents), seed) !== 0,
    open: (/** @type {string} */ address) => calls.engine_open(write(address)) !== 0,
    student: (/** @type {string} */ name) => calls.engine_student(write(name)) !== 0,
    key: (/** @type {string} */ name, byButton = false, time = performance.now()) => calls.engine_key(write(name), byButton, time) !== 0,
    type: (/** @type {string} */ typed) => calls.engine_type(write(typed)),
    resume: (/** @type {string} */ handIn) => calls.engine_resume(write(handIn)) !== 0,
    describeNew: (/** @type {string} */ name) => described(calls.engine_describe_new(write(name))),
    /** @type {(handIn: string | Uint8Array, source?: string, name?: string) => Work | null} */
    describe: (handIn, source = "", name = "") => {
      const bytes = typeof handIn === "string" ? encoder.encode(handIn) : handIn;
      return described(calls.engine_describe(write(bytes), bytes.length, write(source), write(name)));
    },
    prompts: () => calls.engine_prompts() !== 0,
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
