import { resultOf } from "./picture.ts";

type Job = Generator<void, void>;

const waiting: Job[] = [];
let start = (job: Job): unknown => waiting.push(job);

/** A page says here how it runs work in the background. */
export function runAheadWith(runner: (job: Job) => unknown): void {
  start = runner;
  for (const job of waiting.splice(0)) runner(job);
}

/** A costly value. A page works it out before its figures hydrate; what is left is done on first use. */
export function aheadOfNeed<T>(steps: Generator<void, T>): () => T {
  let result: T;
  const job = (function* (): Job {
    result = yield* steps;
  })();
  start(job);
  return () => {
    resultOf(job);
    return result;
  };
}
