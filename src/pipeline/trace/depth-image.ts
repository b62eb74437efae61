import type { Frame } from "../scene/frame.ts";
import { createImage, type Image, toByte } from "../scene/image.ts";

/**
 * The depth buffer in grey: black at depth `from` and nearer, white at depth `to` and farther.
 * Pixels that still hold a depth of 1 may be left clear.
 */
export function depthImage(
  frame: Frame,
  from = 0,
  to = 1,
  untouched: "white" | "clear" = "white",
): Image {
  const image = createImage(frame.width, frame.height);
  paintDepths(image, frame, from, to);
  if (untouched === "clear")
    for (let i = 0; i < frame.depth.length; i++)
      if (frame.depth[i] === 1) image.data[i * 4 + 3] = 0;
  return image;
}

/** The same, into an image of the frame's size that is kept for it. */
export function paintDepths({ data }: Image, { depth }: Frame, from: number, to: number): void {
  for (let i = 0, at = 0; i < depth.length; i++, at += 4) {
    data[at] = data[at + 1] = data[at + 2] = toByte((depth[i] - from) / (to - from));
    data[at + 3] = 255;
  }
}

/** The nearest and farthest depths that were written, or `undefined` if none was. */
export function writtenDepths({ depth }: Frame): [nearest: number, farthest: number] | undefined {
  let nearest = Infinity;
  let farthest = -Infinity;
  for (let i = 0; i < depth.length; i++) {
    if (depth[i] === 1) continue;
    if (depth[i] < nearest) nearest = depth[i];
    if (depth[i] > farthest) farthest = depth[i];
  }
  return nearest <= farthest ? [nearest, farthest] : undefined;
}
