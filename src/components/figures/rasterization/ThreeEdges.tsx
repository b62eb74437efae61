import { mix, type Vec2 } from "../../../pipeline/math/vector.ts";
import {
  boundingBox,
  edgeFunction,
  pixelCenter,
  type Triangle2,
  testPixels,
} from "../../../pipeline/raster/coverage.ts";
import { directedEdges } from "../../../pipeline/raster/directed-edges.ts";
import {
  Arrow,
  CornerHandles,
  Cross,
  currentStep,
  Dots,
  defineFigure,
  index,
  Line,
  PixelGrid,
  PixelMark,
  plain,
  Row,
  Stepper,
  Tinted,
} from "../../kit/index.ts";
import { fieldImage } from "./field-image.ts";
import { cornerIn, gridOf, KEPT, NO_AREA, painted, Rulers } from "./grid.tsx";

const GRID = gridOf(16, 8);

export default defineFigure(
  {
    id: "three-edges",
    state: {
      a: cornerIn(GRID, [2, 2], 0.5),
      b: cornerIn(GRID, [14, 1], 0.5),
      c: cornerIn(GRID, [7, 7], 0.5),
      step: index(41),
    },
  },
  ({ state: { a, b, c, step }, fields }) => {
    const triangle: Triangle2 = [a, b, c];
    const area = edgeFunction(a, b, c);
    const tests = area === 0 ? [] : [...testPixels(triangle, GRID)];
    const done = tests.slice(0, currentStep(step, tests.length) + 1);
    const current = done.at(-1);
    const kept = done.filter(({ covered }) => covered).map(({ pixel }) => pixel);
    const nameOf = (corner: Vec2): string => "ABC"[triangle.indexOf(corner)];
    const edges = directedEdges(triangle).map(([from, to]) => ({
      from,
      to,
      name: nameOf(from) + nameOf(to),
      value: current ? edgeFunction(from, to, pixelCenter(current.pixel)) : 0,
    }));
    const failed = edges.filter(({ value }) => value < 0).map(({ name }) => name);
    const { left, bottom, right, top } = boundingBox(triangle, GRID);
    const box: Vec2[] = [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ];
    return (
      <>
        <Row keep>
          {edges.map(({ from, to, name, value }, i) => (
            <PixelGrid
              key={i}
              title={current ? `${name}: ${value > 0 ? "+" : ""}${plain(value)}` : name}
              image={fieldImage(from, to, GRID, 60)}
              label={`The edge function of ${name}`}
            >
              <Line points={[mix(from, to, -36), mix(from, to, 36)]} weight="hair" dashed />
              <Line points={triangle} closed term="guide" weight="hair" />
              <Arrow from={from} to={to} />
              {current && <PixelMark pixel={current.pixel} />}
            </PixelGrid>
          ))}
        </Row>
        <PixelGrid image={painted(GRID, [kept, KEPT])} label="A triangle and its bounding box">
          <Rulers grid={GRID} />
          <Line points={box} closed term="discarded" dashed />
          <Dots places={kept.map(pixelCenter)} />
          {done.map(
            ({ pixel, covered }) =>
              !covered && <Cross key={String(pixel)} at={pixelCenter(pixel)} />,
          )}
          <Line points={triangle} closed />
          {current && <PixelMark pixel={current.pixel} />}
          <CornerHandles fields={fields} />
        </PixelGrid>
        <Stepper field={fields.step} count={tests.length} label="Pixels tested" stepsPerSecond={6}>
          {current ? (
            <>
              {area < 0 && "ABC is clockwise, so we walk ACB. "}
              At <Tinted term="picked">pixel ({current.pixel.join(", ")})</Tinted>,{" "}
              {failed.length > 0
                ? `${failed.join(" and ")} ${failed.length > 1 ? "are" : "is"} negative: outside.`
                : edges.some(({ value }) => value === 0)
                  ? `there is a zero: a tie, which this triangle ${current.covered ? "wins" : "loses"}.`
                  : "all three are positive: inside."}{" "}
              So far, {kept.length} of {done.length} tested are covered.
            </>
          ) : (
            NO_AREA
          )}
        </Stepper>
      </>
    );
  },
);
