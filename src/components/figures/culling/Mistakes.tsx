import { survivorsOf } from "../../../pipeline/mistakes/culling.ts";
import { render } from "../../../pipeline/render.ts";
import type { Frame } from "../../../pipeline/scene/frame.ts";
import { BreakIt, choice, defineFigure } from "../../kit/index.ts";
import { FAULT_SETTINGS, FAULTS } from "./faults.ts";

function* draw(mistake: keyof typeof FAULTS, right: Frame, wrong: Frame): Generator<void> {
  const { scene, stages } = FAULTS[mistake];
  render(scene, right, FAULT_SETTINGS);
  yield;
  render(survivorsOf(scene, stages), wrong, FAULT_SETTINGS);
}

export default defineFigure(
  {
    id: "broken-cullers",
    wide: true,
    state: {
      mistake: choice("strip", {
        sign: "y runs down",
        mirror: "mirror ignored",
        strip: "no swap",
        axis: "view axis",
        three: "three corners",
      }),
    },
  },
  ({ state: { mistake }, fields }) => (
    <BreakIt field={fields.mistake} subject="A culled scene" size={[200, 150]} draw={draw}>
      {FAULTS[mistake].symptom}
    </BreakIt>
  ),
);
