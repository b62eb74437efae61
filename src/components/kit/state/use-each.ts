import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { inBackground } from "./background.ts";

/**
 * Runs a slow drawing in the background for each key, the current one first, so that a switch finds
 * its picture ready. Until it is, this gives the last one shown.
 */
export function useEach<K, T>(
  keys: readonly K[],
  current: K,
  stepsFor: (key: K) => Generator<void, T>,
): T | undefined {
  const [results, setResults] = useState(new Map<K, T>());
  const jobs = useMemo(() => {
    function* job(key: K): Generator<void> {
      const result = yield* stepsFor(key);
      setResults((old) => new Map(old).set(key, result));
    }
    return new Map(keys.map((key) => [key, job(key)]));
  }, []);
  useLayoutEffect(() => {
    const cancels = [...jobs]
      .filter(([key]) => !results.has(key))
      .map(([key, job]) => inBackground(job, key === current ? "missing" : "spare"));
    return () => {
      for (const cancel of cancels) cancel();
    };
  }, [current]);
  const shown = useRef<T>();
  shown.current = results.get(current) ?? shown.current;
  return shown.current;
}
