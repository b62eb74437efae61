import { clipPlanes, clipPolygon, clipSegment } from "../../../pipeline/geometry/clip.ts";
import { perspectiveDivide, viewportMatrix } from "../../../pipeline/geometry/viewport.ts";
import { type Mat4, transform, transformPoint } from "../../../pipeline/math/matrix.ts";
import {
  add,
  mix,
  subtract,
  type Vec2,
  type Vec3,
  type Vec4,
} from "../../../pipeline/math/vector.ts";
import { readDepth } from "../../../pipeline/scene/frame.ts";
import type { Place, Stage, StageSize, Stretch } from "../stage/stage.ts";
import type { Draft } from "../stage/use-drawing.ts";

/** In window depth: enough that a mark lying on a surface is not taken to be behind it. */
const DEPTH_SLACK = 0.0015;
/** How often a line is tested against the depth buffer, in SVG units. */
const SAMPLE_SPACING = 2;

/** Marks go through the same clipping and divide as the solids, and hide behind their depths. */
export function spaceStage(
  { width, height }: StageSize,
  clipFromPlace: Mat4,
  solids?: Draft,
): Stage {
  // A little wider than the clip volume, so that a mark on one of its planes is not lost to rounding.
  const planes = clipPlanes().map((plane) => add(plane, [0, 0, 0, 1e-6]));
  const windowFromNdc = viewportMatrix({ x: 0, y: 0, width, height });
  const toClip = ([x, y, z = 0]: Place): Vec4 => transform(clipFromPlace, [x, y, z, 1]);
  const toWindow = (clip: Vec4): Vec3 => transformPoint(windowFromNdc, perspectiveDivide(clip));
  const flipped = ([x, y]: Vec3): Vec2 => [x, height - y];
  const bare = (place: Place) => ({ clip: toClip(place), attributes: [] });

  const hiddenAt = (x: number, y: number, depth: number): boolean => {
    if (!solids || !(x >= 0 && x < width && y >= 0 && y < height)) return false;
    const { frame, viewport } = solids;
    const column = Math.floor((x / width) * viewport.width);
    const row = viewport.y + Math.floor((y / height) * viewport.height);
    return depth > readDepth(frame, column, row) + DEPTH_SLACK;
  };

  return {
    width,
    height,
    toScreen: (place) => (toClip(place)[3] > 1e-9 ? flipped(toWindow(toClip(place))) : undefined),
    outline: (corners) =>
      clipPolygon(corners.map(bare), planes).map(({ clip }) => flipped(toWindow(clip))),
    isHidden: (place) => toClip(place)[3] > 1e-9 && hiddenAt(...toWindow(toClip(place))),
    stretches: (from, to) => {
      const [a, b] = clipSegment([bare(from), bare(to)], planes).map(({ clip }) => toWindow(clip));
      if (!a) return [];
      const [dx, dy, dz] = subtract(b, a);
      const samples = solids ? Math.max(1, Math.ceil(Math.hypot(dx, dy) / SAMPLE_SPACING)) : 1;
      const hiddenSample = (i: number): boolean => {
        const t = (i + 0.5) / samples;
        return hiddenAt(a[0] + dx * t, a[1] + dy * t, a[2] + dz * t);
      };
      const stretches: Stretch[] = [];
      let start = 0;
      let hidden = hiddenSample(0);
      for (let i = 1; i <= samples; i++) {
        if (i < samples && hiddenSample(i) === hidden) continue;
        stretches.push({
          from: flipped(mix(a, b, start / samples)),
          to: flipped(mix(a, b, i / samples)),
          hidden,
        });
        start = i;
        hidden = !hidden;
      }
      return stretches;
    },
  };
}
