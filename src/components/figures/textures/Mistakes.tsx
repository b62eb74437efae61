import { render } from "../../../pipeline/render.ts";
import { readableSteps } from "../../../pipeline/render-readable.ts";
import { BreakIt, choice, defineFigure, useFrame, useRedraw, useSteps } from "../../kit/index.ts";
import { FAULTS } from "./parts/faults.ts";

/** An upright card is then 96 pixels wide: a whole number to each texel. */
const [WIDTH, HEIGHT] = [170, 128];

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
  ({ state: { mistake }, fields }) => {
    const { scene, stages, symptom } = FAULTS[mistake];
    const [right, wrong] = [useFrame(WIDTH, HEIGHT), useFrame(WIDTH, HEIGHT)];
    useRedraw(() => render(scene, right), [mistake]);
    useSteps(() => readableSteps(scene, wrong, {}, stages), [mistake]);
    return (
      <BreakIt field={fields.mistake} subject="A textured card" right={right} wrong={wrong}>
        {symptom}
      </BreakIt>
    );
  },
);
