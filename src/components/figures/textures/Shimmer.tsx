import { inOneStep } from "../../../common/picture.ts";
import { halve } from "../../../pipeline/fragment/texture.ts";
import { render } from "../../../pipeline/render.ts";
import { createFrame } from "../../../pipeline/scene/frame.ts";
import type { Scene } from "../../../pipeline/scene/scene.ts";
import {
  Controls,
  defineFigure,
  eachAheadOfNeed,
  PixelGrid,
  Readout,
  Row,
  range,
  Slider,
  useFrame,
  valuesOf,
} from "../../kit/index.ts";
import { TILES } from "./parts/pictures.ts";
import { plaza, SAMPLERS } from "./parts/scenes.ts";

const [WIDTH, HEIGHT] = [126, 84];
const DENSITY = 1.5;
const TILE_LENGTH = 0.5 / DENSITY;

const FORWARD = range(0, 0, 1, 0.02);

function floorAt(forward: number): Scene {
  return plaza({
    texture: TILES,
    sampler: SAMPLERS.nearest,
    density: DENSITY,
    pitchDegrees: 15,
    forward: forward * TILE_LENGTH,
  });
}

const often = createFrame(4 * WIDTH, 4 * HEIGHT);
const averagedAt = eachAheadOfNeed(valuesOf(FORWARD), (forward) =>
  inOneStep(() => {
    render(floorAt(forward), often);
    return halve(halve(often));
  }),
);

export default defineFigure(
  { id: "creep-forward", wide: true, state: { forward: FORWARD } },
  ({ state: { forward }, fields }) => {
    const once = useFrame(WIDTH, HEIGHT);
    render(floorAt(forward), once);
    return (
      <>
        <Row>
          <PixelGrid
            title="1 read a pixel"
            image={once}
            label="A floor that breaks into false patterns in the distance"
          />
          <PixelGrid
            title="16 reads, averaged"
            image={averagedAt(forward)}
            label="The same floor, calm until near the horizon"
          />
        </Row>
        <Controls>
          <Slider field={fields.forward} label="Creep forward" unit=" tiles" term="camera" />
        </Controls>
        <Readout unseen>
          {forward} of a tile forward. With one read, distant pixels jump between light and dark.
        </Readout>
      </>
    );
  },
);
