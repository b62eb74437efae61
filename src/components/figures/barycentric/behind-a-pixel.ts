// What lies behind the pixels of the balloons' picture.

import { CORNER_COLORS } from "../../../common/terms.ts";
import type { WindowTriangle } from "../../../pipeline/geometry/window-vertex.ts";
import type { Vec2 } from "../../../pipeline/math/vector.ts";
import { drawWeighedBy, type Weigh } from "../../../pipeline/mistakes/barycentric.ts";
import { edgeFunction } from "../../../pipeline/raster/coverage.ts";
import { type Fragment, triangleFragments } from "../../../pipeline/raster/fragments.ts";
import { render } from "../../../pipeline/render.ts";
import { visiblePolygons } from "../../../pipeline/render-readable.ts";
import { preparePass } from "../../../pipeline/scene/draw.ts";
import type { Frame } from "../../../pipeline/scene/frame.ts";
import { createMesh, vec3At } from "../../../pipeline/scene/mesh.ts";
import type { Scene } from "../../../pipeline/scene/scene.ts";
import { BALLOONS, PICTURE } from "./balloons.ts";

let projected: readonly WindowTriangle[] | undefined;

/** Nothing in the scene is clipped, so each polygon is still a triangle. */
export function windowTriangles(): readonly WindowTriangle[] {
  projected ??= Array.from(
    visiblePolygons(preparePass(BALLOONS, PICTURE, {})),
    ({ corners: [a, b, c] }): WindowTriangle => [a, b, c],
  );
  return projected;
}

export function frontTriangles(): WindowTriangle[] {
  return windowTriangles().filter(([a, b, c]) => edgeFunction(a.point, b.point, c.point) > 0);
}

const ROWS_A_STEP = 24;

export function* drawBalloonsBy(
  weigh: Weigh,
  frame: Frame,
  triangles = windowTriangles(),
): Generator<void, Frame> {
  render({ ...BALLOONS, objects: [] }, frame);
  for (let y = 0; y < frame.height; y += ROWS_A_STEP) {
    yield;
    drawWeighedBy(weigh, triangles, frame, [y, Math.min(frame.height, y + ROWS_A_STEP)]);
  }
  return frame;
}

/** The sky and the hills leave no pixel uncovered. */
export function nearestAt(
  triangles: readonly WindowTriangle[],
  [x, y]: Vec2,
): { corners: WindowTriangle; fragment: Fragment } {
  const box = { left: x, right: x + 1, bottom: y, top: y + 1 };
  return triangles
    .flatMap((corners) =>
      Array.from(triangleFragments(corners, box), (fragment) => ({ corners, fragment })),
    )
    .reduce((best, next) => (next.fragment.depth < best.fragment.depth ? next : best));
}

/** The same triangles, each with corners of its own in the colours of A, B and C. */
export function showingWeights(scene: Scene): Scene {
  const objects = scene.objects.map((object) => {
    const positions = Array.from(object.mesh.indices, (i) => vec3At(object.mesh.positions, i));
    const colors = positions.map((_, i) => CORNER_COLORS[i % 3]);
    return { ...object, mesh: createMesh({ positions, colors }) };
  });
  return { ...scene, objects };
}
