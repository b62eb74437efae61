import { TILED_FLOOR } from "../../../exercises/scenes.ts";
import { lookAt } from "../../../pipeline/geometry/look-at.ts";
import { perspective } from "../../../pipeline/geometry/projection.ts";
import { IDENTITY, multiply } from "../../../pipeline/math/matrix.ts";
import { radians } from "../../../pipeline/math/scalar.ts";
import { translation } from "../../../pipeline/math/transforms.ts";
import { add } from "../../../pipeline/math/vector.ts";
import {
  NO_CLIPPING,
  NO_DEPTH_TEST,
  NO_PERSPECTIVE_CORRECTION,
  NO_ROW_FLIP,
} from "../../../pipeline/mistakes/missing-steps.ts";
import { render } from "../../../pipeline/render.ts";
import { readableSteps } from "../../../pipeline/render-readable.ts";
import type { Frame } from "../../../pipeline/scene/frame.ts";
import type { SceneObject } from "../../../pipeline/scene/scene.ts";
import { BreakIt, choice, defineFigure } from "../../kit/index.ts";
import { shotOf } from "./model/shot.ts";
import { DUCK_SUBJECT } from "./model/subject.ts";

const MISTAKES = {
  depth: {
    stages: NO_DEPTH_TEST,
    symptom:
      "The last triangle to reach a pixel wins, however far away it is. The back of the head shows through the face, and so does the buried root of the bill.",
  },
  clipping: {
    stages: NO_CLIPPING,
    symptom:
      "Two corners of the floor are behind the eye. Their w is negative, so the divide throws them to the opposite side of the screen, and the floor lands in the sky.",
  },
  correction: {
    stages: NO_PERSPECTIVE_CORRECTION,
    symptom:
      "The weights are measured on the screen and used as they are. The duck's small triangles get away with it, but the floor's tiles bend wherever its triangles meet.",
  },
  flip: {
    stages: NO_ROW_FLIP,
    symptom:
      "Window y runs up, but an image stores its top row first. Write row y to row y, and the whole picture stands on its head.",
  },
};

const FLOOR: SceneObject = {
  ...TILED_FLOOR,
  worldFromModel: multiply(translation([1, 0, 0]), TILED_FLOOR.worldFromModel ?? IDENTITY),
};

const { scene: duckAlone, target } = shotOf(DUCK_SUBJECT, { turn: 60 });
const SCENE = {
  ...duckAlone,
  objects: [FLOOR, ...duckAlone.objects],
  camera: {
    viewFromWorld: lookAt(add(target, [0, 0.55, 3.1]), target),
    clipFromView: perspective({ fovYRadians: radians(42), aspect: 4 / 3, near: 1, far: 20 }),
  },
};

function* draw(without: keyof typeof MISTAKES, right: Frame, wrong: Frame): Generator<void> {
  render(SCENE, right, { shading: "gouraud" });
  yield* readableSteps(SCENE, wrong, { shading: "gouraud" }, MISTAKES[without].stages);
}

export default defineFigure(
  {
    id: "missing-step",
    wide: true,
    state: {
      without: choice("clipping", {
        clipping: "clipping",
        depth: "the depth test",
        correction: "perspective correction",
        flip: "the row flip",
      }),
    },
  },
  ({ state: { without }, fields }) => (
    <BreakIt
      field={fields.without}
      subject="The duck on a tiled floor"
      size={[160, 120]}
      draw={draw}
      words={["Every step", "One step missing", "Leave out"]}
    >
      {MISTAKES[without].symptom}
    </BreakIt>
  ),
);
