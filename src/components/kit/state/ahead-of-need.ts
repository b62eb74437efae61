import { resultOf } from "../../../common/picture.ts";
import { inBackground } from "./background.ts";

/** A costly value, worked out in the background before its figure hydrates, or at once if asked for sooner. */
export function aheadOfNeed<T>(steps: Generator<void, T>): () => T {
  let result: T;
  const job = (function* (): Generator<void, void> {
    result = yield* steps;
  })();
  if (typeof document !== "undefined") inBackground(job, "missing");
  return () => {
    resultOf(job);
    return result;
  };
}
