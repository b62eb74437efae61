import { centroid } from "../../../pipeline/math/vector.ts";
import { barycentric } from "../../../pipeline/raster/barycentric.ts";
import type { Triangle2 } from "../../../pipeline/raster/coverage.ts";
import { render } from "../../../pipeline/render.ts";
import type { Frame } from "../../../pipeline/scene/frame.ts";
import { BreakIt, choice, defineFigure, plainTuple } from "../../kit/index.ts";
import { BALLOONS, PICTURE } from "./balloons.ts";
import { drawBalloonsBy } from "./behind-a-pixel.ts";
import { FAULTS } from "./faults.ts";
import { ON_PAPER } from "./triangles.ts";
import "./barycentric.css";

const [A, B, C] = ON_PAPER;
const CLOCKWISE: Triangle2 = [A, C, B];
const CHECKS = [
  { name: "At A", triangle: ON_PAPER, at: A },
  { name: "At A, clockwise", triangle: CLOCKWISE, at: A },
  { name: "At the centroid", triangle: ON_PAPER, at: centroid(ON_PAPER) },
];

function* draw(mistake: keyof typeof FAULTS, right: Frame, wrong: Frame): Generator<void> {
  render(BALLOONS, right);
  yield* drawBalloonsBy(FAULTS[mistake].weigh, wrong);
}

export default defineFigure(
  {
    id: "broken-weights",
    wide: true,
    state: {
      mistake: choice("vertex", { vertex: "wrong vertex", sign: "negated", sum: "not normalized" }),
    },
  },
  ({ state: { mistake }, fields }) => {
    const { weigh, symptom } = FAULTS[mistake];
    return (
      <>
        <BreakIt
          field={fields.mistake}
          subject="The balloons"
          size={[PICTURE.width, PICTURE.height]}
          draw={draw}
        >
          {symptom}
        </BreakIt>
        <table
          class="data even weight-sum"
          style={{ width: "min(100%, 34em)", marginInline: "auto", fontSize: "min(1em, 3.7cqw)" }}
        >
          <thead>
            <tr>
              <th scope="col" style={{ width: "29%" }}>
                Weights
              </th>
              <th scope="col">Correct</th>
              <th scope="col">With the mistake</th>
            </tr>
          </thead>
          <tbody>
            {CHECKS.map(({ name, triangle, at }) => {
              const [expected, found] = [barycentric, weigh].map((by) =>
                plainTuple(by(triangle, at)),
              );
              return (
                <tr key={name}>
                  <td>{name}</td>
                  <td>{expected}</td>
                  <td>{found === expected ? "the same" : <strong>{found}</strong>}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </>
    );
  },
);
