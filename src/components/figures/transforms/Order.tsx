import type { JSX } from "preact";
import { transformPoint } from "../../../pipeline/math/matrix.ts";
import { afterSteps } from "../../../pipeline/math/transform-steps.ts";
import { add, cross, subtract, type Vec3 } from "../../../pipeline/math/vector.ts";
import { Reorder } from "../../kit/controls/Reorder.tsx";
import {
  AXIS_TERMS,
  brief,
  Diagram,
  Dot,
  defineFigure,
  Fade,
  Formula,
  Label,
  Line,
  MatrixView,
  PlaneAxes,
  Readout,
  Row,
  Stack,
} from "../../kit/index.ts";
import { order } from "../../kit/state/order.ts";
import { FlatDuck } from "./FlatDuck.tsx";
import { BILL, FLAT_STEPS } from "./steps.ts";

type Name = keyof typeof FLAT_STEPS;

const LETTERS = { scale: "S", turn: "R", move: "T" };

function billAfter(names: readonly Name[], done: number): Vec3 {
  const steps = names.map((name) => FLAT_STEPS[name]);
  return transformPoint(afterSteps(steps, done), BILL);
}

/** Only the turn is curved, so the other steps need just their ends. */
function billPath(names: readonly Name[]): Vec3[] {
  const turn = Array.from({ length: 15 }, (_, i) => names.indexOf("turn") + (i + 1) / 16);
  return [0, 1, 2, 3, ...turn].sort((a, b) => a - b).map((done) => billAfter(names, done));
}

/** A place beside the middle of a step's path, for its letter to keep away from. */
function beside(names: readonly Name[], step: number): Vec3 {
  const middle = billAfter(names, step + 0.5);
  const onward = subtract(billAfter(names, step + 0.6), middle);
  // A scale straight after the move doubles back under it, and the two letters must stay outside.
  const move = names.indexOf("move");
  const doublesBack = names[move + 1] === "scale" && step >= move && step <= move + 1;
  return add(middle, cross([0, 0, doublesBack ? -1 : 1], onward));
}

function journeyOf(names: readonly Name[]): string {
  return [0, 1, 2, 3]
    .map((done) => billAfter(names, done).map((value) => brief(value, 1)))
    .map(([x, y]) => `(${x},\u00a0${y})`)
    .join(" → ");
}

// Made once, so that a new order does not draw it again.
const START = (
  <>
    <PlaneAxes ticks={[1, 2]} />
    <Fade opacity={0.6}>
      <FlatDuck ghost />
    </Fade>
  </>
);

function Outcome({ title, names }: { title: string; names: readonly Name[] }): JSX.Element {
  const matrix = afterSteps(names.map((name) => FLAT_STEPS[name]));
  const letters = names.map((name) => LETTERS[name]);
  return (
    <Stack>
      <Diagram
        title={`${title}: ${letters.join(", ")}`}
        x={[-1.6, 3.5]}
        y={[-0.6, 3.6]}
        grid={1}
        label={`The flat duck after ${names.join(", ")}`}
      >
        {START}
        <FlatDuck matrix={matrix} />
        <Line points={billPath(names)} term="picked" />
        {[0, 1, 2, 3].map((done) => (
          <Dot
            key={done}
            at={billAfter(names, done)}
            term="picked"
            radius={3.5}
            hollow={done < 3}
          />
        ))}
        {letters.map((letter, i) => (
          <Label
            key={letter}
            at={billAfter(names, i + 0.5)}
            awayFrom={beside(names, i)}
            term="picked"
            math
          >
            {letter}
          </Label>
        ))}
      </Diagram>
      <Formula>
        <MatrixView
          matrix={matrix}
          name={`the product ${letters.toReversed().join(" ")}`}
          digits={1}
          termOf={(row, column) => (column === 3 && row < 3 ? AXIS_TERMS[row] : undefined)}
        />
      </Formula>
    </Stack>
  );
}

export default defineFigure(
  {
    id: "reorder-transforms",
    wide: true,
    state: {
      order: order({ scale: "S: halve", turn: "R: turn by 90°", move: "T: move 2 along x" }),
    },
  },
  ({ state, fields }) => (
    <>
      <Row shares={[1, 3]}>
        <Reorder field={fields.order} label="First to last" />
        <Row keep shares={[1, 1]}>
          <Outcome title="Yours" names={state.order} />
          <Outcome title="Reversed" names={state.order.toReversed()} />
        </Row>
      </Row>
      <Readout>In your order, the bill goes {journeyOf(state.order)}.</Readout>
    </>
  ),
);
