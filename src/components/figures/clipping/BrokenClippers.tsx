import {
  ATTRIBUTES_ON_SCREEN,
  DIVIDE_FIRST,
  DROP_CROSSING_FACES,
  OUTCODES_AFTER_DIVIDE,
} from "../../../pipeline/mistakes/clipping.ts";
import { render } from "../../../pipeline/render.ts";
import { readableSteps } from "../../../pipeline/render-readable.ts";
import type { Frame } from "../../../pipeline/scene/frame.ts";
import { BreakIt, choice, defineFigure } from "../../kit/index.ts";
import { YARD, YARD_PICTURE } from "./scenes.ts";

const [DUCK, ...SCENERY] = YARD.objects;

const MISTAKES = {
  drop: {
    stages: DROP_CROSSING_FACES,
    symptom:
      "Any triangle with a corner outside is thrown away. The duck's small triangles survive, but the wall and the floor are gone.",
  },
  divide: {
    stages: DIVIDE_FIRST,
    symptom:
      "Triangles are divided, then trimmed to the picture. Those that reach behind the eye leave their places: the wall is gone, and the near floor is in the sky.",
  },
  outcodes: {
    stages: OUTCODES_AFTER_DIVIDE,
    symptom:
      "The wall runs from behind you on the left to ahead on the right. After the divide, all its corners seem to be off to the right, so it is rejected.",
  },
  attributes: {
    stages: ATTRIBUTES_ON_SCREEN,
    symptom:
      "Every outline is right, but the paint has slipped on each triangle that was cut. In motion, it swims.",
  },
};

function* draw(mistake: keyof typeof MISTAKES, right: Frame, wrong: Frame): Generator<void> {
  render(YARD, right, { shading: "gouraud" });
  // The duck never nears a plane, so only the scenery needs the slow renderer.
  render({ ...YARD, objects: [DUCK] }, wrong, { shading: "gouraud" });
  const { stages } = MISTAKES[mistake];
  yield* readableSteps({ ...YARD, objects: SCENERY }, wrong, { clear: false }, stages);
}

export default defineFigure(
  {
    id: "broken-clippers",
    wide: true,
    state: {
      mistake: choice("outcodes", {
        drop: "drop, don't cut",
        divide: "divide first",
        outcodes: "outcodes after the divide",
        attributes: "mix on the screen",
      }),
    },
  },
  ({ state: { mistake }, fields }) => (
    <BreakIt
      field={fields.mistake}
      subject="The duck on a tiled floor, before a wall"
      size={YARD_PICTURE}
      draw={draw}
    >
      {MISTAKES[mistake].symptom}
    </BreakIt>
  ),
);
