import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { inBackground } from "./background.ts";

/** Runs a slow drawing in the background whenever `inputs` change. Gives its latest result. */
export function useSteps<T>(start: () => Generator<void, T>, inputs: unknown[]): T | undefined {
  const [done, setDone] = useState<{ result: T }>();
  useLayoutEffect(() => {
    function* job(): Generator<void> {
      setDone({ result: yield* start() });
    }
    return inBackground(job(), "missing");
  }, inputs);
  return done?.result;
}

/** Draws whenever `inputs` change. The first drawing is the slowest, so it waits its turn in the background. */
export function useRedraw(draw: () => unknown, inputs: unknown[]): void {
  const latest = useRef(draw);
  latest.current = draw;
  const hasDrawn = useSteps(function* () {
    yield;
    latest.current();
    return true;
  }, []);
  useMemo(() => hasDrawn && draw(), inputs);
}
