import type { Viewport } from "../../../pipeline/geometry/viewport.ts";
import { renderPass } from "../../../pipeline/render.ts";
import { preparePass } from "../../../pipeline/scene/draw.ts";
import type { Frame } from "../../../pipeline/scene/frame.ts";
import type { Scene } from "../../../pipeline/scene/scene.ts";
import type { RenderSettings } from "../../../pipeline/scene/settings.ts";

export interface Shot {
  readonly scene: Scene;
  readonly settings: Partial<RenderSettings>;
}

/** Draws for a canvas. Returns the milliseconds spent on pixels: the part that a smaller picture would save. */
export function drawShot({ scene, settings }: Shot, frame: Frame, viewport: Viewport): number {
  const pass = preparePass(scene, frame, { ...settings, viewport });
  let geometryDone = 0;
  renderPass(pass, frame, {
    finished: (stage) => {
      if (stage !== "pixels") geometryDone = performance.now();
    },
  });
  const milliseconds = performance.now() - geometryDone;
  if (scene.background?.[3] === 0 && pass.draws.some(({ state }) => state.blend))
    divideOutAlpha(frame);
  return milliseconds;
}

/** Blending onto a clear frame leaves colour times alpha, and a canvas wants plain colour. */
function divideOutAlpha({ data }: Frame): void {
  for (let at = 3; at < data.length; at += 4) {
    if (data[at] === 0 || data[at] === 255) continue;
    for (let k = 1; k <= 3; k++) data[at - k] *= 255 / data[at];
  }
}
