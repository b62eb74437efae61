// A figure's state is a few named fields. Each knows its limits and how it is written in a link,
// so that no control, link or exercise can put a figure in a state that it does not handle.
import { clamp, lerp } from "../../../pipeline/math/scalar.ts";
import { mix, type Vec2 } from "../../../pipeline/math/vector.ts";

export interface FieldSpec<T> {
  readonly initial: T;
  /** Completes "expected …" in a message about a bad link. */
  readonly expected: string;
  /** `undefined` if the text is no such value. */
  parse(text: string): T | undefined;
  write(value: T): string;
  /** The nearest value that is allowed. */
  limit(value: T): T;
  /** Fields that have this glide when a link sets them. The others jump. */
  between?(from: T, to: T, t: number): T;
}

export interface Limits {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

export type RangeSpec = FieldSpec<number> & Limits;
export type PointSpec = FieldSpec<Vec2> & { readonly x: Limits; readonly y: Limits };
export type ChoiceSpec<T extends string> = FieldSpec<T> & {
  readonly labels: Readonly<Record<T, string>>;
};

/** What a control is given: a value, and the means to change it. */
export interface Field<T, Spec extends FieldSpec<T> = FieldSpec<T>> {
  readonly value: T;
  readonly spec: Spec;
  set(value: T): void;
  glideTo(value: T): void;
}

function toStep(value: number, { min, max, step }: Limits): number {
  return clamp(Number((Math.round(value / step) * step).toFixed(9)), min, max);
}

function parseWithin(text: string | undefined, { min, max }: Limits): number | undefined {
  const value = text?.trim() ? Number(text) : Number.NaN;
  return value >= min && value <= max ? value : undefined;
}

export function range(initial: number, min: number, max: number, step = 0.01): RangeSpec {
  const limits = { min, max, step };
  return {
    ...limits,
    initial,
    expected: `a number from ${min} to ${max}`,
    parse: (text) => parseWithin(text, limits),
    write: String,
    limit: (value) => toStep(value, limits),
    between: lerp,
  };
}

/** Every value that a slider can take, its first before the rest. */
export function valuesOf({ initial, min, max, step, limit }: RangeSpec): number[] {
  const count = Math.round((max - min) / step) + 1;
  const all = Array.from({ length: count }, (_, i) => limit(min + i * step));
  return [initial, ...all.filter((value) => value !== initial)];
}

/** A place in a list whose length the figure knows only as it draws, and clamps to. */
export function index(initial: number): RangeSpec {
  return range(initial, 0, 1e9, 1);
}

/** Something that the reader may pick by its number. `null` leaves the choice to the figure. */
export function pick(): FieldSpec<number | null> {
  return {
    initial: null,
    expected: "a whole number, or auto",
    parse: (text) => (text === "auto" ? null : /^\d{1,9}$/.test(text) ? Number(text) : undefined),
    write: (value) => String(value ?? "auto"),
    limit: (value) => value,
  };
}

export function point(initial: Vec2, xRange: Vec2, yRange: Vec2, step = 0.01): PointSpec {
  const x = { min: xRange[0], max: xRange[1], step };
  const y = { min: yRange[0], max: yRange[1], step };
  return {
    x,
    y,
    initial,
    expected: `two numbers, from ${x.min},${y.min} to ${x.max},${y.max}`,
    parse: (text) => {
      const parts = text.split(",");
      const [first, second] = [parseWithin(parts[0], x), parseWithin(parts[1], y)];
      return parts.length === 2 && first !== undefined && second !== undefined
        ? [first, second]
        : undefined;
    },
    write: (value) => value.join(","),
    limit: (value) => [toStep(value[0], x), toStep(value[1], y)],
    between: mix,
  };
}

/** Where an outside view looks from: degrees round the y axis from +z, and degrees above level. */
export function orbit(yawDegrees: number, pitchDegrees: number): PointSpec {
  const spec = point([yawDegrees, pitchDegrees], [-180, 180], [-89, 89], 0.1);
  const wrapped = (yaw: number): number => yaw - 360 * Math.round(yaw / 360);
  return {
    ...spec,
    limit: ([yaw, pitch]) => spec.limit([wrapped(yaw), pitch]),
    between: (from, to, t) => mix(from, [from[0] + wrapped(to[0] - from[0]), to[1]], t),
  };
}

export function toggle(initial: boolean): FieldSpec<boolean> {
  return {
    initial,
    expected: "on or off",
    parse: (text) => (text === "on" ? true : text === "off" ? false : undefined),
    write: (value) => (value ? "on" : "off"),
    limit: (value) => value,
  };
}

/** `labels` maps each value, as a link writes it, to what the reader sees. */
export function choice<T extends string>(
  initial: NoInfer<T>,
  labels: Record<T, string>,
): ChoiceSpec<T> {
  return {
    initial,
    labels,
    expected: `one of ${Object.keys(labels).join(", ")}`,
    parse: (text) => (Object.hasOwn(labels, text) ? (text as T) : undefined),
    write: (value) => value,
    limit: (value) => value,
  };
}
