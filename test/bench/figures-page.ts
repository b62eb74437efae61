// The half of the figures' benchmark that runs in a lesson.

/** From scrolling to a figure until taking hold of it. */
const REACH_MS = 300;

const nextFrame = () => new Promise(requestAnimationFrame);

/** A task that is queued during a frame runs once that frame is styled, laid out and painted. */
const afterPaint = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

let inWorker = null;

async function untilDrawn() {
  const isWaiting = () =>
    inWorker?.hasAttribute("data-waiting") ||
    document.documentElement.dataset.drawing?.includes("missing");
  if (!isWaiting()) return;
  await new Promise((resolve) => {
    const watcher = new MutationObserver(() => {
      if (isWaiting()) return;
      watcher.disconnect();
      resolve();
    });
    watcher.observe(document, { attributes: true, subtree: true });
  });
}

async function until(isDone, what) {
  const deadline = performance.now() + 30_000;
  do {
    await nextFrame();
    await afterPaint();
    if (performance.now() > deadline)
      throw new Error(`${location.pathname}: gave up waiting for ${what}`);
  } while (!isDone());
}

const untilFinished = () => until(() => !document.documentElement.dataset.drawing, "its pictures");

/** Browsers deliver a drag's events at the start of a frame, and so does this. */
async function timeInput(input) {
  await nextFrame();
  const start = performance.now();
  input();
  await afterPaint();
  await untilDrawn();
  return performance.now() - start;
}

function pointerEvent(type, place) {
  const buttons = type === "pointerup" ? 0 : 1;
  return new PointerEvent(type, { pointerId: 1, bubbles: true, buttons, ...place });
}

function sliderDrag(slider) {
  const [min, max] = [Number(slider.min), Number(slider.max)];
  slider.dispatchEvent(pointerEvent("pointerdown"));
  return {
    end: () => slider.dispatchEvent(pointerEvent("pointerup")),
    move: (share) => {
      slider.value = min + (1 - Math.abs(2 * share - 1)) * (max - min);
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    },
  };
}

/** Once round a circle that begins where the element is. */
function pointerDrag(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const send = (type, share) => {
    const clientX = x + width / 2 + 60 * Math.sin(2 * Math.PI * share);
    const clientY = y + height / 2 + 40 * (1 - Math.cos(2 * Math.PI * share));
    element.dispatchEvent(pointerEvent(type, { clientX, clientY }));
  };
  send("pointerdown", 0);
  return { move: (share) => send("pointermove", share), end: () => send("pointerup", 1) };
}

async function reset(figure) {
  await timeInput(() => figure.querySelector("[aria-label='Reset the figure']")?.click());
  await untilFinished();
}

/** Drags each slider and view, and the first handle, and presses each switch and button once. */
export async function exercise(figure, steps) {
  inWorker = figure.querySelector("[data-in-worker]");
  figure.scrollIntoView({ block: "center" });
  // The blocks that a jump brings near are laid out and painted over the next few frames.
  await new Promise((resolve) => setTimeout(resolve, REACH_MS));
  await untilFinished();
  const drags = [];
  const handle = figure.querySelector(".handle");
  const others = figure.querySelectorAll("input[type=range], [role=application]");
  for (const control of [...others, ...(handle ? [handle] : [])]) {
    if (!control.isConnected) continue;
    const drag = control.type === "range" ? sliderDrag(control) : pointerDrag(control);
    const times = [];
    for (let step = 1; step <= steps; step++)
      times.push(await timeInput(() => drag.move(step / steps)));
    await timeInput(drag.end);
    drags.push({ control: control.getAttribute("aria-label"), times });
    await reset(figure);
  }
  const presses = [];
  const switches = "input[type=checkbox], input[type=radio]:not(:checked), .reorder button";
  for (const control of figure.querySelectorAll(switches))
    presses.push(await timeInput(() => control.click()));
  await reset(figure);
  return { id: figure.id, drags, presses };
}

/** Down the page, half a screen at a time, letting each figure come alive as it nears. */
export async function readThrough() {
  const waiting = "[data-figure]:not([data-state]), [data-exercise]:not([data-live])";
  const isOnScreen = (element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return top < innerHeight && bottom > 0;
  };
  const untilLive = () =>
    until(() => ![...document.querySelectorAll(waiting)].some(isOnScreen), "a figure");
  for (let top = 0; top < document.documentElement.scrollHeight; top += innerHeight / 2) {
    scrollTo({ top, behavior: "instant" });
    await untilLive();
  }
  // While blocks find their true heights, the page can slip past one.
  for (const missed of document.querySelectorAll(waiting)) {
    missed.scrollIntoView({ behavior: "instant" });
    await untilLive();
  }
}

/** Since the page began to load. */
export async function longestTaskAndShift() {
  const entriesOf = (type) => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type, buffered: true });
    return observer.takeRecords();
  };
  return {
    longestTask: Math.max(0, ...entriesOf("longtask").map(({ duration }) => duration)),
    shift: entriesOf("layout-shift").reduce((sum, { value }) => sum + value, 0),
  };
}
