// The browser compiles a loop for the paths that it has seen taken. A new path throws that code
// away, and a drag stutters for several frames. So every path is taken once, ahead of need.

import { DAYLIGHT } from "../../../common/models/studio.ts";
import { BLEND_ADD, BLEND_OVER } from "../../../pipeline/fragment/blend.ts";
import { createTexture } from "../../../pipeline/fragment/texture.ts";
import { lookAt } from "../../../pipeline/geometry/look-at.ts";
import { perspective } from "../../../pipeline/geometry/projection.ts";
import { scaling } from "../../../pipeline/math/transforms.ts";
import { paintImage } from "../../../pipeline/scene/image.ts";
import type { SceneObject } from "../../../pipeline/scene/scene.ts";
import type { RenderSettings } from "../../../pipeline/scene/settings.ts";
import { cube, sphere } from "../../../pipeline/scene/shapes.ts";
import { rehearse } from "../stage/draw-shot.ts";

const PATHS: readonly Partial<RenderSettings>[] = [
  { shading: "gouraud" },
  { shading: "flat", cull: "back" },
  { shading: "phong" },
  { outline: true, blend: BLEND_OVER, depthWrite: false, depthOffset: 0.001 },
  { shading: "gouraud", blend: BLEND_OVER, backToFront: true },
  { blend: BLEND_ADD, depthPrecision: 16, alphaTest: { compare: "greater", reference: 0.5 } },
];

export function* warmUp(): Generator<void> {
  const texture = createTexture(paintImage(64, 64, (x, y) => [x / 64, y / 64, 0.5, 1]));
  const room = cube();
  const colors = new Float64Array((room.positions.length / 3) * 4).fill(0.7);
  // Around the eye, so that they are clipped, and large on the screen.
  const rooms: SceneObject[] = [
    { mesh: { ...room, colors }, worldFromModel: scaling([4, 9, 5]) },
    { mesh: room, worldFromModel: scaling([5, 3, 4]), material: { texture, opacity: 0.7 } },
  ];
  const mesh = sphere(24, 12);
  const material = { texture, specular: [0.2, 0.2, 0.2], shininess: 24 } as const;
  const camera = {
    viewFromWorld: lookAt([1.2, 1, 1.2], [0, 0, 0]),
    clipFromView: perspective({ fovYRadians: 1, aspect: 1, near: 1, far: 9 }),
  };
  for (const width of [8, 48]) {
    for (const objects of [rooms, [{ mesh, material }], [{ mesh }]]) {
      for (const settings of PATHS) {
        yield;
        rehearse(
          { scene: { objects, camera, lighting: DAYLIGHT, background: [0, 0, 0, 0] }, settings },
          width,
        );
      }
    }
  }
}
