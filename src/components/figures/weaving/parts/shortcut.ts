import { DYED, flatScene, NIGHT } from "../../../../common/models/cloth.ts";
import { hasOneColor, shortcutFragments } from "../../../../pipeline/raster/one-color.ts";
import { readableSteps } from "../../../../pipeline/render-readable.ts";
import { createFrame, type Frame } from "../../../../pipeline/scene/frame.ts";
import { type Image, paintImage, type Rgba, writePixel } from "../../../../pipeline/scene/image.ts";
import type { Scene } from "../../../../pipeline/scene/scene.ts";
import type { Shading } from "../../../../pipeline/scene/settings.ts";
import { weave } from "../../../../pipeline/scene/weave.ts";
import { STAGES } from "../../../../pipeline/stages.ts";

const SIZE = 72;
export const COPIED: Rgba = [0.72, 0.93, 0.78, 1];
export const MIXED: Rgba = [0.72, 0.16, 0.47, 1];

export interface Savings {
  readonly picture: Frame;
  /** Each pixel in the colour of the way that its fragment was made. */
  readonly map: Image;
  readonly copied: number;
  readonly mixed: number;
}

export function shortcutScene(): Scene {
  return flatScene([{ mesh: weave({ ...DYED, warps: 3, wefts: 3, depth: 24 }) }], { reach: 180 });
}

/** Draws with the shortcut, and counts the fragments that took it. */
export function* drawWithShortcut(shading: Shading): Generator<void, Savings> {
  const picture = createFrame(SIZE, SIZE);
  const map = paintImage(SIZE, SIZE, () => NIGHT);
  const counts = { copied: 0, mixed: 0 };
  let copying = false;
  yield* readableSteps(
    shortcutScene(),
    picture,
    { shading },
    {
      rasterize: (corners, within) => {
        copying = hasOneColor(corners);
        return shortcutFragments(corners, within);
      },
      merge: (frame, pixel, ...rest) => {
        counts[copying ? "copied" : "mixed"]++;
        const outcome = STAGES.merge(frame, pixel, ...rest);
        if (outcome === "drawn") writePixel(map, ...pixel, copying ? COPIED : MIXED);
        return outcome;
      },
    },
  );
  return { picture, map, ...counts };
}
