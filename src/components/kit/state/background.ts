// Long drawings, done a few milliseconds at a time so that the page keeps answering.

import { runAheadWith } from "../../../common/ahead-of-need.ts";
import { resultOf } from "../../../common/picture.ts";
import { isMoving, whenMotionEnds } from "./motion.ts";
import { warmUp } from "./warm-up.ts";

const SLICE_MS = 6;
/** A picture that has only just changed may be about to change again. */
const PATIENCE_MS = { still: 80, moving: 500 };

/** In the order that they are met: a picture that is missing, one being made finer, one that a control may ask for. */
const NEEDS = ["missing", "finer", "spare"] as const;
type Need = (typeof NEEDS)[number];

const jobs = new Map<Generator<void>, Need>();
let lastChange = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

function nextJob(): Generator<void> | undefined {
  const needs = new Set(jobs.values());
  const first = NEEDS.find((need) => needs.has(need));
  return [...jobs.keys()].find((job) => jobs.get(job) === first);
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

function finishPictures(): void {
  for (const [job, need] of jobs) if (need !== "spare") resultOf(job);
  schedule();
}

if (typeof document !== "undefined") {
  inBackground(warmUp(), "missing");
  runAheadWith(inBackground);
  whenMotionEnds(schedule);
  addEventListener("beforeprint", finishPictures);
}
