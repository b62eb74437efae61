import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { knotsJob } from "./knots.ts";
import { KNOTS_WORKER_URL } from "./knots.worker.ts";
import { type Drawn, FIRST_SHOT, isSameShot, type Job, type Shot } from "./knots-shot.ts";

/** The newest picture from the worker. Shots that are wanted while it is busy are dropped, all but the last. */
export function useKnots(wanted: Shot): { drawn: Drawn | undefined; failed: boolean } {
  const [latest, setLatest] = useState<Drawn>();
  const [failed, setFailed] = useState(false);
  const worker = useRef<Worker>();
  const isBusy = useRef(false);
  // Kept, so that a reset has its picture at once.
  const first = useRef<Drawn>();
  const shown = useRef<Drawn>();
  const spare = useRef<Drawn["image"]["data"]>();
  const drawn = (isSameShot(wanted, FIRST_SHOT) && first.current) || latest;

  useLayoutEffect(() => {
    worker.current = new Worker(KNOTS_WORKER_URL, { type: "module" });
    worker.current.onmessage = ({ data }: MessageEvent<Drawn>): void => {
      isBusy.current = false;
      // Zooming in brings the first cut triangles.
      for (const zoom of shown.current ? [] : [2, 6])
        worker.current?.postMessage({ ...knotsJob({ ...data.shot, zoom }), isRehearsal: true });
      if (isSameShot(data.shot, FIRST_SHOT)) first.current = data;
      if (shown.current !== first.current) spare.current = shown.current?.image.data;
      shown.current = data;
      setLatest(data);
    };
    worker.current.onerror = (): void => setFailed(true);
    return () => worker.current?.terminate();
  }, []);

  useLayoutEffect(() => {
    const isSettled = drawn?.milliseconds !== undefined && isSameShot(drawn.shot, wanted);
    if (isBusy.current || isSettled) return;
    isBusy.current = true;
    const job: Job = { ...knotsJob(wanted), spare: spare.current };
    spare.current = undefined;
    worker.current?.postMessage(job, job.spare ? [job.spare.buffer] : []);
  });
  return { drawn, failed };
}
