// @ts-check
// A homework: it tracks whose work is open, and sees that no move of that work is lost.
/* global part, field, say, button, makeShelf, showFront, tell, progressOf, spellStored, showTextButton, offerText,
   download, isEndOfComposing, isAtFront */
/* exported makeHomework */
"use strict";

/**
 * Whether `later` has every move of `earlier`.
 * @param {Work} later
 * @param {Work} earlier
 */
function goesOnFrom(later, earlier) {
  const movesOf = (/** @type {Work} */ work) => work.text.slice(work.text.indexOf("\n\n"), -"end\n".length);
  return movesOf(later).startsWith(movesOf(earlier));
}

/**
 * @param {Page} page
 * @param {() => void} measure
 */
function makeHomework({ engine, show }, measure) {
  const LARGEST_HAND_IN = 4 * 1024 * 1024;
  const shelf = makeShelf(engine);
  const student = field("student");

  /**
   * The work that is open. `stored` is what this tab last read or wrote under `key`, and `handIn`
   * is what the engine then had.
   * @type {{ key: string, name: string, stored: string, handIn: string } | null}
   */
  let open = null;

  function tellRoutine() {
    tell("Not handed in until you download your file and upload it to your course.");
    part("status").classList.add("routine");
  }

  // The next student at this computer must find nothing of the last one's in any box.
  function emptyBoxes() {
    field("pasted").value = "";
    field("text").value = "";
  }

  function toFront() {
    open = null;
    showFront(shelf, ({ key }) => goOn(shelf.read(key)), askToRemove);
  }

  function leave() {
    student.value = "";
    emptyBoxes();
    toFront();
  }

  /** @type {(words: string, choices?: HTMLButtonElement[]) => void} */
  function ask(words, choices = []) {
    toFront();
    tell(words, choices);
    part("status").scrollIntoView({ block: "nearest" });
  }

  /** @param {Stored} stored */
  function askToRemove(stored) {
    const remove = () => {
      if (shelf.get(stored.key) !== stored.text) return ask("That work has just changed in another tab. Nothing was removed.");
      shelf.remove(stored);
      leave();
      tell("The work has been removed from this browser.");
    };
    const keepIt = button("Keep it", toFront);
    const removeIt = Object.assign(button("Remove it", remove), { className: "removing" });
    ask(`Remove ${spellStored(stored)} from this browser? Only a file or a copy that you have made can bring it back.`, [keepIt, removeIt]);
    keepIt.focus();
  }

  /**
   * Shows the work that the engine has just opened.
   * @type {(key: string, name: string) => void}
   */
  function begin(key, name) {
    open = { key, name, stored: shelf.get(key) ?? "", handIn: engine.text("handIn") };
    student.value = name;
    emptyBoxes();
    part("app").classList.remove("welcoming");
    part("app").classList.add("working");
    tellRoutine();
    measure();
    part("screen").focus({ preventScroll: true });
  }

  /** @param {Stored} stored */
  function goOn({ key, text, work }) {
    if (work && engine.resume(text)) begin(key, work.student);
    else toFront();
  }

  /**
   * Stores the work in place of whatever is stored under its student's name, and returns the key.
   * @param {Work} work
   */
  function store(work) {
    const old = shelf.under(work);
    const keys = old.length > 0 ? old.map(({ key }) => key) : [shelf.newKey(work)];
    old.filter((stored) => !stored.work).forEach(shelf.putAside);
    for (const key of keys) shelf.set(key, work.text);
    return keys[0];
  }

  /**
   * The latest spelling of a name wins, so a number that was typed with a blank in it can be mended.
   * @type {(work: Work, name: string) => void}
   */
  function goOnAs(work, name) {
    const text = work.text.replace(/^student: .*$/m, () => `student: ${name}`);
    goOn(shelf.read(store({ ...work, text })));
  }

  /** @param {Work} fresh */
  function startAfresh(fresh) {
    // Another tab may have started this work while a question was waiting.
    const [stored] = shelf.under(fresh);
    if (stored?.work) return goOn(stored);
    engine.student(fresh.student);
    begin(store(fresh), fresh.student);
  }

  function start() {
    const fresh = engine.describeNew(student.value);
    if (!fresh) return tell(engine.text("complaint"));
    const [stored] = shelf.under(fresh);
    if (stored?.work) return stored.work.student === fresh.student ? goOn(stored) : goOnAs(stored.work, fresh.student);
    if (stored) {
      return ask(`The work that was stored here for ${fresh.student} cannot be read. Its text is kept if you start again.`,
        [showTextButton(stored.text), button("Start again from move 1", () => startAfresh(fresh))]);
    }
    const twin = shelf.begun().find(({ work }) => work?.likenesses.some((likeness, i) => likeness === fresh.likenesses[i]));
    if (!twin?.work) return startAfresh(fresh);
    ask(`${twin.work.student} has work here, and ${fresh.student} would get another exercise. Which are you?`, [
      button(`Go on as ${twin.work.student}: ${progressOf(twin.work)} made`, () => goOn(shelf.read(twin.key))),
      button(`Start anew as ${fresh.student}`, () => startAfresh(fresh)),
    ]);
  }

  /**
   * @param {Work} work
   * @param {string} origin Where the work comes from, such as "The hand-in".
   * @returns {void}
   */
  function takeUp(work, origin) {
    const [stored] = shelf.under(work);
    const replace = () => {
      if (shelf.under(work)[0]?.text !== stored?.text) return takeUp(work, origin);
      goOn(shelf.read(store(work)));
      tell(`Going on as ${work.student}, with ${progressOf(work)} made.`);
    };
    if (!stored?.work || goesOnFrom(work, stored.work)) return replace();
    const other = goesOnFrom(stored.work, work) ? "" : ", and they are not the same moves";
    ask(`${origin} has ${progressOf(work)}, but this browser has stored ${stored.work.made} for ${work.student}${other}. Which do you want?`, [
      button(`Keep the stored ${stored.work.made}`, () => goOn(shelf.read(stored.key))),
      button(`Replace them by these ${work.made}`, replace),
    ]);
  }

  /** @type {(handIn: string | Uint8Array, source: string) => void} */
  function openHandIn(handIn, source) {
    const work = engine.describe(handIn, source, open ? "" : student.value);
    // A remedy may follow the first line of the cause.
    const refuse = (/** @type {string} */ cause) => (isAtFront() ? ask : tell)(cause.replace(/$/m, ". Nothing has changed.").trim());
    if (!work) refuse(engine.text("complaint"));
    else if (work.misfit) refuse(`${source} is not this homework: ${work.misfit}`);
    else if (!work.student) refuse(`${source} has no name in it, so type yours and open it again`);
    else takeUp(work, "The hand-in");
  }

  /**
   * Settles which work goes on, after something else has written under this tab's key.
   * @param {NonNullable<typeof open>} own
   */
  function giveWay(own) {
    const stored = shelf.read(own.key);
    const [before, now] = [engine.describe(own.handIn), engine.describe(engine.text("handIn"))];
    if (!before || !now) return;
    if (!stored.work || stored.work.made < before.made) return takeUp(now, "This tab");
    goOn(stored);
    const lost = goesOnFrom(stored.work, now) ? "" : " Your last move here was not recorded.";
    tell(`This work has gone on in another tab, and is shown as it stands there.${lost}`);
  }

  /** @type {(own: NonNullable<typeof open>) => boolean} */
  const isOvertaken = (own) => ![null, own.stored].includes(shelf.get(own.key));

  function keep() {
    if (!open || open.handIn === engine.text("handIn")) return;
    if (isOvertaken(open)) return giveWay(open);
    open.handIn = engine.text("handIn");
    open.stored = open.handIn;
    shelf.set(open.key, open.stored);
    field("text").value = ""; // An earlier download lacks this move.
    tellRoutine();
  }

  function catchUp() {
    if (open && isOvertaken(open)) giveWay(open);
    else if (!open && !part("app").classList.contains("choosing")) toFront();
    show();
  }

  part("start").onclick = start;
  student.onkeydown = (event) => {
    if (event.key === "Enter" && !isEndOfComposing(event)) {
      event.stopPropagation();
      start();
    }
  };
  // No move, download or copy may happen under a number that is not the open work's.
  student.oninput = () => {
    // A number that is copied from a contact card comes between unseen marks of its direction.
    const visible = student.value.replace(/[\u202a-\u202e\u2066-\u2069]/g, "");
    if (visible !== student.value) student.value = visible;
    if (!open) return;
    emptyBoxes();
    ask("The work that was open is kept, and closed. Finish typing your number or name, then press Enter or Start.");
  };
  // A browser's Undo and Redo reach the last field that was typed in, wherever the focus is now.
  student.addEventListener("beforeinput", (event) => {
    if (open && event.inputType.startsWith("history")) event.preventDefault();
  });
  part("front").onclick = leave;
  field("open").onchange = async () => {
    const file = field("open").files?.[0];
    if (!file) return;
    try {
      openHandIn(new Uint8Array(await file.slice(0, LARGEST_HAND_IN + 1).arrayBuffer()), file.name);
    } catch (_) {
      tell(`The browser could not read ${file.name}. Nothing has changed.`);
    }
    field("open").value = "";
  };
  // A phone's keyboard would hide the button.
  field("pasted").oninput = () => part("take-pasted").scrollIntoView({ block: "nearest" });
  part("take-pasted").onclick = () => openHandIn(field("pasted").value, "The pasted text");
  part("hand-in").onclick = () => {
    catchUp();
    if (!open) return;
    download(engine.text("fileName"), engine.text("handIn"));
    tell("Look for the file in your downloads; if it has not come, use Copy. Not handed in until you upload it to your course.");
  };
  part("copy").onclick = () => {
    catchUp();
    if (open) offerText(engine.text("handIn"), "Paste this text into your course's box or a plain file. This page can open it again.");
  };
  addEventListener("storage", catchUp);
  addEventListener("beforeunload", (event) => {
    if (shelf.hasUnsaved() && shelf.begun().length > 0) {
      event.preventDefault();
      event.returnValue = true; // Before version 119, Chrome warns only if this is set.
    }
  });

  emptyBoxes(); // A browser may have restored the text in the boxes.
  part("homework").hidden = false;
  say("title", document.title);
  toFront();
  return { keep };
}
