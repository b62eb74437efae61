import { renderPass } from "../../../../pipeline/render.ts";
import { createFrame } from "../../../../pipeline/scene/frame.ts";
import { type Drawn, type Job, KNOTS_SIZE, knotMesh, withMesh } from "./knots-shot.ts";

const COLD_FRAMES = 3;

/**
 * The page imports this module, and starts a worker on whichever file it was bundled into. The two
 * then share one download of the renderer, where a worker's own bundle would hold a second copy.
 */
export const KNOTS_WORKER_URL: string = import.meta.url;

function serve(): void {
  const framesBy = { scanline: 0, zbuffer: 0 };
  const mesh = knotMesh();
  const frame = createFrame(...KNOTS_SIZE);

  addEventListener("message", ({ data: { shot, pass, spare, isRehearsal } }: MessageEvent<Job>) => {
    const began = performance.now();
    const counts = renderPass(withMesh(pass, mesh), frame);
    const isWarm = ++framesBy[shot.renderer] > COLD_FRAMES;
    const milliseconds = isWarm ? performance.now() - began : undefined;
    if (isRehearsal) return;
    spare?.set(frame.data);
    const image = { width: frame.width, height: frame.height, data: spare ?? frame.data.slice() };
    const drawn: Drawn = { shot, image, counts, milliseconds };
    postMessage(drawn, { transfer: [image.data.buffer] });
  });
}

if ("WorkerGlobalScope" in globalThis) serve();
