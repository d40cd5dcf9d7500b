// @ts-check
// The page around the engine: keys, touch, the address, downloads and storage.
/* global startEngine, decodeBase64, fitGrid, rowsOf, paint */
"use strict";

(async () => {
  const part = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
  const [app, screen, sheet] = [part("app"), part("screen"), part("sheet")];
  const [student, answer, copied] = ["student", "answer", "text"].map((id) => /** @type {HTMLInputElement} */ (part(id)));
  const picture = /** @type {HTMLCanvasElement} */ (part("picture"));
  const pen = /** @type {CanvasRenderingContext2D} */ (picture.getContext("2d"));

  /** @type {Browser} */
  const browser = {
    download(name, text) {
      const link = Object.assign(document.createElement("a"), { download: name });
      link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60000);
      copied.value = text;
    },
    fetch: (key) => withStorage((storage) => storage.getItem(key)),
    store: (key, text) => void withStorage((storage) => storage.setItem(key, text)),
  };

  /** @type {<T>(use: (storage: Storage) => T) => T | null} */
  const withStorage = (use) => {
    try {
      return use(localStorage);
    } catch (_) {
      part("warning").hidden = false;
      return null;
    }
  };

  /** @type {Engine} */
  let engine;
  try {
    engine = await startEngine(decodeBase64(part("engine").textContent || ""), browser);
  } catch (_) {
    part("stopped").hidden = false;
    return;
  }
  const isHomework = engine.load(decodeBase64(part("contents").textContent || ""), Math.floor(Math.random() * 1e6));
  let grid = fitGrid(800, 480, 1);
  /** @type {Frame} */
  let frame;
  /** @type {string[]} */
  let painted = [];
  let [painting, beat, addressTimer] = [0, 0, 0];
  let [offered, address, studentName, downloaded] = ["", "", "", ""];
  let lastClick = { x: -1, y: -1, time: 0 };

  /** @type {(id: string, text: string) => void} */
  const say = (id, text) => {
    if (part(id).textContent !== text) part(id).textContent = text;
  };

  function show() {
    if (app.classList.contains("welcoming")) return;
    frame = { cells: engine.draw(grid.columns * grid.rows), text: engine.text("screen") };
    say("screen", rowsOf(frame, grid).map((row) => row.trimEnd()).join("\n"));
    say("narration", engine.text("narration"));
    say("question", engine.text("question"));
    part("asking").hidden = !part("question").textContent;
    if (answer.value !== engine.text("typed")) answer.value = engine.text("typed");
    if (offered !== engine.text("offered")) showOffers((offered = engine.text("offered")));
    if (isHomework) showProgress();
    clearTimeout(addressTimer);
    addressTimer = setTimeout(keepAddress, 400);
    clearTimeout(beat);
    if (engine.beat() > 0) beat = setTimeout(() => (engine.tick(), show()), engine.beat());
    painting = painting || requestAnimationFrame(() => {
      painting = 0;
      const styles = [...part("roles").children].map((role) => getComputedStyle(role));
      paint(pen, frame, grid, styles, getComputedStyle(screen).fontFamily, painted);
    });
  }

  function measure() {
    // A phone's keyboard covers the window's foot, and in some browsers only this says so.
    const view = window.visualViewport;
    const covered = view && view.scale === 1 && view.height < 480 && document.activeElement === answer;
    app.classList.toggle("typing", Boolean(covered));
    app.style.cssText = covered ? `top: ${view.offsetTop}px; height: ${view.height}px` : "";
    const { clientWidth: width, clientHeight: height } = part("stage");
    const density = devicePixelRatio;
    grid = fitGrid(Math.max(width, 1), Math.max(height, 200), density);
    [picture.width, picture.height] = [Math.round(width * density), Math.round(grid.height * grid.rows)];
    picture.style.width = `${width}px`;
    picture.style.height = `${picture.height / density}px`;
    screen.style.fontSize = `${grid.width / density / 0.6}px`;
    screen.style.lineHeight = `${grid.height / density}px`;
    painted = [];
    engine.resize(grid.columns, grid.rows);
    show();
  }

  // Changing it is slow, and rationed, so a held key leaves it until it is let go.
  function keepAddress() {
    if (isHomework || address === engine.text("address")) return;
    address = engine.text("address");
    try {
      history.replaceState(null, "", `#${encodeURIComponent(address)}`);
    } catch (_) {
      // A sandboxed frame has no address of its own to keep.
    }
  }

  function openAddress() {
    let typed = location.hash.slice(1);
    try {
      typed = decodeURIComponent(typed);
    } catch (_) {
      // The engine says what is wrong with it.
    }
    engine.open(typed);
    address = engine.text("address");
  }

  /** @type {(words: string, action: () => void) => HTMLButtonElement} */
  const button = (words, action) => Object.assign(document.createElement("button"), { textContent: words, onclick: action });

  /** @param {string} key */
  function press(key) {
    const asked = engine.text("question");
    closeSheet();
    engine.key(key, true);
    show();
    // A prompt wants the keyboard at once. A card does not, as its answer may be tapped.
    if (!asked && /[:=] $/.test(engine.text("question")) && app.classList.contains("touched")) {
      answer.focus();
      if (!/^\d$/.test(key)) answer.select();
    }
  }

  /** @param {string} lines */
  function openSheet(lines) {
    const rows = lines.split("\n").filter(Boolean).map((line) => {
      const [words, ...keys] = line.split("\t");
      const row = document.createElement("div");
      row.append(Object.assign(document.createElement("span"), { textContent: words }));
      for (let i = 0; i < keys.length; i += 2) {
        row.appendChild(button(keys[i], () => press(keys[i + 1]))).setAttribute("aria-label", `${words}: ${keys[i]}`);
      }
      return row;
    });
    part("menu").replaceChildren(...rows);
    part("copying").hidden = !copied.value;
    sheet.hidden = false;
    app.setAttribute("inert", "");
    part("close").focus();
  }

  function closeSheet() {
    if (sheet.hidden) return;
    sheet.hidden = true;
    app.removeAttribute("inert");
    screen.focus();
  }

  /** @param {string} lines */
  function showOffers(lines) {
    const hadFocus = part("offered").contains(document.activeElement);
    const buttons = lines.split("\n").filter(Boolean).flatMap((line) => {
      const [words, face, key, ...others] = line.split("\t");
      if (key === "ArrowLeft" || key === "ArrowRight") return [];
      const opensMenu = others.length > 0 && key !== "ArrowDown";
      return button(opensMenu ? `${words}…` : `${face.length === 1 ? face : ""} ${words}`.trim(), () => (opensMenu ? openSheet(line) : press(key)));
    });
    part("offered").replaceChildren(...buttons);
    if (hadFocus) (buttons[0] || screen).focus();
  }

  function showProgress() {
    const next = downloaded === engine.text("handIn")
      ? "Downloaded, but not handed in until you upload that file to your course."
      : "Not handed in: download your file, then upload it to your course.";
    say("status", `${engine.text("progress")} ${next}`);
  }

  /** @param {string} name */
  function startWork(name) {
    if (!engine.student(name)) {
      say("status", engine.text("complaint"));
      return false;
    }
    student.value = studentName = name;
    app.classList.replace("welcoming", "working");
    for (const id of ["hand-in", "copy"]) part(id).removeAttribute("disabled");
    measure();
    return true;
  }

  function welcome() {
    const start = (/** @type {string} */ name) => void (startWork(name) && screen.focus());
    const prefix = engine.text("homework");
    app.classList.add("welcoming");
    part("homework").hidden = false;
    say("title", document.title);
    withStorage((storage) => {
      storage.setItem(`${prefix} test`, "");
      storage.removeItem(`${prefix} test`);
      for (const key of Object.keys(storage).filter((each) => each.startsWith(prefix))) {
        const found = /^student: (.*)$/m.exec(storage.getItem(key) || "");
        if (found) part("known").append(button(`Go on as ${found[1]}`, () => start(found[1])));
      }
    });
    part("start").onclick = () => start(student.value);
    student.onkeydown = (event) => void (event.key === "Enter" && !event.isComposing && start(student.value));
    student.onblur = () => void (student.value = studentName || student.value);
    part("hand-in").onclick = () => {
      browser.download(engine.text("fileName"), (downloaded = engine.text("handIn")));
      show();
    };
    part("copy").onclick = () => {
      copied.value = engine.text("handIn");
      openSheet("");
      copied.select();
      if (navigator.clipboard) navigator.clipboard.writeText(copied.value).catch(() => {});
    };
    // The same student in a second tab.
    addEventListener("storage", ({ key, oldValue, newValue }) => {
      if (studentName && key && newValue && oldValue === engine.text("handIn")) startWork(studentName);
    });
    addEventListener("beforeunload", (event) => {
      if (studentName && !part("warning").hidden && downloaded !== engine.text("handIn")) event.preventDefault();
    });
  }

  document.addEventListener("keydown", (event) => {
    const { key, target } = event;
    // AltGr types characters, and on Windows it is reported as Ctrl with Alt.
    const modified = (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState("AltGraph");
    const isOwn = target === answer ? key !== "Enter" && key !== "Escape"
      : target === student || (target instanceof HTMLButtonElement && [" ", "Enter", "Tab"].includes(key));
    if (!sheet.hidden && key === "Escape") closeSheet();
    else if (!sheet.hidden || modified || isOwn || event.isComposing || app.classList.contains("welcoming")) return;
    else if (engine.key(event.shiftKey && /^(Arrow|Tab)/.test(key) ? `Shift+${key}` : key)) {
      event.preventDefault();
      if (target instanceof HTMLButtonElement && key.length === 1) screen.focus();
      show();
    }
  });
  for (const ending of ["keyup", "click"]) document.addEventListener(ending, keepAddress);
  document.addEventListener("paste", (event) => {
    if (event.target instanceof HTMLInputElement || !sheet.hidden || !event.clipboardData || !engine.text("question")) return;
    engine.type(engine.text("typed") + event.clipboardData.getData("text"));
    show();
  });
  answer.oninput = () => (engine.type(answer.value), show());
  answer.onfocus = answer.onblur = () => requestAnimationFrame(measure);

  document.addEventListener("pointerdown", (event) => void (event.pointerType === "touch" && app.classList.add("touched")));
  screen.onclick = (event) => {
    const box = picture.getBoundingClientRect();
    const x = Math.floor(((event.clientX - box.left) / box.width) * grid.columns);
    const y = Math.floor(((event.clientY - box.top) / box.height) * grid.rows);
    const repeated = event.detail > 1 ||
      (event.timeStamp - lastClick.time < 500 && x === lastClick.x && y === lastClick.y);
    if (event.detail <= 1 && String(getSelection())) return;
    lastClick = { x, y, time: event.timeStamp };
    engine.click(x, y, repeated, app.classList.contains("touched"));
    screen.focus();
    show();
  };
  // Were the keyboard to close now, the screen would move before the click had landed.
  screen.onmousedown = (event) => void ((event.detail > 1 || document.activeElement === answer) && event.preventDefault());
  screen.addEventListener("wheel", (event) => {
    const across = Math.abs(event.deltaX) > Math.abs(event.deltaY);
    const way = (across ? ["Left", "Right"] : ["Up", "Down"])[Number((across ? event.deltaX : event.deltaY) > 0)];
    if (event.ctrlKey || !engine.key(`Wheel${way}`)) return;
    event.preventDefault();
    show();
  }, { passive: false });

  // A pressed button leaves the keys with the screen.
  part("controls").onmousedown = (event) => event.preventDefault();
  for (const each of part("arrows").querySelectorAll("button")) each.onclick = () => press(each.dataset.key || "");
  part("more").onclick = () => openSheet(engine.text("allKeys"));
  part("close").onclick = closeSheet;

  app.hidden = false;
  app.classList.toggle("touched", matchMedia("(pointer: coarse)").matches);
  if (isHomework) {
    welcome();
    student.focus();
  } else {
    openAddress();
    addEventListener("hashchange", () => (openAddress(), show()));
  }
  measure();
  if (!isHomework && window.self === window.top) screen.focus();
  new ResizeObserver(() => requestAnimationFrame(measure)).observe(part("stage"));
  if (window.visualViewport) window.visualViewport.addEventListener("resize", measure);
  for (const query of ["prefers-color-scheme: dark", "prefers-contrast: more", "forced-colors: active"]) {
    matchMedia(`(${query})`).addEventListener("change", measure);
  }
})();
