// @ts-check
// One homework's work in the browser's storage. docs/web.md has the keys, which must not change.
/* global part, linesOf */
/* exported makeShelf */
"use strict";

/**
 * @typedef {object} Stored
 * @property {string} key
 * @property {string} text
 * @property {Work | null} work Null if the text cannot be read.
 */

/** @param {Engine} engine */
function makeShelf(engine) {
  const starts = linesOf(engine.text("keyStarts"));
  const ASIDE = "damaged ";
  /** @type {Map<string, string>} What the browser would not store, which lasts as long as the page. */
  const unsaved = new Map();

  /** @type {<T>(use: (storage: Storage) => T) => T | null} */
  const withStorage = (use) => {
    try {
      return use(localStorage);
    } catch (_) {
      part("warning").hidden = false;
      return null;
    }
  };

  const get = (/** @type {string} */ key) => unsaved.get(key) ?? withStorage((storage) => storage.getItem(key));

  /** @type {(key: string, text: string) => void} */
  function set(key, text) {
    unsaved.set(key, text);
    withStorage((storage) => {
      storage.setItem(key, text);
      unsaved.delete(key);
    });
  }

  /** @type {(beginnings: string[]) => string[]} */
  function keysFrom(beginnings) {
    const keys = new Set([...unsaved.keys(), ...(withStorage(Object.keys) ?? [])]);
    return [...keys].filter((key) => beginnings.some((start) => key.startsWith(start))).sort();
  }

  /** @type {(key: string) => Stored} */
  function read(key) {
    const text = get(key) ?? "";
    const work = engine.describe(text);
    return { key, text, work: work?.student ? work : null };
  }

  /**
   * Copies the stored text to a key of its own, so that nothing writes over it.
   * @param {Stored} stored
   */
  function putAside({ key, text }) {
    let aside = ASIDE + key;
    while (get(aside) !== null && get(aside) !== text) aside += "+";
    set(aside, text);
  }

  withStorage((storage) => {
    storage.setItem(`${starts[0]} test`, "");
    storage.removeItem(`${starts[0]} test`);
  });

  return {
    get,
    set,
    read,
    putAside,
    all: () => keysFrom(starts).map(read),
    asides: () => keysFrom(starts.map((start) => ASIDE + start)).map((key) => get(key) ?? ""),
    newKey: (/** @type {Work} */ work) => starts[0] + work.id,
    hasUnsaved: () => unsaved.size > 0,
    /** What is stored under that student's name, with the most moves first. */
    under: (/** @type {Work} */ work) => starts.map((start) => start + work.id).filter((key) => get(key) !== null).map(read)
      .sort((one, other) => (other.work?.made ?? -1) - (one.work?.made ?? -1)),
  };
}
