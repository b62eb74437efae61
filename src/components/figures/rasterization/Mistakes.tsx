import { BreakIt, choice, defineFigure, useFrame, useSteps } from "../../kit/index.ts";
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
  ({ state: { mistake }, fields }) => {
    const right = useFrame(PICTURE.width, PICTURE.height);
    const wrong = useFrame(PICTURE.width, PICTURE.height);
    useSteps(() => drawFault(FAULTS[mistake], right, wrong), [mistake]);
    return (
      <BreakIt field={fields.mistake} subject="Balloons" right={right} wrong={wrong}>
        {FAULTS[mistake].symptom}
      </BreakIt>
    );
  },
);
