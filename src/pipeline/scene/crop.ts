import type { PixelBox } from "../raster/coverage.ts";
import { createImage, type Image, pixelIndex } from "./image.ts";

/** A copy of part of an image. Whatever lies past its edges is clear. */
export function cropImage(image: Image, { left, bottom, right, top }: PixelBox): Image {
  const part = createImage(right - left, top - bottom);
  const [from, to] = [Math.max(left, 0), Math.min(right, image.width)];
  for (let y = Math.max(bottom, 0); y < Math.min(top, image.height) && from < to; y++) {
    const row = image.data.subarray(4 * pixelIndex(image, from, y), 4 * pixelIndex(image, to, y));
    part.data.set(row, 4 * pixelIndex(part, from - left, y - bottom));
  }
  return part;
}
