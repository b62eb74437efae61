// What the lesson's grids of large pixels share.
import type { JSX } from "preact";
import { subtract, type Vec2 } from "../../../pipeline/math/vector.ts";
import { type PixelBox, pixelCenter } from "../../../pipeline/raster/coverage.ts";
import { createImage, type Image, type Rgba, writePixel } from "../../../pipeline/scene/image.ts";
import { Label, multiples, point } from "../../kit/index.ts";
import type { Field, PointSpec } from "../../kit/state/fields.ts";

type PointField = Field<Vec2, PointSpec>;

/** See-through, so that the marks on top can be read in both themes. */
export const KEPT: Rgba = [0.16, 0.7, 0.5, 0.42];
export const PICKED: Rgba = [0.93, 0.3, 0.62, 0.4];

export const NO_AREA = "The three corners lie in a line. With no inside, it covers no pixels.";

export function gridOf(width: number, height: number): PixelBox {
  return { left: 0, bottom: 0, right: width, top: height };
}

export function pixelsOf({ left, bottom, right, top }: PixelBox): Vec2[] {
  return multiples([bottom, top - 1], 1).flatMap((y) =>
    multiples([left, right - 1], 1).map((x): Vec2 => [x, y]),
  );
}

/** Later layers replace earlier ones. */
export function painted(grid: PixelBox, ...layers: [readonly Vec2[], Rgba][]): Image {
  const image = createImage(grid.right, grid.top);
  for (const [pixels, color] of layers) {
    for (const [x, y] of pixels) writePixel(image, x, y, color);
  }
  return image;
}

/** A corner that keeps half a pixel from the border, so that its handle shows. */
export function cornerIn(grid: PixelBox, start: Vec2, step: number): PointSpec {
  return point(start, [0.5, grid.right - 0.5], [0.5, grid.top - 0.5], step);
}

export function pixelIn(grid: PixelBox, start: Vec2): PointSpec {
  return point(start, [0, grid.right - 1], [0, grid.top - 1], 1);
}

/** Lets a handle hold a whole pixel by its centre. */
export function atCenter(field: PointField): PointField {
  return {
    ...field,
    value: pixelCenter(field.value),
    set: (place) => field.set(subtract(place, [0.5, 0.5])),
  };
}

/** Numbers every second column and row. */
export function Rulers({ grid }: { grid: PixelBox }): JSX.Element {
  return (
    <>
      {multiples([2, grid.right - 1], 2).map((x) => (
        <Label key={`x${x}`} at={[x + 0.5, 0]} term="x" small>
          {String(x)}
        </Label>
      ))}
      {multiples([0, grid.top - 1], 2).map((y) => (
        <Label key={`y${y}`} at={[0, y + 0.5]} anchor="start" term={y > 0 ? "y" : "ink"} small>
          {String(y)}
        </Label>
      ))}
    </>
  );
}
