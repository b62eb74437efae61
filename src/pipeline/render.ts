import { triangleCount } from "./geometry/assembly.ts";
import { GeometryStage } from "./geometry/tuned/geometry-stage.ts";
import { type Draw, type Pass, preparePass } from "./scene/draw.ts";
import type { Frame } from "./scene/frame.ts";
import type { Scene } from "./scene/scene.ts";
import type { RenderSettings } from "./scene/settings.ts";
import { clearFrame } from "./visibility/clear.ts";
import { ScanlineStage } from "./visibility/scanline/tuned/scanline-stage.ts";
import { PixelStage, type SpanObserver } from "./visibility/tuned/pixel-stage.ts";
import { DRAWN, MADE } from "./visibility/tuned/target.ts";

export interface RenderCounts {
  /** In the scene, before clipping and culling. */
  readonly triangles: number;
  /** Every face is one of these four. */
  readonly facesOutside: number;
  readonly facesCulled: number;
  readonly facesCut: number;
  readonly facesWhole: number;
  /** The scanline renderer makes only those that show. */
  readonly fragments: number;
  /** Those that passed every test. */
  readonly fragmentsDrawn: number;
}

/** "vertices" and "faces" come once for each object. */
export type RenderStage = "clear" | "vertices" | "faces" | "pixels";

/** How a trace listens in. Without one, the renderer records nothing. */
export interface RenderObserver {
  readonly afterDraw?: (geometry: GeometryStage, draw: Draw) => void;
  readonly spans?: SpanObserver;
  readonly finished?: (stage: RenderStage) => void;
}

interface Workspace {
  readonly geometry: GeometryStage;
  readonly pixels: PixelStage;
  scanline?: ScanlineStage;
}

/** Working memory lives as long as its frame, so drawing to it again allocates none. */
const workspaces = new WeakMap<Frame, Workspace>();

/** Draws a scene into a frame. */
export function render(
  scene: Scene,
  frame: Frame,
  settings: Partial<RenderSettings> = {},
): RenderCounts {
  return renderPass(preparePass(scene, frame, settings), frame);
}

/** Frames that are drawn one after another can share the memory for vertices, as `shared`. */
export function renderPass(
  pass: Pass,
  frame: Frame,
  observer: RenderObserver = {},
  shared?: GeometryStage,
): RenderCounts {
  const workspace: Workspace = workspaces.get(frame) ?? {
    geometry: new GeometryStage(),
    pixels: new PixelStage(frame),
  };
  workspaces.set(frame, workspace);
  const geometry = shared ?? workspace.geometry;
  const { pixels } = workspace;

  clearFrame(frame, pass);
  observer.finished?.("clear");
  geometry.begin(pass);
  for (const draw of pass.draws) {
    geometry.runVertices(draw);
    observer.finished?.("vertices");
    geometry.runFaces(draw);
    observer.finished?.("faces");
    observer.afterDraw?.(geometry, draw);
  }
  if (pass.settings.renderer === "scanline") {
    workspace.scanline ??= new ScanlineStage(pixels);
    workspace.scanline.run(geometry.list, pass, observer.spans);
  } else pixels.run(geometry.list, pass, observer.spans);
  observer.finished?.("pixels");

  return {
    triangles: pass.draws.reduce((sum, { mesh }) => sum + triangleCount(mesh), 0),
    facesOutside: geometry.outside,
    facesCulled: geometry.culled,
    facesCut: geometry.cut,
    facesWhole: geometry.whole,
    fragments: pixels.target.counts[MADE],
    fragmentsDrawn: pixels.target.counts[DRAWN],
  };
}
