import { DUCK } from "../../../common/models/duck.ts";
import { BACKDROP, DAYLIGHT } from "../../../common/models/studio.ts";
import { multiply } from "../../../pipeline/math/matrix.ts";
import { radians } from "../../../pipeline/math/scalar.ts";
import { rotationY, scaling, translation } from "../../../pipeline/math/transforms.ts";
import { dividedEarly } from "../../../pipeline/mistakes/textures.ts";
import { render } from "../../../pipeline/render.ts";
import { orbitPosition } from "../../../pipeline/scene/framing.ts";
import type { Scene } from "../../../pipeline/scene/scene.ts";
import {
  Controls,
  defineFigure,
  PixelGrid,
  Readout,
  Row,
  range,
  Slider,
  useFrame,
  useRedraw,
} from "../../kit/index.ts";
import { TILES } from "./parts/pictures.ts";
import { asFloor, cameraAt, painted, SAMPLERS, sheet } from "./parts/scenes.ts";

const [WIDTH, HEIGHT] = [270, 180];
const PAVING = sheet([0, 4]);
const HASTY = asFloor(painted(PAVING, TILES, SAMPLERS.nearest), 2.4);
const CAREFUL = asFloor(painted(PAVING, TILES), 2.4);
const VISITOR = {
  ...DUCK,
  worldFromModel: multiply(
    translation([-1.1, 0, -1]),
    rotationY(radians(50)),
    scaling([0.9, 0.9, 0.9]),
  ),
};

export default defineFigure(
  { id: "two-courtyards", wide: true, state: { turn: range(-12, -45, 45, 0.5) } },
  ({ state: { turn }, fields }) => {
    const [hasty, careful] = [useFrame(WIDTH, HEIGHT), useFrame(WIDTH, HEIGHT)];
    const eye = orbitPosition([0, 0, 0], 6, radians(turn), radians(32));
    const scene: Scene = {
      objects: [VISITOR],
      camera: cameraAt(eye, [0, -0.45, 0], WIDTH / HEIGHT, 44),
      lighting: DAYLIGHT,
      background: BACKDROP,
    };
    useRedraw(() => {
      render(dividedEarly({ ...scene, objects: [HASTY] }), hasty);
      render(scene, hasty, { shading: "gouraud", clear: false });
      render({ ...scene, objects: [VISITOR, CAREFUL] }, careful, { shading: "gouraud" });
    }, [scene]);
    return (
      <>
        <Row>
          <PixelGrid title="A first try" image={hasty} label="A duck on bent, ragged tiles" />
          <PixelGrid
            title="By the end of this lesson"
            image={careful}
            label="A duck on straight, smooth tiles"
          />
        </Row>
        <Controls>
          <Slider field={fields.turn} label="Walk round" unit="°" term="camera" />
        </Controls>
        <Readout unseen>
          Seen from {turn}°. In the first try, the rows of tiles bend along the floor's diagonal.
        </Readout>
      </>
    );
  },
);
