import { useMemo } from "preact/hooks";
import { createFrame } from "../../../pipeline/scene/frame.ts";
import {
  Controls,
  defineFigure,
  fixed,
  PixelGrid,
  Readout,
  Row,
  range,
  Slider,
  useFrame,
  warmUpWith,
  whole,
} from "../../kit/index.ts";
import { drawEveryWall } from "./parts/every-wall.ts";
import { MAZE_START } from "./parts/plans.ts";

for (const directionDegrees of [0, 60, 120, 180, 240, 300]) {
  warmUpWith(() =>
    drawEveryWall(
      { ...MAZE_START, directionDegrees },
      createFrame(200, 125),
      createFrame(200, 125),
    ),
  );
}

export default defineFigure(
  {
    id: "every-wall",
    wide: true,
    state: { heading: range(MAZE_START.directionDegrees, 0, 360, 1) },
  },
  ({ state: { heading }, fields }) => {
    const untested = useFrame(320, 200);
    const tested = useFrame(320, 200);
    const counts = useMemo(() => new Uint32Array(tested.depth.length), []);
    const { fragments, pixels } = useMemo(
      () => drawEveryWall({ ...MAZE_START, directionDegrees: heading }, untested, tested, counts),
      [heading],
    );
    return (
      <>
        <Row keep>
          <PixelGrid
            title="No depth test"
            image={untested}
            label="Every wall, each drawn over the ones before"
          />
          <PixelGrid title="Z-buffer" image={tested} label="Every wall, with a depth test" />
        </Row>
        <Controls>
          <Slider field={fields.heading} label="Heading" unit="°" />
        </Controls>
        <Readout>
          Either way, the walls make {whole(fragments)} fragments for {whole(pixels)} pixels:{" "}
          {fixed(fragments / pixels, 1)} each.
        </Readout>
      </>
    );
  },
);
