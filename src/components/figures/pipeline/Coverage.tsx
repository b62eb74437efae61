import { barycentric, interpolate } from "../../../pipeline/raster/barycentric.ts";
import {
  edgeFunction,
  pixelCenter,
  type Triangle2,
  testPixels,
} from "../../../pipeline/raster/coverage.ts";
import { createImage, type Rgba, writePixel } from "../../../pipeline/scene/image.ts";
import {
  CORNER_COLORS,
  CORNER_TERMS,
  CornerHandles,
  Cross,
  counted,
  currentStep,
  Dot,
  defineFigure,
  index,
  Label,
  Line,
  multiples,
  PixelGrid,
  PixelMark,
  point,
  Stepper,
  Swatch,
  Tinted,
  Tuple,
} from "../../kit/index.ts";

const GRID = { left: 0, bottom: 0, right: 14, top: 8 };
const corner = (x: number, y: number) =>
  point([x, y], [0.25, GRID.right - 0.25], [0.25, GRID.top - 0.25], 0.25);

export default defineFigure(
  {
    id: "coverage",
    state: {
      a: corner(1.25, 1.25),
      b: corner(12.75, 2.75),
      c: corner(5.25, 7.25),
      step: index(42),
    },
  },
  ({ state, fields }) => {
    const triangle: Triangle2 = [state.a, state.b, state.c];
    const tests = [...testPixels(triangle, GRID)];
    const step = currentStep(state.step, tests.length);
    const done = tests.slice(0, step + 1);
    const current = done.at(-1);

    const weightsAt = (pixel: readonly [number, number]) =>
      barycentric(triangle, pixelCenter(pixel));
    const colorAt = (pixel: readonly [number, number]): Rgba =>
      interpolate(CORNER_COLORS, weightsAt(pixel));
    const image = createImage(GRID.right, GRID.top);
    const fragments = done.filter(({ covered }) => covered);
    for (const { pixel } of fragments) writePixel(image, ...pixel, colorAt(pixel));

    return (
      <>
        <PixelGrid image={image} label="A triangle over a grid of large pixels">
          {done.map(({ pixel, covered }, i) =>
            covered ? (
              <Dot key={i} at={pixelCenter(pixel)} radius={2.6} />
            ) : (
              <Cross key={i} at={pixelCenter(pixel)} radius={2.5} />
            ),
          )}
          {multiples([2, GRID.right - 1], 2).map((x) => (
            <Label key={x} at={[x + 0.5, 0]} term="x" small>
              {String(x)}
            </Label>
          ))}
          {multiples([0, GRID.top - 1], 2).map((y) => (
            <Label key={y} at={[0, y + 0.5]} anchor="start" term={y > 0 ? "y" : "ink"} small>
              {String(y)}
            </Label>
          ))}
          <Line points={triangle} closed />
          {current && <PixelMark pixel={current.pixel} />}
          <CornerHandles fields={fields} />
        </PixelGrid>
        <Stepper field={fields.step} count={tests.length} label="Pixels tested" stepsPerSecond={9}>
          {!current || edgeFunction(...triangle) === 0 ? (
            "The three corners lie on one line. The triangle has no inside, so it makes no fragments."
          ) : (
            <>
              The centre of <Tinted term="picked">pixel ({current.pixel.join(", ")})</Tinted>{" "}
              {current.covered ? (
                <>
                  is inside. Its weights are{" "}
                  <Tuple of={weightsAt(current.pixel)} terms={CORNER_TERMS} />, which mix the
                  corners' colours to <Swatch color={colorAt(current.pixel)} />.
                </>
              ) : weightsAt(current.pixel).every((weight) => weight >= 0) ? (
                "lies exactly on an edge that belongs to the neighbouring triangle, so it is skipped."
              ) : (
                "is outside, so it is skipped."
              )}{" "}
              That is {counted(fragments.length, "fragment")} so far.
            </>
          )}
        </Stepper>
      </>
    );
  },
);
