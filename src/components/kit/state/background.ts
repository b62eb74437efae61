// Long drawings, done a few milliseconds at a time so that the page keeps answering.

import { runAheadWith } from "../../../common/ahead-of-need.ts";
import { resultOf } from "../../../common/picture.ts";
import { isMoving, whenMotionEnds } from "./motion.ts";
import { warmUp } from "./warm-up.ts";

const SLICE_MS = 6;
/** A picture that has only just changed may be about to change again. */
const PATIENCE_MS = { still: 80, moving: 500 };

/** A picture that is missing goes before one that is only being made finer. */
type Need = "missing" | "finer";

const jobs = new Map<Generator<void>, Need>();
let lastChange = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

function nextJob(): Generator<void> | undefined {
  const all = [...jobs.keys()];
  return all.find((job) => jobs.get(job) === "missing") ?? all[0];
}

function waitFor(job: Generator<void>): number {
  if (jobs.get(job) === "missing") return 0;
  return lastChange + PATIENCE_MS[isMoving() ? "moving" : "still"] - performance.now();
}

function work(): void {
  const until = performance.now() + SLICE_MS;
  try {
    for (let job = nextJob(); job && waitFor(job) <= 0; job = nextJob()) {
      if (job.next().done) jobs.delete(job);
      if (performance.now() >= until) break;
    }
  } finally {
    schedule();
  }
}

function schedule(): void {
  clearTimeout(timer);
  const job = nextJob();
  if (job) timer = setTimeout(work, waitFor(job));
  // For tests and screenshots to wait on.
  const needs = [...new Set(jobs.values())].join(" ");
  const { dataset } = document.documentElement;
  if (dataset.drawing !== needs) dataset.drawing = needs;
}

/** Returns how to cancel it. */
export function inBackground(job: Generator<void>, need: Need): () => void {
  jobs.set(job, need);
  lastChange = performance.now();
  schedule();
  return () => jobs.delete(job) && schedule();
}

function finishAll(): void {
  for (const job of jobs.keys()) resultOf(job);
  schedule();
}

if (typeof document !== "undefined") {
  inBackground(warmUp(), "missing");
  runAheadWith((job) => inBackground(job, "missing"));
  whenMotionEnds(schedule);
  addEventListener("beforeprint", finishAll);
}
