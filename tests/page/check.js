// Works the page in the frame as a reader would, and writes "passed" or what failed into #result.
window.addEventListener("load", async () => {
  const page = document.querySelector("iframe").contentDocument;
  const part = (id) => page.getElementById(id);
  const step = () => Number(part("count").textContent.split(" ")[1]);
  const wait = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));
  const press = (key) => page.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  const expect = (holds, what) => {
    if (!holds) throw new Error(`${what}, at step ${step()}`);
  };
  const place = (element) => JSON.stringify(element.getBoundingClientRect());
  const layout = () =>
    [
      page.documentElement.scrollHeight,
      ...["on", "play", "slider", "view", "steps", "legend", "listing"].map((id) => place(part(id))),
      ...[...part("view").querySelectorAll("text")]
        .filter((text) => /^\d+,\d+$/.test(text.textContent))
        .map((text) => `${text.getAttribute("x")} ${text.getAttribute("y")}`),
    ].join();
  const shapes = (svg) =>
    [...svg.children].filter((each) => !["title", "rect"].includes(each.tagName)).map((each) => each.outerHTML).join();

  try {
    const last = Number(part("slider").max);
    const first = layout();
    expect(page.defaultView.performance.getEntriesByType("resource").length === 0, "it loads something");
    expect(page.documentElement.scrollWidth <= page.documentElement.clientWidth, "it is too wide");
    expect(part("view").getScreenCTM().a * 14 >= 7.5, "its labels are too small");
    for (let wanted = 1; wanted <= last; wanted++) {
      wanted % 2 ? part("on").click() : press("ArrowRight");
      const shown = [...part("steps").children].filter((each) => getComputedStyle(each).visibility === "visible");
      const line = [...part("listing").children].findIndex((each) => each.className === "now") + 1;
      expect(step() === wanted && Number(part("slider").value) === wanted, "it did not step on");
      expect(shown.length === 1 && shown[0].textContent.startsWith(`Line ${line}: `), "the words are of another line");
      expect(layout() === first, "something jumped");
    }
    press("ArrowRight");
    expect(step() === last && page.querySelector("#steps .now").textContent.includes("Done."), "it has no end");
    part("slider").value = 22;
    part("slider").dispatchEvent(new Event("input"));
    part("back").click();
    press("ArrowLeft");
    expect(step() === 20 && shapes(part("view")) === shapes(document.querySelector("svg")), "it is not the SVG");
    press("Home");
    part("play").click();
    await wait(2500);
    expect(step() === 2 && layout() === first, "it does not play");
    press(" ");
    await wait(2000);
    expect(step() === 2, "it does not pause");
    document.getElementById("result").textContent = "passed";
  } catch (error) {
    document.getElementById("result").textContent = error.message;
  }
});
