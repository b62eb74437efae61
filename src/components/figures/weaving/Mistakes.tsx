import { CLOTH_SIZE, clothPicture } from "../../../common/models/broken-cloth.ts";
import { stepsOf } from "../../../common/picture.ts";
import {
  DEPTH_COPIED,
  FARTHEST_WINS,
  HALF_A_PITCH_OFF,
  ONE_PHASE,
  WARP_MIRRORED,
} from "../../../pipeline/mistakes/weaving.ts";
import type { Frame } from "../../../pipeline/scene/frame.ts";
import { twillPattern } from "../../../pipeline/scene/weave-patterns.ts";
import { BreakIt, choice, defineFigure } from "../../kit/index.ts";

const TWILL = twillPattern(2, 1);

const FAULTS = {
  phase: [
    ONE_PHASE,
    "Every row is the same, so each warp is over all of the wefts or under them all.",
  ],
  half: [HALF_A_PITCH_OFF, "The weft changes sides in the middle of a warp, and cuts through it."],
  farthest: [FARTHEST_WINS, "It is a sound cloth, but every crossing is the wrong way round."],
  mirrored: [WARP_MIRRORED, "The warp's triangles run clockwise, and all of them are culled."],
  copied: [
    DEPTH_COPIED,
    "Each triangle lies level with its first corner, so crossings break in two.",
  ],
} as const;

function* draw(mistake: keyof typeof FAULTS, right: Frame, wrong: Frame): Generator<void> {
  yield* stepsOf(clothPicture(TWILL, {}, right));
  yield* stepsOf(clothPicture(TWILL, FAULTS[mistake][0], wrong));
}

export default defineFigure(
  {
    id: "broken-weaves",
    state: {
      mistake: choice("half", {
        phase: "same wave",
        half: "half a pitch",
        farthest: "farthest wins",
        mirrored: "mirrored",
        copied: "depth copied",
      }),
    },
  },
  ({ state: { mistake }, fields }) => {
    const [, symptom] = FAULTS[mistake];
    return (
      <BreakIt field={fields.mistake} subject="A twill" size={[CLOTH_SIZE, CLOTH_SIZE]} draw={draw}>
        {symptom}
      </BreakIt>
    );
  },
);
