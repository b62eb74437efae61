import { signedArea } from "../../../pipeline/geometry/cull.ts";
import { mix, subtract, type Vec2 } from "../../../pipeline/math/vector.ts";
import {
  CornerHandles,
  Diagram,
  defineFigure,
  Factor,
  HeldArrow,
  Label,
  Letter,
  PlaneAxes,
  plain,
  plainTuple,
  point,
  Readout,
  Working,
} from "../../kit/index.ts";
import { Verdict, WoundTriangle } from "./marks.tsx";

const corner = (start: Vec2) => point(start, [0, 10], [0, 5], 0.5);

export default defineFigure(
  { id: "winding-area", state: { a: corner([2, 1]), b: corner([8, 2]), c: corner([4, 5]) } },
  ({ state: { a, b, c }, fields }) => {
    const area = signedArea([a, b, c]);
    const [toB, toC] = [subtract(b, a), subtract(c, a)];
    return (
      <>
        <Diagram x={[-0.9, 10.8]} y={[-0.8, 5.7]} grid={1} label="A triangle in window space">
          <PlaneAxes ticks={1} />
          <WoundTriangle corners={[a, b, c]} />
          <HeldArrow from={a} to={b} term="b" clearance={13} />
          <HeldArrow from={a} to={c} term="c" clearance={13} />
          <Label at={mix(a, b, 0.5)} awayFrom={c} term="b" math>
            u
          </Label>
          <Label at={mix(a, c, 0.5)} awayFrom={b} term="c" math>
            v
          </Label>
          <CornerHandles fields={fields} />
        </Diagram>
        <Working>
          <div>
            <Letter name="u" term="b" /> = {plainTuple(toB)},&ensp;
            <Letter name="v" term="c" /> = {plainTuple(toC)}
          </div>
          <div>
            <Letter name="S" /> = ½ (<Factor value={toB[0]} term="b" /> ×{" "}
            <Factor value={toC[1]} term="c" /> − <Factor value={toB[1]} term="b" /> ×{" "}
            <Factor value={toC[0]} term="c" />) = {plain(area, 3)}
          </div>
        </Working>
        <Readout>
          {area === 0
            ? "No area, so nothing to draw"
            : area > 0
              ? "Positive, so counter-clockwise, so a front"
              : "Negative, so clockwise, so a back"}
          : <Verdict sign={area} /> it.
        </Readout>
      </>
    );
  },
);
