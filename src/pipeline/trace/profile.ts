import { type RenderCounts, type RenderStage, renderPass } from "../render.ts";
import { preparePass } from "../scene/draw.ts";
import type { Frame } from "../scene/frame.ts";
import { createImage, type Image, pixelIndex, type Rgb, toByte } from "../scene/image.ts";
import type { Scene } from "../scene/scene.ts";
import type { RenderSettings } from "../scene/settings.ts";

export type StageTimes = Readonly<Record<RenderStage, number>>;

/** Draws a scene, and times each stage by the clock `now`. */
export function renderTimed(
  scene: Scene,
  frame: Frame,
  settings: Partial<RenderSettings>,
  now: () => number,
): { counts: RenderCounts; times: StageTimes } {
  const times = { clear: 0, vertices: 0, faces: 0, pixels: 0 };
  let last = now();
  const counts = renderPass(preparePass(scene, frame, settings), frame, {
    finished: (stage) => {
      const time = now();
      times[stage] += time - last;
      last = time;
    },
  });
  return { counts, times };
}

/** Draws a scene, and counts each pixel's fragments, drawn or not, in the frame's own order. */
export function countFragments(
  scene: Scene,
  frame: Frame,
  settings: Partial<RenderSettings>,
  counts = new Uint32Array(frame.width * frame.height),
): Uint32Array {
  counts.fill(0);
  renderPass(preparePass(scene, frame, settings), frame, {
    spans: ({ setup: { spans, firstRow, endRow }, filler }, { vertices }) => {
      for (let y = firstRow; y < endRow; y++) {
        const row = pixelIndex(frame, 0, y);
        for (let at = row + spans[2 * y], end = row + spans[2 * y + 1]; at < end; at++)
          counts[at]++;
      }
      filler.fill(vertices);
    },
  });
  return counts;
}

/** For 0 fragments, 1, 2 and so on; the last is for any more. They grow lighter in turn. */
export const OVERDRAW_COLORS: readonly Rgb[] = [
  [0, 0, 0],
  [0.16, 0.16, 0.5],
  [0.45, 0.2, 0.62],
  [0.72, 0.24, 0.52],
  [0.92, 0.38, 0.32],
  [0.98, 0.6, 0.2],
  [0.98, 0.82, 0.3],
  [1, 1, 0.85],
];

export function overdrawImage(counts: Uint32Array, width: number, height: number): Image {
  const image = createImage(width, height);
  const bytes = OVERDRAW_COLORS.map((color) => Uint8Array.from([...color, 1], toByte));
  const packed = bytes.map(({ buffer }) => new Uint32Array(buffer)[0]);
  const pixels = new Uint32Array(image.data.buffer);
  for (let i = 0; i < counts.length; i++)
    pixels[i] = packed[Math.min(counts[i], packed.length - 1)];
  return image;
}
