import type { JSX } from "preact";
import { inOneStep } from "../../../common/picture.ts";
import { faceCount } from "../../../pipeline/geometry/assembly.ts";
import type { Vec2 } from "../../../pipeline/math/vector.ts";
import { render } from "../../../pipeline/render.ts";
import { readDepth } from "../../../pipeline/scene/frame.ts";
import { vertexCount } from "../../../pipeline/scene/mesh.ts";
import type { Scene } from "../../../pipeline/scene/scene.ts";
import type { Shading } from "../../../pipeline/scene/settings.ts";
import {
  Area,
  Controls,
  Diagram,
  defineFigure,
  drawShot,
  eachAheadOfNeed,
  FlatView,
  Line,
  Readout,
  Row,
  range,
  Slider,
  Stack,
  useFrame,
  valuesOf,
  whole,
} from "../../kit/index.ts";
import { BALL_PIXELS, brightnessAt, coarseBall, GLEAMING_ROW } from "./parts/coarse-ball.ts";
import { ball, SMOOTH } from "./parts/studio.ts";

const SHADINGS = ["flat", "gouraud", "phong"] as const;
const SIZE = 200;
/** Puts the marked row in a frame one pixel high. */
const GLEAMING_VIEWPORT = { x: 0, y: -GLEAMING_ROW, width: BALL_PIXELS, height: BALL_PIXELS };

const SIDES = range(12, 8, 48, 4);
const ballOf = eachAheadOfNeed(valuesOf(SIDES), (sides) => inOneStep(() => ball(sides)));

/** A graph of the marked row, where the ball covers it. */
function Profile({ scene, shading }: { scene: Scene; shading: Shading }): JSX.Element {
  const frame = useFrame(BALL_PIXELS, 1);
  drawShot({ scene, settings: { ...SMOOTH, shading } }, frame, GLEAMING_VIEWPORT);
  const points: Vec2[] = [];
  for (let x = 0; x < frame.width; x += 2) {
    if (readDepth(frame, x, 0) < 1) points.push([x, brightnessAt(frame, x, 0)]);
  }
  return (
    <Diagram
      x={[0, frame.width]}
      y={[0, 1]}
      aspect={2.6}
      label={`Brightness along the marked row, in ${shading} shading`}
    >
      <Area
        points={[[points[0][0], 0], ...points, [points[points.length - 1][0], 0]]}
        term="picked"
      />
      <Line points={points} term="picked" />
    </Diagram>
  );
}

export default defineFigure(
  {
    id: "three-shadings",
    wide: true,
    state: { sides: SIDES, turn: range(0, 0, 60, 1) },
  },
  ({ state: { sides, turn }, fields }) => {
    const scene = coarseBall(sides, turn);
    const { fragments } = render(scene, useFrame(SIZE, SIZE), { ...SMOOTH, shading: "unlit" });
    const row = (2 * (GLEAMING_ROW + 0.5)) / BALL_PIXELS - 1;
    return (
      <>
        <Row keep>
          {SHADINGS.map((name) => (
            <Stack key={name}>
              <FlatView
                title={name}
                scene={scene}
                settings={{ ...SMOOTH, shading: name }}
                reach={[1, 1]}
                label={`A ball in ${name} shading`}
              >
                <Line
                  points={[
                    [-1, row],
                    [1, row],
                  ]}
                  term="picked"
                  weight="hair"
                  dashed
                />
              </FlatView>
              <Profile scene={scene} shading={name} />
            </Stack>
          ))}
        </Row>
        <Controls>
          <Slider field={fields.sides} label="Sides" />
          <Slider field={fields.turn} label="Turn" unit="°" />
        </Controls>
        <Readout>
          There are {whole(faceCount(ballOf(sides)))} faces to light, or{" "}
          {whole(vertexCount(ballOf(sides)))} stored vertices, or {whole(fragments)} fragments in a
          picture {SIZE} pixels wide.
        </Readout>
      </>
    );
  },
);
