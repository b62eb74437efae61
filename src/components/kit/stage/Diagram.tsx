import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Vec2 } from "../../../pipeline/math/vector.ts";
import { Lines } from "./marks.tsx";
import { StageBox, type ViewProps } from "./StageBox.tsx";
import { usePlaneStage, useStageSize } from "./stage.ts";

interface Props extends ViewProps {
  /** The part of the plane that shows: left to right, and bottom to top. Either may run backwards. */
  x: Vec2;
  y: Vec2;
  /** Width over height. Unless given, a unit is as long on both axes. */
  aspect?: number;
  /** The spacing of faint grid lines. */
  grid?: number;
}

/** The multiples of `spacing` from one end of a range to the other. */
export function multiples(range: Vec2, spacing: number): number[] {
  const first = Math.ceil(Math.min(...range) / spacing);
  const last = Math.floor(Math.max(...range) / spacing);
  return Array.from({ length: last - first + 1 }, (_, i) => (first + i) * spacing);
}

export function gridSegments(x: Vec2, y: Vec2, spacing: number): [Vec2, Vec2][] {
  return [
    ...multiples(x, spacing).map((at): [Vec2, Vec2] => [
      [at, y[0]],
      [at, y[1]],
    ]),
    ...multiples(y, spacing).map((at): [Vec2, Vec2] => [
      [x[0], at],
      [x[1], at],
    ]),
  ];
}

export function Grid({
  x,
  y,
  spacing,
  coarse,
}: {
  x: Vec2;
  y: Vec2;
  spacing: number;
  coarse?: boolean;
}): JSX.Element {
  const lines = useMemo(
    () => <Lines segments={gridSegments(x, y, spacing)} term="guide" weight="hair" />,
    [...x, ...y, spacing],
  );
  return <g class={coarse ? "grid coarse" : "grid"}>{lines}</g>;
}

/** A piece of a plane, with y up, to draw marks and handles on. */
export function Diagram({ x, y, aspect, grid, children, ...view }: Props): JSX.Element {
  const size = useStageSize(aspect ?? Math.abs((x[1] - x[0]) / (y[1] - y[0])));
  const stage = usePlaneStage(size, x, y);
  return (
    <StageBox kind="diagram" size={size} stage={stage} {...view}>
      {grid && <Grid x={x} y={y} spacing={grid} />}
      {children}
    </StageBox>
  );
}
