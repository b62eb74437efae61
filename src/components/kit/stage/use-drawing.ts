// A view is drawn twice: at once with about one sample to a CSS pixel, and then in the background
// with two each way, which smooths its edges.

import { useRef } from "preact/hooks";
import type { Viewport } from "../../../pipeline/geometry/viewport.ts";
import type { Frame } from "../../../pipeline/scene/frame.ts";
import { currentMotion } from "../state/motion.ts";
import { useSteps } from "../state/use-steps.ts";
import { dragScale, Pace, timedFrame } from "./draft-size.ts";
import { drawShot, type Shot } from "./draw-shot.ts";
import type { StageSize } from "./stage.ts";

/** A picture in the top left corner of a frame, which is kept from one size to the next. */
export interface Draft {
  readonly frame: Frame;
  readonly viewport: Viewport;
}

/** It is a new object whenever the picture changes. */
export interface Drawing {
  readonly draft: Draft;
  /** The frame may be only a band of the picture. */
  readonly draw: (frame: Frame, viewport: Viewport) => void;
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
  readonly shot: Shot;
  readonly maxDraftWidth: number;
}

interface Kept {
  wanted?: Wanted;
  drawn?: Wanted;
  drawing?: Drawing;
  readonly pace: Pace;
  /** The drag or glide in which it last drew, and at what multiple of its usual size. */
  motion: number;
  scale: number;
}

/** How many views have drawn in the latest drag or glide. */
let moved = { motion: 0, views: 0 };

function draftFor(kept: Kept, { across, aspect, maxDraftWidth }: Wanted): Draft {
  const usual = Math.min(across, maxDraftWidth);
  const motion = currentMotion();
  const previous = motion === kept.motion ? kept.scale : undefined;
  if (motion !== moved.motion) moved = { motion, views: 0 };
  if (previous === undefined) moved.views++;
  kept.scale =
    motion > 0 ? dragScale(kept.pace, (usual * usual) / aspect, moved.views, previous) : 1;
  kept.motion = motion;
  const old = kept.drawing?.draft.frame;
  const width = Math.max(2, Math.round(usual * kept.scale));
  const height = Math.max(2, Math.round(width / aspect));
  // Within a drag, a smaller picture takes a corner of the frame, and another shape is stretched.
  const fits =
    motion > 0
      ? kept.scale <= 1 || (old?.width ?? 0) >= width
      : old?.width === width && old.height === height;
  const frame = old && fits ? old : timedFrame(width, height);
  const corner = { width: Math.min(width, frame.width), height: Math.min(height, frame.height) };
  return { frame, viewport: { x: 0, y: frame.height - corner.height, ...corner } };
}

function redraw(kept: Kept, wanted: Wanted): void {
  const { across, aspect, shot } = wanted;
  if (isSame(wanted, kept.drawn)) return;
  kept.drawn = wanted;
  const draw: Drawing["draw"] = (frame, viewport) => {
    const pixels = viewport.width * Math.min(viewport.height, frame.height);
    kept.pace.record(drawShot(shot, frame, viewport), pixels);
  };
  const draft = draftFor(kept, wanted);
  draw(draft.frame, draft.viewport);
  const half = Math.min(across, MAX_FINE_WIDTH / 2);
  const height = 2 * Math.max(1, Math.round(half / aspect));
  kept.drawing = { draft, draw, width: 2 * half, height };
}

/** Draws again when the shot differs. The first drawing is the slowest, so it waits its turn in the background. */
export function useDrawing(
  { width, zoom, aspect }: StageSize,
  shot: Shot,
  maxDraftWidth = MAX_DRAFT_WIDTH,
): Drawing | undefined {
  const kept = useRef<Kept>({ pace: new Pace(), motion: 0, scale: 1 }).current;
  const across = Math.max(2, Math.round(width * zoom));
  kept.wanted = zoom > 0 ? { across, aspect, shot, maxDraftWidth } : undefined;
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
