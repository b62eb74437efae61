import { render } from "../../../pipeline/render.ts";
import { createFrame } from "../../../pipeline/scene/frame.ts";
import { renderFlatScan } from "../../../pipeline/visibility/scanline/flat-scan.ts";
import { BreakIt, choice, defineFigure, useFrame, useSteps } from "../../kit/index.ts";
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
    const blank = useFrame(...size);
    const [right, wrong] = useSteps(
      function* () {
        const [subject, frames] = [scene(), [createFrame(...size), createFrame(...size)]];
        yield;
        render(subject, frames[0], settings);
        yield;
        renderFlatScan(subject, frames[1], settings, stages);
        return frames;
      },
      [mistake],
    ) ?? [blank, blank];
    return (
      <BreakIt field={fields.mistake} subject="Some solids" right={right} wrong={wrong}>
        {symptom}
      </BreakIt>
    );
  },
);
