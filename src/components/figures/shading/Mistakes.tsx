import { BreakIt, choice, defineFigure } from "../../kit/index.ts";
import { drawFault, FAULTS, widthFor } from "./parts/faults.ts";

export default defineFigure(
  {
    id: "broken-shaders",
    wide: true,
    state: {
      mistake: choice("crease", {
        short: "short normal",
        negative: "below 0",
        reversed: "reversed",
        spaces: "two spaces",
        matrix: "wrong matrix",
        crease: "no crease",
        wrap: "above 1",
      }),
    },
  },
  ({ state: { mistake }, fields }) => (
    <BreakIt
      field={fields.mistake}
      subject="A lit model"
      size={(name) => [widthFor(name), (widthFor(name) * 3) / 4]}
      draw={drawFault}
    >
      {FAULTS[mistake].symptom}
    </BreakIt>
  ),
);
