import type { Frame } from "../../../pipeline/scene/frame.ts";
import { BreakIt, choice, defineFigure } from "../../kit/index.ts";
import { FAULTS } from "./parts/faults.ts";

function* draw(mistake: keyof typeof FAULTS, right: Frame, wrong: Frame): Generator<void> {
  FAULTS[mistake].right(right);
  yield;
  FAULTS[mistake].wrong(wrong);
}

export default defineFigure(
  {
    id: "broken-depth",
    wide: true,
    state: {
      mistake: choice("corrected", {
        min: "MIN_VALUE",
        integer: "integer",
        near: "near too close",
        corrected: "“corrected”",
        distance: "distance",
      }),
    },
  },
  ({ state: { mistake }, fields }) => (
    <BreakIt
      field={fields.mistake}
      subject="A scene with hidden parts"
      size={[240, 160]}
      draw={draw}
    >
      {FAULTS[mistake].symptom}
    </BreakIt>
  ),
);
