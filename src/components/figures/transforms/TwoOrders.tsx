import { DUCK } from "../../../common/models/duck.ts";
import { DAYLIGHT, translucent } from "../../../common/models/studio.ts";
import { type Mat4, multiply, transformPoint } from "../../../pipeline/math/matrix.ts";
import { afterSteps, stepMatrix } from "../../../pipeline/math/transform-steps.ts";
import { scaling, translation } from "../../../pipeline/math/transforms.ts";
import type { Vec3 } from "../../../pipeline/math/vector.ts";
import type { SceneObject } from "../../../pipeline/scene/scene.ts";
import { surface } from "../../../pipeline/scene/shapes.ts";
import {
  Axes,
  Controls,
  Curve,
  defineFigure,
  Floor,
  orbit,
  Readout,
  Row,
  range,
  Slider,
  SpaceView,
  tuple,
} from "../../kit/index.ts";
import { HALVE, MOVE, quarterTurn } from "./steps.ts";

const STEPS = [HALVE, quarterTurn([0, 1, 0]), MOVE];
const ORDERS = [
  { title: "Halve, turn, move", steps: STEPS },
  { title: "Move, turn, halve", steps: STEPS.toReversed() },
];

const DISC = surface(
  (u, v) => [v * Math.cos(2 * Math.PI * u), 0, v * Math.sin(2 * Math.PI * u)],
  48,
  1,
);

/** With a shadow, without which a duck far back on the floor seems to hang in the air. */
function duckAt(worldFromModel: Mat4): SceneObject[] {
  const shadow: SceneObject = {
    mesh: DISC,
    worldFromModel: multiply(worldFromModel, translation([0, -0.005, 0]), scaling([0.7, 1, 1.05])),
    material: { color: [0, 0, 0] },
    state: { shading: "unlit" },
  };
  return [{ ...DUCK, worldFromModel }, translucent(shadow, 0.2)];
}

const POND: SceneObject = {
  mesh: DISC,
  worldFromModel: multiply(stepMatrix(MOVE), translation([0, -0.01, 0]), scaling([0.85, 1, 0.85])),
  material: { color: [0.5, 0.72, 0.84] },
  state: { shading: "unlit" },
};

export default defineFigure(
  {
    id: "duck-and-pond",
    wide: true,
    state: { done: range(3, 0, 3, 0.01), orbit: orbit(10, 34) },
  },
  ({ state: { done }, fields }) => {
    const places = ORDERS.map(({ steps }) => transformPoint(afterSteps(steps, done), [0, 0, 0]));
    return (
      <>
        <Row>
          {ORDERS.map(({ title, steps }) => (
            <SpaceView
              key={title}
              title={title}
              label={`A duck and a pond: ${title}`}
              orbit={fields.orbit}
              center={[1, 0.35, -0.35]}
              radius={1.7}
              pixels={340}
              objects={[POND, ...duckAt(afterSteps(steps, done))]}
              lighting={DAYLIGHT}
            >
              <Floor reach={3} />
              <Axes length={[3.1, 1.3, 1.5]} />
              <Curve
                at={(t): Vec3 => transformPoint(afterSteps(steps, t), [0, 0, 0])}
                to={done}
                samples={36}
                term="picked"
                weight="bold"
                behind="hidden"
              />
            </SpaceView>
          ))}
        </Row>
        <Controls>
          <Slider
            field={fields.done}
            label="Steps done"
            stops={["none", "one", "two", "all three"]}
          />
        </Controls>
        <Readout unseen>
          The pond is at (2, 0, 0). The first duck is at {tuple(places[0])}, and the second at{" "}
          {tuple(places[1])}.
        </Readout>
      </>
    );
  },
);
