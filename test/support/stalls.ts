// On a loaded machine, about one lesson in a hundred that headless Chromium scrolls through stops
// painting for good: its compositor waits on a raster job that never runs. Only a new page recovers.

import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MS = 10_000;
const CHECK_EVERY_MS = 3000;

const stalled = new WeakSet();

export async function hasStalled(page) {
  if (stalled.has(page)) return true;
  const painted = page.evaluate(() => new Promise(requestAnimationFrame)).catch(() => {});
  if (await Promise.race([painted.then(() => false), sleep(PATIENCE_MS, true, { ref: false })]))
    stalled.add(page);
  return stalled.has(page);
}

/** Gives what `work` gives, but fails soon if the page stops painting meanwhile. */
export async function unlessStalled(page, work) {
  const ended = work.then(
    () => true,
    () => true,
  );
  while (!(await Promise.race([ended, sleep(CHECK_EVERY_MS, false, { ref: false })]))) {
    if (await Promise.race([ended.then(() => false), hasStalled(page)]))
      throw new Error(`Chromium has stopped painting ${page.url()}`);
  }
  return work;
}

const noteOf = ({ project, testId }) => join(project.outputDir, `stalled-${testId}`);

export async function noteIfStalled(page, testInfo) {
  if (testInfo.status === testInfo.expectedStatus || !(await hasStalled(page))) return;
  mkdirSync(testInfo.project.outputDir, { recursive: true });
  writeFileSync(noteOf(testInfo), "");
}

/** A test that failed for any other reason stays failed. */
export function refuseRetryUnlessStalled(testInfo) {
  if (testInfo.retry > 0 && !existsSync(noteOf(testInfo)))
    throw new Error("Not run again: the browser was still painting when it failed.");
}
