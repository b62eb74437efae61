// Times the pipeline against WebGL2 on a software renderer, in one page.
import { loadScript } from "../support/load-script.ts";
import { percentile, printHeadings, printRow } from "./report.ts";
import { HEIGHT, SCENES, WIDTH } from "./scenes.ts";

const median = (times) => percentile(times, 0.5);

/** Heap bytes that a steady frame allocates, garbage included. */
async function bytesPerFrame(page) {
  const frames = 10;
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.startSampling", {
    samplingInterval: 512,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await page.evaluate((count) => script.repeat(count), frames);
  const { profile } = await session.send("HeapProfiler.stopSampling");
  await session.detach();
  const total = (node) => node.children.reduce((sum, child) => sum + total(child), node.selfSize);
  return total(profile.head) / frames;
}

async function printRace(page, scene, rounds, peer) {
  const { ours, theirs, counts, differing } = await page.evaluate(
    (args) => script.race(...args),
    [SCENES.indexOf(scene), rounds],
  );
  if (differing > 0.01) throw new Error(`${scene.name}: the two pictures are not the same`);
  const ratio = median(ours) / median(theirs);
  printRow([
    scene.name,
    counts.fragments.toLocaleString("en"),
    median(ours).toFixed(1),
    median(theirs).toFixed(1),
    ratio.toFixed(2),
    (Math.min(...ours) / Math.min(...theirs)).toFixed(2),
    scene.goal && peer === "SwiftShader"
      ? `${scene.goal}, ${ratio <= scene.goal ? "met" : "MISSED"}`
      : "",
    ((await bytesPerFrame(page)) / 1000).toFixed(0),
  ]);
}

async function printCosts(page) {
  const medians = async (name, renderer) =>
    (await page.evaluate(([task, ...args]) => script[task](...args), [name, 9, renderer])).map(
      median,
    );
  const printGrowth = (what, ratio) =>
    console.log(`Ten times the ${what}: ${ratio.toFixed(1)} times the time.`);
  console.log();
  for (const renderer of ["zbuffer", "scanline"]) {
    const [base, triangles, pixels] = await medians("growth", renderer);
    printGrowth(`triangles (${renderer})`, triangles / base);
    printGrowth(`pixels (${renderer})`, pixels / base);
  }
  const [shallow, deep] = await medians("depthGrowth");
  printGrowth("layers, all piercing (scanline)", deep / shallow);
  const [empty, ten] = await medians("fixedCosts");
  const perObject = (ten - empty) / 10;
  console.log(`Fixed cost: ${empty.toFixed(0)} µs a frame, ${perObject.toFixed(1)} µs an object.`);
}

/** What `render` keeps between frames, with the frame itself. The scene is not counted. */
async function printMemory(page) {
  const session = await page.context().newCDPSession(page);
  const inUse = async () => {
    for (let i = 0; i < 3; i++) await session.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
    return usedSize + backingStorageSize;
  };
  const megabytes = async (triangles, zoom, renderer) => {
    await page.evaluate((count) => script.holdScene(count), triangles);
    const before = await inUse();
    await page.evaluate((args) => script.holdFrame(...args), [zoom, renderer]);
    return ((await inUse()) - before) / 1e6;
  };
  for (const renderer of ["zbuffer", "scanline"]) {
    const base = await megabytes(80_000, 1, renderer);
    const triangles = (await megabytes(800_000, 1, renderer)) / base;
    const pixels = (await megabytes(80_000, Math.sqrt(10), renderer)) / base;
    console.log(
      `Memory (${renderer}): ${base.toFixed(1)} MB, ${triangles.toFixed(1)} times that for ten times the triangles, ${pixels.toFixed(1)} for ten times the pixels.`,
    );
  }
}

export async function benchFrames(browser, { only, rounds, peer }) {
  const chosen = SCENES.filter(({ name }) => name.includes(only));
  if (chosen.length === 0) throw new Error(`--only "${only}" is in the name of no scene`);
  const page = await browser.newPage();
  await loadScript(page, new URL("frames-page.ts", import.meta.url));
  const renderer = await page.evaluate(() => script.rendererName);
  if (!renderer.includes(peer)) throw new Error(`WebGL2 runs on ${renderer}, not on ${peer}`);
  console.log(renderer);
  console.log(`${WIDTH}×${HEIGHT}, medians of ${rounds} frames\n`);
  printHeadings([
    "Scene",
    "Fragments",
    "Pipeline, ms",
    `${peer}, ms`,
    "Ratio",
    "Ratio of minima",
    "Goal",
    "Heap, kB a frame",
  ]);
  for (const scene of chosen) await printRace(page, scene, rounds, peer);
  if (!only) {
    await printCosts(page);
    await printMemory(page);
  }
  await page.close();
}
