import { inOneStep, resultOf } from "./picture.ts";

type Job = Generator<void, void>;

/** What a figure opens with is `missing`. What only its controls can ask for is `spare`. */
type Runner = (job: Job, need: "missing" | "spare") => unknown;

const waiting: Parameters<Runner>[] = [];
let start: Runner = (...job) => waiting.push(job);

/** A page says here how it runs work in the background. */
export function runAheadWith(runner: Runner): void {
  start = runner;
  for (const job of waiting.splice(0)) runner(...job);
}

/** A costly value. A page works it out before its figures hydrate; what is left is done on first use. */
export function aheadOfNeed<T>(
  steps: Generator<void, T>,
  need: Parameters<Runner>[1] = "missing",
): () => T {
  let result: T;
  const job = (function* (): Job {
    result = yield* steps;
  })();
  start(job, need);
  return () => {
    resultOf(job);
    return result;
  };
}

/** A costly value for each key. The figure opens with the first; the rest wait until the page has nothing else to do. */
export function eachAheadOfNeed<K extends string | number | readonly number[], T>(
  keys: readonly K[],
  stepsFor: (key: K) => Generator<void, T>,
): (key: K) => T {
  const values = new Map(
    keys.map((key, i) => [String(key), aheadOfNeed(stepsFor(key), i === 0 ? "missing" : "spare")]),
  );
  return (key) => values.get(String(key))?.() ?? resultOf(stepsFor(key));
}

/** Runs a figure's slowest code once before it hydrates. Code is several times slower on its first run. */
export function warmUpWith(work: () => unknown): void {
  aheadOfNeed(inOneStep(work));
}
