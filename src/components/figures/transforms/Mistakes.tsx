import type { Vec3 } from "../../../pipeline/math/vector.ts";
import type { Lighting } from "../../../pipeline/scene/scene.ts";
import {
  Choice,
  Controls,
  choice,
  defineFigure,
  orbit,
  Readout,
  Row,
  SpaceView,
} from "../../kit/index.ts";
import { FURNISHED, MISFURNISHED } from "./furnished.ts";

/** Where to look, to see each symptom. */
const CLOSE = { center: [0, 0.45, 0] as Vec3, radius: 1.25 };
const WHOLE = { center: [0, 0, 0] as Vec3, radius: 3.6 };

const MISTAKES = {
  order: {
    view: WHOLE,
    symptom:
      "New matrices go on the wrong side of TM, so each part is moved first, and its move is scaled with it. Only the seat, which never moves, is in its place.",
  },
  storage: {
    view: WHOLE,
    symptom:
      "Each matrix arrives transposed. Its move lands in the bottom row and changes w, so every part stays centred on the origin. Where w nears zero, the divide by w flings it off the screen.",
  },
  normals: {
    view: CLOSE,
    symptom:
      "The cushion's normals are flattened along with it, so its top is lit as if it were a side. The evenly scaled duck is fine. So are the boxes, whose normals lie along the axes.",
  },
};

/** From high up, so that a surface which faces the sky is plainly the brighter. */
const LAMP: Lighting = {
  ambient: [0.36, 0.36, 0.39],
  lights: [
    { kind: "directional", towardsLight: [-0.2, 1, 0.4], color: [0.68, 0.65, 0.6] },
    { kind: "directional", towardsLight: [0.2, 0.1, 1], color: [0.16, 0.17, 0.19] },
  ],
};

export default defineFigure(
  {
    id: "broken-chair",
    wide: true,
    state: {
      mistake: choice("order", {
        order: "product order",
        storage: "storage order",
        normals: "normals",
      }),
      orbit: orbit(28, 20),
    },
  },
  ({ state: { mistake }, fields }) => {
    const { view, symptom } = MISTAKES[mistake];
    const shared = { ...view, orbit: fields.orbit, lighting: LAMP, aspect: 1.1 };
    return (
      <>
        <Row keep>
          <SpaceView
            title="Correct"
            label="The duck on a cushion on the chair"
            objects={FURNISHED}
            {...shared}
          />
          <SpaceView
            title="With the mistake"
            label={`The same with the wrong ${fields.mistake.spec.labels[mistake]}`}
            objects={MISFURNISHED[mistake]}
            {...shared}
          />
        </Row>
        <Controls>
          <Choice field={fields.mistake} label="Get wrong" />
        </Controls>
        <Readout lines={2}>{symptom}</Readout>
      </>
    );
  },
);
