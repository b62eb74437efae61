import { BreakIt, choice, defineFigure, useFrame, useRedraw } from "../../kit/index.ts";
import { FAULTS } from "./parts/faults.ts";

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
  ({ state: { mistake }, fields }) => {
    const [right, wrong] = [useFrame(240, 160), useFrame(240, 160)];
    const fault = FAULTS[mistake];
    useRedraw(() => fault.right(right), [fault.right]);
    useRedraw(() => fault.wrong(wrong), [fault]);
    return (
      <BreakIt
        field={fields.mistake}
        subject="A scene with hidden parts"
        right={right}
        wrong={wrong}
      >
        {fault.symptom}
      </BreakIt>
    );
  },
);
