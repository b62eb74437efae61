import { clothPicture } from "../../../common/models/broken-cloth.ts";
import { finished } from "../../../common/picture.ts";
import {
  DEPTH_COPIED,
  FARTHEST_WINS,
  HALF_A_PITCH_OFF,
  ONE_PHASE,
  type WeaveMistake,
} from "../../../pipeline/mistakes/weaving.ts";
import { satinPattern, twillPattern } from "../../../pipeline/scene/weave-patterns.ts";
import { defineExercise, diagnosis } from "../../index.ts";

const DRAFTS = {
  "3/1": twillPattern(3, 1),
  "1/3": twillPattern(1, 3),
  "1/2": twillPattern(1, 2),
  satin: satinPattern(5),
};

export default defineExercise({
  id: "name-the-weaving-fault",
  version: 1,
  title: "What spoiled the cloth?",
  variant: (dice) => ({
    shown: dice.shuffle(["phase", "half", "farthest", "copied", "untested"], 3),
    draft: dice.pick(["3/1", "1/3", "1/2", "satin"]),
  }),
  pose: ({ shown, draft }) => {
    const drawn = (mistake: WeaveMistake) => () => clothPicture(DRAFTS[draft], mistake);
    return diagnosis({
      prompt: [
        "A cloth is drawn from the front: first its flat blue warps, then its gold wefts, which zigzag in depth. Each weft is cut into triangles at the middle of every warp and of every gap. Each numbered picture has one fault. Name it.",
      ],
      reference: () => finished(clothPicture(DRAFTS[draft])),
      shown,
      bugs: {
        phase: {
          name: "Every weft has the same wave",
          symptom: "The top row is right, and all the others copy it, which makes upright stripes.",
          looks: "Each warp is either over every weft or under every weft.",
          draw: drawn(ONE_PHASE),
        },
        half: {
          name: "The warp is half a pitch off",
          symptom:
            "The warp has moved sideways, and crossings are split down the middle by an upright line, where the weft passes through it.",
          looks: "The warps stand further right, and many crossings are half blue and half gold.",
          draw: drawn(HALF_A_PITCH_OFF),
        },
        farthest: {
          name: "The farthest fragment wins",
          symptom: "Every crossing is clean, and every one is the opposite of what it should be.",
          looks: "The pattern is there, but blue and gold have changed places at each crossing.",
          draw: drawn(FARTHEST_WINS),
        },
        copied: {
          name: "Each triangle has one depth",
          symptom:
            "The strips are in their places, but parts of crossings are wrong, and they end where the weft's triangles do.",
          looks: "The warps are in their places, but some crossings are part blue and part gold.",
          draw: drawn(DEPTH_COPIED),
        },
        untested: {
          name: "There is no depth test",
          symptom: "Whatever was drawn last is over at every crossing, and no pattern is left.",
          looks: "Every weft lies unbroken over every warp.",
          draw: drawn({ settings: { depthCompare: "always" } }),
        },
      },
      hints: [
        "Is each crossing all of one colour? If so, the fault is in which strip wins. If not, it is in where the strips meet.",
        "Compare the top row with the correct picture's, then the second row, and then the places of the warps.",
      ],
    });
  },
});
