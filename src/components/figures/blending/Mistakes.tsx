import { BreakIt, choice, defineFigure, useFrame, useSteps } from "../../kit/index.ts";
import { drawFault, FAULTS } from "./parts/faults.ts";

export default defineFigure(
  {
    id: "broken-blends",
    wide: true,
    state: {
      mistake: choice("swapped", {
        swapped: "swapped",
        straight: "straight filtering",
        twice: "× alpha twice",
        never: "× alpha never",
        early: "early depth",
        alpha: "frame's alpha",
      }),
    },
  },
  ({ state: { mistake }, fields }) => {
    const [right, wrong] = [useFrame(240, 160), useFrame(240, 160)];
    useSteps(() => drawFault(FAULTS[mistake], right, wrong), [mistake]);
    return (
      <div class={mistake === "alpha" ? "stack striped" : "stack"}>
        <BreakIt field={fields.mistake} subject="A scene with blending" right={right} wrong={wrong}>
          {FAULTS[mistake].symptom}
        </BreakIt>
      </div>
    );
  },
);
