// The same marks serve every stage, in two dimensions or three.
import type { ComponentChildren, JSX } from "preact";
import { type Term, termClass } from "../../../common/terms.ts";
import { clamp } from "../../../pipeline/math/scalar.ts";
import {
  add,
  length,
  normalize,
  scale,
  subtract,
  type Vec2,
} from "../../../pipeline/math/vector.ts";
import { type Place, type Stretch, TEXT_SIZE, useStage } from "./stage.ts";

function xy([x, y]: Vec2): string {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}

/** Stretches that meet are joined, so that corners are clean and dashes run on. */
function pathOf(stretches: readonly Stretch[]): string {
  const joins = ({ from }: Stretch, i: number): boolean =>
    i > 0 && Math.hypot(from[0] - stretches[i - 1].to[0], from[1] - stretches[i - 1].to[1]) < 0.05;
  return stretches
    .map((stretch, i) => `${joins(stretch, i) ? "" : `M${xy(stretch.from)}`}L${xy(stretch.to)}`)
    .join("");
}

interface Stroke {
  term?: Term;
  weight?: "hair" | "normal" | "bold";
  dashed?: boolean;
  /** How it is drawn behind a solid object. Faint unless given. */
  behind?: "faint" | "hidden" | "shown";
}

type Segment = readonly [Place, Place];

/** Many separate segments as one mark. */
export function Lines({
  segments,
  ...stroke
}: Stroke & { segments: readonly Segment[] }): JSX.Element {
  const { term = "ink", weight = "normal", dashed, behind = "faint" } = stroke;
  const stage = useStage();
  const all = segments.flatMap(([from, to]) => stage.stretches(from, to));
  const hidden = behind === "faint" ? all.filter((stretch) => stretch.hidden) : [];
  return (
    <g class={`line ${weight}${dashed ? " dashed" : ""} ${termClass(term)}`}>
      <path d={pathOf(behind === "shown" ? all : all.filter((stretch) => !stretch.hidden))} />
      {hidden.length > 0 && <path class="behind" d={pathOf(hidden)} />}
    </g>
  );
}

export function Line({
  points,
  closed,
  ...stroke
}: Stroke & { points: readonly Place[]; closed?: boolean }): JSX.Element {
  const segments = points.map((point, i): Segment => [point, points[(i + 1) % points.length]]);
  return <Lines segments={closed ? segments : segments.slice(0, -1)} {...stroke} />;
}

export function Arrow({
  from,
  to,
  name,
  ...stroke
}: Stroke & { from: Place; to: Place; name?: string }): JSX.Element {
  const stage = useStage();
  const [tail, tip] = [stage.toScreen(from), stage.toScreen(to)];
  const along = tail && tip ? subtract(tip, tail) : ([0, 0] as const);
  const unit = normalize(along);
  const size = Math.min(9, length(along));
  const barb = (side: number): Vec2 =>
    add(scale(unit, -size), scale([unit[1], -unit[0]], side * size * 0.38));
  return (
    <>
      <Line points={[from, to]} {...stroke} />
      {tip && (
        <path
          class={`arrowhead ${termClass(stroke.term ?? "ink")}${stage.isHidden(to) && stroke.behind !== "shown" ? " behind" : ""}`}
          d={`M${xy(add(tip, unit))}L${xy(add(tip, barb(1)))}L${xy(add(tip, barb(-1)))}Z`}
        />
      )}
      {name && (
        <Label at={to} term={stroke.term} offset={[unit[0] * 11, -unit[1] * 11]} math>
          {name}
        </Label>
      )}
    </>
  );
}

interface AreaProps {
  points: readonly Place[];
  term?: Term;
  opacity?: number;
}

/** A tinted polygon. */
export function Area({ points, term = "ink", opacity = 0.12 }: AreaProps): JSX.Element {
  const corners = useStage().outline(points);
  const path = corners.length > 0 ? `M${corners.map(xy).join("L")}Z` : "";
  return <path class={`area ${termClass(term)}`} d={path} fill-opacity={opacity} />;
}

interface DotProps {
  at: Place;
  term?: Term;
  radius?: number;
  /** A ring. A dot behind a solid object is one too. */
  hollow?: boolean;
}

export function Dot({ at, term = "ink", radius = 4.5, hollow }: DotProps): JSX.Element | null {
  const stage = useStage();
  const center = stage.toScreen(at);
  if (!center) return null;
  const look = `dot ${termClass(term)}${hollow || stage.isHidden(at) ? " hollow" : ""}`;
  return <circle class={look} cx={center[0].toFixed(1)} cy={center[1].toFixed(1)} r={radius} />;
}

/** Many small dots as one mark. Those behind a solid object are faint. */
export function Dots({
  places,
  term = "ink",
}: {
  places: readonly Place[];
  term?: Term;
}): JSX.Element {
  const stage = useStage();
  const dotsOf = (hidden: boolean): string =>
    places
      .flatMap((place) => (stage.isHidden(place) === hidden ? [stage.toScreen(place)] : []))
      .map((center) => (center ? `M${xy(center)}h0` : ""))
      .join("");
  return (
    <g class={`line dots ${termClass(term)}`}>
      <path class="behind" d={dotsOf(true)} />
      <path d={dotsOf(false)} />
    </g>
  );
}

interface LabelProps {
  at: Place;
  children: string;
  term?: Term;
  /** From the place to the label, in screen units with y up. */
  offset?: Vec2;
  /** In place of an offset: sets the label off on the side away from this place. */
  awayFrom?: Place;
  /** Which part of the text sits there. Its middle unless given. */
  anchor?: "start" | "middle" | "end";
  /** Set in italic, as a variable. */
  math?: boolean;
  small?: boolean;
}

/** It slides inwards rather than be cut by the stage's edge, and goes when its place is far outside. */
export function Label({
  at,
  children,
  term,
  offset: given = [0, 0],
  awayFrom,
  anchor = "middle",
  math,
  small,
}: LabelProps): JSX.Element | null {
  const { toScreen, width, height } = useStage();
  const place = toScreen(at);
  const reach = 2 * TEXT_SIZE;
  if (!place || place.some((value, i) => value < -reach || value > [width, height][i] + reach))
    return null;
  const textWidth = children.length * TEXT_SIZE * (small ? 0.42 : 0.5);
  const other = awayFrom && toScreen(awayFrom);
  const [awayX, awayY] = other ? normalize(subtract(place, other)) : [0, 0];
  const offset = add(given, [awayX * (9 + textWidth / 2), -awayY * 15]);
  const before = { start: 0, middle: textWidth / 2, end: textWidth }[anchor];
  const x = clamp(place[0] + offset[0], before + 4, width - (textWidth - before) - 4);
  const y = clamp(place[1] - offset[1], 11, height - 11);
  const look = `label ${termClass(term === "guide" ? "discarded" : (term ?? "ink"))}${math ? " math" : ""}${small ? " small" : ""}`;
  return (
    <text class={look} x={x.toFixed(1)} y={y.toFixed(1)} text-anchor={anchor}>
      {children}
    </text>
  );
}

/** A small ×, for what has failed a test. */
export function Cross({
  at,
  term = "discarded",
  radius = 3,
}: Omit<DotProps, "hollow">): JSX.Element | null {
  const center = useStage().toScreen(at);
  if (!center) return null;
  const stroke = (lean: number): string =>
    `M${xy(add(center, [-radius, -lean * radius]))}L${xy(add(center, [radius, lean * radius]))}`;
  return <path class={`line ${termClass(term)}`} d={stroke(1) + stroke(-1)} />;
}

/** Fades marks in or out together. At 0 they are not drawn at all. */
export function Fade({
  opacity,
  children,
}: {
  opacity: number;
  children: ComponentChildren;
}): JSX.Element | null {
  return opacity > 0 ? <g opacity={Math.min(1, opacity).toFixed(2)}>{children}</g> : null;
}
