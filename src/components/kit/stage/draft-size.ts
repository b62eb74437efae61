// How large a draft this machine can draw while the reader drags.

import { createFrame, type Frame } from "../../../pipeline/scene/frame.ts";

/** Multiples of a draft's usual width. */
const SCALES = [2, 1.4, 1, 0.7, 0.5];
/** What pixels may take of a 16 ms frame. The rest is for vertices, marks, painting and bad luck. */
const BUDGET_MS = { eachView: 1.4, allViews: 2 };
/** A draft keeps its size while it is this near the budget, or it would flicker between two. */
const LEEWAY = 1.4;

/** The time that a pixel takes. Older measurements count for less, and for much less once drawing slows. */
export class Pace {
  private milliseconds = 0;
  private pixels = 1;

  record(milliseconds: number, pixels: number): void {
    const kept = milliseconds > LEEWAY * this.timeFor(pixels) ? 0.4 : 0.85;
    this.milliseconds = kept * this.milliseconds + milliseconds;
    this.pixels = kept * this.pixels + pixels;
  }

  timeFor(pixels: number): number {
    return (pixels * this.milliseconds) / this.pixels;
  }
}

/** A draft above its usual size needs a new frame, and fresh memory can be slower than drawing. */
const framesPace = new Pace();

export function timedFrame(columns: number, rows: number): Frame {
  const began = performance.now();
  const frame = createFrame(columns, rows);
  framesPace.record(performance.now() - began, columns * rows);
  return frame;
}

/** For one of the `views` that a drag moves. `previous` is the scale of its last draft in this drag. */
export function dragScale(
  pace: Pace,
  usualPixels: number,
  views: number,
  previous?: number,
): number {
  const budget = Math.min(BUDGET_MS.eachView, BUDGET_MS.allViews / views);
  const fits = (scale: number): boolean => {
    const pixels = scale * scale * usualPixels;
    const time = pace.timeFor(pixels) + (scale > 1 ? framesPace.timeFor(pixels) : 0);
    if (previous === undefined) return time < budget;
    return time < (scale > previous ? budget / LEEWAY : budget * LEEWAY);
  };
  return SCALES.find(fits) ?? SCALES[SCALES.length - 1];
}
