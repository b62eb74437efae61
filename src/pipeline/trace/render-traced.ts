import type { Vec2 } from "../math/vector.ts";
import { type RenderCounts, renderPass } from "../render.ts";
import { type Pass, preparePass } from "../scene/draw.ts";
import type { Frame } from "../scene/frame.ts";
import { vertexCount } from "../scene/mesh.ts";
import type { Scene } from "../scene/scene.ts";
import type { RenderSettings } from "../scene/settings.ts";
import { type PixelEvent, type PixelHistory, valueAfter, watchPixel } from "./pixel-history.ts";
import { traceVertex, type VertexTrace } from "./vertex-trace.ts";

export interface Follow {
  readonly vertex?: { readonly object: number; readonly index: number };
  /** Counted from the bottom left. */
  readonly pixel?: Vec2;
}

export interface TracedRender {
  readonly counts: RenderCounts;
  readonly vertex?: VertexTrace;
  readonly pixel?: PixelHistory;
}

function isBelow(index: number, count: number): boolean {
  return Number.isInteger(index) && index >= 0 && index < count;
}

/** Draws exactly what `render` draws, and reports on one vertex, one pixel, or both. */
export function renderTraced(
  scene: Scene,
  frame: Frame,
  settings: Partial<RenderSettings>,
  follow: Follow,
): TracedRender {
  return tracePass(preparePass(scene, frame, settings), frame, follow);
}

/** The same history as `renderTraced` gives, but no other pixel of `scratch` is drawn. */
export function historyOf(
  scene: Scene,
  scratch: Frame,
  settings: Partial<RenderSettings>,
  pixel: Vec2,
): PixelHistory {
  const pass = preparePass(scene, scratch, settings);
  const [x, y] = pixel;
  const { left, bottom, right, top } = pass.scissor;
  const scissor = {
    left: Math.max(left, x),
    bottom: Math.max(bottom, y),
    right: Math.min(right, x + 1),
    top: Math.min(top, y + 1),
  };
  return tracePass({ ...pass, scissor }, scratch, { pixel }).pixel as PixelHistory;
}

function tracePass(pass: Pass, frame: Frame, { vertex, pixel }: Follow): TracedRender {
  if (pixel && !(isBelow(pixel[0], frame.width) && isBelow(pixel[1], frame.height))) {
    throw new RangeError(
      `a ${frame.width}×${frame.height} frame has no pixel (${pixel.join(", ")})`,
    );
  }
  const mesh = vertex && pass.scene.objects[vertex.object]?.mesh;
  if (vertex && !(mesh && isBelow(vertex.index, vertexCount(mesh)))) {
    throw new RangeError(`the scene has no vertex ${vertex.index} in object ${vertex.object}`);
  }

  const events: PixelEvent[] = [];
  let trace: VertexTrace | undefined;
  const counts = renderPass(pass, frame, {
    afterDraw: (geometry, draw) => {
      if (draw.object === vertex?.object) trace = traceVertex(vertex.index, geometry, draw, pass);
    },
    spans: pixel && watchPixel(pixel, frame, pass, events),
  });
  if (!pixel) return { counts, vertex: trace };
  const end = valueAfter(events, frame, pixel, pass);
  return { counts, vertex: trace, pixel: { pixel, start: events[0]?.before ?? end, end, events } };
}
