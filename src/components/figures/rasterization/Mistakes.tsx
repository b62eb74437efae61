import { BreakIt, choice, defineFigure } from "../../kit/index.ts";
import { drawFault, FAULTS } from "./faults.ts";
import { PICTURE } from "./scenes.ts";

export default defineFigure(
  {
    id: "broken-rasterizers",
    wide: true,
    state: {
      mistake: choice("steep", {
        steep: "x steps only",
        cracks: "rounded split",
        holes: "ties to neither",
        twice: "ties to both",
        overflow: "32 bits",
      }),
    },
  },
  ({ state: { mistake }, fields }) => (
    <BreakIt
      field={fields.mistake}
      subject="Balloons"
      size={[PICTURE.width, PICTURE.height]}
      draw={(name, right, wrong) => drawFault(FAULTS[name], right, wrong)}
    >
      {FAULTS[mistake].symptom}
    </BreakIt>
  ),
);
