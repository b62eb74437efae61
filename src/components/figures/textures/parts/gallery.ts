import { DUCK } from "../../../../common/models/duck.ts";
import { BACKDROP, DAYLIGHT } from "../../../../common/models/studio.ts";
import type { Sampler } from "../../../../pipeline/fragment/sampler.ts";
import type { Texture } from "../../../../pipeline/fragment/texture.ts";
import { multiply } from "../../../../pipeline/math/matrix.ts";
import { radians } from "../../../../pipeline/math/scalar.ts";
import { rotationY, scaling, translation } from "../../../../pipeline/math/transforms.ts";
import { orbitPosition } from "../../../../pipeline/scene/framing.ts";
import type { Scene, SceneObject } from "../../../../pipeline/scene/scene.ts";
import { cube, sphere } from "../../../../pipeline/scene/shapes.ts";
import { asFloor, cameraAt, painted, sheet } from "./scenes.ts";

export const GALLERY = { width: 336, height: 189 } as const;

const BOX = cube();
const GLOBE = sphere(24, 12);
/** Twice round, as a ball's equator is twice as long as the way from pole to pole. */
const BALL = { ...GLOBE, uvs: GLOBE.uvs?.map((value, i) => (i % 2 === 0 ? 2 * value : value)) };
const CANVAS = sheet([0, 1]);
const FLOOR_REACH = 200;
const FLOOR_COPIES = 130;

/** One picture in a frame, round a ball and all over the floor, with the duck to admire it. */
export function gallery(texture: Texture, sampler: Partial<Sampler>, turnDegrees: number): Scene {
  const { width, height } = texture.levels[0];
  const fit = Math.min(1.4 / width, 1.05 / height);
  const [across, up] = [width * fit, height * fit];
  const middle = up + 0.08;
  const rows = (FLOOR_COPIES * width) / height;
  const floor = painted(sheet([-FLOOR_COPIES, FLOOR_COPIES], [-rows, rows]), texture, sampler);
  const objects: SceneObject[] = [
    {
      ...DUCK,
      worldFromModel: multiply(
        translation([2, 0, 0.7]),
        rotationY(radians(-70)),
        scaling([0.85, 0.85, 0.85]),
      ),
    },
    {
      ...painted(BALL, texture, sampler),
      worldFromModel: multiply(
        translation([-2.05, 0.65, 0.6]),
        rotationY(radians(115)),
        scaling([0.65, 0.65, 0.65]),
      ),
    },
    {
      ...painted(CANVAS, texture, { ...sampler, wrapU: "clamp", wrapV: "clamp" }),
      worldFromModel: multiply(translation([0, middle, 0.06]), scaling([across, up, 1])),
      state: { shading: "unlit" },
    },
    {
      mesh: BOX,
      material: { color: [1, 0.96, 0.88] },
      worldFromModel: multiply(translation([0, middle, 0]), scaling([across + 0.08, middle, 0.05])),
    },
    asFloor({ ...floor, material: { ...floor.material, color: [0.72, 0.72, 0.74] } }, FLOOR_REACH),
  ];
  const target = [0, 0.85, 0] as const;
  const eye = orbitPosition(target, 6, radians(turnDegrees), radians(11));
  return {
    objects,
    camera: cameraAt(eye, target, GALLERY.width / GALLERY.height, 38),
    lighting: DAYLIGHT,
    background: BACKDROP,
  };
}
