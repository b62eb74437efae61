import { signedArea } from "../../../pipeline/geometry/cull.ts";
import { enclosedPixels, touchedPixels } from "../../../pipeline/mistakes/raster.ts";
import { coveredPixels, pixelCenter, type Triangle2 } from "../../../pipeline/raster/coverage.ts";
import {
  Choice,
  Controls,
  CornerHandles,
  choice,
  counted,
  Dot,
  Dots,
  defineFigure,
  Line,
  PixelGrid,
  plain,
  Readout,
  Tinted,
} from "../../kit/index.ts";
import { cornerIn, gridOf, KEPT, NO_AREA, painted, pixelsOf, Rulers } from "./grid.tsx";

const GRID = gridOf(12, 7);
const CENTERS = pixelsOf(GRID).map(pixelCenter);
const RULES = { touched: touchedPixels, enclosed: enclosedPixels, centre: coveredPixels };

export default defineFigure(
  {
    id: "sample-points",
    state: {
      a: cornerIn(GRID, [1.2, 1.3], 0.1),
      b: cornerIn(GRID, [11.2, 2.3], 0.1),
      c: cornerIn(GRID, [4.2, 6.4], 0.1),
      rule: choice("centre", {
        touched: "it is touched",
        enclosed: "it is all inside",
        centre: "its centre is inside",
      }),
    },
  },
  ({ state: { a, b, c, rule }, fields }) => {
    const triangle: Triangle2 = [a, b, c];
    const area = Math.abs(signedArea(triangle));
    // Tenths are not exact in binary, so corners in a line may leave a trace of area.
    const flat = area < 1e-9;
    const pixels = flat ? [] : RULES[rule](triangle, GRID);
    return (
      <>
        <PixelGrid image={painted(GRID, [pixels, KEPT])} label="A triangle over large pixels">
          <Dots places={CENTERS} term="guide" />
          <Rulers grid={GRID} />
          <Line points={triangle} closed />
          {rule === "centre" &&
            pixels.map((pixel) => <Dot key={String(pixel)} at={pixelCenter(pixel)} radius={3} />)}
          <CornerHandles fields={fields} />
        </PixelGrid>
        <Controls>
          <Choice field={fields.rule} label="Fill a pixel if" />
        </Controls>
        <Readout>
          {flat ? (
            NO_AREA
          ) : (
            <>
              The triangle's area is {plain(area)}, and it gets{" "}
              <Tinted term="kept">{counted(pixels.length, "pixel")}</Tinted>.
            </>
          )}
        </Readout>
      </>
    );
  },
);
