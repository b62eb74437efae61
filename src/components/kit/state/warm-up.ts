// The browser compiles a loop for the paths that it has seen taken. A new path throws that code
// away, and a drag stutters for several frames. So every path is taken once, ahead of need.

import { DUCK, DUCK_PAINTING } from "../../../common/models/duck.ts";
import { camerasBetween, sceneOf } from "../../../common/models/staging.ts";
import { BLEND_ADD, BLEND_OVER } from "../../../pipeline/fragment/blend.ts";
import { scaling } from "../../../pipeline/math/transforms.ts";
import { render } from "../../../pipeline/render.ts";
import { createFrame } from "../../../pipeline/scene/frame.ts";
import type { SceneObject } from "../../../pipeline/scene/scene.ts";
import type { RenderSettings } from "../../../pipeline/scene/settings.ts";
import { cube } from "../../../pipeline/scene/shapes.ts";

const PATHS: readonly Partial<RenderSettings>[] = [
  { shading: "gouraud" },
  { shading: "flat", cull: "back" },
  { shading: "phong" },
  { outline: true, blend: BLEND_OVER, depthWrite: false, depthOffset: 0.001 },
  { shading: "gouraud", blend: BLEND_OVER, backToFront: true },
  { blend: BLEND_ADD, depthPrecision: 16, alphaTest: { compare: "greater", reference: 0.5 } },
];

/** Around the eye, so that they are clipped, and large on the screen. */
function rooms(): SceneObject[] {
  const mesh = cube();
  const colors = new Float64Array((mesh.positions.length / 3) * 4).map((_, i) => (i % 3) / 2);
  const { texture } = DUCK.material ?? {};
  return [
    { mesh: { ...mesh, colors }, worldFromModel: scaling([4, 9, 5]) },
    { mesh, worldFromModel: scaling([5, 3, 4]), material: { texture, opacity: 0.7 } },
  ];
}

export function* warmUp(): Generator<void> {
  yield* DUCK_PAINTING;
  const camera = camerasBetween(1, 9)([1.2, 1, 1.2], [0, 0.5, 0], 40);
  const scenes = [sceneOf(rooms(), camera), sceneOf([DUCK], camera)];
  for (const width of [8, 48]) {
    const frame = createFrame(width, width);
    for (const scene of scenes) {
      for (const settings of PATHS) {
        yield;
        render(scene, frame, settings);
      }
    }
  }
}
