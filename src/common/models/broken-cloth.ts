import type { WeaveMistake } from "../../pipeline/mistakes/weaving.ts";
import { render } from "../../pipeline/render.ts";
import { readableSteps } from "../../pipeline/render-readable.ts";
import { createFrame } from "../../pipeline/scene/frame.ts";
import { weave } from "../../pipeline/scene/weave.ts";
import type { OverUnder } from "../../pipeline/scene/weave-patterns.ts";
import type { Picture } from "../picture.ts";
import { DYED, flatScene } from "./cloth.ts";

const STRIPS = { ...DYED, warps: 6, wefts: 6, width: 30, gap: 10, depth: 4 };
export const CLOTH_SIZE = 120;

/** A small cloth from the front, made and drawn with a mistake or without. */
export function clothPicture(
  pattern: OverUnder,
  mistake: WeaveMistake = {},
  frame = createFrame(CLOTH_SIZE, CLOTH_SIZE),
): Picture {
  const mesh = (mistake.weave ?? weave)({ ...STRIPS, pattern });
  const scene = flatScene([{ mesh }], { reach: 150 });
  if (mistake.stages) return readableSteps(scene, frame, mistake.settings, mistake.stages);
  render(scene, frame, mistake.settings);
  return frame;
}
