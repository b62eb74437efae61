import { GeometryStage } from "../../../pipeline/geometry/tuned/geometry-stage.ts";
import type { Viewport } from "../../../pipeline/geometry/viewport.ts";
import type { PixelBox } from "../../../pipeline/raster/coverage.ts";
import { type RenderStage, renderPass } from "../../../pipeline/render.ts";
import { preparePass } from "../../../pipeline/scene/draw.ts";
import { createFrame, type Frame } from "../../../pipeline/scene/frame.ts";
import { pixelIndex } from "../../../pipeline/scene/image.ts";
import type { Scene } from "../../../pipeline/scene/scene.ts";
import type { RenderSettings } from "../../../pipeline/scene/settings.ts";

export interface Shot {
  readonly scene: Scene;
  readonly settings: Partial<RenderSettings>;
}

/** One for all views: a reader's own model is then held once, and no drag waits for fresh memory. */
const geometry = new GeometryStage();

/** Draws for a canvas. Returns the milliseconds spent on pixels: the part that a smaller picture would save. */
export function drawShot({ scene, settings }: Shot, frame: Frame, viewport: Viewport): number {
  const pass = preparePass(scene, frame, { ...settings, viewport });
  let geometryDone = 0;
  const finished = (stage: RenderStage): void => {
    if (stage !== "pixels") geometryDone = performance.now();
  };
  renderPass(pass, frame, { finished }, geometry);
  const milliseconds = performance.now() - geometryDone;
  if (scene.background?.[3] === 0 && pass.draws.some(({ state }) => state.blend))
    divideOutAlpha(frame, pass.scissor);
  return milliseconds;
}

/** Draws a shot unseen, so that its code is compiled and its memory found before a drag reaches it. */
export function rehearse(shot: Shot, size = 48): void {
  drawShot(shot, createFrame(size, size), { x: 0, y: 0, width: size, height: size });
}

/** Blending onto a clear frame leaves colour times alpha, and a canvas wants plain colour. */
function divideOutAlpha(frame: Frame, { left, right, bottom, top }: PixelBox): void {
  const { data } = frame;
  for (let y = bottom; y < top; y++) {
    const end = 4 * pixelIndex(frame, right, y);
    for (let at = 4 * pixelIndex(frame, left, y) + 3; at < end; at += 4) {
      const alpha = data[at];
      if (alpha === 0 || alpha === 255) continue;
      for (let k = 1; k <= 3; k++) data[at - k] *= 255 / alpha;
    }
  }
}
