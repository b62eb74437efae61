import { quarterTurn } from "../../../pipeline/math/plane-vectors.ts";
import { add, mix, normalize, scale, subtract, type Vec2 } from "../../../pipeline/math/vector.ts";
import { withAllTies } from "../../../pipeline/mistakes/raster.ts";
import {
  coveredPixels,
  covers,
  edgeFunction,
  isTopLeft,
  pixelCenter,
  type Triangle2,
} from "../../../pipeline/raster/coverage.ts";
import { directedEdges } from "../../../pipeline/raster/directed-edges.ts";
import {
  Arrow,
  Controls,
  CornerHandles,
  counted,
  Dot,
  Dots,
  defineFigure,
  Label,
  Line,
  PixelGrid,
  Readout,
  Toggle,
  toggle,
} from "../../kit/index.ts";
import { cornerIn, gridOf, KEPT, NO_AREA, painted, pixelsOf } from "./grid.tsx";

const GRID = gridOf(12, 7);
const CENTERS = pixelsOf(GRID).map(pixelCenter);

function edgeName(from: Vec2, to: Vec2): string {
  const [owned, other] = from[1] === to[1] ? ["top", "bottom"] : ["left", "right"];
  return isTopLeft(from, to) ? owned : other;
}

export default defineFigure(
  {
    id: "top-left-edges",
    state: {
      a: cornerIn(GRID, [6.5, 0.5], 0.5),
      b: cornerIn(GRID, [11.5, 5.5], 0.5),
      c: cornerIn(GRID, [1.5, 5.5], 0.5),
      nudge: toggle(false),
    },
  },
  ({ state: { a, b, c, nudge }, fields }) => {
    const triangle: Triangle2 = [a, b, c];
    const flat = edgeFunction(a, b, c) === 0;
    const edges = directedEdges(triangle);
    const ties = withAllTies(triangle, GRID)
      .map(pixelCenter)
      .map((center) => ({
        center,
        on: edges.filter(([from, to]) => edgeFunction(from, to, center) === 0),
        won: covers(triangle, center),
      }))
      .filter(({ on }) => on.length > 0);
    return (
      <>
        <PixelGrid
          image={painted(GRID, [coveredPixels(triangle, GRID), KEPT])}
          label="A triangle whose edges pass through pixel centres"
        >
          <Dots places={CENTERS} term="guide" />
          {edges.map(([from, to], i) => {
            const owned = !flat && isTopLeft(from, to);
            return (
              <g key={i}>
                <Line points={[from, to]} weight={owned ? "bold" : "normal"} dashed={!owned} />
                {!flat && (
                  <Label
                    at={mix(from, to, 0.5)}
                    offset={scale(
                      quarterTurn(normalize(subtract(from, to))),
                      from[1] === to[1] ? 18 : 30,
                    )}
                  >
                    {edgeName(from, to)}
                  </Label>
                )}
              </g>
            );
          })}
          {ties.map(({ center, on: [[from, to], second], won }) => (
            <g key={String(center)}>
              {nudge && !second && (
                <Arrow
                  from={center}
                  to={add(center, from[1] === to[1] ? [0, -0.45] : [0.45, 0])}
                  term="picked"
                />
              )}
              <Dot at={center} term="picked" hollow={!won} />
            </g>
          ))}
          <CornerHandles fields={fields} />
        </PixelGrid>
        <Controls>
          <Toggle field={fields.nudge} label="Nudge the ties" />
        </Controls>
        <Readout>
          {flat
            ? NO_AREA
            : ties.length === 0
              ? "No centre lies exactly on an edge, so the rule has nothing to decide."
              : `With ${counted(ties.length, "centre")} on its outline, the triangle takes ${ties.filter(({ won }) => won).length}. A corner counts only if both of its edges do.`}
        </Readout>
      </>
    );
  },
);
