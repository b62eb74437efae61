import { BreakIt, choice, defineFigure } from "../../kit/index.ts";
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
  ({ state: { mistake }, fields }) => (
    <div class={mistake === "alpha" ? "stack striped" : "stack"}>
      <BreakIt
        field={fields.mistake}
        subject="A scene with blending"
        size={[240, 160]}
        draw={(name, right, wrong) => drawFault(FAULTS[name], right, wrong)}
      >
        {FAULTS[mistake].symptom}
      </BreakIt>
    </div>
  ),
);
