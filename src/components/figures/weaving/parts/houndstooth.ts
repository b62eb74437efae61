import { NIGHT, RAKING_LIGHT, SILK } from "../../../../common/models/cloth.ts";
import { lookAt } from "../../../../pipeline/geometry/look-at.ts";
import { perspective } from "../../../../pipeline/geometry/projection.ts";
import { lerp, radians } from "../../../../pipeline/math/scalar.ts";
import { add, normalize, scale, type Vec3 } from "../../../../pipeline/math/vector.ts";
import type { Rgb } from "../../../../pipeline/scene/image.ts";
import type { Scene, SceneObject } from "../../../../pipeline/scene/scene.ts";
import { weave } from "../../../../pipeline/scene/weave.ts";
import type { WeaveOptions } from "../../../../pipeline/scene/weave-options.ts";

const INK: Rgb = [0.16, 0.27, 0.55];
const CREAM: Rgb = [0.98, 0.9, 0.74];
const FOUR_AND_FOUR = [INK, INK, INK, INK, CREAM, CREAM, CREAM, CREAM];

export const CHECKED: WeaveOptions = { warpColors: FOUR_AND_FOUR, weftColors: FOUR_AND_FOUR };
export const ROUNDED = { smooth: true, width: 40, gap: 4, depth: 7 };
export const ASPECT = 5 / 4;

export function houndstooth(): SceneObject {
  const mesh = weave({ ...ROUNDED, ...CHECKED, pattern: "twill", warps: 14, wefts: 14 });
  return { mesh, material: SILK, state: { cull: "back" } };
}

/** From a whole repeat at a `closeness` of 0, to a few crossings at 1. */
export function approach(objects: readonly SceneObject[], closeness: number): Scene {
  const distance = 720 * (210 / 720) ** closeness;
  const target: Vec3 = [lerp(0, -20, closeness), lerp(-25, 0, closeness), 0];
  const back = normalize([lerp(0.08, 0.3, closeness), lerp(-0.45, -0.8, closeness), 1]);
  const lens = { fovYRadians: radians(30), aspect: ASPECT, near: distance / 2, far: distance * 3 };
  return {
    objects,
    camera: {
      viewFromWorld: lookAt(add(target, scale(back, distance)), target),
      clipFromView: perspective(lens),
    },
    lighting: { ...RAKING_LIGHT, twoSided: false },
    background: NIGHT,
  };
}
