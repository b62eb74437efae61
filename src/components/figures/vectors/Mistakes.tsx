import { inOneStep } from "../../../common/picture.ts";
import { measureSun } from "../../../pipeline/fragment/sun-on-face.ts";
import {
  CROSS_REVERSED,
  NORMAL_AS_POINT,
  NORMAL_NOT_NORMALIZED,
} from "../../../pipeline/mistakes/vectors.ts";
import {
  aheadOfNeed,
  CameraView,
  Choice,
  Controls,
  choice,
  defineFigure,
  eachAheadOfNeed,
  Readout,
  Row,
} from "../../kit/index.ts";
import { POND_ASPECT, pondScene } from "./pond.ts";

const MISTAKES = {
  order: {
    meter: CROSS_REVERSED,
    symptom:
      "Every normal points inwards. What faces the sun goes dark, and the light seems to come from the opposite side, under the water.",
  },
  length: {
    meter: NORMAL_NOT_NORMALIZED,
    symptom:
      "Each cosine is multiplied by twice its triangle's area. The ducks' tiny triangles go dark, and the water's two huge ones burn out to white.",
  },
  w: {
    meter: NORMAL_AS_POINT,
    symptom:
      "Each duck's position is added to its normals. On the right that tips them all towards the sun, and on the left away from it. The middle duck, at the origin, is fine.",
  },
};

const correctScene = aheadOfNeed(inOneStep(() => pondScene(measureSun)));
const sceneWith = eachAheadOfNeed(["w", "order", "length"] as const, (slip) =>
  inOneStep(() => pondScene(MISTAKES[slip].meter)),
);

export default defineFigure(
  {
    id: "vector-slips",
    wide: true,
    state: {
      slip: choice("w", { order: "b × a", length: "no normalize", w: "normal with w = 1" }),
    },
  },
  ({ state: { slip }, fields }) => (
    <>
      <Row>
        <CameraView
          title="Correct"
          scene={correctScene()}
          aspect={POND_ASPECT}
          label="Three ducks on a pond, lit from the right"
        />
        <CameraView
          title="One slip"
          scene={sceneWith(slip)}
          aspect={POND_ASPECT}
          label={`The same with this slip: ${fields.slip.spec.labels[slip]}`}
        />
      </Row>
      <Controls>
        <Choice field={fields.slip} label="Slip" />
      </Controls>
      <Readout lines={2}>{MISTAKES[slip].symptom}</Readout>
    </>
  ),
);
