import { render } from "../../../pipeline/render.ts";
import { paintDepths, writtenDepths } from "../../../pipeline/trace/depth-image.ts";
import { slabThickness } from "../../../pipeline/visibility/precision.ts";
import {
  Controls,
  defineFigure,
  Formula,
  Fraction,
  PixelGrid,
  Readout,
  Row,
  range,
  Slider,
  useFrame,
  whole,
} from "../../kit/index.ts";
import { BARN_DISTANCE, BARN_SETTINGS, BARN_TURN, barnScene, PROUD } from "./parts/barn.ts";
import { roughly, tenTo, writePower } from "./parts/powers.ts";

const TALL = { display: "inline-block", transform: "scale(1.2, 2.6)", fontWeight: 200 };

export default defineFigure(
  {
    id: "fighting-barn",
    wide: true,
    state: {
      logNear: range(-1, -2, 1, 0.1),
      logFar: range(3, 2.2, 5, 0.1),
      bits: range(16, 12, 24, 1),
      turn: range(BARN_TURN, 15, 75, 0.5),
    },
  },
  ({ state: { logNear, logFar, bits, turn }, fields }) => {
    const planes = { near: tenTo(logNear), far: tenTo(logFar) };
    const [frame, depths] = [useFrame(420, 280), useFrame(420, 280)];
    render(barnScene({ ...planes, aspect: 3 / 2, turn }), frame, {
      ...BARN_SETTINGS,
      depthPrecision: bits,
    });
    const written = writtenDepths(frame);
    const [nearest, farthest] = written ?? [0, 1];
    // Room beyond the farthest depth keeps it apart from the white of the clear value.
    const white = farthest + 0.15 * (farthest - nearest) + 1e-7;
    paintDepths(depths, frame, nearest, Math.min(1, white));
    const slab = slabThickness(BARN_DISTANCE, planes, bits);
    const over = (plane: number) => (
      <Fraction over="1" under={<span class="term term-z">{roughly(plane)}</span>} />
    );
    return (
      <>
        <Row keep>
          <PixelGrid title="Colour buffer" image={frame} label="A barn with doors and windows" />
          <PixelGrid title="Depth buffer" image={depths} label="The barn's depths, in bands" />
        </Row>
        <Formula>
          <span class="term term-z">
            Δ<i>d</i>
          </span>{" "}
          ≈
          <Fraction
            over={<span class="term term-z">{BARN_DISTANCE}²</span>}
            under={whole(2 ** bits - 1)}
          />
          <span style={TALL}>(</span>
          {over(planes.near)} − {over(planes.far)}
          <span style={TALL}>)</span> ≈ <b>{roughly(slab)}</b>
        </Formula>
        <Controls>
          <Slider field={fields.logNear} label="Near" term="camera" format={writePower} />
          <Slider field={fields.logFar} label="Far" term="camera" format={writePower} />
          <Slider field={fields.bits} label="Bits" term="z" />
          <Slider field={fields.turn} label="Walk round" unit="°" />
        </Controls>
        <Readout>
          {!written
            ? "The whole barn rounds to 1, ties with the clear value, and is not drawn."
            : slab > PROUD
              ? `A slab is thicker than the ${PROUD} between door and wall, so they can tie.`
              : `A slab is thinner than the ${PROUD} between door and wall, so the door wins.`}
        </Readout>
      </>
    );
  },
);
