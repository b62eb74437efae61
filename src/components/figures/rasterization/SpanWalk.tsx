import type { ComponentChildren } from "preact";
import { centroid, type Vec2 } from "../../../pipeline/math/vector.ts";
import { edgeFunction, pixelCenter, type Triangle2 } from "../../../pipeline/raster/coverage.ts";
import { firstRowAbove, type Span, triangleSpans } from "../../../pipeline/raster/spans.ts";
import { crossingsAt, splitAtMiddle } from "../../../pipeline/raster/split.ts";
import {
  Area,
  CornerHandles,
  currentStep,
  Dot,
  Dots,
  defineFigure,
  index,
  Label,
  Line,
  PixelGrid,
  plain,
  Stepper,
  Tinted,
} from "../../kit/index.ts";
import { cornerIn, gridOf, KEPT, NO_AREA, PICKED, painted, pixelsOf, Rulers } from "./grid.tsx";

const GRID = gridOf(18, 11);
const CENTERS = pixelsOf(GRID).map(pixelCenter);
/** Sorting and splitting come before the rows. */
const SETUP_STEPS = 2;

const pixelsIn = ({ y, start, end }: Span): Vec2[] =>
  pixelsOf({ left: start, right: end, bottom: y, top: y + 1 });

export default defineFigure(
  {
    id: "span-walk",
    state: {
      a: cornerIn(GRID, [15.5, 6], 0.25),
      b: cornerIn(GRID, [6.75, 10], 0.25),
      c: cornerIn(GRID, [3.25, 1.25], 0.25),
      step: index(5),
    },
  },
  ({ state: { a, b, c, step: wanted }, fields }) => {
    const triangle: Triangle2 = [a, b, c];
    const split = splitAtMiddle(triangle);
    const { low, middle, high, across } = split;
    const flat = edgeFunction(a, b, c) === 0;
    const level = low[1] === middle[1] || middle[1] === high[1];
    const firstRow = firstRowAbove(low[1]);
    const count = flat ? 1 : SETUP_STEPS + firstRowAbove(high[1]) - firstRow;
    const step = currentStep(wanted, count);
    const row = firstRow + step - SETUP_STEPS;
    const spans = [...triangleSpans(triangle, GRID)];
    const span = spans.find(({ y }) => y === row);
    const crossings = step >= SETUP_STEPS ? crossingsAt(split, row + 0.5) : undefined;
    const image = painted(
      GRID,
      [spans.filter(({ y }) => y < row).flatMap(pixelsIn), KEPT],
      [span ? pixelsIn(span) : [], PICKED],
    );
    const nameOf = (corner: Vec2): string => "ABC"[triangle.indexOf(corner)];
    const sideOf = ([x]: Vec2): number => (x < centroid(triangle)[0] ? -1 : 1);
    const long = nameOf(low) + nameOf(high);

    const sentence = (): ComponentChildren => {
      if (flat) return NO_AREA;
      if (step === 0) {
        return `Sorted by height, the corners are ${[low, middle, high].map(nameOf).join(", ")}. The long edge, ${long}, reaches every row.`;
      }
      if (!crossings) {
        return level
          ? "One edge is level already, so there is nothing to split: one half is empty."
          : `A level line through ${nameOf(middle)} meets the long edge at D = (${plain(across[0])}, ${plain(across[1])}). Each half has one left edge and one right.`;
      }
      const short = row + 0.5 <= middle[1] ? [low, middle] : [middle, high];
      return (
        <>
          The centres of row {row} are at height {row + 0.5}. Edges {long} and{" "}
          {short.map(nameOf).join("")} cross it from x = {plain(crossings[0][0])} to{" "}
          {plain(crossings[1][0])}.{" "}
          {span ? (
            <>
              The centres between belong to{" "}
              <Tinted term="picked">
                {span.end - span.start === 1
                  ? `pixel ${span.start}`
                  : `pixels ${span.start} to ${span.end - 1}`}
              </Tinted>
              .
            </>
          ) : (
            "No centre lies between, so the span is empty."
          )}
        </>
      );
    };

    return (
      <>
        <PixelGrid image={image} label="A triangle, filled a row at a time">
          <Dots places={CENTERS} term="guide" />
          <Rulers grid={GRID} />
          {step === 1 && <Area points={[low, middle, across]} opacity={0.18} />}
          {step === 1 && <Area points={[high, middle, across]} opacity={0.06} />}
          <Line points={[low, middle, high]} />
          <Line points={[low, high]} weight="bold" />
          {step > 0 && !level && (
            <>
              <Line points={[middle, across]} dashed />
              <Dot at={across} term="new" hollow />
              <Label at={across} awayFrom={middle} term="new">
                D
              </Label>
            </>
          )}
          {crossings && <Line points={crossings} term="picked" weight="bold" />}
          {crossings?.map((at, i) => (
            <Dot key={i} at={at} term="picked" />
          ))}
          {!flat &&
            Object.entries({ low, middle, high }).map(([name, at]) => (
              <Label
                key={name}
                at={at}
                anchor={at === middle ? "middle" : sideOf(at) < 0 ? "end" : "start"}
                offset={at === middle ? [0, 24] : [19 * sideOf(at), 0]}
                small
              >
                {name}
              </Label>
            ))}
          <CornerHandles fields={fields} />
        </PixelGrid>
        <Stepper field={fields.step} count={count} label="Step" stepsPerSecond={1.5}>
          {sentence()}
        </Stepper>
      </>
    );
  },
);
