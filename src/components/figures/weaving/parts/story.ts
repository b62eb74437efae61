// One pixel of a cloth, traced back to the crossing that it shows.
import { DYED, NIGHT, RAKING_LIGHT, SILK } from "../../../../common/models/cloth.ts";
import { triangleCount } from "../../../../pipeline/geometry/assembly.ts";
import { lookAt } from "../../../../pipeline/geometry/look-at.ts";
import { perspective } from "../../../../pipeline/geometry/projection.ts";
import { multiply, transformPoint } from "../../../../pipeline/math/matrix.ts";
import { radians } from "../../../../pipeline/math/scalar.ts";
import { rotationZ, scaling } from "../../../../pipeline/math/transforms.ts";
import type { Vec2 } from "../../../../pipeline/math/vector.ts";
import { preparePass } from "../../../../pipeline/scene/draw.ts";
import type { Frame } from "../../../../pipeline/scene/frame.ts";
import { vec3At } from "../../../../pipeline/scene/mesh.ts";
import type { Scene } from "../../../../pipeline/scene/scene.ts";
import { weave } from "../../../../pipeline/scene/weave.ts";
import { setUpLoom } from "../../../../pipeline/scene/weave-options.ts";
import { decidingEvent } from "../../../../pipeline/trace/event-origin.ts";
import type { PixelEvent, PixelHistory } from "../../../../pipeline/trace/pixel-history.ts";
import { historyOf } from "../../../../pipeline/trace/render-traced.ts";
import { type PointTrace, tracePoint } from "../../../../pipeline/trace/vertex-trace.ts";
import { ROUNDED } from "./houndstooth.ts";

export const [WIDTH, HEIGHT] = [300, 100];
export const FIRST_PIXEL: Vec2 = [131, 66];
export const STORY_LOOM = setUpLoom({ ...ROUNDED, ...DYED, pattern: "twill", warps: 8, wefts: 8 });

export const STORY_SETTINGS = { shading: "phong", cull: "back" } as const;
const [SCALE, TURN] = [0.01, radians(24)];
const modelFromWorld = multiply(scaling([1 / SCALE, 1 / SCALE, 1 / SCALE]), rotationZ(-TURN));

export function storyScene(): Scene {
  const worldFromModel = multiply(rotationZ(TURN), scaling([SCALE, SCALE, SCALE]));
  const lens = { fovYRadians: radians(16), aspect: WIDTH / HEIGHT, near: 2, far: 5 };
  return {
    objects: [{ mesh: weave(STORY_LOOM), worldFromModel, material: SILK }],
    camera: { viewFromWorld: lookAt([0, -1.4, 2.7], [0, 0, 0]), clipFromView: perspective(lens) },
    lighting: RAKING_LIGHT,
    background: NIGHT,
  };
}

export interface Origin {
  readonly event: PixelEvent;
  /** The triangle's first corner, in every space. */
  readonly corner: PointTrace;
  readonly onWarp: boolean;
  /** The nearest crossing. */
  readonly row: number;
  readonly column: number;
}

/** There is no `origin` where the pixel looks through a hole. */
export function storyOf(
  scene: Scene,
  scratch: Frame,
  pixel: Vec2,
): { history: PixelHistory; origin?: Origin } {
  const history = historyOf(scene, scratch, STORY_SETTINGS, pixel);
  const event = history.events[decidingEvent(history)];
  if (!event) return { history };
  const { mesh } = scene.objects[0];
  const pass = preparePass(scene, scratch, STORY_SETTINGS);
  const [x, y] = transformPoint(modelFromWorld, event.fragment.surface.world);
  const { warps, wefts, width, gap } = STORY_LOOM;
  const origin = {
    event,
    corner: tracePoint(vec3At(mesh.positions, event.vertices[0]), pass.draws[0], pass),
    onWarp: event.face < triangleCount(mesh) / 2,
    row: Math.round((wefts - 1) / 2 - y / (width + gap)),
    column: Math.round((warps - 1) / 2 + x / (width + gap)),
  };
  return { history, origin };
}
