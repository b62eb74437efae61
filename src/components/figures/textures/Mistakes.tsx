import { render } from "../../../pipeline/render.ts";
import { readableSteps } from "../../../pipeline/render-readable.ts";
import type { Frame } from "../../../pipeline/scene/frame.ts";
import { BreakIt, choice, defineFigure } from "../../kit/index.ts";
import { FAULTS } from "./parts/faults.ts";

/** An upright card is then 96 pixels wide: a whole number to each texel. */
const [WIDTH, HEIGHT] = [170, 128];

function* draw(mistake: keyof typeof FAULTS, right: Frame, wrong: Frame): Generator<void> {
  const { scene, stages } = FAULTS[mistake];
  render(scene, right);
  yield* readableSteps(scene, wrong, {}, stages);
}

export default defineFigure(
  {
    id: "broken-samplers",
    state: {
      mistake: choice("affine", {
        affine: "affine",
        half: "no half texel",
        remainder: "% to repeat",
        rows: "rows from the top",
      }),
    },
  },
  ({ state: { mistake }, fields }) => (
    <BreakIt field={fields.mistake} subject="A textured card" size={[WIDTH, HEIGHT]} draw={draw}>
      {FAULTS[mistake].symptom}
    </BreakIt>
  ),
);
