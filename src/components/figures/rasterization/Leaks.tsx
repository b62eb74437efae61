import { colorsOf } from "../../../common/picture.ts";
import { ROUNDED_SPLIT } from "../../../pipeline/mistakes/raster.ts";
import { render } from "../../../pipeline/render.ts";
import { readableSteps } from "../../../pipeline/render-readable.ts";
import { createFrame } from "../../../pipeline/scene/frame.ts";
import type { Image } from "../../../pipeline/scene/image.ts";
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
import { closeUp } from "./scenes.ts";

/** The frames hold only the middle of the scene. */
const MIDDLE = { viewport: { x: -11, y: 0, width: 72, height: 54 } };
const SIZE = [50, 54] as const;
const TURN = range(20, 0, 90, 1);

const firstAttempt = eachAheadOfNeed(valuesOf(TURN), function* (turn): Generator<void, Image> {
  return colorsOf(yield* readableSteps(closeUp(turn), createFrame(...SIZE), MIDDLE, ROUNDED_SPLIT));
});

export default defineFigure(
  { id: "leaky-balloon", state: { turn: TURN } },
  ({ state: { turn }, fields }) => {
    const wanted = useFrame(...SIZE);
    render(closeUp(turn), wanted, MIDDLE);
    return (
      <>
        <Row keep>
          <PixelGrid
            title="A first attempt"
            image={firstAttempt(turn)}
            label="A balloon with pinholes in it"
          />
          <PixelGrid title="What we want" image={wanted} label="The same balloon, whole" />
        </Row>
        <Controls>
          <Slider field={fields.turn} label="Turn" unit="°" />
        </Controls>
        <Readout unseen>
          Turned by {turn}°. In the first attempt, specks of sky show between the triangles.
        </Readout>
      </>
    );
  },
);
