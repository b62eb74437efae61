// Wrong on purpose. Each finds a point's weights badly, and `weighingBy` makes a stage of it.
import { unpackSurface } from "../geometry/attributes.ts";
import type { WindowTriangle } from "../geometry/window-vertex.ts";
import { dot, length, mapVector, scale, subtract, type Vec2, type Vec3 } from "../math/vector.ts";
import { edgeFunction, pixelCenter, type Triangle2 } from "../raster/coverage.ts";
import { triangleSpans } from "../raster/spans.ts";
import { oppositeAreas, weightedSum } from "../raster/weights.ts";
import type { Frame } from "../scene/frame.ts";
import { pixelIndex, toByte } from "../scene/image.ts";
import type { Stages } from "../stages.ts";
import { quantizeDepth } from "../visibility/depth.ts";

export type Weigh = (triangle: Triangle2, p: Vec2) => Vec3;

/** The whole area loses its sign and the parts keep theirs, so clockwise weights are negated. */
export const overUnsignedArea: Weigh = (triangle, p) =>
  scale(oppositeAreas(triangle, p), 1 / Math.abs(edgeFunction(...triangle)));

/** Edges AB, BC and CA go to A, B and C: each to the corner where it starts. */
export const byStartingCorner: Weigh = (triangle, p) => {
  const [bc, ca, ab] = oppositeAreas(triangle, p);
  return scale([ab, bc, ca], 1 / edgeFunction(...triangle));
};

/** Doubled areas over the true area: the weights add up to 2. */
export const notNormalized: Weigh = (triangle, p) =>
  scale(oppositeAreas(triangle, p), 1 / (edgeFunction(...triangle) / 2));

/** No mixing at all. */
export const nearestCorner: Weigh = (triangle, [x, y]) => {
  const squares = triangle.map((corner) => (corner[0] - x) ** 2 + (corner[1] - y) ** 2);
  const nearest = squares.indexOf(Math.min(...squares));
  return [Number(nearest === 0), Number(nearest === 1), Number(nearest === 2)];
};

/** The nearer a corner, the more it counts. They add up to 1, but do not lead back to the point. */
export const byNearness: Weigh = (triangle, p) => {
  const [a, b, c] = triangle.map((corner) => length(subtract(corner, p)));
  const parts: Vec3 = [b * c, c * a, a * b];
  return mapVector(parts, (part) => part / (parts[0] + parts[1] + parts[2]));
};

/** Its place among a vertex's attributes. */
const ALPHA = 3;

/**
 * A first rasterizer: it takes plain weighted sums. Correcting for perspective would hide two of
 * the mistakes from the colours, since it rescales the weights to add up to 1.
 */
export function weighingBy(weigh: Weigh): Pick<Stages, "rasterize"> {
  return {
    *rasterize([a, b, c], within) {
      const triangle: Triangle2 = [a.point, b.point, c.point];
      for (const { y, start, end } of triangleSpans(triangle, within)) {
        for (let x = start; x < end; x++) {
          const weights = weigh(triangle, pixelCenter([x, y]));
          const attributes = [...weightedSum([a.attributes, b.attributes, c.attributes], weights)];
          // It knows nothing of alpha, which would otherwise go wrong too.
          attributes[ALPHA] = 1;
          yield {
            pixel: [x, y],
            screenWeights: weights,
            weights,
            depth: dot(weights, [a.depth, b.depth, c.depth]),
            surface: unpackSurface(attributes),
            uvPerX: [0, 0],
            uvPerY: [0, 0],
          };
        }
      }
    },
  };
}

/** What `weighingBy` draws when the corners' colours are all there is, many times faster. */
export function drawWeighedBy(
  weigh: Weigh,
  triangles: readonly WindowTriangle[],
  frame: Frame,
  [bottom, top] = [0, frame.height],
): void {
  const within = { left: 0, bottom, right: frame.width, top };
  for (const [a, b, c] of triangles) {
    const triangle: Triangle2 = [a.point, b.point, c.point];
    const depths: Vec3 = [a.depth, b.depth, c.depth];
    const channels = [0, 1, 2].map(
      (i): Vec3 => [a.attributes[i], b.attributes[i], c.attributes[i]],
    );
    for (const { y, start, end } of triangleSpans(triangle, within)) {
      for (let x = start; x < end; x++) {
        const weights = weigh(triangle, [x + 0.5, y + 0.5]);
        const depth = quantizeDepth(dot(weights, depths), "float32");
        const at = pixelIndex(frame, x, y);
        if (!(depth < frame.depth[at])) continue;
        frame.depth[at] = depth;
        for (let i = 0; i < 3; i++) frame.data[4 * at + i] = toByte(dot(weights, channels[i]));
      }
    }
  }
}
