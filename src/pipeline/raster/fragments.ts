import { type Surface, unpackSurface } from "../geometry/attributes.ts";
import type { WindowTriangle, WindowVertex } from "../geometry/window-vertex.ts";
import { add, dot, subtract, type Vec2, type Vec3 } from "../math/vector.ts";
import { barycentric, correctForPerspective, interpolate } from "./barycentric.ts";
import { coveredPixels, type PixelBox, pixelCenter, type Triangle2 } from "./coverage.ts";
import { linePixels, pixelHolding } from "./line.ts";
import type { Span } from "./spans.ts";

/** A primitive's claim on one pixel. */
export interface Fragment {
  readonly pixel: Vec2;
  readonly screenWeights: Vec3;
  /** Corrected for perspective. */
  readonly weights: Vec3;
  readonly depth: number;
  readonly surface: Surface;
  /** How fast the texture coordinates change from this pixel to its right and upper neighbours. */
  readonly uvPerX: Vec2;
  readonly uvPerY: Vec2;
}

/** Screen weights at a pixel, and their change for a step of one pixel along x and along y. */
interface WeightField {
  readonly here: Vec3;
  readonly perX: Vec3;
  readonly perY: Vec3;
}

function fragmentAt(corners: WindowTriangle, pixel: Vec2, field: WeightField): Fragment {
  const [a, b, c] = corners;
  const inverseW: Vec3 = [a.inverseW, b.inverseW, c.inverseW];
  const weights = correctForPerspective(field.here, inverseW);
  // The quotient rule on weights = here·inverseW / Σ(here·inverseW). Attributes 4 and 5 are u and v.
  const uvPer = (step: Vec3): Vec2 => {
    const rate = dot(step, inverseW);
    let [u, v] = [0, 0];
    for (let i = 0; i < 3; i++) {
      const change = step[i] * inverseW[i] - weights[i] * rate;
      u += change * corners[i].attributes[4];
      v += change * corners[i].attributes[5];
    }
    const w = 1 / dot(field.here, inverseW);
    return [u * w, v * w];
  };
  return {
    pixel,
    screenWeights: field.here,
    weights,
    // z/w is linear on screen already, so depth takes the uncorrected weights.
    depth: interpolate<[number]>([[a.depth], [b.depth], [c.depth]], field.here)[0],
    surface: unpackSurface(interpolate([a.attributes, b.attributes, c.attributes], weights)),
    uvPerX: uvPer(field.perX),
    uvPerY: uvPer(field.perY),
  };
}

export function triangleFragments(corners: WindowTriangle, within: PixelBox): Generator<Fragment> {
  const [a, b, c] = corners;
  return fragmentsAt(corners, coveredPixels([a.point, b.point, c.point], within));
}

/** It takes the span on trust: outside the triangle, depth and colour carry on along its plane. */
export function spanFragments(
  corners: WindowTriangle,
  { y, start, end }: Span,
): Generator<Fragment> {
  return fragmentsAt(
    corners,
    Array.from({ length: end - start }, (_, i): Vec2 => [start + i, y]),
  );
}

function* fragmentsAt(corners: WindowTriangle, pixels: readonly Vec2[]): Generator<Fragment> {
  const triangle: Triangle2 = [corners[0].point, corners[1].point, corners[2].point];
  const weightsPer = (step: Vec2): Vec3 =>
    subtract(barycentric(triangle, add(triangle[0], step)), [1, 0, 0]);
  const perX = weightsPer([1, 0]);
  const perY = weightsPer([0, 1]);
  for (const pixel of pixels) {
    yield fragmentAt(corners, pixel, {
      here: barycentric(triangle, pixelCenter(pixel)),
      perX,
      perY,
    });
  }
}

/** A line's third weight is always zero. Its ends are pulled into `viewport`, then cut to `within`. */
export function* lineFragments(
  start: WindowVertex,
  end: WindowVertex,
  viewport: PixelBox,
  within: PixelBox,
): Generator<Fragment> {
  const from = pixelHolding(start.point, viewport);
  const to = pixelHolding(end.point, viewport);
  const [run, rise] = subtract(to, from);
  const alongX = Math.abs(run) >= Math.abs(rise);
  const weightsPer = (pixels: number): Vec3 =>
    pixels === 0 ? [0, 0, 0] : [-1 / pixels, 1 / pixels, 0];
  const perX = weightsPer(alongX ? run : 0);
  const perY = weightsPer(alongX ? 0 : rise);
  for (const { pixel, t } of linePixels(from, to)) {
    const [x, y] = pixel;
    if (x < within.left || x >= within.right || y < within.bottom || y >= within.top) continue;
    yield fragmentAt([start, end, start], pixel, { here: [1 - t, t, 0], perX, perY });
  }
}
