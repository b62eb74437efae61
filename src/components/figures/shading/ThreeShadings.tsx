import type { JSX } from "preact";
import { faceCount } from "../../../pipeline/geometry/assembly.ts";
import type { Vec2 } from "../../../pipeline/math/vector.ts";
import { render } from "../../../pipeline/render.ts";
import { type Frame, readDepth } from "../../../pipeline/scene/frame.ts";
import { vertexCount } from "../../../pipeline/scene/mesh.ts";
import {
  Area,
  Controls,
  Diagram,
  defineFigure,
  Line,
  PixelGrid,
  Readout,
  Row,
  range,
  Slider,
  Stack,
  useFrame,
  whole,
} from "../../kit/index.ts";
import { BALL_PIXELS, brightnessAt, coarseBall, GLEAMING_ROW } from "./parts/coarse-ball.ts";
import { ball, SMOOTH } from "./parts/studio.ts";

const SHADINGS = ["flat", "gouraud", "phong"] as const;

/** A graph of the marked row, where the ball covers it. */
function Profile({ frame, name }: { frame: Frame; name: string }): JSX.Element {
  const points: Vec2[] = [];
  for (let x = 0; x < frame.width; x += 2) {
    if (readDepth(frame, x, GLEAMING_ROW) < 1)
      points.push([x, brightnessAt(frame, x, GLEAMING_ROW)]);
  }
  return (
    <Diagram
      x={[0, frame.width]}
      y={[0, 1]}
      aspect={2.6}
      label={`Brightness along the marked row, in ${name} shading`}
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
    state: { sides: range(12, 8, 64, 4), turn: range(0, 0, 60, 1) },
  },
  ({ state: { sides, turn }, fields }) => {
    const scene = coarseBall(sides, turn);
    const frames = [
      useFrame(BALL_PIXELS, BALL_PIXELS),
      useFrame(BALL_PIXELS, BALL_PIXELS),
      useFrame(BALL_PIXELS, BALL_PIXELS),
    ];
    const counts = SHADINGS.map((shading, i) => render(scene, frames[i], { ...SMOOTH, shading }));
    const row = GLEAMING_ROW + 0.5;
    return (
      <>
        <Row keep>
          {SHADINGS.map((name, i) => (
            <Stack key={name}>
              <PixelGrid title={name} image={frames[i]} label={`A ball in ${name} shading`}>
                <Line
                  points={[
                    [0, row],
                    [BALL_PIXELS, row],
                  ]}
                  term="picked"
                  weight="hair"
                  dashed
                />
              </PixelGrid>
              <Profile frame={frames[i]} name={name} />
            </Stack>
          ))}
        </Row>
        <Controls>
          <Slider field={fields.sides} label="Sides" />
          <Slider field={fields.turn} label="Turn" unit="°" />
        </Controls>
        <Readout>
          There are {whole(faceCount(ball(sides)))} faces to light, or{" "}
          {whole(vertexCount(ball(sides)))} stored vertices, or {whole(counts[2].fragments)}{" "}
          fragments.
        </Readout>
      </>
    );
  },
);
