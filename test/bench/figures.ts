// Drags the controls of every figure, and reads every lesson on a slowed processor.
import { LESSONS } from "../../src/components/site/outline.ts";
import { loadScript } from "../support/load-script.ts";
import { untilDrawn } from "../support/site.ts";
import { hasStalled, unlessStalled } from "../support/stalls.ts";
import { percentile, printHeadings, printRow } from "./report.ts";

const GOALS = { drag: 16, workerDrag: 50, task: 200, shift: 0.02 };
const SLOWDOWN = 4;
const REST_MS = 2000;

/** Opens a lesson and measures it, afresh if the browser stops painting. */
async function inLesson(browser, address, slowdown, measure, attempts = 3) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  // A reset then jumps, and no glide runs on into the next drag.
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(address);
  await loadScript(page, new URL("figures-page.ts", import.meta.url));
  try {
    return await unlessStalled(page, measure(page, session));
  } catch (error) {
    if (attempts === 1 || !(await hasStalled(page))) throw error;
  } finally {
    await page.close();
  }
  return inLesson(browser, address, slowdown, measure, attempts - 1);
}

/** The share of a while in which the page's thread is at work. */
async function busyShare(page, session) {
  await session.send("Performance.enable");
  const busySeconds = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(
      ({ name }) => name === "TaskDuration",
    ).value;
  await untilDrawn(page);
  await page.waitForTimeout(500);
  const before = await busySeconds();
  await page.waitForTimeout(REST_MS);
  return (((await busySeconds()) - before) * 1000) / REST_MS;
}

async function dragFigure(figure, rounds) {
  const { id, drags, presses } = await figure.evaluate((on, n) => script.exercise(on, n), rounds);
  const press = Math.max(0, ...presses);
  const [slowest = { control: "its slowest switch", time: press }] = drags
    .map(({ control, times }) => ({ control, time: percentile(times, 0.95) }))
    .sort((a, b) => b.time - a.time);
  const inWorker = (await figure.locator("[data-in-worker]").count()) > 0;
  return {
    id,
    steps: inWorker ? [] : drags.flatMap(({ times }) => times),
    drags: drags.length,
    ...slowest,
    goal: inWorker ? GOALS.workerDrag : GOALS.drag,
    press,
  };
}

async function dragFigures(page, session, rounds) {
  await page.evaluate(() => script.readThrough());
  const busy = await busyShare(page, session);
  const figures = [];
  for (const figure of await page.locator("[data-figure]").all())
    figures.push(await dragFigure(figure, rounds));
  return { figures, busy };
}

/** Tells a slow figure from a bad moment on a shared machine. The first time still counts. */
async function dragAgain(page, missed, rounds) {
  await page.evaluate(() => script.readThrough());
  await untilDrawn(page);
  for (const figure of missed)
    figure.again = (await dragFigure(page.locator(`#${figure.id}`), rounds)).time;
}

async function readSlowly(page) {
  await page.evaluate(() => script.readThrough());
  const { shift } = await page.evaluate(() => script.longestTaskAndShift());
  for (const figure of await page.locator("[data-figure]").all())
    await figure.evaluate((on) => script.exercise(on, 2));
  const { longestTask } = await page.evaluate(() => script.longestTaskAndShift());
  return { longestTask, shift };
}

const misses = ({ time, goal }) => time >= goal;
const judged = (text, isMet) => (isMet ? text : `${text}, MISSED`);
const slowestBy = (figures, key) => figures.toSorted((a, b) => (b[key] ?? 0) - (a[key] ?? 0))[0];

export async function benchFigures(browser, { only, rounds, site }) {
  const lessons = LESSONS.filter(({ slug }) => slug.includes(only));
  if (lessons.length === 0) throw new Error(`--only "${only}" is in the slug of no lesson`);
  printHeadings([
    "Lesson",
    "Figures",
    "Drags",
    "Slowest figure, ms",
    "Slowest switch, ms",
    `Longest task at 1/${SLOWDOWN} speed, ms`,
    "Layout shift",
    "Busy at rest",
  ]);
  const all = [];
  for (const { slug } of lessons) {
    const address = `${site}lessons/${slug}/`;
    const { figures, busy } = await inLesson(browser, address, 1, (page, session) =>
      dragFigures(page, session, rounds),
    );
    const missed = figures.filter(misses);
    if (missed.length > 0)
      await inLesson(browser, address, 1, (page) => dragAgain(page, missed, rounds));
    const { longestTask, shift } = await inLesson(browser, address, SLOWDOWN, readSlowly);
    const [drag, press] = [slowestBy(figures, "time"), slowestBy(figures, "press")];
    printRow([
      slug,
      figures.length,
      figures.reduce((sum, { drags }) => sum + drags, 0),
      judged(`${drag.time.toFixed(1)} ${drag.id}`, missed.length === 0),
      `${press.press.toFixed(0)} ${press.id}`,
      judged(longestTask.toFixed(0), longestTask < GOALS.task),
      judged(shift.toFixed(3), shift < GOALS.shift),
      `${(100 * busy).toFixed(1)}%`,
    ]);
    all.push(...figures.filter(({ time }) => time > 0));
  }
  const missed = all.filter(misses);
  const median = percentile(
    all.map(({ time }) => time),
    0.5,
  );
  console.log(
    `\n${all.length - missed.length} of ${all.length} figures with a control meet their goal. The median figure takes ${median.toFixed(1)} ms.`,
  );
  const steps = all.flatMap((figure) => figure.steps);
  const [half, most] = [0.5, 0.95].map((share) => percentile(steps, share).toFixed(1));
  console.log(
    `Over all ${steps.length} steps outside workers, the median is ${half} ms and the 95th percentile ${most} ms.`,
  );
  for (const { id, control, time, goal, again } of missed) {
    const second = judged(`${again.toFixed(1)} ms on a fresh page`, again < goal);
    console.log(
      `MISSED: ${id}, "${control.slice(0, 40)}", ${time.toFixed(1)} ms for ${goal}; ${second}`,
    );
  }
}
