// A view is drawn twice: at once with about one sample to a CSS pixel, and then in the background
// with two each way, which smooths its edges.

import { useRef } from "preact/hooks";
import type { Viewport } from "../../../pipeline/geometry/viewport.ts";
import type { Frame } from "../../../pipeline/scene/frame.ts";
import { currentMotion } from "../state/motion.ts";
import { useSteps } from "../state/use-steps.ts";
import { dragScale, frameToHold, Pace } from "./draft-size.ts";
import type { StageSize } from "./stage.ts";

/** Must pass the viewport to `render`: the frame may be only a band of the picture. */
export type Draw = (frame: Frame, viewport: Viewport) => void;

/** A picture in the top left corner of a frame, which is kept from one size to the next. */
export interface Draft {
  readonly frame: Frame;
  readonly viewport: Viewport;
}

/** It is a new object whenever the picture changes. */
export interface Drawing {
  readonly draft: Draft;
  readonly draw: Draw;
  /** Of the finished picture. */
  readonly width: number;
  readonly height: number;
}

const MAX_DRAFT_WIDTH = 560;
/** Past this, finer pixels are not worth their time. */
const MAX_FINE_WIDTH = 2400;

/** Typed arrays and functions are equal only to themselves, so a mesh is compared in no time. */
function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || a.constructor !== b.constructor) return false;
  if (a.constructor !== Object && a.constructor !== Array) return false;
  const [first, second] = [a, b] as Record<string, unknown>[];
  const keys = Object.keys(first);
  return (
    keys.length === Object.keys(second).length &&
    keys.every((key) => isSame(first[key], second[key]))
  );
}

interface Wanted {
  readonly across: number;
  readonly aspect: number;
  readonly inputs: unknown;
  readonly draw: Draw;
  readonly maxDraftWidth: number;
}

interface Kept {
  wanted?: Wanted;
  drawing?: Drawing;
  inputs?: unknown;
  readonly pace: Pace;
  /** The drag or glide in which it last drew, and at what multiple of its usual size. */
  motion: number;
  scale: number;
}

function draftFor(kept: Kept, { across, aspect, maxDraftWidth }: Wanted): Draft {
  const usual = Math.min(across, maxDraftWidth);
  const motion = currentMotion();
  const previous = motion === kept.motion ? kept.scale : undefined;
  kept.scale = motion > 0 ? dragScale(kept.pace, (usual * usual) / aspect, previous) : 1;
  kept.motion = motion;
  const old = kept.drawing?.draft;
  // A canvas is slow to resize, so during a drag it is stretched if the view changes its shape.
  if (old && motion > 0 && kept.scale === previous) return old;
  const width = Math.max(2, Math.round(usual * kept.scale));
  const height = Math.max(2, Math.round(width / aspect));
  const frame = frameToHold(width, height, old?.frame);
  return { frame, viewport: { x: 0, y: frame.height - height, width, height } };
}

function redraw(kept: Kept, wanted: Wanted): void {
  const { across, aspect, inputs } = wanted;
  if (isSame([across, aspect, inputs], kept.inputs)) return;
  kept.inputs = [across, aspect, inputs];
  const draw: Draw = (frame, viewport) => {
    const began = performance.now();
    wanted.draw(frame, viewport);
    const pixels = viewport.width * Math.min(viewport.height, frame.height);
    kept.pace.record(performance.now() - began, pixels);
  };
  const draft = draftFor(kept, wanted);
  draw(draft.frame, draft.viewport);
  const half = Math.min(across, MAX_FINE_WIDTH / 2);
  const height = 2 * Math.max(1, Math.round(half / aspect));
  kept.drawing = { draft, draw, width: 2 * half, height };
}

/** Draws again when `inputs` differ. The first drawing is the slowest, so it waits its turn in the background. */
export function useDrawing(
  { width, zoom, aspect }: StageSize,
  inputs: unknown,
  draw: Draw,
  maxDraftWidth = MAX_DRAFT_WIDTH,
): Drawing | undefined {
  const kept = useRef<Kept>({ pace: new Pace(), motion: 0, scale: 1 }).current;
  const across = Math.max(2, Math.round(width * zoom));
  kept.wanted = zoom > 0 ? { across, aspect, inputs, draw, maxDraftWidth } : undefined;
  useSteps(
    function* () {
      yield;
      if (kept.wanted) redraw(kept, kept.wanted);
    },
    [zoom > 0],
  );
  if (!kept.wanted) return undefined;
  if (kept.drawing) redraw(kept, kept.wanted);
  return kept.drawing;
}
