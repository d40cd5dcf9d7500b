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

  const all = () => keysFrom(starts).map(read);

  /** @type {() => Stored[]} */
  const asides = () => keysFrom(starts.map((start) => ASIDE + start)).map((key) => ({ key, text: get(key) ?? "", work: null }));

  /**
   * Removes the work under every key that it has. Text that cannot be read is known only by itself.
   * @param {Stored} stored
   */
  function remove({ text, work }) {
    const isSame = (/** @type {Stored} */ other) => (work ? other.work?.id === work.id : !other.work && other.text === text);
    for (const { key } of [...all(), ...asides()].filter(isSame)) {
      unsaved.delete(key);
      withStorage((storage) => storage.removeItem(key));
    }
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
    remove,
    /** The work that has a move in it. A number that was only typed, or mistyped, is left out. */
    begun: () => all().filter(({ work }) => work && work.made > 0),
    /** One entry for each text that cannot be read. */
    unreadable: () => [...new Map([...all(), ...asides()].filter(({ work }) => !work).map((stored) => [stored.text, stored])).values()],
    newKey: (/** @type {Work} */ work) => starts[0] + work.id,
    hasUnsaved: () => unsaved.size > 0,
    /** What is stored under that student's name, with the most moves first. */
    under: (/** @type {Work} */ work) => starts.map((start) => start + work.id).filter((key) => get(key) !== null).map(read)
      .sort((one, other) => (other.work?.made ?? -1) - (one.work?.made ?? -1)),
  };
}
