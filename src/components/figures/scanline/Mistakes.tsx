import { render } from "../../../pipeline/render.ts";
import { renderFlatScan } from "../../../pipeline/visibility/scanline/flat-scan.ts";
import { BreakIt, choice, defineFigure, useFrame, useRedraw } from "../../kit/index.ts";
import { FAULTS } from "./parts/faults.ts";

export default defineFigure(
  {
    id: "broken-scans",
    wide: true,
    state: {
      mistake: choice("once", {
        once: "one verdict",
        ends: "only the ends",
        climb: "no first climb",
      }),
    },
  },
  ({ state: { mistake }, fields }) => {
    const { scene, size, settings, stages, symptom } = FAULTS[mistake];
    const right = useFrame(...size);
    const wrong = useFrame(...size);
    useRedraw(() => {
      const subject = scene();
      render(subject, right, settings);
      renderFlatScan(subject, wrong, settings, stages);
    }, [mistake]);
    return (
      <BreakIt field={fields.mistake} subject="Some solids" right={right} wrong={wrong}>
        {symptom}
      </BreakIt>
    );
  },
);
