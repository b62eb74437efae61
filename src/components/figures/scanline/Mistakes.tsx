import { render } from "../../../pipeline/render.ts";
import type { Frame } from "../../../pipeline/scene/frame.ts";
import { renderFlatScan } from "../../../pipeline/visibility/scanline/flat-scan.ts";
import { BreakIt, choice, defineFigure } from "../../kit/index.ts";
import { FAULTS } from "./parts/faults.ts";

function* draw(mistake: keyof typeof FAULTS, right: Frame, wrong: Frame): Generator<void> {
  const { scene, settings, stages } = FAULTS[mistake];
  const subject = scene();
  yield;
  render(subject, right, settings);
  yield;
  renderFlatScan(subject, wrong, settings, stages);
}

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
  ({ state: { mistake }, fields }) => (
    <BreakIt
      field={fields.mistake}
      subject="Some solids"
      size={(name) => FAULTS[name].size}
      draw={draw}
    >
      {FAULTS[mistake].symptom}
    </BreakIt>
  ),
);
