// A stage is anything that marks can be drawn on: a diagram, a pixel grid or an outside view.
import { createContext, type RefObject } from "preact";
import { useContext, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Vec2, Vec3 } from "../../../pipeline/math/vector.ts";

/** In the stage's own space: two coordinates in a plane, three in an outside view. */
export type Place = Vec2 | Vec3;

export interface Stretch {
  readonly from: Vec2;
  readonly to: Vec2;
  /** Behind a solid object. */
  readonly hidden: boolean;
}

/** Screen positions are in SVG units, with y down. */
export interface Stage {
  readonly width: number;
  readonly height: number;
  /** `undefined` behind the viewer. */
  toScreen(place: Place): Vec2 | undefined;
  stretches(from: Place, to: Place): Stretch[];
  outline(corners: readonly Place[]): Vec2[];
  isHidden(place: Place): boolean;
  /** Only a plane can say which place a screen position means. */
  fromScreen?(position: Vec2): Vec2;
}

export const StageContext = createContext<Stage | null>(null);

export function useStage(): Stage {
  const stage = useContext(StageContext);
  if (!stage) throw new Error("A mark must be inside a Diagram, a PixelGrid or a SpaceView.");
  return stage;
}

export interface StageSize {
  readonly element: RefObject<HTMLDivElement>;
  readonly aspect: number;
  readonly width: number;
  readonly height: number;
  /** CSS pixels to an SVG unit: 1, or more in full screen. 0 until the stage has been measured. */
  readonly zoom: number;
}

/** The size of a figure's text, in CSS pixels outside full screen, and in SVG units always. */
export const TEXT_SIZE = 15;

/** An SVG unit follows the text, not the box, so that labels stay readable at any width. */
export function useStageSize(aspect: number): StageSize {
  const element = useRef<HTMLDivElement>(null);
  const [{ width, zoom }, setSize] = useState({ width: 480, zoom: 0 });
  useLayoutEffect(() => {
    const box = element.current as HTMLDivElement;
    const measure = (): void => {
      const zoom = Number.parseFloat(getComputedStyle(box).fontSize) / TEXT_SIZE;
      const width = box.clientWidth / zoom;
      if (width > 0)
        setSize((old) => (old.width === width && old.zoom === zoom ? old : { width, zoom }));
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    return () => observer.disconnect();
  }, []);
  return { element, aspect, width, height: width / aspect, zoom };
}

/** A stage that shows the rectangle `x` by `y` of a plane, with y up. While it lasts, unchanged marks are not redrawn. */
export function usePlaneStage(size: StageSize, x: Vec2, y: Vec2): Stage {
  return useMemo(() => planeStage(size, x, y), [size.width, size.height, ...x, ...y]);
}

function planeStage({ width, height }: StageSize, [left, right]: Vec2, [bottom, top]: Vec2): Stage {
  const toScreen = ([x, y]: Place): Vec2 => [
    ((x - left) / (right - left)) * width,
    ((top - y) / (top - bottom)) * height,
  ];
  return {
    width,
    height,
    toScreen,
    fromScreen: ([x, y]) => [
      left + (x / width) * (right - left),
      top - (y / height) * (top - bottom),
    ],
    stretches: (from, to) => [{ from: toScreen(from), to: toScreen(to), hidden: false }],
    outline: (corners) => corners.map(toScreen),
    isHidden: () => false,
  };
}
